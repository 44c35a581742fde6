"""From a job's tables to the survey that is adjusted, and from its findings back to their rows."""

from __future__ import annotations

import json
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.base.arrays import Floats
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import listed, tr
from ....core.base.units import AngleUnit
from ....core.io.book.tables import Values, approximate_values, as_table, with_correlations
from ....core.io.book.values import Position
from ....core.io.job.joining import books_to_compare, join
from ....core.io.job.remedies import Remedies, Remedy
from ....core.io.job.stored import StoredJob
from ....core.io.job.tables import Difference, row_error
from ....core.io.tables.cells.columns import Columns
from ....core.io.tables.text.table import Table
from ....core.model.points import KnownHeights, Points
from ....core.model.result import Adjustment
from ....core.presentation.context import Edit
from ...inputs.control import read_known_points
from ...inputs.crs import Grid
from ...inputs.layers.reading import PointTable, Tables
from ...inputs.run import Run
from ...inputs.survey import Job, assemble_job, job_of
from ...outputs.columns import columns
from ...outputs.diagnosis_layers import finding_layer, origin_values
from ...outputs.files.writing import Layer
from ...outputs.result_layers import positions_of
from ..comparison import compared, to_file
from .actions import Task, set_up_edits, set_up_findings
from .package import crs_text


def assemble(
    run: Run, stored: StoredJob, grid: Grid, progress: Progress
) -> tuple[Job, dict[str, Values], list[tuple[str, str]]]:
    """The job that `adjust` takes, the rows that count in it, and remarks for the report."""
    tables = {name: table.values(stored.files) for name, table in stored.tables.items()}
    for name in ("control", "positions"):
        _transform(run, name, tables[name], grid)
    book = join(stored, tables, AngleUnit(run.choice("ANGLE_UNIT")), grid.compass)
    progress(0.3)
    if grid.unmeasured:
        _require_degrees(run, stored, tables, grid)
    sights, control, vectors, positions = (_table(name, tables[name]) for name in stored.tables)
    # A program's input means its precisions, and a rover flatters itself.
    exact = {one.file for one in stored.current if one.facts.get("instrument") is False}
    given = Tables(
        sights,
        _points(control, tables["control"], grid),
        vectors,
        _points(positions, tables["positions"], grid),
        from_rover=not exact.issuperset(tables["positions"]["file"]),
    )
    is_placed = positions is not None or np.isfinite(tables["control"]["east"]).any()
    if is_placed or (control is not None and np.isfinite(tables["observations"]["dh"]).any()):
        rough = approximate_values(book, grid.compass, grid.unit)
        table = as_table(tr("Approximate positions"), rough) if rough["id"] else None
        given = replace(given, approximate=_points(table, rough, grid))
        job = job_of(run, given, progress.part(0.3, 1))
    else:
        job = _in_local_frame(run, given, grid, progress.part(0.3, 1))
    origins = job.origins, job.height_origins, job.vector_origins
    survey = with_correlations(job.survey, book, origins)
    sources = {**job.sources, "OBSERVATIONS": listed(stored.files)}
    if positions is not None:
        sources.setdefault("CONTROL", positions.source)
    job = replace(job, survey=survey, codes=book.codes() | job.codes, sources=sources)
    job = replace(job, angles_assumed=any(stored.facts("angles_assumed")))
    for line in book.remarks():
        run.log(*line)
    remarks = [*stored.told("warnings"), *(line for line, _ in book.remarks())]
    return job, tables, [(tr("Field book"), line) for line in remarks]


def with_instruments(
    run: Run, stored: StoredJob, job: Job, tables: dict[str, Values], result: Adjustment
) -> tuple[Adjustment, list[tuple[str, str]]]:
    """The result as compared with each book's own coordinates, and remarks on that."""
    remarks = []
    for book, shots, shared in books_to_compare(stored, tables):
        names = sorted(shared)
        places = to_file(job.grid, positions_of(result, names)).tolist()
        given = {name: Position(0, *at) for name, at in zip(names, places) if not np.isnan(at[0])}
        result, more = compared(run, job, result, book, shots, given, shared)
        remarks += more
    return result, remarks


def _transform(run: Run, name: str, values: Values, grid: Grid) -> None:
    """Bring the rows that have a CRS of their own into the job's."""
    if (half := np.isnan(values["east"]) != np.isnan(values["north"])).any():
        reason = tr("this point has only one coordinate. Fill in the other, or empty both.")
        raise row_error(name, values["key"][half][0], reason)
    for text in set(values["crs"]) - {None}:
        rows = np.array([one == text for one in values["crs"]]) & (values["use"] != 0)
        crs, old = QgsCoordinateReferenceSystem(text), _places(values)[rows]
        new = Grid(crs=grid.crs).to_core(old, crs, run.context.transformContext())
        if (lost := np.isfinite(old[:, 0]) & (~np.isfinite(new[:, 0]) | (not crs.isValid()))).any():
            reason = tr(
                "this position has no place in the job's CRS. Check its coordinates and both CRSs."
            )
            raise row_error(name, values["key"][rows][lost][0], reason)
        values["east"][rows], values["north"][rows] = new.T


