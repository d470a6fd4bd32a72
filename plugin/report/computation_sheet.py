"""The classical computation sheet of one traverse, which a surveyor can check by hand."""

from __future__ import annotations

import math

import numpy as np

from ..adjust.traverse.adjustment import Adjustment
from ..adjust.traverse.traverse import Closure, Traverse, TraverseKind
from ..diagnosis.traverse.diagnose import Status
from ..survey.angles import TURN
from ..survey.arrays import NO_POINT, Floats, Ints, blank
from ..survey.language import tr, tr_noop
from ..survey.problems import listed
from ..survey.units import Quantity
from .messages.verdict import wording_in
from .page import Page, number, outcome_word
from .rounding import largest_remainder, printed_column

KIND_TITLES = {
    TraverseKind.LINKED: tr_noop("linked, oriented at both ends"),
    TraverseKind.LOOP: tr_noop("closed loop"),
    TraverseKind.ONE_ORIENTATION: tr_noop("linked, oriented at one end"),
    TraverseKind.NO_ORIENTATION: tr_noop("linked, with no orientation"),
    TraverseKind.OPEN: tr_noop("open, not checked"),
}
_DECIMALS, _STEP = 3, 0.001
_MOST_LEGS = 300


class ComputationSheet:
    """Lengths are printed to 0.001 of the distance unit, and corrections in those thousandths."""

    def __init__(self, page: Page, result: Adjustment, traverse: Traverse, status: Status) -> None:
        self._page, self._result, self._traverse, self._status = page, result, traverse, status
        self._units, self._ids = page.units, result.survey.points.ids
        self._metres = page.units.distance.metres
        self._unit = page.units.distance.code
        self._small_unit = "mm" if self._metres == 1 else f"0.001 {self._unit}"

    def write(self) -> None:
        page, traverse = self._page, self._traverse
        start, end = self._ids[traverse.points[0]], self._ids[traverse.points[-1]]
        page.heading(tr("Traverse {name}: {start} to {end}", name=traverse.name, start=start, end=end))
        page.paragraph(tr("Kind: {kind}. Rank: {rank}.", kind=tr(KIND_TITLES[traverse.kind]), rank=traverse.rank))
        page.bullets([wording_in(self._units)(note) for note in self._status.notes])
        self._misclosures()
        if len(traverse.legs) > _MOST_LEGS:
            page.cut_short(0, len(traverse.legs), tr_noop("Legs"))
            return
        self._orientations()
        self._plane()
        self._reductions()
        self._heights()

    def _misclosures(self) -> None:
        traverse, rows = self._traverse, []

        def add(title: str, closure: Closure, is_angle: bool = False) -> None:
            sizes = (self._page.small(size, angle=is_angle) for size in (closure.misclosure, closure.allowed))
            rows.append((title, *sizes, outcome_word(closure.share <= 1)))

        for section in traverse.angle_sections:
            add(tr("Angles (n = {count})", count=len(section.members)), section, is_angle=True)
        for chain in self._result.chains:
            if traverse in chain.traverses:
                joints = listed(self._ids[point] for point in chain.joints)
                title = tr("Angles carried through {points} (n = {count})", points=joints, count=chain.angles)
                add(title, chain.closure, is_angle=True)
        if traverse.linear:
            size = traverse.linear.misclosure
            add(tr("Linear") + (f" (1:{traverse.length / size:.0f})" if size > 1e-7 else ""), traverse.linear)
        for section in traverse.height_sections:
            start, end = (self._ids[traverse.points[at]] for at in (section.members[0], section.members[-1] + 1))
            add(tr("Heights, {start} to {end}", start=start, end=end), section)
        if rows:
            failed = [index for index, row in enumerate(rows) if row[3] == outcome_word(False)]
            headers = (tr("Check"), tr("Misclosure"), tr("Allowed"), tr("Within tolerance"))
            self._page.table(headers, rows, text=(0, 3), marked=failed)
        if traverse.linear:
            self._components()

    def _components(self) -> None:
        traverse, shown = self._traverse, self._units.small_length
        misclosure, relative, chord = traverse.misclosure, traverse.along_and_across(), traverse.legs.sum()
        texts = [tr("East {east}, north {north}.", east=shown(misclosure.imag), north=shown(misclosure.real))]
        if not math.isnan(relative.real):
            texts.append(tr("Along {along}, across {across}.", along=shown(relative.real), across=shown(relative.imag)))
        if min(abs(chord.imag), abs(chord.real)) > traverse.length / 100:
            texts.append(
                tr(
                    "Tadić's check: fE/[ΔE] = {east} ppm and fN/[ΔN] = {north} ppm, which agree only if no angular "
                    "error remains.",
                    east=number(misclosure.imag / chord.imag * 1e6, 0),
                    north=number(misclosure.real / chord.real * 1e6, 0),
                )
            )
        self._page.paragraph(" ".join(texts), muted=True)

    def _orientations(self) -> None:
        """Shown where the sheet's own first and last lines do not tell the whole of it."""
        traverse, units = self._traverse, self._units
        rows = [
            (
                self._ids[station],
                self._ids[point],
                units.angle(azimuth),
                self._length(sight),
                units.angle((tie.azimuth + tie.angle + offset - azimuth) % TURN),
                self._page.small(offset, angle=True),
            )
            for station, tie in zip((traverse.points[0], traverse.points[-1]), traverse.ties)
            if tie and (len(tie.references) > 1 or traverse.is_ring)
            for point, azimuth, sight, offset in tie.references
        ]
        if rows:
            self._page.heading(tr("Orientation"), 3)
            headers = (
                tr("Station"),
                tr("Oriented on"),
                tr("Azimuth"),
                self._titled(tr("Distance")),
                tr("Angle to the leg"),
                tr("From the mean"),
            )
            self._page.table(headers, rows, text=(0, 1))

    def _plane(self) -> None:
        traverse, units = self._traverse, self._units
        small = units.size(Quantity.SMALL_ANGLE)
        v_angle = blank(len(traverse.angles))
        for section in traverse.angle_sections:
            v_angle[section.members] = largest_remainder(
                traverse.v_angle[section.members] / small, section.misclosure / small, 0.1
            )
        sections = [np.arange(len(traverse.legs))] if traverse.linear else []
        east, north = (
            self._axis(part(traverse.positions), part(traverse.legs), sections) for part in (np.imag, np.real)
        )
        azimuths, distances = [*map(units.angle, traverse.azimuth), ""], [*map(self._length, traverse.distance), ""]
        rows = [
            [
                self._ids[point],
                "" if np.isnan(traverse.angles[at]) else units.angle(traverse.angles[at]),
                number(v_angle[at], 1, signed=True),
                azimuths[at],
                distances[at],
                *east[at][:2],
                *north[at][:2],
                east[at][2],
                north[at][2],
            ]
            for at, point in enumerate(traverse.points)
        ]
        marked = {*self._status.angles, *self._status.legs}
        if traverse.outside[-1] != NO_POINT:
            rows[-1][3] = units.angle(
                (traverse.azimuth[-1] + traverse.angles[-1] + np.nan_to_num(traverse.v_angle[-1]) - math.pi) % TURN
            )
            rows.append(self._sighted(traverse.outside[-1], ""))
        if traverse.outside[0] != NO_POINT and not traverse.is_ring:
            arriving = traverse.azimuth[0] - traverse.angles[0] - np.nan_to_num(traverse.v_angle[0]) + math.pi
            rows.insert(0, self._sighted(traverse.outside[0], units.angle(arriving % TURN)))
            marked = {at + 1 for at in marked}
        has_angles = not np.isnan(traverse.angles).all()
        total = float(np.nansum(traverse.angles))
        correction = sum(section.misclosure for section in traverse.angle_sections)
        sums = [
            [
                tr("Sum"),
                units.angle(total) if has_angles else "",
                number(np.nansum(v_angle), 1, signed=True) if traverse.angular else "",
                "",
                self._length(traverse.length),
                *east[-1][:2],
                *north[-1][:2],
                "",
                "",
            ]
        ]
        if traverse.linear:
            sums.append(
                [
                    tr("Should be"),
                    units.angle(total + correction) if traverse.angular else "",
                    "",
                    "",
                    "",
                    east[-1][2],
                    "",
                    north[-1][2],
                    "",
                    "",
                    "",
                ]
            )
        v_length = f"v [{self._small_unit}]"
        headers = (
            tr("Point"),
            tr("Angle"),
            f"v [{units.symbol(Quantity.SMALL_ANGLE)}]",
            tr("Azimuth to next"),
            self._titled(tr("Distance")),
            self._titled("ΔE"),
            v_length,
            self._titled("ΔN"),
            v_length,
            self._titled(tr("Easting")),
            self._titled(tr("Northing")),
        )
        self._page.heading(tr("Computation sheet"), 3)
        self._page.table(headers, rows + sums, marked=marked, sums=len(sums))

    def _axis(self, values: Floats, steps: Floats, sections: list[Ints]) -> list[tuple[str, str, str]]:
        """For each point its step, correction and value; then the sums, and what the steps should sum to."""
        shown, printed, small = printed_column(values / self._metres, steps / self._metres, sections, _DECIMALS)
        lines = [
            (number(step, 3), number(v / _STEP, 0, signed=True), number(value, 3))
            for step, v, value in zip([*printed, math.nan], [*small, math.nan], shown)
        ]
        v_sum = np.nansum(small) / _STEP if sections else math.nan
        return [*lines, (number(np.nansum(printed), 3), number(v_sum, 0, signed=True), number(shown[-1] - shown[0], 3))]

    def _sighted(self, point: int, azimuth: str) -> list[str]:
        position = self._result.plane.positions[point]
        return [self._ids[point], "", "", azimuth, *[""] * 5, self._length(position.imag), self._length(position.real)]

    def _reductions(self) -> None:
        traverse, plane = self._traverse, self._result.plane
        scale, ground = plane.scale[traverse.route.legs], plane.legs.distance[traverse.route.legs]
        if (scale == 1).all():
            return
        rows = [
            (
                self._ids[start],
                self._ids[end],
                self._length(measured),
                number(factor, 7),
                self._length(measured * factor),
            )
            for start, end, measured, factor in zip(traverse.points, traverse.points[1:], ground, scale)
        ]
        self._page.heading(tr("Reductions"), 3)
        headers = (
            tr("From"),
            tr("To"),
            self._titled(tr("Horizontal distance")),
            tr("Grid over ground"),
            self._titled(tr("Grid distance")),
        )
        self._page.table(headers, rows, text=(0, 1))
        self._page.paragraph(tr("The sheet holds grid distances, and angles reduced from arc to chord."), muted=True)

    def _heights(self) -> None:
        traverse = self._traverse
        if np.isnan(traverse.dh).all():
            return
        sections = [section.members for section in traverse.height_sections]
        lines = self._axis(self._result.heights.values[traverse.points], traverse.dh, sections)
        complete = not np.isnan(traverse.dh).any()
        rows = [
            (self._ids[point], self._length(distance), *(line if not np.isnan(dh) else ("", "", line[2])))
            for point, distance, dh, line in zip(
                traverse.points, [*traverse.distance, math.nan], [*traverse.dh, math.nan], lines
            )
        ]
        sums = [(tr("Sum"), self._length(traverse.length), *lines[-1][:2], "")] if complete else []
        if complete and traverse.height and lines[-1][2]:
            sums.append((tr("Should be"), "", lines[-1][2], "", ""))
        self._page.heading(tr("Heights"), 3)
        headers = (
            tr("Point"),
            self._titled(tr("Distance")),
            self._titled("ΔH"),
            f"v [{self._small_unit}]",
            self._titled(tr("Height")),
        )
        self._page.table(headers, rows + sums, sums=len(sums))

    def _length(self, metres: float) -> str:
        return number(metres / self._metres, 3)

    def _titled(self, title: str) -> str:
        return f"{title} [{self._unit}]"
