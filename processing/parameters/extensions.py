"""What a file's extension promises. One that names no known format, as in report.v2, promises nothing."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsVectorFileWriter

from ...plugin.survey.language import tr
from ...plugin.survey.problems import InputError

# Beside those of the vector formats that QGIS writes.
_OTHER_FORMATS = (
    "pdf html htm doc docx odt rtf md tex xls xlsm ppt pptx tsv png jpg jpeg gif bmp tif tiff svg zip gz 7z "
    "dwg dwf kmz qgs qgz gsi sdr rw5 raw jxl landxml gkf"
)
_KNOWN = frozenset(f".{name}" for name in _OTHER_FORMATS.split())
# These cannot be given our fields.
_DRIVERS_WITHOUT_FIELDS = ("DXF", "DGN", "S57", "GPX", "Interlis 2")
# As in memory: or postgres://, and not a drive's letter.
_IN_A_PROVIDER = re.compile(r"[a-z]{3,}:")
# What else a format goes by. Markup is also text.
_ALSO = {".html": (".htm", ".txt"), ".xml": (".gml", ".landxml", ".txt")}


def promises_other(suffix: str, kept_to: Sequence[str]) -> bool:
    suffix = suffix.lower()
    if any(suffix in (own, *_ALSO.get(own, ())) for own in kept_to):
        return False
    return suffix in _KNOWN or bool(_driver_for(suffix))


def not_kept_to(output: str, path: Path, kept_to: Sequence[str]) -> InputError:
    return InputError(
        tr(
            "{output} cannot be written as {file}. Choose one of these extensions: {extensions}.",
            output=output,
            file=path.name,
            extensions=", ".join(kept_to),
        )
    )


def check_file_extension(output: str, path: Path, file_filter: str) -> None:
    offered = re.findall(r"\*(\.\w+)", file_filter)
    if promises_other(path.suffix, offered):
        raise not_kept_to(output, path, offered)


def check_layer_extension(output: str, destination: str) -> None:
    """QGIS would fail after the work, or write a GeoPackage under a longer name."""
    if _IN_A_PROVIDER.match(destination):
        return
    path = Path(destination.partition("|")[0])
    driver = _driver_for(path.suffix)
    if driver in _DRIVERS_WITHOUT_FIELDS or (not driver and path.suffix.lower() in _KNOWN):
        refusal = not_kept_to(output, path, (".gpkg", ".shp", ".geojson", ".csv", ".xlsx"))
        advice = tr("For DXF, a point list or an instrument's file, run Export points on the result.")
        raise InputError(f"{refusal} {advice}")


def _driver_for(suffix: str) -> str:
    return QgsVectorFileWriter.driverForExtension(suffix[1:].lower() or "?")
