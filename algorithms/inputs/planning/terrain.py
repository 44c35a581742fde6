"""The terrain model: its parameters, and the window of it that a job needs."""

from __future__ import annotations

import math
from itertools import product

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer

from ....core.base.arrays import Positions
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.planning.sight_lines import Terrain
from ..crs import Grid
from ..parameters import Parameter, advanced, number, optional
from ..run import Run
from .terrain_raster import HeightRaster

MOST_PIXELS = 50_000_000
TILE = 256
# So many points along each side of a box are transformed; between them it is done linearly.
LATTICE = 9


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
