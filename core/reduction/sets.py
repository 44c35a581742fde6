"""The station adjustment: all sets and angles at a station become one direction a target.

W. Jordan, Handbuch der Vermessungskunde, Stuttgart 1895, § 94, advises this for incomplete sets;
the equations use his elimination of the orientation. A reading r of the target T in a set
with the orientation z gives r + v = d(T) - z, and an angle from the backsight B gives d(T) - d(B).

So the readings form a graph. Its nodes are the targets of each station and the zeros of its sets,
and an observation is the difference of two.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import (
    Buckets,
    Floats,
    Indices,
    Mask,
    distinct,
    largest,
    offsets,
    pair_keys,
    pick,
    potentials,
    renumber,
    run_starts,
    smallest,
    sums,
    wrap,
)
from ..base.errors import InputError
from ..base.progress import SILENT, Progress
from ..base.text import tr
from ..model.kinds import has_backsight
from ..model.survey import Survey

MOST_UNKNOWNS = 1500
ENTRIES_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class Cofactors:
    """The covariances of the nodes, a dense block for each part, laid end to end in `entries`.

    A target read once is no unknown: it shares the `row` and `column` of the node from which it
    was read, and adds its `own` variance.
    """

    entries: Floats
    row: Indices
    column: Indices
    own: Floats

    def variance(self, node: Indices) -> Floats:
        """The variance of nodes, about an arbitrary zero."""
        return self.own[node] + self.entries[self.row[node] + self.column[node]]


@dataclass(frozen=True)
class MergedSets:
    """One direction for each station and target, in radians.

    Sets that no common target links cannot be merged: each linked `part` has its own zero, on its
    first target. Rows are sorted by station and part, then in the order first read.

    `sd` is the precision as an independent direction: exact for complete sets, otherwise the best
    fit to `angle_variance`. `count` is the number of readings, `spread` the range of their
    residuals, and `misfit` the largest residual in standard deviations of its reading.
    """

    station: Indices
    target: Indices
    part: Indices
    direction: Floats
    sd: Floats
    count: Indices
    spread: Floats
    misfit: Floats
    cofactors: Cofactors

    def angle_variance(self, first: Indices, second: Indices) -> Floats:
        """The rigorous variance of the angle between two different rows of one part."""
        own = self.cofactors
        return (
            own.variance(first)
            + own.variance(second)
            - 2 * own.entries[own.row[first] + own.column[second]]
        )


def merge_sets(survey: Survey, rows: Indices, progress: Progress = SILENT) -> MergedSets:
    """Merge the directions and angles among `rows`. A set of one reading says nothing."""
    sets = survey.set[rows]
    members = pick(np.bincount(sets[sets >= 0]), sets, 0)
    rows = rows[has_backsight(survey.kind[rows]) | (members > 1)]
    is_angle, value, weight = survey.set[rows] < 0, survey.value[rows], survey.sd[rows] ** -2.0
    station, target, start, end = _nodes(survey, rows)
    count, size = len(station), max(len(station), start.max(initial=-1) + 1)
    progress(0.1)

    # Rough readings from a spanning tree keep full turns out of the misclosures.
    root, reading = potentials(size, start, end, value)
    roots, part = renumber(root, size)
    misclosure = wrap(value - reading[end] + reading[start])

    is_leaf = np.bincount(np.concatenate((start, end)), minlength=size)[end] == 1
    leaves, inner = end[is_leaf], ~is_leaf
    anchor, own = np.arange(size), np.zeros(size)
    anchor[leaves], own[leaves] = start[is_leaf], 1 / weight[is_leaf]
    unknowns = Buckets(np.where(anchor == np.arange(size), part, -1), len(roots))
    _check_size(unknowns.count, survey, station[roots])
    edges = start[inner], end[inner], weight[inner], misclosure[inner]
    load = np.bincount(anchor[:count], minlength=size)
    shift, shared, entries, row, column = _solve(
        unknowns, part, edges, load, progress.part(0.3, 0.9)
    )
    reading += shift[anchor]
    residual = wrap(reading[end] - reading[start] - value)

    number, total, spread, misfit = _scatter(start, end, is_angle, residual, weight, count)

    order = np.lexsort((part[:count], station))
    cofactors = Cofactors(entries, row[anchor[order]], column[anchor[order]], own[order])
    runs = np.cumsum(run_starts(part[order])) - 1
    fitted = _fitted_variance(runs, cofactors, shared[anchor[order]])
    return MergedSets(
        station=station[order],
        target=target[order],
        part=runs,
        direction=(reading - reading[roots][part])[order] % (2 * np.pi),
        sd=np.sqrt(np.maximum(fitted, 1 / total[order])),
        count=number[order],
        spread=spread[order],
        misfit=misfit[order],
        cofactors=cofactors,
    )


def _scatter(
    start: Indices, end: Indices, is_angle: Mask, residual: Floats, weight: Floats, count: int
) -> tuple[Indices, Floats, Floats, Floats]:
    """For each of `count` sights: its readings' number, total weight, spread (rad) and misfit.

    The arrays have one entry for each observation, which runs from the node `start` to `end`.
    """
    # An angle is a set of two readings, each with half its residual and twice its weight.
    node = np.concatenate((end, start[is_angle]))
    halves = np.where(is_angle, residual / 2, residual)
    halves = np.concatenate((halves, -halves[is_angle]))
    weights = np.concatenate((np.where(is_angle, 2 * weight, weight), 2 * weight[is_angle]))
    misfit = np.abs(residual) * np.sqrt(weight)
    misfit = largest(node, np.concatenate((misfit, misfit[is_angle])), count)
    spread = largest(node, halves, count) - smallest(node, halves, count)
    return np.bincount(node, minlength=count), sums(node, weights, count), spread, misfit


def _nodes(survey: Survey, rows: Indices) -> tuple[Indices, Indices, Indices, Indices]:
    """The station and target of each sight as first read, and the two nodes of each row."""
    size = len(survey.names)
    points = np.stack((survey.backsight[rows], survey.target[rows]), axis=1)
    sighted = points >= 0
    keys = pair_keys(survey.station[rows, None], points, size)[sighted]
    keys, first, index = np.unique(keys, return_index=True, return_inverse=True)
    order = np.argsort(first)
    nodes = np.empty_like(points)
    nodes[sighted] = np.argsort(order)[index]
    in_set = ~sighted[:, 0]
    nodes[in_set, 0] = len(keys) + renumber(survey.set[rows[in_set]], len(survey.set_names))[1]
    return keys[order] // size, keys[order] % size, nodes[:, 0], nodes[:, 1]


def _check_size(unknowns: Indices, survey: Survey, station: Indices) -> None:
    if (count := unknowns.max(initial=0)) > MOST_UNKNOWNS:
        text = tr(
            "Station {station} has {count} sets and repeated targets; the limit is {limit}. "
            "Remove the sights that are not needed."
        )
        name = survey.names[station[unknowns.argmax()]]
        raise InputError(text.format(station=name, count=count, limit=MOST_UNKNOWNS))


def _solve(
    unknowns: Buckets,
    part: Indices,
    edges: tuple[Indices, Indices, Floats, Floats],
    load: Indices,
    progress: Progress,
) -> tuple[Floats, Floats, Floats, Indices, Indices]:
    """Each node's correction and its covariances summed by `load`; then the cofactors' layout."""
    start, end, weight, misclosure = edges
    count, size = unknowns.count, len(part)
    column = np.zeros(size, int)
    column[unknowns.items] = np.arange(count.sum()) - unknowns.begin[part[unknowns.items]]
    begin = offsets(count**2)
    row = begin[part] + column * count[part]
    right = sums(end, weight * misclosure, size) - sums(start, weight * misclosure, size)
    cells = [row[one] + column[other] for one in (start, end) for other in (start, end)]
    entries = sums(
        np.concatenate(cells), np.concatenate((weight, -weight, -weight, weight)), (count**2).sum()
    )
    shift, shared, done = np.zeros(size), np.zeros(size), 0
    for width in distinct(count[count > 1]).tolist():
        parts = np.flatnonzero(count == width)
        step = max(1, ENTRIES_AT_ONCE // width**2)
        for batch in np.split(parts, range(step, len(parts), step)):
            progress(done / len(count))
            done += len(batch)
            block = begin[batch, None, None] + np.arange(width**2).reshape(width, width)
            # The first unknown is held, which fixes the zero.
            inverse = np.zeros(block.shape)
            inverse[:, 1:, 1:] = np.linalg.inv(entries[block[:, 1:, 1:]])
            entries[block] = inverse
            nodes = unknowns.items[unknowns.begin[batch, None] + np.arange(width)]
            shift[nodes] = np.einsum("pij,pj->pi", inverse, right[nodes])
            shared[nodes] = np.einsum("pij,pj->pi", inverse, load[nodes])
    return shift, shared, entries, row, column


def _fitted_variance(part: Indices, cofactors: Cofactors, shared: Floats) -> Floats:
    """The variances whose sums, two at a time, fit those of all angles best; 0 for two targets."""
    count = np.bincount(part)[part]
    variance = cofactors.variance(np.arange(len(part)))
    angles = count * variance + sums(part, variance, 0)[part] - 2 * (shared + cofactors.own)
    total = sums(part, angles, 0)[part] / (2 * np.maximum(count - 1, 1))
    return (angles - total) / np.maximum(count - 2, 1)
