"""Node values that are each the weighted mean of what their lines carry to them, solved together."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ...survey.angles import wrap
from ...survey.arrays import Bools, Floats, Ints, components
from ..lsq.factor import Factor


def incidence(count: int, start: Ints, end: Ints, turn: Any = 1.0) -> Any:
    """The matrix that takes values to value[end] − turn·value[start] for each line."""
    lines, ones = np.arange(len(start)), np.ones(len(start))
    entries = np.concatenate([ones, -turn * ones]), (np.tile(lines, 2), np.concatenate([end, start]))
    return sparse.csc_matrix(entries, shape=(len(start), count))


class NodeMeans:
    """`values` is NaN for each node. A line carries value[start] + its difference to its end.

    Values may be complex. A node that no line joins to a known value stays NaN. With `angular`, values are angles.
    """

    def __init__(
        self, values: Any, start: Ints, end: Ints, differences: Any, variances: Floats, *, angular: bool = False
    ) -> None:
        known = ~np.isnan(values)
        piece = components(len(values), start, end)
        reached = np.isin(piece, piece[known])
        nodes = np.flatnonzero(reached & ~known)
        self._variances = variances
        self._design = incidence(len(values), start, end)[:, nodes].tocsr()
        rough = np.where(known, values, 0)
        if angular and len(nodes):
            rough[nodes] = _rough_angles(values, known, nodes, start, end, differences, variances)
        fold = wrap if angular else np.asarray
        self._factor = Factor(self._design.T @ sparse.diags(1 / variances) @ self._design) if len(nodes) else None
        # The second round recovers the digits that large coordinates and very unequal weights cost the first.
        for _ in range(2 if len(nodes) else 0):
            misfit = fold(differences - (rough[end] - rough[start]))
            rough[nodes] += self._solve(self._design.T @ (misfit / variances))
        self.values = np.where(reached, rough, np.nan)
        # Should be minus is, for each line.
        self.misclosures = fold(self.values[end] - self.values[start] - differences)

    def standardised(self, lines: Ints) -> Floats:
        """The size of these lines' misclosures over what their variances leave to them; 0 where nothing checks one."""
        spread = self._variances[lines]
        if self._factor is not None:
            rows = self._design[lines].toarray()
            spread = spread - (rows * self._factor.solve(rows.T).T).sum(axis=1)
        checked: Bools = spread > 1e-6 * self._variances[lines]
        return np.where(checked, np.abs(self.misclosures[lines]) / np.sqrt(np.where(checked, spread, 1)), 0)

    def _solve(self, right: Any) -> Any:
        factor: Any = self._factor
        if np.iscomplexobj(right):
            return factor.solve(right.real.copy()) + 1j * factor.solve(right.imag.copy())
        return factor.solve(right)


def weighted_means(values: Any, start: Ints, end: Ints, differences: Any, variances: Floats) -> Any:
    return NodeMeans(values, start, end, differences, variances).values


def _rough_angles(
    values: Floats, known: Bools, nodes: Ints, start: Ints, end: Ints, differences: Floats, variances: Floats
) -> Floats:
    """The same means taken of unit vectors, which do not care where 0/360 lies."""
    design = incidence(len(values), start, end, np.exp(1j * differences))
    given = design @ np.where(known, np.exp(1j * np.where(known, values, 0)), 0)
    weighted = design[:, nodes].conj().T @ sparse.diags(1 / variances)
    return np.angle(Factor(weighted @ design[:, nodes]).solve(-(weighted @ given)))
