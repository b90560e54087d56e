"""An exercise in the terminal: its text, and the questions asked one by one."""

import re
import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from explain.report.maths import Symbol
from explain.report.model import Block, Bullets, Heading, Line, Paragraph, Table, inlines
from osnova.teaching.exercise import Exercise
from osnova.teaching.marking import FULL, HALF, NONE, Answers, Mark, summary
from osnova.teaching.sheets import choices, classes

_SIGNS = {FULL: "✓", HALF: "½", NONE: "✗"}
_GAP = "  "
_NARROWEST_COLUMN = 6


def plain(line: Line) -> str:
    def text(part: object) -> str:
        if isinstance(part, Symbol):
            return part.letter + "′" * part.prime + f"_{part.subscript}" * bool(part.subscript)
        return str(getattr(part, "text", part))

    return "".join(map(text, inlines(line)))


def as_text(blocks: Iterable[Block | Heading], width: int) -> Iterator[str]:
    """Pictures are left out."""
    for block in blocks:
        match block:
            case Heading():
                yield from ("", block.text, "-" * len(block.text))
            case Paragraph():
                yield textwrap.fill(plain(block.line), width)
            case Bullets():
                yield from (textwrap.fill(f"• {plain(item)}", width, subsequent_indent="  ") for item in block.items)
            case Table():
                yield from (*filter(None, [block.caption]), *_table(block, width), "")


def _table(table: Table, width: int) -> Iterator[str]:
    """A head's unit goes under it, and the widest columns wrap if the table is too wide."""
    head = [plain(column.head).replace(", ", ",\n") for column in table.columns]
    rows = [head, *([plain(cell) for cell in row] for row in table.rows)]
    widths = [max(len(line) for cell in column for line in cell.split("\n")) for column in zip(*rows, strict=True)]
    while sum(widths) + len(_GAP) * len(widths) > width and max(widths) > _NARROWEST_COLUMN:
        widths[widths.index(max(widths))] -= 1
    for row in rows:
        cells = [
            [part for line in cell.split("\n") for part in textwrap.wrap(line, room or 1)]
            for cell, room in zip(row, widths, strict=True)
        ]
        for parts in zip_longest(*cells, fillvalue=""):
            yield _GAP.join(part.ljust(room) for part, room in zip(parts, widths, strict=True)).rstrip()


class Interview:
    """Once the input has ended, the remaining questions are only printed."""

    def __init__(self, task: Exercise, width: int) -> None:
        self.task, self.width, self.speak = task, width, task.speak
        self.heard = self.ended = False

    def answers(self) -> Answers | None:
        """Nothing if there was no input at all."""
        names, found = choices(self.task), dict[str, object]()
        for number, (part, question) in enumerate(self.task.asks.items(), 1):
            title = f"{number}. {self.speak.say(f'teach.part.{part}')}"
            print(*as_text([Heading(title, 1), Paragraph(question)], self.width), sep="\n")
            if part == "hazards":
                found[part] = {key: self._class(key, names[part][key]) for key in self._pick(names[part], several=True)}
            else:
                found[part] = self._number() if part == "number" else next(iter(self._pick(names[part])), None)
        return Answers.model_validate(found) if self.heard else None

    def _class(self, hazard: str, name: str) -> str | None:
        if not (known := classes(self.task, hazard)):
            return None
        print(self.speak.say("teach.mark.class", name=name))
        return next(iter(self._pick(known)), None)

    def _line(self, prompt: str) -> str:
        print(self.speak.say(prompt), end=" ", flush=True)
        line = sys.stdin.readline()
        self.heard, self.ended = self.heard or bool(line), not line
        if not (line and sys.stdin.isatty()):
            print(line.strip())
        return line.strip()

    def _number(self) -> float | None:
        while not self.ended and (typed := self._line("teach.prompt.value")):
            if re.fullmatch(r"[0-9]{1,12}([.,][0-9]*)?", typed):
                return float(typed.replace(",", "."))
            print(self.speak.say("teach.prompt.again_value"))
        return None

    def _pick(self, names: dict[str, str], several: bool = False) -> list[str]:
        print(*(f"{number:4} {name}" for number, name in enumerate(names.values(), 1)), sep="\n")
        return self._read(list(names), several)

    def _read(self, keys: Sequence[str], several: bool) -> list[str]:
        while not self.ended:
            line = self._line("teach.prompt.several" if several else "teach.prompt.one")
            typed = list(dict.fromkeys(re.findall(r"[^\s,;.]+", line)))
            numbered = {str(number): key for number, key in enumerate(keys, 1)}
            if all(word in numbered for word in typed) and (several or len(typed) < 2):
                return [numbered[word] for word in typed]
            print(self.speak.say("teach.prompt.again" if several else "teach.prompt.again_one", most=len(keys)))
        return []


def feedback(task: Exercise, marks: list[Mark], width: int) -> Iterator[str]:
    """Reasons are given wherever the answer differs from ours."""
    speak = task.speak
    yield from as_text([Heading(speak.say("teach.mark.title"), 1), *map(Paragraph, summary(task, marks))], width)
    yield ""
    for each in marks:
        yield textwrap.fill(f"  {_SIGNS[each.credit]} {each.name}: {each.given}", width, subsequent_indent=" " * 4)
        if each.given != each.expected:
            lines = [speak.say("teach.mark.instead", expected=each.expected.removesuffix("."))]
            lines += [argument.text + f" [{argument.source}]" * bool(argument.source) for argument in each.arguments]
            yield from (textwrap.fill(line, width, initial_indent=" " * 4, subsequent_indent=" " * 4) for line in lines)
