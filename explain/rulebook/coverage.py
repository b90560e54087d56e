"""Which clauses of the norm's sections 7-11, and sections of the textbook's chapter 7, the knowledge base cites."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from explain.language import Speaker
from explain.report.model import Block, Column, Paragraph, Table
from kb.base import knowledge
from kb.norm_tables import table
from kb.text import Source

_TEXTBOOK_SECTIONS = 15
_CLAUSE = re.compile(r"(?<![\w.])(\d+(?:\.\d+)+)(?:\s*[-–]\s*(\d+(?:\.\d+)+))?")


def cited_clauses(source: Source) -> Iterator[str]:
    """A range such as 8.5.6.6-8.5.6.9 is spelt out."""
    for first, last in _CLAUSE.findall(source.clause):
        section, _, start = first.rpartition(".")
        end = last.removeprefix(f"{section}.")
        yield from (f"{section}.{number}" for number in range(int(start), int(end if end.isdigit() else start) + 1))


def _cited(doc: str) -> set[str]:
    base = knowledge()
    sources = [rule.source for rule in base.rules]
    for entries in (base.pack.calculators, base.pack.formulas, base.pack.foundations, base.pack.treatments):
        sources += [entry.source for entry in entries.values()]
    return {clause for source in sources if source.doc == doc for clause in cited_clauses(source)}


def _ranges(numbers: Iterable[int]) -> str:
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs) or "—"


def _row(section: str, count: int, cited: set[str]) -> list[str]:
    numbers = range(1, count + 1)
    return [
        section,
        *(_ranges(n for n in numbers if (f"{section}.{n}" in cited) is wanted) for wanted in (True, False)),
    ]


def coverage_blocks(speak: Speaker) -> list[Block]:
    columns = [Column(speak.say(f"book.{key}")) for key in ("section", "encoded", "not_encoded")]
    cited = _cited("dbn")
    norm = [_row(row["section"].removeprefix("§"), int(row["clauses"]), cited) for row in table("norm_sections")]
    return [
        Paragraph(speak.say("book.coverage_meaning")),
        Table(speak.say("source.dbn"), columns, norm),
        Table(speak.say("source.shvets"), columns, [_row("7", _TEXTBOOK_SECTIONS, _cited("shvets"))]),
    ]
