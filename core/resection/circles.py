"""The dangerous circle of each resected point, and what to tell the user of a weak point."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import (
    Buckets,
    Floats,
    Indices,
    Mask,
    Positions,
    distinct,
    marked,
    offsets,
    pair_keys,
    potentials,
)
from ..base.plane import azimuth, clockwise, to_complex
from ..base.progress import SILENT, Progress
from ..base.text import decimal, listed, tr
from ..equations.network import Network
from ..model.kinds import has_backsight, in_set
from ..model.quality import Status
from ..model.result import Adjustment
from ..model.survey import Survey
from .johns import strongest_triples
from .triples import circle, distance_from_circle

# Farther from the circle than this, in radii or sights, a weak point has another weakness.
NEAR = 0.75


@dataclass(frozen=True)
class Circles:
    """For each point that has one, the circle of its strongest three targets.

    `point` is the row of the result; `targets` are indices of survey points, clockwise, and
    `corners` their coordinates. `radius` is NaN for a line, `distance` for a failed point.
    """

    point: Indices
    targets: Indices
    corners: Floats
    radius: Floats
    distance: Floats
    dangerous: Mask

    @classmethod
    def of(
        cls,
        rows: Indices,
        places: Floats,
        weak: Mask,
        control: Floats,
        seen: tuple[Indices, Indices, Indices],
        progress: Progress,
    ) -> Circles:
        """For stations at `places`. `seen` has their targets for `strongest_triples`."""
        known, position = to_complex(control), to_complex(places)
        triples = strongest_triples(position, known, *seen, progress)
        found = triples[:, 0] >= 0
        position, triples = position[found], triples[found]
        turn = clockwise(np.nan_to_num(azimuth(known[triples] - position[:, None])))
        triples = np.take_along_axis(triples, turn, axis=1)
        radius, distance, near = measure(known[triples], position)
        return cls(rows[found], triples, control[triples], radius, distance, near & weak[found])

    def dangerous_by_point(self) -> dict[int, tuple[Indices, float]]:
        """The targets and the distance of each circle that spoils its point."""
        return {
            int(self.point[index]): (self.targets[index], float(self.distance[index]))
            for index in np.flatnonzero(self.dangerous)
        }


def dangerous_circles(adjustment: Adjustment, progress: Progress = SILENT) -> Circles:
    """The circles of all points that were resected by directions or angles alone."""
    resected = np.array([method == "resection" for method in adjustment.methods], bool)
    return circles_of(adjustment, np.flatnonzero(resected), progress)


def circles_of(adjustment: Adjustment, rows: Indices, progress: Progress) -> Circles:
    """The circles of some resected rows of a result."""
    survey, failed = adjustment.survey, adjustment.status == Status.FAILED
    size, sights = len(survey.names), in_set(survey.kind) | has_backsight(survey.kind)
    sights &= marked(adjustment.point[rows], size)[survey.station]
    sights &= adjustment.used | marked(adjustment.point[failed], size)[survey.station]
    station = np.tile(survey.station[sights], 2)
    target = np.concatenate((survey.target[sights], survey.backsight[sights]))
    keys = pair_keys(station, target, size)[(target >= 0) & ~survey.is_new[target]]
    station, target = np.divmod(distinct(keys), max(size, 1))
    count = np.bincount(station, minlength=size)

    point, places = adjustment.point[rows], adjustment.coordinates[rows]
    weak = adjustment.precision.dop[rows] > adjustment.settings.weak_above
    seen = target, offsets(count)[point], count[point]
    circles = Circles.of(rows, places, weak, survey.coordinates, seen, progress)
    if len(lost := np.flatnonzero(failed[circles.point])):
        # Without a position, only the readings tell which way round the targets lie.
        readings = _readings(
            survey, sights, adjustment.point[circles.point[lost]], circles.targets[lost]
        )
        circles.targets[lost] = np.take_along_axis(circles.targets[lost], clockwise(readings), 1)
        circles.corners[lost] = survey.coordinates[circles.targets[lost]]
    return replace(circles, dangerous=circles.dangerous | adjustment.on_circle[circles.point])


def measure(corners: Positions, position: Positions) -> tuple[Floats, Floats, Mask]:
    """The radius of each circle, the position's distance from it, and whether that is near.

    `corners` (n × 3) and `position` (n) are complex; lengths are in metres.
    """
    with np.errstate(all="ignore"):
        radius, distance = circle(corners)[1], distance_from_circle(corners, position)
        sight = np.abs(corners - position[:, None]).mean(axis=1)
        return radius, distance, distance < NEAR * np.fmin(radius, sight)


def _readings(survey: Survey, sights: Mask, stations: Indices, targets: Indices) -> Floats:
    """The directions from some stations to their rows of targets, through sets and angles."""
    # A set is a node too, whose reading is its orientation.
    size = len(survey.names) + len(survey.set_names)
    origin = np.where(survey.set >= 0, len(survey.names) + survey.set, survey.backsight)
    keys = pair_keys(survey.station, np.stack((origin, survey.target)), size)[:, sights]
    nodes = distinct(keys.ravel())
    origin, target = np.searchsorted(nodes, keys)
    reading = potentials(len(nodes), origin, target, survey.value[sights])[1]
    return reading[np.searchsorted(nodes, pair_keys(stations[:, None], targets, size))]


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
    text = _weakness(distance is not None, inherited, rays)
    factor = decimal(dop, ".0f" if dop >= 10 else ".1f")
    return text.format(point=point, others=listed(others), distance=distance, dop=factor)


def _weakness(near_circle: bool, inherited: bool, rays: bool) -> str:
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
