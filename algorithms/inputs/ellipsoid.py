"""The ellipsoid of a CRS, and the way to it and back, on the CRS's own datum.

A detour through WGS 84 would cost up to a centimetre.
"""

from __future__ import annotations

import math
from functools import partial
from itertools import chain

import numpy as np
from osgeo import gdal, osr

from ...core.base.arrays import Floats
from ...core.reduction.projection import Transformation

AT_ONCE = 20_000


class Ellipsoid:
    """Places are rows of longitude, from the CRS's own prime meridian, and latitude in degrees."""

    def __init__(self, reference: osr.SpatialReference) -> None:
        geographic = reference.CloneGeogCS()
        self.axes = geographic.GetSemiMajor(), geographic.GetSemiMinor()
        self.meridian = float(geographic.GetAttrValue("PRIMEM", 1) or 0)
        self._degrees = math.degrees(geographic.GetAngularUnits())
        self._down, self._up = _both_ways(reference, geographic)

    def places(self, coordinates: Floats) -> Floats:
        """From the CRS's coordinates; NaN for those that lie nowhere."""
        places = self._down(coordinates)
        # Some inverse projections are series, good to 0.2 mm. One more step makes them exact.
        probe = places.reshape(-1, 2)[:1]
        if np.any(np.abs(self._down(self._up(probe)) - probe) > 1e-11):
            drift = self._down(self._up(places)) - places
            places = places - np.where(np.abs(drift) < 1e-3, drift, 0)
        places = places * self._degrees
        return np.where(np.abs(places[..., 1:]) <= 90, places, np.nan)

    def coordinates(self, places: Floats) -> Floats:
        """The CRS's coordinates."""
        return self._up(places / self._degrees)

    def stereographic(self, centre: Floats) -> tuple[Transformation, Transformation]:
        """From places to a conformal plane in metres that touches at `centre`, and back."""
        shape = f"+a={self.axes[0]!r} +b={self.axes[1]!r}"
        sphere, plane = osr.SpatialReference(), osr.SpatialReference()
        sphere.ImportFromProj4(f"+proj=longlat {shape}")
        plane.ImportFromProj4(f"+proj=stere +lon_0={centre[0]:.6f} +lat_0={centre[1]:.6f} {shape}")
        return _both_ways(sphere, plane)


def is_projectable(reference: osr.SpatialReference) -> bool:
    """Whether PROJ has the CRS's method. It lacks the west-orientated Lambert, for one."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return bool(reference.IsGeographic() or reference.ExportToProj4())
    except RuntimeError:
        return False
    finally:
        gdal.PopErrorHandler()


def _both_ways(
    first: osr.SpatialReference, second: osr.SpatialReference
) -> tuple[Transformation, Transformation]:
    for reference in (first, second):
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    if first.IsSame(second):
        return np.copy, np.copy
    return (
        partial(_transformed, osr.CoordinateTransformation(first, second)),
        partial(_transformed, osr.CoordinateTransformation(second, first)),
    )


def _transformed(transformation: osr.CoordinateTransformation, coordinates: Floats) -> Floats:
    flat = coordinates.reshape(-1, 2)
    result, known = np.full(flat.shape, np.nan), np.flatnonzero(np.isfinite(flat).all(axis=1))
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for begin in range(0, len(known), AT_ONCE):
            rows = known[begin : begin + AT_ONCE]
            result[rows] = _points(transformation, list(zip(*flat[rows].T.tolist())))
    finally:
        gdal.PopErrorHandler()
    return np.where(np.isfinite(result), result, np.nan).reshape(coordinates.shape)


def _points(
    transformation: osr.CoordinateTransformation, points: list[tuple[float, ...]]
) -> Floats:
    try:
        flat = np.fromiter(chain.from_iterable(transformation.TransformPoints(points)), float)
        return flat.reshape(len(points), -1)[:, :2]
    except RuntimeError:
        # Where another plugin has switched GDAL's exceptions on, one bad point fails them all.
        if len(points) == 1:
            return np.full((1, 2), np.nan)
        halves = points[: len(points) // 2], points[len(points) // 2 :]
        return np.vstack([_points(transformation, half) for half in halves])
