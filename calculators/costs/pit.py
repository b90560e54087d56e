"""The pit: its slopes or wall, and how the water is kept out (DBN V.2.1-10-2009, 6; the figures are practice)."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calculators.formulas.numeric import round_up
from calculators.foundations.shallow.retaining import Surcharge, propped_wall
from calculators.model.case import Case
from calculators.model.design import Placement, Quantities, Trial, Work
from calculators.model.ground import Ground
from calculators.model.records import Check, Sheet
from calculators.model.remarks import Missing
from calculators.model.stratum import Stratum
from kb.norm_tables import rows
from kb.schema.soil_values import ORGANIC

_DEEPEST_SLOPED_M = 5.0
_SUMP_M = 1.0  # of water in running soil, which open pumping can take
_SOFT_SUMP_M = 1.5
_WELLPOINTS_M = 4.0  # the lift of one tier
_RUNNING_M_DAY = 0.2
_OPEN_M_DAY = 50.0  # more than wellpoints can draw
_DRAINABLE_M_DAY = 1.0
_UNDER_BOTTOM_M = 1.0  # the soil down to here feeds the pit
_WORKING_SPACE_M = 1.0
_CUT_OFF_SHARE = 0.75  # of the head, below the bottom, against piping
_UNSIZED_WALL_SHARE = 2.0  # of the pit's depth, where the soil's strength is unknown
_NO_FOOTING = Surcharge(0.0, 1.0, 0.0, 0.0)


class Pit(NamedTuple):
    """`slope` is the run for a metre of depth; `wall_m` is the depth of a wall's toe, and 0 where there is none."""

    depth_m: float
    wet_m: float
    permeability_m_day: float
    water: str
    slope: float
    wall_m: float


def _permeability_m_day(stratum: Stratum) -> float:
    """As tested, or else as is usual for the soil."""
    return float(stratum.layer.permeability_m_day or rows("usual_permeability", soil=stratum.soil)[0]["m_day"])


def may_drain(case: Case) -> bool:
    """For good. Sand that would feed the drain without end is drained only where the project says that it may be."""
    site, ground = case.project.site, case.ground
    if site.permanent_drainage == "excluded" or site.states("permanent_drainage"):
        return site.permanent_drainage == "possible"
    wet = ground.between(ground.water_m, case.basement_m + _UNDER_BOTTOM_M)
    return all(_permeability_m_day(part) <= _DRAINABLE_M_DAY for *_, part in wet)


def _is_soft(stratum: Stratum) -> bool:
    return stratum.soil in ORGANIC or (stratum.liquidity_index or 0.0) > 0.75


def _slope(stratum: Stratum) -> float:
    if stratum.soil == "rock":
        return 0.0
    if _is_soft(stratum) or stratum.soil == "fill":
        return 1.25
    return {"clay": 0.5, "loam": 0.75, "topsoil": 0.75, "sandy_loam": 0.85}.get(stratum.soil, 1.0)


def _water_control(wet_m: float, permeability: float) -> str:
    if not wet_m:
        return "dry_pit"
    if wet_m <= _SUMP_M or permeability < _RUNNING_M_DAY:
        return "sump_pumps"
    return "wellpoints" if wet_m <= _WELLPOINTS_M and permeability <= _OPEN_M_DAY else "cut_off"


def _wall_m(ground: Ground, depth_m: float, head_m: float) -> float:
    try:
        toe_m = propped_wall(ground, depth_m, _NO_FOOTING).toe_m
    except Missing:
        toe_m = _UNSIZED_WALL_SHARE * depth_m
    toe_m = max(toe_m, depth_m + _CUT_OFF_SHARE * head_m)
    return round_up(min(toe_m, ground.rock_below_m(0.0) + 1.0), 0.5)


def pit_to(case: Case, depth_m: float) -> Pit:
    ground = case.works
    wet_m = max(0.0, round(depth_m - ground.water_m, 6))
    feeding = ground.between(ground.water_m, depth_m + _UNDER_BOTTOM_M) if wet_m else []
    permeability = max((_permeability_m_day(part) for *_, part in feeding), default=0.0)
    water, strata = _water_control(wet_m, permeability), [part for *_, part in ground.between(0.0, depth_m)]
    in_soil_m = min(depth_m, ground.rock_below_m(0.0))
    if in_soil_m > _DEEPEST_SLOPED_M or water == "cut_off" or (wet_m > _SOFT_SUMP_M and any(map(_is_soft, strata))):
        return Pit(depth_m, wet_m, permeability, water, 0.0, _wall_m(ground, depth_m, wet_m * (water == "cut_off")))
    return Pit(depth_m, wet_m, permeability, water, max(map(_slope, strata), default=0.0), 0.0)


def dug_to_m(placement: Placement) -> float:
    treatment = getattr(placement, "treatment", None)
    bottom_m: float = treatment.bottom_m if treatment and treatment.replaces_soil else placement.underside_m
    return max(bottom_m, placement.case.basement_m)


def pit_quantities_to(case: Case, depth_m: float) -> Quantities:
    """The basement's own digging, the wall and the pumping; each foundation bills what it digs below the floor."""
    pit, basement_m = case.once(pit_to, case, depth_m), case.basement_m
    length_m, width_m = (side_m + 2 * _WORKING_SPACE_M for side_m in case.plan.size_m)
    around_m, batter_m = 2 * (length_m + width_m), pit.slope * basement_m
    area_m2 = (length_m + batter_m) * (width_m + batter_m)
    found = {
        "excavation_m3": area_m2 * basement_m,
        "dewatering_m3": area_m2 * max(0.0, basement_m - case.works.water_m) * (pit.water == "sump_pumps"),
        "rock_excavation_m3": area_m2 * max(0.0, basement_m - case.works.rock_below_m(0.0)),
        "pit_wall_m2": around_m * pit.wall_m,
        "wellpoints_m": around_m * (pit.water in ("wellpoints", "cut_off")),
    }
    return {item: amount for item, amount in found.items() if amount}


def pit(trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    """Tells the rules and the result what the bill holds."""
    trial = max(trials, key=lambda trial: dug_to_m(trial.placement))
    found = trial.case.once(pit_to, trial.case, dug_to_m(trial.placement))
    trial.facts |= {
        "variant.dug_to_m": found.depth_m,
        "variant.dug_under_water_m": found.wet_m,
        "variant.dug_permeability_m_day": found.permeability_m_day,
        "variant.water_control": found.water,
        "variant.enclosure_m": found.wall_m,
    }
    if found.depth_m:
        trial.works["pit"] = Work({}, {"enclosure_m": found.wall_m} if found.wall_m else {"pit_slope": found.slope})
    return iter(())
