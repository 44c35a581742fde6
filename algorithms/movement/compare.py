"""Compare two epochs, each a table of sights, a field book or a job: which points have moved."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsApplication, QgsProcessingOutputNumber, QgsVectorLayer

from ...core.adjusting.setup.stages import is_local
from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.io.job.stored import holds_job
from ...core.io.readers.field_book import format_of
from ...core.io.tables.cells.columns import Columns
from ...core.io.tables.points import read_positions
from ...core.model.points import KnownHeights, Points
from ...core.model.settings import Settings
from ...core.movement.epochs import Movement, compare_epochs, epoch_names
from ...core.presentation import movement
from ..adjust.job.actions import unsaved_edits
from ..adjust.job.adding import add_files
from ..adjust.job.assembly import assemble
from ..adjust.job.package import Package, with_settings
from ..adjust.reporting import job_parameter
from ..adjust.results import read_settings
from ..base import Algorithm
from ..inputs import survey_parameters
from ..inputs.control import grid_of
from ..inputs.crs import Grid
from ..inputs.field_book import stated_parameters
from ..inputs.ground import work_parameter
from ..inputs.help import table_to_copy
from ..inputs.layers.columns import chosen_columns, log_columns
from ..inputs.layers.point_tables import point_table_parameters, read_points
from ..inputs.layers.reading import read_table
from ..inputs.parameters import LINES, POINTS, POLYGONS, TABLE, file_destination, sink, source
from ..inputs.run import Run
from ..inputs.survey import Job, assemble_job
from ..inputs.survey_parameters import height_parameters
from ..outputs.columns import write_readable
from ..outputs.files.publishing import write_text
from ..outputs.files.writing import is_wanted
from ..window.verdict import Verdict
from .layers import layers

EXAMPLE = table_to_copy("station,target,direction,distance", "S,R1,0,80.002", "S,R2,112.5,64.31")
EPOCHS = ("BEFORE", "AFTER")
PRECISIONS = ("DIRECTION_SD", "DISTANCE_SD", "LEVEL_SD", "CENTRING_SD")


class CompareEpochs(Algorithm):
    """The congruence test of two free nets."""

    ICON = "compare_epochs"
    GROUP = "checks"

    def name(self) -> str:
        return "compareepochs"

    def displayName(self) -> str:
        return tr("Compare two epochs")

    def tags(self) -> list[str]:
        return tr("deformation,monitoring,movement,settlement,congruence,epoch").split(",")

    def shortDescription(self) -> str:
        return tr("Tells which points have moved between two surveys.")

    def shortHelpString(self) -> str:
        text = tr(
            "Each <b>epoch</b> is such a table, a field book or a job's package. No point is "
            "assumed to have stood still: shifts count from the largest set of <b>references</b> "
            "that kept its shape. A point is <b>stable</b>, has <b>moved</b>, or is "
            "<b>ambiguous</b>: the data cannot tell, or a wrong sight may have shifted it."
        )
        return f"{EXAMPLE}\n{text}"

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        epoch = tr("A table of sights, a field book or a job's package.")
        control = tr("They place the result. Without them, all common points are references.")
        true_size = tr("The geometry has its true size, and the layer's style magnifies it.")
        page = tr("What moved, by how much and which way."), tr("HTML files (*.html)")
        parameters = (
            *(source(*one, epoch, TABLE) for one in zip(EPOCHS, epoch_names())),
            source("CONTROL", tr("Reference points"), control, TABLE, optional=True),
            *survey_parameters.precision_parameters(),
            work_parameter(),
            *height_parameters(),
            *point_table_parameters(),
            *stated_parameters(),
            survey_parameters.significance_parameter(),
            survey_parameters.quality_parameters()[0],
            job_parameter(),
            sink("OUTPUT", tr("Shifts"), tr("Each point of both epochs with its test."), POINTS),
            sink("ARROWS", tr("Arrows"), true_size, LINES),
            sink("ELLIPSES", tr("Ellipses of the shifts"), true_size, POLYGONS),
            sink("FINDINGS", tr("Findings"), tr("Of each epoch's own sights."), TABLE),
            file_destination("REPORT", tr("Report"), *page, optional=True),
        )
        idle = ("CONTROL_SD", "CONTROL_H_SD")
        self.declare((one for one in parameters if one.name() not in idle), ["SIGNIFICANCE", "JOB"])
        self.addOutput(QgsProcessingOutputNumber("N_MOVED", tr("Points that moved")))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        # QGIS cannot open every field book as a layer.
        books = [name for name in EPOCHS if own_file(parameters.get(name))]
        stand_ins = {name: QgsVectorLayer("None", name, "memory") for name in books}
        return super().checkParameterValues({**parameters, **stand_ins}, context)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self._unsaved = unsaved_edits(context.project())
        return super().prepareAlgorithm(parameters, context, feedback)

    def compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        epochs, control, references = read_epochs(run, self._unsaved, progress.part(0, 0))
        jobs, settings, titles = map(list, zip(*epochs))
        surveys = jobs[0].survey, jobs[1].survey
        result = compare_epochs(*surveys, references, settings, progress.part(0.1, 0.8))
        for name, job in zip(epoch_names(), jobs):
            result.warnings.extend(f"{name} – {notice}" for notice in job.notices)
        origin = [*zip(epoch_names(), titles)]
        if is_local(surveys[0]) and result.plane.verdict.max() >= 0:
            text = tr("Local, with a north of its own. For true directions, give control.")
            origin.append((tr("Frame"), text))
            grid, control = Grid(unit=jobs[0].grid.unit, symbol=jobs[0].grid.symbol), Points()
            jobs[0] = replace(jobs[0], grid=grid)
        # A bench mark is drawn where it is listed.
        places = result.coordinates
        places = np.where(np.isnan(places), control.places(result.names), places)
        results = write_readable(run, layers(result, jobs, places), jobs[0], progress.part(0.8, 1))
        if is_wanted(run, "REPORT"):
            page = movement.movement_html(result, run.text("JOB") or self.displayName(), origin)
            results["REPORT"] = write_text(run, "REPORT", [page])
        for entry in origin:
            run.log(": ".join(entry))
        told = [movement.headline(result), *movement.movements(result)]
        warnings = list(movement.warnings_of(result))
        for line in told + warnings:
            run.log(line, line in warnings)
        alarm = bool(warnings or result.verdict.max())
        self.verdict = Verdict(" ".join(told[:4] + warnings[:1]), alarm, results.get("REPORT", ""))
        return {**results, "N_MOVED": int(np.sum(result.verdict == Movement.MOVED))}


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
        # A reference needs no position, so a list of names will do.
        columns, context = (
            chosen_columns(run, "CONTROL", layer.table),
            run.context.transformContext(),
        )
        places = grid.to_core(layer.coordinates, layer.crs, context, progress)
        listed = read_positions(columns, places)
        control = listed if listed.names else control
        references = [*columns.require("id", "station").labels().names]
        log_columns(run, columns)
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
    if columns.has("dx") or columns.has("de"):
        text = tr("{source} holds GNSS vectors. Run “Adjust job” on it, and compare the package.")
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
    job = assemble(own, stored, grid, progress)[0]
    notices = [*package.notices, *notices, *stored.told("dropped"), *job.notices]
    return _epoch(own, replace(job, notices=notices))
