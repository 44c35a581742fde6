"""What is known so far of every point and observation of a survey."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..base.arrays import Array
from ..base.plane import NOWHERE
from ..engine.batch import BatchAdjustment
from ..engine.network import Network


class Outcome(IntEnum):
    """How far a new point got."""

    NO_START = 0
    NOT_FIXED = 1
    NO_CONVERGENCE = 2
    ADJUSTED = 3


class Results:
    """Arrays over the survey's points and rows, filled in batch by batch."""

    def __init__(self, whole: Network) -> None:
        self.whole = whole
        self.outcome = np.where(whole.fixed, Outcome.ADJUSTED, Outcome.NO_START)
        self.position = whole.position.copy()
        self.rivals = np.full((2, whole.size), NOWHERE)
        self.observations, self.control, self.unit = np.full((3, whole.size, 3), np.nan)
        self.redundancy = np.full(whole.size, -1)
        self.sigma0 = np.full(whole.size, np.nan)
        self.group, self.group_count = np.full(whole.size, -1), 0
        self.used = np.zeros(len(whole.row), bool)

    @property
    def failed(self) -> Array:
        """Whether each point is a new point without a result."""
        return self.outcome != Outcome.ADJUSTED

    def withdraw(self, points: Array, whole: Network) -> None:
        """Fail some points after all, and keep only the first rows, which are those of `whole`."""
        self.whole, self.used = whole, self.used[: len(whole.row)]
        self.outcome[points], self.position[points] = Outcome.NO_START, NOWHERE
        self.redundancy[points] = self.group[points] = -1
        for values in (self.observations, self.control, self.unit, self.sigma0):
            values[points] = np.nan

    def enter(self, batch: BatchAdjustment, groups: Array, chi_square: Array) -> None:
        """Keep the results of the groups of a mask. All of the figure's groups get a number."""
        network = batch.network
        keep = groups[network.group[batch.new]]
        new = batch.new[keep]
        point, group = network.point[new], network.group[new]
        self.outcome[point] = Outcome.ADJUSTED
        self.position[point] = batch.position[new] + network.origin[new]
        self.observations[point] = batch.covariances.observations[keep]
        self.control[point] = batch.covariances.control[keep]
        self.unit[point] = batch.covariances.unit[keep]
        redundancy = batch.redundancy
        self.redundancy[point] = redundancy[group]
        variance = np.where(redundancy > 0, chi_square / redundancy, np.nan)
        self.sigma0[point] = np.sqrt(variance)[group]
        self.group[point] = self.group_count + group
        self.group_count += network.group_count
        self.used[network.row[groups[network.row_group]]] = True
