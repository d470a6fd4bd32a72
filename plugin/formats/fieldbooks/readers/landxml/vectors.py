"""LandXML's GPSVector, which names the GPSSetup at each of its ends."""

from __future__ import annotations

import math

from .....survey.language import tr_noop
from ...book.field_book import FieldBook
from ...book.rows import Vector
from ...book.values import NOT_GIVEN
from .document import Document
from .units import Numbers

_COVARIANCES = tuple(f"covariance{axes}" for axes in ("XX", "XY", "XZ", "YY", "YZ", "ZZ"))


def is_rough(solution: str) -> bool:
    return solution == "Code" or "Float" in solution or "WAAS" in solution


def _takes_vectors(document: Document, book: FieldBook) -> bool:
    has_positions = bool(document.satellite_positions)
    return book.gnss.takes_vectors(has_vectors=bool(document.vectors), has_positions=has_positions)


def _ends(document: Document) -> list[tuple[str, str]]:
    setups = document.satellite_setups
    return [
        (document.name_of(setups.get(vector["setupID_A"])), document.name_of(setups.get(vector["setupID_B"])))
        for vector in document.vectors
    ]


def read_vectors(document: Document, numbers: Numbers, book: FieldBook) -> None:
    is_taken = _takes_vectors(document, book)
    for vector, (start, end) in zip(document.vectors, _ends(document)):
        book.move_to(vector.line)
        if not is_taken:
            book.gnss.pass_over_vector()
            continue
        book.remarks.warn(
            tr_noop(
                "The vector is taken to be geocentric, and to run from mark to mark. If it runs between the antennas, "
                "fill in hi and ht."
            )
        )
        quality = document.qualities.get(vector, {})
        solution = quality.get("GPSSolnType", "")
        if is_rough(solution):
            book.gnss.warn_of_solution(solution)
        components = tuple(numbers.length(vector, name) for name in ("dX", "dY", "dZ"))
        covariance = tuple(
            book.values.number(quality[name]) * numbers.metres**2 if name in quality else NOT_GIVEN
            for name in _COVARIANCES
        )
        book.note_reached(end)
        if book.gnss.add_vector(start, end, Vector(components, covariance)):
            setups = (document.satellite_setups.get(vector[key]) for key in ("setupID_A", "setupID_B"))
            first, second = (document.located(document.point_of(setup)) for setup in setups)
            if first and second:
                book.gnss.check_last_length(math.dist(numbers.coordinates(first), numbers.coordinates(second)))
