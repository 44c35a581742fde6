"""Topcon GTS-7, which South writes too: a keyword, then values with commas between them."""

from __future__ import annotations

import math
import re
from collections.abc import Callable

import numpy as np

from ...base.arrays import Floats
from ...base.progress import Progress
from ...base.text import tr
from ...base.units import AngleUnit
from ..book.book import Book
from ..book.occupations import Backsight, Occupations
from ..book.values import Position, Readings
from .lines import records, reported
from .source_file import NONE
from .units import Units

SIGNATURE = re.compile(
    r"^[\0\x02]{0,80}(?:UNITS[ \t]{1,8}[MF] ?, ?[A-Z]\b|(?:STN|BKB)[ \t]{1,8}[^,\s][^,\n]{0,40},"
    r"|(?:SS|FS|BS) {6}\S[^\n]{0,80}\n(?:SD|HV|HD) {6})",
    re.MULTILINE,
)
_ANGLES = {"D": AngleUnit.PACKED, "G": AngleUnit.GON}
# How many values each measurement has.
_MEASUREMENTS = {"HV": 2, "SD": 3, "HD": 3}
_TARGETS = ("BS", "FS", "SS", "RES_OBS")
# In place of STN, for a station that a resection computed. No keyword has a blank.
_RESECTED = "STN RES_OBS"
_NAMED = {"STN", "BKB", *_TARGETS}
# Far more than rounded coordinates err by, and far less than a mirror turns most lines.
_SAME_ANGLE = math.radians(0.1)

