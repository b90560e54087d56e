// What the teaching pages share: their styles, and the blocks of a document that the server sends.

import { h, picture, useStyles } from "../dom.js";
import { t } from "../i18n.js";
import { source } from "../widgets.js";

await useStyles(new URL("teach.css", import.meta.url));

function inline(part) {
  if (typeof part === "string") return part;
  if ("strong" in part) return h("strong", {}, part.strong);
  if ("source" in part) return source(part.source);
  return [h("var", {}, part.letter), part.subscript && h("sub", {}, part.subscript)];
}

export const line = (parts) => parts.map(inline);
export const plain = (parts) => parts.map((part) => part.strong ?? part.source ?? part.letter ?? part).join("");

/** A wide thing scrolls by itself, also from the keyboard. */
const wide = (label, ...children) =>
  h("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": label }, children);

const formula = (markup) =>
  picture(`<math xmlns="http://www.w3.org/1998/Math/MathML" display="block">${markup}</math>`);

function table({ caption, columns, rows }) {
  const cell = (tag, parts, index) => h(tag, { class: columns[index].numeric ? "numeric" : null }, line(parts));
  const head = h(
    "thead",
    {},
    h(
      "tr",
      {},
      columns.map((column, index) => cell("th", column.head, index)),
    ),
  );
  const body = h(
    "tbody",
    {},
    rows.map((row) =>
      h(
        "tr",
        {},
        row.map((parts, index) => cell("td", parts, index)),
      ),
    ),
  );
  return wide(caption, h("table", {}, caption && h("caption", {}, caption), head, body));
}

const KINDS = {
  heading: ({ text, level }) => h(`h${level + 1}`, {}, text),
  paragraph: (block) => h("p", { class: block.note ? "muted small" : null }, line(block.line)),
  bullets: ({ items }) =>
    h(
      "ul",
      {},
      items.map((item) => h("li", {}, line(item))),
    ),
  equation: ({ mathml }) => h("div", { class: "scroll" }, mathml.map(formula)),
  table,
  figure: ({ caption, svg }) =>
    h("figure", {}, wide(caption, picture(svg)), h("figcaption", { class: "muted small" }, caption)),
};

export const blocks = (list) =>
  h(
    "div",
    { class: "blocks" },
    list.map((block) => KINDS[block.kind](block)),
  );
export const busy = () => h("p", { class: "muted", role: "status" }, t("teach.busy"));
export const labelled = (key, control) => h("label", { class: "labelled" }, h("span", {}, t(key)), control);

/** A <select> of {value: name}. */
export const choice = (names, current, attributes) =>
  h(
    "select",
    attributes,
    Object.entries(names).map(([value, name]) => h("option", { value, selected: value === current }, name)),
  );
