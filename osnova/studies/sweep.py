"""Which variant wins as one or two inputs change."""

import copy
import json
import math
from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

from calculators.model.scatter import Data, KeyPath, put
from engine.outcome import Decision
from engine.studies import Axis, Swept, Verdicts
from explain.language import Speaker
from explain.pictures.winners import FORMATS, rendered, winner_map
from explain.report.model import Section
from explain.report.studies import sweep_section
from explain.sweep import sweep_data, sweep_text
from kb.schema.project import Project
from kb.text import LANGUAGES, Lang, Phrase, say
from osnova.errors import InputError, one_of, refusal
from osnova.readers.project import load
from osnova.studies import keys
from osnova.studies.reruns import rerun_all
from osnova.studies.workers import Progress, within, worker_count
from osnova.what_if import as_mapping

MAX_POINTS = 41
_USUAL_STEPS = {1: 20, 2: 10}  # by the number of axes


class Sweep:
    """What `Result.sweep` found. Each method takes `lang` to override the consultation's language."""

    def __init__(self, found: Swept, lang: Lang) -> None:
        self._found = found
        self.lang = lang

    def to_dict(self, lang: Lang | None = None) -> dict[str, Any]:
        return sweep_data(self._found, self._speaker(lang))

    def to_json(self, lang: Lang | None = None) -> str:
        return json.dumps(self.to_dict(lang), ensure_ascii=False, indent=1, allow_nan=False)

    def to_text(self, lang: Lang | None = None, width: int = 110) -> str:
        return sweep_text(self._found, self._speaker(lang), width)

    def draw(self, file_format: str = "svg", lang: Lang | None = None) -> bytes:
        """The map of the winners, as `svg` or `png`."""
        one_of(file_format, FORMATS, "format")
        return rendered(winner_map(self._found, self._speaker(lang)), file_format)

    def _section(self, speak: Speaker) -> Section:
        return sweep_section(self._found, speak)

    def _speaker(self, lang: Lang | None) -> Speaker:
        one_of(lang or self.lang, LANGUAGES, "lang")
        return Speaker(lang or self.lang, self._found.decision.base)


def study(
    decision: Decision, vary: Mapping[str, Sequence[float]], workers: int | None, progress: Progress | None
) -> Swept:
    if not isinstance(vary, Mapping) or len(vary) not in _USUAL_STEPS:
        raise refusal("sweep.one_or_two")
    data = as_mapping(decision.project)
    paths = [keys.resolve(data, str(key)) for key in vary]
    if len(set(paths)) < len(paths):
        raise refusal("sweep.one_or_two")
    axes = [
        Axis(each := keys.describe(data, path), _values(key, path, span, _USUAL_STEPS[len(vary)], each.stated))
        for path, (key, span) in zip(paths, vary.items(), strict=True)
    ]
    points = list(product(*(axis.values for axis in axes)))
    projects, refused = {}, {}
    for point in points:
        try:
            projects[point] = _changed(data, paths, point)
        except InputError as error:
            refused[point] = error
    if not projects:
        raise refused[points[0]]
    verdicts = rerun_all(decision, projects.values(), len(projects), worker_count(workers), progress)
    cells: dict[tuple[float, ...], Verdicts | Phrase] = dict(zip(projects, verdicts, strict=True))
    for point, found in refused.items():
        cells[point] = say("sweep.fault", key=found.problems[0].field, cause=found.problems[0].cause)
    return Swept(decision, axes, {point: cells[point] for point in points})


def _changed(data: Data, paths: Sequence[KeyPath], point: Sequence[float]) -> Project:
    data = copy.deepcopy(data)
    for path, value in sorted(zip(paths, point, strict=True), key=lambda pair: pair[0][-1] == "n_uls_kn"):
        put(data, path, value)
    return load(data)


def _values(key: str, path: KeyPath, span: Any, steps: int, stated: float | None) -> tuple[float, ...]:
    """Without a number of points: both ends, the project's own value, and round values between them."""
    numbers = isinstance(span, tuple | list) and all(isinstance(x, int | float) and abs(x) < 1e15 for x in span)
    if not numbers or len(span) not in (2, 3) or span[0] == span[1]:
        raise keys.fault(key, say("sweep.bad_span"))
    low, high = sorted(span[:2])
    shape = keys.shape_at(path)
    keys.check_ends(key, shape, low, high)
    if len(span) == 3:
        count = within(span[2], 2, MAX_POINTS, "N")
        between = [low + (high - low) * index / (count - 1) for index in range(1, count - 1)]
    else:
        step = max(_round_step(high - low, steps), 1 if shape.kind == "integer" else 0)
        multiples = (step * index for index in range(math.floor(low / step), math.ceil(high / step)))
        between = [value for value in multiples if low + step / 4 < value < high - step / 4]
        if stated is not None and low < stated < high:
            between = sorted([stated, *(value for value in between if abs(value - stated) > step / 4)])
    values = (low, *between, high)
    return tuple(dict.fromkeys(round(x) if shape.kind == "integer" else float(f"{x:.6g}") for x in values))


def _round_step(length: float, steps: int) -> float:
    scale = 10.0 ** math.floor(math.log10(max(length, 1e-9) / steps))
    return min((scale * factor for factor in (1, 2, 5, 10)), key=lambda step: abs(math.log(step * steps / length)))
