"""What an adjustment returns."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import UNFILLED, AnyArray, Floats, Indices, Mask
from ..base.ellipses import Precision
from ..base.text import listed, tr
from .findings import Finding
from .heights import HeightSurvey
from .quality import Budget, ControlCheck, GlobalTest, Orientations, Residuals, Status
from .settings import Settings
from .survey import Survey
from .variance import VarianceComponents


class _Tested:
    """A result that has `kept` its network, from which a test of the whole costs a further fit."""

    kept: Any

    @property
    def global_test(self) -> GlobalTest:
        """The fit of all that was adjusted."""
        return self.kept.global_test() if self.kept else GlobalTest()


@dataclass(frozen=True)
class HeightAdjustment(_Tested):
    """What `adjust_heights` returns: one entry for each point whose height is sought.

    Attributes
    ----------
    survey : HeightSurvey
    point : ndarray of int
        Each point's index in the survey.
    names, messages : list of str
        Its name, and what is wrong with its height.
    height, sd, sd_control : ndarray
        In metres; NaN where it failed. `sd_control` is the part of `sd` that comes from the known
        heights and from the positions.
    status : ndarray of int
        Its `Status`.
    checked : ndarray of bool
        False where a difference that moves it is checked by no other.
    redundancy, sigma0 : ndarray
        Those of its group; `redundancy` is -1 where it failed.
    difference : ndarray, shape (differences,)
        Each observed height difference from mark to mark, in metres; NaN if it cannot be computed.
    used : ndarray of bool, shape (differences,)
    residuals : Residuals
        Of the differences, in metres.
    findings : list of Finding
        Numbered on from those of the plane. Their `row` is that of a difference.
    control_check : ControlCheck
        Of the bench marks. Its `shift`, `adjusted` and `sd` have the one column of the height.
    precisions : VarianceComponents or None
        Those that were estimated.
    global_test : GlobalTest
        Of the differences that were not adjusted in space.
    point_finding, own_messages
        As in an `Adjustment`.

    Examples
    --------
    >>> from neupunkt.core import HeightDifference, HeightSurvey, adjust_heights
    >>> survey = HeightSurvey.build({"A": 100}, [HeightDifference("A", "B", 0.001, dh=1.25)])
    >>> result = adjust_heights(survey)
    >>> result.names, result.height.round(3).tolist(), result.checked.tolist()
    (['B'], [101.25], [False])
    """

    survey: HeightSurvey
    point: Indices
    names: list[str]
    messages: list[str]
    height: Floats
    sd: Floats
    sd_control: Floats
    status: Indices
    checked: Mask
    redundancy: Indices
    sigma0: Floats
    difference: Floats
    used: Mask
    residuals: Residuals
    findings: list[Finding]
    control_check: ControlCheck = field(default_factory=lambda: ControlCheck.empty(1))
    precisions: VarianceComponents[HeightSurvey] | None = None
    point_finding: Indices = field(default_factory=lambda: np.zeros(0, int))
    own_messages: list[str] = field(default_factory=list)
    kept: Any = field(default=None, repr=False)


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
class Adjustment(_Tested):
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
        What is wrong with the job, the gravest first; then those of the heights.
    checked : ndarray of bool
        False where an observation that moves the point is checked by no other.
    doubt : ndarray
        How far the explanations among the findings could move the point, in metres.
    scale, sd_scale, constant, sd_constant : ndarray
        Those fitted to its group, else NaN: true distance = observed × (1 + scale) + constant.
    defect : ndarray of int
        The datum defect of its group; 0 unless that is a free net.
    heights : HeightAdjustment or None
        The heights, if the survey has any.
    height_covariance : ndarray, shape (new points, 2)
        That of east and of north with the height, in square metres; NaN unless adjusted in space.
    vectors : Residuals or None
        Of `Survey.vectors`: three entries for each, in the order east, north, height.
    precisions : VarianceComponents or None
        Those that were estimated. `survey` is then the one that has them.
    global_test : GlobalTest
        Of the plane, and of all that was adjusted in space.
    point_finding : ndarray of int
        The number of the finding that its message quotes; 0 for none, -1 for several together.
    own_messages : list of str
        Its message without that quotation.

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
    point: Indices
    names: list[str]
    coordinates: Floats
    status: Indices
    messages: list[str]
    methods: list[str]
    precision: Precision
    observation_count: Indices
    redundancy: Indices
    sigma0: Floats
    degrees_of_freedom: Floats
    on_circle: Mask
    used: Mask
    group: Indices
    residuals: Residuals
    orientations: Orientations
    control_check: ControlCheck
    budget: Budget
    slip: str = ""
    findings: list[Finding] = field(default_factory=list)
    checked: Mask = UNFILLED
    doubt: AnyArray = UNFILLED
    scale: Floats = UNFILLED
    sd_scale: Floats = UNFILLED
    constant: Floats = UNFILLED
    sd_constant: Floats = UNFILLED
    defect: Indices = UNFILLED
    heights: HeightAdjustment | None = None
    height_covariance: Floats = field(default_factory=lambda: np.zeros((0, 2)))
    vectors: Residuals | None = None
    precisions: VarianceComponents[Survey] | None = None
    point_finding: Indices = field(default_factory=lambda: np.zeros(0, int))
    own_messages: list[str] = field(default_factory=list)
    kept: Any = field(default=None, repr=False)

    @property
    def positions(self) -> Floats:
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
                *(getattr(self.precision, one.name)[entry].item() for one in fields(Precision))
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
