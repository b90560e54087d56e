"""`osnova steps`."""

import argparse
import sys
import textwrap
from collections.abc import Iterator
from typing import Any

from explain.language import Speaker
from explain.variant_lists import MARKS
from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with, terminal_width


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "steps", "follow the steps that decide the choice", run)
    add_project_options(parser)
    parser.add_argument("--variant", metavar="ID", help="follow this variant to its verdict instead")
    parser.add_argument("--all", action="store_true", help="add the formulas, and the rules that decided nothing")
    parser.add_argument("--no-pause", action="store_true", help="in a terminal, do not wait for Enter after each step")


def run(options: argparse.Namespace) -> None:
    from explain.path import deciding_path, variant_path
    from explain.steps import folded_rules, steps_data
    from explain.story.trace import Trace

    result = consult_with(options)
    decision, speak = result._decision, result._speaker(None)
    trace, outcome = Trace(decision), result._outcome(options.variant) if options.variant else decision.variants[0]
    path = variant_path(decision, outcome, speak, trace) if options.variant else deciding_path(decision, speak, trace)
    pauses = sys.stdin.isatty() and sys.stdout.isatty() and not options.no_pause
    if pauses:
        print(speak.say("teach.steps.press_enter"), end="\n\n")
    for number, step in enumerate(steps_data(path, speak), 1):
        print(textwrap.fill(f"{number}/{len(path)} {step['title']}", terminal_width(), subsequent_indent="    "))
        for line in _lines(step, speak, options.all):
            _print(line)
        if pauses and number < len(path):
            pauses = bool(sys.stdin.readline())
        else:
            print()
    folded = folded_rules(trace, outcome, path, speak)
    print(speak.say("teach.steps.folded" if options.all else "teach.steps.folded_hint", count=len(folded)))
    for rule in folded if options.all else ():
        _print(f"• {rule['name']}. {rule['text']} [{rule['source']}]")


def _print(line: str) -> None:
    print(textwrap.fill(line, terminal_width(), initial_indent="    ", subsequent_indent="      "))


def _lines(step: dict[str, Any], speak: Speaker, with_formulas: bool) -> Iterator[str]:
    marked = [("", each) for each in step["statements"]]
    marked += [(f"{MARKS.get(each['status'], '•')} ", each) for each in step["values"]]
    for mark, entry in marked:
        yield mark + entry["text"]
        for working in entry["workings"] if with_formulas else ():
            value = speak.quantity(working["value"], working["unit"])
            parts = dict.fromkeys(filter(None, (working["symbol"], working["formula"], working["substitution"], value)))
            yield f"  {working['name']}: {' = '.join(parts)}"
    yield from (f"{MARKS[each['status']]} {each['name']}. {each['text']}" for each in step["options"])
    if step["cited"]:
        yield f"[{'; '.join(step['cited'])}]"
