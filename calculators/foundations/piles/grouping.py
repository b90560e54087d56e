"""The groups that a pile can make under a support, fewest piles first."""

import math
from collections.abc import Iterator
from functools import lru_cache

from calculators.formulas import piles
from calculators.formulas.numeric import round_up
from calculators.foundations.piles.group import Cluster, LonePile, PileGroup, Rows, importance_factor, tower_shaft_m
from calculators.foundations.piles.pile import Pile
from calculators.model.design import Trial
from calculators.model.loads import Load
from calculators.model.records import Sheet
from calculators.model.remarks import Missing
from kb.schema.support import TrialSize

_WIDEST_STEP_M = 3.0
_PITCH_GROWTH = 1.1
_COUNTS = (1, 2, 3, 4, 5, 6, 8, 9, *(n * m for n in range(3, 21) for m in (n, n + 1) if n * m > 9))


@lru_cache(maxsize=256)
def _row_plans(spacing_m: float, room_m: float, least: int) -> tuple[tuple[int, float], ...]:
    """Rows and their pitch, fewest piles first. A row is added only when the pitch can close no further."""
    pitches = [round_up(spacing_m, 0.05)]
    while (pitch_m := round_up(pitches[-1] * _PITCH_GROWTH, 0.05)) <= _WIDEST_STEP_M:
        pitches.append(pitch_m)
    plans = [(least, pitch_m) for pitch_m in reversed(pitches)]
    for rows in range(least + 1, 5):
        if rows <= 2 or (rows - 1) * spacing_m <= room_m:
            densest = (rows - 1) / pitches[0]
            plans += [(rows, pitch_m) for pitch_m in reversed(pitches[::2]) if rows / pitch_m > densest]
    return tuple(plans)


@lru_cache(maxsize=256)
def _counts(spacing_m: float, room_m: float, least: int) -> tuple[int, ...]:
    return tuple(n for n in _COUNTS if n == least or (n > least and piles.extent(n)[0] * spacing_m <= room_m))


class GroupedPile(Pile):
    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        return _groups(self, load, given)

    def record(self, sheet: Sheet, trial: Trial) -> None:
        assert isinstance(trial, PileGroup)
        trial.record(sheet)


def _groups(pile: Pile, load: Load, given: TrialSize | None) -> Iterator[PileGroup]:
    """Groups that fit between the supports, from about the fewest piles that could carry the load."""
    if pile.stands_alone:
        yield LonePile(pile, load, 1)
        return
    if given and given.count and not load.is_wall:
        yield Cluster(pile, load, given.count)
        return
    if given and given.count:
        rows = math.ceil(given.count * pile.spacing_m / load.length_m - 1e-6)
        yield Rows(pile, load, rows, load.length_m * rows / given.count)
        return
    try:
        allowed_kn = pile.capacity_kn / pile.rated.reliability - pile.counted_drag_kn
    except Missing:
        allowed_kn = math.inf
    fewest = (
        importance_factor(pile) * max(each.n_uls_kn for each in load.combinations) / allowed_kn
        if allowed_kn > 0
        else math.inf
    )
    room_m = min(load.places.own_spacing_m, 2 * load.spacing_m - pile.spacing_m) - pile.spacing_m + 1e-6
    if len(load.places.spots) == len(load.places.plan):
        room_m = load.spacing_m - pile.spacing_m + 1e-6
    if load.is_wall:
        plans = _row_plans(pile.spacing_m, room_m, 2 if load.is_eccentric[0] else 1)
        yield from (Rows(pile, load, *plan) for plan in [p for p in plans if p[0] / p[1] >= fewest] or plans[-1:])
        return
    least = 3 if all(load.is_eccentric) else 2 if any(load.is_eccentric) else 1
    if load.kind == "tower" and (least > 1 or tower_shaft_m(pile)):
        least = 4
    counts = _counts(pile.spacing_m, room_m, least)
    if most := pile.sizer.parameters.get("most_piles"):
        counts = tuple(n for n in counts if n <= most or load.kind == "tower")
    yield from (Cluster(pile, load, count) for count in [n for n in counts if n >= fewest] or counts[-1:])