# The line's number, its keyword and its values, which are not _split yet to spare the memory.
Record = tuple[int, str, str]


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a GTS-7 file."""
    book.format = "Topcon GTS-7"
    parsed = _station_first([_split(*each) for each in records(text, book, progress.part(0, 0.3))])
    reader = _Reader(book, parsed)
    for reader.line, keyword, values in reported(parsed, progress.part(0.3, 1)):
        reader.record(keyword, values.split(","))
    reader.flush()
    reader.sets.end_set()


class _Reader:
    def __init__(self, book: Book, parsed: list[Record]) -> None:
        self.book, self.parsed = book, parsed
        self.line = 0
        self.sets, self.units = Occupations(book), Units(book, self.readings)
        self.north_first: bool | None = None
        # The last record with a name, to which measurements and coordinates belong.
        self.keyword = self.name = self.code = ""
        self.target_height = NONE
        self.measured = False
        # The last sight, held back because an offset may follow it, and its coordinates.
        self.pending: tuple[int, str, Readings, bool, str] | None = None
        self.result: Position | None = None
        # Whether the present set is a resection, and the points that resections have computed.
        self.resecting = False
        self.resected: set[str] = set()

    def record(self, keyword: str, fields: list[str]) -> None:
        if keyword in _MEASUREMENTS:
            self.measurement(keyword, fields)
        elif keyword in _TARGETS:
            if self.resecting != (keyword == "RES_OBS"):
                # The circle may be set anew between a resection and the shots.
                self.occupy(self.book.station)
                self.resecting = keyword == "RES_OBS"
            self.named(keyword, fields)
            self.target_height = self.units.metres(self.line, "".join(fields[1:2]))
        elif keyword in ("STN", _RESECTED):
            self.named("STN", fields)
            self.occupy(self.name)
            self.book.code(self.name, self.code)
            self.resecting = keyword == _RESECTED
            if self.resecting:
                self.resected.add(self.name)
            self.book.hold_heights(instrument=self.units.metres(self.line, "".join(fields[1:2])))
        elif keyword == "BKB":
            self.back_bearing(fields)
        elif keyword in ("XYZ", "NEZ"):
            self.coordinates(keyword, fields)
        elif keyword == "UNITS":
            self.set_units(fields)
        elif keyword in ("OFFSET", "PTL_OFF"):
            if any(abs(self.book.number(self.line, field)) > 0 for field in fields[:3]):
                self.book.drop_offset(self.line)
                self.pending, self.result, self.name = None, None, ""
        else:
            self.book.skip_record(keyword)

    def named(self, keyword: str, fields: list[str]) -> None:
        self.flush()
        if self.keyword in _TARGETS and not self.measured:
            self.book.skip(tr("sights without a reading"))
        self.keyword, self.name = keyword, fields[0].strip()
        self.code = "" if keyword == "BKB" else ",".join(fields[2:]).strip(", ")
        self.target_height, self.measured = NONE, False

    def set_units(self, fields: list[str]) -> None:
        length, angle = (field.strip().upper() for field in (*fields, "")[:2])
        if length not in ("M", "F") or angle not in _ANGLES:
            raise self.book.unknown_unit(self.line, ",".join(fields)[:40])
        self.units.set_length(1.0 if length == "M" else self.book.foot)
        self.units.set_angle(_ANGLES[angle])

    def readings(self) -> list[Floats]:
        rows = [_numbers(self.book, n, f) for n, k, f in self.parsed if k in ("SD", "HV")]
        return [*np.reshape(rows, (-1, 3)).T[:2], np.empty(0)]

    def back_bearing(self, fields: list[str]) -> None:
        if len(fields) < 3:
            raise self.book.cut_off(self.line)
        self.named("BKB", fields)
        if self.resecting:
            self.occupy(self.book.station)
        self.resecting = False
        angles = (self.units.angle(self.line, field) for field in fields[1:3])
        self.sets.orient(Backsight(self.line, self.name, *angles))

    def measurement(self, keyword: str, fields: list[str]) -> None:
        book, line, units = self.book, self.line, self.units
        if len(fields) < _MEASUREMENTS[keyword]:
            raise book.cut_off(self.line)
        self.flush()
        direction, zenith, slope, distance = units.angle(line, fields[0]), NONE, NONE, NONE
        if keyword == "HD":
            distance = units.distance(line, fields[1])
            zenith = math.atan2(distance, units.metres(line, fields[2]))
            # The record does not show its face, but an earlier sight to the target does.
            if math.cos(direction - self.sets.sighted.get(self.name, NONE)) < -0.999:
                direction = (direction + math.pi) % math.tau
        else:
            zenith = units.angle(line, fields[1])
            if keyword == "SD":
                slope = units.distance(line, fields[2])
        readings = Readings(direction, zenith, slope, distance, target_h=self.target_height)
        name = "" if self.keyword == "STN" else self.name
        self.pending, self.measured = (line, name, readings, False, self.code), True

    def flush(self) -> None:
        if self.pending:
            self.sets.sight(*self.pending)
        if self.result:
            self.book.computed(self.name, self.result)
        self.pending = self.result = None

    def occupy(self, station: str) -> None:
        self.flush()
        self.sets.occupy(station)

    def coordinates(self, keyword: str, fields: list[str]) -> None:
        if len(fields) < 2:
            raise self.book.cut_off(self.line)
        book, name = self.book, self.name
        east, north, height = [self.units.metres(self.line, one) for one in (*fields, "")[:3]]
        if keyword == "NEZ" or self.is_north_first():
            east, north = north, east
        position = Position(self.line, east, north, NONE, NONE, NONE, height)
        if not name:
            book.skip(tr("coordinates without a name"))
        elif self.measured and self.keyword != "RES_OBS":
            self.result = position
        elif name in self.resected and name not in book.control:
            book.computed(name, position)
        elif self.keyword in ("FS", "SS"):
            book.point(name, position, given=False)
        else:
            self.sets.station(name, position)

    def is_north_first(self) -> bool:
        if self.north_first is None:
            stated = self.book.stated.north_first
            shown = _orders_shown(self.book, self.parsed, self.units.angle)
            self.north_first = shown == {True} if stated is None else stated
            if stated is None and len(shown) > 1:
                self.north_first = bool(self.book.ask("north_first"))
            self.book.note(
                tr("XYZ is read as north, east, height.")
                if self.north_first
                else tr("XYZ is read as east, north, height.")
            )
            if stated is None and not shown:
                text = tr(
                    "No backsight confirms the order of the coordinates. If north comes first, "
                    "choose that as the file's order."
                )
                self.book.warn(text)
        return self.north_first


def _split(number: int, line: str) -> Record:
    keyword, *rest = line.split(None, 1)
    return number, keyword.upper(), "".join(rest)


def _numbers(book: Book, line: int, values: str) -> list[float]:
    """A record's first three values, NaN where it has fewer."""
    return [book.number(line, field) for field in f"{values},,".split(",")[:3]]


