"""A foundation in section, in metres from its axis and from the ground surface."""

import math
from dataclasses import dataclass, field

from calculators.model.design import Trial

Shape = list[tuple[float, float]]
_STEM_M = 0.4
_MOST_PILES = 25


@dataclass
class Outline:
    """Widths and levels are the design's; the height of a slab or cap and the stem are schematic."""

    width_m: float
    levels_m: list[float]
    concrete: list[Shape] = field(default_factory=list)
    existing: list[Shape] = field(default_factory=list)  # drawn over the concrete that is added
    treated: tuple[float, float, float] | None = None  # width, top, bottom

    @property
    def reach_m(self) -> float:
        widest_m = 2 * max(abs(x) for shape in self.concrete + self.existing for x, _ in shape)
        return max(widest_m, self.treated[0] if self.treated else 0.0)

    @property
    def bottom_m(self) -> float:
        return max(self.levels_m)


def _box(width_m: float, top_m: float, bottom_m: float, axis_m: float = 0.0) -> Shape:
    left, right = axis_m - width_m / 2, axis_m + width_m / 2
    return [(left, top_m), (right, top_m), (right, bottom_m), (left, bottom_m)]


def outline(trial: Trial) -> Outline:
    sizes = trial.dimensions()
    drawn = _piles(trial, sizes) if "tip_depth_m" in sizes else _footing(trial, sizes)
    if "old_b_m" in sizes:
        _add_existing(trial, sizes, drawn)
    elif "old_depth_m" in sizes:  # a slab between old walls
        drawn.existing, drawn.concrete = drawn.concrete[:-1], drawn.concrete[-1:]
    if treated_m := sizes.get("treated_m"):
        top_m = drawn.levels_m[0]
        base_m = sizes.get("b_m", drawn.width_m)
        margins_m = sizes["treated_b_m"] - base_m if "treated_b_m" in sizes else min(treated_m, base_m, 2.0)
        drawn.treated = (drawn.width_m + margins_m, top_m, top_m + treated_m)
        drawn.levels_m.append(top_m + treated_m)
    return drawn


def _add_existing(trial: Trial, sizes: dict[str, float], drawn: Outline) -> None:
    """The old footing, with only its jacket, banquettes, underpinning or piles left as new concrete."""
    old_m, has_piles = sizes["old_depth_m"], "tip_depth_m" in sizes
    width_m = sizes.get("old_l_m", sizes["old_b_m"]) if has_piles else sizes["old_b_m"]
    stem, base = drawn.existing = _body(trial, width_m, old_m, None)
    top_m, bottom_m = base[0][1], drawn.levels_m[0]
    drawn.concrete = drawn.concrete[:-2]
    if has_piles:
        drawn.concrete.append(_box(drawn.width_m, max(0.0, top_m - 0.3), bottom_m))
    elif bottom_m > old_m:
        drawn.concrete.append(_box(drawn.width_m, old_m, bottom_m))
    elif drawn.width_m > width_m:
        drawn.concrete.append(_box(drawn.width_m, max(0.0, top_m - 0.3), old_m))
    if jacket_m := sizes.get("jacket_m"):
        drawn.concrete.append(_box(2 * (stem[1][0] + jacket_m), 0.0, top_m))
    drawn.levels_m.append(old_m)


def _body(trial: Trial, width_m: float, depth_m: float, thickness_m: float | None) -> list[Shape]:
    """A slab with one stem, or with a wall at each edge where it carries the whole building."""
    top_m = max(0.0, depth_m - (thickness_m or min(max(0.3, 0.2 * width_m), 1.0)))
    stem_m = min(width_m, _STEM_M if trial.load.is_wall else max(_STEM_M, min(0.9, width_m / 3)))
    edge_m = min(width_m, trial.case.plan_m[0] if trial.case.plan_m else width_m) / 2 - stem_m / 2
    axes = (-edge_m, edge_m) if trial.load.kind == "building" else (0.0,)
    return [*(_box(stem_m, 0.0, top_m, axis_m) for axis_m in axes), _box(width_m, top_m, depth_m)]


def _footing(trial: Trial, sizes: dict[str, float]) -> Outline:
    """A ring is cut through its centre, and a base that is shifted from its support along the shift."""
    depth_m, offset_m = sizes.get("depth_m", trial.placement.level_m), sizes.get("offset_m", 0.0)
    width_m = sizes.get("l_m" if offset_m else "b_m") or sizes.get("diameter_m") or trial.footprint.b_m
    if top_m := sizes.get("top_b_m"):
        tapered = [(-top_m / 2, 0.0), (top_m / 2, 0.0), (width_m / 2, depth_m), (-width_m / 2, depth_m)]
        return Outline(width_m, [depth_m], [tapered])
    *stems, slab = _body(trial, width_m, depth_m, sizes.get("thickness_m"))
    if (outer_m := sizes.get("diameter_m", 0.0)) > width_m:
        axes = ((width_m - outer_m) / 2, (outer_m - width_m) / 2)
        parts = [_box(min(width_m, _STEM_M), 0.0, slab[0][1]), slab]
        return Outline(outer_m, [depth_m], [_shifted(part, axis_m) for axis_m in axes for part in parts])
    return Outline(width_m, [depth_m], [*(_shifted(stem, -offset_m) for stem in stems), slab])


def _shifted(shape: Shape, by_m: float) -> Shape:
    return [(x + by_m, depth_m) for x, depth_m in shape]


def _piles(trial: Trial, sizes: dict[str, float]) -> Outline:
    """The section runs along the longer side of a cap, and across a wall or a raft."""
    cap_m, tip_m = sizes.get("cap_depth_m", sizes.get("depth_m", 0.0)), sizes["tip_depth_m"]
    pile_m = sizes.get("side_m") or sizes.get("diameter_m") or float(getattr(trial.placement, "width_m", 0.3))
    spacing_m = sizes.get("spacing_m") or float(getattr(trial.placement, "spacing_m", 3 * pile_m))
    side = "cap_b_m" if trial.load.kind == "building" else "cap_l_m"
    width_m = sizes.get(side) or sizes.get("cap_b_m") or sizes.get("b_m") or pile_m
    extent_m = getattr(trial, "extent_m", (max(0.0, width_m - pile_m - 0.3),))[0]
    extent_m = min(extent_m, max(0.0, width_m - pile_m))
    gaps = min(_MOST_PILES, math.ceil(extent_m / spacing_m - 0.01))
    if "old_b_m" in sizes:  # two rows, or the side of a ring, round an old footing
        gaps = 1 if trial.load.is_wall else int(sizes["count"]) // 4
    shapes = []
    for index in range(gaps + 1):
        axis_m = extent_m * (index / gaps - 0.5) if gaps else 0.0
        toe = _box(sizes.get("toe_width_m", pile_m), cap_m, tip_m, axis_m)[2:]
        shapes.append([*_box(pile_m, cap_m, tip_m, axis_m)[:2], *toe])
        if (base_m := sizes.get("base_diameter_m", 0.0)) > pile_m:
            shapes.append(_box(base_m, tip_m - base_m / 3, tip_m, axis_m))
    return Outline(width_m, [cap_m, tip_m], shapes + _body(trial, width_m, cap_m, sizes.get("thickness_m")))
