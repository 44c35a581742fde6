"""What an estimation of precisions returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar, Generic, TypeVar

from ..base.arrays import Floats, Indices, Mask
from .heights import HeightSurvey
from .survey import Survey

AnySurvey = TypeVar("AnySurvey", Survey, HeightSurvey)


@dataclass(frozen=True)
class VarianceComponents(Generic[AnySurvey]):
    """One entry for each kind of observation, whether the survey has it or not.

    In the plane the index is the `Kind`, followed by `VECTOR` and `POSITION` if the survey has
    `vectors`; in height it is `TRIGONOMETRIC` or `LEVELLED`.

    Attributes
    ----------
    survey : Survey or HeightSurvey
        The survey with the estimated standard deviations, ready to be adjusted.
    factor : ndarray
        The estimated standard deviation over the stated one; 1 where it was not estimated.
    redundancy : ndarray
        The sum of the kind's redundancy numbers, less the shares of centring and control. The
        factor is uncertain by about 1 / √(2 × redundancy) of itself.
    estimated : ndarray of bool
        False where the redundancy is under 5, so that the kind stays as stated.
    count : ndarray of int
        How many observations of the kind the survey has.
    left_out : ndarray of bool, shape (observations,)
        The gross errors that took no part in the estimate. `survey` still holds them.

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, estimate_precisions
    >>> sights = [Observation(Kind.DISTANCE, "A", "B", 100.001, 0.002)]
    >>> result = estimate_precisions(Survey.build({"A": (0, 0), "B": (0, 100)}, sights))
    >>> result.count.tolist(), bool(result.estimated[Kind.DISTANCE])
    ([0, 0, 0, 1], False)
    """

    TRIGONOMETRIC: ClassVar[int] = 0
    LEVELLED: ClassVar[int] = 1
    VECTOR: ClassVar[int] = 4
    POSITION: ClassVar[int] = 5

    survey: AnySurvey
    factor: Floats
    redundancy: Floats
    estimated: Mask
    count: Indices
    left_out: Mask
