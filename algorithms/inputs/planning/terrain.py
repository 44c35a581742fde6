"""A raster of heights, read piece by piece, and the window of the terrain that a job needs."""

from __future__ import annotations

import math
from itertools import product

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingParameterRasterLayer

from ....core.base.arrays import Floats, Positions
from ....core.base.errors import InputError
from ....core.base.plane import to_complex, to_pairs
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.planning.sight_lines import Terrain, interpolate
from ..crs import Grid
from ..layers.snapshot import RasterSource
from ..parameters import Parameter, advanced, number, optional
from ..run import Run

HEIGHT_UNITS = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters"), 1.0),
    **dict.fromkeys(("ft", "foot", "feet", "international foot"), 0.3048),
    **dict.fromkeys(("us survey foot", "us-ft", "ftus", "foot_us"), 1200 / 3937),
    "dm": 0.1,
    "cm": 0.01,
    "mm": 0.001,
}
MOST_PIXELS = 50_000_000
TILE = 256
# So many points along each side of a box are transformed; between them it is done linearly.
LATTICE = 9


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
        return Grid.of(crs).z_unit


def _unreadable(source: str, name: str) -> InputError:
    text = tr(
        "{source} ({name}) cannot be read as a raster of heights. Choose an intact raster file, "
        "such as a GeoTIFF; export a web service's layer first."
    )
    return InputError(text.format(source=source, name=name))


def terrain_parameters() -> list[Parameter]:
    """TERRAIN, INSTRUMENT_H and TARGET_H."""
    terrain = QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain model"), None, True)
    text = tr("A raster of heights, in any CRS. Only sights that stay above it are counted.")
    terrain.setHelp(text)
    station = tr("In metres above the terrain model.")
    target = tr(
        "In metres above the terrain model. A control point whose own height is greater, such "
        "as a spire, is sighted there."
    )
    heights = advanced(
        number("INSTRUMENT_H", tr("Height of the instrument"), station, 1.6, 0, 10_000),
        number("TARGET_H", tr("Height of the targets"), target, 1.6, 0, 10_000),
    )
    return [terrain, *optional(*heights)]


def read_terrain(run: Run, grid: Grid, positions: Positions, progress: Progress) -> Terrain | None:
    """The terrain in the box about these positions; None without TERRAIN."""
    if not run.is_set("TERRAIN"):
        return None
    raster = HeightRaster(run, grid)
    positions = positions[np.isfinite(positions)]
    west, north, pixel, shape = _window(raster, positions) or (0.0, 0.0, 1.0, (1, 1))
    if shape[0] * shape[1] > MOST_PIXELS:
        text = tr(
            "The job covers {count} pixels of {source} (TERRAIN); the limit is {limit}. Set a "
            "shorter longest sight (MAX_SIGHT), take a smaller area, or resample the raster to "
            "larger pixels."
        )
        raise InputError(text.format(count=math.prod(shape), source=raster.name, limit=MOST_PIXELS))
    heights = np.empty(shape, np.float32)
    for top, left in product(range(0, shape[0], TILE), range(0, shape[1], TILE)):
        progress(top / shape[0])
        tile = heights[top : top + TILE, left : left + TILE]
        corner = complex(west + left * pixel, north - top * pixel)
        tile[:] = raster.heights(_places(raster, corner, pixel, tile.shape))
    terrain = Terrain(
        heights, west, north, pixel, run.number("INSTRUMENT_H"), run.number("TARGET_H")
    )
    _log(run, raster, terrain, positions)
    return terrain


def _window(
    raster: HeightRaster, positions: Positions
) -> tuple[float, float, float, tuple[int, int]] | None:
    """West, north, pixel and shape of what the raster has of the positions' box, if anything."""
    if not len(positions):
        return None
    job = _box(positions)
    places = raster.places(_lattice(*job))
    if not np.isfinite(places).any():
        return None
    low, high = _common(_box(places), (0j, raster.size))
    if low.real > high.real or low.imag > high.imag:
        return None
    # The window's pixels are the raster's own wherever the two planes agree.
    corner = raster.positions(np.round((low + high) / 2) + np.array([0, 1, 1j]))
    covered = raster.positions(_lattice(low, high))
    if not np.isfinite(corner).all():
        return None
    pixel = float(np.abs(corner[1:] - corner[0]).min())
    low, high = ((end - corner[0]) / pixel for end in _common(job, _box(covered)))
    left, top = math.floor(low.real) - 1, math.ceil(high.imag) + 1
    shape = max(1, top - math.floor(low.imag) + 1), max(1, math.ceil(high.real) + 1 - left)
    return corner[0].real + left * pixel, corner[0].imag + top * pixel, pixel, shape


def _places(
    raster: HeightRaster, corner: complex, pixel: float, shape: tuple[int, ...]
) -> Positions:
    """The raster's places of the centres of a tile's pixels."""
    known = raster.places(_lattice(corner, corner + pixel * complex(shape[1], -shape[0])))
    for size in shape:
        before, share = np.divmod((np.arange(size) + 0.5) / size * (LATTICE - 1), 1)
        index = before.astype(int)
        known = (known[index] + share[:, None] * (known[index + 1] - known[index])).T
    return np.ascontiguousarray(known)


def _box(points: Positions) -> tuple[complex, complex]:
    points = points[np.isfinite(points)]
    x, y = points.real, points.imag
    return complex(x.min(), y.min()), complex(x.max(), y.max())


def _common(one: tuple[complex, complex], two: tuple[complex, complex]) -> tuple[complex, complex]:
    return _box(np.array([one[0], two[0]]))[1], _box(np.array([one[1], two[1]]))[0]


def _lattice(first: complex, last: complex) -> Positions:
    line = np.linspace(first, last, LATTICE)
    return line.real + 1j * line.imag[:, None]


def _log(run: Run, raster: HeightRaster, terrain: Terrain, positions: Positions) -> None:
    gaps = np.isnan(terrain.heights)
    if gaps.all():
        text = tr(
            "{source} (TERRAIN) has no data in the area of the job, so it blocks nothing. Check "
            "its CRS and its extent."
        )
        run.log(text.format(source=raster.name), warning=True)
        return
    text = tr(
        "Terrain {source}: pixels of {pixel:.3g} m, heights from {least:.1f} to {most:.1f} m. One "
        "unit of its values is taken as {unit:.4g} m."
    )
    least, most = np.nanmin(terrain.heights), np.nanmax(terrain.heights)
    sizes = {"pixel": terrain.pixel, "least": least, "most": most, "unit": raster.unit}
    run.log(text.format(source=raster.name, **sizes))
    # The outermost pixels are a margin, which may reach past the raster.
    if gaps[1:-1, 1:-1].any() or np.isnan(terrain.at(positions)).any():
        text = tr(
            "{source} (TERRAIN) has no data in part of the job's area. Nothing blocks a sight "
            "there, and a sight with an end of unknown height counts as clear."
        )
        run.log(text.format(source=raster.name), warning=True)
