// The head of a result: the choice with its size, drawing and conditions; and the remarks at its foot.

import { h, picture } from "../dom.js";
import { t } from "../i18n.js";
import { badge, bullets, cited, fold, notice } from "../widgets.js";
import { reshape } from "./draft.js";
import { outlook } from "./scenarios.js";

const [MOST_URGENT, MOST_SIZES, MOST_CONDITIONS] = [3, 2, 2];

const remark =
  (reveal, word) =>
  ({ text, field }) => [text, " ", field && h("button", { class: "link", onclick: () => reveal(field) }, t(word))];

export function headline(view) {
  if (view.chosen) return { status: "chosen", text: view.chosen.name };
  if (view.sketch.leaning)
    return { status: "undecided", text: t("web.sketch.leaning", { name: view.sketch.leaning_name }) };
  const status =
    !view.variants.length || view.variants.some((variant) => variant.status === "undecided") ? "undecided" : "rejected";
  return { status, text: t(`web.result.all_${status}`) };
}

const urgent = (view) => view.questions.filter((question) => question.decisive).slice(0, MOST_URGENT);

/** The first few, and the rest in a fold. */
const some = (key, items, most) => [
  bullets(items.slice(0, most)),
  items.length > most && fold(key, t("web.result.more", { count: items.length - most }), bullets(items.slice(most))),
];

function choice({ designs, conditions, measures, sketch }, view) {
  const size = (design) => [designs.length > 1 && h("span", { class: "muted" }, `${design.supports}: `), design.size];
  const cost = { value: view.variants[0].amount.cost, unit: view.cost_unit };
  const terms = conditions.map(({ text }) => text);
  return h(
    "div",
    { class: "choice-made" },
    h(
      "div",
      { class: "sizes" },
      some("sizes", designs.map(size), MOST_SIZES),
      h("p", { class: "muted" }, t(view.indicative ? "web.result.indicative_cost" : "web.result.cost", cost)),
    ),
    h("figure", {}, picture(sketch)),
    h(
      "div",
      { class: "terms" },
      terms.length > 0 && [h("h3", {}, t("web.variant.conditions")), some("conditions", terms, MOST_CONDITIONS)],
      measures.length > 0 && fold("measures", `${t("web.variant.measures")} (${measures.length})`, bullets(measures)),
    ),
  );
}

function adopted({ project, variants }) {
  const variant = variants.find(({ id }) => id === project.adopt?.variant);
  const drop = h("button", { class: "link", onclick: () => reshape(["adopt"], undefined) }, t("web.adopt.drop"));
  const isFeasible = variant?.excess != null;
  const text = variant && t(isFeasible ? "web.adopt.standing" : "web.adopt.fallen", { name: variant.name });
  return variant && notice(isFeasible ? "info" : "warning", h("span", {}, text, " ", drop));
}

export function answerCard(view, { reveal, open }) {
  const { status, text } = headline(view);
  const hazard = ({ name, facts, reasons }, index) => fold(`hazard${index}`, name, reasons.map(cited), bullets(facts));
  const hazards = view.hazards.length
    ? view.hazards.map(hazard)
    : !view.sketch.suspected.length && h("span", { class: "muted" }, t("web.result.no_hazards"));
  const why = h("button", { class: "link", onclick: () => open("why", null) }, t("web.result.why"));
  return h(
    "section",
    { class: `card verdict ${status}` },
    h("h2", {}, status === "chosen" && badge(status), text),
    view.path.length > 0 && h("div", { class: "hazards" }, hazards, why),
    view.chosen && choice(view.chosen, view),
    outlook(view.sketch),
    adopted(view),
    view.chosen?.warnings.map((text) => notice("warning", text)),
    view.near_rival && notice("warning", view.near_rival),
    urgent(view).length > 0 &&
      h(
        "div",
        { class: "urgent" },
        h("h3", {}, t("web.result.decisive")),
        bullets(urgent(view).map(remark(reveal, "web.result.answer"))),
      ),
  );
}

export const welcomeCard = (showExample) =>
  h(
    "section",
    { class: "card welcome" },
    h("h2", {}, t("web.welcome.title")),
    h("p", {}, t("web.welcome.text")),
    h("button", { onclick: showExample }, t("web.welcome.example")),
  );

export function remarksCard(view, reveal) {
  const questions = view.questions.filter((question) => !urgent(view).includes(question));
  const counted = (key, items) =>
    items.length > 0 && fold(key, `${t(`web.result.${key}`)} (${items.length})`, bullets(items));
  const parts = [
    counted("questions", questions.map(remark(reveal, "web.result.answer"))),
    counted("assumptions", view.assumptions.map(remark(reveal, "web.result.change"))),
    view.absences.length > 0 && fold("absences", t("web.result.absences"), bullets(view.absences)),
    counted("notes", view.notes.map(cited)),
  ].filter(Boolean);
  return parts.length > 0 && h("section", { class: "card remarks" }, parts);
}
