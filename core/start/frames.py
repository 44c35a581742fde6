"""Computing a cluster in a local frame, then transforming that onto the placed points.

This solves Hansen's problem, traverses without orientation and linked free stations.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import (
    Floats,
    Indices,
    Mask,
    Positions,
    best,
    marked,
    pair_keys,
    pick,
    smallest,
    sums,
)
from ..base.plane import NOWHERE, heading, square
from ..base.progress import Progress
from ..equations.network import Network
from ..model.kinds import Kind, from_north, is_length
from .intersections import GROSS, Grade
from .placement import Placement
from .sights import is_reading

MOST_BASES = 24
# The assumed length of a base that nobody measured. It only has to keep rounding harmless.
UNSCALED_BASE = 100.0


def solve_in_frames(clusters: Network, progress: Progress) -> Positions:
    """Positions (points,) for the points of `clusters` that some frame reaches, else NaN."""
    result = np.full(clusters.size, NOWHERE)
    rows, base, first, second, merit = _bases(clusters)
    group = clusters.row_group[rows]
    for _ in range(MOST_BASES):
        chosen = best(group, merit, clusters.group_count)
        chosen = chosen[merit[chosen] > 0]
        if not len(chosen):
            break
        local = _build(clusters, first[chosen], second[chosen], base[chosen], progress)
        scaled = marked(group[chosen[~np.isnan(base[chosen])]], clusters.group_count)
        fitted = _transform(clusters, local, scaled)
        found = ~np.isnan(fitted) & ~clusters.fixed
        result[found] = fitted[found]
        solved = marked(clusters.group[found], clusters.group_count)
        merit[solved[group] | ~np.isnan(local[first] + local[second])] = 0
    return result


def _bases(clusters: Network) -> tuple[Indices, Floats, Indices, Indices, Floats]:
    """For each sight: its row, its line's measured length (m, or NaN), its ends, and its merit.

    The best base is read from both ends, is measured, and joins points with many sights.
    """
    rows = np.concatenate((np.arange(len(clusters.row)), np.flatnonzero(clusters.backsight >= 0)))
    first = clusters.station[rows]
    second = np.concatenate((clusters.target, clusters.backsight[clusters.backsight >= 0]))
    keys = pair_keys(np.minimum(first, second), np.maximum(first, second), clusters.size)
    line = np.unique(keys, return_inverse=True)[1]
    angular, measured = is_reading(clusters.kind[rows]), is_length(clusters.kind[rows])
    ways = sum(
        marked(line[angular & side], len(rows)) * 1 for side in (first < second, first > second)
    )
    base = np.full(len(rows), np.nan)
    base[line[measured]] = clusters.value[rows[measured]]
    degree = np.bincount(np.concatenate((first, second)), minlength=clusters.size)
    merit = (1 + ways**2 + 2 * ~np.isnan(base))[line] - 1 / (1 + degree[first] * degree[second])
    return rows, base[line], first, second, np.where(angular | measured, merit, 0)


def _build(
    clusters: Network, first: Indices, second: Indices, base: Floats, progress: Progress
) -> Positions:
    """Local positions (points,), with the control as unknown as the rest.

    In each cluster, `first` is the origin and `second` lies `base` metres east of it.
    """
    count = clusters.group_count
    has_base = marked(clusters.group[first], count)
    scaled = marked(clusters.group[first[~np.isnan(base)]], count)
    position = np.full(clusters.size, NOWHERE)
    position[first], position[second] = 0, np.where(np.isnan(base), UNSCALED_BASE, base)
    # North is unknown in the frame, so a station's azimuths are merely a set.
    azimuths = from_north(clusters.kind)
    free = replace(
        clusters,
        position=position,
        covariance=np.zeros_like(clusters.covariance),
        kind=np.where(azimuths, Kind.DIRECTION, clusters.kind),
        set=np.where(azimuths, clusters.set_count + clusters.station, clusters.set),
        set_count=clusters.set_count + clusters.size,
    )
    usable = has_base[clusters.row_group] & (scaled[clusters.row_group] | is_reading(clusters.kind))
    frames, source = free.split(np.flatnonzero(usable), clusters.row_group[usable])
    placement = Placement(frames, progress)
    placement.extend()
    # Distances alone have no handedness: take either side for the first triangle.
    open_side = _lengths_only(frames)[frames.group] & (placement.grade == Grade.AMBIGUOUS)
    third = best(frames.group, np.where(open_side, -placement.point_sd, np.nan), frames.group_count)
    third = third[(third >= 0) & (sums(frames.group, placement.placed, frames.group_count) == 2)]
    placement.place(third, placement.candidate[third])
    placement.extend()
    position[source] = placement.position
    return position


def _lengths_only(network: Network) -> Mask:
    """Whether each group has no reading, so that its mirror image fits as well."""
    return ~marked(network.row_group[is_reading(network.kind)], network.group_count)


def _transform(clusters: Network, local: Positions, scaled: Mask) -> Positions:
    """Transform each frame onto its placed points; NaN where those do not determine it.

    `scaled` (clusters,) is whether the frame's base was measured.
    """
    group, count = clusters.group, clusters.group_count
    common = clusters.fixed & ~np.isnan(local)
    direct, misfit, size = _helmert(clusters, local, common, scaled)
    mirrored, mirrored_misfit, _ = _helmert(clusters, local.conj(), common, scaled)
    noise = 4 * sums(group, clusters.covariance[:, 0], count) + 1e-8 * size
    lengths_only = _lengths_only(clusters)
    flip = lengths_only & (misfit > 25 * (mirrored_misfit + noise))
    undecided = lengths_only & ~flip & ~(mirrored_misfit > 25 * (misfit + noise))
    fitted = np.where(flip[group], mirrored, direct)

    # One misplaced point among several must not drag the whole frame along.
    misplaced = ~lengths_only & (misfit > GROSS**2 * size) & (sums(group, common, count) > 3)
    worst = best(group, np.where(common, square(direct - clusters.position), np.nan), count)
    sound = common & ~marked(worst[misplaced], clusters.size)
    without = _helmert(clusters, local, sound, scaled)[0]
    fitted = np.where(misplaced[group], without, fitted)
    return np.where(undecided[group], NOWHERE, fitted)


def _helmert(
    clusters: Network, local: Positions, common: Mask, scaled: Mask
) -> tuple[Positions, Floats, Floats]:
    """The similarity (Helmert) transformation of `local` on the points of the mask `common`.

    With local positions z and placed ones w, each reduced to its centroid, w = a·z and a = Σ
    w·conj(z) / Σ |z|². Returns the transformed positions (points,), and for each cluster Σ |a·z −
    w|² and Σ |w|² in m².
    """
    count, group = clusters.group_count, clusters.group[common]
    members = np.bincount(group, minlength=count)
    local = local - (sums(group, local[common], count) / members)[clusters.group]
    centre = sums(group, clusters.position[common], count) / members
    wanted = clusters.position[common] - centre[group]
    size = sums(group, square(wanted), count)
    factor = sums(group, wanted * local[common].conj(), count)
    factor /= sums(group, square(local[common]), count)

    # A single common point serves if the frame has a scale and holds a line of known azimuth.
    offset = local[clusters.target] - local[clusters.station]
    rows = np.flatnonzero(from_north(clusters.kind) & (np.abs(offset) > 0))
    first = smallest(clusters.row_group[rows], np.arange(len(rows)), count, -1).astype(int)
    by_azimuth = heading(clusters.value[rows]) * np.abs(offset[rows]) / offset[rows]
    factor = np.where(size > 0, factor, np.where(scaled, pick(by_azimuth, first, NOWHERE), NOWHERE))
    fitted = centre[clusters.group] + factor[clusters.group] * local
    return fitted, sums(group, square(fitted[common] - clusters.position[common]), count), size
