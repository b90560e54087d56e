"""Each variant's chain as boxes in five columns, for a graph that the reader explores.

Like nodes share a box, whose id is the same in every chain, so that several chains can be drawn as one graph.
Facts and sizes are drawn through; a rule that finds a condition or asks for a calculation is told inside that box.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from calculators.model.records import Working
from engine.graph import Node
from engine.outcome import Decision, Reason, VariantOutcome
from explain.formula import describe, symbol
from explain.labels import check_line, node_label
from explain.language import Speaker

Data = dict[str, Any]
DATA, CONDITIONS, CALCULATIONS, RULES, VARIANTS = range(5)
_MOST_ENTRIES = 40


class Box(NamedTuple):
    column: int
    id: str


class Chains:
    """`details` fills as chains are asked for; each box refers to its entry by position."""

    def __init__(self, decision: Decision, speak: Speaker) -> None:
        self._decision, self._speak, self._nodes = decision, speak, decision.graph.nodes
        self._causes: dict[str, list[str]] = defaultdict(list)
        self._effects: dict[str, list[str]] = defaultdict(list)
        for cause, effect in decision.graph.edges:
            self._causes[effect].append(cause)
            self._effects[cause].append(effect)
        self._order = {node_id: position for position, node_id in enumerate(self._nodes)}
        self._boxes = {node.id: box for node in self._nodes.values() if (box := self._box(node))}
        self._positions: dict[tuple[str, ...], int] = {}
        self.details: list[Data] = []

    def of(self, outcome: VariantOutcome) -> Data:
        """`main` marks the boxes behind the first reason, which are enough to sketch the variant."""
        members: dict[Box, list[Node]] = defaultdict(list)
        for node_id in sorted(self._ancestors([outcome.node]), key=self._order.__getitem__):
            if node_id in self._boxes:
                members[self._boxes[node_id]].append(self._nodes[node_id])
        end = self._boxes[outcome.node]
        arrows = {(cause, box) for box, nodes in members.items() for cause in self._drawn_causes(box, nodes)}
        details = {box: self._detail(box, nodes) for box, nodes in members.items() if box != end}
        main = {self._boxes.get(outcome.reasons[0].node)}
        for reason in outcome.reasons:
            if self._nodes[reason.node].kind == "calculator":  # it could not finish
                box = Box(RULES, f"need:{reason.rule.id}")
                details[box] = self._doubt(reason)
                arrows.add((self._boxes.get(reason.node, Box(DATA, "site")), box))
                main |= {box} if reason is outcome.reasons[0] else set()
        if not outcome.is_feasible:
            main |= {self._boxes.get(node_id) for node_id in self._ancestors([outcome.reasons[0].node])}
        arrows |= {(box, end) for box in details.keys() - {cause for cause, _ in arrows}}
        return {
            "boxes": [{**box._asdict(), "detail": detail, "main": box in main} for box, detail in details.items()],
            "arrows": [[cause.id, effect.id] for cause, effect in _without_shortcuts(arrows)],
        }

    def _box(self, node: Node) -> Box | None:
        match node.kind, node.key:
            case ("input", "catalogue") | ("calculator", "sizing"):
                return None
            case ("input", "site"):
                return Box(DATA, "site")
            case ("input", key) if not key.startswith("site."):
                return Box(DATA, "building")
            case ("input", _) | ("calculator", "soil_profile"):
                return Box(DATA, "layers")
            case ("hazard", _):
                return Box(CONDITIONS, node.id)
            case ("calculator", key):
                return Box(CALCULATIONS, f"calculator:{key}")
            case ("variant", _):
                return Box(VARIANTS, node.id)
            case ("rule", key):
                then = node.record.rule.then
                inner = then.hazard or then.mark or (then.demand and not (then.verdict or then.measures))
                return None if inner else Box(RULES, f"rule:{key}")
        return None

    def _ancestors(self, starts: Iterable[str], before: int | None = None) -> set[str]:
        """With `before`, the walk stops at each box of an earlier column."""
        seen, waiting = set(starts), list(starts)
        while waiting:
            node_id = waiting.pop()
            if before is None or node_id not in self._boxes or self._boxes[node_id].column >= before:
                fresh = [cause for cause in self._causes[node_id] if cause not in seen]
                seen.update(fresh)
                waiting += fresh
        return seen

    def _drawn_causes(self, box: Box, nodes: list[Node]) -> set[Box]:
        reached = self._ancestors([node.id for node in nodes], box.column)
        return {cause for node_id in reached if (cause := self._boxes.get(node_id)) and cause.column < box.column}

    def _linked(self, nodes: list[Node], links: dict[str, list[str]], kind: str) -> list[Node]:
        ids = dict.fromkeys(other for node in nodes for other in links[node.id])
        return [self._nodes[other] for other in ids if self._nodes[other].kind == kind]

    def _labels(self, nodes: Iterable[Node]) -> list[str]:
        return list(dict.fromkeys(node_label(self._decision, node, self._speak) for node in nodes))

    def _rules(self, nodes: list[Node]) -> list[Data]:
        worded = {node_label(self._decision, node, self._speak): node.record.rule for node in nodes[:_MOST_ENTRIES]}
        return [
            {"rule": rule.id, "text": text, "source": self._speak.source(rule.source)} for text, rule in worded.items()
        ]

    def _keep(self, detail: Data) -> int:
        self.details.append(detail)
        return len(self.details) - 1

    def _doubt(self, reason: Reason) -> int:
        text, source = self._speak(reason.text), self._speak.source(reason.rule.source)
        rules = [{"rule": reason.rule.id, "text": text, "source": source}]
        return self._keep({"title": text, "rules": rules, "status": "undecided"})

    def _detail(self, box: Box, nodes: list[Node]) -> int:
        key = tuple(node.id for node in nodes)
        if key not in self._positions:
            describe_box = (self._data, self._condition, self._calculation, self._rule)[box.column]
            self._positions[key] = self._keep(describe_box(nodes))
        return self._positions[key]

    def _data(self, nodes: list[Node]) -> Data:
        parts = [node for node in nodes if node.key in ("site", "building")]
        listed = [node for node in nodes if node.kind == "input" and node not in parts]
        facts = self._labels([*listed, *self._linked(parts, self._effects, "fact")])
        title = self._speak.say(f"graph.{self._boxes[nodes[0].id].id}")
        return {"title": title, "facts": facts[:_MOST_ENTRIES], **self._workings(nodes)}

    def _condition(self, nodes: list[Node]) -> Data:
        rules = self._linked(nodes, self._causes, "rule")
        facts = self._labels(self._linked(rules, self._causes, "fact"))
        return {"title": self._labels(nodes)[0], "rules": self._rules(rules), "facts": facts[:_MOST_ENTRIES]}

    def _calculation(self, nodes: list[Node]) -> Data:
        checks = sorted((node.record for node in self._linked(nodes, self._effects, "check")), key=lambda c: -c.ratio)
        statuses = ["rejected" if not check.passed else "undecided" if check.needs else "feasible" for check in checks]
        return {
            "title": self._labels(nodes)[0],
            "source": self._speak.source(self._decision.base.pack.calculators[nodes[0].key].source),
            "status": next((status for status in ("rejected", "undecided", "feasible") if status in statuses), None),
            "rules": self._rules(self._linked(nodes, self._causes, "rule")),
            "checks": [
                {"text": check_line(check, self._speak), "status": status}
                for check, status in zip(checks[:_MOST_ENTRIES], statuses, strict=False)
            ],
            **self._workings(nodes),
        }

    def _rule(self, nodes: list[Node]) -> Data:
        rules, verdicts = self._rules(nodes), {node.record.verdict for node in nodes}
        measures = [self._decision.base.pack.measures[key].name for key in nodes[0].record.rule.then.measures]
        failed = [node for node in self._linked(nodes, self._causes, "check") if not node.record.passed]
        return {
            "title": self._labels(failed)[0] if failed and "reject" in verdicts else rules[0]["text"],
            "status": "rejected" if "reject" in verdicts else "undecided" if "undecided" in verdicts else None,
            "rules": rules,
            "facts": self._labels(self._linked(nodes, self._causes, "fact"))[:_MOST_ENTRIES],
            "measures": list(map(self._speak, measures)),
        }

    def _workings(self, nodes: list[Node]) -> Data:
        workings = [working for node in nodes if node.kind == "calculator" for working in node.record]
        shown = [self._working(working) for working in workings[:_MOST_ENTRIES]]
        return {"workings": shown, "more": len(workings) - len(shown)}

    def _working(self, working: Working) -> Data:
        head = list(map(symbol, working.rows[0])) if working.rows else []
        rows = [[self._speak(value) for value in row.values()] for row in working.rows]
        return describe(working, self._speak) | {"inputs": None, "head": head, "rows": rows}


def _without_shortcuts(arrows: set[tuple[Box, Box]]) -> list[tuple[Box, Box]]:
    """Drop an arrow whose ends a longer path joins anyway. Arrows only run to later columns."""
    beyond: dict[Box, set[Box]] = defaultdict(set)
    direct: dict[Box, set[Box]] = defaultdict(set)
    for cause, effect in sorted(arrows, reverse=True):
        direct[cause].add(effect)
        beyond[cause] |= direct[effect] | beyond[effect]
    return sorted((cause, effect) for cause, effect in arrows if effect not in beyond[cause])
