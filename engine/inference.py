"""Forward chaining: facts in, firings out, and each step into the graph."""

import re
from collections.abc import Iterable, Mapping
from functools import cache

from calculators.model.records import Facts, FactValue
from calculators.model.remarks import Remark, Unknown
from engine.conditions import evaluate
from engine.effects import Firing
from engine.graph import DecisionGraph
from engine.matchers.protocol import Session
from engine.sieve import numbers, sieve_of
from engine.subject import Subject
from kb.base import KnowledgeBase
from kb.entries import Scope
from kb.rule import Rule
from kb.text import Phrase, Text, say

_PLACEHOLDER = re.compile(r"\{([\w.]+)")


@cache
def placeholders(text: Text) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_PLACEHOLDER.findall(text.en + text.uk)))


class Inference:
    """Facts are only ever added, so a rule fires at most once on a subject."""

    def __init__(self, base: KnowledgeBase, session: Session, graph: DecisionGraph, name: str = "site") -> None:
        self.base = base
        self.graph = graph
        self.subjects = [Subject(0, "site", name)]
        self.site = self.subjects[0]
        self.firings: dict[Subject, list[Firing]] = {self.site: []}
        self._layers: list[Subject] = []
        self._session = session
        self._added: list[tuple[Subject, Facts]] = []
        self._fired: set[tuple[int, int]] = set()

    def subject(self, scope: Scope, name: str, parent: Subject) -> Subject:
        subject = Subject(len(self.subjects), scope, name, parent, dict(parent.facts))
        self.subjects.append(subject)
        parent.children.append(subject)
        if scope == "layer":
            self._layers.append(subject)
        self.firings[subject] = []
        subject.has_unknowns = parent.has_unknowns
        if parent is not self.site:
            self._added.append((subject, {fact: parent.facts[fact] for fact in parent.origins}))
        return subject

    def tell(self, subject: Subject, facts: Mapping[str, FactValue], origin: str) -> None:
        new = {fact: value for fact, value in facts.items() if fact not in subject.facts}
        subject.origins.update(dict.fromkeys(new, origin))
        has_unknowns = Unknown in set(map(type, new.values()))
        for member in subject.family():
            member.facts.update(new)
            member.has_unknowns |= has_unknowns
        self._added.append((subject, new))

    def step(self, details: Mapping[str, Mapping[str, object]] | None = None) -> list[tuple[Subject, Firing]]:
        """Fire what the facts told since the last step have made true or unknown.

        `details` add, for a fact, values that the wording of a rule on that fact may use.
        """
        added, self._added = self._added, []
        found: dict[tuple[int, int], tuple[Remark, ...]] = dict.fromkeys(self._session.match(added), ())
        sieve = sieve_of(self.base)
        for subject in {member for owner, _ in added for member in owner.family() if member.has_unknowns}:
            standing, doubtful, _ = sieve.of(subject)
            for number in numbers(standing & doubtful & sieve.rules[subject.scope]):
                rule = self.base.rules[number]
                if rule.on_unknown != "skip" and isinstance(truth := evaluate(rule.conditions, subject.facts), Unknown):
                    found[number, subject.number] = truth.needs
        fired = []
        for match in sorted(found.keys() - self._fired, key=lambda match: match[::-1]):
            subject = self.subjects[match[1]]
            fired.append((subject, self._fire(self.base.rules[match[0]], subject, found[match], details or {})))
        self._fired.update(found)
        return fired

    def _fire(
        self, rule: Rule, subject: Subject, needs: tuple[Remark, ...], details: Mapping[str, Mapping[str, object]]
    ) -> Firing:
        extra = {key: value for fact in rule.when for key, value in details.get(fact, {}).items()}
        question = None
        if rule.then.ask and (not needs or rule.on_unknown == "apply"):
            field = self.field(rule.then.ask.field, subject)
            question = Remark(field, self._phrase(rule.then.ask.text, subject, extra))
        node_id = self.graph.add("rule", rule.id, None, subject.name, *(self._fact_node(subject, f) for f in rule.when))
        firing = Firing(rule, needs, self._phrase(rule.because, subject, extra), node_id, question)
        self.graph.nodes[node_id].record = firing
        self.firings[subject].append(firing)
        return firing

    def field(self, template: str, subject: Subject) -> str:
        """A field of the project; `{layer.field}` in it stands for the path of a layer."""
        return re.sub(r"\{([\w.]+)\}", lambda found: str(subject.facts.get(found[1], "site.layers")), template)

    def _phrase(self, text: Text, subject: Subject, extra: Mapping[str, object]) -> Phrase:
        values = []
        for key in placeholders(text):
            value = extra.get(key, subject.facts.get(key))
            if isinstance(value, str) and key not in extra and self.base.facts[key].type == "word":
                value = say(f"word.{value}")
            values.append((key, None if isinstance(value, Unknown) else value))
        return Phrase(text, tuple(values))

    def _fact_node(self, subject: Subject, fact: str) -> str:
        owner = subject.owner(fact)
        origin = owner.origins[fact]
        if fact.startswith("check.") or (origin.startswith("hazard:") and fact.startswith("hazard.")):
            return origin
        return self.graph.add("fact", fact, owner.facts[fact], owner.name, origin)

    def resume(self, session: Session) -> None:
        """Go on in a new session, which has yet to learn the site's facts."""
        self._session, self._added = session, [(self.site, dict(self.site.facts))]

    def assumptions(self, subjects: Iterable[Subject]) -> list[Remark]:
        return [
            Remark(self.field(firing.rule.then.assume, subject), firing.text)
            for subject in subjects
            for firing in self.firings[subject]
            if firing.rule.then.assume and firing.text and firing.applies
        ]

    def all_firings(self, subject: Subject) -> list[Firing]:
        """On the subject and on those above it; what fired on a layer counts for the site."""
        if subject is self.site:
            return [firing for member in (*self._layers, subject) for firing in self.firings[member]]
        assert subject.parent is not None
        return self.all_firings(subject.parent) + self.firings[subject]
