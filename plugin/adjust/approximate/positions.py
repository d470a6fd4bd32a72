"""Approximate positions: grown from the known points, with pieces that have no orientation fitted onto them."""

from __future__ import annotations

import cmath
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Bools, Complexes, Floats
from ...survey.log import Log
from ..lsq.observations import Observations
from ..similarity import fit_similarity
from .figure import Figure
from .frame import Frame

# The first side of a figure that has no measured length.
_ARBITRARY_LENGTH = 100.0


@dataclass(frozen=True)
class Positions:
    # Shaped (point, 2): east and north, NaN where the point cannot be placed.
    coordinates: Floats
    # The points for which two places fit equally.
    mirrored: Bools
    # Pieces whose shape is known but not their place.
    unattached: list[Frame]
    # Nothing was known, and only distances were measured: the whole may be its own mirror image.
    may_be_mirrored: bool = False


def approximate_positions(
    observations: Observations, known: Floats, hints: Floats, level_lengths: Floats, log: Log
) -> Positions:
    """`known` and `hints` are shaped (point, 2), with NaN; hints serve where nothing else places a point.

    `level_lengths` gives each observation's horizontal distance, or NaN.
    With fewer than two positions given, the largest piece is laid down with its first circle's zero to the north.
    """
    if not np.isnan(known).any():
        return Positions(known.copy(), np.zeros(len(known), dtype=bool), [])
    main = Frame(Figure(observations, level_lengths, len(known)), log)
    main.hints = _as_places(hints)
    for point, position in _as_places(known).items():
        main.place(point, position)
    unattached = _grow_with_pieces(main, log)
    unused = [point for point in main.hints if point not in main.at]
    if unused:
        for point in unused:
            main.place(point, main.hints[point])
        unattached = _grow_with_pieces(main, log)
    may_be_mirrored = False
    if len(main.at) < 2 and unattached:
        piece = max(unattached, key=lambda piece: (len(piece.common), len(piece.at)))
        if len(piece.common) == len(main.at):
            _lay_down(piece, main)
            may_be_mirrored = not piece.handed and len(piece.at) > 2
            unattached = _grow_with_pieces(main, log)
    coordinates, mirrored = np.full((len(known), 2), np.nan), np.zeros(len(known), dtype=bool)
    places = np.array(list(main.at.values()), dtype=complex)
    coordinates[list(main.at)] = np.column_stack([places.imag, places.real])
    mirrored[list(main.mirrored - main.at.keys())] = True
    return Positions(coordinates, mirrored, [piece for piece in unattached if len(piece.at) > 2], may_be_mirrored)


def _as_places(coordinates: Floats) -> dict[int, complex]:
    given = np.flatnonzero(~np.isnan(coordinates[:, 0]))
    return dict(zip(given.tolist(), (coordinates[given, 1] + 1j * coordinates[given, 0]).tolist()))


def _grow_with_pieces(main: Frame, log: Log) -> list[Frame]:
    """Returns the pieces that could not be fitted."""
    main.grow()
    while True:
        before, unattached = len(main.at), []
        for piece in _pieces(main, log):
            if _attach(piece, main):
                main.grow()
            else:
                unattached.append(piece)
        if len(main.at) == before:
            return unattached


