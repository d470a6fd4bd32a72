"""A town's sights as the files of each instrument format, with the instrument's own results where a format has them.

The readings are free of error, and the circle reads azimuths, so each stored position is the target's true one.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import numpy as np
from towns import Town, gsi_block

Lines = Iterator[str]
_STAFF = 10.0


class Point(NamedTuple):
    name: str
    east: float
    north: float
    height: float


class Sight(NamedTuple):
    """In degrees and metres."""

    station: Point
    target: Point
    direction: float
    zenith: float
    slope: float


class Book:
    """The town's first `count` sights."""

    def __init__(self, town: Town, count: int) -> None:
        self.ends = town.sights[:count]
        east, north, self.rises = town.spans(self.ends).T
        level = np.hypot(east, north)
        # In whole multiples of 3.24″, which both D.MMSSss and five decimals of gon or degrees hold exactly.
        self.directions, self.zeniths = (
            np.rint(np.degrees(angle) / 0.0009) % 400_000 * 0.0009
            for angle in (np.arctan2(east, north), np.arctan2(level, self.rises))
        )
        self.slopes = np.hypot(level, self.rises).round(4)
        points = list(map(Point, town.ids.tolist(), *town.truth.T.tolist()))
        self.control = [points[index] for index in town.control]
        stations, targets = ([points[index] for index in end] for end in self.ends.T.tolist())
        readings = (values.tolist() for values in (self.directions, self.zeniths, self.slopes))
        self.sights = list(map(Sight, stations, targets, *readings))

    def setups(self) -> Iterator[tuple[Point, list[Sight]]]:
        return ((station, list(sights)) for station, sights in groupby(self.sights, lambda sight: sight.station))


def write(lines: Callable[[Book], Lines], town: Town, count: int, path: Path) -> None:
    with path.open("w", newline="\r\n", encoding="ascii") as file:
        file.writelines(f"{line}\n" for line in lines(Book(town, count)))


def _packed(degrees: float, point: str = ".", between: str = "", fraction: str = "") -> str:
    whole, rest = divmod(round(degrees * 360_000), 360_000)
    return f"{whole}{point}{rest // 6000:02d}{between}{rest % 6000 // 100:02d}{fraction}{rest % 100:02d}"


def _dms(degrees: float) -> str:
    return _packed(degrees, "-", "-", ".")


def _gon(degrees: float) -> str:
    return f"{degrees / 0.9:.5f}"


def gsi_with_results(book: Book) -> Lines:
    def position(first: int, point: Point, mode: int) -> list[tuple[str, int]]:
        return [(f"{first + axis}..{mode}6", round(value * 1e4)) for axis, value in enumerate(point[1:])]

    yield from (gsi_block(1, point.name, position(81, point, 1)) for point in book.control)
    for station, sights in book.setups():
        yield gsi_block(2, station.name, [*position(84, station, 0), ("88..10", 1600)])
        for _, target, direction, zenith, slope in sights:
            angles = [("21.322", round(direction / 0.9e-5)), ("22.322", round(zenith / 0.9e-5))]
            words = [*angles, ("31..06", round(slope * 1e4)), ("87..10", 1600), *position(81, target, 0)]
            yield gsi_block(3, target.name, words)


def sdr(book: Book) -> Lines:
    def record(head: str, names: list[str], *numbers: float) -> str:
        return head + "".join([*(f"{name:>16}" for name in names), *(f"{value:<16.4f}" for value in numbers)])

    yield f"00NM{'SDR33 V04-04.02':<20}05-Mar-24 08:00 111111"
    yield from (record("08KI", [name], north, east, height) for name, east, north, height in book.control)
    for station, sights in book.setups():
        yield record("02TP", [station.name], station.north, station.east, station.height, 1.6) + "\n03NM1.6"
        for _, (name, east, north, height), direction, zenith, slope in sights:
            yield record("09F1", [station.name, name], slope, zenith, direction)
            yield record("08TP", [name], north, east, height)


