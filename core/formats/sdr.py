"""Sokkia SDR33 and SDR2x: records of fixed fields, whose units the header gives."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ..base.progress import Progress
from ..base.text import tr
from ..base.units import DEGREE, GON, MIL
from .book import Book, Position, Readings
from .lines import records
from .source_file import NONE

SIGNATURE = re.compile(r"^[\0\x02]{0,80}(00[A-Z]{2}SDR|0[289](F[12]|KI|TP|MC|CO).{20})", re.M)
_RECORD = re.compile(r"\d\d[A-Z][A-Z\d]")
_ANGLES = {"1": (DEGREE, "°"), "2": (GON, "gon"), "4": (MIL, "mil")}
_LENGTHS = {"1": "m", "2": "ft"}
_FACES = ("F1", "F2")


class _Sight(NamedTuple):
    line: int
    target: str
    readings: Readings


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from an SDR file."""
    reader = _Reader(book, unfinished=text.count("\n") + 1)
    for reader.line, reader.text in records(text, book, progress):
        # ETX and a checksum close a transfer.
        if not reader.text.startswith("\x03"):
            reader.record()
    reader.end_resection()
    reader.end_set()


class _Reader:
    def __init__(self, book: Book, unfinished: int) -> None:
        self.book = book
        # The number of the line that no line end closes, if there is one.
        self.unfinished = unfinished
        self.line, self.text, self.previous = 0, "", ""
        self.name_width = self.number_width = 0
        self.angle_unit = self.length_unit = 1.0
        self.east_first = self.from_horizon = self.at_work = False
        # Sights are added when their set ends, so the book cannot hold these for them.
        self.instrument_height = self.target_height = NONE
        self.padded: set[str] = set()
        # The present set: raw sights, reduced ones, and the backsight's reading and azimuth.
        self.raw: list[_Sight] = []
        self.reduced: list[_Sight] = []
        self.backsight: tuple[_Sight, _Sight] | None = None
        # An open resection's sights, and the coordinate record that seems to be its result.
        self.resection: list[_Sight] | None = None
        self.result: tuple[str, Position] | None = None

    def record(self) -> None:
        book, kind, origin = self.book, self.text[:2], self.text[2:4]
        if not _RECORD.match(self.text):
            raise book.cut_off(self.line)
        if kind == "00":
            self.header()
        elif not self.name_width:
            raise book.error(
                self.line,
                tr("the SDR header (00), which gives the units, is missing. Export the whole job."),
            )
        elif kind == "01":
            self.from_horizon = self.text[50:51] == "2"
        elif kind == "02":
            self.station(origin)
        elif kind == "07":
            self.orientation()
        elif kind == "08":
            self.coordinates(origin)
        elif kind in ("09", "11"):
            station, sight = self.sight()
            self.stand_at(station)
            sight = sight._replace(readings=self.with_heights(sight.readings))
            (self.reduced if kind == "11" or origin == "MC" else self.raw).append(sight)
        elif kind == "12":
            # The circle may be shifted between sets.
            if self.raw or self.reduced:
                self.end_set()
        elif kind == "13":
            self.note(origin)
        elif kind == "03":
            self.target_height = self.fields(0, 0, optional=1)[1][0] * self.length_unit
        else:
            book.skip(tr("records {kind}").format(kind=kind))
        self.previous = self.text[:4]

    def header(self) -> None:
        book, flags = self.book, self.text[40:46]
        if len(flags) < 5:
            raise book.cut_off(self.line)
        known = flags[0] in _ANGLES and flags[1] in _LENGTHS and flags[4] in "12"
        if not known or flags[5:] not in ("", " ", "1"):
            raise book.unknown_unit(self.line, flags)
        self.end_resection()
        self.end_set()
        wide = self.text[7:8] != "2"
        book.name_format("Sokkia SDR33" if wide else "Sokkia SDR2x")
        self.name_width, self.number_width = (16, 16) if wide else (4, 10)
        self.angle_unit, symbol = _ANGLES[flags[0]]
        self.length_unit = book.foot if flags[1] == "2" else 1.0
        book.use_unit(symbol)
        book.use_unit(_LENGTHS[flags[1]])
        self.east_first = flags[4] == "2"
        book.note(
            tr("The header gives the order of the coordinates as east, north.")
            if self.east_first
            else tr("The header gives the order of the coordinates as north, east.")
        )

    def fields(self, names: int, numbers: int, optional: int = 0) -> tuple[list[str], list[float]]:
        """The record's first fields. They may run into each other, so only their place counts."""
        text, kind = self.text, self.text[:2]
        widths = [self.name_width] * names + [self.number_width] * numbers
        end = 4 + sum(widths)
        if len(text) < end:
            # An editor may have trimmed the blanks, but then it did so in all lines.
            empty = len(text) <= (4 if kind == "02" else end - self.number_width)
            if empty or kind in self.padded or self.line == self.unfinished:
                raise self.book.cut_off(self.line)
        elif text.endswith(" "):
            self.padded.add(kind)
        # Optional numbers may be missing altogether, but not in part.
        stop = end + optional * self.number_width
        in_part = end < len(text) < stop and (len(text) - end) % self.number_width
        if in_part and kind in self.padded and text.isascii():
            raise self.book.cut_off(self.line)
        widths += [self.number_width] * optional
        # Some programs count a name's bytes in UTF-8, which leaves the record short.
        data = text.encode()
        in_bytes = len(data) != len(text) and (len(data) - end) % 16 == 0
        cells, begin = [], 4
        for width in widths:
            part = slice(begin, begin + width)
            cells.append((data[part].decode(errors="replace") if in_bytes else text[part]).strip())
            begin += width
        if self.name_width == 4:
            cells[:names] = [cell.lstrip("0") or cell[:1] for cell in cells[:names]]
        return cells[:names], [self.book.number(self.line, cell) for cell in cells[names:]]

    def angle(self, value: float) -> float:
        return self.book.circle(self.line, value * self.angle_unit)

    def length(self, value: float) -> float:
        return self.book.length(self.line, value * self.length_unit)

    def position(self) -> tuple[str, Position]:
        (name,), values = self.fields(1, 2, optional=1)
        first, second, height = (value * self.length_unit for value in values)
        east, north = (first, second) if self.east_first else (second, first)
        return name, Position(self.line, east, north, height=height)

    def sight(self) -> tuple[str, _Sight]:
        (station, target), (first, second, third) = self.fields(2, 3)
        if self.text.startswith("11"):
            readings = Readings(self.angle(first), distance=self.length(second))
        else:
            zenith = self.angle(second)
            zenith = (math.pi / 2 - zenith) % math.tau if self.from_horizon else zenith
            readings = Readings(self.angle(third), zenith, self.length(first))
        return station, _Sight(self.line, target, readings)

    def with_heights(self, readings: Readings) -> Readings:
        if math.isnan(readings.zenith):
            return readings
        if self.text[2:4] == "MC":
            # A corrected sight runs from mark to mark.
            return readings._replace(instr_h=0.0, target_h=0.0)
        return readings._replace(instr_h=self.instrument_height, target_h=self.target_height)

    def stand_at(self, station: str) -> None:
        self.end_resection()
        self.at_work = True
        if station and station != self.book.station:
            self.end_set()
            self.book.set_up(station)
            self.instrument_height = NONE

    def station(self, origin: str) -> None:
        name, position = self.position()
        height = self.fields(1, 2, optional=2)[1][3] * self.length_unit
        if self.resection and self.result and self.result[0] == name:
            # The record of the station that was just resected tells how high the instrument stood.
            self.resection = [
                sight._replace(readings=sight.readings._replace(instr_h=height))
                for sight in self.resection
            ]
        self.stand_at(name)
        self.end_set()
        self.book.set_up(name)
        self.instrument_height = height
        if origin == "RS":
            self.book.point(name, position, given=False)
        else:
            self.book.station_point(name, position, keyed=origin == "KI")

    def orientation(self) -> None:
        (station, target), (azimuth, reading) = self.fields(2, 2)
        self.stand_at(station)
        # The circle may have been set anew, unless the set has this very reading already.
        direction = self.angle(reading)
        if self.backsight or not any(
            sight.target == target and abs(math.sin(sight.readings.direction - direction)) < 2e-4
            for sight in self.raw
        ):
            self.end_set()
        self.backsight = (
            _Sight(self.line, target, Readings(direction)),
            _Sight(self.line, target, Readings(self.angle(azimuth))),
        )

    def coordinates(self, origin: str) -> None:
        name, position = self.position()
        targets = {sight.target for sight in self.resection or ()}
        if self.result is None and len(targets) > 1 and name not in targets:
            self.result = name, position
        else:
            # CO is measured once a station is set up, unless a note says it is from another job.
            copied = origin in ("CO", "NM") and (self.previous == "13CJ" or not self.at_work)
            self.book.point(name, position, given=origin == "KI" or copied)

    def note(self, origin: str) -> None:
        """Nikon and Spectra instruments record a resection in notes."""
        book = self.book
        if self.text[4:].strip().lower().startswith("start of resection"):
            if self.resection and self.result is None:
                book.skip(tr("sights of resections that were begun again"), len(self.resection))
                self.resection = None
            self.end_resection()
            self.end_set()
            self.resection = []
        elif origin in _FACES and self.resection is not None:
            if self.result is not None:
                # The resection goes on, so that was its next target being keyed in.
                book.point(*self.result, given=True)
                self.result = None
            sight = self.sight()[1]
            readings = sight.readings._replace(target_h=self.target_height)
            self.resection.append(sight._replace(readings=readings))
        else:
            book.skip(tr("notes"))

    def end_resection(self) -> None:
        if self.resection:
            self.book.set_up(self.result[0] if self.result else "")
            self.instrument_height = self.resection[0].readings.instr_h
            if self.result:
                self.book.point(*self.result, given=False)
            self.raw = self.resection
            self.end_set()
        self.resection = self.result = None

    def end_set(self) -> None:
        book, sights = self.book, self.raw or self.reduced
        if self.raw and self.reduced:
            seen = {sight.target for sight in self.raw}
            repeated = sum(sight.target in seen for sight in self.reduced)
            book.skip(tr("reduced sights that repeat raw ones"), repeated)
            others = [sight for sight in self.reduced if sight.target not in seen]
            for sight in others:
                book.warn(
                    tr("Reduced sights among raw ones are left out: {}. Export them as raw."),
                    sight.line,
                )
        if self.backsight is not None:
            # Reduced sights hold azimuths, and raw ones circle readings.
            backsight = self.backsight[bool(self.reduced and not self.raw)]
            if any(sight.target == backsight.target for sight in sights):
                book.skip(tr("backsight records whose target is sighted too"))
            else:
                sights = sorted([backsight, *sights], key=lambda sight: sight.line)
        for sight in sights:
            book.sight(*sight)
        book.set_up(book.station)
        self.raw, self.reduced, self.backsight = [], [], None
