"""Points and rows that were not computed, used or checked."""

from __future__ import annotations

from ...diagnosis.undetermined import Lack, PointIssue, PointList, RowIssue, RowList, UnplacedPoint
from ...survey.language import tr, tr_noop
from ...survey.problems import listed
from ...survey.row_keys import listed_rows
from ...survey.units import Units
from .dispatch import sentence

_POINTS = {
    PointIssue.NO_HEIGHT: tr_noop("No height for {points}: no height differences lead there from a known height."),
    PointIssue.NO_LEG: tr_noop("Points that cannot be placed, since no leg joins them to the control: {points}."),
    PointIssue.CUT_OFF: tr_noop(
        "Points that cannot be placed from the control: {points}. They need more measurements to known points or, "
        "if they have enough, rough positions in the control, with the role free."
    ),
    PointIssue.MIRRORED: tr_noop(
        "The measurements fit two places equally, one the mirror image of the other, for: {points}. Add a rough "
        "position of one of them to the control, with the role free."
    ),
    PointIssue.DIRECTION_ONLY: tr_noop("Points that only give a direction, and get no coordinates: {points}."),
    PointIssue.FREE_POSITION: tr_noop(
        "The control does not fix the place, rotation or scale of {points}: only their shape can be trusted. Tie "
        "them to two control points, or to one and an azimuth."
    ),
    PointIssue.FREE_HEIGHT: tr_noop("No benchmark fixes the heights of {points}: only their differences hold."),
    PointIssue.OPEN: tr_noop(
        "An open traverse or line, which nothing checks, leads to: {points}. Close it on a known point, or measure "
        "it again."
    ),
    PointIssue.NO_REDUNDANCY: tr_noop("Not checked, since they rest on a measurement that has no spare one: {points}."),
    PointIssue.ROUGH_POSITION_DROPPED: tr_noop(
        "The measurements contradict the rough positions of {points}, which were not kept."
    ),
}
_ROWS = {
    RowIssue.UNUSABLE: tr_noop("Rows that could not be used: {rows}."),
    RowIssue.NOT_NEEDED: tr_noop("Rows that add nothing to the result: {rows}."),
    RowIssue.SLOPE_NOT_LEVELLED: tr_noop(
        "The slope distances in rows {rows} have no zenith angle or height difference to level them by. If they are"
        " horizontal, put them in the field distance."
    ),
    RowIssue.SLOPE_WITHOUT_HEIGHTS: tr_noop(
        "Rows whose slope distance has no zenith angle or heights to make it horizontal: {rows}."
    ),
    RowIssue.ZENITH_NOT_NEEDED: tr_noop("Rows whose zenith angle adds nothing to the result: {rows}."),
    RowIssue.NO_HEIGHT_DIFFERENCE: tr_noop("Rows with no height difference, which add nothing here: {rows}."),
    RowIssue.NO_LENGTH: tr_noop("Rows with no length, which count as the mean of the others: {rows}."),
}
_LACKS = {
    Lack.PLUMB_SIGHT: tr_noop("its sight from {others} is plumb; sight it from another station too"),
    Lack.ZENITH: tr_noop("its slope distance from {others} has no zenith angle"),
    Lack.ORIENTATION: tr_noop(
        "it has a distance from {others}, but no direction there is oriented; sight a second known point"
    ),
    Lack.ARCS_DO_NOT_MEET: tr_noop("its distances from {others} do not meet, or lie along one line"),
    Lack.DIRECTION: tr_noop("it has a distance from {others} and no direction"),
    Lack.RAYS_DO_NOT_MEET: tr_noop("the directions to it from {others} do not meet, or are not oriented"),
    Lack.DISTANCE: tr_noop("it has a direction from {others} and no distance; if it is a control point, check its id"),
    Lack.RESECTION: tr_noop(
        "it sights {others} with no distance; a resection needs three known points that do not lie on one circle "
        "with it"
    ),
}
_LEG_LACKS = {
    Lack.LEG_DIRECTION: tr_noop(
        "Point {point} cannot be placed: it has a distance from {others} but no oriented direction."
    ),
    Lack.LEG_DISTANCE: tr_noop(
        "Point {point} cannot be placed: it has no horizontal distance to {others}. If it is a control point, check"
        " its id; intersections and resections need least squares."
    ),
}


@sentence.register
def _point_list(evidence: PointList, units: Units) -> str:
    return tr(_POINTS[evidence.issue], points=listed(evidence.points, evidence.most_shown))


@sentence.register
def _row_list(evidence: RowList, units: Units) -> str:
    return tr(_ROWS[evidence.issue], rows=listed_rows(evidence.rows, evidence.most_shown))


@sentence.register
def _unplaced_point(evidence: UnplacedPoint, units: Units) -> str:
    point, others = evidence.point, listed(evidence.others)
    if evidence.lack in _LEG_LACKS:
        text = tr(_LEG_LACKS[evidence.lack], point=point, others=others)
    else:
        lack = tr(_LACKS[evidence.lack], others=others)
        text = tr("Point {point} cannot be placed: {lack}.", point=point, lack=lack)
    return f"{text} {tr('Likewise: {points}.', points=listed(evidence.alike, 50))}" if evidence.alike else text
