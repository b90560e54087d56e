// An editable table of layers or supports: a column for each common key, and the rest folded under each row.

import { fill, h } from "../dom.js";
import { t } from "../i18n.js";
import { maths } from "../widgets.js";
import { spreadsheet } from "./cells.js";
import { control, readNumber } from "./controls.js";
import { editList, isBlank, isMapping, nameOf, valueAt } from "./draft.js";
import {
  action,
  faultSlot,
  field,
  fits,
  foldedGrid,
  keysOf,
  nodeOf,
  removeButton,
  titled,
  unfolded,
} from "./fields.js";
import { helpButton } from "./help.js";

/** `kindKey` is the choice shown under the name; `symbols` head the columns; `common` keys come first in a row's fold;
 * `fresh` is a new row. */
export function editableTable(list, path, { kindKey, symbols, common, noun, fresh }) {
  const [node, rows] = [list.items, valueAt(path) ?? []];
  if (!fits(list, rows) || !Array.isArray(rows) || !rows.every(isMapping)) {
    return h("div", { class: "fields" }, field({ ...list, "x-kind": "any" }, path));
  }
  const columns = Object.keys(symbols);
  const shown = ["name", kindKey, ...columns];
  const heading = (key) => [
    h("i", {}, maths(symbols[key])),
    h("small", {}, node.properties[key]["x-unit"] ?? "\u00a0"),
  ];
  const explained = (key, text) => helpButton(node.properties[key], text, "heading") ?? text;

  function row(_, index) {
    const here = [...path, index];
    const place = t(`web.${noun}.numbered`, { number: index + 1 });
    const input = (key, placeholder) => {
      const options = {
        label: `${place}: ${titled(node.properties[key])}`,
        required: node.required.includes(key),
        placeholder,
      };
      const cell = control(node.properties[key], [...here, key], options);
      cell.dataset.cell = key;
      return cell;
    };
    const cell = (key) =>
      h("td", {}, h("div", { class: "narrow-only" }, explained(key, heading(key))), input(key, "–"));
    const [name, rest] = [nameOf(here), keysOf(node, here, shown)];
    const filled = rest.filter((key) => !isBlank(valueAt([...here, key])));
    const panel = h("div", { class: "rest" });
    const toggle = action(
      `${name}/more`,
      null,
      () => {
        if (!unfolded.delete(name)) unfolded.add(name);
        drawRest();
      },
      { class: "quiet more" },
    );

    function drawRest() {
      const titles = filled.map((key) => nodeOf(node, key).title).join(" · ");
      fill(toggle, t("web.table.more"), titles && h("span", { class: "muted" }, `: ${titles}`));
      toggle.ariaExpanded = unfolded.has(name);
      fill(panel, unfolded.has(name) && foldedGrid(node, here, common, shown));
    }
    drawRest();

    const move = (step, sign, word) => {
      const swap = () =>
        editList(
          path,
          (items) => items.splice(index + step, 0, ...items.splice(index, 1)),
          `${nameOf([...path, index + step])}/${word}`,
        );
      const attributes = {
        class: "quiet icon",
        title: t(word),
        "aria-label": t(word),
        disabled: !(index + step in rows),
      };
      return action(`${name}/${word}`, sign, swap, attributes);
    };
    const tools = [
      move(-1, "↑", "web.table.up"),
      move(1, "↓", "web.table.down"),
      removeButton(here, () => editList(path, (items) => items.splice(index, 1))),
    ];
    return h(
      "tbody",
      { "aria-label": place },
      h(
        "tr",
        { class: "values" },
        h("td", { class: "name", rowspan: 2 }, input("name", place), input(kindKey)),
        columns.map(cell),
      ),
      h("tr", {}, h("td", { colspan: columns.length }, h("div", { class: "under" }, toggle, tools))),
      h("tr", { class: "foot" }, h("td", { colspan: columns.length + 1 }, faultSlot(here), panel)),
    );
  }

  const head = h(
    "tr",
    {},
    h("th", { class: "name" }, explained(kindKey, t(`web.${noun}.heading`))),
    columns.map((key) => h("th", {}, explained(key, heading(key)))),
  );
  const append = (column = 0) =>
    editList(path, (items) => items.push({ ...fresh }), nameOf([...path, rows.length, shown[column]]));

  function typed(key, text) {
    const labels = Object.entries(node.properties[key]["x-labels"] ?? {});
    const word = labels.find(([, label]) => label.toLowerCase() === text.toLowerCase())?.[0];
    return word ?? (key === "name" ? text : readNumber(text));
  }

  function paste(first, column, block) {
    const filled = (before, cells) => {
      const row = { ...before };
      shown.slice(column, column + cells.length).forEach((key, index) => {
        if (cells[index]) row[key] = typed(key, cells[index]);
        else delete row[key];
      });
      return row;
    };
    editList(path, (items) =>
      block.forEach((cells, index) => (items[first + index] = filled(items[first + index] ?? fresh, cells))),
    );
  }

  const table = rows.length > 0 && h("table", spreadsheet({ append, paste }), h("thead", {}, head), rows.map(row));
  return h(
    "div",
    { class: "editable" },
    table,
    faultSlot(path),
    action(nameOf(path), t(`web.${noun}.add`), () => append()),
  );
}
