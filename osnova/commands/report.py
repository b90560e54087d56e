"""`osnova report`."""

import argparse

from explain.report.writers import FORMATS
from osnova.commands import _studies
from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with
from osnova.commands._output import save
from osnova.commands.robustness import robustness_of, sweep_of
from osnova.errors import refusal
from osnova.files import DefaultName, file_format


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "report", "write the justification of the choice", run)
    add_project_options(parser)
    parser.add_argument(
        "-o",
        "--output",
        default=DefaultName("report.docx"),
        help="a .docx, .pdf, .html or .md file (default: report.docx)",
    )
    parser.add_argument("--variant", metavar="ID", help="justify this feasible variant instead of the project's own")
    parser.add_argument("--reason", metavar="TEXT", help="the designer's reason for adopting it")
    parser.add_argument("--brief", action="store_true", help="one page to paste into an explanatory note")
    parser.add_argument("--robustness", action="store_true", help="add how the choice survives the scatter of the data")
    _studies.add_sampling_options(parser)
    _studies.add_vary_option(parser, required=False)
    _studies.add_workers_option(parser)


def run(options: argparse.Namespace) -> None:
    ending = file_format(options.output, FORMATS)
    if options.brief and (options.robustness or options.vary):
        raise refusal("study.not_brief")
    result = consult_with(options)
    sweep = sweep_of(result, options) if options.vary else None
    robustness = robustness_of(result, options) if options.robustness else None
    adopting = {"variant": options.variant, "reason": options.reason}
    save(options, result.report(ending, options.brief, robustness=robustness, sweep=sweep, **adopting))
