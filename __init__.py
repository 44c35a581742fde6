"""Neupunkt: new survey points by least squares, as a QGIS Processing plugin."""

from __future__ import annotations

import sys
from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. QGIS is imported only here, so that `core` works without it."""
    from .plugin import NeupunktPlugin

    # QGIS unloads only the modules that it saw named in an import. A sub-package that it missed
    # would hand its old modules to the next version.
    for name in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
        __import__(name, fromlist=["__name__"])
    return NeupunktPlugin()
