"""The site's seismic intensity, and the loads of the seismic combination."""

import math
from collections import defaultdict
from contextlib import suppress
from typing import NamedTuple

from calculators.conditions.collapsible import collapse as loess
from calculators.conditions.seismic import formulas as seismic
from calculators.formulas.indices import sand_density
from calculators.model.case import Case
from calculators.model.design import Trial
from calculators.model.ground import Ground
from calculators.model.loads import SEISMIC_WEIGHT_FACTOR
from calculators.model.outline import known_height_m, known_plan_m
from calculators.model.records import Facts, Sheet
from calculators.model.remarks import Missing, Remark, Unknown, missing
from calculators.model.stratum import Stratum
from kb.schema.soil_values import ORGANIC
from kb.text import say

LIQUEFIABLE = "liquefiable"
# Practice, as the sources give no figures:
_CLASSED_DEPTH_M = 10.0
_GOVERNING_M = 5.0
_LIQUEFIES_TO_M = 20.0
_LOOSENESS_MARGINS = {7: 0.05, 8: 0.1, 9: 0.2}  # of the void ratio, short of loose, by the site's intensity
_SOUND_ROCK_MPA = 15.0
_ONE_STOREY_M = 5.0
_HALF_STOREY_M = 1.5


def wettest_ground(case: Case) -> Ground:
    """As an earthquake or a slip may find it: with all that may get wet at saturation."""
    is_soaked = case.project.site.wetting == "possible" and case.ground.marked(loess.MARK)
    return case.situations.wetted(loess.soaked(case, case.ground) if is_soaked else None)


def _category(stratum: Stratum, submerged: bool) -> int:
    if stratum.soil == "rock":
        return 1 if (stratum.layer.r_c_mpa or 0) >= _SOUND_ROCK_MPA and "eluvial" not in stratum.marks else 2
    if stratum.soil in ORGANIC or (stratum.soil == "fill" and submerged):
        return 4
    if stratum.is_sand:
        stratum.need("void_ratio")
        saturation = 1.0 if submerged else stratum.need("saturation")
        return seismic.sand_category(stratum.soil, str(stratum.density), saturation)
    if stratum.is_clayey:
        return seismic.clayey_category(stratum.soil, stratum.need("liquidity_index"), stratum.need("void_ratio"))
    return 2 if stratum.soil == "coarse" else 3


def _site_category(ground: Ground) -> int:
    """The worst category that, with those worse still, makes up over half of the top 10 m."""
    thickness_m: dict[int, float] = defaultdict(float)
    unknown_m = max(0.0, _CLASSED_DEPTH_M - ground.bottom_m)
    needs = ground.too_short(_CLASSED_DEPTH_M).needs if unknown_m else ()
    for part in ground.slices:
        if (h_m := min(part.bottom_m, _CLASSED_DEPTH_M) - part.top_m) > 0:
            try:
                thickness_m[_category(part.stratum, part.top_m >= ground.water_m)] += h_m
            except Missing as lack:
                unknown_m, needs = unknown_m + h_m, needs + lack.needs

    def governing(doubt_m: float) -> int:
        sums_m = {n: doubt_m + sum(thickness_m[worse] for worse in range(n, 5)) for n in (4, 3, 2)}
        return next((n for n, sum_m in sums_m.items() if round(sum_m, 6) > _GOVERNING_M), 1)

    if governing(0.0) != governing(unknown_m):
        raise Missing(*needs)
    return governing(0.0)


def _may_liquefy(stratum: Stratum, intensity: int) -> bool:
    """Loose sand at any intensity; fine and silty sand ever denser as the intensity grows."""
    if not stratum.is_sand or stratum.void_ratio is None:
        return stratum.is_sand
    margin = _LOOSENESS_MARGINS.get(min(intensity, 9), 0.0) if stratum.soil in ("fine_sand", "silty_sand") else 0.0
    return stratum.density != "dense" and sand_density(stratum.soil, round(stratum.void_ratio + margin, 9)) == "loose"


def _mark_liquefiable(case: Case, sheet: Sheet, intensity: int) -> None:
    is_cleared = case.project.site.liquefaction_excluded

    def marked(stratum: Stratum) -> Stratum:
        wet = stratum.bottom_m > case.ground.water_m or (stratum.saturation or 0) > 0.8
        loose = stratum.soil == "fill" or (not is_cleared and _may_liquefy(stratum, intensity))
        at_risk = stratum.top_m < _LIQUEFIES_TO_M and (stratum.soil in ORGANIC or (wet and loose))
        return stratum.but(marks=stratum.marks | {LIQUEFIABLE}) if at_risk else stratum

    sheet.changes.append(marked)


