"""The finished rows of a batch, on disk from the moment that each is done."""

import io
import json
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import BinaryIO

from explain.row import Row


class Journal:
    """A line of JSON for each row, with a digest of what it was made from. Only their places are held in memory."""

    def __init__(self, file: BinaryIO) -> None:
        """`file` is open to read and append. A line torn by a kill is passed over."""
        self._file = file
        self._entries: dict[str, tuple[str, int]] = {}
        place, line = file.seek(0), b"\n"
        for line in file:
            with suppress(ValueError, KeyError, TypeError):
                entry = json.loads(line)
                self._entries[entry["path"]] = entry["digest"], place
            place += len(line)
        if not line.endswith(b"\n"):
            file.write(b"\n")

    def digest(self, path: str) -> str:
        return self._entries.get(path, ("", 0))[0]

    def add(self, path: str, digest: str, row: Row) -> None:
        line = json.dumps({"path": path, "digest": digest, "row": row}).encode() + b"\n"
        self._file.seek(0, io.SEEK_END)
        self._file.write(line)
        self._file.flush()
        self._entries[path] = digest, self._file.tell() - len(line)

    def rows(self, paths: Iterable[str]) -> Iterator[Row]:
        for path in paths:
            self._file.seek(self._entries[path][1])
            yield json.loads(self._file.readline())["row"]
