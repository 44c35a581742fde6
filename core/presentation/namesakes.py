"""Two names on one spot, of which one was probably mistyped."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats, Indices, distinct, marked, pair_keys, pick
from ..base.text import listed, tr
from .subject import Subject

# In metres, and in point errors: farther apart, they are two points.
NEAR, POINT_ERRORS = 0.1, 3
# Each point is compared with so many that follow it, so that a heap costs no more than a list.
NEIGHBOURS = 8


def two_names(subject: Subject) -> Iterator[str]:
    """A warning of the points that lie on an unchecked one, unless they are above each other."""
    adjustment, position = subject.adjustment, subject.position
    unchecked = marked(adjustment.point[~adjustment.checked], len(position))
    if not unchecked.any():
        return
    variance = adjustment.survey.covariance[:, :2].sum(axis=1)
    variance[adjustment.point] = adjustment.precision.sd_point**2
    pairs = _near_pairs(position)
    apart = np.hypot(*(position[pairs[0]] - position[pairs[1]]).T)
    same = unchecked[pairs].any(axis=0) & (
        apart**2 <= POINT_ERRORS**2 * variance[pairs].sum(axis=0)
    )
    if subject.heights and same.any():
        height = pick(subject.heights.height, subject.height_row[pairs], np.nan)
        same &= ~(np.abs(height[0] - height[1]) > NEAR)
    if same.any():
        names, pattern = adjustment.survey.names, tr("{one} and {other}")
        # An animal at rest is found on one spot again and again.
        text = tr(
            "Two names on one spot, one of them unchecked: {pairs}. A name was probably "
            "mistyped; under one name, the sights would check each other.",
            bearings="",
        )
        found = [pattern.format(one=names[a], other=names[b]) for a, b in pairs.T[same].tolist()]
        yield text.format(pairs=listed(found))


def _near_pairs(position: Floats) -> Indices:
    """The pairs (2, n) within `NEAR`. Each shares a strip in one of two overlapping sets."""
    placed, keys = np.flatnonzero(np.isfinite(position[:, 0])), []
    for offset in (0, 0.5):
        strip = np.floor(position[placed, 1] / (2 * NEAR) + offset)
        order = placed[np.lexsort((position[placed, 0], strip))]
        along = position[order]
        for step in range(1, NEIGHBOURS + 1):
            near = np.hypot(*(along[step:] - along[:-step]).T) <= NEAR
            low, high = np.sort([order[step:][near], order[:-step][near]], axis=0)
            keys.append(pair_keys(low, high, len(position)))
    return np.array(np.divmod(distinct(np.concatenate(keys)), len(position)))
