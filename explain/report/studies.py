"""The sections on robustness and on a sweep."""

from engine.studies import Sampled, Swept
from explain import robustness, sweep
from explain.inputs import input_name
from explain.language import Speaker, capitalised
from explain.pictures.shares import share_chart
from explain.pictures.winners import winner_map
from explain.report import prose
from explain.report.model import Block, Bullets, Column, Figure, Line, Paragraph, Section, Strong, Table
from kb.text import Source


def robustness_section(found: Sampled, speak: Speaker) -> Section:
    blocks: list[Block] = [Paragraph(" ".join(robustness.summary(found, speak)))]
    if robustness.leaders(found):
        blocks += [
            _shares(found, speak),
            Paragraph(robustness.table_note(found, speak), note=True),
            Figure(speak.say("robustness.figure"), share_chart(found, speak)),
        ]
    for name, lines in robustness.explanations(found, speak):
        blocks += [Paragraph([Strong(speak.say("robustness.drivers_of", name=prose.lowered(name)))], lead=True)]
        blocks.append(Bullets(lines))
    if hazards := robustness.changing_hazards(found, speak):
        blocks += [Paragraph([Strong(speak.say("robustness.hazards"))], lead=True), Bullets(hazards)]
    for given, title in ((True, "robustness.given"), (False, "robustness.usual")):
        if ranges := list(robustness.ranges_by_owner(found, given, speak)):
            source: Line = [] if given else [" ", prose.refer(Source(basis="practice"), speak)]
            blocks += [Paragraph([Strong(speak.say(title)), *source], lead=True), Bullets(ranges)]
    return Section(speak.say("robustness.title"), [*blocks, Paragraph(speak.say("robustness.caution"), note=True)])


def _shares(found: Sampled, speak: Speaker) -> Table:
    widths = {"variant": 3.4, "chosen": 1.3, "feasible": 1.4, "undecided": 1.3, "excess": 1.3}
    columns = [Column(speak.say(f"robustness.column.{key}"), share, key != "variant") for key, share in widths.items()]
    rows: list[list[Line]] = [
        [
            [Strong(speak(each.variant.name))] if each.stated == "chosen" else speak(each.variant.name),
            robustness.share_text(each.chosen),
            robustness.share_text(each.feasible),
            str(robustness.per_cent(each.undecided)),
            robustness.excess_text(each),
        ]
        for each in robustness.leaders(found)
    ]
    return Table(speak.say("robustness.table"), columns, rows)


def sweep_section(found: Swept, speak: Speaker) -> Section:
    names = tuple(input_name(axis.input, speak) for axis in found.axes)
    blocks: list[Block] = [
        Paragraph(speak.say("sweep.opening", count=len(found.cells), names=names), lead=True),
        Figure(speak.say("sweep.figure"), winner_map(found, speak)),
    ]
    if len(found.axes) == 1:
        stretches = sweep.stretches(found, speak)
        blocks.append(Bullets([f"{span}: {prose.lowered(entry.name)}." for span, entry in stretches]))
    blocks.append(Paragraph(capitalised(" ".join(sweep.notes(found, speak))), note=True))
    return Section(speak.say("sweep.title"), blocks)
