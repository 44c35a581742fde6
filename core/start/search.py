"""The last resort for a small cluster: adjust it from many guesses and compare the outcomes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Buckets, Floats, Mask, Positions, best, largest, offsets, pair_keys, sums
from ..base.plane import NOWHERE, square
from ..base.progress import Progress
from ..base.statistics import DECISIVE
from ..equations.equations import linearise
from ..equations.iteration import converge
from ..equations.network import Network
from ..equations.system import System
from .intersections import Grade
from .loci import ARC, CIRCLE, RAY
from .placement import Placement

LARGEST_CLUSTER = 40
MOST_ROWS = 600
GUESSES = (48, 400)
# So many guesses must lead to a solution before its being the only one is believed.
LEAST_HITS = 12
ROWS_AT_ONCE = 60_000
ITERATIONS = 40
# Approximate positions decide if their squared distance from one solution is this much smaller.
NEARER = 0.8


def searchable(clusters: Network) -> Mask:
    """Whether each cluster is small enough to be searched."""
    points = sums(clusters.group, ~clusters.fixed, clusters.group_count)
    return (points <= LARGEST_CLUSTER) & (
        np.bincount(clusters.row_group, minlength=clusters.group_count) <= MOST_ROWS
    )


def search(clusters: Network, progress: Progress) -> tuple[Positions, Positions]:
    """The position (points,) on which all solutions agree, and a second one where they do not.

    An approximate position may choose between solutions. The second array is NaN for a decided
    point, and both are where nothing can be said.
    """
    position, rival = np.full((2, clusters.size), NOWHERE)
    pending = searchable(clusters)
    for guesses in GUESSES:
        load = np.cumsum(np.bincount(clusters.row_group) * pending) * guesses // ROWS_AT_ONCE
        for chunk in np.unique(load[pending]):
            chosen = pending & (load == chunk)
            part, source = clusters.select(chosen)
            position[source], rival[source], settled = _compare(part, guesses, progress)
            pending[np.flatnonzero(chosen)[settled]] = False
    return position, rival


def _compare(
    clusters: Network, guesses: int, progress: Progress
) -> tuple[Positions, Positions, Mask]:
    """As `search` for one number of guesses, and whether each cluster had enough hits."""
    count, group = clusters.group_count, clusters.group
    positions, cost = _adjust_guesses(clusters, guesses, progress)
    redundancy = np.bincount(clusters.row_group) - 2 * sums(group, ~clusters.fixed, count)
    least = cost.min(axis=0)
    margin = DECISIVE * np.maximum(least / np.maximum(redundancy, 1), 1)
    fits = np.isfinite(cost) & (cost <= least + margin)
    settled = fits.sum(axis=0) >= LEAST_HITS

    extent = np.sqrt(largest(group, square(clusters.position - _centre(clusters)), count))
    same = 1e-4 * np.maximum(extent, 1)[group]
    hinted = ~np.isnan(clusters.hint) & ~clusters.fixed
    away = np.where(hinted, square(positions - clusters.hint), 0)
    away = np.where(fits, [sums(group, row, count) for row in away], np.inf)
    every = np.arange(clusters.size)
    chosen = positions[away.argmin(axis=0)[group], every]
    differs = fits[:, group] & (np.abs(positions - chosen) > same)
    unanimous = ~differs.any(axis=0)
    runner_up = np.where(differs, away[:, group], np.inf)
    decided = hinted & (away.min(axis=0)[group] < NEARER * runner_up.min(axis=0))
    other = positions[runner_up.argmin(axis=0), every]
    # Guesses scatter along a figure that is not rigid; they gather only at true solutions.
    gathered = [
        np.sum(fits[:, group] & (np.abs(positions - one) <= same / 100), axis=0) > 1
        for one in (chosen, other)
    ]
    accepted = (unanimous & settled[group]) | decided
    ambiguous = ~accepted & ~unanimous & gathered[0] & gathered[1]
    position = np.where(accepted | ambiguous, chosen, NOWHERE)
    return position, np.where(ambiguous, other, NOWHERE), settled


def _centre(network: Network) -> Positions:
    """For each point, the centroid of its group's control."""
    group, count = network.group[network.fixed], network.group_count
    centre: Positions = sums(group, network.position[network.fixed], count)
    centre /= np.bincount(group, minlength=count)
    return centre[network.group]


def _adjust_guesses(
    clusters: Network, guesses: int, progress: Progress
) -> tuple[Positions, Floats]:
    """The positions (guesses × points) and χ² (guesses × clusters) that each guess leads to."""
    count, rows = clusters.group_count, np.arange(len(clusters.row))
    label = pair_keys(np.arange(guesses)[:, None], clusters.row_group, count)
    copies, _ = clusters.split(np.tile(rows, guesses), label.ravel())
    # The first few guesses start from the hints.
    hinted = ~copies.fixed & (copies.group < 4 * count)
    copies = replace(copies, position=np.where(hinted, copies.hint, copies.position))
    copies = replace(copies, position=_guess(copies, progress))
    system = System(copies, None, progress)
    solution = converge(system, progress, ITERATIONS, searching=True)
    equations = linearise(copies, solution.position)
    inherited = copies.covariance[copies.station, 0] + copies.covariance[copies.target, 0]
    variance = equations.sd**2 + inherited * equations.unit_variance
    cost = sums(copies.row_group, equations.misclosure**2 / variance, copies.group_count)
    cost[~solution.converged] = np.inf
    return solution.position.reshape(guesses, -1), cost.reshape(guesses, -1)


def _guess(copies: Network, progress: Progress) -> Positions:
    """Place the points of each copy; where that stops, put one at random on one of its loci."""
    chance = np.random.default_rng(0)
    placement, centre = Placement(copies, progress), _centre(copies)
    extent = np.sqrt(largest(copies.group, square(copies.position - centre), copies.group_count))
    extent = np.where(extent > 0, extent, 100.0)[copies.group]
    members = Buckets(copies.group, copies.group_count)
    for _ in range(members.count.max()):
        placement.extend()
        points = np.flatnonzero(~placement.placed)
        if not len(points):
            break
        loci = placement.loci(points)
        count = np.bincount(loci.owner, minlength=len(points))
        ambiguous = placement.grade[points] == Grade.AMBIGUOUS
        merit = 2 * ambiguous + (count > 0) + chance.random(len(points))
        chosen = best(copies.group[points], merit, copies.group_count)
        chosen = chosen[chosen >= 0]
        points, size = points[chosen], len(chosen)

        turn = np.exp(2j * np.pi * chance.random(size))
        stretch = np.exp(chance.normal(size=size))
        guess = centre[points] + extent[points] * stretch * turn
        led = count[chosen] > 0
        locus = loci[offsets(count)[chosen[led]]]
        ratio = stretch[led] * locus.value
        guess[led] = np.select(
            [locus.shape == RAY, locus.shape == CIRCLE, locus.shape == ARC],
            [
                locus.anchor + ratio * extent[points[led]],
                locus.anchor + locus.value * turn[led],
                (locus.anchor - ratio * locus.other) / (1 - ratio),
            ],
        )
        side = np.where(turn.real > 0, placement.candidate[points], placement.rival[points])
        placement.place(points, np.where(ambiguous[chosen], side, guess))
    return placement.position
