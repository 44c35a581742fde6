"""Trimble and Zeiss M5: a line holds a point or a text, and three values with type and unit."""

from __future__ import annotations

import math
import re

from ...base.progress import Progress
from ...base.text import tr
from ...base.units import DEGREE, GON, MIL
from ..book.book import Book
from ..book.occupations import Occupations
from ..book.polar import split_if_turned
from ..book.values import Position, Readings
from .lines import records
from .source_file import NONE

SIGNATURE = re.compile(r"^[\0\x02]{0,80}For[ _]M5 ?\|", re.MULTILINE)
_ANGLES = {"gon": GON, "grd": GON, "grad": GON, "deg": DEGREE, "dms": DEGREE, "mil": MIL}
# The titles of a stationing, such as KN STAT or FREIE STATIONIERUNG, but not a remark on a station.
_STATIONING = re.compile(r"(?!EL|H)(\w+\W+)?STAT\b|.*STATION(ING|IER)|(KN|UN|BEK|FRE)\w*\W*STAT")
_GRID = re.compile(r"\|[YE] +-?\d")
# The codes of a stake-out's design values, which nobody measured.
_DESIGN = ("!", "%")
_COORDINATES = frozenset("YXENZyxenz")
# Where the prism stood: in front of, behind, left or right of its point. For each, the way to the
# point, out and to the right. No description gives the sense of the spatial Ts.
_ECCENTRIC = {"Tv": (1, 0), "Th": (-1, 0), "Tl": (0, 1), "Tr": (0, -1), "Ts": (NONE, NONE)}
# A distance, a vertical angle, a height difference or a staff reading.
_MEASURED = frozenset(("SD", "D", "HD", "V1", "V2", "V3", "V4", "h", "Lr", "Lv", "Lz", "Rb", "Rf"))
_NAME_WIDTH, _CODE_WIDTH, _TEXT_WIDTH = 12, 5, 27
_POINT = re.compile(r"\|PI. ([^|\n]{27})\|")
# A number with the code of a station or of a first backsight directly after it.
_CODE_AFTER = re.compile(r"\s*\S*\d(?=[SA]\s+$)")


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from an M5 file."""
    book.format = "Trimble M5"
    reader = _Reader(book, text)
    for reader.line, line in records(text, book, progress):
        if line.strip() != "END":
            reader.record(line)
    reader.end_set()


class _Reader:
    def __init__(self, book: Book, text: str) -> None:
        self.book, self.sets = book, Occupations(book)
        self.line = 0
        self.values: dict[str, str] = {}
        self.marking = Marking(text)
        # Beside the job's coordinates, small letters are those of a line's own system.
        self.small_letters = not _GRID.search(text)
        # The line of the known station whose circle reads azimuths, if the present one is such.
        self.oriented_in = 0
        self.y_is_north = self.at_work = False
        self.taken_as_east: set[str] = set()
        # The title of the stationing under way, whose sights come before the station's record.
        self.stationing = ""
        # The row after those sights and the station, until their circle's orientation is known.
        self.unoriented: tuple[int, Position] | None = None
        # The sights of the last stationing.
        self.stationed = range(0)
        self.has_instrument_height = False

    def record(self, line: str) -> None:
        book, parts = self.book, line.split("|")
        if len(parts) < 7 or not SIGNATURE.match(line) or line.count("M5|Adr") > 1:
            raise book.cut_off(self.line)
        kind, text = parts[2][:2], "|".join(parts[2:-4])[4:]
        # A text may hold the separator, but one after its field would shift all values.
        if "|" in text[_TEXT_WIDTH:]:
            raise book.cut_off(self.line)
        self.values = {key: part[2:] for part in parts[-4:-1] if (key := part[:2].strip())}
        for key in _ECCENTRIC.keys() & self.values.keys():
            if size := self.length(key):
                out, right, _ = self.sets.offset or (0, 0, 0)
                sense = _ECCENTRIC[key]
                self.sets.offset = out + size * sense[0], right + size * sense[1], 0.0
        if is_faulty := parts[-1].strip():
            book.drop(tr("Lines that the instrument marked as faulty are left out: {}."), self.line)
        elif kind == "PI":
            self.hold_heights()
            self.point(text)
        elif kind == "KD":
            book.drop_record(self.line)
        else:
            self.text(text.strip())
            self.hold_heights()
        if is_faulty and "Hz" in self.values:
            self.sets.offset = None
        if "Om" in self.values and not is_faulty:
            self.orient(self.angle("Om"))

    def hold_heights(self) -> None:
        book = self.book
        if "th" in self.values:
            book.hold_heights(target=self.length("th"))
        if "ih" in self.values:
            book.hold_heights(instrument=self.length("ih"))
            rows = book.present_set
            # A stationing's sights may come before the first instrument height.
            if rows and self.stationed == rows and not self.has_instrument_height:
                book.assign_instrument_height(rows, self.length("ih"))
            self.has_instrument_height = True

    def text(self, title: str) -> None:
        if _STATIONING.match(title.upper()):
            self.set_up("")
            self.stationing = title.upper()
        elif title == "POLAR":
            self.stationing = ""
        values = self.values
        if "05" in values:
            self.y_is_north = values["05"].strip() == "2"
        self.marking.take(values)
        self.book.unused_scale(self.quantity("m")[0])
        self.book.skip(tr("lines of text and settings"))

    def point(self, text: str) -> None:
        book, values = self.book, self.values
        code, name = self.marking.split(text)
        position = self.position()
        # A stationing marks its known targets with the codes A, B and so on.
        known = bool(self.stationing) and len(code) == 1 and code.isupper()
        if code in _DESIGN:
            book.skip(tr("design values of a stake-out"))
        elif code == "S" and (self.stationing or "Hz" not in values) and not self.just_shot(name):
            self.station(name, position or Position(self.line, NONE, NONE))
        elif "Hz" in values:
            self.at_work = True
            slope = book.length(self.line, self.length("SD" if "SD" in values else "D"))
            level = book.length(self.line, self.length("HD"))
            readings = Readings(self.angle("Hz"), self.zenith(), slope, level)
            if "h" in values:
                book.unused_rise(self.line, readings.zenith)
            self.sets.sight(self.line, name, readings, code="" if known else code)
        elif position is not None:
            book.code(name, "" if known else code)
            if known or not self.at_work:
                book.point(name, position, given=True)
            else:
                book.computed(name, position)
        elif not _MEASURED.isdisjoint(values):
            book.drop(tr("Measurements without a direction are left out: {}."), self.line, name)
        elif self.sets.offset is None:
            book.skip(tr("lines with neither a direction nor coordinates"))

    def just_shot(self, name: str) -> bool:
        """Whether this is the point just sighted, so that S is merely its feature code."""
        rows = self.book.present_set
        is_last = bool(rows) and self.book.row(rows[-1]).target == name
        return not self.stationing and is_last and self.book.row_codes[-1] == "S"

    def set_up(self, name: str) -> None:
        self.end_set()
        self.sets.occupy(name)
        self.at_work = True

    def end_set(self) -> None:
        book = self.book
        if self.unoriented is not None:
            split_if_turned(book, *self.unoriented, len(book))
            sets, rows = book.sights.sets, book.present_set
            if self.oriented_in and rows and sets[rows.start] != sets[-1]:
                # Only the readings after the station's record are azimuths.
                book.assign_station(book.station, self.unoriented[0])
        if self.oriented_in and book.present_set:
            book.keyed_azimuth(self.oriented_in, "", 0.0, 0.0)
        self.unoriented, self.oriented_in = None, 0

    def station(self, name: str, position: Position) -> None:
        book = self.book
        height_alone = math.isnan(position.east) and not math.isnan(position.height)
        if height_alone and not self.stationing and name in ("", book.station):
            # A stationing in height leaves the circle as it is.
            book.skip(tr("station heights that the instrument computed"))
            return
        if self.stationing:
            book.assign_station(name, book.present_set.start)
            self.unoriented = len(book), position
            self.stationed = book.present_set
        else:
            self.set_up(name)
        # Only a known station ("KN STAT", "BEK STAT") was given its coordinates.
        if self.stationing and not self.stationing.startswith(("KN", "BEK")):
            self.sets.resected(name, position)
        else:
            self.sets.station(name, position)
            self.oriented_in = self.line if self.stationing else 0
        self.stationing = ""

    def orient(self, turn: float) -> None:
        """The instrument adds Om to all later readings, so the stationing's need it too."""
        book = self.book
        if self.unoriented is None or math.isnan(turn):
            return
        rows = range(book.present_set.start, self.unoriented[0])
        book.turn_directions(rows, turn)
        for row in rows:
            text = tr("The orientation Om is added to the stationing's directions, in {}.")
            book.note(text, book.row(row).line)
        self.unoriented = None

    def position(self) -> Position | None:
        values = self.values
        if _COORDINATES.isdisjoint(values):
            return None
        if self.small_letters:
            values.update({kind.upper(): values[kind] for kind in "yxenz" if kind in values})
        height = self.length("Z")
        if "E" in values and "N" in values:
            return Position(self.line, self.length("E"), self.length("N"), height=height)
        if "X" not in values or "Y" not in values:
            # Beside other values, Z belongs to a measurement or to coordinates that are not read.
            alone = values.keys() == {"Z"}
            return Position(self.line, NONE, NONE, height=height) if alone else None
        east, north = "XY" if self.y_is_north else "YX"
        if east not in self.taken_as_east:
            self.taken_as_east.add(east)
            text = tr("{east} is taken as east, {north} as north.")
            self.book.note(text.format(east=east, north=north))
        return Position(self.line, self.length(east), self.length(north), NONE, NONE, NONE, height)

    def zenith(self) -> float:
        """V1 counts from the zenith, V2 and V3 from the horizon, and V4 is a slope in percent."""
        if "V4" in self.values:
            return math.pi / 2 - math.atan(self.quantity("V4")[0] / 100)
        for kind in ("V2", "V3"):
            if kind in self.values:
                return (math.pi / 2 - self.angle(kind)) % math.tau
        return self.angle("V1")

    def quantity(self, kind: str) -> tuple[float, str]:
        if kind not in self.values:
            return NONE, ""
        number, _, unit = self.values[kind].strip().partition(" ")
        return self.book.number(self.line, number) if number.strip("-") else NONE, unit.strip()

    def angle(self, kind: str) -> float:
        value, unit = self.quantity(kind)
        if math.isnan(value):
            return NONE
        name = unit.lower()
        if name not in _ANGLES:
            raise self.book.unknown_unit(self.line, self.values[kind])
        self.book.units.add(unit)
        if name == "dms":
            value = self.book.packed(self.line, value)
        return self.book.circle(self.line, value * _ANGLES[name])

    def length(self, kind: str) -> float:
        value, unit = self.quantity(kind)
        if math.isnan(value):
            return NONE
        if unit not in ("m", "ft"):
            raise self.book.unknown_unit(self.line, self.values[kind])
        self.book.units.add(unit)
        return value * (self.book.foot if unit == "ft" else 1)


