"""What to tell the user of a weak point."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Buckets, marked
from .circles import circles_of
from .engine.network import Network
from .progress import Progress
from .result import Adjustment
from .text import listed, tr


def weakness_messages(result: Adjustment, whole: Network, progress: Progress) -> dict[int, str]:
    """A message for each row of the result whose `dop` is too large."""
    names, dop = result.survey.names, result.precision.dop
    rows = np.flatnonzero(dop > result.settings.weak_above)
    if not len(rows):
        return {}
    weak = marked(result.point[rows], whole.size)
    near, far = whole.neighbours(np.flatnonzero(result.used & whole.touching(weak)))
    neighbours = Buckets(near, whole.size, far)
    resected: Array = rows[[result.methods[row] == "resection" for row in rows]]
    circles = circles_of(result, resected, progress)
    near_circle = {
        row: (triple, distance)
        for row, triple, distance, dangerous in zip(
            circles.point.tolist(), circles.targets, circles.distance, circles.dangerous
        )
        if dangerous
    }
    messages = {}
    for number, row in enumerate(rows.tolist()):
        if number % 2000 == 0:
            progress()
        others, distance = near_circle.get(row, (neighbours[result.point[row]], 0.0))
        inherited = len(others) == 1 and weak[others[0]]
        messages[row] = _pattern(row in near_circle, inherited, result.methods[row]).format(
            point=result.names[row],
            others=listed([names[other] for other in others]),
            distance=result.settings.length_text(distance),
            dop=f"{dop[row]:.0f}" if dop[row] >= 10 else f"{dop[row]:.1f}",
        )
    return messages


def _pattern(near_circle: bool, inherited: bool, method: str) -> str:
    if near_circle:
        return tr(
            "{point} is only {distance} from the dangerous circle through {others}, which "
            "magnifies errors {dop} times. Sight a target off that circle, or measure a distance."
        )
    if inherited:
        return tr(
            "{point} inherits the weakness of {others}: errors are magnified {dop} times. "
            "Strengthen that station."
        )
    if method == "intersection":
        return tr(
            "The rays between {others} and {point} cross at a narrow angle, which magnifies errors "
            "{dop} times. Add a ray from the side, or measure a distance."
        )
    return tr(
        "The figure of {point} with {others} magnifies errors {dop} times. Add a sight across the "
        "long axis of its ellipse, or a distance along it."
    )
