"""A simulated job in which the instrument also stored its targets' coordinates, for the tests of the self-check."""

import cmath
import math
import random
from typing import NamedTuple

from importing import _Log

from traverse_adjustment.plugin.formats.fieldbooks.book.field_book import FieldBook
from traverse_adjustment.plugin.formats.fieldbooks.finishing import finish

EARTH = 6_371_000


class Sight(NamedTuple):
    """Radians and metres; `stored` is east, north and height."""

    target: str
    direction: float
    zenith: float
    slope: float
    ht: float
    stored: tuple


class Setup(NamedTuple):
    station: str
    place: tuple
    hi: float
    sights: list


def job(setups=3, each=8, *, scale=1.0, curved=False, reach=150.0, decimals=3, step=1.0, second_face=False, north=None):
    """The targets are laid out first, and the readings follow from them. `step` is the angles' rounding in seconds."""
    rng, made = random.Random(3), []

    def angle(radians):
        return math.radians(round(math.degrees(radians % math.tau) * 3600 / step) * step / 3600)

    for number in range(setups):
        place = (round(5000 + rng.uniform(0, 900), 3), round(2000 + rng.uniform(0, 900), 3), 812.345 + number % 7)
        hi, zero, sights = round(rng.uniform(1.4, 1.7), 3), rng.uniform(0, math.tau) if north is None else north, []
        for shot in range(each):
            offset = cmath.rect(rng.uniform(0.03, 1) * reach, rng.uniform(0, math.tau))
            dh, ht = abs(offset) * rng.uniform(-0.1, 0.1), (1.3, 1.3, 2.15)[shot % 3]
            level = abs(offset) / scale
            up = dh + ht - hi - (0.87 * level**2 / 2 / EARTH if curved else 0)
            direction, zenith = cmath.phase(offset) - zero, math.atan2(level, up)
            if second_face and shot % 2:
                direction, zenith = direction + math.pi, math.tau - zenith
            stored = tuple(round(a + b, decimals) for a, b in zip(place, (offset.imag, offset.real, dh)))
            slope = round(math.hypot(level, up), decimals)
            sights.append(Sight(f"{number + 1}{shot:03d}", angle(direction), angle(zenith), slope, ht, stored))
        made.append(Setup(f"S{number}", place, hi, sights))
    return made


def new_book():
    return FieldBook("job", _Log())


def finished(book):
    finish(book)
    book.remarks.tell(book.log)
    return book


def entered(setups, misread=lambda sight: sight, *, placed=True, book=None):
    """The book of a reader that gets each sight as `misread` does. Each setup and each sight takes a line."""
    book, line = book or new_book(), 0
    for setup in setups:
        book.move_to(line := line + 1)
        if setup.station:
            book.occupy(setup.station, setup.hi)
            if placed:
                book.store(setup.station, *setup.place)
        for sight in map(misread, setup.sights):
            book.move_to(line := line + 1)
            book.ht = sight.ht
            book.sight(sight.target, direction=sight.direction, zenith=sight.zenith, slope_dist=sight.slope)
            book.store_result(sight.target, *sight.stored)
    return book
