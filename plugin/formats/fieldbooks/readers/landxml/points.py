"""Decides which of a LandXML file's coordinates are known, which are approximations and which are results."""

from __future__ import annotations

from .....survey.language import tr_noop
from .....survey.survey import Role
from ...book.field_book import FieldBook
from ...book.satellites import Occupation
from ..shared.xml_events import Element
from .document import Document, Setup, Sight, code_of
from .units import Numbers
from .vectors import is_rough

# By a point's role, its class in HeXML, or its pntSurv.
_KNOWN = ("control point", "user entered point", "control", "monument")
_COMPUTED = (
    *("measured", "calculated", "staked out", "to stake out", "assistance point"),
    *("averaged", "adjusted", "estimated", "navigated", "sideshot"),
)


class Points:
    def __init__(self, document: Document, numbers: Numbers, book: FieldBook) -> None:
        self._document, self._numbers, self._book = document, numbers, book
        # For each point, whether it was first met as the end of a measured distance.
        self._first_measured: dict[str, bool] = {}
        # The setup from which a point was measured, or None if there were several.
        self._measured_from: dict[str, Setup | None] = {}
        # The targets of deleted records.
        self._discarded: set[str] = set()
        self._computed: dict[str, Element] = {}
        self._compared: set[tuple[str, str]] = set()

    def note(self, setup: Setup, sight: Sight) -> None:
        """All records are noted, in order, before any point is stored."""
        record, target, in_use = sight
        if not in_use:
            self._discarded.add(target)
            return
        attributes = record.attributes
        ranged = bool(attributes.get("slopeDistance") or attributes.get("horizDistance"))
        if (ranged or record.name == "Backsight") and target not in self._first_measured:
            self._first_measured[target] = ranged and record.inherited("purpose") not in ("backsight", "resection")
        if ranged and self._measured_from.setdefault(target, setup) is not setup:
            self._measured_from[target] = None

    def note_station(self, setup: Setup, name: str) -> None:
        # In a plan of reduced lines, being named first says nothing about a point.
        if setup.records and name not in self._first_measured:
            self._first_measured[name] = all(record.name == "ReducedObservation" for record in setup.records)

    def store_listed(self) -> None:
        book, document = self._book, self._document
        for point in document.points:
            name, located = document.point_name(point), document.located(point)
            if located is None or point["status"] == "deleted":
                continue
            book.move_to(point.line)
            book.describe(name, point["code"] or point["desc"])
            known = self._is_known(point) if name else True
            if known is None:
                measured = self._first_measured.get(name, name in self._discarded)
                known = not (measured or name in book.gnss.reached or ("@" in point["name"] and name != point["name"]))
            if known:
                # Also a point with no name, which the book reports.
                book.store(name, *self._numbers.coordinates(located), keyed=True)
                self._compared.add((name, located.text))
            elif name not in self._computed or point["name"] == name:
                self._computed[name] = located
        for position in document.satellite_positions:
            self._store_satellite_position(position)
        for setup in document.satellite_setups.values() if book.gnss.vectors else ():
            book.move_to(setup.line)
            self.store_own(setup, document.name_of(setup))

    def _is_known(self, point: Element) -> bool | None:
        """What the file says of it."""
        classes = self._document.classes
        for mark in (point["role"], classes and classes.get(point["name"]), point["pntSurv"]):
            if mark and mark.lower() in _KNOWN + _COMPUTED:
                return mark.lower() in _KNOWN
        return False if point["state"] == "proposed" else None

    def _store_satellite_position(self, position: Element) -> None:
        book, document = self._book, self._document
        book.move_to(position.line)
        name = document.name_of(position)
        book.describe(name, code_of(name, document.point_of(position)))
        point = self._computed.get(name) or document.located(document.point_of(position))
        solution = document.qualities.get(position, {}).get("GPSSolnType", "")
        if is_rough(solution):
            book.gnss.warn_of_solution(solution)
        if name in book.gnss.reached:
            book.remarks.skip(position.name)
        elif point and (name not in book.points or name in book.gnss.occupations):
            book.remarks.warn(tr_noop("A GPS position is taken as known, unless its point was sighted before."))
            book.store_occupation(name, Occupation(position.line, *self._numbers.coordinates(point)))
        elif name not in book.points:
            book.not_read(position.name)

    def store_own(self, holder: Element, name: str) -> None:
        """The coordinates of a station or backsight, which it holds itself or refers to."""
        book, point = self._book, self._document.point_of(holder)
        book.describe(name, code_of(name, point))
        located = self._computed.get(name) or self._document.located(point)
        if located is None or name in book.points:
            return
        computed = name in self._computed or self._is_known(located) is False
        book.store(name, *self._numbers.coordinates(located), keyed=False if computed else None)
        if computed and not self._first_measured.get(name):
            book.remarks.warn(
                tr_noop("Point {point} is marked as measured or calculated, so it is not held."), point=name
            )

    def store_result(self, setup: Setup, name: str, located: Element, *, inline: bool) -> None:
        """The target's coordinates, if they can have come from the last reading."""
        result = name, located.text
        if result in self._compared:
            return
        self._compared.add(result)
        own = inline or located["name"] != name
        if own or (self._measured_from.get(name) is setup and self._first_measured.get(name)):
            self._book.store_result(name, *self._numbers.coordinates(located))

    def finish(self) -> None:
        """Store the approximations. Where no point is known, even those of side shots keep the file's frame."""
        book = self._book
        if not self._computed:
            return
        used = {name for row in book.rows if row.enabled for name in (row.from_id, row.to_id)}
        held = any(name in used and point.role is Role.FIXED for name, point in book.points.items())
        for name, point in self._computed.items():
            side_shot = held and self._first_measured.get(name) and self._measured_from.get(name)
            discarded = name in self._discarded and name not in used
            if name not in book.points and not (side_shot or discarded):
                book.move_to(point.line)
                east, north, height = self._numbers.coordinates(point)
                book.points.put_position(name, east, north, Role.FREE)
                book.points.put_height(name, height, Role.FREE)
