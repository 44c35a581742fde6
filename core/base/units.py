"""Angles, lengths and precisions as surveyors write them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from .arrays import Floats, Reals
from .errors import InputError
from .text import tr

GON = math.pi / 200
DEGREE = math.pi / 180
MIL = math.pi / 3200
FOOT = 0.3048
US_FOOT = 1200 / 3937

ANGLE_SYMBOLS = {
    **dict.fromkeys(("gon", "g", "grad", "grads"), GON),
    "mgon": GON / 1000,
    **dict.fromkeys(("c", "cgon"), GON / 100),
    "cc": GON / 10_000,
    **dict.fromkeys(("°", "deg", "degree", "degrees", "dms"), DEGREE),
    **dict.fromkeys(("'", "min", "arcmin"), DEGREE / 60),
    **dict.fromkeys(('"', "sec", "arcsec"), DEGREE / 3600),
    **dict.fromkeys(("mil", "mils"), MIL),
    "rad": 1.0,
    "mrad": 1e-3,
}
LENGTH_SYMBOLS = {"mm": 1e-3, "cm": 1e-2, "dm": 0.1, "m": 1.0, "km": 1e3}
LENGTH_SYMBOLS.update(dict.fromkeys(("meter", "meters", "metre", "metres"), 1.0))
# Gunter's chain is 66 feet, 100 links or 4 rods.
IN_FEET = {
    word: feet
    for words, feet in {
        "ft feet foot '": 1.0,
        'in ins inch inches "': 1 / 12,
        "yd yds yard yards": 3.0,
        "fathom fathoms": 6.0,
        "li lk lks lnk lnks link links": 0.66,
        "rd rds rod rods pole poles perch perches": 16.5,
        "ch chs chn chns chain chains": 66.0,
        "furlong furlongs": 660.0,
        "mi mile miles": 5280.0,
    }.items()
    for word in words.split()
}

_MARKS = str.maketrans(dict(zip("º˚′’‘´`ʹ″”“ʺ−–‐‑,", "°°" + "'" * 6 + '"' * 4 + "----.")))
_DECIMAL = r"(?:\d+(?:\.\d*)?|\.\d+)"
_QUANTITY = re.compile(rf"([-+]?{_DECIMAL}(?:e[-+]?\d+)?)\s*(\D*)")
_SEXAGESIMAL = (
    re.compile(rf"([-+]?)(\d+)\s*°\s*(?:(\d+)\s*'\s*)?({_DECIMAL})\s*\""),
    re.compile(rf"([-+]?)(\d+)\s*°\s*(\d+)\s*'\s*({_DECIMAL})"),
    re.compile(rf"([-+]?)(\d+)\s*°\s*({_DECIMAL})\s*'()"),
    re.compile(rf"([-+]?)(\d+)[-:\s]+(\d+)[-:\s]+({_DECIMAL})"),
    re.compile(rf"([-+]?)(\d+)\s*[°:]\s*({_DECIMAL})()"),
    re.compile(rf"([-+]?)(\d+)\s*d\s*(\d+)\s*[m']\s*(?:({_DECIMAL})\s*[s\"]?)?"),
)
# The dot of N.45 E ends an abbreviation.
_QUADRANT = re.compile(r"([ns])(?:\.?\s*(?=\d)|\s+)([\d.].*?)\s*([eow])")


class AngleUnit(IntEnum):
    """The unit in which a job's angles are written for people. The core computes in radians.

    A full turn is 400 GON, 360 DEGREES, 6400 MIL or 2π RADIANS. PACKED is degrees written as
    DDD.MMSS, and counts as degrees once read.

    Attributes
    ----------
    radians : float
        The size of one unit, in radians.
    symbol : str
        The unit's sign, such as "gon" or "°".
    small_radians : float
        The size, in radians, of the small unit, which is that of precisions and residuals.
    small_symbol : str
        The small unit's sign: mgon for gon, arc seconds for degrees, and otherwise mrad.
    label : str
        The unit's name in the user's language.

    Examples
    --------
    >>> from neupunkt.core import AngleUnit
    >>> right_angle = 100 * AngleUnit.GON.radians
    >>> round(right_angle / AngleUnit.DEGREES.radians, 9)
    90.0
    >>> AngleUnit.GON.small_symbol
    'mgon'
    """

    GON = 0
    DEGREES = 1
    PACKED = 2
    MIL = 3
    RADIANS = 4

    @property
    def radians(self) -> float:
        """The size of the unit, in radians."""
        return (GON, DEGREE, DEGREE, MIL, 1.0)[self]

    @property
    def symbol(self) -> str:
        """The unit's sign, a key of ANGLE_SYMBOLS."""
        return ("gon", "°", "°", "mil", "rad")[self]

    @property
    def small_radians(self) -> float:
        """The size of the small unit, in radians."""
        return ANGLE_SYMBOLS[self.small_symbol]

    @property
    def small_symbol(self) -> str:
        """The unit of bare precisions and of residuals, a key of ANGLE_SYMBOLS."""
        return ("mgon", '"', '"', "mrad", "mrad")[self]

    @property
    def label(self) -> str:
        """The unit's name for users."""
        return (
            tr("gon"),
            tr("degrees"),
            tr("packed degrees (DDD.MMSS)"),
            tr("mil (6400)"),
            tr("radians"),
        )[self]


@dataclass(frozen=True)
class DistancePrecision:
    """A constant in metres plus a part in proportion to the distance."""

    constant: float
    ppm: float = 0.0

    def at(self, distance: Reals) -> Reals:
        """Standard deviations of distances, both in metres. Makers state the sum of the parts."""
        return self.constant + self.ppm * 1e-6 * distance


