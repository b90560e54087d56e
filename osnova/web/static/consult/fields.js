// Forms generated from the project's schema, to any depth.

import { h } from "../dom.js";
import { t } from "../i18n.js";
import { control, numberLines, select, shared } from "./controls.js";
import { editList, isBlank, isMapping, nameOf, reshape, valueAt } from "./draft.js";
import { helpButton } from "./help.js";

const FITS = { object: isMapping, map: isMapping, list: Array.isArray, row: Array.isArray };
const EMPTY = { object: () => ({}), row: (node) => node.prefixItems.map(() => null) };

/** The names of the fields whose folded part is open. */
export const unfolded = new Set();
const promoted = new Map(); // the keys brought to the front; none moves while its fold is open

export const titled = (node) => [node.title, node["x-unit"]].filter(Boolean).join(", ");
export const faultSlot = (path) =>
  h("div", { class: "fault", id: `fault-${nameOf(path)}`, "data-fault": nameOf(path) });

export const action = (key, text, onclick, attributes) =>
  h("button", { class: "quiet", "data-key": key, onclick, ...attributes }, text);

export const removeButton = (path, onclick) =>
  action(`${nameOf(path)}/remove`, "✕", onclick, {
    class: "quiet icon",
    title: t("web.field.remove"),
    "aria-label": t("web.field.remove"),
  });

/** Whether the value has the shape that the schema gives it; if not, it is shown as text, to be mended. */
export function fits(node, value) {
  const test = FITS[node["x-kind"]];
  return test !== undefined && (isBlank(value) || test(value) || (value === "none" && node["x-none"]));
}

function labelled(node, path, input) {
  const label = h("label", { for: `field-${nameOf(path)}` }, titled(node));
  return h(
    "div",
    { class: ["name", "adopt,reason"].includes(path.join()) ? "field wide" : "field" },
    h("div", { class: "label" }, label, helpButton(node)),
    input,
    faultSlot(path),
  );
}

export function field(node, path, required = false) {
  const value = valueAt(path);
  const lines = numberLines(node, path, node.title);
  if (lines) return labelled({ "x-unit": (node.items.items ?? node.items)["x-unit"], ...node }, path, lines);
  if (!fits(node, value)) {
    const placeholder = required || node["x-kind"] === "text" ? null : t("word.unknown");
    return labelled(node, path, control(node, path, { required, placeholder, label: titled(node) }));
  }
  if (node["x-kind"] === "row") return labelled(node, path, parts(node, path));
  const isGiven = !isBlank(value) && value !== "none";
  const isPlainList = isGiven && node["x-kind"] === "list" && !node["x-none"]; // it goes with its last entry
  const head = labelled(node, path, required || isPlainList ? null : presence(node, path, isGiven));
  return isGiven || required ? h("div", { class: "nested wide" }, head, parts(node, path)) : head;
}

/** Unknown, none, or given with its values. */
function presence(node, path, isGiven) {
  const none = node["x-none"] ? [["none", t("word.none")]] : [];
  const choices = [
    [undefined, t(none.length ? "word.unknown" : "word.missing")],
    ...none,
    ["given", t("web.field.given")],
  ];
  const start = () => (node["x-kind"] === "list" ? [emptyOf(node.items)] : {});
  const current = isGiven ? "given" : valueAt(path) || undefined;
  return select(shared(node, path), choices, current, (value) => reshape(path, value === "given" ? start() : value));
}

const emptyOf = (node) => EMPTY[node["x-kind"]]?.(node) ?? null;

function parts(node, path) {
  switch (node["x-kind"]) {
    case "object":
      return grid(node, path, keysOf(node, path));
    case "list":
      return list(node, path);
    case "map":
      return map(node, path);
    default: {
      const cell = (part, index) => {
        const label = [node.title, index + 1, part["x-unit"]].filter(Boolean).join(", ");
        return h(
          "label",
          { class: "row" },
          control({ title: node.title, ...part }, [...path, index], { label }),
          part["x-unit"],
        );
      };
      return h("div", { class: "row pair" }, node.prefixItems.map(cell));
    }
  }
}

function entry(owner, node, path, remove, heading) {
  const inner = { title: owner.title, "x-help": owner["x-help"], ...node };
  const body = fits(inner, valueAt(path)) ? parts(inner, path) : control(inner, path);
  return h(
    "div",
    { class: `entry ${node["x-kind"]}` },
    h("div", {}, heading && h("h4", {}, heading), body, faultSlot(path)),
    removeButton(path, remove),
  );
}

function list(node, path) {
  const remove = (index) => () => editList(path, (items) => items.splice(index, 1));
  const add = () => editList(path, (items) => items.push(emptyOf(node.items)));
  const entries = (valueAt(path) ?? []).map((_, index) => entry(node, node.items, [...path, index], remove(index)));
  return h("div", {}, entries, action(`${nameOf(path)}/add`, t("web.field.add"), add));
}

/** `x-keys` gives the keys to choose from; without it a key is typed. */
function map(node, path) {
  const [inner, names, key] = [node.additionalProperties, node["x-keys"], `${nameOf(path)}/add`];
  const add = (name) => name && !Object.hasOwn(valueAt(path) ?? {}, name) && reshape([...path, name], emptyOf(inner));
  const entries = Object.keys(valueAt(path) ?? {}).map((name) =>
    entry(node, inner, [...path, name], () => reshape([...path, name], undefined), names?.[name] ?? name),
  );
  const label = t(names ? "web.field.add" : "web.field.new_key");
  const typed = h("input", {
    "aria-label": label,
    placeholder: label,
    onkeydown: (event) => event.key === "Enter" && add(typed.value.trim()),
  });
  const adder = names
    ? select({ "data-key": key, "aria-label": label }, [[undefined, label], ...Object.entries(names)], undefined, add)
    : [typed, action(key, t("web.field.add"), () => add(typed.value.trim()))];
  return h("div", {}, entries, h("div", { class: "row" }, adder));
}

/** The schema's keys, and any others of the file, so that a misspelt one can be cleared. */
export function keysOf(node, path, skipped = []) {
  const value = valueAt(path);
  const keys = new Set([...Object.keys(node.properties), ...Object.keys(isMapping(value) ? value : {})]);
  return [...keys].filter((key) => !skipped.includes(key));
}

export const nodeOf = (node, key) => (Object.hasOwn(node.properties, key) ? node.properties[key] : { title: key });

export const grid = (node, path, keys) =>
  h(
    "div",
    { class: "fields" },
    keys.map((key) => field(nodeOf(node, key), [...path, key], node.required.includes(key))),
  );

/** The `common` keys and those with a value come first; the rest are folded. */
export function foldedGrid(node, path, common, skipped = []) {
  const [keys, name] = [keysOf(node, path, skipped), `${nameOf(path)}/fold`];
  if (!unfolded.has(name))
    promoted.set(
      name,
      keys.filter((key) => !isBlank(valueAt([...path, key]))),
    );
  const filled = promoted.get(name).filter((key) => keys.includes(key));
  const front = [...new Set([...common.filter((key) => keys.includes(key)), ...filled])];
  const rest = keys.filter((key) => !front.includes(key));
  const ontoggle = ({ target }) => (target.open ? unfolded.add(name) : unfolded.delete(name));
  const fold = h(
    "details",
    { class: "fold", open: unfolded.has(name), ontoggle },
    h("summary", {}, t("web.field.more")),
    grid(node, path, rest),
  );
  return [grid(node, path, front), rest.length > 0 && fold];
}
