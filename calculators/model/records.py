"""What calculators hand back: checks, workings, and the inputs that they lack or assume."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from kb.text import Phrase, say

EPSILON = 1e-9


@dataclass(frozen=True, slots=True)
class Remark:
    """A question about, or an assumption on, one field of the project."""

    field: str
    text: Phrase


class Missing(Exception):
    """A calculation cannot go on without these inputs."""

    def __init__(self, *needs: Remark) -> None:
        self.needs = needs


def missing(field: str, message: str, /, **values: object) -> Missing:
    return Missing(Remark(field, say(message, **values)))


@dataclass(frozen=True, slots=True)
class Unknown:
    """The value of a fact that hangs on missing inputs."""

    needs: tuple[Remark, ...]


FactValue = bool | float | str | Phrase | Unknown
Facts = dict[str, FactValue]


@dataclass(slots=True)
class Check:
    """`value <= limit`. With `needs` the value is only a lower bound: it can fail, but not pass."""

    id: str
    value: float
    limit: float
    details: Mapping[str, object] = field(default_factory=dict)
    needs: tuple[Remark, ...] = ()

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
    """Collects workings. The search passes a blank sheet, which keeps nothing."""

    __slots__ = ("recording", "workings")

    def __init__(self, recording: bool = True) -> None:
        self.recording = recording
        self.workings: list[Working] = []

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
