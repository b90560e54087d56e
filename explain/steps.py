"""Steps of the deciding path as plain data, each opened to its rules, formulas and sources."""

from collections.abc import Sequence
from typing import Any

from calculators.model.records import Working
from engine.outcome import VariantOutcome
from explain.formula import describe, symbol
from explain.language import Speaker
from explain.rulebook.rules import conditions_in_words, rule_name
from explain.story.step import Statement, Step
from explain.story.trace import Trace

Data = dict[str, Any]
_MOST_WORKINGS = 12


def steps_data(steps: Sequence[Step], speak: Speaker) -> list[Data]:
    """`after` counts steps from 0."""
    return [
        {
            "kind": step.kind,
            "band": step.band,
            "tone": step.tone,
            "title": step.title,
            "link": step.link,
            "after": [steps.index(cause) for cause in step.causes],
            "variant": step.outcome and step.outcome.variant.id,
            "cited": step.cited(speak),
            "statements": [_statement(statement, speak) for statement in step.statements],
            "values": [
                {"text": value.text, "status": value.status, "workings": workings_data(value.workings, speak)}
                for value in step.values
            ],
            "options": [
                {"id": each.outcome.variant.id, "name": each.name, "status": each.outcome.status, "text": each.body}
                for each in step.options
            ],
        }
        for step in steps
    ]


def _statement(statement: Statement, speak: Speaker) -> Data:
    rule = statement.rule
    return {
        "text": statement.text,
        "source": statement.source and speak.source(statement.source),
        "rule": rule and {"id": rule.id, "name": rule_name(rule, speak), "when": conditions_in_words(rule, speak)},
        "workings": workings_data(statement.workings, speak),
    }


def workings_data(workings: Sequence[Working], speak: Speaker) -> list[Data]:
    """A long calculation is shown by its last steps. The terms of a sum come as a table of texts."""
    return [
        describe(working, speak)
        | {
            "inputs": None,
            "head": list(map(symbol, working.rows[0])) if working.rows else [],
            "rows": [[speak(value) for value in row.values()] for row in working.rows],
        }
        for working in workings[-_MOST_WORKINGS:]
    ]


def folded_rules(trace: Trace, outcome: VariantOutcome | None, steps: Sequence[Step], speak: Speaker) -> list[Data]:
    """The rules that fired on the site or on a variant, and that these steps do not tell."""
    told = {node for step in steps for node in step.nodes}
    fired = [
        node.record for node in trace.firings(None) + (trace.firings(outcome) if outcome else []) if node.id not in told
    ]
    distinct = {(firing.rule.id, speak(firing.text)): firing.rule for firing in fired if firing.applies}
    return [
        {"id": rule.id, "name": rule_name(rule, speak), "text": text, "source": speak.source(rule.source)}
        for (_, text), rule in distinct.items()
    ]
