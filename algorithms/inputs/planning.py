"""What the planning algorithms share: the method, and the control with its precisions."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.base.units import AngleUnit, parse_length
from ...core.model.points import Points
from ...core.planning.forecast import Design, Method
from .crs import Grid
from .parameters import Parameter, choice, optional_number
from .run import Run
from .survey import read_control_layer, read_conventions


@dataclass(frozen=True)
class Planning:
    """The control in the core's metres, how it will be observed, and the units of results."""

    control: Points
    design: Design
    longest_sight: float
    grid: Grid
    angle_unit: AngleUnit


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
    control, grid = read_control_layer(run, progress, planning=True)
    conventions = read_conventions(run, grid)
    centring = run.parsed("CENTRING_SD", parse_length, grid.unit)
    design = Design(Method(run.choice("METHOD")), conventions, centring)
    return Planning(control, design, read_longest_sight(run, grid), grid, conventions.angle_unit)