def foot_of(length_unit: float) -> float:
    """The foot in metres: the job's own unit if that is some foot, else the international one."""
    return length_unit if math.isclose(length_unit, FOOT, rel_tol=1e-4) else FOOT


def plain_marks(text: str) -> str:
    """The text in lower case, with a decimal point and a typewriter's primes and dashes."""
    return text.strip().lower().translate(_MARKS).replace("''", '"')


def parse_quantity(text: str, symbols: dict[str, float], bare: float = 1.0) -> float:
    """A number times the size of its unit, or times `bare` if it has none; NaN if unreadable."""
    match = _QUANTITY.fullmatch(plain_marks(text))
    if match is None:
        return math.nan
    value = float(match[1]) * (symbols.get(match[2], math.nan) if match[2] else bare)
    return value if math.isfinite(value) else math.nan


def parse_sexagesimal(text: str) -> float:
    """Degrees from 12°34'56", 12-34-56 and the like; NaN if the text is no such angle."""
    text = plain_marks(text)
    for pattern in _SEXAGESIMAL:
        if match := pattern.fullmatch(text):
            degrees, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
            # Instruments round 59.96 seconds to 60.0 without carrying.
            if minutes < 60 and seconds <= 60:
                return (-1 if match[1] == "-" else 1) * (degrees + minutes / 60 + seconds / 3600)
    return math.nan


def split_quadrant(text: str) -> tuple[str, float, int] | None:
    """N 45°30' E as its angle, the turns from which that counts, and its sense. O is east."""
    match = _QUADRANT.fullmatch(plain_marks(text))
    if match is None:
        return None
    south, west = match[1] == "s", match[3] == "w"
    return match[2], 0.5 if south else float(west), 1 if south == west else -1


def unpack(packed: Floats) -> Floats:
    """Degrees from an array of DDD.MMSS; NaN where the minutes or seconds are impossible."""
    degrees, possible = unpack_checked(packed)
    return np.where(possible, degrees, np.nan)


def unpack_checked(packed: Reals) -> tuple[Reals, Any]:
    """Degrees from DDD.MMSS, and whether its minutes and seconds are possible.

    Takes an array or one float. It calls no numpy function, which would slow the readers that
    unpack one angle at a time.
    """
    # Rounding keeps 12.30, stored as 12.2999…, from becoming 29 minutes and 100 seconds.
    digits = (abs(packed) * 1e10 + 0.5) // 1 / 1e6
    degrees, rest = divmod(digits, 10_000)
    minutes, seconds = divmod(rest, 100)
    sign = 1 - 2 * (packed < 0)
    return sign * (degrees + minutes / 60 + seconds / 3600), (minutes < 60) & (seconds <= 60)


def parse_angle_precision(text: str, unit: AngleUnit) -> float:
    """Radians from `1 mgon`, `10 cc`, `3"`, or a bare number in the small unit of `unit`."""
    value = parse_quantity(text, ANGLE_SYMBOLS, ANGLE_SYMBOLS[unit.small_symbol])
    if not value > 0:
        raise InputError(
            tr(
                '“{text}” is no angular precision above zero. Write it like 1 mgon, 10 cc or 3".'
            ).format(text=text)
        )
    return value


def parse_length(text: str, length_unit: float = 1.0) -> float:
    """Metres from `5 mm`, or from a bare number in a unit of `length_unit` metres."""
    value = parse_quantity(text, LENGTH_SYMBOLS, length_unit)
    if not value >= 0:
        raise InputError(
            tr("“{text}” is not a length of zero or more. Write it like 5 mm or 0.005.").format(
                text=text
            )
        )
    return value


def parse_distance_precision(text: str, length_unit: float = 1.0) -> DistancePrecision:
    """The precision that `2 mm + 2 ppm`, `5 mm` or a bare length states."""
    terms = re.split(r"(?<![eE])\+", text)
    proportional = [term for term in terms if "ppm" in term.lower()]
    ppm = [parse_quantity(term, {"ppm": 1.0}) for term in proportional]
    constant = [
        parse_quantity(term, LENGTH_SYMBOLS, length_unit)
        for term in terms
        if term not in proportional
    ]
    parts = constant + ppm
    if len(constant) > 1 or len(ppm) > 1 or not (all(part >= 0 for part in parts) and any(parts)):
        raise InputError(
            tr(
                "“{text}” is not a distance precision above zero. "
                "Write it like 2 mm + 2 ppm or 5 mm."
            ).format(text=text)
        )
    return DistancePrecision(sum(constant), sum(ppm))


def pack(degrees: Floats) -> Floats:
    """DDD.MMSS from decimal degrees, the inverse of `unpack`."""
    # Rounding first keeps 29 minutes and 59.999… seconds from being written for half a degree.
    minutes, seconds = np.divmod(np.round(np.abs(np.nan_to_num(degrees)) * 3600, 6), 60)
    whole, minutes = np.divmod(minutes, 60)
    return np.sign(degrees) * np.round(whole + minutes / 100 + seconds / 10_000, 10)


def round_below(value: float) -> float:
    """The largest of 1, 2, 5, 10, 20 and so on that does not exceed `value` but for rounding."""
    value *= 1 + 1e-9
    power = math.floor(math.log10(value))
    step = next((step for step in (5, 2) if step * 10.0**power <= value), 1)
    return float(f"{step}e{power}")
