"""Keeps Python's cycle collector from walking the knowledge base and a consultation's objects again and again."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_NEW_OBJECTS = 100_000  # more than an ordinary consultation keeps; a larger one is still collected as it goes


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """Only the caller that raised the threshold puts it back, so nested calls and threads leave it as it was."""
    usual = gc.get_threshold()
    if not 0 < usual[0] < _NEW_OBJECTS:
        yield
        return
    gc.set_threshold(_NEW_OBJECTS, *usual[1:])
    try:
        yield
    finally:
        gc.set_threshold(*usual)
