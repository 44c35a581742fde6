"""The levels of an accuracy map's curves and colours."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.text import tr
from ...base.units import LENGTH_SYMBOLS, parse_quantity, round_below

MOST_LEVELS = 50
FEWEST_ROUND_LEVELS = 5
COARSE, FINE = (1, 2, 5), (1, 1.5, 2, 3, 5, 7)


def parse_levels(text: str, length_unit: float) -> list[float]:
    """Rising levels in a unit of `length_unit` metres, from `0.01 0.02` or `5 mm 1 cm`."""
    symbols = {symbol: size / length_unit for symbol, size in LENGTH_SYMBOLS.items()}
    levels = set()
    for word in re.sub(r"(?<=\d)\s+(?=[A-Za-z])", "", text).replace(";", " ").split():
        level = parse_quantity(word.rstrip(","), symbols)
        if not level > 0:
            message = tr(
                "“{text}” is not a length above zero. Separate the levels by blanks, like 0.01 "
                "0.02 0.05."
            )
            raise InputError(message.format(text=word))
        levels.add(_tidy(level))
    if len(levels) > MOST_LEVELS:
        raise InputError(tr("Give at most {limit} levels.").format(limit=MOST_LEVELS))
    return sorted(levels)


def curve_levels(sample: Floats) -> list[float]:
    """Round levels among these values. The worst tenth is left out: curves would crowd there."""
    return _round_between(*np.percentile(sample, (0.5, 90))) if len(sample) else []


def colour_levels(sample: Floats) -> list[float]:
    """Round steps for a ramp. They end on the flank of a ridge, whose crest has no bound."""
    if not len(sample):
        return []
    low, high = np.percentile(sample, (0, 98))
    return sorted({_tidy(low, 2), *_round_between(low, high)})


def _round_between(low: float, high: float) -> list[float]:
    # Single precision cannot tell the values of a flatter field apart.
    if not 0 < low * 1.001 < high:
        return []
    for steps in (COARSE, FINE):
        if len(levels := _series(low, high, steps)) >= FEWEST_ROUND_LEVELS:
            return levels
    step = round_below((high - low) / (FEWEST_ROUND_LEVELS - 1))
    return [_tidy(k * step) for k in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _series(low: float, high: float, steps: Sequence[float]) -> list[float]:
    powers = range(math.floor(math.log10(low)), math.floor(math.log10(high)) + 1)
    levels = (_tidy(step * 10.0**power) for power in powers for step in steps)
    return [level for level in levels if low <= level <= high]


def _tidy(value: float, digits: int = 12) -> float:
    return float(f"{value:.{digits}g}")
