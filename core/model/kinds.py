"""The kinds of observation, each with one entry of traits.

Code that treats kinds differently asks for a trait. The functions take one `Kind` or an integer
array of them, and answer in the same shape.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, IntEnum, auto

import numpy as np

from ..base.arrays import Floats, Indices, Mask
from ..base.text import tr


class Kind(IntEnum):
    """What an observation measures. The lower-case name is its word in outputs.

    Attributes
    ----------
    DIRECTION
        A reading of the horizontal circle, in radians, clockwise from the unknown zero of its set.
    AZIMUTH
        Radians, clockwise from grid north.
    ANGLE
        Radians, clockwise from the backsight to the target.
    DISTANCE
        A horizontal length, in metres.

    Examples
    --------
    >>> from neupunkt.core import Kind
    >>> Kind(3).name.lower()
    'distance'
    """

    DIRECTION = 0
    AZIMUTH = 1
    ANGLE = 2
    DISTANCE = 3


class Component(IntEnum):
    """What else a row of the engine can observe. These have none of the traits of a `Kind`.

    A height difference; a zenith angle or a slope distance by itself; and the three components of
    a baseline or of a measured position.
    """

    HEIGHT = 4
    ZENITH = 5
    SLOPE = 6
    EAST = 7
    NORTH = 8
    UP = 9


class Quantity(Enum):
    """The dimension of an observed value: radians, clockwise, or metres."""

    ANGLE = auto()
    LENGTH = auto()


class Zero(Enum):
    """From where an observed value counts."""

    SET = auto()
    NORTH = auto()
    BACKSIGHT = auto()
    STATION = auto()


@dataclass(frozen=True)
class Traits:
    """All that distinguishes a kind, but for its equation in `equations/equations.py`.

    The texts are functions because they are translated when used. `pattern` describes one
    observation by its {station}, {target} and {backsight}.
    """

    quantity: Quantity
    zero: Zero
    word: Callable[[], str]
    pattern: Callable[[], str]


TRAITS = {
    Kind.DIRECTION: Traits(
        Quantity.ANGLE,
        Zero.SET,
        lambda: tr("direction"),
        lambda: tr("direction {station} → {target}"),
    ),
    Kind.AZIMUTH: Traits(
        Quantity.ANGLE,
        Zero.NORTH,
        lambda: tr("azimuth", bearings="bearing"),
        lambda: tr("azimuth {station} → {target}", bearings="bearing {station} → {target}"),
    ),
    Kind.ANGLE: Traits(
        Quantity.ANGLE,
        Zero.BACKSIGHT,
        lambda: tr("angle"),
        lambda: tr("angle at {station} from {backsight} to {target}"),
    ),
    Kind.DISTANCE: Traits(
        Quantity.LENGTH,
        Zero.STATION,
        lambda: tr("distance"),
        lambda: tr("distance {station} → {target}"),
    ),
}


def is_angular(kind: Indices | int) -> Mask:
    """Whether the value is an angle, which repeats after a full turn."""
    return _has(kind, lambda traits: traits.quantity is Quantity.ANGLE)


def is_length(kind: Indices | int) -> Mask:
    """Whether the value is a horizontal length, which has a scale and is above zero."""
    return _has(kind, lambda traits: traits.quantity is Quantity.LENGTH)


def in_set(kind: Indices | int) -> Mask:
    """Whether the value counts from the unknown orientation of a set."""
    return _counts_from(kind, Zero.SET)


def from_north(kind: Indices | int) -> Mask:
    """Whether the value counts from north."""
    return _counts_from(kind, Zero.NORTH)


def has_backsight(kind: Indices | int) -> Mask:
    """Whether the value counts from the line to a third point."""
    return _counts_from(kind, Zero.BACKSIGHT)


def is_sight(kind: Indices) -> Mask:
    """Whether it is a `Kind`: a reading or a length in the plane."""
    return kind < Component.HEIGHT


def is_vector(kind: Indices) -> Mask:
    """Whether it is a component of a baseline or of a measured position."""
    return kind >= Component.EAST


def by_quantity(kind: Indices, *, angle: float, length: float) -> Floats:
    """One of these constants for each kind, such as the size of its unit."""
    return np.where(is_angular(kind), angle, length)


def _counts_from(kind: Indices | int, zero: Zero) -> Mask:
    return _has(kind, lambda traits: traits.zero is zero)


def _has(kind: Indices | int, trait: Callable[[Traits], bool]) -> Mask:
    return np.array([trait(traits) for traits in TRAITS.values()] + [False] * len(Component))[kind]
