"""How far a plane is from the ground, and what that means for observations taken as on it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ..base.arrays import Floats
from ..base.plane import heading
from ..base.progress import SILENT
from ..base.text import tr
from ..model.kinds import is_angular, is_length
from ..model.settings import Settings
from ..model.survey import Survey
from .ground import PROBE

if TYPE_CHECKING:
    from .projection import Projection

# A grid within this of the ground, in scale and shape, serves as the plane of the adjustment.
FAITHFUL = 1.2e-3
# For a forecast, this much scale does no harm.
FAITHFUL_FOR_PLANNING = 1e-2


def samples(coordinates: Floats) -> Floats:
    """The outermost of some positions, and a middle one."""
    coordinates = coordinates[np.isfinite(coordinates).all(axis=1)]
    if not len(coordinates):
        return coordinates
    order = np.argsort(coordinates, axis=0)
    return coordinates[np.unique(order[[0, len(order) // 2, -1]])]


def distortion(earth: Projection, positions: Floats) -> tuple[Floats, Floats]:
    """At each position, the plane's mean scale less 1, and the most that it bends a direction."""
    steps = []
    for step in ((PROBE, 0), (0, PROBE)):
        length, bearing = earth.geodesics(positions, positions + step, SILENT)
        steps.append(length * heading(bearing) / PROBE)
    # A linear map is z·a + conj(z)·b: a turns and scales, b shears or mirrors.
    similar, shear = np.abs(steps[0] - 1j * steps[1]) / 2, np.abs(steps[0] + 1j * steps[1]) / 2
    with np.errstate(all="ignore"):
        return 1 / similar - 1, shear / similar


def is_faithful(earth: Projection, positions: Floats, scale_within: float = FAITHFUL) -> bool:
    """Whether the plane is close enough to the ground for precisions to be the same in both."""
    scale, bend = distortion(earth, samples(positions))
    return not np.any((np.abs(scale) > scale_within) | (bend > FAITHFUL))


def grid_warnings(
    survey: Survey, earth: Projection, used: Floats, settings: Settings
) -> Iterator[str]:
    """What it would cost if observations taken as on the grid were made on the ground."""
    scale, bend = distortion(earth, samples(used))
    if not len(scale) or not np.isfinite(scale).all():
        return
    worst, linear = float(scale[np.argmax(np.abs(scale))]), is_length(survey.kind)
    lengths = survey.value[linear]
    if np.any((abs(worst) + bend.max()) * lengths > survey.sd[linear]):
        yield tr(
            "Distances are taken as reduced to the grid, whose scale here differs from 1 by "
            "{ppm:+.0f} ppm. That is {effect} on the longest, and more than their precision. If "
            "they are as measured, set “Observed on” (OBSERVED_ON) to the ground."
        ).format(
            ppm=worst * 1e6, effect=settings.length_text((abs(worst) + bend.max()) * lengths.max())
        )
    if np.any(bend.max() > np.maximum(survey.sd[is_angular(survey.kind)], 1e-6)):
        yield tr(
            "Angles are taken as reduced to the grid, but this CRS bends directions by up to "
            "{effect}. If they are as measured, set “Observed on” (OBSERVED_ON) to the ground."
        ).format(effect=settings.angle_text(min(float(bend.max()), np.pi)))
