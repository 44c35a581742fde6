"""A field book in short: one direction, distance and zenith angle for each station and target."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import (
    Floats,
    Indices,
    distinct,
    largest,
    marked,
    pair_keys,
    ranks,
    run_starts,
    smallest,
    sums,
)
from ..base.progress import SILENT, Progress
from ..base.text import listed, tr
from ..model.heights import HeightSurvey
from ..model.kinds import Kind
from ..model.settings import Settings
from ..model.survey import Survey
from .sets import merge_sets

# One sound reading in a thousand exceeds this many standard deviations.
CRITICAL = 3.29
MOST_WARNINGS = 20
MERGED = (Kind.DIRECTION, Kind.DISTANCE)
KEPT = [kind for kind in Kind if kind not in MERGED]


@dataclass(frozen=True)
class ReducedSets:
    """The rows of an observation table; points are the survey's indices, -1 for none.

    `set` counts from 1 at each station, and is 0 without a direction. The other arrays are
    kinds × rows, in radians and metres; `value`, `sd` and `spread` are NaN where they do not
    apply. `test` is the worst residual in its own standard deviations. `idle` lists the survey's
    directions that were left out because their set has no second target.
    """

    station: Indices
    target: Indices
    backsight: Indices
    set: Indices
    value: Floats
    sd: Floats
    count: Indices
    spread: Floats
    test: Floats
    idle: Indices


@dataclass(frozen=True)
class _Values:
    """Values of one kind, each for a `sight`: station times the number of points, plus target."""

    sight: Indices
    value: Floats
    sd: Floats
    count: Indices | int = 1
    spread: Floats | float = np.nan
    test: Floats | float = 0.0


def reduce_sets(survey: Survey, progress: Progress = SILENT) -> ReducedSets:
    """Merge the sets of each station and the distances of each sight; keep the rest as it is."""
    size = len(survey.names)
    sight = pair_keys(survey.station, survey.target, size)
    directions, part, idle = _directions(survey, sight, progress.part(0, 0.7))
    kept = {kind: np.flatnonzero(survey.kind == kind) for kind in KEPT}
    lengths = survey.kind == Kind.DISTANCE
    found = {
        Kind.DIRECTION: directions,
        Kind.DISTANCE: _weighted_means(sight[lengths], survey.value[lengths], survey.sd[lengths]),
        **{k: _Values(sight[at], survey.value[at], survey.sd[at]) for k, at in kept.items()},
    }
    progress(0.8)

    # A sight gets as many rows as it has values of any one kind.
    sights, first = np.unique(sight, return_index=True)
    keys = {
        kind: pair_keys(np.searchsorted(sights, values.sight), ranks(values.sight), len(sight))
        for kind, values in found.items()
    }
    rows = distinct(np.concatenate(list(keys.values())))
    places = {kind: np.searchsorted(rows, key) for kind, key in keys.items()}
    progress(0.9)
    value, sd, spread = np.full((3, len(Kind), len(rows)), np.nan)
    count, test = np.zeros(value.shape, int), np.zeros(value.shape)
    for kind, values in found.items():
        cells = kind, places[kind]
        value[cells], sd[cells], count[cells] = values.value, values.sd, values.count
        spread[cells], test[cells] = values.spread, values.test
    spread[count < 2] = np.nan
    backsight, parts = np.full(len(rows), -1), np.full(len(rows), len(part))
    backsight[places[Kind.ANGLE]] = survey.backsight[kept[Kind.ANGLE]]
    parts[places[Kind.DIRECTION]] = part
    station, target = np.divmod(sights[rows // len(sight)], size)

    within = len(part) + first[rows // len(sight)]
    within[places[Kind.DIRECTION]] = np.arange(len(part))
    order, number = _arrange(survey, station, within, parts)
    return ReducedSets(
        station[order],
        target[order],
        backsight[order],
        number * (parts[order] < len(part)),
        value[:, order],
        sd[:, order],
        count[:, order],
        spread[:, order],
        test[:, order],
        idle,
    )


def _arrange(
    survey: Survey, station: Indices, within: Indices, parts: Indices
) -> tuple[Indices, Indices]:
    """The order of the rows, stations as first read, and in it each row's set counted from 1."""
    arrival = smallest(survey.station, np.arange(len(survey.station)), len(survey.names))
    order = np.lexsort((within, arrival[station]))
    number = np.cumsum(run_starts(parts[order]) | run_starts(station[order]), dtype=int)
    number -= np.maximum.accumulate(number * run_starts(station[order])) - 1
    return order, number


