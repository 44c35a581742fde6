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

from ...core.base.arrays import Floats, Mask
from ...core.base.compass import EAST_NORTH, Compass
from ...core.base.errors import InputError
from ...core.base.progress import SILENT, Progress
from ...core.base.text import tr
from ...core.io.tables.text.table import parts
from ...core.reduction.projection import Projection
from .ellipsoid import Ellipsoid, is_projectable

# In metres. A map projection's coordinates are hardly ever both smaller than this.
SITE_SIZE = 100_000


@dataclass(frozen=True)
class Grid(Projection):
    """A projection with its `crs`, into which it transforms the coordinates of other layers.

    An `unprojectable` CRS lies on the earth, but PROJ lacks its method, so it serves as a site's.
    """

    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    unprojectable: bool = False

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem) -> Grid:
        """The CRS's own plane. Without a CRS it is a site's, in metres."""
        if not crs.isValid():
            return cls(crs=crs)
        reference = osr.SpatialReference()
        reference.ImportFromWkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
        reference.StripVertical()
        on_earth = reference.IsGeographic() or reference.IsProjected()
        ellipsoid = Ellipsoid(reference) if on_earth and is_projectable(reference) else None
        grid = cls(
            crs=crs,
            geographic=crs.isGeographic(),
            ellipsoid=ellipsoid,
            compass=_compass(reference),
            unprojectable=bool(on_earth) and ellipsoid is None,
        )
        if crs.isGeographic() or _is_web_mercator(crs):
            return replace(grid, unmeasured=True)
        # QGIS 3.22 takes the US survey foot for the international one.
        unit = reference.GetLinearUnits()
        return (
            grid if unit == 1 else replace(grid, unit=unit, symbol=reference.GetLinearUnitsName())
        )

    @property
    def name(self) -> str:
        """What a message calls the CRS."""
        return str(self.crs.authid() or self.crs.description())

    @property
    def z_unit(self) -> float:
        """That of a geometry's Z, in metres. A compound CRS may have one of its own."""
        return z_axis(self.crs)[0] or self.unit

    def to_core(
        self,
        coordinates: Floats,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        progress: Progress = SILENT,
    ) -> Floats:
        """Metres from a layer's coordinates in `crs`; NaN where they have no place in the grid."""
        if crs.isValid() and self.crs.isValid() and crs != self.crs:
            for grid in (self, Grid.of(crs)):
                grid.require_projection()
            transform = QgsCoordinateTransform(crs, self.crs, context)
            coordinates = coordinates.copy()
            for part in parts(len(coordinates), progress):
                coordinates[part] = [
                    _transformed(transform, *p) for p in coordinates[part].tolist()
                ]
        return self.from_layer(coordinates)

    def covers(self, coordinates: Floats, margin: float) -> Mask:
        """Whether each of the CRS's coordinates lies within `margin` degrees of its area of use."""
        area = self.crs.bounds()
        if area.isNull() or self.ellipsoid is None:
            return np.ones(len(coordinates), bool)
        lon, lat = (self.ellipsoid.places(coordinates) + (self.ellipsoid.meridian, 0)).T
        # An area across the date line ends west of where it begins.
        width = area.width() + 360 * (area.width() < 0)
        across = (lon - area.xMinimum() + margin) % 360 <= width + 2 * margin
        return across & (np.abs(lat - area.center().y()) <= area.height() / 2 + margin)

    def require_projection(self) -> None:
        """Refuse a CRS that cannot be taken to the earth, where a step needs that."""
        if self.unprojectable:
            text = tr(
                "PROJ cannot project {crs}, as it lacks that projection. So nothing in this CRS "
                "can be transformed, or reduced from the ground or from true or magnetic north. "
                "Give all inputs in this CRS, with observations on the grid and from grid north, "
                "or give them all in another."
            )
            raise InputError(text.format(crs=self.name))

    def axes_text(self) -> str:
        """What the fields hold, for a CRS whose axes are not east and north."""
        words = {"e": tr("east"), "n": tr("north"), "w": tr("west"), "s": tr("south")}
        return tr(
            "In this CRS, “east” holds the layer's x, which grows to the {x}, and “north” its y, "
            "which grows to the {y}. So do their precisions and shifts. Azimuths count clockwise "
            "from grid north."
        ).format(x=words[self.compass.letters[0]], y=words[self.compass.letters[1]])


def z_axis(crs: QgsCoordinateReferenceSystem) -> tuple[float | None, bool]:
    """The unit in metres of the CRS's third axis, if any, and whether it is ellipsoidal."""
    if not crs.isValid():
        return None, False
    # Older versions of QGIS keep only a compound CRS's code, and drop its vertical part.
    code, reference = crs.authid(), osr.SpatialReference()
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    reference.SetFromUserInput(code if code.startswith("EPSG:") else wkt)
    if reference.IsCompound():
        return reference.GetTargetLinearUnits("VERT_CS"), False
    return (1.0, True) if reference.GetAxesCount() > 2 else (None, False)


def _compass(reference: osr.SpatialReference) -> Compass:
    if not reference.IsProjected():
        return EAST_NORTH
    names = {osr.OAO_East: "e", osr.OAO_North: "n", osr.OAO_West: "w", osr.OAO_South: "s"}
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    axes = reference.GetDataAxisToSRSAxisMapping()[:2]
    letters = "".join(names.get(reference.GetAxisOrientation(None, axis - 1), "") for axis in axes)
    # Both axes of a polar grid point "north" or "south", along two meridians. They mirror nothing.
    square = len(letters) == 2 and (letters[0] in "ew") != (letters[1] in "ew")
    return Compass(letters) if square else EAST_NORTH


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
