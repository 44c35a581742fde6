"""Two epochs, each a table of sights, a field book or a job, placed on one control."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsApplication

from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.io.job.stored import holds_job
from ...core.io.readers.field_book import format_of
from ...core.io.tables.cells.columns import Columns
from ...core.model.points import KnownHeights, Points
from ...core.model.settings import Settings
from ..adjust.job.adding import add_files
from ..adjust.job.assembly import assemble
from ..adjust.job.package import Package
from ..adjust.job.settings import with_settings
from ..adjust.settings import read_settings
from ..inputs.control import grid_of, read_known_points
from ..inputs.crs import Grid
from ..inputs.layers.point_tables import read_points
from ..inputs.layers.reading import read_table
from ..inputs.run import Run
from ..inputs.survey import Job, assemble_job

EPOCHS = ("BEFORE", "AFTER")
PRECISIONS = ("DIRECTION_SD", "DISTANCE_SD", "LEVEL_SD", "CENTRING_SD")


class Epoch(NamedTuple):
    """The `title` names its files and its precisions."""

    job: Job
    settings: Settings
    title: str


def own_file(value: Any) -> Path | None:
    """The file behind a parameter's value, if it is a field book or a job."""
    path = Path(str(value).partition("|")[0])
    try:
        return path if holds_job(path) or format_of(path) else None
    except OSError:
        return None


def read_epochs(
    run: Run, unsaved: Mapping[Any, Any], progress: Progress
) -> tuple[list[Epoch], Points, list[str] | None]:
    """Both in one grid, the points that place them, and the names of the references."""
    layer = read_points(run, "CONTROL", progress) if run.is_set("CONTROL") else None
    grid = grid_of(run, layer) if layer else Grid()
    files = {name: path for name in EPOCHS if (path := own_file(run.parameters[name]))}
    read = {name: _stored(run, path, grid, unsaved, progress) for name, path in files.items()}
    placed = [one.job for one in read.values() if not one.job.is_local]
    if len(systems := {job.grid.crs.authid() for job in placed if job.grid.crs.isValid()}) > 1:
        text = tr("The epochs are in different frames, {} and {}. Give both jobs the same CRS.")
        raise InputError(text.format(*sorted(systems)))
    control, references = Points(), None
    if placed and (layer is None or placed[0].survey.vectors):
        grid = placed[0].grid
        control = Points([*placed[0].survey.names], placed[0].survey.coordinates)
    if layer:
        listed, known, _ = read_known_points(run, progress, False, False, True, layer, grid)
        control = listed if listed.names else control
        references = [*listed.names, *(known or listed).names]
    epochs, level = [], run.number("SIGNIFICANCE") / 100
    for name in EPOCHS:
        job, settings, title = read.get(name) or _table(run, name, grid, progress)
        survey, places = job.survey, control.places(job.survey.names)
        if (layer or job.is_local) and np.isfinite(places[:, 0]).sum() > 1:
            survey = replace(survey, coordinates=places)
        settings = replace(settings, length_unit=grid.unit, significance=level)
        settings = replace(settings, confidence=run.number("CONFIDENCE") / 100)
        epochs.append(Epoch(replace(job, survey=survey, grid=grid), settings, title))
    return epochs, control, references


def _table(run: Run, name: str, grid: Grid, progress: Progress) -> Epoch:
    columns = Columns(read_table(run, name, progress))
    if not columns.has("target"):
        text = tr(
            "{source} is no table of sights with station and target, no field book and no job. "
            "To compare two lists of coordinates, use “Fit points to control”."
        )
        raise InputError(text.format(source=columns.table.source))
    local = Points(), KnownHeights(), Grid(unit=grid.unit, symbol=grid.symbol)
    return _epoch(run, assemble_job(run, columns, local, None, progress, True))


def _epoch(run: Run, job: Job) -> Epoch:
    stated = ", ".join(f"{name} {run.text(name)}" for name in PRECISIONS if run.text(name))
    return Epoch(job, read_settings(run, job), f"{job.sources.get('OBSERVATIONS')} ({stated})")


def _stored(
    run: Run, path: Path, grid: Grid, unsaved: Mapping[Any, Any], progress: Progress
) -> Epoch:
    """As `adjustjob` reads it. A job keeps its settings where this run has the defaults."""
    is_job = holds_job(path)
    package = Package.open(path if is_job else None, None, [])
    package.take_unsaved(unsaved)
    given = {
        one.name(): run.parameters.get(one.name(), one.defaultValue())
        for one in run.algorithm.parameterDefinitions()
        if not is_job or run.text(one.name()) not in ("", str(one.defaultValue()))
    }
    given = {"CONTROL_MODEL": 2, **given, "CRS": None if is_job or grid.unmeasured else grid.crs}
    algorithm = QgsApplication.processingRegistry().algorithmById("neupunkt:adjustjob")
    own = replace(run, algorithm=algorithm, parameters=given, inputs={"FILES": path})
    own, stored = with_settings(own, package.job, path.parent, False)[0], package.job
    grid, notices = add_files(own, stored, [] if is_job else [str(path)], progress)
    if not (stored.tables["vectors"].rows or stored.tables["positions"].rows):
        # Reduced in one epoch only, or from other heights, distances would look like movement.
        own.parameters["OBSERVED_ON"] = 0
    job = assemble(own, stored, grid, progress).job
    notices = [*package.notices, *notices, *stored.told("dropped"), *job.notices]
    return _epoch(own, replace(job, notices=notices))
