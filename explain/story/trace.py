"""Questions that the path asks of the decision graph."""

from collections import defaultdict

from calculators.model.records import Check, Working
from engine.graph import Node
from engine.outcome import Decision, Reason, VariantOutcome
from kb.rule import Rule

TEXTBOOK_SECTIONS = {
    "collapsible": "7.2", "swelling": "7.3", "organic": "7.4", "eluvial": "7.5", "saline": "7.6", "fill": "7.7",
    "undermined": "7.8", "seismic": "7.9", "karst": "7.10", "landslide": "7.11", "frost_heave": "7.12",
    "hydraulic_fill": "7.13", "neighbours": "7.15",
}  # fmt: skip


class Trace:
    def __init__(self, decision: Decision) -> None:
        self.decision, self.nodes = decision, decision.graph.nodes
        self._causes: dict[str, list[str]] = defaultdict(list)
        self._effects: dict[str, list[str]] = defaultdict(list)
        for cause, effect in decision.graph.edges:
            self._causes[effect].append(cause)
            self._effects[cause].append(effect)

    def causes(self, node_id: str, *kinds: str) -> list[Node]:
        return [node for cause in self._causes[node_id] if (node := self.nodes[cause]).kind in kinds]

    def effects(self, node_id: str, *kinds: str) -> list[Node]:
        return [node for effect in self._effects[node_id] if (node := self.nodes[effect]).kind in kinds]

    def hazards_of(self, rule: Rule) -> list[str]:
        """The site's hazards that a rule is about: by its id, or else by its conditions."""
        found, topic = [hazard.id for hazard in self.decision.hazards], rule.id.partition(".")[0]
        return [topic] if topic in found else [key for key in found if rule.when.get(f"hazard.{key}") is True]

    def hazards_behind(self, reason: Reason) -> list[str]:
        """Those of its rule; for a failed check, those that demanded it or added to its value."""
        checking = [each for check in self.causes(reason.node, "check") for each in self.causes(check.id, "calculator")]
        adding = [each for node in checking for each in self.causes(node.id, "calculator") if each.record]
        asking = [each.record.rule for node in (*checking, *adding) for each in self.causes(node.id, "rule")]
        return list(dict.fromkeys(key for rule in (reason.rule, *asking) for key in self.hazards_of(rule)))

    def calculations(self, outcome: VariantOutcome | None) -> list[Node]:
        """Those of a variant, or else of the site, in the borehole that governs."""
        if outcome:
            subjects = {self.nodes[node_id].subject for node_id in outcome.size_nodes}
        else:
            subjects = {"site", f"borehole{self.decision.case.number_of_borehole + 1}"}
        return [node for node in self.nodes.values() if node.kind == "calculator" and node.subject in subjects]

    def workings_of(self, outcome: VariantOutcome, check: Check) -> tuple[Working, ...]:
        """The formulas behind one check of a variant."""
        own = [each for design in outcome.designs if any(c is check for c in design.checks) for each in design.workings]
        for node in self.causes(outcome.node, "check"):
            if node.record is check:
                calculator = self.causes(node.id, "calculator")[0]
                adding = self.causes(calculator.id, "calculator") if "settlement" in check.id else []
                return tuple(working for each in (*adding, calculator) for working in each.record if working in own)
        return ()

    def firings(self, outcome: VariantOutcome | None) -> list[Node]:
        """The rules that fired on a variant, or else on the site and its layers."""
        variants, wanted = self.decision.base.variants, outcome.variant.id if outcome else None
        return [
            node
            for node in self.nodes.values()
            if node.kind == "rule" and (key if (key := node.subject.partition("/")[0]) in variants else None) == wanted
        ]
