// Building elements. A string always becomes text, never markup.

function assemble(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name.startsWith("aria-") && value != null) element.setAttribute(name, value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, children);
}

/** h("button", {class: "primary", onclick}, "Text", [more, children]) */
export const h = (tag, attributes, ...children) => assemble(document.createElement(tag), attributes, children);

/** The same for SVG. */
export const s = (tag, attributes, ...children) =>
  assemble(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Replace the children; null, undefined and false are skipped. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

let pictures = 0;

/** An SVG drawn by the server, as an element. Its patterns get ids of their own, since a hidden copy paints nothing. */
export function picture(markup) {
  const own = markup.replace(/(<pattern id="|="url\(#)/g, `$1p${(pictures += 1)}-`);
  return document.importNode(new DOMParser().parseFromString(own, "image/svg+xml").documentElement, true);
}

/** Load a stylesheet: await useStyles(new URL("page.css", import.meta.url)). */
export const useStyles = (url) =>
  new Promise((done) => document.head.append(h("link", { rel: "stylesheet", href: url, onload: done, onerror: done })));

export function saveFile(blob, name) {
  const url = URL.createObjectURL(blob);
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Redraw part of the page, and give the focus back to the element with the same data-key. */
export function keepingFocus(container, redraw) {
  const key = container.contains(document.activeElement) && document.activeElement.dataset.key;
  redraw();
  if (key) container.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}
