"""`osnova robustness` and `osnova sweep`."""

import argparse
from typing import TYPE_CHECKING

from osnova.commands import _studies
from osnova.commands._options import Subcommands, add_command, add_project_options, consult_with, terminal_width
from osnova.commands._output import save
from osnova.files import file_format
from osnova.result import Result

if TYPE_CHECKING:
    from osnova.studies.robustness import Robustness
    from osnova.studies.sweep import Sweep

_PICTURES = ("svg", "png")


def register(subcommands: Subcommands) -> None:
    sampling = add_command(subcommands, "robustness", "see how the choice survives the scatter of the data", robustness)
    sweeping = add_command(subcommands, "sweep", "map which variant wins as one or two values change", sweep)
    _studies.add_sampling_options(sampling)
    sampling.add_argument("--all", action="store_true", help="list every variant instead of the leading ones")
    _studies.add_vary_option(sweeping, required=True)
    for parser in (sampling, sweeping):
        add_project_options(parser)
        _studies.add_workers_option(parser)
        parser.add_argument("--json", action="store_true", help="print the whole result as JSON")
        parser.add_argument("-o", "--output", help="also draw it into a .svg or .png file")


def robustness_of(result: Result, options: argparse.Namespace) -> "Robustness":
    with _studies.progress_bar(options.lang) as bar:
        return result.robustness(
            options.samples, seed=options.seed, defaults=not options.no_defaults, workers=options.workers, progress=bar
        )


def sweep_of(result: Result, options: argparse.Namespace) -> "Sweep":
    with _studies.progress_bar(options.lang) as bar:
        return result.sweep(_studies.spans(options.vary), workers=options.workers, progress=bar)


def robustness(options: argparse.Namespace) -> None:
    ending = options.output and file_format(options.output, _PICTURES)
    found = robustness_of(consult_with(options), options)
    _show(found, found.to_text(width=terminal_width(), everything=options.all), ending, options)


def sweep(options: argparse.Namespace) -> None:
    ending = options.output and file_format(options.output, _PICTURES)
    found = sweep_of(consult_with(options), options)
    _show(found, found.to_text(width=terminal_width()), ending, options)


def _show(found: "Robustness | Sweep", text: str, ending: str | None, options: argparse.Namespace) -> None:
    print(found.to_json() + "\n" if options.json else text, end="")
    if ending:
        save(options, found.draw(ending))
