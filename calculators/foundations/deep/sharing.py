"""Piles under a slab share the load evenly only if they are spaced by the loads over them (practice)."""

from collections.abc import Iterator

import numpy as np

from calculators.foundations.piles.group import PileGroup
from calculators.model.records import Check

_SPREAD = 1.25  # of its own bay, over which the slab spreads a column's load


def room_under_columns(field: PileGroup) -> Iterator[Check]:
    """The piles of each column must fit in its bay at their least spacing; one at an edge may borrow half a row."""
    case, plan, spacing_m = field.case, field.case.plan, field.pile.spacing_m
    checks = []
    for load in (load for load in case.marks.supports if not load.is_wall and len(load.places.spots)):
        spots = load.places.spots
        bays_m = np.where(plan.bays_m[spots] > 0, plan.bays_m[spots], load.span_m)
        to_edges_m = np.stack([plan.xy[spots], plan.size_m - plan.xy[spots]], axis=2).reshape(-1, 4)
        sides_m = np.minimum(bays_m / 2, np.maximum(to_edges_m, 0) + spacing_m).reshape(-1, 2, 2).sum(axis=2)
        room = max(1.0, _SPREAD * float(sides_m.prod(axis=1).min()) / spacing_m**2)
        checks.append(
            Check("piles_under_column", field.count * load.n_kn / field.mark.n_kn, room, {"name": load.names[0]})
        )
    if len(plan) > 1:
        yield from sorted(checks, key=lambda check: check.ratio)[-1:]
