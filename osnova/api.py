"""A consultation."""

from engine.consultation import decide
from engine.matchers import MatcherName, MatcherUnavailable
from engine.rates import RateBook
from kb.schema.project import Project
from kb.text import LANGUAGES, Lang
from osnova.errors import one_of, refusal
from osnova.result import Result


def consult(
    project: Project, *, lang: Lang = "en", matcher: MatcherName | None = None, rates: RateBook | None = None
) -> Result:
    """`matcher` is `durable` or `builtin`; both give the same result."""
    one_of(lang, LANGUAGES, "lang")
    one_of(matcher or "builtin", ("durable", "builtin"), "matcher")
    try:
        return Result(decide(project, rates, matcher), lang)
    except MatcherUnavailable:
        raise refusal("input.no_durable") from None
