"""A matcher tells which rules have become true. Both give the same answers."""

from functools import lru_cache
from importlib.util import find_spec
from typing import Literal

from engine.matchers.protocol import Matcher
from kb.base import KnowledgeBase

MatcherName = Literal["durable", "builtin"]


class MatcherUnavailable(Exception):
    """durable-rules is not installed, or cannot run in this process."""


def choose(base: KnowledgeBase, name: MatcherName | None) -> Matcher:
    """Without a name: durable-rules where it can run, else the built-in matcher."""
    if name != "builtin":
        if durable_is_available():
            return _build(base, "durable")
        if name == "durable":
            raise MatcherUnavailable
    return _build(base, "builtin")


def durable_is_available() -> bool:
    if find_spec("durable_rules_engine") is None:
        return False
    try:
        from engine.matchers.durable import locale_is_safe
    except ImportError:
        return False
    return locale_is_safe()


@lru_cache(maxsize=8)
def _build(base: KnowledgeBase, name: MatcherName) -> Matcher:
    if name == "durable":
        from engine.matchers.durable import DurableMatcher

        return DurableMatcher(base)
    from engine.matchers.builtin import BuiltinMatcher

    return BuiltinMatcher(base)
