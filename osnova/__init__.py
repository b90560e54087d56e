"""Osnova chooses a foundation type and says why every other one was turned down.

>>> result = osnova.consult(osnova.load("site.yaml"))
>>> result.chosen, result.to_json()

Only the names exported here are public.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from engine.rates import RateBook
    from kb.schema.project import Project
    from osnova.api import consult
    from osnova.errors import InputError
    from osnova.readers.findings import InputWarning, Survey
    from osnova.readers.project import load
    from osnova.readers.rates import load_rates
    from osnova.readers.rules import load_rules
    from osnova.readers.schema import project_schema
    from osnova.readers.survey import load_survey, read_survey
    from osnova.result import Result
    from osnova.studies.batch import BatchSummary, batch
    from osnova.studies.robustness import Robustness
    from osnova.studies.sweep import Sweep
    from osnova.what_if import change

__all__ = [
    "BatchSummary",
    "InputError",
    "InputWarning",
    "Project",
    "RateBook",
    "Result",
    "Robustness",
    "Survey",
    "Sweep",
    "batch",
    "change",
    "consult",
    "load",
    "load_rates",
    "load_rules",
    "load_survey",
    "project_schema",
    "read_survey",
]

# Each loads on first use: a consultation starts quickly, and the command catches Ctrl+C from the start.
_LATE = {
    "RateBook": "engine.rates",
    "Project": "kb.schema.project",
    "consult": "osnova.api",
    "InputError": "osnova.errors",
    "InputWarning": "osnova.readers.findings",
    "Survey": "osnova.readers.findings",
    "load": "osnova.readers.project",
    "load_rates": "osnova.readers.rates",
    "load_rules": "osnova.readers.rules",
    "Result": "osnova.result",
    "change": "osnova.what_if",
    "load_survey": "osnova.readers.survey",
    "read_survey": "osnova.readers.survey",
    "project_schema": "osnova.readers.schema",
    "BatchSummary": "osnova.studies.batch",
    "batch": "osnova.studies.batch",
    "Robustness": "osnova.studies.robustness",
    "Sweep": "osnova.studies.sweep",
}


def __getattr__(name: str) -> object:
    if name not in _LATE:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_LATE[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