def _directions(
    survey: Survey, sight: Indices, progress: Progress
) -> tuple[_Values, Indices, Indices]:
    """The merged directions, the linked part of each, and the rows that add nothing."""
    rows = np.flatnonzero(survey.kind == Kind.DIRECTION)
    sets, target, size = survey.set[rows], survey.target[rows], len(survey.set_names)
    lone = (largest(sets, target, size) == smallest(sets, target, size))[sets]
    merged = merge_sets(survey, rows[~lone], progress)
    sights = pair_keys(merged.station, merged.target, len(survey.names))
    # A target that is only ever read alone stays, as a set of its own.
    rows = rows[lone]
    alone = rows[np.unique(sight[rows], return_index=True)[1]]
    alone = np.sort(alone[~np.isin(sight[alone], sights)])
    zeros = np.zeros(len(alone))
    test = merged.misfit / np.sqrt(1 - 1 / np.maximum(merged.count, 2))
    values = _Values(
        np.append(sights, sight[alone]),
        np.append(merged.direction, zeros),
        np.append(merged.sd, survey.sd[alone]),
        np.append(merged.count, np.ones(len(alone), int)),
        np.append(merged.spread, zeros),
        np.append(test, zeros),
    )
    part = np.append(merged.part, len(sights) + np.arange(len(alone)))
    return values, part, np.setdiff1d(rows, alone)


def _weighted_means(sight: Indices, value: Floats, sd: Floats) -> _Values:
    """The mean of each sight's values, sorted by sight; the arguments are (values,)."""
    sights, first, index = np.unique(sight, return_index=True, return_inverse=True)
    variance, size = sd**2, len(sights)
    total = sums(index, 1 / variance, size)
    # Counted from the first, a single distance keeps its every digit.
    mean = value[first] + sums(index, (value - value[first][index]) / variance, size) / total
    free = np.maximum(variance - 1 / total[index], 1e-12 * variance)
    return _Values(
        sights,
        mean,
        total**-0.5,
        np.bincount(index, minlength=size),
        largest(index, value, size) - smallest(index, value, size),
        largest(index, np.abs(value - mean[index]) / np.sqrt(free), size),
    )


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
    zenith = _weighted_means(
        group, np.nan_to_num(heights.zenith), np.where(levelled, 1, heights.sd_zenith)
    )
    sloping = ~np.isnan(heights.slope)
    slopes = _weighted_means(group[sloping], heights.slope[sloping], np.ones(sloping.sum()))
    slope = np.full(len(first), np.nan)
    slope[np.searchsorted(first, slopes.sight)] = slopes.value

    # A sight's first row holds its distance, so its first zenith angle belongs there.
    free: dict[tuple[str, ...], int] = {}
    measured: set[tuple[str, ...]] = set()
    has_distance = (sets.count[Kind.DISTANCE] > 0).tolist()
    for number, (station, target) in enumerate(zip(sets.station.tolist(), sets.target.tolist())):
        sight: tuple[str, ...] = names[station], names[target]
        if has_distance[number]:
            measured.add(sight)
        if has_distance[number] or sight not in free:
            free[sight] = number
    row = np.full(len(first), -1)
    for number in np.flatnonzero(~levelled[first]).tolist():
        sight = tuple(heights.names[end[first[number]]] for end in keys[:2])
        row[number] = free.pop(sight, -1)
        if sight in measured:
            slope[number] = np.nan
    row[row < 0] = len(sets.station) + np.arange(np.count_nonzero(row < 0))
    value, sd = np.where(levelled[first], np.nan, (zenith.value, zenith.sd))
    return ReducedHeights(
        first, row, value, sd, slope, np.asarray(zenith.spread), np.asarray(zenith.test)
    )


