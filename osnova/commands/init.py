"""`osnova init`."""

import argparse
from pathlib import Path

from explain.language import Speaker
from osnova.commands._options import Subcommands, add_command
from osnova.errors import refusal
from osnova.files import write_atomically
from osnova.samples import examples


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "init", "write a commented project to start from", run)
    parser.add_argument("file", nargs="?", default="project.yaml", help="file to write (default: project.yaml)")
    parser.add_argument("-o", "--output", help="the same as FILE")
    parser.add_argument("--example", choices=list(examples()), default="loess", help="example to copy (default: loess)")
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def run(options: argparse.Namespace) -> None:
    path = options.output or options.file
    if Path(path).exists() and not options.force:
        raise refusal("input.exists", path)
    write_atomically(path, examples()[options.example].read_bytes())
    print(Speaker(options.lang).say("screen.written", path=path))
