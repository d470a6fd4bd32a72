"""Array types, and grouping of rows by key."""

from __future__ import annotations

from typing import Any

import numpy as np

# numpy 1.20, the oldest that QGIS bundles, cannot subscript ndarray at run time.
Floats = Any
Ints = Any
Bools = Any
Complexes = Any

NO_POINT = -1


def blank(count: int) -> Floats:
    return np.full(count, np.nan)


def chosen_rows(chosen: Ints | Bools, count: int) -> Ints | None:
    """The indices that these indices, or this mask, choose of so many rows. None for all of them in their order."""
    rows = np.asarray(chosen)
    rows = np.arange(count)[rows] if rows.dtype == bool else rows.astype(np.int64, copy=False)
    return None if rows.shape == (count,) and (rows == np.arange(count)).all() else rows


def group(*keys: Any) -> tuple[Ints, Ints]:
    """Each row's group number, and each group's first row. Groups are numbered in the order of their keys."""
    order = np.lexsort(keys[::-1])
    starts = np.zeros(len(order), dtype=bool)
    starts[:1] = True
    for key in keys:
        starts[1:] |= key[order][1:] != key[order][:-1]
    groups = np.empty(len(order), dtype=np.int64)
    groups[order] = np.cumsum(starts) - 1
    return groups, order[starts]


def group_mean(groups: Ints, values: Floats, count: int, weights: Floats = 1.0) -> Floats:
    """The weighted mean of each group's values that are not NaN; NaN where it has none."""
    given = ~np.isnan(values)
    weights = np.where(given, weights, 0.0)
    total = np.bincount(groups, weights, count)
    sums = np.bincount(groups, np.where(given, values, 0.0) * weights, count)
    return np.divide(sums, total, out=blank(count), where=total > 0)


def group_range(groups: Ints, values: Floats, count: int) -> Floats:
    """Each group's largest value minus its smallest; NaN where it has none."""
    high, low = blank(count), blank(count)
    np.fmax.at(high, groups, values)
    np.fmin.at(low, groups, values)
    return high - low


def rows_with(keys: Ints, wanted: Ints) -> tuple[Ints, Ints]:
    """Every row that has one of the `wanted` keys: which of them, in their order, and the row."""
    order = np.argsort(keys, kind="stable")
    first, last = (np.searchsorted(keys[order], wanted, side) for side in ("left", "right"))
    which = np.repeat(np.arange(len(wanted)), last - first)
    return which, order[np.arange(len(which)) + (last - np.cumsum(last - first))[which]]


def running_sums(values: Any, starts: Ints) -> Any:
    """Cumulative sums that begin anew at each of `starts`, of which the first is 0. Each run is summed by itself."""
    sums, lengths = np.empty_like(values), np.diff(starts, append=len(values))
    for length in np.unique(lengths).tolist():
        rows = starts[lengths == length, None] + np.arange(length)
        sums[rows] = np.cumsum(values[rows], axis=1)
    return sums


def first_given(*choices: Any) -> Floats:
    """Element by element, the first choice that is not NaN."""
    result = choices[0]
    for choice in choices[1:]:
        result = np.where(np.isnan(result), choice, result)
    return result


def in_order_of_appearance(labels: Ints) -> tuple[Ints, Ints]:
    """The labels renumbered from 0 as they first appear, and where each does."""
    groups, first = group(labels)
    order = np.argsort(first)
    return np.argsort(order)[groups], first[order]


def line_keys(start: Ints, end: Ints, count: int) -> Ints:
    """Equal for the two ways of a line."""
    return np.minimum(start, end) * count + np.maximum(start, end)


def components(count: int, start: Ints, end: Ints) -> Ints:
    """A number for each node, equal for those that lines connect."""
    # Imported late, since reading a file seldom needs scipy.
    from scipy.sparse import coo_matrix, csgraph

    links = coo_matrix((np.ones(len(start)), (start, end)), shape=(count, count))
    return csgraph.connected_components(links, directed=False)[1].astype(np.int64)
