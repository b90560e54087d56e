"""A building in a subsidence trough: compartments, joint deformations, joints and ties (Shvets et al. 2012, 7.8)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calculators.conditions.protection import USUAL_TILT, tolerance
from calculators.conditions.undermined import formulas as subsidence
from calculators.conditions.undermined.forecast import trough
from calculators.formulas import backfill
from calculators.formulas.numeric import round_up, tan_deg
from calculators.foundations.common.deformation import greatest_tilt
from calculators.foundations.common.unevenness import steepest
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.soil import is_end_bearing
from calculators.foundations.shallow.footing import Footing
from calculators.model.design import Trial
from calculators.model.outline import known_height_m, known_plan_m
from calculators.model.records import BLANK, Check, Facts, Sheet
from calculators.model.remarks import Missing

_SLIP_FRICTION = 0.3  # practice
_FIXED_MOVEMENT_CM = 2.0
_HINGED_MOVEMENT_CM = 5.0
_NARROWEST_JOINT_CM = 3.0


@dataclass(frozen=True)
class Own:
    """The building's deformations without the trough: from its loads, and from special soil."""

    differential: float = 0.0
    added: float = 0.0
    tilt: float = 0.0


class Cut:
    """One side of the building cut into equal compartments."""

    def __init__(self, trial: Trial, own: Own, side_m: float, count: int) -> None:
        case = trial.case
        self.trial, self.own, self.count, self.length_m = trial, own, count, side_m / count
        self.ground = trough(case)
        self.m = subsidence.working_factors(self.length_m, self.ground.mining_depth_m, _is_tower(trial))
        # A continuous foundation rides over a step and tilts; separate ones are left on either side of it.
        rides = _is_tower(trial) or trial.placement.sizer.variant.foundation.traits.get("continuous")
        self.ridden_cm, self.straddled_cm = (self.ground.step_cm, 0.0) if rides else (0.0, self.ground.step_cm)
        self.span_m = min(load.spacing_m for load in case.loads)
        limits = case.limits.known()
        self.usual_differential = limits.differential or math.inf
        self.usual_tilt = limits.tilt or USUAL_TILT
        # Annex И gives a frame no tilt, but tilted ground settles its columns unevenly.
        self.unprotected_tilt = limits.tilt or self.usual_differential
        self.protected_differential = tolerance(trial, "differential")
        self.protected_tilt = tolerance(trial, "tilt")

    @property
    def end_slope(self) -> float:
        return subsidence.end_slope(self.length_m, self.ground.radius_km, self.m.curvature)

    def differential(self, sheet: Sheet = BLANK) -> Check:
        """Curvature and a step do not act together (DBN V.2.1-10-2009, 10.1.4)."""
        from_ground = max(self.end_slope, subsidence.step_slope(self.straddled_cm, self.span_m))
        value = sheet.note(
            "mining_differential", self.own.differential + self.own.added + from_ground,
            delta_0=self.own.differential, delta_add=self.own.added, n_rho=subsidence.CURVATURE_LOAD_FACTOR,
            m_rho=self.m.curvature, l=self.length_m, R=self.ground.radius_km, n_h=subsidence.LOAD_FACTOR,
            h=self.straddled_cm, L=self.span_m,
        )  # fmt: skip
        return self.protected_differential.check("mining_differential", value, {"length": self.length_m})

    def tilt(self, sheet: Sheet = BLANK) -> Check:
        value = self.own.tilt + subsidence.ground_tilt(self.ground.tilt_mm_m, self.m.tilt)
        value += subsidence.step_slope(self.ridden_cm, self.length_m)
        sheet.note(
            "mining_tilt", value, i_0=self.own.tilt, n_i=subsidence.LOAD_FACTOR, m_i=self.m.tilt,
            i_g=self.ground.tilt_mm_m, n_h=subsidence.LOAD_FACTOR, h=self.ridden_cm, l=self.length_m,
        )  # fmt: skip
        return self.protected_tilt.check("mining_tilt", value)

    def movement(self, sheet: Sheet = BLANK) -> Check:
        strain_mm_m, x_m = self.ground.strain_mm_m, self.length_m / 2
        value = sheet.note(
            "ground_movement", subsidence.movement_cm(strain_mm_m, x_m, self.m.strain),
            gamma_f=subsidence.LOAD_FACTOR, m_epsilon=self.m.strain, epsilon=strain_mm_m, x=x_m,
        )  # fmt: skip
        limit_cm = self.trial.placement.settings["largest_ground_movement_cm"]
        return Check("ground_movement", value, limit_cm, {"length": self.length_m})

    def checks(self) -> tuple[Check, Check, Check]:
        return self.differential(), self.tilt(), self.movement()

    @property
    def excess(self) -> float:
        """Over 1, the building needs protection."""
        ratios = self.differential().value / self.usual_differential, self.tilt().value / self.unprotected_tilt
        return round(max(ratios), 9)

    @property
    def rotation(self) -> float:
        """Of two neighbouring compartments against each other."""
        return max(2 * self.end_slope, subsidence.step_slope(self.ground.step_cm, self.length_m))


