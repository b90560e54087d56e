"""`osnova schema`."""

import argparse
import json

from osnova.commands._options import Subcommands, add_command
from osnova.commands._output import save_or_print


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "schema", "print the project file's JSON Schema, with help for each key", run)
    parser.add_argument("-o", "--output", metavar="FILE", help="file to write instead")


def run(options: argparse.Namespace) -> None:
    from osnova.readers.schema import project_schema

    save_or_print(options, json.dumps(project_schema(options.lang), ensure_ascii=False, indent=2) + "\n")
