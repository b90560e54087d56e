"""What organic soil and fill share: assumed weights, reduced factors of R, consolidation, and drag on piles."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from calculators.formulas import consolidation, resistance
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import split
from calculators.foundations.common.soil_resistance import design_resistance_kpa, underlying, working_group
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.shaft import Drag
from calculators.foundations.piles.soil import shaft_by_table_kpa
from calculators.model.case import Case
from calculators.model.design import Placement, Trial
from calculators.model.ground import Ground
from calculators.model.records import BLANK, Check, Facts, Sheet
from calculators.model.remarks import Missing
from calculators.model.stratum import Stratum
from kb.norm_tables import table

ORGANIC, MADE, SETTLING, PRELOADED = "organic", "made_ground", "settling", "preloaded"
_LIGHT_WEIGHTS_KN_M3 = {"peat": 10.5, "sapropel": 11.0, "mud": 14.0, "fill": 16.0}  # practice
_ORGANIC_DRAG_KPA = 5.0  # practice, as are the two shares of the effective stress
_ORGANIC_DRAG_SHARE = 0.2
_LOOSE_DRAG_SHARE = 0.35


def assume_weights(case: Case, sheet: Sheet) -> Facts:
    """Light weights for unweighed soil, so that a foundation that only passes through it can be sized."""

    def weighed(stratum: Stratum) -> Stratum:
        gamma = _LIGHT_WEIGHTS_KN_M3.get(stratum.soil)
        if stratum.gamma_kn_m3 is not None or gamma is None:
            return stratum
        sheet.assumptions += stratum.questions("gamma_kn_m3", "assume.light_weight", value=gamma)
        return stratum.but(gamma_kn_m3=gamma, gamma_buoyant_kn_m3=gamma - GAMMA_WATER)

    sheet.changes.append(weighed)
    return {}


def net_stress_kpa(trial: Trial, depth_m: float) -> float:
    """What the building and any new fill add to the stress that the soil has carried."""
    return trial.stresses.net_kpa(depth_m) + trial.stresses.fill_kpa


def loaded(trial: Trial, mark: str) -> list[tuple[float, float, Stratum]]:
    """The parts of the marked strata within the compressible zone."""
    parts = trial.ground.between(trial.footprint.depth_m, trial.compression.bottom_m)
    return [part for part in parts if mark in part[2].marks]


def coefficient_m2_year(stratum: Stratum) -> float:
    """c_v as tested, or from the permeability and the modulus."""
    layer = stratum.layer
    if layer.c_v_m2_year:
        return layer.c_v_m2_year
    if layer.permeability_m_day and layer.e_mpa:
        return consolidation.coefficient_m2_year(layer.permeability_m_day, layer.e_mpa)
    raise Missing(*stratum.questions("c_v_m2_year"))


class Bed(NamedTuple):
    """Organic strata that touch one another, and so drain as one. `path_m` is the longest way out for the water."""

    strata: tuple[Stratum, ...]
    path_m: float

    @property
    def c_v_m2_year(self) -> float:
        return min(map(coefficient_m2_year, self.strata))

    def degree(self, years: float) -> float:
        return consolidation.vertical_degree(self.c_v_m2_year * years / self.path_m**2)

    @property
    def years_to_90(self) -> float:
        return consolidation.TIME_FACTOR_90 * self.path_m**2 / self.c_v_m2_year


def _drains_freely(stratum: Stratum) -> bool:
    fill = stratum.layer.fill
    return stratum.is_sand or stratum.soil == "coarse" or (fill is not None and fill.material in ("coarse", "sandy"))


def beds(ground: Ground) -> list[Bed]:
    """Water leaves through the surface, sand or a sand cushion; a bed sealed on both sides is given one way out."""
    found, strata = [], ground.strata
    for is_organic, group in groupby(range(len(strata)), lambda index: ORGANIC in strata[index].marks):
        if is_organic:
            run = list(group)
            first, last = run[0], run[-1]
            open_top = first == 0 or strata[first - 1].soil == "topsoil" or _drains_freely(strata[first - 1])
            open_bottom = last + 1 < len(strata) and _drains_freely(strata[last + 1])
            thickness_m = strata[last].bottom_m - strata[first].top_m
            found.append(Bed(strata[first : last + 1], thickness_m / (2 if open_top and open_bottom else 1)))
    return found


def _reduction(case: Case, ground: Ground, stratum: Stratum, sheet: Sheet) -> float:
    """The soil's own factors gamma_c1 and gamma_c2 over those of table Е.7, which R already holds."""
    fill = stratum.layer.fill
    kinds = [kind for mark in stratum.marks & {ORGANIC, "admixture"} for kind in (mark, f"{mark}_{stratum.soil}")] + (
        [fill.kind] if fill and MADE in stratum.marks else []
    )
    rows = [(row["gamma_c1"], row["gamma_c2"]) for row in table("soft_ground_factors") if row["ground"] in kinds]
    if not rows:
        return 1.0
    gamma_c1, gamma_c2 = min(rows, key=math.prod)
    usual = math.prod(
        resistance.working_factors(working_group(stratum, ground.water_m), case.limits.rigid_length_to_height)
    )
    value: float = gamma_c1 * gamma_c2 / usual
    return sheet.note("soft_reduction", value, (), stratum.name, gamma_c1=gamma_c1, gamma_c2=gamma_c2, gamma_tab=usual)


