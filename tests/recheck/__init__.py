"""A plain second calculation of every feasible variant, written from DBN V.2.1-10-2009.

It reads a project and its JSON result, and imports none of Osnova's code. Where it simplifies, it errs in the design's
favour, so a failure is a fault and a pass is a necessary condition only. `whole` is false for a comparison that had to
take its limit from the result, or to leave treated soil out.
"""

import re
from typing import NamedTuple

import numpy as np

from tests.recheck import bases, body, building, fit, piles, slab, unevenness
from tests.recheck.footings import Footing
from tests.recheck.plan import Plan
from tests.recheck.soil import Untested, columns

# Rounded tables and another division into sublayers account for this much.
TOLERANCE = {
    **dict.fromkeys(("fit", "body_height", "punching", "shear"), 1.001),
    **dict.fromkeys(("pressure", "edge_pressure", "weak_layer", "pile_load"), 1.02),
    **dict.fromkeys(("settlement", "mutual_settlement", "differential", "uneven_ground", "sagging", "hogging"), 1.05),
}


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


class Recheck:
    """The comparisons `made`, and how many were `skipped` since the project lacks a value that they need."""

    def __init__(self, project, result):
        self.project, self.result = project, result
        self.made, self.skipped = [], 0
        self.settled_cm = {}  # by variant: for each borehole, along the variant's layout, without collapse

    def run(self, variant):
        try:
            plan = Plan(self.project, variant)
        except Untested:
            self.skipped += 1
            return
        sized = {entry["name"]: entry for entry in variant["supports"]}
        boreholes = [
            [
                Footing(self.project, variant, each, sized[each["name"]], column, plan)
                for each in self.project["supports"]
            ]
            for column in columns(self.project, variant)
        ]
        self._concrete(boreholes[0])
        for footing in (footing for footings in boreholes for footing in footings):
            for check in (
                (piles.pile_load, piles.settlement) if footing.on_piles else (bases.pressures, bases.settlement)
            ):
                self._add(footing, check(footing))
        if building.covers(boreholes[0][0]):
            try:
                self._building(variant, boreholes)
            except Untested:
                self.skipped += 1

    def _add(self, footing, found):
        try:
            for check, value, limit, whole in found:
                names = footing.variant["id"], footing.support["name"]
                self.made.append(Comparison(*names, check, float(value), float(limit), whole))
        except Untested:
            self.skipped += 1

    def _concrete(self, footings):
        for index, footing in enumerate(footings):
            self._add(footing, body.height(footing))
            if section := footing.support.get("section_m") or self._assumed_section(index):
                self._add(footing, body.strength(footing, section))
        if footings[0].on_slab:
            self._add(footings[0], fit.under_the_supports(footings[0]))
        elif footings[0].plan.exact and footings[0].kind != "ring":
            for footing, found in fit.between(footings):
                self._add(footing, [found])

    def _assumed_section(self, index):
        for assumption in self.result["assumptions"]:
            if assumption["field"] == f"supports[{index}].section_m":
                return [float(re.findall(r"\d+(?:[.,]\d+)?", assumption["text"])[-1].replace(",", "."))] * 2
        return None

    def _building(self, variant, boreholes):
        first, names = boreholes[0][0], np.array([spot.support for spot in boreholes[0][0].plan.spots])
        settled = np.zeros((len(boreholes), len(names)))
        for row, footings in zip(settled, boreholes, strict=True):
            field = building.Field(footings)
            for footing in footings:
                row[names == footing.support["name"]], wet = building.settlements_cm(footing, field)
                self._add(footing, building.total(footing, wet))
                self._add(footing, building.weak_layers(footing, field))
        self.settled_cm[variant["id"]] = settled
        if not first.known_ground or first.kind == "cross_strip":
            return
        if first.plan.exact and not first.on_slab:
            for row in settled:
                self._add(first, unevenness.within_the_plan(first, row))
        if first.kind == "raft" and all(each["kind"] == "column" for each in self.project["supports"]):
            for footings in boreholes:
                self._add(first, unevenness.within_the_plan(first, slab.settlements_cm(footings[0])))
        for footing in boreholes[0]:
            means = settled[:, names == footing.support["name"]].mean(axis=1)
            places = [footings[0].natural.point for footings in boreholes]
            self._add(footing, unevenness.between_boreholes(footing, zip(places, means, strict=True)))


def recheck(project, result, statuses=("chosen", "feasible")):
    found = Recheck(project, result)
    for variant in result["variants"]:
        if variant["status"] in statuses:
            found.run(variant)
    return found
