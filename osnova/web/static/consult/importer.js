// The dialog that reads a soil table, pasted or uploaded, and shows how it was read before it is used.

import { download, newestOnly } from "../api.js";
import { capitalised, fill, h, keepingFocus } from "../dom.js";
import { t } from "../i18n.js";
import { recall, remember } from "../storage.js";
import { notice } from "../widgets.js";
import { previewGrid } from "./preview.js";
import { surveySource } from "./source_grid.js";
import { isMapping, reshape, valueAt } from "./draft.js";

const PAUSE_MS = 300;
const MOST_NOTES = 100;

/** Pasted cells have no file name, and a bare line number before the cell's address only confuses. */
const placed = (text) => capitalised(text.replace(/^\d+: /, ""));

export const forgetImport = () => remember("import", []);

/** The warnings of the last import stay beside the layers until they are closed. */
export function importNotes() {
  const notes = recall("import") ?? [];
  const close = () => {
    forgetImport();
    element.remove();
  };
  const element = h(
    "details",
    { class: "notice warning import-notes" },
    h("summary", {}, t("web.import.notes", { count: notes.length })),
    h(
      "ul",
      {},
      notes.slice(0, MOST_NOTES).map((note) => h("li", {}, note)),
    ),
    h("button", { onclick: close }, t("web.close")),
  );
  return notes.length > 0 && element;
}

/** `onPick(boreholes)` is told which of them are ticked. */
function reading({ boreholes, columns, warnings }, layer, onPick) {
  const onchange = () => onPick(boreholes.filter((_, index) => ticks[index].checked));
  const ticks = boreholes.map(() => h("input", { type: "checkbox", checked: true, onchange }));
  const tick = ({ name }, index) =>
    h("label", {}, ticks[index], " ", name ?? t("web.borehole.numbered", { number: index + 1 }));
  onchange();
  const count = boreholes.reduce((sum, borehole) => sum + borehole.layers.length, 0);
  const found = [
    t("web.import.layers", { count }),
    boreholes.length > 1 && t("web.import.boreholes", { count: boreholes.length }),
  ];
  return [
    h("h3", {}, found.filter(Boolean).join(", ")),
    boreholes.length > 1 && h("div", { class: "row" }, boreholes.map(tick)),
    previewGrid(boreholes, columns, layer),
    warnings.map((text) => notice("warning", placed(text))),
  ];
}

export function openImporter(pasted, layer) {
  const latest = newestOnly();
  const preview = h("div", { class: "stack preview", "aria-live": "polite" });
  const use = h(
    "button",
    { class: "primary", disabled: true, onclick: () => source.site(picked, valueAt(["site"])).then(apply, complain) },
    t("web.import.use"),
  );
  const complain = (error) => fill(preview, notice("error", error.message));
  let picked, source, timer;

  function pick(boreholes) {
    picked = boreholes;
    use.disabled = !picked.length;
  }

  function read(content, name) {
    clearTimeout(timer);
    pick([]);
    fill(preview);
    const pause = new Promise((resume) => (timer = setTimeout(resume, name ? 0 : PAUSE_MS)));
    source = surveySource(content, name, () => (pick([]), show(source.read())));
    show(content.size ? pause.then(() => source.read()) : new Promise(() => {}));
  }

  function show(answer) {
    const parts = (survey) => [
      source.pairButtons(survey.tables),
      survey.errors.length > 0 && notice("error", survey.errors.map(placed).join("\n")),
      source.grid(survey),
      survey.boreholes.length > 0 && reading(survey, layer, pick),
    ];
    latest(answer).then((survey) => keepingFocus(preview, () => fill(preview, parts(survey))), complain);
  }

  function apply([imported, notes]) {
    const { layers, boreholes, ...site } = isMapping(valueAt(["site"])) ? valueAt(["site"]) : {};
    dialog.close();
    remember("import", notes);
    reshape(["site"], { ...site, ...imported });
  }

  const oninput = () => read(new Blob([text.value]), "");
  const text = h(
    "textarea",
    { rows: 4, wrap: "off", spellcheck: "false", "aria-label": t("web.import.paste"), oninput },
    pasted,
  );
  const file = h("input", {
    type: "file",
    hidden: true,
    onchange: () => file.files[0] && read(file.files[0], file.files[0].name),
  });
  const template = () => download("soil.xlsx", "page/template").catch(complain);
  const dialog = h(
    "dialog",
    { class: "importer", "aria-label": t("web.import.title"), onclose: () => dialog.remove() },
    h(
      "div",
      { class: "stack" },
      h("div", {}, h("h2", {}, t("web.import.title")), h("span", { class: "muted" }, t("web.import.paste"))),
      text,
      h(
        "div",
        { class: "row" },
        h("button", { onclick: () => ((file.value = ""), file.click()) }, t("web.import.file")),
        h("button", { class: "quiet", onclick: template }, t("web.import.template")),
        file,
      ),
      preview,
      h("span", { class: "muted small" }, t("web.import.rest_stays")),
      h("div", { class: "row end" }, h("button", { onclick: () => dialog.close() }, t("web.cancel")), use),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  if (pasted) oninput();
}
