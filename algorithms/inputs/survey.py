"""From the parameters of a run to the core's survey."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.base.units import AngleUnit
from ...core.io.tables.cells.columns import Columns
from ...core.io.tables.cells.conventions import Conventions
from ...core.io.tables.gnss import Measured
from ...core.io.tables.points import read_approximate
from ...core.io.tables.sights.observations import (
    Observations,
    joined_survey,
    no_observations,
    read_observations,
)
from ...core.io.tables.sights.origins import Origins
from ...core.io.tables.sights.values import angles_are_bare
from ...core.io.tables.text.code_pages import foreign_cells, matching_each_other, matching_names
from ...core.model.control import Role
from ...core.model.heights import HeightSurvey
from ...core.model.points import KnownHeights, Points
from ...core.model.survey import Survey
from ...core.presentation.context import Edit
from .control import grid_of, log_points, no_control, no_positions, read_known_points
from .conventions import read_conventions
from .crs import Grid
from .gnss.reading import in_job_crs, read_measured, require_one_height_system
from .gnss.reduction import Reduction
from .ground import AT_OWN_HEIGHTS
from .layers.columns import chosen_columns, log_columns
from .layers.point_tables import positions_in, read_points
from .layers.reading import PointTable, Tables, read_table
from .run import WORK_PRECISIONS, Run


@dataclass(frozen=True)
class Job:
    """A survey, and the grid and angle unit in which its results are wanted.

    `sources` names the table behind each layer parameter. `origins` and `height_origins` lead
    from the observations and differences back to the table, `vector_origins` from each vector or
    position. `codes` has the code of each name that has one. `notices` are sentences on what the
    files hold that takes no part, which the verdict repeats. `files` (each name with what it was
    taken for) and `edits` are for the report. `angles_assumed` says that a table of the job
    states no angle unit. `known_heights` are for lists, as a plane survey holds none.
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
    angles_assumed: bool = False
    known_heights: KnownHeights = field(default_factory=KnownHeights)

    @property
    def heights(self) -> HeightSurvey | None:
        """None without a height observation or without a known height."""
        return self.survey.heights

    @property
    def is_local(self) -> bool:
        """Whether nothing places the job, so that it has a frame of its own."""
        return self.sources.keys().isdisjoint(("CONTROL", "POSITIONS"))


def read_job(run: Run, progress: Progress) -> Job:
    """Read and check all inputs, and log how they were understood."""
    sights, vectors = (
        read_table(run, name, progress.part(0, 0.45)) if run.is_set(name) else None
        for name in ("OBSERVATIONS", "VECTORS")
    )
    reading = progress.part(0.45, 0.55)
    control, approximate = (
        read_points(run, name, reading) if run.is_set(name) else None
        for name in ("CONTROL", "APPROXIMATE")
    )
    positions = None
    if run.is_set("POSITIONS"):
        positions = read_points(run, "POSITIONS", reading, control.crs if control else None)
    tables = Tables(sights, control, vectors, positions, approximate)
    return job_of(run, tables, progress.part(0.55, 1))


def job_of(run: Run, tables: Tables, progress: Progress) -> Job:
    """The job of tables that have been read. `run` has the settings of `adjust`."""
    tables, first = _in_one_code_page(_without_empty(tables)), progress.part(0, 0)
    sights, layer, positions = tables.observations, tables.control, tables.positions
    columns = None if sights is None else chosen_columns(run, "OBSERVATIONS", sights)
    wanted = columns is None or any(map(columns.has, ("zenith", "dh", "slope_dist")))
    wanted |= run.choice("OBSERVED_ON") == AT_OWN_HEIGHTS
    wanted |= bool(run.choice("LIST_FORMAT")) or (run.has("DRAWING") and run.is_set("DRAWING"))
    wanted |= tables.vectors is not None or positions is not None
    control, known, grid = no_control(with_heights=wanted)
    # Bench marks alone say nothing of the grid.
    by_positions = positions is not None and (layer is None or np.isnan(layer.coordinates).all())
    if positions is not None and by_positions:
        grid = grid_of(run, in_job_crs(run, positions, first))
    if layer is not None:
        control, known, grid = read_known_points(
            run, first, with_heights=wanted, layer=layer, grid=grid if by_positions else None
        )
    approximate = _read_approximate(run, grid, tables.approximate, first)
    local = layer is None and positions is None
    given = control, known, grid
    return assemble_job(run, columns, given, approximate, progress, local, tables)


def assemble_job(
    run: Run,
    columns: Columns | None,
    given: tuple[Points, KnownHeights | None, Grid],
    approximate: Points | None,
    progress: Progress,
    local: bool,
    gnss: Tables = Tables(),  # noqa: B008
) -> Job:
    """The job of a table of sights, of what `read_known_points` or `no_control` gave, and of GNSS.

    Of `gnss`, only the vectors and the positions are read.
    """
    control, known, grid = given
    conventions = read_conventions(run, grid)
    measured = read_measured(run, gnss, given, progress.part(0, 0.2))
    fixes = measured.value[measured.station == ""]
    if not len(measured) and columns is None:
        raise InputError(
            tr("There is nothing to adjust. Give observations, baselines or positions.")
        )
    if not local:
        known = known if known is not None and known.names else None
        known = known or (KnownHeights() if np.isfinite(fixes[:, 2]).any() else None)
    read = no_observations(control)
    if columns is not None:
        reading = progress.part(0.2, 0.75)
        read = read_observations(
            columns, control, conventions, approximate, reading, known, measured.names()
        )
        log_columns(run, columns)
    _log_conventions(run, conventions, grid)

    tables = {
        "OBSERVATIONS": columns.table if columns else None,
        "VECTORS": gnss.vectors,
        "POSITIONS": gnss.positions.table if gnss.positions else None,
    }
    sources = {"CONTROL": control.source} if control.source and not local else {}
    for name, table in tables.items():
        if table is not None:
            # A field book is one source, whatever it holds.
            sources[name if run.has(name) else "OBSERVATIONS"] = table.source
    if not local:
        source = control.source or (gnss.positions.table.source if gnss.positions else "")
        read = _computable(run, read, measured, source, control, known)
    survey = joined_survey(read, measured, control, known, approximate)
    reduction = Reduction(run, survey, read.above_marks, known, grid, conventions)
    survey = reduction.reduced(measured.geocentric, progress.part(0.75, 1))
    if gnss.positions is not None:
        require_one_height_system(survey, measured, gnss.positions.table.source, grid)
    return Job(
        survey,
        reduction.grid,
        conventions.angle_unit,
        sources,
        conventions.curvature,
        conventions.refraction,
        read.origins,
        read.height_origins,
        measured.origins,
        codes=measured.codes | read.codes | control.codes,
        angles_assumed=columns is not None and angles_are_bare(columns),
        known_heights=known or KnownHeights(),
    )


