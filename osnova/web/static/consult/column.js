// The soil column beside the layer table. It is drawn from the typed thicknesses, with no wait for the server.

import { s } from "../dom.js";
import { number, t } from "../i18n.js";

const [LEFT, RIGHT, TOP, HEIGHT, LABEL_PX] = [31, 63, 8, 250, 12];
const SAND = ["#f7ecc6", "M2 2h.5M6 6h.5"];
const SOILS = {
  topsoil: ["#cfc6b0", "M2 1v3M6 5v3"],
  fill: ["#e2dedb", "M0 0l8 8M0 8l8-8"],
  rock: ["#d5d8dd", "M0 .5h8M0 4.5h8M2 0v4M6 4v4"],
  coarse: ["#ebe2cc", "M2 6l2-3 2 3z"],
  sandy_loam: ["#f1e2c4", "M1 7l4-4M7 7h.1"],
  loam: ["#ead5b7", "M0 8l8-8"],
  clay: ["#dcc0ad", "M0 2h8M0 6h8"],
  peat: ["#bfae98", "M1 4h5M3 1v3"],
  mud: ["#c9cfc4", "M0 4q2-3 4 0t4 0"],
  sapropel: ["#bcc4ae", "M0 4q2-3 4 0t4 0"],
};

const metres = (value) => (/^\d{1,3}([.,]\d*)?$/.test(value) ? Number(String(value).replace(",", ".")) : NaN);

export function soilColumn(layers, waterDepth) {
  const known = [];
  for (const layer of layers) {
    const top = known.at(-1)?.bottom ?? 0;
    if (!(metres(layer?.thickness_m) > 0)) break; // the depths below it are unknown
    known.push({ top, bottom: top + metres(layer.thickness_m), soil: String(layer.soil), name: layer.name });
  }
  const total = known.at(-1)?.bottom ?? 1;
  const y = (depth) => TOP + (depth / total) * HEIGHT;
  let lastLabel = -Infinity;

  function label(depth) {
    if (depth < total && (y(depth) - lastLabel < LABEL_PX || y(total) - y(depth) < LABEL_PX)) return null;
    lastLabel = y(depth);
    return s("text", { x: LEFT - 4, y: y(depth) + 4, "text-anchor": "end" }, number(depth));
  }

  function stratum({ top, bottom, soil, name }, index) {
    const [colour, hatch] = Object.hasOwn(SOILS, soil) ? SOILS[soil] : soil.endsWith("_sand") ? SAND : ["#fff", ""];
    const box = { x: LEFT, y: y(top), width: RIGHT - LEFT, height: y(bottom) - y(top) };
    const tile = { id: `soil-${index}`, width: 8, height: 8, patternUnits: "userSpaceOnUse" };
    return [
      s("pattern", tile, s("path", { d: hatch, class: "hatch" })),
      s("rect", { ...box, fill: colour }),
      s("rect", { ...box, fill: `url(#soil-${index})`, class: "stratum" }, s("title", {}, String(name ?? index + 1))),
      label(bottom),
    ];
  }

  const water = metres(waterDepth);
  return s(
    "svg",
    { viewBox: `0 0 ${RIGHT + 1} ${HEIGHT + 2 * TOP}`, role: "img", "aria-label": t("web.layer.column") },
    s("rect", { x: LEFT, y: TOP, width: RIGHT - LEFT, height: HEIGHT, fill: "none", class: "stratum" }),
    label(0),
    known.map(stratum),
    known.length > 0 &&
      water <= total &&
      s("path", { d: `M${LEFT} ${y(water)}H${RIGHT}m-11 0l-4-6h8z`, class: "water" }),
  );
}
