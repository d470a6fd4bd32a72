"""Statements sent straight to a database server."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsException, QgsProviderConnectionException, QgsProviderRegistry

# QGIS repeats the whole statement before it gives the server's answer.
_ANSWER = re.compile(r".* returned \d+ \[(.*)\]\s*", re.DOTALL)


class DatabaseError(Exception):
    """The message is the server's own."""


def execute(provider: str, uri: str, sql: str) -> list[list[Any]]:
    try:
        return QgsProviderRegistry.instance().providerMetadata(provider).createConnection(uri, {}).executeSql(sql)
    except (QgsProviderConnectionException, QgsException) as error:
        answer = _ANSWER.fullmatch(str(error))
        raise DatabaseError(answer[1] if answer else str(error)) from None


def answers(provider: str, uri: str) -> bool:
    try:
        return bool(execute(provider, uri, "SELECT 1"))
    except DatabaseError:
        return False


def is_one_postgres_database(first: str, second: str) -> bool:
    """A server goes by many names, but only one has started in that microsecond."""
    question = "SELECT current_database()::text, extract(epoch FROM pg_postmaster_start_time())::text"
    try:
        return execute("postgres", first, question) == execute("postgres", second, question)
    except DatabaseError:
        return False
