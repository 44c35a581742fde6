"""Whether the triples of each station agree, and without which target they would.

Stations of one size are judged in stacks. Their arrays are stations × triples, and `holds`
(× targets) tells which targets are in each triple.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..base.arrays import (
    AnyArray,
    Buckets,
    Floats,
    Indices,
    Mask,
    Positions,
    distinct,
    offsets,
    ranges,
)
from ..base.plane import NOWHERE, clockwise, to_complex, to_pairs
from ..base.progress import SILENT, Progress
from ..model.instrument import EXACTLY_CENTRED, Centring
from .smetana import Resections, resect
from .stations import MOST_TRIPLES, Stations
from .triples import subsets

TRIPLES_AT_ONCE = 30_000
# Past the limit, each target keeps this many of the strongest triples with it, and without it.
WITH_EACH, WITHOUT_EACH = 3, 10


class Verdict(IntEnum):
    """What the triples say of a station. The lower-case name is its word in outputs."""

    CONSISTENT = 0
    SUSPECT = 1
    AMBIGUOUS = 2
    UNCHECKED = 3


@dataclass(frozen=True)
class Judgement:
    """Each station's `verdict`, and each triple's `weight` and whether it is `doubted`.

    The rest mark targets. Leaving out one `candidate` ends the disagreement. A `blind` target is
    in none of the firm triples or in all of them, so that a fault in it would not show.
    """

    verdict: Indices
    weight: Floats
    doubted: Mask
    candidate: Mask
    blind: Mask


def judge(triples: Resections, holds: Mask) -> Judgement:
    """The verdicts of stations that have the same number of targets."""
    everything = np.ones((*holds.shape[:2], 1), bool)
    agree, firm = _agreement(triples, np.concatenate((everything, ~holds), axis=2))
    conflict = ~agree[:, 0] & (firm[:, 0] > 0)
    candidate = agree[:, 1:] & conflict[:, None]
    # A lone triple agrees with itself, which clears nobody.
    named = (candidate.sum(axis=1) == 1) & np.any(candidate & (firm[:, 1:] > 1), axis=1)
    verdict = np.select(
        [named, conflict, firm[:, 0] > 1],
        [Verdict.SUSPECT, Verdict.AMBIGUOUS, Verdict.CONSISTENT],
        Verdict.UNCHECKED,
    )
    spoilt = named[:, None] & np.any(holds & candidate[:, None], axis=2)
    # A station that has only weak triples still gets its position from them.
    counted = np.where(firm[:, :1] > 0, triples.firm & ~spoilt, np.isfinite(triples.sd_point))
    weight = np.where(counted, triples.sd_point**-2.0, 0.0)
    total = weight.sum(axis=1, keepdims=True)
    return Judgement(
        verdict=verdict,
        weight=weight / np.where(total > 0, total, 1),
        doubted=spoilt | (conflict & ~named)[:, None],
        candidate=candidate,
        blind=((firm[:, 1:] == 0) | (firm[:, 1:] == firm[:, :1])) & (firm[:, :1] > 1),
    )


def _agreement(triples: Resections, chosen: Mask) -> tuple[Mask, Indices]:
    """For each choice of triples (last axis), whether all agree, and how many are firm.

    Intervals overlap two by two just if they have a point in common, so no pairs are formed.
    """
    agree = ~np.any(chosen & triples.impossible[..., None], axis=1)
    chosen = chosen & triples.firm[..., None]
    centre = to_pairs(triples.position)
    for axis in range(2):
        middle, limit = centre[..., axis, None], triples.limit[..., axis, None]
        highest_floor = np.where(chosen, middle - limit, -np.inf).max(axis=1)
        agree &= highest_floor <= np.where(chosen, middle + limit, np.inf).min(axis=1)
    return agree, chosen.sum(axis=1)


class TripleStatus(IntEnum):
    """What became of a triple. The lower-case name is its word in outputs."""

    OK = 0
    SUSPECT = 1
    DANGEROUS = 2
    IMPOSSIBLE = 3


@dataclass(frozen=True)
class Triples:
    """The triples, sorted by `station` (a row of the stations), in metres.

    `targets` are points of the survey, clockwise. `weight` is the share in the centroid.
    """

    station: Indices
    targets: Indices
    position: Positions
    sd_point: Floats
    limit: Floats
    weight: Floats
    status: Indices


@dataclass(frozen=True)
class Comparison:
    """The triples, and for each station its centroid (NaN for none) and verdict.

    `candidates` and `blind` list, by station, points of the survey as `Judgement` defines them.
    """

    stations: Stations
    triples: Triples
    centroid: Positions
    verdict: Indices
    candidates: Buckets
    blind: Buckets


@dataclass(frozen=True)
class Pairs:
    """Every two firm triples of a station: `second` minus `first`, and what is allowed."""

    first: Indices
    second: Indices
    difference: Floats
    limit: Floats
    exceeded: Mask


def compare(
    stations: Stations, centring: Centring = EXACTLY_CENTRED, progress: Progress = SILENT
) -> Comparison:
    """Solve and judge all stations."""
    size, total = len(stations.point), stations.triple_count.sum()
    begin = offsets(stations.triple_count)
    triples = Triples(
        station=np.repeat(np.arange(size), stations.triple_count),
        targets=np.empty((total, 3), int),
        position=np.empty(total, complex),
        sd_point=np.empty(total),
        limit=np.empty((total, 2)),
        weight=np.empty(total),
        status=np.empty(total, int),
    )
    centroid, verdict = np.full(size, NOWHERE), np.full(size, int(Verdict.UNCHECKED))
    candidate, blind = np.full((2, len(stations.sights)), -1)
    control, target = to_complex(stations.survey.coordinates), stations.merged.target
    for batch in _batches(stations, progress):
        slots = stations.begin[batch, None] + np.arange(stations.count[batch[0]])
        sights, real, solved, holds = _stack(stations, control, stations.sights[slots], centring)
        found = judge(solved, holds)
        verdict[batch] = found.verdict
        candidate[slots] = np.where(found.candidate, batch[:, None], -1)
        blind[slots] = np.where(found.blind, batch[:, None], -1)
        mean = np.where(found.weight > 0, found.weight * solved.position, 0).sum(axis=1)
        centroid[batch] = np.where(found.weight.any(axis=1), mean, NOWHERE)

        rows = ranges(begin[batch], real.sum(axis=1))[0]
        triples.targets[rows], triples.weight[rows] = target[sights[real]], found.weight[real]
        triples.position[rows], triples.limit[rows] = solved.position[real], solved.limit[real]
        triples.sd_point[rows] = solved.sd_point[real]
        triples.status[rows] = np.select(
            [solved.impossible, ~solved.firm, found.doubted],
            [TripleStatus.IMPOSSIBLE, TripleStatus.DANGEROUS, TripleStatus.SUSPECT],
            TripleStatus.OK,
        )[real]
    marks = (Buckets(labels, size, target[stations.sights]) for labels in (candidate, blind))
    return Comparison(stations, triples, centroid, verdict, *marks)


def pair_up(triples: Triples) -> Pairs:
    """Smetana's equation 4: two triples may differ by the sum of their limits."""
    firm = np.flatnonzero(triples.status <= TripleStatus.SUSPECT)
    station, following = triples.station[firm], np.arange(1, len(firm) + 1)
    later, earlier = ranges(following, np.cumsum(np.bincount(station))[station] - following)
    first, second = firm[earlier], firm[later]
    difference = to_pairs(triples.position[second] - triples.position[first])
    limit = triples.limit[first] + triples.limit[second]
    return Pairs(first, second, difference, limit, np.any(np.abs(difference) > limit, axis=1))


