"""What the user states where a file does not decide its units or the order of its coordinates."""

from __future__ import annotations

from typing import NamedTuple

from ...base.text import tr
from ...base.units import AngleUnit


class Stated(NamedTuple):
    """None where nothing was chosen. `length_unit` is in metres."""

    angle_unit: AngleUnit | None = None
    north_first: bool | None = None
    length_unit: float | None = None


UNSTATED = Stated()


def question(what: str, source: str) -> str:
    """The message that asks for this member of `Stated`."""
    return {
        "angle_unit": tr(
            "{source} does not state its angle unit. Choose “Angle unit in the file” "
            "(FILE_ANGLE_UNIT)."
        ),
        "north_first": tr(
            "{source} does not state whether north or east comes first. Choose “Order of "
            "coordinates in the file” (FILE_ORDER)."
        ),
        "length_unit": tr(
            "{source} does not state its length unit. Choose “Length unit in the file” "
            "(FILE_LENGTH_UNIT)."
        ),
    }[what].format(source=source)
