"""Walls that hold soil: a basement wall, and a propped wall round a pit (Shvets et al. 2012, 3.4)."""

from collections.abc import Iterator
from typing import NamedTuple

from calculators.formulas import bearing, earth_pressure
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import split, tan_deg
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.stability import condition_factor, importance_factor, strength
from calculators.model.case import Case
from calculators.model.ground import Ground
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Missing, Unknown
from calculators.model.stratum import Stratum

SURFACE_LOAD_KPA = 10.0  # practice, as are the five values below
PASSIVE_SHARE = 2 / 3
_BACKFILL_PHI_DEG = 20.0
_BACKFILL_POISSON = 0.35
_LEAST_ACTIVE_SHARE = 0.25  # of the vertical stress, however cohesive the soil
_WEIGHT_FAVOURABLE = 0.9
_SLICE_M = 0.25
_DEEPEST_EMBEDMENT_M = 20.0

Rows = list[dict[str, float]]


def _slices(ground: Ground, top_m: float, bottom_m: float, thickest_m: float) -> Iterator[tuple[float, float, Stratum]]:
    """The middle, thickness and stratum of each slice."""
    if bottom_m > ground.bottom_m:
        raise ground.too_short(bottom_m)
    for part in ground.slices:
        upper_m, lower_m = max(top_m, part.top_m), min(bottom_m, part.bottom_m)
        for above_m, below_m in split(upper_m, lower_m, thickest_m) if lower_m > upper_m + 1e-6 else ():
            yield (above_m + below_m) / 2, below_m - above_m, part.stratum


def _water_kpa(depth_m: float, level_m: float) -> float:
    return GAMMA_WATER * max(0.0, depth_m - level_m)


def _cover_strength(stratum: Stratum) -> tuple[float, float]:
    """Untested topsoil and fill, which only load a wall, count as loose backfill."""
    if stratum.soil in ("topsoil", "fill") and stratum.phi_deg is None:
        return _BACKFILL_PHI_DEG, 0.0
    return strength(stratum)


def _active_kpa(ground: Ground, depth_m: float, stratum: Stratum, surcharge_kpa: float) -> float:
    vertical_kpa = ground.effective_kpa(depth_m) + surcharge_kpa
    soil_kpa = 0.0 if stratum.soil == "rock" else earth_pressure.active_kpa(vertical_kpa, *_cover_strength(stratum))
    return max(soil_kpa, _LEAST_ACTIVE_SHARE * vertical_kpa) + _water_kpa(depth_m, ground.water_m)


def basement_wall(case: Case, sheet: Sheet) -> Facts:
    """Floors hold the wall, so the soil stays at rest."""
    ground, rows = case.ground, []
    try:
        for z_m, h_m, stratum in _slices(ground, 0.0, case.basement_m, case.basement_m):
            nu, vertical_kpa = stratum.poisson_ratio or _BACKFILL_POISSON, ground.effective_kpa(z_m) + SURFACE_LOAD_KPA
            rows.append({"z": z_m, "h": h_m, "nu": nu, "sigma_v": vertical_kpa, "u": _water_kpa(z_m, ground.water_m)})
    except Missing as lack:
        return {"basement.thrust_kn_m": Unknown(lack.needs)}
    total = sum((earth_pressure.at_rest_kpa(row["sigma_v"], row["nu"]) + row["u"]) * row["h"] for row in rows)
    return {"basement.thrust_kn_m": sheet.note("thrust_at_rest", total, rows, q=SURFACE_LOAD_KPA)}


def basement_sliding(footing: Footing) -> Iterator[Check]:
    """A strip under a basement wall that leans on the floor above; what it cannot hold goes to the floor slab."""
    if footing.load.is_wall:
        try:
            footing.facts["variant.floor_strut_kn_m"] = round(_unheld_kn_m(footing), 6)
        except Missing as lack:
            footing.facts["variant.floor_strut_kn_m"] = Unknown(lack.needs)
    yield from ()


