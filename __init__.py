"""Neupunkt: new survey points by least squares, as a QGIS Processing plugin."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. QGIS is imported only here, so that `core` works without it."""
    from .plugin import NeupunktPlugin

    return NeupunktPlugin()
