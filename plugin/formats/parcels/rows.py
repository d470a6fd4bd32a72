"""Calls that were read from text, as the table that users would have typed. CORRECTIONS can then name their cells."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...survey.table import Table

_HEADERS = {
    **{name: name for name in ("parcel", "azimuth", "distance", "turn", "radius", "arc", "chord", "delta", "radial")},
    "tangent": "tangent bearing",
    "deflection": "deflection",
}


def table_of(source: str, rows: Sequence[int], calls: Sequence[Mapping[str, str]]) -> Table:
    columns = [[call.get(name, "") for call in calls] for name in _HEADERS]
    return Table(source, list(_HEADERS.values()), list(columns), np.array(rows, dtype=np.int64))
