"""Reads a file's text without QGIS, and shows what came of it in degrees and metres."""

import math
from dataclasses import dataclass

from pytest import approx

from traverse_adjustment.plugin.formats.fieldbooks.book.field_book import FieldBook
from traverse_adjustment.plugin.formats.fieldbooks.options import BookFormat
from traverse_adjustment.plugin.formats.fieldbooks.registry import read_field_book
from traverse_adjustment.plugin.survey.log import Log

# Standard deviations are shown in arcseconds and millimetres.
_SCALES = {
    **dict.fromkeys(("direction", "zenith", "angle", "azimuth"), math.degrees(1)),
    **dict.fromkeys(("sd_angle", "sd_zenith"), math.degrees(3600)),
    **dict.fromkeys(("sd_dist", "sd_dh", "sd_east", "sd_north", "sd_height"), 1000),
}


class _Log(Log):
    def __init__(self):
        super().__init__()
        self.infos, self.shown = [], []

    def warn(self, text, in_log=""):
        super().warn(text)
        self.shown.append(in_log or text)

    def info(self, text):
        self.infos.append(text)


def _shown(values):
    return {
        name: (None if math.isnan(value) else value * _SCALES.get(name, 1)) if isinstance(value, float) else value
        for name, value in values.items()
    }


@dataclass
class Imported:
    format: BookFormat
    book: FieldBook

    @property
    def warnings(self):
        return "\n".join(self.book.log.shown)

    @property
    def log(self):
        return "\n".join(self.book.log.infos)

    def rows(self, names):
        """Each row's values in these columns, to compare with a list of tuples."""
        shown = [_shown(row._asdict()) for row in self.book.rows]
        return [approx(tuple(row[name] for name in names.split()), abs=1e-6) for row in shown]

    def points(self, names):
        shown = {
            name: _shown({**vars(point), "role": point.role.name.lower(), "role_h": point.role_h.name.lower()})
            for name, point in self.book.points.items()
        }
        return {name: approx(tuple(point[key] for key in names.split()), abs=1e-6) for name, point in shown.items()}


def imported(text, chosen=BookFormat.FROM_CONTENT, encoding="", **units):
    book = FieldBook("job", _Log(), **units)
    return Imported(read_field_book(text.encode() if isinstance(text, str) else text, book, chosen, encoding), book)
