"""Formulas as a tree of typeset parts, built from the knowledge base's expressions and broken into lines."""

import ast
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calculators.model.records import Working
from explain.formula import parse, symbol_parts
from explain.language import Speaker
from kb.entries import Formula

LINE_WIDTH = 76  # in digits, on an A4 page
RESULT = "="
_MOST_TERMS = 4
_UKRAINIAN_FUNCTIONS = {"tan": "tg", "cot": "ctg", "atan": "arctg", "tanh": "th"}


@dataclass(frozen=True)
class Symbol:
    letter: str
    subscript: str = ""
    prime: bool = False

    @classmethod
    def named(cls, name: str) -> "Symbol":
        return cls(*symbol_parts(name))


@dataclass(frozen=True)
class Number:
    text: str


@dataclass(frozen=True)
class Word:
    """Upright text: a function's name or a unit."""

    text: str


@dataclass(frozen=True)
class Sign:
    text: str


@dataclass(frozen=True)
class Fraction:
    above: "Row"
    below: "Row"


@dataclass(frozen=True)
class Power:
    base: "Row"
    exponent: "Row"


@dataclass(frozen=True)
class Root:
    inner: "Row"


@dataclass(frozen=True)
class Brackets:
    inner: "Row"


Part = Symbol | Number | Word | Sign | Fraction | Power | Root | Brackets
Row = tuple[Part, ...]
EQUALS, PLUS, MINUS, TIMES, SLASH, SUM = map(Sign, "=+−·/Σ")


def figure(value: float, speak: Speaker) -> str:
    return speak.number(value).replace("-", "−")


def quantity(value: float, unit: str, speak: Speaker) -> str:
    return figure(value, speak) + speak.unit(unit).replace(" ", "\N{NO-BREAK SPACE}")


@dataclass(frozen=True)
class _Setter:
    """Sets an expression with `values` in place of their symbols; with `rows` a sum is written out."""

    speak: Speaker
    units: Mapping[str, str]
    values: Mapping[str, float]
    rows: Sequence[Mapping[str, float]] | None = None
    symbols: Mapping[str, Symbol] | None = None

    def row(self, node: ast.expr, binding: int = 0) -> Row:
        parts, strength = self._parts(node)
        return (Brackets(parts),) if strength < binding else parts

    def _parts(self, node: ast.expr) -> tuple[Row, int]:
        """With how tightly they hold together: 0 a negative, 1 a sum, 2 a product, 3 a fraction or power, 4 one."""
        match node:
            case ast.BinOp(left, ast.Add(), right):
                return (*self.row(left), PLUS, *self.row(right, 1)), 1
            case ast.BinOp(left, ast.Sub(), right):
                return (*self.row(left), MINUS, *self.row(right, 2)), 1
            case ast.BinOp(left, ast.Mult(), right):
                return (*self.row(left, 2), TIMES, *self.row(right, 2)), 2
            case ast.BinOp(left, ast.Div(), right):
                return self._quotient(left, right)
            case ast.BinOp(left, ast.Pow(), right):
                return (Power(self.row(left, 4), self.row(right)),), 3
            case ast.UnaryOp(ast.USub(), operand):
                return (MINUS, *self.row(operand, 2)), 0
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, arguments)
            case ast.Name(name) if name in self.values:
                value, degrees = self.values[name], "°" if self.units.get(name) == "deg" else ""
                return (Number(figure(value, self.speak) + degrees),), 0 if value < 0 else 4
            case ast.Name(name):
                return ((self.symbols or {}).get(name) or Symbol.named(name),), 4
            case ast.Constant(int() | float() as constant):
                text = f"{constant:.12f}".rstrip("0").rstrip(".")
                return (Number(text.replace(".", ",") if self.speak.lang == "uk" else text),), 4
        raise ValueError(f"cannot typeset {ast.unparse(node)}")

    def _quotient(self, left: ast.expr, right: ast.expr) -> tuple[Row, int]:
        """A fraction is not stacked on a fraction."""
        if not _is_tall(above := self.row(left)):
            return (Fraction(above, self.row(right)),), 3
        if isinstance(left, ast.BinOp) and isinstance(left.op, ast.Mult) and not _is_tall(self.row(left.right)):
            return (*self.row(left.left, 2), TIMES, Fraction(self.row(left.right), self.row(right))), 2
        return (*self.row(left, 2), SLASH, *self.row(right, 4)), 2

    def _call(self, name: str, arguments: Sequence[ast.expr]) -> tuple[Row, int]:
        if name == "sqrt":
            return (Root(self.row(arguments[0])),), 3
        if name == "sum":
            return self._sum(arguments[0])
        name = _UKRAINIAN_FUNCTIONS.get(name, name) if self.speak.lang == "uk" else name
        return (Word(name), Brackets(_joined([self.row(argument) for argument in arguments], Sign(";")))), 3

    def _sum(self, term: ast.expr) -> tuple[Row, int]:
        """A long sum shows its first two terms and its last; the table under it has them all."""
        if self.rows is None:
            return (SUM, Brackets(self.row(term))), 3
        terms = [replace(self, values={**self.values, **row}, rows=None).row(term, 1) for row in self.rows]
        if len(terms) > _MOST_TERMS:
            terms = [*terms[:2], (Word("…"),), terms[-1]]
        return (_joined(terms, PLUS), 1) if terms else ((Number("0"),), 4)


