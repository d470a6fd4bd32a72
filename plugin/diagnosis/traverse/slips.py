"""Names the angle or leg that a failed traverse's misclosure points at."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...adjust.traverse.traverse import Closure, Kind, Traverse
from ...survey.arrays import Floats
from ..findings import Cause
from ..misclosures import EquallyLikely, WrongDistance, legs_along_misclosure
from .evidence import Mention, Remark, Topic
from .suspects import Explanation, Suspect, leg_name, suspect_name


def plane_slip(traverse: Traverse, ids: Sequence[str]) -> Explanation:
    """The one angle, distance or azimuth that best explains the misclosure in the plane."""
    if traverse.linear is None:
        return Explanation()
    if traverse.angular and traverse.angular.share > 1:
        return _wrong_angle(traverse, traverse.angular, traverse.linear.allowed, ids)
    if traverse.kind is Kind.NO_ORIENTATION and len(traverse.legs) > 1 and not traverse.route.nodes:
        # Its misclosure lies along the chord whatever caused it, and so points at no leg.
        return Explanation((Remark.CANNOT_BE_LOCATED,))
    return _wrong_leg(traverse, traverse.linear.allowed, ids)


def height_slips(traverse: Traverse, ids: Sequence[str]) -> Explanation:
    """What to check on each height line that fails. Only a wrong sign can be traced to its leg."""
    notes, suspects = [], []
    for section in traverse.height_sections:
        if section.share > 1:
            legs = section.members
            fits = legs[np.abs(section.misclosure + 2 * traverse.dh[legs]) <= section.allowed].tolist()
            if fits:
                note = Mention(Topic.WRONG_SIGN, tuple(leg_name(traverse, leg, ids) for leg in fits))
            else:
                note = Mention(Topic.WRONG_HEIGHTS, (ids[traverse.points[legs[0]]], ids[traverse.points[legs[-1] + 1]]))
            notes.append(note)
            # A second line that fails is another mistake, and no rival.
            if len(notes) == 1:
                suspects = [Suspect(Cause.HEIGHT, leg=leg, size=-section.misclosure) for leg in fits]
    return Explanation(tuple(notes), tuple(suspects), is_marked=False)


def _wrong_angle(traverse: Traverse, section: Closure, allowed: float, ids: Sequence[str]) -> Explanation:
    """Run from both ends: with the whole misclosure on the wrong angle, the traverse closes."""
    members, count = section.members, len(traverse.legs)
    # The leg after each of the section's angles but the last, as it runs with no corrections.
    between = members[:-1] % count
    forward = traverse.legs[between] * np.exp(-1j * np.cumsum(traverse.v_angle[members])[:-1])
    turn = np.exp(1j * section.misclosure)
    backward = forward * turn
    rest = traverse.misclosure + traverse.legs[between].sum()
    gaps = np.abs(rest - backward.sum() - np.concatenate([[0], np.cumsum(forward - backward)]))
    # A leg that is its node's nodal line has no angle there, but a wrong reading along it turns that leg too.
    if members[0] == 1 and traverse.points[0] in traverse.route.nodes and np.isnan(traverse.angles[0]):
        gaps = np.append(gaps, abs(rest - backward.sum() - traverse.legs[0] * (turn - 1)))
        members = np.append(members, 0)
    if count - 1 in members and traverse.points[-1] in traverse.route.nodes and np.isnan(traverse.angles[-1]):
        gaps = np.append(gaps, abs(rest - forward.sum() - traverse.legs[-1] * (1 / turn - 1)))
        members = np.append(members, count)
    best, *rivals = _likeliest(gaps, allowed)
    point, unexplained = int(members[best]), bool(gaps[best] > allowed)
    # A loop's first point is also its last.
    others = [int(members[at]) for at in rivals if traverse.points[members[at]] != traverse.points[point]]
    cause = Cause.SEVERAL if unexplained else Cause.ANGLE
    suspects = [Suspect(cause, at, size=math.nan if unexplained else -section.misclosure) for at in (point, *others)]
    notes: list[object] = [Mention(Topic.WRONG_ANGLE, (ids[traverse.points[point]],))]
    if point in (0, count) and not (traverse.is_ring or traverse.points[point] in traverse.route.nodes):
        notes.append(Remark.TIE_ANGLE)
    return _with_rivals(traverse, notes, suspects, ids)


def _wrong_leg(traverse: Traverse, allowed: float, ids: Sequence[str]) -> Explanation:
    _, lacking, gaps = legs_along_misclosure(traverse.legs, traverse.misclosure)
    best, *rivals = _likeliest(gaps, allowed)
    if gaps[best] > allowed and (turn := _wrong_turn(traverse, allowed, ids)):
        return turn
    leg = leg_name(traverse, best, ids)
    # No distance can be too long by more than all of it.
    if gaps[best] > allowed or -lacking[best] >= traverse.distance[best]:
        notes: list[object] = [Mention(Topic.NEAREST_LEG, (leg,))]
        suspects = [Suspect(Cause.SEVERAL, leg=at) for at in (best, *rivals)]
    else:
        notes = [WrongDistance(leg, float(lacking[best]))]
        suspects = [Suspect(Cause.DISTANCE, leg=at, size=-float(lacking[at])) for at in (best, *rivals)]
    if traverse.angular is None and not np.isnan(traverse.angles).all():
        notes.append(Remark.UNCHECKED_ANGLES)
    return _with_rivals(traverse, notes, suspects, ids)


def _wrong_turn(traverse: Traverse, allowed: float, ids: Sequence[str]) -> Explanation | None:
    """Where no distance explains the misclosure: an unchecked angle, or a leg's own azimuth, that would."""
    legs, given = traverse.legs, np.flatnonzero(~np.isnan(traverse.given))
    if traverse.angular or not len(given):
        return None
    by_azimuths = not np.isnan(traverse.given[1:-1]).any()
    reached = np.concatenate([[0], np.cumsum(legs)])
    # What swings with each angle: the legs on its far side from the orientation.
    arms = legs if by_azimuths else np.where(np.arange(len(reached)) >= given[0], reached[-1] - reached, reached)
    gaps = np.abs(np.abs(arms + traverse.misclosure) - np.abs(arms))
    if not by_azimuths:
        gaps[np.isnan(traverse.angles)] = np.inf
    likeliest = _likeliest(gaps, allowed)
    if gaps[likeliest[0]] > allowed:
        return None
    suspects = [Suspect(Cause.ANGLE, leg=at) if by_azimuths else Suspect(Cause.ANGLE, at) for at in likeliest]
    topic = Topic.WRONG_AZIMUTH if by_azimuths else Topic.WRONG_TURN
    return _with_rivals(traverse, [Mention(topic, (suspect_name(traverse, suspects[0], ids),))], suspects, ids)


def _likeliest(gaps: Floats, allowed: float) -> list[int]:
    """The candidate that leaves the least unexplained, then those that ordinary error could put level with it."""
    best, *others = np.argsort(gaps, kind="stable").tolist()
    return [best, *(index for index in others if gaps[index] <= gaps[best] + allowed / 8)]


def _with_rivals(traverse: Traverse, notes: list[object], suspects: list[Suspect], ids: Sequence[str]) -> Explanation:
    rivals = tuple(suspect_name(traverse, suspect, ids) for suspect in suspects[1:])
    caveats = [Remark.SECOND_MISTAKE] if suspects[0].cause is Cause.SEVERAL else []
    return Explanation((*notes, *([EquallyLikely(rivals)] if rivals else []), *caveats), tuple(suspects))
