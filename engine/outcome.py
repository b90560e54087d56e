"""What a consultation concludes. These records are also the payloads of the graph's nodes."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from calculators.model.case import Case
from calculators.model.design import Quantities, Trial
from calculators.model.loads import Load
from calculators.model.records import Check, FactValue, Working
from calculators.model.remarks import Remark
from engine.graph import DecisionGraph
from engine.rates import RankBy, RateBook
from engine.sketch import Sketch
from kb.base import KnowledgeBase, Variant
from kb.rule import Rule
from kb.schema.project import Project
from kb.text import Phrase

Status = Literal["chosen", "feasible", "rejected", "undecided", "not_applicable"]


@dataclass(frozen=True, slots=True)
class Reason:
    """`kind` is the verdict that it supports, or `advice`."""

    kind: Literal["reject", "undecided", "not_applicable", "rank", "advice"]
    rule: Rule
    text: Phrase
    node: str
    needs: tuple[Remark, ...] = ()


@dataclass
class HazardFound:
    id: str
    hazard_class: str | None = None
    values: dict[str, FactValue] = field(default_factory=dict)
    reasons: list[Reason] = field(default_factory=list)


@dataclass
class SupportDesign:
    """The size reported for one load: the cheapest that passes, or else the best attempt."""

    trial: Trial
    checks: list[Check]
    workings: list[Working]
    given: bool


class Settled(NamedTuple):
    """A column, or a point along a wall."""

    support: str
    x_m: float
    y_m: float
    settlement_cm: float


@dataclass
class VariantOutcome:
    variant: Variant
    status: Status
    reasons: list[Reason] = field(default_factory=list)
    measures: dict[str, list[Reason]] = field(default_factory=dict)
    designs: list[SupportDesign] = field(default_factory=list)
    quantities: Quantities = field(default_factory=dict)
    cost: float | None = None
    rank: int | None = None
    last_resort: bool = False
    assumptions: list[Remark] = field(default_factory=list)
    energy_mj: float | None = None
    concrete_m3: float | None = None
    workings: list[Working] = field(default_factory=list)  # of the cost and the energy
    borehole: str | None = None  # the one that governs, where there are several
    conflicts: list[Phrase] = field(default_factory=list)  # between its measures
    asked: list[tuple[Remark, str]] = field(default_factory=list)  # by its own rules, with their nodes
    layout: list[Settled] = field(default_factory=list)
    size_nodes: list[str] = field(default_factory=list)

    @property
    def is_feasible(self) -> bool:
        return self.status in ("chosen", "feasible")

    @property
    def supports(self) -> list[tuple[Load, SupportDesign]]:
        """Each entry of the project, in its order, with the design of its mark."""
        by_field = {
            member.field: design
            for design in self.designs
            for member in design.trial.mark.members or [design.trial.mark]
        }
        whole = by_field.get("supports")
        entries = self.designs[0].trial.case.marks.supports if self.designs else ()
        return [(load, whole or by_field[load.field]) for load in entries]

    @property
    def missing(self) -> list[str]:
        """The fields that it lacks."""
        return list(dict.fromkeys(need.field for reason in self.reasons for need in reason.needs))

    @property
    def node(self) -> str:
        return f"variant:{self.variant.id}"


@dataclass
class Decision:
    """`variants` run from the chosen one through the feasible, undecided and rejected to the inapplicable."""

    base: KnowledgeBase
    project: Project
    case: Case
    rates: RateBook
    graph: DecisionGraph
    hazards: list[HazardFound]
    variants: list[VariantOutcome]
    site_workings: list[Working]
    notes: list[Reason]
    assumptions: list[Remark]
    questions: list[Remark]
    decisive: set[str]  # the fields of the questions whose answers can change the choice
    sketch: Sketch
    rank_by: RankBy = "cost"
    close_calls: list[Phrase] = field(default_factory=list)

    @property
    def conflicts(self) -> list[Phrase]:
        return self.chosen.conflicts if self.chosen else []

    @property
    def governing_borehole(self) -> str | None:
        """The one that `case` describes."""
        return self.case.borehole

    @property
    def chosen(self) -> VariantOutcome | None:
        return next((outcome for outcome in self.variants if outcome.status == "chosen"), None)

    def outcome(self, variant_id: str) -> VariantOutcome:
        return {outcome.variant.id: outcome for outcome in self.variants}[variant_id]
