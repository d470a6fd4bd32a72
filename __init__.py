"""Traverse Adjustment, a QGIS plugin.

Nothing of ours is imported outside `classFactory`: tools import this file with the folder on `sys.path`, where our
`processing` would hide QGIS's own.
"""

import sys

_OLDEST_PYTHON = (3, 9)


def classFactory(iface: object) -> object:
    if sys.version_info < _OLDEST_PYTHON:
        # In English, since the code that translates needs the newer Python too.
        needed, found = (".".join(map(str, version[:2])) for version in (_OLDEST_PYTHON, sys.version_info))
        raise RuntimeError(
            f"Traverse Adjustment needs Python {needed} or later, and this QGIS has Python {found}. "
            "Install a newer QGIS."
        )
    from .plugin.gui.lifecycle import Plugin
    from .processing.provider import Provider

    return Plugin(iface, Provider)
