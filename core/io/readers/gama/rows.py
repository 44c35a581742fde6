"""Gama's single observations, gathered into the rows of a book."""

from __future__ import annotations

import math
from collections import Counter, defaultdict, deque
from collections.abc import Iterator
from typing import NamedTuple

from ...book.values import Readings
from .covariance import Value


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
