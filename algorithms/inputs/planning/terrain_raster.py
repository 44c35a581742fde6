"""A raster of heights, read piece by piece at positions in the job's plane."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.base.arrays import Floats, Positions
from ....core.base.errors import InputError
from ....core.base.plane import to_complex, to_pairs
from ....core.base.text import tr
from ....core.planning.sight_lines import interpolate
from ..crs import Grid
from ..layers.snapshot import RasterSource
from ..run import Run

HEIGHT_UNITS = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters"), 1.0),
    **dict.fromkeys(("ft", "foot", "feet", "international foot"), 0.3048),
    **dict.fromkeys(("us survey foot", "us-ft", "ftus", "foot_us"), 1200 / 3937),
    "dm": 0.1,
    "cm": 0.01,
    "mm": 0.001,
}


class HeightRaster:
    """The first band of a raster parameter. A place in it is complex: column + i·row.

    `unit` is that of its values in metres, if the raster is not to be asked for it.
    """

    def __init__(self, run: Run, grid: Grid, name: str = "TERRAIN", unit: float = 0) -> None:
        source, self._parameter = run.inputs.get(name), name
        if not isinstance(source, RasterSource):
            raise _unreadable(run.text(name), name)
        try:
            self._dataset = gdal.Open(source.uri) if source.provider == "gdal" else None
        except RuntimeError:
            self._dataset = None
        if self._dataset is None or not self._dataset.RasterCount:
            raise _unreadable(source.name, name)
        self.name, self._source, self._grid = source.name, source, grid
        self._band, self._context = self._dataset.GetRasterBand(1), run.context.transformContext()
        self.size = complex(self._dataset.RasterXSize, self._dataset.RasterYSize)
        affine = self._dataset.GetGeoTransform(can_return_null=True)
        if affine is None or gdal.InvGeoTransform(affine) is None:
            text = tr("{source} ({name}) has no place on the map. Georeference it.")
            raise InputError(text.format(source=self.name, name=name))
        rows = np.reshape(affine, (2, 3))
        self._origin, self._axes = rows[:, 0], rows[:, 1:].T
        self.unit = unit or self._height_unit()

    def places(self, positions: Positions) -> Positions:
        """Where positions of the job's plane lie in the raster."""
        coordinates = self._grid.to_layer(to_pairs(positions.ravel()))
        own = Grid(crs=self._source.crs).to_core(coordinates, self._grid.crs, self._context)
        if self._source.crs.isGeographic():
            # Models of the whole earth often count longitudes from 0 to 360.
            middle = self._origin[0] + to_pairs(np.array(self.size / 2)) @ self._axes[:, 0]
            own = own - np.outer(np.round((own[:, 0] - middle) / 360), (360, 0))
        return to_complex((own - self._origin) @ np.linalg.inv(self._axes)).reshape(positions.shape)

    def positions(self, places: Positions) -> Positions:
        """Where places of the raster lie in the job's plane."""
        own = to_pairs(places.ravel()) @ self._axes + self._origin
        return to_complex(self._grid.to_core(own, self._source.crs, self._context))

    def heights(self, places: Positions) -> Floats:
        """The heights in metres, NaN where there are none. Only the pixels about them are read."""
        known = places[np.isfinite(places)]
        if not len(known):
            return np.full(places.shape, np.nan)
        size = (self.size.real, self.size.imag)
        first = np.clip(np.floor([known.real.min(), known.imag.min()]) - 1, 0, size).astype(int)
        last = np.clip(np.ceil([known.real.max(), known.imag.max()]) + 1, 0, size).astype(int)
        if (last <= first).any():
            return np.full(places.shape, np.nan)
        values = self._read([*first.tolist(), *(last - first).tolist()])
        return interpolate(values, places.real - first[0], places.imag - first[1]) * self.unit

    def _read(self, window: list[int]) -> Floats:
        try:
            data = self._band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
            mask = self._band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)
        except RuntimeError:
            data = mask = None
        if data is None or mask is None:
            raise _unreadable(self.name, self._parameter)
        values = np.where(np.frombuffer(mask, np.uint8), np.frombuffer(data), np.nan)
        values = values * (self._band.GetScale() or 1) + (self._band.GetOffset() or 0)
        for least, most in self._source.no_data:
            values[~((values < least) | (values > most))] = np.nan
        return values.reshape(window[3], window[2])

    def _height_unit(self) -> float:
        """That of the band, else of the vertical CRS, else the length unit of the CRS."""
        if unit := HEIGHT_UNITS.get(self._band.GetUnitType().strip().lower()):
            return unit
        crs = self._source.crs
        if not crs.isValid():
            return self._grid.unit
        reference = osr.SpatialReference()
        reference.ImportFromWkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
        if reference.IsCompound():
            return reference.GetTargetLinearUnits("VERT_CS")
        return Grid.of(crs).unit


def _unreadable(source: str, name: str) -> InputError:
    text = tr(
        "{source} ({name}) cannot be read as a raster of heights. Choose an intact raster file, "
        "such as a GeoTIFF; export a web service's layer first."
    )
    return InputError(text.format(source=source, name=name))
