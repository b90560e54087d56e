"""Reading and writing files so that a failure is a clear message and loses nothing.

A command writes through `write_output`, and may call `check_output` first to fail before long work.
"""

import errno
import json
import os
import re
import secrets
import shlex
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from itertools import count
from pathlib import Path
from typing import BinaryIO

from osnova.errors import InputError, refusal

PathLike = str | os.PathLike[str]
_READ: ContextVar[set[str] | None] = ContextVar("files_read", default=None)
_TYPED_KEYS = frozenset(("site", "supports", "rates", "breakdown", "rules"))
_TOP_KEY = re.compile(r"""^["']?(\w+)["']? *:""", re.MULTILINE)
_LARGEST_PROJECT = 2**21


class DefaultName(str):
    """An output's name that the user did not give. A file that has it is copied before it is replaced."""


@contextmanager
def noting_inputs() -> Iterator[set[str]]:
    """Collects the files that are read inside, and keeps them from being written over there."""
    read = set(_READ.get() or ())
    token = _READ.set(read)
    try:
        yield read
    finally:
        _READ.reset(token)


def read_bytes(path: PathLike, limit_mb: int) -> bytes:
    try:
        with Path(path).open("rb") as file:
            content = file.read(limit_mb * 2**20 + 1)
    except (OSError, ValueError) as error:
        raise refusal("input.unreadable", path, problem=getattr(error, "strerror", None) or str(error)) from None
    if (read := _READ.get()) is not None:
        read.add(os.path.realpath(path))
    if len(content) > limit_mb * 2**20:
        raise refusal("input.file_too_large", path, bound=limit_mb)
    return content


def write_output(path: PathLike, content: bytes, *, over_project: bool = False) -> Path | None:
    """Never over an input, a project or a protected file. Returns the copy that was kept, if any."""
    check_output(path, over_project=over_project)
    copy = keep_copy(path, unless=content) if isinstance(path, DefaultName) else None
    write_atomically(path, content)
    return copy


def check_output(path: PathLike, *, over_project: bool = False) -> None:
    """Refuse a file that must not or cannot be replaced. `over_project` is for a command given --force."""
    try:
        target = Path(path)
        if not target.is_file():
            return
        check_unread(path, _READ.get() or ())
        if not over_project and _was_typed(target):
            raise refusal("input.is_a_project", path)
        _check_writable(target)
    except OSError as error:
        raise unwritable(path, error) from None


def check_unread(path: PathLike, inputs: Iterable[str]) -> None:
    if any(_same_file(Path(path), other) for other in inputs):
        raise refusal("input.is_an_input", path)


def keep_copy(path: PathLike, unless: bytes | None = None) -> Path | None:
    """`report.docx` as `report.bak.docx`, or `report.bak1.docx`. None is made of what is already kept."""
    target = Path(path)
    try:
        if not target.is_file() or (old := target.read_bytes()) == unless:
            return None
        names = (target.with_name(f"{target.stem}.bak{number or ''}{target.suffix}") for number in count())
        copy = next(name for name in names if not os.path.lexists(name) or _holds(name, old))
        if not copy.exists():
            write_atomically(copy, old)
            shutil.copymode(target, copy)
    except OSError as error:
        raise unwritable(path, error) from None
    return copy


def write_atomically(path: PathLike, content: bytes) -> None:
    """With no guard but for a protected file: for a command whose work is to edit this very file."""
    with replacing(path) as file:
        file.write(content)


@contextmanager
def replacing(path: PathLike) -> Iterator[BinaryIO]:
    """A draft that takes the file's place, and its mode, once all of it is on the disk."""
    try:
        if Path(path).exists() and not Path(path).is_file():  # a device or a pipe must not be replaced
            with Path(path).open("wb") as device:
                yield device
            return
        target = Path(path).resolve()
        draft = target.parent / f".osnova-{secrets.token_hex(6)}.tmp"
        try:
            with draft.open("xb") as file:
                if target.exists():
                    _check_writable(Path(path))
                    with suppress(OSError):  # some file systems have no modes
                        shutil.copymode(target, draft)
                yield file
                file.flush()
                os.fsync(file.fileno())
            try:
                draft.replace(target)
            except PermissionError:
                raise refusal("input.in_use", path) from None
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise unwritable(path, error) from None


def unwritable(path: PathLike, error: OSError) -> InputError:
    message = "input.disk_full" if error.errno in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT) else "input.unwritable"
    return refusal(message, path, problem=error.strerror or str(error))


def file_format(path: PathLike, choices: tuple[str, ...]) -> str:
    ending = Path(path).suffix.lower().removeprefix(".")
    if ending not in choices:
        raise refusal("input.unknown_format", path, choices=", ".join(f".{choice}" for choice in choices))
    return ending


def quoted(path: PathLike) -> str:
    """A path in a command that the user may paste. cmd.exe knows only double quotes."""
    text = os.fspath(path)
    if re.fullmatch(r"[\w./:+-]+", text.replace(os.sep, "/")):
        return text
    return f'"{text}"' if os.name == "nt" else shlex.quote(text)


def _check_writable(target: Path) -> None:
    """The mode counts for an administrator too. On Windows, Word and Excel let no one open their file to write."""
    if not target.stat().st_mode & 0o222 or not os.access(target, os.W_OK):
        raise refusal("input.write_protected", target)
    try:
        target.open("r+b").close()
    except PermissionError:
        raise refusal("input.in_use", target) from None


def _same_file(target: Path, other: str) -> bool:
    with suppress(OSError):
        return target.samefile(other)
    return False


def _holds(path: Path, content: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content


def _was_typed(target: Path) -> bool:
    """A project, a rate book or a file of rules, finished or not, told by its top keys."""
    if target.stat().st_size > _LARGEST_PROJECT:
        return False
    text = target.read_bytes().replace(b"\0", b"").decode("ascii", "ignore")
    keys = _TOP_KEY.findall(text)
    if text.lstrip().startswith("{"):
        try:
            keys = list(json.loads(text, strict=False))
        except (ValueError, RecursionError):
            keys = re.findall(r"""[{,]\s*["']?(site|rates)["']?\s*:""", text)
    elif target.suffix.lower() in (".yaml", ".yml"):
        keys = [key.lower() for key in re.findall(r"""^ *["']?(\w+)["']? *:""", text, re.MULTILINE)]
    return not _TYPED_KEYS.isdisjoint(keys)
