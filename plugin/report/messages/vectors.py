"""Why GNSS vectors cannot be adjusted."""

from __future__ import annotations

from ...adjust.vectors.observing import UnusableVectors, VectorFault
from ...survey.language import tr, tr_noop
from ...survey.units import Units
from .dispatch import sentence

_FAULTS = {
    VectorFault.NO_PLACE_ON_EARTH: tr_noop(
        "{place}: a geocentric vector (dx, dy, dz) needs a CRS, and the position of a point in it. Give the control a "
        "CRS, or choose one (GRID_CRS). If they are differences east, north and up, name them vec_e, vec_n and vec_h."
    ),
    VectorFault.BEYOND_THE_PROJECTION: tr_noop(
        "{place}: the vectors reach further than the CRS can map, and this is the longest. Check it, or choose a CRS "
        "that covers the whole job."
    ),
    VectorFault.NO_PLANE_OF_ITS_OWN: tr_noop(
        "{place}: a vector in the job's own coordinates (vec_e, vec_n, vec_h) needs a conformal projected CRS, or none."
    ),
}


@sentence.register
def _unusable(vectors: UnusableVectors, units: Units) -> str:
    return tr(_FAULTS[vectors.fault], place=sentence(vectors.place, units))
