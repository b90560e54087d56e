"""The neighbours as the calculations see them: their limits, the zone of influence and safe distances."""

from dataclasses import dataclass

from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.model.case import Case
from calculators.model.compression import Footprint, compress
from calculators.model.records import Facts, Sheet
from calculators.model.remarks import Remark
from calculators.model.setting import NEIGHBOUR_PRESSURE_KPA
from calculators.model.stratum import Stratum
from kb.norm_tables import Row, rows, table
from kb.schema.conditions.neighbours import Neighbour
from kb.text import Phrase, say

PIT_REACH = 2.0  # pit depths from its edge (practice, as are the next three)
_USUAL_DEPTH_M = 2.0
_SOAKING_REACH = 3.0  # depths of the collapsible soil
_SHAKEN_DEPTH_M = 10.0
_WORKS = ("driving", "ramming", "tamping", "blasting")


@dataclass(frozen=True, slots=True)
class Tolerance:
    """The added settlement and its slope that a building may take."""

    settlement_cm: float
    slope: float


@dataclass(frozen=True, eq=False)
class Nearby:
    """With no structure given, `strict` suits any and `lenient` only the most pliant; otherwise they are equal."""

    given: Neighbour
    field: str
    name: str
    strict: Tolerance
    lenient: Tolerance

    def ask(self, key: str) -> tuple[Remark, ...]:
        return (Remark(f"{self.field}.{key}", say(f"need.neighbour_{key}", name=self.name)),)


def state_row(neighbour: Neighbour) -> Row:
    return rows("neighbour_states", state=neighbour.state or "satisfactory")[0]


def tolerance(neighbour: Neighbour, structure: str) -> Tolerance:
    """The usual limit on added settlement, and no more than (11.1)-(11.3) leave of the whole."""
    state, new = state_row(neighbour), rows("limit_deformations", structure=structure)[0]
    row = rows("neighbour_limits", structure=structure)[0]
    usual_cm, slope = row[state["state"]], row[f"{state['state']}_slope"]
    if neighbour.historic:
        usual_cm, slope = min(usual_cm, state["historic_cm"]), min(slope, state["historic_slope"])
    left_cm = max(0.0, state["gamma_c"] * new["settlement_cm"] - (neighbour.settlement_cm or 0.0))
    return Tolerance(min(neighbour.allowed_settlement_cm or usual_cm, left_cm), slope)


def nearby(case: Case) -> list[Nearby]:
    found: list[Nearby] = case.memo.setdefault("neighbours", [])
    for index, given in enumerate(() if found else case.project.site.neighbours or ()):
        structures = [given.structure] if given.structure else [row["structure"] for row in table("neighbour_limits")]
        limits = [tolerance(given, structure) for structure in structures]
        strict, lenient = (
            Tolerance(pick(limit.settlement_cm for limit in limits), pick(limit.slope for limit in limits))
            for pick in (min, max)
        )
        found.append(Nearby(given, f"site.neighbours[{index}]", given.name or f"№{index + 1}", strict, lenient))
    return found


def loaded_plan(case: Case) -> tuple[float, float, float]:
    """The plan's shorter and longer sides, and the whole load."""
    length_m, width_m = case.plan.size_m
    return max(width_m, 1.0), max(length_m, 1.0), sum(load.n_kn * load.amount for load in case.marks.supports)


def is_shaken_easily(stratum: Stratum, water_m: float) -> bool:
    if stratum.is_sand:
        is_fine = stratum.soil in ("fine_sand", "silty_sand")
        return stratum.density in ("loose", None) or (is_fine and stratum.bottom_m > water_m)
    if stratum.is_clayey:
        return stratum.liquidity_index is None or stratum.liquidity_index > 0.75
    return stratum.soil in ("fill", "peat", "mud", "sapropel")


def _shaken_soil(case: Case, neighbour: Neighbour) -> str:
    top_m = neighbour.foundation_depth_m or 0.0
    strata = [stratum for _, _, stratum in case.ground.between(top_m, top_m + _SHAKEN_DEPTH_M)]
    if not strata or any(is_shaken_easily(stratum, case.ground.water_m) for stratum in strata):
        return "sensitive"
    is_firm = all(
        stratum.soil in ("rock", "coarse")
        or stratum.density == "dense"
        or (stratum.is_clayey and stratum.need("liquidity_index") <= 0.25 and "collapsible" not in stratum.marks)
        for stratum in strata
    )
    return "firm" if is_firm else "ordinary"


