"""Where and from which north the observations were taken, and their reduction to the plane."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.base.arrays import marked
from ...core.base.ellipses import turned
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.base.units import AngleUnit
from ...core.model.kinds import Kind
from ...core.model.settings import Settings
from ...core.model.survey import Survey
from ...core.reduction.distortion import grid_warnings
from ...core.reduction.ground import North, Observed, reduce_to_plane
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


def reduce_survey(
    run: Run, survey: Survey, grid: Grid, angle_unit: AngleUnit, progress: Progress
) -> tuple[Survey, Grid]:
    """The survey in the plane in which it is adjusted, and that plane's grid."""
    observed = Observed(
        on_ground=grid.unmeasured or run.choice("OBSERVED_ON") == 1,
        height=run.number("HEIGHT") * grid.unit,
        north=North(run.choice("NORTH")),
        declination=math.radians(run.number("DECLINATION")),
    )
    sighted = np.concatenate((survey.station, survey.target, survey.backsight))
    used = survey.coordinates[marked(sighted, len(survey.names)) & ~survey.is_new]
    for warning in _ignored(observed, grid, bool(np.any(survey.kind == Kind.AZIMUTH))):
        run.log(warning, warning=True)
    if grid.ellipsoid is None or not len(used):
        return reduce_to_plane(survey, observed, None), grid

    if observed.on_ground:
        # The plane touches at the control that is used, however far the rest of the layer reaches.
        earlier, grid = grid, grid.on_ground(grid.to_layer(used))
        survey = _moved(survey, earlier, grid)
        text = tr("Observations are reduced from the ground at a height of {height:g} {unit}.")
        run.log(text.format(height=observed.height / grid.unit, unit=grid.symbol))
    else:
        settings = Settings(angle_unit=angle_unit, length_unit=grid.unit)
        for warning in grid_warnings(survey, grid, used, settings):
            run.log(warning, warning=True)
    return reduce_to_plane(survey, observed, grid, progress), grid


def _moved(survey: Survey, earlier: Grid, grid: Grid) -> Survey:
    """The survey's points in the plane of another grid of the same CRS."""
    if earlier.local is None and grid.local is None:
        return survey
    coordinates, approximate = (
        grid.from_layer(earlier.to_layer(places))
        for places in (survey.coordinates, survey.approximate)
    )
    known, covariance = ~survey.is_new, survey.covariance.copy()
    factor = earlier.to_axes(survey.coordinates[known]) / grid.to_axes(coordinates[known])
    covariance[known] = turned(covariance[known], np.nan_to_num(factor, nan=1))
    return replace(survey, coordinates=coordinates, approximate=approximate, covariance=covariance)


def _ignored(observed: Observed, grid: Grid, has_azimuths: bool) -> list[str]:
    """A warning for each setting that has no effect."""
    warnings = []
    if observed.height and not observed.on_ground:
        warnings.append(tr("The height (HEIGHT) is ignored: it applies to the ground only."))
    if observed.declination and observed.north != North.MAGNETIC:
        warnings.append(
            tr("The declination is ignored: azimuths do not count from magnetic north (NORTH).")
        )
    if grid.ellipsoid is None and (observed.on_ground or (observed.north and has_azimuths)):
        warnings.append(
            tr(
                "The control has no CRS, so its plane is taken as the ground and its north as "
                "true. Give the layer its CRS to have scale and convergence applied."
            )
        )
    return warnings
