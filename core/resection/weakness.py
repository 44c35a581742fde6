"""What to tell the user of a weak point."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.arrays import Buckets, Indices, Mask, marked
from ..base.progress import Progress
from ..base.text import decimal, listed, tr
from ..equations.network import Network
from ..model.result import Adjustment
from .circles import circles_of


def weakness_messages(
    result: Adjustment, whole: Network, used: Mask, progress: Progress
) -> dict[int, str]:
    """A message for each row of the result whose `dop` is too large.

    `whole` is the plane as a network, and `used` marks its rows that took part.
    """
    names, dop = result.survey.names, result.precision.dop
    rows = np.flatnonzero(dop > result.settings.weak_above)
    if not len(rows):
        return {}
    weak = marked(result.point[rows], whole.size)
    near, far = whole.neighbours(np.flatnonzero(used & whole.touching(weak)))
    neighbours = Buckets(near, whole.size, far)
    resected: Indices = rows[[result.methods[row] == "resection" for row in rows]]
    near_circle = circles_of(result, resected, progress).dangerous_by_point()
    messages = {}
    for number, row in enumerate(rows.tolist()):
        if number % 2000 == 0:
            progress()
        others, distance = near_circle.get(row, (neighbours[result.point[row]], None))
        messages[row] = weakness_message(
            result.names[row],
            [names[other] for other in others],
            dop[row],
            None if distance is None else result.settings.length_text(distance),
            rays=result.methods[row] == "intersection",
            inherited=len(others) == 1 and weak[others[0]],
        )
    return messages


def weakness_message(
    point: str,
    others: Sequence[str],
    dop: float,
    distance: str | None,
    rays: bool,
    inherited: bool = False,
) -> str:
    """Cause and remedy. `distance` is that from the dangerous circle, where it is to blame."""
    return _pattern(distance is not None, inherited, rays).format(
        point=point,
        others=listed(others),
        distance=distance,
        dop=decimal(dop, ".0f" if dop >= 10 else ".1f"),
    )


def _pattern(near_circle: bool, inherited: bool, rays: bool) -> str:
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
    if rays:
        return tr(
            "The rays between {others} and {point} cross at a narrow angle, which magnifies errors "
            "{dop} times. Add a ray from the side, or measure a distance.",
            bearings="The bearings from {others} cross narrowly, which magnifies errors {dop} "
            "times. Add a bearing from the side.",
        )
    return tr(
        "The figure of {point} with {others} magnifies errors {dop} times. Add a sight across the "
        "long axis of its ellipse, or a distance along it."
    )
