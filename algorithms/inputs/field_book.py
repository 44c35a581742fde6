"""The parameters of an instrument's file, and reading it."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ...core.base.errors import InputError
from ...core.base.text import tr
from ...core.base.units import AngleUnit
from ...core.io.book.book import Book
from ...core.io.readers.field_book import format_names
from ...core.io.readers.source_file import Stated
from .parameters import Parameter, advanced, choice, optional
from .run import Run

LENGTH_UNITS = (None, 1.0, 0.3048, 1200 / 3937)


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
    own = tr("As the file states")
    parameters = advanced(
        choice(
            "FILE_ANGLE_UNIT",
            tr("Angle unit in the file"),
            text,
            [own, *(unit.label for unit in AngleUnit)],
        ),
        choice(
            "FILE_LENGTH_UNIT",
            tr("Length unit in the file"),
            text,
            [own, tr("Metres"), tr("International feet"), tr("US survey feet")],
        ),
        choice(
            "FILE_ORDER",
            tr("Order of coordinates in the file"),
            text,
            [own, tr("North, east"), tr("East, north")],
        ),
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
