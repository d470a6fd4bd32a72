"""Heights above the ellipsoid, for a layer of points."""

from __future__ import annotations

import numpy as np

from ...survey.arrays import Floats, blank
from ...survey.survey import Survey


def above_ellipsoid(survey: Survey, east: Floats, north: Floats, height: Floats) -> Floats:
    """Of every point. NaN where the job knows nothing of the ellipsoid, or its heights count from an arbitrary zero."""
    geoid = survey.grid.geoid
    if geoid is None or not survey.has_ellipsoidal_heights() or np.isnan(survey.points.height).all():
        return blank(len(height))
    return height + geoid.covered(*survey.grid.from_plane(east, north))
