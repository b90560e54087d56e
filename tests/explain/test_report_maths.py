"""Every formula of the knowledge base is typeset in every notation, and still means the same."""

import ast
import io
import math
import random
import re
import zipfile
from xml.etree import ElementTree

import pytest
from latex2mathml.converter import convert
from pypdf import PdfReader

from calculators.model.records import Working
from explain.language import Speaker
from explain.report import maths, writers
from explain.report.model import Document, Equation
from explain.report.notations import LATEX, MATHML
from kb.base import knowledge
from kb.entries import Formula
from tests.invariants import FUNCTIONS

FORMULAS = knowledge().pack.formulas


def sample(formula, rows=3):
    """Inputs of two digits, which print exactly."""
    chance = random.Random(formula.expression)
    tree = ast.parse(formula.expression or "0")
    names = sorted({node.id for node in ast.walk(tree) if isinstance(node, ast.Name)} - {"sum", *FUNCTIONS})
    values = [{name: chance.randint(11, 99) / 10 for name in names} for _ in range(rows + 1)]
    return Working("", 1.0, values[0], values[1:])


def made_up(expression):
    return Formula(name={"en": "", "uk": ""}, symbol="x", expression=expression, source={"basis": "practice"})


def as_python(row):
    """What a reader would key into a calculator."""
    texts = []
    for part in row:
        match part:
            case maths.Fraction(above, below):
                texts.append(f"(({as_python(above)})/({as_python(below)}))")
            case maths.Power(base, exponent):
                texts.append(f"{as_python(base)}**({as_python(exponent)})")
            case maths.Root(inner):
                texts.append(f"sqrt({as_python(inner)})")
            case maths.Brackets(inner):
                texts.append(f"({as_python(inner)})")
            case maths.Symbol("π"):
                texts.append("pi")
            case maths.Symbol(letter):
                texts.append(letter)
            case _:
                texts.append(part.text.translate(str.maketrans("−·;", "-*,", "°")).replace("√", "sqrt"))
    return "".join(texts)


def substitution(formula, working):
    """The lines joined again, without the sign that each break repeats."""
    first, *rest = maths.worked(formula, working, Speaker("en"), general=False)
    assert all(line[0] == before[-1] for before, line in zip([first, *rest], rest, strict=False))
    return as_python(first + tuple(part for line in rest for part in line[1:])).split("=")[1]


def value_of(expression, working):
    class Sums(ast.NodeTransformer):
        def visit_Call(self, node):
            if node.func.id != "sum":
                return self.generic_visit(node)
            term = ast.unparse(node.args[0])
            return ast.Constant(sum(eval(term, FUNCTIONS | working.inputs | row) for row in working.rows))

    tree = ast.fix_missing_locations(Sums().visit(ast.parse(expression, mode="eval")))
    return eval(compile(tree, "", "eval"), FUNCTIONS | working.inputs)


def test_each_substitution_gives_the_value_of_its_expression():
    awkward = ["a - (b - c)", "a/(b/c)", "a/b/c", "(a**b)**c", "-a**2", "(-a)**2", "a*-b", "a/b*c/d**2", "a - sum(b)"]
    awkward.append("sqrt(" + " + ".join(["a*b"] * 20) + ")/(c + d)")
    compared = 0
    for formula in [*(entry for entry in FORMULAS.values() if entry.expression), *map(made_up, awkward)]:
        working = sample(formula)
        try:
            expected = value_of(formula.expression, working)
        except (ArithmeticError, ValueError):  # the made-up inputs are outside this formula's domain
            continue
        if not formula.expression.isidentifier():
            assert eval(substitution(formula, working), dict(FUNCTIONS)) == pytest.approx(expected), formula.expression
            compared += 1
    assert compared > 0.7 * sum(bool(formula.expression) for formula in FORMULAS.values())


def test_negative_values_are_bracketed():
    working = Working("", 1.0, {"a": -2.0, "b": -3.0})
    assert substitution(made_up("a**2 - b + a*b"), working) == "(-2)**(2)-(-3)+(-2)*(-3)"


def test_a_long_sum_shows_its_ends():
    working = Working("", 15.0, {}, [{"h": float(h)} for h in range(1, 6)])
    assert substitution(made_up("sum(h)"), working) == "1+2+…+5"


def test_ukrainian_notation():
    formula = made_up("0.5*gamma_II_prime*tan(phi)").model_copy(update={"units": {"phi": "deg"}})
    (line,) = maths.worked(formula, Working("", math.pi, {"gamma_II_prime": 18.5, "phi": 20}), Speaker("uk"))
    assert LATEX(line) == (
        r"x = 0{,}5 \cdot \gamma '_{\text{II}} \cdot \text{tg} \left( \varphi \right) = "
        r"0{,}5 \cdot 18{,}5 \cdot \text{tg} \left( 20{}^\circ \right) = 3{,}14"
    )


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_every_formula_converts(lang):
    equations = [Equation(maths.worked(formula, sample(formula), Speaker(lang))) for formula in FORMULAS.values()]
    lines = [line for equation in equations for line in equation.lines]
    for line in lines:
        assert maths.width(line) <= maths.LINE_WIDTH + 12, LATEX(line)
        assert "\\" not in "".join(ElementTree.fromstring(convert(LATEX(line))).itertext()), LATEX(line)
        assert ElementTree.fromstring(f"<math>{MATHML(line)}</math>")[0] is not None
    document = Document(lang, "Formulas", "", equations)
    word = zipfile.ZipFile(io.BytesIO(writers.write(document, "docx"))).read("word/document.xml").decode()
    assert word.count("<m:oMath>") == len(lines)
    printed = "".join(page.extract_text() for page in PdfReader(io.BytesIO(writers.write(document, "pdf"))).pages)
    assert printed.count("=") == sum(line.count(maths.EQUALS) for line in lines)
    assert not re.search(r'upright|frac|["\\]', printed)
