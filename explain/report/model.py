"""The document model. A string in it is always plain text: every writer escapes it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from explain.report.maths import Row, Symbol
from kb.text import Lang, Source


@dataclass(frozen=True)
class Strong:
    text: str


@dataclass(frozen=True)
class Citation:
    """The list of sources is gathered from these. `about` names the method that it is cited for."""

    text: str
    source: Source
    about: str = ""

    @property
    def is_practice(self) -> bool:
        return self.source.basis == "practice"


Inline = str | Strong | Symbol | Citation
Line = Sequence[Inline]  # a lone string is a line too


@dataclass(frozen=True)
class Paragraph:
    """A `lead` stays on the page with what follows it; a `note` is in small print."""

    line: Line
    lead: bool = False
    note: bool = False


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Line]


@dataclass(frozen=True)
class Equation:
    lines: Sequence[Row]
    number: str = ""


@dataclass(frozen=True)
class Column:
    """`share` is its width against the other columns."""

    head: Line
    share: float = 1.0
    numeric: bool = False


@dataclass(frozen=True)
class Table:
    """It may go without a caption, and without heads."""

    caption: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Line]]

    @property
    def has_head(self) -> bool:
        return any(column.head for column in self.columns)

    @property
    def shares(self) -> list[float]:
        total = sum(column.share for column in self.columns)
        return [column.share / total for column in self.columns]


@dataclass(frozen=True)
class Figure:
    caption: str
    svg: str


@dataclass(frozen=True)
class Section:
    """An `annex` has a letter and starts a page. A section with no blocks is left out."""

    title: str
    blocks: Sequence["Block | Section"]
    annex: bool = False
    landscape: bool = False


@dataclass(frozen=True)
class Heading:
    text: str
    level: int
    landscape: bool = False
    new_page: bool = False


Block = Paragraph | Bullets | Equation | Table | Figure


@dataclass(frozen=True)
class Document:
    """What the writers take: sections are flattened, and headings and captions carry their numbers.

    With `contents`, the title of a list of its sections, it is a formal document: its pages have a frame and its
    `code`, and `front` stands between the title and that list.
    """

    lang: Lang
    title: str
    subtitle: str
    blocks: Sequence[Block | Heading]
    front: Sequence[Block] = ()
    contents: str = ""
    code: str = ""

    @property
    def chapters(self) -> list[Heading]:
        return [block for block in self.blocks if isinstance(block, Heading) and block.level == 1]


def inlines(line: Line) -> Sequence[Inline]:
    return [line] if isinstance(line, str) else line


def citations(blocks: Sequence[Block | Section]) -> Iterator[Citation]:
    for block in blocks:
        lines: Sequence[Line] = ()
        match block:
            case Section():
                yield from citations(block.blocks)
            case Paragraph():
                lines = [block.line]
            case Bullets():
                lines = block.items
            case Table():
                lines = [cell for row in block.rows for cell in row]
        yield from (part for line in lines for part in inlines(line) if isinstance(part, Citation))
