"""An existing base: its pressure, its past settlement, and what its soil has gained (course manual A, 4.1)."""

import math
from dataclasses import dataclass, replace

import numpy as np

from calculators.formulas import strengthening
from calculators.formulas.numeric import Array, round_up
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT, footing_weight_kpa
from calculators.foundations.common.soil_resistance import design_resistance_kpa
from calculators.model.case import Case
from calculators.model.compression import Compression, Footprint, compress
from calculators.model.design import Quantities
from calculators.model.ground import Ground
from calculators.model.loads import Load
from calculators.model.records import BLANK, Facts, Sheet
from calculators.model.remarks import Missing
from calculators.model.setting import setting_of
from calculators.model.stresses import Base, Field, Shape
from kb.schema.existing import Existing

_GREATEST_GAIN = 1.3  # m of formula (4.7)
_SETTLED_SHARE = 0.7  # of the limit, past which no gain is allowed
_THINNEST_JACKET_M = 0.15  # practice, as are the next three
_JACKET_KPA = 5000.0
_WALL_M = 0.5
_PEDESTAL_M = 0.9
_HARMLESS = frozenset({"neighbours", "flooding", "frost_heave", "eluvial"})  # to a base that keeps its load


def existing(case: Case) -> Existing:
    assert case.project.building.existing is not None
    return case.project.building.existing


@dataclass(frozen=True, eq=False)
class OldBase:
    """`n_kn` is the load that it has carried; `measured_cm` is its settlement by a survey."""

    b_m: float
    l_m: float | None
    depth_m: float
    n_kn: float
    measured_cm: float | None
    over_kpa: float  # its weight and the floor load

    @property
    def area_m2(self) -> float:
        return self.b_m * (self.l_m or 1.0)

    @property
    def pressure_kpa(self) -> float:
        return self.n_kn / self.area_m2 + self.over_kpa

    def footprint(self, case: Case, pressure_kpa: float | None = None) -> Footprint:
        short_m, long_m = sorted((self.b_m, self.l_m or math.inf))
        pit_m = (max(case.plan_m[0], short_m), max(case.plan_m[1], self.l_m or 0.0)) if case.plan_m else None
        return Footprint(short_m, long_m, self.depth_m, pressure_kpa or self.pressure_kpa, pit_m or (short_m, long_m))

    def dimensions(self) -> dict[str, float]:
        return {"old_b_m": self.b_m, **({"old_l_m": self.l_m} if self.l_m else {}), "old_depth_m": self.depth_m}


def _old_bases(case: Case) -> dict[str, OldBase]:
    given = existing(case)
    outside = {load.names[0]: load.places.outside for load in case.loads}
    found = {}
    for old in given.footings:
        over_kpa = footing_weight_kpa(given.depth_m, case.basement_m, outside[old.support]) + case.floor_kpa
        found[old.support] = OldBase(old.b_m, old.l_m, given.depth_m, old.n_kn, old.settlement_cm, over_kpa)
    return found


def old_base(case: Case, load: Load) -> OldBase:
    """For a slab, that of the first support."""
    return case.once(_old_bases, case)[load.names[0]]


def old_field(case: Case) -> Field:
    """Of the old bases under their old loads."""
    bases, depth_m = [], existing(case).depth_m
    above_kpa = case.ground.overburden_kpa(case.basement_m)
    weights = MEAN_UNIT_WEIGHT * (depth_m - case.basement_m), case.ground.overburden_kpa(depth_m) - above_kpa
    for load in case.loads:
        old = old_base(case, load)
        shape, outer = Shape(old.b_m, old.l_m or 0.0), (MEAN_UNIT_WEIGHT * case.basement_m, above_kpa)
        bases.append(Base(replace(load, n_kn=old.n_kn, others=()), shape, depth_m, *weights, *outer, in_pit=True))
    return Field(bases, case.once(setting_of, case))


def past_settlement_cm(case: Case, load: Load) -> Array:
    """At each of a load's spots: as measured, or else under the whole old building."""
    old, places = old_base(case, load), load.places
    if old.measured_cm is not None:
        return np.full(len(places.spots), old.measured_cm)
    compression = Compression(case.ground, old.footprint(case), case.once(old_field, case).under(places, old.depth_m))
    if compression.needs:
        raise Missing(*compression.needs)
    return compression.each_cm[places.verticals[1]]


def natural_resistance_kpa(case: Case, ground: Ground, old: OldBase, sheet: Sheet = BLANK) -> float:
    return design_resistance_kpa(case, ground, min(old.b_m, old.l_m or math.inf), old.depth_m, sheet)


