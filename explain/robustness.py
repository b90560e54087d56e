"""A robustness study as data, as sentences and as a terminal screen."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from calculators.model.scatter import Range
from engine.studies import Driver, Input, Sampled, Share, Standing
from explain.inputs import hazard_name, input_data, input_name
from explain.language import Speaker, capitalised
from explain.report.prose import lowered
from explain.result import FORMAT, rounded
from kb.base import NORM
from kb.text import Source

_LEAST_ROWS, _MOST_ROWS = 6, 12
_MOST_EXPLAINED = 3


def robustness_data(found: Sampled, speak: Speaker) -> dict[str, Any]:
    decision = found.decision
    data: dict[str, Any] = rounded(
        {
            "format": FORMAT,
            "norm": NORM,
            "name": decision.project.name,
            "lang": speak.lang,
            "samples": len(found.draws),
            "seed": found.seed,
            "rank_by": decision.rank_by,
            "chosen": decision.chosen.variant.id if decision.chosen else None,
            "summary": " ".join(summary(found, speak)),
            "none_chosen": _share_data(found.none_chosen),
            "variants": [_standing_data(found, standing, speak) for standing in found.standings],
            "hazards": [
                {"id": hazard[0], "class": hazard[1], "name": hazard_name(hazard, speak), "found": _share_data(share)}
                for hazard, share in found.hazards.items()
            ],
            "inputs": [
                input_data(each, speak)
                | {
                    "low": span.low,
                    "high": span.high,
                    "mode": span.mode,
                    "basis": "given" if span.given else "practice",
                }
                | {"text": range_text(each, span, speak)}
                for each, span in found.inputs
            ],
            "caution": speak.say("robustness.caution"),
        }
    )
    return data


def _share_data(share: Share) -> dict[str, Any]:
    return {"count": share.count, "share": share.value, "interval": list(share.interval)}


def _standing_data(found: Sampled, standing: Standing, speak: Speaker) -> dict[str, Any]:
    return {
        "id": standing.variant.id,
        "name": speak(standing.variant.name),
        "status": standing.stated,
        **{key: _share_data(getattr(standing, key)) for key in ("chosen", "feasible", "undecided", "rejected")},
        "median_excess_percent": standing.median_excess,
        "largest_excess_percent": standing.largest_excess,
        "drivers": [
            {
                "key": found.inputs[driver.input][0].key,
                "of": driver.event,
                "correlation": driver.correlation,
                "split": driver.split,
                "below": _share_data(driver.below),
                "above": _share_data(driver.above),
                "text": driver_text(found, driver, speak),
            }
            for driver in standing.drivers
        ],
        "loss": standing.loss and {"rule": standing.loss[0], "text": speak(standing.loss[1])},
    }


def per_cent(share: Share) -> int:
    """Only none is 0, and only all is 100."""
    return min(max(round(100 * share.value), share.count > 0), 100 - (share.count < share.total))


def share_text(share: Share) -> str:
    low, high = share.interval
    return f"{per_cent(share)} ({math.floor(100 * low)}–{math.ceil(100 * high)})"


def range_text(each: Input, span: Range, speak: Speaker) -> str:
    if span.mode == "factor":
        return f"±{speak(round(100 * (span.high - 1), 6))}\u00a0%"
    if span.mode == "shift":
        return f"±{speak.quantity(span.high, each.unit)}"
    return f"{speak(span.low)}{'…' if span.low < 0 else '–'}{speak.quantity(span.high, each.unit)}"


def summary(found: Sampled, speak: Speaker) -> Iterator[str]:
    total, first = len(found.draws), found.standings[0] if found.decision.chosen else None
    if first is None:
        yield speak.say("robustness.none_stated")
    else:
        yield speak.say("robustness.stated", name=lowered(speak(first.variant.name)))
        if first.feasible.count == total:
            yield speak.say("robustness.always_feasible", total=total)
        else:
            yield speak.say("robustness.sometimes_feasible", count=first.feasible.count, total=total)
        if first.chosen.count == total:
            yield speak.say("robustness.always_chosen")
        else:
            yield speak.say("robustness.sometimes_chosen", count=first.chosen.count)
        if first.largest_excess and first.largest_excess > 0:
            measure = speak.say(f"word.by_{found.decision.rank_by}")
            yield speak.say("robustness.excess", measure=measure, value=math.ceil(first.largest_excess))
    if safe := _safest(found):
        name = lowered(speak(safe.variant.name))
        yield speak.say("robustness.safest", name=name, count=safe.feasible.count, total=total)
    if found.none_chosen.count:
        yield speak.say("robustness.none_feasible", count=found.none_chosen.count, total=total)


def _safest(found: Sampled) -> Standing | None:
    """The best ranked of the variants that are feasible most often, if the chosen one is not among them."""
    ranks = {outcome.variant.id: index for index, outcome in enumerate(found.decision.variants)}
    best = min(found.standings, key=lambda each: (-each.feasible.count, ranks[each.variant.id]), default=None)
    return best if best and best.feasible.count and best.stated != "chosen" else None


def leaders(found: Sampled) -> list[Standing]:
    """Those ever chosen and the safest, then the best ranked of the rest."""
    wanted = [each for each in found.standings if each.chosen.count or each.stated == "chosen"][: _MOST_ROWS - 1]
    by_id = {each.variant.id: each for each in found.standings if each.feasible.count}
    rest = [_safest(found), *(by_id.get(outcome.variant.id) for outcome in found.decision.variants)]
    for index, each in enumerate(rest):
        if each and each not in wanted and (index == 0 or len(wanted) < _LEAST_ROWS):
            wanted.append(each)
    return wanted


def driver_text(found: Sampled, driver: Driver, speak: Speaker) -> str:
    each, span = found.inputs[driver.input]
    values = {"below": per_cent(driver.below), "above": per_cent(driver.above)}
    name, event = capitalised(input_name(each, speak)), speak.say(f"robustness.event.{driver.event}")
    if span.mode in ("factor", "shift"):
        return speak.say("robustness.driver_relative", name=name, event=event, **values)
    return speak.say(
        "robustness.driver", name=name, event=event, split=speak.quantity(driver.split, each.unit), **values
    )


def explanations(found: Sampled, speak: Speaker, everything: bool = False) -> Iterator[tuple[str, list[str]]]:
    """For each leading variant whose fate varies: its name, its drivers and why it is lost."""
    varying = [
        each
        for each in (found.standings if everything else leaders(found))
        if each.loss or any(0 < share.count < share.total for share in (each.chosen, each.feasible))
    ]
    for each in varying if everything else varying[:_MOST_EXPLAINED]:
        feasible = [driver for driver in each.drivers if driver.event == "feasible"]
        known = {driver.input for driver in feasible}
        shown = feasible + [driver for driver in each.drivers if driver.input not in known]
        lines = [driver_text(found, driver, speak) for driver in shown] or [speak.say("robustness.no_driver")]
        if each.loss:
            lines.append(speak.say("robustness.loss", text=each.loss[1]))
        yield speak(each.variant.name), lines


def changing_hazards(found: Sampled, speak: Speaker) -> list[str]:
    return [
        speak.say("robustness.hazard", name=hazard_name(hazard, speak), value=per_cent(share))
        for hazard, share in found.hazards.items()
        if share.count < share.total
    ]


def excess_text(standing: Standing) -> str:
    return "–" if standing.median_excess is None else f"{round(standing.median_excess):+}".replace("+0", "0")


def table_note(found: Sampled, speak: Speaker) -> str:
    measure = speak.say(f"word.by_{found.decision.rank_by}")
    note = speak.say("robustness.table_note", total=len(found.draws), seed=str(found.seed), measure=measure)
    return note + f" {speak.say('screen.indicative')}" * found.decision.rates.indicative


def ranges_by_owner(found: Sampled, given: bool, speak: Speaker) -> Iterator[str]:
    owners: dict[str, list[str]] = {}
    for each, span in found.inputs:
        if span.given == given:
            text = f"{lowered(speak(each.label))} {range_text(each, span, speak)}"
            owners.setdefault(f"{speak(each.owner)}: " if each.owner else "", []).append(text)
    return (capitalised(f"{owner}{'; '.join(texts)}.") for owner, texts in owners.items())


def robustness_text(found: Sampled, speak: Speaker, width: int, everything: bool) -> str:
    def wrapped(text: str, indent: str = "  ") -> str:
        return textwrap.fill(text, width, initial_indent=indent, subsequent_indent=" " * len(indent))

    title = speak.say("robustness.heading", name=found.decision.project.name or speak.say("screen.untitled"))
    lines = [title, "=" * min(len(title), width), "", wrapped(" ".join(summary(found, speak)), "")]
    shown = found.standings if everything else leaders(found)
    if shown:
        lines += ["", *_table(shown, speak, width)]
        if more := sum(each.feasible.count > 0 for each in found.standings if each not in shown):
            lines.append(wrapped(speak.say("screen.more", count=more)))
    lines.append(wrapped(table_note(found, speak)))
    if explained := list(explanations(found, speak, everything)):
        lines += ["", speak.say("robustness.drivers")]
        for name, texts in explained:
            lines += [wrapped(name), *(wrapped(text, "    • ") for text in texts)]
    sections = (
        (speak.say("robustness.hazards"), changing_hazards(found, speak)),
        (speak.say("robustness.given"), list(ranges_by_owner(found, True, speak))),
        (
            f"{speak.say('robustness.usual')} ({speak.source(Source(basis='practice'))})",
            list(ranges_by_owner(found, False, speak)),
        ),
    )
    for heading, entries in sections:
        if entries:
            lines += ["", heading, *(wrapped(entry, "  • ") for entry in entries)]
    return "\n".join([*lines, "", wrapped(speak.say("robustness.caution"), ""), ""])


def _table(standings: Sequence[Standing], speak: Speaker, width: int) -> Iterator[str]:
    rows = [[speak.say(f"robustness.column.{key}") for key in ("chosen", "feasible", "undecided", "excess", "variant")]]
    for each in standings:
        shares = [share_text(each.chosen), share_text(each.feasible), str(per_cent(each.undecided))]
        rows.append([*shares, excess_text(each), "★ " * (each.stated == "chosen") + speak(each.variant.name)])
    columns = [0, 1, 2, 3] if any(each.undecided.count for each in standings) else [0, 1, 3]
    for row in rows:
        start = "".join(f"  {row[index]:>{max(len(other[index]) for other in rows)}}" for index in columns) + "  "
        room = max(width, len(start) + 20)
        yield textwrap.fill(row[-1], room, initial_indent=start, subsequent_indent=" " * (len(start) + 2))