def _is_tower(trial: Trial) -> bool:
    return all(load.kind == "tower" for load in trial.case.loads)


def _drawbacks(cut: Cut) -> tuple[float, ...]:
    """In order: failing a check, passing an assumed limit, needing protection, and moving more than a hinge follows.

    Shorter compartments tilt more, so the tilt gives way to the other checks: it is then the one true cause.
    """
    differential, tilt, movement = cut.checks()
    failures = (max(1.0, check.ratio) for check in (movement, differential, tilt))
    doubts = (round(check.value, 9) if check.needs else 0.0 for check in (differential, tilt))
    return *failures, *doubts, cut.excess > 1, round(movement.value, 9) > _HINGED_MOVEMENT_CM


def _cuts(trial: Trial, own: Own) -> list[Cut]:
    """For the width and the length: the fewest compartments among those with the least drawbacks."""
    case = trial.case
    best = []
    for side_m in known_plan_m(case):
        counts = range(1, max(1, int(side_m / trial.placement.settings["shortest_compartment_m"])) + 1)
        if _is_tower(trial):
            counts = range(1, 2)
        elif given_m := case.project.building.compartment_m:
            count = math.ceil(side_m / given_m - 1e-6)
            counts = range(count, count + 1)
        best.append(min((Cut(trial, own, side_m, count) for count in counts), key=_drawbacks))
    return best


def _ground_failures(trial: Trial) -> list[Check]:
    key = ("trough failures", trial.placement.sizer.variant)
    if key not in trial.case.memo:
        pairs = zip(*(cut.checks() for cut in _cuts(trial, Own())), strict=True)
        worst = (max(pair, key=lambda check: check.ratio) for pair in pairs)
        trial.case.memo[key] = [check for check in worst if not check.passed]
    failures: list[Check] = trial.case.memo[key]
    return failures


def screen(trial: Trial) -> Iterator[Check]:
    """What the trough alone fails no size can mend, so the search learns it before any settlement is summed."""
    if isinstance(trial.placement, Pile):
        trial.facts["variant.unyielding_toe"] = is_end_bearing(trial.ground.at(trial.placement.level_m))
    yield from _ground_failures(trial)


def _own(trials: Sequence[Trial]) -> tuple[Own, Trial]:
    """With the trial that settles most. What special soil adds may strike one support alone (10.1.8)."""
    needs = [need for trial in trials for need in trial.compression.needs]
    if needs := needs + [need for trial in trials for part in trial.added.values() for need in part.needs]:
        raise Missing(*needs)

    worst = max(trials, key=lambda trial: trial.compression.settlement_cm + trial.added_cm)
    if worst.mark.is_whole:
        return Own(tilt=greatest_tilt(worst) + worst.added_cm / 100 / worst.footprint.b_m), worst
    slope, lower, _ = steepest(trials)
    struck = max(trials, key=lambda trial: trial.added_cm / trial.mark.spacing_m)
    added = struck.added_cm / 100 / struck.mark.spacing_m
    return Own(slope, added), struck if added > slope else lower


def _settled(trials: Sequence[Trial]) -> tuple[list[Cut], Trial]:
    own, worst = _own(trials)
    return _cuts(worst, own), worst


def _unscreened(check: Check, trial: Trial) -> Iterator[tuple[Check, Trial]]:
    if all(check.id != failure.id for failure in _ground_failures(trial)):
        yield check, trial


