"""Leica GSI-8 and GSI-16: a line is a block of words, each with its index and unit."""

from __future__ import annotations

import math
import re

from ....base.progress import Progress
from ....base.text import tr
from ...book.book import Book
from ...book.occupations import Occupations
from ...book.polar import first_fitting, first_possible, split_if_turned
from ...book.values import SAME_PLACE, Position, Readings
from ..lines import records
from ..source_file import NONE
from . import level as gsi_level
from .words import KEYED, RESULT, Words

# A line's first word, and then its second or its end.
SIGNATURE = re.compile(
    r"^[\0\x02 \t]{0,80}\*?\d\d[\d.]{4}[+-](?:.{4,16}[ \t]+\d\d\S{4}[+-]|.{8,16}[ \t]*$)", re.M
)
_SIGHT = frozenset(("21", "22", "31", "32"))
_READ = {*_SIGHT, "11", "16", "33", "41", "42", "71", *map(str, range(81, 89))}
_HEIGHT_OF = {"81": "83", "84": "86"}
_NO_READINGS = Readings()
_DECIMAL = re.compile(r"\d+\.?\d*", re.ASCII)
_STATION_CODES = ("2", "21")
_POSITION = frozenset(("81", "82", "84", "85"))
_STATION_WORD = re.compile(r"[ \t*\n]84[\d.]{4}[+-]")
_STATION_CODE = re.compile(r"41[\d.]{4}\+[0 ]*21?[ \t]+42")
_ANGLE_WORD = re.compile(r"[ \t]2[12]\.[\d.]{3}[+-]")
_TOTAL_STATION = re.compile(r"[ \t](?:2[12]|31|8[12458])\.[\d.]{3}[+-]")


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a GSI file."""
    reader, level = _Reader(book, text, *_station_marks(text)), gsi_level.Level(book, text)
    has_level = any(word in text for word in ("?.", " 33")) and gsi_level.SIGNATURE.search(text)
    # One file may hold the work of both instruments, and a line of neither goes on with the last.
    present = level if has_level and not _ANGLE_WORD.search(text) else reader
    for number, line in records(text, book, progress.part(0, 0.9)):
        if has_level and _TOTAL_STATION.search(line):
            present = reader
        elif has_level and present is reader and gsi_level.SIGNATURE.match(line):
            present = level
        present.line = number
        present.split(line.strip())
        present.block()
    reader.finish()
    if has_level:
        level.finish(progress.part(0.9, 1))


def _station_marks(text: str) -> tuple[bool, bool]:
    """Whether code blocks open the file's stations, and whether it has stations' coordinates.

    Word 41 is a free code. Beside station records, 2 and 21 are feature codes, unless the work
    begins with one of them.
    """
    record = _STATION_WORD.search(text)
    if record is None:
        return True, False
    sight = _ANGLE_WORD.search(text)
    end = min(record.start(), sight.start()) if sight else record.start()
    return bool(_STATION_CODE.search(text, 0, end)), True


class _Reader(Words):
    def __init__(self, book: Book, text: str, by_code: bool, by_record: bool) -> None:
        super().__init__(book, text, "Leica GSI")
        self.sets = Occupations(book)
        self.by_code, self.by_record = by_code, by_record
        self.at_work = False
        self.standing: Position | None = None
        self.oriented = False
        # The row that follows the record of a free station, within its set.
        self.after: int | None = None
        # What that record adds to the readings above it to make them azimuths.
        self.turn = NONE
        # The row after the last sight from which the instrument computed coordinates; 0 for none.
        self.after_shots = 0
        # The instrument height of a station's code block, which names no unit.
        self.coded_height: float | None = None
        # The instrument height of the set's last sight that stated one.
        self.sighted_height = NONE
        # The codes in blocks of their own, each with the rows of its set that came before it.
        self.blocks: list[tuple[range, str]] = []

    def finish(self) -> None:
        """Code blocks may precede or follow their shots, which the ends of the sets show."""
        book, sets = self.book, self.book.sights.sets
        self.join_resection(len(book))
        before = sum(not rows and rows.stop < len(book) for rows, _ in self.blocks)
        after = sum(
            bool(rows) and sets[rows.stop : rows.stop + 1] != [sets[rows[-1]]]
            for rows, _ in self.blocks
        )
        for rows, code in self.blocks:
            row = rows.stop - (after > before)
            if row < len(book) and (rows or after <= before):
                book.row_codes[row] = book.row_codes[row] or code
        if self.blocks:
            book.note(
                tr("A code block is taken for the shot before it.")
                if after > before
                else tr("A code block is taken for the shot after it.")
            )
        kinds = dict.fromkeys(("51", "52", "53", "58", "59"), tr("distance meter settings"))
        self.skip_others(_READ, {**kinds, "25": tr("orientations that the instrument computed")})

    def block(self) -> None:
        book, words = self.book, self.words
        self.count_words()
        if "41" in words:
            self.code_block()
        name, sighted = self.name("11"), not _SIGHT.isdisjoint(words)
        readings = _NO_READINGS
        if sighted:
            readings = Readings(
                self.angle("21"),
                self.angle("22"),
                book.length(self.line, self.length("31")),
                book.length(self.line, self.length("32")),
            )
        if "84" in words or "85" in words:
            # A station's record may hold its circle reading, but no more of a sight.
            sighted = readings.zenith > 0 or readings.slope_dist > 0 or readings.distance > 0
            if sighted:
                self.station_of_sight(self.position("84", "85"))
            else:
                self.station(name or self.name("16"), self.position("84", "85"))
        elif "16" in words:
            if self.name("16") != book.station:
                self.set_up(self.name("16"))
        elif name and "88" in words and not sighted and _POSITION.isdisjoint(words):
            self.station_by_name(name)
        self.hold_heights(sighted)
        if sighted:
            self.at_work = True
            self.sets.sight(self.line, name, readings, False, self.code())
            if "33" in words and readings.length > 0:
                book.unused_rise(self.line, readings.zenith)
        elif "71" in words:
            book.code(name, self.code())
        if self.mode("21") == KEYED:
            azimuth = readings.direction
            book.keyed_azimuth(self.line, name if sighted else "", azimuth, azimuth)
            self.oriented = True
        if "81" in words or "82" in words or ("83" in words and not sighted):
            self.point(name, readings.direction if sighted else NONE)
        elif "83" in words:
            book.skip(tr("points without east and north"))

    def code_block(self) -> None:
        book = self.book
        as_station = self.name("41") in _STATION_CODES and "42" in self.words
        # Some instruments fill all words of a feature code's block with zeros.
        as_station &= "44" not in self.words or any(map(self.code, ("42", "43")))
        if as_station and self.by_code:
            if self.by_record:
                text = tr(
                    "Beside stations with coordinates, the codes 2 and 21 also open these: {}. "
                    "If one is a feature code, remove its line."
                )
                book.warn(text, self.name("42"))
            self.set_up(self.name("42"))
            self.code_height()
            return
        self.blocks.append((book.present_set, self.code("41")))
        if as_station:
            text = tr(
                "The file opens its stations by their coordinates, so the codes 2 and 21 open "
                "none: {}. If one is a station, correct the station of the rows after it."
            )
            book.warn(text, self.line)

    def point(self, name: str, direction: float) -> None:
        mode = self.mode("81") or self.mode("83")
        # A list of points that was sent to the instrument comes before the work.
        if mode == KEYED or not (mode == RESULT or self.at_work):
            self.book.point(name, self.position("81", "82"), given=True)
            return
        east, north = self.pair("81", "82")
        is_zero = not (east or north) and "31" in self.words
        if is_zero and not (self.length("31") > 0 or self.length("32") > 0):
            # Without a distance, a recording mask fills the coordinates with zeros.
            return
        position = Position(self.line, east, north, NONE, NONE, NONE, self.length("83"))
        self.book.computed(name, position)
        if not math.isnan(direction):
            self.after_shots = len(self.book)
        if not self.oriented and self.standing is not None:
            east, north = east - self.standing.east, north - self.standing.north
            length = math.hypot(east, north)
            misfit = length * abs(math.remainder(math.atan2(east, north) - direction, math.tau))
            # GSI records no orientation, but this shot shows that the circle reads azimuths.
            if misfit <= SAME_PLACE < length and self.book.present_set:
                self.book.reads_azimuths(len(self.book) - 1)
                self.oriented = True

    def station_by_name(self, name: str) -> None:
        book = self.book
        if name != book.station or book.present_set:
            self.set_up(name)
            self.standing = book.place(name)
        if "86" in self.words:
            book.station_point(name, self.position("84", "85"), self.mode("86") == KEYED)

    def code_height(self) -> None:
        """Word 43 after a station's name is its instrument height, in thousandths if whole."""
        word = self.words.get("43", "")
        if _DECIMAL.fullmatch(text := word[7:].strip()):
            self.coded_height = float(word[6] + text) / (1 if "." in text else 1000)
            self.used["43"] += 1
            self.book.note(tr("Word 43 of a station's code block is taken as instrument height."))

    def hold_heights(self, sighted: bool) -> None:
        book = self.book
        instrument, target = self.length("88"), self.length("87")
        if not math.isnan(instrument):
            if sighted and abs(instrument - self.sighted_height) > 0:
                text = tr(
                    "The instrument height changes without a station record: {}. If the "
                    "instrument was moved, correct the station and set of the rows from there."
                )
                book.warn(text, self.line)
            self.sighted_height = instrument if sighted else NONE
            book.hold_heights(instrument=instrument)
            self.coded_height = None
        elif sighted and self.coded_height is not None:
            book.hold_heights(self.coded_height * (book.foot if "ft" in book.units else 1))
            self.coded_height = None
        if not math.isnan(target):
            book.hold_heights(target=target)

    def set_up(self, name: str) -> None:
        self.join_resection(len(self.book))
        if self.book.present_set and name != self.book.station:
            self.book.hold_heights(instrument=NONE)
            self.coded_height = None
        self.sets.occupy(name)
        self.at_work, self.standing, self.after = True, None, None
        self.oriented, self.sighted_height = False, NONE

    def join_resection(self, end: int) -> None:
        """Decide whether a free station's sights share a set with the later ones, up to `end`."""
        book = self.book
        if self.after is None or self.standing is None:
            return
        if self.oriented and not math.isnan(self.turn):
            book.turn_directions(range(book.present_set.start, self.after), self.turn)
            self.used["25"] += 1
            text = tr("Word 25 is added to the directions that fixed these free stations: {}.")
            book.note(text, book.station)
        else:
            split_if_turned(book, self.after, self.standing, end, self.oriented)

    def station(self, name: str, position: Position) -> None:
        book, mode = self.book, self.mode("84")
        if not name and not self.moved(position):
            name = book.station
        if self.after == len(book) and name == book.station and not self.moved(position):
            book.skip(tr("coordinates that repeat exactly"))
            return
        first = self.first_of_free_station(name, position) if mode == RESULT else len(book)
        if first < len(book):
            self.after, self.oriented = len(book), False
            self.turn = self.angle("25") if self.words.get("25", "")[5:6] in "2345" else NONE
            book.assign_station(name, first)
            if not math.isnan(height := self.length("88")):
                book.assign_instrument_height(book.present_set, height)
        else:
            self.set_up(name)
        self.standing = position
        self.place_station(position)

    def place_station(self, position: Position) -> None:
        book, mode = self.book, self.mode("84")
        if mode == RESULT:
            book.computed(book.station, position._replace(height=self.length("86")))
        else:
            self.sets.station(book.station, position, mode == KEYED)

    def first_of_free_station(self, name: str, position: Position) -> int:
        """The first of the rows above that fixed this station; the book's length for none."""
        book, rows = self.book, self.book.present_set
        if not rows:
            return len(book)
        if book.station == name and self.standing is None:
            return rows.start
        first = first_fitting(book, position)
        if first == len(book) and not book.station:
            first = first_possible(book, position)
        if first == len(book) and self.after_shots:
            # Without a station the instrument could compute no coordinates from its sights.
            first = max(first_possible(book, position), self.after_shots, self.after or 0)
            if len(set(book.sights.targets[first:])) < 2:
                first = len(book)
        if first < len(book):
            self.join_resection(first)
            book.note(tr("These free stations take the sights above their record: {}."), name)
        elif book.place(book.row(rows[-1]).target) is None:
            text = tr(
                "The file does not show whether sights above the record of these free stations "
                "were taken there: {}. They are left with the station before; check the rows."
            )
            book.warn(text, name)
        return first

    def station_of_sight(self, position: Position) -> None:
        """Some recording masks repeat the station's coordinates in each sight, without its name."""
        book, name = self.book, self.name("16")
        if self.moved(position) or (name and name != book.station):
            self.set_up(name)
        if self.standing is None and book.station:
            self.place_station(position)
        self.standing = position

    def moved(self, position: Position) -> bool:
        return self.standing is not None and self.standing.distance(position) > SAME_PLACE

    def pair(self, east: str, north: str) -> tuple[float, float]:
        if (east in self.words) != (north in self.words):
            raise self.book.cut_off(self.line)
        return self.length(east), self.length(north)

    def position(self, east: str, north: str) -> Position:
        # A height may have been computed for a point whose position was given.
        index = _HEIGHT_OF[east]
        height = NONE if self.mode(index) == RESULT else self.length(index)
        return Position(self.line, *self.pair(east, north), height=height)
