"""Gama's single values with their covariances, and how they are gathered into a book's rows."""

from __future__ import annotations

import math
from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...book.values import Entry, Readings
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


class Observation(NamedTuple):
    """One element. `fields` names its value and its precision in `Readings`.

    `ends` are the station, the target and the backsight, and `above` the heights of instrument
    and target in metres.
    """

    read: Value
    fields: tuple[str, str]
    ends: tuple[str, str, str | None]
    above: tuple[float, float]
    level_dist: float


# What was observed together, by the name of each value.
Row = dict[str, Observation]


def gather(observations: list[Observation]) -> list[Row]:
    """The rows of one block: each has the nth value of every kind to a target."""
    rows: dict[tuple[object, ...], Row] = {}
    counts: Counter[tuple[object, ...]] = Counter()
    sloped = {each.ends for each in observations if each.fields[0] == "slope_dist"}
    for each in observations:
        name = each.fields[0]
        counts[each.ends, name] += 1
        # A row has one distance and one height difference, so a second kind gets its own.
        apart = name if name == "dh" or (name == "distance" and each.ends in sloped) else ""
        rows.setdefault((each.ends, counts[each.ends, name], apart), {})[name] = each
    return list(rows.values())


def pair_slopes(blocks: list[list[Row]]) -> None:
    """Move spare zenith angles to the slope distances of the same sight that have none."""

    def having(name: str, without: str) -> Iterator[Row]:
        return (row for rows in blocks for row in rows if name in row and without not in row)

    spare: defaultdict[object, deque[Row]] = defaultdict(deque)
    for row in having("zenith", without="slope_dist"):
        spare[row["zenith"].ends].append(row)
    for row in having("slope_dist", without="zenith"):
        if others := spare.get(row["slope_dist"].ends):
            row["zenith"] = others.popleft().pop("zenith")


def readings(row: Row) -> Readings:
    """A row's values and precisions, with the heights of its zenith angle or else its slope."""
    values = {name: each.read.value for name, each in row.items()}
    for read, (_, sd), *_ in row.values():
        if read.sd > 0:
            values[sd] = read.sd * read.small
    if "dh" in row:
        values["level_dist"] = row["dh"].level_dist
    if vertical := row.get("zenith") or row.get("slope_dist"):
        values["instr_h"], values["target_h"] = vertical.above
        if "slope_dist" in row:
            values["slope_dist"] = _along(vertical, row["slope_dist"])
    return Readings(**values)


def _along(zenith: Observation, slope: Observation) -> float:
    """The length L of the zenith angle's line, where the distance s ended higher by e.

    s² = L² + 2 L e cos z + e²
    """
    higher = (slope.above[1] - slope.above[0]) - (zenith.above[1] - zenith.above[0])
    if not higher:
        return slope.read.value
    square = slope.read.value**2 - (higher * math.sin(zenith.read.value)) ** 2
    length = math.sqrt(max(square, 0)) - higher * math.cos(zenith.read.value)
    return length if square > 0 and length > 0 else math.nan
