"""One variant over all the boreholes: the design that suits them all, or the attempt that shows why none does."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice

from calculators.model.design import Quantities, Sizer
from calculators.model.loads import Load
from calculators.model.remarks import Missing, Remark, missing
from engine.rates import RateBook
from engine.recognition import Recognition
from engine.search.attempt import Flaws, Passed
from engine.search.cheapest import Group, Search, Start
from engine.search.growth import Experience
from engine.search.options import Option
from engine.search.problems import Grade
from engine.search.proof import Proof
from engine.search.steering import Steering
from kb.base import Variant
from kb.schema.support import TrialSize


@dataclass
class Finding:
    """`boreholes` are those worth explaining, the governing one first, each with the variant as it is built there.

    `further` is a forbidden placement that shows why going on is no help, and `leading` the rules to name first.
    """

    boreholes: dict[int, Variant]
    proof: Proof | None = None
    forbidden: Option | None = None
    further: tuple[Option, frozenset[str]] | None = None
    lack: tuple[Remark, ...] = ()
    leading: Sequence[str] = ()
    quantities: Quantities = field(default_factory=dict)
    is_rejected: bool = False
    is_applicable: bool = True
    standing: tuple[Flaws, float] | None = None  # of a design that fails no check

    @property
    def is_ruled_out(self) -> bool:
        """A rule finds that it does not apply at the placement that came nearest."""
        borehole = next(iter(self.boreholes))
        placed = [
            option.at(borehole) for option in filter(None, self.proof.options if self.proof else [self.forbidden])
        ]
        bans = {ban for each in placed for ban in each.ruling.bans}
        if self.proof:
            bans.update(*(self.proof.ruling(option, borehole).bans for option in self.proof.options))
        return any(placed[0].steering.case.base.rule_by_id[ban].then.verdict == "not_applicable" for ban in bans)


def find(
    sites: Sequence[Recognition], variant: Variant, rates: RateBook, order: list[int], start: Start | None = None
) -> Finding:
    """`order` of the boreholes is kept from variant to variant, since the same one usually governs."""
    steerings = {index: Steering(site, variant) for index, site in enumerate(sites)}
    offering = [index for index in steerings if "not_applicable" not in steerings[index].verdicts]
    if not offering:
        return Finding({0: variant}, is_applicable=False)
    if rejecting := [index for index in offering if "reject" in steerings[index].verdicts]:
        return Finding({rejecting[0]: variant}, is_rejected=True)
    natural = sites[0].case.base.variants[variant.foundation_id]
    for index in steerings.keys() - offering:  # where a treatment has nothing to treat, the soil stays as it is
        steerings[index] = Steering(sites[index], natural)
        if steerings[index].verdicts & {"reject", "not_applicable"}:
            return _zoned(offering[0], variant)
    found, failed_in = _find(steerings, variant, rates, order, start)
    if not found.is_rejected or (len(failed_in) < 2 and failed_in <= set(offering)):
        return found
    for index in (index for index in list(order) if index in failed_in and index in offering):
        if (alone := _find({index: steerings[index]}, variant, rates, [index])[0]).is_rejected:
            return alone
    is_uneven = any(key in found.leading for key in _compared(found))
    return found if is_uneven and next(iter(found.boreholes)) in offering else _zoned(offering[0], variant)


def _compared(found: Finding) -> list[str]:
    """The checks of the whole building that it fails."""
    problems = found.proof.problems(found.proof.boreholes) if found.proof else ()
    return [f"check.{each.key}" for each in problems if each.grade is Grade.FAILS and each.phase == "building"]


def _zoned(borehole: int, variant: Variant) -> Finding:
    return Finding({borehole: variant}, lack=missing("site.boreholes", "need.zoning").needs)


def _groups(sizer: Sizer) -> list[Group]:
    """Marks with given sizes share a placement where they name the same; the free ones come last, and share one."""
    stated: dict[object, dict[Load, TrialSize | None]] = {}
    free: dict[Load, TrialSize | None] = {}
    for load in sizer.loads():
        if (size := sizer.given(load)) is None:
            free[load] = None
        else:
            key = tuple(placement.key for placement in islice(sizer.placements([load], size), 3))
            stated.setdefault(key, {})[load] = size
    return [Group(given) for given in (*stated.values(), free) if given]


def _find(
    steerings: Mapping[int, Steering], variant: Variant, rates: RateBook, order: list[int], start: Start | None = None
) -> tuple[Finding, set[int]]:
    """With the boreholes in which anything failed."""
    offering = [steerings[index] for index in order if steerings[index].variant is variant]
    home, settled = offering[0].case.number_of_borehole, list[Group]()
    try:
        *first, last = _groups(offering[0].sizer)
        for group in first:
            search = Search(steerings, Experience(order, rates), group, ()).run(offering)
            if (attempt := search.best or search.nearest()) is None:
                raise search.lack or Missing()
            settled.append(group._replace(option=attempt.proof.options[-1]))
        search = Search(steerings, Experience(order, rates), last, settled).run(offering, start)
        if search.best:
            return _passing(search.best, steerings, variant), set()
        if search.lack:
            raise search.lack
        return _failing(search, steerings), search.failed_in
    except Missing as lack:
        return Finding({home: variant}, lack=lack.needs), set()


def _passing(best: Passed, steerings: Mapping[int, Steering], variant: Variant) -> Finding:
    """Beside the governing borehole, those that add a measure or a doubt."""
    proof, seen, boreholes = best.proof, set[object](), dict[int, Variant]()

    def weight(index: int) -> tuple[bool, bool, list[float]]:
        is_open = any(each.borehole == index and each.grade is Grade.UNKNOWN for each in best.problems)
        return (
            steerings[index].variant is variant,
            is_open or "undecided" in steerings[index].verdicts,
            proof.utilisation(index),
        )

    for index in sorted(steerings, key=weight, reverse=True):
        brings: set[object] = {key for option in proof.options for key in proof.ruling(option, index).asked.measures}
        for problem in (problem for problem in best.problems if problem.borehole == index):
            is_open_rule = problem.grade is Grade.UNKNOWN and not problem.needs
            brings |= {need.field for need in problem.needs} or {(problem.key, index * is_open_rule)}
        brings |= {index} if "undecided" in steerings[index].verdicts else set()
        if not boreholes or not brings <= seen:
            boreholes[index] = steerings[index].variant
            seen |= brings
    doubts = best.flaws.doubts + any("undecided" in steering.verdicts for steering in steerings.values())
    return Finding(
        boreholes, proof, quantities=best.quantities, standing=(best.flaws._replace(doubts=doubts), best.cost)
    )


def _failing(search: Search, steerings: Mapping[int, Steering]) -> Finding:
    last_bans = next((each.bans for each in search.forbidden if each.option is search.last), frozenset[str]())
    if (attempt := search.nearest()) is None:
        return _forbidden(search, steerings, last_bans)
    proof, key = attempt.proof, attempt.problem.key
    failing = [each for each in proof.problems(proof.boreholes) if each.grade is Grade.FAILS] or [attempt.problem]
    counts = Counter(each.borehole for each in failing)
    worst = max(failing, key=lambda each: (each.key == key, counts[each.borehole], each.ratio))
    found = Finding({worst.borehole: steerings[worst.borehole].variant}, proof, is_rejected=True)
    found.further = (search.last, last_bans) if search.last and last_bans and search.failures else None
    found.leading = [worst.key, f"check.{worst.key}"]
    return found


def _forbidden(search: Search, steerings: Mapping[int, Steering], last_bans: frozenset[str]) -> Finding:
    """Beside the least banned placement, one that escapes its bans only to meet another: a longer one if possible."""
    (option, borehole, bans), commonest = search.least_forbidden, search.commonest_bans
    escaping = [each for each in search.forbidden if not each.bans & bans]
    choices = ((each.option, each.bans & met) for met in (last_bans, *map(_only, commonest)) for each in escaping)
    further = next((pair for pair in choices if pair[1]), None)
    return Finding({borehole: steerings[borehole].variant}, None, option, further, leading=commonest, is_rejected=True)


def _only(ban: str) -> frozenset[str]:
    return frozenset([ban])
