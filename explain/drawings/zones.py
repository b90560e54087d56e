"""The ground that a treatment improves, as it was billed."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calculators.foundations.shallow.footing import Footing
from calculators.model.design import Trial
from calculators.treatments.cushion import Cushion
from calculators.treatments.deep import DeepTreatment
from calculators.treatments.plots import Plot, treated_plots, whole_plot
from explain.drawings.solids import ALONG_X, ALONG_Y, Piece, Solid, turned

_ROUND_THE_BASE_M = 0.3  # where the calculation gives a zone no width


def _whole(trials: Sequence[Trial]) -> Plot | None:
    """The one plot under the whole building, where the treatment takes such."""
    first = trials[0]
    treatment = first.level.treatment if isinstance(first, Footing) else None
    if isinstance(treatment, DeepTreatment | Cushion):
        plots = (
            treatment.plots(trials)
            if isinstance(treatment, DeepTreatment)
            else treated_plots(first.case, trials, treatment.margin_m)
        )
        return (
            plots[0] if len(plots) == 1 and plots[0].amount == 1 and plots[0].l_m and len(first.case.plan) > 1 else None
        )
    if treatment is None or first.placement.sizer.variant.treatment is None:
        return None
    if "tamper_diameter_m" in first.dimensions() and (plan_m := first.case.plan_m):
        return Plot(plan_m[0] + 2 * treatment.treated_m, plan_m[1] + 2 * treatment.treated_m, 1.0)
    return whole_plot(first.case, trials, treatment.parameters.get("margin_m", _ROUND_THE_BASE_M))


def zone_under(piece: Piece) -> list[Solid]:
    """Of one foundation by itself."""
    sizes, bottom_m = piece.trial.design(), piece.trial.placement.underside_m
    if "head_slab_m" in sizes:  # a cushion between a footing and its piles
        base, cushion_m = piece.solids[0], sizes["cushion_m"]
        size_m = base.size_m[0] + 2 * cushion_m, base.size_m[1] + 2 * cushion_m
        return [replace(base, layer="treated", size_m=size_m, top_m=bottom_m, bottom_m=bottom_m + cushion_m)]
    if not sizes.get("treated_m"):
        return []
    wider_m = sizes["treated_b_m"] - piece.trial.footprint.b_m if "treated_b_m" in sizes else 2 * _ROUND_THE_BASE_M
    return [
        replace(
            solid, size_m=(solid.size_m[0] * solid.foot + wider_m, solid.size_m[1] * solid.foot + wider_m),
            layer="treated", top_m=bottom_m, bottom_m=bottom_m + sizes["treated_m"], foot=1.0, hole_m=0.0,
        )
        for solid in piece.solids
        if solid.bottom_m == bottom_m
    ]  # fmt: skip


def elements(zone: Solid, trial: Trial) -> list[Solid]:
    """The columns of a zone about the origin, on their triangular grid."""
    sizes = trial.dimensions()
    spacing_m, diameter_m = sizes.get("grid_spacing_m"), sizes.get("column_diameter_m")
    if not spacing_m or not diameter_m:
        return []
    row_m, half_m = spacing_m * math.sqrt(3) / 2, [(zone.half_m(way) - diameter_m / 2) for way in (ALONG_X, ALONG_Y)]
    rows, most = int(half_m[1] / row_m), int(half_m[0] / spacing_m) + 1
    axes = (
        ((index + row % 2 / 2) * spacing_m, row * row_m)
        for row in range(-rows, rows + 1)
        for index in range(-most, most + 1)
    )
    column = replace(zone, layer="works", size_m=(diameter_m, diameter_m), is_round=True, runs=False)
    return [
        replace(column, centre=(zone.centre[0] + x, zone.centre[1] + y)) for x, y in axes if abs(x) <= half_m[0] + 1e-6
    ]


def zones(found: Sequence[Piece]) -> list[Solid]:
    trials = list(dict.fromkeys(piece.trial for piece in found if piece.trial.dimensions().get("treated_m")))
    if trials and (plot := _whole(trials)):
        length_m, width_m = trials[0].case.plan.size_m
        top_m = min(trial.placement.underside_m for trial in trials)
        bottom_m = max(trial.placement.underside_m + trial.dimensions()["treated_m"] for trial in trials)
        size_m = plot.b_m, plot.l_m or plot.b_m
        return [Solid("treated", (length_m / 2, width_m / 2), ALONG_Y, size_m, top_m, bottom_m)]
    return [zone for piece in found for zone in zone_under(piece)]


def crosses(solid: Solid, direction: tuple[float, float], at_m: float) -> bool:
    """Whether a section along `direction`, `at_m` to its left, cuts a solid."""
    normal = turned(direction)
    return abs(solid.centre[0] * normal[0] + solid.centre[1] * normal[1] - at_m) <= solid.half_m(normal)
