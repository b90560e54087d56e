"""One neighbour beside the new foundations, with and without protection (DBN V.2.1-10-2009, 11.3)."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from calculators.conditions.neighbours import trough
from calculators.conditions.neighbours.surroundings import PIT_REACH, Nearby
from calculators.formulas.depth import allowed_step_m
from calculators.formulas.earth_pressure import at_rest_kpa
from calculators.formulas.numeric import round_up, steps, tan_deg
from calculators.formulas.settlement import BETA
from calculators.foundations.common.deformation import settlement_limit_cm
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.retaining import ProppedWall, Surcharge, propped_wall
from calculators.foundations.shallow.stability import strength
from calculators.model.design import Quantities, Trial
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.setting import NEIGHBOUR_PRESSURE_KPA, NEIGHBOUR_STRIP_M
from calculators.model.stratum import Stratum
from kb.text import Phrase, say

# All practice.
_WALL_YIELD = 0.002  # settlement at a propped wall over the height that it retains
_SLIP_CM = 1.0  # of soil past a pile, from which it hangs on the shaft
_USUAL_PILE_M = 0.3
_CANTILEVERS_M = (0.5, 1.0, 1.5, 2.0)
_DEEPEST_WALL_M = 25.0
_FIRM_MPA = 10.0
_YIELDING = frozenset({"unsuitable", "collapsible", "organic", "fill", "swelling"})
_FARTHEST_SET_BACK_M = 40.0


@dataclass(frozen=True, slots=True)
class Protection:
    """`wall_m` is the depth of a separating wall; a set-back of `shift_m` moves the whole building."""

    cantilever_m: float = 0.0
    wall_m: float = 0.0
    shift_m: float = 0.0


class Exposure:
    def __init__(self, trial: Trial, neighbour: Nearby) -> None:
        self.trial, self.neighbour, self.given = trial, neighbour, neighbour.given
        self.ground = trial.case.works
        self.base_m = self.given.foundation_depth_m or 0.0
        self.pit_m = trough.pit_depth_m(trial)
        self.column = trough.column_under(trial, self.given)
        hands = [trough.Loading(trial, int(self.given.side == "long"), sign) for sign in (1, -1)]
        self._loading = max(
            hands, key=lambda hand: hand.stresses_kpa(self.given.distance_m, self.column.middles_m).sum().round(6)
        )
        self._stresses: dict[tuple[float, float], list[float]] = {}

    @property
    def is_in_zone(self) -> bool:
        reach_m = max(self.column.zone_bottom_m, PIT_REACH * self.pit_m)
        return self.given.distance_m < reach_m or self.column.drawdown_m > 0

    def open_step_m(self, shift_m: float = 0.0, sheet: Sheet = BLANK) -> float:
        """Formula (Г.2), for the weakest soil in the slope under the neighbour's base."""
        gap_m, pressure_kpa = self.given.distance_m + shift_m, self.given.pressure_kpa or NEIGHBOUR_PRESSURE_KPA
        found = [
            (45.0, 0.0) if part.soil == "rock" else (10.0, 0.0) if part.phi_deg is None else strength(part)
            for _, _, part in self.ground.between(self.base_m, self.pit_m)
        ]
        phi_deg, c_kpa = min(
            found, key=lambda pair: allowed_step_m(1.0, pair[0], pair[1], pressure_kpa), default=(0.0, 0.0)
        )
        value = allowed_step_m(gap_m, phi_deg, c_kpa, pressure_kpa)
        return sheet.note(
            "allowed_step", value, (), self.neighbour.name, a=gap_m, phi_I=phi_deg, c_I=c_kpa, p=pressure_kpa
        )

    def undercuts(self, shift_m: float = 0.0) -> bool:
        return self.pit_m > self.base_m and self.pit_m - self.base_m > self.open_step_m(shift_m) + 1e-9

    @cached_property
    def pit_wall(self) -> ProppedWall:
        pressure_kpa = self.given.pressure_kpa or NEIGHBOUR_PRESSURE_KPA
        footing = Surcharge(pressure_kpa, NEIGHBOUR_STRIP_M, self.base_m, self.given.distance_m)
        key = ("pit_wall", self.pit_m, footing)
        if key not in self.trial.case.memo:
            self.trial.case.memo[key] = propped_wall(self.ground, self.pit_m, footing)
        wall: ProppedWall = self.trial.case.memo[key]
        return wall

    def _added_kpa(self, protection: Protection, behind_m: float) -> list[float]:
        gap_m = self.given.distance_m + protection.shift_m + behind_m
        if (key := (gap_m, protection.cantilever_m)) not in self._stresses:
            found = self._loading.stresses_kpa(gap_m, self.column.middles_m, key[1], self.lever(key[1]))
            self._stresses[key] = self.column.within_zone(found)
        return self.column.shielded(self._stresses[key], protection.wall_m)

    def _yield_cm(self, protection: Protection, behind_m: float) -> float:
        """From the bending of a wall that holds the pit (11.3.18); piles that pass below the pit do not follow it."""
        if not self.undercuts(protection.shift_m) or (self.given.tip_depth_m or 0.0) > PIT_REACH * self.pit_m:
            return 0.0
        share = max(0.0, 1 - (self.given.distance_m + protection.shift_m + behind_m) / (PIT_REACH * self.pit_m))
        return 100 * _WALL_YIELD * (self.pit_m - self.base_m) * share

    def settlement_cm(self, protection: Protection, behind_m: float = 0.0, sheet: Sheet = BLANK) -> float:
        """Of the neighbour's foundation `behind_m` from its near edge."""
        bearing_m, yield_cm = self.given.tip_depth_m or 0.0, self._yield_cm(protection, behind_m)
        pairs = zip(self.column.slices, self._added_kpa(protection, behind_m), strict=True)
        below = [(part, stress_kpa) for part, stress_kpa in pairs if part.top_m >= bearing_m - 1e-3]
        value = sum(part.settlement_cm(stress_kpa) for part, stress_kpa in below) + yield_cm
        if sheet.recording:
            rows = [
                {"z": part.bottom_m, "h": part.bottom_m - part.top_m, "sigma": stress_kpa, "E": part.e_mpa}
                for part, stress_kpa in below
            ]
            gap_m = self.given.distance_m + protection.shift_m
            sheet.note("neighbour_settlement", value, rows, self.neighbour.name, beta=BETA, s_w=yield_cm, a=gap_m)
        return value

    def drag_kn(self, protection: Protection, sheet: Sheet = BLANK) -> float:
        """Friction at rest on one pile, down to where the soil settles little more than its toe."""
        tip_m, slip_cm = self.given.tip_depth_m or 0.0, 0.0
        pairs = zip(self.column.slices, self._added_kpa(protection, 0.0), strict=True)
        for part, stress_kpa in reversed([pair for pair in pairs if pair[0].top_m < tip_m - 1e-3]):
            if (slip_cm := slip_cm + part.settlement_cm(stress_kpa)) > _SLIP_CM:
                rows = [
                    {"z": bottom_m, "h": bottom_m - top_m, "tau": self._friction_kpa((top_m + bottom_m) / 2, stratum)}
                    for top_m, bottom_m, stratum in self.ground.between(self.base_m, part.bottom_m)
                ]
                perimeter_m = 4 * (self.given.pile_width_m or _USUAL_PILE_M)
                value = perimeter_m * sum(row["tau"] * row["h"] for row in rows)
                return sheet.note("neighbour_drag", value, rows, self.neighbour.name, u=perimeter_m)
        return 0.0

    def _friction_kpa(self, depth_m: float, stratum: Stratum) -> float:
        pressure_kpa = at_rest_kpa(self.ground.effective_kpa(depth_m), stratum.poisson_ratio or 0.35)
        return pressure_kpa * tan_deg(stratum.need("phi_deg")) + stratum.need("c_kpa")

    def checks(self, protection: Protection, sheet: Sheet = BLANK) -> list[Check]:
        neighbour, near_cm = self.neighbour, self.settlement_cm(protection, 0.0, sheet)
        far_cm = self.settlement_cm(protection, trough.SPAN_M)
        slope = abs(near_cm - far_cm) / 100 / trough.SPAN_M
        s_1, s_2 = max(near_cm, far_cm), min(near_cm, far_cm)
        sheet.note("neighbour_distortion", slope, (), neighbour.name, s_1=s_1, s_2=s_2, L=trough.SPAN_M)
        found = [
            self._check(
                "neighbour_settlement", near_cm, neighbour.strict.settlement_cm, neighbour.lenient.settlement_cm
            ),
            self._check("neighbour_distortion", slope, neighbour.strict.slope, neighbour.lenient.slope),
        ]
        if self.given.tip_depth_m and (drag_kn := self.drag_kn(protection, sheet)):
            reserve_kn = self.given.pile_reserve_kn
            needs = neighbour.ask("pile_reserve_kn") if reserve_kn is None else ()
            found.append(Check("neighbour_drag", drag_kn, drag_kn if reserve_kn is None else reserve_kn, {}, needs))
        return found

    def _check(self, key: str, value: float, strict: float, lenient: float) -> Check:
        if value <= strict or strict == lenient:
            return Check(key, value, strict)
        return Check(key, value, lenient, {}, self.neighbour.ask("structure"))

    def is_safe(self, protection: Protection) -> bool:
        return all(check.passed and not check.needs for check in self.checks(protection))

    def protections(self) -> Iterator[Protection]:
        """Nothing, then cantilevers, then ever deeper walls."""
        yield Protection()
        yield from (Protection(reach_m) for reach_m in _CANTILEVERS_M if self._can_overhang(reach_m))
        firm_m = self.column.level_m
        for _, bottom_m, stratum in self.ground.between(firm_m, self.column.zone_bottom_m):
            firm_m = firm_m if _is_firm(stratum) else bottom_m
        last_m = min(max(firm_m, self.column.zone_bottom_m) + 2, self.ground.bottom_m - 0.5, _DEEPEST_WALL_M)
        toes_m = steps(round_up(max(firm_m, self.pit_m) + 1, 0.5), last_m, 0.5)
        yield from (Protection(0.0, toe_m) for toe_m in toes_m if _is_firm(self.ground.at(toe_m)))

    def lever(self, reach_m: float) -> float:
        """By how much a cantilever raises the load on the outer row."""
        span_m = min(self.trial.load.spacing_m, trough.facing_m(self.trial, self.given)[1])
        return span_m / (span_m - reach_m) if reach_m <= span_m / 3 else 0.0

    def _can_overhang(self, reach_m: float) -> bool:
        """Separate footings, which can grow with their load and still settle within the limit."""
        trial, lever = self.trial, self.lever(reach_m)
        if not isinstance(trial, Footing) or trial.load.kind not in ("wall", "column") or not lever:
            return False
        if trial.case.project.building.existing:
            return False
        own_cm = trial.compression.settlement_cm + trial.added_cm
        return not self.undercuts() and lever * own_cm <= settlement_limit_cm(trial)

    def set_back(self) -> Phrase | str:
        """The gap at which no protection would be needed."""
        shifts_m = steps(0.5, _FARTHEST_SET_BACK_M, 0.5)
        first = bisect_left(shifts_m, True, key=lambda m: not self.undercuts(m) and self.is_safe(Protection(shift_m=m)))
        return say("neighbours.set_back", gap=self.given.distance_m + shifts_m[first]) if shifts_m[first:] else ""

    def quantities(self, protection: Protection, toe_m: float) -> Quantities:
        """A wall runs past each corner by its depth below the pit (Shvets et al. 2012, 8.6)."""
        side_m = trough.facing_m(self.trial, self.given)[0]
        found = {"separating_wall_m2": toe_m * (side_m + 2 * (toe_m - self.pit_m))} if toe_m else {}
        if protection.cantilever_m and isinstance(self.trial, Footing):
            load = self.trial.load
            in_row = side_m if load.is_wall else side_m / load.spacing_m + 1
            found["concrete_m3"] = (
                in_row
                * self.trial.body.volume_m3(self.trial.buried_m)
                * (self.lever(protection.cantilever_m) ** 1.5 - 1)
            )
            found["cantilever_beam_m"] = (side_m / load.spacing_m + 1) * (load.spacing_m + protection.cantilever_m)
        return found


def _is_firm(stratum: Stratum) -> bool:
    is_stiff = stratum.soil == "rock" or (stratum.e_mpa or 0.0) >= _FIRM_MPA
    return is_stiff and _YIELDING.isdisjoint(stratum.marks)