def describe_heights(
    heights: HeightSurvey, reduced: ReducedHeights, settings: Settings
) -> Iterator[tuple[str, bool]]:
    """Lines for the log, each with whether it is a warning."""
    sights = heights.station[reduced.first], heights.target[reduced.first]
    values = tr("zenith angles"), settings.angle_text, reduced.spread, reduced.test
    yield from _spreads(heights.names, sights, *values)
    before, after = (np.isfinite(each.zenith).sum() for each in (heights, reduced))
    counts = tr("Zenith angles: {0} merged into {1}. Levelled differences, kept as they are: {2}.")
    yield counts.format(before, after, np.isfinite(heights.dh).sum()), False


def describe_reduction(
    survey: Survey, reduced: ReducedSets, settings: Settings
) -> Iterator[tuple[str, bool]]:
    """Lines for the log, each with whether it is a warning."""
    names, sights = survey.names, (reduced.station, reduced.target)
    for kind, values, size_text in (
        (Kind.DIRECTION, tr("directions"), settings.angle_text),
        (Kind.DISTANCE, tr("distances"), settings.length_text),
    ):
        yield from _spreads(
            names, sights, values, size_text, reduced.spread[kind], reduced.test[kind]
        )
    ends = np.concatenate((survey.station, survey.target, survey.backsight))
    idle = [survey.describe(row) for row in reduced.idle[:MOST_WARNINGS]]
    for items, text in (
        (
            [names[point] for point in distinct(reduced.station[reduced.set > 1]).tolist()],
            tr(
                "No common target links all sets at {list}. They stay apart, numbered in the "
                "column “set”."
            ),
        ),
        (
            idle + [""] * (len(reduced.idle) - len(idle)),
            tr("Left out, because a set with a single target gives no angle: {list}."),
        ),
        (
            [names[point] for point in np.flatnonzero(~marked(ends, len(names))).tolist()],
            tr("Left out, because they are named but have no value: {list}."),
        ),
    ):
        if items:
            yield text.format(list=listed(items, MOST_WARNINGS)), True
    counts = tr(
        "Directions: {0} merged into {1}. Distances: {2} merged into {3}. "
        "Azimuths and angles, kept as they are: {4}."
    )
    before, after = np.bincount(survey.kind, minlength=len(Kind)), (reduced.count > 0).sum(axis=1)
    merged = (count[kind] for kind in MERGED for count in (before, after))
    yield counts.format(*merged, after[KEPT].sum()), False


def _spreads(
    names: Sequence[str],
    sights: tuple[Indices, Indices],
    values: str,
    size_text: Callable[[float], str],
    spread: Floats,
    test: Floats,
) -> Iterator[tuple[str, bool]]:
    """A warning for each sight, from station to target, whose `values` disagree."""
    text = tr(
        "The {values} {station} → {target} have a spread of {spread}, more than their precision "
        "allows. Check the readings, or state a lower precision."
    )
    rows = np.flatnonzero(test > CRITICAL)
    # One wrong reading turns its whole set a little, so the worst is the one to check first.
    for row in rows[np.argsort(-test[rows], kind="stable")][:MOST_WARNINGS]:
        station, target = (names[end[row]] for end in sights)
        size = size_text(spread[row])
        yield text.format(values=values, station=station, target=target, spread=size), True
    if len(rows) > MOST_WARNINGS:
        more = tr("Further spreads that are too large: {count}. See the output table.")
        yield more.format(count=len(rows) - MOST_WARNINGS), True
