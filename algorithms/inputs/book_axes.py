"""A field book's east and north in a CRS whose axes point south and west."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.base.text import tr
from ...core.io.book.book import Book
from .crs import Grid
from .run import Run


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
