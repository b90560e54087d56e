// The panel that sets variants side by side.

import { fill, h, keepingFocus, picture } from "../dom.js";
import { t } from "../i18n.js";
import { badge, bullets, later, variantChooser } from "../widgets.js";
import { excess, measured } from "./ranking.js";

function table(view, details) {
  const rows = details.map(({ id }) => view.variants.find((variant) => variant.id === id));
  const line = (title, cells, kind) =>
    cells.some(Boolean) &&
    h(
      "tr",
      { class: kind },
      h("th", { scope: "row" }, title),
      cells.map((cell) => h("td", {}, cell || "–")),
    );
  const amount = (measure) =>
    line(
      t(`web.rank.${measure}_unit`, { unit: view.cost_unit }),
      rows.map((row) => {
        const against =
          measure === view.rank_by && row.status !== "chosen" && row.excess != null && ` (${excess(row)})`;
        return row.excess != null && [measured(row, measure), against];
      }),
    );
  const checksOf = ({ designs }) => designs.flatMap(({ checks }) => checks).filter(({ fitted }) => !fitted);
  const names = new Map(details.flatMap(checksOf).map(({ id, name }) => [id, name]));
  const worst = (id) => (detail) => {
    const [check] = checksOf(detail)
      .filter((each) => each.id === id)
      .sort((a, b) => b.ratio - a.ratio);
    return check && h("span", { class: check.passed ? null : "failed" }, check.condition);
  };
  const sizes = ({ designs }) =>
    bullets(designs.map(({ supports, size }) => (designs.length > 1 ? `${supports}: ${size}` : size)));
  return h(
    "table",
    {},
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        h("td"),
        rows.map(({ name, status }) => h("th", {}, badge(status), h("div", {}, name))),
      ),
    ),
    h(
      "tbody",
      {},
      line(
        t("web.compare.sketch"),
        details.map(({ sketch }) => sketch && picture(sketch)),
      ),
      line(t("web.compare.size"), details.map(sizes)),
      ["cost", "concrete", "energy"].map(amount),
      line(
        t("web.compare.reason"),
        details.map(({ reasons }) => reasons[0].text),
      ),
      [...names].map(([id, name]) => line(name, details.map(worst(id)))),
      line(
        t("web.variant.measures"),
        details.map(({ measures }) => bullets(measures)),
      ),
    ),
  );
}

export function comparePanel() {
  const element = h("section", { class: "card result compare" });
  let picked = [];

  function show(view) {
    const ranked = view.variants.map(({ id }) => id);
    const count = matchMedia("(width <= 640px)").matches ? 2 : 3;
    const wanted = [picked[0] ?? ranked[0], ...picked.slice(1), ...ranked];
    const ids = [...new Set(wanted.filter((id) => ranked.includes(id)))].slice(0, count);
    const chooser = (id, index) =>
      variantChooser(view.variants, id, (other) => ((picked = ids.with(index, other)), show(view)), {
        label: t("web.compare.column", { number: index + 1 }),
      });
    const details = Promise.all(ids.map((id) => view.ask("variant", id)));
    keepingFocus(element, () =>
      fill(
        element,
        h("div", { class: "choosers" }, ids.map(chooser)),
        later(details, (found) => table(view, found)),
      ),
    );
  }
  return { element, show, pick: (id) => (picked = [null, id, ...picked.slice(1)]), forget: () => (picked = []) };
}