def differential(trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    cuts, worst = _settled(trials)
    if math.isfinite(cuts[0].protected_differential.limit):
        yield from _unscreened(max(cuts, key=lambda cut: cut.differential().value).differential(sheet), worst)


def tilt(trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    cuts, worst = _settled(trials)
    yield from _unscreened(max(cuts, key=lambda cut: cut.tilt().value).tilt(sheet), worst)


def movement(trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    """Also tells the rules the layout that was found."""
    cuts, worst = _settled(trials)
    governing = max(cuts, key=lambda cut: cut.movement().value)
    check = governing.movement(sheet)
    count, excess = cuts[0].count * cuts[1].count, max(cut.excess for cut in cuts)
    leaning = max(cut.tilt().value for cut in cuts)
    facts: Facts = {
        "variant.mining_excess": excess,
        "variant.mining_differential": max(cut.differential().value for cut in cuts),
        "variant.mining_tilt": leaning,
        "variant.tilt_excess": round(leaning / governing.usual_tilt, 9),
        "variant.compartments": count,
        "variant.compartment_m": cuts[1].length_m,
        "variant.compartment_width_m": cuts[0].length_m,
        "variant.ground_movement_cm": round(check.value, 9),
    }
    if count > 1:
        facts["variant.joint_cm"] = max(_joint_cm(cut, sheet) for cut in cuts if cut.count > 1)
    if excess > 1:
        jointed = count > 1 or (check.value > _FIXED_MOVEMENT_CM and not _is_tower(worst))
        hinged = worst.case.project.building.structure == "hinged"
        facts["variant.mining_scheme"] = "flexible" if hinged else "combined" if jointed else "rigid"
    if check.value and (footings := [trial for trial in trials if isinstance(trial, Footing)]):
        heaviest = max(footings, key=lambda footing: _tie_forces_kn(footing, governing.length_m, BLANK))
        facts["variant.tie_kn"], facts["variant.slip_tie_kn"] = _tie_forces_kn(heaviest, governing.length_m, sheet)
    for trial in trials:
        trial.facts.update(facts)
    yield from _unscreened(check, worst)


def _joint_cm(cut: Cut, sheet: Sheet) -> float:
    height_m = known_height_m(cut.trial.case)
    end_cm = cut.movement().value
    width_cm = subsidence.joint_width_cm(end_cm, cut.rotation, height_m)
    sheet.note("mining_joint", width_cm, u=end_cm, theta=cut.rotation, H=height_m)
    return max(_NARROWEST_JOINT_CM, round_up(width_cm, 1))


def _tie_forces_kn(footing: Footing, length_m: float, sheet: Sheet) -> tuple[float, float]:
    """At mid-length of one line of supports, without and with a slip joint; the soil gives all it can (figure 7.6)."""
    load, ground, half_m = footing.load, footing.ground, length_m / 2
    stratum, depth_m = ground.at(footing.depth_m), footing.depth_m
    phi_deg, c_kpa, gamma = stratum.need("phi_deg"), stratum.need("c_kpa"), ground.mean_unit_weight(0, depth_m)
    if load.kind in ("building", "tower"):  # a band one bay wide
        front_m = min(load.spacing_m, footing.b_m)
        area_m2, sides_m = min(half_m * front_m, footing.area_m2 / 2), 0.0
    elif load.is_wall:
        area_m2, sides_m, front_m = footing.b_m * half_m, 2 * half_m, min(load.spacing_m, length_m)
    else:
        count = max(1, math.ceil(half_m / load.spacing_m - 1e-6))
        area_m2, sides_m, front_m = count * footing.area_m2, 2 * count * footing.along_m, count * footing.across_m
    base_kn = area_m2 * (footing.pressure_kpa * tan_deg(phi_deg) + c_kpa)
    sides_kn = sides_m * backfill.side_friction_kn_m(depth_m, gamma, phi_deg)
    front_kn = front_m * backfill.passive_kn_m(depth_m, gamma, phi_deg, 0.0)
    weight_kn = load.n_kn * area_m2 / footing.area_m2
    wall_kn = min(front_m, load.spacing_m) * backfill.passive_kn_m(footing.case.basement_m, gamma, phi_deg, 0.0)
    return (
        sheet.note("mining_tie", base_kn + sides_kn + front_kn, N_t=base_kn, N_b=sides_kn, N_d=front_kn),
        sheet.note(
            "mining_slip_tie", _SLIP_FRICTION * weight_kn + wall_kn, mu=_SLIP_FRICTION, N=weight_kn, N_d=wall_kn
        ),
    )
