// The tabs of the Consult page. A panel is {element, show(view), forget()}, and is drawn only while it is open.
// On a narrow screen the list of variants is a tab too; on a wide one it always stands beside the others.

import { h } from "../dom.js";
import { t } from "../i18n.js";

export function panels(form, sides) {
  const names = ["data", "variants", ...Object.keys(sides)];
  const drawn = new Set();
  let [current, view] = ["data", null];
  const tab = (name) =>
    h("button", { class: `tab-${name}`, "data-key": `tab/${name}`, onclick: () => open(name) }, t(`web.panel.${name}`));
  const buttons = names.map(tab);
  const bar = h("div", { class: "panel-tabs", role: "group", "aria-label": t("web.panel.title") }, buttons);
  const element = h(
    "div",
    { class: "panels" },
    bar,
    form,
    Object.values(sides).map((side) => side.element),
  );

  function open(name, { scroll = false } = {}) {
    current = element.dataset.open = name;
    names.forEach((other, index) => {
      buttons[index].ariaPressed = other === name;
      buttons[index].disabled = other !== "data" && !(other === "variants" ? view : view?.variants.length);
    });
    form.hidden = name in sides;
    for (const [other, side] of Object.entries(sides)) side.element.hidden = other !== name;
    if (name in sides && (scroll || !drawn.has(name))) sides[name].show(view);
    drawn.add(name);
    if (scroll) bar.scrollIntoView();
  }

  /** A result that comes while nobody is typing opens on its variants. */
  function show(found) {
    const isFirst = !view && found && !form.contains(document.activeElement) && matchMedia("(width <= 1150px)").matches;
    view = found;
    drawn.clear();
    if (!found) for (const side of Object.values(sides)) side.forget();
    open(!found?.variants.length ? "data" : isFirst ? "variants" : current);
  }
  return { element, open, show };
}
