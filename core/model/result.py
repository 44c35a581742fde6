"""What an adjustment returns."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from enum import IntEnum
from functools import cached_property
from typing import ClassVar

import numpy as np

from ..base.arrays import Array
from ..base.ellipses import Precision
from ..base.text import listed, tr
from .findings import Finding
from .settings import Settings
from .survey import Survey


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

    verdict: Array
    residual: Array
    sd: Array
    redundancy: Array
    w: Array
    est_error: Array
    mdb: Array
    effect: Array
    finding: Array = None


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

    value: Array
    sd: Array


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

    point: Array
    shift: Array
    test: Array
    critical: Array
    checked: Array
    verdict: Array
    finding: Array = None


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

    point: Array
    share: Array
    row: Array
    control: Array
    gain: Array
    sensitivity: Array

    def __getitem__(self, index: Array) -> Budget:
        return Budget(*(getattr(self, one.name)[index] for one in fields(self)))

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
class NewPoint:
    """One point of an `Adjustment`, as `result[name]` gives it.

    Attributes
    ----------
    name : str
    east, north : float
        In metres; NaN if the point failed.
    status : Status
    message, method : str
        What is wrong with it, and its figure, such as "resection".
    precision : Precision
        With one number for each attribute, in metres and radians.
    observation_count, redundancy, sigma0, degrees_of_freedom, on_circle, group, checked
        Its entries in the arrays of `Adjustment` that have these names.

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, adjust
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 0.0001),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ... ]
    >>> result = adjust(Survey.build({"A": (0, 0)}, sights))
    >>> point = result["P"]
    >>> print(f"{point.north:.3f} ± {point.precision.sd_n:.3f} {point.status.name}")
    100.000 ± 0.002 OK
    """

    name: str
    east: float
    north: float
    status: Status
    message: str
    method: str
    precision: Precision
    observation_count: int
    redundancy: int
    sigma0: float
    degrees_of_freedom: float
    on_circle: bool
    group: int
    checked: bool = False


@dataclass(frozen=True)
class Adjustment:
    """What `adjust` returns: one entry for each new point, in the survey's order.

    `result["P"]` gives one point as a `NewPoint`. `in`, `len` and iteration go by the names of
    the new points, failed ones included. A result is true even if it has none.

    Attributes
    ----------
    survey : Survey
    settings : Settings
    point : ndarray of int
        Each new point's index in the survey.
    names, messages, methods : list of str
        Its name, what is wrong with it, and its figure, such as "resection".
    coordinates : ndarray, shape (new points, 2)
        East and north in metres. Where a point failed, all its numbers are NaN.
    status : ndarray of int
        Its `Status`.
    precision : Precision
    observation_count : ndarray of int
        The number of its observations.
    redundancy, sigma0 : ndarray
        Those of its group; `redundancy` is -1 where it failed. `sigma0` has no unit.
    degrees_of_freedom : ndarray
        Those of its variance; infinite where the variance is as stated.
    on_circle : ndarray of bool
        Whether it failed on its dangerous circle.
    group : ndarray of int
        Points with the same number were adjusted together.
    used : ndarray of bool, shape (observations,)
        Whether each observation of the survey took part.
    residuals : Residuals
    orientations : Orientations
    control_check : ControlCheck
    budget : Budget
        Empty unless the settings ask for it.
    slip : str
        A likely mistake of the whole job, such as the wrong angle unit, or empty.
    findings : list of Finding
        What is wrong with the job, the gravest first.
    checked : ndarray of bool
        False where an observation that moves the point is checked by no other.
    doubt : ndarray
        How far the explanations among the findings could move the point, in metres.
    scale, sd_scale, constant, sd_constant : ndarray
        Those fitted to its group, else NaN: true distance = observed × (1 + scale) + constant.
    defect : ndarray of int
        The datum defect of its group; 0 unless that is a free net.

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, adjust
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 0.0001),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ... ]
    >>> result = adjust(Survey.build({"A": (0, 0)}, sights))
    >>> [(name, round(result[name].north, 3)) for name in result]
    [('P', 100.0)]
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
    findings: list[Finding] = field(default_factory=list)
    checked: Array = None
    doubt: Array = None
    scale: Array = None
    sd_scale: Array = None
    constant: Array = None
    sd_constant: Array = None
    defect: Array = None

    @property
    def positions(self) -> Array:
        """The coordinates of every point of the survey: as listed, or as adjusted."""
        positions = self.survey.coordinates.copy()
        positions[self.point] = self.coordinates
        return positions

    def __getitem__(self, name: str) -> NewPoint:
        if name not in self:
            if name in self.survey.names:
                text = tr("{name} is a control point. The new points are: {names}.")
            else:
                text = tr("There is no point {name}. The new points are: {names}.")
            raise KeyError(text.format(name=repr(name), names=listed(self.names) or "–"))
        entry = self._entries[name]
        east, north = self.coordinates[entry].tolist()
        return NewPoint(
            name=name,
            east=east,
            north=north,
            status=Status(self.status[entry]),
            message=self.messages[entry],
            method=self.methods[entry],
            precision=Precision(
                *(float(getattr(self.precision, one.name)[entry]) for one in fields(Precision))
            ),
            observation_count=int(self.observation_count[entry]),
            redundancy=int(self.redundancy[entry]),
            sigma0=float(self.sigma0[entry]),
            degrees_of_freedom=float(self.degrees_of_freedom[entry]),
            on_circle=bool(self.on_circle[entry]),
            group=int(self.group[entry]),
            checked=bool(self.checked[entry]),
        )

    def __contains__(self, name: object) -> bool:
        return name in self._entries

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)

    def __bool__(self) -> bool:
        # `if result:` asks whether there is a result, also for a job without new points.
        return True

    @cached_property
    def _entries(self) -> dict[str, int]:
        return {name: entry for entry, name in enumerate(self.names)}
