"""Where each number of a calculation comes from, and one symbol for each meaning.

kb/wording/symbols.csv names the quantities. Its `origin` lists, in order, what a value may be: a keyword, or a step
of arithmetic on other symbols. A figure that is given, a size, an earlier result or a step is accepted only if it
reproduces the value, so the report never shows a working that the calculation did not use.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice, product
from typing import NamedTuple

from explain.formula import evaluate, names_in
from explain.report.known import IMPROVED, Known
from explain.report.maths import RESULT, Symbol
from kb.entries import Formula
from kb.norm_tables import table
from kb.text import Text

CONFIRMED = ("given", "size", "improved")  # by the project's own figures
DECLARED = ("table", "assumed", "mean", "computed", "row")
_MOST_TRIALS = 2000
_DEEPEST = 4


class Term(NamedTuple):
    symbol: str
    unit: str
    origins: tuple[str, ...]
    meaning: Text


@dataclass(frozen=True)
class Traced:
    """`origin` is a keyword, `result` with its `number`, `step` with its `operands`, or empty where none is known."""

    symbol: Symbol
    value: float
    unit: str
    meaning: Text | None
    origin: str = ""
    number: str = ""
    step: str = ""
    operands: tuple[tuple[str, "Traced"], ...] = ()


@cache
def glossary() -> dict[str, Term]:
    """By symbol, and by each use: `formula.name`, `*.name` in any formula, or `formula.=` for its result."""
    found: dict[str, Term] = {}
    for row in table("symbols"):
        origins = tuple(origin.strip() for origin in str(row["origin"] or "").split(";"))
        term = Term(row["symbol"], row["unit"] or "", origins, Text(en=row["en"], uk=row["uk"]))
        found |= dict.fromkeys([term.symbol, *(row["used_as"] or "").split()], term)
    return found


def _same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=2e-5, abs_tol=1e-9)


class Ledger:
    """`open` starts a chapter, which may draw on the results of the first one but not on those of the others."""

    def __init__(self) -> None:
        self._symbols: dict[tuple[str, Text | None], Symbol] = {}
        self._known: Known = {}
        self._seen: Known = {}
        self._results: list[tuple[str, Traced]] = []
        self._shared: int | None = None
        self._chapters = 0
        self.traced: list[tuple[str, Traced]] = []

    def open(self, known: Known) -> None:
        self._chapters += 1
        if self._chapters == 2:
            self._shared = len(self._results)
        self._seen = {}
        self._known, self._results = known, self._results[: self._shared]

    def symbol(self, name: str, meaning: Text | None) -> Symbol:
        """A later meaning of a letter that is taken gets a number in its subscript."""
        if (name, meaning) not in self._symbols:
            plain = Symbol.named(name)
            spare = (replace(plain, subscript=",".join(filter(None, (plain.subscript, str(n))))) for n in range(2, 999))
            taken = set(self._symbols.values())
            self._symbols[name, meaning] = next(
                each for each in (plain, *islice(spare, len(taken))) if each not in taken
            )
        return self._symbols[name, meaning]

    def term(self, formula: str, name: str) -> Term | None:
        return glossary().get(f"{formula}.{name}") or glossary().get(f"*.{name}")

    def result(self, key: str, formula: Formula, value: float, number: str) -> Traced:
        term = glossary().get(f"{key}.{RESULT}")
        name, meaning = (term.symbol, term.meaning) if term else (formula.symbol, formula.name)
        found = Traced(self.symbol(name, meaning), value, formula.unit, meaning, "result", number)
        self._results.append((name, found))
        return found

    def trace(self, formula: str, name: str, value: float, unit: str, beside: Mapping[str, float]) -> Traced:
        """`beside` are the other inputs of its formula."""
        term = self.term(formula, name)
        around = {
            each.symbol: other for key, other in beside.items() if key != name and (each := self.term(formula, key))
        }
        found = self._trace(term, term.symbol if term else name, value, unit, around, 0)
        self.traced.append((f"{formula}.{name}", found))
        if term:
            self._seen.setdefault(term.symbol, []).append(value)
        return found

    def _trace(
        self, term: Term | None, name: str, value: float, unit: str, around: Mapping[str, float], depth: int
    ) -> Traced:
        unit = unit or (term.unit if term else "")
        earlier = [(each, found) for each, found in reversed(self._results) if _same(found.value, value)]
        loosely = term is None or "result" in term.origins
        for each, found in sorted(earlier, key=lambda pair: pair[0] != name):
            if each == name or (loosely and found.unit == unit and (value or term is None)):
                return found
        bare = Traced(self.symbol(name, term and term.meaning), value, unit, term and term.meaning)
        for origin in term.origins if term else ():
            if origin in CONFIRMED:
                if any(_same(value, each) for each in self._figures(name, origin)):
                    return replace(bare, origin=origin)
            elif origin in DECLARED:
                return replace(bare, origin=origin)
            elif (
                value
                and origin not in ("result", "")
                and depth < _DEEPEST
                and (operands := self._solve(origin, value, around, depth))
            ):
                return (
                    operands[0][1]
                    if origin.isidentifier()
                    else replace(bare, origin="step", step=origin, operands=operands)
                )
        return bare

    def _figures(self, name: str, origin: str) -> list[float]:
        if origin == "improved":
            return self._known.get(name + IMPROVED, [])
        return self._known.get(name) or self._known.get(origin, [])

    def _candidates(self, name: str, around: Mapping[str, float]) -> list[float]:
        results = [found.value for each, found in reversed(self._results) if each == name]
        results += self._seen.get(name, [])[::-1]
        return list(
            dict.fromkeys(
                [
                    *([around[name]] if name in around else []),
                    *results,
                    *self._known.get(name, ()),
                    *self._figures(name, "improved"),
                ]
            )
        )

    def _solve(
        self, step: str, value: float, around: Mapping[str, float], depth: int
    ) -> tuple[tuple[str, Traced], ...]:
        names = names_in(step)
        for values in islice(product(*(self._candidates(name, around) for name in names)), _MOST_TRIALS):
            given = dict(zip(names, values, strict=True))
            if _same(evaluate(step, given), value):
                return tuple(
                    (name, self._trace(glossary().get(name), name, each, "", around, depth + 1))
                    for name, each in given.items()
                )
        return ()


def with_operands(found: Traced) -> Iterator[Traced]:
    yield found
    for _, operand in found.operands:
        yield from with_operands(operand)
