"""A book's sights as vectors from their station, in complex numbers: north + i east."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Positions, Reals
from .book import Book
from .free_station import LENGTH_WITHIN, SCALE_WITHIN
from .values import Position

# In metres: a file rounds the station, the distance and the result, each to a millimetre or two.
ROUNDING = 0.003
# In metres: the coarsest files give their coordinates in centimetres.
LAST_PLACE = 0.01
# In metres. A mark that has moved is off by less, and is left to the tests of the adjustment.
ANOTHER_PLACE = 1.0


def as_complex(position: Position) -> complex:
    """The number whose argument is an azimuth."""
    return complex(position.north, position.east)


def lengths(book: Book) -> Floats:
    """Each row's horizontal distance; NaN where it has none."""
    reduced = np.abs(book.column("slope_dist") * np.sin(book.column("zenith")))
    return np.where(np.isnan(reduced), book.column("distance"), reduced)


def rises(book: Book) -> Floats:
    """Each row's prism above the telescope's axis, on a flat earth; NaN where it has none."""
    zenith = book.column("zenith")
    with np.errstate(all="ignore"):
        by_distance = book.column("distance") * np.cos(zenith) / np.abs(np.sin(zenith))
    slope = book.column("slope_dist")
    return np.where(np.isnan(slope), by_distance, slope * np.cos(zenith))


def directions(book: Book) -> Floats:
    """Each row's direction as face I would read it."""
    return book.column("direction") - math.pi * (book.column("zenith") > math.pi)


def vectors(book: Book) -> Positions:
    """Each row's target in the frame of its circle; NaN without direction or distance."""
    return lengths(book) * np.exp(1j * directions(book))


def tolerance(length: Reals) -> Reals:
    """By how many metres a sight of this length may miss and still be from its station."""
    return LENGTH_WITHIN + SCALE_WITHIN * length


class Motion(NamedTuple):
    """A rotation, as a number of modulus 1, and then a shift."""

    turn: complex
    shift: complex

    @classmethod
    def fitted(cls, source: Positions, image: Positions) -> Motion:
        """The one that takes these points closest to their images."""
        turn = np.vdot(source - source.mean(), image - image.mean())
        turn = turn / abs(turn) if turn else 1
        return cls(turn, image.mean() - turn * source.mean())

    def __call__(self, points: Positions) -> Positions:
        return self.turn * points + self.shift


def implied_station(sights: Positions, targets: Positions) -> complex | None:
    """Where these vectors to these places begin; None if they disagree or cannot tell."""
    if len(sights) < 2:
        return None
    within = tolerance(np.abs(sights))
    # Targets close together leave the rotation, and so the station, open.
    if np.abs(sights - sights.mean()).max() < 10 * within.max():
        return None
    motion = Motion.fitted(sights, targets)
    return motion.shift if np.all(np.abs(motion(sights) - targets) <= within) else None
