"""`osnova import`."""

import argparse
import json
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from explain.language import Speaker
from kb.text import say
from osnova.cli import BAD_INPUT
from osnova.commands._options import Subcommands, add_command, terminal_width
from osnova.errors import InputError, Problem, refusal
from osnova.files import file_format, quoted, read_bytes, write_output

if TYPE_CHECKING:
    from osnova.readers.findings import Log, Survey

_MOST_LAYERS_SHOWN = 40


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "import", "start a project from a table of soil layers or an AGS4 file", run)
    parser.add_argument("file", help="XLSX, XLS, ODS, CSV, TSV, DOCX or AGS4 file")
    parser.add_argument("-o", "--output", metavar="FILE", help="project to write, .yaml or .json (default: print it)")
    parser.add_argument("--borehole", action="append", metavar="NAME", help="take only this borehole; may be repeated")
    parser.add_argument("--force", action="store_true", help="replace the project if it exists")
    parser.add_argument(
        "--preview", action="store_true", help="write nothing; show each column, its meaning and values"
    )
    parser.add_argument("--json", action="store_true", help="the preview as JSON")
    for name, metavar, summary in (
        ("--column", "NAME=HEADER", 'read a column as if headed so, such as G="c_kpa, MPa" or H=skip'),
        ("--cell", "ADDRESS=TEXT", "read a cell as if it held this, such as C2=4.2"),
    ):
        parser.add_argument(name, action="append", default=[], metavar=metavar, help=f"{summary}; may be repeated")


def run(options: argparse.Namespace) -> int:
    from osnova.readers.draft import draft_json, draft_yaml
    from osnova.readers.survey import load_survey
    from osnova.readers.tables.corrections import assignments

    if options.preview or options.json:
        return _preview(options)
    speak, output = Speaker(options.lang), options.output
    as_json = output and file_format(output, ("yaml", "yml", "json")) == "json"
    if output and Path(output).exists() and not options.force:
        raise refusal("input.exists", output)
    try:
        survey = load_survey(options.file, columns=assignments(options.column), cells=assignments(options.cell))
    except InputError as error:
        if any(problem.place for problem in error.problems):
            raise InputError(*error.problems, Problem(say("survey.see_preview"))) from None
        raise
    site = survey.site(options.borehole)
    text = draft_json(site) if as_json else draft_yaml(site, options.lang)
    account = _account(survey, options.borehole, speak)
    if output:
        write_output(output, text.encode(), over_project=True)
        print(*account, "", speak.say("survey.written", path=quoted(output)), sep="\n")
    else:
        print(*account, sep="\n", file=sys.stderr)
        print(text, end="")
    return 0


def _preview(options: argparse.Namespace) -> int:
    from osnova.readers.preview import preview_survey
    from osnova.readers.survey import MAX_SURVEY_MB
    from osnova.readers.tables.corrections import assignments

    speak, columns, cells = Speaker(options.lang), assignments(options.column), assignments(options.cell)
    content = read_bytes(options.file, MAX_SURVEY_MB)
    found = preview_survey(
        content, options.file, columns=columns, cells=cells, borehole=options.borehole, lang=options.lang
    )
    if options.json:
        print(json.dumps(found, ensure_ascii=False))
    else:
        lines = [line for table in found["tables"] for line in _grid(table, speak)]
        lines += [f"  {each['header']:10}  {each['text']}" for each in found["columns"] if not found["tables"]]
        if found["warnings"]:
            lines += [speak.say("survey.check"), *(f"  {text}" for text in found["warnings"])]
        print(*lines, *[speak.say("survey.how_to_correct")] * bool(found["tables"]), sep="\n")
        for text in found["errors"]:
            print(text, file=sys.stderr)
    return BAD_INPUT if found["errors"] else 0


def _grid(table: dict[str, Any], speak: Speaker) -> Iterator[str]:
    """A line for each source column, with its meaning; under it, its cells and what they became."""
    yield from filter(None, (table["title"], table["note"]))
    for at, column in enumerate(table["columns"]):
        yield f"{'!' if column['faulty'] else ' '} {column['name']:3} {speak(column['header'][:60])} → {column['text']}"
        cells = (_cell(row[at], column["unit"], speak) for row in table["rows"][:_MOST_LAYERS_SHOWN])
        more = " | …" * (len(table["rows"]) > _MOST_LAYERS_SHOWN)
        yield from textwrap.wrap(
            " | ".join(cells) + more, terminal_width(), initial_indent=" " * 6, subsequent_indent=" " * 6
        )
    if table["unused"]:
        cells = (f"{cell['name']} {speak(cell['text'][:40])}" for cell in table["unused"][:_MOST_LAYERS_SHOWN])
        yield speak.say("survey.unused_cells", cells="; ".join(cells))
    yield ""


def _cell(cell: dict[str, Any], unit: str, speak: Speaker) -> str:
    text = speak(cell["text"][:40]) or "·"
    if cell["faulty"]:
        return f"{text} (! {cell['name']})"
    numbers = " / ".join(speak.number(value, "g") for value in cell["values"] if isinstance(value, float))
    same = not numbers or numbers.replace(",", ".") in (
        text.replace(",", "."),
        text.replace(",", ".").rstrip("0").rstrip("."),
    )
    return text if same else f"{text} = {numbers} {unit}".strip()


def _account(survey: "Survey", picked: list[str] | None, speak: Speaker) -> Iterator[str]:
    logs = survey.pick(picked)
    yield speak.say("survey.columns")
    width = min(40, max(len(reading.header) for reading in survey.columns))
    yield from (f"  {speak(reading.header[:100]):{width}}  {speak(reading.text)}" for reading in survey.columns)
    in_full = sum(len(log.layers) for log in logs) <= _MOST_LAYERS_SHOWN
    yield ""
    for log in logs:
        yield from _log_lines(log, in_full, speak)
    if problems := survey.problems(picked):
        yield from ("", speak.say("survey.check"), *(f"  {problem.message(speak.lang)}" for problem in problems))


def _log_lines(log: "Log", in_full: bool, speak: Speaker) -> Iterator[str]:
    water = log.groundwater_depth_m
    said = "survey.water_unknown" if water is None else "survey.no_water" if water == "none" else "survey.water_at"
    title = speak.say("survey.named_log", name=log.name) if log.name else speak.say("survey.unnamed_log")
    title += "" if log.level_m is None else f" ({speak.say('survey.at_level', level=log.level_m)})"
    size = speak.say("survey.log", count=len(log.layers), depth=log.depth_m)
    yield f"{title}: {size}; {speak.say(said, depth=water)}"
    for layer in log.layers if in_full else ():
        words = ", ".join(speak.say(f"word.{layer[key]}") for key in ("soil", "origin") if key in layer) or "?"
        thickness = speak.quantity(layer["thickness_m"], "m") if "thickness_m" in layer else "?"
        yield f"  {thickness:>7}  {words:32}  {speak(layer.get('name', ''))}".rstrip()
