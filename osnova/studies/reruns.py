"""Consult many changed projects, here or in other processes, with the same outcome either way."""

from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass

from engine.outcome import Decision
from engine.studies import Rerun, Verdicts
from kb.schema.project import Project
from osnova.studies.workers import Crash, Progress, in_processes


@dataclass(frozen=True)
class _Numbered:
    rerun: Rerun

    def __call__(self, item: tuple[int, Project]) -> Verdicts:
        return self.rerun(item[1])


def rerun_all(
    decision: Decision, projects: Iterable[Project], total: int, workers: int, progress: Progress | None
) -> list[Verdicts]:
    """In the order of `projects`. One worker is this thread."""
    run, found = _Numbered(Rerun.of(decision)), {}
    items = enumerate(projects)
    answers = in_processes(run, items, workers) if workers > 1 else ((item, run(item)) for item in items)
    with closing(answers):
        for item, answer in answers:
            found[item[0]] = run(item) if isinstance(answer, Crash) else answer  # a fault is raised here, in full
            if progress:
                progress(len(found), total)
    return [found[index] for index in range(len(found))]
