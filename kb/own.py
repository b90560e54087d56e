"""A user's rules, made to err on the safe side where the project is silent."""

from collections.abc import Iterator

from kb.entries import Pack
from kb.rule import Conclusion, Examples, Question, Rule

STAND_IN = "--without-"
_OPTIONAL = ("building.length_m", "building.width_m", "building.height_m")


def cautious(pack: Pack, built_in: Pack) -> Pack:
    rules = [_doubting(rule) for rule in pack.rules]
    rules += [stand_in for rule in rules for stand_in in _stand_ins(rule, built_in)]
    return pack.model_copy(update={"rules": tuple(rules)})


def _doubting(rule: Rule) -> Rule:
    """A hazard or mark that hangs on an unknown must not read as absent."""
    if rule.if_unknown or not (rule.then.hazard or rule.then.mark):
        return rule
    return Rule(**{key: getattr(rule, key) for key in Rule.model_fields} | {"if_unknown": "undecided"})


def _stand_ins(rule: Rule, built_in: Pack) -> Iterator[Rule]:
    """A size that the project leaves out gives no fact, so a ban on it would let every variant through."""
    others = {fact: test for fact, test in rule.when.items() if fact not in _OPTIONAL}
    for fact in (fact for fact in rule.when if fact in _OPTIONAL and rule.on_unknown == "undecided"):
        key, lacking = fact.removeprefix("building."), {f"{fact}_data": "missing"}
        example = {name: value for name, value in rule.examples.fires[0].items() if name != fact} | lacking
        yield Rule(
            id=f"{rule.id}{STAND_IN}{key}",
            when=others | lacking,
            then=Conclusion(verdict="undecided", ask=Question(field=fact, text=built_in.messages[f"own.ask_{key}"])),
            source=rule.source,
            because=built_in.messages[f"own.without_{key}"],
            examples=Examples(fires=(example,), holds=({f"{fact}_data": "given"},)),
        )
