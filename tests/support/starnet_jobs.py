"""STAR*NET projects with invented numbers, and their import without QGIS."""

from importing import Imported, _Log

from traverse_adjustment.plugin.formats.fieldbooks.book.field_book import FieldBook
from traverse_adjustment.plugin.formats.fieldbooks.registry import read_field_book

ADJUSTMENT = {
    "adjustment_type": "3D",
    "linear_units": "Meters",
    "angle_output_units": "DMS",
    "local_or_grid_adjustment": 0,
    "coordinate_order": "EN",
    "angle_station_order": "At-From-To",
    "longitude_convention": 0,
}
INSTRUMENT = {
    "distance_std_err": 0.002,
    "edm_ppm": 10,
    "angle_std_err": 4,
    "direction_std_err": 3,
    "azimuth_std_err": 6,
    "zenith_std_err": 5,
    "delta_elev_std_err": 0.01,
    "delta_elev_ppm": 20,
    "level_std_err": 0.0001,
}
LIBRARY = "[InstrumentLibrary]\ninstrument_name Old One\ndistance_std_err 0.02\nedm_ppm 0\n"


def project_text(listed='3 "a.dat"', instrument=(), **settings):
    def section(entries):
        return "".join(f"{key:31}{value}\n" for key, value in entries.items())

    return (
        f"*STAR*NET 3\n#\n[Adjustment]\n{section({**ADJUSTMENT, **settings})}"
        f"[Instrument]\n{section({**INSTRUMENT, **dict(instrument)})}{LIBRARY}[DataFileList]\n{listed}\n"
    )


def write(folder, files):
    """Returns the first file's path."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / next(iter(files))


def opened(path, crs=""):
    book = FieldBook(path.name, _Log())
    book.crs = crs
    return Imported(read_field_book(path.read_bytes(), book, path=path), book)


def project(folder, data, **settings):
    return write(folder, {"job.snproj": project_text(**settings), "a.dat": data})
