"""Statements sent straight to a database server."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProviderConnectionException, QgsProviderRegistry


def execute(provider: str, uri: str, sql: str) -> list[list[Any]]:
    return QgsProviderRegistry.instance().providerMetadata(provider).createConnection(uri, {}).executeSql(sql)


def answers(provider: str, uri: str) -> bool:
    try:
        return bool(execute(provider, uri, "SELECT 1"))
    except QgsProviderConnectionException:
        return False
