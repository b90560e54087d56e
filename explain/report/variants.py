"""The comparison: a few real alternatives, why the rest fell, and the annex with every price."""

from collections import Counter
from collections.abc import Iterator, Sequence

from engine.outcome import Decision, Status, SupportDesign, VariantOutcome
from explain.attempts import attempt_opening, without_opening
from explain.drawings.album import caption
from explain.drawings.sketches import sketches
from explain.drawings.svg import view_svg
from explain.language import Speaker, capitalised
from explain.pictures.costs import cost_unit
from explain.report import prose
from explain.report.maths import figure
from explain.report.model import Block, Bullets, Column, Figure, Line, Paragraph, Strong, Table
from explain.rivals import MOST_RIVALS, excess_over, plainest, reservations, rivals
from explain.variant_lists import by_reason

_MOST_CAUSES = 5  # in the body; the annex has the rest
_MOST_ADVICE = 2


def with_status(decision: Decision, status: Status) -> list[VariantOutcome]:
    return [outcome for outcome in decision.variants if outcome.status == status]


def heaviest(outcome: VariantOutcome) -> SupportDesign:
    return max(outcome.designs, key=lambda design: design.trial.mark.n_kn * (6 if design.trial.mark.is_wall else 1))


def _size(outcome: VariantOutcome, speak: Speaker) -> str:
    design = heaviest(outcome)
    return speak(design.trial.label) + (f" ({prose.support_name(design, speak)})" if len(outcome.designs) > 1 else "")


def _family(outcome: VariantOutcome) -> tuple[object, ...]:
    foundation = outcome.variant.foundation
    return foundation.family, foundation.traits.get("slab"), outcome.variant.treatment is None


def alternatives(decision: Decision, adopted: VariantOutcome) -> list[VariantOutcome]:
    """Its feasible rivals; where those are few, the plainest variant and some that were sized and failed."""
    found, plain = rivals(decision, adopted), plainest(decision)
    if (
        plain
        and plain.is_feasible
        and len(found) < MOST_RIVALS
        and all(plain is not each for each in (adopted, *found))
    ):
        found.append(plain)
    failed = [
        each
        for each in with_status(decision, "rejected")
        if each.reasons[0].rule.id.startswith("check.") and each.designs
    ]
    for outcome in [plain, *failed] if plain and plain.designs and not plain.is_feasible else failed:
        if len(found) < MOST_RIVALS and _family(outcome) not in {_family(each) for each in (adopted, *found)}:
            found.append(outcome)
    return found


def comparison(decision: Decision, adopted: VariantOutcome | None, speak: Speaker) -> Iterator[Block]:
    if adopted:
        shown = [adopted, *alternatives(decision, adopted)]
        yield Paragraph(" ".join([speak.say(f"report.rank_by.{decision.rank_by}"), rates_note(decision, speak)]))
        labels = [speak.say("report.variant_number", number=number) for number in range(1, len(shown) + 1)]
        view = sketches([heaviest(outcome).trial for outcome in shown], labels, speak)
        yield Figure(caption(view, speak), view_svg(view))
        head = [
            Column("№", 0.4, numeric=True),
            *prose.columns(speak, variant_and_size=3.8),
            _cost_column(decision, speak),
        ]
        rows: list[list[Line]] = [
            [
                str(number),
                [Strong(speak(outcome.variant.name)), f": {_size(outcome, speak)}"],
                figure(outcome.cost, speak) if outcome.is_feasible and outcome.cost is not None else "—",
                _why(decision, outcome, adopted, speak),
            ]
            for number, outcome in enumerate(shown, 1)
        ]
        yield Table(speak.say("report.table.compared"), [*head, *prose.columns(speak, verdict=4.2)], rows)
    if groups := _causes(decision, adopted)[: _MOST_CAUSES if adopted else None]:
        yield Paragraph(speak.say("report.rejected"), lead=True)
        yield Bullets([cause(members, speak) for members in groups])
    if adopted and len(_causes(decision, adopted)) > _MOST_CAUSES:
        yield Paragraph(speak.say("report.more_causes"))
    if undecided := with_status(decision, "undecided"):
        yield Paragraph(speak.say("report.undecided", names=_few(undecided, speak)))


def _few(outcomes: Sequence[VariantOutcome], speak: Speaker) -> str:
    return prose.lowered(prose.variant_names(outcomes, speak))


def _causes(decision: Decision, adopted: VariantOutcome | None) -> list[list[VariantOutcome]]:
    shown = alternatives(decision, adopted) if adopted else []
    return by_reason([each for each in with_status(decision, "rejected") if not any(each is one for one in shown)])


def cause(members: Sequence[VariantOutcome], speak: Speaker) -> Line:
    """Told in the figures of one variant, unless they are the same for all."""
    first = members[0]
    alike = [each for each in members if speak(each.reasons[0].text) == speak(first.reasons[0].text)]
    others = [each for each in members if not any(each is one for one in alike)]
    also = " " + speak.say("report.same_cause", names=_few(others, speak)) if others else ""
    return [Strong(f"{prose.variant_names(alike, speak)}. "), *prose.cited(first.reasons[0], speak), also]


