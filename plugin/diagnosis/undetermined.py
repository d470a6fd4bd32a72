"""Evidence on points and rows that were not computed, used or checked, for traverses and networks alike."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

from .findings import Cause, Finding, Severity

MOST_TOLD_SINGLY = 3


class PointIssue(Enum):
    NO_HEIGHT = auto()
    NO_LEG = auto()
    CUT_OFF = auto()
    MIRRORED = auto()
    DIRECTION_ONLY = auto()
    FREE_POSITION = auto()
    FREE_HEIGHT = auto()
    OPEN = auto()
    NO_REDUNDANCY = auto()
    ROUGH_POSITION_DROPPED = auto()


class RowIssue(Enum):
    UNUSABLE = auto()
    NOT_NEEDED = auto()
    SLOPE_NOT_LEVELLED = auto()
    SLOPE_WITHOUT_HEIGHTS = auto()
    ZENITH_NOT_NEEDED = auto()
    NO_HEIGHT_DIFFERENCE = auto()
    NO_LENGTH = auto()


class Lack(Enum):
    """Why a point's measurements to placed points do not place it."""

    PLUMB_SIGHT = auto()
    ZENITH = auto()
    ORIENTATION = auto()
    ARCS_DO_NOT_MEET = auto()
    DIRECTION = auto()
    RAYS_DO_NOT_MEET = auto()
    DISTANCE = auto()
    RESECTION = auto()
    # In a classical traverse, which places a point only by a direction with a distance.
    LEG_DIRECTION = auto()
    LEG_DISTANCE = auto()


@dataclass(frozen=True)
class PointList:
    issue: PointIssue
    points: tuple[str, ...]
    most_shown: int


@dataclass(frozen=True)
class RowList:
    issue: RowIssue
    rows: tuple[int, ...]
    most_shown: int


@dataclass(frozen=True)
class UnplacedPoint:
    point: str
    lack: Lack
    # The placed points that it has measurements with.
    others: tuple[str, ...]
    # Further points that lack the same.
    alike: tuple[str, ...] = ()


_CAUSES = {
    PointIssue.FREE_POSITION: Cause.DATUM,
    PointIssue.FREE_HEIGHT: Cause.DATUM,
    PointIssue.OPEN: Cause.UNCHECKED,
    PointIssue.NO_REDUNDANCY: Cause.UNCHECKED,
    PointIssue.ROUGH_POSITION_DROPPED: Cause.NOT_USED,
}


def about_points(severity: Severity, issue: PointIssue, ids: Iterable[str], most_shown: int = 12) -> list[Finding]:
    """One finding, placed at the first of the points; none if there are no points."""
    points, cause = tuple(ids), _CAUSES.get(issue, Cause.NOT_COMPUTED)
    return [Finding(severity, cause, PointList(issue, points, most_shown), points[0])] if points else []


def about_rows(severity: Severity, issue: RowIssue, keys: Iterable[int], most_shown: int = 12) -> list[Finding]:
    """One finding, with the first of the rows; none if there are no rows."""
    rows, cause = tuple(map(int, keys)), Cause.METHOD if issue is RowIssue.NO_LENGTH else Cause.NOT_USED
    return [Finding(severity, cause, RowList(issue, rows, most_shown), row=rows[0])] if rows else []


def unplaced_points(points: Sequence[UnplacedPoint]) -> list[Finding]:
    """Where many lack the same, the first speaks for them all."""
    told: list[UnplacedPoint] = []
    for lack in dict.fromkeys(each.lack for each in points):
        first, *rest = own = [each for each in points if each.lack is lack]
        told += own if len(own) <= MOST_TOLD_SINGLY else [replace(first, alike=tuple(each.point for each in rest))]
    return [Finding(Severity.FAULT, Cause.NOT_COMPUTED, each, each.point) for each in told]
