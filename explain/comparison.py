"""Two variants side by side, and two consultations one after the other."""

import textwrap
from collections.abc import Callable, Iterator
from itertools import zip_longest

from engine.outcome import Decision, VariantOutcome
from explain.labels import hazard_title
from explain.language import Speaker

Row = tuple[str, str, str]
_NOTHING = "—"
_MOST_CHANGES = 10


def comparison_rows(decision: Decision, first: VariantOutcome, second: VariantOutcome, speak: Speaker) -> list[Row]:
    pack = decision.base.pack

    def row(label: str, cell: Callable[[VariantOutcome], str | None]) -> Row:
        return label, cell(first) or _NOTHING, cell(second) or _NOTHING

    def amount(key: str, unit: str) -> Callable[[VariantOutcome], str | None]:
        return lambda outcome: None if getattr(outcome, key) is None else speak(getattr(outcome, key)) + unit

    def check_cell(name: str, key: str) -> Callable[[VariantOutcome], str]:
        return lambda outcome: "; ".join(
            f"{speak(check.value)} {'≤' if check.passed else '>'} {speak.quantity(check.limit, pack.checks[key].unit)}"
            for design in outcome.designs if name in design.trial.load.names
            for check in design.checks if check.id == key
        )  # fmt: skip

    def size_cell(name: str) -> Callable[[VariantOutcome], str]:
        return lambda outcome: "".join(speak(d.trial.label) for d in outcome.designs if name in d.trial.load.names)

    rows = [
        row("", lambda outcome: speak(outcome.variant.name)),
        row(speak.say("compare.verdict"), lambda outcome: speak.say(f"status.{outcome.status}")),
        row(speak.say("compare.reason"), lambda outcome: speak(outcome.reasons[0].text)),
    ]
    for name in (load.names[0] for load in decision.case.loads):
        rows.append(row(speak(name), size_cell(name)))
        rows += [row(f"· {speak(check.name)}", check_cell(name, key)) for key, check in pack.checks.items()]
    currency = f" {speak(decision.rates.currency)}" if decision.rates.currency else ""
    rows += [
        row(
            speak.say("screen.measures"),
            lambda outcome: "; ".join(speak(pack.measures[key].name) for key in outcome.measures),
        ),
        row(
            speak.say("compare.indicative_cost" if decision.rates.indicative else "compare.cost"),
            amount("cost", currency),
        ),
        row(speak.say("compare.concrete"), amount("concrete_m3", speak.unit("m3"))),
        row(speak.say("compare.energy"), amount("energy_mj", speak.unit("MJ"))),
    ]
    return [cells for cells in rows if cells[1:] != (_NOTHING, _NOTHING)]


def side_by_side(rows: list[Row], width: int) -> str:
    label_width = min(32, width // 4)
    widths = (label_width, *[(width - label_width - 4) // 2] * 2)
    lines = []
    for number, cells in enumerate(rows):
        wrapped = zip_longest(
            *(textwrap.wrap(cell, limit) for cell, limit in zip(cells, widths, strict=True)), fillvalue=""
        )
        lines += ["  ".join(map(str.ljust, parts, widths)).rstrip() for parts in wrapped]
        lines += ["  ".join("─" * limit for limit in widths)] if number == 0 else []
    return "\n".join(lines)


def changes(before: Decision, after: Decision, speak: Speaker) -> list[str]:
    return list(_changes(before, after, speak)) or [speak.say("change.nothing")]


def _changes(before: Decision, after: Decision, speak: Speaker) -> Iterator[str]:
    old, new = ([hazard_title(hazard, speak) for hazard in decision.hazards] for decision in (before, after))
    yield from (speak.say("change.hazard_gone", name=title) for title in old if title not in new)
    yield from (speak.say("change.hazard_new", name=title) for title in new if title not in old)
    was, now = (speak(d.chosen.variant.name) if d.chosen else speak.say("change.none") for d in (before, after))
    if was != now:
        yield speak.say("change.step", what=speak.say("graph.choice"), before=was, after=now)
    elif before.chosen and after.chosen:
        for earlier, later in zip(before.chosen.designs, after.chosen.designs, strict=False):
            if earlier.trial.label != later.trial.label:
                yield speak.say(
                    "change.step", what=later.trial.load.names, before=earlier.trial.label, after=later.trial.label
                )
    turned = [
        speak.say(
            "change.step",
            what=outcome.variant.name,
            before=speak.say(f"status.{old_outcome.status}"),
            after=speak.say(f"status.{outcome.status}"),
        )
        for outcome in after.variants
        if (old_outcome := before.outcome(outcome.variant.id)).status != outcome.status
        and not (old_outcome.is_feasible and outcome.is_feasible)
    ]
    yield from turned[:_MOST_CHANGES]
    if len(turned) > _MOST_CHANGES:
        yield speak.say("input.more", count=len(turned) - _MOST_CHANGES)
