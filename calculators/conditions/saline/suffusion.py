"""Saline soil: its strength after leaching, and suffusion settlement (DBN V.2.1-10-2009, 9.5 and Д.28)."""

from collections.abc import Callable, Iterator

from calculators.conditions.moving_ground import Movement, lose_shaft, remaining
from calculators.conditions.wetting import saturated_liquidity
from calculators.formulas.numeric import interpolate, round_up
from calculators.foundations.common.unevenness import movement_ratio
from calculators.foundations.piles.pile import Pile
from calculators.model.case import Case
from calculators.model.design import AddedSettlement, Placement, Trial
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Remark
from calculators.model.stratum import Stratum
from kb.schema.conditions.saline import Saline
from kb.schema.layer import Saturated
from kb.text import say

MARK = "saline"
_COLLAPSIBLE = "collapsible"
_INITIAL_STRAIN = 0.01  # the strain at the initial pressure of suffusion
_UNTESTED = Saline()


def _test(stratum: Stratum) -> Saline:
    return stratum.layer.saline or _UNTESTED


def _cured(natural: Stratum, present: Stratum) -> bool:
    """What removes collapsibility also rules out suffusion (9.5.4)."""
    return _COLLAPSIBLE in natural.marks and _COLLAPSIBLE not in present.marks


def soak(case: Case, sheet: Sheet) -> Facts:
    """The modulus at saturation, unless a collapse test covers the wetting; the strength after any leaching."""

    def soaked(stratum: Stratum, _: bool) -> Stratum:
        if MARK not in stratum.marks:
            return stratum
        natural = case.ground.at((stratum.top_m + stratum.bottom_m) / 2)
        if _cured(natural, stratum):
            return stratum
        wet = natural.layer.saturated or Saturated()
        strength = (_test(natural).leached if case.settings["salt_leaches"] else None) or wet
        return stratum.but(
            wetted=True, phi_deg=strength.phi_deg, c_kpa=strength.c_kpa, strength_tested=True,
            e_mpa=stratum.e_mpa if _COLLAPSIBLE in stratum.marks else wet.e_mpa,
            liquidity_index=saturated_liquidity(natural) if stratum.is_clayey else stratum.liquidity_index,
        )  # fmt: skip

    sheet.wettings.append(soaked)
    return {}


def _sum_suffusion(placement: Placement, top_m: float, zone_m: float, load_kpa: Callable[[float], float]) -> Movement:
    """Formula (Д.27): all the strain down to `zone_m`, and below it wherever the initial pressure is reached."""
    result, ground = Movement(), placement.ground
    for part in remaining(placement, MARK, top_m):
        if _cured(part.natural, part.present):
            continue
        test = _test(part.natural)
        if not (curve := test.strain):
            result.lacks(*part.natural.questions("saline.strain", "need.suffusion"))
            continue
        if test.leached is None and part.z_m < zone_m:
            result.lacks(*part.natural.questions("saline.leached", "need.leached"))
        stress_kpa = ground.effective_kpa(part.z_m) + load_kpa(part.z_m)
        if stress_kpa > curve[-1][0]:
            values = {"tested": curve[-1][0], "value": round_up(stress_kpa, 100)}
            result.lacks(*part.natural.questions("saline.strain", "need.suffusion_range", **values))
        strain = interpolate(stress_kpa, *zip(*([(0.0, 0.0), *curve] if curve[0][0] else curve), strict=True))
        if part.z_m < zone_m or strain >= _INITIAL_STRAIN:
            result.add(part, strain, sigma_z=stress_kpa, epsilon_sf=strain)
    if result.bottom_m >= ground.bottom_m:
        result.lacks(Remark(ground.field, say("need.through_saline", bottom=ground.bottom_m)))
    return result


def suffusion(trial: Trial) -> Iterator[Check]:
    """Adds the suffusion under a base, or under the toes of piles, to the settlement."""
    area, placement = trial.footprint, trial.placement
    result = _sum_suffusion(
        placement, area.depth_m, trial.compression.bottom_m, lambda depth_m: float(trial.pressing_kpa([depth_m])[0])
    )
    if isinstance(placement, Pile):
        result.lacks(*_own_suffusion(placement).needs)
    trial.sheet.note("suffusion", result.value_cm, result.rows)
    trial.added["suffusion"] = AddedSettlement(say("settlement.suffusion"), result.value_cm, result.needs)
    trial.facts["variant.suffusion_cm"] = result.fact
    if not trial.case.limits.needs:
        trial.facts["variant.uneven_suffusion"] = round(movement_ratio(trial, result.value_cm), 6)
    return iter(())


def _own_suffusion(pile: Pile) -> Movement:
    key, memo = (MARK, "own weight", pile.ground, pile.cap_depth_m), pile.case.memo
    if key not in memo:
        memo[key] = _sum_suffusion(pile, pile.cap_depth_m, 0.0, lambda _: 0.0)
    result: Movement = memo[key]
    return result


def shaft(pile: Pile) -> None:
    crossed = [part for _, _, part in pile.ground.between(pile.cap_depth_m, pile.level_m) if MARK in part.marks]
    if crossed and pile.settings["salt_leaches"]:
        lose_shaft(pile, crossed[-1].bottom_m, _own_suffusion(pile).value_cm > pile.settings["suffusion_drag_cm"])
