"""The last few consultations, kept in memory so that a click on a variant does not repeat its consultation."""

import copy
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from engine.consultation import Watch
from engine.rates import RankBy, RateBook
from kb.base import KnowledgeBase
from kb.schema.project import Project
from kb.text import Lang
from osnova.api import consult
from osnova.result import Result

_MOST_KEPT, _KEPT_S = 4, 900.0


@dataclass
class _Entry:
    result: Result
    used_at: float
    lock: threading.Lock = field(default_factory=threading.Lock)


class Recent:
    def __init__(self, rates: RateBook | None, rules: KnowledgeBase | None) -> None:
        self._rates, self._rules = rates, rules
        self._entries: dict[tuple[str, RankBy], _Entry] = {}
        self._lock = threading.Lock()

    def fresh(self, project: Project, lang: Lang, rank_by: RankBy, watch: Watch) -> Result:
        """The built-in matcher gives the same result as durable-rules, which serves only one thread at a time."""
        return consult(
            project, lang=lang, matcher="builtin", rates=self._rates, rank_by=rank_by, rules=self._rules, watch=watch
        )

    @contextmanager
    def kept(self, project: Project, lang: Lang, rank_by: RankBy, watch: Watch) -> Iterator[Result]:
        """One thread at a time reads a result, since reading may complete it."""
        key = project.model_dump_json(exclude_unset=True, warnings=False), rank_by
        entry = self._entries.get(key) or _Entry(self.fresh(project, lang, rank_by, watch), 0.0)
        with self._lock:
            entry.used_at = now = time.monotonic()
            newest = sorted((self._entries | {key: entry}).items(), key=lambda item: -item[1].used_at)[:_MOST_KEPT]
            self._entries = {name: each for name, each in newest if now - each.used_at < _KEPT_S}
        with entry.lock:
            result = copy.copy(entry.result)
            result.lang = lang
            yield result
