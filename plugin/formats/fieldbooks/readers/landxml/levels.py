"""A level's staff readings in LandXML: raw observations that have a rod reading and no zenith."""

from __future__ import annotations

from .....survey.language import tr_noop
from ...book.field_book import FieldBook
from ...book.values import NOT_GIVEN, given
from ...levels.differences import Levelling
from ..shared.xml_events import Element
from .document import Sight
from .units import Numbers

_STADIA_FACTOR = 100
_BACK, _INTERMEDIATE, _FORE = range(3)


def is_staff_reading(record: Element) -> bool:
    return "rod" in record.attributes and bool(record["rod"]) and not (record["zenithAngle"] or record["slopeDistance"])


class Staffs:
    def __init__(self, numbers: Numbers, book: FieldBook) -> None:
        self._numbers, self._book = numbers, book
        self._levelling = Levelling(book)

    def read(self, sights: list[Sight]) -> None:
        """The readings from one position. Unless they say, the first point is the backsight and the last the fore."""
        book, levelling = self._book, self._levelling
        for sight in sights:
            if not sight.in_use:
                book.move_to(sight.record.line)
                book.remarks.warn(tr_noop("The staff reading is marked as deleted, and is left out."))
        sights = [sight for sight in sights if sight.in_use]
        if not sights:
            return
        marked = {sight.record.inherited("purpose"): sight.target for sight in sights}
        back = marked.get("backsight", sights[0].target)
        over_station = "backsight" not in marked and book.hi > 0 and book.points.is_placed(book.station)
        fore = marked.get("foresight", next((sight.target for sight in sights[::-1] if sight.target != back), back))

        def kind(sight: Sight) -> int:
            if sight.target == back and sight.record.inherited("purpose") != "foresight":
                return _BACK
            return _FORE if sight.target == fore else _INTERMEDIATE

        taken: set[int] = set()
        for sight in sorted(sights, key=kind):
            book.move_to(sight.record.line)
            rod, distance = self._numbers.length(sight.record, "rod"), self._distance(sight.record)
            if over_station:
                book.observe(book.station, sight.target, dh=book.hi - rod, length=distance or NOT_GIVEN)
            elif kind(sight) == _INTERMEDIATE:
                levelling.intermediate(sight.target, rod, distance)
            else:
                take = levelling.backsight if kind(sight) == _BACK else levelling.foresight
                take(sight.target, rod, distance, second=kind(sight) in taken)
                taken.add(kind(sight))

    def finish(self) -> None:
        if self._levelling.is_under_way:
            self._levelling.finish()

    def _distance(self, record: Element) -> float:
        length = self._numbers.length
        distance = length(record, "horizDistance")
        if given(distance):
            return distance
        return _STADIA_FACTOR * (length(record, "upperStadia") - length(record, "lowerStadia"))
