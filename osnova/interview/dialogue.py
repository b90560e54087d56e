"""Ask, listen, and keep the draft after every answer."""

import re
import textwrap
from collections.abc import Callable
from typing import Any

from engine.outcome import Decision
from engine.scenarios import Adviser
from engine.sketch import Sketch
from explain.language import Speaker
from explain.sketch import advice, suspicion_lines
from kb.text import say
from osnova.interview import answers, prompts
from osnova.interview.agenda import SUPPORTS, Query, next_query, outline
from osnova.interview.draft import Draft, shape_at
from osnova.readers.project import load
from osnova.readers.text import is_unknown

_REPLIES = ("unknown", "why", "back", "stop", "yes", "no")


def _plain(text: str) -> str:
    return re.sub(r"[\s'’ʼ`.,!?]", "", text.casefold())


class Interview:
    """`save` is given the draft whenever its data change, so an interruption loses nothing."""

    def __init__(
        self,
        draft: Draft,
        adviser: Adviser,
        save: Callable[[Draft], None],
        speak: Speaker,
        width: int,
    ) -> None:
        self.draft = answers.reopened(draft)
        self._adviser, self._save, self._speak, self._width = adviser, save, speak, width
        self._fresh = not draft.get(SUPPORTS) or any(draft.required())
        self._history: list[Draft] = []
        self._consulted: tuple[dict[str, Any], Decision] | None = None
        self._advised: tuple[dict[str, Any], Decision | Sketch] | None = None
        self._shown: tuple[str, ...] = ("", "")
        self._replies = {
            _plain(word): reply
            for reply in _REPLIES
            for _, wording in speak.base.pack.messages[f"ask.reply_{reply}"]
            for word in wording.split(",")
        }

    def decision(self) -> Decision:
        """Of a project that has layers. It leaves out the scenarios, which no question needs."""
        if self._consulted is None or self._consulted[0] != self.draft.data:
            self._consulted = self.draft.data, self._adviser.decide(load(self.draft.data))
        return self._consulted[1]

    def answer(self) -> Decision | Sketch:
        """Raises InputError while the project is unfinished."""
        if self._advised is None or self._advised[0] != self.draft.data:
            found = self._adviser.widened(self.decision()) if self.draft.has_ground else None
            self._advised = self.draft.data, found or self._adviser.advise(load(self.draft.data))
        return self._advised[1]

    def run(self) -> bool:
        """Whether it ran out of questions, rather than being stopped."""
        self._tell(self._speak.say("ask.welcome"))
        while query := next_query(current := answers.with_essentials(self.draft), self.decision, self._fresh):
            self._introduce(current)
            try:
                text = self._ask(current, query)
            except EOFError:
                print()
                return False
            reply = self._reply(text)
            if reply == "stop":
                return False
            self._hear(current, query, reply, text)
        return True

    def _introduce(self, current: Draft) -> None:
        """Give the first advice as soon as there is any, or say why loads must be asked for."""
        if current is not self.draft:
            print()
            self._tell(self._speak.say("ask.no_estimate"))
        elif not (self._advised or current.open or current.has_ground or outline(current)) and current.is_whole():
            sketch = self.answer()
            assert isinstance(sketch, Sketch) and sketch.outlook
            print(f"\n── {self._speak.say('sketch.advice')} ──")
            for line in (*advice(sketch.outlook, self._speak), *suspicion_lines(sketch, self._speak)):
                self._tell(line)
            print()
            self._tell(self._speak.say("ask.go_on"))
            self._shown = ("", "")

    def _reply(self, text: str) -> str:
        """Which of the set replies this is; empty for any other text."""
        if text and not text.strip("?"):
            return "why"
        return self._replies.get(_plain(text), "unknown" if is_unknown(text) else "")

    def _ask(self, draft: Draft, query: Query) -> str:
        """A heading, a request and a hint are shown once, however many questions or attempts they cover."""
        speak = self._speak
        question, *hints = prompts.prompt(draft, query, speak)
        title = self._shown[0] if query.kind == "more" and not query.need else prompts.heading(draft, query, speak)
        request = speak(query.need.text) if query.need else ""
        if (title, request) != self._shown[:2]:
            print(f"\n── {title} ──" if title != self._shown[0] else "")
            self._tell(request)
        self._tell(question)
        for hint in hints if (title, request, question) != self._shown else ():
            self._tell(hint, "    ")
        self._shown = title, request, question
        return input("> ").strip()

    def _hear(self, draft: Draft, query: Query, reply: str, text: str) -> None:
        speak = self._speak
        if reply == "why":
            self._tell(" ".join(prompts.reasons(query, self.decision() if query.need else None, speak)), "  ")
        elif reply == "back" and not self._history:
            self._tell(speak.say("ask.first_question"), "  ! ")
        elif reply == "back":
            self._keep(self._history.pop())
        else:
            try:
                answered = _answered(draft, query, reply, text)
            except answers.BadAnswer as fault:
                self._tell(f"{prompts.label_of_field(fault.about, speak)} {speak(fault.cause)}".strip(), "  ! ")
            else:
                self._history.append(self.draft)
                self._keep(answered)

    def _keep(self, draft: Draft) -> None:
        if draft.data != self.draft.data:
            self._save(draft)
        self.draft = draft

    def _tell(self, text: str, indent: str = "") -> None:
        if text:
            print(textwrap.fill(text, self._width, initial_indent=indent, subsequent_indent=" " * len(indent)))


def _answered(draft: Draft, query: Query, reply: str, text: str) -> Draft:
    if reply == "unknown":
        return answers.unknown(draft, query)
    shape = shape_at(query.path)
    assert shape is not None
    if query.kind != "value" or shape.kind == "flag":
        if reply not in ("yes", "no"):
            raise answers.BadAnswer(say("ask.yes_or_no"))
        if query.kind == "value":
            return answers.valued(draft, query, str(reply == "yes").lower())
        return answers.affirmed(draft, query) if reply == "yes" else answers.denied(draft, query)
    if reply == "no" and shape.kind == "number" and (shape.takes_none or shape.default == 0):
        text = "none" if shape.takes_none else "0"
    return answers.valued(draft, query, text)
