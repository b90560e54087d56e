// The language of the pages. The wording comes from the knowledge base.

import { recall, remember } from "./storage.js";

export const LANGUAGES = { uk: "Українська", en: "English" };
export let lang = "en";
const catalogues = {};

export function preferredLanguage() {
  const wishes = [new URLSearchParams(location.search).get("lang"), recall("lang"), ...navigator.languages];
  return wishes.map((wish) => String(wish).slice(0, 2)).find((wish) => wish in LANGUAGES) ?? "en";
}

/** Both languages are fetched at once, so switching needs no server. */
export const loadTexts = () =>
  Promise.all(
    Object.keys(LANGUAGES).map(async (code) => {
      catalogues[code] = await (await fetch(`api/page/texts?lang=${code}`)).json();
    }),
  );

export function setLanguage(code) {
  lang = document.documentElement.lang = code;
  remember("lang", code);
}

export const has = (key) => Object.hasOwn(catalogues[lang], key);

/** A message with its {values} and {count|plural|forms}. */
export function t(key, values = {}) {
  if (!has(key)) console.error(`no message ${key}`);
  return (catalogues[lang][key] ?? key).replace(/\{([\w.]+)(?::[^{}|]+)?((?:\|[^{}|]*)*)\}/g, (_, name, forms) => {
    const value = values[name];
    if (forms) return plural(value, forms.split("|").slice(1));
    return typeof value === "number" ? number(value) : value;
  });
}

function plural(count, forms) {
  const category = new Intl.PluralRules(lang).select(count);
  return category === "one" ? forms[0] : category === "many" ? forms.at(-1) : forms[1];
}

/** Three significant digits, but never fewer than whole units. */
export function number(value) {
  const exact = Math.abs(value * 100 - Math.round(value * 100)) < 1e-7 && Math.abs(value) < 100;
  const digits = exact ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: 3 };
  const options = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : digits;
  return value.toLocaleString(lang, { ...options, useGrouping: Math.abs(value) >= 1e4 });
}

export const unit = (code) => (has(`unit.${code}`) ? t(`unit.${code}`) : (code ?? ""));
export const quantity = (value, code) => number(value) + (code && code !== "deg" ? "\u00a0" : "") + unit(code);
