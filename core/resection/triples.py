"""The geometry of three targets: their circle, and its outline. Corners are complex, in metres."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations

import numpy as np

from ..base.arrays import Array
from ..base.plane import cross, square, to_complex, to_pairs

# Three points whose circle bends less than this, in radians along their span, lie on a line.
STRAIGHT = 1e-7
SEGMENTS = 180
LINES_AT_ONCE = 1000


@lru_cache(maxsize=64)
def subsets(count: int, size: int) -> Array:
    """Every choice of `size` indices below `count`, one a row."""
    return np.array(list(combinations(range(count), size)), int).reshape(-1, size)


def circle(corners: Array) -> tuple[Array, Array]:
    """Centre and radius of the circle through each triple (last axis); NaN where collinear."""
    first, second = corners[..., 1] - corners[..., 0], corners[..., 2] - corners[..., 0]
    with np.errstate(all="ignore"):
        centre = 0.5j * (first * square(second) - second * square(first)) / cross(first, second)
        radius = np.abs(centre)
        curved = np.maximum(np.abs(first), np.abs(second)) > STRAIGHT * radius
    return np.where(curved, corners[..., 0] + centre, np.nan), np.where(curved, radius, np.nan)


def distance_from_circle(corners: Array, position: Array) -> Array:
    """How far each position is from the circle, or line, through its triple."""
    first, second = corners[..., 1] - corners[..., 0], corners[..., 2] - corners[..., 0]
    offset = position - corners[..., 0]
    # The circle as bend·|z|² - normal·z = 0, which has no trouble with a bend of zero.
    normal = 1j * (first * square(second) - second * square(first))
    bend = cross(first, second)
    power = bend * square(offset) - (normal.conj() * offset).real
    return 2 * np.abs(power) / (np.abs(2 * bend * offset - normal) + np.abs(normal))


def circle_lines(corners: Array) -> Iterator[Array]:
    """For each triple (triples × 3 × 2), vertices along its circle, the three among them.

    Collinear points give a line that runs on past them by their span.
    """
    for begin in range(0, len(corners), LINES_AT_ONCE):
        points = to_complex(corners[begin : begin + LINES_AT_ONCE])
        centre, radius = circle(points)
        for straight, triple, ring in zip(np.isnan(radius), points, _rings(points, centre)):
            yield _line(triple) if straight else ring


def _rings(points: Array, centre: Array) -> Array:
    """Closed rings, densest among the targets, where a huge circle is looked at."""
    with np.errstate(all="ignore"):
        arm = points[:, :1] - centre[:, None]
        turns = np.angle((points - centre[:, None]) / arm)
        span = np.abs(turns).max(axis=1, keepdims=True)
        even = np.linspace(-np.pi, np.pi, SEGMENTS, endpoint=False) + np.zeros_like(span)
        stretched = (
            np.sinh(np.linspace(-1, 1, SEGMENTS + 2)[1:-1] * np.arcsinh(np.pi / span)) * span
        )
        turns = np.concatenate((turns, even + 1e-3, stretched), axis=1)
        ring = points[:, :1] + arm * (2j * np.sin(turns / 2) * np.exp(0.5j * turns))
    ring[:, :3] = points
    ring = np.take_along_axis(ring, np.argsort(turns, axis=1), axis=1)
    return to_pairs(np.concatenate((ring, ring[:, :1]), axis=1))


def _line(triple: Array) -> Array:
    sides = triple - np.roll(triple, 1)
    span = sides[np.argmax(np.abs(sides))]
    along = triple[np.argsort((triple * span.conjugate()).real)]
    return to_pairs(np.concatenate(([along[0] - span], along, [along[-1] + span])))
