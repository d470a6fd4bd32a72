"""Standard deviations of lengths, in the unit in which they are plausible."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..language import tr
from ..options import DeviationUnit
from ..units import MILLIMETRE
from .cells import Cells

# In millimetres: no survey is finer than the first figure, and few are finer than the second.
_FINEST = {"sd_dh": (0.02, 0.05)}
_FINEST_OTHERWISE = (0.1, 0.2)


def read_deviations(
    cells: Cells, column: str, metres: Floats, unit: DeviationUnit, counts: np.ndarray | bool = True
) -> Floats:
    """The column in metres, NaN on rows that `counts` leaves out. `metres` is the size of each row's distance unit.

    A unit in the header or a cell decides, then `unit`. Else they are millimetres, unless that is too fine to be true.
    """

    def read(size: Floats) -> Floats:
        return np.where(counts, cells.lengths(column, size), np.nan)

    values = read(metres if unit is DeviationUnit.DISTANCE_UNIT else MILLIMETRE)
    written = values[values > 0] / MILLIMETRE
    # The importer, whose tables have src_line, always writes millimetres.
    stated = unit is not DeviationUnit.DECIDE or cells.written_units.get(column) or "src_line" in cells.columns
    finest, plausible_from = _FINEST.get(column, _FINEST_OTHERWISE)
    if stated or not len(written) or np.median(written) >= plausible_from:
        return values
    usual = float(np.median(written))
    if usual < finest and written.max() < 1:
        values = values / MILLIMETRE * metres
        message = tr(
            '{source}: "{field}" is read in the distance unit, since {value} mm is too fine to be true. To settle '
            "it, end the field's name with [m] or [mm], or set DEVIATION_UNIT."
        )
    else:
        message = tr(
            '{source}: "{field}" is read in mm, although {value} mm is very fine. To settle it, end the field\'s '
            "name with [m] or [mm], or set DEVIATION_UNIT."
        )
    cells.log.warn(message.format(source=cells.table.name, field=cells.columns[column].header, value=f"{usual:.3g}"))
    return values
