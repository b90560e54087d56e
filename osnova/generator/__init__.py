"""Plausible projects from a seed, for exercises, tests and benchmarks."""

from osnova.generator.project import conditions, conditions_of, generate

__all__ = ["conditions", "conditions_of", "generate"]
