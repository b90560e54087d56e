"""What must hold for the result of any consultation."""

import json
import math
import re

import networkx as nx
import pytest

from kb.base import knowledge

FUNCTIONS = {
    "sqrt": math.sqrt, "exp": math.exp, "ln": math.log, "min": min, "max": max, "pi": math.pi,
    **{name: lambda deg, name=name: getattr(math, name)(math.radians(deg)) for name in ("tan", "sin", "cos")},
}  # fmt: skip


def recompute(working):
    """The value that a working's formula gives from its own inputs and rows."""
    expression = knowledge().pack.formulas[working["id"]].expression
    names = FUNCTIONS | working["inputs"]
    while (start := expression.find("sum(")) >= 0:
        end = next(i for i in range(start + 4, len(expression) + 1) if _balanced(expression[start + 3 : i]))
        total = sum(eval(expression[start + 3 : end], names | row) for row in working["rows"])
        expression = f"{expression[:start]}({total!r}){expression[end:]}"
    return eval(expression, names)


def _balanced(text):
    return text.count("(") == text.count(")")


def assert_sound(result):
    json.dumps(result, allow_nan=False)
    assert [entry["id"] for entry in result["variants"] if entry["status"] == "chosen"] == [result["chosen"]][
        : bool(result["chosen"])
    ]
    workings = list(result["workings"])
    for entry in result["variants"]:
        assert entry["reasons"], entry["id"]
        checks = [check for support in entry["supports"] for check in support["checks"]]
        workings += [working for support in entry["supports"] for working in support["workings"]]
        if entry["status"] in ("chosen", "feasible"):
            assert checks, entry["id"]
            assert all(check["passed"] and check["value"] <= check["limit"] + 1e-5 for check in checks), entry["id"]
        if entry["status"] == "undecided":
            assert any(reason["missing"] for reason in entry["reasons"]), entry["id"]
    for working in workings:
        if working["formula"]:
            assert recompute(working) == pytest.approx(working["value"], rel=2e-3, abs=2e-3), working
    assert_traceable(result)


def assert_traceable(result):
    """Each verdict follows from inputs through a cited rule, in a graph with no cycle or loose edge."""
    nodes = {node["id"]: node for node in result["graph"]["nodes"]}
    graph = nx.DiGraph((edge["source"], edge["target"]) for edge in result["graph"]["edges"])
    assert set(graph) <= nodes.keys()
    assert nx.is_directed_acyclic_graph(graph)
    for entry in result["variants"]:
        causes = [nodes[cause] for cause in nx.ancestors(graph, f"variant:{entry['id']}")]
        assert any(node["kind"] == "input" for node in causes), entry["id"]
        assert any(node["kind"] == "rule" and node["source"] for node in causes), entry["id"]


def assert_worded(result):
    """No value is left unfilled in any reason, question or assumption."""
    reasons = [reason for entry in result["variants"] + result["hazards"] for reason in entry["reasons"]]
    for entry in reasons + result["questions"] + result["assumptions"] + result["notes"]:
        assert not re.search(r"\{[\w.]+[:|}]|\bNone\b|\bnan\b|\binf\b", entry["text"]), entry
