// The Consult page: the form, and the result that follows it.

import { ApiError, get, post } from "../api.js";
import { fill, h, keepingFocus, useStyles } from "../dom.js";
import { lang, t } from "../i18n.js";
import { canUndo, currentProject, project } from "../project.js";
import { badge, notice } from "../widgets.js";
import { draft } from "./draft.js";
import { projectForm } from "./form.js";
import { decisionGraph } from "./graph.js";
import { forgetImport } from "./importer.js";
import { ranking } from "./ranking.js";
import { headline, remarksCard, summaryCard, variantCard } from "./results.js";
import { studiesCard } from "./studies.js";
import { toolbar } from "./toolbar.js";

const PAUSE_MS = 350;
const MOST_PROBLEMS = 5;
const vocabularies = {};
let selected = null;
let rankBy = "cost";

await Promise.all(["form.css", "results.css"].map((name) => useStyles(new URL(name, import.meta.url))));

export async function show(root) {
  const language = lang;
  const fetched =
    vocabularies[language] ?? Promise.all(["schema", "page/catalogue", "examples"].map((path) => get(path)));
  const [[schema, catalogue, examples]] = await Promise.all([fetched, currentProject()]);
  vocabularies[language] = fetched;
  if (!root.isConnected) return;

  const query = () => ({ rank_by: rankBy });
  const status = h("div", { class: "status", role: "status" });
  const [alerts, staleness, cards] = [
    h("div", { class: "stack alerts" }),
    h("div"),
    h("div", { class: "stack result" }),
  ];
  const studies = studiesCard(schema, query);
  const reportQuery = (brief) => ({ ...query(), ...(!brief && studies.forReport()), brief });
  const bar = toolbar({ examples, attempt, reportQuery, status });
  const form = projectForm(schema, catalogue);
  const graph = decisionGraph(select);
  const below = h("div", { class: "stack result", hidden: true }, graph.element, studies.element);
  let view = null;
  let [edition, isAsking, timer] = [0, false, 0];

  /** `state` is current, working, invalid or failed. All but the first mark the result as out of date. */
  function setState(state) {
    root.dataset.state = state;
    const verdict = state === "current" && headline(view);
    const onclick = () => staleness.parentElement.scrollIntoView();
    const text = verdict
      ? [verdict.status === "chosen" && badge("chosen"), h("span", {}, verdict.text)]
      : h("span", {}, t(`web.status.${state}`));
    fill(status, h("button", { class: "quiet", onclick }, text));
  }

  /** One request at a time; an answer to anything but the present input is dropped, and the present one is sent. */
  async function consult() {
    if (isAsking || !root.isConnected) return;
    const asked = edition;
    isAsking = true;
    const answer = await post("page/view", project, query()).catch((error) => error);
    isAsking = false;
    if (asked !== edition) return consult();
    if (!root.isConnected) return;
    clearTimeout(timer);
    form.mark(answer.problems ?? []);
    if (answer instanceof Error) return refuse(answer);
    view = answer;
    fill(staleness);
    drawResult();
    studies.update();
    setState("current");
  }

  function refuse({ message, problems = [] }) {
    const link = (problem) =>
      h("li", {}, h("button", { class: "link", onclick: () => form.reveal(problem.field) }, form.worded(problem)));
    const body = problems.length
      ? h("ul", {}, problems.slice(0, MOST_PROBLEMS).map(link))
      : h("p", {}, message, " ", h("button", { class: "link", onclick: () => refresh(0) }, t("web.retry")));
    const title = t(view ? "web.result.stale" : problems.length ? "web.result.incomplete" : "web.status.failed");
    fill(staleness, notice("warning", h("div", {}, h("h3", {}, title), body)));
    setState(problems.length ? "invalid" : "failed");
  }

  function refresh(pause) {
    edition += 1;
    bar.title.textContent = project.name || t("screen.untitled");
    bar.undo.disabled = !canUndo();
    setState("working");
    studies.outdate();
    clearTimeout(timer);
    timer = setTimeout(consult, pause);
  }

  function drawResult() {
    const variant = view.variants.find(({ id }) => id === selected) ?? view.variants[0];
    const flips = (id) => post("page/flips", project, { ...query(), variant: id });
    const scrolled = cards.querySelector(".group[open] .members");
    const [group, offset] = [scrolled?.dataset.scroll, scrolled?.scrollTop];
    keepingFocus(cards, () =>
      fill(
        cards,
        summaryCard(view, form.reveal),
        ranking(view, { selected: variant.id, select, rankBy: rank }),
        variantCard(view, variant, { flips, reveal: form.reveal }),
        remarksCard(view, form.reveal),
      ),
    );
    cards.querySelector(`[data-scroll="${group}"]`)?.scrollTo(0, offset);
    below.hidden = false;
    graph.draw(view, variant);
  }

  /** Selecting the best variant means following the best, whichever it becomes. */
  function select(id) {
    selected = id === view.variants[0].id ? null : id;
    const top = graph.element.getBoundingClientRect().top;
    const isInGraph = graph.element.contains(document.activeElement);
    drawResult();
    if (isInGraph) scrollBy(0, graph.element.getBoundingClientRect().top - top); // the cards above change height
  }

  function rank(measure) {
    rankBy = measure;
    refresh(0);
  }

  function alert(kind, text) {
    fill(alerts, notice(kind, h("span", {}, text), h("button", { onclick: () => fill(alerts) }, t("web.close"))));
  }

  async function attempt(work) {
    const waiting = notice("info", t("web.status.working"));
    const patience = setTimeout(() => fill(alerts, waiting), PAUSE_MS);
    fill(alerts);
    try {
      await work();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      alert("error", error.message);
    } finally {
      clearTimeout(patience);
      waiting.remove();
    }
  }

  draft.onChange = ({ redraw, kept, isNew, focus }) => {
    if (isNew) {
      [view, selected, below.hidden] = [null, null, true];
      for (const part of [cards, staleness]) fill(part);
      studies.forget();
      forgetImport();
    }
    if (redraw) {
      form.mark([]);
      form.draw();
    } else form.drawColumn();
    if (focus) form.focus(focus);
    if (!kept) alert("warning", t("web.error.unsaved"));
    refresh(redraw ? 0 : PAUSE_MS);
  };

  root.addEventListener("leave", studies.outdate);
  form.draw();
  const answers = h("div", { class: "answers" }, staleness, cards);
  fill(root, bar.element, alerts, h("div", { class: "workspace" }, form.element, answers), below);
  refresh(0);
}
