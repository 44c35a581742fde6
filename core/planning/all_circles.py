"""The dangerous circle of every triple of control points: in a plan, or in a comparison."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions, run_starts
from ..base.errors import InputError
from ..base.plane import azimuth, clockwise, dot, square, to_complex
from ..base.progress import SILENT, Progress
from ..base.text import tr
from ..model.settings import Settings
from ..resection.circles import measure
from ..resection.comparison import Comparison, TripleStatus
from ..resection.triples import circle
from .forecast import ON_TARGET, Design, forecast

MOST_CIRCLES = 50_000
# Seven sight radii cover all neighbours of a point; so many in one of them pass the limit alone.
MOST_NEIGHBOURS = 7 * 70


@dataclass(frozen=True)
class AllCircles:
    """`targets` are triples of control points, clockwise; `radius` is NaN for a line.

    `coincident` pairs each point that was skipped with the one at the same position.
    """

    targets: Indices
    radius: Floats
    coincident: list[tuple[int, int]]


def all_circles(
    coordinates: Floats, longest_sight: float, progress: Progress = SILENT
) -> AllCircles:
    """The triples that lie within `longest_sight` of some one place."""
    position = to_complex(coordinates)
    # Along a skew axis, so that neither a row nor a column of points falls into one window.
    along = dot(position, np.exp(0.3j))
    order = np.argsort(along, kind="stable")
    order, coincident = _without_twins(position, order, along[order], progress.part(0, 0.2))
    ends = np.searchsorted(along[order], along[order] + 2 * longest_sight, "right")
    found, count = [np.zeros((0, 3), int)], 0
    for place, (point, end) in enumerate(zip(order.tolist(), ends.tolist())):
        progress(0.2 + 0.8 * place / len(order))
        near = order[place + 1 : end]
        near = near[np.abs(position[near] - position[point]) <= 2 * longest_sight]
        if len(near) > MOST_NEIGHBOURS:
            raise _too_many()
        if len(near) >= 2:
            second, third = (near[index] for index in np.triu_indices(len(near), 1))
            triples = np.stack((np.full(len(second), point), second, third), axis=1)
            found.append(triples[_enclosing_radius(position[triples]) <= longest_sight])
            if (count := count + len(found[-1])) > MOST_CIRCLES:
                raise _too_many()

    triples = np.sort(np.concatenate(found), axis=1)
    triples = triples[np.lexsort(triples.T[::-1])]
    corners = position[triples]
    radius = circle(corners)[1]
    # Targets on a line have no inside to be seen from, so they are seen from beside it.
    aside = np.where(np.isnan(radius), 1j * (corners[:, 0] - corners[:, 1]), 0)
    turn = clockwise(azimuth(corners - (corners.mean(axis=1) + aside)[:, None]))
    return AllCircles(np.take_along_axis(triples, turn, axis=1), radius, coincident)


def dangerous_triples(result: Comparison) -> Mask:
    """Whether each triple is near its circle and weak for it, or too near to be compared."""
    triples = result.triples
    corners = to_complex(result.stations.survey.coordinates[triples.targets])
    station = result.centroid[triples.station]
    weak = forecast(Design(), corners.T - station, None).dop > Settings().weak_above
    return (weak & measure(corners, station)[2]) | (triples.status == TripleStatus.DANGEROUS)


def _without_twins(
    position: Positions, order: Indices, along: Floats, progress: Progress
) -> tuple[Indices, list[tuple[int, int]]]:
    """The order without the points that lie on one listed earlier, and those pairs."""
    cell = np.cumsum(np.diff(along, prepend=-np.inf) > ON_TARGET)
    starts = np.flatnonzero(run_starts(cell))
    sizes = np.diff(starts, append=len(cell))
    pairs = []
    for begin, size in zip(starts[sizes > 1].tolist(), sizes[sizes > 1].tolist()):
        rest = np.sort(order[begin : begin + size])
        while len(rest):
            progress()
            same = np.abs(position[rest] - position[rest[0]]) <= ON_TARGET
            pairs += [(twin, int(rest[0])) for twin in rest[same][1:].tolist()]
            rest = rest[~same]
    return order[~np.isin(order, [twin for twin, _ in pairs])], pairs


def _enclosing_radius(corners: Positions) -> Floats:
    """The radius of the smallest circle round each triple."""
    squares = square(corners - np.roll(corners, 1, axis=1))
    longest = squares.max(axis=1)
    return np.where(2 * longest >= squares.sum(axis=1), np.sqrt(longest) / 2, circle(corners)[1])


def _too_many() -> InputError:
    text = tr(
        "The control has more than {limit} triples that one station could sight. Set a shorter "
        "longest sight (MAX_SIGHT), or select fewer control points."
    )
    return InputError(text.format(limit=MOST_CIRCLES))
