"""`osnova draw`."""

import argparse

from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with
from osnova.commands._output import save
from osnova.files import DefaultName, file_format


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "draw", "draw the foundation plan and sections", run)
    add_project_options(parser)
    parser.add_argument(
        "-o", "--output", default=DefaultName("plan.dxf"), help="a .dxf, .svg or .pdf file (default: plan.dxf)"
    )
    parser.add_argument("--variant", metavar="ID", help="draw this feasible variant instead of the project's own")


def run(options: argparse.Namespace) -> None:
    ending = file_format(options.output, ("dxf", "svg", "pdf"))
    save(options, consult_with(options).drawing_file(ending, options.variant))
