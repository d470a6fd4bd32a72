"""Ids that fall on one place, and side shots to one id that do not."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..survey.arrays import Bools, Floats, Ints, first_given, line_keys
from ..survey.survey import Survey, is_known
from ..survey.units import Quantity
from .findings import Cause, Finding, Severity

# Metres. A second shot to a mark lands this near; two marks are seldom set so close together.
_SAME_MARK = 0.05
# What the end of an open traverse may miss by: about the ordinary tolerance for a kilometre.
_OPEN_END = 0.5
# The same for an open levelling line, which has only its height to go by.
_OPEN_LEVELLING = 0.015
_SAME_HEIGHT = 0.1


@dataclass(frozen=True)
class CoincidentIds:
    # A new point's id, and that of the point on which it falls.
    pairs: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class RepeatedShots:
    # A side shot's id, and its distance in metres from the point's other position; the largest first.
    misses: tuple[tuple[str, float], ...]


def coincident_ids(survey: Survey, coordinates: Floats, is_open: Bools) -> list[tuple[str, str]]:
    """Pairs of a new point's id and that of the station or control point on which it falls.

    `coordinates` are shaped (point, axis). `is_open` marks the points that nothing checks, which may lie further off.
    """
    points, others, rows = survey.points, survey.unobserved, survey.sightings
    ids, count = [*points.ids, *others.ids], len(points) + len(others)
    is_control = np.concatenate([is_known(each.role) | is_known(each.role_h) for each in (points, others)])
    given = np.vstack([np.column_stack([each.east, each.north, each.height]) for each in (points, others)])
    places = first_given(np.vstack([coordinates, given[len(points) :]]), np.where(is_control[:, None], given, np.nan))
    is_open = np.append(is_open, np.zeros(len(others), dtype=bool))
    is_station = np.bincount(rows.station, minlength=count) > 0
    if np.isnan(coordinates[:, 0]).all():
        neighbours = np.unique(line_keys(rows.station, rows.target, count))
        is_end = np.bincount(np.concatenate(np.divmod(neighbours, count)), minlength=count) == 1
        new, own = _nearest(places[:, 2:], is_open & is_end & ~is_station, is_control, _OPEN_LEVELLING)
    else:
        radius = np.where(is_open, _OPEN_END, _SAME_MARK)
        new, own = _nearest(places[:, :2], ~is_control, is_control | is_station, radius)
    distinct = np.abs(places[new, 2] - places[own, 2]) > np.where(is_open[new], _OPEN_END, _SAME_HEIGHT)
    distinct |= np.isin(line_keys(new, own, count), line_keys(rows.station, rows.target, count))
    distinct |= np.isin(new, list(survey.shot_copies))
    # Of two new stations, the later is the other name.
    distinct |= is_station[new] & ~is_control[own] & (new < own)
    return [(ids[one], ids[other]) for one, other in zip(new[~distinct].tolist(), own[~distinct].tolist())]


def _nearest(places: Floats, asked: Bools, offered: Bools, radius: Floats) -> tuple[Ints, Ints]:
    """The asked points that have another, offered, one within their radius; and that one."""
    placed = np.isfinite(places).all(axis=1)
    asking, offers = np.flatnonzero(asked & placed), np.flatnonzero(offered & placed)
    if not len(asking) or not len(offers):
        return asking[:0], offers[:0]
    tree = cKDTree(places[offers], balanced_tree=False, compact_nodes=False)
    gaps, found = tree.query(places[asking], 2, distance_upper_bound=np.max(radius))
    found = np.append(offers, -1)[found]
    rows, other = np.arange(len(asking)), (found[:, 0] == asking).astype(int)
    near = gaps[rows, other] <= np.broadcast_to(radius, len(places))[asking]
    return asking[near], found[rows, other][near]


def _renamed_on_the_way(survey: Survey, pairs: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """The pairs of a foresight that is never occupied and the next station, to which no sight has led.

    The work is cut there, and loses a check. A check shot under an id of its own does no such harm.
    """
    rows, points = survey.sightings, survey.points
    sighted, occupied = np.full((2, len(points)), len(rows))
    np.minimum.at(sighted, rows.target, np.arange(len(rows)))
    np.minimum.at(occupied, rows.station, np.arange(len(rows)))
    is_orphan = (occupied < sighted) & ~is_known(points.role)
    number = {name: at for at, name in enumerate(points.ids)}

    def continues(station: int, foresight: int) -> bool:
        is_dead_end = occupied[foresight] == len(rows) and not is_known(points.role[foresight])
        return bool(is_orphan[station] and is_dead_end and sighted[foresight] < occupied[station])

    observed = [(a, b) for a, b in pairs if a in number and b in number]
    return [(a, b) for a, b in observed if continues(number[a], number[b]) or continues(number[b], number[a])]


def identity_findings(survey: Survey, coordinates: Floats, is_open: Bools) -> list[Finding]:
    """On ids that seem to name one point, and on side shots to a point that has another position."""
    findings = []
    if pairs := coincident_ids(survey, coordinates, is_open):
        renamed = _renamed_on_the_way(survey, pairs)
        severity, first = (Severity.CAUTION, renamed[0]) if renamed else (Severity.NOTE, pairs[0])
        findings.append(Finding(severity, Cause.SAME_POINT, CoincidentIds(tuple(pairs)), *first))
    if survey.shot_copies:
        copies, originals = np.array(list(survey.shot_copies.items())).T
        points = survey.points
        known = np.column_stack([points.east, points.north, points.height])
        apart = np.sqrt(np.nansum((coordinates[copies] - first_given(coordinates, known)[originals]) ** 2, axis=1))
        order = np.argsort(-apart, kind="stable")
        shots = RepeatedShots(tuple((points.ids[copies[at]], float(apart[at])) for at in order))
        worst, size = shots.misses[0]
        findings.append(
            Finding(Severity.NOTE, Cause.REUSED_ID, shots, worst, size=size, quantity=Quantity.SMALL_LENGTH)
        )
    return findings
