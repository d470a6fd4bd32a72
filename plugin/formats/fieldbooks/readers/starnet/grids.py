"""The CRS of a grid job, which the project gives by its vendor's name."""

from __future__ import annotations

import re

from .....survey.crs import projection
from .....survey.language import tr
from .....survey.options import DistanceUnit
from .....survey.problems import shortened
from ...book.field_book import FieldBook
from .project import Project

_NAMED = {"NEWBRUNSWICK83": "NAD83(CSRS) / New Brunswick Stereographic"}
_UTM = re.compile(r"UTM(83/CSRS|83|27|84)-(\d\d?)([NS]?)")
_DATUMS = {"83/CSRS": "NAD83(CSRS)", "83": "NAD83", "27": "NAD27", "84": "WGS 84"}
# A state, its zone, and a mark for feet: TX83-CF, CA83IIIF.
_STATE_PLANE = re.compile(r"([A-Z]{2})83-?(|[NS]C|LI|[NSEWCM]|I{1,3}|IV|VI?)I?F?")
_ZONES = {
    "N": "North",
    "S": "South",
    "E": "East",
    "W": "West",
    "C": "Central",
    "M": "Mainland",
    "": "",
    "NC": "North Central",
    "SC": "South Central",
    "LI": "Long Island",
    **{roman: f"zone {number}" for number, roman in enumerate(("I", "II", "III", "IV", "V", "VI"), 1)},
}
_STATES = {
    "AL": "Alabama", "AZ": "Arizona", "AR": "Arkansas", "CA": "California", "CO": "Colorado", "CT": "Connecticut",
    "DE": "Delaware", "FL": "Florida", "GA": "Georgia", "ID": "Idaho", "IL": "Illinois", "IN": "Indiana", "IA": "Iowa",
    "KS": "Kansas", "KY": "Kentucky", "LA": "Louisiana", "ME": "Maine", "MD": "Maryland", "MA": "Massachusetts",
    "MI": "Michigan", "MN": "Minnesota", "MS": "Mississippi", "MO": "Missouri", "MT": "Montana", "NE": "Nebraska",
    "NV": "Nevada", "NH": "New Hampshire", "NJ": "New Jersey", "NM": "New Mexico", "NY": "New York",
    "NC": "North Carolina", "ND": "North Dakota", "OH": "Ohio", "OK": "Oklahoma", "OR": "Oregon", "PA": "Pennsylvania",
    "RI": "Rhode Island", "SC": "South Carolina", "SD": "South Dakota", "TN": "Tennessee", "TX": "Texas", "UT": "Utah",
    "VT": "Vermont", "VA": "Virginia", "WA": "Washington", "WV": "West Virginia", "WI": "Wisconsin", "WY": "Wyoming",
}  # fmt: skip
_UNIT_MARKS = {DistanceUnit.METRES: "", DistanceUnit.US_FEET: " (ftUS)", DistanceUnit.FEET: " (ft)"}


def choose_grid(project: Project, book: FieldBook) -> None:
    """Sets the book's CRS, unless the user has named one."""
    if project.kind == "LEV":
        return
    if not project.on_grid:
        if book.crs:
            book.log.warn(
                tr(
                    "The project is a local job, but with a CRS the adjustment reduces its distances to the grid. To "
                    "repeat the listing, import it without GRID_CRS."
                )
            )
        return
    if book.crs:
        return
    name = _epsg_name(project.grid_name)
    book.crs = projection.code_of(name + _UNIT_MARKS[book.values.shown_units().distance]) if name else ""
    if book.crs:
        crs = projection.describe(book.crs).name
        book.log.info(tr("The project's grid {name} is taken to be {crs}.", name=project.grid_name, crs=crs))
    else:
        book.log.warn(
            tr(
                'No CRS is known for the project\'s grid "{name}" in its unit. Import it again with GRID_CRS, or the '
                "distances will not be reduced to the grid.",
                name=shortened(project.grid_name),
            )
        )


def _epsg_name(vendors: str) -> str:
    key = vendors.upper()
    if utm := _UTM.fullmatch(key):
        return f"{_DATUMS[utm[1]]} / UTM zone {int(utm[2])}{utm[3] or 'N'}"
    plane = _STATE_PLANE.fullmatch(key)
    if plane and plane[1] in _STATES:
        return f"NAD83 / {_STATES[plane[1]]} {_ZONES[plane[2]]}".strip()
    return _NAMED.get(key, vendors)
