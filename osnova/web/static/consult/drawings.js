// The panel of a feasible variant's plan of settlements and its drawings.

import { fill, h, keepingFocus } from "../dom.js";
import { t } from "../i18n.js";
import { later, variantChooser } from "../widgets.js";
import { settlementPlan } from "./plan.js";

const PADDING_PX = 34;

export function drawingsPanel(attempt) {
  const element = h("section", { class: "card result drawings" });
  let picked = null;

  function show(view) {
    const feasible = view.variants.filter((variant) => variant.excess != null);
    if (!feasible.length) return fill(element, h("p", { class: "muted" }, t("web.plan.nothing")));
    const id = [picked, view.project.adopt?.variant].find((wanted) => feasible.some((each) => each.id === wanted)) ?? feasible[0].id;
    const chooser = variantChooser(feasible, id, (other) => ((picked = other), show(view)), { label: t("web.plan.variant") });
    const plan = ({ layout }) => layout.length > 0 && settlementPlan(layout, Math.max(280, element.clientWidth - PADDING_PX));
    keepingFocus(element, () => fill(element, h("div", { class: "row panel-head" }, chooser), later(view.ask("variant", id), plan)));
  }
  return { element, show, pick: (id) => (picked = id), forget: () => (picked = null) };
}
