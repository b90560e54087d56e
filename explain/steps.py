"""The inference one step at a time, read from the decision graph: the site first, and then one variant."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from engine.effects import Firing
from engine.graph import Node
from engine.outcome import Decision, VariantOutcome
from explain.formula import describe, symbol
from explain.labels import check_line, node_label
from explain.language import Speaker, capitalised
from explain.report.prose import support_name
from explain.rulebook.rules import conclusions, condition_in_words

_FOLDED = ("fact", "check", "measure", "question", "choice")  # told within the step that gives or uses them
_MOST_WORKINGS = 40


@dataclass
class Step:
    """`stage` is `given`, `site` or `variant`. `causes` are the numbers of earlier steps, from 0.

    `sections` are lists under the headings `teach.steps.<key>`. A check is its line and its status.
    """

    kind: str
    stage: str
    title: str
    causes: list[int]
    source: str = ""
    rule: str = ""
    status: str = ""
    sections: dict[str, list[str]] = field(default_factory=dict)
    checks: list[tuple[str, str]] = field(default_factory=list)
    workings: list[dict[str, Any]] = field(default_factory=list)


def steps(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> list[Step]:
    return _Walk(decision, outcome, speak).steps()


class _Walk:
    def __init__(self, decision: Decision, outcome: VariantOutcome, speak: Speaker) -> None:
        self.decision, self.outcome, self.speak = decision, outcome, speak
        self.nodes = decision.graph.nodes
        self.causes: dict[str, list[Node]] = defaultdict(list)
        self.effects: dict[str, list[Node]] = defaultdict(list)
        for cause, effect in decision.graph.edges:
            self.causes[effect].append(self.nodes[cause])
            self.effects[cause].append(self.nodes[effect])

    def steps(self) -> list[Step]:
        staged = [(stage, node) for node in self.nodes.values() if (stage := self._stage(node))]
        # All the data are there from the start, and the verdict waits for the ranking.
        staged.sort(key=lambda pair: (("given", "site", "variant").index(pair[0]), pair[1].kind == "variant"))
        numbers = {node.id: number for number, (_, node) in enumerate(staged)}
        found = []
        for number, (stage, node) in enumerate(staged):
            causes = sorted(cause for cause in self._shown_causes(node, numbers) if cause < number)
            found.append(Step(node.kind, stage, node_label(self.decision, node, self.speak), causes))
            if tell := getattr(self, f"_tell_{node.kind}", None):
                tell(node, found[-1])
        return found

    def _stage(self, node: Node) -> str | None:
        """Nothing for a node that is no step of its own, or that belongs to another variant."""
        if node.kind in _FOLDED:
            return None
        if node.kind == "input":
            return "given"
        owner = node.key if node.kind == "variant" else node.subject.partition("/")[0]
        if owner not in self.decision.base.variants:
            return "site"
        return "variant" if owner == self.outcome.variant.id else None

    def _shown_causes(self, node: Node, numbers: dict[str, int]) -> set[int]:
        found: set[int] = set()
        for cause in self.causes[node.id]:
            found |= {numbers[cause.id]} if cause.id in numbers else self._shown_causes(cause, numbers)
        return found

    def _labels(self, nodes: list[Node], *kinds: str) -> list[str]:
        labels = (node_label(self.decision, node, self.speak) for node in nodes if node.kind in kinds)
        return list(dict.fromkeys(labels))

    def _tell_input(self, node: Node, step: Step) -> None:
        facts = [effect for effect in self.effects[node.id] if effect.kind == "fact"]
        used = [fact for fact in facts if any(map(self._stage, self.effects[fact.id]))]
        step.sections["used"] = self._labels(used, "fact")

    def _tell_rule(self, node: Node, step: Step) -> None:
        firing: Firing = node.record
        rule, speak = firing.rule, self.speak
        step.rule, step.source = rule.id, speak.source(rule.source)
        step.status = {"reject": "rejected"}.get(firing.verdict or "", firing.verdict or "")
        step.sections["when"] = [capitalised(condition_in_words(condition, speak)) for condition in rule.conditions]
        causes = self.causes[node.id]
        hazards = [speak(speak.base.pack.hazards[cause.key].name) for cause in causes if cause.kind == "hazard"]
        step.sections["here"] = hazards + self._labels(causes, "fact", "check")
        step.sections["unknown"] = list(dict.fromkeys(speak(need.text) for need in firing.needs))
        then = conclusions(rule, speak) if firing.applies else [speak.say("book.undecided")]
        step.sections["then"] = [capitalised(conclusion) for conclusion in then]

    def _tell_hazard(self, node: Node, step: Step) -> None:
        step.title = self.speak(self.speak.base.pack.hazards[node.key].name)  # its class comes at a later step

    def _tell_calculator(self, node: Node, step: Step) -> None:
        speak, effects = self.speak, self.effects[node.id]
        step.source = speak.source(speak.base.pack.calculators[node.key].source)
        # That a hazard is absent is known only once no rule can find it, so it is not told here.
        step.sections["gives"] = self._labels([fact for fact in effects if not fact.key.startswith("hazard.")], "fact")
        loads = {load.field: load.names for load in (design.trial.load for design in self.outcome.designs)}
        for effect in (effect for effect in effects if effect.kind == "check"):
            check, names = effect.record, loads.get(effect.subject.rpartition("/")[2])
            owner = f"{speak(names)} · " if names and len(loads) > 1 else ""
            status = "rejected" if not check.passed else "undecided" if check.needs else "feasible"
            step.checks.append((owner + check_line(check, speak), status))
        statuses = [status for _, status in step.checks]
        step.status = next((status for status in ("rejected", "undecided", "feasible") if status in statuses), "")
        for working in (node.record or [])[:_MOST_WORKINGS]:
            head = list(map(symbol, working.rows[0])) if working.rows else []
            rows = [[speak(value) for value in row.values()] for row in working.rows]
            step.workings.append(describe(working, speak) | {"inputs": None, "head": head, "rows": rows})

    def _tell_sizing(self, node: Node, step: Step) -> None:
        designs = [design for design in self.outcome.designs if design.trial.placement is node.record]
        if node.key == "size":
            step.sections["sizes"] = [
                f"{support_name(each, self.speak)}: {self.speak(each.trial.label)}" for each in designs
            ]
        else:
            step.sections["gives"] = self._labels(self.effects[node.id], "fact")

    def _tell_variant(self, node: Node, step: Step) -> None:
        speak, outcome = self.speak, self.outcome
        step.status = outcome.status
        reasons = [speak(reason.text) for reason in outcome.reasons if reason.kind != "advice"]
        step.sections["because"] = [speak.say("teach.steps.passes")] * outcome.is_feasible + reasons
        step.sections["measures"] = [speak(speak.base.pack.measures[key].name) for key in outcome.measures]
