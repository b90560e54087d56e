"""The built-in packs, parsed once and kept beside the bytecode: parsing them is a third of a cold start."""

import marshal
import os
from collections.abc import Sequence
from contextlib import suppress
from importlib.util import cache_from_source, source_hash
from pathlib import Path
from typing import Any

from kb import yaml_loader


def parsed(paths: Sequence[Path], store: Path | None = None) -> list[Any]:
    """The data of each file. A store that is stale, damaged or unwritable only costs the time to parse."""
    store = store or Path(cache_from_source(__file__)).with_suffix(".packs")
    contents = [path.read_bytes() for path in paths]
    stamp = source_hash(b"\0".join([Path(yaml_loader.__file__).read_bytes(), *contents]))
    with suppress(OSError):
        kept = store.read_bytes()
        if kept[:16] == stamp + source_hash(kept[16:]):
            return list(marshal.loads(kept[16:]))
    data = [yaml_loader.parse_yaml(content.decode()) for content in contents]
    _keep(store, stamp, marshal.dumps(data))
    return data


def _keep(store: Path, stamp: bytes, payload: bytes) -> None:
    draft = store.with_suffix(f".{os.getpid()}")
    with suppress(OSError):
        store.parent.mkdir(exist_ok=True)
        try:
            draft.write_bytes(stamp + source_hash(payload) + payload)
            draft.replace(store)
        finally:
            draft.unlink(missing_ok=True)