def _batches(stations: Stations, progress: Progress) -> Iterator[Indices]:
    done, total = 0, (stations.count**3).sum()
    for count in distinct(stations.count[stations.count >= 3]).tolist():
        alike = np.flatnonzero(stations.count == count)
        step = max(1, TRIPLES_AT_ONCE // len(subsets(count, 3)))
        for batch in np.split(alike, range(step, len(alike), step)):
            progress(done / total)
            done += len(batch) * count**3
            yield batch


def _stack(
    stations: Stations, control: Positions, seen: Indices, centring: Centring
) -> tuple[Indices, Mask, Resections, Mask]:
    """The triples of the sights `seen` (stations × targets), each array stations × triples.

    They are the three sights, clockwise; whether those are linked and so a real triple; the
    solutions; and which of the station's targets each triple holds.
    """
    merged, choices = stations.merged, subsets(seen.shape[1], 3)
    sights = seen[:, choices]
    real = merged.part[sights[..., 0]] == merged.part[sights[..., 2]]
    sights = np.take_along_axis(sights, clockwise(merged.direction[sights]), axis=-1)
    linked = sights[real]
    targets = merged.target[linked]
    angle_sd = np.sqrt(merged.angle_variance(linked[:, :2], linked[:, 1:]))
    flat = resect(
        control[targets],
        np.diff(merged.direction[linked], axis=1),
        np.maximum(angle_sd, stations.least_sd),
        stations.survey.covariance[targets],
        centring,
    )
    columns = [_spread(values, real) for values in vars(flat).values()]
    holds = np.any(choices[..., None] == np.arange(seen.shape[1]), axis=1) & real[..., None]
    if len(choices) > MOST_TRIPLES:
        kept = np.arange(len(seen))[:, None], _strongest(Resections(*columns), real, holds)
        sights, real, holds = sights[kept], real[kept], holds[kept]
        columns = [values[kept] for values in columns]
    return sights, real, Resections(*columns), holds


def _spread(values: AnyArray, real: Mask) -> AnyArray:
    absent = False if values.dtype == bool else np.nan
    result = np.full(real.shape + values.shape[1:], absent, values.dtype)
    result[real] = values
    return result


def _strongest(triples: Resections, real: Mask, holds: Mask) -> Indices:
    """The triples to keep. By strength alone, all would hold near targets and none the far."""
    order = np.lexsort((triples.sd_point, ~triples.impossible, ~triples.firm, ~real), axis=1)
    station = np.arange(len(order))[:, None]
    holds = holds[station, order]
    needed = np.any(~holds & (np.cumsum(~holds, axis=1, dtype=np.int32) <= WITHOUT_EACH), axis=2)
    # A target's triples share no other target, which could otherwise take the blame for it.
    free, members = holds.copy(), holds.astype(np.float32)
    for _ in range(WITH_EACH):
        strongest = free.argmax(axis=1)
        needed[station, strongest] = True
        free &= members @ members[station, strongest].transpose(0, 2, 1) < 2
    needed &= real[station, order]
    first = np.argsort(~needed, axis=1, kind="stable")[:, :MOST_TRIPLES]
    return np.sort(order[station, first], axis=1)
