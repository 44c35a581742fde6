"""The words of Leica GSI, as total stations and levels share them.

A word has an index, an input mode in its fifth place, a unit in its sixth, a sign and a value.
"""

from __future__ import annotations

import re
from collections import Counter

from ....base.text import tr
from ....base.units import DEGREE, GON, MIL
from ...book.book import Book
from ..source_file import NONE

KEYED, RESULT = "1", "4"
_HEAD = re.compile(r"\d\d\S{4}[+-]")
_BETWEEN_WORDS = re.compile(r"[ \t](?=\d\d\S{4}[+-])")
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
# A block number follows these indices, so their third digit is no part of them.
_NUMBERED = ("11", "41")


class Words:
    """The present line of a file, with its `words` by their index."""

    def __init__(self, book: Book, formats: str, long_indices: bool = False) -> None:
        self.book = book
        self.line = 0
        self.words: dict[str, str] = {}
        self._formats = {width: f"{formats}-{digits}" for width, digits in _WIDTHS.items()}
        self._long_indices = long_indices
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
        self.book.name_format(self._formats[width])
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
        """Count the present line's words among the `indices`."""
        self._layouts[tuple(self.words)] += 1

    def indices(self) -> Counter[str]:
        """How often each word was counted."""
        counts: Counter[str] = Counter()
        for layout, lines in self._layouts.items():
            counts.update(dict.fromkeys(layout, lines))
        return counts

    def _uneven(self, body: str, words: list[str], width: int) -> list[str]:
        words = [word if len(word) == width else word.rstrip() for word in words]
        # Some programs count a name's bytes in UTF-8.
        if all(width in (len(word), len(word.encode())) for word in words):
            return words
        # A text may hold blanks, and after them what looks like the head of a word.
        words = [body[start : start + width] for start in range(0, len(body), width + 1)]
        if all(len(word) == width and _HEAD.match(word) for word in words):
            return words
        raise self.book.cut_off(self.line)

    def name(self, index: str) -> str:
        """A word's text without its padding; "" if there is none."""
        text = self.words.get(index, "")[7:].strip()
        return text.lstrip("0").strip() or text[:1]

    def mode(self, index: str) -> str:
        """How a word's value came about, such as `KEYED`."""
        return self.words.get(index, "")[4:5]

    def angle(self, index: str) -> float:
        """In radians; NaN if there is none."""
        word = self.words.get(index)
        if word is None:
            return NONE
        if not word[7:].isdecimal():
            return self._dashes(word)
        value, digit = int(word[6:]) / 1e5, word[5]
        if digit not in self._angles:
            if digit not in _ANGLES:
                raise self.book.unknown_unit(self.line, word)
            self._angles[digit], unit = _ANGLES[digit]
            self.book.use_unit(unit)
        if digit == _PACKED:
            value = self.book.packed(self.line, value)
        return self.book.circle(self.line, value * self._angles[digit])

    def length(self, index: str) -> float:
        """In metres; NaN if there is none."""
        word = self.words.get(index)
        if word is None:
            return NONE
        if not word[7:].isdecimal():
            return self._dashes(word)
        value, digit = int(word[6:]), word[5]
        if digit not in self._lengths:
            if digit not in _LENGTHS:
                if not value and index in _DISTANCES:
                    return NONE
                raise self.book.unknown_unit(self.line, word)
            parts, unit = _LENGTHS[digit]
            self._lengths[digit] = parts, self.book.foot if unit == "ft" else 1.0
            self.book.use_unit(unit)
        parts, metres = self._lengths[digit]
        return value / parts * metres

    def last_place(self, index: str) -> float:
        """The size in metres of the last digit of a length that was read."""
        parts, metres = self._lengths[self.words[index][5]]
        return metres / parts

    def _dashes(self, word: str) -> float:
        """No value, unless the word is damaged."""
        if "--" in word and not word[7:].strip("0- "):
            return NONE
        raise self.book.error(
            self.line,
            tr("the word “{word}” holds no number. Correct it, or remove the line.").format(
                word=word
            ),
        )
