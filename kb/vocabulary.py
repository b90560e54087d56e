"""Facts and rules that follow from other entries: marks, hazards, the bearing layer and checks."""

from collections.abc import Iterator

from kb.entries import Check, Fact, Pack, Scope
from kb.rule import Rule
from kb.text import Text

_BEARING = Text(en="bearing layer: {}", uk="несучий шар: {}")
_POSITIONS = {
    "above": Text(en="above the base or toe: {}", uk="вище підошви або вістря: {}"),
    "below": Text(en="below the base or toe: {}", uk="нижче підошви або вістря: {}"),
}
_CLASS = Text(en="{}: class", uk="{}: клас")
_RATIO = Text(en="{}: utilisation", uk="{}: коефіцієнт використання")


def _within(frame: Text, label: Text) -> Text:
    return Text(en=frame.en.format(label.en), uk=frame.uk.format(label.uk))


def layer_marks(pack: Pack) -> dict[str, Text]:
    """A hazard found in a layer marks that layer with the hazard's id."""
    return {**pack.marks, **{key: hazard.name for key, hazard in pack.hazards.items()}}


def derived_facts(pack: Pack) -> Iterator[tuple[str, Fact]]:
    layer_facts = {key.removeprefix("layer."): fact for key, fact in pack.facts.items() if key.startswith("layer.")}
    for mark, label in layer_marks(pack).items():
        layer_facts[mark] = Fact(label=label, type="flag")
        yield f"layer.{mark}", layer_facts[mark]
        for position, frame in _POSITIONS.items():
            yield f"variant.{position}_{mark}", Fact(label=_within(frame, label), type="flag", design=True)
    for key, fact in layer_facts.items():
        changes = {"label": _within(_BEARING, fact.label), "design": True}
        yield f"variant.bearing_{key}", fact.model_copy(update=changes)
    for key, hazard in pack.hazards.items():
        yield f"hazard.{key}", Fact(label=hazard.name, type="flag")
        if hazard.classes:
            label = _within(_CLASS, hazard.name)
            yield f"hazard.{key}.class", Fact(label=label, type="word", words=tuple(hazard.classes))
    for key, check in pack.checks.items():
        yield f"check.{key}", Fact(label=_within(_RATIO, check.name), design=True)


def rule_of_check(key: str, check: Check) -> Rule:
    fact = f"check.{key}"
    return Rule.model_validate(
        {
            "id": fact,
            "when": {fact: {"above": 1}},
            "then": "reject",
            "source": check.source,
            "because": check.failure,
            "examples": {"fires": {fact: 1.001}, "holds": [{fact: 1.0}, {fact: 0.999}]},
        }
    )


def scope_of(key: str, fact: Fact) -> Scope:
    if fact.design:
        return "design"
    if key.startswith("variant."):
        return "variant"
    return "layer" if key.startswith("layer.") else "site"
