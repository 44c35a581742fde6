"""Trimble JobXML: records that refer to each other by ID, always in metres and degrees."""

from __future__ import annotations

import math
import re
from typing import NamedTuple
from xml.parsers import expat

from ..base.progress import Progress
from ..base.text import tr
from ..base.units import DEGREE
from . import gama_xml
from .book import Book, Position, Readings
from .occupations import Backsight, Occupations
from .source_file import NONE

SIGNATURE = re.compile(r"<JOBFile[\s>]")
_RECORD_DEPTH, _FIELD_DEPTH = 3, 4
_POINTS = ("PointRecord", "Point")
_REFERRED = ("StationRecord", "BackBearingRecord", "TargetRecord", "AtmosphereRecord")
# The parts of a record whose elements count as its own.
_GROUPS = ("Circle", "Grid", "ComputedGrid")
# With these methods the circle points at a prism beside the point.
_OFFSETS = ("DistanceOffset", "DualPrismOffset", "CircularObject", "CircleOffset")
_TRUE = ("true", "1")


class _Record(NamedTuple):
    line: int
    kind: str
    fields: dict[str, str]


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a JobXML file."""
    book.name_format("Trimble JobXML")
    book.use_unit("m")
    book.use_unit("°")
    # An edited record may be referred to before it comes, so all are gathered first.
    records, by_id = _gather(text, book, progress)
    reader = _Reader(book, by_id)
    for record in records:
        reader.record(record)
    reader.sets.end_set()


def _gather(
    text: str, book: Book, progress: Progress
) -> tuple[list[_Record], dict[tuple[str, str], _Record]]:
    """All records in their order, and by kind and ID those that sights refer to."""
    records: list[_Record] = []
    by_id: dict[tuple[str, str], _Record] = {}
    fields: dict[str, str] = {}
    parser, above, content = expat.ParserCreate(), gama_xml.blank_lines(text), list[str]()
    depth, in_group = 0, False

    # A sight has some twenty elements, so these two run on the parser itself and do little.
    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth, fields, in_group
        depth += 1
        content.clear()
        if depth == _FIELD_DEPTH:
            in_group = tag in _GROUPS
        elif depth == _RECORD_DEPTH:
            fields = {}
            records.append(_Record(above + parser.CurrentLineNumber, tag, fields))
            if tag in _REFERRED:
                by_id[tag, attributes.get("ID", "")] = records[-1]

    def end(tag: str) -> None:
        nonlocal depth
        if depth == _FIELD_DEPTH or (in_group and depth > _FIELD_DEPTH):
            fields[tag] = "".join(content).strip()
        depth -= 1

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = content.append
    gama_xml.feed(parser, text, book, progress)
    return records, by_id


class _Reader:
    def __init__(self, book: Book, by_id: dict[tuple[str, str], _Record]) -> None:
        self.book, self.by_id, self.sets = book, by_id, Occupations(book)
        # The IDs of the present set's station and back bearing records.
        self.set_up: tuple[str, str] | None = None
        self.scale, self.instrument_height = 1.0, NONE
        self.azimuths: dict[tuple[str, str], float] = {}
        self.resected: set[str] = set()

    def number(self, record: _Record, tag: str, empty: float = NONE) -> float:
        text = record.fields.get(tag)
        return self.book.number(record.line, text) if text else empty

    def angle(self, record: _Record, tag: str) -> float:
        return self.book.circle(record.line, self.number(record, tag) * DEGREE)

    def referred(self, record: _Record, tag: str, kind: str) -> _Record:
        """The record that this element names; an empty one if it names none."""
        key = record.fields.get(tag)
        if not key:
            return _Record(record.line, kind, {})
        if (kind, key) not in self.by_id:
            raise self.book.error(
                record.line,
                tr("the {kind} “{key}” is missing. Export the whole job.").format(
                    kind=kind, key=key[:40]
                ),
            )
        return self.by_id[kind, key]

    def record(self, record: _Record) -> None:
        book, (line, kind, fields) = self.book, record
        if kind in _POINTS:
            if fields.get("Deleted") in _TRUE or fields.get("Classification") == "Deleted":
                book.skip(tr("deleted records"))
            elif "MTA" in fields or fields.get("Classification") in ("MTA", "Averaged"):
                book.skip(tr("means of sights"))
            elif "Circle" in fields:
                self.sight(record)
            else:
                self.point(record)
        elif kind == "StationRecord":
            if "Resection" in fields.get("StationType", ""):
                self.resected.add(fields.get("StationName", ""))
        elif kind not in _REFERRED:
            book.skip(tr("records {kind}").format(kind=kind[:40]))
            axes = fields.get("GridOrientation") or "IncreasingNorthEast"
            if axes != "IncreasingNorthEast" or fields.get("SouthAzimuth") in _TRUE:
                book.warn(
                    tr(
                        "The job's axes or azimuths do not count from north and east ({}). They "
                        "are read as if they did: check the result against known points."
                    ),
                    line,
                )

    def position(self, record: _Record) -> Position:
        east, north, height = (self.number(record, tag) for tag in ("East", "North", "Elevation"))
        return Position(record.line, east, north, height=height)

    def point(self, record: _Record) -> None:
        book, fields = self.book, record.fields
        name, method = fields.get("Name", ""), fields.get("Method", "")
        keyed = fields.get("SurveyMethod") == "KeyedIn" or fields.get("Classification") == "Control"
        resected = "Resection" in method or (name in self.resected and name not in book.control)
        if method == "AzimuthOnly":
            if fields.get("AzimuthType", "Grid") == "Grid":
                self.azimuths[fields.get("SourcePoint", ""), name] = self.angle(record, "Azimuth")
        elif record.kind == "Point" and book.place(name):
            book.skip(tr("reduced points that repeat the field book's"))
        elif keyed and "Grid" in fields and not resected:
            book.point(name, self.position(record), given=True)
        else:
            position = self.position(record)
            book.computed(record.line, name, position.east, position.north, position.height)

    def occupy(self, sight: _Record) -> None:
        station = self.referred(sight, "StationID", "StationRecord")
        name = station.fields.get("StationName", "")
        self.sets.occupy(name)
        self.instrument_height = self.number(station, "TheodoliteHeight")
        air = self.referred(station, "AtmosphereID", "AtmosphereRecord")
        applies = air.fields.get("ApplyPPMToRawDistances") in _TRUE
        ppm = self.number(air, "PPM", 0.0)
        self.scale = 1 + ppm * 1e-6 if applies else 1.0
        if ppm and not applies:
            self.book.note(tr("The job does not apply its ppm to the raw distances at {}."), name)
        if self.number(station, "ScaleFactor", 1.0) != 1:
            self.book.note(tr("The file's scale factor is not applied: {}."), station.line)
        bearing = self.by_id.get(("BackBearingRecord", sight.fields.get("BackBearingID", "")))
        if bearing is not None:
            self.sets.orient(self.backsight(name, bearing))

    def backsight(self, station: str, bearing: _Record) -> Backsight:
        """The mean of the faces is the reading, and the correction turns it into an azimuth."""
        target = bearing.fields.get("BackSight", "")
        circle = self.angle(bearing, "Face1HorizontalCircle")
        second = self.angle(bearing, "Face2HorizontalCircle") + math.pi
        if math.isnan(circle):
            circle = second
        elif not math.isnan(second):
            circle += math.remainder(second - circle, math.tau) / 2
        azimuth = circle + self.number(bearing, "OrientationCorrection") * DEGREE
        azimuth = self.azimuths.get((station, target), azimuth)
        return Backsight(bearing.line, target, azimuth % math.tau, circle % math.tau)

    def sight(self, record: _Record) -> None:
        book, (line, _, fields) = self.book, record
        if fields.get("Method") in _OFFSETS:
            book.warn(tr("Sights with an offset are left out: {}."), line)
            return
        set_up = fields.get("StationID", ""), fields.get("BackBearingID", "")
        if set_up != self.set_up:
            self.set_up = set_up
            self.occupy(record)
        target = self.referred(record, "TargetID", "TargetRecord")
        raw = book.length(line, self.number(record, "EDMDistance"))
        slope = book.length(line, raw * self.scale + self.number(target, "PrismConstant", 0.0))
        book.hold_heights(self.instrument_height, self.number(target, "TargetHeight"))
        direction = self.angle(record, "HorizontalCircle")
        readings = Readings(direction, self.angle(record, "VerticalCircle"), slope)
        name = fields.get("Name", "")
        self.sets.sight(line, name, readings, fields.get("Face") == "Face2")
        if fields.get("East"):
            position = self.position(record)
            book.computed(line, name, position.east, position.north, position.height)
