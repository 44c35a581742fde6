"""The layer of relative precisions."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Floats, Mask
from ...core.model.relative import RelativePrecision
from . import wkb
from .columns import columns
from .files.writing import Layer, texts
from .result_layers import Units, axis_values
from .styles import style_relative


def relative_layer(
    lines: RelativePrecision,
    names: Sequence[str],
    positions: Floats,
    passed: Mask | None,
    units: Units,
) -> Layer:
    """A line for each pair, along the axes of the CRS. `passed` is None without a limit."""
    grid, angles, placed = units.grid, units.angle_unit, np.isfinite(lines.distance)
    factor = np.nan_to_num(grid.to_axes(positions), nan=1)
    turn, unit = np.angle(factor[lines.station]), grid.unit / np.abs(factor[lines.station])
    azimuth = (lines.azimuth - turn) % (2 * np.pi) / angles.radians
    major, minor = np.array([lines.semi_major, lines.semi_minor]) * grid.unit / unit
    fields = columns(
        "RELATIVE",
        station=texts(names, lines.station),
        target=texts(names, lines.target),
        distance=lines.distance / unit,
        sd_dist=lines.sd_dist / unit,
        azimuth=azimuth,
        sd_az=lines.sd_az / angles.small_radians,
        **axis_values(major, minor, (lines.axis_az - turn) % np.pi, units),
        ratio=lines.ratio,
        passed=None if passed is None else np.ma.array(passed, mask=~placed),
    )
    places = grid.to_layer(positions)
    segments = wkb.segments(places[lines.station], places[lines.target])
    return Layer(fields, QgsWkbTypes.Type.LineString, segments, style_relative)
