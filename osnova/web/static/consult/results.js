// The cards of a result, but for the ranking and the graph.

import { fill, h, picture } from "../dom.js";
import { t } from "../i18n.js";
import { badge, notice, source } from "../widgets.js";
import { meter } from "./ranking.js";

const MOST_URGENT = 3;
const MOST_SUPPORTS = 3;
const opened = new Set();

/** A fold that stays as the reader left it when the result changes. */
function fold(key, title, ...body) {
  const ontoggle = ({ target }) => (target.open ? opened.add(key) : opened.delete(key));
  return h(
    "details",
    { class: "fold", open: opened.has(key), ontoggle },
    h("summary", { "data-key": `fold/${key}` }, title),
    body,
  );
}

const cited = (reason) => h("p", {}, reason.text, " ", source(reason.source));
const bullets = (items) =>
  h(
    "ul",
    {},
    items.map((item) => h("li", {}, item)),
  );

const remark =
  (reveal, word) =>
  ({ text, field }) => [text, " ", field && h("button", { class: "link", onclick: () => reveal(field) }, t(word))];

export function headline(view) {
  const chosen = view.variants.find((variant) => variant.id === view.chosen);
  const isOpen = view.variants.some((variant) => variant.status === "undecided");
  if (chosen) return { status: "chosen", text: chosen.name };
  return isOpen
    ? { status: "undecided", text: t("screen.none_chosen") }
    : { status: "rejected", text: t("screen.none_feasible") };
}

const urgent = (view) => view.questions.filter((question) => question.decisive).slice(0, MOST_URGENT);

export function summaryCard(view, reveal) {
  const { status, text } = headline(view);
  const hazard = ({ name, facts, reasons }, index) =>
    fold(`hazard${index}`, name, reasons.map(cited), facts.length > 0 && bullets(facts));
  return h(
    "section",
    { class: `card verdict ${status}` },
    h("h2", {}, status === "chosen" && badge(status), text),
    h(
      "div",
      { class: "hazards" },
      h("span", { class: "muted" }, `${t("screen.hazards")}:`),
      view.hazards.length ? view.hazards.map(hazard) : t("screen.no_hazards"),
    ),
    urgent(view).length > 0 &&
      h(
        "div",
        { class: "urgent" },
        h("h3", {}, t("web.result.decisive")),
        bullets(urgent(view).map(remark(reveal, "web.result.answer"))),
      ),
  );
}

export function remarksCard(view, reveal) {
  const questions = view.questions.filter((question) => !urgent(view).includes(question));
  const counted = (key, title, items) => items.length > 0 && fold(key, `${title} (${items.length})`, bullets(items));
  const asked = questions.map(remark(reveal, "web.result.answer"));
  const parts = [
    asked.length > 0 && [h("h2", {}, t("screen.next")), bullets(asked.slice(0, MOST_URGENT))],
    counted("questions", t("web.result.more_questions"), asked.slice(MOST_URGENT)),
    counted("assumptions", t("web.result.assumptions"), view.assumptions.map(remark(reveal, "web.result.change"))),
    counted("notes", t("screen.notes"), view.notes.map(cited)),
  ].filter(Boolean);
  return parts.length > 0 && h("section", { class: "card remarks" }, parts);
}

function design({ supports, size, checks }) {
  const row = (check) =>
    h(
      "tr",
      {},
      h("td", {}, check.name),
      h("td", { class: "numeric" }, check.condition),
      h("td", { class: "numeric" }, meter(check)),
    );
  return [
    h("h3", {}, `${supports}: ${size}`),
    checks.length > 0 &&
      h("div", { class: "scroll" }, h("table", { class: "checks" }, h("tbody", {}, checks.map(row)))),
  ];
}

/** `flips()` asks the server what would turn the verdict. */
export function variantCard(view, variant, { flips, reveal }) {
  const turning = h("div", { "aria-live": "polite" });
  async function ask() {
    fill(turning, h("p", { class: "muted" }, t("web.status.working")));
    try {
      const found = await flips(variant.id);
      const lead = t(variant.excess == null ? "web.variant.would_pass" : "web.variant.would_fail");
      fill(turning, found.length ? [h("p", {}, lead), bullets(found)] : h("p", {}, t("web.variant.no_flips")));
    } catch (error) {
      fill(turning, notice("error", error.message));
    }
  }
  const reason = (entry) => {
    const line = cited(entry);
    if (entry.missing.length)
      line.append(" ", h("button", { class: "link", onclick: () => reveal(entry.missing[0]) }, t("web.result.answer")));
    return line;
  };
  const [first, rest] = [variant.designs.slice(0, MOST_SUPPORTS), variant.designs.slice(MOST_SUPPORTS)];
  const canFlip = ["chosen", "feasible", "rejected"].includes(variant.status);
  return h(
    "section",
    { class: "card detail" },
    h("div", { class: "card-head" }, h("h2", {}, variant.name), badge(variant.status)),
    variant.reasons.slice(0, 1).map(reason),
    variant.section && variant.excess == null && h("p", { class: "muted small" }, t("web.variant.attempt")),
    h("figure", {}, picture(variant.section ?? view.soil)),
    variant.borehole && h("p", {}, t("screen.governing_borehole", { name: variant.borehole })),
    first.map(design),
    rest.length > 0 && fold("supports", `${t("web.variant.more_supports")} (${rest.length})`, rest.map(design)),
    variant.reasons.slice(1).map(reason),
    variant.measures.length > 0 && [h("h3", {}, t("screen.measures")), bullets(variant.measures)],
    variant.conflicts.map((text) => notice("warning", text)),
    variant.execution.length > 0 &&
      fold(
        "execution",
        t("web.variant.execution"),
        variant.execution.map((text) => h("p", {}, text)),
      ),
    h(
      "div",
      { class: "row" },
      h("button", { onclick: () => document.getElementById("graph").scrollIntoView() }, t("web.variant.chain")),
      canFlip && h("button", { onclick: ask }, t("web.variant.flips")),
    ),
    turning,
  );
}
