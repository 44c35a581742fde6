"""Import field book: from an instrument's file to the layers that `adjust` takes."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer, QgsWkbTypes

from ..core.base.text import tr
from ..core.base.units import AngleUnit
from ..core.io.book import tables
from ..core.io.readers.field_book import describe, format_names, read_field_book
from .base import Algorithm
from .inputs.crs import Grid
from .inputs.field_book import (
    align_book,
    file_parameters,
    not_in_degrees,
    read_stated,
    stated_parameters,
)
from .inputs.help import example_table
from .inputs.parameters import POINTS, TABLE, choice, sink
from .inputs.run import Run
from .outputs import wkb
from .outputs.columns import columns
from .outputs.files.writing import Field, Layer, is_wanted, write_layers
from .outputs.symbols import label_by_name

EXAMPLE = example_table(
    ("station", "target", "direction", "slope_dist"),
    ("S1", "A", "12.3456", "84.512"),
    ("S1", "A", "212.3462", "84.513"),
)
CONTROL_MARK = {"name": "equilateral_triangle", "color": "51,51,51", "size": "3.6"}
POSITION_MARK = {"name": "diamond", "color": "31,120,180", "size": "2.4"}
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
                "heights go to the control, where a bench mark needs no position. Codes are kept, "
                "and what GNSS measured becomes <b>vectors</b> and <b>measured positions</b>."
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
        unit_help = tr("The file's angles are converted to this unit. Adjust with the same one.")
        units = [unit.label for unit in AngleUnit]
        given = tr("The points whose coordinates were given to the instrument.")
        computed = tr("The points whose coordinates the instrument computed.")
        measured = tr("The points that GNSS measured, unless their vector stands for them.")
        parameters = (
            *file_parameters(crs_help),
            choice("ANGLE_UNIT", tr("Angle unit of the result"), unit_help, units),
            *stated_parameters(),
            sink("OUTPUT", tr("Observations"), tr("One row for each sight."), TABLE),
            sink("CONTROL", tr("Control points"), given, POINTS),
            sink("APPROXIMATE", tr("Approximate positions"), computed, POINTS),
            sink("VECTORS", tr("GNSS vectors"), tr("From mark to mark."), TABLE),
            sink("POSITIONS", tr("Measured positions"), measured, POINTS),
        )
        self.declare(parameters)

    def compute(self, run: Run) -> dict[str, Any]:
        grid = Grid.of(run.crs("CRS"))
        angle_unit = AngleUnit(run.choice("ANGLE_UNIT"))
        path = Path(self.parameterAsFile(run.parameters, "INPUT", run.context))
        align = partial(align_book, run, grid)
        book = read_field_book(
            path, grid.unit, run.progress.part(0, 0.6), read_stated(run), align=align
        )
        points = {"CONTROL": book.control, "APPROXIMATE": book.approximate, "POSITIONS": book.fixes}
        if grid.crs.isGeographic() and any(points[name] for name in points if is_wanted(run, name)):
            raise not_in_degrees(book)
        for line, warning in describe(book):
            run.log(line, warning)
        if (book.control or book.heights) and not is_wanted(run, "CONTROL"):
            run.log(tr("To keep the file's control points, set that output."), not len(book))
        for name, measured in (("VECTORS", book.baselines), ("POSITIONS", book.fixes)):
            if measured and not is_wanted(run, name):
                text = tr("The file also holds GNSS measurements. To keep them, set “{output}”.")
                run.log(text.format(output=run.label(name)), True)
        if book.correlations:
            text = tr(
                "The tables cannot hold the file’s correlations between rows or points. To use "
                "them, adjust the file itself."
            )
            run.log(text, warning=True)
        text = tr("Angles are written in {angles} and lengths in {lengths}.")
        run.log(text.format(angles=angle_unit.label, lengths=grid.symbol))
        frame = book, grid.compass, grid.unit
        layers = {
            "APPROXIMATE": lambda: _points(tables.approximate_values(*frame), APPROXIMATE_MARK),
            "CONTROL": lambda: _points(tables.control_values(*frame), CONTROL_MARK),
            "POSITIONS": lambda: _points(tables.position_values(*frame), POSITION_MARK),
            "VECTORS": lambda: Layer(columns("VECTORS", **tables.vector_values(*frame))),
            "OUTPUT": lambda: Layer(_fields(tables.sight_values(book, angle_unit, grid.unit))),
        }
        return write_layers(run, layers, grid.crs, run.progress.part(0.6, 1))


def _fields(values: tables.Values) -> list[Field]:
    return columns("importfieldbook", **values)


def _points(values: tables.Values, mark: dict[str, str]) -> Layer:
    places = wkb.points(np.column_stack((values["east"], values["north"])))
    return Layer(_fields(values), QgsWkbTypes.Type.Point, places, partial(_style, mark))


def _style(mark: dict[str, str], layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(mark)))
    label_by_name(layer)
