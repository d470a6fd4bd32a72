"""Calls to GDAL that behave alike whether or not another plugin has switched its exceptions on."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..survey.log import Cancelled, Log

_POLL_SECONDS = 0.1


def checked(function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    """The function's result, or RuntimeError with GDAL's message."""
    gdal.ErrorReset()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        result = function(*arguments, **options)
    finally:
        gdal.PopErrorHandler()
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result


def execute_until_cancelled(dataset: Any, statement: str, log: Log) -> str:
    """Run SQL on a thread of its own, so that a cancel can interrupt it. Returns why it failed or stopped."""
    with ThreadPoolExecutor(1) as pool:
        work = pool.submit(_execute, dataset, statement)
        try:
            while wait([work], _POLL_SECONDS).not_done:
                log.progress()
        except Cancelled:
            return "cancelled"
        finally:
            while wait([work], _POLL_SECONDS / 10).not_done:
                dataset.AbortSQL()
    return work.result()


def _execute(dataset: Any, statement: str) -> str:
    try:
        dataset.ReleaseResultSet(checked(dataset.ExecuteSQL, statement))
    except RuntimeError as error:
        return str(error) or "GDAL"
    return ""


def open_vector(path: Path, *, update: bool = False, drivers: tuple[str, ...] = ()) -> Any:
    """None if it cannot be opened."""
    if not update and os.path.isfile(f"{path}-journal"):
        # SQLite rolls back what a killed process has half written only for one that may write.
        open_vector(path, update=True, drivers=drivers)
    flags = gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0)
    try:
        return checked(gdal.OpenEx, str(path), flags, **({"allowed_drivers": list(drivers)} if drivers else {}))
    except RuntimeError:
        return None


def holds_raster(path: Path) -> bool:
    try:
        return checked(gdal.OpenEx, str(path), gdal.OF_RASTER) is not None
    except RuntimeError:
        return False


@contextmanager
def configured(options: Mapping[str, str]) -> Iterator[None]:
    """GDAL's settings, changed for this thread alone."""
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