def rw5(book: Book) -> Lines:
    yield "JB,NMtown,DT03-05-2024,TM08:00:00\nMO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0"
    yield from ("SP,PN{0},N {2},E {1},EL{3},--pin".format(*point) for point in book.control)
    for station, sights in book.setups():
        circle = _packed(sights[0].direction)
        yield "OC,OP{0},N {2},E {1},EL{3},--\nLS,HI1.6,HR1.6".format(*station)
        yield f"BK,OP{station.name},BP{sights[0].target.name},BS,BC{circle}"
        for _, target, direction, zenith, slope in sights:
            yield f"SS,OP{station.name},FP{target.name},AR{_packed(direction)},ZE{_packed(zenith)},SD{slope},--nail"


def nikon(book: Book) -> Lines:
    yield "CO,Nikon RAW data format V2.00\nCO,Dist Units: Metres\nCO,Angle Units: DDDMMSS\nCO,Coord Order: NEZ"
    yield from ("UP,{0},,{2},{1},{3},".format(*point) for point in book.control)
    for station, sights in book.setups():
        yield f"ST,{station.name},,{sights[0].target.name},,1.6,0.0000,{_packed(sights[0].direction)}"
        for _, target, direction, zenith, slope in sights:
            yield f"SS,{target.name},1.6,{slope},{_packed(direction)},{_packed(zenith)},08:00:00,nail"


def gts7(book: Book) -> Lines:
    position = "XYZ     {1},{2},{3}".format
    yield "GTS-700 v3.0\nJOB     town,\nUNITS   M,D"
    yield from (f"STN     {point.name},0,\n{position(*point)}" for point in book.control)
    for station, sights in book.setups():
        yield f"STN     {station.name},1.6,\n{position(*station)}"
        for _, target, direction, zenith, slope in sights:
            yield f"SS      {target.name},1.6,nail\nSD      {_packed(direction)},{_packed(zenith)},{slope}"


def _m5_line(kind: str, info: str, *blocks: tuple[str, object, str]) -> str:
    filled = [f"{name:<2} {value:>14} {unit:<4}" for name, value, unit in blocks] + [" " * 22] * 3
    return f"For M5|Adr 00001|{kind:<3} {info:>27}|{'|'.join(filled[:3])}| "


def m5(book: Book) -> Lines:
    yield from (_m5_line("PI1", point.name, *zip("YXZ", point[1:], "mmm")) for point in book.control)
    for station, sights in book.setups():
        yield _m5_line("PI1", f"S{station.name:>12}", *zip("YXZ", station[1:], "mmm"))
        yield _m5_line("TI", "INPUT", ("th", 1.6, "m"), ("ih", 1.6, "m"))
        for _, target, direction, zenith, slope in sights:
            angles = ("Hz", _gon(direction), "gon"), ("V1", _gon(zenith), "gon")
            yield _m5_line("PI1", target.name, ("SD", slope, "m"), *angles)
            yield _m5_line("PI1", target.name, *zip("YXZ", target[1:], "mmm"))


def landxml(book: Book) -> Lines:
    position = "{2} {1} {3}".format
    yield '<LandXML><Units><Metric linearUnit="meter" angularUnit="decimal degrees"/></Units><CgPoints>'
    yield from (f'<CgPoint name="{at.name}" pntSurv="control">{position(*at)}</CgPoint>' for at in book.control)
    yield "</CgPoints><Survey>"
    for station, sights in book.setups():
        yield f'<InstrumentSetup id="at{station.name}" stationName="{station.name}" instrumentHeight="1.6">'
        yield f"<InstrumentPoint>{position(*station)}</InstrumentPoint>"
        for _, target, direction, zenith, slope in sights:
            yield f'<RawObservation horizAngle="{direction:.4f}" zenithAngle="{zenith:.4f}" slopeDistance="{slope}"'
            yield f' targetHeight="1.6"><TargetPoint name="{target.name}">{position(*target)}</TargetPoint>'
            yield "</RawObservation>"
        yield "</InstrumentSetup>"
    yield "</Survey></LandXML>"


