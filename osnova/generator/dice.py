"""Seeded draws from the templates in this folder's YAML files.

| In a template | Gives |
| `1.5..6.0`, `200..900 by 50` | A number in that range, in steps of the last decimal written or of `by` |
| `{one_of: [a, b]}` | One of them; a repeated entry comes up more often |
| `{chance: 0.3, then: a, else: b}` | `a` three times in ten |
| `{rare: 0.1, then: a, else: b}` | The same, but always `b` in a plain project |

A key whose value comes out as null is left out.
"""

import random
import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from kb.yaml_loader import parse_yaml

T = TypeVar("T")
Data = dict[str, Any]
_RANGE = re.compile(r"(-?\d+(?:\.(\d+))?)\.\.(-?[\d.]+)(?: by ([\d.]+))?")


@cache
def templates(name: str) -> Data:
    data: Data = parse_yaml(Path(__file__).with_name(f"{name}.yaml").read_text(encoding="utf-8"))
    return data


class Dice:
    """Only `random()` is used: Python promises its sequence in every version, unlike that of `choice`."""

    def __init__(self, seed: int, topic: str, plain: bool = False) -> None:
        self._random = random.Random(f"{seed}/{topic}").random
        self.plain = plain

    def chance(self, probability: float) -> bool:
        return self._random() < probability

    def rarely(self, probability: float) -> bool:
        return self.chance(probability) and not self.plain

    def one_of(self, choices: Sequence[T]) -> T:
        return choices[int(self._random() * len(choices))]

    def draw(self, template: Any) -> Any:
        if isinstance(template, str) and (found := _RANGE.fullmatch(template)):
            low, places = float(found[1]), len(found[2] or "")
            step = float(found[4] or f"1e-{places}")
            value = low + step * self.one_of(range(round((float(found[3]) - low) / step) + 1))
            return round(value, places) if places else round(value)
        if isinstance(template, list):
            return [value for item in template if (value := self.draw(item)) is not None]
        if not isinstance(template, dict):
            return template
        if "one_of" in template:
            return self.draw(self.one_of(template["one_of"]))
        if "chance" in template or "rare" in template:
            happens = self.rarely(template["rare"]) if "rare" in template else self.chance(template["chance"])
            return self.draw(template["then"] if happens else template.get("else"))
        return {key: value for key, item in template.items() if (value := self.draw(item)) is not None}
