"""A plain second calculation of every feasible variant, written from DBN V.2.1-10-2009.

It reads a project and its JSON result, and imports none of Osnova's code. Where it simplifies, it errs in the design's
favour, so a failure is a fault and a pass is a necessary condition only. `whole` is false for a comparison that had to
take its limit from the result, or to leave treated soil out.
"""

from typing import NamedTuple

from tests.recheck import bases, piles
from tests.recheck.soil import Untested, columns

# Rounded tables and another division into sublayers account for this much.
TOLERANCE = {"pressure": 1.02, "pile_load": 1.02, "settlement": 1.05}


class Comparison(NamedTuple):
    variant: str
    support: str
    check: str
    value: float
    limit: float
    whole: bool

    @property
    def fails(self):
        return self.value > self.limit * TOLERANCE[self.check]


def recheck(project, result):
    """The comparisons made, and how many designs were skipped since the project lacks a value that they need."""
    made, skipped = [], 0
    for variant in result["variants"]:
        if variant["status"] not in ("chosen", "feasible"):
            continue
        for column in columns(project, variant):
            for support, sized in zip(project["supports"], in_order(project, variant), strict=True):
                method = piles.compare if "tip_depth_m" in sized["design"] else bases.compare
                try:
                    for found in method(project, column, variant, support, sized):
                        made.append(Comparison(variant["id"], support["name"], *found))
                except Untested:
                    skipped += 1
    return made, skipped


def in_order(project, variant):
    sized = {entry["name"]: entry for entry in variant["supports"]}
    return [sized[support["name"]] for support in project["supports"]]
