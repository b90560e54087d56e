// Edits of the project by path. A path is a list of keys and positions; its name is that of the API's `field`.

import { openProject, project, setProject, undo } from "../project.js";

/** Set by the page: onChange({redraw, isNew, focus, kept}) follows each edit. */
export const draft = { onChange() {} };

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const isBlank = (value) => value == null || value === "";
export const valueAt = (path, data = project) => path.reduce((value, key) => value?.[key], data);

export const nameOf = (path) =>
  path.map((key, depth) => (typeof key === "number" ? `[${key}]` : depth ? `.${key}` : key)).join("");

/** The name with those of all that hold it, innermost first. */
export const lineage = (name) => [...name.matchAll(/[.[]|$/g)].map((found) => name.slice(0, found.index)).reverse();

/** Whether a fault is only that of a value not yet given. */
export const isUnanswered = ({ field }) =>
  field === "supports"
    ? firstUnanswered().length > 0 && !project.supports
    : isBlank(valueAt(field.match(/[^.[\]]+/g) ?? []));

/** Which of the first questions must still be answered for the loads to be estimated. */
export const firstUnanswered = () =>
  ["structure", "storeys", "length_m", "width_m"].filter((key) => isBlank(valueAt(["building", key])));

function changed(path, value) {
  const data = structuredClone(project);
  const holder = path.slice(0, -1).reduce((part, key, depth) => {
    if (typeof part[key] !== "object" || part[key] === null) part[key] = typeof path[depth + 1] === "number" ? [] : {};
    return part[key];
  }, data);
  if (value === undefined && !Array.isArray(holder)) delete holder[path.at(-1)];
  else holder[path.at(-1)] = value ?? null;
  const isEmptiedPair = Array.isArray(holder) && typeof path.at(-2) === "string" && holder.every(isBlank);
  if (isEmptiedPair && holder.length === 2) delete valueAt(path.slice(0, -2), data)[path.at(-2)];
  return data;
}

/** A typed value: the form already shows it. `undefined` makes the key unknown. */
export const type = (path, value) => draft.onChange({ kept: setProject(changed(path, value), nameOf(path)) });

/** A change of shape: the form is drawn again, and the field named `focus` gets the focus. */
export const reshape = (path, value, focus) =>
  draft.onChange({ redraw: true, focus, kept: setProject(changed(path, value)) });
export const replace = (data, id) => draft.onChange({ redraw: true, isNew: true, kept: openProject(data, id) });
export const takeBack = () => draft.onChange({ redraw: true, kept: undo() });

export function editList(path, edit, focus) {
  const items = Array.isArray(valueAt(path)) ? [...valueAt(path)] : [];
  edit(items);
  reshape(path, items.length ? items : undefined, focus);
}
