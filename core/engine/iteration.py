"""Damped Gauss-Newton iteration of all groups at once; each stops when it has converged."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, largest, marked, sums
from ..base.plane import square
from ..base.progress import Progress
from ..sparse.factor import Factor
from .equations import linearise
from .system import SINGULAR, System

MOST_ITERATIONS = 120
SINGULARITY_CHECK = 7
# A large group that is still moving after so many holds a gross error, and is dear to iterate.
LARGE_GROUP, MOST_IN_A_LARGE_GROUP = 5_000, 20
# Steps are measured by how much they change any sight, relative to its length.
LONGEST_STEP = 0.4
SETTLED = 1e-10


@dataclass(frozen=True)
class Solution:
    """The positions reached, whether each group converged, and each point's last step.

    `factor` is the last factorisation, if it is of all groups and still holds.
    """

    position: Array
    converged: Array
    last_step: Array
    factor: Factor | None


def converge(
    system: System, progress: Progress, iterations: int = MOST_ITERATIONS, searching: bool = False
) -> Solution:
    """Iterate from the network's positions.

    A search goes on through singular figures, and stops at a coarser step.
    """
    network = system.network
    position, last_step = network.position.copy(), np.zeros(network.size)
    converged = np.zeros(network.group_count, bool)
    points, groups = np.arange(network.size), np.arange(network.group_count)
    active = ~converged
    damping, previous_cost, previous_step = np.array([[1.0], [np.inf], [0.0]]) * active

    for iteration in range(iterations):
        progress()
        current, count = position[points], len(groups)
        equations = linearise(network, current)
        factor = system.factor(equations)
        misclosure = system.misclosure(equations, current)
        step = system.shifts(factor.fit(misclosure))
        step += np.where(network.fixed, network.listed - current, 0)
        broken = ~np.isfinite(step)
        step[broken] = 0

        change = square(step[network.target] - step[network.station])
        legs = np.flatnonzero(network.backsight >= 0)
        change[legs] += square(step[network.backsight[legs]] - step[network.station[legs]])
        size = largest(network.row_group, np.sqrt(change) / equations.length, count)

        cost = sums(network.row_group, misclosure**2, count)
        worse = (cost > previous_cost * (1 + 1e-6)) & (size > 0.5 * previous_step)
        damping = np.where(worse, np.maximum(damping / 2, 0.02), np.minimum(damping * 1.3, 1))
        scale = np.minimum(damping, LONGEST_STEP / np.maximum(size, SETTLED)) * active
        position[points] = current + step * scale[network.group]
        last_step[points] = np.abs(step)

        # What is left after this step is about the step times the rate of convergence.
        done = (size < 10 * SETTLED) | ((size < 1e-6) & (size**2 < SETTLED * previous_step))
        if searching:
            done = size < 1e-6
        hopeless = broken
        if iteration == SINGULARITY_CHECK and not searching:
            hopeless = hopeless | (system.inflation(factor) > SINGULAR)
        active &= ~marked(network.group[hopeless], count)
        converged[groups[active & done]] = True
        active &= ~done
        if iteration == MOST_IN_A_LARGE_GROUP:
            active &= np.bincount(network.row_group) < LARGE_GROUP
        previous_cost, previous_step = cost, size
        if not active.any():
            break
        if np.mean(active[network.row_group]) < 0.5:
            loose = network.fixed & (system.column >= 0)
            network, source = replace(network, position=position[points]).select(active)
            system = System(network, loose[source], progress)
            points, groups = points[source], groups[active]
            damping, previous_cost, previous_step = damping[active], cost[active], size[active]
            active = active[active]
    final = converged.all() and len(groups) == len(converged) and size.max() < 1e-7
    return Solution(position, converged, last_step, factor if final else None)
