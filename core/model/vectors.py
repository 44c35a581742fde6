"""What GNSS measures: baselines between two marks, and positions of one."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import nan

import numpy as np

from ..base.arrays import Floats, Indices, Mask
from ..base.errors import InputError
from ..base.text import tr


@dataclass(frozen=True)
class Vector:
    """One baseline or measured position, in the job's own coordinates and in metres.

    Parameters
    ----------
    station, target : str
        Names of a baseline's ends. A position has an empty `station`.
    east, north, height : float
        The target's coordinates, less the station's if there is one. `height` may be left out.
    covariance : 3 × 3 numbers, or 3 variances
        Of east, north and height, in square metres.

    Examples
    --------
    >>> from neupunkt.core import Vector
    >>> Vector("A", "B", 100.0, 50.0, 1.2, covariance=(1e-4, 1e-4, 4e-4)).north
    50.0
    """

    station: str
    target: str
    east: float
    north: float
    height: float = nan
    covariance: Sequence[float] | Sequence[Sequence[float]] = ()


@dataclass(frozen=True)
class Vectors:
    """Baselines and measured positions in arrays. `Vectors.build` makes them from names.

    Attributes
    ----------
    names : sequence of str
        The name of each point. One that the `Survey` has too is the same point.
    station, target : ndarray of int, shape (vectors,)
        Indices of `names`. A measured position has the station -1.
    value : ndarray, shape (vectors, 3)
        East, north and height in metres. The height is NaN where none was measured; east and
        north are where only it was.
    covariance : ndarray, shape (vectors, 3, 3)
        In square metres.

    Raises
    ------
    InputError
        For a vector that cannot be used.

    Examples
    --------
    >>> from neupunkt.core import Vector, Vectors
    >>> vectors = Vectors.build([Vector("", "P", 100.0, 50.0, covariance=(1e-4, 1e-4, 4e-4))])
    >>> vectors.describe(0)
    'position of P'
    """

    names: Sequence[str]
    station: Indices
    target: Indices
    value: Floats
    covariance: Floats

    def __post_init__(self) -> None:
        given = ~np.isnan(self.value)
        checks = (
            (
                np.isinf(self.value).any(axis=1)
                | (given[:, 0] != given[:, 1])
                | ~given.any(axis=1),
                tr("its value is not a number"),
            ),
            (self.station == self.target, tr("its two ends are one point")),
            (~is_covariance(self.covariance, given), tr("its covariance is impossible")),
        )
        for faulty, reason in checks:
            if faulty.any():
                text = tr("The {observation} cannot be used: {reason}.")
                row = int(np.argmax(faulty))
                raise InputError(text.format(observation=self.describe(row), reason=reason))

    @property
    def is_position(self) -> Mask:
        """Whether each is a measured position."""
        return self.station < 0

    def describe(self, row: int) -> str:
        """A vector or a position in words."""
        station, target = self.station[row], self.names[self.target[row]]
        if station < 0:
            return tr("position of {target}").format(target=target)
        return tr("vector {station} → {target}").format(station=self.names[station], target=target)

    @classmethod
    def build(cls, vectors: Iterable[Vector]) -> Vectors:
        """The arrays of some `Vector`s."""
        rows, index = list(vectors), {"": -1}
        ends = [[index.setdefault(n, len(index) - 1) for n in (r.station, r.target)] for r in rows]
        station, target = np.array(ends, int).reshape(-1, 2).T
        covariance = np.full((len(rows), 3, 3), nan)
        for number, row in enumerate(rows):
            if (given := np.array(row.covariance, float)).shape in ((3,), (3, 3)):
                covariance[number] = np.diag(given) if given.ndim == 1 else given
        value = np.array([(r.east, r.north, r.height) for r in rows], float).reshape(-1, 3)
        return cls(list(index)[1:], station, target, value, covariance)


def is_covariance(matrices: Floats, given: Mask) -> Mask:
    """Whether each matrix (n, k, k) is positive definite in the components (n, k) given."""
    parts = np.where(given[:, :, None] & given[:, None, :], matrices, np.eye(given.shape[1]))
    finite = np.isfinite(parts).all(axis=(1, 2))
    return finite & (np.linalg.eigvalsh(np.where(finite[:, None, None], parts, 0))[:, 0] > 0)
