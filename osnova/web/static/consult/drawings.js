// The panel of a feasible variant's plan of settlements and its drawings.

import { download } from "../api.js";
import { fill, h, keepingFocus, picture } from "../dom.js";
import { t } from "../i18n.js";
import { later, variantChooser } from "../widgets.js";
import { settlementPlan } from "./plan.js";
import { fileName } from "./toolbar.js";

const PADDING_PX = 34;

const drawing = ({ title, notes, svg }) =>
  h(
    "figure",
    {},
    h("figcaption", {}, h("h3", {}, title)),
    h("div", { class: "scroll" }, picture(svg)),
    h("p", { class: "muted small" }, notes),
  );

export function drawingsPanel(attempt) {
  const element = h("section", { class: "card result drawings" });
  let picked = null;

  function show(view) {
    const feasible = view.variants.filter((variant) => variant.excess != null);
    if (!feasible.length) return fill(element, h("p", { class: "muted" }, t("web.plan.nothing")));
    const id =
      [picked, view.project.adopt?.variant].find((wanted) => feasible.some((each) => each.id === wanted)) ??
      feasible[0].id;
    const chooser = variantChooser(feasible, id, (other) => ((picked = other), show(view)), {
      label: t("web.plan.variant"),
    });
    const plan = ({ layout }) =>
      layout.length > 0 && settlementPlan(layout, Math.max(280, element.clientWidth - PADDING_PX));
    const save = (format) => {
      const query = { ...view.query, variant: id, format };
      const onclick = () => attempt(() => download(fileName(format), "page/drawing-file", query, view.project));
      return h("button", { onclick }, format.toUpperCase());
    };
    keepingFocus(element, () =>
      fill(
        element,
        h("div", { class: "row panel-head" }, chooser, h("div", { class: "row" }, ["dxf", "pdf"].map(save))),
        later(view.ask("variant", id), plan),
        later(view.ask("drawings", id), (found) => found.map(drawing)),
      ),
    );
  }
  return { element, show, pick: (id) => (picked = id), forget: () => (picked = null) };
}
