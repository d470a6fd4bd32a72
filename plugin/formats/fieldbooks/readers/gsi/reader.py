"""Leica GSI-8 and GSI-16, from total stations and digital levels: what each block of words means."""

from __future__ import annotations

import math
import re

from .....survey.angles import TURN
from .....survey.language import tr, tr_noop
from ...book.field_book import FieldBook
from ...book.made_up import is_made_up
from ...book.values import NOT_GIVEN, given
from ...levels.differences import Levelling
from ..shared.repeats import Reading, sight_once
from . import codes
from .heights import CodeHeights
from .stations import Held, Place, count_taken_from
from .words import MODE, SIGN, Block, Coordinates, Words, information, text_of

RECORD = re.compile(r"\s*\*?\d\d[\d.]{4}[+-].{8}")
SIGHTING = re.compile(r" (?:21|33[23])\.")
_KEYED, _COMPUTED = "15", "4"
# A reading this close to its azimuth, in radians, was taken on an oriented circle.
_ORIENTED = 0.001
_LEVEL_METHODS = {"1": "BF", "2": "BFFB", "3": "aBF", "4": "aBFFB"}
_MEASURED = frozenset(("21", "22", "31", "32", "33"))
_STATION = frozenset(("84", "85", "86", "88"))
_TARGET = frozenset(("81", "82", "83"))
_STAFF = frozenset(("330", "331", "332", "333", "334", "335", "336"))
_LEVEL_RESULTS = frozenset(("571", "572", "573", "574", "374"))
# Serial numbers, dates, constants that the instrument has applied, remarks, statistics and versions.
_SKIPPED = re.compile(r"1[1-9]|25|4\d|5\d\d?|7\d|87|9\d\d?|290|39\d|35|374")


def read(text: str, book: FieldBook) -> None:
    words = Words(text, book)
    reader = _Reader(book, words, CodeHeights(text, book, words), codes.follow_their_readings(text))
    for line in book.lines(text):
        if line.startswith("!"):
            book.remarks.skip("!")
            continue
        for block in words.blocks(line):
            reader.read(block)
    reader.finish()


