"""An input of a robustness study or a sweep, in words and as data."""

from typing import Any

from engine.studies import HazardClass, Input
from explain.language import Speaker
from explain.report.prose import lowered


def input_name(each: Input, speak: Speaker) -> str:
    """To stand inside a sentence."""
    label = lowered(speak(each.label))
    return f"{label} ({speak(each.owner)})" if each.owner else label


def amount(value: float, unit: str, speak: Speaker) -> str:
    """With every digit that the user typed."""
    return speak.number(value, ".10g") + speak.unit(unit)


def input_data(each: Input, speak: Speaker) -> dict[str, Any]:
    return {"key": each.key, "name": input_name(each, speak), "unit": each.unit, "stated": each.stated}


def hazard_name(hazard: HazardClass, speak: Speaker) -> str:
    entry = speak.base.pack.hazards[hazard[0]]
    return speak(entry.name) + (f", {speak(entry.classes[hazard[1]])}" if hazard[1] else "")
