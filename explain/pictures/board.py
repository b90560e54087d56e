"""The deciding path as boxes and labelled arrows, in the proportions of a slide or a landscape A4 page."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import NamedTuple

from explain.language import Speaker
from explain.pictures.svg import GREY, INK, Canvas, Point, text_width
from explain.story.step import Step
from explain.variant_lists import MARKS

_WIDTHS, _A4_LANDSCAPE = (1180.0, 1260.0, 1340.0, 1420.0), 0.7  # a long path is widened until it has this shape
_MARGIN, _PAD, _FONT, _LEADING = 14.0, 9.0, 14.0, 17.0
_ACROSS, _BESIDE, _DOWN, _STACKED = 86.0, 16.0, 42.0, 10.0  # gaps between boxes
_SUBSCRIPT = re.compile(r"(?<![^\W\d_]{2})(?<=[^\W\d_])_([^\W_]+(?:,[^\W_]+)*)")
_COLOURS = {
    "given": ("#5b6470", "#f4f1ea"), "sign": ("#5b6470", "#f4f1ea"), "hazard": ("#b3591b", "#fdeede"),
    "calculation": ("#2f6aa3", "#e8f0f9"), "checks": ("#2f6aa3", "#e8f0f9"), "ways_out": ("#6b5ca5", "#f1eefa"),
    "way": ("#6b5ca5", "#ffffff"), "protection": ("#2b7f86", "#e0f3f4"),
    "chosen": ("#1e7a46", "#cdeeda"), "feasible": ("#1e7a46", "#eef8f2"), "undecided": ("#8a6000", "#fff3d1"),
    "last_resort": ("#8a6000", "#fff3d1"), "rejected": ("#b23b3b", "#fbe4e2"), "not_applicable": ("#6b727b", "#f1f2f4"),
}  # fmt: skip


class _Paragraph(NamedTuple):
    text: str
    mark: str = ""
    colour: str = INK
    bold: bool = False
    size: float = _FONT


@dataclass
class _Box:
    step: Step
    paragraphs: list[_Paragraph]
    left: float = 0.0
    right: float = 0.0
    top: float = 0.0
    bottom: float = 0.0
    lines: list[_Paragraph] = field(default_factory=list)

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def weight(self) -> float:
        return float(sum(len(each.text) + 15 for each in self.paragraphs) ** 0.7)

    def fit(self, left: float, right: float) -> float:
        """Wrap the text between these edges, and return the height that it needs."""
        self.left, self.right, self.lines = left, right, []
        for each in self.paragraphs:
            room = (right - left - 2 * _PAD - 16 * bool(each.mark)) * 12 / each.size / (1.08 if each.bold else 1)
            for number, line in enumerate(_wrapped(each.text, room)):
                self.lines.append(each._replace(text=line, mark=" " if number and each.mark else each.mark))
        return len(self.lines) * _LEADING + 2 * _PAD - 3


def _wrapped(text: str, room: float) -> Iterator[str]:
    """A number keeps its unit, and a word too long for a line is broken."""
    line = ""
    for word in re.sub(r"(?<=\d) (?=\S{1,4}(?: |$))|(?<=[≤≥<>=→×]) | (?=[—=→])|(?<=, [a-zA-Z]) ", "\u00a0", text).split(
        " "
    ):
        longest = max(1, int(room / 8.6))
        for part in [word] if text_width(word) <= room else textwrap.wrap(word, longest):
            if line and text_width(f"{line} {part}") > room:
                yield line
                line = ""
            line = f"{line} {part}".lstrip(" ")
    yield line


def _paragraphs(number: int, step: Step, speak: Speaker) -> list[_Paragraph]:
    found = [_Paragraph(f"{number}. {step.title}", colour=_COLOURS[step.tone][0], bold=True)]
    found += [_Paragraph(" ".join(each.text for each in step.statements))] if step.statements else []
    if step.kind == "protection" and step.values:
        found.append(_Paragraph("; ".join(value.text for value in step.values) + ".", "•"))
    for value in step.values if step.kind != "protection" else ():
        found.append(_Paragraph(value.text, MARKS.get(value.status, "•")))
    for option in step.options:
        colour = _COLOURS[option.outcome.status][0]
        found += [_Paragraph(option.name, MARKS[option.outcome.status], colour, True), _Paragraph(option.body, " ")]
    if cited := "; ".join(step.cited(speak)):
        found.append(_Paragraph(cited, colour=GREY, size=11.5))
    return found


class Board:
    """Each band of the path is read from left to right."""

    def __init__(self, steps: Sequence[Step], speak: Speaker) -> None:
        self._title, self._width = speak.say("path.title"), _WIDTHS[0]
        self._boxes = {step: _Box(step, _paragraphs(number, step, speak)) for number, step in enumerate(steps, 1)}

    def render(self, file_format: str) -> bytes:
        if file_format == "dot":
            return self._dot().encode()
        if file_format == "svg":
            return self._svg().encode()
        from explain.report.writers.pdf import pictures

        return pictures([self._svg()])[0]

    def _lay_out(self) -> float:
        """Returns the height of the whole."""
        y = _MARGIN
        for band in dict.fromkeys(step.band for step in self._boxes):
            boxes = [box for step, box in self._boxes.items() if step.band == band]
            branches = [box for box in boxes[1:] if boxes[0].step in box.step.causes]
            if len(branches) > 1:
                y = self._lay_branches(boxes, branches, y) + _DOWN
            else:
                y = self._lay_row(boxes, _MARGIN, y, _BESIDE if boxes[0].step.kind == "way" else _ACROSS) + _DOWN
        return y - _DOWN + _MARGIN

    def _lay_row(self, boxes: Sequence[_Box], left: float, top: float, gap: float) -> float:
        """A box with more to say is wider. Returns the bottom of the row."""
        unit = (self._width - _MARGIN - left - gap * (len(boxes) - 1)) / sum(box.weight for box in boxes)
        heights = []
        for box in boxes:
            heights.append(box.fit(left, left + unit * box.weight))
            left = box.right + gap
        for box in boxes:
            box.top, box.bottom = top, top + max(heights)
        return top + max(heights)

    def _lay_branches(self, boxes: list[_Box], branches: list[_Box], top: float) -> float:
        head, y = boxes[0], top
        least = head.fit(_MARGIN, self._width * 0.18)
        for first in branches:
            row = [first, *(box for box in boxes if first.step in box.step.causes)]
            y = self._lay_row(row, head.right + _ACROSS + _BESIDE, y, _ACROSS) + _STACKED
        head.top, head.bottom = top, max(top + least, y - _STACKED)
        return head.bottom

    def _route(self, cause: _Box, effect: _Box) -> list[Point]:
        if cause.step.band == effect.step.band:
            middle = (effect.top + min(effect.bottom, cause.bottom)) / 2
            return [(cause.right, middle), (effect.left, middle)]
        turn = effect.top - _DOWN / 2 - 6
        end = [(effect.centre, turn), (effect.centre, effect.top)]
        if any(box.step.band == cause.step.band and box.top > cause.bottom for box in self._boxes.values()):
            middle, aside = (cause.top + cause.bottom) / 2, cause.right + _MARGIN / 2
            return [(cause.right, middle), (aside, middle), (aside, turn), *end]
        return [(cause.centre, cause.bottom), (cause.centre, turn), *end]

    def _svg(self) -> str:
        canvas = Canvas(self._title)
        for self._width in _WIDTHS:
            if (height := self._lay_out()) <= self._width * _A4_LANDSCAPE + 20:
                break
        for box in self._boxes.values():
            routes = [self._route(self._boxes[cause], box) for cause in box.step.causes]
            for route in routes:
                canvas.line(route, GREY, stroke_width="1.4", stroke_linejoin="round")
            if routes:
                _arrowhead(canvas, routes[0], box.step.link)
            _draw(canvas, box)
        return canvas.svg(self._width, height)

    def _dot(self) -> str:
        """Labels are escaped, so users' text stays text."""
        import graphviz

        def label(text: str) -> str:
            return text.replace("\\", "\\\\").replace("&", "&amp;")

        dot = graphviz.Digraph(node_attr={"shape": "box", "style": "rounded,filled", "fontname": "Arial"})
        names = {step: f"n{number}" for number, step in enumerate(self._boxes)}
        for step, box in self._boxes.items():
            lines = [line for each in box.paragraphs for line in textwrap.wrap(f"{each.mark} {each.text}".strip(), 70)]
            edge, face = _COLOURS[step.tone]
            text = graphviz.nohtml("".join(f"{label(line)}\\l" for line in lines))
            dot.node(names[step], text, color=edge, fillcolor=face)
            for cause in step.causes:
                dot.edge(names[cause], names[step], label(step.link))
        return str(dot.source)


