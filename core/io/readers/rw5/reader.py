"""Carlson and TDS RW5: a record code, then fields of a two-character tag and a value."""

from __future__ import annotations

import math
import re

from ....base.progress import Progress
from ....base.text import tr
from ....base.units import US_FOOT, AngleUnit, split_quadrant
from ...book.book import Book
from ...book.occupations import Backsight, Occupations
from ...book.values import TURN_WITHIN, Position, Readings
from ..lines import records
from ..source_file import NONE
from ..units import Units
from .gnss import CODES as GNSS_CODES
from .gnss import Gnss
from .points import DeletedPoints, Resection

SIGNATURE = re.compile(r"^[\0\x02 ]{0,80}(--)?(JB,NM|MO,(AD|UN)\d|(OC|BK|SS|TR),OP|SP,PN)", re.M)
_CODE = re.compile(r"[A-Z][A-Z\d]{1,3}")
# The tags of north and east should end in a blank, which GNSS records leave out.
_BARE_AXIS = re.compile(r",([NE])(?=[-+.\d])")
_ANGLES = {"0": AngleUnit.PACKED, "1": AngleUnit.GON}
_SHOTS, _REPEATS, _REVERSE = ("SS", "TR", "OB"), ("RB", "RF"), ("BR", "FR")
_SIGHTS = {*_SHOTS, *_REPEATS, *_REVERSE, "BD", "FD", "SK", "RS"}
_POINTS = {"OC", "SP", "AP", "GR"}
_USED = {*_SIGHTS, *_POINTS, *GNSS_CODES, "BK", "LS"}
# Readings that name no target, sun shots, TDS's GNSS offsets, vectors and positions, and levelling.
_UNREAD = ("RD", "MD", "RE", "AA", "SU", "GO", "BL", "EP", "BB", "BS", "BT")
# Angles from the backsight: the half turns to add, and their sense.
_TURNED = {"AL": (0, -1), "DR": (1, 1), "DL": (1, -1)}


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from an RW5 file."""
    book.format = "Carlson/TDS RW5"
    reader = _Reader(book, DeletedPoints(text, book))
    for reader.line, record in records(text, book, progress):
        reader.record(record.strip())
    reader.resection.abandon()
    reader.sets.end_set()
    reader.gnss.finish()
    if reader.line > text.count("\n") and reader.ends_in_number:
        book.warn(tr("The file ends within {}. Check that its last number is whole."), reader.line)


class _Reader:
    def __init__(self, book: Book, deleted: DeletedPoints) -> None:
        self.book, self.sets, self.units = book, Occupations(book), Units(book)
        self.resection = Resection(self.sets)
        self.deleted, self.gnss = deleted, Gnss(self.sets, self.units)
        self.line, self.code, self.azimuth_zero = 0, "", 0.0
        self.fields: dict[str, str] = {}
        self.has_mode = self.ends_in_number = False
        self.heights = {"HI": NONE, "HR": NONE}
        # The station and the foresight of the last traverse record.
        self.leg = ("", "")
        # The last backsight record, and the targets of the repetitions whose mean is still to come.
        self.recorded: Backsight | None = None
        self.repeated: set[str] = set()
        # The fields of the off-centre records before the next shot.
        self.offset: dict[str, str] = {}
        self.designs: set[str] = set()

    def record(self, text: str) -> None:
        book = self.book
        # Some programs comment out the mode record of a job that they have edited, and SurvCE
        # writes its GNSS positions so.
        commented = text.startswith("--")
        if commented and not text.startswith("--GS," if self.has_mode else ("--GS,", "--MO,")):
            self.comment(text)
            return
        body, note, self.code = text[2 * commented :].partition(",--")
        if body[:2] in _POINTS or body[:2] == "GS":
            body = _BARE_AXIS.sub(r",\1 ", body)
        code, *cells = map(str.strip, body.split(","))
        self.fields = {cell[:2].rstrip(): cell[2:].lstrip() for cell in cells if cell}
        self.ends_in_number = not note
        if code in _USED:
            self.check_fields(cells)
            if self.deleted.keeps(self.line, self.fields):
                self.use(code)
            else:
                self.offset = {}
        elif code == "MO":
            self.has_mode = not commented
            self.mode(body)
        elif code in _UNREAD or not _CODE.fullmatch(code):
            book.drop_record(self.line)
        else:
            book.skip_record(code)
            if code == "OF":
                self.offset.update(self.fields)
            elif code == "DE":
                self.designs.add(self.fields.get("PN", ""))

    def comment(self, text: str) -> None:
        self.book.skip(tr("means of sights") if text.startswith("--SS,") else tr("notes"))
        self.ends_in_number = False
        self.gnss.note(self.line, text)
        if text.startswith("--Measured Offset"):
            self.sets.note_offset(self.line - 1)
        if self.resection.sights and text[2:].strip().lower() == "resection":
            self.resection.abandon()

    def use(self, code: str) -> None:
        fields = self.fields
        if code == "LS":
            self.heights.update({tag: self.metres(tag) for tag in self.heights if tag in fields})
            self.book.hold_heights(self.heights["HI"], self.heights["HR"])
        elif code in _POINTS:
            self.point(code, fields.get("OP") or fields.get("PN", ""))
        elif code in GNSS_CODES:
            self.gnss.record(self.line, code, fields, self.heights["HR"], self.position())
            self.book.code(fields.get("PN", ""), self.code.strip())
        elif fields.get("ZE", "").startswith("-"):
            # No circle reads so: the collector has written the values into the wrong fields.
            self.book.drop(tr("Sights with a negative zenith angle are left out: {}."), self.line)
        elif code == "RS":
            self.resection_sight()
        else:
            if self.resection.sights:
                before = self.book.station
                self.resection.carry_on(fields.get("OP") or before)
                if self.book.station != before:
                    self.occupy(self.book.station)
            if code == "BK":
                self.backsight()
            else:
                self.sight(code)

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
        book.unused_scale(book.number(self.line, fields.get("SF", "")), warning=True)
        if abs(book.number(self.line, fields.get("EO", ""))) > 0:
            book.warn(tr("The file's EDM offset is not applied: {}."), fields["EO"])

    def point(self, code: str, name: str) -> None:
        book, resection, place = self.book, self.resection, self.position()
        if code == "OC":
            if resection.sights:
                resection.occupy(name, place)
            self.occupy(name)
        book.code(name, self.code.strip())
        if code == "GR":
            self.gnss.record(self.line, "GS", self.fields, NONE, place)
        elif code == "AP" and name not in book.control:
            book.computed(name, place)
        elif resection.sights:
            resection.points.append((name, place))
        else:
            self.sets.stored(name, place)

    def occupy(self, station: str) -> None:
        self.sets.occupy(station)
        self.recorded, self.repeated, self.offset = None, set(), {}

    def move_on(self, station: str) -> None:
        """A traverse goes on to its foresight without a record, and backsights where it was."""
        previous = self.book.station
        self.occupy(station)
        if self.leg == (previous, station):
            self.sets.orient(Backsight(self.line, previous, NONE, 0.0))
            text = tr("Without a backsight record, the last station is taken to read zero: {}.")
            self.book.note(text, self.line)

    def backsight(self) -> None:
        station, target = self.fields.get("OP", ""), self.fields.get("BP", "")
        if station and station != self.book.station:
            self.occupy(station)
        azimuth = (self.angle("BS") + self.azimuth_zero) % math.tau
        if target == "0" and azimuth >= 0 and not self.sets.is_known(target):
            # Point 0 stands for a bare azimuth, and so for another target at each station.
            target = ""
        self.recorded = Backsight(self.line, target, azimuth, self.angle("BC"))
        self.sets.orient(self.recorded)

    def resection_sight(self) -> None:
        readings = self.readings(NONE, reverse=False)
        if readings.zenith >= 0:
            rod = self.heights["HR"] if math.isnan(readings.target_h) else readings.target_h
            readings = readings._replace(instr_h=self.heights["HI"], target_h=rod)
        self.resection.sights.append((self.line, self.fields.get("PN", ""), readings))

    def sight(self, code: str) -> None:
        fields, line, sets = self.fields, self.line, self.sets
        station = fields.get("OP") or self.book.station
        target = fields.get("BP" if code == "RB" else "FP", "")
        if station != self.book.station:
            self.move_on(station)
        if code == "TR":
            self.leg = station, target
        if self.offset and not self.holds_offset():
            return
        if code in _SHOTS and target in self.repeated:
            self.repeated.remove(target)
            self.book.skip(tr("means of sights"))
            return
        if code == "SK" and (not target or target in self.designs or sets.is_known(target)):
            # Older collectors name the design point, which is not where the rod stood.
            text = tr("Stake-out shots without a name of their own are left out: {}.")
            self.book.drop(text, line)
            return
        if code in _REPEATS:
            self.repeated.add(target)
        else:
            self.end_repetitions()
        circle = sets.backsight.circle if sets.backsight else NONE
        readings = self.readings(circle, code in _REVERSE)
        if code == "RB":
            self.repeated_backsight(target, readings)
        sets.sight(line, target, readings, code in _REVERSE, self.code.strip())

    def holds_offset(self) -> bool:
        """The shot after off-centre records is computed from them, unless it repeats them."""
        offset, self.offset = self.offset, {}
        number, line = self.book.number, self.line
        is_moved = any(abs(number(line, offset.get(t, ""))) > 0 for t in ("OL", "HD", "LR", "VD"))
        if is_moved and all(
            number(line, offset.get(tag, "")) == number(line, self.fields.get(tag, ""))
            for tag in ("AR", "ZE", "SD")
        ):
            self.book.drop_offset(line)
            return False
        self.sets.note_offset(line)
        return True

    def repeated_backsight(self, target: str, readings: Readings) -> None:
        """A backsight that reads otherwise than before begins a set: the circle was advanced."""
        before, line = self.sets.backsight, self.line
        reading = (readings.direction - math.pi * (readings.zenith > math.pi)) % math.tau
        if before is None:
            self.sets.backsight = Backsight(line, target, NONE, reading)
        elif before.target in ("", target) and abs(math.sin(reading - before.circle)) > TURN_WITHIN:
            text = tr("A repeated backsight has another reading and begins a new set: {}.")
            self.book.note(text, line)
            self.sets.orient(before._replace(line=line, circle=reading))

    def end_repetitions(self) -> None:
        """The collector counts later shots from its backsight record again."""
        self.repeated.clear()
        if self.recorded and self.sets.backsight is not self.recorded:
            self.sets.orient(self.recorded)

    def readings(self, circle: float, reverse: bool) -> Readings:
        """`circle` is the backsight's reading, and `reverse` a record of face II."""
        fields, units = self.fields, self.units
        slope = units.distance(self.line, fields["SD"]) if "SD" in fields else NONE
        distance = units.distance(self.line, fields["HD"]) if "HD" in fields else NONE
        zenith = self.zenith(slope, distance)
        direction, azimuth = self.horizontal(circle)
        if not math.isnan(azimuth) and (zenith > math.pi or reverse):
            azimuth, zenith = (azimuth + math.pi) % math.tau, min(zenith, math.tau - zenith)
        elif reverse and "CE" in fields:
            # A height difference does not show the face, so the zenith angle made of it has to.
            zenith = math.tau - zenith
        rod = self.metres("HR") if "HR" in fields and zenith >= 0 else NONE
        return Readings(direction, zenith, slope, distance, azimuth, target_h=rod)

    def horizontal(self, circle: float) -> tuple[float, float]:
        """The direction and the azimuth, of which a record has one."""
        fields = self.fields
        if "AR" in fields or "CR" in fields:
            return self.angle("AR" if fields.get("AR") else "CR"), NONE
        if "AZ" in fields:
            return NONE, (self.angle("AZ") + self.azimuth_zero) % math.tau
        if fields.get("BR"):
            if (quadrant := split_quadrant(fields["BR"])) is None:
                raise self.book.cut_off(self.line)
            inner, turns, sense = quadrant
            return NONE, (turns * math.tau + sense * self.units.angle(self.line, inner)) % math.tau
        for tag, (half_turns, sense) in _TURNED.items():
            if tag in fields:
                zero = (circle if circle > 0 else 0.0) + half_turns * math.pi
                return (zero + sense * self.angle(tag)) % math.tau, NONE
        return NONE, NONE

    def zenith(self, slope: float, distance: float) -> float:
        if "VA" in self.fields:
            return (math.pi / 2 - self.angle("VA")) % math.tau
        if self.fields.get("CE"):
            if abs(rise := self.metres("CE")) > slope:
                raise self.book.cut_off(self.line)
            text = tr(
                "A change of elevation (CE) is taken from the instrument to the target, not from "
                "mark to mark. Check the heights from {}."
            )
            self.book.warn(text, self.line)
            return math.acos(rise / slope) if slope > 0 else math.atan2(distance, rise)
        zenith = self.angle("ZE")
        if not (slope > 0 or distance > 0) and abs(zenith - math.pi / 2) < 1e-12:
            # A backsight that is set without measuring is recorded as exactly level.
            self.book.skip(tr("level zenith angles of sights without a distance"))
            return NONE
        return zenith
