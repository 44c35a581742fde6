"""What an adjustment of heights returns."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.arrays import Array
from .findings import Finding
from .heights import HeightSurvey
from .result import Residuals


@dataclass(frozen=True)
class HeightAdjustment:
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

    Examples
    --------
    >>> from neupunkt.core import HeightDifference, HeightSurvey, adjust_heights
    >>> survey = HeightSurvey.build({"A": 100}, [HeightDifference("A", "B", 0.001, dh=1.25)])
    >>> result = adjust_heights(survey)
    >>> result.names, result.height.round(3).tolist(), result.checked.tolist()
    (['B'], [101.25], [False])
    """

    survey: HeightSurvey
    point: Array
    names: list[str]
    messages: list[str]
    height: Array
    sd: Array
    sd_control: Array
    status: Array
    checked: Array
    redundancy: Array
    sigma0: Array
    difference: Array
    used: Array
    residuals: Residuals
    findings: list[Finding]
