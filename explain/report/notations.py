"""One tree of a formula, written for Markdown, the browser, typst and Word."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from html import escape

from explain.formula import GREEK
from explain.report.maths import Brackets, Fraction, Number, Part, Power, Root, Row, Sign, Symbol, Word

_NO_BREAK = "\N{NO-BREAK SPACE}"


@dataclass(frozen=True)
class Notation:
    """How each part is spelt: a function of its text, or a template of its inner rows."""

    letter: Callable[[str], str]
    number: Callable[[str], str]
    word: Callable[[str], str]
    sign: Callable[[str], str]
    subscript: str
    fraction: str
    power: str
    root: str
    brackets: str
    gap: str = ""
    dangling: str = ""  # stands beside a sign that begins or ends a line

    def __call__(self, row: Row) -> str:
        return self.gap.join(map(self._part, row))

    def line(self, row: Row) -> str:
        before, after = (self.dangling if isinstance(part, Sign) else "" for part in (row[0], row[-1]))
        return before + self(row) + after

    def _part(self, part: Part) -> str:
        match part:
            case Symbol(letter, subscript, prime):
                base = self.letter(letter + "′" * prime)
                return self.subscript.format(base, self.word(subscript)) if subscript else base
            case Number(text):
                return self.number(text)
            case Word(text):
                return self.word(text)
            case Sign(text):
                return self.sign(text)
            case Fraction(above, below):
                return self.fraction.format(self(above), self(below))
            case Power(base, exponent):
                return self.power.format(self(base), self(exponent))
            case Root(inner):
                return self.root.format(self(inner))
            case Brackets(inner):
                return self.brackets.format(self(inner))


_LATEX_LETTERS = {letter: f"\\{name} " for name, letter in GREEK.items()} | {
    "ε": r"\varepsilon ", "φ": r"\varphi ", "′": "'", "−": "-", "·": r"\cdot ", "Σ": r"\sum ", ",": "{,}",
    "°": r"{}^\circ ", "²": "{}^2", "³": "{}^3", "%": r"\%", "…": r"\ldots ", "√": r"\surd ", _NO_BREAK: r"\,",
}  # fmt: skip


def _latex(text: str) -> str:
    return "".join(_LATEX_LETTERS.get(letter, letter) for letter in text).strip()


def _latex_word(text: str) -> str:
    runs = re.split(r"([A-Za-zА-яІіЇїЄєҐґ]+)", text)
    return "".join(f"\\text{{{run}}}" if index % 2 else _latex(run) for index, run in enumerate(runs))


LATEX = Notation(
    letter=_latex,
    number=_latex,
    word=_latex_word,
    sign=_latex,
    subscript="{}_{{{}}}",
    fraction=r"\frac{{{}}}{{{}}}",
    power="{{{}}}^{{{}}}",
    root=r"\sqrt{{{}}}",
    brackets=r"\left( {} \right)",
    gap=" ",
)

MATHML = Notation(
    letter=lambda text: f"<mrow><mi>{text[:-1]}</mi><mtext>′</mtext></mrow>" if "′" in text else f"<mi>{text}</mi>",
    number=lambda text: f"<mn>{text}</mn>",
    word=lambda text: f"<mtext>{escape(text)}</mtext>",
    sign=lambda text: f'<mo stretchy="false">{text}</mo>' if text in "()/" else f"<mo>{text}</mo>",
    subscript="<msub>{}{}</msub>",
    fraction="<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>",
    power="<msup><mrow>{}</mrow><mrow>{}</mrow></msup>",
    root="<msqrt>{}</msqrt>",
    brackets="<mrow><mo>(</mo>{}<mo>)</mo></mrow>",
)

_TYPST_SIGNS = {"−": "-", "·": "dot.op", "/": "slash", "Σ": "Sigma", ";": r"\;", "(": r"\(", ")": r"\)"}


def _typst_text(text: str) -> str:
    return f"upright({json.dumps(text.strip(), ensure_ascii=False)})"


def _typst_letter(text: str) -> str:
    letter = text.removesuffix("′")
    return (letter if len(letter) == 1 else f'italic("{letter}")') + "'" * (letter != text)


TYPST = Notation(
    letter=_typst_letter,
    number=_typst_text,
    word=_typst_text,
    sign=lambda text: _TYPST_SIGNS.get(text, text),
    subscript="{}_({})",
    fraction="frac({}, {})",
    power="attach({}, t: {})",
    root="sqrt({})",
    brackets="lr(({}))",
    gap=" ",
)


def _office_run(text: str, properties: str = "") -> str:
    font = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    return f'<m:r>{properties}{font}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _office_text(text: str) -> str:
    return _office_run(text, "<m:rPr><m:nor/></m:rPr>")


OMML = Notation(
    letter=_office_run,
    number=_office_run,
    word=_office_text,
    sign=lambda text: _office_text(text) if text in "();Σ/" else _office_run(text.replace("·", "⋅")),
    subscript="<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>",
    fraction="<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>",
    power="<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>",
    root='<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>',
    brackets="<m:d><m:e>{}</m:e></m:d>",
    dangling=_office_text(_NO_BREAK),  # LibreOffice shows an error mark for a sign with nothing beside it
)
