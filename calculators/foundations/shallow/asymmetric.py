"""A pad shifted along the thrust of a frame or an arch (Shvets et al. 2012, 9.1; DBN V.2.1-10-2009, 14.11)."""

from dataclasses import replace
from functools import cached_property

from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.sizers import Footings, Level
from calculators.model.body import Body
from calculators.model.design import Trial
from calculators.model.loads import Load
from calculators.model.records import Sheet
from calculators.model.remarks import Remark
from kb.text import Phrase, say

_LEAST_THRUST_SHARE = 0.5
_FACE_M = 0.2
_EDGE_M = 0.3  # from the axis of the leg to the inner edge


class AsymmetricPad(Footing):
    """The shift balances the mean of the greatest and least thrust; the leg's own moment may act either way."""

    cast_against_soil = True

    @property
    def offset_m(self) -> float:
        balanced_m = (1 + _LEAST_THRUST_SHARE) / 2 * self.mark.h_kn * self.depth_m / self.mark.n_kn
        return round(max(0.0, min(balanced_m, self.along_m / 2 - _EDGE_M)), 2)

    @property
    def base_moment_knm(self) -> float:
        thrust_knm, relief_knm = self.load.h_kn * self.depth_m, self.load.n_kn * self.offset_m
        return self.load.m_knm + max(thrust_knm - relief_knm, relief_knm - _LEAST_THRUST_SHARE * thrust_knm)

    @property
    def label(self) -> Phrase:
        return say("size.shifted", size=super().label, offset=self.offset_m)

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | {"offset_m": self.offset_m}

    @cached_property
    def body(self) -> Body:
        """The face that bears on the soil is a wall, up to the ground."""
        own = super().body
        return replace(own, stem_m=(own.stem_m[0], own.stem_m[1] + _FACE_M * self.b_m / own.stem_m[0]))


class ThrustLevel(Level):
    def footing(self, load: Load, b_m: float, l_m: float | None) -> Footing:
        return (AsymmetricPad if load.kind == "thrust" else Footing)(self, load, b_m, l_m)

    def assumptions(self) -> tuple[Remark, ...]:
        return (*super().assumptions(), Remark("supports", say("assume.least_thrust", share=100 * _LEAST_THRUST_SHARE)))

    def record(self, sheet: Sheet, trial: Trial) -> None:
        super().record(sheet, trial)
        if isinstance(trial, AsymmetricPad):
            load = trial.load
            sheet.note(
                "shifted_moment", trial.base_moment_knm,
                M_0=load.m_knm, H=load.h_kn, d=trial.depth_m, N=load.n_kn, e=trial.offset_m, k=_LEAST_THRUST_SHARE,
            )  # fmt: skip


class AsymmetricPads(Footings):
    level_class = ThrustLevel
