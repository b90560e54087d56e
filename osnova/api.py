"""A consultation."""

from engine.consultation import Watch
from engine.matchers import MatcherName, MatcherUnavailable
from engine.rates import RANK_BY, RankBy, RateBook
from engine.scenarios import Adviser
from kb.base import KnowledgeBase
from kb.schema.project import Project
from kb.text import LANGUAGES, Lang
from osnova.errors import one_of, refusal
from osnova.result import Result


def consult(
    project: Project,
    *,
    lang: Lang = "en",
    matcher: MatcherName | None = None,
    rates: RateBook | None = None,
    rank_by: RankBy = "cost",
    rules: KnowledgeBase | None = None,
    watch: Watch | None = None,
) -> Result:
    """`matcher` is `durable` or `builtin`; both give the same result. `rank_by` is `cost`, `energy` or `concrete`.

    `rules` come from `load_rules`. `watch(done, total)` is called between variants, and may raise to stop the work.
    """
    one_of(lang, LANGUAGES, "lang")
    one_of(matcher or "builtin", ("durable", "builtin"), "matcher")
    one_of(rank_by, RANK_BY, "rank_by")
    try:
        return Result(Adviser(rates, matcher, rank_by, rules, watch).advise(project), lang)
    except MatcherUnavailable:
        raise refusal("input.no_durable") from None
