"""Observations as columns: an entry for each scalar value, and correlations among the values of a group."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
from scipy import sparse

from ...survey.arrays import NO_POINT, Bools, Floats, Ints, blank, chosen_rows, first_given
from .covariance import ObservationCovariance
from .equations import Kind, axes_of

_INTEGER_COLUMNS = ("kind", "station", "target", "back", "setup", "sighting", "partner", "correlated")


@dataclass(frozen=True)
class Observations:
    kind: Ints
    # NO_POINT for a coordinate of weighted control.
    station: Ints
    target: Ints
    back: Ints
    # Directions with the same number share an orientation.
    setup: Ints
    # Which of the sightings it came from, and which gave its other face; -1 for none.
    sighting: Ints
    partner: Ints
    value: Floats
    sd: Floats
    # From the coordinates to what the instrument saw: the line's plane differences are divided by `scale`, its
    # height difference gains `rise`, and the computed value loses `turn`.
    scale: Floats
    rise: Floats
    turn: Floats
    # Its index in `correlations`, a sparse block-diagonal matrix with a block for each group; -1 if it stands alone.
    correlated: Ints
    correlations: Any = None
    # Shaped (observation, 2, axis), or None: the computed value also gains these times the coordinates of the target
    # and of the station. Only reduced observations have it.
    coupling: Floats = None

    @classmethod
    def of(cls, kind: Any, station: Any, target: Any, **given: Any) -> Observations:
        """Any column but `target` may be one value for all."""
        columns = {"kind": kind, "station": station, "target": target, "back": NO_POINT, "setup": station}
        columns.update(sighting=-1, partner=-1, value=np.nan, sd=np.nan, scale=1.0, rise=0.0, turn=0.0, correlated=-1)
        return cls(
            **{
                name: np.array(
                    np.broadcast_to(values, len(target)), dtype=np.int64 if name in _INTEGER_COLUMNS else float
                )
                for name, values in {**columns, **given}.items()
            }
        )

    @classmethod
    def joined(cls, parts: Sequence[Observations]) -> Observations:
        columns = {name: np.concatenate([getattr(part, name) for part in parts]) for name in _COLUMNS}
        matrices = list({id(p.correlations): p.correlations for p in parts if p.correlations is not None}.values())
        if len(matrices) > 1:
            first = dict(zip(map(id, matrices), np.cumsum([0, *(matrix.shape[0] for matrix in matrices)])))
            offsets = np.repeat([first.get(id(part.correlations), 0) for part in parts], list(map(len, parts)))
            columns["correlated"] += offsets * (columns["correlated"] >= 0)
            matrices = [sparse.block_diag(matrices, format="csr")]
        return cls(**columns, correlations=matrices[0] if matrices else None)

    def __len__(self) -> int:
        return len(self.kind)

    def take(self, chosen: Ints | Bools) -> Observations:
        """If all are chosen nothing is copied, so no column may be changed in place."""
        if (rows := chosen_rows(chosen, len(self))) is None:
            return self
        columns = {name: getattr(self, name)[rows] for name in _COLUMNS}
        coupling = None if self.coupling is None else self.coupling[rows]
        return Observations(**columns, correlations=self.correlations, coupling=coupling)

    def coupled(self, coordinates: Floats) -> Floats:
        """What the `coupling` adds to each computed value at these coordinates."""
        if self.coupling is None:
            return 0.0
        ends = np.nan_to_num(coordinates).T.take([self.target, self.station], axis=1)
        return np.einsum("rea,aer->r", self.coupling, ends)

    def with_covariance(self, covariance: Any) -> Observations:
        """With the standard deviations and correlations of this block-diagonal matrix, which has a row for each."""
        covariance = sparse.csr_matrix(covariance)
        sd = np.sqrt(covariance.diagonal())
        correlations = covariance.copy()
        correlations.data /= np.repeat(sd, np.diff(covariance.indptr)) * sd[covariance.indices]
        correlations.eliminate_zeros()
        return replace(self, sd=sd, correlated=np.arange(len(self)), correlations=correlations)

    def covariance(self) -> ObservationCovariance:
        members = np.flatnonzero(self.correlated >= 0)
        if not len(members):
            return ObservationCovariance(self.sd)
        shape = len(self), self.correlations.shape[0]
        chosen = sparse.csr_matrix((np.ones(len(members)), (members, self.correlated[members])), shape=shape)
        alone = sparse.diags(1.0 * (self.correlated < 0))
        return ObservationCovariance(self.sd, chosen @ self.correlations @ chosen.T + alone)

    def renumbered(self) -> tuple[Ints, Observations]:
        """The points that they name, and the same observations with points and setups numbered among themselves."""
        ends = {name: getattr(self, name) for name in ("station", "target", "back")}
        points = np.setdiff1d(np.concatenate(list(ends.values())), [NO_POINT])
        local = {name: np.where(end == NO_POINT, NO_POINT, np.searchsorted(points, end)) for name, end in ends.items()}
        return points, replace(self, setup=np.unique(self.setup, return_inverse=True)[1], **local)

    def among(self, *kinds: Kind) -> Bools:
        wanted = np.zeros(len(Kind), dtype=bool)
        wanted[list(kinds)] = True
        return wanted[self.kind]

    def reach(self, count: int) -> Bools:
        """Shaped (point, axis): the coordinates that some observation depends on."""
        kinds = np.flatnonzero(np.bincount(self.kind))
        # A row for each kind, in which NO_POINT falls on a spare place at the end of the one before.
        named, rows = np.zeros((len(kinds), count + 1), dtype=bool), kinds.searchsorted(np.arange(len(Kind)))
        starts = (rows * (count + 1)).take(self.kind)
        for points in (self.station, self.target, self.back):
            named.ravel()[starts + points] = True
        return np.column_stack([named[depends, :count].any(axis=0) for depends in axes_of(kinds).T])

    def needing(self, coordinates: Bools) -> Bools:
        """Which observations depend on any of these coordinates, shaped (point, axis)."""
        padded = np.vstack([coordinates, np.zeros(3, dtype=bool)])
        station, target, back = (padded.take(points, axis=0) for points in (self.station, self.target, self.back))
        east, north, height = ((station | target | back) & axes_of(self.kind)).T
        return east | north | height


_COLUMNS = tuple(field.name for field in fields(Observations) if field.name not in ("correlations", "coupling"))


def of_sightings(observations: Observations, column: Floats) -> Floats:
    """A column of the sightings for each observation: the mean of the faces that give it, and NaN for control."""
    padded = np.append(column, blank(1))
    own, other = padded[observations.sighting], padded[observations.partner]
    return first_given((own + other) / 2, own, other)
