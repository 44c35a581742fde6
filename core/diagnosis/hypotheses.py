"""Possible faults of one or two parameters, and how much of χ² each would explain."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array, sums
from ..base.plane import dot, square
from ..base.statistics import critical_chi_square


@dataclass(frozen=True)
class Evidence:
    """For each fault with the columns b, as complex numbers: bᵀMv, and bᵀMb as trace and skew.

    The eigenvalues of bᵀMb are (trace ± |skew|) / 2; one below `floor` is rounding.
    """

    pull: Array
    trace: Array
    skew: Array
    floor: Array

    def __getitem__(self, index: Array) -> Evidence:
        return Evidence(self.pull[index], self.trace[index], self.skew[index], self.floor[index])

    def pooled(self, labels: Array, size: int) -> Evidence:
        """The sums under each label."""
        parts = (self.pull, self.trace, self.skew, self.floor)
        return Evidence(*(sums(labels, part, size) for part in parts))

    def without(self, along: Array, explained: Array) -> Evidence:
        """Once another fault is allowed for, which overlaps each by `along`."""
        return Evidence(
            self.pull - along * explained,
            self.trace - square(along),
            self.skew - along**2,
            self.floor,
        )

    @cached_property
    def _values(self) -> Array:
        """The two eigenvalues; infinite for one that is unchecked."""
        size = np.abs(self.skew)
        values = np.stack((self.trace + size, self.trace - size)) / 2
        return np.where(values > self.floor, values, np.inf)

    @cached_property
    def axes(self) -> Array:
        """The two eigenvectors over the roots of their eigenvalues; 0 for one that is unchecked."""
        size = np.abs(self.skew)
        major = np.sqrt(np.where(size > 0, self.skew / size, 1))
        return major * [[1], [1j]] / np.sqrt(self._values)

    @cached_property
    def rank(self) -> Array:
        """In how many dimensions each fault would show."""
        return np.isfinite(self._values).sum(axis=0)

    @cached_property
    def test(self) -> Array:
        """The drop in χ² that each fault would explain."""
        size, whole = np.abs(self.skew), square(self.pull)
        # The squares of the pull along the two eigenvectors differ by this much.
        lean = dot(self.pull**2, self.skew) / np.where(size > 0, size, np.inf)
        return (whole + lean) / (2 * self._values[0]) + (whole - lean) / (2 * self._values[1])

    @property
    def estimate(self) -> Array:
        """The size of each fault, if it is the only one."""
        return -np.sum(self.axes * dot(self.axes, self.pull), axis=0)

    def critical(self, significance: float) -> Array:
        """The value above which each test fails; infinite where nothing is checked."""
        return np.array([np.inf, *critical_chi_square(significance)])[self.rank]


@dataclass(frozen=True)
class Hypotheses:
    """Faults, each in a `group`. The fault `owner` adds `effect` per unit to the whitened `row`."""

    row: Array
    owner: Array
    effect: Array
    group: Array

    def overlap(self, vector: Array) -> Array:
        """The columns of each fault times a vector over the rows."""
        return sums(self.owner, self.effect * vector[self.row], len(self.group))

    def errors(self, sizes: Array, row_count: int) -> Array:
        """What faults of these sizes add to each whitened observation."""
        active = np.flatnonzero((sizes != 0)[self.owner])
        return sums(
            self.row[active], dot(self.effect[active], sizes[self.owner[active]]), row_count
        )