def aged_resistance_kpa(case: Case, ground: Ground, old: OldBase, gains: bool, sheet: Sheet = BLANK) -> float:
    """R_t where the rules allow a gain and the soil is one that the method covers; otherwise R."""
    natural_kpa, stratum = natural_resistance_kpa(case, ground, old, sheet), ground.at(old.depth_m)
    years, liquidity = existing(case).age_years, stratum.liquidity_index if stratum.is_clayey else 0.0
    is_known = (stratum.is_sand or stratum.is_clayey) and stratum.void_ratio and liquidity is not None
    if not (gains and years and is_known) or case.limits.needs:
        return natural_kpa
    at_resistance = case.once(compress, ground, old.footprint(case, natural_kpa))
    if at_resistance.needs or at_resistance.settlement_cm > _SETTLED_SHARE * case.limits.settlement_cm:
        sheet.note("no_gain", natural_kpa, s=at_resistance.settlement_cm, s_u=case.limits.settlement_cm)
        return natural_kpa
    phi_deg, c_kpa, sigma_kpa = stratum.need("phi_deg"), stratum.need("c_kpa"), ground.effective_kpa(old.depth_m)
    degree = strengthening.compression_degree(old.pressure_kpa, sigma_kpa, natural_kpa)
    rates = strengthening.ageing_rates(stratum.soil, phi_deg, stratum.need("void_ratio"), max(0.0, liquidity or 0.0))
    soil = strengthening.aged(phi_deg, c_kpa, rates, degree, years)
    stronger = stratum.but(phi_deg=max(phi_deg, math.floor(soil.phi_deg)), c_kpa=soil.c_kpa)
    aged_kpa = natural_resistance_kpa(case, ground.changed(lambda part: stronger if part is stratum else part), old)
    value = min(strengthening.aged_resistance_kpa(natural_kpa, aged_kpa, soil.stiffening), _GREATEST_GAIN * natural_kpa)
    sheet.note("old_pressure", old.pressure_kpa, N_0=old.n_kn, A_0=old.area_m2, g=old.over_kpa)
    sheet.note("compression_degree", degree, p_0=old.pressure_kpa, sigma_zg=sigma_kpa, R=natural_kpa)
    sheet.note("aged_friction", soil.phi_deg, phi=phi_deg, P=degree, r_phi=rates[0], t=years)
    sheet.note("aged_cohesion", soil.c_kpa, c=c_kpa, P=degree, r_c=rates[1], t=years)
    sheet.note("aged_stiffness", soil.stiffening, r_E=rates[2], t=years)
    return sheet.note("aged_resistance", value, R=natural_kpa, R_0t=aged_kpa, k_E=soil.stiffening)


def _girth_m(load: Load) -> float:
    return 2.0 if load.is_wall else 4 * _PEDESTAL_M


def jacket_m(load: Load, sheet: Sheet = BLANK) -> float:
    """A jacket that could carry the whole design load alone."""
    needed_m = max(_THINNEST_JACKET_M, load.n_uls_kn / (_JACKET_KPA * _girth_m(load)))
    sheet.note("jacket_thickness", needed_m, N_d=load.n_uls_kn, f=_JACKET_KPA, u=_girth_m(load))
    return round_up(needed_m, 0.05)


def jacket_quantities(case: Case, load: Load) -> Quantities:
    """Nothing for a sound body."""
    if existing(case).state not in ("weakened", "ruined"):
        return {}
    old = old_base(case, load)
    body_m2 = _WALL_M if load.is_wall else _PEDESTAL_M**2
    return {
        "strengthening_concrete_m3": jacket_m(load) * _girth_m(load) * old.depth_m * load.amount,
        "body_grouting_m3": body_m2 * old.depth_m * load.amount,
    }


def most_loaded(case: Case) -> Load:
    return max(case.loads, key=lambda load: load.n_kn / old_base(case, load).area_m2)


def survey(case: Case, sheet: Sheet) -> Facts:
    """Whether the site has a special condition in which an old base is not relied on."""
    depth_m, found = existing(case).depth_m, []
    for key, value in case.facts.items():
        hazard = key.removeprefix("hazard.")
        if key.startswith("hazard.") and value is True and hazard not in _HARMLESS:
            strata = case.ground.marked(hazard)
            is_dry_loess = hazard == "collapsible" and case.project.site.wetting == "excluded"
            if (not strata or strata[-1].bottom_m > depth_m) and not is_dry_loess:
                found.append(hazard)
    for index, old in enumerate(existing(case).footings):
        if old.settlement_cm is None:
            sheet.assume(
                f"building.existing.footings[{index}].settlement_cm", "assume.past_settlement", name=old.support
            )
    growth = max(100 * (load.n_kn / old_base(case, load).n_kn - 1) for load in case.loads)
    return {"existing.special_ground": bool(found), "existing.load_growth": round(growth, 6)}
