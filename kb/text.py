"""Wording that has no language yet, and the sources that it cites."""

from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel, ConfigDict, StrictStr

Lang = Literal["en", "uk"]
LANGUAGES: tuple[Lang, ...] = ("en", "uk")
Basis = Literal["norm", "textbook", "paper", "practice"]


class Entry(BaseModel):
    """A record of the knowledge base."""

    model_config = ConfigDict(extra="forbid", frozen=True)


class Text(Entry):
    """One wording in both languages. `{name}` marks a value; docs/knowledge-base.md has the syntax."""

    en: str
    uk: str

    def of(self, lang: Lang) -> str:
        return self.en if lang == "en" else self.uk


class Source(Entry):
    doc: Literal["dbn", "shvets", "manual_a", "manual_b", "paper_group", "paper_driving"] | None = None
    clause: StrictStr = ""
    basis: Basis


@dataclass(frozen=True, slots=True)
class Phrase:
    """A wording, or the key of one in the message catalogue, with its values.

    A value is a number, a user's string (never interpreted), a Text, a Phrase or a tuple of these.
    """

    wording: Text | str
    values: tuple[tuple[str, object], ...] = ()


def say(wording: Text | str, /, **values: object) -> Phrase:
    return Phrase(wording, tuple(values.items()))
