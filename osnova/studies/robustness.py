"""How the choice survives the scatter of the inputs."""

import json
from collections.abc import Iterator
from typing import Any

from calculators.model import scatter
from calculators.model.scatter import Data, KeyPath, Range
from engine.outcome import Decision
from engine.studies import Sampled, sampled
from explain.language import Speaker
from explain.pictures.shares import share_chart
from explain.pictures.winners import FORMATS, rendered
from explain.report.model import Section
from explain.report.studies import robustness_section
from explain.robustness import robustness_data, robustness_text
from kb.schema.project import Project
from kb.schema.scatter import share_of
from kb.text import LANGUAGES, Lang, say
from osnova.errors import InputError, Problem, one_of, refusal
from osnova.readers.project import load
from osnova.studies import keys
from osnova.studies.reruns import rerun_all
from osnova.studies.workers import Progress, within, worker_count
from osnova.what_if import as_mapping

MIN_SAMPLES, MAX_SAMPLES = 10, 10_000
_MOST_TRIES = 100
_THICKNESS_SHARE, _THICKNESS_M = 0.1, 0.5  # either way, whichever is less; engineering practice


class Robustness:
    """What `Result.robustness` found. Each method takes `lang` to override the consultation's language."""

    def __init__(self, found: Sampled, lang: Lang) -> None:
        self._found = found
        self.lang = lang

    def to_dict(self, lang: Lang | None = None) -> dict[str, Any]:
        return robustness_data(self._found, self._speaker(lang))

    def to_json(self, lang: Lang | None = None) -> str:
        return json.dumps(self.to_dict(lang), ensure_ascii=False, indent=1, allow_nan=False)

    def to_text(self, lang: Lang | None = None, width: int = 110, everything: bool = False) -> str:
        return robustness_text(self._found, self._speaker(lang), width, everything)

    def draw(self, file_format: str = "svg", lang: Lang | None = None) -> bytes:
        """Bars of how often the leading variants are chosen and feasible, as `svg` or `png`."""
        one_of(file_format, FORMATS, "format")
        return rendered(share_chart(self._found, self._speaker(lang)), file_format)

    def sample(self, number: int) -> Project:
        """The project of one sample, counted from 0, to consult in full."""
        within(number, 0, len(self._found.draws) - 1, "number")
        return _Sampler(self._found.decision.project, self._found.seed, self._uses_defaults).draw(number)[0]

    @property
    def _uses_defaults(self) -> bool:
        return any(not each.given for _, each in self._found.inputs)

    def _section(self, speak: Speaker) -> Section:
        return robustness_section(self._found, speak)

    def _speaker(self, lang: Lang | None) -> Speaker:
        one_of(lang or self.lang, LANGUAGES, "lang")
        return Speaker(lang or self.lang, self._found.decision.base)


def study(
    decision: Decision, samples: int, seed: int, defaults: bool, workers: int | None, progress: Progress | None
) -> Sampled:
    within(samples, MIN_SAMPLES, MAX_SAMPLES, "samples")
    sampler, draws = _Sampler(decision.project, within(seed, 0, 2**32 - 1, "seed"), defaults), []

    def projects() -> Iterator[Project]:
        for number in range(samples):
            project, values = sampler.draw(number)
            draws.append(values)
            yield project

    verdicts = rerun_all(decision, projects(), samples, worker_count(workers), progress)
    inputs = [(keys.describe(sampler.data, each.paths[0]), each) for each in sampler.ranges]
    return sampled(decision, seed, inputs, draws, verdicts)


class _Sampler:
    """A sample hangs on the seed and its own number alone."""

    def __init__(self, project: Project, seed: int, defaults: bool) -> None:
        self.data: Data = as_mapping(project)
        self.data.pop("scatter", None)
        self.ranges: list[Range] = []
        self._seed = seed
        self._settled: dict[KeyPath, str] = {}
        for key, spread in project.scatter.items():
            try:
                self._add(key, spread)
            except InputError as error:
                cause = error.problems[0].cause
                raise InputError(Problem(cause, field=f"scatter.{key}", place=f"scatter: {key}")) from None
        if defaults:
            self.ranges += scatter.usual_ranges(self.data, self._settled)
            self.ranges += self._thicknesses()
        if not self.ranges:
            raise refusal("scatter.nothing")

    def _thicknesses(self) -> Iterator[Range]:
        """One draw serves a soil in all its layers. The last layer of a borehole ends where the drilling did."""
        for soil in scatter.soils(self.data):
            above = [path for path in soil if path[-1] != len(scatter.value_at(self.data, path[:-1])) - 1]
            paths = tuple(key for path in above if (key := (*path, "thickness_m")) not in self._settled)
            if paths and scatter.value_at(self.data, soil[0])["soil"] != "topsoil":
                least_m = min(scatter.value_at(self.data, path) for path in paths)
                spread_m = round(min(_THICKNESS_SHARE * least_m, _THICKNESS_M), 3)
                if len(paths) > 1:
                    yield Range(paths, -spread_m, spread_m, "shift")
                else:
                    yield Range(paths, round(least_m - spread_m, 3), round(least_m + spread_m, 3))

    def _add(self, key: str, spread: tuple[float, float] | str) -> None:
        paths = scatter.same_value(self.data, keys.resolve(self.data, key))
        if paths[0] in self._settled:
            raise refusal("scatter.twice", other=self._settled[paths[0]])
        self._settled |= dict.fromkeys(paths, key)
        shape, stated = keys.shape_at(paths[0]), scatter.value_at(self.data, paths[0])
        is_curve = shape.kind == "list" and shape.items[0].kind == "row" and paths[0][-1] == "strain"
        if not is_curve and shape.kind not in ("number", "integer"):
            raise refusal("study.not_a_number")
        if not isinstance(spread, str):
            if is_curve:
                raise refusal("scatter.curve_needs_share")
            keys.check_ends(key, shape, *spread)
            self.ranges.append(Range(paths, *spread, "whole" if shape.kind == "integer" else "value", given=True))
        elif share := share_of(spread):
            if not stated or shape.kind == "integer":
                raise refusal("scatter.share_of_nothing")
            low, high = (1 - share, 1 + share) if is_curve else sorted((stated * (1 - share), stated * (1 + share)))
            self.ranges.append(Range(paths, low, high, "factor" if is_curve else "value", given=True))

    def draw(self, number: int) -> tuple[Project, list[float]]:
        for attempt in range(_MOST_TRIES):
            try:
                data, values = scatter.draw(self.data, self.ranges, self._settled, f"{self._seed} {number} {attempt}")
                return load(data), values
            except scatter.NoPossibleSoil as error:
                raise refusal("scatter.no_possible_soil", layer=keys.owner_of(self.data, error.args[0])) from None
            except InputError as error:
                refused = error
        raise InputError(Problem(say("scatter.no_valid_project")), *refused.problems)
