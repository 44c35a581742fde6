"""A field book's east and north in a CRS whose axes point south and west."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.base.text import tr
from ...core.formats.book import Book
from .crs import Grid
from .run import Run


def align_book(run: Run, book: Book, grid: Grid) -> None:
    """Turn the book by half a turn if its east and north are really a westing and a southing."""
    if grid.compass.is_usual:
        return
    run.log(grid.axes_text())
    points = [*book.control.values(), *book.approximate.values()]
    if not grid.compass.is_south_west:
        return
    area = grid.crs.bounds()
    if not points or area.isEmpty() or grid.unprojectable:
        text = tr(
            "The file's coordinates and azimuths are taken to count from east and north. If the "
            "instrument counted from west and south, they are half a turn off."
        )
        run.log(text, warning=bool(points) or bool(np.isfinite(book.column("azimuth")).any()))
        return
    middle = np.array([(area.center().x(), area.center().y())])
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    centre = grid.to_core(middle, degrees, run.context.transformContext())[0]
    # Half a turn about the origin brings the points nearer to the area if they lie opposite it.
    if np.median([(point.east, point.north) for point in points], axis=0) @ centre < 0:
        book.turn_half()
        text = tr(
            "The file's east and north fit this CRS as a westing and a southing, and are taken "
            "so. Its azimuths are turned by half a turn, to count from north."
        )
        run.log(text, warning=True)
