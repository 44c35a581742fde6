"""The coordinate system of a run, which is that of its control."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
)

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.progress import SILENT, Progress
from ...core.text import tr

POINTS_BETWEEN_REPORTS = 10_000


@dataclass(frozen=True)
class Grid:
    """Layers hold coordinates in `crs`, whose unit is `unit` metres; the core holds metres."""

    crs: QgsCoordinateReferenceSystem
    unit: float = 1.0
    symbol: str = "m"

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem, source: str) -> Grid:
        """The grid of the layer called `source`. Without a CRS it is a local one in metres."""
        if not crs.isValid():
            return cls(crs)
        if crs.isGeographic() or _is_web_mercator(crs):
            raise InputError(
                tr(
                    "{source} is in {crs}, a geographic or Web Mercator CRS, whose coordinates "
                    "are not lengths on the ground. Reproject it to a projected CRS such as its "
                    "UTM zone; if the coordinates are local, set the layer to have no CRS."
                ).format(source=source, crs=crs.authid() or crs.description())
            )
        # QGIS 3.22 takes the US survey foot for the international one.
        reference = osr.SpatialReference()
        reference.ImportFromWkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
        unit = reference.GetLinearUnits()
        return cls(crs) if unit == 1 else cls(crs, unit, reference.GetLinearUnitsName())

    def to_core(
        self,
        coordinates: Array,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        progress: Progress = SILENT,
    ) -> Array:
        """Metres from a layer's coordinates in `crs`; NaN where they have no place in the grid."""
        if crs.isValid() and self.crs.isValid() and crs != self.crs:
            transform = QgsCoordinateTransform(crs, self.crs, context)
            coordinates = coordinates.copy()
            for begin in range(0, len(coordinates), POINTS_BETWEEN_REPORTS):
                progress()
                part = coordinates[begin : begin + POINTS_BETWEEN_REPORTS]
                part[:] = [_transformed(transform, *position) for position in part.tolist()]
        return coordinates * self.unit

    def to_layer(self, coordinates: Array) -> Array:
        """A layer's coordinates from the core's."""
        return coordinates / self.unit


def _is_web_mercator(crs: QgsCoordinateReferenceSystem) -> bool:
    terms = set(crs.toProj().split())
    on_a_sphere = "+b=6378137" in terms or "+R=6378137" in terms
    return "+proj=webmerc" in terms or ("+proj=merc" in terms and on_a_sphere)


def _transformed(
    transform: QgsCoordinateTransform, east: float, north: float
) -> tuple[float, float]:
    try:
        point = transform.transform(QgsPointXY(east, north))
    except QgsCsException:
        return np.nan, np.nan
    return point.x(), point.y()
