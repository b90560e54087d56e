// What the browser remembers. The tab's own copy comes first, so two tabs can hold two projects.

const STORES = ["sessionStorage", "localStorage"];

export function recall(key) {
  for (const store of STORES) {
    try {
      const text = window[store].getItem(`osnova.${key}`);
      if (text) return JSON.parse(text);
    } catch {
      // The store is blocked or its entry is damaged: try the next.
    }
  }
  return null;
}

/** Returns whether any store took it. */
export function remember(key, value) {
  const kept = STORES.map((store) => {
    try {
      window[store].setItem(`osnova.${key}`, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  });
  return kept.includes(true);
}

const SHELF = "osnova.shelf.";

function safely(work, otherwise) {
  try {
    return work();
  } catch {
    return otherwise;
  }
}

/** Saved projects. All tabs share them, and each has an entry of its own, so that no tab overwrites another's. */
export const shelf = {
  put: (id, data) =>
    safely(() => (localStorage.setItem(SHELF + id, JSON.stringify({ data, at: Date.now() })), true), false),
  remove: (id) => safely(() => localStorage.removeItem(SHELF + id)),
  /** Each as {id, data, at}, the latest first. */
  all: () =>
    safely(() => Object.keys(localStorage), [])
      .filter((key) => key.startsWith(SHELF))
      .map((key) => safely(() => ({ id: key.slice(SHELF.length), ...JSON.parse(localStorage[key]) }), {}))
      .filter(({ data }) => data)
      .sort((a, b) => b.at - a.at),
};
