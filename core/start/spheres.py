"""Where the spheres of slope distances meet: on either side of the plane of their centres."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Indices, Positions, best, pick, sums
from ..base.progress import Progress
from ..base.statistics import DECISIVE
from ..equations.equations import linearise
from ..equations.groups import informative
from ..equations.iteration import converge
from ..equations.network import Network, Sighting
from ..equations.system import System
from ..model.kinds import Component
from .search import ITERATIONS, NEARER

# Centres that spread by less than this share of their length lie on one line.
IN_LINE = 1e-4


def meet_spheres(
    network: Network, position: Positions, rivals: Positions, progress: Progress
) -> bool:
    """Place the points whose slope distances reach placed ones, and say if there were any.

    Both meetings are adjusted to all the point's rows. If they fit alike and no approximate
    position decides, they go to `rivals`.
    """
    marks, found = _meetings(network, position)
    if not marks.size:
        return False
    found, cost = _adjusted(network, position, marks, found, progress)
    best_fit = np.fmin(cost[0], cost[1])
    noise = np.fmax(best_fit / np.maximum(network.degree[marks[1]] - 3, 1), 1)
    apart = np.abs(found[0] - found[1]).sum(axis=0) > np.median(
        network.sd[network.vertical[network.target]]
    )
    open_side = apart & (np.abs(cost[0] - cost[1]) < DECISIVE * noise)
    away = np.nansum(np.abs(found - network.hint[marks]) ** 2, axis=1)
    side = np.where(open_side, away[1] < away[0], ~(cost[0] <= cost[1]))
    decided = np.isfinite(best_fit) & (~open_side | (away.min(axis=0) < NEARER * away.max(axis=0)))
    position[marks[:, decided]] = np.where(side, found[1], found[0])[:, decided]
    rivals[:, marks[:, open_side]] = found[..., open_side]
    return bool(decided.any())


def _meetings(network: Network, position: Positions) -> tuple[Indices, Positions]:
    """Position and height (2, n) of the points that have enough spheres, and both meetings."""
    rows = np.flatnonzero(network.kind == Component.SLOPE)
    sighting = Sighting(*network.constants[:, rows])
    rise = sighting.target_height - sighting.instrument_height
    (near, far), (near_plan, far_plan) = (
        (ends[:, rows].ravel(), ends[::-1, rows].ravel())
        for ends in (network.ends[:2], network.plan)
    )
    rise, radius = np.append(rise, -rise), np.tile(network.value[rows], 2)
    centre = np.stack(
        (position[far_plan].real, position[far_plan].imag, position[far].real + rise), 1
    )
    known = np.isnan(position[near]) & np.isfinite(centre).all(axis=1)
    heights, first, owner = np.unique(near[known], return_index=True, return_inverse=True)
    marks, count = np.array([near_plan[known][first], heights]), len(heights)
    centre, radius = centre[known], radius[known]

    def mean(values: Floats) -> Floats:
        return (sums(owner, values, count).T / np.bincount(owner, minlength=count)).T

    # Less their mean, the spheres' equations are linear: 2 c·x = |c|² − r².
    middle = mean(centre)
    offset = centre - middle[owner]
    level = np.sum(offset**2, axis=1) - radius**2
    spread, axes = np.linalg.eigh(
        mean((offset[:, :, None] * offset[:, None]).reshape(-1, 9)).reshape(-1, 3, 3)
    )
    along = np.einsum("nij,ni->nj", axes, mean(offset * level[:, None]))[:, 1:] / (
        2 * spread[:, 1:]
    )
    across = np.sqrt(np.abs(mean(level) + np.sum(along**2, axis=1)))[:, None] * axes[..., 0]
    foot = middle + np.einsum("nij,nj->ni", axes[..., 1:], along)
    both = np.array([foot + across, foot - across])
    found = np.stack((both[..., 0] + 1j * both[..., 1], both[..., 2]), axis=1)

    # Where the position is known, the steepest sphere gives the height.
    plan = position[marks[0]]
    rises = np.sqrt(np.abs(radius**2 - np.abs(centre[:, 0] + 1j * centre[:, 1] - plan[owner]) ** 2))
    steepest, placed = best(owner, rises / radius, count), ~np.isnan(plan)
    above = centre[steepest, 2] + rises[steepest] * [[1], [-1]]
    found[:, 0, placed], found[:, 1, placed] = plan[placed], above[:, placed]
    enough = placed | (spread[:, 1] > IN_LINE**2 * spread[:, 2])
    return marks[:, enough], found[..., enough]


def _adjusted(
    network: Network, position: Positions, marks: Indices, found: Positions, progress: Progress
) -> tuple[Positions, Floats]:
    """Each meeting after an adjustment to the rows that lead to placed points, and its χ²."""
    count, missing = marks.shape[1], np.isnan(position)
    number = np.full(network.size, -1)
    number[marks] = np.arange(count)
    open_ends = pick(missing, network.ends, False)
    owner = np.where(open_ends, pick(number, network.ends, -1), -1).max(axis=0)
    alone = np.all(~open_ends | (pick(number, network.ends, -1) == owner), axis=0)
    rows = informative(network, np.flatnonzero(alone & (owner >= 0)))
    held = replace(network.independent(), fixed=~missing, listed=position, terms=network.terms[:0])
    copies, source = held.split(np.tile(rows, 2), np.append(owner[rows], owner[rows] + count))
    new = np.flatnonzero(~copies.fixed)
    at = copies.group[new] // count, copies.vertical[new] * 1, copies.group[new] % count
    start = position[source]
    start[new] = found[at]
    system = System(replace(copies, position=start), None, progress)
    solution = converge(system, progress, ITERATIONS, searching=True)
    equations = linearise(copies, solution.position)
    inherited = pick(copies.covariance[:, 0], copies.ends, 0) * np.abs(equations.gradient) ** 2
    squares = equations.misclosure**2 / (equations.sd**2 + inherited.sum(axis=0))
    found[at] = solution.position[new]
    cost = sums(copies.row_group, squares, 2 * count)
    return found, np.where(solution.converged, cost, np.inf).reshape(2, -1)