def _without_empty(tables: Tables) -> Tables:
    """An import gives every table, also those that its file has nothing for."""
    vectors = tables.vectors or None
    positions = tables.positions if tables.positions and tables.positions.table else None
    tables = replace(tables, vectors=vectors, positions=positions)
    if vectors or positions:
        control = tables.control if tables.control and tables.control.table else None
        tables = replace(tables, observations=tables.observations or None, control=control)
    return tables


def _in_one_code_page(tables: Tables) -> Tables:
    """The tables, each in the code page in which its names match those of the observations."""
    sights, control, vectors = tables.observations, tables.control, tables.vectors
    if (main := vectors if sights is None else sights) is None:
        return tables
    if control is not None:
        main, listed = matching_each_other(main, control.table)
        control = replace(control, table=listed)
    positions, approximate = (
        layer and replace(layer, table=matching_names(layer.table, foreign_cells(main)))
        for layer in (tables.positions, tables.approximate)
    )
    if sights is None:
        return Tables(None, control, main, positions, approximate, tables.from_rover)
    vectors = None if vectors is None else matching_names(vectors, foreign_cells(main))
    return Tables(main, control, vectors, positions, approximate, tables.from_rover)


def _log_conventions(run: Run, conventions: Conventions, grid: Grid) -> None:
    if run.choice("WORK"):
        stated = ", ".join(f"{name} {run.text(name)}" for name in WORK_PRECISIONS)
        run.log(tr("With the kind of work (WORK), the precisions are: {}.").format(stated))
    text = tr(
        "Angles are in {angles}, bare angular precisions in {small}, and lengths in {lengths} "
        "unless a header or a cell names its unit."
    )
    unit = conventions.angle_unit
    run.log(text.format(angles=unit.label, small=unit.small_symbol, lengths=grid.symbol))


def _computable(
    run: Run,
    read: Observations,
    measured: Measured,
    source: str,
    control: Points,
    known: KnownHeights | None,
) -> Observations:
    """The observations without the plane if no position is known; say what cannot be computed."""
    in_space = len(measured) or (read.heights is not None and read.heights.is_lone_slope.any())
    in_plane = in_space or len(read.survey.kind)
    if known is None and (read.has_heights or np.isfinite(measured.value[:, 2]).any()):
        text = tr(
            "{source} has no known height, so no heights are computed. For heights, give it a "
            "column “height”."
        ).format(source=source)
        if not in_plane:
            raise InputError(text)
        run.log(text)
    has_fixes = (measured.station == "").any()
    if not has_fixes and {control.roles.get(name) for name in control.names} == {Role.CHECK}:
        text = tr("{source} has only check points, which place nothing. Change some roles.")
        run.log(text.format(source=source), warning=True)
    if control.names or has_fixes or not in_plane:
        return read
    if read.heights is None or in_space:
        raise no_positions(source)
    text = tr(
        "{source} has no point with a position, so only heights are computed. For positions, "
        "choose a point layer, or a table with columns east and north."
    )
    run.log(text.format(source=source), warning=True)
    return replace(read, survey=Survey.build({}, []), above_marks=np.zeros(0), origins=Origins())


def require_new_points(job: Job, weighted_control: bool = False) -> None:
    """Refuse a job with nothing to compute: no new point, and no control that may move."""
    survey, heights, vectors = job.survey, job.heights, job.survey.vectors
    sought = heights is not None and bool(np.isnan(heights.height).any())
    ends = [survey.station, survey.target]
    if vectors is not None:
        # A rover may do nothing but check the control.
        sought |= bool(vectors.is_position.any())
        ends += [vectors.station[~vectors.is_position], vectors.target]
    movable = survey.covariance[np.concatenate(ends)].any()
    movable |= heights is not None and heights.sd_height.any()
    roles = [part.role for part in (survey, heights) if part is not None and part.role is not None]
    sought |= any((role > Role.FIXED).any() for role in roles)
    if not (survey.is_new.any() or sought or (weighted_control and movable)):
        raise InputError(
            tr(
                "There is no new point: every name in the observations is a control point. "
                "Remove the points to be computed from the control, or filter them out."
            )
        )


def _read_approximate(
    run: Run, grid: Grid, layer: PointTable | None, progress: Progress
) -> Points | None:
    if layer is None:
        return None
    # A layer that was copied from the control has the control's column of names.
    name = run.text("ID_FIELD")
    columns = Columns(layer.table, {"id": name} if name in layer.table.headers else {})
    positions = positions_in(grid, run, layer, progress)
    points = read_approximate(columns, positions, layer.z_in(grid.unit), grid.unit)
    log_points(run, columns, points)
    return points
