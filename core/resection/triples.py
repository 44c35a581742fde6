"""The geometry of three targets: their circle, and its outline. Corners are complex, in metres."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

import numpy as np

from ..base.arrays import Floats, Indices, Positions
from ..base.errors import InputError
from ..base.plane import cross, square, to_complex, to_pairs
from ..base.text import tr

# Three points whose circle bends less than this, in radians along their span, lie on a line.
STRAIGHT = 1e-7
SEGMENTS = 180
LINES_AT_ONCE = 1000


@dataclass(frozen=True)
class Circle:
    """What `dangerous_circle` returns. Lengths are metres.

    Attributes
    ----------
    corners : ndarray, shape (3, 2)
        East and north of the three targets.
    centre, radius
        East and north, and a length; NaN where the targets lie on a straight line.

    Examples
    --------
    >>> from neupunkt.core import dangerous_circle
    >>> line = dangerous_circle((0, 0), (100, 0), (300, 0))
    >>> line.radius, line.distance((50, 20))
    (nan, 20.0)
    """

    corners: Floats
    centre: tuple[float, float]
    radius: float

    def distance(self, position: Sequence[float]) -> float:
        """How far a station at (east, north) is from it."""
        return float(distance_from_circle(to_complex(self.corners), to_complex(position)))

    def outline(self) -> Floats:
        """Vertices (n, 2) along it: a closed ring, or a line that runs on past the targets."""
        return next(circle_lines(self.corners[None]))


def dangerous_circle(a: Sequence[float], b: Sequence[float], c: Sequence[float]) -> Circle:
    """The circle through three targets (east, north), on which a resection has no solution.

    Raises
    ------
    InputError
        Unless they are three different places.

    Examples
    --------
    >>> from neupunkt.core import dangerous_circle
    >>> circle = dangerous_circle((0, 0), (600, 0), (0, 800))
    >>> circle.centre, circle.radius, round(circle.distance((300, 880)), 3)
    ((300.0, 400.0), 500.0, 20.0)
    """
    places = {tuple(one) for one in (a, b, c) if len(one) == 2 and np.isfinite(one).all()}
    if len(places) < 3:
        raise InputError(tr("A dangerous circle needs three different places, as east and north."))
    corners = np.array((a, b, c), float)
    centre, radius = circle(to_complex(corners))
    east, north = (np.nan, np.nan) if np.isnan(radius) else to_pairs(centre).tolist()
    return Circle(corners, (east, north), float(radius))


@lru_cache(maxsize=64)
def subsets(count: int, size: int) -> Indices:
    """Every choice of `size` indices below `count`, one a row."""
    return np.array(list(combinations(range(count), size)), int).reshape(-1, size)


def circle(corners: Positions) -> tuple[Positions, Floats]:
    """Centre and radius of the circle through each triple (last axis); NaN where collinear."""
    first, second = corners[..., 1] - corners[..., 0], corners[..., 2] - corners[..., 0]
    with np.errstate(all="ignore"):
        centre = 0.5j * (first * square(second) - second * square(first)) / cross(first, second)
        radius = np.abs(centre)
        curved = np.maximum(np.abs(first), np.abs(second)) > STRAIGHT * radius
    return np.where(curved, corners[..., 0] + centre, np.nan), np.where(curved, radius, np.nan)


def distance_from_circle(corners: Positions, position: Positions) -> Floats:
    """How far each position is from the circle, or line, through its triple."""
    first, second = corners[..., 1] - corners[..., 0], corners[..., 2] - corners[..., 0]
    offset = position - corners[..., 0]
    # The circle as bend·|z|² - normal·z = 0, which has no trouble with a bend of zero.
    normal = 1j * (first * square(second) - second * square(first))
    bend = cross(first, second)
    power = bend * square(offset) - (normal.conj() * offset).real
    return 2 * np.abs(power) / (np.abs(2 * bend * offset - normal) + np.abs(normal))


def circle_lines(corners: Floats) -> Iterator[Floats]:
    """For each triple (triples × 3 × 2), vertices along its circle, the three among them.

    Collinear points give a line that runs on past them by their span.
    """
    for begin in range(0, len(corners), LINES_AT_ONCE):
        points = to_complex(corners[begin : begin + LINES_AT_ONCE])
        centre, radius = circle(points)
        for straight, triple, ring in zip(np.isnan(radius), points, _rings(points, centre)):
            yield _line(triple) if straight else ring


def _rings(points: Positions, centre: Positions) -> Floats:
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


def _line(triple: Positions) -> Floats:
    sides = triple - np.roll(triple, 1)
    span = sides[np.argmax(np.abs(sides))]
    along = triple[np.argsort((triple * span.conjugate()).real)]
    return to_pairs(np.concatenate(([along[0] - span], along, [along[-1] + span])))
