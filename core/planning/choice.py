"""Johns's choice: the targets that give a site the least point error."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Indices, Positions, offsets
from ..base.plane import azimuth
from ..base.progress import Progress
from ..model.kinds import is_angular
from ..resection.triples import subsets
from .forecast import Design, point_variance

MOST_COMBINATIONS = 20_000
# The sights in all combinations together, which limits the search for more than ten targets.
MOST_TRIED_SIGHTS = 10 * MOST_COMBINATIONS
# Arrays of this size stay in the processor's cache.
SIGHTS_AT_ONCE = 12_000

# The heuristic: it grows BEAM figures from the best triples of SEEDS targets, then exchanges
# targets for any of POOL others. Past SMALL_FIGURE targets it starts from the most precise
# sights instead, and tries only the promising exchanges.
SECTORS = 12
SEEDS = 24
POOL = 128
BEAM = 8
SMALL_FIGURE = 10
ROUNDS = 30


@dataclass(frozen=True)
class View:
    """The targets in reach of some sites, as `forecast` takes them: targets × sites."""

    design: Design
    offset: Positions
    covariance: Floats | None

    def sites(self, part: slice) -> View:
        """The view from some of the sites."""
        covariance = None if self.covariance is None else self.covariance[..., part]
        return View(self.design, self.offset[:, part], covariance)

    def variances(self, choices: Indices, progress: Progress) -> Floats:
        """The squared point error of each choice (one a row of indices), as sites × choices."""
        step = max(1, SIGHTS_AT_ONCE // (choices.shape[1] * self.offset.shape[1]))
        parts = []
        for begin in range(0, len(choices), step):
            progress()
            part = choices[begin : begin + step].T
            covariance = None if self.covariance is None else self.covariance.take(part, axis=1)
            parts.append(point_variance(self.design, self.offset.take(part, axis=0), covariance))
        return np.concatenate(parts).T


def is_exhaustive(available: int, size: int) -> bool:
    """Whether every choice of `size` among so many targets is tried."""
    # Beyond this the number is far past the limit, and slow to compute.
    if min(size, available - size) > 20:
        return False
    count = math.comb(available, size)
    return count == 1 or count <= min(MOST_COMBINATIONS, MOST_TRIED_SIGHTS // size)


def best_choices(view: View, size: int, wanted: int, progress: Progress) -> list[Indices]:
    """For each site, up to `wanted` rows of `size` target indices, the best first."""
    available, sites = view.offset.shape
    if not is_exhaustive(available, size):
        return [
            search(view.sites(slice(site, site + 1)), size, wanted, progress)
            for site in range(sites)
        ]
    choices = subsets(available, size)
    variances = view.variances(choices, progress)
    last = min(wanted, len(choices)) - 1
    best = np.sort(np.argpartition(variances, last, axis=1)[:, : last + 1], axis=1)
    order = np.argsort(np.take_along_axis(variances, best, 1), axis=1, kind="stable")
    return list(choices[np.take_along_axis(best, order, 1)])


def search(view: View, size: int, wanted: int, progress: Progress) -> Indices:
    """Good choices for a view of one site, by growing figures and exchanging their targets."""
    strongest, spread = _orders(view)
    both = np.stack((strongest, spread), axis=1).ravel()
    order = both[np.sort(np.unique(both, return_index=True)[1])]

    def best(choices: Indices, count: int) -> Indices:
        choices = _distinct(choices)
        return choices[np.argsort(view.variances(choices, progress)[0], kind="stable")[:count]]

    if size <= SMALL_FIGURE:
        seeds = order[:SEEDS]
        found = best(seeds[subsets(len(seeds), min(size, 3))], BEAM)
        while found.shape[1] < size:
            found = best(np.vstack([_extended(one, _others(order, one)) for one in found]), BEAM)
    else:
        # Near targets outweigh the rest, so if they are uncertain it pays to leave them all out.
        nearest = np.argsort(np.abs(view.offset[:, 0]))
        skips = range(min(SEEDS, len(order) - size) + 1)
        starts = [strongest, spread, order, *(nearest[skip:] for skip in skips)]
        found = best(np.stack([start[:size] for start in starts]), BEAM)

    width = max(1, min(BEAM, 2 * POOL // size))
    explored: set[bytes] = set()
    for _ in range(ROUNDS):
        fresh = [one for one in found[:width] if one.tobytes() not in explored]
        if not fresh:
            break
        explored.update(one.tobytes() for one in fresh)
        trials = [_exchanges(view, one, order, progress) for one in fresh]
        found = best(np.vstack((found, *trials)), max(wanted, width))
    return found[:wanted]


def _orders(view: View) -> tuple[Indices, Indices]:
    """The targets by their sights' precision; and so, but taking turns round the horizon."""
    offset, design = view.offset[:, 0], view.design
    length = np.abs(offset)
    floor: Floats | float = design.centring.sight_variance
    if view.covariance is not None:
        floor = floor + view.covariance[:2, :, 0].mean(axis=0)
    weight = np.zeros(len(offset))
    for kind in design.method.kinds:
        # An angle's error grows with the length of its sight.
        sd = design.instrument.sd(kind, length) * (length if is_angular(kind) else 1)
        weight += 1 / (sd**2 + floor)
    strongest = np.lexsort((length, -weight))
    sector = np.floor(azimuth(offset[strongest]) * SECTORS / (2 * np.pi)).astype(int) % SECTORS
    grouped, turn = np.argsort(sector, kind="stable"), np.empty_like(sector)
    turn[grouped] = np.arange(len(sector)) - offsets(np.bincount(sector))[sector[grouped]]
    return strongest, strongest[np.argsort(turn, kind="stable")]


def _exchanges(view: View, choice: Indices, order: Indices, progress: Progress) -> Indices:
    """Choices that differ from this one in one target or, if it is large, in several."""
    others, places, several = _others(order, choice), np.arange(len(choice)), []
    if len(choice) > SMALL_FIGURE:
        choice = order[np.isin(order, choice)]
        places = places[-POOL:]
        without = np.stack([np.delete(choice, place) for place in places])
        places = places[np.argsort(view.variances(without, progress)[0])]
        others = others[np.argsort(view.variances(_extended(choice, others), progress)[0])]
        several = [
            np.append(np.delete(choice, places[:count]), others[:count])
            for count in 2 ** np.arange(1, min(len(places), len(others)).bit_length())
        ]
        places, others = places[:SMALL_FIGURE], others[:SMALL_FIGURE]
    return np.vstack([_extended(np.delete(choice, place), others) for place in places] + several)


def _others(order: Indices, choice: Indices) -> Indices:
    """The most promising targets that are not in the choice."""
    order = order[: POOL + len(choice)]
    return order[~np.isin(order, choice)]


def _extended(choice: Indices, others: Indices) -> Indices:
    """The choice with each of the others in turn."""
    return np.column_stack((np.broadcast_to(choice, (len(others), len(choice))), others))


def _distinct(choices: Indices) -> Indices:
    choices = np.ascontiguousarray(np.sort(choices, axis=1))
    rows = choices.view(f"V{choices.itemsize * choices.shape[1]}")[:, 0]
    return choices[np.unique(rows, return_index=True)[1]]
