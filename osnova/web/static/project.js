// The project being edited. It lives in the browser, as the data of a project file.

import { get } from "./api.js";
import { recall, remember } from "./storage.js";

let project = recall("project");

/** On a first visit it is an example. */
export async function currentProject() {
  project ??= await get("examples/loess");
  return project;
}

/** Returns whether the browser could keep it. */
export function setProject(data) {
  project = data;
  return remember("project", data);
}
