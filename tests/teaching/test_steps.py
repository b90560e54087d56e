"""The inference, one step at a time."""

import re

import pytest

import osnova
from explain.language import Speaker
from explain.steps import steps
from osnova.cli import main
from tests.support import EXAMPLES


@pytest.fixture(scope="module", params=["loess", "eluvial", "strengthening"])
def decision(request):
    return osnova.consult(osnova.load(EXAMPLES / f"{request.param}.yaml"), matcher="builtin")._decision


def test_each_firing_behind_a_verdict_is_a_step_after_its_causes(decision):
    for outcome in decision.variants[::9]:
        found = steps(decision, outcome, Speaker("uk"))
        fired = {node.key for node in decision.graph.chain(outcome.node) if node.kind == "rule"}
        assert fired <= {step.rule for step in found}
        assert (found[-1].kind, found[-1].status) == ("variant", outcome.status)
        for number, step in enumerate(found):
            assert all(cause < number for cause in step.causes)
            assert step.causes or step.stage == "given", step
            assert not step.rule or (step.sections["when"] and step.sections["then"] and step.source)
            assert not re.search(r"\{[\w.]+[:|}]|None", " ".join([step.title, *map(str, step.sections.values())]))


def test_the_command_goes_from_the_test_of_the_loess_to_the_verdict(capsys):
    assert main(["steps", str(EXAMPLES / "loess.yaml"), "--variant", "pad"]) == 0
    out = capsys.readouterr().out
    order = [
        "If: Largest collapse strain ≥ 0.01.",
        "Here: Largest collapse strain: 0.041.",
        "A condition is found: Collapsible soil\n",
        "Calculation: Collapse under the soil's own weight",
        "Calculation: Collapse under the base",
        "Verdict: Pads",
    ]
    assert [out.index(text) for text in order] == sorted(out.index(text) for text in order)
    assert "Driven piles" not in out
