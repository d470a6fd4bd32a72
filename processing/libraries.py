"""Tells the user how to get a library that their QGIS lacks."""

from __future__ import annotations

from ..plugin.survey.language import tr


def advice_for(error: ImportError) -> str:
    library = (error.name or "").split(".")[0]
    if library not in ("numpy", "scipy", "shapely", "pyproj"):
        return tr("A Python library could not be loaded: {cause}", cause=error)
    return tr(
        "This algorithm needs the Python library {library}, which QGIS cannot find. Install it and restart QGIS. "
        "Debian and Ubuntu: sudo apt install python3-{library}. Windows: choose python3-{library} in OSGeo4W Setup. "
        "conda: conda install {library}. Elsewhere: python3 -m pip install {library}, with QGIS's own Python.",
        library=library,
    )
