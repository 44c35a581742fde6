"""The words of Leica GSI, as total stations and levels share them.

A word has an index, an input mode in its fifth place, a unit in its sixth, a sign and a value.
A format file may leave out mode and unit, cut a value short or give it a decimal point.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Collection

from ....base.text import tr
from ....base.units import DEGREE, GON, MIL
from ...book.book import Book
from ..source_file import NONE

KEYED, RESULT = "1", "4"
_HEAD = re.compile(r"\d\d\S{4}[+-]")
_BETWEEN_WORDS = re.compile(r"[ \t](?=\d\d(?:\S{4}|\.{1,3})[+-])")
_WORD = re.compile(r"(\d\d\S{1,4}?)([+-][\d.]+)")
_WIDTHS = {15: "8", 23: "16"}
# Lines whose words hold no blank, as nearly all are.
_PLAIN = {
    width: re.compile(rf"(?:\d\d[!-~]{{4}}[+-][!-~]{{{digits}}}(?: |$))+", re.ASCII)
    for width, digits in _WIDTHS.items()
}
# By the unit's digit. Sexagesimal degrees are DDDMMSSs.
_PACKED = "4"
_ANGLES = {"2": (GON, "gon"), "3": (DEGREE, "°"), "4": (DEGREE, "DMS"), "5": (10 * MIL, "mil")}
_LENGTHS = {"0": (1e3, "m"), "6": (1e4, "m"), "8": (1e5, "m"), "1": (1e3, "ft"), "7": (1e4, "ft")}
_DISTANCES = ("31", "32")
_HAVE_LENGTHS = frozenset((*_DISTANCES, "33", *map(str, range(81, 89))))
# A block number follows these indices, so their third digit is no part of them.
_NUMBERED = ("11", "41")


class Words:
    """The present line of a file, with its `words` by their index."""

    def __init__(self, book: Book, text: str, formats: str, long_indices: bool = False) -> None:
        self.book, self._text = book, text
        # For each head of a word that is not whole, the lengths of its values in the file.
        self._widths: dict[str, Counter[int]] = {}
        self.line = 0
        self.words: dict[str, str] = {}
        self._formats = {width: f"{formats}-{digits}" for width, digits in _WIDTHS.items()}
        self._long_indices = long_indices
        # How often a word that is mostly not read was used after all.
        self.used: Counter[str] = Counter()
        self._layouts: Counter[tuple[str, ...]] = Counter()
        # The rows of `_LENGTHS` and `_ANGLES` that the file has used, in metres and radians.
        self._lengths: dict[str, tuple[float, float]] = {}
        self._angles: dict[str, float] = {}

    def split(self, line: str) -> None:
        """Make this line the present one."""
        body = line.lstrip("*")
        width = 23 if line[0] == "*" else 15
        if _PLAIN[width].fullmatch(body):
            words = body.split(" ")
        else:
            words = _BETWEEN_WORDS.split(body)
            width = 23 if len(words[0].rstrip()) == 23 else width
            if set(map(len, words)) != {width}:
                words = self._uneven(body, words, width)
            if not _HEAD.match(body):
                raise self.book.cut_off(self.line)
        self.book.format = self._formats[width]
        if self._long_indices:
            self.words = {
                word[:2] if word[:2] in _NUMBERED else word[:3].rstrip("."): word for word in words
            }
        else:
            self.words = {word[:2]: word for word in words}
        # Two names in one line are two lines that lost the break between them.
        if len(self.words) < len(words) and sum(word[:2] == "11" for word in words) > 1:
            raise self.book.cut_off(self.line)

    def count_words(self) -> None:
        """Count the present line's words, for `skip_others`."""
        self._layouts[tuple(self.words)] += 1

    def skip_others(self, read: Collection[str], kinds: dict[str, str]) -> None:
        """Tell the book of the words that are not `read`, by their `kinds` or else their index."""
        counts: Counter[str] = Counter()
        for layout, lines in self._layouts.items():
            counts.update(dict.fromkeys(layout, lines))
        kinds = {str(index): tr("remarks") for index in (*range(42, 50), *range(72, 80))} | kinds
        for index, count in (counts - self.used).items():
            if index not in read:
                self.book.skip(kinds.get(index) or tr("words {index}").format(index=index), count)

    def _uneven(self, body: str, words: list[str], width: int) -> list[str]:
        words = [word if len(word) == width else word.rstrip() for word in words]
        # Some programs count a name's bytes in UTF-8.
        if all(width in (len(word), len(word.encode())) for word in words):
            return words
        # A text may hold blanks, and after them what looks like the head of a word.
        words = [body[start : start + width] for start in range(0, len(body), width + 1)]
        if all(len(word) == width and _HEAD.match(word) for word in words):
            return words
        words = [word.rstrip() for word in _BETWEEN_WORDS.split(body)]
        return [
            one if len(one) == width else self._formatted(one, one is words[-1]) for one in words
        ]

    def _formatted(self, word: str, is_last: bool) -> str:
        """A format file writes a word alike in every line, whereas damage strikes one."""
        if match := _WORD.fullmatch(word):
            head, value = match.groups()
            if head not in self._widths:
                pattern = rf"[ \t]{re.escape(head)}([+-][\d.]+)"
                self._widths[head] = Counter(map(len, re.findall(pattern, self._text)))
            widths = self._widths[head]
            if "." in value or (list(widths) == [len(value)] and widths[len(value)] > is_last):
                return head.ljust(6, ".") + value
        raise self.book.cut_off(self.line)

    def name(self, index: str) -> str:
        """A word's text without its padding; "" if there is none."""
        text = self.words.get(index, "")[7:].strip()
        return text.lstrip("0").strip() or text[:1]

    def code(self, index: str = "71") -> str:
        """A word's text, unless that is only padding."""
        return self.words[index][7:].strip().lstrip("0").strip() if index in self.words else ""

    def mode(self, index: str) -> str:
        """How a word's value came about, such as `KEYED`."""
        return self.words.get(index, "")[4:5]

    def angle(self, index: str) -> float:
        """In radians; NaN if there is none."""
        word = self.words.get(index)
        if word is None:
            return NONE
        digit = word[5]
        if word[7:].isdecimal():
            value = int(word[6:]) / 1e5
        elif math.isnan(value := self._with_point(word, 2 * (digit == _PACKED)) / 1e4):
            return NONE
        if digit not in self._angles:
            if digit not in _ANGLES:
                raise self.book.unknown_unit(self.line, word)
            self._angles[digit], unit = _ANGLES[digit]
            self.book.units.add(unit)
        if digit == _PACKED:
            value = self.book.packed(self.line, value)
        return self.book.circle(self.line, value * self._angles[digit])

    def length(self, index: str) -> float:
        """In metres; NaN if there is none."""
        word = self.words.get(index)
        if word is None:
            return NONE
        value: float
        digit = word[5] if word[5] != "." else self._unit_of_line()
        if word[7:].isdecimal():
            value = int(word[6:])
        elif math.isnan(value := self._with_point(word, 1)):
            return NONE
        else:
            digit = {"6": "0", "8": "0", "7": "1"}.get(digit, digit)
        if digit not in self._lengths:
            if digit not in _LENGTHS:
                if not value:
                    return NONE if index in _DISTANCES else 0.0
                raise self.book.unknown_unit(self.line, word)
            parts, unit = _LENGTHS[digit]
            self._lengths[digit] = parts, self.book.foot if unit == "ft" else 1.0
            self.book.units.add(unit)
        parts, metres = self._lengths[digit]
        return value / parts * metres

    def _unit_of_line(self) -> str:
        """That of the line's first length that names one, or else the file's only one so far."""
        digits = (word[5] for index, word in self.words.items() if index in _HAVE_LENGTHS)
        only = next(iter(self._lengths)) if len(self._lengths) == 1 else "."
        return next((digit for digit in digits if digit != "."), only)

    def last_place(self, index: str) -> float:
        """The size in metres of the last digit of a length that was read."""
        return 1 / _LENGTHS.get(self.words[index][5], _LENGTHS["0"])[0]

    def _with_point(self, word: str, decimals: int) -> float:
        """The value if it has so many decimals, since others would be in another unit.

        Dashes are no value.
        """
        if decimals and re.fullmatch(rf"\d+\.\d{{{decimals}}}", word[7:]):
            return float(word[6:])
        if "--" in word and not word[7:].strip("0- "):
            return NONE
        reason = tr("the word “{word}” holds no number. Correct it, or remove the line.")
        raise self.book.error(self.line, reason.format(word=word))
