"""The calculations: each working as formula, substitution, result and clause, then the checks."""

import re
from collections.abc import Iterator, Mapping, Sequence

from calculators.model.records import Check, Working
from engine.outcome import Decision, SupportDesign
from explain.language import Speaker
from explain.pictures.soil import soil_column
from explain.pictures.stresses import stress_diagram
from explain.report import prose
from explain.report.maths import Symbol, figure, quantity, worked
from explain.report.model import Block, Column, Equation, Figure, Line, Paragraph, Section, Strong, Table
from kb.base import knowledge
from kb.entries import Formula

MOST_WORKED_SUPPORTS = 6


class Workings:
    """Sets workings out in order. A formula, a table of terms or a symbol's meaning is given once."""

    def __init__(self, speak: Speaker) -> None:
        self.speak = speak
        self._explained: set[str] = set()

    def blocks(self, workings: Sequence[Working]) -> list[Block]:
        uses: dict[str, list[Working]] = {}
        for working in workings:
            if working not in uses.setdefault(working.formula, []):
                uses[working.formula].append(working)
        tabulated: list[Sequence[Mapping[str, float]]] = []
        blocks: list[Block] = []
        for key, found in uses.items():
            formula = knowledge().pack.formulas[key]
            blocks += self._formula(formula, found) if formula.expression else [self._looked_up(formula, found)]
            for working in found:
                if working.rows and working.rows not in tabulated:
                    tabulated.append(working.rows)
                    blocks += self._terms(formula, working)
        return blocks

    def _title(self, formula: Formula, about: object = None) -> Line:
        speak = self.speak
        return [Strong(speak(formula.name)), f" ({speak(about)}) " if about else " ", prose.cite(formula.source, speak)]

    def _looked_up(self, formula: Formula, workings: Sequence[Working]) -> Paragraph:
        results: list[Line] = []
        for working in workings:
            about = [self.speak(working.about)] if working.about else []
            given = [self._equals(name, value, formula.units.get(name, "")) for name, value in working.inputs.items()]
            remark = [" (", *prose.joined([*about, *given], "; "), ")"] if about or given else []
            results.append([*self._equals(formula.symbol, working.value, formula.unit), *remark])
        return Paragraph([*self._title(formula), ": ", *prose.joined(results, "; "), "."])

    def _formula(self, formula: Formula, workings: Sequence[Working]) -> Iterator[Block]:
        speak, single = self.speak, len(workings) == 1
        yield Paragraph([*self._title(formula, workings[0].about if single else None), ":"], lead=True)
        for working in workings:
            if working.about and not single:
                yield Paragraph(f"{speak(working.about)}:", lead=True, note=True)
            yield Equation(worked(formula, working, speak, general=working is workings[0]))
            given = [
                [*self._equals(name, value, formula.units.get(name, "")), self._meaning(working, name)]
                for name, value in working.inputs.items()
                if working is workings[0] or name not in re.findall(r"\w+", formula.expression or "")
            ]
            if given:
                yield Paragraph([speak.say("report.where"), " ", *prose.joined(given, "; "), "."], note=True)

    def _equals(self, name: str, value: float, unit: str) -> Line:
        return [Symbol.named(name), f"\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}{quantity(value, unit, self.speak)}"]

    def _meaning(self, working: Working, name: str) -> str:
        messages = knowledge().pack.messages
        key = next((key for key in (f"symbol.{working.formula}.{name}", f"symbol.{name}") if key in messages), None)
        if key is None or key in self._explained:
            return ""
        self._explained.add(key)
        return f"\N{NO-BREAK SPACE}— {self.speak.say(key)}"

    def _terms(self, formula: Formula, working: Working) -> Iterator[Block]:
        speak, names = self.speak, list(dict.fromkeys(name for row in working.rows for name in row))
        head = [prose.symbol_column(name, formula.units.get(name, ""), speak) for name in names]
        rows = [
            [str(number), *(figure(row[name], speak) if name in row else "—" for name in names)]
            for number, row in enumerate(working.rows, 1)
        ]
        caption = speak(formula.name) + (f" ({speak(working.about)})" if working.about else "")
        yield Table(caption, [Column("№", 0.5, numeric=True), *head], rows)
        if meanings := [(Symbol.named(name), meaning) for name in names if (meaning := self._meaning(working, name))]:
            yield Paragraph([*prose.joined(meanings, "; "), "."], note=True)


def utilisation(design: SupportDesign) -> float:
    return governing_check(design).ratio


def governing_check(design: SupportDesign) -> Check:
    """The depth is always taken close to its least, so it says nothing about the size."""
    return max(design.checks, key=lambda check: (check.id != "founding_depth", check.ratio))


def calculation(decision: Decision, speak: Speaker) -> Section:
    workings, chosen = Workings(speak), decision.chosen
    site = workings.blocks(decision.site_workings)
    if chosen is None:
        return Section(speak.say("report.site_calculation"), site)
    designs = chosen.designs
    caption = speak.say("report.figure.section", name=prose.lowered(speak(chosen.variant.name)))
    column = soil_column(decision.case.ground, speak, [design.trial for design in designs])
    blocks: list[Block | Section] = [_sizes(designs, speak), Figure(caption, column)]
    shown = sorted(designs, key=lambda design: -utilisation(design))[:MOST_WORKED_SUPPORTS]
    if len(shown) < len(designs):
        blocks.append(Paragraph(speak.say("report.some_supports", count=len(shown))))
    blocks.append(Section(speak.say("report.site_calculation"), site))
    blocks += [_support(design, workings, speak) for design in designs if any(design is one for one in shown)]
    return Section(speak.say("report.calculation"), blocks)


def _sizes(designs: Sequence[SupportDesign], speak: Speaker) -> Table:
    rows = [
        (
            prose.support_name(design, speak),
            speak(design.trial.label) + f" ({speak.say('report.given_size')})" * design.given,
            speak(knowledge().pack.checks[governing_check(design).id].name),
            speak.number(utilisation(design), ".2f"),
        )
        for design in designs
    ]
    head = [*prose.columns(speak, support=1.3, size=3.4, governs=2.2), *prose.number_columns(speak, utilisation=1.5)]
    return Table(speak.say("report.table.sizes"), head, rows)


def _support(design: SupportDesign, workings: Workings, speak: Speaker) -> Section:
    trial, name = design.trial, prose.support_name(design, speak)
    blocks: list[Block] = [Paragraph(speak.say("report.size", size=trial.label)), *workings.blocks(design.workings)]
    if diagram := stress_diagram(trial, speak):
        blocks.append(Figure(speak.say("report.figure.stresses", name=name), diagram))
    head = [
        *prose.columns(speak, check=2.8),
        *prose.number_columns(speak, condition=2.3, utilisation=1.6),
        *prose.columns(speak, source=2.6),
    ]
    rows = [_check_row(check, speak) for check in design.checks]
    blocks += [Table(speak.say("report.table.checks", name=name), head, rows)]
    return Section(name if trial.load.kind == "building" else speak.say("report.support", name=name), blocks)


def inequality(check: Check, speak: Speaker) -> str:
    limit = quantity(check.limit, knowledge().pack.checks[check.id].unit, speak)
    return f"{figure(check.value, speak)} {'≤' if check.passed else '>'} {limit}"


def _check_row(check: Check, speak: Speaker) -> list[Line]:
    entry = knowledge().pack.checks[check.id]
    ratio = speak.number(check.ratio, ".2f") if check.limit > 0 and check.value >= 0 else "—"
    return [speak(entry.name), inequality(check, speak), ratio, [prose.cite(entry.source, speak)]]
