"""The section on traverses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...base.text import tr
from ...model.relative import Traverse
from ..digits import ABSENT, Number, fixed
from ..drawing.markup import Column, Room, Row, note, shortened, table
from .subject import Subject

ROOM = Room(200, 60_000)
MOST_NAMED, LONGEST_NAME = 40, 40
# A misclosure below this many metres is rounding.
EXACT = 1e-6


def traverse_section(found: Sequence[Traverse], subject: Subject) -> Iterator[str]:
    """Each traverse and loop with its misclosures."""
    ends = tr("at no end"), tr("at one end"), tr("at both ends")
    small, angle = subject.small_length, subject.small_angle

    def rows(entry: int) -> list[Row]:
        one = found[entry]
        loop = one.stations[0] == one.stations[-1]
        return [
            (
                _stations(one.stations),
                tr("closed loop") if loop else ends[one.oriented],
                fixed(len(one.stations) - 1),
                fixed(one.length / subject.length.size, 2),
                angle.number(one.angular, signed=True),
                small.number(one.linear),
                Number(f"1\xa0:\xa0{one.ratio:.0f}" if one.linear > EXACT else ABSENT),
            )
        ]

    columns = (
        Column(tr("Stations")),
        Column(tr("Oriented")),
        Column(tr("Legs"), ""),
        Column(tr("Length"), subject.length.symbol),
        Column(tr("Angular misclosure"), angle.symbol),
        Column(tr("Linear misclosure"), small.symbol),
        Column(tr("Ratio"), ""),
    )
    text = tr(
        "Misclosures are observed minus known, from the observations before the adjustment. The "
        "angular one is spread evenly over the angles before the linear one is computed. Without "
        "orientation, only the distance between the ends is checked."
    )
    yield note(text) + table(columns, np.argsort([one.ratio for one in found]), rows, ROOM)


def _stations(names: list[str]) -> str:
    if len(names) > MOST_NAMED:
        names = [*names[: MOST_NAMED // 2], "…", *names[-MOST_NAMED // 2 :]]
    return " – ".join(shortened(name, LONGEST_NAME) for name in names)
