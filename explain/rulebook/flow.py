"""The flow diagram of one special condition: signs, the condition, calculations, and what follows."""

from collections.abc import Iterable, Sequence

from explain.language import Speaker, capitalised
from explain.pictures.drawing import KIND_COLOURS, STATUS_COLOURS, Drawing
from explain.rulebook.rules import condition_in_words
from kb.rule import Rule

_MOST_LINES = 9


def flow(hazard: str, rules: Sequence[Rule], speak: Speaker) -> Drawing:
    base, drawing = speak.base, Drawing()
    pack = base.pack

    def box(name: str, lines: Iterable[str], colours: tuple[str, str], *causes: str) -> None:
        listed = [f"• {capitalised(line)}" for line in dict.fromkeys(lines)]
        if len(listed) > _MOST_LINES:
            listed[_MOST_LINES - 1 :] = [speak.say("graph.more", count=len(listed) - _MOST_LINES + 1)]
        if listed:
            drawing.box(name, [speak.say(f"book.flow_{name}").upper(), *listed], colours, 44)
            for cause in causes:
                drawing.arrow(cause if cause in drawing else "hazard", name)

    def telling(rule: Rule) -> str:
        own = [c for c in rule.conditions if c.fact not in (f"hazard.{hazard}", "variant.suits_supports")]
        return ", ".join(condition_in_words(condition, speak) for condition in own or rule.conditions)

    signs = [rule for rule in rules if rule.then.hazard == hazard and not rule.then.hazard_class]
    box("signs", map(telling, signs), KIND_COLOURS["input"])
    entry = pack.hazards[hazard]
    drawing.box(
        "hazard", [speak(entry.name), *map(speak, entry.classes.values())], KIND_COLOURS["hazard"], 24, bold=True
    )
    drawing.arrow("signs", "hazard")
    demanded = (speak(pack.calculators[key].name) for rule in rules for key in rule.then.demand)
    box("calculations", demanded, KIND_COLOURS["calculator"], "hazard")
    box(
        "bans",
        (telling(rule) for rule in rules if rule.then.verdict == "reject"),
        STATUS_COLOURS["rejected"],
        "calculations",
    )
    box(
        "gaps",
        (telling(rule) for rule in rules if rule.then.verdict == "undecided"),
        STATUS_COLOURS["undecided"],
        "calculations",
    )
    required = (speak(pack.measures[key].name) for rule in rules for key in rule.then.measures)
    box("measures", required, KIND_COLOURS["measure"], "calculations")
    return drawing