def _joined(rows: Sequence[Row], sign: Sign) -> Row:
    return tuple(part for row in rows for part in (sign, *row))[1:]


def _is_tall(row: Row) -> bool:
    return any(isinstance(part, Fraction) or (isinstance(part, Brackets) and _is_tall(part.inner)) for part in row)


def general_form(formula: Formula, speak: Speaker, symbols: Mapping[str, Symbol] | None = None) -> Row:
    """`R = …` in symbols; the symbol alone where the value is read from a table.

    `symbols` stand for the names in the expression, and that of `RESULT` for the formula's own.
    """
    symbol = (symbols or {}).get(RESULT) or Symbol.named(formula.symbol)
    if formula.expression is None:
        return (symbol,)
    return (symbol, EQUALS, *_Setter(speak, formula.units, {}, None, symbols).row(parse(formula.expression)))


def worked(
    formula: Formula,
    working: Working,
    speak: Speaker,
    general: bool = True,
    symbols: Mapping[str, Symbol] | None = None,
) -> list[Row]:
    """Formula, substitution and result, in lines that fit the page."""
    steps = [general_form(formula, speak, symbols)[: None if general else 1]]
    if formula.expression:
        numbers = _Setter(speak, formula.units, working.inputs, working.rows).row(parse(formula.expression))
        steps += [numbers] if len(numbers) > 1 or not isinstance(numbers[0], Number) else []
    unit = speak.unit(formula.unit).replace(" ", "\N{NO-BREAK SPACE}")
    steps.append((Number(figure(working.value, speak)), *([Word(unit)] if unit else [])))
    return lines(_joined(steps, EQUALS))


def width(row: Row) -> float:
    return sum(map(_width, row))


def _width(part: Part) -> float:
    match part:
        case Symbol(letter, subscript, prime):
            return 1.4 * len(letter) + 0.8 * len(subscript) + 0.5 * prime
        case Number(text) | Word(text):
            return len(text)
        case Sign():
            return 1.6 if part in (TIMES, SLASH) else 2.6
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.5
        case Power(base, exponent):
            return width(base) + 0.8 * width(exponent)
        case Root(inner) | Brackets(inner):
            return width(inner) + 2


def _unfolded(row: Row) -> Iterator[Part]:
    """Open up whatever is too wide to stay on one line."""
    for part in row:
        if _width(part) < 0.8 * LINE_WIDTH:
            yield part
        elif isinstance(part, Brackets):
            yield from (Sign("("), *_unfolded(part.inner), Sign(")"))
        elif isinstance(part, Fraction):
            below = part.below if len(part.below) == 1 else (Brackets(part.below),)
            yield from _unfolded((Brackets(part.above), SLASH, *below))
        elif isinstance(part, Root):
            yield from _unfolded((Word("√"), Brackets(part.inner)))
        else:
            yield part


def lines(row: Row, signs: tuple[tuple[Sign, ...], ...] = ((EQUALS,), (PLUS, MINUS), (TIMES, Sign(";")))) -> list[Row]:
    """Break at the weakest sign that will do, and repeat the sign on the next line."""
    if width(row) <= LINE_WIDTH or not signs:
        return [row]
    pieces: list[Row] = [()]
    for part in row if EQUALS in signs[0] else _unfolded(row):
        if part in signs[0] and pieces[-1] and not (isinstance(pieces[-1][-1], Sign) and pieces[-1][-1].text != ")"):
            pieces.append(())
        pieces[-1] += (part,)
    done: list[Row] = []
    for piece in (line for whole in pieces for line in lines(whole, signs[1:])):
        if done and (len(done[-1]) == 1 or width(done[-1] + piece) <= LINE_WIDTH):
            done[-1] = (done[-1][:-1] if done[-1][-1] is piece[0] else done[-1]) + piece
            continue
        if done and done[-1][-1] is not piece[0]:
            done[-1] += piece[:1]
        done.append(piece)
    return done
