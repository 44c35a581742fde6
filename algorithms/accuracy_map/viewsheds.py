"""Where each target is in view over the terrain, by one of GDAL's viewsheds for each."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal

from ...core.base.arrays import Mask
from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.planning.map.viewshed import Viewshed
from ..inputs.planning.terrain import MOST_PIXELS
from ..outputs.files.rasters import call_with_progress

# A bit is kept for each.
MOST_CELLS = 2_000_000_000


def within_limits(viewsheds: list[Viewshed]) -> bool:
    """Whether each can be computed, and all be kept."""
    sizes = [each.size for each in viewsheds]
    return sum(sizes) <= MOST_CELLS and max(sizes, default=0) <= MOST_PIXELS


def compute_viewsheds(viewsheds: list[Viewshed], progress: Progress) -> None:
    """Tell each viewshed what is hidden in it."""
    sizes = [each.size for each in viewsheds]
    if not within_limits(viewsheds):
        text = tr(
            "The viewsheds would cover {count} pixels of the terrain (TERRAIN), the largest "
            "{largest}; the limits are {limit} and {single}. Set a shorter longest sight "
            "(MAX_SIGHT), take a smaller extent (EXTENT), or resample the raster to larger pixels."
        )
        raise InputError(
            text.format(count=sum(sizes), largest=max(sizes), limit=MOST_CELLS, single=MOST_PIXELS)
        )
    for k, viewshed in enumerate(viewsheds):
        viewshed.keep(_hidden(viewshed, progress.part(k / len(sizes), (k + 1) / len(sizes))))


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