class _Reader:
    def __init__(self, book: FieldBook, words: Words, code_heights: CodeHeights, codes_follow: bool) -> None:
        self._book, self._values, self._words, self._code_heights = book, book.values, words, code_heights
        self._levelling = Levelling(book)
        self._station_words: tuple[str, ...] = ()
        self._just_sighted = ""
        self._understood = set(_MEASURED | _STATION | _TARGET | _STAFF)
        # The instrument's coordinates of each point so far, and of its station.
        self._places: dict[str, Place] = {}
        self._station_place: Place | None = None
        self._held: list[Held] = []
        # Where a setup's measurements come with coordinates, those of the next stationing stand out by having none.
        self._stores_results = False
        # The points that were keyed in by a record of their own.
        self._listed: set[str] = set()
        # Whether code blocks stand among the readings.
        self._has_codes = False
        # A code that comes before its readings holds until the next code or station.
        self._codes_follow, self._feature = codes_follow, ""
        self._has_features = False

    def read(self, block: Block) -> None:
        if not self._understood.issuperset(block):
            self._report_unknown(block)
        name, is_measured = text_of(block.get("11", "")), not _MEASURED.isdisjoint(block)
        if "41" in block:
            self._code(block)
            if "11" not in block:
                return
        if "71" in block and not (is_measured and _STAFF.isdisjoint(block)):
            self._book.describe(name, information(block, "71"))
        if not _STAFF.isdisjoint(block):
            self._staff(name, block)
        elif not _LEVEL_RESULTS.isdisjoint(block):
            if not self._levelling.running_height(name, self._words.length(block, "83")):
                self._book.remarks.skip("573, 574")
        elif self._is_station(block, is_measured):
            self._station(text_of(block.get("16", "")) or name, block)
        elif is_measured:
            self._sighting(name, block)
        elif not _TARGET.isdisjoint(block):
            self._point(name, block)
        elif "87" in block:
            self._book.ht = self._words.length(block, "87")
        elif not self._values.fault:
            self._book.remarks.skip(", ".join(sorted(block)))
        self._just_sighted = name if is_measured else ""

    def finish(self) -> None:
        self._release()
        self._levelling.finish()
        book = self._book
        if self._has_features and book.stored.sighted_setups:
            book.log.info(codes.describe_order(self._codes_follow))
        if self._has_codes and book.setup == 1 and is_made_up(book.station):
            book.log.warn(
                tr(
                    "All the readings of {source} are taken as one setup, since only the codes 2 and 21 mark a "
                    "station. If the instrument was moved, the coordinates will be wrong: fill in from_id and setup.",
                    source=book.remarks.source,
                )
            )

    def _report_unknown(self, block: Block) -> None:
        for index, word in block.items():
            if index in self._understood or _SKIPPED.fullmatch(index):
                self._understood.add(index)
            elif len(word) > SIGN + 1:
                self._book.not_read(f"WI {index}")

    def _is_station(self, block: Block, is_measured: bool) -> bool:
        """Some recording masks repeat the station's words in every measurement."""
        if not is_measured:
            is_named = "16" in block or not _STATION.isdisjoint(block)
            return is_named and ("84" in block or _TARGET.isdisjoint(block))
        if "84" not in block or "16" in block:
            return False
        return not (information(block, "31") or information(block, "32")) and self._has_moved(block)

    def _has_moved(self, block: Block) -> bool:
        return (block["84"][SIGN:], block.get("85", "")[SIGN:]) != self._station_words

    def _code(self, block: Block) -> None:
        code = text_of(block["41"])
        if code.startswith("?"):
            self._levelling.start_line(_LEVEL_METHODS.get(code.lstrip("?.0"), ""))
        elif codes.is_station(block):
            self._release()
            self._feature = ""
            name = text_of(block["42"])
            self._book.occupy(name if name.strip("-.") else "", self._code_heights.metres(block.get("43", "")))
            self._station_place, self._stores_results = self._places.get(name), False
        else:
            self._take_feature(codes.feature_code(block))
            self._has_codes = self._has_codes or bool(self._book.rows)

    def _take_feature(self, code: str) -> None:
        rows, held = self._book.rows, self._held
        self._has_features = self._has_features or bool(code)
        if not self._codes_follow:
            self._feature = code
        elif held and held[-1].target == self._just_sighted:
            held[-1] = held[-1]._replace(reading=held[-1].reading._replace(code=held[-1].reading.code or code))
        elif rows and rows[-1].to_id == self._just_sighted:
            rows[-1] = rows[-1]._replace(code=rows[-1].code or code)

    def _station(self, name: str, block: Block) -> None:
        book, words = self._book, self._words
        hi, position = words.length(block, "88"), words.position(block, "84", "85", "86")
        count, is_computed = 0, "84" in block and block["84"][MODE] == _COMPUTED
        if name != book.station:
            count = count_taken_from(position[:2], self._station_place, self._held, is_computed=is_computed)
            if is_computed and not count and self._just_sighted and not self._stores_results:
                book.remarks.warn(
                    tr_noop(
                        "The station was computed, but its readings cannot be told from those of the setup before. "
                        "If they are the last of those, correct their from_id and setup."
                    )
                )
        self._stores_results, self._feature = False, ""
        self._held, stationing = self._held[: len(self._held) - count], self._held[len(self._held) - count :]
        sights = self._held if name == book.station and "25" in block else stationing
        self._release()
        if stationing:
            book.begin_resection()
            self._held = [held._replace(hi=hi) for held in stationing]
            self._release()
        book.occupy(name, book.hi if name == book.station and not given(hi) else hi)
        if "87" in block:
            book.ht = words.length(block, "87")
        self._station_position(name, block, position, is_resected=len({held.target for held in stationing}) > 1)
        if sights:
            self._orient(sights, block, position[:2])

    def _orient(self, sights: list[Held], block: Block, station: Place) -> None:
        """A stationing turns the circle, by word 25, so that it reads azimuths."""
        sight = next(
            (held for held in sights if held.reading.zenith < TURN / 2 and given(held.reading.direction)), None
        )
        if sight is None:
            return
        turned = sight.reading.direction + self._words.angle(block, "25")
        if not given(turned):
            turned = math.atan2(sight.place[0] - station[0], sight.place[1] - station[1])
            if abs(math.remainder(turned - sight.reading.direction, TURN)) < _ORIENTED:
                turned = sight.reading.direction
            elif given(turned):
                self._book.remarks.warn(
                    tr_noop("The circle is taken to read azimuths after this stationing, as the instrument sets it.")
                )
        if given(turned):
            self._book.orient(sight.target, turned % TURN)

    def _station_position(self, name: str, block: Block, position: Coordinates, *, is_resected: bool = False) -> None:
        self._station_words = (block.get("84", "")[SIGN:], block.get("85", "")[SIGN:])
        mode = block.get("84", block.get("86", "......"))[MODE]
        keyed = True if mode in _KEYED else False if mode == _COMPUTED else None
        if "84" in block and (keyed is False or (is_resected and not keyed)) and name not in self._listed:
            self._book.resected(name)
        self._book.store(name, *position, keyed=keyed)
        if given(position[0]):
            self._places[name] = position[:2]
        self._station_place = self._places.get(name)

    def _sighting(self, name: str, block: Block) -> None:
        book, words = self._book, self._words
        station = text_of(block["16"]) if "16" in block else book.station
        moved = "84" in block and self._has_moved(block)
        if station != book.station or (moved and (self._station_words or not station)):
            self._release()
            book.occupy(station if "16" in block else "")
        if "87" in block:
            book.ht = words.length(block, "87")
        if "88" in block:
            book.hi = words.length(block, "88")
        reading = Reading(
            words.angle(block, "21"),
            words.angle(block, "22"),
            words.length(block, "31"),
            words.length(block, "32"),
            words.length(block, "33"),
            (information(block, "71").strip("-") if "71" in block else "") or self._feature,
        )
        may_wait = not ("81" in block or "84" in block or "16" in block or self._values.fault)
        if may_wait and (self._stores_results or name in self._places):
            place = self._places.get(name, (NOT_GIVEN, NOT_GIVEN))
            self._held.append(Held(book.remarks.line, name, place, reading, book.hi, book.ht))
            return
        self._release()
        sight_once(book, name, reading)
        if moved:
            self._station_position(book.station, block, words.position(block, "84", "85", "86"))
        if "81" in block:
            self._result(name, block)

    def _release(self) -> None:
        """The readings that were held back belong to the current station."""
        if not self._held:
            return
        book = self._book
        hi, ht, fault = book.hi, book.ht, self._values.take_fault()
        for held in self._held:
            book.hi, book.ht = held.hi, held.ht
            with book.remarks.about(held.line):
                sight_once(book, held.target, held.reading)
        book.hi, book.ht, self._values.fault, self._held = hi, ht, fault, []

    def _result(self, name: str, block: Block) -> None:
        east, north, height = self._words.position(block, "81", "82", "83")
        self._book.store_result(name, east, north, height)
        self._stores_results = True
        if name not in self._listed and given(east + north) and (east or north):
            self._places[name] = east, north

    def _point(self, name: str, block: Block) -> None:
        if "81" not in block:
            is_keyed = block.get("83", "......")[MODE] in _KEYED
            self._levelling.height(name, self._words.length(block, "83"), keyed=is_keyed)
            return
        mode = block["81"][MODE]
        # Some masks record a target's coordinates in place of its readings, or in a block after them.
        if mode not in _KEYED and ("87" in block or name == self._just_sighted):
            self._release()
            self._result(name, block)
            return
        position = self._words.position(block, "81", "82", "83")
        self._book.store(name, *position, keyed=mode != _COMPUTED)
        if given(position[0] + position[1]):
            self._places[name] = position[:2]
        if mode != _COMPUTED:
            self._listed.add(name)

    def _staff(self, name: str, block: Block) -> None:
        levelling, distance = self._levelling, self._words.length(block, "32")
        for index in sorted(_STAFF.intersection(block)):
            reading = self._words.length(block, index)
            if index in ("331", "335"):
                if "83" in block and index == "331" and not levelling.is_under_way:
                    levelling.height(name, self._words.length(block, "83"), keyed=True)
                levelling.backsight(name, reading, distance, second=index == "335")
            elif index in ("332", "336"):
                levelling.foresight(name, reading, distance, second=index == "336")
            elif index in ("333", "334"):
                levelling.intermediate(name, reading, distance)
            else:
                self._book.not_read(f"WI {index}")
        if "83" in block and "331" not in block:
            levelling.running_height(name, self._words.length(block, "83"))
