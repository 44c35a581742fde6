"""Where and from which north the observations were taken, and their reduction to the plane."""

from __future__ import annotations

import math

from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.base.units import AngleUnit
from ...core.model.survey import Survey
from ...core.reduction.ground import North, Observed
from ...core.reduction.preparation import reduce_for_adjustment
from .crs import Grid
from .parameters import Parameter, advanced, choice, number
from .run import Run


def ground_parameters() -> list[Parameter]:
    """The first is shown, as a wrong choice there gives wrong points that look right."""
    surface = choice(
        "OBSERVED_ON",
        tr("Observed on"),
        tr(
            "On the grid, distances and angles are used as they are. On the ground, they are as "
            "measured, and are reduced for the projection and the height. Control in latitude "
            "and longitude or in Web Mercator always means the ground."
        ),
        [tr("The grid (already reduced)"), tr("The ground (as measured)")],
    )
    height = tr("Above the ellipsoid, in the length unit; 64 m shorten a distance by 10 ppm.")
    declination = tr("East is positive. It applies to azimuths from magnetic north.")
    return [
        surface,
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
    ]


def is_on_ground(run: Run, grid: Grid) -> bool:
    """Whether the observations are as measured, rather than reduced to the grid."""
    return grid.unmeasured or run.choice("OBSERVED_ON") == 1


def reduce_survey(
    run: Run, survey: Survey, grid: Grid, angle_unit: AngleUnit, progress: Progress
) -> tuple[Survey, Grid]:
    """The survey in the plane in which it is adjusted, and that plane's grid."""
    observed = Observed(
        on_ground=is_on_ground(run, grid),
        height=run.number("HEIGHT") * grid.unit,
        north=North(run.choice("NORTH")),
        declination=math.radians(run.number("DECLINATION")),
    )
    return reduce_for_adjustment(survey, observed, grid, angle_unit, run.log, progress)
