"""How much a map must magnify error ellipses for them to show."""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Floats, Indices
from ...base.units import round_below

# Shares of a typical sight: the drawn semi-axis of a small ellipse, and the most for any.
SMALL_ELLIPSE = 0.15
LARGEST_ELLIPSE = 0.9


def typical_sight(coordinates: Floats, station: Indices, target: Indices) -> float:
    """The median length of the sights whose ends are both known; NaN if there is none."""
    step = max(1, len(station) // 10_000)
    lengths = np.hypot(*(coordinates[station[::step]] - coordinates[target[::step]]).T)
    lengths = lengths[lengths > 0]
    return float(np.median(lengths)) if len(lengths) else math.nan


def magnifications(
    sizes: Floats, sight: float, kept: float = 0
) -> list[tuple[float, float, float]]:
    """Classes of semi-axes, as (above, up to, factor), that cover every size.

    One round factor makes the smaller ellipses visible. Those that it would spread over the
    whole map fall into further classes, each magnified ten times less. An earlier
    run's factor is `kept` while it serves, so that the two runs can be compared by eye.
    """
    sizes = sizes[sizes > 0]
    if not len(sizes) or not sight > 0:
        return [(-math.inf, math.inf, 1.0)]
    wanted = max(1.0, SMALL_ELLIPSE * sight / float(np.percentile(sizes, 25)))
    factor = round_below(wanted)
    if wanted / 5 <= kept <= wanted * 3:
        factor = kept
    classes = []
    above = -math.inf
    while factor > 1 and (limit := LARGEST_ELLIPSE * sight / factor) < sizes.max():
        classes.append((above, limit, factor))
        above, factor = limit, max(1.0, factor / 10)
    return [*classes, (above, math.inf, factor)]
