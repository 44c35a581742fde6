"""From the parameters of a run to the core's survey."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.base.units import (
    AngleUnit,
)
from ...core.io.tables.cells.columns import Columns
from ...core.io.tables.points import read_positions
from ...core.io.tables.sights.observations import Observations, read_observations
from ...core.io.tables.sights.origins import Origins
from ...core.io.tables.text.code_pages import foreign_cells, matching_each_other, matching_names
from ...core.io.tables.text.table import Table
from ...core.model.heights import HeightSurvey
from ...core.model.points import KnownHeights, Points
from ...core.model.survey import Survey
from ...core.presentation.context import Edit
from .control import (
    log_points,
    no_control,
    no_positions,
    read_known_points,
)
from .conventions import read_conventions
from .crs import Grid
from .ground import AT_OWN_HEIGHTS, height_sources, heights_on_ground, reduce_survey
from .heights import with_height_conventions
from .layers.columns import chosen_columns, log_columns
from .layers.point_tables import positions_in, read_points
from .layers.reading import read_table
from .run import Run
from .work import WORK_PRECISIONS


@dataclass(frozen=True)
class Job:
    """A survey, and the grid and angle unit in which its results are wanted.

    `sources` names the table behind each layer parameter. `origins` and `height_origins` lead
    from the observations and differences back to the table, `vector_origins` from each vector or
    position. `codes` has the code of each name that has one. `notices` are sentences on what the
    files hold that takes no part, which the verdict repeats. `files` (each name with what it was
    taken for) and `edits` are for the report.
    """

    survey: Survey
    grid: Grid
    angle_unit: AngleUnit
    sources: dict[str, str]
    curvature: bool = True
    refraction: float = 0.13
    origins: Origins = field(default_factory=Origins)
    height_origins: Origins = field(default_factory=Origins)
    vector_origins: Origins = field(default_factory=Origins)
    codes: dict[str, str] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    files: list[tuple[str, str]] = field(default_factory=list)
    edits: list[Edit] = field(default_factory=list)

    @property
    def heights(self) -> HeightSurvey | None:
        """None without a height observation or without a known height."""
        return self.survey.heights

    @property
    def is_local(self) -> bool:
        """Whether no control was given, so that the job has a frame of its own."""
        return "CONTROL" not in self.sources


def read_job(run: Run, progress: Progress) -> Job:
    """Read and check all inputs, and log how they were understood."""
    table = read_table(run, "OBSERVATIONS", progress.part(0, 0.45))
    local = run.parameters.get("CONTROL") in (None, "")
    layer = None if local else read_points(run, "CONTROL", progress.part(0.45, 0.55))
    if layer is not None:
        table, listed_points = matching_each_other(table, layer.table)
        layer = replace(layer, table=listed_points)
    columns = chosen_columns(run, "OBSERVATIONS", table)
    wanted = columns.has("zenith") or columns.has("dh")
    wanted |= run.choice("OBSERVED_ON") == AT_OWN_HEIGHTS
    control, known, grid = (
        no_control(with_heights=wanted)
        if local
        else read_known_points(run, progress.part(0.55, 0.55), with_heights=wanted, layer=layer)
    )
    approximate = _read_approximate(run, grid, table, progress.part(0.55, 0.6))
    return assemble_job(
        run, columns, (control, known, grid), approximate, progress.part(0.6, 1), local
    )


def assemble_job(
    run: Run,
    columns: Columns,
    given: tuple[Points, KnownHeights | None, Grid],
    approximate: Points | None,
    progress: Progress,
    local: bool,
) -> Job:
    """The job of a table of observations and of what `read_known_points` or `no_control` gave."""
    control, known, grid = given
    conventions = with_height_conventions(run, read_conventions(run, grid))
    read = read_observations(
        columns, control, conventions, approximate, progress.part(0, 0.75), known
    )
    log_columns(run, columns)
    if run.choice("WORK"):
        stated = ", ".join(f"{name} {run.text(name)}" for name in WORK_PRECISIONS)
        run.log(tr("With the kind of work (WORK), the precisions are: {}.").format(stated))
    run.log(
        tr(
            "Angles are in {angles}, bare angular precisions in {small}, and lengths in {lengths} "
            "unless a header or a cell names its unit."
        ).format(
            angles=conventions.angle_unit.label,
            small=conventions.angle_unit.small_symbol,
            lengths=grid.symbol,
        )
    )
    if not local:
        read = _computable(run, read, control, known)
    sources = height_sources(run, grid, read.heights, known, conventions)
    survey, grid = reduce_survey(run, read, sources, grid, conventions, progress.part(0.75, 1))
    if read.heights is not None:
        heights, scale = heights_on_ground(run, read.heights, sources, survey, grid)
        survey = replace(survey, heights=replace(heights, scale=scale))
    return Job(
        survey,
        grid,
        conventions.angle_unit,
        {**({} if local else {"CONTROL": control.source}), "OBSERVATIONS": columns.table.source},
        conventions.curvature,
        conventions.refraction,
        read.origins,
        read.height_origins,
    )


def _computable(
    run: Run, read: Observations, control: Points, known: KnownHeights | None
) -> Observations:
    """The observations without the plane if no position is known; say what cannot be computed."""
    if read.has_heights and known is None:
        text = tr(
            "{source} has no known height, so no heights are computed. For heights, give it a "
            "column “height”."
        ).format(source=control.source)
        if not len(read.survey.kind):
            raise InputError(text)
        run.log(text)
    if control.names or not len(read.survey.kind):
        return read
    if read.heights is None:
        raise no_positions(control.source)
    text = tr(
        "{source} has no point with a position, so only heights are computed. For positions, "
        "choose a point layer, or a table with columns east and north."
    )
    run.log(text.format(source=control.source), warning=True)
    return replace(read, survey=Survey.build({}, []), origins=Origins())


def require_new_points(job: Job, weighted_control: bool = False) -> None:
    """Refuse a job with nothing to compute: no new point, and no control that may move."""
    survey, heights = job.survey, job.heights
    sought = heights is not None and np.isnan(heights.height).any()
    movable = survey.covariance[np.append(survey.station, survey.target)].any()
    movable |= heights is not None and heights.sd_height.any()
    if not (survey.is_new.any() or sought or (weighted_control and movable)):
        raise InputError(
            tr(
                "There is no new point: every name in the observations is a control point. "
                "Remove the points to be computed from the control, or filter them out."
            )
        )


def _read_approximate(
    run: Run, grid: Grid, observations: Table, progress: Progress
) -> Points | None:
    if run.parameters.get("APPROXIMATE") in (None, ""):
        return None
    layer = read_points(run, "APPROXIMATE", progress)
    # A layer that was copied from the control has the control's column of names.
    name = run.text("ID_FIELD")
    table = matching_names(layer.table, foreign_cells(observations))
    columns = Columns(table, {"id": name} if name in table.headers else {})
    points = read_positions(columns, positions_in(grid, run, layer, progress), progress)
    log_points(run, columns, points)
    return points
