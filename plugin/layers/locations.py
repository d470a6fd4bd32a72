"""Where an input or an output is stored, so that one is never written over another."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderRegistry

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".psv", ".asc", ".dat", ".prn")
_WITH_PROVIDER = re.compile(r"([a-z]{2,}):(?://)?(.*)", re.DOTALL)


@dataclass(frozen=True)
class Location:
    path: Path | None = None
    # A table inside the file or the database; empty for the whole file, or its first layer.
    layer: str = ""
    index: int = 0
    database: str = ""
    is_text: bool = False

    @classmethod
    def of_layer(cls, layer: Any) -> Location:
        return cls.of_source(layer.providerType(), layer.source())

    @classmethod
    def of_source(cls, provider: str, uri: str) -> Location:
        if provider in ("ogr", "delimitedtext"):
            parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
            path = Path(parts.get("path") or uri)
            is_text = provider == "delimitedtext" or path.suffix.lower() in TEXT_SUFFIXES
            is_text = is_text and path.is_file()
            return cls(path, parts.get("layerName") or "", parts.get("layerId") or 0, is_text=is_text)
        if provider == "memory":
            return cls()
        source = QgsDataSourceUri(uri)
        if provider == "spatialite":
            return cls(Path(source.database()), source.table())
        server = f"{provider}:{source.service()}:{source.host()}:{source.port() or 5432}:{source.database()}"
        return (
            cls(layer=f"{source.schema() or 'public'}.{source.table()}", database=server) if source.table() else cls()
        )

    @classmethod
    def of_destination(cls, destination: str) -> Location:
        prefixed = _WITH_PROVIDER.fullmatch(destination)
        if not prefixed:
            return cls(Path(destination.split("|")[0]))
        provider, uri = prefixed.groups()
        if provider == "ogr":
            source = QgsDataSourceUri(uri)
            return cls(Path(source.database()), source.table()) if source.database() else cls.of_source(provider, uri)
        return cls.of_source("postgres" if provider == "postgis" else provider, uri)

    def overwrites(self, other: Location) -> bool:
        """Whether writing here would destroy `other`."""
        if self.database:
            return (self.database, self.layer) == (other.database, other.layer)
        if self.path is None or other.path is None or not _same_file(self.path, other.path):
            return False
        return not self.layer or not other.layer or self.layer.casefold() == other.layer.casefold()


def _same_file(first: Path, second: Path) -> bool:
    if {first.suffix.lower(), second.suffix.lower()} == {".shp", ".dbf"}:
        second = second.with_suffix(first.suffix)
    return first.samefile(second) if first.exists() and second.exists() else first.resolve() == second.resolve()
