"""The parts of a survey that hold observations, and correlations between their rows."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..base.arrays import Floats, Indices


class Source(IntEnum):
    """The part of a `Survey` in which a row counts.

    Attributes
    ----------
    PLANE
        The survey's own observations.
    HEIGHTS
        The differences of `Survey.heights`.
    VECTORS
        The baselines and positions of `Survey.vectors`.
    CONTROL
        The listed coordinates of the survey's points.

    Examples
    --------
    >>> from neupunkt.core import Source
    >>> Source.VECTORS.name.lower()
    'vectors'
    """

    PLANE = 0
    HEIGHTS = 1
    VECTORS = 2
    CONTROL = 3


@dataclass(frozen=True)
class Correlations:
    """Pairs of values whose errors are correlated, beyond what a vector or point states itself.

    Attributes
    ----------
    source, row : ndarray of int, shape (pairs, 2)
        The `Source` and the row of both values. In `VECTORS` and `CONTROL` a row is three times
        the index of the vector or point, plus 0 for east, 1 for north and 2 for height. In
        `HEIGHTS` it is the levelled difference, else the zenith angle, else the slope distance.
    coefficient : ndarray, shape (pairs,)
        From -1 to 1.

    Examples
    --------
    >>> import numpy as np
    >>> from neupunkt.core import Correlations, Source
    >>> both = np.full((1, 2), Source.PLANE)
    >>> Correlations(both, np.array([[0, 1]]), np.array([0.5])).coefficient.tolist()
    [0.5]
    """

    source: Indices
    row: Indices
    coefficient: Floats
