"""Absolute levels: a borehole as it is after cut or fill, with depths from the planned surface."""

from typing import NamedTuple

from kb.schema.conditions.fill import Fill
from kb.schema.layer import Layer
from kb.schema.site import Site

# New fill that the file does not describe: loose, and never relied on (practice).
PLANNED_FILL = Layer(
    soil="fill", thickness_m=1.0, gamma_kn_m3=18.0, phi_deg=20.0, c_kpa=0.0, e_mpa=5.0,
    fill=Fill(kind="engineered", material="clayey", age_years=0.0),
)  # fmt: skip


class Surface(NamedTuple):
    """`raised_m` is the fill over a borehole's mouth, or the cut where it is negative."""

    raised_m: float
    is_assumed: bool

    def depth_m(self, surveyed_m: float | None) -> float | None:
        return None if surveyed_m is None else max(0.0, round(surveyed_m + self.raised_m, 6))


def surface_at(site: Site, borehole: int) -> Surface:
    """With no planned or general level, the site is taken as cut to its lowest borehole."""
    levels_m = [hole.level_m for hole in site.boreholes if hole.level_m is not None]
    own_m = site.boreholes[borehole].level_m if site.boreholes else None
    natural_m = site.ground_level_m if own_m is None else own_m
    stated_m = site.ground_level_m if site.planned_level_m is None else site.planned_level_m
    planned_m = min(levels_m, default=None) if stated_m is None else stated_m
    if natural_m is None or planned_m is None:
        return Surface(0.0, False)
    return Surface(round(planned_m - natural_m, 6), stated_m is None)
