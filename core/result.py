"""What an adjustment returns."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from .arrays import Array
from .ellipses import Precision
from .settings import Settings
from .survey import Survey


class Status(IntEnum):
    """How far a point can be trusted. The lower-case name is its word in outputs."""

    OK = 0
    WEAK = 1
    SUSPECT = 2
    FAILED = 3


@dataclass(frozen=True)
class Adjustment:
    """One entry for each new point, in the survey's order; metres and radians.

    `point` is its index in the survey. Where it failed, numbers are NaN and `redundancy` is -1.
    `redundancy` and `sigma0` are those of its group. `degrees_of_freedom` is infinite where the
    variance is as stated. `on_circle` marks the points that failed on their dangerous circle.
    `used` tells for each observation of the survey whether it took part.
    """

    survey: Survey
    settings: Settings
    point: Array
    names: list[str]
    coordinates: Array
    status: Array
    messages: list[str]
    methods: list[str]
    precision: Precision
    observation_count: Array
    redundancy: Array
    sigma0: Array
    degrees_of_freedom: Array
    on_circle: Array
    used: Array
