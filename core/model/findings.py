"""What is wrong with a job."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from .correlations import Source


class Cause(IntEnum):
    """The kind of a fault.

    Attributes
    ----------
    OBSERVATION
        One value from `station` to `target`.
    TARGET
        A whole sight from `station` did not go to `target`; `other` is the point that it fits.
    EXCHANGED
        At `station`, the names `target` and `other`.
    TURNED
        The circle at `station` turned before `target`; the rest of the set carries that.
    CONTROL
        `target` is not where it is listed.
    CONSTANT
        All distances, or all from `station`, are too long by one length.
    SCALE
        All distances are too long by one ratio.
    CONVENTION
        The unit, sense or axes of the whole job.
    PRECISION
        Nothing stands out, or the errors of ordinary work explain it; the stated precisions are
        too hopeful.
    HEIGHT
        One height difference from `station` to `target`; with one name only, all differences
        from that station or to that target, as by a wrong instrument or target height.
    BENCH_MARK
        `target` is not at its listed height.
    VECTOR, POSITION
        The baseline from `station` to `target`, or one measured position of `target`; without a
        `target`, all measured positions by one shift.
    INDEX
        All zenith angles, or all from `station`, are too large by one angle.
    SET_UP
        The instrument did not stand over `station`; `other` is the point that fits, if any.
    SLOPE
        All distances, or all from `station`, are slope distances given as horizontal ones.
    POLE
        From `station`, the sights from `target` to `other` had another target height.

    Examples
    --------
    >>> from neupunkt.core import Cause
    >>> Cause.CONSTANT.word
    'constant'
    """

    OBSERVATION = 0
    TARGET = 1
    EXCHANGED = 2
    TURNED = 3
    CONTROL = 4
    CONSTANT = 5
    SCALE = 6
    CONVENTION = 7
    PRECISION = 8
    HEIGHT = 9
    BENCH_MARK = 10
    VECTOR = 11
    POSITION = 12
    INDEX = 13
    SET_UP = 14
    SLOPE = 15
    POLE = 16

    @property
    def word(self) -> str:
        """Its word in outputs, in English."""
        return "set-up" if self is Cause.SET_UP else self.name.lower().replace("_", " ")


@dataclass(frozen=True)
class Finding:
    """One explanation of one fault.

    Attributes
    ----------
    number : int
        From 1, the gravest fault first. Rival explanations of one fault share it.
    likely : bool
        Whether it has no rival, and the job fits once it is allowed for.
    kind : Cause
    station, target, other : str
        Names of points, as `Cause` describes them; empty where they do not apply.
    size : float
        By how much the observations are too large, or the length of a shift; else NaN. For
        `PRECISION` it is the factor by which the stated precisions are too small.
    unit : str
        That of `size`: "rad", "m", "ratio" for a scale (1e-6 is 1 ppm), or empty.
    test : float
        The drop in χ² that it explains.
    message : str
        Cause and remedy.
    row : int
        The index in the survey of the first observation that it blames; -1 if it blames a point
        or the whole job.
    source : Source
        The part of the survey in which `row` counts, or whose tests found the fault.

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, adjust
    >>> tapes = [Observation(Kind.DISTANCE, "A", "P", s, 0.002) for s in (100, 100, 100.5, 100)]
    >>> bearing = Observation(Kind.AZIMUTH, "A", "P", 0, 0.0001)
    >>> finding = adjust(Survey.build({"A": (0, 0)}, [*tapes, bearing])).findings[0]
    >>> finding.kind.name, finding.row, round(finding.size, 3), finding.likely
    ('OBSERVATION', 2, 0.5, True)
    """

    number: int
    likely: bool
    kind: Cause
    station: str
    target: str
    other: str
    size: float
    unit: str
    test: float
    message: str
    row: int
    source: Source = Source.PLANE
