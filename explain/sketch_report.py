"""The report on a project that has no layers."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from engine.sketch import Sketch
from explain.language import Speaker
from explain.report.model import Block, Bullets, Document, Heading, Paragraph, Section, Table
from explain.report.prose import remarks
from explain.sketch import advice_blocks, region_blocks, sketch_sections
from explain.unsurveyed import assumptions, questions


def sketch_report(sketch: Sketch, speak: Speaker, brief: bool) -> Document:
    if brief:
        loads = [Paragraph(speak(remark.text)) for remark in sketch.assumptions[:2]]
        page = [*advice_blocks(sketch, speak), *region_blocks(sketch, speak), *loads]
        return document("sketch.title", sketch, speak, page)
    sections = [
        *sketch_sections(sketch, speak),
        Section(speak.say("screen.next"), [Bullets(remarks(questions(sketch), speak))]),
        Section(speak.say("sketch.assumptions"), [Bullets(remarks(assumptions(sketch), speak))]),
    ]
    return document("sketch.title", sketch, speak, sections)


def document(title: str, sketch: Sketch, speak: Speaker, content: Sequence[Block | Section]) -> Document:
    sections, tables = count(1), count(1)

    def numbered(blocks: Sequence[Block | Section]) -> Iterator[Block | Heading]:
        for block in blocks:
            if isinstance(block, Table):
                yield replace(block, caption=speak.say("report.table", number=next(tables), caption=block.caption))
            elif not isinstance(block, Section):
                yield block
            elif block.blocks:
                yield Heading(f"{next(sections)} {block.title}", 1)
                yield from numbered(block.blocks)

    return Document(speak.lang, speak.say(title), speak(sketch.project.name or ""), list(numbered(content)))
