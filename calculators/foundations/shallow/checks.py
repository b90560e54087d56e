"""Checks of a base against its depth and R."""

from collections.abc import Iterator

from calculators.formulas import contact
from calculators.foundations.common.founding_depth import LeastDepth
from calculators.foundations.shallow.footing import Footing
from calculators.model.records import Check, Sheet
from kb.text import say


def depth_check(least: LeastDepth, depth_m: float, sheet: Sheet) -> Check:
    if sheet.recording:
        for factor, value in least.factors.items():
            sheet.note("least_depth", value, (), say("report.in_view_of", factor=say(f"depth.{factor}")))
    details = {"factor": say(f"depth.{least.governing}")} if sheet.recording else {}
    return Check("founding_depth", least.depth_m, depth_m, details, least.needs)


def founding_depth(footing: Footing) -> Iterator[Check]:
    yield depth_check(footing.level.least_depth, footing.depth_m, footing.sheet)


def pressure(footing: Footing) -> Iterator[Check]:
    value = footing.sheet.note(
        "mean_pressure", footing.pressure_kpa, N=footing.load.n_kn + footing.wall_kn,
        G=footing.weight_kpa * footing.area_m2, A=footing.area_m2, q=footing.case.floor_kpa,
    )  # fmt: skip
    yield Check("pressure", value, footing.resistance_kpa)


def lift_off(footing: Footing) -> Iterator[Check]:
    """The whole base stays in contact (7.11.4)."""
    if bending_kpa := sum(footing.corner_bending_kpa()):
        least_kpa = footing.sheet.note(
            "least_pressure", footing.least_pressure_kpa,
            N=footing.load.n_kn, G=footing.buried_weight_kpa * footing.area_m2, A=footing.area_m2, u=footing.water_kpa,
        )  # fmt: skip
        yield Check("lift_off", bending_kpa, least_kpa)


def edge_pressure(footing: Footing) -> Iterator[Check]:
    """1.2 R at an edge and 1.5 R at a corner (Е.12). The real peak under lift-off is worked out for the report."""
    mean_kpa, sheet = footing.pressure_kpa, footing.sheet
    main_kpa, cross_kpa = footing.bending_kpa()
    bending_kpa = max(main_kpa, cross_kpa)
    edge_kpa = mean_kpa + bending_kpa
    if bending_kpa:
        moment_knm = footing.moments_knm[main_kpa < cross_kpa]
        sheet.note("edge_pressure", edge_kpa, p=mean_kpa, M=moment_knm, W=moment_knm / bending_kpa)
    if sheet.recording and bending_kpa > mean_kpa and (lifted := contact.contact(mean_kpa, bending_kpa, 0.0)):
        edge_kpa = sheet.note("lifted_pressure", lifted.corners_kpa[0], p=mean_kpa)
    yield Check("edge_pressure", edge_kpa, 1.2 * footing.resistance_kpa)
    main_kpa, cross_kpa = footing.corner_bending_kpa()
    if main_kpa and cross_kpa:
        corner_kpa = sheet.note(
            "corner_pressure", mean_kpa + main_kpa + cross_kpa, p=mean_kpa, p_x=main_kpa, p_y=cross_kpa
        )
        if sheet.recording and corner_kpa > 2 * mean_kpa and (lifted := contact.contact(mean_kpa, main_kpa, cross_kpa)):
            corner_kpa = sheet.note("lifted_pressure", lifted.corners_kpa[0], p=mean_kpa)
        yield Check("corner_pressure", corner_kpa, 1.5 * footing.resistance_kpa)
