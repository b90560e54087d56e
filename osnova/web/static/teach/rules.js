// The Rules page: the pages of rules_docs, with a search. The address is #rules/<topic> or #rules/<rule id>.

import { ApiError, get } from "../api.js";
import { fill, h } from "../dom.js";
import { lang, t } from "../i18n.js";
import { notice } from "../widgets.js";
import { blocks, busy, choice, labelled, line, plain } from "./blocks.js";

const BASES = ["norm", "textbook", "paper", "practice"];
const SMALL_LINES = 3; // the last lines of a rule: its examples and its id
const books = {};
let basis = "";

const searchable = (text) => text.toLowerCase().replace(/['ʼ]/g, "’");

async function load() {
  const book = await get("page/rules");
  for (const rule of book.rules)
    rule.text = searchable([rule.name, book.pages[rule.page], ...rule.lines.map(plain)].join(" "));
  return book;
}

function card({ id, name, basis: kind, lines }, wanted) {
  const shown = (list, attributes) => list.map((parts) => h("p", attributes, line(parts)));
  return h(
    "details",
    { class: "rule-card", open: id === wanted, "data-rule": id },
    h("summary", {}, h("span", { class: `badge basis-${kind}` }, t(`teach.rules.basis_${kind}`)), name),
    shown(lines.slice(0, -SMALL_LINES), {}),
    shown(lines.slice(-SMALL_LINES), { class: "muted small" }),
    h("p", {}, h("a", { class: "small", href: `#rules/${id}` }, t("teach.rules.link"))),
  );
}

export async function show(root, wanted) {
  fill(root, busy());
  const { pages, rules } = (books[lang] ??= await load());
  const named = rules.find(({ id }) => id === wanted)?.page ?? (Object.hasOwn(pages, wanted) ? wanted : null);
  const key = named ?? Object.keys(pages)[0];
  const own = rules.filter(({ page }) => page === key);
  const [title, list, extra] = [h("h1"), h("div"), h("div", {}, own.length === 0 && busy())];
  const count = h("p", { class: "muted small", role: "status" });
  const search = h("input", { type: "search", placeholder: t("teach.rules.search_hint"), oninput: draw });
  if (wanted.includes(".")) basis = "";

  function draw() {
    const words = searchable(search.value).split(/\s+/).filter(Boolean);
    const found = (words.length ? rules.filter(({ text }) => words.every((word) => text.includes(word))) : own).filter(
      (rule) => !basis || rule.basis === basis,
    );
    title.textContent = words.length ? t("teach.rules.results") : pages[key];
    extra.hidden = words.length > 0;
    count.hidden = !words.length && !own.length;
    count.textContent = found.length ? t("teach.rules.count", { count: found.length }) : t("teach.rules.nothing");
    const heading = (rule) => (words.length ? pages[rule.page] : t(`teach.stage.${rule.stage}`));
    const cards = (text) => found.filter((rule) => heading(rule) === text).map((rule) => card(rule, wanted));
    fill(
      list,
      [...new Set(found.map(heading))].map((text) => [h("h2", {}, text), cards(text)]),
    );
  }

  const bases = Object.fromEntries([
    ["", t("teach.rules.basis_any")],
    ...BASES.map((kind) => [kind, t(`teach.rules.basis_${kind}`)]),
  ]);
  const byBasis = choice(bases, basis, { onchange: () => ((basis = byBasis.value), draw()) });
  const byPage = choice(pages, key, { onchange: () => (location.hash = `#rules/${byPage.value}`) });
  const link = ([page, name]) => h("a", { href: `#rules/${page}`, "aria-current": page === key ? "page" : null }, name);
  const tools = h(
    "div",
    { class: "row picker" },
    labelled("teach.rules.search", search),
    labelled("teach.rules.basis", byBasis),
    h("div", { class: "narrow-only" }, labelled("teach.rules.pages", byPage)),
  );
  fill(
    root,
    h(
      "div",
      { class: "book" },
      h("nav", { class: "card", "aria-label": t("teach.rules.pages") }, Object.entries(pages).map(link)),
      h(
        "section",
        { class: "card" },
        h("header", { class: "teach-head" }, title, tools),
        wanted && !named && notice("warning", t("teach.rules.unknown", { id: wanted })),
        extra,
        count,
        list,
      ),
    ),
  );
  draw();
  scrollTo(0, 0);
  try {
    fill(extra, blocks(await get("page/rules/page", { key })));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    fill(extra, notice("error", error.message));
  }
  const opened = list.querySelector("[open]");
  opened?.querySelector("summary").focus();
  opened?.scrollIntoView({ block: "center" });
}
