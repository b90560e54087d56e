"""The plan area that a treatment covers."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from calculators.foundations.shallow.footing import Footing
from calculators.model.case import Case
from calculators.model.design import Trial


class Plot(NamedTuple):
    """`l_m` is None along a wall, and `amount` is then its length."""

    b_m: float
    l_m: float | None
    amount: float


def area_m2(plots: Sequence[Plot]) -> float:
    return sum(b_m * (l_m or 1.0) * amount for b_m, l_m, amount in plots)


def own_plot(trial: Trial, margin_m: float) -> Plot:
    """A ring, or the cross strips under a column, counts at its developed length."""
    area = trial.footprint
    if area.l_m == math.inf:
        return Plot(area.b_m + 2 * margin_m, None, trial.load.amount)
    l_m = trial.plot_m2 / area.b_m if isinstance(trial, Footing) else area.l_m
    return Plot(area.b_m + 2 * margin_m, l_m + 2 * margin_m, trial.load.amount)


def whole_plot(case: Case, trials: Sequence[Trial], margin_m: float) -> Plot | None:
    """Under the whole building, whose outer supports stand on the edge of its plan; None with no plan."""
    if (plan := case.plan_m) is None:
        return None
    past_m = max(
        trial.footprint.b_m - (plan[0] if trial.load.kind in ("building", "tower") else 0.0) for trial in trials
    )
    reach_m = 2 * margin_m + max(0.0, past_m)
    return Plot(plan[0] + reach_m, plan[1] + reach_m, 1.0)


def overlap_m(trial: Trial, margin_m: float) -> float:
    """How far the plots of two neighbouring supports run into each other."""
    if trial.load.kind in ("building", "tower"):
        return 0.0
    return max(0.0, round(own_plot(trial, margin_m).b_m - trial.load.spacing_m, 6))


def treated_plots(case: Case, trials: Sequence[Trial], margin_m: Callable[[Trial], float]) -> list[Plot]:
    """A plot under each support, or one under the whole building where that is less."""
    separate = [own_plot(trial, margin_m(trial)) for trial in trials]
    if any(trial.load.kind == "tower" for trial in trials):
        return separate
    whole = whole_plot(case, trials, max(map(margin_m, trials)))
    return [whole] if whole and area_m2([whole]) < area_m2(separate) else separate
