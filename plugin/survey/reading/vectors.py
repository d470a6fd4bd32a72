"""GNSS vectors in a table of observations."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..arrays import Floats, blank
from ..language import tr
from ..options import Reading
from ..problems import Problems, listed
from ..survey import COVARIANCES, GEOCENTRIC, IN_JOB_FRAME, VectorFrame
from ..table import Table
from ..value_columns import DISTANCES
from .cells import Cells
from .columns import ANGLE_COLUMNS, OBSERVATIONS, Column, Vocabulary
from .covariances import read_covariances
from .synonyms import VECTOR_NAMES

VECTORS = Vocabulary(VECTOR_NAMES)
_SIGHTED = (*ANGLE_COLUMNS, *DISTANCES)
# Metres. No map's plane holds a longer line.
_LONGEST = 2_000_000.0


def observation_columns(table: Table, named: Mapping[str, str], reading: Reading) -> dict[str, Column]:
    """The columns of a table of observations, with those of its vectors if it has any.

    dz alone is a height difference. So it is beside a dx and a dy that were only worked out from a row's angle and
    distance, or that stand in a table for another kind of adjustment. A covariance settles that they are a vector.
    """

    def find(vocabulary: Vocabulary, without: Mapping[str, Column], chosen: Mapping[str, str]) -> dict[str, Column]:
        taken = {index for column in without.values() for index in column.indices}
        headers = ["-" if index in taken else header for index, header in enumerate(table.headers)]
        return vocabulary.find(table.name, headers, chosen, cut_off=not table.by_line)

    vector_headers = [VECTORS.recognise(header) for header in table.headers]
    if all(found is None or found[0] == "dz" for found in vector_headers):
        return find(OBSERVATIONS, {}, named)
    chosen = {name: column for name, column in find(OBSERVATIONS, {}, named).items() if column.chosen} if named else {}
    vectors = find(VECTORS, chosen, {})
    others = find(OBSERVATIONS, vectors, named)
    cells = Cells(table, {**others, **vectors}, Problems())
    has_ends = ("to_id" in others and ("from_id" in others or "id" in others)) or table.has_lines
    is_geocentric = cells.has_row_with(COVARIANCES, GEOCENTRIC) or (
        reading.takes_every_kind
        and set(GEOCENTRIC) <= set(vectors)
        and not cells.has_row_with(("dx", "dy"), _SIGHTED)
        and (cells.given("dx", "dy").any() or "dh" in others)
    )
    if not has_ends:
        vectors = {}
    elif not is_geocentric:
        kept = (*IN_JOB_FRAME, *COVARIANCES) if set(IN_JOB_FRAME) & set(vectors) else ()
        vectors = {name: column for name, column in vectors.items() if name in kept}
    return {**find(OBSERVATIONS, vectors, named), **vectors}


def read_vectors(cells: Cells, metres: Floats, reading: Reading) -> dict[str, Floats]:
    """The Sightings' columns of vectors. `metres` is the size of each row's distance unit."""
    if not any(name in cells.columns for name in (*GEOCENTRIC, *IN_JOB_FRAME)):
        return {}
    frames, components = blank(len(cells.table)), np.full((len(cells.table), 3), np.nan)
    for frame, names, size in ((VectorFrame.GEOCENTRIC, GEOCENTRIC, 1.0), (VectorFrame.JOB, IN_JOB_FRAME, metres)):
        values = np.column_stack([cells.lengths(name, size) for name in names])
        given = np.column_stack(list(map(cells.given_as, names, values.T)))
        for index in np.flatnonzero(given.any(axis=1) & ~given.all(axis=1)).tolist():
            lacking = listed(name for name, is_given in zip(names, given[index]) if not is_given)
            _fault(cells, index, tr("the vector lacks {columns}", columns=lacking))
        whole = ~np.isnan(values).any(axis=1)
        for index in np.flatnonzero(whole & ~np.isnan(frames)).tolist():
            _fault(cells, index, tr("the row holds two vectors"))
        frames[whole], components[whole] = frame, values[whole]
    for index in np.flatnonzero(np.linalg.norm(components, axis=1) > _LONGEST).tolist():
        _fault(cells, index, tr("the vector is longer than 2,000 km; it must hold differences of coordinates"))
    matrices = read_covariances(cells)
    given = np.column_stack(list(map(cells.given_as, ("cxx", "cyy", "czz"), np.einsum("rii->ir", matrices))))
    for index in np.flatnonzero(given.any(axis=1) & ~given.all(axis=1) & ~np.isnan(frames)).tolist():
        _fault(cells, index, tr("the vector lacks {columns}", columns=("cxx", "cyy", "czz")[given[index].argmin()]))
    if not reading.takes_every_kind and not np.isnan(frames).all():
        cells.log.warn(
            tr(
                "{source}: GNSS vectors are used only in a network adjustment, and not here. Rows: {rows}.",
                source=cells.table.name,
                rows=listed(cells.table.rows[~np.isnan(frames)].tolist()),
            )
        )
        return {}
    upper = matrices.reshape(-1, 9)[:, [0, 1, 2, 4, 5, 8]]
    return {"vector": frames, **dict(zip(GEOCENTRIC, components.T)), **dict(zip(COVARIANCES, upper.T))}


def _fault(cells: Cells, index: int, cause: str) -> None:
    if not cells.forgiven(index, "vector"):
        cells.row_fault(index, cause)
