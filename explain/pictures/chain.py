"""What led to one variant's verdict."""

from engine.outcome import Decision, VariantOutcome
from explain.language import Speaker
from explain.path import variant_path
from explain.pictures.board import Board


def chain(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Board:
    return Board(variant_path(decision, outcome, speak), speak)
