"""What the planning algorithms share: the method, and the control with its precisions."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.base.arrays import Floats, pick
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.base.units import AngleUnit
from ....core.model.points import Points
from ....core.planning.forecast import Design, Method
from ..control import read_known_points
from ..conventions import read_centring, read_conventions
from ..crs import Grid
from ..parameters import Parameter, choice, optional_number
from ..run import Run


@dataclass(frozen=True)
class Planning:
    """The control in the core's metres, how it will be observed, and the units of results.

    `heights` are the control's, NaN where unknown. They are read only for a terrain.
    """

    control: Points
    design: Design
    longest_sight: float
    grid: Grid
    angle_unit: AngleUnit
    heights: Floats


def method_parameter() -> Parameter:
    """What will be observed."""
    return choice(
        "METHOD",
        tr("Method"),
        tr("What will be observed between the new point and each of its targets."),
        [
            tr("Resection by a set of directions"),
            tr("Resection by angles between neighbouring targets"),
            tr("Intersection by azimuths"),
            tr("Combined: directions and azimuths"),
            tr("Free station: directions and distances"),
            tr("Arc section by distances"),
        ],
    )


def longest_sight_parameter() -> Parameter:
    """How far one can see."""
    return optional_number(
        "MAX_SIGHT",
        tr("Longest sight"),
        tr("In the length unit of the control. If empty or 0, there is no limit."),
    )


def read_longest_sight(run: Run, grid: Grid) -> float:
    """MAX_SIGHT in metres; infinite where it is not set."""
    return run.number("MAX_SIGHT") * grid.unit or math.inf


def read_planning(run: Run, progress: Progress) -> Planning:
    """Read the control, the method, the precisions and the longest sight."""
    control, known, grid = read_known_points(
        run, progress, True, with_heights=run.is_set("TERRAIN")
    )
    heights = np.full(len(control.names), np.nan)
    if known is not None:
        heights = pick(known.height, known.indices(control.names), np.nan)
    conventions = read_conventions(run, grid)
    centring = read_centring(run, grid)
    design = Design(Method(run.choice("METHOD")), conventions, centring)
    longest = read_longest_sight(run, grid)
    return Planning(control, design, longest, grid, conventions.angle_unit, heights)