def _why(decision: Decision, outcome: VariantOutcome, adopted: VariantOutcome, speak: Speaker) -> Line:
    if outcome is adopted:
        return [Strong(speak.say("report.adopted"))]
    if not outcome.is_feasible:
        main = outcome.reasons[0]
        text = without_opening(prose.stated(main.text, speak), attempt_opening(main.text, speak))
        return [text, " ", prose.refer(main.rule.source, speak)]
    excess, measure = excess_over(decision, outcome, adopted), speak.say(f"report.by.{decision.rank_by}")
    value = round(abs(excess), 1 if abs(excess) < 1 else None)
    lines: list[Line] = [
        capitalised(speak.say("report.higher" if excess >= 0 else "report.lower", measure=measure, value=value))
    ]
    if excess > 0:
        price = decision.rates.measuring(decision.rank_by).price
        item = max(
            outcome.quantities, key=lambda key: price({key: outcome.quantities[key] - adopted.quantities.get(key, 0.0)})
        )
        lines.append(speak.say("report.mostly", item=prose.lowered(speak(decision.base.pack.items[item].name))))
    if (outcome.rank or 0) < (adopted.rank or 0):
        lines.append(speak.say("report.set_aside"))
    elif excess < 0 or outcome.last_resort > adopted.last_resort:
        lines += prose.all_cited(reservations(outcome)[:_MOST_ADVICE] or outcome.reasons[:1], speak)
    return prose.joined(lines)


def rates_note(decision: Decision, speak: Speaker) -> str:
    rates = decision.rates
    return speak.say("report.rates." + ("scaled" if rates.scaled else "indicative" if rates.indicative else "own"))


def _cost_column(decision: Decision, speak: Speaker) -> Column:
    head = "report.column.indicative_cost" if decision.rates.indicative else "report.column.cost"
    return Column(speak.say(head, unit=cost_unit(decision.rates, speak)), 1.8, numeric=True)


def signed_excess(decision: Decision, outcome: VariantOutcome, adopted: VariantOutcome, speak: Speaker) -> str:
    return speak.number(excess_over(decision, outcome, adopted), "+.0f").replace("-", "−") + "\N{NO-BREAK SPACE}%"


def all_variants(decision: Decision, adopted: VariantOutcome, speak: Speaker) -> Iterator[Block]:
    """For the annex."""
    counts = Counter("feasible" if outcome.is_feasible else outcome.status for outcome in decision.variants)
    del counts["not_applicable"]
    parts = "; ".join(speak.say(f"report.tally.{status}", count=count) for status, count in counts.items())
    yield Paragraph(f"{speak.say('report.tally', count=counts.total(), parts=parts)} {speak.say('report.energy')}")
    head = [
        Column("№", 0.5, numeric=True),
        *prose.columns(speak, variant=3, size=3.4),
        _cost_column(decision, speak),
        *prose.number_columns(speak, energy=1.4, concrete=1.1, extra=1.3),
    ]
    feasible = [outcome for outcome in decision.variants if outcome.is_feasible]
    yield Table(
        speak.say("report.table.feasible"), head, [_ranked(decision, each, adopted, speak) for each in feasible]
    )
    if any(outcome.last_resort for outcome in feasible):
        yield Paragraph(speak.say("report.last_resort_note"), note=True)
    if adopted is decision.chosen and decision.close_calls:
        yield Paragraph(" ".join(map(speak, decision.close_calls)))
    if groups := _causes(decision, adopted)[_MOST_CAUSES:]:
        yield Paragraph(speak.say("report.other_causes"), lead=True)
        yield Bullets([cause(members, speak) for members in groups])


def _ranked(decision: Decision, outcome: VariantOutcome, adopted: VariantOutcome, speak: Speaker) -> list[Line]:
    name = speak(outcome.variant.name) + " †" * outcome.last_resort
    energy_gj = None if outcome.energy_mj is None else outcome.energy_mj / 1000
    return [
        str(outcome.rank),
        [Strong(name)] if outcome is adopted else name,
        _size(outcome, speak),
        *("—" if value is None else figure(value, speak) for value in (outcome.cost, energy_gj, outcome.concrete_m3)),
        "—" if outcome is adopted else signed_excess(decision, outcome, adopted, speak),
    ]


def bill(decision: Decision, adopted: VariantOutcome, speak: Speaker) -> Table:
    rows: list[list[Line]] = []
    for key, amount in adopted.quantities.items():
        item, cost = decision.base.pack.items[key], decision.rates.price({key: amount})
        name = capitalised(speak(item.name)) + " *" * (key in decision.rates.scaled)
        quantity = (
            speak.quantity(amount, item.unit) if item.unit else f"{speak(amount)} {cost_unit(decision.rates, speak)}"
        )
        rows.append([name, quantity, figure(cost / amount, speak), figure(cost, speak)])
    rows.append([[Strong(speak.say("report.total"))], "", "", [Strong(figure(adopted.cost or 0.0, speak))]])
    head = [
        *prose.columns(speak, work=4),
        *prose.number_columns(speak, amount=1.3, rate=1.3),
        _cost_column(decision, speak),
    ]
    return Table(speak.say("report.table.quantities"), head, rows)
