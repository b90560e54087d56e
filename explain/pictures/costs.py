"""The cost of the variants that pass, in the order of their rank."""

import textwrap

from engine.outcome import Decision
from engine.rates import RateBook
from explain.language import Speaker
from explain.pictures.svg import GREY, Canvas

_BARS, _LONGEST, _WIDTH = 300.0, 265.0, 636.0
_MOST_BARS = 12
_COLOURS = {"chosen": "#1e7a46", "feasible": "#9cc7ad", "last_resort": "#e3c27a"}


def cost_unit(rates: RateBook, speak: Speaker) -> str:
    return speak(rates.currency) if rates.currency else speak.say("figure.relative_unit")


def cost_chart(decision: Decision, speak: Speaker) -> str:
    """SVG. Some variant must be feasible."""
    feasible = [outcome for outcome in decision.variants if outcome.is_feasible]
    shown, canvas = feasible[:_MOST_BARS], Canvas(speak.say("report.figure.costs"))
    dearest = max(outcome.cost or 0.0 for outcome in shown) or 1.0
    head = "report.column.indicative_cost" if decision.rates.indicative else "report.column.cost"
    canvas.text(_BARS, 14, speak.say(head, unit=cost_unit(decision.rates, speak)), fill=GREY)
    y, kinds = 24.0, []
    for outcome in shown:
        lines = textwrap.wrap(speak(outcome.variant.name), 43)
        height, weight = 13 * len(lines) + 11, "bold" if outcome.status == "chosen" else "normal"
        for row, line in enumerate(lines):
            canvas.text(_BARS - 8, y + 16 + 13 * row, line, "end", font_weight=weight)
        kinds.append("last_resort" if outcome.last_resort and outcome.status != "chosen" else outcome.status)
        end, middle = _BARS + _LONGEST * (outcome.cost or 0.0) / dearest, y + height / 2
        canvas.rect(_BARS, middle - 8, end, middle + 8, fill=_COLOURS[kinds[-1]])
        canvas.text(end + 5, middle + 4, speak(outcome.cost), font_weight=weight)
        y += height
    canvas.line([(_BARS, 22), (_BARS, y + 2)], GREY)
    y += 4
    for kind in dict.fromkeys(kinds):
        y += 16
        canvas.rect(_BARS, y - 9, _BARS + 16, y, fill=_COLOURS[kind])
        canvas.text(_BARS + 22, y, speak.say("figure.last_resort" if kind == "last_resort" else f"status.{kind}"))
    if len(feasible) > len(shown):
        canvas.text(_BARS - 8, y, speak.say("figure.first_of", count=len(shown), all=len(feasible)), "end", GREY)
    return canvas.svg(_WIDTH, y + 8)
