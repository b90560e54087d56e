"""`osnova graph`."""

import argparse

from explain.language import Speaker
from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with
from osnova.files import file_format, write_atomically


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "graph", "draw the decision graph", run)
    add_project_options(parser)
    parser.add_argument("-o", "--output", default="graph.svg", help="an .svg, .png or .dot file (default: graph.svg)")
    parser.add_argument("--variant", metavar="ID", help="draw this variant's whole chain instead of the overview")


def run(options: argparse.Namespace) -> None:
    ending = file_format(options.output, ("svg", "png", "dot"))
    write_atomically(options.output, consult_with(options).draw(ending, options.variant))
    print(Speaker(options.lang).say("screen.written", path=options.output))
