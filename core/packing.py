"""Writing degrees as DDD.MMSS."""

from __future__ import annotations

import numpy as np

from .arrays import Array


def pack(degrees: Array) -> Array:
    """DDD.MMSS from decimal degrees, the inverse of `units.unpack`."""
    # Rounding first keeps 29 minutes and 59.999… seconds from being written for half a degree.
    minutes, seconds = np.divmod(np.round(np.abs(np.nan_to_num(degrees)) * 3600, 6), 60)
    whole, minutes = np.divmod(minutes, 60)
    return np.sign(degrees) * np.round(whole + minutes / 100 + seconds / 10_000, 10)
