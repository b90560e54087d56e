"""`osnova why` and `osnova compare`."""

import argparse
import textwrap

from explain.why import LENGTHS
from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with, terminal_width


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "why", "say why a variant was chosen or not, and what would change that", why)
    add_project_options(parser)
    parser.add_argument("variant", nargs="?", help="a variant's id, as `consult --all` lists it (default: the best)")
    parser.add_argument("--length", choices=LENGTHS, default="paragraph", help="how much to say (default: paragraph)")
    parser = add_command(subcommands, "compare", "show two variants side by side", compare)
    add_project_options(parser)
    parser.add_argument("first", help="a variant's id")
    parser.add_argument("second", help="another variant's id")


def why(options: argparse.Namespace) -> None:
    for line in consult_with(options).why(options.variant, options.length).splitlines():
        indent = " " * (len(line) - len(line.lstrip()))
        print(textwrap.fill(line, terminal_width(), break_on_hyphens=False, subsequent_indent=indent and f"{indent}  "))


def compare(options: argparse.Namespace) -> None:
    print(consult_with(options).compare(options.first, options.second, width=terminal_width()))
