"""The height of a pile cap, from the forces of its piles (DBN V.2.1-10-2009, 8.1.6; the proportions are practice)."""

from collections.abc import Iterator
from dataclasses import replace

from calculators.formulas import concrete
from calculators.foundations.common import bodies
from calculators.model.body import Body, Effort, beam_efforts, pedestal_m, punching, thinnest
from calculators.model.loads import Load

HEAD_IN_CAP_M = 0.1
LEAST_CAP_M = 0.4
Axes = tuple[tuple[float, float], ...]  # of the piles from the cap's centre, across and along the main moment


def _over_piles(
    offsets_m: list[float], face_m: float, pile_m: float, force_kn: float, width_m: float, h0_m: float
) -> Iterator[Effort]:
    """One way, from the piles on one side of a face."""
    beyond_m = [offset_m - face_m for offset_m in offsets_m if offset_m > face_m]
    if beyond_m:
        yield Effort("bending", force_kn * sum(beyond_m), width_m, h0_m)
    for row_m in set(beyond_m):
        count = sum(other_m >= row_m for other_m in beyond_m)
        yield Effort("shear", force_kn * count, width_m, h0_m, concrete.shear_factor(h0_m, row_m - pile_m / 2))


def cap(
    load: Load, sides_m: tuple[float, float], axes: Axes, head_m: tuple[float, float], force_kn: float, fixed_m: float,
    bridged_m: float,
) -> Body:  # fmt: skip
    """Under a column. Every pile is given the force of the most loaded one."""
    stem_m = min(sides_m[0], pedestal_m(load)[0]), min(sides_m[1], pedestal_m(load)[1])
    offsets_m = [[abs(axis[way]) for axis in axes if axis[way] > 0] for way in (0, 1)]
    edge_m = sides_m[0] / 2 - max(offsets_m[0], default=0.0), sides_m[1] / 2 - max(offsets_m[1], default=0.0)

    def through(upper_m: tuple[float, float], h0_m: float) -> Effort:
        outside = sum(abs(across_m) > upper_m[0] / 2 or abs(along_m) > upper_m[1] / 2 for across_m, along_m in axes)
        return punching(min(force_kn * outside, max(load.most_uls_kn, force_kn)), 0.0, upper_m, h0_m)

    def efforts(depth_m: float) -> Iterator[Effort]:
        h0_m = depth_m - HEAD_IN_CAP_M / 2
        yield through(stem_m, h0_m)
        for way in (0, 1):
            yield from _over_piles(offsets_m[way], stem_m[way] / 2, head_m[way], force_kn, sides_m[1 - way], h0_m)
        if all(max(offsets_m[way], default=0.0) - head_m[way] / 2 > stem_m[way] / 2 for way in (0, 1)):
            yield punching(force_kn, 0.0, (edge_m[0] + head_m[0] / 2, edge_m[1] + head_m[1] / 2), h0_m, (1, 1))
        if bridged_m:
            pressure_kpa = load.most_uls_kn / (sides_m[0] * sides_m[1])
            yield Effort(
                "bending", bodies.SIMPLY_SUPPORTED * pressure_kpa * min(bridged_m, max(sides_m)) ** 2, 1.0, h0_m
            )

    body = bodies.flat(*sides_m, efforts, LEAST_CAP_M)
    column_m = thinnest(lambda depth_m: [through(load.section_m, depth_m - HEAD_IN_CAP_M / 2)], body.thickness_m)
    return replace(body, stem_m=stem_m, least_height_m=max(column_m, fixed_m + HEAD_IN_CAP_M))


def beam(
    load: Load, b_m: float, rows_m: tuple[float, ...], step_m: float, pile_m: float, force_kn: float, bridged_m: float
) -> Body:
    """A metre of it, under a wall: it spans from pile to pile, and reaches across to the outer rows."""
    wall_m = min(b_m, load.section_m[1])

    def efforts(depth_m: float) -> Iterator[Effort]:
        h0_m = depth_m - HEAD_IN_CAP_M / 2
        yield from beam_efforts(load.most_uls_kn, max(0.0, step_m - pile_m), b_m, h0_m)
        yield from _over_piles(list(rows_m), wall_m / 2, pile_m, force_kn, step_m, h0_m)
        if bridged_m:
            yield from beam_efforts(load.most_uls_kn, bridged_m, b_m, h0_m, bodies.SIMPLY_SUPPORTED)

    return replace(bodies.flat(1.0, b_m, efforts, LEAST_CAP_M), stem_m=(1.0, wall_m))
