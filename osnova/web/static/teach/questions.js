// The form of an exercise, and its marks.

import { h } from "../dom.js";
import { t } from "../i18n.js";
import { notice, ruleLink, source } from "../widgets.js";
import { choice } from "./blocks.js";

const PARTS = ["hazards", "calculations", "verdicts"];
const VERDICTS = ["feasible", "rejected", "undecided"];

const partTitle = (part) => `${PARTS.indexOf(part) + 1}. ${t(`teach.part.${part}`)}`;
const tick = (type, name, value, checked, text) => h("label", { class: "tick" }, h("input", { type, name, value, checked }), text);

export const NO_ANSWERS = { hazards: {}, calculations: [], verdicts: {} };

export function answersOf(form) {
  const data = new FormData(form);
  return {
    hazards: Object.fromEntries(data.getAll("hazard").map((id) => [id, data.get(`class:${id}`) || null])),
    calculations: data.getAll("calculation"),
    verdicts: Object.fromEntries([...data].filter(([name]) => name.startsWith("verdict:")).map(([name, value]) => [name.split(":")[1], value])),
  };
}

export function questions({ choices, classes }, answers) {
  const hazard = ([id, name]) =>
    h(
      "div",
      { class: "hazard" },
      tick("checkbox", "hazard", id, id in answers.hazards, name),
      Object.keys(classes[id]).length > 0 &&
        choice({ "": t("teach.exercise.class"), ...classes[id] }, answers.hazards[id], { name: `class:${id}`, "aria-label": t("teach.mark.class", { name }) }),
    );
  const calculation = ([id, name]) => tick("checkbox", "calculation", id, answers.calculations.includes(id), name);
  const verdict = ([id, name]) =>
    h(
      "div",
      { class: "verdict", role: "radiogroup", "aria-label": name },
      h("div", {}, name),
      h("div", { class: "row" }, VERDICTS.map((status) => tick("radio", `verdict:${id}`, status, answers.verdicts[id] === status, t(`status.${status}`)))),
    );
  const rows = { hazards: hazard, calculations: calculation, verdicts: verdict };
  return PARTS.map((part) =>
    h(
      "fieldset",
      {},
      h("legend", {}, h("h2", {}, partTitle(part))),
      h("p", { class: "muted" }, t(`teach.ask.${part}`)),
      h("div", { class: `options ${part}` }, Object.entries(choices[part]).map(rows[part])),
    ),
  );
}

/** A mistake is open; the reasons for a right answer are a click away. `follow(variant)` opens the steps. */
export function marks({ summary, marks: all }, follow) {
  const argument = ({ text, source: cited, rule }) => h("p", {}, text, " ", cited && source(cited), " ", rule && ruleLink(rule, t("teach.open_rule")));
  const mark = ({ part, id, name, expected, given, correct, follows, arguments: reasons }) =>
    h(
      "details",
      { class: `mark ${correct ? "right" : "wrong"}`, open: !correct },
      h(
        "summary",
        {},
        h("b", { class: "sign", role: "img", "aria-label": t(correct ? "teach.mark.right" : "teach.mark.wrong") }, correct ? "✓" : "✕"),
        " ",
        correct ? `${name}: ${expected}` : h("strong", {}, name),
      ),
      !correct && h("p", {}, t("teach.mark.instead", { given, expected }), " ", follows && t("teach.mark.follows", { name: follows })),
      reasons.map(argument),
      part === "verdicts" && h("p", {}, h("button", { class: "link small", onclick: () => follow(id) }, t("teach.exercise.follow"))),
    );
  const [score, parting, chosen] = summary;
  return [
    h("h2", { tabindex: -1 }, score),
    notice(all.every(({ correct }) => correct) ? "info" : "warning", parting),
    PARTS.map((part) => h("section", {}, h("h3", {}, partTitle(part)), all.filter((each) => each.part === part).map(mark))),
    h("p", {}, chosen),
  ];
}
