"""Trimble JobXML: records that refer to each other by ID, always in metres and degrees."""

from __future__ import annotations

import math
import re

from ...base.progress import Progress
from ...base.text import tr
from ...base.units import DEGREE
from ..book.book import Book
from ..book.occupations import Backsight, Occupations
from ..book.values import Fix, Position, Readings
from .lines import reported
from .source_file import NONE
from .xml_records import Record, Wanted, read_records

SIGNATURE = re.compile(r"<JOBFile[\s>]")
_POINTS = ("PointRecord", "Point")
_REFERRED = ("StationRecord", "BackBearingRecord", "TargetRecord", "AtmosphereRecord")
_FIELDS = """
    Name Method SurveyMethod Classification Deleted MTA Circle Grid Face HorizontalCircle
    VerticalCircle EDMDistance StationID BackBearingID TargetID North East Elevation AzimuthType
    Azimuth SourcePoint StationName StationType TheodoliteHeight AtmosphereID ScaleFactor
    ApplyPPMToRawDistances PPM BackSight Face1HorizontalCircle Face2HorizontalCircle
    OrientationCorrection PrismConstant TargetHeight GridOrientation SouthAzimuth Code
    LeftRightOffset InOutOffset DownUpOffset ECEF ECEFDeltas Horizontal Vertical
"""
_GROUPS = {"Circle": "", "Grid": "", "ComputedGrid": "", "Precision": "", "DistanceOffset": "Raw"}
_WANTED = Wanted(frozenset(_FIELDS.split()), _GROUPS)
# With these methods the prism stood beside the point. The schema leaves open what Circle holds.
_OFFSETS = ("DistanceOffset", "DualPrismOffset", "CircularObject", "CircleOffset")
# With these the controller has joined two pointings into the readings of Circle.
_JOINED = ("AngleOffset", "HorizontalAngleOffset", "VerticalAngleOffset", "RemoteObject")
_UNREAD = ("LaserOffset", "LevelObservation", "ReducedLevelObservation")
# All other methods give what the controller computed, even where it calls that keyed in.
_ENTERED = ("", "Coordinates", "CopiedPoint")
_TRUE = ("true", "1")


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a JobXML file."""
    book.format = "Trimble JobXML"
    book.units.update(("m", "°"))
    # An edited record may be referred to before it comes, so all are gathered first.
    records = read_records(text, book, _WANTED, progress.part(0, 0.4))
    by_id = {(one.kind, one.fields.get("ID", "")): one for one in records if one.kind in _REFERRED}
    reader = _Reader(book, by_id)
    reader.of_class_control = {one.fields.get("Name") for one in records if _is_control(one)}
    for record in reported(records, progress.part(0.4, 1)):
        reader.record(record)
    reader.sets.end_set()


def _is_control(record: Record) -> bool:
    """Whether it is a position of the class Control, which outranks all others of its name."""
    fields = record.fields
    is_kept = fields.get("Classification") == "Control" and fields.get("Deleted") not in _TRUE
    return is_kept and "Grid" in fields and fields.get("Method", "") in _ENTERED


class _Reader:
    def __init__(self, book: Book, by_id: dict[tuple[str, str], Record]) -> None:
        self.book, self.by_id, self.sets = book, by_id, Occupations(book)
        # The IDs of the present set's station and back bearing records.
        self.set_up: tuple[str, str] | None = None
        self.scale, self.instrument_height = 1.0, NONE
        self.azimuths: dict[tuple[str, str], float] = {}
        # The prism constant and the height of each target record.
        self.targets: dict[str, tuple[float, float]] = {}
        self.resected: set[str] = set()
        self.of_class_control: set[str | None] = set()

    def number(self, record: Record, tag: str, empty: float = NONE) -> float:
        text = record.fields.get(tag)
        return self.book.number(record.line, text) if text else empty

    def angle(self, record: Record, tag: str) -> float:
        return self.book.circle(record.line, self.number(record, tag) * DEGREE)

    def referred(self, record: Record, tag: str, kind: str) -> Record:
        """The record that this element names; an empty one if it names none."""
        key = record.fields.get(tag)
        if not key:
            return Record(record.line, kind, {})
        if (kind, key) not in self.by_id:
            reason = tr("the {kind} “{key}” is missing. Export the whole job.")
            raise self.book.error(record.line, reason.format(kind=kind, key=key[:40]))
        return self.by_id[kind, key]

    def record(self, record: Record) -> None:
        book, (line, kind, fields) = self.book, record
        if kind in _POINTS:
            if fields.get("Deleted") in _TRUE or fields.get("Classification") == "Deleted":
                book.skip(tr("deleted records"))
            elif "MTA" in fields or fields.get("Classification") in ("MTA", "Averaged"):
                book.skip(tr("means of sights"))
            elif fields.get("Method") in _UNREAD:
                book.drop_record(line)
            elif "Circle" in fields:
                self.sight(record)
            else:
                self.point(record)
        elif kind == "StationRecord":
            if "Resection" in fields.get("StationType", ""):
                self.resected.add(fields.get("StationName", ""))
        elif kind not in _REFERRED:
            book.skip_record(kind)
            axes = fields.get("GridOrientation") or "IncreasingNorthEast"
            if axes != "IncreasingNorthEast" or fields.get("SouthAzimuth") in _TRUE:
                text = tr(
                    "The job's axes or azimuths do not count from north and east ({}). They are "
                    "read as if they did: check the result against known points."
                )
                book.warn(text, line)

    def position(self, record: Record) -> Position:
        number, line, text = self.book.number, record.line, record.fields.get
        east, north = number(line, text("East", "")), number(line, text("North", ""))
        return Position(line, east, north, NONE, NONE, NONE, number(line, text("Elevation", "")))

    def point(self, record: Record) -> None:
        book, fields, position = self.book, record.fields, self.position(record)
        name, method = fields.get("Name", ""), fields.get("Method", "")
        keyed = fields.get("SurveyMethod") == "KeyedIn" and method in _ENTERED
        keyed &= "Adjusted" not in fields.get("Classification", "") and name not in self.resected
        book.code(name, fields.get("Code", ""))
        if method == "AzimuthOnly":
            if fields.get("AzimuthType", "Grid") == "Grid":
                self.azimuths[fields.get("SourcePoint", ""), name] = self.angle(record, "Azimuth")
        elif record.kind == "Point" and book.place(name):
            book.skip(tr("reduced points that repeat the field book's"))
        elif "ECEF" in fields or "ECEFDeltas" in fields:
            self.gnss(record, name, position)
        elif name in self.of_class_control and not _is_control(record):
            book.skip(tr("points that one of the class Control outranks"))
        elif ("Grid" in fields and keyed) or name in self.of_class_control:
            book.point(name, position, given=True)
        else:
            book.computed(name, position)

    def gnss(self, record: Record, name: str, at: Position) -> None:
        if not (name and at.is_placed):
            self.book.drop_record(record.line)
            return
        # The horizontal precision is that of both coordinates together.
        sd = (self.number(record, "Horizontal") or NONE) / math.sqrt(2)
        sd_h = self.number(record, "Vertical") or NONE
        fix = Fix(at.line, name, at.east, at.north, at.height, sd, sd, sd_h)
        self.sets.measured(fix)
        self.book.fixes.append(fix)

    def occupy(self, sight: Record) -> None:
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
        self.book.unused_scale(self.number(station, "ScaleFactor"))
        bearing = self.by_id.get(("BackBearingRecord", sight.fields.get("BackBearingID", "")))
        if bearing is not None:
            self.sets.orient(self.backsight(name, bearing))

    def backsight(self, station: str, bearing: Record) -> Backsight:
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

    def sight(self, record: Record) -> None:
        book, (line, _, fields) = self.book, record
        set_up = fields.get("StationID", ""), fields.get("BackBearingID", "")
        if set_up != self.set_up:
            self.set_up = set_up
            self.occupy(record)
        if (key := fields.get("TargetID", "")) not in self.targets:
            target = self.referred(record, "TargetID", "TargetRecord")
            constant = self.number(target, "PrismConstant", 0.0)
            self.targets[key] = constant, self.number(target, "TargetHeight")
        constant, target_height = self.targets[key]
        prefix = "Raw" if "RawEDMDistance" in fields else ""
        if prefix or fields.get("Method") in _OFFSETS:
            axes = "RawInOutOffset", "RawLeftRightOffset", "RawDownUpOffset"
            out, right, up = (self.number(record, axis) for axis in axes)
            self.sets.offset = out if prefix else NONE, right, up
        elif fields.get("Method") in _JOINED:
            self.sets.note_offset(line)
        raw = book.length(line, self.number(record, prefix + "EDMDistance"))
        slope = book.length(line, raw * self.scale + constant)
        book.hold_heights(self.instrument_height, target_height)
        direction = self.angle(record, prefix + "HorizontalCircle")
        readings = Readings(direction, self.angle(record, prefix + "VerticalCircle"), slope)
        name = fields.get("Name", "")
        self.sets.sight(line, name, readings, fields.get("Face") == "Face2", fields.get("Code", ""))
        if fields.get("East"):
            book.computed(name, self.position(record))
