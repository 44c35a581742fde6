"""What an adjustment returns."""

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import IntEnum
from typing import ClassVar

import numpy as np

from ..base.arrays import Array
from ..base.ellipses import Precision
from .settings import Settings
from .survey import Survey


class Status(IntEnum):
    """How far a point can be trusted. The lower-case name is its word in outputs."""

    OK = 0
    WEAK = 1
    SUSPECT = 2
    FAILED = 3


class Verdict(IntEnum):
    """The outcome of a test. The lower-case name is its word in outputs."""

    OK = 0
    OUTLIER = 1
    SUSPECT = 2
    AMBIGUOUS = 3
    EXCLUDED = 4
    UNCHECKED = 5
    UNUSED = 6


@dataclass(frozen=True)
class Residuals:
    """One entry for each observation of the survey, named as the output fields; NaN if unknown.

    `effect` is in metres, the other sizes in the observation's own unit. An excluded observation
    keeps the test figures that it had when it was left out.
    """

    verdict: Array
    residual: Array
    sd: Array
    redundancy: Array
    w: Array
    est_error: Array
    mdb: Array
    effect: Array


@dataclass(frozen=True)
class Orientations:
    """For each set, the azimuth of its zero and its standard deviation; NaN if it was not used."""

    value: Array
    sd: Array


@dataclass(frozen=True)
class ControlCheck:
    """One entry for each control point used; `point` is its index in the survey.

    `shift` (east, north) is where it was seen minus where it is listed. Numbers are NaN where
    `checked`, the number of dimensions in which a shift would show, is 0.
    """

    point: Array
    shift: Array
    test: Array
    critical: Array
    checked: Array
    verdict: Array


@dataclass(frozen=True)
class Budget:
    """One entry for each source of each new point's variance; indices are the survey's.

    The source is the observation `row` or the point `control`; the other is -1. In a large
    group, `ALL` stands for all control, or for all observations but the point's own.
    `gain` is east and north by the observation; `sensitivity[:, i, j]` is the point's
    coordinate i by the control's j. They are NaN where they do not apply.
    """

    ALL: ClassVar[int] = -2

    point: Array
    share: Array
    row: Array
    control: Array
    gain: Array
    sensitivity: Array

    def __getitem__(self, index: Array) -> Budget:
        return Budget(*(getattr(self, field.name)[index] for field in fields(self)))

    @classmethod
    def of(cls, point: Array, share: Array, **known: Array) -> Budget:
        """Entries in which all that is not `known` does not apply."""
        row, control = np.full((2, len(point)), -1)
        gain, sensitivity = np.full((len(point), 2), np.nan), np.full((len(point), 2, 2), np.nan)
        absent = {"row": row, "control": control, "gain": gain, "sensitivity": sensitivity}
        return cls(point, share, **{**absent, **known})

    @classmethod
    def joined(cls, parts: list[Budget]) -> Budget:
        """Several as one, by point, the largest share first."""
        parts = [cls.of(np.zeros(0, int), np.zeros(0)), *parts]
        whole = cls(
            *(np.concatenate([getattr(part, f.name) for part in parts]) for f in fields(cls))
        )
        step = np.diff(whole.point)
        in_order = np.all((step > 0) | ((step == 0) & (np.diff(whole.share) <= 0)))
        return whole if in_order else whole[np.lexsort((-whole.share, whole.point))]


@dataclass(frozen=True)
class Adjustment:
    """One entry for each new point, in the survey's order; metres and radians.

    `point` is its index in the survey. Where it failed, numbers are NaN and `redundancy` is -1.
    `redundancy` and `sigma0` are those of its group. `degrees_of_freedom` is infinite where the
    variance is as stated. `on_circle` marks the points that failed on their dangerous circle.
    `used` tells for each observation of the survey whether it took part. Points with the same
    `group` were adjusted together. `budget` is empty unless the settings ask for it.
    `slip` names a likely slip of the whole job, such as the wrong angle unit, or is empty.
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
    group: Array
    residuals: Residuals
    orientations: Orientations
    control_check: ControlCheck
    budget: Budget
    slip: str = ""

    @property
    def positions(self) -> Array:
        """The coordinates of every point of the survey: as listed, or as adjusted."""
        positions = self.survey.coordinates.copy()
        positions[self.point] = self.coordinates
        return positions