def _require_degrees(run: Run, stored: StoredJob, tables: dict[str, Values], grid: Grid) -> None:
    """Refuse lengths that would be taken for longitudes and latitudes, or for Web Mercator's."""
    books = {one.file for one in stored.sources if "book" in one.facts}
    for values in (tables["control"], tables["positions"]):
        for file, crs in compress(zip(values["file"], values["crs"]), np.isfinite(values["east"])):
            is_stated = run.crs("CRS").isValid() and not (file and grid.geographic)
            if crs is None and (file in books or not is_stated):
                text = tr(
                    "The coordinates in {source} are lengths, but others are latitudes and "
                    "longitudes. Choose their projected CRS as the job's."
                )
                raise InputError(text.format(source=file or "control"))


def _in_local_frame(run: Run, given: Tables, grid: Grid, progress: Progress) -> Job:
    """Nothing places the job, but its heights may be known."""
    grid, known = Grid(unit=grid.unit, symbol=grid.symbol), None
    if given.control is not None:
        layer = replace(given.control, crs=grid.crs)
        known = read_known_points(run, progress, with_heights=True, layer=layer, grid=grid)[1]
    columns = None if given.observations is None else Columns(given.observations)
    control = Points(), known or KnownHeights(), grid
    return assemble_job(run, columns, control, None, progress, True, given)


def _table(name: str, values: Values) -> Table | None:
    """None if no row is in use. Rows are numbered by their keys, and named by file and line."""
    if not (values["use"] != 0).any():
        return None
    files, lines = values["file"], np.nan_to_num(values["line"]).astype(int)
    shown = {key: column for key, column in values.items() if key not in ("key", "crs")}
    shown["line"] = lines
    table = as_table(name, shown)
    return replace(
        table,
        rows=values["key"],
        by_lines=False,
        place=lambda row: (files[row] or name, int(lines[row])),
    )


def _points(table: Table | None, values: Values, grid: Grid) -> PointTable | None:
    if table is None:
        return None
    read = ("east", "north", "file", "line", "use")
    taken = {index: name for index, name in enumerate(table.headers) if name in read}
    return PointTable(replace(table, taken=taken), _places(values), grid.crs)


def _places(values: Values) -> Floats:
    return np.column_stack((values["east"], values["north"]))


def finding_tasks(
    result: Adjustment, job: Job, stored: StoredJob, control: Values, package: Path | None
) -> list[Task]:
    """For each finding, where it lies and which edit would mend it."""
    found = result.findings
    remedies = Remedies(stored) if found and package else None
    sources, rows = np.array([(one.source, one.row) for one in found], int).reshape(-1, 2).T
    keys = origin_values(job, sources, rows)["row"].filled(0).tolist()
    names = [name for one in found for name in (one.station, one.target, one.other)]
    places = job.grid.to_layer(positions_of(result, names)).reshape(-1, 3, 2)
    listed: dict[str, list[int]] = {}
    for name, key in zip(control["id"], control["key"].tolist()):
        listed.setdefault(name, []).append(key)
    tasks, crs = [], crs_text(job.grid.crs)
    for one, key, own in zip(found, keys, places):
        remedy = remedies.of(one, key, listed.get(one.target, [])) if remedies else Remedy()
        where = {"places": own[np.isfinite(own[:, 0])].tolist(), "crs": crs}
        tasks.append({"job": str(package or ""), **where, **remedy._asdict()})
    return tasks


def findings_layer(result: Adjustment, job: Job, tasks: list[Task]) -> Layer:
    """That of `adjust`, with the remedies."""
    labels = [task["label"] or None for task in tasks]
    more = columns("adjustjob", remedy=labels, task=map(json.dumps, tasks))
    return Layer([*finding_layer(result.findings, job).fields, *more], table=set_up_findings)


def edits_of(job: StoredJob) -> list[tuple[str, Difference, Edit]]:
    """Each edit with its table, and in the report's words."""

    def words(one: Difference) -> Edit:
        row = one.row
        name = row["id"] if "id" in row else f"{row['station'] or ''} → {row['target'] or ''}"
        said, now = _cell(one.said), _cell(one.now)
        if not one.column:
            said, now = "", tr("deleted") if one.said else tr("added")
        return Edit(row["file"] or "", row["line"] or 0, name or "", one.column, said, now)

    return [
        (name, one, words(one)) for name, own in job.tables.items() for one in own.differences()
    ]


def edits_layer(edits: list[tuple[str, Difference, Edit]], package: Path | None) -> Layer:
    """A row for each edit."""
    tasks = [
        {"job": str(package or ""), "table": table, "keys": [one.key], "column": one.column}
        for table, one, _ in edits
    ]
    cells = [[getattr(edit, name) for *_, edit in edits] for name in Edit._fields]
    values = dict(zip(("file", "line", "names", "column", "said", "now"), cells))
    values["line"] = np.ma.masked_equal(np.array(values["line"], int), 0)
    tables = [table for table, *_ in edits]
    fields = columns("adjustjob", table=tables, **values, task=list(map(json.dumps, tasks)))
    return Layer(fields, table=set_up_edits)


def _cell(value: Any) -> str:
    return f"{value:.14g}" if isinstance(value, float) else "" if value is None else str(value)
