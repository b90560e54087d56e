// The plan of the supports, each coloured by its settlement and labelled with it where there is room.

import { h, s } from "../dom.js";
import { lang, number, t } from "../i18n.js";

const [MARGIN_PX, TALLEST_PX, LABEL_PX] = [28, 380, [28, 13]];
const SAME_CM = 0.05;

const centimetres = (value) => value.toLocaleString(lang, { minimumFractionDigits: 1, maximumFractionDigits: 1 });

export function settlementPlan(spots, width) {
  const ends = (axis) =>
    spots.flatMap((spot) => [-1, 1].map((way) => [spot.x_m, spot.y_m][axis] + way * spot.reach_m[axis]));
  const [[left, right], [low, high]] = [0, 1].map((axis) => [Math.min(...ends(axis)), Math.max(...ends(axis))]);
  const scale = Math.min((width - 2 * MARGIN_PX) / (right - left || 1), TALLEST_PX / (high - low || 1), 40);
  const height = (high - low) * scale + 2 * MARGIN_PX + 8;
  const at = (x, y) => [width / 2 + (x - (left + right) / 2) * scale, MARGIN_PX + (high - y) * scale];
  const ranked = spots.toSorted((a, b) => b.settlement_cm - a.settlement_cm);
  const [most, least] = [ranked[0], ranked.at(-1)];
  const range = most.settlement_cm - least.settlement_cm;
  const colour = (spot) =>
    `hsl(208 62% ${range < SAME_CM ? 50 : 74 - (50 * (spot.settlement_cm - least.settlement_cm)) / range}%)`;

  function mark(spot) {
    const {
      x_m: x,
      y_m: y,
      reach_m: [dx, dy],
      support,
    } = spot;
    const title = s("title", {}, t("web.plan.spot", { support, x, y, value: centimetres(spot.settlement_cm) }));
    const [px, py] = at(x, y);
    return dx || dy
      ? s("path", { d: `M${at(x - dx, y - dy)}L${at(x + dx, y + dy)}`, stroke: colour(spot), "stroke-width": 7 }, title)
      : s("rect", { x: px - 6, y: py - 6, width: 12, height: 12, fill: colour(spot) }, title);
  }

  const taken = [];
  function label(spot) {
    const isUpright = Math.abs(spot.reach_m[1]) > Math.abs(spot.reach_m[0]);
    const [across, down] = at(spot.x_m, spot.y_m);
    const [x, y] = isUpright ? [across + 16, down + 4] : [across, down - 9];
    if (taken.some(([u, v]) => Math.abs(u - x) < LABEL_PX[0] && Math.abs(v - y) < LABEL_PX[1])) return null;
    taken.push([x, y]);
    const place = { x, y, "text-anchor": "middle" };
    return s("text", { ...place, class: spot === most ? "most" : null }, centimetres(spot.settlement_cm));
  }

  const size = t("web.plan.size", { length: number(right - left), width: number(high - low) });
  const caption = t("web.plan.range", {
    least: centimetres(least.settlement_cm),
    most: centimetres(most.settlement_cm),
    support: most.support,
  });
  return h(
    "figure",
    { class: "plan" },
    h(
      "figcaption",
      {},
      h("h3", {}, t("web.plan.title")),
      h("p", { class: "muted" }, caption, " ", spots.length > 1 && size),
    ),
    s(
      "svg",
      { width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": caption },
      spots.map(mark),
      [most, least, ...ranked].map(label),
    ),
  );
}
