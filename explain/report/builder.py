"""Put the sections in order, and number headings, tables and figures."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.outcome import Decision, VariantOutcome
from explain.adoption import Adoption, adoption
from explain.drawings.album import caption, views
from explain.drawings.svg import view_svg
from explain.drawings.view import View
from explain.language import Speaker
from explain.pictures.figures import decision_graph
from explain.pictures.soil import soil_column
from explain.report import closing, inputs, prose, variants
from explain.report.brief import brief
from explain.report.calculation import calculation
from explain.report.conclusion import conclusion
from explain.report.model import Block, Column, Document, Figure, Heading, Paragraph, Section, Table, citations
from explain.report.mood import Stating
from explain.sketch import sketch_sections
from kb.schema.document import Document as Stamp


def full_report(
    decision: Decision, speak: Speaker, extra: Sequence[Section] = (), adopted: Adoption | None = None
) -> Document:
    """Of the `adopted` variant, or else the project's own. `extra` sections follow the measures."""
    adopted = adopted or adoption(decision)
    outcome = adopted.outcome if adopted else None
    drawn = {view.name: view for view in views(decision, outcome, speak)} if outcome else {}
    geology = drawn.pop("geology", None)
    measures = closing.measures(decision, outcome, speak) if outcome else ()
    *outlook, takedown = (_restated(section, speak) for section in sketch_sections(decision.sketch, speak))
    body = [
        Section(speak.say("report.conclusion"), conclusion(decision, adopted, speak)),
        *([] if outcome else outlook),
        Section(speak.say("report.setting"), list(_setting(decision, outcome, geology, speak))),
        Section(speak.say("report.comparison"), list(variants.comparison(decision, outcome, speak))),
        Section(speak.say("report.foundation"), list(closing.foundation(decision, outcome, speak)) if outcome else []),
        Section(
            speak.say("report.measures" if outcome else "report.lacking"),
            [*measures, *closing.lacking(decision, True, speak)],
        ),
        *(outlook if outcome else []),
        *extra,
    ]
    worked = Section(speak.say("report.calculation"), calculation(decision, outcome, speak), annex=True)
    assumed = [
        *closing.assumptions(decision, outcome, citations([worked]), speak),
        *closing.lacking(decision, False, speak),
    ]
    given = [
        Section(speak.say("report.input"), inputs.input_data(decision, speak)),
        takedown,
        Section(speak.say("report.assumptions"), assumed),
    ]
    priced = (
        [*variants.all_variants(decision, outcome, speak), variants.bill(decision, outcome, speak)] if outcome else []
    )
    is_overruled = outcome is not decision.chosen
    graph = Figure(
        speak.say("report.figure.decision" + "_before_adoption" * is_overruled),
        decision_graph(decision, Stating(speak.lang, speak.base)),
    )
    annexes = [
        Section(speak.say("report.input_and_assumptions"), given, annex=True),
        worked,
        Section(
            speak.say("report.drawings"),
            [block for view in drawn.values() for block in _drawing(view, speak)],
            annex=True,
        ),
        Section(speak.say("report.all_variants"), priced, annex=True),
        Section(speak.say("report.graph"), [graph], annex=True, landscape=True),
    ]
    listed = Section(speak.say("report.sources"), list(closing.sources(citations([*body, *annexes]), speak)))
    stamp = decision.project.document or Stamp()
    document = _document(decision, speak, [*body, listed, *annexes])
    return replace(
        document,
        front=[_title_block(stamp, speak)],
        contents=speak.say("report.contents"),
        code=speak(stamp.code or ""),
    )


def brief_report(decision: Decision, speak: Speaker, adopted: Adoption | None = None) -> Document:
    return _document(decision, speak, brief(decision, adopted or adoption(decision), speak))


def _restated(section: Section, speak: Speaker) -> Section:
    blocks = [
        _restated(each, speak) if isinstance(each, Section) else prose.restated(each, speak) for each in section.blocks
    ]
    return replace(section, blocks=blocks)


def _drawing(view: View, speak: Speaker) -> list[Block]:
    return [Figure(caption(view, speak), view_svg(view)), Paragraph(" ".join(view.notes), note=True)]


def _setting(
    decision: Decision, outcome: VariantOutcome | None, geology: View | None, speak: Speaker
) -> Iterator[Block]:
    yield Paragraph(
        f"{inputs.setting(decision, speak)} {inputs.ground_in_brief(decision, speak)} {speak.say('report.see_input')}"
    )
    yield from inputs.loads_in_body(decision, speak)
    yield from inputs.soils(decision, speak)
    yield from inputs.hazards(decision, closing.told_with_measures(decision, outcome), speak)
    if geology:
        yield from _drawing(geology, speak)
    else:
        yield Figure(speak.say("report.figure.column"), soil_column(decision.case.ground, speak))


def _title_block(stamp: Stamp, speak: Speaker) -> Table:
    """What the project leaves out stays blank, to be filled in by hand."""

    def entry(key: str) -> list[str]:
        return [speak(speak.base.pack.fields[f"document.{key}"].label), speak(getattr(stamp, key) or "")]

    signature = [speak.say("report.signature"), ""]
    rows = [entry("client") + entry("code"), entry("organisation") + entry("date")]
    rows += [entry("author") + signature, entry("checker") + signature]
    return Table("", [Column("", share) for share in (2.3, 4, 1.1, 2.6)], rows)


def _document(decision: Decision, speak: Speaker, content: Sequence[Block | Section]) -> Document:
    name = speak(decision.case.project.name or "")
    title = speak.say("report.title_strengthening" if decision.project.purpose == "strengthening" else "report.title")
    return Document(speak.lang, title, name, list(_numbered(content, speak, Counter())))


def _numbered(
    content: Sequence[Block | Section], speak: Speaker, counts: Counter[str], within: str = "", annex: str = ""
) -> Iterator[Block | Heading]:
    for block in content:
        if isinstance(block, Table | Figure):
            kind = "table" if isinstance(block, Table) else "figure"
            counts[annex + kind] += 1
            number = f"{annex}{counts[annex + kind]}"
            yield replace(block, caption=speak.say(f"report.{kind}", number=number, caption=block.caption))
        elif not isinstance(block, Section):
            yield block
        elif block.blocks and block.annex:
            letter = speak.say("report.annex_letters")[counts["annex"]]
            counts["annex"] += 1
            yield Heading(speak.say("report.annex", letter=letter, title=block.title), 1, block.landscape, True)
            yield from _numbered(block.blocks, speak, counts, f"{letter}.", f"{letter}.")
        elif block.blocks:
            counts[within] += 1
            number = f"{within}{counts[within]}"
            yield Heading(f"{number} {block.title}", within.count(".") + 1)
            yield from _numbered(block.blocks, speak, counts, f"{number}.", annex)
