"""What a file's measurements say about its fixed points, before any adjustment."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components, dijkstra

from ....survey.angles import wrap
from ....survey.units import DEGREE
from ..book.field_book import FieldBook
from ..book.sights import Array, Sights, first_of, groups_of, picked

# Lengths agree within the first, and within the second they differ by an error that an adjustment should name.
# Each is in metres, with a share of the length that covers any grid's scale.
_AGREE, _GROSS = (0.1, 0.002), (1.5, 0.005)
# Coordinates cannot lie farther apart than the way between them. This allows for feet taken as metres, and blunders.
_DETOUR, _DETOUR_SLACK = 4.0, 50.0
_LONGEST_SIGHT = 20_000.0
_AGREE_ANGLE = DEGREE / 20


def is_round(metres: Array, unit: float, step: float = 1.0) -> Array:
    """Whether values are whole steps of the file's unit, as people type them when any number will do."""
    steps = metres / (unit * step)
    return np.abs(steps - np.round(steps)) < 1e-6


def parts_of(start: Array, end: Array, count: int) -> Array:
    """For each of `count` nodes, the number of the part that the edges from `start` to `end` join it to."""
    graph = coo_matrix((np.ones(len(start)), (start, end)), shape=(count, count))
    return connected_components(graph, directed=False)[1]


class Links:
    """Arrays run over the points, except `start`, `end` and `gross`, which are of distances between fixed ones."""

    def __init__(self, book: FieldBook, sights: Sights, recorded: Array) -> None:
        """`recorded` are the points that have a record of their own."""
        self.sights, self.unit = sights, book.values.shown_units().distance.metres
        self.place = place = book.points.fixed_places(sights.number)
        everyone, fixed = np.arange(len(place)), ~np.isnan(place)
        self.recorded = np.isin(everyone, recorded)
        self.doubtable = fixed & self.recorded
        self.round = is_round(place.real, self.unit) & is_round(place.imag, self.unit)
        # A level stands on no point.
        occupied = first_of(np.where(np.isnan(sights.direction), -1, sights.station), everyone)
        self.is_station = occupied >= 0
        self.first_row = np.where(self.is_station, occupied, len(sights) + everyone)
        self.part = parts_of(sights.station[sights.enabled], sights.target[sights.enabled], len(place))
        stations = np.flatnonzero(self.is_station & fixed)
        stations = stations[np.argsort(occupied[stations])]
        self.first_station = np.isin(everyone, stations[first_of(self.part[stations], self.part[stations])])
        # The station that was first occupied on the same place, or -1.
        spot = np.unique(np.round(place[stations], 3), return_inverse=True)[1]
        self.twin = np.full(len(place), -1)
        self.twin[stations] = stations[first_of(spot, spot)]
        self.twin[self.twin == everyone] = -1

        to_fixed = fixed[sights.target]
        self.direction_rows = self._one_each(to_fixed & ~np.isnan(sights.face_one))
        self.polar_rows = self._one_each(to_fixed & ~np.isnan(sights.face_one + sights.horizontal))
        rows = np.flatnonzero(to_fixed & fixed[sights.station] & ~np.isnan(sights.horizontal))
        self.start, self.end = sights.station[rows], sights.target[rows]
        keyed = np.abs(place[self.end] - place[self.start])
        self.gross = self.is_gross(keyed, sights.horizontal[rows])
        # Points that a measurement to or from another fixed point bears out.
        self.confirmed = np.zeros(len(place), dtype=bool)
        agree = self.agree(keyed, sights.horizontal[rows])
        self.confirmed[self.start[agree]] = self.confirmed[self.end[agree]] = True
        self._confirm_targets()
        self.shares_targets_with_twin = self._same_view_as_twin()

    @staticmethod
    def agree(keyed: Array, measured: Array) -> Array:
        return np.abs(keyed - measured) <= _AGREE[0] + _AGREE[1] * measured

    @staticmethod
    def is_gross(keyed: Array, measured: Array) -> Array:
        return np.abs(keyed - measured) > _GROSS[0] + _GROSS[1] * measured

    def out_of_keeping(self, trusted: Array, suspect: Array) -> Array:
        """Points that lie much farther from a trusted one than the sights between them reach.

        A point that is not suspect is so only against one that is confirmed, since either could be the wrong one.
        """
        sights, count = self.sights, len(self.place)
        sources = np.flatnonzero(trusted & ~np.isnan(self.place))
        if not len(sources) or not (self.is_station & self.doubtable & ~self.confirmed & ~trusted).any():
            return np.zeros(count, dtype=bool)
        rows = np.flatnonzero(sights.enabled)
        lengths = np.nan_to_num(np.fmax(sights.horizontal, sights.slope)[rows], nan=_LONGEST_SIGHT) + 1e-6
        order = np.argsort(lengths)
        line = groups_of(sights.station[rows], sights.target[rows])[order]
        shortest = order[np.unique(line, return_index=True)[1]]
        ends = (sights.station[rows[shortest]], sights.target[rows[shortest]])
        graph = coo_matrix((lengths[shortest], ends), shape=(count, count)).tocsr()
        way, _, source = dijkstra(graph, directed=False, indices=sources, min_only=True, return_predecessors=True)
        source = np.maximum(source, -1)
        too_far = np.abs(self.place - picked(self.place, source)) > _DETOUR * way + _DETOUR_SLACK
        return too_far & (suspect | picked(self.confirmed, source, False))

    def _one_each(self, wanted: Array) -> Array:
        """Of the wanted rows, the first to each target in each setup, by setup."""
        rows = np.flatnonzero(wanted)
        return rows[np.unique(groups_of(self.sights.circle[rows], self.sights.target[rows]), return_index=True)[1]]

    def _confirm_targets(self) -> None:
        """Two targets of a setup bear each other out if they lie as far apart as measured."""
        sights, rows = self.sights, self.polar_rows
        circle, target = sights.circle[rows], sights.target[rows]
        polar = sights.horizontal[rows] * np.exp(1j * sights.face_one[rows])
        for gap in (1, 2, 3):
            keyed = np.abs(self.place[target[gap:]] - self.place[target[:-gap]])
            agree = (circle[gap:] == circle[:-gap]) & self.agree(keyed, np.abs(polar[gap:] - polar[:-gap]))
            self.confirmed[target[gap:][agree]] = self.confirmed[target[:-gap][agree]] = True

    def _same_view_as_twin(self) -> Array:
        """Stations that are their twin under another name: they measure a target, or an angle, as it did."""
        sights, count = self.sights, len(self.place)
        same = np.zeros(count, dtype=bool)
        if not (self.twin >= 0).any():
            return same
        lines = np.where(np.isnan(sights.horizontal), -1, sights.station * count + sights.target)
        rows = np.flatnonzero(self.twin[sights.station] >= 0)
        before = first_of(lines, self.twin[sights.station[rows]] * count + sights.target[rows])
        agree = self.agree(picked(sights.horizontal, before), sights.horizontal[rows])
        same[sights.station[rows[agree]]] = True
        rows = self.direction_rows
        turn = np.angle(self.place[sights.target[rows]] - self.place[sights.station[rows]]) - sights.face_one[rows]
        agree = (np.diff(sights.circle[rows]) == 0) & (np.abs(wrap(np.diff(turn))) < _AGREE_ANGLE)
        same[sights.station[rows[1:][agree]]] = True
        return same
