"""The `osnova` command. Each module of `osnova.commands` adds its own subcommands.

The rest of the package is imported inside `main`, so that Ctrl+C is quiet from the start.
"""

import argparse
import io
import os
import pkgutil
import sys
import warnings
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from kb.text import Lang

BAD_INPUT = 2
INTERRUPTED = 130


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object) -> None:
        from importlib.metadata import version

        print(f"osnova {version('osnova')}")
        parser.exit()


def build_parser() -> argparse.ArgumentParser:
    from osnova import commands

    parser = argparse.ArgumentParser(
        prog="osnova", description="Choose a foundation type by DBN V.2.1-10-2009, and see why.", allow_abbrev=False
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    subcommands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in pkgutil.iter_modules(commands.__path__):
        if not module.name.startswith("_"):
            import_module(f"{commands.__name__}.{module.name}").register(subcommands)
    return parser


def _print_warnings_in(lang: "Lang") -> None:
    """Each doubt about the input once, as a plain line."""
    from osnova.readers.findings import InputWarning

    usual, seen = warnings.showwarning, set()

    def show(message: Warning | str, *where: Any) -> None:
        if not isinstance(message, InputWarning):
            usual(message, *where)
        elif message.problem not in seen:
            seen.add(message.problem)
            print(message.message(lang), file=sys.stderr)

    warnings.simplefilter("always", InputWarning)
    warnings.showwarning = show  # type: ignore[assignment]


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        from engine.collector import collecting_seldom

        with collecting_seldom():
            return _run(arguments)
    except KeyboardInterrupt:
        return INTERRUPTED
    except RuntimeError as error:  # Python 3.11 wraps what is raised while a class is being made
        if isinstance(error.__cause__, KeyboardInterrupt):
            return INTERRUPTED
        raise


def _run(arguments: Sequence[str] | None) -> int:
    from osnova.errors import InputError, refusal
    from osnova.files import noting_inputs

    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if os.environ.get("PYTHONIOENCODING") else "utf-8", errors="replace")
    options = build_parser().parse_args(arguments)
    lang: Lang = getattr(options, "lang", "en")
    try:
        with warnings.catch_warnings(), noting_inputs():
            _print_warnings_in(lang)
            status: int | None = options.run(options)
        sys.stdout.flush()
    except InputError as error:
        print(error.message(lang), file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:
        _drop_output()
        return 0
    except OSError as error:
        with suppress(OSError):
            failure = refusal("input.system_failure", problem=str(error))
            print(failure.message(lang), file=sys.stderr)
            sys.stdout.flush()
            return BAD_INPUT
        _drop_output()
        return BAD_INPUT
    return status or 0


def _drop_output() -> None:
    """Python would try to write it again on exit, and fail aloud."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
