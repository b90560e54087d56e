"""How far each clause of the norm is encoded, and by what."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from explain.language import Speaker
from explain.report.model import Block, Column, Paragraph, Table
from kb.base import knowledge
from kb.norm_tables import table
from kb.text import Source

_NUMBER = r"(?:\d+|[Г-Р])(?:\.\d+)+"
_CLAUSE = re.compile(rf"(?<![\w.(])({_NUMBER})(?:\s*[-–]\s*({_NUMBER}))?")
_MOST_NAMED = 6


class Coverage(NamedTuple):
    """`by` are the entries that cite the clauses, and those that the table names."""

    label: str
    clauses: list[str]
    status: str
    why: str | None
    by: list[str]


def _spelt_out(text: str) -> Iterator[str]:
    for first, last in _CLAUSE.findall(text):
        section, _, start = first.rpartition(".")
        end = last.removeprefix(f"{section}.")
        yield from (f"{section}.{number}" for number in range(int(start), int(end if end.isdigit() else start) + 1))


def cited_clauses(source: Source) -> Iterator[str]:
    """A range such as 8.5.6.6-8.5.6.9 is spelt out; the number of a formula, in brackets, is no clause."""
    return _spelt_out(source.clause)


def entry_sources() -> list[tuple[str, Source]]:
    """Of everything that can encode a clause."""
    pack = knowledge().pack
    found = [(rule.id, rule.source) for rule in pack.rules]
    for entries in (pack.calculators, pack.checks, pack.formulas, pack.foundations, pack.treatments):
        found += [(key, entry.source) for key, entry in entries.items()]
    return found


def coverage() -> list[Coverage]:
    citing: dict[str, list[str]] = {}
    for key, source in entry_sources():
        for clause in cited_clauses(source) if source.doc == "dbn" else ():
            for level in (clause, clause.rpartition(".")[0]):  # 5.15.3 is a part of 5.15
                citing.setdefault(level, []).append(key)
    found = []
    for row in table("norm_coverage"):
        label = row["clauses"].removeprefix("§")
        clauses = list(_spelt_out(label))
        cited = [key for clause in clauses for key in citing.get(clause, ())] if row["status"] != "outside" else []
        by = list(dict.fromkeys([*(row["by"] or "").split(), *cited]))
        found.append(Coverage(label.replace("-", "–"), clauses, row["status"], row["why"], by))
    return found


def coverage_blocks(speak: Speaker) -> list[Block]:
    columns = [Column(speak.say(f"coverage.{key}")) for key in ("clauses", "status", "by", "remark")]
    rows = [
        [
            each.label,
            speak.say(f"coverage.{each.status}"),
            ", ".join(each.by[:_MOST_NAMED] + ["…"] * (len(each.by) > _MOST_NAMED)) or "—",
            speak.say(f"coverage.why_{each.why}") if each.why else "—",
        ]
        for each in coverage()
    ]
    return [Paragraph(speak.say("coverage.meaning")), Table(speak.say("source.dbn"), columns, rows)]
