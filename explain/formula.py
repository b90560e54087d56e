"""A working in plain text: the formula, and the same with its numbers put in."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from calculators.model.records import Working
from explain.language import Speaker
from kb.base import knowledge

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ",
    "psi": "ψ", "omega": "ω", "kappa": "κ", "chi": "χ", "Delta": "Δ", "Phi": "Φ", "Omega": "Ω",
}  # fmt: skip
_OPERATORS: Mapping[type[ast.AST], tuple[str, int]] = {
    ast.Add: (" + ", 1), ast.Sub: (" − ", 1), ast.Mult: ("·", 2), ast.Div: ("/", 2), ast.Pow: ("^", 3),
}  # fmt: skip
_ARITHMETIC: Mapping[type[ast.AST], Callable[[float, float], float]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}  # fmt: skip
_KNOWN = {
    "pi": math.pi, "sqrt": math.sqrt, "min": min, "max": max,
    "tan": lambda angle: math.tan(math.radians(angle)), "atan": lambda ratio: math.degrees(math.atan(ratio)),
}  # fmt: skip
_FUNCTIONS = {"sum": "Σ", "sqrt": "√"}


def symbol_parts(name: str) -> tuple[str, str, bool]:
    """`gamma_II_prime` is the letter γ, the subscript II, and a prime."""
    letter, *subscripts = name.removesuffix("_prime").split("_")
    joined = ",".join(GREEK.get(part, part) for part in subscripts if part)
    subscript = re.sub("gamma|phi|sigma", lambda found: GREEK[found[0]], joined)
    return GREEK.get(letter, letter), subscript, name.endswith("_prime")


def symbol(name: str) -> str:
    letter, subscript, prime = symbol_parts(name)
    return letter + ("′" if prime else "") + (f"_{subscript}" if subscript else "")


@cache
def parse(expression: str) -> ast.expr:
    return ast.parse(expression, mode="eval").body


def _write(node: ast.expr, speak: Speaker, name: Callable[[str], str], binding: int = 0) -> str:
    if isinstance(node, ast.BinOp):
        sign, strength = _OPERATORS[type(node.op)]
        right_binding = strength + isinstance(node.op, ast.Sub | ast.Div)
        left_binding = strength + isinstance(node.op, ast.Pow)
        text = _write(node.left, speak, name, left_binding) + sign + _write(node.right, speak, name, right_binding)
        return f"({text})" if strength < binding else text
    if isinstance(node, ast.UnaryOp):
        return f"(−{_write(node.operand, speak, name, 3)})"
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
        inner = symbol if node.func.id == "sum" else name
        function = _FUNCTIONS.get(node.func.id, node.func.id)
        function = {"tan": "tg", "atan": "arctg"}.get(function, function) if speak.lang == "uk" else function
        return f"{function}({'; '.join(_write(argument, speak, inner) for argument in node.args)})"
    return name(node.id) if isinstance(node, ast.Name) else speak(ast.literal_eval(node))


@cache
def names_in(expression: str) -> tuple[str, ...]:
    found = (node.id for node in ast.walk(parse(expression)) if isinstance(node, ast.Name))
    return tuple(dict.fromkeys(name for name in found if name not in _KNOWN))


def _value(node: ast.expr, values: Mapping[str, float]) -> Any:
    match node:
        case ast.BinOp(left, operation, right):
            return _ARITHMETIC[type(operation)](_value(left, values), _value(right, values))
        case ast.UnaryOp(operand=operand):
            return -_value(operand, values)
        case ast.Call(function, arguments):
            return _value(function, values)(*(_value(argument, values) for argument in arguments))
        case ast.Name(name):
            return values[name] if name in values else _KNOWN[name]
    return ast.literal_eval(node)


def evaluate(expression: str, values: Mapping[str, float]) -> float:
    """Of an expression with no sum; NaN where it has no value."""
    try:
        return float(_value(parse(expression), values))
    except (ArithmeticError, LookupError, ValueError, TypeError):
        return math.nan


def written(expression: str, speak: Speaker, name: Callable[[str], str]) -> str:
    """On one line, with each name as `name` gives it."""
    text = _write(parse(expression), speak, lambda each: "π" if each == "pi" else name(each))
    return re.sub(r"\^([23])(?![\d.,])", lambda found: "²³"[found[1] == "3"], text)


def describe(working: Working, speak: Speaker) -> dict[str, object]:
    formula = knowledge().pack.formulas[working.formula]

    def number(name: str) -> str:
        if name not in working.inputs:
            return symbol(name)
        text = speak(working.inputs[name]) + ("°" if formula.units.get(name) == "deg" else "")
        return f"({text})" if working.inputs[name] < 0 else text

    tree = parse(formula.expression) if formula.expression else None
    return {
        "id": working.formula,
        "name": speak(formula.name),
        "about": None if working.about is None else speak(working.about),
        "symbol": symbol(formula.symbol),
        "value": working.value,
        "unit": formula.unit,
        "formula": tree and _write(tree, speak, symbol),
        "substitution": tree and _write(tree, speak, number),
        "inputs": dict(working.inputs),
        "rows": [dict(row) for row in working.rows],
        "source": speak.source(formula.source),
        "basis": formula.source.basis,
    }
