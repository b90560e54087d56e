// The project being edited, with its earlier states, and the shelf of those edited before. All live in the browser.

import { get } from "./api.js";
import { lang } from "./i18n.js";
import { recall, remember, shelf } from "./storage.js";

export const BLANK = { format: 1 };
const [MOST_UNDONE, MOST_REMEMBERED] = [100, 5];
const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
const earlierIds = recall("earlierIds") ?? [];
const earlier = (recall("earlier") ?? []).map((data, index) => ({ data, id: earlierIds[index] ?? newId() }));
let lastField = null;

/** Read only: change a copy and give it to setProject. */
export let project = recall("project") ?? BLANK;
export let projectId = recall("projectId") ?? newId();

export const isUntouched = () => Object.keys(project).every((key) => key === "format");
export const isExample = () => recall("example")?.text === JSON.stringify(project);

export async function fetchExample(id) {
  const asked = lang;
  const data = await get(`examples/${id}`);
  remember("example", { id, lang: asked, text: JSON.stringify(data) });
  return data;
}

/** An example follows the language until it is edited. */
export async function currentProject() {
  const [before, last] = [project, recall("example")];
  if (isExample() && last.lang !== lang) {
    const example = await fetchExample(last.id);
    if (project === before) project = example;
    keep(false);
  }
  return project;
}

/** Changes to one `field` in a row are undone together. Returns whether the browser could keep the project. */
export function setProject(data, field = null, id = projectId) {
  const isNewStep = field === null || field !== lastField;
  if (isNewStep) earlier.push({ data: project, id: projectId });
  earlier.splice(0, earlier.length - MOST_UNDONE);
  [project, projectId, lastField] = [data, id, field];
  return keep(isNewStep);
}

/** Turn to another project; the present one stays on the shelf. */
export const openProject = (data, id = newId()) => setProject(data, null, id);

export const canUndo = () => earlier.length > 0;

export function undo() {
  ({ data: project, id: projectId } = earlier.pop() ?? { data: project, id: projectId });
  lastField = null;
  return keep(true);
}

function keep(withHistory) {
  const kept = remember("project", project) && remember("projectId", projectId);
  if (withHistory) {
    const last = earlier.slice(-MOST_REMEMBERED);
    remember(
      "earlier",
      last.map(({ data }) => data),
    );
    remember(
      "earlierIds",
      last.map(({ id }) => id),
    );
  }
  if (isUntouched() || isExample()) shelf.remove(projectId);
  else return shelf.put(projectId, project) && kept;
  return kept;
}

if (!recall("projectId")) keep(false);
