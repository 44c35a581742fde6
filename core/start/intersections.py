"""The position on which most loci of a point agree, and whether a second one fits as well."""

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import IntEnum

import numpy as np

from ..base.arrays import (
    Floats,
    Indices,
    Mask,
    Positions,
    best,
    largest,
    offsets,
    ranges,
    run_starts,
    smallest,
    sums,
)
from ..base.plane import NOWHERE, square
from ..base.statistics import DECISIVE
from .loci import Loci, intersect

# A misfit beyond this, in radians or relative, and beyond six standard deviations, is gross.
GROSS = 0.02
MOST_LOCI = 9
# The sine of an angle at which two loci cross clearly, and what that takes with coarse sights.
GOOD_CROSSING, CROSSING_IN_SDS = 0.02, 40
# A position this uncertain, relative to its shortest sight, in a figure this poor is not used.
LARGEST_RELATIVE_SD, POOR_FIGURE = 0.5, 1e-3


class Grade(IntEnum):
    """How safe it is to build on a position; the best is placed first."""

    CONFIRMED = 0
    PLAIN = 1
    DOUBTFUL = 2
    AMBIGUOUS = 3
    NONE = 4


@dataclass(frozen=True)
class Intersections:
    """The best intersection of each point's loci, as arrays (points,).

    `rival` is a second solution that fits as well, else NaN. `sd`, in metres, is the major semi-
    axis of the error ellipse together with the error of the placed points.
    """

    position: Positions
    rival: Positions
    grade: Indices
    sd: Floats


@dataclass(frozen=True)
class _Fit:
    """A least-squares position for each point, as arrays (points,).

    `last_step`, `sd` (major semi-axis) and `shortest` (sight) are in metres. `strength` is 4·det N
    / (trace N)² for unit gradients: for two loci, the squared sine of their crossing angle.
    """

    position: Positions
    last_step: Floats
    outliers: Floats
    chi_square: Floats
    inlier_chi_square: Floats
    sd: Floats
    shortest: Floats
    strength: Floats

    def update(self, index: Indices, other: _Fit, chosen: Mask) -> None:
        for field in fields(self):
            getattr(self, field.name)[index[chosen]] = getattr(other, field.name)[chosen]


def tolerance(sd: Floats) -> Floats:
    """The largest misfit that is no gross error, in the unit of `Loci.sd`."""
    return np.maximum(GROSS, 6 * sd)


def best_intersections(loci: Loci, count: Indices, point_sd: Floats) -> Intersections:
    """Intersect the loci of each point, and choose the crossing that most of them confirm.

    `count` (points,) is the number of loci of each owner. `point_sd` is the error of every placed
    point of the network, in metres.
    """
    size = len(count)
    roots, costs = _roots(loci, count)
    fit = _refine(loci, loci.owner, roots[0], point_sd, 1)
    rival = np.full(size, NOWHERE)
    double = np.flatnonzero(np.isfinite(costs[1]))
    if len(double):
        rival[double] = _second_solutions(loci, count, double, roots, fit, point_sd)

    grade = _grade(loci, count, fit, np.isfinite(costs[0]), ~np.isnan(rival))
    inherited = largest(
        loci.owner, np.maximum(point_sd[loci.first], point_sd[loci.second]), size, 0
    )
    return Intersections(fit.position, rival, grade, np.hypot(fit.sd, inherited))


