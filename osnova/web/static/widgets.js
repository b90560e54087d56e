// Small pieces that several pages show.

import { ApiError } from "./api.js";
import { fill, h } from "./dom.js";
import { number, quantity, t } from "./i18n.js";

export const MARKS = { chosen: "★", feasible: "✓", undecided: "?", rejected: "✕", not_applicable: "–" };

/** A verdict, told by a sign and a word as well as by colour. */
export const badge = (status) =>
  h("span", { class: `badge ${status}` }, h("span", { "aria-hidden": true }, MARKS[status]), t(`status.${status}`));

/** `kind` is error, warning or info. */
export const notice = (kind, ...children) =>
  h("div", { class: `notice ${kind}`, role: kind === "error" ? "alert" : "status" }, children);

export const sign = (status, label = t(`status.${status}`)) =>
  h("b", { class: `sign ${status}`, role: "img", "aria-label": label }, MARKS[status]);

export const source = (text) => h("span", { class: "source" }, text);
export const cited = (reason) => h("p", {}, reason.text, " ", reason.source && source(reason.source));
export const ruleLink = (id, name) => h("a", { href: `#rules/${id}` }, name);
export const bullets = (items) =>
  items.length > 0 &&
  h(
    "ul",
    {},
    items.map((item) => h("li", {}, item)),
  );

const opened = new Set();

/** A fold that stays as the reader left it when the result changes. */
export function fold(key, title, ...body) {
  const ontoggle = ({ target }) => (target.open ? opened.add(key) : opened.delete(key));
  const summary = h("summary", { "data-key": `fold/${key}` }, title);
  return h("details", { class: "fold", open: opened.has(key), ontoggle }, summary, body);
}

/** A place that shows `draw(answer)` once the server has answered. */
export function later(answer, draw) {
  const element = h("div", { "aria-busy": true }, h("progress", { "aria-label": t("web.status.working") }));
  const fail = (error) => (error instanceof ApiError ? notice("error", error.message) : Promise.reject(error));
  answer.then(draw, fail).then((content) => fill(element, content).removeAttribute("aria-busy"));
  return element;
}

/** Returns {element, update({done, total})}. It stays out of sight while the work may yet prove short. */
export function progressBar() {
  const element = h("progress", { class: "patient", "aria-label": t("web.status.working") });
  return { element, update: ({ done, total }) => total && Object.assign(element, { max: total, value: done }) };
}

/** A check's value as a share of its limit. */
export function meter({ ratio, passed, name }) {
  const bar = h("span");
  bar.style.width = `${Math.max(0, Math.min(ratio, 1)) * 100}%`;
  const percent = ratio > 10 ? `> ${number(1000)}` : number(passed ? Math.round(ratio * 100) : Math.ceil(ratio * 100));
  const track = h("span", { class: "track" }, bar);
  return h("span", { class: passed ? "meter" : "meter over", title: name }, track, `${percent}\u00a0%`);
}

/** A <select> of variants by verdict. With `all`, its first entry has that text and an empty id. */
export function variantChooser(variants, current, onChoice, { label, all }) {
  const option = ({ id, name }) => h("option", { value: id, selected: id === current }, name);
  const group = (status) =>
    h("optgroup", { label: t(`status.${status}`) }, variants.filter((each) => each.status === status).map(option));
  return h(
    "select",
    { class: "chooser", "aria-label": label, "data-key": label, onchange: ({ target }) => onChoice(target.value) },
    all && option({ id: "", name: all }),
    [...new Set(variants.map(({ status }) => status))].map(group),
  );
}

/** γ_II as γ with a subscript. */
export const maths = (text) =>
  text
    .split(/(?<=(?<!\p{L})\p{L}′?)_([\p{L}\p{N}]+(?:,[\p{L}\p{N}]+)*)/u)
    .map((part, index) => (index % 2 ? h("sub", {}, part) : part));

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
