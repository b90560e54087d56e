// The Steps page: the inference on the current project, one firing at a time. The address is #steps/<variant>.

import { post } from "../api.js";
import { fill, h } from "../dom.js";
import { t } from "../i18n.js";
import { currentProject } from "../project.js";
import { recall, remember } from "../storage.js";
import { MARKS, badge, source, working } from "../widgets.js";
import { busy, labelled, ruleLink } from "./blocks.js";
import { growingGraph } from "./steps_graph.js";

function explanation(step, steps, go) {
  const section = (key, items) => items.length > 0 && [h("dt", {}, t(`teach.steps.${key}`)), h("dd", {}, items.map((item) => h("div", {}, item)))];
  const cause = (number) => h("button", { class: "link", title: steps[number].title, onclick: () => go(number) }, number + 1);
  const check = ([text, status]) => h("p", {}, h("b", { class: `sign ${status}`, role: "img", "aria-label": t(`status.${status}`) }, MARKS[status]), " ", text);
  return [
    h("p", { class: "row muted small" }, t(`teach.steps.kind.${step.kind}`), step.status && step.kind !== "calculator" && badge(step.status)),
    h("h2", {}, step.title),
    step.source && h("p", {}, source(step.source), " ", step.rule && ruleLink(step.rule)),
    step.checks.map(check),
    h(
      "dl",
      {},
      Object.entries(step.sections).map(([key, items]) => section(key, items)),
      section("from", step.causes.length ? [h("span", { class: "row" }, step.causes.map(cause))] : []),
      section("working", step.workings.map(working)),
    ),
  ];
}

function variantPicker(view) {
  const option = ({ id, name }) => h("option", { value: id, selected: id === view.variant }, name);
  const statuses = [...new Set(view.variants.map(({ status }) => status))];
  const group = (status) => h("optgroup", { label: t(`status.${status}`) }, view.variants.filter((each) => each.status === status).map(option));
  return labelled("teach.steps.variant", h("select", { onchange: (event) => (location.hash = `#steps/${event.target.value}`) }, statuses.map(group)));
}

export async function show(root, variant) {
  fill(root, busy());
  const project = await currentProject();
  const view = await post("page/steps", project, { variant });
  const { steps } = view;
  const last = steps.length - 1;
  const graph = growingGraph(steps, go);
  const told = h("div", { class: "told", "aria-live": "polite" });
  const count = h("span", { class: "muted numeric" });
  const slider = h("input", { type: "range", min: 0, max: last, "aria-label": t("teach.steps.position"), oninput: () => go(slider.valueAsNumber) });
  const back = h("button", { onclick: () => go(slider.valueAsNumber - 1) }, t("teach.steps.back"));
  const next = h("button", { class: "primary", onclick: () => go(slider.valueAsNumber + 1) }, t("teach.steps.next"));

  function go(wanted) {
    const number = (slider.value = Math.max(0, Math.min(last, wanted)));
    const hadFocus = told.contains(document.activeElement);
    [back.ariaDisabled, next.ariaDisabled] = [number === 0, number === last];
    slider.ariaValueText = count.textContent = t("teach.steps.count", { number: number + 1, total: last + 1 });
    fill(told, explanation(steps[number], steps, go)).scrollTop = 0;
    graph.show(number);
    if (hadFocus) slider.focus();
    remember("step", { project, variant: view.variant, number });
  }

  const about = h("p", { class: "muted" }, t("teach.steps.about", { name: view.name }), " ", h("a", { href: "#consult" }, t("teach.steps.edit")));
  const controls = h("div", { class: "controls" }, h("div", { class: "row" }, back, next, count), slider);
  fill(
    root,
    h("header", { class: "teach-head" }, h("div", {}, h("h1", {}, t("teach.steps.title")), about), variantPicker(view)),
    h("div", { class: "stepper" }, h("section", { class: "card" }, controls, told), graph.element),
  );
  // The site's steps are the same for every variant, so another variant starts at its own first step at the latest.
  const before = recall("step");
  const start = (stage) => steps.findIndex((step) => step.stage === stage);
  if (JSON.stringify(before?.project) !== JSON.stringify(project)) go(start("site"));
  else go(before.variant === view.variant ? before.number : Math.min(before.number, start("variant")));
}
