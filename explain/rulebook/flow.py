"""The flow diagram of one special condition: recognise, classify, calculate, choose, protect."""

from collections.abc import Iterable, Sequence

from explain.language import Speaker, capitalised
from explain.pictures.drawing import KIND_COLOURS, STATUS_COLOURS, Drawing
from explain.rulebook.rules import rule_name
from kb.rule import Rule

_MOST_LINES = 6


def flow(hazard: str, rules: Sequence[Rule], speak: Speaker) -> Drawing:
    pack, drawing = speak.base.pack, Drawing()
    entries: dict[str, tuple[Iterable[str], tuple[str, str]]] = {
        "recognise": (
            (rule_name(rule, speak) for rule in rules if rule.then.hazard == hazard and not rule.then.hazard_class),
            KIND_COLOURS["input"],
        ),
        "classify": (map(speak, pack.hazards[hazard].classes.values()), KIND_COLOURS["hazard"]),
        "calculate": (
            (speak(pack.calculators[key].name) for rule in rules for key in rule.then.demand),
            KIND_COLOURS["calculator"],
        ),
        "choose": (
            (rule_name(rule, speak) for rule in rules if rule.then.verdict == "reject"),
            STATUS_COLOURS["rejected"],
        ),
        "protect": (
            (speak(pack.measures[key].name) for rule in rules for key in rule.then.measures),
            KIND_COLOURS["measure"],
        ),
    }
    last = ""
    for stage, (lines, colours) in entries.items():
        listed = [f"• {capitalised(line)}" for line in dict.fromkeys(lines)]
        if len(listed) > _MOST_LINES:
            listed[_MOST_LINES - 1 :] = [speak.say("book.more", count=len(listed) - _MOST_LINES + 1)]
        if listed:
            drawing.box(stage, [speak.say(f"teach.stage.{stage}").upper(), *listed], colours, 26)
            drawing.arrow(last, stage)
            last = stage
    return drawing
