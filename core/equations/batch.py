"""One batch of groups, adjusted: positions, covariances and the points that did not hold."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..base.arrays import Array, largest, marked, smallest
from ..base.ellipses import principal_axes
from ..base.plane import square
from ..base.progress import Progress
from .beyer import Covariances, with_fixed_control, with_weighted_control
from .equations import SHORTEST_SIGHT, linearise
from .iteration import converge
from .network import Network
from .system import SINGULAR, System

FEW = 0.25
HOPELESS_DOP = 1e5
# In a figure this poor, an ellipse this large relative to the sights no longer describes the
# error: the observations fit a long stretch of some circle or line.
POOR_DOP, VAGUE = 20.0, 0.2


def no_solution(dop: Array, semi_major: Array, sight: Array) -> Array:
    """Whether a figure fixes no point. `sight` is the shortest one to a control point."""
    return ~(dop < HOPELESS_DOP) | ((dop > POOR_DOP) & (semi_major > VAGUE * sight))


class BatchAdjustment:
    """The adjustment of a network whose points all have start positions.

    `estimator` is the system that gave the positions, and `factor` its final factorisation.
    `new` holds the indices of the new points. The covariances are propagated when first used.
    """

    def __init__(
        self, network: Network, weighted: bool, progress: Progress, cautious: bool = False
    ) -> None:
        self.network, self.new = network, np.flatnonzero(~network.fixed)
        self.progress = progress
        # Unknowns for exact control do not move. If they are few, one system serves the tests too.
        shared = network.shared_control
        self._one_system = not network.uncertain.any() and shared.sum() <= FEW * len(self.new)
        self._fixed = self.estimator = System(network, shared & self._one_system, progress)
        if weighted and network.uncertain.any():
            self.estimator = System(network, network.uncertain, progress)
        self.solution = converge(self.estimator, progress, cautious=cautious)
        self.position = self.solution.position
        self.equations = linearise(network, self.position)
        self.factor = self.solution.factor or self.estimator.factor(self.equations)

    @cached_property
    def loose(self) -> System:
        """The system with unknowns for the control too, for the propagation and the tests."""
        shared = self.network.shared_control
        if self._one_system or not shared.any():
            return self._fixed
        return System(self.network, shared, self.progress)

    @cached_property
    def covariances(self) -> Covariances:
        """Of the new points and the orientations."""
        if self.estimator is self._fixed:
            return with_fixed_control(self._fixed, self.factor, self.loose, self.equations)
        return with_weighted_control(self.estimator, self.factor, self.equations, self._fixed)

    @cached_property
    def redundancy(self) -> Array:
        """For each group, its observations less its unknowns."""
        return self._fixed.redundancy

    @property
    def fitted(self) -> Array:
        """Values and variances (2, 2, groups) of the scale and the constant; NaN if not fitted."""
        if not len(self.network.terms):
            return np.full((2, 2, self.network.group_count), np.nan)
        figures = [self.equations.parameters, self.covariances.parameters]
        return np.where(self.estimator.parameter_column >= 0, figures, np.nan)

    def shifts(self, unknowns: Array) -> Array:
        """The complex shifts of the new points that unknowns of the `estimator` stand for."""
        return self.estimator.shifts(unknowns)[self.new]

    def breakdowns(self) -> tuple[Array, Array]:
        """Masks of the points that the figure does not fix, and of those that never settled."""
        network, count = self.network, self.network.group_count
        unfixed = self.estimator.inflation(self.factor) > SINGULAR
        sound = ~marked(network.group[unfixed], count)
        dop = principal_axes(self.covariances.unit)[0]
        if np.any(~(dop <= POOR_DOP)):
            major = principal_axes(self.covariances.total)[0]
            vague = no_solution(dop, major, self._shortest_control_sight()[self.new])
            unfixed[self.new] |= vague & sound[network.group[self.new]]
        collapsed = self.equations.length < 10 * SHORTEST_SIGHT
        station, target = network.station[collapsed], network.target[collapsed]
        unfixed[np.where(network.fixed[target], station, target)] = True
        unfixed &= ~network.fixed

        unsettled = ~self.solution.converged & ~marked(network.group[unfixed], count)
        step = np.where(network.fixed, 0, self.solution.last_step)
        moving = ~(step < 0.3 * largest(network.group, step, count)[network.group])
        return unfixed, unsettled[network.group] & moving & ~network.fixed

    def _shortest_control_sight(self) -> Array:
        """For a point that has none, the size of its group stands in."""
        network = self.network
        near, far = network.neighbours(np.arange(len(network.row)))
        near, far = near[network.fixed[far]], far[network.fixed[far]]
        length = np.abs(self.position[near] - self.position[far])
        extent = np.sqrt(largest(network.group, square(self.position), network.group_count))
        sight = smallest(near, length, network.size)
        return np.where(np.isfinite(sight), sight, extent[network.group])
