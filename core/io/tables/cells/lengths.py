"""Lengths as deeds and tapes have them: 2 ch 50 lk, 10' 6", 2½ rods, 1,320.5 ft."""

from __future__ import annotations

import math
import re

from ....base.units import parse_quantity
from ..text.spelling import clean, number, without_fractions
from ..text.table import LONGEST_CELL
from .stated_units import unit_words

_TERM = re.compile(r"(\d[\d.,]*)(\D*)")


def parse_written_length(cell: str, symbols: dict[str, float], bare: float) -> float:
    """Metres from numbers with ever smaller units, or from one in the unit `bare`; else NaN."""
    if not math.isnan(value := parse_quantity(cell, symbols, bare)):
        return value
    if len(cell) > LONGEST_CELL:
        return math.nan
    text = without_fractions(clean(cell))
    if not text[:1].isdigit():
        return parse_quantity(text, symbols, bare)
    terms = _TERM.findall(text)
    total, larger = 0.0, math.inf
    for digits, unit in terms:
        name = " ".join(word for word in unit_words(unit) if word != "and")
        size = symbols.get(name, math.nan) if unit or terms[1:] else bare
        part = number(digits) * size
        # In 2 ch 150 lk, one of the numbers is wrong.
        if not (part < larger and size < larger):
            return math.nan
        total, larger = total + part, size
    return total
