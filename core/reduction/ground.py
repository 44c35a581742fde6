"""Reducing what was observed on the ground, or from true north, to the plane of the adjustment.

Each correction is the difference between a sight's chord in the plane and its geodesic, so it
holds in any projection.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..base.arrays import Floats, Positions, pair_keys, pick, sums, wrap
from ..base.plane import azimuth, to_complex, to_pairs
from ..base.progress import SILENT, Progress
from ..equations.groups import batches
from ..equations.network import Network
from ..model.kinds import from_north, has_backsight, is_angular, is_length
from ..model.survey import Survey
from ..start.locate import locate
from .projection import PROBE, Projection

MOST_ROUNDS = 4
# Once the corrections change by less than this fraction of a sight, a further round changes none.
SETTLED = 2e-5


class North(IntEnum):
    """From where azimuths count."""

    GRID = 0
    TRUE = 1
    MAGNETIC = 2


@dataclass(frozen=True)
class Observed:
    """How the observations were taken. `declination` is in radians east.

    `height` is in metres. Where each observation has a height of its own in `sight_heights`,
    `height` is added to it.
    """

    on_ground: bool = False
    height: float = 0.0
    north: North = North.GRID
    declination: float = 0.0
    sight_heights: Floats | None = None


def reduce_to_plane(
    survey: Survey, observed: Observed, earth: Projection | None, progress: Progress = SILENT
) -> Survey:
    """The survey with reduced values. Without an `earth`, the plane is the ground and true."""
    if observed.north == North.MAGNETIC:
        turned = survey.value + observed.declination * from_north(survey.kind)
        survey = replace(survey, value=turned, as_read=survey.observed)
    reducing = observed.on_ground | (from_north(survey.kind) & (observed.north != North.GRID))
    if earth is None or not reducing.any():
        return survey

    position, reduced = to_complex(survey.coordinates), survey
    linear, angular = is_length(survey.kind), is_angular(survey.kind)
    with np.errstate(all="ignore"):
        for number in range(MOST_ROUNDS):
            if number:
                stretch = progress.part(number / MOST_ROUNDS, (number + 1) / MOST_ROUNDS)
                position = _start_positions(reduced, stretch)
            value = _reduced(survey, position, observed, earth)
            value = np.where(reducing & np.isfinite(value), value, survey.value)
            change = np.select(
                [linear, angular], [value / reduced.value - 1, wrap(value - reduced.value)]
            )
            sd = survey.sd * np.where(linear, value / survey.value, 1)
            reduced = replace(survey, value=value, sd=sd, as_read=survey.observed)
            if number and np.abs(change).max() < SETTLED:
                break
    return reduced


def _start_positions(survey: Survey, progress: Progress) -> Positions:
    """Where each point roughly is; one of two solutions serves as well as the other."""
    whole = Network.of(survey)
    position, done = whole.position.copy(), 0
    for batch in batches(whole, whole.row):
        begin, done = done, done + len(batch.row)
        start = locate(batch, progress.part(begin / len(whole.row), done / len(whole.row)))
        found = np.where(np.isnan(start.position), start.rivals[0], start.position)
        position[batch.point[~batch.fixed]] = (found + batch.origin)[~batch.fixed]
    return position


def _reduced(survey: Survey, position: Positions, observed: Observed, earth: Projection) -> Floats:
    """Each value with its scale factor, or its arc-to-chord correction and convergence.

    `position` is complex, one for each point, and NaN where it is not yet known.
    """
    count, angles = len(survey.kind), np.flatnonzero(has_backsight(survey.kind))
    station = np.append(survey.station, survey.station[angles])
    target = np.append(survey.target, survey.backsight[angles])
    # A sight with an end still missing takes the scale and north at its other end.
    whole = np.abs(position[target] - position[station]) > 0
    if not len(known := position[~np.isnan(position)]):
        return survey.value
    position = np.append(position, np.median(known.real) + 1j * np.median(known.imag))
    placed = ~np.isnan(position)
    station = np.select([placed[station], placed[target]], [station, target], len(position) - 1)
    keys, line = np.unique(
        pair_keys(station, np.where(whole, target, station), len(position)), return_inverse=True
    )
    first, second = (position[end] for end in np.divmod(keys, len(position)))
    second = np.where(first == second, first + 1j * PROBE, second)
    length, bearing = earth.geodesics(to_pairs(first), to_pairs(second))
    scale = (np.abs(second - first) / length)[line]
    turn = wrap(azimuth(second - first) - bearing)[line]

    # What all sights of a set have in common goes into its orientation.
    directions = np.flatnonzero((survey.set >= 0) & whole[:count])
    sets, some = survey.set[directions], np.zeros(len(survey.set_names))
    some[sets] = turn[directions]
    bend = wrap(turn[directions] - some[sets])
    correction = np.zeros(count)
    correction[directions] = (
        bend - (sums(sets, bend, len(some)) / np.bincount(sets, minlength=len(some)))[sets]
    )
    correction[angles] = wrap(turn[angles] - turn[count:]) * (whole[angles] & whole[count:])
    azimuths = np.flatnonzero(from_north(survey.kind))
    correction[azimuths] = turn[azimuths]
    if observed.north == North.GRID:
        stations, which = np.unique(station[azimuths], return_inverse=True)
        correction[azimuths] += pick(earth.grid_north(to_pairs(position[stations])), which, 0)
    height = observed.height + (0 if observed.sight_heights is None else observed.sight_heights)
    stretch = scale[:count] * earth.radius / (earth.radius + height)
    return survey.value * np.where(is_length(survey.kind), stretch, 1) + correction
