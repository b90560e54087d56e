"""Many consultations of one project: what is kept of each, and what they show together."""

import statistics
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from calculators.formulas import sampling
from calculators.model.scatter import Range
from engine.outcome import Decision, Status
from engine.rates import RankBy, RateBook
from engine.sampling import sample, starts_of
from engine.search.cheapest import Start
from kb.base import KnowledgeBase, Variant, knowledge
from kb.schema.project import Project
from kb.text import Phrase

Event = Literal["chosen", "feasible"]
HazardClass = tuple[str, str | None]
_RISK_OF_A_FALSE_DRIVER = 0.01
_MOST_DRIVERS = 4


@dataclass(frozen=True)
class Verdicts:
    """`excess` is in per cent over the chosen variant, for the feasible ones; `losses` hold a rule and its text."""

    chosen: str | None
    statuses: dict[str, Status]
    excess: dict[str, float]
    hazards: tuple[HazardClass, ...]
    losses: dict[str, tuple[str, Phrase]]

    def shows(self, event: Event, variant: str) -> bool:
        return variant == self.chosen if event == "chosen" else variant in self.excess


@dataclass(frozen=True)
class Rerun:
    """Consults a changed project on the terms of a decision. It can be sent to another process."""

    rates: RateBook
    rank_by: RankBy
    base: KnowledgeBase | None  # None for the built-in one, which every process has
    watched: frozenset[str]  # the variants whose losses are explained
    starts: Mapping[str, Start]

    @classmethod
    def of(cls, decision: Decision) -> "Rerun":
        feasible = frozenset(outcome.variant.id for outcome in decision.variants if outcome.is_feasible)
        base = None if decision.base is knowledge() else decision.base
        return cls(decision.rates, decision.rank_by, base, feasible, starts_of(decision.variants))

    def __call__(self, project: Project) -> Verdicts:
        measure = self.rates.measuring(self.rank_by)
        found = sample(project, measure, self.base or knowledge(), self.starts, self.watched)
        best = found.prices[found.chosen] if found.chosen else 0.0
        return Verdicts(
            found.chosen,
            {key: status for key, status in found.statuses.items() if status != "not_applicable"},
            {key: 100 * (price / best - 1) if best else 0.0 for key, price in found.prices.items()},
            tuple((hazard.id, hazard.hazard_class) for hazard in found.hazards),
            {each.variant.id: (each.reasons[0].rule.id, each.reasons[0].text) for each in found.explained},
        )


@dataclass(frozen=True)
class Input:
    """A number of the project file. `owner` is its layer, borehole or support; `stated` is its value there."""

    key: str
    label: Phrase
    owner: Phrase | None
    unit: str
    stated: float | None


@dataclass(frozen=True)
class Share:
    count: int
    total: int

    @property
    def value(self) -> float:
        return self.count / self.total

    @property
    def interval(self) -> tuple[float, float]:
        return sampling.share_interval(self.count, self.total)


@dataclass(frozen=True)
class Driver:
    """How often an event happens with an input up to `split`, and above it."""

    input: int
    event: Event
    correlation: float
    split: float
    below: Share
    above: Share


@dataclass(frozen=True)
class Standing:
    """One variant over all samples. `loss` is the commonest rule against it, with the text of one sample."""

    variant: Variant
    stated: Status
    chosen: Share
    feasible: Share
    undecided: Share
    rejected: Share
    median_excess: float | None
    largest_excess: float | None
    drivers: list[Driver]
    loss: tuple[str, Phrase] | None


@dataclass(frozen=True)
class Sampled:
    """`standings` start with the variant chosen at the stated values."""

    decision: Decision
    seed: int
    inputs: Sequence[tuple[Input, Range]]
    draws: Sequence[Sequence[float]]
    standings: list[Standing]
    none_chosen: Share
    hazards: dict[HazardClass, Share]


@dataclass(frozen=True)
class Axis:
    input: Input
    values: tuple[float, ...]


@dataclass(frozen=True)
class Swept:
    """`cells` are filed under their values on the axes; a Phrase says why those values make no valid project."""

    decision: Decision
    axes: Sequence[Axis]
    cells: dict[tuple[float, ...], Verdicts | Phrase]


def sampled(
    decision: Decision,
    seed: int,
    inputs: Sequence[tuple[Input, Range]],
    draws: Sequence[Sequence[float]],
    samples: Sequence[Verdicts],
) -> Sampled:
    total, columns = len(samples), list(zip(*draws, strict=True))
    standings = [
        _standing(outcome.variant, outcome.status, columns, samples)
        for outcome in decision.variants
        if outcome.status != "not_applicable" or any(outcome.variant.id in sample.statuses for sample in samples)
    ]
    standings.sort(key=lambda each: (each.stated != "chosen", -each.chosen.count, -each.feasible.count))
    hazards = Counter(hazard for sample in samples for hazard in sample.hazards)
    none_chosen = Share(sum(sample.chosen is None for sample in samples), total)
    shares = {hazard: Share(count, total) for hazard, count in hazards.most_common()}
    return Sampled(decision, seed, inputs, draws, standings, none_chosen, shares)


def _standing(
    variant: Variant, stated: Status, columns: Sequence[Sequence[float]], samples: Sequence[Verdicts]
) -> Standing:
    key, total = variant.id, len(samples)
    counts = Counter(sample.statuses.get(key) for sample in samples)
    excess = [sample.excess[key] for sample in samples if key in sample.excess]
    losses = [sample.losses[key] for sample in samples if key in sample.losses]
    rules = Counter(rule for rule, _ in losses)
    events: tuple[Event, ...] = ("chosen", "feasible")
    return Standing(
        variant,
        stated,
        chosen=Share(counts["chosen"], total),
        feasible=Share(len(excess), total),
        undecided=Share(counts["undecided"], total),
        rejected=Share(counts["rejected"], total),
        median_excess=statistics.median(excess) if excess else None,
        largest_excess=max(excess, default=None),
        drivers=[
            driver for event in events for driver in drivers(event, columns, [s.shows(event, key) for s in samples])
        ],
        loss=max(losses, key=lambda loss: rules[loss[0]], default=None),
    )


def drivers(event: Event, columns: Sequence[Sequence[float]], happened: Sequence[bool]) -> list[Driver]:
    """The inputs that go with an event more closely than chance explains, the closest first."""
    if len(set(happened)) < 2:
        return []
    bound, found = sampling.chance_correlation(len(happened), len(columns), _RISK_OF_A_FALSE_DRIVER), []
    for index, values in enumerate(columns):
        if abs(r := sampling.correlation(values, happened)) > bound:
            split, pairs = (min(values) + max(values)) / 2, list(zip(values, happened, strict=True))
            halves = ([seen for value, seen in pairs if (value > split) == upper] for upper in (False, True))
            found.append(Driver(index, event, r, split, *(Share(sum(half), len(half)) for half in halves)))
    return sorted(found, key=lambda driver: -abs(driver.correlation))[:_MOST_DRIVERS]
