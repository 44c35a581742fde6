"""What hides targets from the pixels of a map: the terrain and the obstacles."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.base.arrays import Indices, Mask, Positions
from ...core.base.errors import InputError
from ...core.base.plane import to_complex
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.planning.map.frame import Frame
from ...core.planning.map.viewshed import Viewshed, refined
from ..inputs.planning.obstacles import read_obstacles
from ..inputs.planning.parameters import Planning
from ..inputs.planning.terrain import MOST_PIXELS, read_terrain
from ..inputs.run import Run
from ..outputs.files.rasters import call_with_progress

# A bit is kept for each.
MOST_CELLS = 2_000_000_000


def read_view(
    run: Run, planning: Planning, frame: Frame, progress: Progress
) -> Callable[[Indices, Positions, Mask, Progress], None] | None:
    """The `hide` of a `Prospect`; None where nothing can block a sight."""
    if not (run.is_set("OBSTACLES") or run.is_set("TERRAIN")):
        return None
    obstacles = read_obstacles(
        run, planning.grid, planning.control.coordinates, progress.part(0, 0.1)
    )
    viewsheds = _viewsheds(run, planning, frame, progress.part(0.1, 1))

    def hide(targets: Indices, sites: Positions, seen: Mask, progress: Progress) -> None:
        for target, row in zip(targets.tolist(), seen):
            progress(0)
            if target in viewsheds:
                row[row] = ~viewsheds[target].hides(sites[row])
        if obstacles is not None:
            obstacles.hide(targets, sites, seen, progress)

    return hide


def _hidden(viewshed: Viewshed, progress: Progress) -> Mask:
    rows, columns = len(viewshed.rows), len(viewshed.columns)
    ground = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float32)
    ground.SetGeoTransform((0, 1, 0, 0, 0, -1))
    for top, strip in viewshed.strips():
        progress(0)
        ground.WriteRaster(0, top, columns, len(strip), strip.tobytes())
    row, column = viewshed.row - viewshed.rows.start, viewshed.column - viewshed.columns.start
    # GDAL's observer is our target. The curvature is in the heights, as GDAL would need a CRS.
    observer = column + 0.5, -row - 0.5, viewshed.above_ground, viewshed.terrain.instrument_height
    visible, hidden, out_of_range, no_data, curvature, no_limit = 0, 1, 0, -1, 0, 0
    result: Any = call_with_progress(
        progress,
        gdal.ViewshedGenerate,
        *(ground.GetRasterBand(1), "MEM", "", [], *observer),
        *(visible, hidden, out_of_range, no_data, curvature, gdal.GVM_Edge, no_limit),
    )
    return np.frombuffer(result.ReadRaster(), bool).reshape(rows, columns)


def _viewsheds(
    run: Run, planning: Planning, frame: Frame, progress: Progress
) -> dict[int, Viewshed]:
    """By the index of the target. One of unknown height has none, as nothing hides it."""
    if not run.is_set("TERRAIN"):
        return {}
    grid, reach = planning.grid, planning.longest_sight
    outline = grid.to_core(frame.outline(), grid.crs, run.context.transformContext())
    low, high = np.nanmin(outline, axis=0), np.nanmax(outline, axis=0)
    control = planning.control.coordinates
    near = np.flatnonzero(np.hypot(*(control - control.clip(low, high)).T) <= reach)
    if not len(near):
        return {}
    low = np.maximum(low, control[near].min(axis=0) - reach)
    high = np.minimum(high, control[near].max(axis=0) + reach)
    corners, targets = to_complex(np.array([low, high])), to_complex(control[near])
    terrain = read_terrain(run, grid, np.concatenate((corners, targets)), progress.part(0, 0.4))
    if terrain is None or np.isnan(terrain.heights).all():
        return {}
    heights, progress = terrain.targets(targets, planning.heights[near]), progress.part(0.4, 1)
    # Smaller cells must not bring a job past the limits.
    for ground in (refined(terrain, progress.part(0, 0)), terrain):
        viewsheds = {
            index: Viewshed(ground, target, height, corners, reach)
            for index, target, height in zip(near.tolist(), targets.tolist(), heights.tolist())
            if np.isfinite(height)
        }
        sizes = [0, *(one.size for one in viewsheds.values())]
        if sum(sizes) <= MOST_CELLS and max(sizes) <= MOST_PIXELS:
            for k, one in enumerate(viewsheds.values(), 1):
                one.keep(_hidden(one, progress.part(k / len(sizes), (k + 1) / len(sizes))))
            return viewsheds
    text = tr(
        "The viewsheds would cover {count} pixels of the terrain (TERRAIN), the largest "
        "{largest}; the limits are {limit} and {single}. Set a shorter longest sight "
        "(MAX_SIGHT), take a smaller extent (EXTENT), or resample the raster to larger pixels."
    )
    raise InputError(
        text.format(count=sum(sizes), largest=max(sizes), limit=MOST_CELLS, single=MOST_PIXELS)
    )
