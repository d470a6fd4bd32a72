"""The GNSS vectors of a Trimble job. They run between the antennas' phase centres."""

from __future__ import annotations

from collections import Counter

import numpy as np

from .....survey.language import tr_noop
from ...book.ellipsoid import Geodetic
from ...book.field_book import FieldBook
from ...book.rows import Vector
from ...book.satellites import upper_triangle
from ...book.values import NOT_GIVEN, given
from .records import Job, Point


class Vectors:
    def __init__(self, job: Job, book: FieldBook) -> None:
        self._job, self._book = job, book
        points = [entry for entry in job.entries if isinstance(entry, Point)]
        self._records = Counter(point.name for point in points)
        with_vector = [point for point in points if point.baseline]
        self.are_taken = book.gnss.takes_vectors(
            has_vectors=bool(with_vector),
            has_positions=any(given(job.reductions.get(each.name, each).coordinates[0]) for each in with_vector),
        )
        self._places: dict[str, Geodetic] = {}

    def note(self, point: Point) -> None:
        """A base stands where its last record put it."""
        if point.place:
            self._places[point.name] = point.place

    def read(self, point: Point) -> None:
        job, book, baseline = self._job, self._book, point.baseline
        if baseline is None:
            return
        book.remarks.warn(
            tr_noop("With vectors, the job's own grid positions are not used, nor its localisation and geoid.")
        )
        named, base_antenna = job.references.get(baseline.reference_id, ("", ""))
        base = baseline.base or named
        start = self._places.get(base) or self._best_place(base)
        hi, ht = (self._antenna_height(key) for key in (base_antenna, baseline.antenna_id))
        covariance = baseline.covariance
        if not any(map(given, covariance)) and start and point.sd_plane > 0 and point.sd_height > 0:
            axes = Geodetic.of_geocentric(start.geocentric() + baseline.components).horizon()
            covariance = upper_triangle(axes.T @ np.diag([point.sd_plane, point.sd_plane, point.sd_height]) ** 2 @ axes)
        base = book.gnss.add_base(base, start) if start else base
        book.note_reached(point.name)
        is_added = book.gnss.add_vector(base, point.name, Vector(baseline.components, covariance), hi=hi, ht=ht)
        if is_added and self._records[point.name] == 1:
            book.gnss.check_last(start, self._best_place(point.name))

    def _best_place(self, name: str) -> Geodetic | None:
        best = self._job.reductions.get(name)
        return best.place if best else None

    def _antenna_height(self, key: str) -> float:
        height = self._job.antennas.get(key, NOT_GIVEN)
        if not given(height):
            self._book.remarks.warn(tr_noop("An antenna height is missing, and is taken to be 0."))
        return height
