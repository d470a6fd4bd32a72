"""Notes the files that a run reads, so that a job can keep them exactly as they were."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

_noted: ContextVar[dict[Path, bytes] | None] = ContextVar("files_read", default=None)


@contextmanager
def noting_into(files: dict[Path, bytes] | None) -> Iterator[None]:
    """Fill `files` with what this thread reads, by absolute path."""
    token = _noted.set(files)
    try:
        yield
    finally:
        _noted.reset(token)


def note(path: Path, data: bytes) -> bytes:
    if (files := _noted.get()) is not None:
        files[Path(os.path.abspath(path))] = data
    return data


def forget(path: Path) -> None:
    """For a file that proves to be no part of the job, and so must not be passed on with it."""
    (_noted.get() or {}).pop(Path(os.path.abspath(path)), None)
