"""Placing points outwards from those already placed, the best confirmed first."""

from __future__ import annotations

import numpy as np

from ..base.arrays import (
    Floats,
    Indices,
    Mask,
    Positions,
    best,
    distinct,
    offsets,
    smallest,
    sums,
    wrap,
)
from ..base.plane import NOWHERE, azimuth
from ..base.progress import Progress
from ..equations.network import Network
from .intersections import GROSS, Grade, best_intersections, tolerance
from .loci import Loci, gather
from .sights import Sights

POINTS_AT_ONCE = 10_000
TRIED_ESTIMATES = 4


class Placement:
    """The placed points and oriented sets of a network, extended step by step.

    `position`, `point_sd` (metres), `grade`, and the two solutions `candidate` and `rival` of a
    point that is not placed yet have the shape (points,). `orientation` and `orientation_sd`
    (radians) have the shape (sets,), with the sets of `Sights`. A step looks only at the points and
    sets for which something has changed.
    """

    def __init__(self, network: Network, progress: Progress) -> None:
        self.network, self.sights, self._progress = network, Sights(network), progress
        self.position = network.position.copy()
        self.point_sd = np.sqrt(
            network.covariance[:, :2].max(axis=1) + network.centring.sight_variance
        )
        self.candidate, self.rival = np.full((2, network.size), NOWHERE)
        self.grade = np.full(network.size, int(Grade.NONE))
        self.orientation = np.full(self.sights.set_count, np.nan)
        self.orientation_sd = np.zeros(self.sights.set_count)
        self.orientation[self.sights.azimuth_sets] = 0.0
        # For each line, one reading along it whose set is oriented.
        self._oriented_reading = np.full(len(self.sights.set), -1)
        self._waiting = np.zeros(0, int)
        self._pending_points = [np.flatnonzero(~self.placed)]
        self._pending_sets = [np.arange(self.sights.set_count)]
        self._queue_oriented(self.sights.azimuth_sets)

    @property
    def placed(self) -> Mask:
        """Whether each point has a position."""
        return ~np.isnan(self.position.real)

    def loci(self, points: Indices) -> Loci:
        """The loci of some points as things stand."""
        return gather(self.sights, points, self.position, self.orientation, self.orientation_sd)

    def place(self, points: Indices, position: Positions) -> None:
        """Give points their positions, and mark what that may help."""
        sights = self.sights
        self.position[points] = position
        self.grade[points] = Grade.NONE
        own, seen = sights.readings_at.of(points)[0], sights.readings_to.of(points)[0]
        measured = sights.distance_far[sights.distances_at.of(points)[0]]
        self._pending_points += [sights.target[own], sights.station[seen], measured]
        self._pending_sets += [sights.set[own], sights.set[seen]]

    def orient(self) -> None:
        """Orient the sets at placed stations, where most estimates of the orientation agree."""
        while self._orient(self._take(self._pending_sets), forced=False):
            self._progress()

    def extend(self, hinted: Mask | None = None) -> None:
        """Place all that can be placed without a guess.

        For the points of the mask `hinted`, approximate positions choose between two solutions.
        """
        while not self.placed.all():
            self._progress()
            self.orient()
            pending = self._take(self._pending_points)
            pending = pending[np.isnan(self.position.real[pending])]
            for begin in range(0, len(pending), POINTS_AT_ONCE):
                self._progress()
                self._evaluate(pending[begin : begin + POINTS_AT_ONCE])
            self._waiting = distinct(np.concatenate((self._waiting, pending)))
            self._waiting = self._waiting[self.grade[self._waiting] < Grade.NONE]
            if not (
                self._place_best()
                or self._orient(np.arange(self.sights.set_count), forced=True)
                or (hinted is not None and self._choose_by_approximate(hinted))
            ):
                return

    @staticmethod
    def _take(lists: list[Indices]) -> Indices:
        """The distinct items of a queue, which is left empty."""
        items = distinct(np.concatenate(lists))
        lists[:] = [items[:0]]
        return items

    def _evaluate(self, points: Indices) -> None:
        loci = self.loci(points)
        count = np.bincount(loci.owner, minlength=len(points))
        if count.max() >= 2:
            found = best_intersections(loci, count, self.point_sd)
            self.candidate[points], self.rival[points] = found.position, found.rival
            self.grade[points] = found.grade
            self.point_sd[points] = np.where(found.grade < Grade.NONE, found.sd, 0)

    def _place_best(self) -> bool:
        """Place only each group's best-graded points, so that the others gain further checks."""
        points = self._waiting[self.grade[self._waiting] < Grade.AMBIGUOUS]
        group, grade = self.network.group[points], self.grade[points]
        points = points[grade == smallest(group, grade, self.network.group_count)[group]]
        self.place(points, self.candidate[points])
        return bool(len(points))

    def _choose_by_approximate(self, hinted: Mask) -> bool:
        """Place ambiguous points whose approximate position is clearly nearer one solution."""
        points = self._waiting[
            (self.grade[self._waiting] == Grade.AMBIGUOUS) & hinted[self._waiting]
        ]
        options = np.stack((self.candidate[points], self.rival[points]))
        away = np.abs(options - self.network.hint[points])
        clear = away.min(axis=0) < 0.9 * away.max(axis=0)
        self.place(points[clear], np.where(away[0] < away[1], *options)[clear])
        return bool(clear.any())

    def _orient(self, sets: Indices, forced: bool) -> bool:
        """Orient sets by the weighted mean of the estimates that agree; whether any was.

        These must be the majority and the station placed, unless `forced`, which is for when
        nothing else makes progress.
        """
        sets = sets[np.isnan(self.orientation[sets])]
        if not forced:
            sets = sets[~np.isnan(self.position.real[self.sights.set_station[sets]])]
        if not len(sets):
            return False
        owner, estimate, sd, strength = self._estimates(sets)
        size = len(sets)
        count = np.bincount(owner, minlength=size)
        if not len(estimate):
            return False
        tried = (
            offsets(count)[:, None] + count[:, None] * np.arange(TRIED_ESTIMATES) // TRIED_ESTIMATES
        )
        tried = estimate[np.minimum(tried, len(estimate) - 1)]
        agree = np.abs(wrap(estimate[:, None] - tried[owner])) < tolerance(sd)[:, None]
        support = np.array([sums(owner, column * strength, size) for column in agree.T])
        winner = support.argmax(axis=0)
        reference = tried[np.arange(size), winner]
        weight = agree[np.arange(len(estimate)), winner[owner]] / sd**2
        mean = sums(owner, weight * wrap(estimate - reference[owner]), size) / sums(
            owner, weight, size
        )
        needed = 0 if forced else sums(owner, strength, size) / 2
        decided = support.max(axis=0) > needed
        self.orientation[sets[decided]] = (reference + mean)[decided]
        self.orientation_sd[sets[decided]] = sd[best(owner, weight, size)[decided]]
        self._queue_oriented(sets[decided])
        return bool(decided.any())

    def _estimates(self, sets: Indices) -> tuple[Indices, Floats, Floats, Floats]:
        """Estimates of the orientations, ω = azimuth − reading.

        The azimuth comes from the positions of both ends, or from an oriented set that reads the
        same line. Returns arrays (estimates,): the index into `sets`, ω and its sd in radians, and
        how much the estimate counts towards a majority.
        """
        sights = self.sights
        reading, owner = sights.readings_in.of(sets)
        station, target = sights.station[reading], sights.target[reading]
        offset = self.position[target] - self.position[station]
        length = np.abs(offset)
        known = self._oriented_reading[sights.line[reading]]
        set_index = sights.set[known]
        carried = sights.reading[known] + self.orientation[set_index]
        carried += np.pi * (sights.station[known] != station)
        # Carried from set to set, an azimuth drifts less than one taken from positions.
        azimuths = np.stack((azimuth(offset), carried), axis=1)
        errors = np.stack(
            (
                np.minimum((self.point_sd[station] + self.point_sd[target]) / length, GROSS / 6),
                np.hypot(sights.sd[known], self.orientation_sd[set_index]),
            ),
            axis=1,
        )
        index, source = np.nonzero(np.stack((length > 0, known >= 0), axis=1))
        reading = reading[index]
        estimate = azimuths[index, source] - sights.reading[reading]
        sd = np.hypot(errors[index, source], sights.sd[reading])
        return owner[index], estimate, sd, np.where(source == 0, 1.0, 0.5)

    def _queue_oriented(self, sets: Indices) -> None:
        """Mark what newly oriented sets may help."""
        if not len(sets):
            return
        sights = self.sights
        reading = sights.readings_in.of(sets)[0]
        self._pending_points += [sights.target[reading], sights.set_station[sets]]
        reading = reading[self._oriented_reading[sights.line[reading]] < 0]
        self._oriented_reading[sights.line[reading]] = reading
        along = sights.readings_along.of(distinct(sights.line[reading]))[0]
        self._pending_sets.append(sights.set[along])
