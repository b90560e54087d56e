"""`osnova steps`."""

import argparse
import sys
import textwrap
from collections.abc import Iterator
from typing import TYPE_CHECKING

from explain.language import Speaker
from explain.variant_lists import MARKS
from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with, terminal_width

if TYPE_CHECKING:
    from explain.steps import Step


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "steps", "follow the inference one rule at a time", run)
    add_project_options(parser)
    parser.add_argument("--variant", metavar="ID", help="the variant to follow after the site (default: the best)")
    parser.add_argument("--no-pause", action="store_true", help="in a terminal, do not wait for Enter after each step")


def run(options: argparse.Namespace) -> None:
    from explain.steps import steps

    result = consult_with(options)
    decision, speak = result._decision, result._speaker(None)
    found = steps(decision, result._outcome(options.variant) if options.variant else decision.variants[0], speak)
    pauses = sys.stdin.isatty() and sys.stdout.isatty() and not options.no_pause
    if pauses:
        print(speak.say("teach.steps.press_enter"), end="\n\n")
    for number, step in enumerate(found, 1):
        title = f"{number}/{len(found)} {speak.say(f'teach.steps.kind.{step.kind}')}: {step.title}"
        print(textwrap.fill(title, terminal_width(), subsequent_indent="    "))
        for line in _lines(step, speak):
            print(textwrap.fill(line, terminal_width(), initial_indent="    ", subsequent_indent="      "))
        if pauses and step.stage != "given" and number < len(found):
            pauses = bool(sys.stdin.readline())
        else:
            print()


def _lines(step: "Step", speak: Speaker) -> Iterator[str]:
    for key, entries in step.sections.items():
        if entries:
            yield f"{speak.say(f'teach.steps.{key}')}: {'; '.join(entry.removesuffix('.') for entry in entries)}."
    for working in step.workings:
        parts = (working["symbol"], working["formula"], speak.quantity(working["value"], working["unit"]))
        about = f" ({working['about']})" if working["about"] else ""
        yield f"{working['name']}{about}: {' = '.join(filter(None, parts))}"
    yield from (f"{MARKS[status]} {line}" for line, status in step.checks)
    if step.causes:
        yield f"{speak.say('teach.steps.from')}: {', '.join(str(cause + 1) for cause in step.causes)}."
    if step.source:
        yield f"[{step.source}]"
