"""`osnova import`."""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from explain.language import Speaker
from osnova.commands._options import Subcommands, add_command
from osnova.errors import refusal
from osnova.files import file_format, quoted, write_output

if TYPE_CHECKING:
    from osnova.readers.findings import Log, Survey

_MOST_LAYERS_SHOWN = 40


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "import", "start a project from a table of soil layers or an AGS4 file", run)
    parser.add_argument("file", help="XLSX, XLS, ODS, CSV, TSV or AGS4 file")
    parser.add_argument("-o", "--output", metavar="FILE", help="project to write, .yaml or .json (default: print it)")
    parser.add_argument("--borehole", action="append", metavar="NAME", help="take only this borehole; may be repeated")
    parser.add_argument("--force", action="store_true", help="replace the project if it exists")


def run(options: argparse.Namespace) -> None:
    from osnova.readers.draft import draft_json, draft_yaml
    from osnova.readers.survey import load_survey

    speak, output = Speaker(options.lang), options.output
    as_json = output and file_format(output, ("yaml", "yml", "json")) == "json"
    if output and Path(output).exists() and not options.force:
        raise refusal("input.exists", output)
    survey = load_survey(options.file)
    site = survey.site(options.borehole)
    text = draft_json(site) if as_json else draft_yaml(site, options.lang)
    account = _account(survey, survey.pick(options.borehole), speak)
    if output:
        write_output(output, text.encode(), over_project=True)
        print(*account, "", speak.say("survey.written", path=quoted(output)), sep="\n")
    else:
        print(*account, sep="\n", file=sys.stderr)
        print(text, end="")


def _account(survey: "Survey", logs: "list[Log]", speak: Speaker) -> Iterator[str]:
    yield speak.say("survey.columns")
    width = min(40, max(len(reading.header) for reading in survey.columns))
    yield from (f"  {speak(reading.header[:100]):{width}}  {speak(reading.text)}" for reading in survey.columns)
    in_full = sum(len(log.layers) for log in logs) <= _MOST_LAYERS_SHOWN
    yield ""
    for log in logs:
        yield from _log_lines(log, in_full, speak)
    others = {log.name for log in survey.boreholes} - {log.name for log in logs}
    problems = [problem for log in logs for problem in log.lacks] + survey.warnings_but(others)
    if problems:
        yield from ("", speak.say("survey.check"), *(f"  {problem.message(speak.lang)}" for problem in problems))


def _log_lines(log: "Log", in_full: bool, speak: Speaker) -> Iterator[str]:
    water = log.groundwater_depth_m
    said = "survey.water_unknown" if water is None else "survey.no_water" if water == "none" else "survey.water_at"
    depth_m = sum(layer.get("thickness_m", 0) for layer in log.layers)
    title = speak.say("survey.named_log", name=log.name) if log.name else speak.say("survey.unnamed_log")
    yield f"{title}: {speak.say('survey.log', count=len(log.layers), depth=depth_m)}; {speak.say(said, depth=water)}"
    for layer in log.layers if in_full else ():
        words = ", ".join(speak.say(f"word.{layer[key]}") for key in ("soil", "origin") if key in layer) or "?"
        thickness = speak.quantity(layer["thickness_m"], "m") if "thickness_m" in layer else "?"
        yield f"  {thickness:>7}  {words:32}  {speak(layer.get('name', ''))}".rstrip()
