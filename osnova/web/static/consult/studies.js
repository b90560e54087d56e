// How sure the choice is: robustness under scatter, and a map of the winners over one or two inputs.

import { follow } from "../api.js";
import { capitalised, fill, h, picture } from "../dom.js";
import { t } from "../i18n.js";
import { project } from "../project.js";
import { bullets, notice } from "../widgets.js";
import { readNumber, select, written } from "./controls.js";
import { isMapping, nameOf } from "./draft.js";
import { titled } from "./fields.js";

const SAMPLES = [50, 100, 200];
const STEPS = { 1: 14, 2: 6 }; // about so many along each axis, by the number of axes

/** Every number of the project, with its path and its name in words. */
function numbers(node, value, path = [], owner = "") {
  if (typeof value === "number" && node?.["x-kind"] === "number") {
    return [{ key: nameOf(path), node, value, label: `${owner}: ${titled(node)}` }];
  }
  if (Array.isArray(value) && node?.items) {
    return value.flatMap((item, index) =>
      numbers(node.items, item, [...path, index], item?.name ?? `${node.title} ${index + 1}`),
    );
  }
  if (!isMapping(value) || !node?.properties) return [];
  const holder = [path.length > 1 && owner, node.title].filter(Boolean).join(", ");
  return Object.entries(value).flatMap(([key, part]) => numbers(node.properties[key], part, [...path, key], holder));
}

function robustnessFound(found) {
  const drivers = found.variants[0]?.drivers ?? [];
  const range = ({ name, text }) => `${capitalised(name)}: ${text}`;
  const ranges = (basis, title) => {
    const inputs = found.inputs.filter((input) => input.basis === basis);
    return (
      inputs.length > 0 &&
      h("details", { class: "fold" }, h("summary", {}, `${t(title)} (${inputs.length})`), bullets(inputs.map(range)))
    );
  };
  return [
    h("p", {}, found.summary),
    h("figure", {}, picture(found.figure)),
    drivers.length > 0 && [
      h("h4", {}, t("web.study.drivers", { name: found.variants[0].name })),
      bullets(drivers.map(({ text }) => text)),
    ],
    h("p", { class: "muted small" }, found.caution),
    ranges("given", "web.study.given"),
    ranges("practice", "web.study.assumed"),
  ];
}

const sweepFound = (found) => [
  h("figure", {}, picture(found.figure)),
  found.notes.map((note) => h("p", { class: "muted small" }, note)),
];

/** One study with its button, progress and result. `options()` gives its part of the query. */
function study(name, controls, options, query, draw) {
  const [status, output] = [h("div", { class: "stack" }), h("div", { class: "found" })];
  const inReport = h("input", { type: "checkbox" });
  const button = h("button", { onclick: () => (running ? stop() : run()) }, t(`web.study.${name}_run`));
  let [running, finished] = [null, null];

  function stop() {
    running?.abort();
    running = null;
    button.textContent = t(`web.study.${name}_run`);
    fill(status);
  }

  async function run() {
    const [asked, bar] = [options(), h("progress", { "aria-label": t("web.status.working") })];
    const { signal } = (running = new AbortController());
    button.textContent = t("web.study.stop");
    finished = null;
    fill(output).classList.remove("stale");
    fill(status, bar);
    const onProgress = ({ done, total }) => total && Object.assign(bar, { max: total, value: done });
    const found = await follow("page/study", project, { ...query(), ...asked }, onProgress, signal).catch(
      (error) => error,
    );
    if (signal.aborted) return;
    stop();
    if (found instanceof Error) return fill(status, notice("error", found.message));
    finished = asked;
    fill(output, draw(found), h("label", { class: "row choice" }, inReport, t("web.study.in_report")));
  }

  function outdate() {
    stop();
    if (!output.hasChildNodes()) return;
    finished = null;
    output.classList.add("stale");
    inReport.parentElement?.remove();
    fill(status, notice("warning", t("web.result.stale")));
  }

  const head = [h("h3", {}, t(`web.study.${name}`)), h("p", { class: "muted" }, t(`web.study.${name}_about`))];
  const element = h(
    "div",
    { class: `study ${name}` },
    head,
    h("div", { class: "controls" }, controls, button),
    status,
    output,
  );
  return { element, outdate, forReport: () => inReport.checked && finished };
}

