"""From a field book, with control that overrides its own and sights switched off, to the job."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ....core.base.arrays import Indices
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import listed, tr
from ....core.base.units import AngleUnit, parse_length
from ....core.io.book.book import Book
from ....core.io.book.tables import (
    Values,
    as_table,
    position_values,
    sight_values,
    vector_values,
    with_correlations,
)
from ....core.io.book.values import Position, position_table
from ....core.io.readers.field_book import Known, describe, foreign_words, read_field_book
from ....core.io.tables.cells.columns import Columns
from ....core.io.tables.cells.words import switch_off
from ....core.io.tables.text.code_pages import matching_names
from ....core.io.tables.text.table import Table
from ....core.model.points import KnownHeights, Points
from ....core.reduction.axes import control_in_plane
from ...inputs.control import no_control, read_known_points
from ...inputs.crs import Grid
from ...inputs.field_book import align_book, not_in_degrees, read_stated
from ...inputs.layers.point_tables import plain_points, read_points
from ...inputs.layers.reading import read_cells
from ...inputs.run import Run
from ...inputs.survey import Job, Tables, assemble_job
from ..comparison import to_file


@dataclass(frozen=True)
class BookJob:
    """`given` are the points of CONTROL, in the file's frame."""

    book: Book
    job: Job
    given: Mapping[str, Position]
    sights: Values


def read_book_job(run: Run, progress: Progress) -> BookJob:
    """Read and check all inputs, and log how they were understood."""
    path = Path(run.algorithm.parameterAsFile(run.parameters, "INPUT", run.context))
    layer, marks, grid = _read_given(run, path, progress.part(0, 0.1))
    places = to_file(grid, layer.coordinates).tolist()
    given = {name: Position(0, *place) for name, place in zip(layer.names, places)}
    known = Known(given, set(marks.names), hold=True, with_crs=grid.crs.isValid())
    align = partial(align_book, run, grid)
    book = read_field_book(path, grid.unit, progress.part(0.1, 0.6), read_stated(run), known, align)
    if not book.has_observations:
        text = tr("{source} holds no sights. Export the job's measurements.")
        raise InputError(text.format(source=book.source))
    if grid.unmeasured and (book.approximate or book.fixes or book.control.keys() - given.keys()):
        raise not_in_degrees(book)
    for line, warning in describe(book, with_dropped=False):
        run.log(line, warning)
    if replaced := [name for name in book.control if name in given]:
        run.log(tr("The control replaces the file's points {}.").format(listed(replaced, 12)))
    control, heights = _control(run, book, layer, grid), _heights(run, book, marks, grid)
    levelled = not np.isnan(book.column("dh")).all()
    local = not (control.names or book.fixes) and not (levelled and heights.names)
    if local:
        grid = no_control(with_heights=True)[2]
    sights = sight_values(book, AngleUnit(run.choice("ANGLE_UNIT")), grid.unit)
    sights["use"] = read_switches(run, sights, progress.part(0.6, 0.6))
    table = as_table(book.source, {**sights, "angle_unit": [None], "code": [None]})
    rough = Points() if local else _points(book.approximate, grid, 0.0, book.source)
    job = assemble_job(
        run,
        Columns(table, from_field_book=True) if len(book) else None,
        (control, heights if local or heights.names else None, grid),
        replace(rough, heights=book.approximate_heights),
        progress.part(0.6, 1),
        local,
        _gnss(run, book, grid),
    )
    origins = job.origins, job.height_origins, job.vector_origins
    survey = with_correlations(job.survey, book, origins)
    notices = [*job.notices, *(line for line, _ in book.remarks(dropped=True))]
    job = replace(job, survey=survey, codes={**book.codes(), **job.codes}, notices=notices)
    return BookJob(book, job, given, sights)


def _gnss(run: Run, book: Book, grid: Grid) -> Tables:
    vectors, fixes = (
        as_table(book.source, values(book, grid.compass, grid.unit))
        for values in (vector_values, position_values)
    )
    return Tables(
        vectors=vectors if book.baselines else None,
        positions=plain_points(run, fixes, grid.crs) if book.fixes else None,
        from_rover=book.from_instrument,
    )


