"""Inputs that are lacking or assumed."""

from dataclasses import dataclass

from kb.text import Phrase, say


@dataclass(frozen=True, slots=True)
class Remark:
    """A question about, or an assumption on, one field of the project."""

    field: str
    text: Phrase


class Missing(Exception):
    """A calculation cannot go on without these inputs."""

    def __init__(self, *needs: Remark) -> None:
        self.needs = needs


def missing(field: str, message: str, /, **values: object) -> Missing:
    return Missing(Remark(field, say(message, **values)))


@dataclass(frozen=True, slots=True)
class Unknown:
    """The value of a fact that hangs on missing inputs."""

    needs: tuple[Remark, ...]
