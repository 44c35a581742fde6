"""The values of a STAR*NET observation, and the standard deviations and marks after them."""

from __future__ import annotations

import math
from collections import defaultdict
from statistics import median

from ....base.earth import RADIUS
from ....base.text import tr
from ....base.units import DEGREE
from ...book.book import Book
from ...book.values import Readings
from ..source_file import NONE
from .options import DASHED, Options

MARKS = ("!", "*", "&")
# For each code, how many points it names and what it holds. In 2D there is no vertical value.
LAYOUTS = {
    "A": (3, ("angle",)),
    "B": (2, ("azimuth",)),
    "D": (2, ("distance",)),
    "V": (2, ("vertical",)),
    "DV": (2, ("distance", "vertical")),
    "M": (3, ("angle", "distance", "vertical")),
    "SS": (3, ("angle", "distance", "vertical")),
    "BM": (2, ("azimuth", "distance", "vertical")),
    "DN": (1, ("direction",)),
    "DM": (1, ("direction", "distance", "vertical")),
    "T": (1, ("angle", "distance", "vertical")),
}
_SD = {
    "angle": "sd_angle",
    "azimuth": "sd_az",
    "direction": "sd_dir",
    "zenith": "sd_zenith",
    "distance": "sd_dist",
    "slope_dist": "sd_dist",
    "dh": "sd_dh",
}
_LENGTHS = ("distance", "slope_dist", "dh")
# An observation cannot be exact, so a fixed one gets a precision that no instrument has.
FIXED_LENGTH, _FIXED_ANGLE = 1e-5, 0.01 * DEGREE / 3600
# The standard deviation of a free zenith angle, until its row is added to the book.
FREE = math.inf
# At 500 m and a slope of 10°, no refraction at all would change the distance by 0.4 mm.
_REFRACTION = 0.13


def is_spatial(tokens: list[str]) -> bool:
    """Whether a record has heights, or a value where only 3D has one."""
    kinds, values = LAYOUTS[tokens[0].upper()][1], tokens[2:]
    if any("/" in value for value in values):
        return True
    if "vertical" not in kinds or len(values) < len(kinds) or values[len(kinds) - 1] in MARKS:
        return False
    # Four values are an angle, a distance and their two standard deviations.
    return len(kinds) < 3 or len(values) != 4 or bool(DASHED.fullmatch(values[2]))


class Values(Options):
    """Reads them under the options that hold at their line."""

    def deviation(self, line: int, text: str, unit: float, fixed: float) -> float:
        """In metres or radians; `fixed` for an exact value, and NaN for a free or usual one."""
        if text in MARKS:
            return fixed if text == "!" else NONE
        value = self.book.number(line, text)
        if value < 0:
            reason = tr("a standard deviation is negative. Correct it, or remove the line.")
            raise self.book.error(line, reason)
        return value * unit or fixed

    def _columns(self, line: int, kinds: tuple[str, ...], values: list[str]) -> list[str]:
        """Which of the `Readings` each of a record's values is."""
        vertical = ""
        if "vertical" in kinds and (len(kinds) < 3 or self.spatial):
            if len(values) < len(kinds):
                raise self.miscounted(line)
            vertical = "zenith" if self.is_zenith(line, values[len(kinds) - 1]) else "dh"
        slope = vertical == "zenith" or (kinds == ("distance",) and self.spatial and not self.delta)
        names = {"vertical": vertical, "distance": "slope_dist" if slope else "distance"}
        return [name for kind in kinds if (name := names.get(kind, kind))]

    def readings(self, line: int, kinds: tuple[str, ...], values: list[str]) -> Readings:
        """A record's values of these `kinds`. A free zenith angle has the deviation `FREE`."""
        book = self.book
        if not values:
            reason = tr(
                "the observation has no value, as in a preanalysis. Add it, or remove the line."
            )
            raise book.error(line, reason)
        instrument = target = 0.0
        if "/" in values[-1]:
            instrument, target = (self.length(line, v) for v in values.pop().split("/", 1))
        columns = self._columns(line, kinds, values)
        if not len(columns) <= len(values) <= 2 * len(columns):
            raise self.miscounted(line)
        found: dict[str, float] = {}
        for name, text, mark in zip(columns, values, (*values[len(columns) :], "&", "&", "&")):
            is_length = name in _LENGTHS
            value = self.length(line, text) if is_length else self.angle(line, text)
            if mark == "*" and name == "zenith":
                found.update(zenith=value, sd_zenith=FREE)
                continue
            if mark == "*":
                book.skip(tr("observations marked as free"))
                continue
            found[name] = book.length(line, value) if is_length and name != "dh" else value
            if mark != "&":
                unit = self.length_unit if is_length else self.angle_unit.small_radians
                fixed = FIXED_LENGTH if is_length else _FIXED_ANGLE
                found[_SD[name]] = self.deviation(line, mark, unit, fixed)
        if "dh" in found:
            found["dh"] += instrument - target
        elif "zenith" in found or "slope_dist" in found:
            found.update(instr_h=instrument, target_h=target)
            # Only a direction changes with the face.
            if "direction" not in found and found.get("zenith", 0) > math.pi:
                found["zenith"] = math.tau - found["zenith"]
        return Readings(**found)


class FreeZeniths:
    """A row without a zenith angle does not show its face, so it is given in face I."""

    def __init__(self, book: Book) -> None:
        self._book = book
        # The present set's rows with a free zenith angle, and whether each was read in face II.
        self._rows: dict[int, bool] = {}

    def reduced(self, readings: Readings) -> Readings:
        """The book's next row, with a horizontal distance in place of a free zenith angle."""
        if readings.sd_zenith != FREE:
            return readings
        self._book.skip(tr("zenith angles marked as free, which only reduce their distance"))
        zenith, slope, direction = readings.zenith, readings.slope_dist, readings.direction
        if not math.isnan(direction):
            self._rows[len(self._book)] = zenith > math.pi
        if zenith > math.pi:
            zenith, direction = math.tau - zenith, (direction + math.pi) % math.tau
        bend = (1 - _REFRACTION) * slope * math.sin(zenith) / (2 * RADIUS)
        distance = slope * math.sin(zenith - bend)
        return readings._replace(
            direction=direction,
            distance=distance or NONE,
            zenith=NONE,
            sd_zenith=NONE,
            slope_dist=NONE,
            instr_h=NONE,
            target_h=NONE,
        )

    def end_set(self) -> None:
        """Make the set read as if from an instrument that writes face II already turned.

        Among pairs that lie half a turn apart, the face of the free rows would be guessed anew.
        """
        book, free, self._rows = self._book, self._rows, {}
        if not free or len(free) == len(book.present_set):
            return
        # For each target, the rows that read as face I, and those whose zenith angle shows face II.
        faces: dict[str, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        directions = {}
        for row in book.present_set:
            _, _, target, readings = book.row(row)
            if row in free or not math.isnan(readings.direction + readings.zenith):
                faces[target][readings.zenith > math.pi].append(row)
                directions[row] = readings.direction
        pairs = [pair for both in faces.values() for pair in zip(*both)]
        if not pairs:
            return
        gaps = [math.remainder(directions[two] - directions[one], math.pi) for one, two in pairs]
        # The adjustment takes the free rows for face I, so they get that face's collimation error.
        turns = dict.fromkeys((row for row in directions if free.get(row)), -median(gaps))
        turns.update({row: math.pi for _, second in faces.values() for row in second})
        for row, angle in turns.items():
            book.turn_directions(range(row, row + 1), angle)
