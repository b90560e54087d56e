// Small pieces that several pages show.

import { h } from "./dom.js";
import { quantity, t } from "./i18n.js";

export const MARKS = { chosen: "★", feasible: "✓", undecided: "?", rejected: "✕", not_applicable: "–" };

/** A verdict, told by a sign and a word as well as by colour. */
export const badge = (status) =>
  h("span", { class: `badge ${status}` }, h("span", { "aria-hidden": true }, MARKS[status]), t(`status.${status}`));

/** `kind` is error, warning or info. */
export const notice = (kind, ...children) =>
  h("div", { class: `notice ${kind}`, role: kind === "error" ? "alert" : "status" }, children);

export const source = (text) => h("span", { class: "source" }, text);

/** γ_II as γ with a subscript. */
export const maths = (text) =>
  text.split(/_([\p{L}\p{N}]+(?:,[\p{L}\p{N}]+)*)/u).map((part, index) => (index % 2 ? h("sub", {}, part) : part));

/** One entry of a result's `workings`. */
export function working(entry) {
  const steps = [entry.symbol, entry.formula, entry.substitution, quantity(entry.value, entry.unit)];
  return h(
    "div",
    { class: "working" },
    h("div", {}, entry.name, entry.about && ` (${entry.about})`, " ", source(entry.source)),
    h("div", { class: "formula" }, maths([...new Set(steps.filter(Boolean))].join(" = "))),
    entry.head?.length > 0 && terms(entry),
  );
}

const terms = ({ head, rows }) =>
  h(
    "div",
    { class: "scroll" },
    h(
      "table",
      { class: "small numeric" },
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          head.map((symbol) => h("th", { class: "numeric" }, maths(symbol))),
        ),
      ),
      h(
        "tbody",
        {},
        rows.map((row) =>
          h(
            "tr",
            {},
            row.map((value) => h("td", { class: "numeric" }, value)),
          ),
        ),
      ),
    ),
  );
