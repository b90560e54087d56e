// The form of an exercise, and its marks.

import { h } from "../dom.js";
import { t } from "../i18n.js";
import { pathGraph } from "../path.js";
import { maths, ruleLink, source, working } from "../widgets.js";
import { choice } from "./blocks.js";

const CREDITS = { 1: ["right", "✓"], 0.5: ["half", "½"], 0: ["wrong", "✕"] };
const NUMBER = "\\s*[0-9]+([.,][0-9]*)?\\s*";

const tick = (type, name, value, checked, text) =>
  h("label", { class: "tick" }, h("input", { type, name, value, checked }), text);

export const NO_ANSWERS = { hazards: {} };

export function answersOf(form) {
  const data = new FormData(form);
  const typed = data.get("number") ?? "";
  return {
    hazards: Object.fromEntries(data.getAll("hazard").map((id) => [id, data.get(`class:${id}`) || null])),
    number: new RegExp(`^${NUMBER}$`).test(typed) ? Number(typed.replace(",", ".")) : null,
    choice: data.get("choice"),
    reason: data.get("reason"),
  };
}

export function questions({ asks, choices, classes, number_label: label }, answers, isTopicTold) {
  const hazard = ([id, name]) =>
    h(
      "div",
      { class: "hazard" },
      tick("checkbox", "hazard", id, id in answers.hazards, name),
      Object.keys(classes[id]).length > 0 &&
        choice({ "": t("teach.exercise.class"), ...classes[id] }, answers.hazards[id], {
          name: `class:${id}`,
          "aria-label": t("teach.mark.class", { name }),
        }),
    );
  const oneOf = (part) =>
    Object.entries(choices[part]).map(([id, name]) => tick("radio", part, id, answers[part] === id, name));
  const value = answers.number?.toLocaleString(document.documentElement.lang, {
    useGrouping: false,
    maximumFractionDigits: 9,
  });
  const controls = {
    hazards: () => Object.entries(choices.hazards).map(hazard),
    number: () =>
      h(
        "label",
        { class: "row" },
        h("span", { class: "formula" }, maths(label)),
        h("input", { name: "number", inputmode: "decimal", pattern: NUMBER, autocomplete: "off", value }),
      ),
    choice: oneOf,
    reason: oneOf,
  };
  return Object.entries(asks).map(([part, text], index) => {
    const body = [
      h("p", { class: "muted" }, maths(text)),
      h("div", { class: `options ${part}` }, controls[part](part)),
    ];
    const isHint = part === "number" && !isTopicTold && answers.number == null; // it may name the condition
    const title = h("legend", {}, h("h2", {}, `${index + 1}. ${t(`teach.part.${part}`)}`));
    return h(
      "fieldset",
      {},
      title,
      isHint ? h("details", {}, h("summary", {}, t("teach.exercise.after_first")), body) : body,
    );
  });
}

/** A mistake is open; the reasons for a right answer are a click away. `follow(step, variant)` opens the replay. */
export function marks({ summary: [score, parting], marks: all, left_at: leftAt, working: worked }, follow) {
  const argument = ({ text, source: cited, rule }) =>
    h("p", {}, text, " ", cited && source(cited), " ", rule && ruleLink(rule, t("teach.open_rule")));
  function mark({ part, name, expected, given, credit, step, arguments: reasons }) {
    const [kind, sign] = CREDITS[credit];
    const differs = given !== expected;
    return h(
      "details",
      { class: `mark ${kind}`, open: credit < 1 || (differs && part === "choice") },
      h(
        "summary",
        {},
        h("b", { class: "sign", role: "img", "aria-label": t(`teach.mark.${kind}`) }, sign),
        " ",
        h("strong", {}, `${name}: `),
        given,
      ),
      differs && h("p", {}, t("teach.mark.instead", { expected: expected.replace(/\.$/, "") })),
      part === "number" ? working(worked) : reasons.map(argument),
      h(
        "p",
        {},
        h("button", { class: "link small", onclick: () => follow(step) }, t("teach.exercise.follow", { step })),
      ),
    );
  }
  const left =
    leftAt && pathGraph([{ ...leftAt.step, after: [] }], (variant) => follow(leftAt.number, variant), leftAt.number);
  return [
    h("h2", { tabindex: -1 }, score),
    h("div", { class: "parting" }, h("p", {}, parting), left?.element),
    h("div", {}, all.map(mark)),
  ];
}