/** `from:to:points` in round steps that pass through the project's own value, where that lies in the range. */
function roundGrid(ends, own, steps) {
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const scale = 10 ** Math.floor(Math.log10((high - low) / steps));
  const step = [1, 2, 5, 10].map((factor) => factor * scale).find((size) => size * steps * 1.6 >= high - low);
  const origin = low <= own && own <= high ? own : 0;
  const [first, last] = [Math.ceil((low - origin) / step - 1e-9), Math.floor((high - origin) / step + 1e-9)];
  const at = (index) => Number((origin + index * step).toPrecision(10));
  return `${at(first)}:${at(last)}:${last - first + 1}`;
}

/** A choice of one number of the project, with the range to vary it over. */
function axis(name, usual, isOptional) {
  const [low, high] = ["from", "to"].map((end) =>
    h("input", { inputmode: "decimal", "aria-label": `${t(name)}: ${t(`web.study.${end}`)}` }),
  );
  const element = h("div", { class: "axis" });
  let [key, own] = [null, null];

  function update(all) {
    own = all.find((entry) => entry.key === key)?.value;
    const choose = (chosen) => {
      key = chosen;
      const { node, value } = all.find((entry) => entry.key === key) ?? {};
      own = value;
      const within = (end) => Math.min(node.maximum ?? end, Math.max(node.minimum ?? end, Number(end.toPrecision(2))));
      [low.value, high.value] = node ? [value / 2, value * 2 || 1].map(within).map(written) : ["", ""];
      low.disabled = high.disabled = !node;
    };
    if (key !== "" && !all.some((entry) => entry.key === key)) choose(usual(all)?.key ?? "");
    const choices = [...(isOptional ? [["", t("word.none")]] : []), ...all.map((entry) => [entry.key, entry.label])];
    fill(element, select({ "aria-label": t(name) }, choices, key, choose), low, "–", high);
  }

  /** Ends that are no range go as typed, for the server to say what is wrong. */
  function span(steps) {
    const ends = [low, high].map(({ value }) => readNumber(value.trim()));
    const isRange = ends.every(Number.isFinite) && ends[0] !== ends[1];
    return `${key}=${isRange ? roundGrid(ends, own, steps) : ends.join(":")}`;
  }

  return { element, update, span, forget: () => (key = null), isUsed: () => Boolean(key) };
}

export function studiesCard(schema, query) {
  let samples = SAMPLES[0];
  const counts = SAMPLES.map((count) => [count, t("web.study.samples", { count })]);
  const chooser = select({ "aria-label": t("web.study.robustness") }, counts, samples, (count) => (samples = count));
  const ending = (all, key) => all.filter((entry) => entry.key.endsWith(key));
  const axes = [
    axis("web.study.across", (all) => ending(all, "supports[0].n_kn")[0] ?? all[0], false),
    axis("web.study.down", (all) => ending(all, ".thickness_m").slice(0, 2).at(-1), true),
  ];
  function vary() {
    const used = axes.filter(({ isUsed }) => isUsed());
    return { vary: used.map(({ span }) => span(STEPS[used.length])) };
  }
  const studies = [
    study("robustness", chooser, () => ({ samples }), query, robustnessFound),
    study(
      "sweep",
      axes.map(({ element }) => element),
      vary,
      query,
      sweepFound,
    ),
  ];
  return {
    element: h(
      "section",
      { class: "card result" },
      h("h2", {}, t("web.study.title")),
      h(
        "div",
        { class: "studies" },
        studies.map(({ element }) => element),
      ),
    ),
    show: () => axes.forEach(({ update }) => update(numbers(schema, project))),
    forget: () => axes.forEach(({ forget }) => forget()),
    outdate: () => studies.forEach(({ outdate }) => outdate()),
    forReport: () => Object.assign({}, ...studies.map(({ forReport }) => forReport())),
  };
}
