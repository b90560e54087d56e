"""Options that several subcommands share."""

import argparse
from collections.abc import Callable
from typing import TypeAlias

from engine.rates import RANK_BY
from kb.schema.project import Project
from kb.text import LANGUAGES
from osnova.api import consult
from osnova.readers.project import load
from osnova.readers.rates import load_rates
from osnova.result import Result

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
    parser.add_argument("--rates", metavar="FILE", help="rate book to use instead of the indicative rates")
    parser.add_argument("--rank-by", choices=RANK_BY, default="cost", help="what to rank by (default: cost)")
    parser.add_argument("--matcher", choices=("durable", "builtin"), help="rule matcher (default: durable if present)")


def project_from(options: argparse.Namespace) -> Project:
    return load(options.file)


def consult_with(options: argparse.Namespace, project: Project | None = None) -> Result:
    rates = load_rates(options.rates) if options.rates else None
    return consult(
        project or project_from(options),
        lang=options.lang,
        matcher=options.matcher,
        rates=rates,
        rank_by=options.rank_by,
    )
