"""What calculators hand back: facts, checks and workings."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from calculators.model.remarks import Remark, Unknown
from calculators.model.stratum import Stratum
from kb.text import Phrase, say

EPSILON = 1e-9


FactValue = bool | float | str | Phrase | Unknown
Facts = dict[str, FactValue]
SoilChange = Callable[[Stratum], Stratum]
Wetting = Callable[[Stratum, bool], Stratum]  # the flag says that the soil holds piles


@dataclass(slots=True)
class Check:
    """`value <= limit`. With `needs` the value is only a lower bound: it can fail, but not pass."""

    id: str
    value: float
    limit: float
    details: Mapping[str, object] = field(default_factory=dict)
    needs: tuple[Remark, ...] = ()
    combination: Phrase | str | None = None  # the worst, where the support has several
    situation: str | None = None

    @property
    def ratio(self) -> float:
        """Utilisation: above 1 exactly when the check fails, and always finite."""
        if self.limit > EPSILON:
            return round(self.value / self.limit, 9)
        return 0.0 if self.value <= self.limit + EPSILON else 1e6 + self.value - self.limit

    @property
    def passed(self) -> bool:
        return self.value <= self.limit or self.ratio <= 1


@dataclass(frozen=True, slots=True)
class Working:
    """One use of a formula of the knowledge base. `rows` hold the terms of a sum; `about` says of what."""

    formula: str
    value: float
    inputs: Mapping[str, float]
    rows: Sequence[Mapping[str, float]] = ()
    about: Phrase | str | None = None


class Sheet:
    """Collects workings. The search passes a blank sheet, which keeps nothing.

    A site calculator also leaves here what it assumed, what it learnt of the soil, and what water does to it.
    """

    __slots__ = ("assumptions", "changes", "recording", "wettings", "workings")

    def __init__(self, recording: bool = True) -> None:
        self.recording = recording
        self.workings: list[Working] = []
        self.assumptions: list[Remark] = []
        self.changes: list[SoilChange] = []
        self.wettings: list[Wetting] = []

    def assume(self, field: str, message: str, /, **values: object) -> None:
        self.assumptions.append(Remark(field, say(message, **values)))

    def note(
        self,
        formula: str,
        value: float,
        rows: Sequence[Mapping[str, float]] = (),
        about: Phrase | str | None = None,
        /,
        **inputs: float,
    ) -> float:
        if self.recording:
            self.workings.append(Working(formula, value, inputs, rows, about))
        return value


BLANK = Sheet(recording=False)
