"""The variants that were considered, and the comparison of those that pass."""

from collections import Counter
from collections.abc import Iterator, Sequence

from engine.outcome import Decision, Reason, Status, VariantOutcome
from explain.attempts import attempt_opening, without_opening
from explain.language import Speaker, capitalised
from explain.pictures.costs import cost_chart, cost_unit
from explain.report import prose
from explain.report.calculation import Workings
from explain.report.maths import figure
from explain.report.model import Block, Bullets, Column, Figure, Line, Paragraph, Section, Strong, Table
from explain.variant_lists import excess

_MOST_INAPPLICABLE = 3
Group = tuple[list[VariantOutcome], list[Line]]


def with_status(decision: Decision, status: Status) -> list[VariantOutcome]:
    return [outcome for outcome in decision.variants if outcome.status == status]


def tally(decision: Decision, speak: Speaker) -> str:
    counts = Counter("feasible" if outcome.is_feasible else outcome.status for outcome in decision.variants)
    parts = "; ".join(speak.say(f"report.tally.{status}", count=count) for status, count in counts.items())
    return speak.say("report.tally", count=len(decision.variants), parts=parts)


def _deciding(outcome: VariantOutcome) -> list[Reason]:
    """Advice on building a variant does not say why it is undecided."""
    return [reason for reason in outcome.reasons if outcome.is_feasible or reason.kind != "advice"]


def by_reason(outcomes: Sequence[VariantOutcome], speak: Speaker) -> list[Group]:
    """Every reason once, with the variants that it holds for."""
    holders: dict[Line, dict[int, Reason]] = {}
    for index, outcome in enumerate(outcomes):
        for reason in _deciding(outcome):
            holders.setdefault(prose.cited(reason, speak), {})[index] = reason
    groups: dict[tuple[int, ...], list[Reason]] = {}
    for members in holders.values():
        groups.setdefault(tuple(members), []).append(next(iter(members.values())))
    return [([outcomes[index] for index in members], list(_told(found, speak))) for members, found in groups.items()]


def _told(reasons: Sequence[Reason], speak: Speaker) -> Iterator[Line]:
    named = ""
    for reason in reasons:
        opening = attempt_opening(reason.text, speak)
        shortened = without_opening(speak(reason.text), opening) if opening and opening == named else None
        yield prose.cited(reason, speak, shortened)
        named = opening


def considered(decision: Decision, speak: Speaker) -> Section:
    blocks: list[Block] = [Paragraph(tally(decision, speak))]
    statuses: tuple[Status, ...] = ("rejected", "undecided")
    for status in statuses:
        groups = by_reason(with_status(decision, status), speak)
        if rows := [(prose.variant_names(members, speak), prose.joined(lines)) for members, lines in groups]:
            blocks.append(
                Table(speak.say(f"report.table.{status}"), prose.columns(speak, variants=1, reason=2.4), rows)
            )
    if names := _inapplicable(decision, speak):
        blocks.append(Paragraph(speak.say("report.not_applicable", names=names), note=True))
    return Section(speak.say("report.variants"), blocks)


def _inapplicable(decision: Decision, speak: Speaker) -> str:
    """A foundation that has no use on any base is named; otherwise the treatment that has no use under it."""
    used = [outcome.variant for outcome in decision.variants if outcome.status != "not_applicable"]
    foundations, treatments = {v.foundation_id for v in used}, {v.treatment_id for v in used}
    names = []
    unused = [outcome.variant for outcome in with_status(decision, "not_applicable")]
    for variant in sorted(unused, key=lambda variant: variant.foundation_id in foundations):
        if variant.foundation_id not in foundations:
            names.append(variant.foundation.name)
        else:
            names.append(
                variant.treatment.name if variant.treatment and variant.treatment_id not in treatments else variant.name
            )
    return prose.some(list(dict.fromkeys(prose.lowered(speak(name)) for name in names)), _MOST_INAPPLICABLE, speak)


