"""Lock files, by which runs in any number of processes tell that another is at work."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

# Qt removes an older lock only if the system no longer holds it for anyone, so a long run keeps its own.
_STALE_AFTER_MS = 2_000


class Lock:
    def __init__(self, path: Path) -> None:
        self._path, self._file = path, QLockFile(str(path))
        self._file.setStaleLockTime(_STALE_AFTER_MS)

    def take(self) -> bool:
        """False if a run that is alive has it. Raises OSError if it cannot be written."""
        if self._file.tryLock(0):
            return True
        if self._file.error() == QLockFile.LockError.LockFailedError:
            return False
        raise OSError(self._path.name)

    def release(self) -> None:
        self._file.unlock()
