"""What is said of a project that lacks loads or a survey. None of it is a verdict."""

from dataclasses import dataclass
from typing import NamedTuple

from calculators.model.remarks import Remark
from calculators.sketch.grounds import Guess
from calculators.sketch.region import Suspicion, suspicions
from calculators.sketch.takedown import Takedown, take_down
from engine.rates import RankBy, RateBook
from kb.base import KnowledgeBase, Variant
from kb.schema.project import Project
from kb.text import Phrase


class Prospect(NamedTuple):
    """A variant as sized on one ground. `amount` is what is ranked, and `size` that under the heaviest support.

    `level_m` is the depth of its base or toes, and `zone_m` the depth down to which it compresses the soil.
    """

    variant: Variant
    amount: float
    cost: float | None
    size: Phrase
    support: tuple[str, ...]
    measures: tuple[str, ...]
    level_m: float
    zone_m: float
    pressure_kpa: float


@dataclass(frozen=True)
class Scenario:
    """`prospects` are the feasible variants from the best. With none, `nearest` is the best of the undecided."""

    guess: Guess
    hazards: tuple[str, ...]
    prospects: tuple[Prospect, ...]
    nearest: Prospect | None
    obstacle: Phrase | None

    @property
    def winner(self) -> Prospect | None:
        return self.prospects[0] if self.prospects else None

    def serving(self, variant: Variant) -> Prospect | None:
        """The variant; or its foundation alone, where that needs no treatment here."""
        return next((each for each in self.prospects if each.variant.id in (variant.id, variant.foundation_id)), None)


@dataclass(frozen=True)
class Outlook:
    """`finding` names the work of a survey that best tells the scenarios apart; `questions` are of other things."""

    scenarios: tuple[Scenario, ...]
    leaning: Variant | None
    finding: str
    rates: RateBook
    rank_by: RankBy
    assumptions: tuple[Remark, ...]
    questions: tuple[Remark, ...]

    @property
    def winners(self) -> list[Prospect]:
        return [scenario.winner for scenario in self.scenarios if scenario.winner]


@dataclass(frozen=True)
class Sketch:
    """`project` has supports, given or estimated."""

    base: KnowledgeBase
    project: Project
    takedown: Takedown | None
    suspicions: tuple[Suspicion, ...]
    outlook: Outlook | None = None

    @property
    def assumptions(self) -> list[Remark]:
        return list(self.takedown.assumptions) if self.takedown else []


def begin(project: Project, base: KnowledgeBase) -> Sketch:
    takedown = None if project.supports else take_down(project)
    return Sketch(base, takedown.project if takedown else project, takedown, tuple(suspicions(project.site)))
