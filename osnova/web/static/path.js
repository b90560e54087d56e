// The deciding path as a graph: boxes in bands, joined by labelled arrows. A box opens to its rules and formulas.

import { fill, h, s, useStyles } from "./dom.js";
import { t } from "./i18n.js";
import { maths, ruleLink, sign, source, working } from "./widgets.js";

await useStyles(new URL("path.css", import.meta.url));
const [TURN_PX, ASIDE_PX] = [24, 7];

function grounds(step) {
  const statement = ({ rule, source: cited, workings }) => [
    rule && h("p", {}, ruleLink(rule.id, rule.name), " ", source(cited)),
    rule && h("p", { class: "muted" }, t("web.path.when", { conditions: rule.when.join("; ") })),
    workings.map(working),
  ];
  const found = [step.statements.map(statement), step.values.map(({ workings }) => workings.map(working))];
  return found.flat(Infinity).filter(Boolean);
}

function box(step, number, follow) {
  const value = ({ text, status }) => h("li", {}, status ? sign(status) : h("b", {}, "•"), h("span", {}, maths(text)));
  const option = ({ id, name, status, text }) =>
    h(
      "li",
      {},
      sign(status),
      h("span", {}, h("button", { class: "link", title: t("web.path.unfold"), onclick: () => follow(id) }, name), text),
    );
  const opened = grounds(step);
  const cited = source(step.cited.join("; "));
  return h(
    "section",
    { class: `step ${step.kind} tone-${step.tone}` },
    h("h3", {}, `${number}. ${step.title}`),
    step.statements.length > 0 && h("p", {}, step.statements.map(({ text }) => text).join(" ")),
    step.values.length + step.options.length > 0 && h("ul", {}, step.values.map(value), step.options.map(option)),
    opened.length > 0
      ? h("details", {}, h("summary", {}, t("web.path.open"), " ", cited), opened)
      : step.cited.length > 0 && cited,
  );
}

/** Where the first step of a band has several branches, each branch is a row beside it. */
function band(numbers, steps, boxes) {
  const following = (cause) => numbers.filter((number) => steps[number].after.includes(cause));
  const branches = following(numbers[0]);
  const row = (members, kind = "") =>
    h(
      "div",
      { class: `line ${kind}` },
      members.map((number) => boxes[number]),
    );
  if (branches.length < 2) return row(numbers, steps[numbers[0]].band);
  const rows = branches.map((first) => row([first, ...following(first)]));
  return h("div", { class: "line forked" }, boxes[numbers[0]], h("div", { class: "branches" }, rows));
}

/** Straight across if the boxes stand side by side; else down, and round the right of any box in the way. */
function route(from, to, all, width) {
  if (to.left >= from.right && to.top < from.bottom) {
    const y = to.top + Math.min(from.bottom - to.top, to.bottom - to.top, 120) / 2;
    return [
      [from.right, y],
      [to.left, y],
    ];
  }
  const [x, end, turn] = [(from.left + from.right) / 2, (to.left + to.right) / 2, to.top - TURN_PX];
  const last = [
    [end, turn],
    [end, to.top],
  ];
  const isInTheWay = (other) => other.top >= from.bottom && other.top < turn && other.left < x && other.right > x;
  if (!all.some(isInTheWay)) return [[x, from.bottom], [x, turn], ...last];
  return [
    [x, from.bottom],
    [x, from.bottom + 6],
    [width - ASIDE_PX / 2, from.bottom + 6],
    [width - ASIDE_PX / 2, turn],
    ...last,
  ];
}

function arrowhead([[x0, y0], [x, y]], label) {
  const isAcross = y0 === y;
  const words = isAcross && label.length > 11 ? label.replace(/ (?=\S+$)/, "\n").split("\n") : [label];
  const place = (index) =>
    isAcross ? { x: (x0 + x) / 2, y: y - 7 - 13 * (words.length - 1 - index) } : { x: x + 9, y: y - 8 };
  return [
    s("path", { class: "head", d: isAcross ? `M${x} ${y}l-8-4v8z` : `M${x} ${y}l-4-8h8z` }),
    words.map((line, index) => s("text", { ...place(index), "text-anchor": isAcross ? "middle" : "start" }, line)),
  ];
}

/** Returns {element, boxes, show(count)}. `follow(id)` is called for a click on a variant. */
export function pathGraph(steps, follow, firstNumber = 1) {
  const boxes = steps.map((step, number) => box(step, firstNumber + number, follow));
  const numbers = steps.map((_, number) => number);
  const bands = [...new Set(steps.map((step) => step.band))].map((name) =>
    band(
      numbers.filter((number) => steps[number].band === name),
      steps,
      boxes,
    ),
  );
  const arrows = s("svg", { class: "arrows", "aria-hidden": true });
  const element = h(
    "div",
    { class: "path", role: "group", "aria-label": t("web.path.title") },
    h("div", {}, bands),
    arrows,
  );
  let shown = steps.length;

  function draw() {
    const frame = element.getBoundingClientRect();
    const places = boxes.map((each) => {
      const { left, top, right, bottom } = each.getBoundingClientRect();
      return { left: left - frame.left, right: right - frame.left, top: top - frame.top, bottom: bottom - frame.top };
    });
    const into = ({ after, link }, number) => {
      const routes = after.map((cause) => route(places[cause], places[number], places, frame.width));
      const lines = routes.map((points) => s("polyline", { points: points.join(" ") }));
      return routes.length > 0 && [lines, arrowhead(routes[0].slice(-2), link)];
    };
    fill(arrows, frame.width > 0 && steps.slice(0, shown).map(into));
  }

  const observer = new ResizeObserver(draw);
  for (const each of [element, ...boxes]) observer.observe(each);

  function show(count) {
    shown = count;
    boxes.forEach((each, number) => each.classList.toggle("ahead", number >= count));
    draw();
  }
  return { element, boxes, show };
}
