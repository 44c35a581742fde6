"""The stations to be compared, each with one direction to every control point it sights."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Indices, best, distinct, offsets, pick
from ..base.errors import InputError
from ..base.progress import SILENT, Progress
from ..base.text import tr
from ..model.kinds import in_set
from ..model.survey import Survey
from ..reduction.sets import MergedSets, merge_sets

# Up to this many targets every triple is kept; a station with more keeps as many triples.
ALL_TRIPLES_UP_TO = 12
MOST_TRIPLES = math.comb(ALL_TRIPLES_UP_TO, 3)
MOST_TARGETS = 60
MOST_ROWS = {"OUTPUT": 2_000_000, "PAIRS": 2_000_000, "CIRCLES": 200_000}
# Readings whose residual exceeds this many standard deviations contradict each other.
MISFIT = 4.0


@dataclass(frozen=True)
class Stations:
    """The new points that were occupied, as indices `point` of the survey.

    Station i uses the rows `sights[begin[i] : begin[i] + count[i]]` of `merged`, out of the
    `sighted` control points it has, and gets `triple_count` triples out of `possible`. `discord`
    is the target on which its sets disagree most, or -1. No angle is better than `least_sd`.
    """

    survey: Survey
    merged: MergedSets
    point: Indices
    sights: Indices
    begin: Indices
    count: Indices
    sighted: Indices
    possible: Indices
    discord: Indices
    least_sd: float

    @property
    def triple_count(self) -> Indices:
        """How many triples each station gets."""
        return np.minimum(self.possible, MOST_TRIPLES)

    def check_size(self, pairs: bool, circles: bool) -> None:
        """Refuse a job whose triples, or whose pairs or circles if wanted, are too many."""
        count = self.triple_count
        rows = count.sum(), (count * (count - 1) // 2).sum() * pairs, count.sum() * circles
        for (name, limit), own in zip(MOST_ROWS.items(), rows):
            if own > limit:
                text = tr(
                    "The output {name} would have {rows} rows; the limit is {limit}. Select fewer "
                    "stations. The verdicts need neither PAIRS nor CIRCLES, so skip those."
                )
                raise InputError(text.format(name=name, rows=own, limit=limit))


def gather_stations(
    survey: Survey,
    angle_sd: float | None = None,
    direction_sd: float = math.nan,
    progress: Progress = SILENT,
) -> Stations:
    """Merge the sets and angles at every new station.

    `angle_sd`, if given, is the least error of an angle, and takes over from `direction_sd`, the
    precision of the directions that state none of their own.
    """
    size, occupied = len(survey.names), survey.is_new[survey.station]
    point = distinct(survey.station[occupied])
    if not len(point):
        text = tr(
            "There is no resection to compare: every station is a control point. Remove the "
            "stations to be computed from the control, or filter them out."
        )
        raise InputError(text)
    if angle_sd is not None:
        plain = in_set(survey.kind) & np.isclose(survey.sd, direction_sd, atol=0)
        survey = replace(survey, sd=np.where(plain, angle_sd / math.sqrt(2), survey.sd))
    # New points stay in the merger, because they may be what links two sets.
    merged = merge_sets(survey, np.flatnonzero(occupied), progress)
    known = ~survey.is_new[merged.target]
    sights = np.flatnonzero(known & (np.bincount(merged.part, known)[merged.part] >= 3))
    usable = np.bincount(merged.station[sights], minlength=size)
    rank = np.arange(len(sights)) - offsets(usable)[merged.station[sights]]
    sights = sights[rank < MOST_TARGETS]
    count = np.minimum(usable[point], MOST_TARGETS)

    # Each of the n sights of a part is in (n - 1)(n - 2) / 2 triples, which have three sights.
    others = np.bincount(merged.part[sights])[merged.part[sights]] - 1
    possible = np.bincount(merged.station[sights], others * (others - 1), size).astype(int) // 6
    worst = best(merged.station, merged.misfit, size)[point]
    discord = np.where(pick(merged.misfit, worst, 0) > MISFIT, pick(merged.target, worst, -1), -1)
    return Stations(
        survey=survey,
        merged=merged,
        point=point,
        sights=sights,
        begin=offsets(count),
        count=count,
        sighted=np.bincount(merged.station[known], minlength=size)[point],
        possible=possible[point],
        discord=discord,
        least_sd=angle_sd or 0.0,
    )
