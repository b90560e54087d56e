"""Bad input: where it is, what is wrong and how to mend it."""

from collections.abc import Sequence
from dataclasses import dataclass

from explain.language import Speaker
from kb.text import Lang, Phrase, say

_MOST_SHOWN = 12


@dataclass(frozen=True)
class Problem:
    """`cause` holds the remedy too. `field` is a path such as `site.layers[1].c_kpa`."""

    cause: Phrase
    file: str | None = None
    line: int | None = None
    field: str = ""
    place: Phrase | str | None = None
    subject: Phrase | str | None = None

    def message(self, lang: Lang = "en") -> str:
        speak = Speaker(lang)
        where = ":".join(speak(str(part)) for part in (self.file, self.line) if part)
        what = " ".join(speak(part) for part in (self.subject, self.cause) if part)
        return ": ".join(filter(None, (where, speak(self.place or ""), what)))


class InputError(ValueError):
    """Its text is in English; `message("uk")` gives it in Ukrainian, and `problems` one by one."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems: Sequence[Problem] = problems

    def message(self, lang: Lang = "en") -> str:
        lines = [problem.message(lang) for problem in self.problems[:_MOST_SHOWN]]
        if len(self.problems) > _MOST_SHOWN:
            lines.append(Speaker(lang).say("input.more", count=len(self.problems) - _MOST_SHOWN))
        return "\n".join(lines)

    def __str__(self) -> str:
        return self.message()


def refusal(message: str, file: object = None, /, **values: object) -> InputError:
    """An error about a whole file, or about an argument."""
    if file is None:
        return InputError(Problem(say(message, **values)))
    return InputError(Problem(say(message, **values), str(file), subject=say("input.the_file")))


def one_of(value: object, choices: Sequence[str], option: str) -> None:
    if value not in choices:
        raise refusal("input.unknown_option", value=str(value), option=option, choices=", ".join(choices))
