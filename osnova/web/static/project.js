// The project being edited. It lives in the browser, as the data of a project file, with its earlier states.

import { get } from "./api.js";
import { lang } from "./i18n.js";
import { recall, remember } from "./storage.js";

const [MOST_UNDONE, MOST_REMEMBERED] = [100, 5];
const earlier = recall("earlier") ?? [];
let lastField = null;

/** Read only: change a copy and give it to setProject. */
export let project = recall("project");

export async function fetchExample(id) {
  const asked = lang;
  const data = await get(`examples/${id}`);
  remember("example", { id, lang: asked, text: JSON.stringify(data) });
  return data;
}

/** On a first visit it is an example. An example follows the language until it is edited. */
export async function currentProject() {
  const [before, last] = [project, recall("example")];
  const isForeign = last && last.lang !== lang && last.text === JSON.stringify(project);
  if (!project || isForeign) {
    const example = await fetchExample(isForeign ? last.id : "loess");
    if (project === before) project = example;
    if (isForeign) keep(false);
  }
  return project;
}

/** Changes to one `field` in a row are undone together. Returns whether the browser could keep the project. */
export function setProject(data, field = null) {
  const isNewStep = project && (field === null || field !== lastField);
  if (isNewStep) earlier.push(project);
  earlier.splice(0, earlier.length - MOST_UNDONE);
  [project, lastField] = [data, field];
  return keep(isNewStep);
}

export const canUndo = () => earlier.length > 0;

export function undo() {
  [project, lastField] = [earlier.pop() ?? project, null];
  return keep(true);
}

function keep(withHistory) {
  const kept = remember("project", project);
  if (withHistory) remember("earlier", earlier.slice(-MOST_REMEMBERED));
  return kept;
}