def rates_note(decision: Decision, speak: Speaker) -> str:
    rates = decision.rates
    return speak.say("report.rates." + ("scaled" if rates.scaled else "indicative" if rates.indicative else "own"))


def _cost_column(decision: Decision, speak: Speaker) -> Column:
    head = "report.column.indicative_cost" if decision.rates.indicative else "report.column.cost"
    return Column(speak.say(head, unit=cost_unit(decision.rates, speak)), 1.5, numeric=True)


def comparison(decision: Decision, speak: Speaker) -> Section:
    chosen, feasible = decision.chosen, [outcome for outcome in decision.variants if outcome.is_feasible]
    if chosen is None:
        return Section(speak.say("report.comparison"), [])
    head = [
        Column("№", 0.5, numeric=True),
        *prose.columns(speak, variant=3, size=3.4),
        _cost_column(decision, speak),
        *prose.number_columns(speak, energy=1.3, concrete=1.1, extra=1.3),
    ]
    rows = [_compared(decision, outcome, speak) for outcome in feasible]
    basis = [speak.say(f"report.rank_by.{decision.rank_by}"), rates_note(decision, speak), speak.say("report.energy")]
    blocks: list[Block] = [Paragraph(" ".join(basis)), Table(speak.say("report.table.feasible"), head, rows)]
    if any(outcome.last_resort for outcome in feasible):
        blocks.append(Paragraph(speak.say("report.last_resort_note"), note=True))
    if len(feasible) > 1:
        blocks.append(Figure(speak.say("report.figure.costs"), cost_chart(decision, speak)))
    pricing = Workings(speak).blocks([working for working in chosen.workings if not working.rows])
    blocks += _passed_over(decision, feasible, speak)
    blocks += [Paragraph(speak(call)) for call in decision.close_calls]
    return Section(speak.say("report.comparison"), [*blocks, _quantities(decision, chosen, speak), *pricing])


def signed_excess(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> str:
    return speak.number(excess(decision, outcome), "+.0f").replace("-", "−") + "\N{NO-BREAK SPACE}%"


def _compared(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> list[Line]:
    name, is_chosen = speak(outcome.variant.name) + " †" * outcome.last_resort, outcome.status == "chosen"
    heaviest = max(outcome.designs, key=lambda design: design.trial.load.n_kn)
    owner = f"{prose.support_name(heaviest, speak)}: " if len(outcome.designs) > 1 else ""
    energy_gj = None if outcome.energy_mj is None else outcome.energy_mj / 1000
    return [
        str(outcome.rank),
        [Strong(name)] if is_chosen else name,
        owner + speak(heaviest.trial.label),
        *("—" if value is None else figure(value, speak) for value in (outcome.cost, energy_gj, outcome.concrete_m3)),
        "—" if is_chosen else signed_excess(decision, outcome, speak),
    ]


def _passed_over(decision: Decision, feasible: Sequence[VariantOutcome], speak: Speaker) -> Iterator[Block]:
    """A reader will ask why a cheaper variant was not taken."""
    if cheaper := [outcome for outcome in feasible if excess(decision, outcome) < 0]:
        yield Paragraph(speak.say("report.cheaper"), lead=True)
        groups = by_reason(cheaper, speak)
        yield Bullets([[Strong(f"{prose.variant_names(who, speak)}. "), *prose.joined(why)] for who, why in groups])


def _quantities(decision: Decision, chosen: VariantOutcome, speak: Speaker) -> Table:
    rows: list[list[Line]] = []
    for key, amount in chosen.quantities.items():
        item = decision.base.pack.items[key]
        name = capitalised(speak(item.name)) + " *" * (key in decision.rates.scaled)
        rows.append([name, speak.quantity(amount, item.unit), figure(decision.rates.price({key: amount}), speak)])
    rows.append([[Strong(speak.say("report.total"))], "", [Strong(figure(chosen.cost or 0.0, speak))]])
    head = [*prose.columns(speak, work=4), *prose.number_columns(speak, amount=1.3), _cost_column(decision, speak)]
    return Table(speak.say("report.table.quantities"), head, rows)