def reduce_resistance(placement: Placement) -> None:
    ground, settings = placement.ground, placement.settings
    factor = _reduction(placement.case, ground, ground.at(placement.level_m), placement.sheet)
    placement.settings = {**settings, "resistance_factor": settings["resistance_factor"] * factor}


def _underlying(trial: Trial, stratum: Stratum, sheet: Sheet) -> Check:
    area, ground, top_m = trial.footprint, trial.ground, stratum.top_m
    net_kpa, own_kpa = trial.stresses.net_kpa(top_m), ground.effective_kpa(top_m)
    sheet.note("soft_layer_stress", net_kpa + own_kpa, (), stratum.name, sigma_net=net_kpa, sigma_zg=own_kpa)
    b_z = resistance.spread_width_m(area.b_m, area.l_m, area.stress_kpa(top_m - area.depth_m) / area.pressure_kpa)
    usual_kpa = design_resistance_kpa(trial.case, ground, b_z, top_m, sheet, own_layer=True)
    factor = _reduction(trial.case, ground, stratum, sheet)
    limit_kpa = sheet.note("adjusted_resistance", factor * usual_kpa, (), stratum.name, k=factor, R=usual_kpa)
    return Check("soft_layer", net_kpa + own_kpa, limit_kpa, {"layer": stratum.name})


def soft_layer(trial: Trial) -> Iterator[Check]:
    """The check of an underlying layer, with the reduced factors; the worst layer is reported."""
    below = underlying(trial.ground, trial.footprint.depth_m, trial.compression.bottom_m)
    if strata := [part for part in below if _reduction(trial.case, trial.ground, part, BLANK) < 1]:
        yield _underlying(trial, max(strata, key=lambda part: _underlying(trial, part, BLANK).ratio), trial.sheet)


def _drag_kpa(stratum: Stratum, depth_m: float, sigma_kpa: float) -> float:
    if ORGANIC in stratum.marks:
        return max(_ORGANIC_DRAG_KPA, _ORGANIC_DRAG_SHARE * sigma_kpa)
    if MADE in stratum.marks:
        return _LOOSE_DRAG_SHARE * sigma_kpa
    return shaft_by_table_kpa(stratum, depth_m) or _LOOSE_DRAG_SHARE * sigma_kpa


def _crossed_bottom_m(pile: Pile, *marks: str) -> float:
    parts = pile.ground.between(pile.cap_depth_m, pile.level_m)
    return max((bottom for _, bottom, stratum in parts if stratum.marks.intersection(marks)), default=0.0)


def idle_shaft(pile: Pile) -> None:
    """Fill and organic soil give the shaft no support."""
    pile.shaft_top_m = max(pile.shaft_top_m, _crossed_bottom_m(pile, MADE))
    pile.shaft_factors.append(lambda stratum: 0.0 if ORGANIC in stratum.marks else 1.0)


def drag_under_floor(pile: Pile) -> None:
    drag(pile, "settling_under_floor")


def drag(pile: Pile, mark: str = SETTLING) -> None:
    """All the soil down to the bottom of the last settling layer hangs on the pile, and spreads no load (П.2.4)."""
    bottom_m = _crossed_bottom_m(pile, mark)
    from_m = pile.shaft_top_m if pile.drags else pile.cap_depth_m  # above it another drag is already counted
    pile.shaft_top_m, pile.block_top_m = max(pile.shaft_top_m, bottom_m), max(pile.block_top_m, bottom_m)
    rows = []
    for upper_m, lower_m, stratum in pile.ground.between(from_m, bottom_m):
        for top, bottom in split(upper_m, lower_m, 2.0):
            z_m = (top + bottom) / 2
            sigma_kpa = pile.ground.effective_kpa(z_m)
            rows.append({"z": z_m, "h": bottom - top, "sigma_zg": sigma_kpa, "tau": _drag_kpa(stratum, z_m, sigma_kpa)})
    if force_kn_m := sum(row["tau"] * row["h"] for row in rows):
        pile.sheet.note("soft_drag", pile.perimeter_m * force_kn_m, rows, u=pile.perimeter_m)
        pile.drags.append(Drag(force_kn_m, 1.0))
