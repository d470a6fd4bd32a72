"""The columns cov_id and correl, by which a table carries a covariance matrix that spans several rows.

A row lists its correlation coefficients with others, each as `12=0.5`, where 12 is the other's cov_id. Vectors and
points name their axes too: `x:12.z=0.5`. An entry whose other row is gone is dropped, which leaves the right matrix.
"""

from __future__ import annotations

import re

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..arrays import Bools, Floats
from ..correlations import SINGLE, Correlation
from ..language import tr
from ..problems import shortened
from ..table import Table
from .cells import Cells
from .columns import Column, Vocabulary

_NAMES = Vocabulary({"cov_id": "cov id", "correlations": "correl, correlations"})
_ENTRY = re.compile(
    r"(?:([xyz]):)?([^\s:=]+?)(?:\.([xyz]))?=([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?)", re.IGNORECASE
)
# The values that one matrix may join, since it is factorised whole.
LARGEST_GROUP = 3000


def correlation_columns(table: Table) -> dict[str, Column]:
    found = _NAMES.find(table.name, table.headers, {}, cut_off=not table.by_line)
    return found if len(found) == 2 else {}


def has_correlations(cells: Cells) -> bool:
    return "correlations" in cells.columns and bool(cells.given("correlations").any())


def read_correlations(cells: Cells, covariances: Floats, is_single: Bools) -> list[Correlation]:
    """Between the rows' indices. `covariances` are the rows' own, shaped (row, 3, 3), with NaN for a lacking axis."""
    index_of: dict[str, int] = {}
    for index, name in enumerate(cells.ids("cov_id")):
        if name and index_of.setdefault(name, index) != index:
            cells.fault(index, "cov_id", tr("is also that of row {row}", row=int(cells.table.rows[index_of[name]])))
    has_axis = np.column_stack([np.einsum("rii->ri", covariances) > 0, is_single])
    found: dict[frozenset[tuple[int, int]], Correlation] = {}
    for index, (text, is_given) in enumerate(zip(cells.texts("correlations"), cells.given("correlations"))):
        for word in text.split() if is_given else ():
            entry = _ENTRY.fullmatch(word)
            if entry and entry[2] not in index_of:
                continue
            link = _correlation(index, index_of[entry[2]], entry) if entry else None
            if link is None or not (has_axis[link.row, link.axis] and has_axis[link.other_row, link.other_axis]):
                cause = tr(
                    'the correlation "{text}" must join two values of different rows, as in 12=0.5 or x:12.z=0.5',
                    text=shortened(word),
                )
                cells.row_fault(index, cause)
                break
            found[frozenset((link[:2], link[2:4]))] = link
    links = list(found.values())
    if links:
        _check_matrices(cells, links, covariances)
    return links


def _correlation(index: int, other: int, entry: re.Match[str]) -> Correlation | None:
    axis, other_axis = ("xyz".index(letter.lower()) if letter else SINGLE for letter in (entry[1], entry[3]))
    return Correlation(index, axis, other, other_axis, float(entry[4])) if index != other else None


def _check_matrices(cells: Cells, links: list[Correlation], covariances: Floats) -> None:
    """Each group of rows, with the rows' own correlations, must have a positive definite matrix."""
    row, axis, other_row, other_axis = np.array([link[:4] for link in links]).T
    count = len(covariances)
    sd = np.sqrt(np.einsum("rii->ri", covariances))
    own = np.where(np.eye(3, dtype=bool), 1.0, np.nan_to_num(covariances / (sd[:, :, None] * sd[:, None, :])))
    places = 3 * row + np.maximum(axis, 0), 3 * other_row + np.maximum(other_axis, 0)
    across = sparse.csr_matrix((np.clip([link.coefficient for link in links], -2, 2), places), shape=(3 * count,) * 2)
    whole = sparse.csr_matrix(across + across.T + sparse.bsr_matrix((own, np.arange(count), np.arange(count + 1))))
    whole.eliminate_zeros()
    group = connected_components(whole, directed=False)[1]
    for number in np.unique(group[places[0]]).tolist():
        members = np.flatnonzero(group == number)
        if len(members) > LARGEST_GROUP:
            cause = tr("its correlations join more than {limit} values, which is the limit", limit=LARGEST_GROUP)
            cells.row_fault(members[0] // 3, cause)
            continue
        try:
            np.linalg.cholesky(whole[members][:, members].toarray())
        except np.linalg.LinAlgError:
            cells.row_fault(members[0] // 3, tr("its correlations with other rows make a matrix that cannot exist"))
