"""Import field book: from an instrument's file to the layers that `adjust` takes."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.base.text import tr
from ..core.base.units import AngleUnit
from ..core.io.book.known_heights import Height
from ..core.io.book.values import Position, position_table
from ..core.io.readers.field_book import describe, format_names, read_field_book
from .base import Algorithm
from .inputs.book_axes import align_book
from .inputs.crs import Grid
from .inputs.field_book import file_parameters, not_in_degrees, read_stated, stated_parameters
from .inputs.help import example_table
from .inputs.parameters import POINTS, TABLE, choice, sink
from .inputs.run import Run
from .outputs import wkb
from .outputs.book_layer import observation_layer
from .outputs.files.writing import Field, Layer, is_wanted, write_layers
from .outputs.styles import label_by_name

EXAMPLE = example_table(
    ("station", "target", "direction", "slope_dist"),
    ("S1", "A", "12.3456", "84.512"),
    ("S1", "A", "212.3462", "84.513"),
)
CONTROL_MARK = {"name": "equilateral_triangle", "color": "51,51,51", "size": "3.6"}
APPROXIMATE_MARK = {"name": "circle", "color": "255,255,255", "size": "1.8"}


class ImportFieldBook(Algorithm):
    """Reads a file in any of `field_book.FORMATS`."""

    ICON = "import_field_book"
    GROUP = "fieldbooks"

    def name(self) -> str:
        return "importfieldbook"

    def displayName(self) -> str:
        return tr("Import field book")

    def tags(self) -> list[str]:
        return tr(
            "survey,total station,raw data,import,Leica,GSI,Sokkia,SDR,Nikon,Trimble,Zeiss,M5,Gama"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Reads a total station's file as observations and control points.")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr("Reads {formats}. The format and the units are taken from the file.").format(
                formats=format_names()
            ),
            tr(
                "The <b>observations</b> have a row for each sight, with its line in the file and "
                "a new set for each set-up. Both faces stay as they were read."
            ),
            EXAMPLE,
            tr(
                "Instrument and target heights and levelled differences come with them. Known "
                "heights go to the control, where a bench mark needs no position."
            ),
            tr(
                "Coordinates that were given to the instrument become <b>control points</b>; "
                "those that it computed become <b>approximate positions</b>. Pass the layers to "
                "<i>Adjust new points</i> with the same angle unit. The log counts what is skipped."
            ),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        crs_help = tr(
            "The system of the file's coordinates, or else that of the control. Lengths are "
            "written in its unit; without one, in metres."
        )
        for parameter in (
            *file_parameters(crs_help),
            choice(
                "ANGLE_UNIT",
                tr("Angle unit of the result"),
                tr("The file's angles are converted to this unit. Adjust with the same one."),
                [unit.label for unit in AngleUnit],
            ),
            *stated_parameters(),
            sink("OUTPUT", tr("Observations"), tr("One row for each sight."), TABLE),
            sink(
                "CONTROL",
                tr("Control points"),
                tr("The points whose coordinates were given to the instrument."),
                POINTS,
                optional=True,
            ),
            sink(
                "APPROXIMATE",
                tr("Approximate positions"),
                tr("The points whose coordinates the instrument computed."),
                POINTS,
                optional=True,
            ),
        ):
            self.addParameter(parameter)

    def compute(self, run: Run) -> dict[str, Any]:
        grid = Grid.of(run.crs("CRS"))
        angle_unit = AngleUnit(run.choice("ANGLE_UNIT"))
        path = Path(self.parameterAsFile(run.parameters, "INPUT", run.context))
        align = partial(align_book, run, grid)
        book = read_field_book(
            path, grid.unit, run.progress.part(0, 0.6), read_stated(run), align=align
        )
        wanted = is_wanted(run, "CONTROL"), is_wanted(run, "APPROXIMATE")
        placed = (wanted[0] and book.control) or (wanted[1] and book.approximate)
        if placed and grid.crs.isGeographic():
            raise not_in_degrees(book)
        for line, warning in describe(book):
            run.log(line, warning)
        if (book.control or book.heights) and not wanted[0]:
            run.log(tr("To keep the file's control points, set that output."), not len(book))
        run.log(
            tr("Angles are written in {angles} and lengths in {lengths}.").format(
                angles=angle_unit.label, lengths=grid.symbol
            )
        )
        layers = {
            "APPROXIMATE": lambda: _points(book.approximate, grid),
            "CONTROL": lambda: _points(book.control, grid, book.heights),
            "OUTPUT": lambda: observation_layer(book, angle_unit, grid.unit),
        }
        return write_layers(run, layers, grid.crs, run.progress.part(0.6, 1))


def _points(
    points: Mapping[str, Position], grid: Grid, heights: Mapping[str, Height] | None = None
) -> Layer:
    """Approximate positions, or with `heights` the control, whose bench marks come last."""
    control, heights = heights is not None, heights or {}
    marks = {name: h for name, h in heights.items() if name not in points}
    points = {**points, **{name: Position(h.line, np.nan, np.nan) for name, h in marks.items()}}
    table = position_table(points.values())
    unit, compass = grid.unit, grid.compass
    coordinates, sd = compass.to_crs(table[:, 1:3]) / unit, compass.sizes(table[:, 3:5]) / unit
    fields = [
        Field("id", tr("Point"), list(points)),
        Field("east", tr("East"), coordinates[:, 0]),
        Field("north", tr("North"), coordinates[:, 1]),
    ]
    if control:
        fields += [
            Field("sd_e", tr("SD of east"), sd[:, 0]),
            Field("sd_n", tr("SD of north"), sd[:, 1]),
            Field("cov_en", tr("Covariance"), table[:, 5] * compass.signs.prod() / unit**2),
        ]
    fields.append(Field("line", tr("Line in the file"), table[:, 0].astype(int)))
    if control:
        unknown = Height(0, np.nan)
        known = np.array([heights.get(name, unknown) for name in points], float).reshape(-1, 3)
        fields += [
            Field("height", tr("Height"), known[:, 1] / unit),
            Field("sd_h", tr("SD of the height"), known[:, 2] / unit),
        ]
    style = partial(_style, CONTROL_MARK if control else APPROXIMATE_MARK)
    return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(coordinates), style)


def _style(mark: dict[str, str], layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(mark)))
    label_by_name(layer)
