"""Numbers, plurals and users' text."""

import pytest

from explain.language import Speaker
from kb.text import Source, Text, say

EN, UK = Speaker("en"), Speaker("uk")
PILES = Text(en="{n} {n|pile|piles}", uk="{n} {n|паля|палі|паль}")


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (2.4, "2.4"),
        (12.35, "12.35"),
        (12.3456, "12.3"),
        (1234.5678, "1235"),
        (0.00204, "0.00204"),
        (0, "0"),
        (100.0, "100"),
    ],
)
def test_numbers(value, text):
    assert (EN(value), UK(value)) == (text, text.replace(".", ","))


@pytest.mark.parametrize(
    ("count", "word"),
    [(1, "паля"), (2, "палі"), (4, "палі"), (5, "паль"), (11, "паль"), (14, "паль"), (21, "паля"), (22, "палі")],
)
def test_plurals(count, word):
    assert UK(say(PILES, n=count)) == f"{count} {word}"
    assert EN(say(PILES, n=count)).endswith("pile" if count == 1 else "piles")


def test_a_users_string_is_not_interpreted_and_cannot_drive_the_terminal():
    assert UK(say(Text(en="{name}", uk="{name}"), name="{n} 1.5\x1b[2J")) == "{n} 1.5 [2J"


def test_practice_is_always_marked():
    assert (
        EN.source(Source(doc="dbn", clause="7.1", basis="practice")) == "DBN V.2.1-10-2009, 7.1; engineering practice"
    )
