"""The coordinate system of a run, which is that of its control, and the core's plane in it."""

from __future__ import annotations

from dataclasses import dataclass, replace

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
from ...core.base.plane import to_complex, to_pairs
from ...core.base.progress import SILENT, Progress
from ...core.base.text import tr
from ...core.reduction.distortion import FAITHFUL, is_faithful
from ...core.reduction.sphere import centre_of, curvature_radius, stereographic_scale
from .ellipsoid import Ellipsoid, Transformation

POINTS_BETWEEN_REPORTS = 20_000


@dataclass(frozen=True)
class LocalPlane:
    """A stereographic plane, multiplied by `turn` so that its north is the CRS's at the centre."""

    forward: Transformation
    back: Transformation
    turn: complex = 1


@dataclass(frozen=True)
class Grid:
    """Layers hold coordinates in `crs`, and lengths of `unit` metres; the core holds metres.

    The core's plane is the CRS's own unless there is a `local` one. Without an `ellipsoid` the
    coordinates are those of a site. An `unmeasured` CRS is geographic or Web Mercator.
    """

    crs: QgsCoordinateReferenceSystem
    unit: float = 1.0
    symbol: str = "m"
    unmeasured: bool = False
    ellipsoid: Ellipsoid | None = None
    local: LocalPlane | None = None
    radius: float = 6_371_000.0

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem) -> Grid:
        """The CRS's own plane. Without a CRS it is a site's, in metres."""
        if not crs.isValid():
            return cls(crs)
        reference = osr.SpatialReference()
        reference.ImportFromWkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
        reference.StripVertical()
        on_earth = reference.IsGeographic() or reference.IsProjected()
        grid = cls(crs, ellipsoid=Ellipsoid(reference) if on_earth else None)
        if crs.isGeographic() or _is_web_mercator(crs):
            return replace(grid, unmeasured=True)
        # QGIS 3.22 takes the US survey foot for the international one.
        unit = reference.GetLinearUnits()
        return (
            grid if unit == 1 else replace(grid, unit=unit, symbol=reference.GetLinearUnitsName())
        )

    def on_ground(self, coordinates: Array, scale_within: float = FAITHFUL) -> Grid:
        """With a plane that is like the ground about these coordinates of the layer."""
        if self.ellipsoid is None:
            return self
        centre = centre_of(self.ellipsoid.places(coordinates))
        if not np.isfinite(centre).all():
            return self
        grid = replace(self, local=None, radius=curvature_radius(self.ellipsoid.axes, centre[1]))
        if not self.unmeasured and is_faithful(grid, coordinates * self.unit, scale_within):
            return grid
        local = LocalPlane(*self.ellipsoid.stereographic(centre))
        turn = replace(grid, local=local).to_axes(np.zeros((1, 2)))[0]
        return replace(grid, local=replace(local, turn=turn / abs(turn)))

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

    def from_layer(self, coordinates: Array) -> Array:
        """The core's coordinates from those in the grid's own CRS."""
        if self.local is None or self.ellipsoid is None:
            return coordinates * self.unit
        plane = self.local.forward(self.ellipsoid.places(coordinates))
        return to_pairs(to_complex(plane) * self.local.turn)

    def to_layer(self, coordinates: Array) -> Array:
        """A layer's coordinates from the core's."""
        if self.local is None or self.ellipsoid is None:
            return coordinates / self.unit
        return self.ellipsoid.coordinates(self._places(coordinates))

    def to_axes(self, positions: Array) -> Array:
        """The complex factor that takes an offset at each position to the CRS's east and north.

        Its length undoes a local plane's scale.
        """
        if self.local is None:
            return np.ones(len(positions), complex)
        north = to_complex(self._northwards(positions) - positions)
        with np.errstate(all="ignore"):
            return 1j * np.abs(north) / north / stereographic_scale(positions, self.radius)

    def geodesics(self, first: Array, second: Array, progress: Progress) -> tuple[Array, Array]:
        """The length of each geodesic between two positions, and its true azimuth at the first."""
        if self.ellipsoid is None:
            raise ValueError("a site's grid has no geodesics")
        return self.ellipsoid.geodesics(self._places(first), self._places(second), progress)

    def grid_north(self, positions: Array, progress: Progress) -> Array:
        """The true azimuth of the CRS's north."""
        return self.geodesics(positions, self._northwards(positions), progress)[1]

    def position_text(self, east: float, north: float) -> str:
        """A position of the core's in the CRS's coordinates, for a message."""
        east, north = self.to_layer(np.array([[east, north]]))[0]
        digits = 8 if self.crs.isGeographic() else 3
        text = tr("east {east}, north {north}")
        return text.format(east=f"{east:.{digits}f}", north=f"{north:.{digits}f}")

    def coordinates_per_length(self) -> float:
        """How far the coordinates go northwards for one unit of length, at the centre."""
        if not self.unmeasured:
            return 1.0
        south, north = self.to_layer(np.array([[0, -0.5], [0, 0.5]]))[:, 1]
        return float(north - south)

    def _northwards(self, positions: Array) -> Array:
        """A step of some metres along the CRS's second axis."""
        step = 1e-4 if self.crs.isGeographic() else 10 / self.unit
        return self.from_layer(self.to_layer(positions) + (0, step))

    def _places(self, positions: Array) -> Array:
        if self.local is not None:
            return self.local.back(to_pairs(to_complex(positions) / self.local.turn))
        return (
            positions * np.nan
            if self.ellipsoid is None
            else self.ellipsoid.places(positions / self.unit)
        )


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
