"""Where and from which north the observations were taken."""

from __future__ import annotations

from ...core.base.text import tr
from .crs import Grid
from .parameters import Parameter, advanced, choice, number, optional
from .run import Run
from .survey_parameters import height_parameters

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
                tr("Azimuths count from", bearings="Bearings count from"),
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


def work_parameter() -> Parameter:
    """Scripts and models have the precisions as stated; a dialog opens with tripod and pole."""
    parameter = choice(
        "WORK",
        tr("Kind of work"),
        tr(
            "The errors that every job has besides the instrument's. Tripod and pole: targets are "
            "centred to 3 mm and the instrument to 1 mm, their heights are good to 3 mm and the "
            "control to 10 mm. Tripods throughout: 1, 1, 1.5 and 3 mm. A precision that you "
            "change under the advanced parameters goes first; write 0 mm for none."
        ),
        [tr("As stated"), tr("Tripod and pole"), tr("Tripods throughout")],
    )
    parameter.setGuiDefaultValueOverride(1)
    return optional(parameter)[0]
