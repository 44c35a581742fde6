"""A batch of free nets, adjusted and placed on their datum points."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array, sums
from ..base.plane import square
from ..base.progress import Progress
from ..model.kinds import is_length
from .batch import BatchAdjustment
from .beyer import Covariances
from .datum import Datum, place
from .equations import linearise
from .network import Network


class FreeAdjustment(BatchAdjustment):
    """As its base. Where the control gives the scale, the network's distances are scaled by it."""

    def __init__(self, network: Network, progress: Progress, cautious: bool = False) -> None:
        super().__init__(network, False, progress, cautious)
        placed, scale = place(network, self.position)
        self._scale = np.where(self.solution.converged, scale, 1)
        self.position = np.where(self.solution.converged[network.group], placed, self.position)
        factor = np.where(is_length(network.kind), self._scale[network.row_group], 1)
        self.equations = linearise(replace(network, value=network.value * factor), self.position)
        self.estimator.constrain(self.position)
        self.factor = self.estimator.factor(self.equations)
        self.datum = Datum(self.estimator, self.factor, self.position)

    @cached_property
    def covariances(self) -> Covariances:
        """In the datum. The control's errors have no share in them."""
        system, inverse, datum = self.estimator, self.factor.inverse(), self.datum
        blocks = datum.covariance(inverse.blocks(system.column), self.new)
        orientation = datum.variance(inverse.diagonal(system.set_column), system.set_column)
        parameters = inverse.diagonal(system.parameter_column)
        return Covariances(blocks, np.zeros_like(blocks), self._own_unit(), orientation, parameters)

    @property
    def fitted(self) -> Array:
        """As in the base, with the scale of the datum."""
        fitted, free = super().fitted, self.network.free
        if free and free.scaled:
            measured = np.where(self.network.freedoms[1], np.nan, 1)
            fitted[:, 0] = measured * [self._scale - 1, self.datum.scale_variance]
        return fitted

    def shifts(self, unknowns: Array) -> Array:
        """As in the base, in the datum."""
        return super().shifts(self.datum.transform(unknowns))

    def _own_unit(self) -> Array:
        """The covariance for unit errors with all other points held, since no datum is better than
        another. A station's own sets are reduced by their means."""
        network, equations = self.network, self.equations
        weight = 1 / equations.unit_variance
        gradient, rows = equations.gradient.copy(), np.flatnonzero(network.set >= 0)
        sets, count = network.set[rows], network.set_count
        mean = sums(sets, (weight * gradient[0])[rows], count) / sums(sets, weight[rows], count)
        gradient[0, rows] -= mean[sets]
        present = network.ends >= 0
        point, gradient = network.ends[present], (gradient * np.sqrt(weight))[present]
        trace, skew = (sums(point, part, network.size) for part in (square(gradient), gradient**2))
        determinant = np.maximum(trace**2 - square(skew), 1e-16) / 2
        blocks = np.stack((trace - skew.real, trace + skew.real, -skew.imag), axis=1)
        # The datum itself holds the two ends of a net that is a single line.
        line = np.bincount(network.group)[network.group] == 2
        return np.where(line[:, None], [1, 1, 0], blocks / determinant[:, None])
