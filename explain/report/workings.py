"""Workings and checks on the page: formula, substitution, result, number, and where each value comes from."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from calculators.model.records import Check, Working
from explain.formula import written
from explain.language import Speaker
from explain.report import prose
from explain.report.known import Known
from explain.report.ledger import Ledger, Traced, with_operands
from explain.report.maths import RESULT, Symbol, figure, general_form, quantity, worked
from explain.report.model import Block, Column, Equation, Inline, Line, Paragraph, Strong, Table
from explain.report.sums import shortened
from kb.entries import Formula

_TIE = "\N{NO-BREAK SPACE}"


class Workings:
    """A symbol's meaning is given once in the document, and a value's origin once in a chapter."""

    def __init__(self, speak: Speaker, letter: str) -> None:
        self.speak, self.ledger, self._letter, self._count = speak, Ledger(), letter, 0
        self._defined: set[Symbol] = set()
        self._told: set[tuple[Symbol, str]] = set()
        self._boundaries_m: Collection[float] = ()

    def open(self, known: Known, boundaries_m: Collection[float]) -> None:
        self.ledger.open(known)
        self._told, self._boundaries_m = set(), boundaries_m

    def blocks(self, workings: Iterable[Working]) -> list[Block]:
        blocks: list[Block] = []
        tabulated: list[Sequence[Mapping[str, float]]] = []
        previous: object = None
        for working in workings:
            formula = self.speak.base.pack.formulas[working.formula]
            working = shortened(formula.expression, working, self._boundaries_m)
            traced = {
                name: self.ledger.trace(working.formula, name, value, formula.units.get(name, ""), working.inputs)
                for name, value in working.inputs.items()
            }
            columns = self._columns(formula, working)
            self._count += 1
            result = self.ledger.result(working.formula, formula, working.value, f"{self._letter}.{self._count}")
            symbols = {name: found.symbol for name, found in (columns | traced).items()} | {RESULT: result.symbol}
            self._defined.add(result.symbol)
            form = working.formula, general_form(formula, self.speak, symbols)
            about = f" ({self.speak(working.about)})" if working.about else ""
            if form != previous:
                name = self.speak(formula.name)
                blocks.append(
                    Paragraph(
                        [Strong(name), about + " ", prose.refer(formula.source, self.speak, name), ":"], lead=True
                    )
                )
            elif about:
                blocks.append(Paragraph(self.speak.say("report.the_same") + about + ":", lead=True, note=True))
            blocks.append(Equation(worked(formula, working, self.speak, form != previous, symbols), result.number))
            is_plain = form == previous and all(each.origin in ("given", "result") for each in traced.values())
            blocks += self._where(
                () if is_plain else traced.values(), "report.where" if formula.expression else "report.for"
            )
            if working.rows and working.rows not in tabulated:
                tabulated.append(working.rows)
                blocks += self._terms(self.speak(formula.name) + about, working, columns)
            previous = form
        return blocks

    def _columns(self, formula: Formula, working: Working) -> dict[str, Traced]:
        found = {}
        for name in dict.fromkeys(name for row in working.rows for name in row):
            term = self.ledger.term(working.formula, name)
            symbol = self.ledger.symbol(term.symbol if term else name, term and term.meaning)
            unit = formula.units.get(name) or (term.unit if term else "")
            found[name] = Traced(symbol, 0.0, unit, term and term.meaning, "row" if term else "")
            self.ledger.traced.append((f"{working.formula}.{name}", found[name]))
        return found

    def _meaning(self, found: Traced) -> str:
        if found.meaning is None or found.symbol in self._defined:
            return ""
        self._defined.add(found.symbol)
        return f"{_TIE}— {prose.lowered(self.speak(found.meaning))}"

    def _equals(self, found: Traced) -> list[Inline]:
        return [found.symbol, f"{_TIE}= {quantity(found.value, found.unit, self.speak)}"]

    def _step(self, found: Traced) -> list[Inline]:
        operands = dict(found.operands)
        general = re.split(r"\0(\w+)\0", written(found.step, self.speak, lambda name: f"\0{name}\0"))
        parts: list[Inline] = [
            operands[part].symbol if index % 2 else part for index, part in enumerate(general) if part
        ]

        def number(name: str) -> str:
            return figure(operands[name].value, self.speak) + "°" * (operands[name].unit == "deg")

        numbers = written(found.step, self.speak, number)
        return [found.symbol, f"{_TIE}= ", *parts, f" = {numbers} = {quantity(found.value, found.unit, self.speak)}"]

    def _where(self, values: Iterable[Traced], opening: str) -> Iterator[Block]:
        """A step starts a line of its own, which the values that it brings in then follow."""
        groups: list[list[Line]] = [[]]
        for found in (each for value in values for each in with_operands(value)):
            key = found.symbol, figure(found.value, self.speak)
            if key in self._told:
                continue
            self._told.add(key)
            groups += [[]] if found.origin == "step" and groups[-1] else []
            lines = groups[-1]
            if found.origin == "result":
                lines.append([*self._equals(found), " " + self.speak.say("report.origin.result", number=found.number)])
            elif found.origin == "step":
                lines.append([*self._step(found), self._meaning(found)])
            else:
                origin = f" ({self.speak.say(f'report.origin.{found.origin}')})" if found.origin else ""
                origin = "" if found.origin == "computed" and not found.value else origin
                lines.append([*self._equals(found), self._meaning(found), origin])
        for lines in filter(None, groups):
            start = [self.speak.say(opening), " "] if lines is groups[0] else []
            yield Paragraph([*start, *prose.joined(lines, "; "), "." if lines is groups[-1] else ";"], note=True)

    def _terms(self, caption: str, working: Working, columns: Mapping[str, Traced]) -> Iterator[Block]:
        speak = self.speak
        head = [
            Column((each.symbol, f", {speak.unit(each.unit).strip()}" if each.unit else ""), numeric=True)
            for each in columns.values()
        ]
        rows = [
            [str(number), *(figure(row[name], speak) if name in row else "—" for name in columns)]
            for number, row in enumerate(working.rows, 1)
        ]
        yield Table(caption, [Column("№", 0.5, numeric=True), *head], rows)
        if meanings := [(found.symbol, meaning) for found in columns.values() if (meaning := self._meaning(found))]:
            yield Paragraph([*prose.joined(meanings, "; "), "."], note=True)

    def checks(self, checks: Sequence[Check], caption: str) -> Iterator[Block]:
        speak, rows, rest = self.speak, [], []
        for check in checks:
            entry = speak.base.pack.checks[check.id]
            sides = [
                self.ledger.trace(f"check.{check.id}", side, getattr(check, side), entry.unit, {})
                for side in ("value", "limit")
            ]
            rest += [found for found in sides if found.origin not in ("result", "")]
            ratio = (
                speak.number(check.ratio, ".2f") if check.limit > 0 and check.value >= 0 and not entry.fitted else "—"
            )
            rows.append(
                [
                    self._named(check),
                    *map(self._side, sides),
                    ratio,
                    speak.say("report.met" if check.passed else "report.not_met"),
                ]
            )
        head = [
            *prose.columns(speak, check=3.3),
            *prose.number_columns(speak, found=2.2, limit=2.2, utilisation_short=1.1, standing=1.25),
        ]
        yield Table(caption, head, rows)
        yield from self._where(rest, "report.here")

    def _named(self, check: Check) -> Line:
        speak, entry = self.speak, self.speak.base.pack.checks[check.id]
        under = [speak.say("report.combination", name=check.combination)] if check.combination else []
        under += [speak.say(f"report.situation.{check.situation}")] if check.situation not in (None, "service") else []
        return [speak(entry.name), f" ({'; '.join(under)}) " if under else " ", prose.refer(entry.source, speak)]

    def _side(self, found: Traced) -> Line:
        if not found.origin and not found.meaning:
            return quantity(found.value, found.unit, self.speak)
        return [*self._equals(found), f" ({found.number})" if found.number else ""]
