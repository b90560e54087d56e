// The Exercises page. The address is #exercises/<number>/<topic>, so a teacher can send it as a link.

import { ApiError, download, get, post } from "../api.js";
import { fill, h } from "../dom.js";
import { t } from "../i18n.js";
import { openProject } from "../project.js";
import { recall, remember } from "../storage.js";
import { notice } from "../widgets.js";
import { blocks, busy, choice, labelled } from "./blocks.js";
import { NO_ANSWERS, answersOf, marks, questions } from "./questions.js";

const [LARGEST_SEED, LARGEST_CLASS, USUAL_CLASS] = [999_999, 200, 45];
const FORMATS = { docx: "Word", pdf: "PDF", html: "HTML", md: "Markdown" };

const address = (seed, topic) => [seed, topic].filter(Boolean).join("/");
const open = (seed, topic) => (location.hash = `#exercises/${address(seed, topic)}`);

/** A form whose work is shown as busy, and whose failure is shown under it. */
function form(attributes, work, ...children) {
  const state = h("div", { class: "state" });
  async function onsubmit(event) {
    event.preventDefault();
    if (element.ariaBusy) return;
    element.ariaBusy = true;
    fill(state, busy());
    try {
      await work(element);
      fill(state);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      fill(state, notice("error", error.message));
    } finally {
      element.ariaBusy = null;
    }
  }
  const element = h("form", { ...attributes, onsubmit }, children, state);
  return element;
}

function picker({ seed, topic }, topics) {
  return form(
    { class: "row picker" },
    ({ elements }) => open(elements.seed.valueAsNumber, elements.topic.value),
    labelled(
      "teach.exercise.number",
      h("input", { type: "number", name: "seed", min: 1, max: LARGEST_SEED, value: seed, required: true }),
    ),
    labelled("teach.exercise.condition", choice({ "": t("teach.exercise.any"), ...topics }, topic, { name: "topic" })),
    h("button", {}, t("teach.exercise.open")),
  );
}

function classSet(chosen) {
  const save = ({ elements }) => {
    const query = Object.fromEntries([
      ...new FormData(chosen),
      ["count", elements.count.value],
      ["format", elements.format.value],
    ]);
    return download("exercises.zip", "page/class-set", query);
  };
  return h(
    "details",
    { class: "card" },
    h("summary", {}, t("teach.export.title")),
    h("p", { class: "muted" }, t("teach.export.about")),
    form(
      { class: "row picker" },
      save,
      labelled(
        "teach.export.count",
        h("input", { type: "number", name: "count", min: 1, max: LARGEST_CLASS, value: USUAL_CLASS, required: true }),
      ),
      labelled("teach.export.format", choice(FORMATS, "docx", { name: "format" })),
      h("button", {}, t("teach.export.download")),
    ),
  );
}

export async function show(root, rest) {
  const key = rest || recall("exercise") || "1";
  const [seed, topic = ""] = key.split("/");
  const query = { seed, topic };
  fill(root, busy());
  const task = await get("page/exercise", query);
  const work = recall(`solution.${key}`) ?? { answers: NO_ANSWERS, marked: false };
  const keep = (changes) => remember(`solution.${key}`, Object.assign(work, changes));
  const sheet = h("section", { class: "card stack answer-sheet" });
  remember("exercise", key);

  function ask() {
    keep({ marked: false });
    const check = h("div", {}, h("button", { class: "primary" }, t("teach.exercise.check")));
    const oninput = (event) => keep({ answers: answersOf(event.currentTarget) });
    fill(
      sheet,
      form(
        { class: "stack", oninput },
        () => mark().then(() => sheet.querySelector("h2").focus()),
        questions(task, work.answers, Boolean(topic)),
        check,
      ),
    );
  }

  async function mark() {
    const marked = await post("page/exercise", work.answers, query);
    keep({ marked: true });
    const follow = (step, variant = "") => {
      openProject(task.project, `exercise-${key}`);
      remember("step", { project: task.project, variant: "", shown: step });
      location.hash = `#steps/${variant}`;
    };
    const again = () => {
      ask();
      sheet.querySelector("input").focus();
    };
    const next = h(
      "button",
      { class: "primary", onclick: () => open((seed % LARGEST_SEED) + 1, topic) },
      t("teach.exercise.next"),
    );
    fill(
      sheet,
      marks(marked, follow),
      h("div", { class: "row" }, next, h("button", { onclick: again }, t("teach.exercise.again"))),
    );
  }

  await (work.marked ? mark() : ask());
  const chosen = picker(query, task.topics);
  fill(
    root,
    h("header", { class: "teach-head" }, h("h1", {}, task.title), chosen),
    h(
      "div",
      { class: "exercise" },
      h("section", { class: "card" }, blocks(task.given)),
      h("div", { class: "stack" }, sheet, classSet(chosen)),
    ),
  );
}
