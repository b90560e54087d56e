"""How often the leading variants are chosen and feasible."""

import textwrap

from engine.studies import Sampled
from explain.language import Speaker
from explain.pictures.svg import FAINT, GREY, Canvas
from explain.robustness import leaders, per_cent

_BARS, _LONGEST, _WIDTH = 300.0, 290.0, 636.0
_FILLS = {"chosen": "#1e7a46", "feasible": "#d5ebdd"}


def share_chart(found: Sampled, speak: Speaker) -> str:
    """SVG: two bars for each variant, dark and light, each with its 95 % interval."""
    canvas, y = Canvas(speak.say("robustness.figure")), 24.0
    shown = [(each, textwrap.wrap(speak(each.variant.name), 43)) for each in leaders(found)]
    heights = [max(13 * len(lines) + 10, 38) for _, lines in shown]
    for tick in range(0, 101, 25):
        x = _BARS + _LONGEST * tick / 100
        canvas.line([(x, 20), (x, y + sum(heights))], FAINT if tick else GREY)
        canvas.text(x, 14, f"{tick}\u00a0%", "middle", GREY)
    for (each, lines), height in zip(shown, heights, strict=True):
        middle, weight = y + height / 2, "bold" if each.stated == "chosen" else "normal"
        for row, line in enumerate(lines):
            canvas.text(_BARS - 8, middle + 4 + 13 * (row - (len(lines) - 1) / 2), line, "end", font_weight=weight)
        for event, share, top in (("chosen", each.chosen, middle - 13), ("feasible", each.feasible, middle + 1)):
            low, high = (_BARS + _LONGEST * end for end in share.interval)
            canvas.rect(_BARS, top, _BARS + _LONGEST * share.value, top + 12, fill=_FILLS[event], stroke=GREY)
            _whisker(canvas, low, high, top + 6)
            canvas.text(high + 5, top + 10, str(per_cent(share)))
        y += height
    y += 6
    for event, fill in _FILLS.items():
        y += 16
        canvas.rect(_BARS, y - 9, _BARS + 16, y, fill=fill, stroke=GREY)
        canvas.text(_BARS + 22, y, speak.say(f"status.{event}"))
    _whisker(canvas, _BARS, _BARS + 16, y + 12)
    canvas.text(_BARS + 22, y + 16, speak.say("robustness.interval"))
    return canvas.svg(_WIDTH, y + 24)


def _whisker(canvas: Canvas, low: float, high: float, y: float) -> None:
    canvas.line([(low, y - 3), (low, y + 3), (low, y), (high, y), (high, y - 3), (high, y + 3)], "#000")
