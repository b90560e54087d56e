// A frame in which a drawing is dragged and zoomed, by mouse, touch or keyboard.

import { fill, h, s } from "./dom.js";
import { t } from "./i18n.js";

const [LEAST, MOST, STEP, KEY_PX, DRAG_PX, MARGIN_PX] = [0.1, 3, 1.3, 60, 4, 16];
const CORNERS = "M.5 4V.5H4M8 .5h3.5V4M11.5 8v3.5H8M4 11.5H.5V8";
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** Returns {element, show(content, {keepView}), fit(), reveal(node)}. An SVG needs a viewBox.
 * A drawing that would fit only below the scale `legible` opens at that scale, on its top right corner. */
export function panZoom(label, { legible = LEAST } = {}) {
  const sheet = h("div", { class: "sheet" });
  const frame = h("div", { class: "frame", tabindex: 0, role: "group", "aria-label": label }, sheet);
  const view = { x: 0, y: 0, scale: 1, moved: false };
  const pointers = new Map();
  let dragged = 0;

  function place(changes) {
    Object.assign(view, { moved: true }, changes);
    sheet.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
  }
  const pan = (dx, dy) => place({ x: view.x + dx, y: view.y + dy });

  function zoom(factor, clientX, clientY) {
    const box = frame.getBoundingClientRect();
    const [x, y] = clientX == null ? [box.width / 2, box.height / 2] : [clientX - box.left, clientY - box.top];
    const scale = Math.min(MOST, Math.max(LEAST, view.scale * factor));
    place({ scale, x: x - ((x - view.x) * scale) / view.scale, y: y - ((y - view.y) * scale) / view.scale });
  }

  function fit(least = LEAST) {
    const { clientWidth: width, clientHeight: height } = frame;
    const size = { width: sheet.offsetWidth || 1, height: sheet.offsetHeight || 1 };
    const scale = Math.max(least, Math.min(1.1, (width - MARGIN_PX) / size.width, (height - MARGIN_PX) / size.height));
    const [spareX, spareY] = [width - size.width * scale, height - size.height * scale];
    place({ scale, x: Math.min(spareX, spareX / 2), y: Math.max(0, spareY / 2), moved: false });
  }

  function reveal(node) {
    frame.scrollTo(0, 0);
    const [box, inner] = [frame.getBoundingClientRect(), node.getBoundingClientRect()];
    const shift = (low, high) => (low > 0 ? low + MARGIN_PX : high < 0 ? high - MARGIN_PX : 0);
    const [dx, dy] = [
      shift(box.left - inner.left, box.right - inner.right),
      shift(box.top - inner.top, box.bottom - inner.bottom),
    ];
    if (dx || dy) pan(dx, dy);
  }

  function show(content, { keepView = false } = {}) {
    for (const side of content.viewBox ? ["width", "height"] : [])
      content.setAttribute(side, content.viewBox.baseVal[side]);
    fill(sheet, content);
    if (!keepView || !view.moved) fit(legible);
  }

  frame.addEventListener("pointerdown", (event) => {
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, event);
    dragged = 0;
  });
  frame.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last || !event.buttons) return;
    const other = [...pointers.values()].find((pointer) => pointer !== last);
    const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    pointers.set(event.pointerId, event);
    dragged += apart(event, last);
    if (dragged <= DRAG_PX) return;
    frame.setPointerCapture(event.pointerId); // this also keeps the drag from ending in a click on a box
    if (other) zoom(apart(event, other) / (apart(last, other) || 1), other.clientX, other.clientY);
    else pan(event.clientX - last.clientX, event.clientY - last.clientY);
  });
  for (const type of ["pointerup", "pointercancel"]) {
    frame.addEventListener(type, (event) => pointers.delete(event.pointerId));
  }
  frame.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey && !frame.matches(":focus-within")) return; // a passing wheel scrolls the page
      event.preventDefault();
      zoom(STEP ** -Math.max(-1, Math.min(1, event.deltaY / 100)), event.clientX, event.clientY);
    },
    { passive: false },
  );
  frame.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) pan(...ARROWS[event.key].map((sign) => sign * KEY_PX));
    else if (["+", "=", "-"].includes(event.key)) zoom(event.key === "-" ? 1 / STEP : STEP);
    else if (event.key === "0") fit();
    else return;
    event.preventDefault();
  });
  sheet.addEventListener("focusin", (event) => event.target.matches(":focus-visible") && reveal(event.target));
  new ResizeObserver(() => view.moved || fit(legible)).observe(frame);

  const tool = (sign, key, onclick) =>
    h("button", { type: "button", title: t(key), "aria-label": t(key), onclick }, sign);
  const tools = [
    tool("+", "web.zoom.in", () => zoom(STEP)),
    tool("−", "web.zoom.out", () => zoom(1 / STEP)),
    tool(
      s("svg", { width: 12, height: 12 }, s("path", { d: CORNERS, fill: "none", stroke: "currentColor" })),
      "web.zoom.fit",
      () => fit(),
    ),
  ];
  return { element: h("div", { class: "panzoom" }, frame, h("div", { class: "tools" }, tools)), show, fit, reveal };
}
