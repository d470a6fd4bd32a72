"""Tells the user how to get the libraries that their QGIS lacks."""

from __future__ import annotations

from importlib.util import find_spec

from ...plugin.survey.language import tr

_LIBRARIES = ("numpy", "scipy", "pyproj")
# Named only to the user of an algorithm that has asked for them.
_RARELY_NEEDED = ("shapely",)


def advice_for(error: ImportError) -> str:
    """Names all that are missing, so that one restart is enough."""
    asked_for = [library for library in _RARELY_NEEDED if library == (error.name or "").partition(".")[0]]
    missing = [library for library in (*_LIBRARIES, *asked_for) if find_spec(library) is None]
    if not missing:
        return tr("A Python library could not be loaded: {cause}", cause=error)
    return tr(
        "QGIS cannot find Python libraries that the plugin needs: {libraries}. Install them and restart QGIS. "
        "Debian and Ubuntu: sudo apt install {packages}. Windows: choose {packages} in OSGeo4W Setup. "
        "conda: conda install {names}. Elsewhere: python3 -m pip install {names}, with QGIS's own Python.",
        libraries=", ".join(missing),
        packages=" ".join(f"python3-{library}" for library in missing),
        names=" ".join(missing),
    )
