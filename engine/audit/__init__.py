"""Find what is wrong with a rule base without consulting it."""

from itertools import chain, islice

from engine.audit import chains, clashes, holes, papers
from engine.audit.regions import Regions
from kb.base import KnowledgeBase
from kb.entries import Pack
from kb.faults import MAX_FAULTS, Fault


def audit(base: KnowledgeBase, pack: Pack) -> list[Fault]:
    """The faults of `pack`, which is the whole of the base or a part of it.

    How the rules fit together is looked at only once every name in them is known.
    """
    broken = {fault.path[1] for fault in base.faults if fault.path[0] == "rules"}
    sound = [rule for rule in pack.rules if rule.id not in broken]
    faults = chain(base.faults, papers.faults(base, pack), papers.example_faults(base, sound))
    faults = chain(faults, holes.faults(base, pack))
    if not base.faults:
        regions = Regions(base)
        faults = chain(faults, chains.faults(base, regions, pack), clashes.faults(base, regions, pack.rules))
    return list(dict.fromkeys(islice(faults, MAX_FAULTS)))
