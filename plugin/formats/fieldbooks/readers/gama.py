"""The XML input of GNU Gama's gama-local."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from statistics import median

from ....survey.angles import TURN, BadAngle, from_dms
from ....survey.language import tr, tr_noop
from ....survey.options import DistanceUnit
from ....survey.problems import InputError, shortened
from ....survey.survey import Role
from ....survey.units import ARCSECOND, CC, GON, MILLIMETRE
from ..book.field_book import FieldBook
from ..book.points import Point
from ..book.rows import Row, Vector
from ..book.satellites import upper_triangle
from ..book.values import NOT_GIVEN, PACKED, given
from .gama_clusters import Clusters, Share, Value, with_observed
from .shared.xml_events import Element, closed_elements

ROOT = re.compile(r"<(?:\w+:)?gama-(?:local|xml)[\s>]")
SIGHTING = re.compile(r"<(?:direction|angle|azimuth|z-angle|distance|s-distance|dh|vec)\s")
_SEXAGESIMAL = re.compile(r"([-+]?)([0-9]{1,4})-([0-9]{1,2})-([0-9]{1,2}(?:\.[0-9]*)?)")
_AXES = ("ne", "sw", "es", "wn", "en", "nw", "se", "ws")
# By element: the column of its value, that of its standard deviation, and the attribute that gives the default one.
_OBSERVATIONS = {
    "direction": ("direction", "sd_angle", "direction-stdev"),
    "angle": ("angle", "sd_angle", "angle-stdev"),
    "azimuth": ("azimuth", "sd_angle", "azimuth-stdev"),
    "z-angle": ("zenith", "sd_zenith", "zenith-angle-stdev"),
    "distance": ("distance", "sd_dist", "distance-stdev"),
    "s-distance": ("slope_dist", "sd_dist", "distance-stdev"),
    "dh": ("dh", "sd_dh", ""),
}
_CLUSTERS = ("obs", "height-differences", "coordinates", "vectors")
_STRUCTURE = ("gama-local", "gama-xml", "network", "description", "points-observations")
_COMPASS = {"e": (0, 1.0), "w": (0, -1.0), "n": (1, 1.0), "s": (1, -1.0)}
_DEFAULT_SIGMA = 10.0
_FINEST = 0.02 * MILLIMETRE


@dataclass
class _Point:
    line: int
    # By "x", "y" and "z".
    coordinates: dict[str, float] = field(default_factory=dict)
    deviations: dict[str, float] = field(default_factory=dict)
    # By "x" for the plane and "z" for the height. Gama adjusts nothing that has none.
    roles: dict[str, Role] = field(default_factory=dict)
    # Each of its records in a cluster of coordinates.
    observed: list[Point] = field(default_factory=list)

    def role(self, axis: str) -> Role:
        role = self.roles.get(axis, Role.FREE)
        return Role.WEIGHTED if role is not Role.FIXED and self.deviations.get(axis, 0) > 0 else role


def read(text: str, book: FieldBook) -> None:
    book.values.distance_unit = DistanceUnit.METRES
    reader = _Reader(book)
    for element in closed_elements(text, book):
        reader.read(element)
    reader.finish()
    _warn_of_fine_deviations(book)
    book.gnss.tell_of_centring(book.log)
    book.log.info(tr("To repeat the other program's adjustment, set the reductions (REDUCTIONS) to none."))


def _warn_of_fine_deviations(book: FieldBook) -> None:
    """Some programs write metres where Gama reads millimetres."""
    deviations = [size for row in book.rows for size in (row.sd_dist, row.sd_dh) if size > 0]
    if deviations and median(deviations) < _FINEST:
        text = tr(
            "{source}: the standard deviations of lengths are read in mm, as Gama does, but {value} mm is too fine to "
            "be true. If they are metres, multiply sd_dist and sd_dh by 1000.",
            source=book.remarks.source,
            value=f"{median(deviations) / MILLIMETRE:.3g}",
        )
        book.log.warn(text)


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._values = book, book.values
        self._points: dict[str, _Point] = {}
        self._axes, self._sigma = "ne", _DEFAULT_SIGMA
        # The open cluster's observations or points, which wait for its covariance matrix.
        self._cluster: list[Element] = []
        self._matrix: Element | None = None
        self._clusters = Clusters(book)

    def read(self, element: Element) -> None:
        name, within = element.name, element.parent.name if element.parent else ""
        if name in _OBSERVATIONS or (name, within) in (("point", "coordinates"), ("vec", "vectors")):
            self._cluster.append(element)
        elif name == "point":
            self._point(element)
        elif name == "cov-mat":
            self._matrix = element
        elif name in _CLUSTERS:
            self._close_cluster(name)
        elif name == "parameters":
            self._sigma = self._values.number(element["sigma-apr"] or str(_DEFAULT_SIGMA))
        elif name == "network":
            self._axes = self._setting(element, "axes-xy", _AXES)
        elif name not in _STRUCTURE:
            self._book.not_read(name)

    def finish(self) -> None:
        self._close_cluster("obs")
        for name, point in self._points.items():
            self._book.move_to(point.line)
            self._store(name, point)
        for index, row in enumerate(self._book.rows):
            self._book.move_to(row.src_line)
            if given(row.length) and not given(row.sd_dh) and self._sigma > 0 and row.length > 0:
                self._book.rows[index] = row._replace(sd_dh=self._sigma * MILLIMETRE * math.sqrt(row.length / 1000))
            needed = "z" if given(row.dh) else "xz" if given(row.zenith) or given(row.slope_dist) else "x"
            if not self._takes_part(row, needed):
                self._book.disable(index)
        vectors = self._book.gnss.vectors
        for index, row in enumerate(vectors):
            self._book.move_to(row.src_line)
            vectors[index] = row._replace(enabled=self._takes_part(row, "xz"))

    def _takes_part(self, row: Row, needed: str) -> bool:
        names = filter(None, (row.from_id, row.to_id, row.back_id)) if row.enabled else ()
        idle = [
            name for name in names if name not in self._points or not set(needed) <= self._points[name].roles.keys()
        ]
        for name in idle:
            self._book.remarks.warn(
                tr_noop("Point {point} is neither fixed nor adjusted, so, as in Gama, the row is not enabled."),
                point=name,
            )
        return row.enabled and not idle

    def _setting(self, element: Element, attribute: str, allowed: tuple[str, ...]) -> str:
        value = element.inherited(attribute) or allowed[0]
        if value not in allowed:
            cause = tr("is not one of: {expected}", expected=", ".join(allowed))
            raise InputError(f'{self._book.remarks.source}: {attribute}="{shortened(value)}" {cause}.')
        return value

    def _point(self, element: Element) -> _Point:
        point = self._points.setdefault(element["id"], _Point(element.line))
        for axis in "xyz":
            value = self._values.length(element[axis])
            if (
                abs(value - point.coordinates.get(axis, value)) > 0
                and element.parent
                and element.parent.name != "coordinates"
            ):
                self._book.remarks.warn(
                    tr_noop("Point {point} is stored again with other values; the last hold."), point=element["id"]
                )
            if given(value):
                point.coordinates[axis] = value
        for axis in "xz":
            if axis in element["fix"].lower():
                point.roles[axis] = Role.FIXED
            elif axis in element["adj"].lower():
                point.roles[axis] = Role.DATUM if axis.upper() in element["adj"] else Role.FREE
        return point

    def _store(self, name: str, point: _Point) -> None:
        x, y, z = (point.coordinates.get(axis, NOT_GIVEN) for axis in "xyz")
        if not name or given(x) != given(y):
            self._values.damaged(name)
            return
        if any(point.role(axis) is not Role.FREE and axis not in point.coordinates for axis in point.roles):
            self._book.remarks.warn(
                tr_noop("Point {point} is fixed or constrained but lacks coordinates, so it is a new point."),
                point=name,
            )
        along = dict(zip(self._axes, (x, y)))
        east, north = along.get("e", -along.get("w", 0)), along.get("n", -along.get("s", 0))
        sd_x, sd_y, sd_z = (point.deviations.get(axis, NOT_GIVEN) for axis in "xyz")
        deviations = (sd_x, sd_y) if self._axes[0] in "ew" else (sd_y, sd_x)
        self._book.points.put_position(name, east, north, point.role("x"), *deviations)
        self._book.points.put_height(name, z, point.role("z"), sd_z)
        if name in self._book.points:
            self._book.points[name] = with_observed(self._book.points[name], point.observed)

    def _close_cluster(self, kind: str) -> None:
        members, self._cluster = self._cluster, []
        matrix, self._matrix = self._matrix, None
        self._book.new_setup()
        if members:
            self._axes = self._setting(members[0], "axes-xy", _AXES)
        if kind in ("coordinates", "vectors"):
            name, read = ("vec", self._observed_vec) if kind == "vectors" else ("point", self._observed_point)
            members = [member for member in members if member.name == name]
            values = [
                Value(at, *self._compass(axis))
                for at, member in enumerate(members)
                for axis in "xyz"
                if name == "vec" or member[axis]
            ]
        else:
            members, read = [member for member in members if member.name in _OBSERVATIONS], self._observation
            values = [Value(at, sign=self._sense(member)) for at, member in enumerate(members)]
        for member, share in zip(members, self._clusters.shares(matrix, values, len(members))):
            self._book.move_to(member.line)
            read(member, share)

    def _compass(self, axis: str) -> tuple[int, float]:
        """Which of east, north and height the file's axis is, and with which sign."""
        return _COMPASS[self._axes["xy".index(axis)]] if axis != "z" else (2, 1.0)

    def _in_grid(self, element: Element, prefix: str) -> list[float]:
        """East, north and height."""
        values = [NOT_GIVEN] * 3
        for axis in "xyz":
            at, sign = self._compass(axis)
            values[at] = sign * self._values.length(element[prefix + axis])
        return values

    def _sense(self, element: Element) -> float:
        if _OBSERVATIONS[element.name][1] != "sd_angle":
            return 1.0
        return 1.0 if self._setting(element, "angles", ("left-handed", "right-handed")) == "left-handed" else -1.0

    def _observed_point(self, element: Element, share: Share) -> None:
        point, covariance = self._point(element), share.covariance * MILLIMETRE**2
        for axis in (axis for axis in "xyz" if element[axis]):
            at = self._compass(axis)[0]
            point.deviations[axis] = math.sqrt(covariance[at, at])
        east, north, height = self._in_grid(element, "")
        row = Point(element.line, east, north, height, cov_id=share.cov_id, correlations=share.correlations)
        row.weigh(covariance)
        row.role = Role.WEIGHTED if given(row.east + row.north + row.sd_east + row.sd_north) else Role.NEW
        row.role_h = Role.WEIGHTED if given(row.height + row.sd_height) else Role.NEW
        point.observed.append(row)

    def _observed_vec(self, element: Element, share: Share) -> None:
        covariance = share.covariance * MILLIMETRE**2 if given(share.covariance[0, 0]) else share.covariance * NOT_GIVEN
        self._book.gnss.add_vector(
            element["from"],
            element["to"],
            Vector(tuple(self._in_grid(element, "d")), upper_triangle(covariance), is_geocentric=False),
            hi=self._values.length(element["from_dh"]),
            ht=self._values.length(element["to_dh"]),
            cov_id=share.cov_id,
            correlations=share.correlations,
        )

    def _observation(self, element: Element, share: Share) -> None:
        values, deviation = self._values, math.sqrt(share.covariance[0, 0])
        column, sd_column, default = _OBSERVATIONS[element.name]
        if not element["val"]:
            values.damaged(element.name)
        if sd_column in ("sd_angle", "sd_zenith"):
            value, sd_unit = self._angle(element["val"])
            if sd_column == "sd_angle":
                value = self._sense(element) * value % TURN
        else:
            value, sd_unit = values.length(element["val"]), MILLIMETRE
        if not given(deviation):
            deviation = values.number(element["stdev"])
        if not given(deviation) and default:
            deviation = self._default_deviation(element.inherited(default), value)
        # Old files name an angle's backsight "to" and its foresight "rs".
        is_angle = column == "angle"
        self._book.observe(
            element.inherited("from"),
            (element["fs"] or element["rs"]) if is_angle else element["to"],
            back_id=(element["bs"] or element["to"]) if is_angle else "",
            hi=values.length(element.inherited("from_dh")) if column != "dh" else NOT_GIVEN,
            ht=values.length(element["to_dh"] or element["fs_dh"]),
            length=(values.number(element["dist"]) or NOT_GIVEN) * 1000,
            cov_id=share.cov_id,
            correlations=share.correlations,
            **{column: value, sd_column: deviation * sd_unit},
        )

    def _angle(self, text: str) -> tuple[float, float]:
        """The angle, and the unit that its standard deviation is in."""
        parts = _SEXAGESIMAL.fullmatch(text)
        self._values.angle_unit = PACKED if parts else GON
        if not parts:
            return self._values.angle(text), CC
        self._values.settled_angle_unit()
        degrees, minutes, seconds = map(float, parts.groups()[1:])
        try:
            # Programs round 59.9999 seconds up, and Gama takes it.
            size = (
                from_dms(degrees, minutes, 0) + 60 * ARCSECOND if seconds == 60 else from_dms(degrees, minutes, seconds)
            )
        except BadAngle:
            size = self._values.damaged(text)
        return -size if parts[1] == "-" else size, ARCSECOND

    def _default_deviation(self, text: str, distance: float) -> float:
        """a + b·D^c, with D in km. Angles have only the a."""
        terms = list(map(self._values.number, text.split()[:3]))
        if len(terms) < 2:
            return terms[0] if terms else NOT_GIVEN
        a, b, c = [*terms, 1.0][:3]
        return a + b * (distance / 1000) ** c if distance > 1e-9 and abs(c) <= 10 else NOT_GIVEN
