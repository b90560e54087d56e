// The Steps page: the deciding path of the current project, one step at a time. The address is #steps/<variant>.

import { follow } from "../api.js";
import { fill, h } from "../dom.js";
import { t } from "../i18n.js";
import { pathGraph } from "../path.js";
import { currentProject, fetchExample, isUntouched } from "../project.js";
import { recall, remember } from "../storage.js";
import { progressBar, ruleLink, source, variantChooser } from "../widgets.js";
import { busy } from "./blocks.js";

const KEYS = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 }; // a presenter's remote sends the page keys

const folded = (rules) =>
  h(
    "details",
    { class: "card folded" },
    h("summary", {}, t("teach.steps.folded", { count: rules.length })),
    rules.map(({ id, name, text, source: cited }) => h("p", {}, ruleLink(id, name), h("br"), text, " ", source(cited))),
  );

export async function show(root, variant) {
  const [progress, leaving] = [progressBar(), new AbortController()];
  root.addEventListener("leave", () => leaving.abort());
  fill(root, busy(), progress.element);
  const project = isUntouched() ? await fetchExample("loess") : await currentProject();
  const view = await follow("page/steps", project, { variant }, progress.update, leaving.signal);
  const open = (id) => (location.hash = `#steps/${id}`);
  const [graph, total] = [pathGraph(view.steps, open), view.steps.length];
  const count = h("span", { class: "muted numeric", role: "status" });
  const back = h("button", { onclick: () => go(shown - 1) }, t("teach.steps.back"));
  const next = h("button", { class: "primary", onclick: () => go(shown + 1) }, t("teach.steps.next"));
  const rest = folded(view.folded);
  let shown;

  function go(wanted) {
    shown = Math.max(1, Math.min(total, wanted));
    [back.ariaDisabled, next.ariaDisabled, rest.hidden] = [shown === 1, shown === total, shown < total];
    count.textContent = t("teach.steps.count", { number: shown, total });
    graph.show(shown);
    graph.boxes.forEach((box, number) => (box.ariaCurrent = number === shown - 1 ? "step" : null));
    graph.boxes[shown - 1].scrollIntoView({ block: "nearest" });
    remember("step", { project, variant: view.variant, shown });
  }

  function onkeydown(event) {
    if (!(event.key in KEYS) || event.altKey || event.target.matches("select, .scroll")) return;
    event.preventDefault();
    go(shown + KEYS[event.key]);
  }
  addEventListener("keydown", onkeydown, { signal: leaving.signal });

  const about = h(
    "p",
    { class: "muted" },
    t("teach.steps.about", { name: view.name }),
    " ",
    h("a", { href: "#consult" }, t("teach.steps.edit")),
  );
  const chooser = variantChooser(view.variants, view.variant, open, {
    label: t("teach.steps.variant"),
    all: t("teach.steps.whole"),
  });
  const all = h("button", { class: "quiet", onclick: () => go(total) }, t("teach.steps.all"));
  fill(
    root,
    h("header", { class: "teach-head" }, h("div", {}, h("h1", {}, t("teach.steps.title")), about), chooser),
    h("div", { class: "row replay" }, back, next, count, all),
    h("div", { class: "stack" }, h("section", { class: "card" }, graph.element), rest),
  );
  // The site's steps are the same for every variant, so another variant starts at its own first step at the latest.
  const before = recall("step");
  const firstOwn = view.steps.findIndex(({ band }) => band !== "site") + 1;
  if (JSON.stringify(before?.project) !== JSON.stringify(project)) go(1);
  else go(Math.min(before.shown ?? 1, before.variant === view.variant ? total : firstOwn));
}
