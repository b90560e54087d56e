"""`osnova schema`."""

import argparse
import json

from explain.language import Speaker
from osnova.commands._options import Subcommands, add_command
from osnova.files import write_atomically


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "schema", "print the project file's JSON Schema, with help for each key", run)
    parser.add_argument("-o", "--output", metavar="FILE", help="file to write instead")


def run(options: argparse.Namespace) -> None:
    from osnova.readers.schema import project_schema

    text = json.dumps(project_schema(options.lang), ensure_ascii=False, indent=2)
    if options.output:
        write_atomically(options.output, f"{text}\n".encode())
        print(Speaker(options.lang).say("screen.written", path=options.output))
    else:
        print(text)