def _shaking_factor(case: Case, neighbour: Neighbour) -> tuple[float, float]:
    """For the soil, and for the building's structure and state."""
    soil = rows("shaken_soils", soil=_shaken_soil(case, neighbour))[0]["factor"]
    structure = rows("neighbour_limits", structure=neighbour.structure or "brick")[0]["shaking"]
    return soil, structure * state_row(neighbour)["shaking"]


def _safe_distances(case: Case, sheet: Sheet) -> Facts:
    """For the neighbour that stands closest for what it can bear."""

    def margin(each: Nearby) -> float:
        k_soil, k_building = _shaking_factor(case, each.given)
        return each.given.distance_m / (k_soil * k_building)

    worst = min(nearby(case), key=margin)
    k_soil, k_building = _shaking_factor(case, worst.given)
    facts: Facts = {"neighbours.shaken": say("list", items=(worst.name,))}
    facts["neighbours.shaken_m"] = worst.given.distance_m
    for work in _WORKS:
        usual_m = rows("safe_distances", work=work)[0]["distance_m"]
        safe_m, about = round(usual_m * k_soil * k_building, 6), say(f"neighbours.{work}")
        sheet.note("safe_distance", safe_m, (), about, r_0=usual_m, k_s=k_soil, k_b=k_building)
        facts[f"neighbours.{work}_safe_m"] = safe_m
        facts[f"neighbours.{work}_share"] = round(worst.given.distance_m / safe_m, 9)
    return facts


def _zone_m(case: Case, sheet: Sheet) -> float:
    """As wide as the compressible zone under the whole building is deep, or as the pit's reach."""
    width_m, length_m, total_kn = loaded_plan(case)
    depth_m = min(max(_USUAL_DEPTH_M, case.basement_m + 0.5), case.ground.bottom_m)
    area = Footprint(width_m, length_m, depth_m, total_kn / (width_m * length_m) + MEAN_UNIT_WEIGHT * depth_m)
    compression = compress(case.ground, area)
    thickness_m = compression.bottom_m - depth_m
    if compression.needs:
        thickness_m = max(thickness_m, width_m)
    value = max(thickness_m + depth_m, PIT_REACH * depth_m)
    return sheet.note("influence_zone", value, H_c=thickness_m, d=depth_m)


def surroundings(case: Case, sheet: Sheet) -> Facts:
    zone_m, facts = _zone_m(case, sheet), _safe_distances(case, sheet)
    soaked_m = _SOAKING_REACH * max((stratum.bottom_m for stratum in case.ground.marked("collapsible")), default=0.0)
    nearest_m = min(each.given.distance_m for each in nearby(case))
    is_shaken = facts["neighbours.driving_share"] < 1  # type: ignore[operator]
    for each in nearby(case):
        if each.given.distance_m < zone_m or is_shaken:
            _list_defaults(sheet, each, each.given.distance_m < zone_m)
    failing = [each for each in nearby(case) if each.given.state == "emergency" and each.given.distance_m < zone_m]
    unsurveyed = [each for each in nearby(case) if each.given.state is None and each.given.distance_m < zone_m]
    return facts | {
        "neighbours.nearest_m": nearest_m,
        "neighbours.zone_m": round(zone_m, 1),
        "neighbours.in_zone": nearest_m < zone_m,
        "neighbours.within_reach": nearest_m < max(zone_m, soaked_m) or is_shaken,
        **_first("emergency", failing),
        **_first("unsurveyed", unsurveyed),
    }


def _first(key: str, found: list[Nearby]) -> dict[str, bool | str | Phrase]:
    if not found:
        return {f"neighbours.{key}": False}
    names = say("list", items=tuple(each.name for each in found))
    return {f"neighbours.{key}": True, f"neighbours.{key}_names": names, f"neighbours.{key}_field": found[0].field}


def _list_defaults(sheet: Sheet, each: Nearby, in_zone: bool) -> None:
    for key in ("state", "side", "pressure_kpa", "settlement_cm", "tip_depth_m") if in_zone else ("state",):
        if not each.given.states(key):
            sheet.assume(
                f"{each.field}.{key}", f"assume.neighbour_{key}", name=each.name, pressure=NEIGHBOUR_PRESSURE_KPA
            )
