"""The covariance of the difference of two points, from the selected inverse.

Each pair enters the equations as a row without weight. That changes no result, but brings both
points into one front, where the selected inverse has the block between them. No observed value is
used, so a planned net serves as well as an adjusted one.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..base.arrays import Array, marked, renumber
from ..base.errors import InputError
from ..base.progress import Progress
from ..equations.beyer import HELD
from ..equations.datum import Datum
from ..equations.equations import linearise
from ..equations.groups import labelled_batches
from ..equations.network import Network
from ..equations.system import System
from ..model.kinds import Kind
from ..sparse.factor import Selected

# Sizes a free net's minimal constraints if they fall on a pair; no result depends on it.
NOMINAL_SD = 1e-5


def moved_points(network: Network, weighted: bool) -> Array:
    """The points that the adjustment moves, which tie observations into groups."""
    return ~network.fixed | (network.uncertain & weighted)


def difference_covariance(
    network: Network, pairs: Array, weighted: bool, sigma: Array, progress: Progress
) -> Array:
    """East², north² and east·north (n, 3) of target minus station, for `pairs` (2, n).

    `network` is a whole survey with the rows that count, and a position for each of their points.
    The control is `weighted`, or else fixed with its errors propagated. `sigma` (2, n) is the
    factor on the errors of each end. In a free net, both ends must belong to one group.
    """
    try:
        return _at_once(network, pairs, weighted, sigma, progress)
    except InputError:
        # Many pairs across a net tie it too densely for the solver, which fewer do not.
        if pairs.shape[1] < 2:
            raise
    halves = zip(np.array_split(pairs, 2, axis=1), np.array_split(sigma, 2, axis=1))
    return np.vstack([difference_covariance(network, p, weighted, s, progress) for p, s in halves])


def _at_once(
    network: Network, pairs: Array, weighted: bool, sigma: Array, progress: Progress
) -> Array:
    count, result = len(network.row), np.zeros((pairs.shape[1], 3))
    links = moved_points(network, weighted)
    tied = _with_pairs(network, pairs)
    label = tied.connect(tied.row, links)
    asked = (~network.fixed | network.uncertain)[pairs].any(axis=0)
    rows = np.flatnonzero(marked(label[count:][asked], len(label))[label])
    own = np.append(network.connect(np.arange(count), links), np.zeros(len(result), int))
    for batch in labelled_batches(tied, rows, label[rows]):
        if len(batch.terms) and not batch.free:
            # Groups that a pair joins share their control, but each keeps its own scale.
            groups, row_group = renumber(own[batch.row], len(own))
            batch = replace(batch, row_group=row_group, group_count=len(groups))
        lines = np.flatnonzero(batch.row >= count)
        entry = batch.row[lines] - count
        result[entry] = _propagate(batch, lines, weighted, sigma[:, entry], progress)
    return result


def _with_pairs(network: Network, pairs: Array) -> Network:
    """With a row for each pair. A direction outside a set fixes nothing of a datum."""
    count = pairs.shape[1]
    added: dict[str, Array] = {
        "row_group": 0,
        "kind": int(Kind.DIRECTION),
        "station": pairs[0],
        "target": pairs[1],
        "backsight": -1,
        "set": -1,
        "value": 0.0,
        "sd": NOMINAL_SD,
    }
    columns: dict[str, Any] = {
        name: np.append(getattr(network, name), np.broadcast_to(values, count))
        for name, values in added.items()
    }
    terms = np.pad(network.terms, ((0, 0), (0, count)))
    return replace(network, row=np.arange(len(network.row) + count), terms=terms, **columns)


def _propagate(
    network: Network, lines: Array, weighted: bool, sigma: Array, progress: Progress
) -> Array:
    """For the rows `lines` of a batch. Fixed control is treated as in `engine/beyer.py`."""
    system = System(network, network.uncertain, progress)
    equations = linearise(network, network.position)
    equations.sd[lines] = np.inf
    factor = system.factor(equations, 1.0 if weighted else HELD)
    ends = network.ends[:2, lines]
    fixed = network.fixed[ends]
    result = _differences(system, factor.inverse(), lines, sigma * (weighted | ~fixed))
    if network.free:
        variance = sigma[0, :, None] ** 2
        datum = Datum(system, factor, network.position)
        return datum.covariance(result / variance, ends[1], ends[0]) * variance
    if network.uncertain.any() and not weighted:
        share = factor.propagate(None, system.prior)
        # One factor for both ends, so that what they have in common still cancels.
        variance = np.mean(sigma**2, axis=0)[:, None]
        result += _differences(system, share, lines, np.where(fixed, 1, 1 / HELD)) * variance
    return result


def _differences(system: System, matrix: Selected, lines: Array, scale: Array) -> Array:
    """The covariances of target minus station, each times its `scale` (2, lines)."""
    columns = system.layout.columns
    east, north = np.zeros((2, *columns.shape))
    for slot, end in enumerate(system.slots):
        if end < 2:
            point, sign = system.network.ends[end, lines], 1 if end else -1
            for axis in (0, 1):
                shift = sign * scale[end] * system.axes[axis, point]
                east[2 * slot + axis, lines], north[2 * slot + axis, lines] = shift.real, shift.imag
    by_east, by_north = matrix.times(east), matrix.times(north)
    products = ((east, by_east), (north, by_north), (east, by_north))
    return np.stack([np.einsum("am,am->m", *two)[lines] for two in products], axis=1)
