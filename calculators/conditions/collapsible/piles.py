"""Piles in loess: the notional footing, and the drag on the shafts and the cap (DBN V.2.1-10-2009, 8.5.5)."""

from collections.abc import Iterator
from dataclasses import replace

from calculators.conditions.collapsible import formulas as collapse
from calculators.conditions.collapsible.collapse import MARK, own_collapse, soaked
from calculators.formulas.numeric import split
from calculators.foundations.piles.checks import pile_load
from calculators.foundations.piles.group import PileGroup
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.shaft import Drag
from calculators.model.design import AddedSettlement
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.remarks import Missing
from kb.text import say

_BACKFILL_PHI_DEG = 20.0  # of untested topsoil and fill (practice)


def idle_block(pile: Pile) -> None:
    """Collapsible soil spreads no load into the notional footing (8.5.5.18)."""
    if left := pile.ground.marked(MARK):
        pile.block_top_m = min(max(pile.block_top_m, left[-1].bottom_m), pile.level_m)


def drag(pile: Pile) -> None:
    """Negative friction down to the bottom of the soil that collapses under its own weight (8.5.5.11-13)."""
    own = own_collapse(pile.case, pile.ground)
    if own.needs:
        raise Missing(*own.needs)
    bottom_m, heavy = min(own.bottom_m, pile.level_m), soaked(pile.case, pile.ground)
    rows = []
    for upper_m, lower_m, stratum in heavy.between(pile.cap_depth_m, bottom_m):
        phi_deg, c_kpa = stratum.need("phi_deg"), stratum.need("c_kpa")
        for top, bottom in split(upper_m, lower_m, 1.0):
            sigma_kpa = heavy.effective_kpa(min((top + bottom) / 2, collapse.DRAG_GROWS_TO_M))
            tau_kpa = collapse.drag_stress_kpa(sigma_kpa, phi_deg, c_kpa)
            rows.append({"z": (top + bottom) / 2, "h": bottom - top, "sigma_zg": sigma_kpa, "tau": tau_kpa})
    force_kn_m = sum(row["tau"] * row["h"] for row in rows)
    limit_cm = pile.case.limits.known().settlement_cm
    factor = collapse.drag_factor(own.value_cm, limit_cm)
    pile.sheet.note("drag", pile.perimeter_m * force_kn_m, rows, u=pile.perimeter_m)
    pile.sheet.note("drag_factor", factor, s_sl=own.value_cm, s_u=limit_cm)
    pile.drags.append(Drag(force_kn_m, factor))
    pile.shaft_top_m = max(pile.shaft_top_m, bottom_m)


def _on_cap_kn(group: PileGroup, sheet: Sheet) -> float:
    """The sinking soil also hangs on the cap's sides and on the outer walls of a basement (8.5.5.22)."""
    pile, case, mark = group.pile, group.case, group.mark
    heavy, (width_m, length_m) = soaked(case, pile.ground), group.cap_m
    cap_m = 2 * (width_m + length_m) if length_m else 2.0
    wall_m = cap_m if mark.is_whole else float(mark.places.outside > 0) * (1.0 if mark.is_wall else mark.span_m)
    rows = []
    for top_m, bottom_m, u_m in ((0.0, case.basement_m, wall_m), (case.basement_m, pile.cap_depth_m, cap_m)):
        for upper_m, lower_m, stratum in heavy.between(top_m, bottom_m):
            sigma_kpa = heavy.effective_kpa(min(z_m := (upper_m + lower_m) / 2, collapse.DRAG_GROWS_TO_M))
            tau_kpa = collapse.drag_stress_kpa(sigma_kpa, stratum.phi_deg or _BACKFILL_PHI_DEG, stratum.c_kpa or 0.0)
            rows.append({"z": z_m, "h": lower_m - upper_m, "u": u_m, "tau": tau_kpa})
    force_kn: float = sum(row["u"] * row["tau"] * row["h"] for row in rows)
    return sheet.note("cap_drag", force_kn, rows) if force_kn else 0.0


def cap_drag(group: PileGroup) -> Iterator[Check]:
    pile = group.pile
    if pile.drag_kn and (force_kn := _on_cap_kn(group, group.sheet)):
        unrecorded = group.under(replace(group.load))
        unrecorded.sheet = BLANK
        own = next(check for check in pile_load(unrecorded) if check.id == "pile_load")
        yield Check("dragged_cap", own.value + pile.counted_drag_kn / pile.drag_kn * force_kn / group.count, own.limit)


def dragged_settlement(group: PileGroup) -> Iterator[Check]:
    """The cap's drag loads the notional footing too (8.5.5.18), and a leak may drag one group alone (8.5.5.19)."""
    if group.pile.drag_kn:
        area, force_kn = group.footprint, _on_cap_kn(group, BLANK)
        cm_per_kn = group.alone.settlement_cm / (
            area.pressure_kpa * area.b_m * (1.0 if group.mark.is_wall else area.l_m)
        )
        group.added["cap_drag"] = AddedSettlement(say("settlement.cap_drag"), cm_per_kn * force_kn)
        group.facts["variant.dragged_cm"] = round(cm_per_kn * (force_kn + group.block_drag_kn), 6)
    return iter(())
