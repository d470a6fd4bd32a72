"""Traverse Adjustment, a QGIS plugin.

Nothing is imported outside `classFactory`: tools import this file with the folder on `sys.path`, where our
`processing` would hide QGIS's own.
"""


def classFactory(iface: object) -> object:
    from .plugin.gui.lifecycle import Plugin
    from .processing.provider import Provider

    return Plugin(iface, Provider)
