"""One batch of groups, adjusted: positions, covariances and the points that did not hold."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions, largest, marked, pick, smallest, sums
from ..base.ellipses import principal_axes
from ..base.plane import square
from ..base.progress import Progress
from ..estimation.beyer import control_share, holding
from ..estimation.cofactors import Cofactors
from ..estimation.fit import Fit
from ..model.kinds import is_length
from .equations import SHORTEST_SIGHT, Equations, linearise
from .iteration import converge
from .motions import Motions, freedoms
from .network import Network
from .system import SINGULAR, System

FEW = 0.25
HOPELESS_DOP = 1e5
# In a figure this poor, an ellipse this large relative to the sights no longer describes the
# error: the observations fit a long stretch of some circle or line.
POOR_DOP, VAGUE = 20.0, 0.2
# Each placing by a linear step leaves about the square of the last one's tilt.
PLACINGS = 3


def no_solution(dop: Floats, semi_major: Floats, sight: Floats) -> Mask:
    """Whether a figure fixes no point. `sight` is the shortest one to a control point."""
    return ~(dop < HOPELESS_DOP) | ((dop > POOR_DOP) & (semi_major > VAGUE * sight))


@dataclass(frozen=True)
class Covariances:
    """One source's share of the covariances.

    `points` (points, 5) is as `System.blocks` gives it, and 0 for those that are held.
    `orientation` (sets,) is in rad², and `parameters` has the shape (parameters, groups).
    """

    points: Floats
    orientation: Floats
    parameters: Floats

    @classmethod
    def of(cls, system: System, cofactors: Cofactors) -> Covariances:
        """Read them from a matrix."""
        moved = system.points[system.network.moved[system.points]]
        points = np.zeros((system.network.size, 5))
        points[moved] = system.blocks(cofactors, moved)
        sets, terms = system.set_column, system.parameter_column.ravel()
        parameters = cofactors.at(terms[terms >= 0], terms[terms >= 0])
        parameters = pick(parameters, np.where(terms >= 0, np.cumsum(terms >= 0) - 1, -1), np.nan)
        return cls(
            points, cofactors.at(sets, sets), parameters.reshape(system.parameter_column.shape)
        )

    def __add__(self, other: Covariances) -> Covariances:
        return Covariances(*(a + b for a, b in zip(vars(self).values(), vars(other).values())))


class BatchAdjustment:
    """The adjustment of a network whose points all have start positions.

    `estimator` is the system that gave the positions, and `fit` its fit at the last of them. `new`
    holds the indices of the new points. The covariances are propagated when first used. Where the
    datum of a free net gives its scale, the distances in `value` are scaled by it.
    """

    def __init__(self, network: Network, progress: Progress, cautious: bool = False) -> None:
        self.network, self.new, self.progress = network, np.flatnonzero(~network.fixed), progress
        self._weighted = network.moved & network.fixed
        self._held = network.uncertain & ~network.weighted
        # Unknowns for exact control do not move. If they are few, one system serves the tests too.
        shared = network.shared_control
        self._one_system = not network.uncertain.any() and shared.sum() <= FEW * len(self.new)
        self.estimator = System(network, self._weighted | (shared & self._one_system), progress)
        self.solution = converge(self.estimator, progress, cautious=cautious)
        self.position, factor = self.solution.position, self.solution.factor
        self.placeable = np.ones(network.group_count, bool)
        self._scale = np.ones(network.group_count)
        if network.free:
            self._place()
            stretch = np.where(is_length(network.kind), self._scale[network.row_group], 1)
            network, factor = replace(network, value=network.value * stretch), None
        self.value, self.equations = network.value, linearise(network, self.position)
        self.fit = Fit(self.estimator.model(self.equations, self.position), progress, factor)

    def _place(self) -> None:
        network, converged = self.network, self.solution.converged
        for number in range(PLACINGS):
            motions = Motions(network, self.position)
            placed, scale = motions.placed()
            self.placeable = motions.placeable
            self._scale *= np.where(converged & ~freedoms(network)[1], scale, 1)
            self.position = np.where(converged[network.group], placed, self.position)
            self.estimator.constrain(self.position)
            if number + 1 == PLACINGS or not np.any(motions.iterated & converged):
                break
            self.position = converge(self._system(self._weighted), self.progress).position

    def _system(self, loose: Mask) -> System:
        network = self.network
        return System(
            replace(network, position=self.position) if network.free else network,
            loose,
            self.progress,
        )

    @cached_property
    def loose(self) -> System:
        """The system with unknowns for the control too, for the propagation and the tests."""
        loose = self.network.shared_control | (self._weighted & self._held.any())
        return (
            self.estimator
            if np.array_equal(loose, self.network.fixed & (self.estimator.column >= 0))
            else self._system(loose)
        )

    @cached_property
    def covariances(self) -> tuple[Covariances, Floats]:
        """Beyer's C, and the share of the control in it at the points."""
        system, fit = self.estimator, self.fit
        total = Covariances.of(system, fit.cofactors)
        control = np.zeros_like(total.points)
        if self._weighted.any():
            control += Covariances.of(system, fit.propagated(None, fit.model.control)).points
        if self._held.any():
            system, equations = self.loose, self.equations
            held = pick(~self.network.moved, system.owner, False)
            if system is not self.estimator or held.any():
                fit = holding(system.model(equations, self.position), held, self.progress)
            errors = np.sqrt(system.held_variance(equations)) / equations.own_sd
            share = Covariances.of(
                system, control_share(fit, held, errors if errors.any() else None)
            )
            total, control = total + share, control + share.points
        return total, control

    @cached_property
    def unit_covariance(self) -> Floats:
        """K U Kᵀ (points, 3), from which `dop` is taken: as if every sight erred by one metre."""
        network, system, fit, equations = self.network, self.estimator, self.fit, self.equations
        result, new = np.zeros((network.size, 3)), self.new[~network.vertical[self.new]]
        free = self.defect[network.group[new]] > 0
        if free.any():
            result[new[free]] = _own_unit(network, equations)[new[free]]
        if not free.all():
            if self._weighted.any():
                system = self._system(np.zeros(network.size, bool))
                fit = Fit(system.model(equations, self.position), self.progress)
            errors = np.sqrt(equations.unit_variance) / equations.own_sd
            unit = fit.propagated(errors, np.zeros_like(fit.model.control))
            result[new[~free]] = system.blocks(unit, new[~free])[:, :3]
        return result

    @cached_property
    def redundancy(self) -> Indices:
        """For each group, its observations less its unknowns."""
        return self.fit.model.redundancy

    @property
    def defect(self) -> Indices:
        """The datum defect of each group."""
        datum = self.estimator.datum
        return datum.defect if datum else np.zeros(self.network.group_count, int)

    @cached_property
    def corrected(self) -> tuple[Floats, Floats, Floats]:
        """Each row's residual, each set's orientation, and the groups' parameters.

        The `equations` have them from weighted means, which is rigorous unless errors are shared.
        """
        system, fit, equations = self.estimator, self.fit, self.equations
        if not len(equations.shared):
            return -equations.misclosure, equations.orientation, equations.parameters
        unknowns = system.datum.transform(fit.unknowns) if system.datum else fit.unknowns
        return (
            (fit.adjusted(fit.unknowns) - fit.misclosure) * equations.own_sd,
            equations.orientation + unknowns[system.set_column],
            equations.parameters + pick(unknowns, system.parameter_column, 0),
        )

    @property
    def fitted(self) -> Floats:
        """Values and variances (2, 2, groups) of the scale and the constant; NaN if not fitted."""
        network, system = self.network, self.estimator
        fitted = np.full((2, 2, network.group_count), np.nan)
        if len(network.terms):
            figures = [self.corrected[2], self.covariances[0].parameters]
            fitted = np.where(system.parameter_column >= 0, figures, np.nan)
        if network.free and network.free.scaled:
            scale, spread = system.motions.scale, self.fit.cofactors.of_motions
            variance = np.einsum("gj,gjk,gk->g", scale, spread, scale)
            fitted[:, 0] = np.where(freedoms(network)[1], np.nan, [self._scale - 1, variance])
        return fitted

    def shifts(self, unknowns: Floats) -> Positions:
        """The complex shifts of the new points, in the datum, for unknowns of the `estimator`."""
        datum = self.estimator.datum
        return self.estimator.shifts(datum.transform(unknowns) if datum else unknowns)[self.new]

    def breakdowns(self) -> tuple[Mask, Mask]:
        """Masks of the points that the figure does not fix, and of those that never settled."""
        network, count = self.network, self.network.group_count
        unfixed = self.estimator.inflation(self.fit) > SINGULAR
        sound = ~marked(network.group[unfixed], count)
        dop = principal_axes(self.unit_covariance)[0]
        if np.any(~(dop <= POOR_DOP)):
            major = principal_axes(self.covariances[0].points[:, :3])[0]
            unfixed |= (
                no_solution(dop, major, self._shortest_control_sight()) & sound[network.group]
            )
        collapsed = self.equations.length < 10 * SHORTEST_SIGHT
        station, target = network.station[collapsed], network.target[collapsed]
        unfixed[np.where(network.fixed[target], station, target)] = True
        unfixed &= ~network.fixed

        unsettled = ~self.solution.converged & ~marked(network.group[unfixed], count)
        step = np.where(network.fixed, 0, self.solution.last_step)
        moving = ~(step < 0.3 * largest(network.group, step, count)[network.group])
        return unfixed, unsettled[network.group] & moving & ~network.fixed

    def _shortest_control_sight(self) -> Floats:
        """For a point that has none, the size of its group stands in."""
        network = self.network
        near, far = network.neighbours(network.sights)
        near, far = near[network.fixed[far]], far[network.fixed[far]]
        length = np.abs(self.position[near] - self.position[far])
        spread = square(self.position) * ~network.vertical
        extent = np.sqrt(largest(network.group, spread, network.group_count))
        sight = smallest(near, length, network.size)
        return np.where(np.isfinite(sight), sight, extent[network.group])


def _own_unit(network: Network, equations: Equations) -> Floats:
    """The covariance for unit errors with all other points held, since no datum of a free net is
    better than another. A station's own sets are reduced by their means."""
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
    line = np.bincount(network.group, ~network.vertical)[network.group] == 2
    return np.where(line[:, None], [1, 1, 0], blocks / determinant[:, None])
