"""Marks that cannot be fixed, but that a station sights twice, to tie its readings together.

The line to such a mark can be fixed. So each station gets a copy of it at an assumed distance,
which nothing checks and nothing else depends on. The mark itself is reported as failed.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Indices, marked, pair_keys, pick, smallest
from ..model.kinds import Kind, is_angular
from .results import Results
from .setup.rows import Stage

# In metres, where no sight has a known length yet.
USUAL_SIGHT = 500.0


def needed_marks(results: Results) -> Indices:
    """The stations and marks (2, n) of the lines that may rescue other failed points."""
    whole, failed = results.whole, results.failed & ~results.whole.vertical
    if not failed.any():
        return np.zeros((2, 0), int)
    size, rows = whole.size, np.flatnonzero(whole.touching(failed))
    lengths = whole.neighbours(rows[~is_angular(whole.kind[rows])])
    row, far = whole.legs
    keys = pair_keys(whole.station[row], far, size)[failed[far]]
    keys, readings = np.unique(keys, return_counts=True)
    station, mark = np.divmod(keys, size)
    # Of a station's targets, those that failed later did so for want of the first ones.
    first = results.failed_at[mark] == smallest(station, results.failed_at[mark], size)[station]
    own = first & (readings > 1) & ~np.isin(keys, pair_keys(lengths[0], lengths[1], size))
    station, mark = station[own], mark[own]
    # A point that its other sights cannot fix would gain nothing from an orientation.
    near, far = whole.neighbours(rows)
    fixable = (np.bincount(near, minlength=size) > 1) | marked(lengths[0], size)
    fixable &= failed & ~marked(mark, size)
    affected = fixable | marked(near[pick(fixable, far, False)], size)
    return np.array([station, mark])[:, affected[station]]


def with_assumed_distances(results: Results, lines: Indices) -> Stage:
    """The stage with a further point and a further row for each of the lines."""
    stage, whole, count = results.stage, results.whole, lines.shape[1]
    lengths = np.abs(np.diff(results.position[whole.ends[:2, whole.sights]], axis=0))
    length = np.median(lengths[lengths > 0]) if np.any(lengths > 0) else USUAL_SIGHT
    keys = pair_keys(lines[0], lines[1], whole.size)

    def renamed(far: Indices) -> Indices:
        own = pair_keys(whole.station, far, whole.size)
        return np.where(
            np.isin(own, keys) & (far >= 0), whole.size + np.searchsorted(keys, own), far
        )

    network = replace(whole, target=renamed(whole.target), backsight=renamed(whole.backsight))
    stage = replace(stage, network=network).with_points(stage.entry[lines[1]], -1)
    return stage.with_rows(
        -1,
        np.full(count, -1),
        kind=Kind.DISTANCE,
        station=lines[0],
        target=whole.size + np.arange(count),
        value=length,
        sd=length * 1e-5,
    )
