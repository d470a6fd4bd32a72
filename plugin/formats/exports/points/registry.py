"""Chooses a writer of points, refuses what its format cannot hold, and writes its file."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from ....survey.language import tr
from ....survey.log import Log
from ....survey.problems import MOST_LISTED, InputError, listed
from . import dxf, gsi, landxml, lists, sdr
from .contents import Contents
from .options import PointFormat

# No format can hold these within a line.
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


@dataclass(frozen=True)
class _Writer:
    lines: Callable[[Contents], Iterator[str]]
    holds_id: Callable[[str], bool] = lambda text: True
    holds_code: Callable[[str], bool] = lambda text: True
    holds_number: Callable[[float, Contents], bool] = lambda value, contents: True
    most_decimals: int = 9
    encoding: Callable[[Contents], str] = lambda contents: "utf-8"
    # The file states its unit, and its reader keeps one point for each id.
    is_job: bool = False


_WRITERS = {
    PointFormat.PNEZD: _Writer(partial(lists.lines, north_first=True)),
    PointFormat.PENZD: _Writer(partial(lists.lines, north_first=False)),
    PointFormat.DXF: _Writer(dxf.lines, dxf.holds_text, dxf.holds_text, encoding=dxf.encoding_for),
    PointFormat.GSI: _Writer(
        gsi.lines, gsi.holds_text, gsi.holds_code, gsi.holds_number, gsi.MOST_DECIMALS, is_job=True
    ),
    PointFormat.SDR: _Writer(sdr.lines, sdr.holds_text, sdr.holds_text, sdr.holds_number, is_job=True),
    PointFormat.LANDXML: _Writer(landxml.lines, is_job=True),
}


def write_points(contents: Contents, chosen: PointFormat, log: Log, path: Path) -> None:
    writer = _WRITERS[chosen]
    _refuse_what_is_not_held(contents, chosen, writer)
    _check_repeated_ids(contents, chosen, writer, log)
    if contents.lines and chosen is not PointFormat.DXF:
        log.warn(tr("The lines are left out, since only DXF holds them."))
    contents = replace(_with_held_codes(contents, chosen, writer, log), name=path.name)
    with path.open("w", encoding=writer.encoding(contents), newline="\r\n") as file:
        file.writelines(f"{line}\n" for line in log.each(writer.lines(contents)))


def _named(ids: Iterable[str]) -> str:
    return listed(dict.fromkeys(ids), MOST_LISTED)


def _refuse_what_is_not_held(contents: Contents, chosen: PointFormat, writer: _Writer) -> None:
    if writer.is_job and contents.unit is None:
        raise InputError(tr("{format} holds only metres and feet. Choose another output CRS.", format=chosen.title))
    if contents.places(0) > writer.most_decimals:
        raise InputError(
            tr("{name} must be between {low} and {high}.", name="DECIMALS", low=0, high=writer.most_decimals)
        )
    faults = []
    if ids := [each.id for each in contents.points if _CONTROL.search(each.id) or not writer.holds_id(each.id)]:
        faults.append(tr("{format} cannot hold these ids: {points}.", format=chosen.title, points=_named(ids)))
        if chosen in (PointFormat.GSI, PointFormat.SDR):
            faults.append(tr("An id can have up to 16 ASCII characters and, in GSI, no leading zero."))
    if ids := [each.id for each in contents.points if not all(writer.holds_number(n, contents) for n in each[1:4])]:
        faults.append(tr("{format} cannot hold the coordinates of: {points}.", format=chosen.title, points=_named(ids)))
    if faults:
        raise InputError("\n".join([tr("The input has faults, and nothing was written."), *faults]))


def _check_repeated_ids(contents: Contents, chosen: PointFormat, writer: _Writer, log: Log) -> None:
    repeated = [name for name, count in Counter(point.id for point in contents.points).items() if count > 1]
    message = tr("Several points have the same id: {points}.", points=_named(repeated))
    if repeated and writer.is_job:
        raise InputError(f"{chosen.title}: {message}")
    if repeated:
        log.warn(message)


def _with_held_codes(contents: Contents, chosen: PointFormat, writer: _Writer, log: Log) -> Contents:
    """A code is only a label, so one that does not fit need not keep its point from the field."""
    points, lost = [], []
    for point in contents.points:
        code = _CONTROL.sub(" ", point.code).strip()
        if code and not writer.holds_code(code):
            lost.append(point.id)
            code = ""
        points.append(point._replace(code=code))
    if lost:
        log.warn(
            tr(
                "{format} cannot hold the codes of these points, which are written with none: {points}.",
                format=chosen.title,
                points=_named(lost),
            )
        )
    return replace(contents, points=points)
