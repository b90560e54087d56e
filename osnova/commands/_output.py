"""Where a command's result goes."""

import argparse
import sys

from explain.language import Speaker
from osnova.files import write_output


def save(options: argparse.Namespace, content: bytes) -> None:
    """Write `options.output` and say so. Give that option's default as a `DefaultName`."""
    speak, copy = Speaker(options.lang), write_output(options.output, content)
    stream = sys.stderr if getattr(options, "json", False) else sys.stdout
    print(speak.say("screen.written", path=str(options.output)), file=stream)
    if copy:
        print(speak.say("input.copy_kept", path=str(copy)), file=stream)


def save_or_print(options: argparse.Namespace, text: str) -> None:
    if options.output:
        save(options, text.encode())
    else:
        print(text, end="")
