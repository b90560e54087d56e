"""Run one function over many items in other processes, so that a crash costs one item.

multiprocessing's pools lose every running item when one worker dies, outlive a killed parent, and import the
caller's script again. These workers are plain interpreters that end when their pipe closes.
"""

import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, TypeVar

from osnova.errors import refusal

Item = TypeVar("Item")
Answer = TypeVar("Answer")
Progress = Callable[[int, int], object]  # takes the number done and the total
MAX_WORKERS = 256
_START = "import sys; sys.path[:] = sys.argv[1:]; from osnova.studies.workers import serve; serve()"


@dataclass(frozen=True)
class Crash:
    """An exception in words, or the exit status of a worker that died."""

    cause: str | int


def within(value: object, low: int, high: int, option: str) -> int:
    if type(value) is not int or not low <= value <= high:
        raise refusal("study.out_of_range", option=option, value=str(value)[:30], low=low, high=high)
    return value


def worker_count(workers: int | None) -> int:
    """None is one for each core that this process may use."""
    if workers is None:
        return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return within(workers, 1, MAX_WORKERS, "workers")


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    questions, answers = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever is printed must not get among the answers
    with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError), answers:
        function = pickle.load(questions)
        while True:
            item = pickle.load(questions)
            try:
                answer = pickle.dumps(function(item))
            except Exception as error:
                answer = pickle.dumps(Crash(f"{type(error).__name__}: {error}"))
            answers.write(answer)
            answers.flush()


class _Worker:
    def __init__(self, function: bytes) -> None:
        command = [sys.executable, "-c", _START, *sys.path]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True)
        self._unsent = function

    def ask(self, item: object) -> Any:
        assert self.process.stdin and self.process.stdout
        question, self._unsent = self._unsent + pickle.dumps(item), b""
        try:
            self.process.stdin.write(question)
            self.process.stdin.flush()
            return pickle.load(self.process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            self.close()
            return Crash(self.process.returncode)

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        for pipe in (self.process.stdin, self.process.stdout):
            with suppress(OSError):
                assert pipe
                pipe.close()


def in_processes(
    function: Callable[[Item], Answer], items: Iterable[Item], workers: int
) -> Generator[tuple[Item, Answer | Crash]]:
    """Each item with its answer, as they finish. Only the running items are held; close it to stop them."""
    pickled = pickle.dumps(function)
    running: dict[Future[Any], tuple[Item, _Worker]] = {}
    idle: list[_Worker] = []
    started: list[_Worker] = []

    def finished() -> Iterable[tuple[Item, Answer | Crash]]:
        for future in wait(running, return_when=FIRST_COMPLETED).done:
            item, worker = running.pop(future)
            if worker.process.poll() is None:
                idle.append(worker)
            yield item, future.result()

    with ThreadPoolExecutor(workers) as threads:
        try:
            for item in items:
                if len(running) == workers:
                    yield from finished()
                if not idle:
                    started.append(_Worker(pickled))
                worker = idle.pop() if idle else started[-1]
                running[threads.submit(worker.ask, item)] = item, worker
            while running:
                yield from finished()
        finally:
            for worker in started:
                worker.process.kill()
            threads.shutdown()
            for worker in started:
                worker.close()
