"""Placing points outwards from those already placed, the best confirmed first."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, best, distinct, offsets, smallest, sums, wrap
from ..base.plane import NOWHERE, azimuth
from ..base.progress import Progress
from ..engine.network import Network
from .fixes import GROSS, Grade, fix, tolerance
from .loci import Loci, gather
from .sights import Sights

POINTS_AT_ONCE = 10_000
CANDIDATE_VOTES = 4


class Growth:
    """The placed points and oriented bundles of a network. Each step works on the frontier only."""

    def __init__(self, network: Network, progress: Progress) -> None:
        self.network, self.sights, self._progress = network, Sights(network), progress
        self.position = network.position.copy()
        self.spread = np.sqrt(network.covariance[:, :2].max(axis=1) + network.centring**2)
        self.candidate, self.rival = np.full((2, network.size), NOWHERE)
        self.grade = np.full(network.size, int(Grade.NONE))
        self.orientation = np.full(self.sights.bundle_count, np.nan)
        self.orientation_sd = np.zeros(self.sights.bundle_count)
        self.orientation[self.sights.azimuths] = 0.0
        # For each line, one reading along it whose bundle is oriented.
        self._guide = np.full(len(self.sights.bundle), -1)
        self._waiting = np.zeros(0, int)
        self._stale_points = [np.flatnonzero(~self.placed)]
        self._stale_bundles = [np.arange(self.sights.bundle_count)]
        self._announce(self.sights.azimuths)

    @property
    def placed(self) -> Array:
        """Whether each point has a position."""
        return ~np.isnan(self.position.real)

    def loci(self, points: Array) -> Loci:
        """The loci of some points as things stand."""
        return gather(self.sights, points, self.position, self.orientation, self.orientation_sd)

    def place(self, points: Array, position: Array) -> None:
        """Give points their positions, and mark what that may help."""
        sights = self.sights
        self.position[points] = position
        self.grade[points] = Grade.NONE
        own, seen = sights.readings_at.of(points)[0], sights.readings_to.of(points)[0]
        measured = sights.distance_far[sights.distances_at.of(points)[0]]
        self._stale_points += [sights.target[own], sights.station[seen], measured]
        self._stale_bundles += [sights.bundle[own], sights.bundle[seen]]

    def orient(self) -> None:
        """Orient the bundles at placed stations, as far as their votes agree."""
        while self._orient(self._take(self._stale_bundles), desperate=False):
            self._progress()

    def grow(self, hinted: Array | None = None) -> None:
        """Place all that can be placed without a guess; hints decide for the mask `hinted`."""
        while not self.placed.all():
            self._progress()
            self.orient()
            stale = self._take(self._stale_points)
            stale = stale[np.isnan(self.position.real[stale])]
            for begin in range(0, len(stale), POINTS_AT_ONCE):
                self._progress()
                self._evaluate(stale[begin : begin + POINTS_AT_ONCE])
            self._waiting = distinct(np.concatenate((self._waiting, stale)))
            self._waiting = self._waiting[self.grade[self._waiting] < Grade.NONE]
            if not (
                self._place_best()
                or self._orient(np.arange(self.sights.bundle_count), desperate=True)
                or (hinted is not None and self._follow_hints(hinted))
            ):
                return

    @staticmethod
    def _take(lists: list[Array]) -> Array:
        items = distinct(np.concatenate(lists))
        lists[:] = [items[:0]]
        return items

    def _evaluate(self, points: Array) -> None:
        loci = self.loci(points)
        count = np.bincount(loci.owner, minlength=len(points))
        if count.max() >= 2:
            fixes = fix(loci, count, self.spread)
            self.candidate[points], self.rival[points] = fixes.position, fixes.rival
            self.grade[points] = fixes.grade
            self.spread[points] = np.where(fixes.grade < Grade.NONE, fixes.sd, 0)

    def _place_best(self) -> bool:
        """Place the best-graded points of each group, so that a wrong one is outvoted in time."""
        points = self._waiting[self.grade[self._waiting] < Grade.AMBIGUOUS]
        group, grade = self.network.group[points], self.grade[points]
        points = points[grade == smallest(group, grade, self.network.group_count)[group]]
        self.place(points, self.candidate[points])
        return bool(len(points))

    def _follow_hints(self, hinted: Array) -> bool:
        points = self._waiting[
            (self.grade[self._waiting] == Grade.AMBIGUOUS) & hinted[self._waiting]
        ]
        options = np.stack((self.candidate[points], self.rival[points]))
        away = np.abs(options - self.network.hint[points])
        clear = away.min(axis=0) < 0.9 * away.max(axis=0)
        self.place(points[clear], np.where(away[0] < away[1], *options)[clear])
        return bool(clear.any())

    def _orient(self, bundles: Array, desperate: bool) -> bool:
        """Orient the bundles whose votes have a majority; when desperate, all that have a vote."""
        bundles = bundles[np.isnan(self.orientation[bundles])]
        if not desperate:
            bundles = bundles[~np.isnan(self.position.real[self.sights.bundle_station[bundles]])]
        if not len(bundles):
            return False
        owner, vote, sd, strength = self._votes(bundles)
        size = len(bundles)
        count = np.bincount(owner, minlength=size)
        if not len(vote):
            return False
        tried = offsets(count)[:, None] + count[:, None] * np.arange(CANDIDATE_VOTES) // 4
        tried = vote[np.minimum(tried, len(vote) - 1)]
        agree = np.abs(wrap(vote[:, None] - tried[owner])) < tolerance(sd)[:, None]
        support = np.array([sums(owner, column * strength, size) for column in agree.T])
        winner = support.argmax(axis=0)
        reference = tried[np.arange(size), winner]
        weight = agree[np.arange(len(vote)), winner[owner]] / sd**2
        mean = sums(owner, weight * wrap(vote - reference[owner]), size) / sums(owner, weight, size)
        needed = 0 if desperate else sums(owner, strength, size) / 2
        decided = support.max(axis=0) > needed
        self.orientation[bundles[decided]] = (reference + mean)[decided]
        self.orientation_sd[bundles[decided]] = sd[best(owner, weight, size)[decided]]
        self._announce(bundles[decided])
        return bool(decided.any())

    def _votes(self, bundles: Array) -> tuple[Array, Array, Array, Array]:
        """What placed targets, and other bundles along the same lines, say of each orientation."""
        sights = self.sights
        reading, owner = sights.readings_in.of(bundles)
        station, target = sights.station[reading], sights.target[reading]
        offset = self.position[target] - self.position[station]
        length = np.abs(offset)
        guide = self._guide[sights.line[reading]]
        bundle = sights.bundle[guide]
        guided = sights.reading[guide] + self.orientation[bundle]
        guided += np.pi * (sights.station[guide] != station)
        # Carried from bundle to bundle, an azimuth drifts less than one taken from positions.
        azimuths = np.stack((azimuth(offset), guided), axis=1)
        errors = np.stack(
            (
                np.minimum((self.spread[station] + self.spread[target]) / length, GROSS / 6),
                np.hypot(sights.sd[guide], self.orientation_sd[bundle]),
            ),
            axis=1,
        )
        index, source = np.nonzero(np.stack((length > 0, guide >= 0), axis=1))
        reading = reading[index]
        vote = azimuths[index, source] - sights.reading[reading]
        sd = np.hypot(errors[index, source], sights.sd[reading])
        return owner[index], vote, sd, np.where(source == 0, 1.0, 0.5)

    def _announce(self, bundles: Array) -> None:
        """Mark what newly oriented bundles may help."""
        if not len(bundles):
            return
        sights = self.sights
        reading = sights.readings_in.of(bundles)[0]
        self._stale_points += [sights.target[reading], sights.bundle_station[bundles]]
        reading = reading[self._guide[sights.line[reading]] < 0]
        self._guide[sights.line[reading]] = reading
        along = sights.readings_along.of(distinct(sights.line[reading]))[0]
        self._stale_bundles.append(sights.bundle[along])
