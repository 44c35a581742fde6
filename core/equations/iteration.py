"""Gauss-Newton iteration of all groups at once; each stops when it has converged."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Mask, Positions, largest, marked
from ..base.plane import square
from ..base.progress import Progress
from ..estimation.fit import Fit
from ..sparse.factor import Factor
from .equations import Equations, linearise
from .network import Network
from .system import SINGULAR, System

MOST_ITERATIONS = 120
SINGULARITY_CHECK = 7
# A large group that is still moving after so many holds a gross error, and is dear to iterate.
LARGE_GROUP, MOST_IN_A_LARGE_GROUP = 5_000, 20
# Steps are measured by how much they change any sight, relative to its length.
LONGEST_STEP = 0.4
SETTLED = 1e-10
# An error of this share of its sight and this many standard deviations spoils the linearisation.
GROSS_SHARE, GROSS_SDS = 0.2, 20.0


# Takes a network and its positions, and gives a factor (rows,) on each stated weight.
Weights = Callable[[Network, Positions], Floats]


@dataclass(frozen=True)
class Solution:
    """The complex positions reached, whether each group converged, and each point's last step.

    `factor` is the last factorisation, if it is of all groups and still holds.
    """

    position: Positions
    converged: Mask
    last_step: Floats
    factor: Factor | None


def converge(
    system: System,
    progress: Progress,
    iterations: int = MOST_ITERATIONS,
    searching: bool = False,
    weights: Weights | None = None,
    cautious: bool = False,
) -> Solution:
    """Iterate from the network's positions, with other `weights` in each step if they are given.

    A search goes on through singular figures, and stops at a coarser step. If `cautious`, a group
    with a gross misclosure stays at its start.
    """
    network = system.network
    position, last_step = network.position.copy(), np.zeros(network.size)
    converged, last_size = np.zeros(network.group_count, bool), np.zeros(network.group_count)
    points, groups, active = np.arange(network.size), np.arange(len(converged)), ~converged

    for iteration in range(iterations):
        progress()
        current, count = position[points], len(groups)
        equations = linearise(network, current, weights(network, current) if weights else 1.0)
        if cautious and iteration == 0:
            spoilt = np.abs(equations.misclosure) > gross_error(equations)
            if not (active := ~marked(network.row_group[spoilt], count)).any() and count:
                break
        fit = Fit(system.model(equations, current), progress)
        step = system.shifts(fit.unknowns)
        step += np.where(network.fixed, network.listed - current, 0)
        hopeless = ~np.isfinite(step)
        step[hopeless] = 0

        size = strain(network, step, equations.length)
        share = active * np.minimum(1, LONGEST_STEP / np.maximum(size, SETTLED))
        position[points] = current + step * share[network.group]
        # What is left after this step is about the step times the rate of convergence.
        settled = (size < 10 * SETTLED) | ((size < 1e-6) & (size**2 < SETTLED * last_size[groups]))
        last_step[points], last_size[groups] = np.abs(step), size
        if searching:
            settled = size < 1e-6
        elif iteration == SINGULARITY_CHECK:
            hopeless |= system.inflation(fit) > SINGULAR
        active &= ~marked(network.group[hopeless], count)
        converged[groups[active & settled]] = True
        active &= ~settled
        if iteration == MOST_IN_A_LARGE_GROUP:
            active &= np.bincount(network.row_group) < LARGE_GROUP
        if not active.any():
            break
        if np.mean(active[network.row_group]) < 0.5:
            loose = network.fixed & (system.column >= 0)
            network, source = replace(network, position=position[points]).select(active)
            system = System(network, loose[source], progress)
            points, groups, active = points[source], groups[active], active[active]
    final = converged.all() and len(groups) == len(converged) and size.max() < 1e-7
    return Solution(position, converged, last_step, fit.factor if final else None)


def gross_error(equations: Equations) -> Floats:
    """The error of each row, in radians or metres, from which on it cannot be adjusted."""
    return np.maximum(GROSS_SHARE * equations.whole_sight, GROSS_SDS * equations.sd)


def strain(network: Network, shift: Positions, length: Floats) -> Floats:
    """For each group, the most that the points' `shift` changes a sight, over its `length`."""
    change = square(shift[network.target] - shift[network.station])
    if len(network.plan):
        change += square(shift[network.plan[1]] - shift[network.plan[0]])
    legs = np.flatnonzero(network.backsight >= 0)
    change[legs] += square(shift[network.backsight[legs]] - shift[network.station[legs]])
    return largest(network.row_group, np.sqrt(change) / length, network.group_count)
