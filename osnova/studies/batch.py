"""Consult every project in a folder, and write a row for each."""

import hashlib
import os
import warnings
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from engine.consultation import decide
from engine.rates import RANK_BY, RankBy, RateBook
from explain.language import Speaker
from explain.row import Row, decision_row, error_row
from kb.base import KnowledgeBase, knowledge
from kb.text import LANGUAGES, Lang
from osnova.errors import InputError, one_of, refusal
from osnova.files import (
    DefaultName,
    PathLike,
    check_output,
    check_unread,
    file_format,
    keep_copy,
    noting_inputs,
    replacing,
    unwritable,
)
from osnova.readers.findings import InputWarning
from osnova.readers.project import load
from osnova.studies.journal import Journal
from osnova.studies.tables import WRITERS
from osnova.studies.workers import Crash, Progress, in_processes, worker_count
from osnova.what_if import as_mapping

_PROJECT_ENDINGS = (".yaml", ".yml", ".json")
_FLOORS = ("explain", "engine", "calculators", "kb")


@dataclass(frozen=True)
class BatchSummary:
    """How many rows have each status, and how many of all were `resumed` from an earlier run."""

    total: int
    chosen: int
    undecided: int
    rejected: int
    errors: int
    resumed: int


@dataclass(frozen=True)
class _Job:
    """What a worker does with each file."""

    folder: Path
    lang: Lang
    rates: RateBook | None
    rank_by: RankBy
    rules: KnowledgeBase | None
    terms: str  # a digest of all but the folder, and of the program itself

    def __call__(self, item: tuple[str, str]) -> tuple[str, Row | None, set[str]]:
        """Also gives the files that were read, which the table must not replace."""
        with noting_inputs() as read:
            return *self._row(item), read

    def _row(self, item: tuple[str, str]) -> tuple[str, Row | None]:
        """From a file and its earlier digest: the digest now, and a row unless that is the same.

        The digest is of the loaded project, so it covers the tables that the file refers to.
        """
        (file, earlier), speak = item, Speaker(self.lang, self.rules or knowledge())
        try:
            with warnings.catch_warnings(record=True, action="always") as caught:
                project = load(self.folder / file)
            doubts = [each.message.message(self.lang) for each in caught if isinstance(each.message, InputWarning)]
            digest = hashlib.sha256(f"{self.terms}{as_mapping(project)!a}{doubts!a}".encode()).hexdigest()[:32]
            if digest == earlier:
                return digest, None
            if not project.site.is_surveyed:
                raise refusal("input.needs_layers")
            decision = decide(project, self.rates, "builtin", self.rank_by, base=self.rules)
        except InputError as error:
            return "", error_row(file, error.message(self.lang), speak)
        return digest, decision_row(file, decision, speak) | {"warnings": doubts}


def journal_path(output: PathLike) -> Path:
    return Path(f"{os.fspath(output)}.partial")


def fragment_path(output: PathLike) -> Path:
    """Where a stopped run leaves its rows. An earlier table stays until the new one is whole."""
    path = Path(output)
    return path.with_name(f"{path.stem}.unfinished{path.suffix}") if os.path.lexists(path) else path


def batch(
    folder: PathLike,
    output: PathLike,
    *,
    lang: Lang = "en",
    rates: RateBook | None = None,
    rank_by: RankBy = "cost",
    rules: KnowledgeBase | None = None,
    workers: int | None = None,
    progress: Progress | None = None,
    skip: Collection[PathLike] = (),
) -> BatchSummary:
    """Write `output`, an .xlsx, .csv or .jsonl file. `skip` names files and folders that hold no projects.

    If the run is stopped, the rows finished so far go to `output`, or beside it if it exists, and the same call later
    goes on from there.
    """
    one_of(lang, LANGUAGES, "lang")
    one_of(rank_by, RANK_BY, "rank_by")
    file_format(output, tuple(WRITERS))
    processes, files = worker_count(workers), _project_files(Path(folder), skip)
    speak = Speaker(lang, rules or knowledge())
    job = _Job(Path(folder), lang, rates, rank_by, rules, _terms(speak.base, lang, rates, rank_by))
    if Path(output).exists() and not Path(output).is_file():
        raise refusal("batch.not_a_file", output)
    check_output(output)
    was_stopped = journal_path(output).exists()
    with _journal(output) as journal:
        resumed = _run(job, files, processes, journal, output, progress)
        if isinstance(output, DefaultName):
            keep_copy(output)
        counts = _write(journal.rows(files), output, speak)
    journal_path(output).unlink(missing_ok=True)
    if was_stopped:
        fragment_path(output).unlink(missing_ok=True)
    return BatchSummary(len(files), counts["chosen"], counts["undecided"], counts["rejected"], counts["error"], resumed)