def _pieces(main: Frame, log: Log) -> Iterator[Frame]:
    """Each grown from a line with an unplaced end: a ray with its length, a ray seen both ways, or a bare length."""
    figure = main.figure
    if all(map(main.at.__contains__, figure.points)):
        return
    member_of: dict[int, set[int]] = {}

    def is_new(start: int, end: int) -> bool:
        if start in main.at and end in main.at:
            return False
        return not (start in member_of and end in member_of and member_of[start] & member_of[end])

    def seeds() -> Iterator[tuple[int, int, float, int]]:
        rays = [ray for ray, ends in enumerate(zip(figure.station, figure.target)) if is_new(*ends)]
        for ray in (ray for ray in rays if figure.length[ray]):
            yield figure.station[ray], figure.target[ray], abs(figure.length[ray]), ray
        for ray in (ray for ray in rays if figure.reverse[ray] >= 0):
            yield figure.station[ray], figure.target[ray], 0.0, ray
        for start, end, length in zip(figure.line_start, figure.line_end, figure.line_length):
            yield start, end, length, -1

    for number, (start, end, length, ray) in enumerate(seeds()):
        if not is_new(start, end):
            continue
        log.progress()
        piece = Frame(figure, log, main, scaled=length > 0, handed=ray >= 0)
        if ray >= 0:
            piece.zero[figure.bundle[ray]] = 0.0
        piece.place(start, 0j)
        piece.place(end, cmath.rect(length or _ARBITRARY_LENGTH, figure.reading[ray] if ray >= 0 else 0.0))
        piece.grow()
        for point in piece.at:
            member_of.setdefault(point, set()).add(number)
        yield piece


def _attach(piece: Frame, main: Frame) -> bool:
    """Place the piece's points in the main frame, if what the two share settles where."""
    if len(piece.common) == 1 and _shared_rotation(piece, main) is not None and _own_scale(piece):
        _lay_down(piece, main)
        return True
    own = np.array([piece.at[point] for point in piece.common], dtype=complex)
    known = np.array([main.at[point] for point in piece.common], dtype=complex)
    if len(set(own.tolist())) < 2:
        return False
    points = [point for point in piece.at if point not in main.at]
    places = np.array([piece.at[point] for point in points], dtype=complex)
    fitted, misfit = _transformed(own, known, places)
    if not piece.handed:
        flipped, flipped_misfit = _transformed(own.conj(), known, places.conj())
        if max(misfit, flipped_misfit) < 3 * min(misfit, flipped_misfit) + 1e-3 * np.abs(known - known[0]).max():
            rough = np.array([main.hints.get(point, np.nan) for point in points], dtype=complex)
            if np.isnan(rough).all():
                main.mirrored.update(points)
                return False
            misfit, flipped_misfit = (np.nansum(np.abs(option - rough)) for option in (fitted, flipped))
        fitted = fitted if misfit <= flipped_misfit else flipped
    for point, position in zip(points, fitted.tolist()):
        main.place(point, position)
    return True


def _transformed(own: Complexes, known: Complexes, places: Complexes) -> tuple[Complexes, float]:
    """`places` under the similarity that best takes `own` onto `known`, and its largest misfit."""
    similarity = fit_similarity(own, known)
    return similarity(places), float(np.abs(similarity(own) - known).max())


def _shared_rotation(piece: Frame, main: Frame) -> float | None:
    return next((main.zero[bundle] - zero for bundle, zero in piece.zero.items() if bundle in main.zero), None)


def _own_scale(piece: Frame) -> float | None:
    """What the piece must be multiplied by; None if it holds no measured length."""
    if piece.scaled:
        return 1.0
    figure = piece.figure
    for point, position in piece.at.items():
        for line in figure.lines_from[point]:
            if piece.at.get(figure.line_end[line], position) != position:
                return figure.line_length[line] / abs(piece.at[figure.line_end[line]] - position)
    return None


def _lay_down(piece: Frame, main: Frame) -> None:
    """On its one common point, or at the origin; whatever is not known of its rotation and scale stays as it is."""
    factor = cmath.rect(_own_scale(piece) or 1.0, _shared_rotation(piece, main) or 0.0)
    own, known = (piece.at[piece.common[0]], main.at[piece.common[0]]) if piece.common else (0j, 0j)
    for point, position in piece.at.items():
        if point not in main.at:
            main.place(point, known + factor * (position - own))
    # The bearings too, or the circles would be oriented afresh on positions that have drifted.
    for bundle, zero in piece.zero.items():
        main.zero.setdefault(bundle, zero + cmath.phase(factor))
