// The input for one value, chosen by its node in the project's schema. An empty one means "unknown".

import { h } from "../dom.js";
import { lang, t } from "../i18n.js";
import { isBlank, nameOf, reshape, type, valueAt } from "./draft.js";
import { showHelp } from "./help.js";

export const written = (value) =>
  typeof value === "number" && lang === "uk" ? String(value).replace(".", ",") : String(value);

/** Anything but a plain number goes to the server as typed: it reads units, and names what is ambiguous. */
export function readNumber(text) {
  const plain = lang === "uk" ? text.replace(",", ".") : text;
  return /^-?(\d{1,15}\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : text;
}

/** Numbers parted by spaces or semicolons, or by commas where those are not decimal. */
const readNumbers = (text) =>
  text
    .split(lang === "uk" ? /[\s;]+|,\s+/ : /[\s;,]+/)
    .filter(Boolean)
    .map(readNumber);
const writeNumbers = (values) => values.map(written).join("; ");
const isNumbers = (node) => node?.["x-kind"] === "list" && node.items["x-kind"] === "number";
const isFlat = (value) => Array.isArray(value) && value.every((item) => typeof item !== "object");

/** A list of numbers is typed on one line, and a list of such lists one to a line. Nothing for any other node. */
export function numberLines(node, path, label) {
  const [value, isTable] = [valueAt(path) ?? [], node["x-kind"] === "list" && isNumbers(node.items)];
  if (isTable ? !Array.isArray(value) || !value.every(isFlat) : !isNumbers(node) || !isFlat(value)) return null;
  const read = (text) =>
    isTable
      ? text
          .split("\n")
          .filter((line) => line.trim())
          .map(readNumbers)
      : readNumbers(text);
  const oninput = ({ target }) => type(path, target.value.trim() ? read(target.value) : undefined);
  const attributes = { ...shared(node, path, label), spellcheck: "false", oninput };
  return isTable
    ? h("textarea", { ...attributes, rows: 4, placeholder: t("web.field.lines") }, value.map(writeNumbers).join("\n"))
    : h("input", { ...attributes, value: writeNumbers(value), placeholder: "6; 6; 6" });
}

function readAnything(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function shared(node, path, label = node.title) {
  const name = nameOf(path);
  const onkeydown = (event) => {
    if (event.key !== "F1") return;
    event.preventDefault();
    showHelp(node, event.target);
  };
  const described = { "aria-label": label, "aria-description": node["x-help"]?.enter };
  return { id: `field-${name}`, "data-key": name, "data-title": node.title, ...described, onkeydown };
}

function textInput(node, path, { label, placeholder }, read, show = written) {
  const value = valueAt(path);
  const oninput = ({ target }) => type(path, target.value.trim() ? read(target.value.trim()) : undefined);
  return h("input", {
    ...shared(node, path, label),
    value: isBlank(value) ? "" : typeof value === "object" ? JSON.stringify(value) : show(value),
    placeholder: "default" in node ? written(node.default) : placeholder,
    inputmode: read === readNumber && node.minimum >= 0 ? "decimal" : null,
    list: node["x-list"],
    autocomplete: "off",
    spellcheck: "false",
    oninput,
  });
}

/** `choices` are [value, text] pairs; a value of the file that is not among them is shown as it is. */
export function select(attributes, choices, current, onChoice) {
  const known = choices.some(([value]) => value === current);
  const all = known ? choices : [...choices, [current, JSON.stringify(current)]];
  const onchange = ({ target }) => onChoice(all[target.selectedIndex][0]);
  const option = ([value, text]) => h("option", { value: String(value ?? ""), selected: value === current }, text);
  return h("select", { ...attributes, onchange }, all.map(option));
}

function choice(node, path, { label, required }, choices) {
  const usual = choices.find(([value]) => value === node.default);
  const blank = usual ? t("web.field.default", { value: usual[1] }) : t(required ? "web.field.choose" : "word.unknown");
  const none = node["x-none"] ? [["none", t("word.none")]] : [];
  const all = [[undefined, blank], ...none, ...choices];
  return select(shared(node, path, label), all, valueAt(path) ?? undefined, (value) => type(path, value));
}

function numberOrNone(node, path, options) {
  const isNone = valueAt(path) === "none";
  const input = textInput(node, path, options, readNumber);
  if (isNone) Object.assign(input, { value: "", placeholder: "—" });
  const onchange = ({ target }) => reshape(path, target.checked ? "none" : undefined);
  const box = h("input", { type: "checkbox", checked: isNone, "data-key": `${nameOf(path)}/none`, onchange });
  input.addEventListener("input", () => (box.checked = false));
  return h("div", { class: "or-none" }, input, h("label", {}, box, t("word.none")));
}

/** Options: `label` for a screen reader, `placeholder`, `required`. */
export function control(node, path, options = {}) {
  switch (node["x-kind"]) {
    case "number":
    case "integer":
      return node["x-none"] ? numberOrNone(node, path, options) : textInput(node, path, options, readNumber);
    case "word": {
      const words = (node.enum ?? Object.keys(node["x-labels"])).filter((word) => word in node["x-labels"]);
      return choice(
        node,
        path,
        options,
        words.map((word) => [word, node["x-labels"][word]]),
      );
    }
    case "flag":
      return choice(
        node,
        path,
        options,
        [true, false].map((flag) => [flag, t(`word.${flag}`)]),
      );
    case "text":
      return textInput(node, path, options, String, String);
    default:
      return textInput(node, path, options, readAnything, String);
  }
}
