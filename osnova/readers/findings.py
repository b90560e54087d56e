"""What a survey file turned out to hold, and how it was read."""

import copy
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any

from explain.language import Speaker
from kb.schema.site import MAX_BOREHOLES, MAX_LAYERS
from kb.text import Lang, Phrase, say
from osnova.errors import InputError, Problem, refusal
from osnova.readers.text import fold
from osnova.readers.units import Unit

MAX_LOGS = 2000
LayerData = dict[str, Any]


class InputWarning(UserWarning):
    """A value looks like a slip, or something in a table was left out or read in a way worth checking."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem.message())
        self.problem = problem

    def message(self, lang: Lang = "en") -> str:
        return self.problem.message(lang)


@dataclass(frozen=True)
class Reading:
    """How one column was read. `field` is None for one that was not used."""

    header: str
    field: str | None
    unit: Phrase | None
    text: Phrase

    @classmethod
    def of(cls, header: str, field: str, label: object, unit: Unit | None, inferred: bool = False) -> "Reading":
        shown = unit.label if unit else None
        wording = "read" if unit is None else "read_density" if unit.name in ("t/m3", "kg/m3") else "read_in"
        text = say(f"survey.{wording}", label=label, unit=shown)
        return cls(header, field, shown, say("survey.read_inferred", text=text) if inferred else text)


@dataclass
class Log:
    """A borehole. `lacks` says what must be filled in before a project can use it."""

    name: str | None
    layers: list[LayerData] = field(default_factory=list)
    groundwater_depth_m: float | str | None = None
    x_m: float | None = None
    y_m: float | None = None
    lacks: list[Problem] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        keys = ("name", "x_m", "y_m", "groundwater_depth_m", "layers")
        return {key: copy.deepcopy(getattr(self, key)) for key in keys}


@dataclass
class Survey:
    file: str
    boreholes: list[Log] = field(default_factory=list)
    columns: list[Reading] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def add(self, log: Log) -> None:
        self.boreholes.append(log)
        if len(self.boreholes) > MAX_LOGS or len(log.layers) > MAX_LAYERS:
            raise self.too_much()

    def too_much(self) -> InputError:
        return refusal("survey.too_much", self.file, boreholes=MAX_LOGS, layers=MAX_LAYERS)

    def pick(self, borehole: str | Sequence[str] | None = None) -> list[Log]:
        """The boreholes with these names; with none, all."""
        names = [borehole] if isinstance(borehole, str) else borehole or ()
        logs = [self._named(name) for name in dict.fromkeys(names)] or self.boreholes
        if len(logs) > MAX_BOREHOLES:
            raise refusal("survey.too_many_boreholes", self.file, count=len(logs), bound=MAX_BOREHOLES)
        return logs

    def _named(self, name: str) -> Log:
        exact = [log for log in self.boreholes if log.name == name]
        alike = exact or [log for log in self.boreholes if fold(log.name or "") == fold(name)]
        if len(alike) == 1:
            return alike[0]
        names = "; ".join(log.name for log in self.boreholes[:40] if log.name)
        raise refusal("survey.no_such_borehole" if names else "survey.no_names", self.file, name=name, names=names)

    def warnings_but(self, boreholes: Collection[str | None]) -> list[Problem]:
        """Without those that are only about these boreholes."""
        places = {say("input.borehole", name=name) for name in boreholes}
        return [problem for problem in self.warnings if problem.place not in places]

    def site(self, borehole: str | Sequence[str] | None = None) -> dict[str, Any]:
        """The keys of a project's `site`."""
        logs = [log.to_dict() for log in self.pick(borehole)]
        given = [{key: value for key, value in log.items() if value is not None} for log in logs]
        if len(given) > 1:
            return {"boreholes": given}
        return {key: value for key, value in given[0].items() if key in ("groundwater_depth_m", "layers")}

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        speak = Speaker(lang)
        lacks = [problem for log in self.boreholes for problem in log.lacks]
        return {
            "boreholes": [log.to_dict() for log in self.boreholes],
            "columns": [
                {"header": each.header, "field": each.field, "unit": speak(each.unit or ""), "text": speak(each.text)}
                for each in self.columns
            ],
            "warnings": [problem.message(lang) for problem in (*lacks, *self.warnings)],
        }


def put(layer: LayerData, path: str, value: object) -> None:
    """Set a key, or one such as `saturated.c_kpa`."""
    outer, dot, rest = path.partition(".")
    if not dot:
        layer[outer] = value
        return
    if not isinstance(layer.get(outer), dict):
        layer[outer] = {}
    put(layer[outer], rest, value)
