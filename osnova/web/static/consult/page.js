// The Consult page: the form and the other panels on one side, and the result that follows them on the other.

import { ApiError, follow, get, post } from "../api.js";
import { fill, h, keepingFocus, useStyles } from "../dom.js";
import { lang, t } from "../i18n.js";
import { currentProject, fetchExample, isUntouched, project } from "../project.js";
import { badge, notice, progressBar } from "../widgets.js";
import { adoptionDialog } from "./adoption.js";
import { answerCard, headline, remarksCard, welcomeCard } from "./answer.js";
import { comparePanel } from "./compare.js";
import { draft, firstUnanswered, isUnanswered, replace } from "./draft.js";
import { drawingsPanel } from "./drawings.js";
import { projectForm } from "./form.js";
import { forgetImport } from "./importer.js";
import { panels } from "./panels.js";
import { ranking } from "./ranking.js";
import { loadsCard } from "./scenarios.js";
import { studiesCard } from "./studies.js";
import { toolbar } from "./toolbar.js";
import { whyPanel } from "./why.js";

const PAUSE_MS = 350;
const MOST_PROBLEMS = 6;
const vocabularies = {};
let rankBy = "cost";

await Promise.all(["form.css", "results.css"].map((name) => useStyles(new URL(name, import.meta.url))));

/** What the panels ask the server of a shown result. It is always asked about the project that gave that result. */
function inquiries(view, asked, query) {
  const answers = new Map(view.chosen ? [[`variant ${view.chosen.id}`, view.chosen]] : []);
  function ask(what, variant) {
    const key = `${what} ${variant}`;
    const forget = (error) => (answers.delete(key), Promise.reject(error));
    if (!answers.has(key)) answers.set(key, post(`page/${what}`, asked, { ...query, variant }).catch(forget));
    return Promise.resolve(answers.get(key));
  }
  return { ...view, project: asked, query, ask };
}

export async function show(root) {
  const language = lang;
  const fetched =
    vocabularies[language] ?? Promise.all(["schema", "page/catalogue", "examples"].map((path) => get(path)));
  const [[schema, catalogue, examples]] = await Promise.all([fetched, currentProject()]);
  vocabularies[language] = fetched;
  if (!root.isConnected) return;

  const query = () => ({ rank_by: rankBy });
  const status = h("div", { class: "status", role: "status" });
  const [alerts, staleness] = [h("div", { class: "stack alerts" }), h("div", { class: "staleness" })];
  const [answer, variants] = [h("div", { class: "stack result answer" }), h("div", { class: "stack result variants" })];
  const studies = studiesCard(schema, query);
  const reportQuery = (brief) => ({ ...query(), ...(!brief && studies.forReport()), brief });
  const form = projectForm(schema, catalogue);
  const sides = { why: whyPanel(attempt), compare: comparePanel(), drawings: drawingsPanel(attempt), studies };
  const tabs = panels(form.element, sides);
  const reveal = (field) => (tabs.open("data"), form.reveal(field));
  const bar = toolbar({ examples, attempt, reportQuery, status, reveal });
  const actions = {
    reveal,
    open: (panel, variant) => (sides[panel].pick(variant), tabs.open(panel, { scroll: true })),
    adopt: (variant) => adoptionDialog(variant, reportQuery(false)),
    rank: (measure) => ((rankBy = measure), refresh(0)),
  };
  const list = ranking(actions);
  let [view, asking, timer] = [null, null, 0];

  /** `state` is current, working, incomplete, invalid or failed. All but the first mark the result as out of date. */
  function setState(state, progress) {
    root.dataset.state = state;
    const verdict = state === "current" && headline(view);
    const text = verdict
      ? [verdict.status === "chosen" && badge("chosen"), h("span", {}, verdict.text)]
      : h("span", {}, t(`web.status.${state}`));
    const onclick = () => (scrollTo(0, 0), answer.parentElement.scrollTo(0, 0));
    fill(status, h("button", { class: "quiet", onclick }, text), progress);
  }

  /** An edit aborts the request, so the server drops its work and no answer to earlier input is shown. */
  async function consult() {
    const [{ signal }, asked, progress] = [(asking = new AbortController()), project, progressBar()];
    setState("working", progress.element);
    const found = await follow("page/view", asked, query(), progress.update, signal).catch((error) => error);
    if (signal.aborted) return;
    form.mark(found.problems ?? []);
    if (found instanceof Error) return refuse(found);
    view = inquiries(found, asked, query());
    fill(staleness);
    keepingFocus(answer, () => fill(answer, answerCard(view, actions)));
    keepingFocus(variants, () =>
      fill(variants, view.variants.length > 0 && list.draw(view), loadsCard(view.sketch), remarksCard(view, reveal)),
    );
    tabs.show(view);
    setState("current");
  }

  function refuse({ message, problems = [] }) {
    const awaited = (key) => ({ field: `building.${key}`, message: t(`web.first.${key}`) });
    problems = problems.flatMap((each) =>
      each.field === "supports" && isUnanswered(each) ? firstUnanswered().map(awaited) : each,
    );
    const link = (problem) =>
      h("li", {}, h("button", { class: "link", onclick: () => reveal(problem.field) }, form.worded(problem)));
    const body = problems.length
      ? h("ul", {}, problems.slice(0, MOST_PROBLEMS).map(link))
      : h("p", {}, message, " ", h("button", { class: "link", onclick: () => refresh(0) }, t("web.retry")));
    const state = !problems.length ? "failed" : problems.every(isUnanswered) ? "incomplete" : "invalid";
    const title = t(view ? "web.result.stale" : state === "failed" ? "web.status.failed" : `web.result.${state}`);
    fill(staleness, notice(state === "incomplete" ? "info" : "warning", h("div", {}, h("h3", {}, title), body)));
    setState(state);
  }

  function stop() {
    clearTimeout(timer);
    asking?.abort();
    studies.outdate();
  }

  function refresh(pause) {
    stop();
    bar.update();
    setState(isUntouched() ? "incomplete" : "working");
    if (!isUntouched()) return (timer = setTimeout(consult, pause));
    clear();
    fill(
      staleness,
      welcomeCard(() => attempt(async () => replace(await fetchExample("loess")))),
    );
  }

  function clear() {
    view = null;
    for (const part of [answer, variants, staleness]) fill(part);
    list.forget();
    tabs.show(null);
  }

  function alert(kind, text) {
    fill(alerts, notice(kind, h("span", {}, text), h("button", { onclick: () => fill(alerts) }, t("web.close"))));
  }

  async function attempt(work) {
    const waiting = notice("info", t("web.status.working"), h("progress"));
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
      clear();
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

  root.addEventListener("leave", stop);
  form.draw();
  const answers = h("div", { class: "answers" }, staleness, answer, variants);
  fill(root, bar.element, alerts, h("div", { class: "workspace" }, tabs.element, answers));
  tabs.show(null);
  refresh(0);
}