def distinct_loci(loci: Loci) -> Indices:
    """One index, that of the median, for each run of repeated observations."""
    low, high = np.minimum(loci.first, loci.second), np.maximum(loci.first, loci.second)
    order = np.lexsort((loci.value.real, high, low, loci.shape, loci.owner))
    keys = (loci.owner, loci.shape, low, high)
    starts = np.flatnonzero(np.any([run_starts(key[order]) for key in keys], axis=0))
    return order[starts + np.diff(starts, append=len(order)) // 2]


def _roots(loci: Loci, count: Indices) -> tuple[Positions, Floats]:
    """Both crossings of each point's best pair of loci and their costs (2, points), best first."""
    size = len(count)
    roots, crossing = np.full((2, size), NOWHERE), np.zeros(size)
    costs = np.full((2, size), np.inf)
    enough = np.flatnonzero(count >= 2)
    first = offsets(count)[enough]
    roots[:, enough], crossing[enough] = intersect(loci[first], loci[first + 1])
    for side in (0, 1):
        costs[side] = _cost(loci, loci.owner, roots[side])
    # Most points are settled by their first two loci; only the rest need all pairs tried.
    clear = crossing > np.maximum(
        GOOD_CROSSING, CROSSING_IN_SDS * largest(loci.owner, loci.sd, size)
    )
    again = np.flatnonzero((count > 2) & ~((costs.min(axis=0) < 1) & clear))
    if len(again):
        roots[:, again], costs[:, again], crossing[again] = _best_pairs(loci, count, again)
    swap = costs[1] < costs[0]
    return np.where(swap, roots[::-1], roots), np.where(swap, costs[::-1], costs)


def _grade(loci: Loci, count: Indices, fit: _Fit, met: Mask, ambiguous: Mask) -> Indices:
    """The `Grade` of each point; `met` is whether any two of its loci have a point in common."""
    size, inliers = len(count), count - fit.outliers
    several = largest(loci.owner, loci.second, size) > smallest(loci.owner, loci.first, size)
    several |= largest(loci.owner, loci.first, size) > smallest(loci.owner, loci.second, size)
    weak = (fit.sd > LARGEST_RELATIVE_SD * fit.shortest) & (fit.strength < POOR_FIGURE)
    unusable = ~met | (inliers < 2) | weak | ~(fit.strength > 1e-13)
    strong = fit.strength > GOOD_CROSSING**2
    return np.select(
        [
            unusable,
            ambiguous,
            several & strong & (inliers >= 3) & (inliers > fit.outliers),
            strong & (fit.outliers == 0),
        ],
        [Grade.NONE, Grade.AMBIGUOUS, Grade.CONFIRMED, Grade.PLAIN],
        Grade.DOUBTFUL,
    )


def _cost(loci: Loci, owner: Indices, position: Positions) -> Floats:
    """About the number of loci that each position misses: Σ min((misfit / tolerance)², 1).

    It is infinite on one of their anchors, where all arcs through that anchor meet.
    """
    at = position[owner]
    cost = np.minimum((loci.misfit(at) / tolerance(loci.sd)) ** 2, 1)
    near, far = square(at - loci.anchor), square(at - loci.other)
    cost[~(np.minimum(near, far) > 1e-12 * (1 + np.maximum(near, far)))] = np.inf
    return np.where(np.isfinite(position), sums(owner, cost, len(position)), np.inf)


def _best_pairs(loci: Loci, count: Indices, owners: Indices) -> tuple[Positions, Floats, Floats]:
    """For each owner, the roots, costs and crossing of the pair of loci that fits most others."""
    own, place = loci.of(owners, count)
    choice = distinct_loci(own)
    available = np.bincount(place[choice], minlength=len(owners))
    taken = np.minimum(available, MOST_LOCI)
    high, low = np.tril_indices(MOST_LOCI, -1)
    pair, pair_owner = ranges(np.zeros_like(taken), np.maximum(taken * (taken - 1) // 2, 1))
    begin, stride = offsets(available)[pair_owner], (available / taken)[pair_owner]
    first = choice[begin + (low[pair] * stride).astype(int)]
    last = available[pair_owner] - 1
    second = choice[begin + np.minimum((high[pair] * stride).astype(int), last)]
    roots, crossing = intersect(own[first], own[second])
    checks, candidate = loci.of(owners[pair_owner], count)
    costs = np.array([_cost(checks, candidate, side) for side in roots])
    margin = np.maximum(GOOD_CROSSING, CROSSING_IN_SDS * np.maximum(own.sd[first], own.sd[second]))
    score = costs.min(axis=0) + 0.5 / (1 + np.nan_to_num(crossing) / margin)
    winner = best(pair_owner, -score, len(owners))
    return roots[:, winner], costs[:, winner], crossing[winner]


def _refine(
    loci: Loci,
    owner: Indices,
    position: Positions,
    point_sd: Floats,
    steps: int,
    trusted: Mask | bool = False,
) -> _Fit:
    """Least squares on the `trusted` loci and those that each position does not miss grossly."""
    size = len(position)
    misfit = loci.misfit(position[owner])
    inlier = trusted | (np.abs(misfit) < tolerance(loci.sd))
    for _ in range(steps):
        gradient, length = loci.slope(position[owner])
        shortest = smallest(owner, length, size)
        # Neighbours err mostly together, so their error counts only up to a fraction of a sight.
        inherited = np.minimum((point_sd[loci.first] + point_sd[loci.second]) / length, GROSS / 4)
        weight = 1 / (loci.sd**2 + inherited**2)
        trace, skew = _normal(owner, gradient, weight * inlier, size)
        right = sums(owner, gradient * (weight * inlier * misfit), size)
        step = -2 * (trace * right - skew * right.conj()) / (trace**2 - square(skew))
        position = position + np.nan_to_num(step * np.minimum(1, 0.3 * shortest / np.abs(step)))
        misfit = loci.misfit(position[owner])
    if steps > 1:
        inlier = np.abs(misfit) < tolerance(loci.sd)
    squares = weight * misfit**2
    trace, skew = _normal(owner, gradient, inlier / loci.sd**2, size)
    plain_trace, plain_skew = _normal(owner, gradient, inlier / square(gradient), size)
    return _Fit(
        position=position,
        last_step=np.abs(step),
        outliers=sums(owner, ~inlier, size),
        chi_square=sums(owner, squares, size),
        inlier_chi_square=sums(owner, squares * inlier, size),
        sd=np.sqrt(2 / np.maximum(trace - np.abs(skew), 1e-16 * trace)),
        shortest=shortest,
        strength=1.0 - square(plain_skew) / plain_trace**2,
    )


def _normal(
    owner: Indices, gradient: Positions, weight: Floats, size: int
) -> tuple[Floats, Positions]:
    """Each point's 2 × 2 normal matrix as trace = Σ p·|g|² and skew = Σ p·g².

    The gradients g are complex. The matrix has the eigenvalues (trace ± |skew|) / 2.
    """
    return sums(owner, weight * square(gradient), size), sums(owner, weight * gradient**2, size)


def _second_solutions(
    loci: Loci, count: Indices, owners: Indices, roots: Positions, fit: _Fit, point_sd: Floats
) -> Positions:
    """The second root where it fits as well as the first; `fit` gets the better of the two."""
    own, place = loci.of(owners, count)
    missed = sums(place, np.abs(own.misfit(roots[1, owners][place])) > 0.3, len(owners))
    close = np.flatnonzero(missed <= fit.outliers[owners])
    rival = np.full(len(owners), NOWHERE)
    if not len(close):
        return rival
    owners = owners[close]
    own, place = loci.of(owners, count)
    # A root is only as good as its two loci, so the second must get the chance to meet the rest.
    trusted = np.abs(own.misfit(roots[0, owners][place])) < tolerance(own.sd)
    first, second = (_refine(own, place, side[owners], point_sd, 6, trusted) for side in roots)
    better = (second.outliers <= first.outliers) & (second.chi_square < first.chi_square)
    fit.update(owners, first, ~better)
    fit.update(owners, second, better)
    noise = np.maximum(fit.inlier_chi_square[owners] / np.maximum(count[owners] - 2, 1), 1)
    # A root that is still on its way to the other is no second solution.
    margin = 0.3 * np.minimum(first.sd, second.sd) + first.last_step + second.last_step
    apart = np.abs(first.position - second.position) > margin
    alike = np.abs(first.chi_square - second.chi_square) < DECISIVE * noise
    other = np.where(better, first.position, second.position)
    rival[close] = np.where(apart & alike, other, NOWHERE)
    return rival
