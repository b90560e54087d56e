"""`osnova report`."""

import argparse

from explain.language import Speaker
from explain.report.writers import FORMATS
from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with
from osnova.files import file_format, write_atomically


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "report", "write the justification of the choice", run)
    add_project_options(parser)
    parser.add_argument(
        "-o", "--output", default="report.docx", help="a .docx, .pdf, .html or .md file (default: report.docx)"
    )
    parser.add_argument("--brief", action="store_true", help="one page to paste into an explanatory note")


def run(options: argparse.Namespace) -> None:
    ending = file_format(options.output, FORMATS)
    write_atomically(options.output, consult_with(options).report(ending, options.brief))
    print(Speaker(options.lang).say("screen.written", path=options.output))
