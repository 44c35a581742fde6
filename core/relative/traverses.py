"""The misclosures of traverses, from the observations as they were before the adjustment."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict

import numpy as np

from ..base.arrays import Buckets, Floats, Indices, Mask, marked, pair_keys, sums, wrap
from ..base.plane import heading, to_complex
from ..base.progress import SILENT, Progress
from ..model.kinds import from_north, is_angular, is_length
from ..model.relative import Traverse
from ..model.result import Adjustment
from ..model.survey import Survey
from .routes import leg_keys, parts_of, routes, without_spurs

# Stands among a station's targets for the zero of its azimuths.
NORTH = -1


def traverses(adjustment: Adjustment, progress: Progress = SILENT) -> list[Traverse]:
    """The traverses between known points and the closed loops of a job, with their misclosures.

    Repeated readings are averaged, and all count, even those that the adjustment left out.
    Detail points and dead ends are no part of a traverse, and a meshed net has none. A check
    sight to another station or to the control closes a further route.

    Parameters
    ----------
    adjustment : Adjustment
    progress : Progress, optional
        May raise to cancel.

    Returns
    -------
    list of Traverse

    Examples
    --------
    >>> from math import pi
    >>> from neupunkt.core import Kind, Observation, Survey, adjust, traverses
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 1e-5),
    ...     Observation(Kind.DISTANCE, "A", "P", 100.01, 0.01),
    ...     Observation(Kind.ANGLE, "P", "B", pi, 1e-5, backsight="A"),
    ...     Observation(Kind.DISTANCE, "P", "B", 100, 0.01),
    ... ]
    >>> (one,) = traverses(adjust(Survey.build({"A": (0, 0), "B": (0, 200)}, sights)))
    >>> print(*one.stations, f"{one.linear:.3f} m, 1 : {one.ratio:.0f}")
    A P B 0.010 m, 1 : 20001
    """
    survey, size = adjustment.survey, len(adjustment.survey.names)
    rows = np.flatnonzero(is_length(survey.kind) & (survey.station != survey.target))
    ends = np.array([survey.station[rows], survey.target[rows]])
    keys, first, leg = np.unique(leg_keys(ends, size), return_index=True, return_inverse=True)
    mean = sums(leg, survey.value[rows], len(keys)) / np.bincount(leg, minlength=len(keys))
    legs, check, chosen = _legs(survey, ends[:, first])
    angles, found = _Angles(survey), []
    for route in routes(legs[:, chosen], survey.is_new, check[chosen], mean[chosen], progress):
        lengths = mean[np.searchsorted(keys, leg_keys(np.array([route[:-1], route[1:]]), size))]
        found.append(_computed(route, lengths, angles))
    return [one for one in found if math.isfinite(one.linear)]


def _legs(survey: Survey, legs: Indices) -> tuple[Indices, Mask, Indices]:
    """The legs in the sense in which they were sighted, whether each is a check, as it was not
    sighted back, and those that belong to a traverse."""
    new, size, angular = survey.is_new, len(survey.names), is_angular(survey.kind)
    targets = np.array([survey.target[angular], survey.backsight[angular]])
    sights = pair_keys(survey.station[angular], targets, size)[targets >= 0]
    there, back = np.isin(pair_keys(legs, legs[::-1], size), sights)
    legs, check = np.where(there, legs, legs[::-1]), ~(there & back)
    occupied = marked(survey.station[angular], size)
    chosen = np.flatnonzero((occupied | ~new)[legs].all(axis=0) & new[legs].any(axis=0))
    chosen = chosen[without_spurs(legs[:, chosen], new)]
    part, inner = parts_of(legs[:, chosen], new), new[legs[:, chosen]].all(axis=0)
    # One point that only sights the control is a free station.
    chained = marked(part[inner | occupied[legs[:, chosen]].all(axis=0)], size)
    # Where most stations are junctions, the legs make a net, in which any route is arbitrary.
    mutual = legs[:, chosen[inner & ~check[chosen]]]
    degree = np.bincount(mutual.ravel(), minlength=size)
    own = np.zeros(size, int)
    own[legs[:, chosen]] = part
    meshed = 2 * sums(own, degree > 2, size) > sums(own, degree > 0, size)
    return legs, check, chosen[(chained & ~meshed)[part]]


def _computed(route: list[int], lengths: Floats, angles: _Angles) -> Traverse:
    """The textbook's computation. `linear` is NaN if an angle was not observed."""
    start, end = angles.azimuth(route[0], route[1]), angles.azimuth(route[-1], route[-2])
    if math.isnan(start) and not math.isnan(end):
        route, lengths, start, end = route[::-1], lengths[::-1], end, start
    oriented, loop = int(np.isfinite([start, end]).sum()), route[0] == route[-1]
    turns = [angles.between(*three) - math.pi for three in zip(route[1:], route, route[2:])]
    bearing, count = np.cumsum([0.0, *turns]), len(lengths)
    closing = angles.between(route[0], route[-2], route[1]) if loop else math.nan
    if math.isnan(closing):
        angular = float(wrap(start + bearing[-1] + math.pi - end))
        share = np.arange(1, count + 1) / (count + 1)
    else:
        angular = float(wrap(bearing[-1] + closing - math.pi))
        share = np.arange(count) / count
    bearing = bearing + np.nan_to_num(start) - np.nan_to_num(angular) * share
    reached = np.sum(lengths * heading(bearing))
    known = 0 if loop else angles.listed[route[-1]] - angles.listed[route[0]]
    linear = abs(reached - known) if oriented else abs(abs(reached) - abs(known))
    names = [angles.survey.names[point] for point in route]
    return Traverse(names, float(lengths.sum()), oriented, angular, float(linear))


