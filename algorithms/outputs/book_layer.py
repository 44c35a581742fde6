"""A field book's sights as the table that `adjust` takes."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Floats, Indices
from ...core.base.units import AngleUnit
from ...core.io.book.book import Book
from ...core.io.readers.field_book import angles_in
from .columns import columns
from .files.writing import Layer


def observation_layer(
    book: Book, angle_unit: AngleUnit, length_unit: float, use: Indices | None = None
) -> Layer:
    """A row for each sight."""

    def angle(name: str) -> Floats:
        return angles_in(angle_unit, book.column(name))

    def scaled(unit: float, *names: str) -> dict[str, Floats]:
        return {name: np.round(book.column(name) / unit, 10) for name in names}

    angles = [book.column(name) for name in ("direction", "zenith", "azimuth", "angle")]
    # A levelled row fits any angle unit.
    units = np.where(np.isnan(angles).all(axis=0), np.array(None), angle_unit.name.lower()).tolist()
    fields = columns(
        "OBSERVATIONS",
        station=book.sights.stations,
        target=book.sights.targets,
        set=book.sights.sets,
        direction=angle("direction"),
        zenith=angle("zenith"),
        **scaled(length_unit, "slope_dist", "distance"),
        azimuth=angle("azimuth"),
        angle=angle("angle"),
        backsight=book.sights.backsights,
        **scaled(angle_unit.small_radians, "sd_dir"),
        **scaled(length_unit, "sd_dist"),
        **scaled(angle_unit.small_radians, "sd_az", "sd_angle"),
        line=book.sights.lines,
        **scaled(length_unit, "instr_h", "target_h"),
        **scaled(angle_unit.small_radians, "sd_zenith"),
        **scaled(length_unit, "dh", "level_dist", "sd_dh"),
        angle_unit=units,
        use=np.ones(len(units), int) if use is None else use,
        code=[code or None for code in book.row_codes],
    )
    return Layer(fields, QgsWkbTypes.Type.NoGeometry)
