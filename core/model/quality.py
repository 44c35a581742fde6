"""The tests and the error budget of an adjustment."""

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import IntEnum
from typing import ClassVar

import numpy as np

from ..base.arrays import UNFILLED, AnyArray, Floats, Indices


class Status(IntEnum):
    """How far a point can be trusted. The lower-case name is its word in outputs.

    Attributes
    ----------
    OK
        Nothing speaks against the point.
    WEAK
        Its figure magnifies errors: `dop` is above `Settings.weak_above`.
    SUSPECT
        A test fails on its sights or their targets, or a fault elsewhere would move it.
    FAILED
        It has no position; the message gives the cause.

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Status, Survey, adjust
    >>> sights = [
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ... ]
    >>> result = adjust(Survey.build({"A": (0, 0)}, sights))
    >>> result["P"].status is Status.FAILED
    True
    """

    OK = 0
    WEAK = 1
    SUSPECT = 2
    FAILED = 3


class Verdict(IntEnum):
    """The outcome of a test. The lower-case name is its word in outputs.

    Attributes
    ----------
    OK
        The test passes.
    OUTLIER
        An observation that was singled out as faulty.
    SUSPECT
        A control point that does not seem to be where it is listed.
    AMBIGUOUS
        One of several that would explain a fault equally well.
    EXCLUDED
        Left out as faulty.
    UNCHECKED
        Nothing checks it, so it may be wrong by any amount.
    UNUSED
        It took no part in the adjustment.

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, Verdict, adjust
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 0.0001),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ... ]
    >>> result = adjust(Survey.build({"A": (0, 0)}, sights))
    >>> Verdict(result.residuals.verdict[0]).name
    'UNCHECKED'
    """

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

    Sizes are in the observation's own unit, radians or metres, unless stated. An excluded
    observation keeps the test figures that it had when it was left out.

    Attributes
    ----------
    verdict : ndarray of int
        Its `Verdict`.
    residual : ndarray
        Adjusted minus observed.
    sd : ndarray
        The standard deviation by which it was weighted.
    redundancy : ndarray
        Its redundancy number, from 0 to 1.
    w : ndarray
        Baarda's standardised residual, without a unit.
    est_error : ndarray
        By how much it is too large, if it alone is faulty.
    mdb : ndarray
        The minimal detectable bias.
    effect : ndarray
        The largest shift of its new points by that bias, in metres. Needs `Settings.effects`.
    finding : ndarray of int
        The number of the finding that blames it, or that explains why its test fails; else 0.

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, adjust
    >>> sights = [
    ...     Observation(Kind.DISTANCE, "A", "P", 100.000, 0.002),
    ...     Observation(Kind.DISTANCE, "A", "P", 100.004, 0.002),
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 0.0001),
    ... ]
    >>> result = adjust(Survey.build({"A": (0, 0)}, sights))
    >>> result.residuals.residual[:2].round(4).tolist()
    [0.002, -0.002]
    """

    verdict: Indices
    residual: Floats
    sd: Floats
    redundancy: Floats
    w: Floats
    est_error: Floats
    mdb: Floats
    effect: Floats
    finding: Indices = UNFILLED


@dataclass(frozen=True)
class Orientations:
    """One entry for each set in `Survey.set_names`; NaN if it was not used.

    Attributes
    ----------
    value, sd : ndarray
        The azimuth of the set's zero and its standard deviation, in radians.

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, adjust
    >>> sights = [
    ...     Observation(Kind.DIRECTION, "A", "B", 6.0, 0.0001),
    ...     Observation(Kind.DIRECTION, "A", "P", 1.0, 0.0001),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ... ]
    >>> result = adjust(Survey.build({"A": (0, 0), "B": (0, 500)}, sights))
    >>> print(f"{result.orientations.value[0]:.4f}")  # B is due north: 2π − 6
    0.2832
    """

    value: Floats
    sd: Floats


@dataclass(frozen=True)
class ControlCheck:
    """One entry for each control point used. Numbers are NaN where `checked` is 0.

    Attributes
    ----------
    point : ndarray of int
        Its index in the survey.
    shift : ndarray, shape (entries, 2)
        Where it was seen minus where it is listed: east and north in metres.
    test, critical : ndarray
        The test statistic of that shift and its critical value, without a unit.
    checked : ndarray of int
        The number of dimensions in which a shift would show, from 0 to 2.
    verdict : ndarray of int
        Its `Verdict`.
    finding : ndarray of int
        The number of the finding that blames it, or that explains why its test fails; else 0.
    adjusted, sd : ndarray, shape (entries, 2)
        The coordinates of a weighted, datum or check point as computed, and their standard
        deviations, in metres; NaN for a fixed one.

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, adjust
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 0.0001),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ... ]
    >>> result = adjust(Survey.build({"A": (0, 0)}, sights))
    >>> check = result.control_check
    >>> result.survey.names[check.point[0]], int(check.checked[0])
    ('A', 0)
    """

    point: Indices
    shift: Floats
    test: Floats
    critical: Floats
    checked: Indices
    verdict: Indices
    finding: Indices = UNFILLED
    adjusted: Floats | None = None
    sd: Floats | None = None

    @classmethod
    def empty(cls, dimensions: int) -> ControlCheck:
        """One without entries."""
        whole, real, wide = np.zeros(0, int), np.zeros(0), np.zeros((0, dimensions))
        return cls(whole, wide, real, real, whole, whole, whole, wide, wide)


@dataclass(frozen=True)
class GlobalTest:
    """The fit of a whole job, with all groups that share uncertain control taken together.

    Attributes
    ----------
    squares : float
        The weighted sum of squares vᵀMv, which is χ² distributed if all is as stated.
    redundancy : int
        Its degrees of freedom.

    Examples
    --------
    >>> from neupunkt.core import GlobalTest
    >>> GlobalTest(squares=12.0, redundancy=3).sigma0
    2.0
    """

    squares: float = 0.0
    redundancy: int = 0

    @property
    def sigma0(self) -> float:
        """The standard deviation of unit weight; NaN without redundancy."""
        return (self.squares / self.redundancy) ** 0.5 if self.redundancy else np.nan


@dataclass(frozen=True)
class Budget:
    """One entry for each source of each new point's variance. Needs `Settings.budget`.

    Attributes
    ----------
    point : ndarray of int
        The new point's index in the survey.
    share : ndarray
        The source's share of the point's variance, as a fraction.
    row, control : ndarray of int
        The source: the index of an observation or of a control point; the other is -1. In a
        large group, `ALL` stands for all control, or for all observations but the point's own.
    gain : ndarray, shape (entries, 2)
        East and north by the observation, in metres per radian or per metre; else NaN.
    sensitivity : ndarray, shape (entries, 2, 2)
        `[:, i, j]` is the point's coordinate i by the control point's j; else NaN.

    Examples
    --------
    The azimuth gives 10 mm and the distance 2 mm, so their shares are as 100 to 4.

    >>> from neupunkt.core import Kind, Observation, Settings, Survey, adjust
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 0.0001),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ... ]
    >>> result = adjust(Survey.build({"A": (0, 0)}, sights), Settings(budget=True))
    >>> result.budget.row[:2].tolist(), result.budget.share[:2].round(2).tolist()
    ([0, 1], [0.96, 0.04])
    """

    ALL: ClassVar[int] = -2

    point: Indices
    share: Floats
    row: Indices
    control: Indices
    gain: Floats
    sensitivity: Floats

    def __getitem__(self, index: Indices) -> Budget:
        return Budget(*(getattr(self, one.name)[index] for one in fields(self)))

    @classmethod
    def of(cls, point: Indices, share: Floats, **known: AnyArray) -> Budget:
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