@contextmanager
def _journal(output: PathLike) -> Iterator[Journal]:
    try:
        store = journal_path(output).open("a+b")
    except OSError as error:
        raise unwritable(output, error) from None
    try:
        yield Journal(store)
    finally:
        with suppress(OSError):  # on a full disk, the line that was refused is tried again
            store.close()
            if not journal_path(output).stat().st_size:
                journal_path(output).unlink()


def _run(
    job: _Job, files: list[str], processes: int, journal: Journal, output: PathLike, progress: Progress | None
) -> int:
    """Returns how many rows were resumed."""
    speak, done, resumed = Speaker(job.lang, job.rules or knowledge()), set[str](), 0
    try:
        with closing(in_processes(job, ((file, journal.digest(file)) for file in files), processes)) as answers:
            for (file, _), answer in answers:
                digest, row, read = ("", _crash_row(file, answer, speak), ()) if isinstance(answer, Crash) else answer
                check_unread(output, read)
                if row:
                    _keep(journal, file, digest, row, output)
                resumed += row is None
                done.add(file)
                if progress:
                    progress(len(done), len(files))
    except BaseException as stop:
        if done and not isinstance(stop, InputError):
            with suppress(InputError):
                _write(journal.rows(file for file in files if file in done), fragment_path(output), speak)
        raise
    return resumed


def _project_files(folder: Path, skip: Collection[PathLike]) -> list[str]:
    """Relative paths, sorted. A subfolder that cannot be read is listed too, and so gets its row."""
    if not os.path.isdir(folder):  # noqa: PTH112 (Path.is_dir raises on some faults)
        raise refusal("batch.no_folder", path=str(folder))
    skipped = {os.path.realpath(path) for path in skip}
    found: list[Path] = []

    def wanted(path: Path) -> bool:
        return not path.name.startswith((".", "~$")) and not (skipped and os.path.realpath(path) in skipped)

    for root, folders, names in os.walk(folder, onerror=lambda error: found.append(Path(error.filename))):
        folders[:] = [name for name in folders if wanted(Path(root, name))]
        paths = (Path(root, name) for name in names if name.lower().endswith(_PROJECT_ENDINGS))
        found.extend(path for path in paths if wanted(path) and not _is_pipe(path))
    if not found:
        raise refusal("batch.no_projects", path=str(folder))
    return sorted(path.relative_to(folder).as_posix() for path in found)


def _is_pipe(path: Path) -> bool:
    with suppress(OSError):
        return path.is_fifo()
    return False


def _terms(base: KnowledgeBase, *options: object) -> str:
    """Rows made with other options, rules or code are not resumed."""
    digest, root = hashlib.sha256(f"{options!a}{base.pack!a}".encode()), Path(__file__).parents[2]
    for path in sorted(path for floor in _FLOORS for path in (root / floor).rglob("*")):
        if path.suffix in (".py", ".csv"):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _crash_row(file: str, crash: Crash, speak: Speaker) -> Row:
    message = "batch.fault" if isinstance(crash.cause, str) else "batch.worker_died"
    return error_row(file, speak.say(message, cause=str(crash.cause)[:500]), speak)


def _keep(journal: Journal, file: str, digest: str, row: Row, output: PathLike) -> None:
    try:
        journal.add(file, digest, row)
    except OSError as error:
        raise unwritable(journal_path(output), error) from None


def _write(rows: Iterable[Row], output: PathLike, speak: Speaker) -> Counter[str]:
    """Atomically, without holding the table in memory. Returns the number of rows with each status."""
    counts: Counter[str] = Counter()

    def counted() -> Iterator[Row]:
        for row in rows:
            counts[row["status"]] += 1
            yield row

    check_output(output)
    with replacing(output) as file:
        WRITERS[file_format(output, tuple(WRITERS))](counted(), file, speak)
    return counts
