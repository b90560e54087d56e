"""`osnova rules docs`."""

import argparse
from pathlib import Path

from explain.language import Speaker
from osnova.commands._options import Subcommands, add_command
from osnova.errors import refusal
from osnova.files import write_atomically

STALE = 1


def register(subcommands: Subcommands) -> None:
    actions = subcommands.add_parser("rules", help="document the rule base").add_subparsers(
        metavar="ACTION", required=True
    )
    parser = add_command(actions, "docs", "write a page for each condition, in both languages", run)
    parser.add_argument("-o", "--output", default="rules_docs", help="folder to write (default: rules_docs)")
    parser.add_argument("--check", action="store_true", help="write nothing; exit 1 if the folder is out of date")


def run(options: argparse.Namespace) -> int:
    from explain.rulebook.folder import files

    folder, speak = Path(options.output), Speaker(options.lang)
    wanted = {folder / name: content for name, content in files().items()}
    if options.check:
        stale = [path for path, content in wanted.items() if not path.is_file() or path.read_bytes() != content]
        stale += [path for path in sorted(folder.rglob("*")) if path.suffix in (".md", ".svg") and path not in wanted]
        for path in stale:
            print(speak.say("book.stale", path=str(path)))
        return STALE if stale else 0
    for path, content in wanted.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise refusal("input.unwritable", path, problem=error.strerror or "") from None
        write_atomically(path, content)
    print(speak.say("screen.written", path=str(folder)))
    return 0
