"""The parameters of the accuracy map's own: its pixels, its levels and its tolerance."""

from __future__ import annotations

import numpy as np
from qgis.core import NULL, QgsProcessingParameterExtent

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.text import tr
from ...core.base.units import parse_length
from ...core.planning.map.frame import Frame, is_remote, surroundings, usual_pixel_size
from ...core.planning.map.levels import parse_levels
from ..inputs.crs import Grid
from ..inputs.parameters import Parameter, advanced, optional_number, quantity
from ..inputs.planning.parameters import Planning
from ..inputs.run import Run


def map_parameters() -> list[Parameter]:
    """All are optional."""
    extent = QgsProcessingParameterExtent("EXTENT", tr("Extent"), None, True)
    extent.setHelp(tr("If empty, the control and its surroundings."))
    return [
        extent,
        optional_number(
            "PIXEL_SIZE",
            tr("Pixel size"),
            tr("In the length unit of the control. If empty or 0, a round size is chosen."),
        ),
        quantity(
            "TOLERANCE",
            tr("Tolerance"),
            tr(
                "The largest point error that will do, such as 2 cm; it bounds the usable area. "
                "A bare number is in the length unit of the control."
            ),
        ),
        *advanced(
            quantity(
                "LEVELS",
                tr("Levels of the curves"),
                tr(
                    "Separated by blanks, such as 0.01 0.02 0.05, in the length unit of the "
                    "control. If empty, round ones are chosen for each quantity."
                ),
            )
        ),
    ]


def read_levels(run: Run, grid: Grid) -> list[float]:
    """LEVELS in the unit of the results; none where it is not set."""
    return run.parsed("LEVELS", parse_levels, grid.unit) if run.text("LEVELS") else []


def read_tolerance(run: Run, grid: Grid) -> float:
    """TOLERANCE in the unit of the results; 0 where it is not set."""
    if not run.text("TOLERANCE"):
        return 0.0
    return run.parsed("TOLERANCE", parse_length, grid.unit) / grid.unit


def read_frame(run: Run, planning: Planning) -> Frame:
    """The pixels, in the CRS of the control."""
    grid, sight = planning.grid, planning.longest_sight
    chosen = run.parameters.get("EXTENT") not in (None, "", NULL)
    if chosen:
        box = _read_extent(run, grid)
        if is_remote(box, grid.to_layer(planning.control.coordinates)):
            text = tr("The extent (EXTENT) lies far from the control. Check the CRS of both.")
            run.log(text, warning=True)
    else:
        around = surroundings(planning.control.coordinates, planning.design.method, sight)
        corners = grid.to_layer(around)
        box = np.array([corners.min(axis=0), corners.max(axis=0)])
    per_length = grid.coordinates_per_length()
    size = run.number("PIXEL_SIZE") or usual_pixel_size(box / per_length, sight / grid.unit)
    frame = Frame.over(box, size * per_length, snap=not chosen)
    text = tr("The map has {columns} × {rows} pixels of {size:g} {unit}.")
    run.log(text.format(columns=frame.columns, rows=frame.rows, size=size, unit=grid.symbol))
    return frame


def _read_extent(run: Run, grid: Grid) -> Floats:
    extent = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context, grid.crs)
    box = np.array([(extent.xMinimum(), extent.yMinimum()), (extent.xMaximum(), extent.yMaximum())])
    if not (np.abs(box) < 1e12).all() or not (box[1] > box[0]).all():
        text = tr(
            "The extent (EXTENT) covers no area in the CRS of the control. Draw another, or leave "
            "it empty."
        )
        raise InputError(text)
    return box
