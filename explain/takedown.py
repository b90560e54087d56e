"""The estimated loads, laid out so that an engineer can check them."""

from collections.abc import Iterator
from typing import Any

import yaml

from calculators.sketch.members import Item, Member
from calculators.sketch.takedown import Takedown
from explain.language import Speaker, capitalised
from explain.report.model import Block, Column, Line, Paragraph, Strong, Table
from explain.report.prose import cite
from kb.schema.support import Support
from kb.text import Source, say

Data = dict[str, Any]
_TRIBUTARY = Source(doc="dbn", clause="8.1.8", basis="norm")
_PRACTICE = Source(basis="practice")


def supports_data(takedown: Takedown) -> list[Data]:
    """As a project file would give them."""
    return [support.model_dump(mode="json", exclude_unset=True) for support in takedown.project.supports]


def _pairs(takedown: Takedown) -> Iterator[tuple[Member, Support]]:
    return zip(takedown.members, takedown.project.supports, strict=True)


def takedown_data(takedown: Takedown, speak: Speaker) -> Data:
    return {
        "text": " ".join(_summary(takedown, speak)),
        "total_kn": takedown.total_kn(),
        "supports": [
            {
                "name": support.name,
                "text": _member(member, support, speak),
                "range_kn": [member.kn("low"), member.kn("high")],
                "items": [_item_data(item, speak) for item in member.items],
            }
            for member, support in _pairs(takedown)
        ],
    }


def _item_data(item: Item, speak: Speaker) -> Data:
    load = item.unit_load
    return {
        "id": item.key,
        "name": speak.say(f"load.{item.key}"),
        "unit_load": load["usual"],
        "range": [load["low"], load["high"]],
        "unit": load["unit"],
        "basis": _PRACTICE.basis,
        "times": _factors(item, speak),
        "kn": item.kn(),
    }


def _factors(item: Item, speak: Speaker) -> str:
    return " × ".join(speak.say(f"factor.{name}", value=value) for name, value in item.factors)


def _unit_load(item: Item, speak: Speaker) -> str:
    load = item.unit_load
    return f"{speak.quantity(load['usual'], load['unit'])} ({speak(load['low'])}–{speak(load['high'])})"


def _unit(member: Member) -> str:
    return "kN/m" if member.kind == "wall" else "kN"


def _title(member: Member, support: Support, speak: Speaker) -> str:
    amount = speak.say("sketch.metres" if member.kind == "wall" else "sketch.pieces", value=round(member.amount, 1))
    return f"{support.name}, {speak.say(f'role.{member.role}')}, {amount}"


def _forces(member: Member, support: Support, speak: Speaker) -> str:
    parts = [f"{speak.quantity(support.n_kn, _unit(member))} ({member.kn('low'):.0f}–{member.kn('high'):.0f})"]
    parts += [f"M = {speak.quantity(support.m_knm, 'kN·m')}"] if support.m_knm else []
    parts += [f"H = {speak.quantity(support.h_kn, 'kN')}"] if support.h_kn else []
    return ", ".join(parts)


def _member(member: Member, support: Support, speak: Speaker) -> str:
    return f"{_title(member, support, speak)}: {_forces(member, support, speak)}."


def _summary(takedown: Takedown, speak: Speaker) -> list[str]:
    shell, total_kn = takedown.shell, takedown.total_kn()
    share = takedown.project.method.max_utilisation
    return [
        speak.say(
            "sketch.loads_summary",
            scheme=capitalised(speak.say(f"sketch.scheme.{shell.scheme['scheme']}")),
            total=total_kn / 1000,
            pressure=round(total_kn / (shell.length_m * shell.width_m * shell.storeys), 1),
        ),
        speak.say("sketch.reserve", value=100 * share) if share < 1 else speak.say("sketch.no_reserve"),
    ]


def _wind(takedown: Takedown, speak: Speaker) -> list[str]:
    if not any(member.h_kn or member.wind_kn for member in takedown.members):
        return []
    crane = [speak.say("sketch.crane_moment")] if takedown.shell.crane_t else []
    wind = Item("wind", ())
    return [speak.say("sketch.wind", load=_unit_load(wind, speak), value=round(takedown.shell.wind_kpa, 2)), *crane]


def _combinations(support: Support, member: Member, speak: Speaker) -> Iterator[tuple[str, str]]:
    for each in support.combinations:
        forces = [speak.quantity(each.n_kn, _unit(member))]
        forces += [f"M = {speak.quantity(each.m_knm, 'kN·m')}, H = {speak.quantity(each.h_kn, 'kN')}"] * bool(each.h_kn)
        yield speak(say(f"sketch.combination.{each.name}")), ", ".join(forces)


def screen_lines(takedown: Takedown, speak: Speaker, everything: bool) -> list[str]:
    lines = [" ".join(_summary(takedown, speak))]
    for member, support in _pairs(takedown):
        lines.append(f"• {_member(member, support, speak)}")
        for item in member.items if everything else ():
            name, gives = capitalised(speak.say(f"load.{item.key}")), speak(item.kn(), ".1f")
            lines.append(f"  {name}: {_unit_load(item, speak)} × {_factors(item, speak)} = {gives}")
        lines += [f"  {name}: {forces}" for name, forces in _combinations(support, member, speak) if everything]
    return [*lines, *_wind(takedown, speak)] if everything else [*lines, speak.say("sketch.see_loads")]


def supports_yaml(takedown: Takedown) -> str:
    """To paste into a project file."""
    return yaml.safe_dump({"supports": supports_data(takedown)}, sort_keys=False, default_flow_style=None, width=110)


def blocks(takedown: Takedown, speak: Speaker) -> list[Block]:
    heads = (("load", 2.4), ("unit_load", 1.3), ("times", 1.7))
    columns = [Column(speak.say(f"sketch.column.{key}"), share) for key, share in heads]
    rows: list[tuple[Line, ...]] = []
    for member, support in _pairs(takedown):
        rows.append(([Strong(_title(member, support, speak))], "", "", [Strong(_forces(member, support, speak))]))
        for item in member.items:
            name = capitalised(speak.say(f"load.{item.key}"))
            rows.append((name, _unit_load(item, speak), _factors(item, speak), speak(item.kn(), ".1f")))
        rows += [(name, "", "", forces) for name, forces in _combinations(support, member, speak)]
    method = (speak.say("sketch.tributary"), " ", cite(_TRIBUTARY, speak), " ")
    return [
        Paragraph(" ".join(_summary(takedown, speak))),
        Paragraph([*method, speak.say("sketch.unit_loads"), " ", cite(_PRACTICE, speak)]),
        Table(speak.say("sketch.loads_caption"), [*columns, Column(speak.say("sketch.column.gives"), 1.3, True)], rows),
        *map(Paragraph, _wind(takedown, speak)),
    ]
