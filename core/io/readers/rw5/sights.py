"""The readings of an RW5 record, whichever kinds of angle and distance it holds."""

from __future__ import annotations

import math
import re

from ....base.text import tr
from ...book.book import Book
from ...book.values import Readings
from ..source_file import NONE
from ..units import Units

_BEARING = re.compile(r"([NS])\s*([\d.]+)\s*([EW])")
# Angles from the backsight: the half turns to add, and their sense.
_TURNED = {"AL": (0, -1), "DR": (1, 1), "DL": (1, -1)}


class SightFields:
    """`azimuth_zero` is half a turn in a job that counts from south."""

    def __init__(self, book: Book, units: Units) -> None:
        self._book, self._units = book, units
        self.azimuth_zero = 0.0

    def readings(self, line: int, fields: dict[str, str], circle: float, reverse: bool) -> Readings:
        """`circle` is the backsight's reading, and `reverse` a record of face II."""
        units = self._units
        slope = units.distance(line, fields["SD"]) if "SD" in fields else NONE
        distance = units.distance(line, fields["HD"]) if "HD" in fields else NONE
        zenith = self._zenith(line, fields, slope, distance)
        direction, azimuth = self._horizontal(line, fields, circle)
        if not math.isnan(azimuth) and (zenith > math.pi or reverse):
            azimuth, zenith = (azimuth + math.pi) % math.tau, min(zenith, math.tau - zenith)
        elif reverse and "CE" in fields:
            # A height difference does not show the face, so the zenith angle made of it has to.
            zenith = math.tau - zenith
        rod = units.metres(line, fields["HR"]) if "HR" in fields and zenith >= 0 else NONE
        return Readings(direction, zenith, slope, distance, azimuth, target_h=rod)

    def _horizontal(self, line: int, fields: dict[str, str], circle: float) -> tuple[float, float]:
        """The direction and the azimuth, of which a record has one."""
        angle = self._units.angle
        if "AR" in fields or "CR" in fields:
            return angle(line, fields.get("AR") or fields.get("CR", "")), NONE
        if "AZ" in fields:
            return NONE, (angle(line, fields["AZ"]) + self.azimuth_zero) % math.tau
        if fields.get("BR"):
            match = _BEARING.fullmatch(fields["BR"])
            if match is None:
                raise self._book.cut_off(line)
            south, west = match[1] == "S", match[3] == "W"
            inner = angle(line, match[2]) * (1 if south == west else -1)
            return NONE, (south * math.pi + inner) % math.tau
        for tag, (half_turns, sense) in _TURNED.items():
            if tag in fields:
                zero = (circle if circle > 0 else 0.0) + half_turns * math.pi
                return (zero + sense * angle(line, fields[tag])) % math.tau, NONE
        return NONE, NONE

    def _zenith(self, line: int, fields: dict[str, str], slope: float, distance: float) -> float:
        book, units = self._book, self._units
        if "VA" in fields:
            return (math.pi / 2 - units.angle(line, fields["VA"])) % math.tau
        if fields.get("CE"):
            rise = units.metres(line, fields["CE"])
            if abs(rise) > slope:
                raise book.cut_off(line)
            text = tr(
                "A change of elevation (CE) is taken from the instrument to the target, not from "
                "mark to mark. Check the heights from {}."
            )
            book.warn(text, line)
            return math.acos(rise / slope) if slope > 0 else math.atan2(distance, rise)
        zenith = units.angle(line, fields.get("ZE", ""))
        if not (slope > 0 or distance > 0) and abs(zenith - math.pi / 2) < 1e-12:
            # A backsight that is set without measuring is recorded as exactly level.
            book.skip(tr("level zenith angles of sights without a distance"))
            return NONE
        return zenith
