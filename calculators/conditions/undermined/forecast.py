"""Undermined land: the forecast of the ground's movement, and what it does to a pile."""

from dataclasses import dataclass

from calculators.conditions.undermined import formulas as subsidence
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.soil import is_end_bearing
from calculators.model.case import Case
from calculators.model.records import Facts, Sheet
from calculators.model.remarks import Missing, Remark, Unknown
from kb.base import knowledge
from kb.norm_tables import table
from kb.text import say

FLAT_KM = 1000.0


@dataclass(frozen=True)
class Trough:
    """The deformations of the ground's surface."""

    strain_mm_m: float
    tilt_mm_m: float
    radius_km: float
    step_cm: float = 0.0
    mining_depth_m: float | None = None


def _mining_trough(case: Case) -> Trough:
    given = case.project.site.undermining
    assert given is not None
    if given.strain_mm_m is None or given.tilt_mm_m is None or given.radius_km is None:
        lacking = [key for key in ("strain_mm_m", "tilt_mm_m", "radius_km") if getattr(given, key) is None]
        raise Missing(*(Remark(f"site.undermining.{key}", say("need.mining_forecast")) for key in lacking))
    return Trough(given.strain_mm_m, given.tilt_mm_m, given.radius_km, given.step_cm or 0.0, given.mining_depth_m)


def trough(case: Case) -> Trough:
    """From mining, from karst that subsides with no sinkholes, or the worse of the two in each respect."""
    site = case.project.site
    mined = _mining_trough(case) if site.undermining else Trough(0.0, 0.0, FLAT_KM)
    if not (site.karst and site.karst.tilt_mm_m):
        return mined
    groups = table("karst_subsidence")
    radius_km = next((row for row in groups if site.karst.tilt_mm_m <= row["tilt_max_mm_m"]), groups[-1])["radius_km"]
    return Trough(
        mined.strain_mm_m, max(mined.tilt_mm_m, site.karst.tilt_mm_m), min(mined.radius_km, radius_km), mined.step_cm
    )


def list_defaults(case: Case, sheet: Sheet, field: str) -> None:
    sheet.assume(field, "assume.mining_load_factors")
    factor = knowledge().pack.settings["protected_limit_factor"].default
    for key in ("protected_differential", "protected_tilt"):
        if getattr(case.project.building, key) is None:
            sheet.assume(f"building.{key}", "assume.protected_limits", factor=factor)
            return


def forecast(case: Case, sheet: Sheet) -> Facts:
    given = case.project.site.undermining
    assert given is not None
    list_defaults(case, sheet, "site.undermining")
    facts: Facts = {"undermined.steep": bool(given.step_cm) if given.steep_seams is None else given.steep_seams}
    if depths_m := [depth_m for depth_m in (given.mining_depth_m, given.old_workings_depth_m) if depth_m]:
        facts["undermined.shallowest_m"] = min(depths_m)
    if group := subsidence.step_group(given.step_cm or 0.0):
        facts["undermined.step_group"] = group
    try:
        ground = _mining_trough(case)
    except Missing as lack:
        return facts | {"undermined.excess": Unknown(lack.needs)}
    bound = table("undermined_bounds")[0]
    shares = [getattr(ground, key) / bound[key] for key in ("strain_mm_m", "tilt_mm_m", "step_cm")]
    return facts | {"undermined.excess": round(max(*shares, bound["radius_km"] / ground.radius_km), 6)}


def weaken_pile(pile: Pile) -> None:
    """Formula (8.5.6.1) and its note."""
    strain_mm_m, k = _mining_trough(pile.case).strain_mm_m, pile.settings["steep_seam_factor"]
    gamma_c = 1.0 if is_end_bearing(pile.ground.at(pile.level_m)) else pile.settings["mined_pile_factor"]
    factor = gamma_c / (1 + k * strain_mm_m / 1000)
    pile.sheet.note("mined_pile_factor", factor, gamma_c=gamma_c, k=k, epsilon=strain_mm_m)
    pile.toe_factors.append(lambda _: factor)
    pile.shaft_factors.append(lambda _: factor)
