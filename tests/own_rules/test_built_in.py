"""The built-in rules pass their own check."""

from kb.base import knowledge
from osnova.cli import main


def test_the_built_in_base_is_clean(capsys):
    status = main(["rules", "check"])
    assert (capsys.readouterr().out, status) == (f"No faults in {len(knowledge().rules)} rules.\n", 0)
