"""The parameters of an instrument's file, and its axes in the job's CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
)

from ...core.base.errors import InputError
from ...core.base.text import tr
from ...core.base.units import FOOT, US_FOOT, AngleUnit
from ...core.io.book.book import Book
from ...core.io.readers.field_book import format_names
from ...core.io.readers.source_file import Stated
from .crs import Grid
from .parameters import Parameter, advanced, choice, optional
from .run import Run

LENGTH_UNITS = (None, 1.0, FOOT, US_FOOT)


def file_parameters(crs_help: str) -> list[Parameter]:
    """The file and its CRS."""
    # With no filter at all, QGIS refuses a file whose name has no extension.
    file = QgsProcessingParameterFile("INPUT", tr("Field book"), fileFilter=tr("All files (*)"))
    text = tr("A file in one of these formats, whatever its name ends in: {formats}.")
    file.setHelp(text.format(formats=format_names()))
    crs = QgsProcessingParameterCrs("CRS", tr("CRS of the job"), optional=True)
    crs.setHelp(crs_help)
    return [file, crs]


def stated_parameters() -> list[Parameter]:
    """What a file may leave open."""
    text = tr("Only for a file that does not state it. The import asks for it if it is needed.")
    own, angles = tr("As the file states"), [unit.label for unit in AngleUnit]
    lengths = [tr("Metres"), tr("International feet"), tr("US survey feet")]
    orders = [tr("North, east"), tr("East, north")]
    parameters = advanced(
        choice("FILE_ANGLE_UNIT", tr("Angle unit in the file"), text, [own, *angles]),
        choice("FILE_LENGTH_UNIT", tr("Length unit in the file"), text, [own, *lengths]),
        choice("FILE_ORDER", tr("Order of coordinates in the file"), text, [own, *orders]),
    )
    return optional(*parameters)


def read_stated(run: Run) -> Stated:
    """The values of `stated_parameters`."""
    return Stated(
        (None, *AngleUnit)[run.choice("FILE_ANGLE_UNIT")],
        (None, True, False)[run.choice("FILE_ORDER")],
        LENGTH_UNITS[run.choice("FILE_LENGTH_UNIT")],
    )


def not_in_degrees(book: Book) -> InputError:
    """The refusal of a CRS in which an instrument's coordinates cannot be."""
    text = tr(
        "The coordinates in {source} are lengths, not latitude and longitude. Choose their "
        "projected CRS, or none."
    )
    return InputError(text.format(source=book.source))


def align_book(run: Run, grid: Grid, book: Book) -> None:
    """Turn the book by half a turn if its east and north are really a westing and a southing."""
    if not grid.compass.is_usual and "CONTROL" not in run.inputs:
        run.log(grid.axes_text())
    if not grid.compass.is_south_west:
        return
    points = [*book.control.values(), *book.approximate.values()]
    places = np.array([complex(point.east, point.north) for point in points], complex)
    centre = _centre(run, grid)
    # These two discs lie well apart, and clear of the small numbers of a local frame.
    as_read, turned = (np.sum(np.abs(sign * places - centre) < abs(centre) / 2) for sign in (1, -1))
    if turned > as_read:
        book.turn_half()
        text = tr(
            "The file's east and north fit this CRS as a westing and a southing, and are taken "
            "so. Its azimuths are turned by half a turn, to count from north."
        )
        run.log(text, warning=True)
    elif not as_read and (points or book.keyed_azimuths or (book.column("azimuth") >= 0).any()):
        text = tr(
            "The file's coordinates and azimuths are taken to count from east and north. If the "
            "instrument counted from west and south, they are half a turn off."
        )
        run.log(text, warning=True)


def _centre(run: Run, grid: Grid) -> complex:
    """The middle of the CRS's area of use as east + i·north in metres; 0 if it is not known."""
    area = grid.crs.bounds()
    if area.isEmpty() or grid.unprojectable:
        return 0j
    middle = np.array([(area.center().x(), area.center().y())])
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    # The grid may have a local plane, whose origin is elsewhere.
    return complex(*Grid.of(grid.crs).to_core(middle, degrees, run.context.transformContext())[0])
