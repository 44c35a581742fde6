"""What heights need of a reduced field book: one zenith angle a sight, and all levelling."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Indices
from ..base.text import tr
from ..model.heights import HeightSurvey
from ..model.kinds import Kind
from ..model.settings import Settings
from .set_reduction import CRITICAL, MOST_WARNINGS, ReducedSets, weighted_means


@dataclass(frozen=True)
class ReducedHeights:
    """Height differences, in radians and metres, as first read.

    `first` is the first of the survey's differences that went into each. `row` is its place in the
    table: a row of the `ReducedSets`, or one after them. `slope` is NaN where the sight has a
    horizontal distance. `test` is the worst residual in its own standard deviations.
    """

    first: Indices
    row: Indices
    zenith: Floats
    sd_zenith: Floats
    slope: Floats
    spread: Floats
    test: Floats


def reduce_heights(heights: HeightSurvey, names: list[str], sets: ReducedSets) -> ReducedHeights:
    """Merge the zenith angles of a sight that share their instrument and target height.

    Others stay apart, so that a wrong height can still be found. `names` are those of `sets`.
    """
    levelled = np.isnan(heights.zenith)
    own = np.where(levelled, np.arange(len(levelled)), -1)
    keys = heights.station, heights.target, heights.instrument_height, heights.target_height, own
    group = np.unique(np.column_stack(keys), axis=0, return_inverse=True)[1].ravel()
    first = np.unique(group, return_index=True)[1]
    # Named by its first member, a group keeps its place in the field book.
    group, first = first[group], np.sort(first)
    zenith = weighted_means(
        group, np.nan_to_num(heights.zenith), np.where(levelled, 1, heights.sd_zenith)
    )
    sloping = ~np.isnan(heights.slope)
    slopes = weighted_means(group[sloping], heights.slope[sloping], np.ones(sloping.sum()))
    slope = np.full(len(first), np.nan)
    slope[np.searchsorted(first, slopes.sight)] = slopes.value

    # A sight's first row holds its distance, so its first zenith angle belongs there.
    free: dict[tuple[str, str], int] = {}
    measured = set()
    has_distance = (sets.count[Kind.DISTANCE] > 0).tolist()
    for number, (station, target) in enumerate(zip(sets.station.tolist(), sets.target.tolist())):
        sight = names[station], names[target]
        if has_distance[number]:
            measured.add(sight)
        if has_distance[number] or sight not in free:
            free[sight] = number
    row = np.full(len(first), -1)
    for number in np.flatnonzero(~levelled[first]).tolist():
        sight = _ends(heights, first[number])
        row[number] = free.pop(sight, -1)
        if sight in measured:
            slope[number] = np.nan
    row[row < 0] = len(sets.station) + np.arange(np.count_nonzero(row < 0))
    value, sd = np.where(levelled[first], np.nan, (zenith.value, zenith.sd))
    return ReducedHeights(
        first, row, value, sd, slope, np.asarray(zenith.spread), np.asarray(zenith.test)
    )


def _ends(heights: HeightSurvey, row: int) -> tuple[str, str]:
    return heights.names[heights.station[row]], heights.names[heights.target[row]]


def describe_heights(
    heights: HeightSurvey, reduced: ReducedHeights, settings: Settings
) -> Iterator[tuple[str, bool]]:
    """Lines for the log, each with whether it is a warning."""
    text = tr(
        "The zenith angles {station} → {target} have a spread of {spread}, more than their "
        "precision allows. Check the readings and the heights of instrument and target."
    )
    rows = np.flatnonzero(reduced.test > CRITICAL)
    for row in rows[np.argsort(-reduced.test[rows], kind="stable")][:MOST_WARNINGS]:
        station, target = _ends(heights, reduced.first[row])
        spread = settings.angle_text(reduced.spread[row])
        yield text.format(station=station, target=target, spread=spread), True
    before, after = (np.isfinite(each.zenith).sum() for each in (heights, reduced))
    counts = tr("Zenith angles: {0} merged into {1}. Levelled differences, kept as they are: {2}.")
    yield counts.format(before, after, np.isfinite(heights.dh).sum()), False
