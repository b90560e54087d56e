// The bar above the page: where a project comes from, and what can be downloaded.

import { download, post } from "../api.js";
import { fill, h, saveFile } from "../dom.js";
import { lang, t } from "../i18n.js";
import { BLANK, canUndo, fetchExample, isExample, isUntouched, project, projectId } from "../project.js";
import { shelf } from "../storage.js";
import { replace, takeBack } from "./draft.js";

const REPORTS = ["docx", "pdf", "html", "md"];

const titleOf = (data) => String(data.name || t("web.untitled"));

export const fileName = (ending) =>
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

function menu(title, kind, items, onOpen) {
  const summary = h("summary", { class: kind, onclick: () => onOpen?.() }, title);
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

function shelved({ id, data, at }) {
  const [name, isOpen] = [titleOf(data), id === projectId];
  const when = new Date(at).toLocaleString(lang, { dateStyle: "short", timeStyle: "short" });
  const remove = () => confirm(t("web.start.confirm_delete", { name })) && shelf.remove(id);
  return h(
    "div",
    { class: "shelved" },
    h(
      "button",
      { "aria-current": isOpen || null, onclick: () => isOpen || replace(data, id) },
      name,
      h("small", {}, when),
    ),
    !isOpen && h("button", { class: "icon", "aria-label": t("web.start.delete", { name }), onclick: remove }, "✕"),
  );
}

/** `attempt(work)` runs a task and shows its failure; `reportQuery(brief)` gives the options of a report. */
export function toolbar({ examples, attempt, reportQuery, status, reveal }) {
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
  const saved = h("div");
  const listSaved = (all = shelf.all()) =>
    fill(saved, all.length > 0 && h("h4", {}, t("web.start.mine")), all.map(shelved));
  const projects = [
    item(t("web.start.blank"), () => replace(BLANK)),
    h("button", { onclick: () => ((file.value = ""), file.click()) }, t("web.start.open")),
    item(t("web.save.project"), saveProject),
    item(t("web.start.rename"), () => setTimeout(reveal, 0, "name")),
    item(t("web.start.copy"), () => replace({ ...project, name: t("web.start.copy_of", { name: titleOf(project) }) })),
    saved,
    h("h4", {}, t("web.start.examples")),
    Object.entries(examples).map(([id, name]) => item(name, async () => replace(await fetchExample(id)))),
  ];
  const reports = [
    REPORTS.map((format) => item(t(`web.save.${format}`), report(format, false))),
    item(t("web.save.brief"), report("docx", true)),
    item(t("web.save.survey_brief"), () => download(fileName("survey.docx"), "page/survey-brief", {}, project)),
  ];
  const menus = [menu(t("web.start.title"), null, projects, listSaved), menu(t("web.save.report"), "primary", reports)];
  const undo = h("button", { class: "quiet", onclick: takeBack }, t("web.undo"));
  const title = h("h1", {});

  function update() {
    const name = isUntouched() ? t("web.start.blank") : titleOf(project);
    fill(title, isExample() && h("span", { class: "badge" }, t("web.start.example")), name);
    undo.disabled = !canUndo();
  }
  return {
    element: h("div", { class: "toolbar" }, title, status, h("div", { class: "row" }, undo, menus), file),
    update,
  };
}
