"""`osnova consult`."""

import argparse

from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with, terminal_width
from osnova.commands._output import save_or_print


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "consult", "choose a foundation for a project", run)
    add_project_options(parser)
    parser.add_argument("--json", action="store_true", help="print the whole result as JSON")
    parser.add_argument("--all", action="store_true", help="list every variant and question instead of grouping them")
    parser.add_argument("-o", "--output", metavar="FILE", help="write it to this file, in UTF-8, instead of printing")


def run(options: argparse.Namespace) -> None:
    result = consult_with(options)
    text = result.to_json() + "\n" if options.json else result.to_text(width=terminal_width(), everything=options.all)
    save_or_print(options, text)
