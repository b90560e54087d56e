// The frame around the pages: tabs, language and footer.
// A page is a module whose show(root, rest) fills an element; `rest` is the address after "#tab/".
// The element gets a "leave" event before it is replaced.

import { ApiError } from "./api.js";
import { fill, h } from "./dom.js";
import { LANGUAGES, lang, loadTexts, preferredLanguage, setLanguage, t } from "./i18n.js";
import { notice } from "./widgets.js";

const PAGES = {
  consult: "./consult/page.js",
  steps: "./teach/steps.js",
  exercises: "./teach/exercises.js",
  rules: "./teach/rules.js",
};
const byId = (id) => document.getElementById(id);

function switchTo(code) {
  setLanguage(code);
  history.replaceState(null, "", location.pathname + location.hash);
  open();
  byId("languages").querySelector(`[lang=${code}]`).focus();
}

function drawFrame(current) {
  const tab = (name) =>
    h("a", { href: `#${name}`, "aria-current": name === current ? "page" : null }, t(`web.tab.${name}`));
  const language = ([code, name]) =>
    h(
      "button",
      { lang: code, "aria-label": name, "aria-pressed": code === lang, onclick: () => switchTo(code) },
      name.slice(0, 3),
    );
  document.title = `${t(`web.tab.${current}`)} · Osnova`;
  fill(byId("tabs"), Object.keys(PAGES).map(tab));
  fill(byId("languages"), Object.entries(LANGUAGES).map(language)).ariaLabel = t("web.language");
  fill(byId("footer"), t("web.footer"), " ", h("a", { href: "openapi.json" }, "OpenAPI"));
}

async function open() {
  const [wanted, ...rest] = location.hash.slice(1).split("/");
  const name = Object.hasOwn(PAGES, wanted) ? wanted : "consult";
  const root = h("div", { class: `page page-${name}` }); // a new one each time: a late answer lands in the old one
  drawFrame(name);
  byId("page").firstElementChild?.dispatchEvent(new Event("leave"));
  fill(byId("page"), root);
  try {
    await (await import(PAGES[name])).show(root, rest.join("/"));
  } catch (error) {
    const known = error instanceof ApiError;
    if (!known) console.error(error);
    const retry = h("button", { onclick: () => (known ? open() : location.reload()) }, t("web.retry"));
    fill(root, notice("error", h("span", {}, known ? error.message : t("web.error.page")), retry));
  }
}

await loadTexts();
setLanguage(preferredLanguage());
addEventListener("hashchange", open);
open();
