"""The earth pressure on a basement wall inclines the load on its strip (DBN V.2.1-10-2009, note 1 to Ж.3)."""

from collections.abc import Iterator
from dataclasses import replace

from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.stability import bearing_capacity
from calculators.model.records import BLANK, Check
from calculators.model.remarks import Missing, Unknown

_AT_THE_BASE = 2 / 3  # of a triangular pressure on a wall that leans on the floor above


def basement_bearing(footing: Footing) -> Iterator[Check]:
    """Where the soil cannot carry the inclined load, the basement floor must take the push."""
    load = footing.load
    if load.is_wall and footing.mark.places.outside:
        try:
            h_kn = load.h_kn + _AT_THE_BASE * footing.case.number("basement.thrust_kn_m") / load.uls_factor
            m_knm = footing.base_moment_knm - h_kn * footing.depth_m  # the push acts at the base, with no lever
            pushed = footing.under(replace(load, h_kn=h_kn, m_knm=m_knm, opposed=False))
            pushed.sheet = BLANK
            ratio = max(check.ratio for check in bearing_capacity(pushed))
        except Missing as lack:
            footing.facts["variant.pushed_bearing"] = Unknown(lack.needs)
        else:
            known = footing.facts.get("variant.pushed_bearing")
            footing.facts["variant.pushed_bearing"] = max(ratio, known) if isinstance(known, float) else ratio
    return iter(())
