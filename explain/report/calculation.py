"""The annex of calculations: the site's parameters, then each mark with its checks."""

from collections.abc import Sequence

from calculators.model.records import Check, Working
from engine.outcome import Decision, SupportDesign, VariantOutcome
from explain.drawings.scene import mark_name
from explain.language import Speaker
from explain.pictures.stresses import stress_diagram
from explain.report import prose
from explain.report.known import known
from explain.report.model import Block, Figure, Paragraph, Section
from explain.report.workings import Workings

MOST_WORKED_SUPPORTS = 6
_MOST_TERMS = 12
_UNUSED = {"table_r0"}  # no check rests on it
_OF_THE_BLOCK = ("block_margin", "block_pressure", "net_block_pressure")


def governing_check(design: SupportDesign, speak: Speaker) -> Check:
    """A check that sizes are made just to meet says nothing of the reserve."""
    return max(design.checks, key=lambda check: (not speak.base.pack.checks[check.id].fitted, check.ratio))


def _own(workings: Sequence[Working], speak: Speaker) -> list[Working]:
    """Without what a paper suggests, which no check rests on. A notional footing comes before its settlement."""
    kept = [each for each in workings if speak.base.pack.formulas[each.formula].source.basis != "paper"]
    block = [each for each in kept if each.formula in _OF_THE_BLOCK]
    rest = [each for each in kept if each.formula not in _OF_THE_BLOCK]
    at = next((index for index, each in enumerate(rest) if each.formula.endswith("settlement")), len(rest))
    return rest[:at] + block + rest[at:]


def calculation(
    decision: Decision, outcome: VariantOutcome | None, speak: Speaker, workings: Workings | None = None
) -> list[Block | Section]:
    workings = workings or Workings(speak, speak.say("report.annex_letters")[1])
    designs = outcome.designs if outcome else []
    redone = {each.formula for design in designs for each in design.workings if not each.rows}
    site = [each for each in _own(decision.site_workings, speak) if each.formula not in redone | _UNUSED]
    site = [each for index, each in enumerate(site) if each not in site[:index]]
    several = len(decision.project.site.boreholes) > 1
    at_borehole = speak.say("report.at_borehole", name=decision.governing_borehole) if several else ""
    order = list(dict.fromkeys(each.formula for each in site))
    workings.open(known(decision.case, None), {round(each.bottom_m, 2) for each in decision.case.ground.strata})
    parts = [
        Section(
            speak.say("report.site_calculation") + at_borehole,
            workings.blocks(sorted(site, key=lambda each: order.index(each.formula))),
        )
    ]
    if outcome is None:
        return list(parts) if site else []
    shown = sorted(designs, key=lambda design: -governing_check(design, speak).ratio)[:MOST_WORKED_SUPPORTS]
    parts += [_mark(outcome, design, workings, speak) for design in designs if any(design is one for one in shown)]
    workings.open({}, ())
    parts.append(
        Section(speak.say("report.pricing"), workings.blocks(each for each in outcome.workings if not each.rows))
    )
    some = " " + speak.say("report.some_supports", count=len(shown)) if len(shown) < len(designs) else ""
    return [Paragraph(speak.say("report.how_worked") + some), *parts]


def _mark(outcome: VariantOutcome, design: SupportDesign, workings: Workings, speak: Speaker) -> Section:
    trial, mark = design.trial, mark_name(outcome, design.trial, speak)
    workings.open(known(trial.case, trial), {round(each.bottom_m, 2) for each in trial.ground.strata})
    per_metre = " " + speak.say("report.worked_per_metre") if trial.mark.is_wall else ""
    blocks: list[Block] = [Paragraph(speak.say("report.size", size=trial.label) + per_metre)]
    supports = trial.case.marks.supports
    if trial.mark.kind == "building" and len(supports) <= _MOST_TERMS:
        terms = " + ".join(f"{speak(each.n_kn)}·{speak(each.amount)}" for each in supports)
        total_kn = sum(each.n_kn * each.amount for each in supports)
        blocks.append(Paragraph(speak.say("report.whole_load", terms=terms, total=total_kn)))
    blocks += workings.blocks(_own(design.workings, speak))
    if diagram := stress_diagram(trial, speak):
        blocks.append(Figure(speak.say("report.figure.stresses", name=mark), diagram))
    blocks += workings.checks(design.checks, speak.say("report.table.checks", name=mark))
    return Section(speak.say("drawing.section", mark=mark, name=prose.support_name(design, speak)), blocks)
