"""`osnova graph`."""

import argparse

from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with
from osnova.commands._output import save
from osnova.files import DefaultName, file_format


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "graph", "draw the decision graph", run)
    add_project_options(parser)
    parser.add_argument(
        "-o", "--output", default=DefaultName("graph.svg"), help="an .svg, .png or .dot file (default: graph.svg)"
    )
    parser.add_argument("--variant", metavar="ID", help="draw this variant's chain instead of the whole choice")


def run(options: argparse.Namespace) -> None:
    ending = file_format(options.output, ("svg", "png", "dot"))
    save(options, consult_with(options).draw(ending, options.variant))
