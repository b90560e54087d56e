"""Uplift: any base holds it by weight, and an anchor foundation by its backfill too (DBN V.2.1-10-2009, 14.18)."""

from collections.abc import Iterator

from calculators.formulas import anchor, concrete
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import tan_deg
from calculators.foundations.shallow import stability
from calculators.foundations.shallow.footing import BACKFILL_UNIT_WEIGHT, Footing
from calculators.foundations.shallow.sizers import Footings, Level
from calculators.model.design import Quantities
from calculators.model.loads import LOAD_FACTOR, Load
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.stratum import Stratum

_SERVICE_FACTOR = 0.7  # on R'_0 (practice)
_RELIABILITY = {"CC1": 1.2, "CC2": 1.3, "CC3": 1.7}  # of 14.18, matched to the classes by practice


class Anchor(Footing):
    """Against uplift its lowest step and its stem count as concrete."""

    @property
    def slab_m(self) -> float:
        return self.body.steps[0].height_m

    @property
    def stem_m2(self) -> float:
        return self.body.stem_m[0] * self.body.stem_m[1]

    @property
    def weight_kn(self) -> float:
        slab_top_m = self.depth_m - self.slab_m
        stem_m, wet_m = max(0.0, self.buried_m - self.slab_m), max(0.0, self.depth_m - self.ground.water_m)
        wet_m3 = self.area_m2 * min(self.slab_m, wet_m) + self.stem_m2 * min(
            stem_m, max(0.0, slab_top_m - self.ground.water_m)
        )
        return concrete.UNIT_WEIGHT * (self.area_m2 * self.slab_m + self.stem_m2 * stem_m) - GAMMA_WATER * wet_m3

    def quantities(self) -> Quantities:
        own = super().quantities()
        return own | {"soil_fill_m3": own.get("excavation_m3", 0.0)}


class AnchorLevel(Level):
    def footing(self, load: Load, b_m: float, l_m: float | None) -> Footing:
        return (Anchor if load.is_lifted else Footing)(self, load, b_m, l_m)


class Anchors(Footings):
    level_class = AnchorLevel


def uplift(footing: Footing) -> Iterator[Check]:
    """The moment and the shear are taken to act together with the pull."""
    load, sheet = footing.load, footing.sheet
    if not load.uplift_kn:
        return
    main_knm, cross_knm = (load.uls_factor * moment for moment in footing.moments_knm)
    along_m = min(footing.along_m, footing.across_m) if footing.load_turns else footing.along_m
    pull_kn = sheet.note(
        "equivalent_uplift", load.uplift_kn + 2 * main_knm / along_m + 2 * cross_knm / footing.across_m,
        F=load.uplift_kn, M_x=main_knm, l=along_m, M_y=cross_knm, b=footing.across_m,
    )  # fmt: skip
    held_kn = anchor.WEIGHT_FACTOR * footing.holding_kpa * footing.area_m2 - footing.water_kpa * footing.area_m2
    if isinstance(footing, Anchor):
        yield from _anchored(footing, pull_kn)
    else:
        sheet.note(
            "holding_weight",
            held_kn,
            gamma_f=anchor.WEIGHT_FACTOR,
            g=footing.holding_kpa,
            u=footing.water_kpa,
            A=footing.area_m2,
        )
        yield Check("base_uplift", pull_kn, max(0.0, held_kn))
    if load.h_kn:
        yield _sliding(footing, max(0.0, held_kn - load.uplift_kn))


def _sliding(footing: Footing, vertical_kn: float) -> Check:
    stratum = footing.ground.at(footing.depth_m)
    phi_deg, face_kn = stability.strength(stratum)[0], stability.face_resistance_kn(footing)
    gamma_c, gamma_n = stability.condition_factor(stratum), stability.importance_factor(footing)
    limit_kn = footing.sheet.note(
        "lifted_sliding", gamma_c * (vertical_kn * tan_deg(phi_deg) + face_kn) / gamma_n,
        gamma_c=gamma_c, F_v=vertical_kn, phi_I=phi_deg, E_p=face_kn, gamma_n=gamma_n,
    )  # fmt: skip
    return Check("lifted_sliding", footing.load.uls_factor * footing.load.h_kn, limit_kn)


def _backfill_factors(stratum: Stratum) -> tuple[float, float]:
    return anchor.backfill_factors(stratum.soil, stratum.need("liquidity_index") if stratum.is_clayey else None)


def _pull_out_kn(footing: Anchor, stratum: Stratum, top_m: float, sheet: Sheet = BLANK) -> float:
    """As if all the backfill were dug from one stratum. The body widens upwards, so its wet share is overstated."""
    eta, slab_top_m = _backfill_factors(stratum)[0], footing.depth_m - footing.slab_m
    phi_deg, c_kpa = (eta * value for value in stability.strength(stratum))
    height_m = max(slab_top_m - top_m, 0.01)
    gamma = BACKFILL_UNIT_WEIGHT - GAMMA_WATER * min(1.0, max(0.0, slab_top_m - footing.ground.water_m) / height_m)
    body_m3, faces_m2 = anchor.breakout_body(footing.across_m, footing.along_m, height_m, phi_deg)
    stem_m3 = footing.stem_m2 * height_m
    return sheet.note(
        "pull_out", anchor.pull_out_kn(gamma, body_m3 - stem_m3, faces_m2, phi_deg, c_kpa), (), stratum.name,
        gamma_bf=gamma, V_bf=body_m3, V_f=stem_m3, c_0=c_kpa, A_s=faces_m2, phi_0=phi_deg, eta=eta, h=height_m,
    )  # fmt: skip


def _anchored(footing: Anchor, pull_kn: float) -> Iterator[Check]:
    sheet, weight_kn, b_m = footing.sheet, footing.weight_kn, min(footing.along_m, footing.across_m)
    top_m, strata = stability.mineral_cover(footing, footing.depth_m - footing.slab_m)
    depth_m = footing.depth_m - top_m
    yield (deep := Check("anchor_depth", anchor.LEAST_RELATIVE_DEPTH * b_m, depth_m if strata else 0.0))
    if not deep.passed:
        return
    weakest = min(strata, key=lambda stratum: _pull_out_kn(footing, stratum, top_m))
    ultimate_kn = _pull_out_kn(footing, weakest, top_m, sheet)
    gamma_n = _RELIABILITY[footing.case.project.building.consequence_class]
    held_kn = sheet.note(
        "anchor_holding", anchor.WEIGHT_FACTOR * weight_kn + ultimate_kn / gamma_n,
        gamma_f=anchor.WEIGHT_FACTOR, G=weight_kn, F_ua=ultimate_kn, gamma_n=gamma_n,
    )  # fmt: skip
    yield Check("base_uplift", pull_kn, held_kn)
    r_kpa = min(
        _backfill_factors(part)[1] * anchor.backfill_resistance_kpa(depth_m / b_m, part.is_sand) for part in strata
    )
    ledges_m2 = footing.area_m2 - footing.stem_m2
    limit_kn = sheet.note(
        "backfill_holding", weight_kn + _SERVICE_FACTOR * r_kpa * ledges_m2,
        G=weight_kn, gamma_c=_SERVICE_FACTOR, R_0=r_kpa, A_0=ledges_m2,
    )  # fmt: skip
    yield Check("backfill_pressure", footing.load.uplift_kn / LOAD_FACTOR, limit_kn)
