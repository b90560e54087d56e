// The decision graph: the selected variant's chain lit up, among sketches of its rivals' chains.

import { fill, h, keepingFocus, s } from "../dom.js";
import { t } from "../i18n.js";
import { panZoom } from "../panzoom.js";
import { MARKS, badge, source, working } from "../widgets.js";

const COLUMNS = ["data", "conditions", "calculations", "rules", "variants"];
const RIVALS = { chosen: 1, feasible: 2, undecided: 1, rejected: 3 };

/** The best variants, and one for each of the first reasons to fall. */
function shownVariants(view, selected) {
  const heads = new Set(view.groups.map(([first]) => first));
  const standing = view.variants.filter((variant) => variant.excess != null || heads.has(variant.id));
  const rivals = Object.entries(RIVALS).flatMap(([status, most]) => standing.filter((variant) => variant.status === status).slice(0, most));
  return view.variants.filter((variant) => rivals.includes(variant) || variant === selected);
}

function assemble(view, selected) {
  const [boxes, arrows] = [new Map(), new Map()];
  const variants = shownVariants(view, selected);
  for (const variant of variants) boxes.set(`variant:${variant.id}`, { id: `variant:${variant.id}`, column: 4, variant, lit: variant === selected });
  for (const variant of [selected, ...variants.filter((other) => other !== selected)]) {
    const lit = variant === selected;
    const own = variant.chain.boxes.filter((box) => lit || box.main);
    const ids = new Set([...own.map((box) => box.id), `variant:${variant.id}`]);
    for (const box of own) if (!boxes.has(box.id)) boxes.set(box.id, { ...box, lit, owner: variant, detail: view.details[box.detail] });
    for (const [from, to] of variant.chain.arrows) {
      if (ids.has(from) && ids.has(to) && !arrows.has(`${from} ${to}`)) arrows.set(`${from} ${to}`, { from, to, lit });
    }
  }
  return { boxes: [...boxes.values()], arrows: [...arrows.values()] };
}

function explanation({ detail, owner, column }) {
  const section = (key, items) => items?.length > 0 && [h("h4", {}, t(key)), items];
  const list = (items) => items?.length > 0 && [h("ul", {}, items.map((item) => h("li", {}, item)))];
  const rule = ({ rule: id, text, source: cited }) =>
    h("p", {}, text, " ", source(cited), " ", h("a", { class: "small", href: `#rules/${id}` }, t("web.graph.open_rule")));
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

function curve(from, to) {
  const [x1, y1] = [from.offsetLeft + from.offsetWidth, from.offsetTop + from.offsetHeight / 2];
  const [x2, y2] = [to.offsetLeft, to.offsetTop + to.offsetHeight / 2];
  const bend = (x2 - x1) / 2;
  return `M${x1} ${y1}C${x1 + bend} ${y1} ${x2 - bend} ${y2} ${x2} ${y2}`;
}

export function decisionGraph(select) {
  const frame = panZoom(t("web.graph.title"));
  const aside = h("aside", { "aria-live": "polite", tabindex: 0 });
  const head = h("div", { class: "card-head" }, h("h2", {}, t("web.graph.title")), h("span", { class: "muted small" }, t("web.graph.hint")));
  const element = h("section", { class: "card graph", id: "graph" }, head, h("div", { class: "explorer" }, frame.element, aside));
  let inspected = null;

  function draw(view, selected) {
    const { boxes, arrows } = assemble(view, selected);
    const buttons = new Map(boxes.map((box) => [box.id, button(box)]));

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
      const mark = status && (box.lit || box.column > 2) && h("b", { class: status, role: "img", "aria-label": t(`status.${status}`) }, MARKS[status]);
      const kind = `box ${COLUMNS[box.column]} ${box.variant?.status ?? ""} ${box.lit ? "lit" : ""}`;
      return h("button", { class: kind, "data-key": box.id, "aria-pressed": box.variant && box.lit, onclick }, mark, h("span", {}, box.variant?.name ?? box.detail.title));
    }

    const lane = (name, column) => {
      const members = boxes.filter((box) => box.column === column).map((box) => buttons.get(box.id));
      return members.length > 0 && h("div", { class: `lane ${name}` }, h("h4", {}, t(`web.graph.${name}`)), h("div", {}, members));
    };
    const lines = s("svg", { "aria-hidden": true });
    keepingFocus(element, () => frame.show(h("div", { class: "lanes" }, lines, COLUMNS.map(lane)), { keepView: true }));
    const line = ({ from, to, lit }) => s("path", { class: lit ? "lit" : null, d: curve(buttons.get(from), buttons.get(to)) });
    fill(lines, arrows.reverse().map(line));
    inspect(boxes.find((box) => box.id === inspected));
  }

  return { element, draw };
}
