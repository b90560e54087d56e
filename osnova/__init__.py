"""Osnova chooses a foundation type and says why every other one was turned down.

>>> result = osnova.consult(osnova.load("site.yaml"))
>>> result.chosen, result.to_json()

Only the names exported here are public.
"""

from engine.rates import RateBook
from kb.schema.project import Project
from osnova.api import consult
from osnova.errors import InputError
from osnova.readers.project import load
from osnova.readers.rates import load_rates
from osnova.result import Result
from osnova.what_if import change

__all__ = ["InputError", "Project", "RateBook", "Result", "change", "consult", "load", "load_rates"]
