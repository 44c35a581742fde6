"""Johns's point error of a resection, and his choice of the three best targets.

R. K. C. Johns, Die Genauigkeit des Rückwärtseinschneidens, Schweizerische Zeitschrift für
Vermessung, Kulturtechnik und Photogrammetrie 51 (1953), equation 34.

A station sees A, B and C under two independent angles α and β, each with the error m. With a its
distance from A, and φ and ψ the angles of the quadrilateral at A and at C, its point error is

    M = m a sin φ √(sin²β sin²(α + φ) + sin²α sin²(β + ψ)) / |sin(φ + ψ) sin α sin β sin(α + φ)|.

It has no bound where φ + ψ = 180°: on the dangerous circle through the targets. The same is shorter
in the reciprocal triangle, whose corners lie along the sights at 1 / length. With its area F,

    M = m √(AB² + BC²) / 2F.

One set of three directions, each with the error m, adds the third side CA² under the root. That
form favours no target as the middle one, so it is the one by which triples are ranked here.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Indices, Positions, distinct
from ..base.plane import cross, square
from ..base.progress import Progress
from ..equations.equations import azimuth_gradient
from .triples import subsets

MOST_TARGETS = 24
TRIPLES_AT_ONCE = 100_000


def resection_error(offsets: Positions) -> Floats:
    """M / m of a set of directions, in metres per radian, from its complex sights (… × 3)."""
    corners = azimuth_gradient(offsets, square(offsets))
    sides = corners - np.roll(corners, 1, axis=-1)
    return np.sqrt(square(sides).sum(axis=-1)) / np.abs(cross(sides[..., 0], sides[..., 1]))


def strongest_triples(
    position: Positions,
    control: Positions,
    targets: Indices,
    begin: Indices,
    count: Indices,
    progress: Progress,
) -> Indices:
    """Each station's three targets of least error; -1 where no three are distinct.

    `position` (stations) and `control` are complex, in metres. A station's targets are `count`
    indices of `control`, from `begin` on. The result is stations × 3.
    For a station without a position, the largest triangle defines its circle best.
    """
    result = np.full((len(position), 3), -1)
    for size in distinct(count[count >= 3]):
        choices = subsets(int(min(size, MOST_TARGETS)), 3)
        stations = np.flatnonzero(count == size)
        for part in np.array_split(stations, 1 + len(stations) * len(choices) // TRIPLES_AT_ONCE):
            progress()
            seen = targets[begin[part, None] + np.arange(size)]
            if size > MOST_TARGETS:
                nearest = np.argsort(np.abs(control[seen] - position[part, None]), axis=1)
                seen = np.take_along_axis(seen, nearest[:, :MOST_TARGETS], axis=1)
            corners = control[seen][:, choices]
            sides = corners - np.roll(corners, 1, axis=-1)
            with np.errstate(all="ignore"):
                merit = 1 / resection_error(corners - position[part, None, None])
            area = np.abs(cross(sides[..., 0], sides[..., 1]))
            merit = np.where(np.isnan(position[part, None]), area, np.nan_to_num(merit))
            merit[np.any(sides == 0, axis=-1)] = -1
            chosen = np.take_along_axis(seen, choices[merit.argmax(axis=1)], axis=1)
            result[part] = np.where(merit.max(axis=1, keepdims=True) >= 0, chosen, -1)
    return result
