"""Names the angle or leg that a failed traverse's misclosure points at."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...adjust.traverse.traverse import Closure, Kind, Traverse
from ...survey.arrays import Floats
from ...survey.language import tr
from ...survey.problems import listed
from ...survey.units import Units


def leg_name(traverse: Traverse, leg: int, ids: Sequence[str]) -> str:
    return f"{ids[traverse.points[leg]]}-{ids[traverse.points[leg + 1]]}"


def suspect_name(traverse: Traverse, ids: Sequence[str]) -> str | None:
    if traverse.suspect_point is not None:
        return ids[traverse.points[traverse.suspect_point]]
    return None if traverse.suspect_leg is None else leg_name(traverse, traverse.suspect_leg, ids)


def find_suspect(traverse: Traverse, ids: Sequence[str], units: Units) -> list[str]:
    """Set the traverse's suspect, and say why."""
    if traverse.linear is None:
        return []
    if traverse.angular and traverse.angular.share > 1:
        return _wrong_angle(traverse, traverse.angular, traverse.linear.allowed, ids)
    if traverse.kind is Kind.NO_ORIENTATION and len(traverse.legs) > 1 and not traverse.route.nodes:
        # Its misclosure lies along the chord whatever caused it, and so points at no leg.
        return [
            tr(
                "With no orientation, the mistake cannot be located: check every distance and angle and both control "
                "points, or sight a known point from either end."
            )
        ]
    return _wrong_leg(traverse, traverse.linear.allowed, ids, units)


def height_hints(traverse: Traverse, ids: Sequence[str]) -> list[str]:
    """What to check on each height line that fails. Only a wrong sign can be traced to its leg."""
    notes = []
    for section in traverse.height_sections:
        if section.share > 1:
            fits = section.members[np.abs(section.misclosure + 2 * traverse.dh[section.members]) <= section.allowed]
            notes.append(
                tr(
                    "The heights close if the height difference of {legs} has the other sign.",
                    legs=" / ".join(leg_name(traverse, leg, ids) for leg in fits[:4].tolist()),
                )
                if len(fits)
                else tr(
                    "Check the height differences and the instrument and target heights from {start} to {end}, and "
                    "the heights of those two points.",
                    start=ids[traverse.points[section.members[0]]],
                    end=ids[traverse.points[section.members[-1] + 1]],
                )
            )
    return notes


def wrong_distance_note(leg: str, lacking: float, units: Units) -> str:
    """`lacking` is what the leg must gain for its traverse to close."""
    size = units.length(abs(lacking))
    if lacking > 0:
        return tr(
            "The misclosure runs along {leg}: check that distance, which may be {size} too short.", leg=leg, size=size
        )
    return tr("The misclosure runs along {leg}: check that distance, which may be {size} too long.", leg=leg, size=size)


def rivals_notes(rivals: list[str]) -> list[str]:
    return [tr("Equally likely: {others}.", others=listed(rivals, 4))] if rivals else []


def second_mistake_note() -> str:
    return tr("That alone does not close it: there may be a second mistake, or a wrong control point.")


def _wrong_angle(traverse: Traverse, section: Closure, allowed: float, ids: Sequence[str]) -> list[str]:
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
    best, rivals = _likeliest(gaps, allowed)
    traverse.suspect_point = int(members[best])
    names = [ids[traverse.points[members[index]]] for index in (best, *rivals)]
    notes = [tr("Run from both ends, it agrees best at {point}: check the angle there.", point=names[0])]
    at_node = traverse.points[traverse.suspect_point] in traverse.route.nodes
    if traverse.suspect_point in (0, count) and not (traverse.is_ring or at_node):
        notes.append(tr("That is a tie angle, so also check the orientation point and its coordinates."))
    return notes + _caveats([name for name in names[1:] if name != names[0]], gaps[best] > allowed)


def _wrong_leg(traverse: Traverse, allowed: float, ids: Sequence[str], units: Units) -> list[str]:
    relative = traverse.misclosure * np.conj(traverse.legs) / traverse.distance
    gaps = np.abs(relative.imag)
    best, rivals = _likeliest(gaps, allowed)
    unchecked_angles = traverse.angular is None and not np.isnan(traverse.angles).all()
    if gaps[best] > allowed and (notes := _wrong_turn(traverse, allowed, ids)):
        return notes
    traverse.suspect_leg = best
    leg = leg_name(traverse, best, ids)
    # No distance can be too long by more than all of it.
    unexplained = bool(gaps[best] > allowed or -relative[best].real >= traverse.distance[best])
    if unexplained:
        note = tr("The misclosure runs most nearly along {leg}: check that distance.", leg=leg)
    else:
        note = wrong_distance_note(leg, relative[best].real, units)
    notes = [note]
    if unchecked_angles:
        notes.append(tr("Its angles have no check of their own, so one of them may be the cause instead."))
    return notes + _caveats([leg_name(traverse, index, ids) for index in rivals], unexplained)


def _wrong_turn(traverse: Traverse, allowed: float, ids: Sequence[str]) -> list[str]:
    """Where no distance explains the misclosure: an unchecked angle, or a leg's own azimuth, that would."""
    legs, given = traverse.legs, np.flatnonzero(~np.isnan(traverse.given))
    if traverse.angular or not len(given):
        return []
    by_azimuths = not np.isnan(traverse.given[1:-1]).any()
    reached = np.concatenate([[0], np.cumsum(legs)])
    # What swings with each angle: the legs on its far side from the orientation.
    arms = legs if by_azimuths else np.where(np.arange(len(reached)) >= given[0], reached[-1] - reached, reached)
    gaps = np.abs(np.abs(arms + traverse.misclosure) - np.abs(arms))
    if not by_azimuths:
        gaps[np.isnan(traverse.angles)] = np.inf
    best, rivals = _likeliest(gaps, allowed)
    if gaps[best] > allowed:
        return []
    if by_azimuths:
        traverse.suspect_leg = best
        names = [leg_name(traverse, index, ids) for index in (best, *rivals)]
        note = tr("The misclosure runs across {leg}: check that azimuth.", leg=names[0])
    else:
        traverse.suspect_point = best
        names = [ids[traverse.points[index]] for index in (best, *rivals)]
        note = tr("No distance explains it, but a turn at {point} would: check the angle there.", point=names[0])
    return [note, *rivals_notes(names[1:])]


def _likeliest(gaps: Floats, allowed: float) -> tuple[int, list[int]]:
    """The candidate that leaves the least unexplained, and those that ordinary error could put level with it."""
    order = np.argsort(gaps, kind="stable").tolist()
    return order[0], [index for index in order[1:] if gaps[index] <= gaps[order[0]] + allowed / 8]


def _caveats(rivals: list[str], unexplained: bool) -> list[str]:
    return rivals_notes(rivals) + ([second_mistake_note()] if unexplained else [])
