"""`osnova survey-brief`."""

import argparse

from explain.report.writers import FORMATS
from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with
from osnova.commands._output import save
from osnova.files import DefaultName, file_format


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "survey-brief", "write the brief for the ground survey", run)
    add_project_options(parser)
    parser.add_argument(
        "-o",
        "--output",
        default=DefaultName("brief.docx"),
        help="a .docx, .pdf, .html or .md file (default: brief.docx)",
    )


def run(options: argparse.Namespace) -> None:
    ending = file_format(options.output, FORMATS)
    save(options, consult_with(options).survey_brief(ending))
