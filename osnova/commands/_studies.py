"""A progress bar, and the options of the commands that consult many times."""

import argparse
import sys
import time
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from explain.language import Speaker
from kb.text import Lang, say
from osnova.errors import InputError, Problem

_CELLS = 24
_QUIET_S = 2.0


def add_workers_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--workers", type=int, metavar="N", help="processes to use (default: one for each core)")


def add_sampling_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--samples", type=int, default=200, metavar="N", help="samples to draw (default: 200)")
    parser.add_argument("--seed", type=int, default=0, help="the same seed gives the same samples (default: 0)")
    parser.add_argument("--no-defaults", action="store_true", help="vary only what the file lists under `scatter`")


def add_vary_option(parser: argparse.ArgumentParser, required: bool) -> None:
    parser.add_argument(
        "--vary",
        action="append",
        required=required,
        metavar="KEY=A:B[:N]",
        help="vary a value from A to B, in N points; once or twice, such as supports.C1.n_kn=500:3000",
    )


def spans(texts: Sequence[str]) -> dict[str, tuple[float, ...]]:
    found = {}
    for text in texts:
        key, _, span = text.rpartition("=")
        try:
            numbers = [float(part) for part in span.replace(",", ".").split(":")] if key else []
        except ValueError:
            numbers = []
        if not numbers or key.strip() in found:
            raise InputError(Problem(say("sweep.one_or_two" if numbers else "sweep.bad_span"), place=text[:200]))
        found[key.strip()] = tuple(int(number) if number.is_integer() else number for number in numbers)
    return found


class Bar:
    """Call it with the number done and the total. It draws only on a terminal, and only once the work proves long."""

    def __init__(self, lang: Lang) -> None:
        self._speak, self._shown, self._drawn_at = Speaker(lang), 0, 0.0
        self.done = self.total = 0
        self._started_at = time.monotonic()
        self._recent: deque[tuple[float, int]] = deque(maxlen=100)

    def __call__(self, done: int, total: int) -> None:
        now, self.done, self.total = time.monotonic(), done, total
        self._recent.append((now, done))
        start, before = self._recent[0]
        too_soon = now - self._started_at < _QUIET_S or (now - self._drawn_at < 0.1 and done < total)
        if too_soon or not total or not sys.stderr.isatty():
            return
        full = _CELLS * done // total
        line = f"{'█' * full}{'░' * (_CELLS - full)} {done}/{total}"
        if done > before:
            minutes, seconds = divmod(round((now - start) / (done - before) * (total - done)), 60)
            line += "  " + self._speak.say("study.left", time=f"{minutes}:{seconds:02}")
        print(f"\r{line:<{self._shown}}", end="", file=sys.stderr, flush=True)
        self._shown, self._drawn_at = len(line), now

    def clear(self) -> None:
        if self._shown:
            print(f"\r{'':<{self._shown + 2}}\r", end="", file=sys.stderr, flush=True)


@contextmanager
def progress_bar(lang: Lang) -> Iterator[Bar]:
    bar = Bar(lang)
    try:
        yield bar
    finally:
        bar.clear()
