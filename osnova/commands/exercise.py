"""`osnova exercise`."""

import argparse
from pathlib import Path

from explain.language import Speaker
from explain.report.writers import FORMATS
from osnova.commands._options import Subcommands, add_command, add_rules_option, rules_from, terminal_width
from osnova.errors import refusal
from osnova.files import DefaultName, write_output


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "exercise", "solve an exercise, or export a set of them with an answer key", run)
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="number of the exercise (default: 1)")
    parser.add_argument("--condition", metavar="ID", help="`ordinary` or a hazard, such as collapsible (default: any)")
    add_rules_option(parser)
    instead = parser.add_mutually_exclusive_group()
    instead.add_argument("--key", action="store_true", help="print the answers instead of asking")
    instead.add_argument("--project", action="store_true", help="print the site as a project file instead")
    instead.add_argument("-o", "--output", metavar="DIR", help="write students' sheets and a key into this folder")
    parser.add_argument("--count", type=int, metavar="N", help="with -o: how many, from --seed on (default: 1)")
    parser.add_argument("--format", choices=FORMATS, help="with -o: the files' format (default: docx)")


def run(options: argparse.Namespace) -> None:
    from osnova.teaching import marking, sheets, terminal
    from osnova.teaching.exercise import exercise
    from osnova.teaching.statement import statement

    if options.output is not None:
        return _export(options)
    if options.count is not None or options.format:
        raise refusal("teach.refused.no_folder")
    task, width = exercise(options.seed, options.condition, options.lang, rules_from(options)), terminal_width()
    if options.project:
        import yaml

        return print(yaml.safe_dump(task.project, allow_unicode=True, sort_keys=False, default_flow_style=None), end="")
    if options.key:
        return print(*terminal.as_text(sheets.solution(task), width), sep="\n")
    print(task.title, "=" * len(task.title), *terminal.as_text(statement(task), width), sep="\n")
    if answers := terminal.Interview(task, width).answers():
        print(*terminal.feedback(task, marking.mark(task, answers), width), sep="\n")
    return None


def _export(options: argparse.Namespace) -> None:
    from osnova.teaching.sheets import class_set

    folder, speak, count = Path(options.output), Speaker(options.lang), 1 if options.count is None else options.count
    ending, rules = options.format or "docx", rules_from(options)
    for name, content in class_set(options.seed, count, options.condition, ending, options.lang, rules):
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise refusal("input.unwritable", folder, problem=error.strerror or str(error)) from None
        if copy := write_output(DefaultName(folder / name), content):
            print(speak.say("input.copy_kept", path=str(copy)))
        print(speak.say("screen.written", path=str(folder / name)), flush=True)
