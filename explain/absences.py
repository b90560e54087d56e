"""Of the special conditions that were not found: which the project rules out, and which nobody looked at."""

from collections.abc import Iterator

from engine.outcome import Decision
from kb.text import Phrase, Text, say


def _absent(decision: Decision) -> dict[str, tuple[bool, bool]]:
    """For each, whether a rule assumed its absence, and whether the project answers what such a rule would ask."""
    base, found = decision.base, {hazard.id for hazard in decision.hazards}
    fired = {node.key for node in decision.graph.nodes.values() if node.kind == "rule" and node.record.applies}
    standing = {}
    for key in (key for key in base.pack.hazards if key not in found):
        assuming = [rule for rule in base.rules if rule.id.startswith(f"{key}.") and rule.then.assume and rule.then.ask]
        stated = (decision.case.facts.get(f"{rule.then.assume}_data") for rule in assuming)
        standing[key] = any(rule.id in fired for rule in assuming), any(each in ("none", "given") for each in stated)
    return standing


def absences(decision: Decision) -> Iterator[Phrase]:
    """A special soil of which the layers show no sign is in neither list."""
    suspected = {each.hazard for each in decision.sketch.suspicions}
    absent = {key: standing for key, standing in _absent(decision).items() if key not in suspected}
    lists = {
        "ruled_out": [key for key, (is_assumed, is_stated) in absent.items() if is_stated and not is_assumed],
        "not_looked_at": [key for key, (is_assumed, _) in absent.items() if is_assumed],
    }
    for message, keys in lists.items():
        if names := [decision.base.pack.hazards[key].name for key in keys]:
            yield say(f"screening.{message}", names=tuple(Text(en=n.en.lower(), uk=n.uk.lower()) for n in names))
