"""The result of an adjustment against the coordinates that an instrument computed."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial

from ...core.base.arrays import Floats
from ...core.base.text import decimal, tr
from ...core.io.book.book import Book
from ...core.io.book.values import Position
from ...core.io.checks.agreement import (
    agreement_text,
    compare_heights,
    compare_positions,
    marked_suspect,
)
from ...core.io.checks.shots import Recomputation
from ...core.model.result import Adjustment
from ..inputs.crs import Grid
from ..inputs.run import Run
from ..inputs.survey import Job


def compared(
    run: Run,
    job: Job,
    result: Adjustment,
    book: Book,
    shots: Recomputation,
    given: Mapping[str, Position],
    shared: Collection[str] = (),
) -> tuple[Adjustment, list[tuple[str, str]]]:
    """The result with what the book's own coordinates say of it, and the report's remarks.

    Other files have `given` these positions, and have a say in the heights of the `shared` points.
    """
    grid, heights, remarks = job.grid, result.heights, []

    def length(metres: float) -> str:
        return f"{decimal(metres / grid.unit, '.4f')} {grid.symbol}"

    def tell(label: str, text: str, warning: bool) -> None:
        label = f"{label} ({book.source})" if job.files else label
        run.log(f"{label}: {text}", warning)
        remarks.append((label, text))

    label = tr("Coordinates that the instrument computed")
    if job.is_local and book.computed_points:
        tell(label, tr("They cannot be compared with a local frame."), True)
    elif len(result.survey.kind):
        found = compare_positions(book, shots, result, given, partial(to_file, grid))
        result = marked_suspect(result, found, length)
        tell(label, agreement_text(found, result.names, length), bool(found.beyond()))
    if heights is not None and not job.is_local:
        found = compare_heights(book, shots, heights, shared)
        heights = marked_suspect(heights, found, length)
        text = agreement_text(found, heights.names, length)
        tell(tr("Heights that the instrument computed"), text, bool(found.beyond()))
    return replace(result, heights=heights), remarks


def to_file(grid: Grid, coordinates: Floats) -> Floats:
    """A field book's east and north in metres, from the core's."""
    if grid.unmeasured or not len(coordinates):
        return coordinates
    return grid.compass.to_plane(grid.to_layer(coordinates)) * grid.unit
