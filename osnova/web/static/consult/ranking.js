// The ranked variants: the best in the open, and the rest grouped by verdict and reason.

import { h } from "../dom.js";
import { number, t } from "../i18n.js";
import { MARKS, badge } from "../widgets.js";

const LEADERS = 4;
const MEASURES = ["cost", "energy", "concrete"];
const MJ_IN_GJ = 1000;
let openGroup = null;

export function meter({ ratio, passed, name }) {
  const bar = h("span");
  bar.style.width = `${Math.max(0, Math.min(ratio, 1)) * 100}%`;
  const percent = ratio > 10 ? `> ${number(1000)}` : number(passed ? Math.round(ratio * 100) : Math.ceil(ratio * 100));
  return h(
    "span",
    { class: passed ? "meter" : "meter over", title: name },
    h("span", { class: "track" }, bar),
    `${percent}\u00a0%`,
  );
}

function amount(view, variant) {
  const value = variant.amount[view.rank_by];
  if (value == null || variant.excess == null) return h("span", { class: "numeric muted" }, "–");
  const excess = Math.round(variant.excess);
  const against =
    variant.status !== "chosen" && h("small", {}, `${excess < 0 ? "−" : "+"}${number(Math.abs(excess))}\u00a0%`);
  const shown = view.rank_by === "energy" ? value / MJ_IN_GJ : value;
  return h("span", { class: "numeric" }, number(Number(shown.toPrecision(3))), against);
}

export function ranking(view, { selected, select, rankBy }) {
  const row = (variant) =>
    h(
      "button",
      {
        class: "variant",
        "data-key": `variant/${variant.id}`,
        "aria-pressed": variant.id === selected,
        onclick: () => select(variant.id),
      },
      badge(variant.status),
      h(
        "span",
        { class: "name" },
        variant.name,
        variant.last_resort && variant.rank && h("small", {}, t("screen.last_resort")),
      ),
      amount(view, variant),
      variant.governing ? meter(variant.governing) : h("span", { class: "numeric muted" }, "–"),
    );

  function group(status, count, body) {
    const ontoggle = ({ target }) => (openGroup = target.open ? status : openGroup === status ? null : openGroup);
    const summary = h(
      "summary",
      { "data-key": `group/${status}` },
      h("b", { class: status, "aria-hidden": true }, MARKS[status]),
      t(`web.group.${status}`),
      h("span", { class: "muted" }, String(count)),
    );
    return (
      count > 0 &&
      h(
        "details",
        { class: "group", name: "variants", open: openGroup === status, ontoggle },
        summary,
        h("div", { class: "members", "data-scroll": status }, body),
      )
    );
  }

  const byId = new Map(view.variants.map((variant) => [variant.id, variant]));
  function fallen(status) {
    const groups = view.groups.map((ids) => ids.map((id) => byId.get(id))).filter(([first]) => first.status === status);
    const reason = (members) => {
      const { text } = members[0].reasons[0];
      return members.every((member) => member.reasons[0].text === text) ? text : t("screen.for_instance", { text });
    };
    return group(
      status,
      groups.flat().length,
      groups.map((members) => [h("p", { class: "why" }, reason(members)), members.map(row)]),
    );
  }

  const feasible = view.variants.filter((variant) => variant.excess != null);
  const measure = (key) =>
    h(
      "button",
      { "data-key": `rank/${key}`, "aria-pressed": key === view.rank_by, onclick: () => rankBy(key) },
      t(`web.rank.${key}`),
    );
  const unit = t(`web.rank.${view.rank_by}_unit`, { unit: view.cost_unit });
  return h(
    "section",
    { class: "card ranking" },
    h(
      "div",
      { class: "card-head" },
      h("h2", {}, t("graph.variants")),
      h("div", { class: "segmented", role: "group", "aria-label": t("web.rank.by") }, MEASURES.map(measure)),
    ),
    feasible.length > 0 &&
      h(
        "div",
        { class: "variant head" },
        h("span"),
        h("span"),
        h("span", { class: "numeric" }, unit),
        h("span", { class: "numeric" }, t("web.rank.utilisation")),
      ),
    feasible.slice(0, LEADERS).map(row),
    group("feasible", feasible.length - LEADERS, feasible.slice(LEADERS).map(row)),
    ["undecided", "rejected", "not_applicable"].map(fallen),
    feasible.length > 0 &&
      h(
        "p",
        { class: "muted small" },
        [view.indicative && t("screen.indicative"), ...view.close_calls].filter(Boolean).join(" "),
      ),
  );
}
