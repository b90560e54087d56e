"""The `osnova` command. Each module of `osnova.commands` adds its own subcommands."""

import argparse
import io
import os
import pkgutil
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import Any

from engine.collector import collecting_seldom
from kb.text import Lang
from osnova import commands
from osnova.errors import InputError
from osnova.readers.findings import InputWarning

BAD_INPUT = 2
INTERRUPTED = 130


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object) -> None:
        from importlib.metadata import version

        print(f"osnova {version('osnova')}")
        parser.exit()


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="osnova", description="Choose a foundation type by DBN V.2.1-10-2009, and see why.", allow_abbrev=False
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    subcommands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in pkgutil.iter_modules(commands.__path__):
        if not module.name.startswith("_"):
            import_module(f"{commands.__name__}.{module.name}").register(subcommands)
    return parser


def _print_warnings_in(lang: Lang) -> None:
    """Each doubt about the input once, as a plain line."""
    usual, seen = warnings.showwarning, set()

    def show(message: Warning | str, *where: Any) -> None:
        if not isinstance(message, InputWarning):
            usual(message, *where)
        elif message.problem not in seen:
            seen.add(message.problem)
            print(message.message(lang), file=sys.stderr)

    warnings.simplefilter("always", InputWarning)
    warnings.showwarning = show  # type: ignore[assignment]


@collecting_seldom()
def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    options = build_parser().parse_args(arguments)
    lang: Lang = getattr(options, "lang", "en")
    try:
        with warnings.catch_warnings():
            _print_warnings_in(lang)
            status: int | None = options.run(options)
        sys.stdout.flush()
    except InputError as error:
        print(error.message(lang), file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status or 0
