"""The whole decision on one page."""

from engine.outcome import Decision
from explain.language import Speaker
from explain.path import deciding_path
from explain.pictures.board import Board


def overview(decision: Decision, speak: Speaker) -> Board:
    return Board(deciding_path(decision, speak), speak)
