"""Options that several subcommands share."""

import argparse
import shutil
import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeAlias

from engine.rates import RANK_BY
from explain.language import Speaker
from kb.base import KnowledgeBase
from kb.schema.project import Project
from kb.text import LANGUAGES
from osnova.api import consult
from osnova.commands._studies import progress_bar
from osnova.errors import refusal
from osnova.files import check_output
from osnova.readers.document import parse_document
from osnova.readers.project import load
from osnova.readers.rates import load_rates
from osnova.result import Result
from osnova.what_if import change

Subcommands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
Run = Callable[[argparse.Namespace], int | None]


def add_command(subcommands: Subcommands, name: str, summary: str, run: Run) -> argparse.ArgumentParser:
    parser = subcommands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
    parser.add_argument("--lang", choices=LANGUAGES, default="en", help="language of the output (default: en)")
    parser.set_defaults(run=run)
    return parser


def add_project_options(parser: argparse.ArgumentParser) -> None:
    """What every command that consults a project takes."""
    parser.add_argument("file", help="project file, YAML or JSON")
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="what if: change a value, such as supports.C1.n_kn=900",
    )
    parser.add_argument("--rates", metavar="FILE", help="rate book to use instead of the indicative rates")
    add_rules_option(parser)
    parser.add_argument("--rank-by", choices=RANK_BY, default="cost", help="what to rank by (default: cost)")
    parser.add_argument("--matcher", choices=("durable", "builtin"), help="rule matcher (default: durable if present)")


def add_rules_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rules", metavar="DIR", help="folder of your own rules, to apply with the built-in ones")


def rules_from(options: argparse.Namespace) -> KnowledgeBase | None:
    if options.rules is None:
        return None
    from osnova.readers.rules import load_rules

    return load_rules(options.rules)


def terminal_width() -> int:
    return max(60, min(120, shutil.get_terminal_size((120, 50)).columns))


def assignments(texts: Sequence[str]) -> dict[str, object]:
    """From `key=value`, where the value is YAML and an empty one makes the key unknown."""
    changes = {}
    for text in texts:
        key, equals, value = text.partition("=")
        if not equals or not key.strip():
            raise refusal("input.bad_assignment", value=text)
        changes[key.strip()] = parse_document(value, f"--set {key}").data
    return changes


def project_from(options: argparse.Namespace) -> Project:
    project = load(options.file)
    return change(project, assignments(options.set)) if options.set else project


def consult_with(options: argparse.Namespace, project: Project | None = None) -> Result:
    """With `--set`, what it changed is printed first; beside JSON, it goes to the error stream."""
    rates = load_rates(options.rates) if options.rates else None
    run = partial(
        consult,
        lang=options.lang,
        matcher=options.matcher,
        rates=rates,
        rank_by=options.rank_by,
        rules=rules_from(options),
    )
    consulted = project or project_from(options)
    if getattr(options, "output", None):
        check_output(options.output)
    with progress_bar(options.lang) as bar:
        result = run(consulted, watch=bar)
    if options.set and project is None:
        with progress_bar(options.lang) as bar:
            before = run(load(options.file), watch=bar)
        lines = [f"  {line}" for line in result.changes_since(before)]
        stream = sys.stderr if getattr(options, "json", False) else sys.stdout
        print(Speaker(options.lang).say("change.title"), *lines, "", sep="\n", file=stream)
    return result
