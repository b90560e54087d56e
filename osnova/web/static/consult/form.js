// The whole form, and the faults shown beside their fields.

import { fill, h, keepingFocus } from "../dom.js";
import { t } from "../i18n.js";
import { isBlank, isMapping, isUnanswered, lineage, valueAt } from "./draft.js";
import { faultSlot, field, foldedGrid, unfolded } from "./fields.js";
import { drawColumn, groundCard, turnTo } from "./ground.js";
import { editableTable } from "./table.js";

const LOADS = { n_kn: "N", m_knm: "M", h_kn: "H", count: "n", spacing_m: "a", length_m: "L" };
const COMMON = {
  site: [
    "landform",
    "groundwater_depth_m",
    "frost_depth_m",
    "city",
    "wetting",
    "seismic_intensity",
    "undermining",
    "karst",
    "slope",
    "neighbours",
    "ground_level_m",
    "planned_level_m",
  ],
  building: [
    "structure",
    "length_m",
    "width_m",
    "height_m",
    "basement_depth_m",
    "heated",
    "consequence_class",
    "storeys",
    "use",
    "grid",
    "existing",
  ],
  support: ["at", "section_m", "combinations", "n_uls_kn", "m_cross_knm", "uplift_kn", "trial"],
};
const FIRST_QUESTIONS = { site: ["city"], building: ["structure", "use", "storeys", "length_m", "width_m"] };
const OWN_CARDS = ["format", "site", "building", "supports"];

/** Where the schema takes any text for a variant, offer the catalogue's names. */
function withCatalogue(schema, catalogue) {
  const { adopt, exclude, supports } = schema.properties;
  const labels = { ...catalogue.variants, ...catalogue.treatments };
  exclude.items = { "x-kind": "word", "x-labels": labels };
  supports.items.properties.trial["x-keys"] = catalogue.variants;
  Object.assign(adopt.properties.variant, { "x-kind": "word", "x-labels": catalogue.variants });
  schema.properties.site.properties.city["x-list"] = "towns";
  delete supports.items.properties.count.default; // with no count, columns fill the plan
  return schema;
}

export function projectForm(plainSchema, catalogue) {
  const schema = withCatalogue(plainSchema, catalogue);
  const element = h("div", { class: "stack form" });
  const find = (attribute, name) => element.querySelector(`[${attribute}="${CSS.escape(name)}"]`);
  const nearest = (attribute, name) =>
    lineage(name)
      .map((part) => find(attribute, part))
      .find(Boolean);
  const card = (title, ...body) => h("section", { class: "card" }, h("h2", {}, title), body);
  const towns = h(
    "datalist",
    { id: "towns" },
    Object.values(catalogue.towns)
      .sort()
      .map((value) => h("option", { value })),
  );
  let problems = [];

  function part(key, skipped) {
    const [node, value] = [schema.properties[key], valueAt([key])];
    const body =
      isMapping(value) || isBlank(value)
        ? [foldedGrid(node, [key], COMMON[key], skipped), faultSlot([key])]
        : field(node, [key]);
    return card(node.title, body);
  }

  /** Until there are loads or layers, the form opens with what anyone knows of a building. */
  function firstQuestions() {
    const question = (key) => (name) => {
      const node = schema.properties[key].properties[name];
      return field({ ...node, title: t(`web.first.${name}`) }, [key, name], true);
    };
    const questions = Object.entries(FIRST_QUESTIONS).flatMap(([key, names]) => names.map(question(key)));
    return card(
      t("web.first.title"),
      h("div", { class: "fields first" }, questions),
      h("p", { class: "muted small" }, t("web.first.hint")),
    );
  }

  function draw() {
    const isSketch =
      !valueAt(["supports", 0]) || !(valueAt(["site", "layers", 0]) ?? valueAt(["site", "boreholes", 0]));
    const asked = isSketch ? FIRST_QUESTIONS : { site: [], building: [] };
    const { site, supports } = schema.properties;
    const loads = {
      kindKey: "kind",
      symbols: LOADS,
      common: COMMON.support,
      noun: "support",
      fresh: { kind: "column" },
    };
    keepingFocus(element, () =>
      fill(
        element,
        towns,
        isSketch && firstQuestions(),
        groundCard(site, draw),
        card(
          supports.title,
          editableTable(supports, ["supports"], loads),
          h("p", { class: "muted small" }, t(valueAt(["supports", 0]) ? "web.support.hint" : "web.support.none")),
        ),
        part("site", ["layers", "boreholes", ...asked.site]),
        part("building", asked.building),
        card(t("web.form.project"), foldedGrid(schema, [], ["name", "method", "adopt", "document"], OWN_CARDS)),
      ),
    );
    mark(problems);
  }

  function mark(found) {
    problems = found;
    for (const slot of element.querySelectorAll(".fault")) fill(slot);
    for (const input of element.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
    for (const { field: name, cause, message } of problems.filter((problem) => !isUnanswered(problem))) {
      const [input, slot] = [find("data-key", name), nearest("data-fault", name)];
      const title = input?.dataset.title;
      slot?.append(h("p", {}, title ? t("web.field.fault", { name: title, cause }) : message));
      if (title) input.ariaInvalid = true;
      if (title && slot) input.setAttribute("aria-describedby", slot.id);
    }
  }

  /** Bring a field into view, unfolding what holds it. */
  function reveal(name) {
    turnTo(name);
    draw();
    if (!find("data-key", name)) {
      for (const row of lineage(name).filter((holder) => holder.endsWith("]"))) unfolded.add(row);
      draw();
    }
    const inside = (holder) =>
      element.querySelector([".", "["].map((sign) => `[data-key^="${CSS.escape(holder + sign)}"]`).join());
    const input = lineage(name)
      .map((holder) => find("data-key", holder) ?? inside(holder))
      .find(Boolean);
    if (input?.closest("details")) input.closest("details").open = true;
    input?.focus({ preventScroll: true });
    input?.scrollIntoView({ block: "center" });
  }

  /** With the field's label in place of its key, where the field is on the page. */
  function worded({ field: name, cause, message }) {
    const input = find("data-key", name);
    const title = input?.dataset.title;
    if (!title) return message;
    const fault = isUnanswered({ field: name }) ? title : t("web.field.fault", { name: title, cause });
    return [input.closest("tbody")?.ariaLabel, fault].filter(Boolean).join(". ");
  }

  return { element, draw, mark, reveal, worded, drawColumn, focus: (name) => find("data-key", name)?.focus() };
}
