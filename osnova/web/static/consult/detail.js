// One variant in full, under its row: reasons, sizes, checks with their formulas, and what can be done with it.

import { fill, h, picture } from "../dom.js";
import { t } from "../i18n.js";
import { bullets, cited, fold, later, meter, notice, sign, source, working } from "../widgets.js";

const MOST_SUPPORTS = 2;
const SIGNS = { checked: "feasible", not_required: "not_applicable", not_checked: "undecided" };

const check = (entry) =>
  h(
    "details",
    { class: "check" },
    h("summary", {}, h("span", {}, entry.name), h("span", { class: "numeric" }, entry.condition), meter(entry)),
    h(
      "p",
      {},
      source(entry.source),
      entry.combination && ` · ${t("web.variant.combination", { name: entry.combination })}`,
    ),
    entry.workings.map(working),
  );

function design({ all_supports: supports, size, checks }) {
  const fitted = checks.filter((entry) => entry.fitted);
  return [
    h("h3", {}, `${supports}. ${size}`),
    checks.filter((entry) => !entry.fitted).map(check),
    fitted.length > 0 && fold("fitted", `${t("web.variant.fitted")} (${fitted.length})`, fitted.map(check)),
  ];
}

const limitState = ({ name, status, standing, text }) =>
  h("p", {}, sign(SIGNS[status], standing), " ", h("b", {}, `${name}: ${standing}. `), text);

export function detail(view, variant, { reveal, open, adopt }) {
  const isFeasible = ["chosen", "feasible"].includes(variant.status);
  const turning = h("div", { "aria-live": "polite" });
  const flips = (found) =>
    found.length
      ? [h("p", {}, t(isFeasible ? "web.variant.would_fail" : "web.variant.would_pass")), bullets(found)]
      : h("p", {}, t("web.variant.no_flips"));
  const reason = (entry) => {
    const line = cited(entry);
    if (entry.missing.length)
      line.append(" ", h("button", { class: "link", onclick: () => reveal(entry.missing[0]) }, t("web.result.answer")));
    return line;
  };
  const button = (key, onclick, kind) => h("button", { class: kind, onclick }, t(key));
  const section = (key, items) => items.length > 0 && fold(key, `${t(`web.variant.${key}`)} (${items.length})`, items);
  const lines = (texts) => texts.map((text) => h("p", {}, text));
  return h(
    "div",
    { class: "detail" },
    h(
      "div",
      { class: "row" },
      isFeasible && button("web.adopt.open", () => adopt(variant), "primary"),
      button("web.variant.chain", () => open("why", variant.id)),
      variant.designs.length > 0 && button("web.variant.compare", () => open("compare", variant.id)),
      isFeasible && button("web.panel.drawings", () => open("drawings", variant.id)),
    ),
    variant.reasons.slice(0, 1).map(reason),
    variant.sketch && !isFeasible && h("p", { class: "muted small" }, t("web.variant.attempt")),
    variant.sketch && variant.status !== "chosen" && h("figure", {}, picture(variant.sketch)),
    variant.borehole && h("p", {}, t("web.variant.borehole", { name: variant.borehole })),
    variant.designs.slice(0, MOST_SUPPORTS).map(design),
    section("more_supports", variant.designs.slice(MOST_SUPPORTS).map(design)),
    variant.warnings.map((text) => notice("warning", text)),
    section("conditions", variant.conditions.map(cited)),
    section("measures", lines(variant.measures)),
    section("reasons", variant.reasons.slice(1).map(reason)),
    section("limit_states", variant.limit_states.map(limitState)),
    section("execution", lines(variant.execution)),
    (isFeasible || variant.status === "rejected") &&
      h(
        "p",
        {},
        button("web.variant.flips", () => fill(turning, later(view.ask("flips", variant.id), flips)), "link"),
      ),
    turning,
  );
}
