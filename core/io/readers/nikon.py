"""Nikon RAW: comma-separated records, with the settings in comments."""

from __future__ import annotations

import math
import re

from ...base.progress import Progress
from ...base.text import tr
from ...base.units import FOOT, US_FOOT, AngleUnit
from ..book.book import Book
from ..book.occupations import Backsight, Occupations
from ..book.values import TURN_WITHIN, Position, Readings
from .lines import records
from .source_file import NONE
from .units import Units

SIGNATURE = re.compile(
    r"^[\0\x02]{0,80}(CO, ?(.{0,40}RAW data format|(Dist|Angle) Units *:)"
    r"|ST,([^,\n]{0,40},){4}[-\d. ]{0,20},[-\d. ]{0,20},[-\d. ]{1,20}$)",
    re.M | re.I,
)
_ANGLES = dict.fromkeys(("dddmmss", "dms"), AngleUnit.PACKED)
_ANGLES.update(dict.fromkeys(("gon", "gons", "grad", "grads"), AngleUnit.GON))
_ANGLES.update(dict.fromkeys(("mil", "mils", "mil6400", "mils6400"), AngleUnit.MIL))
# For each kind of sight, the field that holds the target height.
_SIGHTS = {"SS": 2, "F1": 2, "F2": 2, "CP": 3, "SO": 3}
_GIVEN, _COMPUTED = ("UP", "MP"), ("CC", "RE")
# The Trimble M3 writes its own records of input as comments.
_INSTRUMENT_HEIGHT = re.compile(r"\bih +(\S+)")
_CIRCLE_SET = re.compile(r"TI +(HOLD|Hz=0)")


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a Nikon RAW file."""
    book.format = "Nikon RAW"
    reader = _Reader(book, unfinished=text.count("\n") + 1)
    for reader.line, record in records(text, book, progress):
        reader.record(record.strip())
    reader.end_opening()
    reader.sets.end_set()


class _Reader:
    def __init__(self, book: Book, unfinished: int) -> None:
        self.book, self.sets, self.units = book, Occupations(book), Units(book)
        # The number of the line that no line end closes, if there is one.
        self.unfinished = unfinished
        self.line = 0
        self.north_first: bool | None = None
        self.vertical_zero = ""
        self.azimuth_zero = 0.0
        # What the shots' circle counts from: "azimuth", "hazerotobs", or "" if it is not said.
        self.horizontal_zero = ""
        self.resected: set[str] = set()
        # The F1 and F2 records that directly follow a station record; None once a shot has come.
        self.opening: list[tuple[int, str, Readings, bool]] | None = None

    def record(self, text: str) -> None:
        book, cells = self.book, [cell.strip() for cell in text.split(",")]
        code = cells[0]
        if code in _SIGHTS:
            self.sight(code, cells)
        elif code == "CO":
            self.comment(text[3:].strip())
        elif code == "ST":
            self.station(cells)
        elif code in _GIVEN or code in _COMPUTED or code == "MC":
            self.point(code, cells)
        elif code.startswith("*"):
            book.skip(tr("deleted records"))
        elif len(cells) == 1 and not book.units:
            # A terminal program's own words, before the header.
            book.skip(tr("notes"))
        else:
            book.drop_record(self.line)

    def comment(self, text: str) -> None:
        book = self.book
        key, _, value = (re.sub(r"[^a-z\d]", "", part) for part in text.lower().partition(":"))
        if key == "distunits":
            self.units.set_length(self.length_unit(value, text))
        elif key == "angleunits":
            # "Degrees" may be decimal or DDD.MMSS, so the user is asked.
            if value not in _ANGLES and not value.startswith("deg"):
                raise book.unknown_unit(self.line, text)
            self.units.set_angle(_ANGLES.get(value))
        elif key == "coordorder":
            self.north_first = {"ne": True, "en": False}.get(value[:2])
        elif key == "zerova":
            if not value.startswith(("zenith", "horizon", "compass")):
                raise book.unknown_unit(self.line, text)
            self.vertical_zero = value
        elif key == "zeroazimuth":
            if value not in ("north", "south"):
                raise book.unknown_unit(self.line, text)
            self.azimuth_zero = math.pi if value == "south" else 0.0
        elif key == "harawdata":
            self.horizontal_zero = value
        elif _CIRCLE_SET.match(text):
            self.end_opening()
            self.sets.occupy(book.station)
        elif text.startswith("TI ") and (height := _INSTRUMENT_HEIGHT.search(text)):
            self.end_opening()
            book.hold_heights(instrument=self.units.metres(self.line, height[1]))
        else:
            book.skip(tr("notes"))
            if text.startswith("O/S MSR"):
                self.sets.note_offset((text[8:].split() or [""])[0])

    def length_unit(self, name: str, text: str) -> float:
        if name in ("m", "metre", "metres", "meter", "meters"):
            return 1.0
        if not re.search("feet|foot|ft", name):
            raise self.book.unknown_unit(self.line, text)
        if "us" in name:
            return US_FOOT
        return FOOT if name.startswith("i") or "int" in name else self.book.foot

    def need(self, cells: list[str], count: int, last_is_closed: bool = True) -> None:
        """Refuse a record with too few fields, or one whose last number may not be whole."""
        if len(cells) < count + (last_is_closed and self.line == self.unfinished):
            raise self.book.cut_off(self.line)

    def point(self, code: str, cells: list[str]) -> None:
        book, line = self.book, self.line
        self.need(cells, 6)
        if self.north_first is None:
            self.north_first = book.ask("north_first")
        first, second, height = (self.units.metres(line, cell) for cell in cells[3:6])
        east, north = (second, first) if self.north_first else (first, second)
        name, position = cells[1] or cells[2], Position(line, east, north, height=height)
        book.code(name, "".join(cells[6:7]))
        if code in _GIVEN:
            book.point(name, position, given=True)
        elif code == "MC":
            # Nikon's list of records lacks it, and its sample has it for a keyed-in station.
            self.sets.stored(name, position)
        else:
            book.computed(name, position)
            if code == "RE":
                self.resected.add(name)

    def station(self, cells: list[str]) -> None:
        line, units = self.line, self.units
        self.need(cells, 8, last_is_closed=False)
        if any(cells[8:]):
            raise self.book.cut_off(line)
        self.end_opening()
        azimuth, circle = units.angle(line, cells[6]), units.angle(line, cells[7])
        if self.horizontal_zero == "azimuth" and _differ(azimuth, circle):
            text = tr(
                "The header calls the readings azimuths, but the backsight's reading is not its "
                "azimuth in {}. The reading is used: check the orientation."
            )
            self.book.warn(text, line)
        elif self.horizontal_zero.endswith("tobs") and _differ(circle, 0):
            text = tr(
                "The header counts the readings from the backsight, but its reading is not zero in "
                "{}. Zero is used: check the orientation."
            )
            self.book.warn(text, line)
            circle = 0.0
        self.sets.occupy(cells[1] or cells[2])
        azimuth = (azimuth + self.azimuth_zero) % math.tau
        self.sets.orient(Backsight(line, cells[3] or cells[4], azimuth, circle))
        self.book.hold_heights(instrument=units.metres(line, cells[5]))
        self.opening = []

    def zenith(self, text: str, second_face: bool) -> float:
        angle = self.units.angle(self.line, text)
        if not self.vertical_zero and not math.isnan(angle):
            self.book.warn(tr("The file has no “Zero VA”, so zenith angles are assumed."))
            self.vertical_zero = "zenith"
        if self.vertical_zero == "zenith":
            return angle
        # A compass angle is an elevation in either face, while the other runs round the circle.
        if self.vertical_zero == "compass" and second_face:
            return (1.5 * math.pi + angle) % math.tau
        return (math.pi / 2 - angle) % math.tau

    def sight(self, code: str, cells: list[str]) -> None:
        line, units, first = self.line, self.units, _SIGHTS[code]
        self.need(cells, first + 4)
        height, slope, horizontal, vertical = cells[first : first + 4]
        if len(cells) > first + 4 and cells[first + 4].isdigit() and "." not in vertical:
            # A number stands in place of the time, as it does after decimal commas.
            raise self.book.cut_off(line)
        readings = Readings(
            units.angle(line, horizontal),
            self.zenith(vertical, code == "F2"),
            units.distance(line, slope),
            target_h=units.metres(line, height) if vertical else NONE,
        )
        target = cells[1] or (cells[2] if code == "CP" else "")
        if self.opening is not None and code in ("F1", "F2"):
            self.opening.append((line, target, readings, code == "F2"))
        else:
            self.end_opening()
            feature = ",".join(cells[first + 5 :]).strip(",")
            self.sets.sight(line, target, readings, code == "F2", feature)

    def end_opening(self) -> None:
        """Add the sights that oriented the station, turned into the frame of its shots."""
        opening, self.opening = self.opening, None
        backsight, turn = self.sets.backsight, 0.0
        if not opening or backsight is None:
            return
        # Without the backsight among them, nothing ties a resection's sights to the shots' frame.
        apart = self.book.station in self.resected
        for line, target, readings, second_face in opening:
            if target == backsight.target:
                apart = False
                reading = readings.direction - math.pi * second_face
                if _differ(reading, backsight.circle) or reading == 0 < backsight.circle:
                    turn = backsight.circle - reading
                    text = tr("Backsights are turned to the reading in their station record: {}.")
                    self.book.note(text, line)
                break
        if apart:
            self.sets.backsight = None
        for line, target, readings, second_face in opening:
            if target or backsight.target:
                self.sets.sight(line, target, readings.turned(turn), second_face)
            else:
                self.book.skip(tr("sights to a backsight without a name"))
        if apart:
            self.sets.orient(backsight)


def _differ(first: float, second: float) -> bool:
    return abs(math.sin((first - second) / 2)) > TURN_WITHIN / 2
