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
