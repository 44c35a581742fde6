"""Where and from which north the observations were taken, and their reduction to the plane."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.base.arrays import Array
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.heights.provisional import provisional_heights
from ...core.io.tables.sights.observations import Conventions, Observations
from ...core.model.heights import HeightSurvey
from ...core.model.kinds import from_north
from ...core.model.points import KnownHeights
from ...core.model.settings import Settings
from ...core.model.survey import Survey
from ...core.reduction.ground import North, Observed
from ...core.reduction.preparation import reduce_for_adjustment
from ...core.reduction.sight_heights import mean_heights, plane_scale
from .crs import Grid
from .heights import height_parameters
from .parameters import Parameter, advanced, choice, number
from .run import Run
from .work import work_parameter

ON_GRID, AT_ONE_HEIGHT, AT_OWN_HEIGHTS = range(3)


def ground_parameters() -> list[Parameter]:
    """The first two are shown, as a wrong choice there gives wrong points or false alarms."""
    surface = choice(
        "OBSERVED_ON",
        tr("Observed on"),
        tr(
            "On the grid, distances and angles are used as they are. On the ground, they are as "
            "measured, and are reduced for the projection and the height. Control in latitude "
            "and longitude or in Web Mercator always means the ground."
        ),
        [
            tr("The grid (already reduced)"),
            tr("The ground (as measured)"),
            tr("The ground, each sight at its own height"),
        ],
    )
    surface.setGuiDefaultValueOverride(AT_OWN_HEIGHTS)
    height = tr(
        "Above the ellipsoid, in the length unit; 64 m shorten a distance by 10 ppm. Where each "
        "sight is at its own height, this is added to it: enter the geoid's height."
    )
    declination = tr("East is positive. It applies to azimuths from magnetic north.")
    return [
        surface,
        work_parameter(),
        *advanced(
            number("HEIGHT", tr("Height of the ground"), height, 0, -40_000, 40_000),
            choice(
                "NORTH",
                tr("Azimuths count from"),
                tr("This applies to the azimuths that were observed, not to the results."),
                [tr("Grid north"), tr("True north"), tr("Magnetic north")],
            ),
            number("DECLINATION", tr("Magnetic declination (degrees)"), declination, 0, -180, 180),
        ),
        *height_parameters(),
    ]


def observed_on(run: Run, grid: Grid) -> int:
    """The option of OBSERVED_ON that applies."""
    return max(run.choice("OBSERVED_ON"), AT_ONE_HEIGHT if grid.unmeasured else ON_GRID)


def is_on_ground(run: Run, grid: Grid) -> bool:
    """Whether the observations are as measured, rather than reduced to the grid."""
    return observed_on(run, grid) != ON_GRID


def height_sources(
    run: Run, grid: Grid, net: HeightSurvey | None, known: KnownHeights | None, job: Conventions
) -> list[KnownHeights]:
    """The known heights, and provisional ones where each sight is reduced from its own."""
    sources = [] if known is None else [known]
    if net is not None and observed_on(run, grid) == AT_OWN_HEIGHTS and grid.ellipsoid is not None:
        settings = Settings(curvature=job.curvature, refraction=job.refraction)
        sources.append(KnownHeights(net.names, provisional_heights(net, settings), net.sd_height))
    return sources


def reduce_survey(
    run: Run,
    read: Observations,
    sources: list[KnownHeights],
    grid: Grid,
    conventions: Conventions,
    progress: Progress,
) -> tuple[Survey, Grid]:
    """The survey in the plane in which it is adjusted, and that plane's grid."""
    observed = Observed(
        on_ground=is_on_ground(run, grid),
        height=run.number("HEIGHT") * grid.unit,
        north=North(run.choice("NORTH")),
        declination=math.radians(run.number("DECLINATION")),
    )
    survey = read.survey
    if not len(survey.kind):
        return survey, grid
    if observed.on_ground or (observed.north and from_north(survey.kind).any()):
        grid.require_projection()
    if observed_on(run, grid) == AT_OWN_HEIGHTS and grid.ellipsoid is not None:
        own = mean_heights(survey, sources) + read.above_marks
        if np.isnan(own).any():
            text = tr(
                "No sight has a height, so all are reduced from “Height of the ground” (HEIGHT). "
                "Give the control heights, or enter the ground's height above the ellipsoid there."
            )
            run.log(text, warning=True)
        else:
            observed = replace(observed, sight_heights=own)
    return reduce_for_adjustment(survey, observed, grid, conventions.angle_unit, run.log, progress)


def heights_on_ground(
    run: Run, net: HeightSurvey, sources: list[KnownHeights], survey: Survey, grid: Grid
) -> tuple[HeightSurvey, Array]:
    """The net with its distances on the ground, and the plane's length per length there."""
    surface = observed_on(run, grid)
    if grid.ellipsoid is None or not (np.isnan(net.slope) & np.isnan(net.dh)).any():
        return net, 1.0
    height = run.number("HEIGHT") * grid.unit * (surface != ON_GRID)
    if surface != AT_ONE_HEIGHT:
        height = height + np.nan_to_num(mean_heights(net, sources))
    scale = plane_scale(survey, grid, height)
    return (replace(net, distance=net.distance / scale) if surface == ON_GRID else net), scale
