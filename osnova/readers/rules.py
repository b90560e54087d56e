"""A folder of an office's or a teacher's own rules, checked before use."""

import os
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from pathlib import Path

from kb.base import KnowledgeBase, built_in_packs, knowledge, merge, pack_paths
from kb.faults import MAX_FAULTS, Fault
from kb.own import cautious
from kb.text import say
from osnova.errors import InputError, Problem, refusal
from osnova.files import PathLike
from osnova.readers.document import Document, KeyPath, read_document
from osnova.readers.rule_file import labelled, read_pack
from osnova.readers.rule_limits import MAX_ENTRIES, oversteps
from osnova.readers.validation import field_name

MAX_FILES = 50
MAX_FOLDER_MB = 2
_MOST_LOOKED_AT = 2000
_ENDINGS = (".yaml", ".yml", ".json")


def load_rules(path: PathLike) -> KnowledgeBase:
    """The built-in rules together with those of a folder, or of one file, for `consult`. Raises InputError."""
    base, problems = check_own(path)
    if base is None:
        raise InputError(*problems)
    return base


def check_own(path: PathLike) -> tuple[KnowledgeBase | None, list[Problem]]:
    """The base if the files are faultless, or else their faults."""
    from engine.audit import audit

    documents, packs = [], {}
    problems: list[Problem] = []
    for name, file in _rule_files(Path(path)).items():
        try:
            documents.append(read_document(file))
            packs[name] = read_pack(documents[-1])
        except InputError as error:
            problems += error.problems
    if problems:
        return None, problems[:MAX_FAULTS]
    own, _ = merge(packs.values())
    if any(len(section) > MAX_ENTRIES for _, section in own):
        raise InputError(Problem(say("own.too_many_entries", bound=MAX_ENTRIES), str(path)))
    built_in = [knowledge().pack]
    faults = list(islice(oversteps(own), MAX_FAULTS)) or audit(KnowledgeBase(built_in, packs, strict=False), own)
    if faults:
        return None, _located(faults, documents)
    return KnowledgeBase(built_in, {name: cautious(pack, knowledge().pack) for name, pack in packs.items()}), []


def check_built_in() -> tuple[KnowledgeBase, list[Problem]]:
    """The base comes back even with faults, since it words them."""
    from engine.audit import audit

    base = KnowledgeBase(built_in_packs(), strict=False)
    faults = audit(base, base.pack)
    return base, _located(faults, map(read_document, pack_paths())) if faults else []


def _rule_files(path: Path) -> dict[str, Path]:
    """By their names within the folder."""
    try:
        if not path.is_dir():
            path.stat()
            return {path.name: path}
        seen = list(islice(_walk(path), _MOST_LOOKED_AT + 1))
        files = sorted((file for file in seen if file.suffix.lower() in _ENDINGS and not file.is_dir()), key=str)
        size = sum(file.stat().st_size for file in files)
    except (OSError, ValueError) as error:
        where, problem = getattr(error, "filename", None) or path, getattr(error, "strerror", None) or str(error)
        raise InputError(Problem(say("own.unreadable", problem=problem), str(where))) from None
    if len(seen) > _MOST_LOOKED_AT or len(files) > MAX_FILES or size > MAX_FOLDER_MB * 2**20:
        raise InputError(Problem(say("own.folder_too_large", files=MAX_FILES, size=MAX_FOLDER_MB), str(path)))
    if not files:
        raise InputError(Problem(say("own.empty_folder"), str(path)))
    for file in (file for file in files if not file.is_file()):
        raise refusal("own.not_a_file", file)
    return {file.relative_to(path).as_posix(): file for file in files}


def _walk(folder: Path) -> Iterator[Path]:
    """Hidden files and editors' lock files are passed over."""

    def fail(error: OSError) -> None:
        raise error

    for parent, folders, files in os.walk(folder, onerror=fail, followlinks=True):
        folders[:] = [name for name in folders if not name.startswith(".")]
        yield from (Path(parent, name) for name in (*folders, *files) if not name.startswith((".", "~$")))


def _located(faults: Iterable[Fault], documents: Iterable[Document]) -> list[Problem]:
    """A name that is used twice is shown where it last stands."""
    places: dict[KeyPath, tuple[Document, KeyPath]] = {}
    for document in documents:
        for section, entries in document.data.items():
            if section == "rules":
                places |= {(section, rule["id"]): (document, (section, n)) for n, rule in enumerate(entries)}
            elif isinstance(entries, Mapping):
                places |= {(section, key): (document, (section, key)) for key in entries}
    problems = []
    for fault in faults:
        document, start = places.get(fault.path[:2], (Document(None), fault.path[:2]))
        path = (*start, *fault.path[2:])
        name = str(fault.path[1]) if fault.path[0] == "rules" else field_name(fault.path[:2])
        place = labelled(name, fault.kind)
        problems.append(Problem(fault.cause, document.file, document.line(path), field_name(path), place))
    return sorted(problems, key=lambda problem: (problem.file or "", problem.line or 0))
