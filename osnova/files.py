"""Reading and writing files so that a failure is a clear message and loses nothing."""

import os
import secrets
from pathlib import Path

from osnova.errors import refusal

PathLike = str | os.PathLike[str]


def read_bytes(path: PathLike, limit_mb: int) -> bytes:
    try:
        with Path(path).open("rb") as file:
            content = file.read(limit_mb * 2**20 + 1)
    except (OSError, ValueError) as error:
        raise refusal("input.unreadable", path, problem=getattr(error, "strerror", None) or str(error)) from None
    if len(content) > limit_mb * 2**20:
        raise refusal("input.file_too_large", path, bound=limit_mb)
    return content


def write_atomically(path: PathLike, content: bytes) -> None:
    target = Path(path).resolve()
    draft = target.parent / f".osnova-{secrets.token_hex(6)}.tmp"
    try:
        if target.exists() and not target.is_file():  # a device or a pipe must not be replaced
            target.write_bytes(content)
            return
        try:
            with draft.open("xb") as file:
                file.write(content)
                os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise refusal("input.unwritable", path, problem=error.strerror or str(error)) from None


def file_format(path: PathLike, choices: tuple[str, ...]) -> str:
    ending = Path(path).suffix.lower().removeprefix(".")
    if ending not in choices:
        raise refusal("input.unknown_format", path, choices=", ".join(f".{choice}" for choice in choices))
    return ending
