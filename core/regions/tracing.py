"""The outline of the likelihood-ratio region: the places where χ² rises by less than a quantile.

Each ray from the figure's farthest control point cuts the region once, even along a dangerous
circle, for that runs through the control. A place is given by its `turn` from the ray through the
point, and by its `stretch`: the logarithm of its distance over the point's.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Positions
from ..base.ellipses import turned
from ..base.plane import cross
from .figures import VALUES_AT_ONCE, Figures

# Bearings that may as well be parallel have no far end, so the region is cut off at ten times the
# longest sight. Towards the control point it ends at a thousandth.
NEAREST, FARTHEST = np.log(1e-3), np.log(10.0)
# A region that runs all round must not touch itself.
WIDEST_TURN = 0.999 * np.pi
FIRST_STRIPS, MOST_STRIPS = 32, 2048
# As shares of the region's width: the sag of the chords, and the error of a search.
SAG, TOLERANCE = 0.02, 0.002
MOST_STEPS = 24


@dataclass(frozen=True)
class _Rays:
    """From the `pole` of each figure. The region ends at χ² = `level`; both are (points, 1)."""

    figures: Figures
    pole: Positions
    level: Floats

    def place(self, turn: Floats, stretch: Floats) -> Positions:
        return self.pole * (1 - np.exp(stretch + 1j * turn))

    def lowest(self, turn: Floats, stretch: Floats) -> tuple[Floats, Floats, Floats]:
        """By Gauss-Newton: each ray's best stretch, its χ², and the stretch that adds 1 to that."""
        for _ in range(MOST_STEPS // 2):
            place = self.place(turn, stretch)
            misclosure, slope = self.figures.at(place, place - self.pole)
            unit = np.sum(slope**2, axis=1) ** -0.5
            step = np.nan_to_num(-np.sum(slope * misclosure, axis=1) * unit**2).clip(-1, 1)
            found, stretch = stretch, np.clip(stretch + step, NEAREST, FARTHEST)
            if not np.any(np.abs(stretch - found) > 10 * TOLERANCE * unit):
                break
        return found, np.sum(misclosure**2, axis=1), unit

    def edges(self, turn: Floats, start: Floats) -> Floats:
        """The stretch (2, points, rays) of the near and far edge; equal where a ray misses."""
        middle, floor, unit = self.lowest(turn, start)
        depth = np.sqrt(np.maximum(self.level - floor, 0))

        def edge(limit: float) -> Floats:
            def rise(away: Floats) -> Floats:
                place = self.place(turn, middle + np.sign(limit) * away)
                return np.sqrt(np.maximum(self.figures.chi_square(place) - floor, 0)) / depth

            room = np.abs(limit - middle) * (depth > 0)
            return middle + np.sign(limit) * _reach(rise, depth * unit, room)

        return np.stack((edge(NEAREST), edge(FARTHEST)))


def trace(figures: Figures, quantile: Floats) -> Iterator[tuple[int, Positions, bool]]:
    """For each figure its entry, a closed ring of offsets, and whether that was cut off."""
    count = len(figures.entry)
    # A station's backsights may lie farther off, but are not sighted with the point.
    sighted = (figures.ends * figures.moves.any(axis=1, keepdims=True)).reshape(count, -1)
    pole = np.take_along_axis(sighted, np.abs(sighted).argmax(axis=1)[:, None], axis=1)
    least, quantile = figures.chi_square(0 * pole), quantile[:, None]
    rays, sides = _Rays(figures, pole, least + quantile), np.array([-1.0, 1.0])

    def rise(away: Floats) -> Floats:
        return np.sqrt(np.maximum(rays.lowest(sides * away, 0 * away)[1] - least, 0) / quantile)

    across = turned(figures.covariance(), 1 / pole[:, 0])[:, 1:2]
    widest = np.full((count, 2), WIDEST_TURN)
    turns = sides * _reach(rise, np.sqrt(across * quantile), widest)
    turn = _spaced(turns, FIRST_STRIPS // 2)
    yield from _refined(rays, turns, rays.edges(turn, 0 * turn))


def _refined(rays: _Rays, turns: Floats, coarse: Floats) -> Iterator[tuple[int, Positions, bool]]:
    """Double the rays between the outermost `turns` until the chords follow the edges."""
    strips = 2 * (coarse.shape[2] - 1)
    turn = _spaced(turns, strips)
    edges = np.empty((2, *turn.shape))
    middle = coarse.mean(axis=0)
    edges[..., ::2] = coarse
    edges[..., 1::2] = rays.edges(turn[:, 1::2], (middle[:, 1:] + middle[:, :-1]) / 2)
    near, far = places = rays.place(turn, edges)
    before, added, after = places[..., :-2:2], places[..., 1::2], places[..., 2::2]
    # Halving a chord leaves a quarter of its sag.
    sag = np.abs(cross(added - before, after - before) / (after - before)) / 4
    area = np.abs(cross(far[:, 1:] - near[:, :-1], near[:, 1:] - far[:, :-1])).sum(axis=1) / 2
    width = 2 * area / np.abs(np.diff(places)).sum(axis=(0, 2))
    # A vast region may narrow to a tip at the point, so sag counts against the way from there too.
    rough = np.any(sag > SAG * np.fmin(width[:, None], np.abs(added)), axis=(0, 2))
    rough &= strips < MOST_STRIPS
    for row in np.flatnonzero(~rough).tolist():
        cut = edges[1, row] > edges[0, row]
        ring = np.concatenate((far[row, cut], near[row, cut][::-1], far[row, cut][:1]))
        if cut.sum() > 1:
            yield int(rays.figures.entry[row]), ring, bool(edges[1, row].max() > FARTHEST - 1e-9)
    rows = np.flatnonzero(rough)
    step = max(1, VALUES_AT_ONCE // (strips * rays.figures.kind.shape[1]))
    for part in (rows[begin : begin + step] for begin in range(0, len(rows), step)):
        some = _Rays(rays.figures[part], rays.pole[part], rays.level[part])
        yield from _refined(some, turns[part], edges[:, part])


def _spaced(turns: Floats, strips: int) -> Floats:
    """Turns between two, closest at both ends, where the outline rounds off."""
    return turns[:, :1] + np.diff(turns) * (1 - np.cos(np.linspace(0, np.pi, strips + 1))) / 2


def _reach(rise: Callable[[Floats], Floats], guess: Floats, limit: Floats) -> Floats:
    """Where a function that grows from 0 first reaches 1, or else `limit`.

    By secants, which at most double the way, and which yield to bisection if they go astray.
    """
    inside, outside = np.zeros(limit.shape), np.full(limit.shape, np.inf)
    away, last, last_value = np.fmin(guess, limit), inside, inside
    for step in range(MOST_STEPS):
        value = rise(away)
        inside, outside = np.where(value <= 1, away, inside), np.where(value <= 1, outside, away)
        done = (np.abs(value - 1) < TOLERANCE) | (
            inside >= np.fmin(limit, (1 - TOLERANCE) * outside)
        )
        if done.all():
            break
        secant = away + (1 - value) * (away - last) / (value - last_value)
        sound = (secant > inside) & (secant < np.fmin(outside, 2 * away)) & (step % 3 < 2)
        ahead = np.where(sound, secant, np.fmin((inside + outside) / 2, 2 * away))
        last, last_value, away = away, value, np.where(done, away, np.fmin(ahead, limit))
    return np.where(np.abs(value - 1) < TOLERANCE, away, inside)
