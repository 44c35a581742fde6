"""Carlson and TDS RW5: a record code, then fields of a two-character tag and a value."""

from __future__ import annotations

import math
import re

from ..base.progress import Progress
from ..base.text import tr
from ..base.units import US_FOOT, AngleUnit
from .book import Book, Position, Readings
from .collector_units import CollectorUnits
from .lines import records
from .occupations import Backsight, Occupations
from .source_file import NONE

SIGNATURE = re.compile(r"^[\0\x02 ]{0,80}(--)?(JB,NM|MO,(AD|UN)\d|(OC|BK|SS|TR),OP|SP,PN)", re.M)
_CODE = re.compile(r"[A-Z][A-Z\d]{1,3}")
_BEARING = re.compile(r"([NS])\s*([\d.]+)\s*([EW])")
_ANGLES = {"0": AngleUnit.PACKED, "1": AngleUnit.GON}
_SIGHTS = ("SS", "TR", "BD", "FD", "BR", "FR")
_REVERSE = ("BR", "FR")
# TDS's own records of repeated angles and resections.
_OTHER_SIGHTS = ("RB", "RF", "RD", "RE", "RS", "MD")
# Angles from the backsight: the half turns to add, and their sense.
_TURNED = {"AL": (0, -1), "DR": (1, 1), "DL": (1, -1)}


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from an RW5 file."""
    book.name_format("Carlson/TDS RW5")
    reader = _Reader(book)
    for reader.line, record in records(text, book, progress):
        reader.record(record.strip())
    reader.sets.end_set()
    if reader.line > text.count("\n") and reader.ends_in_number:
        book.warn(tr("The file ends within {}. Check that its last number is whole."), reader.line)


class _Reader:
    def __init__(self, book: Book) -> None:
        self.book, self.sets, self.units = book, Occupations(book), CollectorUnits(book)
        self.line = 0
        self.fields: dict[str, str] = {}
        self.has_mode = self.ends_in_number = False
        self.azimuth_zero = 0.0
        # The station and the foresight of the last traverse record.
        self.leg = ("", "")

    def record(self, text: str) -> None:
        book = self.book
        # Some programs comment out the mode record of a job that they have edited.
        commented_mode = text.startswith("--MO,") and not self.has_mode
        if text.startswith("--") and not commented_mode:
            is_mean = text.startswith("--SS,")
            book.skip(tr("means of sights") if is_mean else tr("notes"))
            self.ends_in_number = False
            return
        body, note, _ = text[2 * commented_mode :].partition(",--")
        code, *cells = map(str.strip, body.split(","))
        self.fields = {cell[:2].rstrip(): cell[2:].lstrip() for cell in cells if cell}
        self.ends_in_number = not note
        if code in _SIGHTS:
            self.check_fields(cells)
            self.sight(code)
        elif code in ("OC", "SP", "BK", "LS"):
            self.check_fields(cells)
            self.set_up(code)
        elif code == "MO":
            self.has_mode = not commented_mode
            self.mode(body)
        elif code in _OTHER_SIGHTS or not _CODE.fullmatch(code):
            book.warn(tr("These records cannot be read and are left out: {}."), self.line)
        elif code == "GS":
            place = self.position()
            book.computed(self.line, self.fields.get("PN", ""), *place[1:3], place.height)
        else:
            book.skip(tr("records {kind}").format(kind=code))

    def check_fields(self, cells: list[str]) -> None:
        """Refuse a repeated tag or a bare number: lines ran together, or a comma is decimal."""
        filled = [cell for cell in cells if cell]
        if not filled or len(filled) != len(self.fields) or min(filled) < "A":
            raise self.book.cut_off(self.line)

    def angle(self, tag: str) -> float:
        return self.units.angle(self.line, self.fields.get(tag, ""))

    def metres(self, tag: str) -> float:
        return self.units.metres(self.line, self.fields.get(tag, ""))

    def position(self) -> Position:
        return Position(self.line, self.metres("E"), self.metres("N"), height=self.metres("EL"))

    def mode(self, text: str) -> None:
        book, fields = self.book, self.fields
        lengths = {"0": book.foot, "1": 1.0, "2": US_FOOT}
        for tag, known in (("UN", lengths), ("AU", _ANGLES), ("AD", ("0", "1"))):
            if fields.get(tag) and fields[tag] not in known:
                raise book.unknown_unit(self.line, text)
        if fields.get("UN"):
            self.units.set_length(lengths[fields["UN"]])
        if fields.get("AU"):
            self.units.set_angle(_ANGLES[fields["AU"]])
        self.azimuth_zero = math.pi if fields.get("AD") == "1" else 0.0
        if abs(book.number(self.line, fields.get("SF", "")) - 1) > 0:
            book.warn(tr("The file's scale factor is not applied: {}."), fields["SF"])
        if abs(book.number(self.line, fields.get("EO", ""))) > 0:
            book.warn(tr("The file's EDM offset is not applied: {}."), fields["EO"])

    def stand_at(self, station: str) -> None:
        if station and station != self.book.station:
            self.sets.occupy(station)

    def move_on(self, station: str) -> None:
        """A traverse goes on to its foresight without a record, and backsights where it was."""
        previous = self.book.station
        self.sets.occupy(station)
        if self.leg == (previous, station):
            self.sets.orient(Backsight(self.line, previous, NONE, 0.0))
            self.book.note(
                tr("Without a backsight record, the last station is taken to read zero: {}."),
                self.line,
            )

    def set_up(self, code: str) -> None:
        fields = self.fields
        if code == "LS":
            self.book.hold_heights(
                *(self.metres(tag) if tag in fields else None for tag in ("HI", "HR"))
            )
        elif code == "BK":
            self.stand_at(fields.get("OP", ""))
            azimuth = (self.angle("BS") + self.azimuth_zero) % math.tau
            self.sets.orient(Backsight(self.line, fields.get("BP", ""), azimuth, self.angle("BC")))
        else:
            name = fields.get("OP") or fields.get("PN", "")
            if code == "OC":
                self.sets.occupy(name)
            self.sets.stored(name, self.position())

    def sight(self, code: str) -> None:
        fields, line = self.fields, self.line
        if fields.get("ZE", "").startswith("-"):
            # No circle reads so: the collector has written the values into the wrong fields.
            self.book.warn(tr("Sights with a negative zenith angle are left out: {}."), line)
            return
        station = fields.get("OP") or self.book.station
        if station != self.book.station:
            self.move_on(station)
        if code == "TR":
            self.leg = station, fields.get("FP", "")
        slope = self.units.distance(line, fields["SD"]) if "SD" in fields else NONE
        distance = self.units.distance(line, fields["HD"]) if "HD" in fields else NONE
        zenith = self.zenith(slope, distance)
        direction, azimuth = self.horizontal()
        if not math.isnan(azimuth) and (zenith > math.pi or code in _REVERSE):
            azimuth, zenith = (azimuth + math.pi) % math.tau, min(zenith, math.tau - zenith)
        elif code in _REVERSE and "CE" in fields:
            # A height difference does not show the face, so the zenith angle made of it has to.
            zenith = math.tau - zenith
        readings = Readings(direction, zenith, slope, distance, azimuth)
        self.sets.sight(line, fields.get("FP", ""), readings, code in _REVERSE)

    def horizontal(self) -> tuple[float, float]:
        """The direction and the azimuth, of which a record has one."""
        fields = self.fields
        if "AR" in fields:
            return self.angle("AR"), NONE
        if "AZ" in fields:
            return NONE, (self.angle("AZ") + self.azimuth_zero) % math.tau
        if fields.get("BR"):
            match = _BEARING.fullmatch(fields["BR"])
            if match is None:
                raise self.book.cut_off(self.line)
            south, west = match[1] == "S", match[3] == "W"
            angle = self.units.angle(self.line, match[2]) * (1 if south == west else -1)
            return NONE, (south * math.pi + angle) % math.tau
        for tag, (half_turns, sense) in _TURNED.items():
            if tag in fields:
                backsight = self.sets.backsight
                zero = backsight.circle if backsight and backsight.circle > 0 else 0.0
                return (zero + half_turns * math.pi + sense * self.angle(tag)) % math.tau, NONE
        return NONE, NONE

    def zenith(self, slope: float, distance: float) -> float:
        book, fields = self.book, self.fields
        if "VA" in fields:
            return (math.pi / 2 - self.angle("VA")) % math.tau
        if fields.get("CE"):
            rise = self.metres("CE")
            if abs(rise) > slope:
                raise book.cut_off(self.line)
            book.warn(
                tr(
                    "A change of elevation (CE) is taken from the instrument to the target, not "
                    "from mark to mark. Check the heights from {}."
                ),
                self.line,
            )
            return math.acos(rise / slope) if slope > 0 else math.atan2(distance, rise)
        zenith = self.angle("ZE")
        if not (slope > 0 or distance > 0) and abs(zenith - math.pi / 2) < 1e-12:
            # A backsight that is set without measuring is recorded as exactly level.
            book.skip(tr("level zenith angles of sights without a distance"))
            return NONE
        return zenith
