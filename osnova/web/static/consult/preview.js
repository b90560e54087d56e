// The layers that an import read, as a grid in which they can be corrected before they are used.

import { h } from "../dom.js";
import { t } from "../i18n.js";
import { spreadsheet } from "./cells.js";
import { readNumber, select, written } from "./controls.js";
import { isMapping, valueAt } from "./draft.js";
import { titled } from "./fields.js";

const MOST_ROWS = 200;
const ALWAYS = ["name", "soil", "thickness_m"];

/** The keys of its values, such as `saturated.c_kpa`. */
const keysOf = (data, prefix = "") =>
  Object.entries(data).flatMap(([key, value]) => (isMapping(value) ? keysOf(value, `${prefix}${key}.`) : prefix + key));

function put(layer, path, value) {
  const holder = path.slice(0, -1).reduce((part, key) => (isMapping(part[key]) ? part[key] : (part[key] = {})), layer);
  if (value === undefined) delete holder[path.at(-1)];
  else holder[path.at(-1)] = value;
}

/** It edits `boreholes` in place. `columns` say which heading each key was read from. */
export function previewGrid(boreholes, columns, schema) {
  const rows = boreholes
    .flatMap((borehole) => borehole.layers.map((layer) => ({ borehole, layer })))
    .slice(0, MOST_ROWS);
  const nodesOf = (key) =>
    key
      .split(".")
      .reduce((found, part) => [...found, (found.at(-1) ?? schema).properties?.[part] ?? { title: part }], []);
  const keys = [...new Set([...ALWAYS, ...rows.flatMap(({ layer }) => keysOf(layer))])];
  const title = (key) => nodesOf(key).map(titled).join(": ");
  const head = (key) => h("th", {}, h("small", {}, columns.find(({ field }) => field === key)?.header), title(key));

  function cell(layer, key, number) {
    const [path, node] = [key.split("."), nodesOf(key).at(-1)];
    const value = valueAt(path, layer);
    const attributes = { "data-cell": key, "aria-label": `${t("web.layer.numbered", { number })}: ${title(key)}` };
    if (node["x-labels"]) {
      return select(attributes, [[undefined, "–"], ...Object.entries(node["x-labels"])], value, (word) =>
        put(layer, path, word),
      );
    }
    const read = (text) => (text ? (node["x-kind"] === "text" ? text : readNumber(text)) : undefined);
    const text = Array.isArray(value)
      ? value.map((point) => [point].flat().map(written).join(": ")).join("; ")
      : written(value ?? "");
    const readonly = ["list", "object"].includes(node["x-kind"]);
    return h("input", {
      ...attributes,
      value: text,
      title: text,
      readonly,
      oninput: ({ target }) => put(layer, path, read(target.value.trim())),
    });
  }

  const named = boreholes.length > 1;
  const row = ({ borehole, layer }, index) =>
    h(
      "tbody",
      {},
      h(
        "tr",
        {},
        named && h("th", {}, borehole.name),
        keys.map((key) => h("td", {}, cell(layer, key, index + 1))),
      ),
    );
  const { onkeydown, onfocusin } = spreadsheet({ append() {} });
  const heads = h("thead", {}, h("tr", {}, named && h("td"), keys.map(head)));
  return h("div", { class: "scroll" }, h("table", { class: "small", onkeydown, onfocusin }, heads, rows.map(row)));
}
