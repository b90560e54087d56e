// The ranked variants: the best in the open, and the rest grouped by verdict. A row opens to its detail.

import { fill, h } from "../dom.js";
import { number, t } from "../i18n.js";
import { fold, later, meter, sign } from "../widgets.js";
import { detail } from "./detail.js";

const LEADERS = 4;
const LOW_SHARE = 0.6; // of the window; a row opened below it is brought up, or its detail would be out of sight
const MEASURES = ["cost", "energy", "concrete"];
const MJ_IN_GJ = 1000;

export const measured = (variant, measure) =>
  number(Number((variant.amount[measure] / (measure === "energy" ? MJ_IN_GJ : 1)).toPrecision(3)));

export const excess = (variant) =>
  `${variant.excess < -0.5 ? "−" : "+"}${number(Math.abs(Math.round(variant.excess)))}\u00a0%`;

function amount(view, variant) {
  if (variant.amount[view.rank_by] == null || variant.excess == null) return h("span");
  const against = variant.status !== "chosen" && h("small", {}, excess(variant));
  return h("span", { class: "numeric" }, measured(variant, view.rank_by), against);
}

/** Returns {draw(view), forget()}. The rows that were opened stay open as the result changes. */
export function ranking(actions) {
  const opened = new Set();

  function row(view, variant) {
    const inside = h("div", { class: "inside" });
    const draw = () => {
      button.ariaExpanded = opened.has(variant.id);
      fill(
        inside,
        opened.has(variant.id) && later(view.ask("variant", variant.id), (found) => detail(view, found, actions)),
      );
    };
    async function onclick() {
      if (!opened.delete(variant.id)) opened.add(variant.id);
      draw();
      if (!opened.has(variant.id)) return;
      await view.ask("variant", variant.id).catch(() => {});
      const isLow = () => button.getBoundingClientRect().bottom > LOW_SHARE * innerHeight;
      requestAnimationFrame(() => isLow() && button.scrollIntoView({ block: "center" }));
    }
    const gist = [variant.gist, variant.last_resort && variant.rank && t("web.variant.last_resort")].filter(Boolean);
    const button = h(
      "button",
      { class: `variant ${variant.status}`, "data-key": `variant/${variant.id}`, onclick },
      sign(variant.status),
      h("span", { class: "name" }, variant.name, h("small", {}, gist.join("; "))),
      amount(view, variant),
      variant.governing && meter(variant.governing),
    );
    draw();
    return [button, inside];
  }

  function draw(view) {
    const rows = (variants) => variants.map((variant) => row(view, variant));
    const group = (status, members) =>
      members.length > 0 &&
      fold(
        `group/${status}`,
        [sign(status), t(`web.group.${status}`), h("span", { class: "muted" }, String(members.length))],
        rows(members),
      );
    const feasible = view.variants.filter((variant) => variant.excess != null);
    const fallen = (status) =>
      group(
        status,
        view.variants.filter((variant) => variant.status === status),
      );
    const measure = (key) =>
      h(
        "button",
        { "data-key": `rank/${key}`, "aria-pressed": key === view.rank_by, onclick: () => actions.rank(key) },
        t(`web.rank.${key}`),
      );
    const heads = [t(`web.rank.${view.rank_by}_unit`, { unit: view.cost_unit }), t("web.rank.utilisation")];
    return h(
      "section",
      { class: "card ranking" },
      h(
        "div",
        { class: "card-head" },
        h("h2", {}, t("web.panel.variants")),
        h("div", { class: "segmented", role: "group", "aria-label": t("web.rank.by") }, MEASURES.map(measure)),
      ),
      feasible.length > 0 &&
        h(
          "div",
          { class: "variant head" },
          heads.map((text) => h("span", { class: "numeric" }, text)),
        ),
      rows(feasible.slice(0, LEADERS)),
      group("feasible", feasible.slice(LEADERS)),
      ["undecided", "rejected", "not_applicable"].map(fallen),
      view.close_calls.length > 0 && h("p", { class: "muted small" }, view.close_calls[0]),
    );
  }
  return { draw, forget: () => opened.clear() };
}