def jobxml(book: Book) -> Lines:
    position = "<North>{2}</North><East>{1}</East><Elevation>{3}</Elevation>".format
    yield '<JOBFile version="5.6"><FieldBook>\n<TargetRecord ID="t"><TargetHeight>1.6</TargetHeight></TargetRecord>'
    for at in book.control:
        yield f"<PointRecord><Name>{at.name}</Name><Method>Coordinates</Method><Grid>{position(*at)}</Grid>"
        yield "</PointRecord>"
    for (name, *_), sights in book.setups():
        yield f'<StationRecord ID="{name}"><StationName>{name}</StationName>'
        yield "<TheodoliteHeight>1.6</TheodoliteHeight></StationRecord>"
        for _, target, direction, zenith, slope in sights:
            yield f"""<PointRecord TimeStamp="2024-03-05T08:00:00">
  <Name>{target.name}</Name><Code>nail</Code><Method>DirectReading</Method>
  <Classification>Normal</Classification><Deleted>false</Deleted>
  <Circle><HorizontalCircle>{direction:.4f}</HorizontalCircle><VerticalCircle>{zenith:.4f}</VerticalCircle>
    <EDMDistance>{slope}</EDMDistance><Face>Face1</Face></Circle>
  <StationID>{name}</StationID><TargetID>t</TargetID><ComputedGrid>{position(*target)}</ComputedGrid>
</PointRecord>"""
    yield "</FieldBook><Reductions>"
    for at, _ in book.setups():
        best = position(*at)
        yield f"<Point><Name>{at.name}</Name><SurveyMethod>Fix</SurveyMethod><Grid>{best}</Grid></Point>"
    yield "</Reductions></JOBFile>"


def starnet(book: Book, angle: Callable[[float], str] = _dms, errors: str = "") -> Lines:
    yield f".UNITS Meters {'DMS' if angle is _dms else 'GONS'}\n.ORDER NE AtFromTo\n.3D"
    yield from ("C {0} {2} {1} {3} ! ! !".format(*point) for point in book.control)
    for station, sights in book.setups():
        yield f"DB {station.name}"
        for _, target, direction, zenith, slope in sights:
            yield f"DM {target.name} {angle(direction)} {slope} {angle(zenith)} {errors}1.6/1.6"
        yield "DE"


def starnet_with_errors(book: Book) -> Lines:
    return starnet(book, errors="3 0.002 5 ")


def starnet_in_gon(book: Book) -> Lines:
    return starnet(book, _gon)


def _level_positions(book: Book) -> Iterator[tuple[bool, str, str, float, float]]:
    """Lines of 20 positions: whether one begins, the two staffs' points, the foresight, and the height so far."""
    height = 100.0
    for number, rise in enumerate(book.rises.round(4).tolist()):
        height += rise
        yield number % 20 == 0, f"L{number}", f"L{number + 1}", _STAFF - rise, height


def gsi_level(book: Book) -> Lines:
    for begins, back, fore, reading, height in _level_positions(book):
        if begins:
            yield "*410001+?..............1"
            yield gsi_block(2, back, [("83..58", round((height + reading - _STAFF) * 1e5))])
        yield gsi_block(3, back, [("32...8", 3_000_000), ("331.08", round(_STAFF * 1e5))])
        yield gsi_block(4, fore, [("32...8", 3_000_000), ("332.08", round(reading * 1e5))])
        yield gsi_block(5, fore, [("573..8", 0), ("574..8", 6_000_000), ("83..08", round(height * 1e5))])


def dini(book: Book) -> Lines:
    for begins, back, fore, reading, height in _level_positions(book):
        if begins:
            yield _m5_line("TO", "Start-Line BF")
            yield _m5_line("KD1", back.ljust(27), ("Z", f"{height + reading - _STAFF:.5f}", "m"))
        yield _m5_line("KD1", back.ljust(27), ("Rb", f"{_STAFF:.5f}", "m"), ("HD", 30, "m"))
        yield _m5_line("KD1", fore.ljust(27), ("Rf", f"{reading:.5f}", "m"), ("HD", 30, "m"))
        yield _m5_line("KD1", fore.ljust(27), ("Z", f"{height:.5f}", "m"))
