"""The dangerous circle of each resected point."""

from __future__ import annotations

from dataclasses import dataclass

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
)
from ..base.plane import azimuth, clockwise, to_complex
from ..base.progress import SILENT, Progress
from ..model.kinds import has_backsight, in_set
from ..model.quality import Status
from ..model.result import Adjustment
from ..model.survey import Survey
from .johns import strongest_triples
from .triples import circle, circle_lines, distance_from_circle

__all__ = ["Circles", "circle_lines", "dangerous_circles"]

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
    control = to_complex(survey.coordinates)
    sights = (in_set(survey.kind) | has_backsight(survey.kind)) & (
        marked(adjustment.point[rows], len(control))[survey.station]
    )
    sights &= adjustment.used | marked(adjustment.point[failed], len(control))[survey.station]
    station = np.tile(survey.station[sights], 2)
    target = np.concatenate((survey.target[sights], survey.backsight[sights]))
    keys = pair_keys(station, target, len(control))[(target >= 0) & ~survey.is_new[target]]
    station, target = np.divmod(distinct(keys), max(len(control), 1))
    count = np.bincount(station, minlength=len(control))

    position = to_complex(adjustment.coordinates[rows])
    point = adjustment.point[rows]
    triples = strongest_triples(
        position, control, target, offsets(count)[point], count[point], progress
    )
    found = triples[:, 0] >= 0
    rows, position, triples = rows[found], position[found], triples[found]

    azimuths = azimuth(control[triples] - position[:, None])
    lost = np.flatnonzero(failed[rows])
    if len(lost):
        own = Buckets(np.where(sights, survey.station, -1), len(control))
        for index in lost:
            readings = _readings(survey, own[adjustment.point[rows[index]]], triples[index, 0])
            azimuths[index] = [readings.get(one, 0.0) for one in triples[index]]
    triples = np.take_along_axis(triples, clockwise(azimuths), axis=1)
    weak = adjustment.precision.dop[rows] > adjustment.settings.weak_above
    radius, distance, near = measure(control[triples], position)
    dangerous = (weak & near) | adjustment.on_circle[rows]
    return Circles(rows, triples, survey.coordinates[triples], radius, distance, dangerous)


def measure(corners: Positions, position: Positions) -> tuple[Floats, Floats, Mask]:
    """The radius of each circle, the position's distance from it, and whether that is near.

    `corners` (n × 3) and `position` (n) are complex; lengths are in metres.
    """
    with np.errstate(all="ignore"):
        radius, distance = circle(corners)[1], distance_from_circle(corners, position)
        sight = np.abs(corners - position[:, None]).mean(axis=1)
        return radius, distance, distance < NEAR * np.fmin(radius, sight)


def _readings(survey: Survey, rows: Indices, zero: int) -> dict[int, float]:
    """The directions from one station relative to the target `zero`, through sets and angles."""
    # A set is a node too, numbered below zero, whose reading is its orientation.
    origins = np.where(survey.set[rows] >= 0, -1 - survey.set[rows], survey.backsight[rows])
    links = list(zip(origins.tolist(), survey.target[rows].tolist(), survey.value[rows].tolist()))
    readings, known = {int(zero): 0.0}, 0
    while len(readings) > known:
        known = len(readings)
        for origin, target, value in links:
            if origin in readings:
                readings.setdefault(target, readings[origin] + value)
            elif target in readings:
                readings[origin] = readings[target] - value
    return readings
