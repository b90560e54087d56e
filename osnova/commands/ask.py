"""`osnova ask`."""

import argparse
import io
import sys
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from engine.rates import RANK_BY
from engine.scenarios import Adviser
from explain.language import Speaker
from kb.base import knowledge
from osnova.commands._options import Subcommands, add_command, add_rules_option, rules_from, terminal_width
from osnova.errors import InputError, refusal
from osnova.files import file_format, quoted, read_bytes, write_atomically
from osnova.readers.document import MAX_FILE_MB
from osnova.readers.rates import load_rates
from osnova.result import Result

if TYPE_CHECKING:
    from osnova.interview.draft import Draft


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "ask", "build a project file by answering questions", run)
    parser.add_argument(
        "file", nargs="?", default="project.yaml", help="file to start or continue (default: project.yaml)"
    )
    parser.add_argument("-o", "--output", help="save to this new file instead, and leave FILE as it is")
    parser.add_argument("--rates", metavar="FILE", help="rate book to use instead of the indicative rates")
    add_rules_option(parser)
    parser.add_argument("--rank-by", choices=RANK_BY, default="cost", help="what to rank by (default: cost)")


class _Keeper:
    """Saving drops comments and spellings, so a file that was written by hand is first copied."""

    def __init__(self, path: Path, start: "Draft") -> None:
        file_format(path, ("yaml", "yml", "json"))
        self.path = path
        self.copy: Path | None = None
        self.saved = False
        original = read_bytes(path, MAX_FILE_MB) if path.exists() else b""
        self._by_hand = original if original != start.to_bytes(path) else b""

    def save(self, draft: "Draft") -> None:
        if self._by_hand and not self.copy:
            names = (Path(f"{self.path}.bak{number or ''}") for number in count())
            self.copy = next(name for name in names if not name.exists())
            write_atomically(self.copy, self._by_hand)
        write_atomically(self.path, draft.to_bytes(self.path))
        self.saved = True


def run(options: argparse.Namespace) -> None:
    from osnova.interview.dialogue import Interview
    from osnova.interview.draft import read_draft

    base, rates = rules_from(options) or knowledge(), load_rates(options.rates) if options.rates else None
    speak, draft = Speaker(options.lang, base), read_draft(options.file)
    if options.output and Path(options.output).exists():
        raise refusal("ask.exists", options.output)
    keeper = _Keeper(Path(options.output or options.file), draft)
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
    interview = Interview(draft, Adviser(rates, None, options.rank_by, base), keeper.save, speak, terminal_width())
    try:
        if interview.run():
            print(f"\n{speak.say('ask.done')}")
        try:
            print(f"\n{Result(interview.answer(), options.lang).to_text(width=terminal_width())}", end="")
        except InputError:
            print(speak.say("ask.unfinished"))
        if options.output and not keeper.saved and Path(options.file).exists():
            keeper.save(interview.draft)
    finally:
        print(f"\n{speak.say('ask.saved' if keeper.saved else 'ask.unchanged', path=quoted(keeper.path))}")
        if keeper.copy:
            print(speak.say("ask.copy", path=str(keeper.copy)))
