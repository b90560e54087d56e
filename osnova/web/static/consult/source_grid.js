// A survey's own columns and cells, with what each was read as. A correction has the server read the file again.

import { post } from "../api.js";
import { h, useStyles } from "../dom.js";
import { lang, t } from "../i18n.js";

useStyles(new URL("source_grid.css", import.meta.url));

const pairs = (map) => [...map].map((pair) => pair.join("="));
const figure = (value) => value.toLocaleString(lang, { maximumSignificantDigits: 6, useGrouping: false });

/** One file and its corrections. `onCorrect` is called after each of them. */
export function surveySource(content, name, onCorrect) {
  const [columns, cells] = [new Map(), new Map()];
  const read = (borehole = []) =>
    post("survey/preview", content, { name, borehole, column: pairs(columns), cell: pairs(cells) });

  function head(column, meanings) {
    const onchange = ({ target }) => {
      if (target.value) columns.set(column.name, target.value);
      else columns.delete(column.name);
      onCorrect();
    };
    const options = [{ header: "", label: t("web.survey_grid.as_headed") }, ...column.meanings, ...meanings];
    const option = ({ header, label }) =>
      h("option", { value: header, selected: header === columns.get(column.name) }, label);
    const label = t("web.survey_grid.meaning", { name: column.header || column.name });
    return h(
      "th",
      { class: column.faulty ? "faulty" : column.fields.length ? null : "unread", scope: "col" },
      h("b", {}, column.header || column.name),
      h("span", {}, column.text),
      h("select", { "aria-label": label, "data-key": `column ${column.name}`, onchange }, options.map(option)),
    );
  }

  function cell({ name: address, text, values, faulty }, column) {
    const onchange = ({ target }) => {
      cells.set(address, target.value);
      setTimeout(onCorrect); // once the focus has moved on
    };
    const numbers = values.filter((value) => typeof value === "number");
    const converted = numbers.length > 0 && (numbers.length > 1 || numbers[0] !== Number(text.replace(",", ".")));
    const label = t("web.survey_grid.cell", { name: address });
    return h(
      "td",
      { class: faulty ? "faulty" : values.length ? null : "unread" },
      h("input", {
        value: text,
        title: text,
        "aria-label": label,
        "aria-invalid": faulty,
        "data-key": `cell ${address}`,
        onchange,
      }),
      converted && h("span", {}, `${numbers.map(figure).join(" / ")} ${column.unit}`),
    );
  }

  function table({ title, note, columns: heads, rows, more, unused }, meanings) {
    const row = (found) =>
      h(
        "tr",
        {},
        found.map((each, at) => cell(each, heads[at])),
      );
    const grid = h(
      "table",
      {},
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          heads.map((each) => head(each, meanings)),
        ),
      ),
      h("tbody", {}, rows.map(row)),
    );
    const left = unused.length > 0 && t("web.survey_grid.unused", { cells: unused.map(({ text }) => text).join("; ") });
    return [
      title && h("h4", {}, title),
      h("div", { class: "scroll" }, grid),
      [note, more, left].map((text) => text && h("p", { class: "muted" }, text)),
    ];
  }

  function undo() {
    columns.clear();
    cells.clear();
    onCorrect();
  }

  /** Where pairs such as 22/17 are refused, one click says what they mean in all their columns. */
  function pairButtons(tables) {
    const refused = ({ columns: heads, rows }) => heads.filter((_, at) => rows.some((row) => row[at].faulty));
    const paired = tables.flatMap(refused).filter((column) => column.meanings.length > 0);
    const button = ({ label }, index) => {
      const onclick = () => {
        for (const column of paired) columns.set(column.name, (column.meanings[index] ?? column.meanings[0]).header);
        onCorrect();
      };
      return h("button", { onclick }, label);
    };
    return paired.length > 0 && h("div", { class: "row pairs" }, paired[0].meanings.map(button));
  }

  /** It starts open where there is something to put right. */
  function grid({ tables, meanings, errors, columns: readings }) {
    const corrected = columns.size + cells.size > 0;
    const doubtful = errors.length > 0 || tables.some((each) => each.columns.some(({ fields }) => !fields.length));
    const listed = ({ header, text }) => h("li", {}, t("web.import.column", { header, text }));
    return (
      (tables.length > 0 || readings.length > 0 || corrected) &&
      h(
        "details",
        { class: "source-grid small", open: corrected || doubtful },
        h("summary", {}, t("web.import.columns")),
        tables.length > 0 ? h("p", { class: "muted" }, t("web.survey_grid.hint")) : h("ul", {}, readings.map(listed)),
        tables.map((each) => table(each, meanings)),
        corrected && h("button", { onclick: undo }, t("web.survey_grid.undo")),
      )
    );
  }

  /** The site's keys for these boreholes, with their layers as the user left them. Hazards that `current` describes stay. */
  async function site(picked, current) {
    const { site: found, warnings, errors } = await read(picked.flatMap((borehole) => borehole.name ?? []));
    if (!found) throw new Error(errors.join("\n"));
    (found.boreholes ?? [found]).forEach((borehole, at) => (borehole.layers = picked[at].layers));
    for (const key of ["karst", "undermining"]) if (current?.[key] instanceof Object) delete found[key];
    return [found, warnings];
  }

  return { read, grid, pairButtons, site };
}
