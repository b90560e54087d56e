// The panel of the decision graph: the whole choice, or the chain of any one variant.

import { download } from "../api.js";
import { fill, h, keepingFocus } from "../dom.js";
import { t } from "../i18n.js";
import { pathGraph } from "../path.js";
import { later, variantChooser } from "../widgets.js";
import { fileName } from "./toolbar.js";

export function whyPanel(attempt) {
  const element = h("section", { class: "card result why" });
  let followed = null;

  function show(view) {
    if (!view.variants.some(({ id }) => id === followed)) followed = null;
    const follow = (id) => ((followed = id || null), show(view));
    const graph = (steps) => pathGraph(steps, (id) => (follow(id), element.scrollIntoView())).element;
    const query = { ...view.query, variant: followed ?? "" };
    const save = () => attempt(() => download(fileName("png"), "page/graph", query, view.project));
    keepingFocus(element, () =>
      fill(
        element,
        h(
          "div",
          { class: "row panel-head" },
          variantChooser(view.variants, followed, follow, {
            label: t("teach.steps.variant"),
            all: t("teach.steps.whole"),
          }),
          followed && h("button", { class: "link", onclick: () => follow(null) }, t("web.path.back")),
          h("a", { href: `#steps/${followed ?? ""}` }, t("web.path.replay")),
          h("button", { class: "link", onclick: save }, t("web.path.save")),
        ),
        followed ? later(view.ask("variant", followed), ({ path }) => graph(path)) : graph(view.path),
      ),
    );
  }
  return { element, show, pick: (id) => (followed = id), forget: () => (followed = null) };
}
