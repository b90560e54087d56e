"""What swelling, saline and frozen soils share: where they remain, and how they grip or leave a pile."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from calculators.conditions.collapsible import formulas as collapse
from calculators.formulas import piles
from calculators.formulas.numeric import split
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.shaft import Drag
from calculators.foundations.piles.soil import shaft_by_table_kpa
from calculators.model.design import Placement
from calculators.model.records import FactValue, Sheet
from calculators.model.remarks import Remark, Unknown
from calculators.model.stratum import Stratum
from calculators.treatments.base import Treatment

_SUBLAYER_M = 0.4
_LONG_ANCHOR_M = 4.0  # Н.2.5
_CAST_SHAFT_FACTOR = 0.6  # the low end of table Н.3.1


class Part(NamedTuple):
    """A sublayer, with the soil as it was surveyed and as the variant leaves it."""

    z_m: float
    h_m: float
    natural: Stratum
    present: Stratum


@dataclass
class Movement:
    """A sum over sublayers; with `needs` it is a lower bound."""

    value_cm: float = 0.0
    rows: list[dict[str, float]] = field(default_factory=list)
    needs: tuple[Remark, ...] = ()

    def add(self, part: Part, strain: float, **terms: float) -> None:
        if strain > 0:
            self.value_cm += 100 * strain * part.h_m
            self.rows.append({"z": part.z_m, "h": part.h_m, **terms})

    def lacks(self, *needs: Remark) -> None:
        self.needs = tuple(dict.fromkeys(self.needs + needs))

    @property
    def bottom_m(self) -> float:
        return round(self.rows[-1]["z"] + self.rows[-1]["h"] / 2, 6) if self.rows else 0.0

    @property
    def fact(self) -> FactValue:
        return Unknown(self.needs) if self.needs and not self.value_cm else round(self.value_cm, 6)


def treatment_of(placement: Placement) -> Treatment | None:
    treatment: Treatment | None = getattr(placement, "treatment", None)
    return treatment


def remaining(placement: Placement, mark: str, top_m: float, bottom_m: float = math.inf) -> Iterator[Part]:
    """The marked soil between two depths. A treatment takes away only what it digs out."""
    treatment = treatment_of(placement)
    digs = treatment is not None and treatment.replaces_soil
    for upper_m, lower_m, natural in placement.case.ground.between(top_m, bottom_m):
        if mark not in natural.marks:
            continue
        for start_m, end_m, present in placement.ground.between(upper_m, lower_m):
            if mark in present.marks or not digs:
                for top, bottom in split(start_m, end_m, _SUBLAYER_M):
                    yield Part((top + bottom) / 2, bottom - top, natural, present)


def shaft_parts(pile: Pile, top_m: float, bottom_m: float) -> Iterator[Part]:
    """Sublayers of mineral soil along the shaft."""
    for upper_m, lower_m, stratum in pile.ground.between(max(top_m, pile.cap_depth_m), min(bottom_m, pile.level_m)):
        if stratum.is_sand or stratum.is_clayey or stratum.soil == "coarse":
            for top, bottom in split(upper_m, lower_m, piles.SUBLAYER_M):
                yield Part((top + bottom) / 2, bottom - top, stratum, stratum)


def anchorage_kn(pile: Pile, top_m: float, sheet: Sheet) -> float:
    """F_du of the shaft below `top_m` (Н.2.5), by the smaller of the table and the formula."""
    if not pile.anchors:
        return 0.0
    top_m = max(top_m, pile.shaft_top_m)
    gamma_cf = _CAST_SHAFT_FACTOR if pile.sizer.variant.foundation.traits.get("cast") else 1.0
    by_table, by_formula = [], []
    for z_m, h_m, stratum, _ in shaft_parts(pile, top_m, pile.level_m):
        factor = gamma_cf * math.prod(factor(stratum) for factor in pile.shaft_factors)
        strength = (stratum.need(key) for key in ("poisson_ratio", "phi_deg", "c_kpa"))
        friction_kpa = piles.shaft_by_strength_kpa(pile.ground.effective_kpa(z_m), *strength)
        by_table.append({"z": z_m, "h": h_m, "gamma_cf": factor, "f": shaft_by_table_kpa(stratum, z_m)})
        by_formula.append(by_table[-1] | {"f": friction_kpa})

    def total(rows: list[dict[str, float]]) -> float:
        return sum(row["gamma_cf"] * row["f"] * row["h"] for row in rows)

    rows = min(by_table, by_formula, key=total)
    gamma_c = 0.8 if round(pile.level_m - top_m, 6) >= _LONG_ANCHOR_M else 0.6
    return sheet.note("anchorage", gamma_c * pile.perimeter_m * total(rows), rows, gamma_c=gamma_c, u=pile.perimeter_m)


def lose_shaft(pile: Pile, bottom_m: float, hangs: bool) -> None:
    """Soil that sinks gives no friction above `bottom_m`; where it `hangs` it drags as loess does (8.5.5.12)."""
    bottom_m = min(bottom_m, pile.level_m)
    rows = []
    for z_m, h_m, stratum, _ in shaft_parts(pile, pile.shaft_top_m, bottom_m) if hangs else ():
        sigma_kpa = pile.ground.effective_kpa(min(z_m, collapse.DRAG_GROWS_TO_M))
        tau_kpa = collapse.drag_stress_kpa(sigma_kpa, stratum.need("phi_deg"), stratum.need("c_kpa"))
        rows.append({"z": z_m, "h": h_m, "sigma_zg": sigma_kpa, "tau": tau_kpa})
    if force_kn_m := sum(row["tau"] * row["h"] for row in rows):
        pile.sheet.note("sinking_soil_drag", pile.perimeter_m * force_kn_m, rows, u=pile.perimeter_m)
        pile.drags.append(Drag(force_kn_m, 1.0))
    pile.shaft_top_m = max(pile.shaft_top_m, bottom_m)
    pile.block_top_m = max(pile.block_top_m, bottom_m)
