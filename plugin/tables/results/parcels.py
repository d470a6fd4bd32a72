"""Closed parcels as layers."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...adjust.parcels.closing import Closure
from ...adjust.parcels.placing import Placement
from ...diagnosis.findings import Finding
from ...diagnosis.parcels.diagnose import DiagnosedParcels
from ...diagnosis.parcels.evidence import TangentIfTurned, WrongCall
from ...survey.angles import is_quadrant_bearing
from ...survey.arrays import Complexes, Floats, Ints
from ...survey.calls import DIRECTIONS, HECTARE, LENGTHS, acre_in, bearing_text, dms_text
from ...survey.options import AngleUnit, Reading
from ...survey.reading.booked_values import rounded
from ...survey.reading.correcting import Corrector
from ...survey.reading.corrections import Correction
from ...survey.units import GON, Units
from ..arcs import ArcShapes
from ..output import Output, Shapes
from ..schemas.parcels import GAPS, LEGS, PARCELS, POINTS
from .remedies import Remedies

# A smaller misclosure is the arithmetic's own, and has no ratio.
_NO_GAP = 1e-6


@dataclass(frozen=True)
class ParcelLayers:
    closure: Closure
    placement: Placement
    diagnosed: DiagnosedParcels
    # An arc in degrees of longitude and latitude would be another curve on the ground.
    true_arcs: bool

    def parcels(self) -> Output:
        closure, calls, corners = self.closure, self.closure.calls, self.placement.corners
        gap, square, suspects = np.abs(closure.misclosure), calls.unit.metres**2, [""] * len(calls.names)
        for call in np.flatnonzero(self.diagnosed.suspected).tolist():
            parcel = calls.parcel[call]
            suspects[parcel] += f"{', ' if suspects[parcel] else ''}{call - calls.starts[parcel] + 1}"
        columns = {
            "parcel": calls.names,
            "area": closure.area / square,
            "area_given": closure.area_given / square,
            "acres": closure.area / acre_in(calls.unit),
            "hectares": closure.area / HECTARE,
            "perimeter": closure.perimeter,
            "f_east": np.where(np.isnan(gap), np.nan, closure.misclosure.imag),
            "f_north": closure.misclosure.real,
            "f_linear": gap,
            "ratio": closure.perimeter / np.where(gap > _NO_GAP, gap, np.nan),
            "tol_linear": closure.allowed,
            "ok": self.diagnosed.ok,
            "suspect": suspects,
            "share": closure.share,
        }
        return Output(PARCELS, columns, self._shapes(corners, corners[calls.following], calls.starts))

    def legs(self) -> Output:
        closure, calls, sides = self.closure, self.closure.calls, self.closure.sides
        is_curve, following = sides.bend != 0, calls.following
        columns = {
            "parcel": [calls.names[parcel] for parcel in calls.parcel.tolist()],
            "seq": calls.number,
            "from_id": calls.corners,
            "to_id": [calls.corners[call] for call in following.tolist()],
            "call": self._plat_texts(),
            "azimuth": sides.azimuth,
            "distance": sides.chord,
            "turn": ["R" if bend > 0 else "L" if bend else "" for bend in sides.bend.tolist()],
            "radius": sides.radius,
            "arc": np.where(is_curve, sides.arc, np.nan),
            "delta": np.where(is_curve, np.abs(sides.bend), np.nan),
            "v_east": closure.corrections.imag,
            "v_north": closure.corrections.real,
            "suspected": self.diagnosed.suspected,
            "share": closure.share[calls.parcel],
            "row": calls.rows,
            "words": calls.words,
        }
        start = self.drawn_corners()
        as_written = start + self.placement.factor[calls.parcel] * sides.offsets
        end = np.where(columns["share"] > 1, as_written, start[following])
        return Output(LEGS, columns, self._shapes(start, end, np.arange(len(start) + 1)))

    def points(self) -> Output:
        calls, corners = self.closure.calls, self.placement.corners
        columns = {
            "id": np.array(calls.corners, dtype=object),
            "role": ["adjusted"] * len(corners),
            "easting": corners.imag,
            "northing": corners.real,
            "parcel": [calls.names[parcel] for parcel in calls.parcel.tolist()],
        }
        return Output(POINTS, columns, Shapes.even(corners.imag, corners.real))

    def gaps(self) -> Output:
        closure, failed = self.closure, np.flatnonzero(self.closure.share > 1)
        gap, origin, unit = closure.misclosure[failed], self.placement.origin[failed], closure.calls.unit
        columns = {
            "parcel": [closure.calls.names[parcel] for parcel in failed.tolist()],
            "call": [f"{bearing_text(np.angle(each))} {abs(each) / unit.metres:.2f} {unit.code}" for each in gap],
            "length": np.abs(gap),
        }
        ends = np.column_stack([origin - self.placement.factor[failed] * gap, origin])
        return Output(GAPS, columns, Shapes.even(ends.imag, ends.real))

    def drawn_corners(self) -> Complexes:
        """Adjusting a gross mistake away would hide it."""
        closure, placement, parcel = self.closure, self.placement, self.closure.calls.parcel
        as_written = placement.origin[parcel] + placement.factor[parcel] * closure.corners(adjusted=False)
        return np.where(closure.share[parcel] > 1, as_written, placement.corners)

    def _shapes(self, start: Complexes, end: Complexes, firsts: Ints) -> Shapes:
        shapes = ArcShapes.of(start, end, self.closure.sides.bend, firsts)
        return shapes.as_chords() if isinstance(shapes, ArcShapes) and not self.true_arcs else shapes

    def _plat_texts(self) -> list[str]:
        """A closing line that stands in for a call is in brackets."""
        sides, unit, texts = self.closure.sides, self.closure.calls.unit, []
        places, mark = (3, " m") if unit.code == "m" else (2, "′")
        lengths: list[Floats] = [each / unit.metres for each in (sides.chord, sides.radius, sides.arc)]
        columns: Sequence[Floats] = (sides.azimuth, sides.bend, self.closure.unread, *lengths)
        for azimuth, bend, unread, chord, radius, arc in zip(*(column.tolist() for column in columns)):
            text = "" if math.isnan(azimuth + chord) else f"{bearing_text(azimuth)} {chord:.{places}f}{mark}"
            if text and bend:
                text = f"R={radius:.{places}f}{mark} L={arc:.{places}f}{mark} Δ={dms_text(bend)} Ch={text}"
            texts.append(f"({text})" if unread and text else text)
        return texts


class CallRemedies(Remedies):
    def __init__(self, corrector: Corrector, reading: Reading, closure: Closure) -> None:
        super().__init__(corrector, reading)
        self._closure = closure

    def remedy(self, finding: Finding) -> str:
        evidence = finding.evidence
        if not isinstance(evidence, (WrongCall, TangentIfTurned)):
            return ""
        meant, (booked, index) = evidence.meant, self._corrector.rows(evidence.call.row)[0]
        now, column = self._corrector.now(booked), meant.column
        if column == "chord" and not now.shown(index, column):
            column = "distance"
        shown = now.shown(index, column)
        if not shown:
            return ""
        if column == "turn":
            new = "R" if meant.value > 0 else "L"
        elif column in LENGTHS:
            written = getattr(self._closure.calls.elements, meant.column)[meant.call]
            new = rounded(meant.value / written * now.number(index, column), 4)
        elif column == "deflection":
            new = f"{Units().angle(abs(meant.value))} {'R' if meant.value > 0 else 'L'}"
        elif is_quadrant_bearing(shown) or shown[0].isalpha():
            new = bearing_text(meant.value)
        else:
            in_gon = now.unit_of(index, column) is AngleUnit.GON
            new = f"{meant.value / GON:.5f}" if in_gon else Units().angle(meant.value)
        correction = Correction(evidence.call.row, "", column, booked.shown(index, column), new)
        return "" if "nan" in new else json.dumps({"CORRECTIONS": str(correction)}, ensure_ascii=False)

    def cells(self, finding: Finding) -> str:
        """The suspected value first. Of a call that was not read, its empty bearing and distance."""
        texts, evidence = [], finding.evidence
        meant = evidence.meant.column if isinstance(evidence, (WrongCall, TangentIfTurned)) else ""
        for booked, index in self._corrector.rows(finding.row) if finding.row is not None else ():
            now = self._corrector.now(booked)
            names = [name for name in (*DIRECTIONS, *LENGTHS, "delta", "turn") if now.shown(index, name)]
            names.sort(key=lambda name: (name != meant, (name, meant) != ("distance", "chord")))
            for name in names if len(names) > 1 else ("azimuth", "distance"):
                texts.append(str(Correction(finding.row, "", name, booked.shown(index, name), now.shown(index, name))))
        return json.dumps(texts, ensure_ascii=False) if texts else ""