def _read_given(run: Run, book: Path, progress: Progress) -> tuple[Points, KnownHeights, Grid]:
    """CONTROL in the grid of the job, which is that of CRS if that is a projected one."""
    crs = run.crs("CRS")
    job = Grid.of(crs)
    if not run.is_set("CONTROL"):
        return Points(), KnownHeights(), job
    layer = read_points(run, "CONTROL", progress)
    layer = replace(layer, table=matching_names(layer.table, foreign_words(book)))
    points, heights, grid = read_known_points(run, progress, with_heights=True, layer=layer)
    if crs.isValid() and not job.unmeasured and grid.crs != crs:
        listed_at = grid.to_layer(points.coordinates)
        moved = job.to_core(listed_at, grid.crs, run.context.transformContext())
        points, grid = replace(points, coordinates=moved), job
    return points, heights or KnownHeights(), grid


def _points(points: Mapping[str, Position], grid: Grid, sd: float, source: str) -> Points:
    table = position_table(points.values())
    variance = np.where(np.isnan(table[:, 3:5]), sd, table[:, 3:5]) ** 2
    covariance = grid.compass.covariances(np.column_stack((variance, np.nan_to_num(table[:, 5]))))
    listed_at = grid.compass.to_crs(table[:, 1:3]) / grid.unit
    coordinates = grid.from_layer(listed_at) if points else listed_at
    return Points(list(points), coordinates, covariance, [], source)


def _control(run: Run, book: Book, given: Points, grid: Grid) -> Points:
    replaced = set(given.names)
    kept = {name: place for name, place in book.control.items() if name not in replaced}
    if not kept:
        return given if given.names else replace(given, source=book.source)
    sd = run.parsed("CONTROL_SD", parse_length, grid.unit)
    own = control_in_plane(_points(kept, grid, sd, book.source), grid)
    return replace(
        given,
        names=[*given.names, *own.names],
        coordinates=np.vstack((given.coordinates, own.coordinates)),
        covariance=np.vstack((given.covariance, own.covariance)),
        roles={name: book.roles[name] for name in kept if name in book.roles} | given.roles,
        source=", ".join(filter(None, (given.source, book.source))),
    )


def _heights(run: Run, book: Book, given: KnownHeights, grid: Grid) -> KnownHeights:
    replaced = set(given.names)
    kept = {name: height for name, height in book.heights.items() if name not in replaced}
    _, value, sd = np.array(list(kept.values()), float).reshape(-1, 3).T
    sd = np.where(np.isnan(sd), run.parsed("CONTROL_H_SD", parse_length, grid.unit), sd)
    roles = {name: role for name, role in book.height_roles.items() if name in kept} | given.roles
    return KnownHeights(
        [*given.names, *kept], np.append(given.height, value), np.append(given.sd, sd), roles
    )


def read_switches(run: Run, sights: Values, progress: Progress) -> Indices:
    """1 for each of the book's sights that SWITCHES keeps, and 0 for the others."""
    use = np.ones(len(sights["line"]), int)
    if not run.is_set("SWITCHES"):
        return use
    table = read_cells(run, "SWITCHES", progress.part(0, 0.5))
    _refuse_other_changes(table, sights)
    columns = Columns(table)
    switch_off(columns)
    use[columns.off] = 0
    # The job counts the rows that are off, by their lines in the file.
    for line, warning in columns.notes:
        if warning:
            run.log(line, warning)
    return use


def _refuse_other_changes(table: Table, sights: Values) -> None:
    """Another book's switches would hit the wrong sights, and a corrected cell would be lost."""
    remedy = tr(
        "Choose the observations of this field book, in the same units and with only “use” "
        "changed, or none. For other changes, run Import field book and Adjust new points."
    )
    headers = list(table.headers)
    # Earlier versions wrote no codes.
    names = [name for name in sights if name != "code" or name in headers]
    if not set(names) <= set(headers) or len(table) != len(sights["line"]):
        text = tr("{source} does not have the rows and columns of the field book.")
        raise InputError(f"{text.format(source=table.source)} {remedy}")
    names.remove("use")
    for name in names:
        column, values = table.column(headers.index(name)), sights[name]
        if isinstance(values, np.ndarray):
            same = np.isclose(column.numbers()[0], values, 0, 1e-8, equal_nan=True)
        else:
            same = np.array(list(column.cells)) == [value or "" for value in values]
        column.refuse(~same, f"{tr('the field book has another value here.')} {remedy}")
