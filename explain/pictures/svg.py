"""A small SVG canvas. Text is escaped, and a drawing refers to nothing outside itself."""

import math
import re
import zlib
from collections.abc import Iterable, Sequence
from html import escape

FONT = "Arial, Helvetica, 'Libertinus Serif', sans-serif"  # the last name but one is typst's own
INK, GREY, FAINT, WATER = "#1d2329", "#5b6470", "#d9dce1", "#1f6fb5"
Point = tuple[float, float]


def _attributes(values: dict[str, object]) -> str:
    shown = {key: f"{value:.1f}" if isinstance(value, float) else str(value) for key, value in values.items()}
    return " ".join(f'{key.replace("_", "-")}="{escape(value)}"' for key, value in shown.items())


class Canvas:
    """Keywords become attributes, with `_` for `-`."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._parts: list[str] = []
        self._patterns: dict[str, int] = {}

    def add(self, tag: str, inner: str = "", /, **attributes: object) -> None:
        self._parts.append(f"<{tag} {_attributes(attributes)}>{inner}</{tag}>")

    def rect(self, left: float, top: float, right: float, bottom: float, **style: object) -> None:
        self.add("rect", x=left, y=top, width=max(right - left, 0.0), height=max(bottom - top, 0.0), **style)

    def line(self, points: Iterable[Point], stroke: str = INK, fill: str = "none", **style: object) -> None:
        self.add("polyline", points=" ".join(f"{x:.1f},{y:.1f}" for x, y in points), stroke=stroke, fill=fill, **style)

    def text(self, x: float, y: float, text: str, anchor: str = "start", fill: str = INK, **style: object) -> None:
        self.add("text", escape(text), x=x, y=y, text_anchor=anchor, fill=fill, **style)

    def tag(self, x: float, y: float, text: str, anchor: str = "start", fill: str = INK) -> None:
        """Text on a white patch, to stand over hatching."""
        width = text_width(text) + 4
        left = x - {"start": 2, "middle": width / 2, "end": width - 2}[anchor]
        self.rect(left, y - 11, left + width, y + 3, fill="#fff", fill_opacity="0.88", rx=2)
        self.text(x, y, text, anchor, fill)

    def symbol(self, x: float, y: float, letter: str, subscript: str, rest: str, fill: str = INK) -> None:
        inner = f'{letter}<tspan dy="3" font-size="9">{subscript}</tspan><tspan dy="-3">{escape(rest)}</tspan>'
        self.add("text", inner, x=x, y=y, fill=fill)

    def hatch(self, path: str, colour: str) -> str:
        """A fill that repeats `path` every 12 pixels."""
        pattern = f'<path d="{path}" stroke="{colour}" stroke-width="0.8" stroke-linecap="round" fill="none"/>'
        return f"url(#\0{self._patterns.setdefault(pattern, len(self._patterns))})"

    def svg(self, width: float, height: float) -> str:
        patterns = "".join(
            f'<pattern id="\0{number}" width="12" height="12" patternUnits="userSpaceOnUse">{pattern}</pattern>'
            for pattern, number in self._patterns.items()
        )
        body = f"<defs>{patterns}</defs>\n" + "\n".join(self._parts)
        body = body.replace("\0", f"h{zlib.crc32(body.encode()):x}-")  # ids differ between drawings on one page
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
            f'viewBox="0 0 {width:.0f} {height:.0f}" font-family="{FONT}" font-size="12" role="img">'
            f'<title>{escape(self._title)}</title><rect width="100%" height="100%" fill="#fff"/>\n{body}\n</svg>'
        )


def text_width(text: str) -> float:
    return sum(8.6 if letter.isupper() else 3.4 if letter in " ,.:" else 6.7 for letter in text)


def ticks(most: float, count: int) -> list[float]:
    """From 0 to `most` in about `count` round steps."""
    scale = 10.0 ** math.floor(math.log10(most / count))
    step = next(scale * factor for factor in (1, 2, 5, 10) if scale * factor * count >= most)
    return [round(index * step, 9) for index in range(int(most / step + 1e-9) + 1)]


def spread(wanted: Sequence[float], heights: Sequence[float], first: float, last: float) -> list[float]:
    """Tops for labels, near those wanted and not overlapping; they run past `last` only for lack of room."""
    tops: list[float] = []
    for top, height in zip(reversed(wanted), reversed(heights), strict=True):
        last = min(top, last - height)
        tops.insert(0, last)
    for index, height in enumerate(heights):
        tops[index] = max(tops[index], first)
        first = tops[index] + height
    return tops


def size_of(svg: str) -> Point:
    found = re.search(r'viewBox="[-\d.]+ [-\d.]+ ([\d.]+) ([\d.]+)"', svg)
    assert found
    return float(found[1]), float(found[2])
