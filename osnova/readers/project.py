"""The project file, with any tables of layers that it names."""

import os
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pydantic import Field

from kb.schema.base import Model, Name
from kb.schema.project import Project
from kb.text import say
from osnova.errors import InputError, Problem
from osnova.files import PathLike
from osnova.readers.document import Document, KeyPath, read_document
from osnova.readers.findings import InputWarning, Log, Survey, hazards_of, levels_fit
from osnova.readers.shape import shape_of
from osnova.readers.suspicions import doubts
from osnova.readers.typed import as_meant, names_a_file
from osnova.readers.validation import field_name, problem_at, validate

_WATER = "groundwater_depth_m"
_LEVEL_KEYS = ("level_m", "ground_level_m", "planned_level_m")


class TableSource(Model):
    file: str
    borehole: Name | None = None
    columns: dict[str, str] = Field(default_factory=dict)
    cells: dict[str, str] = Field(default_factory=dict)


def load(source: PathLike | Mapping[str, Any]) -> Project:
    """Read a project from a YAML or JSON file, or from a mapping, which never makes it open a file.

    Raises InputError. What is doubtful in it, or in a table that it names, comes as an InputWarning.
    """
    document = read_project(source) if isinstance(source, str | os.PathLike) else Document(source)
    project = validate(Project, document)
    for path, cause in doubts(project):
        warnings.warn(InputWarning(problem_at(document, path, cause)), stacklevel=2)
    return project


def read_project(path: PathLike) -> Document:
    """With the layers of each table in place of its name."""
    typed = read_document(path)
    document, _ = as_meant(shape_of(Project), typed)
    site = document.data.get("site") if isinstance(document.data, dict) else None
    tables = _Tables(document, Path(path).parent)
    if isinstance(site, dict):
        tables.fill_site(site)
    for survey in tables.surveys.values():
        for problem in survey.warnings:
            warnings.warn(InputWarning(problem), stacklevel=3)
    return document if tables.surveys else typed


def _holes(site: dict[str, Any]) -> list[dict[str, Any]]:
    holes = site.get("boreholes")
    return [hole for hole in holes if isinstance(hole, dict)] if isinstance(holes, list) else []


def _depth_m(hole: dict[str, Any]) -> float:
    layers = hole.get("layers")
    found = (
        (layer.get("thickness_m") for layer in layers if isinstance(layer, dict)) if isinstance(layers, list) else ()
    )
    return sum(each for each in found if isinstance(each, int | float))


class _Tables:
    def __init__(self, document: Document, folder: Path) -> None:
        self._document = document
        self._folder = folder
        self.surveys: dict[tuple[Path, str], Survey] = {}
        self._logs: list[Log] = []

    def fill_site(self, site: dict[str, Any]) -> None:
        holes = _holes(site)
        levelled = any(hole.get(key) is not None for hole in (site, *holes) for key in _LEVEL_KEYS)
        self._fill_layers(site)
        if not self.surveys:
            return
        survey = next(iter(self.surveys.values()))
        for key, found in hazards_of(self._logs).items():
            if site.get(key) is None:
                site[key] = found
            elif site[key] == "none":
                survey.warnings.append(Problem(say("survey.void_overruled", key=key), survey.file))
        holes = _holes(site)
        if not levelled and not levels_fit([(hole.get("level_m"), _depth_m(hole)) for hole in holes]):
            survey.warnings.append(Problem(say("survey.levels_left_out"), survey.file))
            for hole in holes:
                hole.pop("level_m", None)

    def _fill_layers(self, site: dict[str, Any]) -> None:
        boreholes = site.get("boreholes")
        for at, borehole in enumerate(boreholes if isinstance(boreholes, list) else ()):
            if isinstance(borehole, dict) and names_a_file(borehole.get("layers")):
                path = ("site", "boreholes", at, "layers")
                survey, logs = self._read(borehole["layers"], path, borehole.get("name"))
                self._fill(borehole, survey, logs[0], (_WATER, "x_m", "y_m", "level_m"))
        keys = [key for key in ("layers", "boreholes") if site.get(key) is not None]
        if len(keys) == 1 and names_a_file(site[keys[0]]):
            survey, logs = self._read(site.pop(keys[0]), ("site", keys[0]))
            if len(logs) > 1:
                site["boreholes"] = [log.to_dict() for log in logs]
            else:
                self._fill(site, survey, logs[0], (_WATER, "ground_level_m"))
        elif len(keys) == 2 and any(names_a_file(site[key]) for key in keys):
            line = self._document.line(("site", "boreholes"))
            raise InputError(Problem(say("input.layers_and_boreholes"), self._document.file, line, subject="boreholes"))

    def _read(self, given: Any, path: KeyPath, own_name: object = None) -> tuple[Survey, list[Log]]:
        """A borehole of the project takes the one of its own name from a file that has several."""
        from osnova.readers.survey import load_survey

        lines: dict[KeyPath, int] = {(): self._document.line(path) or 1}
        spellings = {
            key[len(path) :]: text for key, text in self._document.spellings.items() if key[: len(path)] == path
        }
        data = {"file": given} if isinstance(given, str) else given
        source = validate(TableSource, Document(data, self._document.file, lines, spellings))
        file = self._folder / source.file.strip().replace("\\", "/")
        if not os.path.isfile(file):  # noqa: PTH113 - Path.is_file raises on a name that is too long
            cause = say("input.no_table_file", path=str(file)[:300])
            raise InputError(Problem(cause, self._document.file, lines[()], field_name(path), subject=field_name(path)))
        key = file, f"{source.columns}{source.cells}"
        survey = self.surveys[key] = self.surveys.get(key) or load_survey(
            file, columns=source.columns, cells=source.cells
        )
        by_name = len(path) > 2 and len(survey.boreholes) > 1
        logs = survey.pick(source.borehole or (str(own_name or "?") if by_name else None))
        if lacks := [problem for log in logs for problem in log.lacks]:
            raise InputError(*lacks)
        self._logs += logs
        return survey, logs

    def _fill(self, holder: dict[str, Any], survey: Survey, log: Log, keys: tuple[str, ...]) -> None:
        """What the project file states wins."""
        found = log.to_dict() | {"ground_level_m": log.level_m}
        holder["layers"] = found["layers"]
        if None not in (holder.get(_WATER), found[_WATER]) and holder[_WATER] != found[_WATER]:
            survey.warnings.append(Problem(say("survey.water_overruled"), survey.file))
        holder.update({key: found[key] for key in keys if holder.get(key) is None})
