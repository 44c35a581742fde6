"""Building a knot in a frame of its own, then fitting that to the placed points.

This solves Hansen's problem, traverses without orientation and linked free stations.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, best, marked, pick, smallest, sums
from ..base.plane import NOWHERE, heading, square
from ..base.progress import Progress
from ..engine.network import Network
from ..model.kinds import Kind
from .fixes import GROSS, Grade
from .growth import Growth

MOST_SEEDS = 24
# The assumed length of a base that nobody measured. It only has to keep rounding harmless.
UNSCALED_BASE = 100.0


def solve_in_frames(knots: Network, progress: Progress) -> Array:
    """Positions for the points of `knots` that some frame reaches; NaN for the others."""
    result = np.full(knots.size, NOWHERE)
    rows, base, first, second, merit = _bases(knots)
    group = knots.row_group[rows]
    for _ in range(MOST_SEEDS):
        seeds = best(group, merit, knots.group_count)
        seeds = seeds[merit[seeds] > 0]
        if not len(seeds):
            break
        local = _build(knots, first[seeds], second[seeds], base[seeds], progress)
        scaled = marked(group[seeds[~np.isnan(base[seeds])]], knots.group_count)
        fitted = _fit(knots, local, scaled)
        found = ~np.isnan(fitted) & ~knots.fixed
        result[found] = fitted[found]
        solved = marked(knots.group[found], knots.group_count)
        merit[solved[group] | ~np.isnan(local[first] + local[second])] = 0
    return result


def _bases(knots: Network) -> tuple[Array, Array, Array, Array, Array]:
    """Each sighted line: a row, its measured length, its ends, and its merit as a base."""
    rows = np.concatenate((np.arange(len(knots.row)), np.flatnonzero(knots.backsight >= 0)))
    first = knots.station[rows]
    second = np.concatenate((knots.target, knots.backsight[knots.backsight >= 0]))
    keys = np.minimum(first, second) * knots.size + np.maximum(first, second)
    line = np.unique(keys, return_inverse=True)[1]
    angular = knots.kind[rows] != Kind.DISTANCE
    ways = sum(
        marked(line[angular & side], len(rows)) * 1 for side in (first < second, first > second)
    )
    base = np.full(len(rows), np.nan)
    base[line[~angular]] = knots.value[rows[~angular]]
    degree = np.bincount(np.concatenate((first, second)), minlength=knots.size)
    merit = (1 + ways**2 + 2 * ~np.isnan(base))[line] - 1 / (1 + degree[first] * degree[second])
    return rows, base[line], first, second, merit


def _build(knots: Network, first: Array, second: Array, base: Array, progress: Progress) -> Array:
    """Grow from one base in each knot, with the control as unknown as the rest."""
    count = knots.group_count
    seeded = marked(knots.group[first], count)
    scaled = marked(knots.group[first[~np.isnan(base)]], count)
    position = np.full(knots.size, NOWHERE)
    position[first], position[second] = 0, np.where(np.isnan(base), UNSCALED_BASE, base)
    # North is unknown in the frame, so a station's azimuths are merely a set.
    azimuths = knots.kind == Kind.AZIMUTH
    free = replace(
        knots,
        position=position,
        covariance=np.zeros_like(knots.covariance),
        kind=np.where(azimuths, Kind.DIRECTION, knots.kind),
        set=np.where(azimuths, knots.set_count + knots.station, knots.set),
        set_count=knots.set_count + knots.size,
    )
    usable = seeded[knots.row_group] & (scaled[knots.row_group] | (knots.kind != Kind.DISTANCE))
    frames, source = free.split(np.flatnonzero(usable), knots.row_group[usable])
    growth = Growth(frames, progress)
    growth.grow()
    # Distances alone have no handedness: take either side for the first triangle.
    open_side = _unhanded(frames)[frames.group] & (growth.grade == Grade.AMBIGUOUS)
    third = best(frames.group, np.where(open_side, -growth.spread, np.nan), frames.group_count)
    third = third[(third >= 0) & (sums(frames.group, growth.placed, frames.group_count) == 2)]
    growth.place(third, growth.candidate[third])
    growth.grow()
    position[source] = growth.position
    return position


def _unhanded(network: Network) -> Array:
    return ~marked(network.row_group[network.kind != Kind.DISTANCE], network.group_count)


def _fit(knots: Network, local: Array, scaled: Array) -> Array:
    """Carry each frame over by the similarity that fits its placed points; NaN without one."""
    group, count = knots.group, knots.group_count
    common = knots.fixed & ~np.isnan(local)
    direct, misfit, size = _similarity(knots, local, common, scaled)
    mirrored, mirrored_misfit, _ = _similarity(knots, local.conj(), common, scaled)
    noise = 4 * sums(group, knots.covariance[:, 0], count) + 1e-8 * size
    unhanded = _unhanded(knots)
    flip = unhanded & (misfit > 25 * (mirrored_misfit + noise))
    undecided = unhanded & ~flip & ~(mirrored_misfit > 25 * (misfit + noise))
    fitted = np.where(flip[group], mirrored, direct)

    # One misplaced point among several must not drag the whole frame along.
    spoiled = ~unhanded & (misfit > GROSS**2 * size) & (sums(group, common, count) > 3)
    worst = best(group, np.where(common, square(direct - knots.position), np.nan), count)
    without = _similarity(knots, local, common & ~marked(worst[spoiled], knots.size), scaled)[0]
    fitted = np.where(spoiled[group], without, fitted)
    return np.where(undecided[group], NOWHERE, fitted)


def _similarity(
    knots: Network, local: Array, common: Array, scaled: Array
) -> tuple[Array, Array, Array]:
    """The fitted positions, and each knot's squared misfit and size."""
    count, group = knots.group_count, knots.group[common]
    members = np.bincount(group, minlength=count)
    local = local - (sums(group, local[common], count) / members)[knots.group]
    centre = sums(group, knots.position[common], count) / members
    wanted = knots.position[common] - centre[group]
    size = sums(group, square(wanted), count)
    turn = sums(group, wanted * local[common].conj(), count)
    turn /= sums(group, square(local[common]), count)

    # A single common point serves if the frame has a scale and holds a line of known azimuth.
    offset = local[knots.target] - local[knots.station]
    rows = np.flatnonzero((knots.kind == Kind.AZIMUTH) & (np.abs(offset) > 0))
    first = smallest(knots.row_group[rows], np.arange(len(rows)), count, -1).astype(int)
    by_azimuth = heading(knots.value[rows]) * np.abs(offset[rows]) / offset[rows]
    turn = np.where(size > 0, turn, np.where(scaled, pick(by_azimuth, first, NOWHERE), NOWHERE))
    fitted = centre[knots.group] + turn[knots.group] * local
    return fitted, sums(group, square(fitted[common] - knots.position[common]), count), size