def intensity(case: Case, sheet: Sheet) -> Facts:
    """Where the site's intensity is unknown, its sand is judged at the worst that the region allows."""
    facts, site = _site_facts(case, sheet), case.project.site
    found = facts["seismic.site_intensity"]
    worst = site.microzoned_intensity or (site.seismic_intensity or 0) + 1
    _mark_liquefiable(case, sheet, found if isinstance(found, int) else worst)
    with suppress(Missing):
        if isinstance(found, int) and 6 <= found <= 9:
            share = seismic.shear_share(found)
            case.plan.seismic_swing = max(case.plan.seismic_swing, 0.5 * share + _couple(case, share))
    return facts


def _couple(case: Case, share: float) -> float:
    """What overturning adds to the outer rows, as a share of their load."""
    return 2 * share * known_height_m(case) / known_plan_m(case)[0]


def _site_facts(case: Case, sheet: Sheet) -> Facts:
    """Table 7.8, unless microzoning has set the intensity."""
    site, building = case.project.site, case.project.building
    for load in case.marks.supports:
        if load.supports[0].seismic is None:
            sheet.assume(f"{load.field}.seismic", "assume.seismic_loads", support=load.names[0])
    minor = building.consequence_class == "CC1" and (building.height_m or math.inf) <= _ONE_STOREY_M
    facts: Facts = {"seismic.minor_building": minor}
    try:
        facts["seismic.soil_category"] = category = _site_category(wettest_ground(case))
    except Missing as lack:
        return facts | dict.fromkeys(("seismic.soil_category", "seismic.site_intensity"), Unknown(lack.needs))
    if site.microzoned_intensity is not None:
        return facts | {"seismic.site_intensity": site.microzoned_intensity}
    if category == 4:
        study = Remark("site.microzoned_intensity", say("need.microzoning"))
        return facts | {"seismic.site_intensity": Unknown((study,))}
    assert site.seismic_intensity is not None
    value = site.seismic_intensity + category - 2
    sheet.note("site_intensity", value, I_0=site.seismic_intensity, k=category - 2)
    return facts | {"seismic.site_intensity": value}


def design_intensity(case: Case) -> int:
    if (value := int(case.number("seismic.site_intensity"))) > 9:
        raise missing("site.microzoned_intensity", "need.microzoning")
    return value


class Shaking(NamedTuple):
    """Design loads at the top of a foundation. `any_way`: they may act along either side."""

    n_max_kn: float
    n_min_kn: float
    m_knm: float
    h_kn: float
    any_way: bool


def shaking(trial: Trial, sheet: Sheet) -> Shaking:
    """The project's loads, or an estimate: the shear acts at two thirds of the height, and the outer rows resist it."""
    case, load = trial.case, trial.load
    share = seismic.shear_share(design_intensity(case))
    if load.kind != "building" and (given := load.supports[0].seismic):
        return Shaking(given.n_kn, given.n_min_kn, abs(given.m_knm), abs(given.h_kn), False)
    height_m = known_height_m(case)
    arm_m, couple = 2 * height_m / 3, 0.0
    if load.kind not in ("building", "tower"):
        arm_m, couple = 0.0 if load.is_wall else _HALF_STOREY_M, _couple(case, share)
    h_kn = sheet.note("seismic_shear", load.h_kn + share * load.n_kn, H=load.h_kn, k=share, N=load.n_kn)
    swing_kn = (0.5 * share + couple) * load.n_kn
    n_max_kn = SEISMIC_WEIGHT_FACTOR * load.n_uls_kn + swing_kn
    sheet.note("seismic_axial", n_max_kn, N_d=load.n_uls_kn, k=share, k_m=couple, N=load.n_kn)
    if load.kind == "building":  # given shears may only raise the estimate for a common foundation
        stated_kn = sum(
            abs(part.seismic.h_kn) * own.amount for own in case.marks.supports if (part := own.supports[0]).seismic
        )
        h_kn = max(h_kn, stated_kn)
    return Shaking(n_max_kn, 0.9 * load.least_kn - swing_kn, load.m_knm + (h_kn - load.h_kn) * arm_m, h_kn, True)
