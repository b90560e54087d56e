"""A long sum over sublayers, shortened to a few rows for each layer with the same total."""

import ast
import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from calculators.model.records import Working
from explain.formula import evaluate, names_in, parse

_SHORT = 8
_ROWS_IN_A_LAYER = 3
Terms = Mapping[str, float]


def shortened(expression: str | None, working: Working, boundaries_m: Collection[float]) -> Working:
    """A merged row has the whole thickness and the mean of each factor.

    A row with a modulus gives its other figures at its bottom, and any other row at its middle.
    """
    calls = (node for node in ast.walk(parse(expression or "0")) if isinstance(node, ast.Call))
    term = next((ast.unparse(call.args[0]) for call in calls if ast.unparse(call.func) == "sum"), None)
    if (
        term is None
        or len(working.rows) <= _SHORT
        or not all("h" in row for row in working.rows)
        or "f" in working.rows[0]
    ):
        return working
    rows: list[Terms] = []
    for layer in _layers(working.rows, boundaries_m):
        size = math.ceil(len(layer) / _ROWS_IN_A_LAYER)
        for group in (layer[at : at + size] for at in range(0, len(layer), size)):
            merged = _merged(group, names_in(term) if "E" in group[0] else group[0])
            total = sum(evaluate(term, {**working.inputs, **row}) for row in group)
            varying = [name for name in sorted(names_in(term)) if name != "h" and len({r.get(name) for r in group}) > 1]
            if len(varying) > 1 and (mean := evaluate(term, {**working.inputs, **merged})):  # one weights the other
                lead = varying[0]
                merged = {**merged, lead: merged[lead] * total / mean}
            is_same = math.isclose(evaluate(term, {**working.inputs, **merged}), total, rel_tol=1e-9, abs_tol=1e-12)
            rows += [merged] if is_same else group
    return replace(working, rows=rows)


def _layers(rows: Sequence[Terms], boundaries_m: Collection[float]) -> Iterator[list[Terms]]:
    layer: list[Terms] = []
    for row in rows:
        bottom_m = round(layer[-1].get("z", 0.0) + layer[-1]["h"] / 2, 2) if layer else None
        if layer and (not math.isclose(row["E"], layer[-1]["E"]) if "E" in row else bottom_m in boundaries_m):
            yield layer
            layer = []
        layer.append(row)
    yield layer


def _merged(rows: Sequence[Terms], factors: Collection[str]) -> Terms:
    thickness_m = sum(row["h"] for row in rows)
    means = {name: sum(row[name] * row["h"] for row in rows) / thickness_m for name in factors if name in rows[0]}
    return {**rows[-1], **means, "h": thickness_m}
