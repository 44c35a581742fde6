"""A table of a field book as a layer."""

from __future__ import annotations

from qgis.core import QgsWkbTypes

from ...core.io.book.tables import Values
from .columns import columns
from .files.writing import Layer


def book_layer(values: Values, scope: str = "importfieldbook") -> Layer:
    """The layer without geometry that has these columns."""
    return Layer(columns(scope, **values), QgsWkbTypes.Type.NoGeometry)
