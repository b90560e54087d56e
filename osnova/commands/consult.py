"""`osnova consult`."""

import argparse

from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with, terminal_width


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "consult", "choose a foundation for a project", run)
    add_project_options(parser)
    parser.add_argument("--json", action="store_true", help="print the whole result as JSON")
    parser.add_argument("--all", action="store_true", help="list every variant and question instead of grouping them")


def run(options: argparse.Namespace) -> None:
    result = consult_with(options)
    if options.json:
        print(result.to_json())
    else:
        print(result.to_text(width=terminal_width(), everything=options.all), end="")
