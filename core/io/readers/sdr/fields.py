"""The fixed fields of an SDR record, and what the job says about layout, units and corrections."""

from __future__ import annotations

import math
import re

from ....base.earth import RADIUS
from ....base.text import decimal, tr
from ....base.units import FOOT, US_FOOT, AngleUnit
from ...book.book import Book
from ...book.values import Position
from ..source_file import NONE
from ..units import Units

# Sokkia numbers the mil 3, and Nikon 4.
_ANGLES = {"1": AngleUnit.DEGREES, "2": AngleUnit.GON, "3": AngleUnit.MIL, "4": AngleUnit.MIL}
_OPTIONS = re.compile(r"(?:\s|:\d\d:?)(\d{6})\s*$")
_RIGHT_ALIGNED = re.compile(r" +-?\d+\.\d+")
_NOTED_UNITS = {"1": 1.0, "2": FOOT, "3": US_FOOT}
_REFRACTION = {"1": 0.14, "2": 0.20}


class Fields:
    """Cuts the record in `text`, which stands in `line`, and keeps the job's settings."""

    def __init__(self, book: Book, unfinished: int) -> None:
        self.book = book
        self.line, self.text, self.code = 0, "", ""
        self.name_width = self.number_width = 0
        self.units = Units(book)
        self.east_first = False
        self._job_foot = book.foot
        # The number of the line that no line end closes, if there is one.
        self._unfinished = unfinished
        # The kinds of record that keep their trailing blanks, and the last record of each kind.
        self._padded: set[str] = set()
        self._last: dict[str, str] = {}
        # From the records 01, 06 and 10, and from the notes that stand for them.
        self.from_horizon = self.atmosphere = self.curvature = self.sea_level = False
        self.with_heights = True
        self.prism, self.scale, self.refraction = 0.0, 1.0, _REFRACTION["1"]

    def header(self) -> None:
        """Take layout and units from record 00. A date in another language shifts its options."""
        book, found = self.book, _OPTIONS.search(self.text)
        flags = found[1] if found else self.text[40:46]
        if len(flags) < 5:
            raise book.cut_off(self.line)
        known = flags[0] in _ANGLES and flags[1] in "12" and flags[4] in "12"
        if not known or flags[5:] not in ("", " ", "1"):
            raise book.unknown_unit(self.line, flags)
        wide = self.text[7:8] != "2"
        book.format = "Sokkia SDR33" if wide else "Sokkia SDR2x"
        self.name_width, self.number_width = (16, 16) if wide else (4, 10)
        self.units.set_angle(_ANGLES[flags[0]])
        self.units.set_length(self._job_foot if flags[1] == "2" else 1.0)
        self.east_first = flags[4] == "2"
        book.note(
            tr("The header gives the order of the coordinates as east, north.")
            if self.east_first
            else tr("The header gives the order of the coordinates as north, east.")
        )

    def noted_unit(self, code: str) -> None:
        """Take the unit of lengths from a note 13DU, which alone can name the US survey foot."""
        if code not in _NOTED_UNITS:
            raise self.book.unknown_unit(self.line, self.text)
        self.units.set_length(_NOTED_UNITS[code])

    def cut(self, names: int, numbers: int, optional: int = 0) -> tuple[list[str], list[float]]:
        """The record's first fields. They may run into each other, so only their place counts.

        What follows them is the `code`.
        """
        text = self.text
        start = 4 + names * self.name_width
        end = start + numbers * self.number_width
        stop = end + optional * self.number_width
        if len(text) < stop and self._is_cut_off(start, end):
            raise self.book.cut_off(self.line)
        if len(text) >= end and text.endswith(" "):
            self._padded.add(text[:4])
        self._last[text[:2]] = text
        # Some programs count a name's bytes in UTF-8, which leaves the record short.
        data = text.encode()
        in_bytes = len(data) != len(text) and (len(data) - end) % 16 == 0
        cells, begin = [], 4
        for width in [self.name_width] * names + [self.number_width] * (numbers + optional):
            part = slice(begin, begin + width)
            cells.append((data[part].decode(errors="replace") if in_bytes else text[part]).strip())
            begin += width
        self.code = (data[stop:].decode(errors="replace") if in_bytes else text[stop:]).strip()
        if self.name_width == 4:
            cells[:names] = [cell.lstrip("0") or cell[:1] for cell in cells[:names]]
        return cells[:names], [self.book.number(self.line, cell) for cell in cells[names:]]

    def _is_cut_off(self, start: int, end: int) -> bool:
        """Whether a short record lost more than trailing blanks, which the format lets it drop."""
        text, width = self.text, self.number_width
        size = len(text) if text.isascii() else len(text.encode())
        if size <= start:
            return size == 4 and start > 4 or text[:2] not in ("02", "03", "04", "06", "25")
        unfinished, padded = self.line == self._unfinished, text[:4] in self._padded
        if size <= end - width and (unfinished or padded and text[:2] in ("08", "09")):
            return True
        if not (unfinished or padded) or (size - start) % width == 0 or text.endswith(" "):
            return False
        # A whole number has as many decimals as the same field had in the record before.
        begin = size - (size - start) % width
        before = self._last.get(text[:2], "")[begin : begin + width].strip()
        decimals = len(text.rpartition(".")[2]) if "." in text[begin - size :] else 0
        if not before:
            return unfinished and size < end
        return decimals < len(before.partition(".")[2])

    def angle(self, value: float) -> float:
        """A field's angle in radians."""
        return self.book.circle(self.line, value * self.units.angle_unit.radians)

    def length(self, value: float) -> float:
        """A field's distance in metres."""
        return self.book.length(self.line, value * self.units.length_unit)

    def position(self) -> tuple[str, Position]:
        """The point that the record begins with."""
        (name,), values = self.cut(1, 2, optional=1)
        first, second, height = (value * self.units.length_unit for value in values)
        east, north = (first, second) if self.east_first else (second, first)
        return name, Position(self.line, east, north, height=height if self.with_heights else NONE)

    def instrument(self) -> None:
        """Record 01's options of mounting and vertical angle, two offsets and prism constant."""
        text = self.text.rstrip()
        # Nikon lets long names overflow, and ends on narrow fields that are aligned on the right.
        nikon = all(_RIGHT_ALIGNED.fullmatch(text[-30:][at : at + 10]) for at in (0, 10, 20))
        start = len(text) - 30 if nikon else 51
        # A short record has narrow fields, unless a number runs across the end of the second.
        short = len(self.text) <= 81 and " " in text.ljust(72)[70:72]
        width = 10 if nikon or short else self.number_width
        cells = [text[at : at + width] for at in range(start, start + 3 * width, width)]
        *offsets, prism = (self.book.number(self.line, cell) for cell in cells)
        options = text[start - 2 : start]
        self.from_horizon = options[1:] == "2"
        self.prism = 0.0 if math.isnan(prism) else prism / 1000
        if self.prism:
            text = tr(
                "The prism constant is added to the raw distances: {}. If the instrument had "
                "applied it, set it to 0 in record 01."
            )
            self.book.warn(text, f"{decimal(prism, 'g')} mm")
        # Only a distance meter on the telescope or the standards has an offset.
        if options[:1] in ("1", "2") and any(abs(offset) > 0 for offset in offsets):
            text = tr("Offsets of distance meter and reflector are not applied: {}.")
            self.book.warn(text, self.line)

    def collimation(self) -> None:
        """Record 04."""
        if any(abs(value) > 0 for value in self.cut(0, 0, optional=2)[1]):
            text = tr(
                "Collimation corrections are not applied; sights in both faces need none: {}."
            )
            self.book.warn(text, self.line)
        else:
            self.book.skip_record("04")

    def weather(self) -> None:
        """Record 05."""
        if self.atmosphere:
            text = tr("The job's correction for pressure and temperature is not applied: {}.")
            self.book.warn(text, self.line)
        else:
            self.book.skip_record("05")

    def scale_factor(self) -> None:
        """Record 06."""
        (scale,) = self.cut(0, 0, optional=1)[1]
        self.scale = scale if scale > 0 else 1.0
        self.book.unused_scale(scale)

    def job(self) -> None:
        """Record 10, which has no options in SDR2x."""
        options = self.text[20:26].ljust(6)
        self.with_heights = options[1] != "1"
        self.atmosphere, self.curvature, self.sea_level = (options[i] == "2" for i in (2, 3, 5))
        self.refraction = _REFRACTION.get(options[4], _REFRACTION["1"])

    def noted(self, note: str) -> None:
        """A note 13CP, such as "C and R crn: Y", by which SDR2x gives the job's options."""
        name, _, value = note.lower().partition(":")
        applied = value.strip().startswith("y")
        if name.startswith("atmos"):
            self.atmosphere = applied
        elif name.startswith("c and r"):
            self.curvature = applied
        elif name.startswith("sea level"):
            self.sea_level = applied

    def as_observed(self, zenith: float, distance: float) -> float:
        """A reduced zenith angle without the job's correction for curvature and refraction."""
        if self.curvature and distance > 0:
            return zenith + (1 - self.refraction) * distance / (2 * RADIUS)
        return zenith
