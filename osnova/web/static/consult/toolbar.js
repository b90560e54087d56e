// The bar above the page: where a project comes from, and what can be downloaded.

import { download, post } from "../api.js";
import { h, saveFile } from "../dom.js";
import { t } from "../i18n.js";
import { fetchExample, project } from "../project.js";
import { replace, takeBack } from "./draft.js";

const BLANK = { format: 1, site: { layers: [{}] }, supports: [{ kind: "column" }] };
const REPORTS = ["docx", "pdf", "html", "md"];

const fileName = (ending) =>
  `${
    String(project.name ?? "")
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 60) || "osnova"
  }.${ending}`;

/** With no server to write YAML, the browser writes JSON, which is a project file too. */
const saveProject = () =>
  download(fileName("yaml"), "page/save", {}, project).catch(() =>
    saveFile(new Blob([JSON.stringify(project, null, 1)]), fileName("json")),
  );

function menu(title, kind, items) {
  const summary = h("summary", { class: kind }, title);
  const close = () => element.removeAttribute("open");
  const leave = () => (close(), summary.focus());
  const element = h(
    "details",
    {
      class: "menu",
      onfocusout: (event) => event.relatedTarget && !element.contains(event.relatedTarget) && close(),
      onkeydown: (event) => event.key === "Escape" && leave(),
    },
    summary,
    h("div", { class: "items", onclick: (event) => event.target.closest("button") && leave() }, items),
  );
  return element;
}

addEventListener("click", (event) => {
  for (const open of document.querySelectorAll(".menu[open]")) if (!open.contains(event.target)) open.open = false;
});

/** `attempt(work)` runs a task and shows its failure; `reportQuery(brief)` gives the options of a report. */
export function toolbar({ examples, attempt, reportQuery, status }) {
  const item = (text, work) => h("button", { onclick: () => attempt(work) }, text);
  const upload = async ([chosen]) => chosen && replace(await post("page/open", chosen, { name: chosen.name }));
  const file = h("input", {
    type: "file",
    hidden: true,
    accept: ".yaml,.yml,.json",
    onchange: () => attempt(() => upload(file.files)),
  });
  const report = (format, brief) => () =>
    download(fileName(format), "report", { ...reportQuery(brief), format }, project);
  const start = menu(t("web.start.title"), null, [
    item(t("web.start.blank"), () => replace(BLANK)),
    h("button", { onclick: () => ((file.value = ""), file.click()) }, t("web.start.open")),
    h("h4", {}, t("web.start.examples")),
    Object.entries(examples).map(([id, name]) => item(name, async () => replace(await fetchExample(id)))),
  ]);
  const save = menu(t("web.save.title"), "primary", [
    item(t("web.save.project"), saveProject),
    h("h4", {}, t("web.save.report")),
    REPORTS.map((format) => item(t(`web.save.${format}`), report(format, false))),
    item(t("web.save.brief"), report("docx", true)),
  ]);
  const undo = h("button", { class: "quiet", onclick: takeBack }, t("web.undo"));
  const title = h("h1", {});
  return {
    element: h("div", { class: "toolbar" }, title, status, h("div", { class: "row" }, undo, start, save), file),
    title,
    undo,
  };
}
