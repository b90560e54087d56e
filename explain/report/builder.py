"""Put the sections in order, and number headings, tables and figures."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.outcome import Decision
from explain.language import Speaker
from explain.pictures.figures import decision_graph
from explain.pictures.soil import soil_column
from explain.report import closing, inputs, variants
from explain.report.brief import brief
from explain.report.calculation import calculation
from explain.report.model import Block, Document, Figure, Heading, Section, Table, citations
from explain.sketch import sketch_sections


def full_report(decision: Decision, speak: Speaker, extra: Sequence[Section] = ()) -> Document:
    """`extra` sections follow the measures, and what they cite joins the list of sources."""
    soils = inputs.soils(decision, speak)
    if decision.chosen is None:
        column = Figure(speak.say("report.figure.column"), soil_column(decision.case.ground, speak))
        soils = replace(soils, blocks=[*soils.blocks, column])
    sections = [
        closing.conclusion(decision, speak),
        *sketch_sections(decision.sketch, speak),
        inputs.input_data(decision, speak),
        soils,
        inputs.conditions(decision, speak),
        variants.considered(decision, speak),
        calculation(decision, speak),
        variants.comparison(decision, speak),
        closing.measures(decision, speak),
        *extra,
        closing.open_points(decision, speak),
    ]
    graph = Figure(speak.say("report.figure.decision"), decision_graph(decision, speak))
    sections += [closing.sources(citations(sections), speak), Section(speak.say("report.annex"), [graph], annex=True)]
    return _document(decision, speak, sections)


def brief_report(decision: Decision, speak: Speaker) -> Document:
    return _document(decision, speak, brief(decision, speak))


def _document(decision: Decision, speak: Speaker, content: Sequence[Block | Section]) -> Document:
    name = speak(decision.case.project.name or "")
    title = speak.say("report.title_strengthening" if decision.project.purpose == "strengthening" else "report.title")
    return Document(speak.lang, title, name, list(_numbered(content, speak, Counter())))


def _numbered(
    content: Sequence[Block | Section], speak: Speaker, counts: Counter[str], within: str = ""
) -> Iterator[Block | Heading]:
    for block in content:
        if isinstance(block, Table | Figure):
            kind = "table" if isinstance(block, Table) else "figure"
            counts[kind] += 1
            yield replace(block, caption=speak.say(f"report.{kind}", number=counts[kind], caption=block.caption))
        elif not isinstance(block, Section):
            yield block
        elif block.blocks:
            counts[within] += 1
            number = f"{within}{counts[within]}"
            yield Heading(block.title if block.annex else f"{number} {block.title}", within.count(".") + 1, block.annex)
            yield from _numbered(block.blocks, speak, counts, f"{number}.")
