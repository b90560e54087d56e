"""The facts about a variant that rules see before it is sized."""

from calculators.foundations.common.scheme import recommended
from calculators.model.case import Case
from calculators.model.records import Facts
from kb.base import Variant, knowledge
from kb.text import say


def variant_facts(variant: Variant, case: Case) -> Facts:
    foundation, kinds = variant.foundation, {load.kind for load in case.loads}
    traits = dict.fromkeys(knowledge().flag_traits, False) | foundation.traits
    traits |= variant.treatment.traits if variant.treatment else {}
    is_mixed = "wall" in kinds and len(kinds) > 1
    facts: Facts = {
        "variant.foundation": variant.foundation_id,
        "variant.family": foundation.family,
        "variant.treatment": variant.treatment_id or "none",
        "variant.suits_supports": kinds <= set(foundation.supports)
        and (is_mixed or not foundation.needs_every_support),
        "variant.supports": say("list", items=tuple(say(f"word.{kind}s") for kind in sorted(kinds))),
        "variant.excluded": not {variant.id, variant.foundation_id, variant.treatment_id}.isdisjoint(
            case.project.exclude
        ),
        **{f"variant.{trait}": value for trait, value in traits.items()},
    }
    if (advised := recommended(case, variant)) is not None:
        facts["variant.recommended"] = advised
    return facts