def _station_first(parsed: list[Record]) -> list[Record]:
    """The records, with each resection's station moved before the sights that it follows."""
    if not any(record[1] == "RES_OBS" for record in parsed):
        return parsed
    # Each block is a record with a name, and those that belong to it.
    blocks: list[list[Record]] = [[]]
    for record in parsed:
        if record[1] in _NAMED:
            blocks.append([])
        blocks[-1].append(record)
    sights: list[list[Record]] = []
    done = blocks[:1]
    blocks.append([(0, "", "")])
    for block in blocks[1:]:
        keyword = block[0][1]
        if keyword == "RES_OBS":
            sights.append(block)
            continue
        if sights:
            if keyword == "STN":
                station, block = block, []
            elif done[-1] and done[-1][0][1] == "STN":
                station = done.pop()
            else:
                station = [(sights[0][0][0], "STN", "")]
            done += [[(station[0][0], _RESECTED, station[0][2]), *station[1:]], *sights]
            sights = []
        done.append(block)
    return [record for block in done for record in block if record[1]]


def _orders_shown(
    book: Book, parsed: list[Record], angle: Callable[[int, str], float]
) -> set[bool]:
    """For each set-up whose angles fit its coordinates in one order alone: is north first?

    The other order mirrors the figure. A back bearing shows that, and so does the angle between
    two targets. The readings count first, since a bearing may be left at 0.
    """
    shown: set[bool] = set()
    station, owner, done = [NONE, NONE], "", True
    azimuth = reading = NONE
    sight: tuple[int, list[str]] | None = None
    # The first target's reading and its azimuth with east first; what this set-up shows.
    first: tuple[float, float] | None = None
    of_set_up: set[bool] = set()
    for line, keyword, values in parsed:
        if keyword in ("STN", _RESECTED):
            shown |= of_set_up
            station, owner, done, first, of_set_up = [NONE, NONE], "STN", False, None, set()
        elif done:
            continue
        elif len(fields := values.split(",")) > 2 and keyword == "BKB":
            owner, first, sight = keyword, None, None
            azimuth, reading = angle(line, fields[1]), angle(line, fields[2])
        elif keyword in _TARGETS:
            owner, reading, sight = keyword, NONE, None
        elif keyword in ("SD", "HV") and len(fields) > 1:
            sight = line, fields
        elif keyword == "XYZ" and owner == "STN":
            station = _numbers(book, line, values)
        elif keyword == "XYZ":
            x, y, *_ = (b - a for a, b in zip(station, _numbers(book, line, values)))
            bearing = math.atan2(x, y)
            if sight:
                horizontal, zenith = (angle(sight[0], text) for text in sight[1][:2])
                reading = horizontal - math.pi * (zenith > math.pi)
            if owner == "BKB":
                of_set_up |= _fitting(azimuth, bearing, math.pi / 2 - bearing)
            if math.isnan(reading + bearing):
                continue
            if first is None:
                first = reading, bearing
            elif abs(math.sin(turn := reading - first[0])) > 10 * _SAME_ANGLE:
                done = True
                if by_angle := _fitting(turn, bearing - first[1], first[1] - bearing):
                    of_set_up = by_angle
    return shown | of_set_up


def _fitting(observed: float, east_first: float, north_first: float) -> set[bool]:
    east, north = (
        math.cos(value - observed) > math.cos(_SAME_ANGLE) for value in (east_first, north_first)
    )
    return {north} if east != north else set()
