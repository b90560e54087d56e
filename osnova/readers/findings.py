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
_MOST_CUT_M = 30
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
    level_m: float | None = None
    voids: list[tuple[str, float, float]] = field(default_factory=list)  # the site's key, the top and the bottom

    @property
    def depth_m(self) -> float:
        return float(round(sum(layer.get("thickness_m", 0) for layer in self.layers), 6))

    def add_void(self, hazard: str, height_m: float) -> Phrase:
        """Under the layers so far. Returns the warning to give."""
        self.voids.append((hazard, self.depth_m, round(self.depth_m + height_m, 6)))
        return say(f"survey.void_{hazard}", top=self.depth_m, bottom=self.voids[-1][2])

    def to_dict(self) -> dict[str, Any]:
        keys = ("name", "x_m", "y_m", "level_m", "groundwater_depth_m", "layers")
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
        logs = self.pick(borehole)
        unfit = () if levels_fit([(log.level_m, log.depth_m) for log in logs]) else ("level_m",)
        given = [
            {k: value for k, value in log.to_dict().items() if value is not None and k not in unfit} for log in logs
        ]
        if len(given) > 1:
            return hazards_of(logs) | {"boreholes": given}
        keys = {"level_m": "ground_level_m", "groundwater_depth_m": "groundwater_depth_m", "layers": "layers"}
        return hazards_of(logs) | {keys[key]: value for key, value in given[0].items() if key in keys}

    def problems(self, borehole: str | Sequence[str] | None = None) -> list[Problem]:
        """What to fill in or check, if these boreholes are taken."""
        logs = self.pick(borehole)
        others = {log.name for log in self.boreholes} - {log.name for log in logs}
        found = [problem for log in logs for problem in log.lacks] + self.warnings_but(others)
        fit = levels_fit([(log.level_m, log.depth_m) for log in logs])
        return found if fit else [*found, Problem(say("survey.levels_left_out"), self.file)]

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


def levels_fit(holes: Sequence[tuple[float | None, float]]) -> bool:
    """From each borehole's level and depth: whether a project can take the levels, cutting down to the lowest."""
    known = [level_m for level_m, _ in holes if level_m is not None]
    return (
        not known
        or all(
            level_m is not None and -500 <= level_m <= 5000 and level_m - min(known) < min(_MOST_CUT_M, depth_m - 0.01)
            for level_m, depth_m in holes
        )
        or (len(holes) == 1 and not holes[0][1])
    )


def hazards_of(logs: Sequence[Log]) -> dict[str, Any]:
    """The site's keys that voids raise. Their other values stay unknown, and are asked for."""
    hazards: dict[str, Any] = {}
    voids = [void for log in logs for void in log.voids]
    if karst := [void for void in voids if void[0] == "karst"]:
        hazards["karst"] = {"top_m": min(top_m for _, top_m, _ in karst)}
    if mined := [top_m for hazard, top_m, _ in voids if hazard == "undermining"]:
        hazards["undermining"] = {"old_workings_depth_m": max(1.0, min(mined))}
    return hazards


def put(layer: LayerData, path: str, value: object) -> None:
    """Set a key, or one such as `saturated.c_kpa`."""
    outer, dot, rest = path.partition(".")
    if not dot:
        layer[outer] = value
        return
    if not isinstance(layer.get(outer), dict):
        layer[outer] = {}
    put(layer[outer], rest, value)
