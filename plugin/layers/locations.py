"""Where an input or an output is stored, so that one is never written over another."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorFileWriter
from qgis.PyQt.QtCore import QUrl

from .databases import is_one_postgres_database

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".psv", ".asc", ".dat", ".prn")
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")
_WITH_PROVIDER = re.compile(r"([a-z]{3,}):(?://)?(.*)", re.DOTALL)
_PASSWORD = re.compile(r"""\b(password|pwd)=('(?:[^'\\]|\\.)*'|[^\s;&]*)""", re.IGNORECASE)


@dataclass(frozen=True)
class Location:
    path: Path | None = None
    # A table inside the file or the database; empty for the whole file, or its first layer.
    layer: str = ""
    index: int | None = None
    database: str = ""
    is_text: bool = False
    # How QGIS reaches a table in a database. The address can hold a password, and is never shown.
    provider: str = ""
    uri: str = field(default="", repr=False)

    @classmethod
    def of_layer(cls, layer: Any) -> Location:
        return cls.of_source(layer.providerType(), layer.source())

    @classmethod
    def of_source(cls, provider: str, uri: str) -> Location:
        if provider in ("ogr", "delimitedtext"):
            parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
            path = Path(parts.get("path") or uri)
            is_text = provider == "delimitedtext" or path.suffix.lower() in _TEXT_SUFFIXES
            is_text, index = is_text and path.is_file(), parts.get("layerId")
            return cls(path, parts.get("layerName") or "", index if isinstance(index, int) else None, is_text=is_text)
        if provider == "memory":
            return cls()
        source = QgsDataSourceUri(uri)
        if provider == "spatialite":
            return cls(Path(source.database()), source.table())
        server = f"{provider}:{source.service()}:{source.host()}:{source.port() or 5432}:{source.database()}"
        table = f"{source.schema() or 'public'}.{source.table()}"
        return cls(layer=table, database=server, provider=provider, uri=uri) if source.table() else cls()

    @classmethod
    def of_destination(cls, destination: str) -> Location:
        prefixed = _WITH_PROVIDER.fullmatch(destination)
        if not prefixed:
            return cls._of_file(destination)
        provider, uri = prefixed.groups()
        if provider == "ogr":
            source = QgsDataSourceUri(uri)
            return cls(Path(source.database()).absolute(), source.table()) if source.database() else cls._of_file(uri)
        return cls.of_source("postgres" if provider == "postgis" else provider, uri)

    @classmethod
    def _of_file(cls, destination: str) -> Location:
        """As in QGIS, a name with no known format is a GeoPackage's."""
        name, _, layer = destination.partition("|layername=")
        return cls(Path(name if is_layer_format(Path(name).suffix) else f"{name}.gpkg").absolute(), layer)

    @property
    def file_name(self) -> str:
        return self.path.name if self.path else ""

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower() if self.path else ""

    @property
    def is_workbook(self) -> bool:
        return self.suffix in _WORKBOOK_SUFFIXES

    @property
    def numbers_by_line(self) -> bool:
        """Whether a row is known by its line in the file, as against a feature's id."""
        return self.is_text or self.is_workbook

    def overwrites(self, other: Location) -> bool:
        """Whether writing here would destroy `other`."""
        if self.database:
            return self.layer == other.layer and self._shares_database_with(other)
        if self.path is None or other.path is None or not _same_file(self.path, other.path):
            return False
        return not self.layer or not other.layer or self.layer.casefold() == other.layer.casefold()

    def _shares_database_with(self, other: Location) -> bool:
        if self.database == other.database:
            return True
        return self.provider == other.provider == "postgres" and is_one_postgres_database(self.uri, other.uri)


def is_layer_format(suffix: str) -> bool:
    return bool(QgsVectorFileWriter.driverForExtension(suffix[1:] or "?"))


def with_path(provider: str, uri: str, path: Path) -> str:
    """The same source in another file."""
    registry = QgsProviderRegistry.instance()
    if provider == "delimitedtext":
        return str(QUrl.fromLocalFile(str(path)).toEncoded(), "ascii") + "".join(uri.partition("?")[1:])
    if provider == "ogr":
        return str(path) + "".join(uri.partition("|")[1:])
    return str(registry.encodeUri(provider, {**registry.decodeUri(provider, uri), "path": str(path)}))


def without_password(text: str) -> str:
    return _PASSWORD.sub(r"\1=…", text)


def _same_file(first: Path, second: Path) -> bool:
    if {first.suffix.lower(), second.suffix.lower()} == {".shp", ".dbf"}:
        second = second.with_suffix(first.suffix)
    return first.samefile(second) if first.exists() and second.exists() else first.resolve() == second.resolve()