class _Angles:
    """The angles that a station's sets, angles and azimuths give; NaN where they give none."""

    def __init__(self, survey: Survey) -> None:
        self.survey, self.listed = survey, to_complex(survey.coordinates)
        rows = np.flatnonzero(is_angular(survey.kind))
        table = Buckets(survey.station[rows], len(survey.names), rows)
        self._rows, self._bounds = table.items, np.append(table.begin, len(rows))
        self._read: dict[int, dict[int, list[dict[int, complex]]]] = {}

    def between(self, station: int, back: int, fore: int) -> float:
        """Clockwise from `back` to `fore`."""
        return _mean([self._turns(station, back).get(fore, 0)])

    def azimuth(self, station: int, target: int) -> float:
        """Of a line from a known point: the mean by all known lines that are sighted with it."""
        if cmath.isnan(self.listed[station]):
            return math.nan
        found = []
        for other, turn in self._turns(station, target).items():
            offset = 1j if other == NORTH else self.listed[other] - self.listed[station]
            if abs(offset) > 0 and turn:
                found.append(1j * offset.conjugate() / abs(offset) * abs(turn) / turn)
        return _mean(found)

    def _turns(self, station: int, back: int) -> dict[int, complex]:
        """The angle from `back` to each target, as a phase, through as few sets as possible."""
        sets, turns, fresh, seen = self._sets(station), {back: 1 + 0j}, [back], set()
        while fresh:
            reached: dict[int, complex] = defaultdict(complex)
            for known in fresh:
                for readings in sets.get(known, ()):
                    if id(readings) not in seen:
                        seen.add(id(readings))
                        for target, reading in readings.items():
                            reached[target] += turns[known] * reading / readings[known]
            fresh = [target for target in reached if target not in turns]
            turns.update({target: reached[target] for target in fresh})
        return turns

    def _sets(self, station: int) -> dict[int, list[dict[int, complex]]]:
        """For each target the sets that hold it. An angle or an azimuth is a set of two."""
        if station not in self._read:
            survey, rows = self.survey, self._rows[slice(*self._bounds[station : station + 2])]
            zeros = np.where(from_north(survey.kind[rows]), NORTH, survey.backsight[rows])
            read: dict[int, dict[int, list[complex]]] = defaultdict(lambda: defaultdict(list))
            for row, zero in zip(rows.tolist(), zeros.tolist()):
                own = read[survey.set[row] if survey.set[row] >= 0 else -1 - row]
                own[int(survey.target[row])].append(cmath.exp(1j * survey.value[row]))
                if survey.set[row] < 0:
                    own[zero].append(1)
            sets = self._read[station] = defaultdict(list)
            for own in read.values():
                readings = {target: cmath.exp(1j * cmath.phase(sum(own[target]))) for target in own}
                for target in readings:
                    sets[target].append(readings)
        return self._read[station]


def _mean(phases: list[complex]) -> float:
    return cmath.phase(sum(phases)) if any(phases) else math.nan
