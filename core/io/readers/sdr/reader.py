"""Sokkia SDR33 and SDR2x, after "Interfacing with the SOKKIA SDR Electronic Field Book", 1999."""

from __future__ import annotations

import math
import re
from collections import defaultdict

from ....base.progress import Progress
from ....base.text import tr
from ...book.book import Book
from ...book.occupations import Backsight, Occupations
from ...book.values import Position, Readings
from ..lines import records
from ..source_file import NONE
from .fields import Fields
from .set_up import SetUp, Sight

SIGNATURE = re.compile(r"^[\0\x02]{0,80}(00[A-Z ]{2}SDR|0[289](F[12]|KI|TP|MC|CO).{20})", re.M)
_RECORD = re.compile(r"\d\d([A-Z][A-Z\d]|  )")
_FACES = ("F1", "F2")
# The programs that work from stored coordinates, and measure nothing.
_CALCULATED = frozenset(("IN", "CG", "AC", "AR", "IX", "LN", "PJ", "CA", "XF", "AJ"))
# The measurements of GNSS receivers and of levels.
_UNREAD = ("16", "17", "18", "62", "63", "64", "66")
_US_FEET = re.compile(r"dist units:.*\bus", re.I)


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from an SDR file."""
    fields = Fields(book, unfinished=text.count("\n") + 1)
    reader, total = _Reader(fields), 0
    for fields.line, fields.text in records(text, book, progress, with_ends=True):
        if not fields.text.startswith("\x03"):
            total += sum(fields.text.encode())
            reader.record()
            continue
        # ETX closes a transfer. Its checksum can be retraced only where no code page came between.
        checksum = fields.text[1:].strip()
        if text.isascii() and checksum.isdecimal() and int(checksum) not in (0, total % 65536):
            book.warn(tr("The checksum fails, so the file was edited or damaged: {}."), fields.line)
        total = 0
    reader.end_resection()
    reader.set_up("")


class _Reader:
    def __init__(self, fields: Fields) -> None:
        self.fields, self.book = fields, fields.book
        self.sets = Occupations(fields.book)
        self.present = SetUp(self.sets)
        # The present record's derivation code, and the last record's kind and code.
        self.origin, self.previous, self.at_work = "", "", False
        # Sights are added when their set ends, so the book cannot hold these for them.
        self.instrument_height = self.target_height = NONE
        # Keyed azimuths by station and target, and the sights still to come in a bad set.
        self.keyed: dict[str, dict[str, Backsight]] = defaultdict(dict)
        self.bad_sights = 0.0
        # An open resection's sights, and the coordinate record that seems to be its result.
        self.resection: list[Sight] | None = None
        self.result: tuple[str, Position] | None = None
        self.readers = {
            "00": self.header,
            "01": fields.instrument,
            "02": self.station,
            "03": self.target,
            "04": fields.collimation,
            "05": fields.weather,
            "06": fields.scale_factor,
            "07": self.orientation,
            "08": self.coordinates,
            "09": self.observation,
            "10": fields.job,
            "11": self.observation,
            "12": self.new_set,
            "13": self.note,
            # The roading program's station and position begin as 02 and 08 do.
            "25": self.station,
            "26": self.coordinates,
        }

    def record(self) -> None:
        book, fields, kind = self.book, self.fields, self.fields.text[:2]
        self.origin = fields.text[2:4]
        if not _RECORD.match(fields.text):
            raise book.cut_off(fields.line)
        if kind != "00" and not fields.name_width:
            text = tr(
                "the SDR header (00), which gives the units, is missing. Export the whole job."
            )
            raise book.error(fields.line, text)
        if kind in self.readers:
            self.readers[kind]()
        elif kind in _UNREAD:
            book.drop_record(fields.line)
        else:
            book.skip_record(kind)
        self.previous = fields.text[:4]

    def header(self) -> None:
        self.end_resection()
        self.end_set()
        self.fields.header()

    def target(self) -> None:
        self.target_height = self.fields.cut(0, 0, optional=1)[1][0] * self.fields.units.length_unit

    def observation(self) -> None:
        book, fields = self.book, self.fields
        (station, target), values = fields.cut(2, 3)
        if self.origin in _CALCULATED:
            book.skip(tr("sights calculated from coordinates"))
        elif fields.text.startswith("11KI"):
            self.keyed[station][target] = Backsight(fields.line, target, fields.angle(values[0]))
            if values[1] > 0:
                book.drop(tr("Keyed distances are no measurements, and left out: {}."), fields.line)
        else:
            self.stand_at(station)
            sight = self.sight(target, *values)
            if self.bad_sights and not sight.view:
                self.bad_sights -= 1
                book.skip(tr("sights of sets marked as bad"))
            else:
                self.present.sights.append(sight)

    def sight(self, target: str, first: float, second: float, third: float) -> Sight:
        fields, view = self.fields, self.fields.text[:2]
        if view == "11":
            distance = fields.length(second)
            rise = third * fields.units.length_unit
            zenith = fields.as_observed(math.atan2(distance, rise), distance)
            readings = Readings(fields.angle(first), zenith, distance=distance)
            if fields.scale != 1 or fields.sea_level:
                text = tr("Reduced distances may hold the job's scale or sea level correction: {}.")
                self.book.warn(text, fields.line)
        elif self.origin == "MC":
            slope, zenith = fields.length(first), fields.angle(second)
            zenith = fields.as_observed(zenith, slope * math.sin(zenith))
            readings = Readings(fields.angle(third), zenith, slope)
        else:
            view, zenith = "", fields.angle(second)
            zenith = (math.pi / 2 - zenith) % math.tau if fields.from_horizon else zenith
            readings = Readings(fields.angle(third), zenith, fields.length(first) + fields.prism)
        if not math.isnan(zenith):
            # Corrected and reduced sights run from mark to mark.
            above = (0.0, 0.0) if view else (self.instrument_height, self.target_height)
            readings = readings._replace(instr_h=above[0], target_h=above[1])
        return Sight(fields.line, target, readings, view, fields.code)

    def new_set(self) -> None:
        """The circle may be shifted between sets."""
        fields = self.fields
        if self.present.sights:
            self.end_set()
        self.bad_sights = 0
        if fields.name_width == 16 and fields.text[26:27] == "2":
            self.stand_at(fields.text[4:20].strip())
            count = self.book.number(fields.line, fields.text[20:23])
            self.bad_sights = count if count > 0 else math.inf

    def stand_at(self, station: str) -> None:
        self.end_resection()
        self.at_work = True
        if station and station != self.book.station:
            self.set_up(station)

    def set_up(self, station: str) -> None:
        self.end_set()
        self.sets.occupy(station)
        self.present, self.instrument_height, self.bad_sights = SetUp(self.sets), NONE, 0

    def end_set(self) -> None:
        self.present.end_set(self.keyed[self.book.station])

    def station(self) -> None:
        name, position = self.fields.position()
        height = self.fields.cut(1, 2, optional=2)[1][3] * self.fields.units.length_unit
        self.book.code(name, self.fields.code)
        if self.resection and self.result and self.result[0] == name:
            # The record of the station that was just resected tells how high the instrument stood.
            self.resection = [
                sight._replace(readings=sight.readings._replace(instr_h=height))
                for sight in self.resection
            ]
        self.end_resection()
        self.set_up(name)
        self.at_work, self.instrument_height = True, height
        if self.origin == "RS":
            self.sets.resected(name, position)
        else:
            self.sets.station(name, position, keyed=self.origin == "KI")

    def orientation(self) -> None:
        fields = self.fields
        (station, target), angles = fields.cut(2, 2)
        self.stand_at(station)
        backsight = Backsight(fields.line, target, *map(fields.angle, angles))
        if self.origin == "SC" and not math.isnan(backsight.azimuth):
            # Set collection writes its backsight after the sets that it belongs to.
            self.present.orient_earlier_sets(backsight)
        self.present.orient(backsight, self.keyed[self.book.station])

    def coordinates(self) -> None:
        book, origin, sights = self.book, self.origin, self.present.sights
        name, position = self.fields.position()
        book.code(name, self.fields.code)
        targets = {sight.target for sight in self.resection or ()}
        # CO is measured once a station is set up, unless a note says it is from another job.
        copied = origin in ("CO", "NM", "  ") and (self.previous == "13CJ" or not self.at_work)
        if self.result is None and len(targets) > 1 and name not in targets:
            self.result = name, position
        elif copied or origin in ("KI", "CJ", "XD"):
            self.sets.given(name, position)
        elif origin == "RS":
            self.sets.resected(name, position)
        elif sights and sights[-1].target == name and not sights[-1].computed:
            sights[-1] = sights[-1]._replace(computed=position)
        else:
            book.computed(name, position)

    def note(self) -> None:
        """Notes hold units and options, and on Nikon and Spectra instruments a resection."""
        book, fields, note = self.book, self.fields, self.fields.text[4:].strip()
        if self.origin == "DU":
            fields.noted_unit(note[:1])
        elif fields.units.length_unit != 1 and _US_FEET.match(note):
            fields.noted_unit("3")
        elif note.lower().startswith("start of resection"):
            if self.resection and self.result is None:
                book.skip(tr("sights of resections that were begun again"), len(self.resection))
                self.resection = None
            self.end_resection()
            self.end_set()
            self.resection = []
        elif self.origin in _FACES and self.resection is not None:
            if self.result is not None:
                # The resection goes on, so that was its next target being keyed in.
                self.sets.given(*self.result)
                self.result = None
            (_, target), values = fields.cut(2, 3)
            sight = self.sight(target, *values)
            self.resection.append(sight._replace(readings=sight.readings._replace(instr_h=NONE)))
        else:
            if self.origin == "CP":
                self.fields.noted(note)
            elif self.origin == "OS":
                self.sets.note_offset(fields.line)
            book.skip(tr("notes"))

    def end_resection(self) -> None:
        if self.resection:
            self.set_up(self.result[0] if self.result else "")
            self.instrument_height = self.resection[0].readings.instr_h
            if self.result:
                self.sets.resected(*self.result)
            self.present.sights = self.resection
            self.end_set()
        self.resection = self.result = None
