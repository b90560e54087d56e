"""Osnova chooses a foundation type and says why every other one was turned down.

>>> result = osnova.consult(osnova.load("site.yaml"))
>>> result.chosen, result.to_json()

Only the names exported here are public.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from engine.rates import RateBook
from kb.schema.project import Project
from osnova.api import consult
from osnova.errors import InputError
from osnova.readers.findings import InputWarning, Survey
from osnova.readers.project import load
from osnova.readers.rates import load_rates
from osnova.readers.rules import load_rules
from osnova.result import Result
from osnova.what_if import change

if TYPE_CHECKING:
    from osnova.readers.schema import project_schema
    from osnova.readers.survey import load_survey, read_survey
    from osnova.studies.batch import BatchSummary, batch
    from osnova.studies.robustness import Robustness
    from osnova.studies.sweep import Sweep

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

# These load on first use, so that a plain consultation starts quickly.
_LATE = {
    "load_survey": "readers.survey",
    "read_survey": "readers.survey",
    "project_schema": "readers.schema",
    "BatchSummary": "studies.batch",
    "batch": "studies.batch",
    "Robustness": "studies.robustness",
    "Sweep": "studies.sweep",
}


def __getattr__(name: str) -> object:
    if name not in _LATE:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_LATE[name]}"), name)