def _arrowhead(canvas: Canvas, route: Sequence[Point], label: str) -> None:
    (before_x, _), (x, y) = route[-2:]
    style = {"font_size": "12.5", "font_style": "italic"}
    if before_x == x:
        canvas.line([(x - 4.5, y - 9), (x, y), (x + 4.5, y - 9)], "none", GREY)
        canvas.text(x + 9, y - 9, label, fill=GREY, **style)
        return
    canvas.line([(x - 9, y - 4.5), (x, y), (x - 9, y + 4.5)], "none", GREY)
    lines = textwrap.wrap(label, 11, break_long_words=False)
    for number, line in enumerate(lines):
        canvas.text((before_x + x) / 2, y + 5 - 13 * (len(lines) - number), line, "middle", GREY, **style)


def _draw(canvas: Canvas, box: _Box) -> None:
    edge, face = _COLOURS[box.step.tone]
    thickness = "2.6" if box.step.tone == "chosen" else "1.1"
    canvas.rect(box.left, box.top, box.right, box.bottom, rx=7, fill=face, stroke=edge, stroke_width=thickness)
    for number, line in enumerate(box.lines):
        x, y = box.left + _PAD, box.top + _PAD + 11 + number * _LEADING
        style = {"fill": line.colour, "font_size": line.size, "font_weight": "bold" if line.bold else "normal"}
        if line.mark.strip():
            canvas.add("text", line.mark, x=x, y=y, **style)
        inner = _SUBSCRIPT.sub(r'<tspan baseline-shift="sub" font-size="10">\1</tspan>', escape(line.text))
        canvas.add("text", inner, x=x + 16 * bool(line.mark), y=y, **style)