class Marking:
    """The M3's places, unless the header gives others or the file's lines show an Elta's."""

    def __init__(self, file: str) -> None:
        self._code_at, self._name_at = 10, 15
        self._name_width, self._stated = _NAME_WIDTH, False
        texts = [text for text in _POINT.findall(file) if text.strip()]
        coded = (text for text in texts if text.rstrip()[-1] in "SA")
        end = next((found.end() for text in coded if (found := _CODE_AFTER.match(text))), 0)
        # An Elta aligns all numbers on the right, and none has the M3's code before it.
        if end and all(
            (text[end - 1] != " " or not text[:end].strip()) and text[10:16].split() != ["S"]
            for text in texts
        ):
            self._code_at, self._name_at = end, max(end - _NAME_WIDTH, 0)
            self._name_width = end - self._name_at

    def take(self, values: dict[str, str]) -> None:
        """Use the header's positions of the code (21) and the name (22), counted from 1."""
        if values.get("21", "").strip().isdecimal():
            self._code_at, self._stated = max(int(values["21"]) - 1, 0), True
        if values.get("22", "").strip().isdecimal():
            self._name_at, self._name_width = max(int(values["22"]) - 1, 0), _NAME_WIDTH
            self._stated = True

    def split(self, text: str) -> tuple[str, str]:
        """The code and the name."""
        code = text[self._code_at : self._code_at + _CODE_WIDTH].strip()
        name = text[(at := self._name_at) : at + self._name_width].strip()
        if not name and code != "S":
            return code, text.strip()
        # A name that ends before its field does, and runs into the code's, is in another marking.
        if (
            code.isdecimal()
            and not self._stated
            and at == 15
            and len(text.rstrip()) < _TEXT_WIDTH
            and text[at:].lstrip() == text[at:]
        ):
            return "", text.strip()
        return code, name
