"""A field book's sights as the table that `adjust` takes."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Array
from ...core.base.text import tr
from ...core.base.units import AngleUnit
from ...core.io.book.book import Book
from ...core.io.readers.field_book import angles_in
from .files.writing import Field, Layer


def observation_layer(
    book: Book, angle_unit: AngleUnit, length_unit: float, use: Array | None = None
) -> Layer:
    """A row for each sight."""

    def angle(name: str, alias: str) -> Field:
        return Field(name, alias, angles_in(angle_unit, book.column(name)))

    def scaled(name: str, alias: str, unit: float) -> Field:
        return Field(name, alias, np.round(book.column(name) / unit, 10))

    angles = [book.column(name) for name in ("direction", "zenith", "azimuth", "angle")]
    # A levelled row fits any angle unit.
    units = np.where(np.isnan(angles).all(axis=0), np.array(None), angle_unit.name.lower()).tolist()
    fields = [
        Field("station", tr("Station"), book.sights.stations),
        Field("target", tr("Target"), book.sights.targets),
        Field("set", tr("Set"), np.array(book.sights.sets, int)),
        angle("direction", tr("Direction")),
        angle("zenith", tr("Zenith angle")),
        scaled("slope_dist", tr("Slope distance"), length_unit),
        scaled("distance", tr("Horizontal distance"), length_unit),
        angle("azimuth", tr("Azimuth")),
        angle("angle", tr("Angle")),
        Field("backsight", tr("Backsight"), book.sights.backsights),
        scaled("sd_dir", tr("SD of the direction"), angle_unit.small_radians),
        scaled("sd_dist", tr("SD of the distance"), length_unit),
        scaled("sd_az", tr("SD of the azimuth"), angle_unit.small_radians),
        scaled("sd_angle", tr("SD of the angle"), angle_unit.small_radians),
        Field("line", tr("Line in the file"), np.array(book.sights.lines, int)),
        scaled("instr_h", tr("Instrument height"), length_unit),
        scaled("target_h", tr("Target height"), length_unit),
        scaled("sd_zenith", tr("SD of the zenith angle"), angle_unit.small_radians),
        scaled("dh", tr("Levelled difference"), length_unit),
        scaled("level_dist", tr("Length of the levelled line"), length_unit),
        scaled("sd_dh", tr("SD of the levelled difference"), length_unit),
        Field("angle_unit", tr("Angle unit"), units),
        Field("use", tr("Use"), np.ones(len(units), int) if use is None else use),
        Field("code", tr("Code"), [code or None for code in book.row_codes]),
    ]
    return Layer(fields, QgsWkbTypes.Type.NoGeometry)
