// The decision graph in lanes. Every box has its place from the start, so nothing moves as the graph grows.

import { fill, h, s } from "../dom.js";
import { t } from "../i18n.js";
import { MARKS } from "../widgets.js";

const LANES = ["data", "site_rules", "findings", "variant_rules", "checks", "verdict"];
const BEND_PX = 22;

function laneOf({ stage, kind }) {
  if (stage === "given") return "data";
  if (stage === "site") return kind === "rule" ? "site_rules" : "findings";
  return { rule: "variant_rules", variant: "verdict" }[kind] ?? "checks";
}

function curve(from, to) {
  const [y1, y2] = [from, to].map((box) => box.offsetTop + box.offsetHeight / 2);
  const right = (box) => box.offsetLeft + box.offsetWidth;
  const way = Math.sign(to.offsetLeft - from.offsetLeft);
  const [x1, x2] = [way < 0 ? from.offsetLeft : right(from), way > 0 ? to.offsetLeft : right(to)];
  return `M${x1} ${y1}C${x1 + (way || 1) * BEND_PX} ${y1} ${x2 - (way || -1) * BEND_PX} ${y2} ${x2} ${y2}`;
}

/** Returns {element, show(number)}. A click on a box calls go(number). */
export function growingGraph(steps, go) {
  const box = (step, number) =>
    h(
      "button",
      { class: `node ${step.kind} ${step.status}`, title: step.title, tabindex: -1, onclick: () => go(number) },
      h("b", {}, number + 1, step.status && ` ${MARKS[step.status]}`),
      h("span", {}, step.title),
    );
  const boxes = steps.map(box);
  const lane = (name) => h("div", {}, h("h3", {}, t(`teach.steps.lane.${name}`)), boxes.filter((_, number) => laneOf(steps[number]) === name));
  const [lines, litLines] = [s("svg", { "aria-hidden": true }), s("svg", { class: "lit", "aria-hidden": true })];
  const sheet = h("div", { class: "growing" }, lines, LANES.map(lane), litLines);
  const element = h("section", { class: "card growing-frame", tabindex: 0, "aria-label": t("teach.steps.graph") }, sheet);
  let current = 0;

  function draw() {
    const arrows = (number) => steps[number].causes.map((cause) => s("path", { d: curve(boxes[cause], boxes[number]) }));
    fill(lines, steps.slice(0, current).map((_, number) => arrows(number)));
    fill(litLines, arrows(current));
  }
  new ResizeObserver(draw).observe(sheet);

  function show(number) {
    current = number;
    boxes.forEach((each, index) => {
      each.classList.toggle("ahead", index > number && steps[index].stage !== "given");
      each.classList.toggle("cause", steps[number].causes.includes(index));
      each.ariaCurrent = index === number ? "step" : null;
    });
    draw();
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = boxes[number];
    element.scrollTo(offsetLeft + offsetWidth - element.clientWidth * 0.8, offsetTop + offsetHeight - element.clientHeight * 0.8);
  }
  return { element, show };
}