def _unheld_kn_m(footing: Footing) -> float:
    ground, depth_m, sheet = footing.case.ground, footing.depth_m, footing.sheet
    rows = [
        {"z": z_m, "h": h_m, "sigma_a": _active_kpa(ground, z_m, stratum, SURFACE_LOAD_KPA)}
        for z_m, h_m, stratum in _slices(ground, 0.0, depth_m, 2 * _SLICE_M)
    ]
    push_kn = sum(row["sigma_a"] * row["h"] * row["z"] for row in rows) / depth_m
    stratum = footing.ground.at(depth_m)
    phi_deg, c_kpa = strength(stratum)
    weight_kn = _WEIGHT_FAVOURABLE * (footing.mark.least_kn + footing.buried_weight_kpa * footing.area_m2)
    vertical_kn = max(0.0, weight_kn - footing.water_kpa * footing.area_m2)
    gamma_c, gamma_n = condition_factor(stratum), importance_factor(footing)
    held_kn = gamma_c * bearing.sliding_resistance_kn(vertical_kn, footing.area_m2, phi_deg, c_kpa) / gamma_n
    sheet.note("basement_push", push_kn, rows, d=depth_m)
    sheet.note(
        "basement_hold", held_kn,
        gamma_c=gamma_c, F_v=vertical_kn, phi_I=phi_deg, A=footing.area_m2, c_I=c_kpa, gamma_n=gamma_n,
    )  # fmt: skip
    return max(0.0, push_kn + footing.load.uls_factor * footing.load.h_kn - held_kn)


class Surcharge(NamedTuple):
    """A strip footing behind a wall."""

    pressure_kpa: float
    width_m: float
    depth_m: float
    distance_m: float

    def at(self, depth_m: float) -> float:
        """Spread at 45°, until the wall stops it on one side."""
        below_m = depth_m - self.depth_m
        if below_m < self.distance_m * tan_deg(30):
            return 0.0
        return self.pressure_kpa * self.width_m / (self.width_m + below_m + min(below_m, self.distance_m))


class ProppedWall(NamedTuple):
    """Moments are about the prop at the surface. It stands if the passive one is not the smaller."""

    toe_m: float
    active_knm: float
    passive_knm: float
    prop_kn: float

    @property
    def stands(self) -> bool:
        return self.passive_knm >= self.active_knm


def propped_wall(ground: Ground, pit_m: float, footing: Surcharge) -> ProppedWall:
    """Free earth support: the shortest wall, in half metres, whose toe holds. The pit is kept dry."""
    active_knm = passive_knm = prop_kn = 0.0
    top_m, toe_m, inside_m = 0.0, pit_m + 1.0, max(pit_m, ground.water_m)
    while True:
        for z_m, h_m, stratum in (
            *_slices(ground, top_m, max(top_m, pit_m), _SLICE_M),
            *_slices(ground, max(top_m, pit_m), toe_m, _SLICE_M),
        ):
            push_kpa, hold_kpa = _active_kpa(ground, z_m, stratum, SURFACE_LOAD_KPA + footing.at(z_m)), 0.0
            if z_m > pit_m:
                push_kpa -= _water_kpa(z_m, inside_m)
                hold_kpa = PASSIVE_SHARE * _passive_kpa(ground, z_m, stratum, pit_m)
            active_knm += push_kpa * h_m * z_m
            passive_knm += hold_kpa * h_m * z_m
            prop_kn += push_kpa * h_m if z_m < pit_m else 0.0
        if passive_knm >= active_knm or toe_m >= pit_m + _DEEPEST_EMBEDMENT_M:
            return ProppedWall(round(toe_m, 6), active_knm, passive_knm, prop_kn)
        top_m, toe_m = toe_m, toe_m + 0.5


def _passive_kpa(ground: Ground, depth_m: float, stratum: Stratum, pit_m: float) -> float:
    if stratum.soil == "rock":
        return 100 * stratum.need("r_c_mpa")  # a tenth of its strength (practice)
    return earth_pressure.passive_kpa(ground.effective_kpa(depth_m) - ground.effective_kpa(pit_m), *strength(stratum))
