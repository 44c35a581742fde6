"""Marks without coordinates that one station sights in several sets, to tie those together.

Such a mark cannot be fixed, but the line to it can. It takes part at an assumed distance, which
nothing checks and nothing else depends on, and is reported as failed all the same.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..base.arrays import Array, marked, pick
from ..equations.network import Network
from ..model.kinds import Kind, is_length
from .results import Results

# In metres, where no sight has a known length yet.
USUAL_SIGHT = 500.0


def needed_marks(results: Results) -> tuple[Array, Array]:
    """The marks that may rescue other failed points, and the station of each."""
    whole, failed = results.whole, results.failed
    rows = np.flatnonzero(whole.touching(failed))
    near, far = whole.neighbours(rows)
    readings = np.bincount(whole.ends[1:, rows].ravel() + 1, minlength=whole.size + 1)[1:]
    is_mark = failed & (np.bincount(near, minlength=whole.size) == 1) & (readings > 1)
    is_mark &= ~marked(whole.station[rows], whole.size)
    is_mark &= ~marked(whole.target[rows[is_length(whole.kind[rows])]], whole.size)
    # A point that its other sights cannot fix would gain nothing from an orientation.
    lines = np.bincount(near, minlength=whole.size)
    measured = marked(whole.ends[:2, rows[is_length(whole.kind[rows])]], whole.size)
    fixable = failed & ~is_mark & ((lines > 1) | measured)
    affected = fixable | marked(near[pick(fixable, far, False)], whole.size)
    pairs = is_mark[near] & affected[far]
    return near[pairs], far[pairs]


def with_assumed_distances(results: Results, marks: Array, stations: Array) -> Network:
    """The survey with a further row for each mark, after all others."""
    whole, count = results.whole, len(marks)
    lengths = np.abs(results.position[whole.target] - results.position[whole.station])
    length = np.median(lengths[lengths > 0]) if np.any(lengths > 0) else USUAL_SIGHT
    added: dict[str, Array] = {
        "row": len(whole.row) + np.arange(count),
        "row_group": 0,
        "kind": int(Kind.DISTANCE),
        "station": stations,
        "target": marks,
        "backsight": -1,
        "set": -1,
        "value": length,
        "sd": length * 1e-5,
    }
    columns: dict[str, Any] = {
        name: np.append(getattr(whole, name), np.broadcast_to(values, count))
        for name, values in added.items()
    }
    return replace(whole, terms=np.pad(whole.terms, ((0, 0), (0, count))), **columns)
