"""Puts a run's drafts in their places, so that no moment shows one run's outputs beside another's.

First the previous files leave, with a notice in the report's place. Then the databases commit. Then the new files
arrive, the report last. A journal lets the next run finish or undo this, should the process be killed.
"""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress

from ...survey.language import tr
from ...survey.log import Log
from .files import OnDisk
from .journal import Journal, leftovers_in, recover
from .locks import Lock
from .store import Store

_FOLDER_LOCK = "unfinished.lock"
_SECONDS_FOR_A_PROGRAM = 3.0
_SECONDS_FOR_A_RUN = 600.0
_PAUSE = 0.1


def settle_earlier_runs(stores: Sequence[Store], log: Log) -> None:
    with _in_turn([store for store in _on_disk(stores) if leftovers_in(store.path.parent)], log):
        pass


def publish(stores: Sequence[Store], run_id: str, log: Log) -> None:
    """All of them or, if anything fails, none."""
    for store in stores:
        store.seal(log)
    with _in_turn(_on_disk(stores), log):
        for store in stores:
            _wait_for(store, log)
        # Only now is it certain which files exist, and which are open.
        databases = [store for store in stores if not store.is_reversible()]
        files = sorted((each for each in _on_disk(stores) if each not in databases), key=lambda each: not each.is_page)
        for store in files:
            store.seal(log)
        log.progress()
        if len(files) == 1 and not databases and files[0].replace_at_once():
            return
        _exchange(files, databases, run_id, log)


def _exchange(files: list[OnDisk], databases: list[Store], run_id: str, log: Log) -> None:
    journal, committed = Journal([store.staging for store in files]), 0
    try:
        with _failing(files):
            journal.begin(run_id, [each.path if isinstance(each, OnDisk) else None for each in databases])
        for store in files:
            store.retire()
        for database in databases:
            # Once something cannot be taken back, it is too late to cancel.
            database.publish(Log() if committed else log)
            committed += 1
        with _failing(files):
            journal.commit()
        for store in reversed(files):
            with store.failing_on(OSError):
                store.staging.install()
    except BaseException:
        # Previous files must not come back beside new tables.
        if committed or not _undo(files, journal):
            # Their folders hold the only copies, and the next run settles them.
            for store in files:
                store.is_unsettled = True
        raise
    for store in files:
        store.staging.drop_previous()


def _failing(files: list[OnDisk]) -> AbstractContextManager[None]:
    return files[0].failing_on(OSError) if files else nullcontext()


def _undo(files: list[OnDisk], journal: Journal) -> bool:
    with suppress(OSError):
        for store in files:
            store.staging.uninstall()
        journal.revoke()
        for store in reversed(files):
            store.staging.fill_from(store.staging.old)
        return True
    return False


def _on_disk(stores: Sequence[Store]) -> list[OnDisk]:
    return [store for store in stores if isinstance(store, OnDisk)]


@contextmanager
def _in_turn(stores: list[OnDisk], log: Log) -> Iterator[None]:
    """Have the stores' folders to oneself, among all threads and processes, with nothing left of killed runs."""
    by_folder = {store.path.parent: store for store in stores}
    with ExitStack() as held:
        # In one order, so that two runs never wait for each other.
        for folder, store in sorted(by_folder.items()):
            lock, deadline = Lock(folder / _FOLDER_LOCK), time.monotonic() + _SECONDS_FOR_A_RUN
            while not store.takes(lock):
                _pause(store, deadline, log)
            held.callback(lock.release)
        for folder in by_folder:
            recover(folder)
        yield


def _wait_for(store: Store, log: Log) -> None:
    deadline = time.monotonic() + _SECONDS_FOR_A_PROGRAM
    while store.is_busy():
        _pause(store, deadline, log)


def _pause(store: Store, deadline: float, log: Log) -> None:
    log.progress()
    if time.monotonic() > deadline:
        raise store.failure(tr("it is locked. Close it in other programs, or save the edits in it."))
    time.sleep(_PAUSE)
