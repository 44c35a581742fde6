"""Points as CAD programs and instruments read them: PNEZD, Leica GSI-16 and LandXML 1.2."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from ...base.units import FOOT, US_FOOT
from ..readers.gama.names import escape, safe_names
from ..tables.text.spelling import guarded

DECIMALS = 4
# What a word of GSI-16 holds and gives back: its text is padded with zeros in front.
GSI_TEXT = re.compile(r"0|[!-/1-~][ -~]{0,15}")
_LANDXML = """<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="{now:%Y-%m-%d}" \
time="{now:%H:%M:%S}">
<Units><{units}/></Units>
<CgPoints>
"""
_METRIC = (
    'Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" '
    'temperatureUnit="celsius" pressureUnit="milliBars"'
)
_IMPERIAL = (
    'Imperial linearUnit="{}" areaUnit="squareFoot" volumeUnit="cubicFeet" '
    'temperatureUnit="fahrenheit" pressureUnit="inHG"'
)


class Point(NamedTuple):
    """A point in the unit of the job; NaN for no height. `mark` is a warning such as SUSPECT."""

    name: str
    east: float
    north: float
    height: float
    code: str
    mark: str


def cell(value: str | float | None, decimals: int = DECIMALS) -> str:
    """A text that no spreadsheet takes for a formula, or a rounded number; "" for none."""
    if isinstance(value, str):
        return guarded(value)
    if value is None or not math.isfinite(value):
        return ""
    # Adding zero turns -0.0 into 0.0.
    return f"{round(value, decimals) + 0.0:.{decimals}f}"


def delimited(rows: Iterable[Iterable[str]], delimiter: str = ",") -> str:
    """Rows of cells, quoted where they need it."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(rows)
    return text.getvalue()


def pnezd(points: Iterable[Point], east_first: bool = False) -> str:
    """A mark is a sixth cell, since CAD chooses a point's symbol and layer by its description."""
    rows = []
    for name, east, north, height, code, mark in points:
        first, second = (east, north) if east_first else (north, east)
        place = map(cell, (first, second, height))
        rows.append([cell(name), *place, cell(code), *filter(None, [mark])])
    return delimited(rows)


def gsi(points: Iterable[Point], unit: float) -> Iterator[str]:
    """Keyed coordinates, with the code and the mark as words 71 and 72.

    Names must match `GSI_TEXT`, and codes are cut to it. Lengths are feet if the `unit` is.
    """
    digit, scale = ("7", 1.0) if _foot(unit) else ("6", unit)
    for number, (name, *place, code, mark) in enumerate(points, 1):
        words = [f"*11{number % 10_000:04}+{name:0>16}"]
        for index, value in zip((81, 82, 83), place):
            if math.isfinite(value):
                words.append(f"{index}..1{digit}{round(value * scale * 10**DECIMALS):+017}")
        for index, text in ((71, code), (72, mark)):
            if text:
                words.append(f"{index}....+{re.sub('[^ -~]', '?', text)[:16].strip():0>16}")
        yield " ".join([*words, "\r\n"])


def landxml(points: Sequence[Point], unit: float) -> Iterator[str]:
    """A CgPoint for each, whose description is its code and its mark."""
    foot = _foot(unit)
    yield _LANDXML.format(now=datetime.now(), units=_IMPERIAL.format(foot) if foot else _METRIC)
    for name, point in zip(map(escape, safe_names([one.name for one in points])), points):
        code = escape("".join(filter(str.isprintable, point.code)))
        place = (value * (1 if foot else unit) for value in (point.north, point.east, point.height))
        note, text = f"{code} {point.mark}".strip(), " ".join(map(cell, place)).strip()
        yield f'<CgPoint name="{name}" code="{code}" desc="{note}">{text}</CgPoint>\n'
    yield "</CgPoints>\n</LandXML>\n"


def _foot(unit: float) -> str:
    """LandXML's name of the unit if it is a foot, else ""."""
    feet = (("foot", FOOT), ("USSurveyFoot", US_FOOT))
    return next((name for name, size in feet if math.isclose(unit, size)), "")
