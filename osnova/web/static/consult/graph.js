// The decision graph: the selected variant's chain lit up, among sketches of its rivals' chains.

import { fill, h, keepingFocus, s } from "../dom.js";
import { t } from "../i18n.js";
import { panZoom } from "../panzoom.js";
import { MARKS, badge, source, working } from "../widgets.js";
import { assemble, curve, routed, stacked } from "./layout.js";

const [TALLEST_PX, MARGIN_PX, LEGIBLE] = [900, 24, 0.68];
const COLUMNS = ["data", "conditions", "calculations", "rules", "variants"];

function explanation({ detail, owner, column }) {
  const section = (key, items) => items?.length > 0 && [h("h4", {}, t(key)), items];
  const list = (items) =>
    items?.length > 0 && [
      h(
        "ul",
        {},
        items.map((item) => h("li", {}, item)),
      ),
    ];
  const rule = ({ rule: id, text, source: cited }) =>
    h(
      "p",
      {},
      text,
      " ",
      source(cited),
      " ",
      h("a", { class: "small", href: `#rules/${id}` }, t("web.graph.open_rule")),
    );
  const check = ({ text, status }) => h("p", {}, h("b", { class: status }, MARKS[status]), " ", text);
  const rules = detail.rules?.map(rule);
  return [
    h("h3", {}, column === 3 ? t("web.graph.rule") : detail.title),
    column > 1 && h("p", { class: "muted small" }, t("web.graph.for", { name: owner.name })),
    detail.source && h("p", {}, source(detail.source)),
    detail.checks?.map(check),
    column === 2 ? section("web.graph.demanded", rules) : rules,
    section("screen.measures", list(detail.measures)),
    section("graph.facts", list(detail.facts)),
    section("web.graph.working", detail.workings?.map(working)),
    detail.more > 0 && h("p", { class: "muted" }, t("web.graph.more", { count: detail.more })),
  ];
}

export function decisionGraph(select) {
  const frame = panZoom(t("web.graph.title"), { legible: LEGIBLE });
  const aside = h("aside", { "aria-live": "polite", tabindex: 0 });
  const head = h(
    "div",
    { class: "card-head" },
    h("h2", {}, t("web.graph.title")),
    h("span", { class: "muted small" }, t("web.graph.hint")),
  );
  const element = h(
    "section",
    { class: "card graph", id: "graph" },
    head,
    h("div", { class: "explorer" }, frame.element, aside),
  );
  let inspected = null;

  function draw(view, selected) {
    const { places, routes } = routed(assemble(view, selected));
    const buttons = new Map(places.map((place) => [place.id, place.isGap ? h("div") : button(place)]));

    function inspect(box) {
      inspected = box?.id;
      for (const [id, other] of buttons) other.classList.toggle("inspected", id === inspected);
      const verdict = () => [
        h("h3", {}, selected.name, " ", badge(selected.status)),
        selected.reasons.map((reason) => h("p", {}, reason.text, " ", source(reason.source))),
      ];
      fill(aside, box ? explanation(box) : verdict()).scrollTop = 0;
    }

    function button(box) {
      const status = box.variant?.status ?? box.detail.status;
      const onclick = () => {
        if (!box.variant) return inspect(box);
        inspected = null;
        select(box.variant.id);
      };
      const mark =
        status &&
        (box.lit || box.column > 2) &&
        h("b", { class: status, role: "img", "aria-label": t(`status.${status}`) }, MARKS[status]);
      const kind = `box ${COLUMNS[box.column]} ${box.variant?.status ?? ""} ${box.lit ? "lit" : ""}`;
      return h(
        "button",
        { class: kind, "data-key": box.id, "aria-pressed": box.variant && box.lit, onclick },
        mark,
        h("span", {}, box.variant?.name ?? box.detail.title),
      );
    }

    const lane = (members, column) => {
      const body = h(
        "div",
        {},
        members.map(({ id }) => buttons.get(id)),
      );
      return (
        members.length > 0 &&
        h("div", { class: `lane ${COLUMNS[column]}` }, h("h4", {}, t(`web.graph.${COLUMNS[column]}`)), body)
      );
    };
    const lines = s("svg", { "aria-hidden": true });
    const lanes = h("div", { class: "lanes" }, lines, stacked(places, routes).map(lane));
    keepingFocus(element, () => frame.show(lanes, { keepView: true }));
    const scale = Math.max(LEGIBLE, Math.min(1, frame.element.clientWidth / lanes.offsetWidth));
    frame.element.style.height = `${Math.min(TALLEST_PX, lanes.offsetHeight * scale + MARGIN_PX)}px`;
    const line = ({ stops, lit }) =>
      s("path", { class: lit ? "lit" : null, d: curve(stops.map((id) => buttons.get(id))) });
    fill(lines, routes.reverse().map(line));
    inspect(places.find((box) => box.id === inspected));
  }

  return { element, draw };
}
