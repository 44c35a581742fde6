"""Meshes of distances that are rigid only as a whole, such as the tapes of an excavation.

A rough shape from `scaling` is adjusted on its own, and then on the control from either side.
Lengths that do not fit are set aside, be they gross errors or the sign of a fold. Only the points
that the remaining lengths hold in one place are handed on; the other strategies get the rest.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions, components, marked, sums, wrap
from ..base.plane import NOWHERE, azimuth, square
from ..base.progress import Progress
from ..base.statistics import DECISIVE
from ..equations.iteration import converge
from ..equations.network import Network
from ..equations.system import System
from ..model.kinds import is_length
from .intersections import GROSS, tolerance
from .rigidity import flaps, globally_rigid
from .scaling import classical_scaling, majorise_stress, shortest_paths
from .search import NEARER, searchable
from .sights import Sights

LARGEST_MESH = 2_000
# The principal axis that is taken across the mesh in each attempt. In a long, narrow mesh the
# second one often merely bends the first.
CROSS_AXES = (1, 1, 1, 2, 3)
# A length that misses by so many standard deviations does not fit.
MISFIT = 5
# The misfit, relative to a usual length, at which a weight is halved in each stage of a fit.
STAGES, ITERATIONS = (0.1, 0.02, 0.004, 0.0), 8
MOST_CONTROL_TRIED = 12
# The most gross errors that are believed, as a share of the redundancy.
ERROR_SHARE = 0.05
# Folded: at over 1 % of the points, several lengths are off by a tenth.
FOLDED_SHARE, GROSS_SHARE = 0.01, 0.1


class _Sides(NamedTuple):
    """A mesh adjusted as it is and mirrored, the better first.

    `position` has the shape (2, points), and `fits` (2, lengths). `factor` is how much coarser the
    lengths are than stated, and `tied` whether both sides fit as well.
    """

    position: Positions
    fits: Mask
    factor: float
    tied: bool


def taped(network: Network) -> Mask:
    """Whether each group is too large to search, and consists mostly of lengths."""
    count = network.group_count
    lengths = sums(network.row_group, is_length(network.kind), count)
    return ~searchable(network) & (lengths > 0.75 * np.bincount(network.row_group, minlength=count))


def folded(network: Network, position: Positions) -> Mask:
    """Whether the lengths of each group miss `position` in more places than gross errors would."""
    off = np.abs(_misfit(network, position)) > np.maximum(
        GROSS_SHARE * network.value, 6 * network.sd
    )
    count = network.group_count
    strained = sums(network.group, _strained(network, off & is_length(network.kind)), count)
    return strained > FOLDED_SHARE * sums(network.group, ~np.isnan(position), count)


def solve_meshes(
    clusters: Network, chosen: Mask, progress: Progress
) -> tuple[Positions, Positions]:
    """Positions (points,) in the clusters of the mask `chosen`, else NaN, and their rivals.

    A rival is the position in the mirror image, where that fits as well; else it is NaN.
    """
    result = np.full((2, clusters.size), NOWHERE)
    count = clusters.group_count
    lengths = sums(clusters.row_group, is_length(clusters.kind), count)
    unknown = sums(clusters.group, ~clusters.fixed, count)
    # A mesh has two lengths or more to a point, though some points may hang on readings.
    for group in np.flatnonzero(chosen & (lengths > 1.5 * unknown)):
        cluster, source = clusters.select(np.arange(count) == group)
        mesh, points = _largest_mesh(cluster)
        new = np.sum(~mesh.fixed)
        if 4 < new <= LARGEST_MESH and mesh.size - new >= 2 and len(mesh.row) >= 2 * new:
            result[:, source[points]] = _solve(mesh, cluster, points, progress)
    result[:, clusters.fixed] = NOWHERE
    return result[0], result[1]


def _largest_mesh(cluster: Network) -> tuple[Network, Indices]:
    """The most lengths that hang together, and the index of their points in the cluster."""
    rows = np.flatnonzero(is_length(cluster.kind) & cluster.touching(~cluster.fixed))
    part = components(cluster.size, cluster.station[rows], cluster.target[rows])
    part = part[cluster.station[rows]]
    rows = rows[part == np.bincount(part, minlength=1).argmax()]
    mesh, points = cluster.split(rows, np.zeros_like(rows))
    inherited = mesh.covariance[:, :2].max(axis=1)[mesh.ends[:2]].sum(axis=0)
    return replace(mesh, sd=np.sqrt(mesh.sd**2 + inherited), terms=mesh.terms[:0]), points


def _solve(mesh: Network, cluster: Network, points: Indices, progress: Progress) -> Positions:
    """Positions and rivals (2, points of the mesh), from the shape that the most lengths fit."""
    fewest, result = np.inf, np.full((2, mesh.size), NOWHERE)
    for shape in _shapes(mesh, progress):
        # A fold spoils some lengths. Where most are far off, they belong to no plane figure.
        if np.median(np.abs(_misfit(mesh, shape)) / mesh.value) > GROSS:
            break
        sides = [
            _fit(mesh, _on_control(mesh, side), STAGES, progress) for side in (shape, shape.conj())
        ]
        fit = _judge(mesh, sides, _reading_costs(cluster, points, sides))
        missed = ~fit.fits[0]
        if missed.sum() < fewest and _credible(mesh, fit):
            found = _certain(mesh, fit, progress)
            if not np.isnan(found[0, ~mesh.fixed]).all():
                fewest, result = missed.sum(), found
                if not _strained(mesh, missed).any():
                    break
    return result


def _credible(mesh: Network, sides: _Sides) -> bool:
    """Whether the better side's misfits are few enough to be gross errors.

    With few lengths to spare, a wrong shape fits nearly all of them.
    """
    missed = ~sides.fits[0]
    # All lengths to a misplaced control point are one error.
    at_control = mesh.touching(mesh.fixed)
    control = marked(mesh.ends[:2, missed], mesh.size) & mesh.fixed
    errors = np.sum(missed & ~at_control) + control.sum()
    redundancy = len(mesh.row) - 2 * np.sum(~mesh.fixed)
    precise = sides.factor * np.median(mesh.sd / mesh.value) < GROSS
    return bool(precise and errors <= max(1, ERROR_SHARE * redundancy))


def _shapes(mesh: Network, progress: Progress) -> Iterator[Positions]:
    """Yield shapes (points,) that the mesh takes without its control, from several beginnings."""
    ends, taken = mesh.ends[:2], np.ones(len(mesh.row), bool)
    free = replace(mesh, fixed=np.zeros(mesh.size, bool))
    for across in CROSS_AXES:
        if across == 1:
            paths = shortest_paths(mesh.size, ends[:, taken], mesh.value[taken], progress)
            if np.isinf(paths).any():
                return
            axes = classical_scaling(paths, max(CROSS_AXES) + 1)
        rough = majorise_stress(paths, axes[0] + 1j * axes[across], progress)
        yield _fit(free, rough, STAGES[:2], progress)
        # A tape to the wrong point is a short cut for all paths. It is much stretched, and
        # seldom part of a triangle.
        suspicion = _misfit(mesh, rough) / mesh.value + ~_in_triangle(ends, mesh.size)
        taken[np.argmax(np.where(taken, suspicion, -np.inf))] = False


def _in_triangle(ends: Indices, size: int) -> Mask:
    """Whether both ends of each length are joined to a third point."""
    joined = np.zeros((size, size), bool)
    joined[ends[0], ends[1]] = joined[ends[1], ends[0]] = True
    return (joined[ends[0]] & joined[ends[1]]).any(axis=1)


def _strained(network: Network, missed: Mask) -> Mask:
    """The new points at which several lengths of the mask `missed` end, as they do at a fold."""
    ends = network.ends[:2, missed].ravel()
    return (np.bincount(ends, minlength=network.size) > 1) & ~network.fixed


def _misfit(mesh: Network, position: Positions) -> Floats:
    return np.abs(position[mesh.target] - position[mesh.station]) - mesh.value


def _cauchy(scale: float, mesh: Network, position: Positions) -> Floats:
    return 1 / (1 + (_misfit(mesh, position) / np.maximum(scale, 3 * mesh.sd)) ** 2)


def _fit(
    mesh: Network, position: Positions, stages: tuple[float, ...], progress: Progress
) -> Positions:
    """Adjust from `position`, with ever less weight on the lengths that do not fit."""
    position = np.where(mesh.fixed, mesh.position, position)
    system = System(replace(mesh, position=position), None, progress)
    # Damping (Levenberg) keeps in place what the lengths leave free.
    system.prior[:] = 1e-6 / np.median(mesh.sd) ** 2
    for stage in stages:
        weights = partial(_cauchy, stage * float(np.median(mesh.value)))
        system.network = replace(mesh, position=position)
        position = converge(system, progress, ITERATIONS, True, weights).position
    return position


def _on_control(mesh: Network, shape: Positions) -> Positions:
    """The shape, moved and turned onto the two control points that bring most others near."""
    control = np.flatnonzero(mesh.fixed)
    control = control[:: -(-len(control) // MOST_CONTROL_TRIED)]
    local, wanted = shape[control], mesh.position[control]
    one, other = np.triu_indices(len(control), 1)
    turn = np.exp(1j * np.angle((wanted[other] - wanted[one]) * (local[other] - local[one]).conj()))
    shift = (wanted[one] + wanted[other] - turn * (local[one] + local[other])) / 2
    away = np.abs(shift[:, None] + turn[:, None] * local - wanted)
    pair = np.minimum(away, np.median(mesh.value)).sum(axis=1).argmin()
    return shift[pair] + turn[pair] * shape


def _reading_costs(cluster: Network, points: Indices, sides: list[Positions]) -> Floats:
    """For either side, how badly the angles and azimuths among its points fit, as a χ²."""
    sights, position = Sights(cluster), np.tile(cluster.position, (2, 1))
    position[:, points] = sides
    zero = azimuth(position[:, sights.target] - position[:, sights.station]) - sights.reading
    known = np.flatnonzero(~np.isnan(zero[0]))
    zero, sets = zero[:, known], sights.set[known]
    from_north = marked(sights.azimuth_sets, sights.set_count)[sets]
    misfit = wrap(zero - np.where(from_north, 0, zero[:, np.searchsorted(sets, sets)]))
    return MISFIT**2 * np.minimum((misfit / (3 * tolerance(sights.sd[known]))) ** 2, 1).sum(axis=1)


def _judge(mesh: Network, sides: list[Positions], reading_costs: Floats) -> _Sides:
    misfits = np.abs([_misfit(mesh, side) for side in sides]) / mesh.sd
    # The stated precision may be too fine. The median residual is about 0.4 of the true one.
    factor = max(np.median(misfits, axis=1).min() / 0.4, 1)
    costs = (np.minimum(misfits / factor, MISFIT) ** 2).sum(axis=1) + reading_costs
    order = np.argsort(costs)
    # Twice the usual margin, as neither side has been iterated to the end.
    tied = np.ptp(costs) < 2 * DECISIVE
    return _Sides(np.array(sides)[order], misfits[order] < MISFIT * factor, factor, tied)


def _certain(mesh: Network, sides: _Sides, progress: Progress) -> Positions:
    """The better side and its rival (2, points), at the points that have no further position."""
    result = np.full((2, mesh.size), NOWHERE)
    (position, mirrored), held = sides.position, mesh.fixed.copy()
    trusted = sides.fits[0] & ~mesh.touching(_strained(mesh, ~sides.fits[0]))
    # A point with a single length to spare may fit a wrong place by chance, and proves nothing.
    count = np.bincount(mesh.ends[:2, trusted].ravel(), minlength=mesh.size)
    trusted &= ~mesh.touching((count < 4) & ~mesh.fixed)
    ends, sd = mesh.ends[:2, trusted], sides.factor * mesh.sd[trusted]
    if marked(mesh.ends[:2, sides.fits.all(axis=0)], mesh.size)[held].all():
        # The control is in line, and a point off that line stands for the choice of the side.
        degree = np.bincount(ends.ravel(), minlength=mesh.size)
        held[np.argmax(np.abs(position - mirrored) * (degree >= np.median(degree)))] = True
    elif sides.tied:
        return result
    sure = globally_rigid(ends, held)
    if not np.any(sure & ~held):
        return result
    inside = sure[ends].all(axis=0)
    sure &= ~flaps(position, ends[:, inside], sd[inside], mesh.fixed, progress)
    result[0, sure] = position[sure]
    if sides.tied:
        hinted = sure & ~mesh.fixed & ~np.isnan(mesh.hint)
        away = square(sides.position - mesh.hint)[:, hinted].sum(axis=1)
        if away.min() < NEARER * away.max():
            result[0, sure] = sides.position[away.argmin(), sure]
        else:
            result[1, sure] = mirrored[sure]
    return result
