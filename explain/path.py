"""The deciding path: the few steps that a teacher would put on the board. Rules that decided nothing are left out.

The replay, the graph, `why`, the exercises and the report all tell these steps.
"""

from collections.abc import Sequence
from typing import Any

from engine.outcome import Decision, VariantOutcome
from explain.language import Speaker
from explain.story import site, variants
from explain.story.step import Step
from explain.story.trace import Trace


def deciding_path(decision: Decision, speak: Speaker, trace: Trace | None = None) -> list[Step]:
    """Four to twelve steps, from what is given to the choice."""
    if not decision.variants:
        return [site.given(decision, speak)]
    trace, first, chosen = trace or Trace(decision), variants.plainest(decision), decision.chosen
    steps = _on_the_site(trace, [first, chosen] if chosen and chosen is not first else [first], speak)
    steps.append(variants.plain(trace, first, speak).after(_ends(steps), speak.say("path.link.try")))
    if ways_out := variants.ways_out(trace, first, speak):
        steps.append(ways_out.after(_ends(steps), speak.say("path.link.what_else")))
    fork, link = _ends(steps), speak.say("path.link.way" if ways_out else "path.link.compare")
    steps += [way.after(fork, link) for way in variants.ways(decision, first, speak)]
    link = speak.say(f"path.link.by_{decision.rank_by}" if chosen else "path.link.so")
    steps.append(variants.choice(trace, speak).after(_ends(steps), link))
    if chosen and (protection := variants.protection(trace, chosen, speak)):
        steps.append(protection.after(_ends(steps), speak.say("path.link.provided")))
    return steps


def variant_path(decision: Decision, outcome: VariantOutcome, speak: Speaker, trace: Trace | None = None) -> list[Step]:
    """The same story for one variant: the site, then its own checks, verdict and measures."""
    trace = trace or Trace(decision)
    steps = _on_the_site(trace, [outcome], speak)
    return steps + own_steps(trace, outcome, speak, _ends(steps))


def own_steps(trace: Trace, outcome: VariantOutcome, speak: Speaker, causes: Sequence[Step] = ()) -> list[Step]:
    """What a variant's path does not share with the others."""
    steps = []
    if any(design.checks for design in outcome.designs):
        steps.append(variants.checked(trace, outcome, speak).after(list(causes), speak.say("path.link.size")))
    verdict = variants.choice(trace, speak) if outcome.status == "chosen" else variants.judged(trace, outcome, speak)
    steps.append(verdict.after(steps or list(causes), speak.say("path.link.so")))
    if outcome.is_feasible and (protection := variants.protection(trace, outcome, speak)):
        steps.append(protection.after([verdict], speak.say("path.link.provided")))
    return steps


def path_data(decision: Decision, speak: Speaker) -> list[dict[str, Any]]:
    """`path` in the result; `after` counts steps from 0."""
    steps, known = deciding_path(decision, speak), decision.graph.nodes
    return [
        {
            "kind": step.kind,
            "title": step.title,
            "text": step.text,
            "nodes": [node for node in dict.fromkeys(step.nodes) if node in known],
            "after": [steps.index(cause) for cause in step.causes],
            "sources": step.cited(speak),
        }
        for step in steps
    ]


def _on_the_site(trace: Trace, followed: Sequence[VariantOutcome], speak: Speaker) -> list[Step]:
    start = site.given(trace.decision, speak)
    return [start, *site.conditions(trace, start, followed, speak)]


def _ends(steps: Sequence[Step]) -> list[Step]:
    """Those that nothing follows yet."""
    return [step for step in steps if not any(step in other.causes for other in steps)]
