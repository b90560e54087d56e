"""Three-valued conditions: true, false, or unknown for want of named inputs."""

from collections.abc import Iterable, Mapping
from typing import Any

from calculators.model.records import FactValue
from calculators.model.remarks import Remark, Unknown
from kb.rule import Condition

Truth = bool | Unknown


def holds(condition: Condition, value: Any) -> bool:
    """For a known value."""
    _, operator, operand = condition
    if operator == "in":
        return value in operand
    if operator == "not":
        return value not in operand
    if operator == "above":
        return bool(value > operand)
    if operator == "below":
        return bool(value < operand)
    return bool(value >= operand if operator == "at_least" else value <= operand)


def evaluate(conditions: Iterable[Condition], facts: Mapping[str, FactValue]) -> Truth:
    """A fact that is absent does not apply here, so a condition on it is false. False outweighs unknown."""
    needs: tuple[Remark, ...] = ()
    for condition in conditions:
        value = facts.get(condition[0])
        if value is None:
            return False
        if isinstance(value, Unknown):
            needs += value.needs
        elif not holds(condition, value):
            return False
    return Unknown(tuple(dict.fromkeys(needs))) if needs else True
