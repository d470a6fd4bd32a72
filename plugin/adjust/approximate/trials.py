"""The last resort for small figures that no construction solves: adjust them from many starts, and see what fits.

This places a piece that hangs on one point and sights another, stations that can only be resected together,
and points that only slope distances or zenith angles reach.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import NO_POINT, Bools, Complexes, Floats, Ints, components
from ...survey.log import Log
from ..lsq.equations import BEARINGS, Kind, axes_of, is_angular
from ..lsq.gauss_newton import Fit, GaussMarkovModel, adjust
from ..lsq.observations import Observations
from .positions import Positions

_STARTS, _ITERATIONS = 20, 25
_MOST_FIGURES, _MOST_LOOSE_POINTS, _MOST_POINTS = 20, 30, 2_000
_MOST_PEELINGS = 50
# A solution is a rival of the best unless its sum of squares is greater by this many variance factors.
_DECISIVE = 25.0
_WORST_SIGMA0 = 1_000.0
# Pieces and points that distances alone hold, and that may each lie on either side.
_MOST_CHOICES = 3


@dataclass(frozen=True)
class _Shape:
    # North + i·east for each point of the figure; NaN for those that the piece lacks.
    places: Complexes
    handed: bool


def place_by_trial(
    observations: Observations, coordinates: Floats, missing: Bools, positions: Positions, log: Log
) -> tuple[Floats, Bools]:
    """The coordinates with those of the `missing` ones that have one solution, and the points that have several."""
    coordinates, mirrored = coordinates.copy(), np.zeros(len(coordinates), dtype=bool)
    observations, missing = _without_loose_points(observations, coordinates, missing)
    tried = 0
    for rows in _figures(observations, missing):
        log.progress()
        points, own = observations.take(rows).renumbered()
        sought = missing[points] & own.reach(len(points))
        spare = len(own) - sought.sum() - len(np.unique(own.setup[own.among(Kind.DIRECTION)]))
        if spare < 0 or (spare == 0 and positions.mirrored[points].any()) or len(points) > _MOST_POINTS:
            continue
        starts = _starts(own, coordinates[points], sought, _shapes(positions, points, sought[:, 0]))
        fits = [adjust(GaussMarkovModel.of(own, start, sought), log, _ITERATIONS) for start in starts]
        best, differing = _best([fit for fit in fits if fit.converged])
        if best is not None:
            mirrored[points] |= differing
            coordinates[points] = np.where(sought & ~differing[:, None], best.coordinates, coordinates[points])
        tried += 1
        if tried == _MOST_FIGURES:
            break
    return coordinates, mirrored


def _without_loose_points(
    observations: Observations, coordinates: Floats, missing: Bools
) -> tuple[Observations, Bools]:
    """Drop, again and again, the coordinates that have too few distinct observations to be found."""
    count = len(missing)
    for _ in range(_MOST_PEELINGS):
        observations = observations.take(~observations.needing(np.isnan(coordinates) & ~missing))
        near = observations.take(observations.needing(missing))
        distinct = np.unique(np.column_stack([near.kind, near.station, near.target, near.back]), axis=0)
        ends = distinct[:, 1:]
        in_plane = np.bincount(ends[axes_of(distinct[:, 0])[:, 0]].ravel() + 1, minlength=count + 1)[1:]
        in_all = np.bincount(ends.ravel() + 1, minlength=count + 1)[1:]
        loose = missing & (in_all < missing.sum(axis=1))[:, None]
        loose[:, :2] |= missing[:, :2] & (in_plane < 2)[:, None]
        if not loose.any():
            break
        missing = missing & ~loose
    return observations.take(~observations.needing(np.isnan(coordinates) & ~missing)), missing


def _figures(observations: Observations, missing: Bools) -> Iterator[Ints]:
    """The observations of each connected group of missing points, with the other directions of their setups."""
    count, rows = len(missing), np.arange(len(observations))
    needed, is_direction = observations.needing(missing), observations.among(Kind.DIRECTION)
    in_setup = is_direction & np.isin(observations.setup, observations.setup[needed & is_direction])
    first_row = count + int(observations.setup.max(initial=0)) + 1
    start, end = [first_row + rows[in_setup]], [count + observations.setup[in_setup]]
    for points in (observations.station, observations.target, observations.back):
        linked = needed & (points != NO_POINT) & missing[points].any(axis=1)
        start.append(first_row + rows[linked])
        end.append(points[linked])
    chosen = rows[needed | in_setup]
    figure = components(first_row + len(rows), np.concatenate(start), np.concatenate(end))[first_row + chosen]
    order = np.argsort(figure, kind="stable")
    yield from np.split(chosen[order], np.flatnonzero(np.diff(figure[order])) + 1) if len(chosen) else ()


def _shapes(positions: Positions, points: Ints, sought: Bools) -> list[_Shape]:
    """The pieces that bring in more of the sought points, largest first."""
    listed, lacking, shapes = points.tolist(), sought.copy(), []
    for piece in sorted(positions.unattached, key=lambda piece: -len(piece.at)):
        if any(point in piece.at for point in points[lacking].tolist()):
            shapes.append(_Shape(np.array([piece.at.get(point, np.nan) for point in listed], complex), piece.handed))
            lacking &= np.isnan(shapes[-1].places)
    return shapes


def _starts(observations: Observations, coordinates: Floats, sought: Bools, shapes: list[_Shape]) -> Iterator[Floats]:
    """Points scattered about the placed ones. A piece keeps its shape, and one of distances is also turned over.

    There are none where so few starts could miss a second solution.
    """
    placed = ~np.isnan(coordinates)
    loose = (sought.any(axis=1) & np.all([np.isnan(shape.places) for shape in shapes], axis=0)).sum()
    flips = sum(not shape.handed for shape in shapes)
    choices = flips + (0 if observations.among(*BEARINGS).any() else loose)
    if not placed[:, 0].any() or loose > _MOST_LOOSE_POINTS or choices > _MOST_CHOICES:
        return
    centre = np.where(placed, coordinates, 0).sum(axis=0) / np.maximum(placed.sum(axis=0), 1)
    lengths = np.abs(observations.value[~is_angular(observations.kind)])
    spread = max(np.nanmax(np.abs(coordinates - centre)), lengths.max(initial=0), 1.0)
    # Seeded, so that a run can be repeated.
    chance, count = np.random.default_rng(0), max(_STARTS, 6 << choices)
    for number in range(count):
        start = np.where(sought, centre + chance.normal(0, spread / 2, sought.shape), coordinates)
        laid, sides = placed[:, 0].copy(), number
        for shape in shapes:
            places = shape.places.conj() if sides % 2 and not shape.handed else shape.places
            sides >>= not shape.handed
            turn = number / count if shape is shapes[0] else chance.uniform()
            _lay(places, start, laid, np.exp(2j * np.pi * turn))
        yield start


def _lay(places: Complexes, start: Floats, laid: Bools, turn: complex) -> None:
    """Move a piece's points in `start`: onto two of its points that are `laid` already, or turned about one."""
    held, at = np.isfinite(places), start[:, 1] + 1j * start[:, 0]
    pins = np.flatnonzero(held & laid)
    pivot = pins[0] if len(pins) else held.argmax()
    if len(pins) > 1:
        other = pins[np.abs(places[pins] - places[pivot]).argmax()]
        turn = (at[other] - at[pivot]) / (places[other] - places[pivot] or 1)
    moved = at[pivot] + turn * (places - places[pivot])
    start[held & ~laid, :2] = np.column_stack([moved.imag, moved.real])[held & ~laid]
    laid |= held


def _best(fits: list[Fit]) -> tuple[Fit | None, Bools]:
    """The best of the solutions that are determined, and the points that lie elsewhere in a rival."""
    fits = [fit for fit in fits if not len(fit.normal_equations.defect.held) and not fit.last_step.undetermined().any()]
    best = min(fits, key=lambda fit: fit.last_step.vtpv, default=None)
    if best is None or (best.sigma0 or 0) > _WORST_SIGMA0:
        return None, np.zeros(0, dtype=bool)
    limit = best.last_step.vtpv + _DECISIVE * max(best.sigma0 or 1, 1) ** 2
    gaps = [np.nan_to_num(fit.coordinates - best.coordinates) for fit in fits if fit.last_step.vtpv < limit]
    return best, np.abs(gaps).max(axis=(0, 2)) > 1e-3
