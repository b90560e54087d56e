// Advice while the ground or the loads are not known: what to plan for, the scenarios, and the estimated loads.

import { h } from "../dom.js";
import { number, t, unit } from "../i18n.js";
import { bullets, cited, fold } from "../widgets.js";
import { reshape } from "./draft.js";

function scenario({ id, name, text, ground, times_cheapest: times }) {
  const title = [
    h("b", {}, name),
    times && h("span", { class: "numeric muted" }, ` ×${number(times)}`),
    h("div", {}, text),
  ];
  return fold(`scenario/${id}`, title, h("p", { class: "muted" }, ground));
}

/** For the head of the result. */
export const outlook = ({ advice, scenarios, suspected, caution }) => [
  advice.map((text) => h("p", {}, text)),
  suspected.length > 0 &&
    fold(
      "suspected",
      `${t("web.sketch.suspected")}: ${suspected.map(({ name }) => name).join("; ")}`,
      suspected.map(cited),
    ),
  scenarios.length > 0 && [
    h("div", { class: "scenarios" }, h("h3", {}, t("web.sketch.scenarios")), scenarios.map(scenario)),
    h("p", { class: "muted small" }, caution),
  ],
];

export function loadsCard({ takedown, estimated_supports: supports }) {
  if (!takedown) return null;
  const item = ({ name, unit_load: load, unit: code, times, kn }) =>
    t("web.sketch.item", { name, load, unit: unit(code), times, kn });
  const support = ({ name, text, items }) => fold(`load/${name}`, text, bullets(items.map(item)));
  const use = () => reshape(["supports"], supports);
  return h(
    "section",
    { class: "card loads" },
    h("h2", {}, t("web.sketch.loads")),
    h("p", {}, takedown.text),
    takedown.supports.map(support),
    h("p", {}, h("button", { onclick: use }, t("web.sketch.use_loads"))),
  );
}
