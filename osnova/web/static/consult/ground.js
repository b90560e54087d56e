// The card of the ground: the layers of the site or of one borehole, beside their column.

import { fill, h } from "../dom.js";
import { t } from "../i18n.js";
import { soilColumn } from "./column.js";
import { select } from "./controls.js";
import { isBlank, isMapping, reshape, valueAt } from "./draft.js";
import { action, faultSlot, field, grid, keysOf } from "./fields.js";
import { importNotes, openImporter } from "./importer.js";
import { editableTable } from "./table.js";

const SYMBOLS = { thickness_m: "h", gamma_kn_m3: "γ", gamma_s_kn_m3: "γ_s", w: "w", w_l: "w_L", w_p: "w_P" };
const INDICES = { void_ratio: "e", liquidity_index: "I_L" };
const STRENGTH = { phi_deg: "φ", c_kpa: "c", e_mpa: "E" };
const COMMON = ["origin", "void_ratio", "liquidity_index", "saturated", "collapse", "swelling"];
const BOREHOLES = ["site", "boreholes"];
const column = h("div", { class: "column" });
let shown = 0;

const listAt = (path) => (Array.isArray(valueAt(path)) ? valueAt(path) : []);
const owner = () => (listAt(BOREHOLES).length ? [...BOREHOLES, shown] : ["site"]);

/** Turn to the borehole that a field belongs to. */
export function turnTo(name) {
  shown = Number(/^site\.boreholes\[(\d+)]/.exec(name)?.[1] ?? shown);
}

export function drawColumn() {
  const water = valueAt([...owner(), "groundwater_depth_m"]) ?? valueAt(["site", "groundwater_depth_m"]);
  fill(column, soilColumn(listAt([...owner(), "layers"]), water));
}

/** The site's own layers become its first borehole, and a new one starts as a copy of the one shown. */
function addBorehole() {
  const { layers, ...site } = valueAt(["site"]) ?? {};
  const boreholes = listAt(BOREHOLES).length ? listAt(BOREHOLES) : [{ layers }];
  const copy = { layers: structuredClone(valueAt([...owner(), "layers"])) };
  shown = boreholes.length;
  reshape(["site"], { ...site, boreholes: [...boreholes, copy] });
}

function removeBorehole() {
  const rest = listAt(BOREHOLES).filter((_, index) => index !== shown);
  reshape(BOREHOLES, rest.length ? rest : undefined);
}

function boreholeBar(node, redraw) {
  const name = (borehole, index) => [
    index,
    String(borehole?.name ?? t("web.borehole.numbered", { number: index + 1 })),
  ];
  const attributes = { "data-key": "site.boreholes", "aria-label": node.title, "data-title": node.title };
  const chooser = select(attributes, listAt(BOREHOLES).map(name), shown, (index) => {
    shown = index;
    redraw();
  });
  return h(
    "div",
    { class: "nested" },
    h("div", { class: "row" }, chooser, action("borehole/remove", t("web.borehole.remove"), removeBorehole)),
    grid(node.items, owner(), keysOf(node.items, owner(), ["layers"])),
    faultSlot(BOREHOLES),
  );
}

/** Cells copied from a spreadsheet and pasted into the table go to the importer. */
function onpaste(event, layer) {
  const text = event.clipboardData.getData("text");
  if (!/\t/.test(text) || !/\n/.test(text.trim())) return;
  event.preventDefault();
  openImporter(text, layer);
}

export function groundCard(site, redraw) {
  shown = Math.max(0, Math.min(shown, listAt(BOREHOLES).length - 1));
  const path = [...owner(), "layers"];
  const used = Object.entries(INDICES).filter(([key]) =>
    listAt(path).some((layer) => isMapping(layer) && !isBlank(layer[key])),
  );
  const symbols = { ...SYMBOLS, ...Object.fromEntries(used), ...STRENGTH };
  const table = (where) =>
    editableTable(site.properties.layers, where, {
      kindKey: "soil",
      symbols,
      common: COMMON,
      noun: "layer",
      fresh: {},
    });
  const isSurveyed = owner().length > 1;
  const isUnreadable = !isSurveyed && !isBlank(valueAt(BOREHOLES));
  drawColumn();
  return h(
    "section",
    { class: "card" },
    h(
      "div",
      { class: "card-head" },
      h("h2", {}, t("web.layer.title")),
      listAt(path).length > 0 && action("borehole/add", t("web.borehole.add"), addBorehole),
      h(
        "button",
        { "data-key": "import", onclick: () => openImporter("", site.properties.layers.items) },
        t("web.import.open"),
      ),
    ),
    importNotes(),
    isSurveyed && boreholeBar(site.properties.boreholes, redraw),
    isUnreadable && field({ ...site.properties.boreholes, "x-kind": "any" }, BOREHOLES),
    h(
      "div",
      {
        class: listAt(path).length ? "ground" : null,
        onpaste: (event) => onpaste(event, site.properties.layers.items),
      },
      listAt(path).length > 0 && column,
      table(path),
    ),
    isSurveyed && !isBlank(valueAt(["site", "layers"])) && table(["site", "layers"]),
    h("p", { class: "muted small" }, t(listAt(path).length ? "web.layer.hint" : "web.layer.none")),
  );
}
