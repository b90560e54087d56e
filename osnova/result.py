"""The result of a consultation."""

import json
from collections.abc import Mapping, Sequence
from operator import attrgetter
from typing import TYPE_CHECKING, Any

from engine.flips import flips
from engine.outcome import Decision, VariantOutcome
from engine.sketch import Sketch
from explain.adoption import Adoption, adoption, objection
from explain.comparison import changes, comparison_rows, side_by_side
from explain.language import Speaker
from explain.report import writers
from explain.result import result_data
from explain.screen import screen
from explain.sketch import change_of_advice
from explain.unsurveyed import unsurveyed_data, unsurveyed_screen
from explain.why import LENGTHS, Length, why
from kb.nearest import suggesting
from kb.schema.project import Project
from kb.text import LANGUAGES, Lang
from osnova.errors import InputError, Problem, one_of, refusal

if TYPE_CHECKING:
    import networkx as nx

    from explain.report.model import Document
    from osnova.studies.robustness import Robustness
    from osnova.studies.sweep import Sweep
    from osnova.studies.workers import Progress


class Result:
    """What a consultation concluded. Each method takes `lang` to override the consultation's language."""

    def __init__(self, decision: Decision | Sketch, lang: Lang) -> None:
        self._decided = decision if isinstance(decision, Decision) else None
        self._sketch = decision.sketch if isinstance(decision, Decision) else decision
        self.lang = lang
        self._documents: dict[tuple[object, ...], Document] = {}

    @property
    def _decision(self) -> Decision:
        """Raises InputError for a project with no layers, which has only a sketch."""
        if self._decided is None:
            raise refusal("input.needs_layers")
        return self._decided

    @property
    def leaning(self) -> str | None:
        """The id of the variant to plan for, while the ground is known too little to choose."""
        outlook = self._sketch.outlook
        return outlook.leaning.id if outlook and outlook.leaning else None

    @property
    def chosen(self) -> str | None:
        """The id of the chosen variant."""
        return self._decided.chosen.variant.id if self._decided and self._decided.chosen else None

    @property
    def graph(self) -> "nx.DiGraph[str]":
        """The decision graph, with the node ids of the JSON; each node has a `kind`."""
        return self._decision.graph.network

    def to_dict(self, lang: Lang | None = None) -> dict[str, Any]:
        if self._decided is None:
            return unsurveyed_data(self._sketch, self._speaker(lang))
        return result_data(self._decision, self._speaker(lang))

    def to_json(self, lang: Lang | None = None) -> str:
        return json.dumps(self.to_dict(lang), ensure_ascii=False, indent=1, allow_nan=False)

    def to_text(self, lang: Lang | None = None, width: int = 110, everything: bool = False) -> str:
        if self._decided is None:
            return unsurveyed_screen(self._sketch, self._speaker(lang), width, everything)
        return screen(self._decision, self._speaker(lang), width, everything)

    def why(self, variant: str | None = None, length: Length = "paragraph", lang: Lang | None = None) -> str:
        """Why a variant, or else the best one, got its verdict: as a `sentence`, a `paragraph` or in `full`."""
        one_of(length, LENGTHS, "length")
        outcome = self._outcome(variant) if variant else self._decision.variants[0]
        found = [] if length == "sentence" else flips(self._decision, outcome)
        return why(self._decision, outcome, self._speaker(lang), length, found)

    def flips(self, variant: str, lang: Lang | None = None) -> list[tuple[str, Project]]:
        """The nearest changes that turn a variant's verdict: each in words, with the changed project."""
        return [
            (self._speaker(lang)(flip.text), flip.project) for flip in flips(self._decision, self._outcome(variant))
        ]

    def compare(self, first: str, second: str, lang: Lang | None = None, width: int = 110) -> str:
        """Two variants side by side."""
        rows = comparison_rows(self._decision, self._outcome(first), self._outcome(second), self._speaker(lang))
        return side_by_side(rows, width)

    def changes_since(self, earlier: "Result", lang: Lang | None = None) -> list[str]:
        """How this result differs from another: hazards, the choice and verdicts."""
        if self._decided is None or earlier._decided is None:
            return [change_of_advice(earlier._sketch, self._sketch, self._speaker(lang))]
        return changes(earlier._decision, self._decision, self._speaker(lang))

    def draw(self, file_format: str = "svg", variant: str | None = None, lang: Lang | None = None) -> bytes:
        """The overview of the decision, or one variant's chain, as `svg`, `png` or `dot`."""
        from explain.pictures.chain import chain
        from explain.pictures.drawing import FORMATS
        from explain.pictures.overview import overview

        one_of(file_format, FORMATS, "format")
        speak = self._speaker(lang)
        drawing = chain(self._decision, self._outcome(variant), speak) if variant else overview(self._decision, speak)
        return drawing.render(file_format)

    def figure(self, name: str, variant: str | None = None, lang: Lang | None = None) -> str:
        """SVG of `soil`, `section`, `stresses`, `costs` or `decision`, for a variant or else the chosen one."""
        from explain.pictures.figures import FIGURES, figure

        one_of(name, FIGURES, "name")
        svg = figure(self._decision, name, self._outcome(variant) if variant else None, self._speaker(lang))
        if svg is None:
            raise refusal(f"figure.no_{name}")
        return svg

    def robustness(
        self,
        samples: int = 200,
        *,
        seed: int = 0,
        defaults: bool = True,
        workers: int | None = 1,
        progress: "Progress | None" = None,
    ) -> "Robustness":
        """Consult again on seeded samples of the project's `scatter` and, with `defaults`, of the usual ranges.

        One worker is this thread, and None is a process for each core. `progress(done, total)` may raise to stop.
        """
        from osnova.studies.robustness import Robustness, study

        return Robustness(study(self._decision, samples, seed, defaults, workers, progress), self.lang)

    def sweep(
        self, vary: Mapping[str, Sequence[float]], *, workers: int | None = 1, progress: "Progress | None" = None
    ) -> "Sweep":
        """Consult again over one or two keys, each with `(low, high)` or `(low, high, points)`."""
        from osnova.studies.sweep import Sweep, study

        return Sweep(study(self._decision, vary, workers, progress), self.lang)

    def report(
        self,
        file_format: str,
        brief: bool = False,
        lang: Lang | None = None,
        *,
        robustness: "Robustness | bool | None" = None,
        sweep: "Sweep | None" = None,
        variant: str | None = None,
        reason: str | None = None,
    ) -> bytes:
        """The justification as `docx`, `pdf`, `html` or `md`; `brief` gives its one-page text.

        The full text can take in what `robustness()` and `sweep()` returned; `robustness=True` runs the usual study.
        It justifies `variant` with the designer's `reason`, or else the project's `adopt`, or else the chosen one.
        """
        from explain.report.builder import brief_report, full_report
        from explain.sketch_report import sketch_report

        one_of(file_format, writers.FORMATS, "format")
        speak = self._speaker(lang)
        if self._decided is None and not (robustness or sweep or variant):
            return writers.write(sketch_report(self._sketch, speak, brief), file_format)
        taken = self._adoption(variant, reason)
        if robustness or sweep:
            if brief:
                raise refusal("study.not_brief")
            sampled = self.robustness() if robustness is True else robustness
            studies = [self._own(study, name) for name, study in (("robustness", sampled), ("sweep", sweep)) if study]
            sections = [study._section(speak) for study in studies]
            return writers.write(full_report(self._decision, speak, sections, taken), file_format)
        if (key := (speak, brief, variant, reason)) not in self._documents:
            self._documents[key] = (brief_report if brief else full_report)(self._decision, speak, adopted=taken)
        return writers.write(self._documents[key], file_format)

    def drawings(self, variant: str | None = None, lang: Lang | None = None) -> list[dict[str, str]]:
        """The plan and sections of `variant`, or else the adopted or chosen one: `name`, `title`, `notes`, `svg`."""
        from explain.drawings import album

        speak = self._speaker(lang)
        return album.as_data(album.views(self._decision, self._drawn(variant), speak), speak)

    def drawing_file(self, file_format: str, variant: str | None = None, lang: Lang | None = None) -> bytes:
        """The same drawings in one `dxf`, `svg` or `pdf` file."""
        from explain.drawings import album

        one_of(file_format, album.FORMATS, "format")
        return album.write(self._decision, self._drawn(variant), file_format, self._speaker(lang))

    def _drawn(self, variant: str | None) -> VariantOutcome:
        if (taken := self._adoption(variant, None)) is None:
            raise refusal("adopt.nothing_to_draw")
        return taken.outcome

    def _adoption(self, variant: str | None, reason: str | None) -> Adoption | None:
        """A variant that is not feasible is refused with its reasons."""
        if variant and variant not in self._decision.base.variants:
            self._outcome(variant)
        if cause := objection(self._decision, variant):
            raise InputError(Problem(cause, field="" if variant else "adopt.variant"))
        return adoption(self._decision, variant, reason)

    def survey_brief(self, file_format: str, lang: Lang | None = None) -> bytes:
        """The brief for the ground survey, as `docx`, `pdf`, `html` or `md`."""
        from engine.survey import programme
        from explain.survey_brief import survey_brief

        one_of(file_format, writers.FORMATS, "format")
        document = survey_brief(self._sketch, programme(self._sketch, self._decided), self._speaker(lang))
        return writers.write(document, file_format)

    def _own(self, study: "Robustness | Sweep", name: str) -> "Robustness | Sweep":
        """A study belongs in a report only if it was made on the same project and terms."""
        terms = attrgetter("project", "rates", "rank_by", "base")
        if not hasattr(study, "_found") or terms(study._found.decision) != terms(self._decision):
            raise refusal("study.of_another_result", option=name)
        return study

    def _speaker(self, lang: Lang | None) -> Speaker:
        one_of(lang or self.lang, LANGUAGES, "lang")
        return Speaker(lang or self.lang, self._sketch.base)

    def _outcome(self, variant: str) -> VariantOutcome:
        known = [outcome.variant.id for outcome in self._decision.variants]
        if variant not in known:
            raise InputError(Problem(suggesting("input.unknown_variant", variant, known, "input.variant_not_found")))
        return self._decision.outcome(variant)
