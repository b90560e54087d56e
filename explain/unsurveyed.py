"""The whole result and screen of a project that has no layers."""

import textwrap
from collections.abc import Iterator

from calculators.model.remarks import Remark
from engine.sketch import Outlook, Sketch
from explain.language import Speaker
from explain.report.prose import remarks
from explain.result import FORMAT, Data, rounded
from explain.sketch import screen_parts, sketch_data, suspicion_lines
from explain.takedown import supports_yaml
from kb.base import NORM
from kb.text import say

_MOST_QUESTIONS = 4
_EMPTY_OF_A_VARIANT = (
    "measures", "measure_details", "conflicts", "execution", "workings", "supports", "layout", "limit_states",
    "conditions",
)  # fmt: skip


def _outlook(sketch: Sketch) -> Outlook:
    assert sketch.outlook is not None
    return sketch.outlook


def assumptions(sketch: Sketch) -> list[Remark]:
    site = sketch.project.site
    is_frost_told = site.city or site.states("frost_depth_m")
    frost = [] if is_frost_told else [Remark("site.frost_depth_m", say("assume.sketch.frost"))]
    return [*sketch.assumptions, *frost, *_outlook(sketch).assumptions]


def questions(sketch: Sketch) -> list[Remark]:
    """The ground first, and then what the region makes suspect."""
    outlook, suspected = _outlook(sketch), {suspicion.field for suspicion in sketch.suspicions}
    others = sorted(outlook.questions, key=lambda question: question.field not in suspected)
    return [Remark("site.layers", say("need.survey")), *others]


def _variants(sketch: Sketch, speak: Speaker) -> Iterator[Data]:
    """Those that pass in some scenario, the leaning first. With no ground none can be decided."""
    outlook = _outlook(sketch)
    found = [outlook.leaning, *(winner.variant for winner in outlook.winners)]
    found += [each.variant for scenario in outlook.scenarios for each in scenario.prospects]
    for variant in filter(None, dict.fromkeys(found)):
        passing = [s.guess.name for s in outlook.scenarios if any(each.variant is variant for each in s.prospects)]
        reason = {
            "rule": "sketch.no-layers", "kind": "undecided", "source": speak.say("source.practice"),
            "basis": "practice", "text": speak.say("sketch.undecided", names="; ".join(map(speak, passing))),
            "missing": ["site.layers"], "node": None,
        }  # fmt: skip
        yield {
            "id": variant.id, "name": speak(variant.name), "foundation": variant.foundation_id,
            "treatment": variant.treatment_id, "status": "undecided", "rank": None, "last_resort": False,
            "reasons": [reason], "cost": None, "energy_mj": None, "concrete_m3": None, "borehole": None,
            "quantities": {},
        } | {key: [] for key in _EMPTY_OF_A_VARIANT}  # fmt: skip


def unsurveyed_data(sketch: Sketch, speak: Speaker) -> Data:
    """With the keys of any other result, so that one program reads both."""
    outlook = _outlook(sketch)
    data = {
        "format": FORMAT,
        "norm": NORM,
        "name": sketch.project.name,
        "lang": speak.lang,
        "chosen": None,
        "adopted": None,
        **sketch_data(sketch, speak),
        "variants": list(_variants(sketch, speak)),
        "rates": {"currency": outlook.rates.currency, "indicative": outlook.rates.indicative},
        "rank_by": outlook.rank_by,
        "governing_borehole": None,
        "assumptions": [{"field": each.field, "text": speak(each.text)} for each in assumptions(sketch)],
        "questions": [{"field": each.field, "text": speak(each.text), "decisive": True} for each in questions(sketch)],
        **{key: [] for key in ("hazards", "close_calls", "conflicts", "notes", "workings", "path")},
        "graph": {"nodes": [], "edges": []},
    }
    rounded_data: Data = rounded(data)
    return rounded_data


def unsurveyed_screen(sketch: Sketch, speak: Speaker, width: int, everything: bool) -> str:
    title = speak(sketch.project.name) if sketch.project.name else speak.say("screen.untitled")
    advice, *rest = screen_parts(sketch, speak, everything)
    asked = remarks(questions(sketch), speak)[: None if everything else _MOST_QUESTIONS]
    parts = [
        advice,
        (speak.say("sketch.region"), suspicion_lines(sketch, speak)),
        *rest,
        (speak.say("screen.next"), [f"{number}. {text}" for number, text in enumerate(asked, 1)]),
        (speak.say("sketch.assumptions"), [f"• {text}" for text in remarks(assumptions(sketch), speak) if everything]),
    ]
    lines = [title, "=" * min(len(title), width)]
    for heading, entries in parts:
        wrapped = (textwrap.fill(entry, width, initial_indent="  ", subsequent_indent="    ") for entry in entries)
        lines += ["", heading, *wrapped] if entries else []
    if everything and sketch.takedown:
        lines += ["", speak.say("sketch.to_paste"), supports_yaml(sketch.takedown).rstrip()]
    return "\n".join([*lines, "", textwrap.fill(speak.say("sketch.caution"), width), ""])
