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

const asJson = (response) => response.json();
const asFile = (response) => response.blob();

async function request(path, query, body, read, signal) {
  const raw = body instanceof Blob;
  const headers = { "content-type": raw ? "application/octet-stream" : "application/json" };
  const options = body === undefined ? {} : { method: "POST", headers, body: raw ? body : JSON.stringify(body) };
  const pairs = Object.entries({ lang, ...query }).flatMap(([key, value]) => [value].flat().map((one) => [key, one]));
  let response;
  try {
    response = await fetch(`api/${path}?${new URLSearchParams(pairs)}`, { ...options, signal });
    if (response.ok) return await read(response);
  } catch {
    throw new ApiError(t("web.error.unreachable"));
  }
  const problems = (await response.json().catch(() => ({}))).detail;
  if (!Array.isArray(problems)) throw new ApiError(t("web.error.failed"));
  throw new ApiError(problems.map((problem) => problem.message).join("\n"), problems);
}

export const get = (path, query) => request(path, query, undefined, asJson);
export const post = (path, body, query) => request(path, query, body, asJson);

/** Save the answer as a file; with no body, the request is a GET. */
export const download = async (name, path, query, body) => saveFile(await request(path, query, body, asFile), name);

/** A long task, whose answer is lines of JSON: its progress, then what it found. */
export async function follow(path, body, query, onProgress, signal) {
  async function lastLine(response) {
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let [text, last] = ["", {}];
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = (text + chunk.value).split("\n");
      text = lines.pop();
      for (const line of lines) onProgress((last = JSON.parse(line)));
    }
    return last;
  }
  const { found, refused } = await request(path, query, body, lastLine, signal);
  if (!found) throw new ApiError(refused ?? t("web.error.failed"));
  return found;
}

/** const latest = newestOnly(); await latest(promise) never settles once a newer promise has been given. */
export function newestOnly() {
  let newest;
  return (promise) => {
    newest = promise;
    const ifNewest = (settle) => (value) => newest === promise && settle(value);
    return new Promise((resolve, reject) => promise.then(ifNewest(resolve), ifNewest(reject)));
  };
}
