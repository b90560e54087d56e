"""`osnova batch`."""

import argparse
import json
import sys
from dataclasses import asdict

from engine.rates import RANK_BY
from explain.language import Speaker
from osnova.commands._options import Subcommands, add_command, add_rules_option, rules_from
from osnova.commands._studies import add_workers_option, progress_bar
from osnova.files import DefaultName
from osnova.readers.rates import load_rates


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "batch", "consult every project in a folder, and write a table", run)
    parser.add_argument("folder", help="folder of YAML or JSON project files; subfolders count")
    parser.add_argument(
        "-o",
        "--output",
        default=DefaultName("results.xlsx"),
        help="an .xlsx, .csv or .jsonl file (default: results.xlsx)",
    )
    add_workers_option(parser)
    parser.add_argument("--rates", metavar="FILE", help="rate book to use instead of the indicative rates")
    parser.add_argument("--rank-by", choices=RANK_BY, default="cost", help="what to rank by (default: cost)")
    add_rules_option(parser)
    parser.add_argument("--json", action="store_true", help="print the closing counts as JSON")


def run(options: argparse.Namespace) -> None:
    from osnova.studies.batch import batch, fragment_path

    speak, rules = Speaker(options.lang), rules_from(options)
    rates = load_rates(options.rates) if options.rates else None
    fragment = str(fragment_path(options.output))
    try:
        with progress_bar(options.lang) as bar:
            summary = batch(
                options.folder,
                options.output,
                lang=options.lang,
                rates=rates,
                rank_by=options.rank_by,
                rules=rules,
                workers=options.workers,
                progress=bar,
                skip=[path for path in (options.rates, options.rules) if path],
            )
    except KeyboardInterrupt:
        if bar.done:
            print(speak.say("batch.interrupted", done=bar.done, total=bar.total, path=fragment), file=sys.stderr)
        raise
    if options.json:
        print(json.dumps(asdict(summary)))
        return
    if summary.resumed:
        print(speak.say("batch.resumed", count=summary.resumed))
    print(speak.say("batch.done", **asdict(summary)), speak.say("screen.written", path=str(options.output)), sep="\n")
