"""Leica GSI-8 and GSI-16: a line is a block of words, each with its index and unit."""

from __future__ import annotations

import math
import re
from collections import Counter

from ..base.progress import Progress
from ..base.text import tr
from ..base.units import DEGREE, GON, MIL
from .book import Book, Position, Readings
from .free_station import first_fitting, split_if_turned
from .lines import records
from .source_file import NONE

SIGNATURE = re.compile(r"^[\0\x02 \t]{0,80}\*?\d\d[\d.]{4}[+-].{8}", re.MULTILINE)
_HEAD = re.compile(r"\d\d\S{4}[+-]")
_BETWEEN_WORDS = re.compile(r"[ \t](?=\d\d\S{4}[+-])")
# By the unit's digit. Sexagesimal degrees, 4, are DDDMMSSs.
_ANGLES = {"2": (GON, "gon"), "3": (DEGREE, "°"), "4": (DEGREE, "DMS"), "5": (10 * MIL, "mil")}
_LENGTHS = {"0": (1e3, "m"), "6": (1e4, "m"), "8": (1e5, "m"), "1": (1e3, "ft"), "7": (1e4, "ft")}
_SIGHT = frozenset(("21", "22", "31", "32"))
_READ = {*_SIGHT, "11", "16", "41", "42", "81", "82", "83", "84", "85", "86", "87", "88"}
_HEIGHT_OF = {"81": "83", "84": "86"}
_DECIMAL = re.compile(r"\d+\.?\d*", re.ASCII)
_STATION_CODES = ("2", "21")
_KEYED, _RESULT = "1", "4"


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a GSI file."""
    reader = _Reader(book)
    indices: Counter[str] = Counter()
    for reader.line, line in records(text, book, progress):
        reader.split(line.strip())
        indices.update(reader.words.keys())
        reader.block()
    reader.end_set()
    kinds = {
        "33": tr("height differences that the instrument computed"),
        **dict.fromkeys(("51", "52", "53", "58", "59"), tr("distance meter settings")),
        **{str(index): tr("remarks") for index in (*range(43, 50), *range(71, 80))},
    }
    for index, count in indices.items():
        if index not in _READ and (count := count - reader.used[index]):
            book.skip(kinds.get(index) or tr("words {index}").format(index=index), count)


class _Reader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.line = 0
        self.words: dict[str, str] = {}
        self.at_work = False
        self.standing: Position | None = None
        # The row that follows the record of a free station, within its set.
        self.after: int | None = None
        # The instrument height of a station's code block, which names no unit.
        self.coded_height: float | None = None
        self.used: Counter[str] = Counter()

    def split(self, line: str) -> None:
        words = _BETWEEN_WORDS.split(line.lstrip("*"))
        width = 23 if line[0] == "*" or len(words[0].rstrip()) == 23 else 15
        self.book.name_format("Leica GSI-16" if width == 23 else "Leica GSI-8")
        if set(map(len, words)) != {width}:
            words = [word if len(word) == width else word.rstrip() for word in words]
            # Some programs count a name's bytes in UTF-8.
            if any(width not in (len(word), len(word.encode())) for word in words):
                raise self.book.cut_off(self.line)
        self.words = {word[:2]: word for word in words}
        # Two names in one line are two lines that lost the break between them.
        joined = len(self.words) < len(words) and sum(word[:2] == "11" for word in words) > 1
        if joined or not _HEAD.match(words[0]):
            raise self.book.cut_off(self.line)

    def block(self) -> None:
        book, words = self.book, self.words
        if "41" in words:
            if self.name("41") in _STATION_CODES and "42" in words:
                self.set_up(self.name("42"))
                self.code_height()
            else:
                book.skip(tr("code blocks"))
        name, sighted = self.name("11"), not _SIGHT.isdisjoint(words)
        readings = Readings()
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
                self.station(name or self.name("16") or book.station, self.position("84", "85"))
        elif "16" in words and self.name("16") != book.station:
            self.set_up(self.name("16"))
        self.hold_heights(sighted)
        if sighted:
            self.at_work = True
            book.sight(self.line, name, readings)
        if "81" in words or "82" in words or ("83" in words and not sighted):
            position = self.position("81", "82")
            mode = (words.get("81") or words.get("83", "     "))[4]
            # A list of points that was sent to the instrument comes before the work.
            book.point(name, position, mode == _KEYED or not (mode == _RESULT or self.at_work))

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
            book.hold_heights(instrument=instrument)
            self.coded_height = None
        elif sighted and self.coded_height is not None:
            book.hold_heights(self.coded_height * (book.foot if "ft" in book.units else 1))
            self.coded_height = None
        if not math.isnan(target):
            book.hold_heights(target=target)

    def set_up(self, name: str) -> None:
        self.end_set()
        if self.book.present_set and name != self.book.station:
            self.book.hold_heights(instrument=NONE)
            self.coded_height = None
        self.book.set_up(name)
        self.at_work, self.standing = True, None

    def end_set(self) -> None:
        if self.after is not None and self.standing is not None:
            split_if_turned(self.book, self.after, self.standing, len(self.book))
        self.after = None

    def station(self, name: str, position: Position) -> None:
        book, mode = self.book, self.words.get("84", "     ")[4]
        first = self.first_of_free_station(name, position) if mode == _RESULT else len(book)
        if first < len(book):
            self.after = len(book)
            book.assign_station(name, first)
            if not math.isnan(height := self.length("88")):
                book.assign_instrument_height(book.present_set, height)
        else:
            self.set_up(name)
        self.standing = position
        if mode == _RESULT:
            book.point(name, position, given=False)
        else:
            book.station_point(name, position, mode == _KEYED)

    def first_of_free_station(self, name: str, position: Position) -> int:
        """The first of the rows above that fixed this station; the book's length for none."""
        book, rows = self.book, self.book.present_set
        if not rows:
            return len(book)
        if book.station == name and self.standing is None:
            return rows.start
        first = first_fitting(book, position)
        if first == len(book) and not book.station:
            first = rows.start
        if first < len(book):
            if self.after is not None and self.standing is not None:
                split_if_turned(book, self.after, self.standing, first)
            book.note(tr("These free stations take the sights above their record: {}."), name)
        elif book.place(book.row(rows[-1]).target) is None:
            book.warn(
                tr(
                    "The file does not show whether sights above the record of these free "
                    "stations were taken there: {}. They are left with the station before; check "
                    "the rows."
                ),
                name,
            )
        return first

    def station_of_sight(self, position: Position) -> None:
        """Some recording masks repeat the station's coordinates in each sight, without its name."""
        book, name = self.book, self.name("16")
        moved = self.standing is not None and self.standing.distance(position) > 0
        if moved or (name and name != book.station):
            self.set_up(name)
        self.standing = position

    def name(self, index: str) -> str:
        text = self.words.get(index, "")[7:].strip()
        return text.lstrip("0").strip() or text[:1]

    def position(self, east: str, north: str) -> Position:
        if (east in self.words) != (north in self.words):
            raise self.book.cut_off(self.line)
        # A height may have been computed for a point whose position was given.
        index = _HEIGHT_OF[east]
        height = NONE if self.words.get(index, "     ")[4] == _RESULT else self.length(index)
        return Position(self.line, self.length(east), self.length(north), height=height)

    def digits(self, word: str) -> float:
        if word[7:].isdecimal():
            return int(word[6:])
        if "--" in word and not word[7:].strip("0- "):
            return NONE
        raise self.book.error(
            self.line,
            tr("the word “{word}” holds no number. Correct it, or remove the line.").format(
                word=word
            ),
        )

    def angle(self, index: str) -> float:
        word = self.words.get(index)
        if word is None or math.isnan(value := self.digits(word) / 1e5):
            return NONE
        if word[5] not in _ANGLES:
            raise self.book.unknown_unit(self.line, word)
        size, unit = _ANGLES[word[5]]
        self.book.use_unit(unit)
        if unit == "DMS":
            value = self.book.packed(self.line, value)
        return self.book.circle(self.line, value * size)

    def length(self, index: str) -> float:
        word = self.words.get(index)
        if word is None or math.isnan(value := self.digits(word)):
            return NONE
        if word[5] not in _LENGTHS:
            if not value and index in _SIGHT:
                return NONE
            raise self.book.unknown_unit(self.line, word)
        parts, unit = _LENGTHS[word[5]]
        self.book.use_unit(unit)
        return value / parts * (self.book.foot if unit == "ft" else 1)
