"""Where an obstacle can block a sight. Positions are complex, in metres."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Mask, Positions
from ..base.plane import cross

# So much at either end of a sight, in metres, is free, for a mark that is set in a wall.
CLEARANCE = 0.05


def exposed_part(site: complex, target: complex) -> tuple[complex, complex] | None:
    """The ends of the part of a sight that must be clear; None if it is too short to have one."""
    offset = target - site
    if abs(offset) <= 2 * CLEARANCE:
        return None
    margin = CLEARANCE * offset / abs(offset)
    return site + margin, target - margin


def may_touch(start: complex, end: complex, centres: Positions, diagonals: Floats) -> Mask:
    """Whether the line through two points passes the circle round each of some bounding boxes."""
    along = (end - start) / abs(end - start)
    return np.abs(cross(centres - start, along)) <= diagonals / 2 + CLEARANCE
