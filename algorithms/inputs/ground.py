"""Where and from which north the observations were taken."""

from __future__ import annotations

from ...core.base.text import tr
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
