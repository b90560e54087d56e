// The help on a field: what to enter, where to get it and what it affects.

import { fill, h } from "../dom.js";
import { t } from "../i18n.js";

const MARGIN_PX = 8;
const bubble = document.body.appendChild(h("div", { class: "bubble", popover: true, role: "status" }));

export function showHelp(node, anchor) {
  const help = node["x-help"];
  if (!help) return;
  const range = "minimum" in node && node.maximum < 1e6 && { low: node.minimum, high: node.maximum };
  fill(
    bubble,
    h("h3", {}, node.title),
    h("p", {}, help.enter),
    ["where", "affects"].map((part) => h("p", {}, h("b", {}, t(`web.help.${part}`)), " ", help[part])),
    range && h("p", { class: "muted" }, t("web.help.range", range), " ", node["x-unit"]),
  );
  if (!bubble.matches(":popover-open")) bubble.showPopover();
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = bubble;
  const x = Math.max(MARGIN_PX, Math.min(left - 20, document.documentElement.clientWidth - width - MARGIN_PX));
  const y = bottom + height + MARGIN_PX < innerHeight ? bottom + 4 : Math.max(MARGIN_PX, top - height - 4);
  Object.assign(bubble.style, { left: `${x + scrollX}px`, top: `${y + scrollY}px` });
}

/** Left out of the tab order: in a field, F1 does the same. */
export function helpButton(node, text = "?", kind = "help") {
  const onclick = (event) => showHelp(node, event.currentTarget);
  const label = t("web.help.about", { name: node.title });
  return (
    node["x-help"] && h("button", { class: kind, tabindex: -1, title: node.title, "aria-label": label, onclick }, text)
  );
}

for (const type of ["hashchange", "focusin", "input"]) {
  addEventListener(type, () => bubble.matches(":popover-open") && bubble.hidePopover());
}
