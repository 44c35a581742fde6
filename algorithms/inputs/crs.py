"""The coordinate system of a run, which is that of its control, as QGIS and GDAL describe it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
)

from ...core.base.arrays import Array
from ...core.base.progress import SILENT, Progress
from ...core.reduction.projection import Projection
from .ellipsoid import Ellipsoid

POINTS_BETWEEN_REPORTS = 20_000


@dataclass(frozen=True)
class Grid(Projection):
    """A projection with its `crs`, into which it transforms the coordinates of other layers."""

    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem) -> Grid:
        """The CRS's own plane. Without a CRS it is a site's, in metres."""
        if not crs.isValid():
            return cls(crs=crs)
        reference = osr.SpatialReference()
        reference.ImportFromWkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
        reference.StripVertical()
        on_earth = reference.IsGeographic() or reference.IsProjected()
        ellipsoid = Ellipsoid(reference) if on_earth else None
        grid = cls(crs=crs, geographic=crs.isGeographic(), ellipsoid=ellipsoid)
        if crs.isGeographic() or _is_web_mercator(crs):
            return replace(grid, unmeasured=True)
        # QGIS 3.22 takes the US survey foot for the international one.
        unit = reference.GetLinearUnits()
        return (
            grid if unit == 1 else replace(grid, unit=unit, symbol=reference.GetLinearUnitsName())
        )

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
        return self.from_layer(coordinates)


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
