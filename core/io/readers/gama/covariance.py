"""The values of one cluster of observations, and the covariance matrix that they share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...book.values import Entry
from ..source_file import NONE


@dataclass
class Value:
    """An observed number in radians or metres; `sd` is in the file's unit of the size `small`.

    `sign` is -1 where it counts against the file's number, and `entry` its place in the book.
    """

    line: int
    value: float
    small: float
    sd: float = NONE
    sign: float = 1
    entry: Entry | None = None


@dataclass
class Coordinates:
    """Of a point, or of a vector from `station`: by 0, 1 and 2 its east, north and height."""

    line: int
    station: str
    target: str
    parts: dict[int, Value] = field(default_factory=dict)

    def values(self) -> list[float]:
        """East, north and height; NaN where there is none."""
        return [self.parts[part].value if part in self.parts else NONE for part in range(3)]

    def sd(self, part: int) -> float:
        """In metres; NaN where there is none."""
        return self.parts[part].sd * self.parts[part].small if part in self.parts else NONE


class Coefficients:
    """The correlations of a file's values, until each has been given its place."""

    def __init__(self) -> None:
        self.pairs: dict[frozenset[int], tuple[Value, Value, float]] = {}

    def read(self, values: Sequence[Value], band: int, numbers: Sequence[float]) -> bool:
        """Take the upper band of a matrix, by rows. False if it is no covariance of the values."""
        starts = [0]
        for row in range(len(values)):
            starts.append(starts[-1] + min(band + 1, len(values) - row))
        if starts[-1] != len(numbers) or not all(numbers[start] > 0 for start in starts[:-1]):
            return False
        for value, start in zip(values, starts):
            value.sd = math.sqrt(numbers[start])
        for row, first in enumerate(values):
            mixed = numbers[starts[row] + 1 : starts[row + 1]]
            for second, number in zip(values[row + 1 : row + 1 + band], mixed):
                if abs(coefficient := number / (first.sd * second.sd)) >= 1:
                    return False
                if number:
                    key = frozenset((id(first), id(second)))
                    self.pairs[key] = first, second, coefficient * first.sign * second.sign
        return True

    def take(self, observed: Coordinates, first: int, second: int) -> float:
        """The covariance of two parts, which a point or vector will hold itself."""
        key = frozenset(id(observed.parts[part]) for part in (first, second))
        coefficient = self.pairs.pop(key)[2] if key in self.pairs else 0.0
        return coefficient * observed.sd(first) * observed.sd(second)
