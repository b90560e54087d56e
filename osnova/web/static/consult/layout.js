// Which boxes the decision graph shows, in what order, and how its arrows run.

const RIVALS = { chosen: 1, feasible: 2, undecided: 1, rejected: 3 };

/** The best variants, and one for each of the first reasons to fall. */
function shownVariants(view, selected) {
  const heads = new Set(view.groups.map(([first]) => first));
  const standing = view.variants.filter((variant) => variant.excess != null || heads.has(variant.id));
  const rivals = Object.entries(RIVALS).flatMap(([status, most]) =>
    standing.filter((variant) => variant.status === status).slice(0, most),
  );
  return view.variants.filter((variant) => rivals.includes(variant) || variant === selected);
}

export function assemble(view, selected) {
  const [boxes, arrows] = [new Map(), new Map()];
  const variants = shownVariants(view, selected);
  for (const variant of variants)
    boxes.set(`variant:${variant.id}`, { id: `variant:${variant.id}`, column: 4, variant, lit: variant === selected });
  for (const variant of [selected, ...variants.filter((other) => other !== selected)]) {
    const lit = variant === selected;
    const own = variant.chain.boxes.filter((box) => lit || box.main);
    const ids = new Set([...own.map((box) => box.id), `variant:${variant.id}`]);
    for (const box of own)
      if (!boxes.has(box.id)) boxes.set(box.id, { ...box, lit, owner: variant, detail: view.details[box.detail] });
    for (const [from, to] of variant.chain.arrows) {
      if (ids.has(from) && ids.has(to) && !arrows.has(`${from} ${to}`)) arrows.set(`${from} ${to}`, { from, to, lit });
    }
  }
  return { boxes: [...boxes.values()], arrows: [...arrows.values()] };
}

/** An arrow crosses a column through a gap between its boxes. The data share one gap; so do the arrows from one
 * condition, and those to one variant. */
export function routed({ boxes, arrows }) {
  const columnOf = new Map(boxes.map((box) => [box.id, box.column]));
  const used = [...new Set(columnOf.values())].sort();
  const gaps = new Map();
  const routes = arrows.map(({ from, to, lit }) => {
    const crossed = used.filter((column) => column > columnOf.get(from) && column < columnOf.get(to));
    const ids = crossed.map((column) => {
      const id = `${column} ${column === 3 ? to : columnOf.get(from) ? from : "data"}`;
      if (!gaps.has(id)) gaps.set(id, { id, column, isGap: true });
      return id;
    });
    return { lit, stops: [from, ...ids, to] };
  });
  return { places: [...boxes, ...gaps.values()], routes };
}

/** Each column but the last is ordered by the mean height of what its boxes lead to, for fewer crossings. */
export function stacked(places, routes) {
  const heights = new Map();
  const following = (id) =>
    routes.filter(({ stops }) => stops.includes(id)).map(({ stops }) => heights.get(stops[stops.indexOf(id) + 1]) ?? 0);
  const mean = (values) => values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
  return [4, 3, 2, 1, 0]
    .map((column) => {
      const members = places.filter((place) => place.column === column);
      const pull = new Map(members.map(({ id }) => [id, mean(following(id))]));
      members.sort((a, b) => pull.get(a.id) - pull.get(b.id));
      members.forEach(({ id }, index) => heights.set(id, (index + 0.5) / members.length));
      return members;
    })
    .reverse();
}

export function curve(stops) {
  const middle = (stop) => stop.offsetTop + stop.offsetHeight / 2;
  return stops
    .slice(1)
    .map((stop, index) => {
      const last = stops[index];
      const [x, turn] = [
        last.offsetLeft + last.offsetWidth,
        (last.offsetLeft + last.offsetWidth + stop.offsetLeft) / 2,
      ];
      return `${index ? "L" : "M"}${x} ${middle(last)}C${turn} ${middle(last)} ${turn} ${middle(stop)} ${stop.offsetLeft} ${middle(stop)}`;
    })
    .join("");
}
