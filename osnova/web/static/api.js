// Calls to the server, in the language of the page.

import { saveFile } from "./dom.js";
import { lang, t } from "./i18n.js";

/** `message` is fit to show. `problems` lists {field, cause, message} where the input was refused. */
export class ApiError extends Error {
  constructor(message, problems = []) {
    super(message);
    this.problems = problems;
  }
}

async function request(path, query, body, read) {
  const raw = body instanceof Blob;
  const headers = { "content-type": raw ? "application/octet-stream" : "application/json" };
  const options = body === undefined ? {} : { method: "POST", headers, body: raw ? body : JSON.stringify(body) };
  let response;
  try {
    response = await fetch(`api/${path}?${new URLSearchParams({ lang, ...query })}`, options);
    if (response.ok) return await response[read]();
  } catch {
    throw new ApiError(t("web.error.unreachable"));
  }
  const problems = (await response.json().catch(() => ({}))).detail;
  if (!Array.isArray(problems)) throw new ApiError(t("web.error.failed"));
  throw new ApiError(problems.map((problem) => problem.message).join("\n"), problems);
}

export const get = (path, query) => request(path, query, undefined, "json");
export const post = (path, body, query) => request(path, query, body, "json");

/** Save the answer as a file; with no body, the request is a GET. */
export const download = async (name, path, query, body) => saveFile(await request(path, query, body, "blob"), name);

/** const latest = newestOnly(); await latest(promise) never settles once a newer promise has been given. */
export function newestOnly() {
  let newest;
  return (promise) => {
    newest = promise;
    const ifNewest = (settle) => (value) => newest === promise && settle(value);
    return new Promise((resolve, reject) => promise.then(ifNewest(resolve), ifNewest(reject)));
  };
}
