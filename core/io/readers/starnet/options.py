"""The options of a STAR*NET input file, and its angles and standard deviations under them."""

from __future__ import annotations

import math
import re
from collections.abc import Collection

from ....base.errors import InputError
from ....base.text import tr
from ....base.units import DEGREE, FOOT, US_FOOT, AngleUnit, split_quadrant
from ...book.book import Book
from ..source_file import NONE
from ..units import Units

DASHED = re.compile(r"([-+]?)(\d{1,3})-(\d{1,2})(?:-(\d{1,2}(?:\.\d*)?))?")
_LENGTHS = {
    **dict.fromkeys(("METERS", "METRES"), 1.0),
    **dict.fromkeys(("FEETUS", "USFEET"), US_FOOT),
    **dict.fromkeys(("FEETINT", "INTFEET"), FOOT),
    **dict.fromkeys(("FEET", "FT"), 0.0),
}
_ANGLES = {"DMS": AngleUnit.PACKED, **dict.fromkeys(("GONS", "GRADS"), AngleUnit.GON)}
_APPLIED = "UNITS ORDER 2D 3D 3REDUCE DELTA DATA SEPARATOR MULTIPLIER MAPMODE GPS"
# These choose precisions from the project, or what its listing shows.
_COUNTED = ["INSTRUMENT", "ELLIPSE", "RELATIVE", "PTOLERANCE"]
# The others are named so that a shortened name is not mistaken.
_NAMES = *_APPLIED.split(), *_COUNTED, "INCLUDE", "SCALE", "MEASURED", "REFRACTION", "PRISM"


def _whole(word: str, words: Collection[str]) -> str:
    """The one of `words` that this one is, or is short for; else ""."""
    fitting = [one for one in words if one.startswith(word)]
    return word if word in words else fitting[0] if len(fitting) == 1 else ""


class Options:
    """What the dot lines have set so far. The rest is assumed when first needed, and logged."""

    def __init__(self, book: Book, dashed: bool, looks_spatial: bool) -> None:
        self.book = book
        self.reading = True
        self.separator = "-"
        self.delta: bool | None = None
        self.dashed = dashed
        self._looks_spatial = looks_spatial
        self._spatial: bool | None = None
        self._north_first: bool | None = None
        self._at_first: bool | None = None
        self._multiplier = 1.0
        self.map_mode = "OFF"
        # What `.GPS` says of the next vectors' precisions.
        self.as_correlations, self.gnss_factor = False, 1.0
        self._units = self._of_project()

    def _of_project(self) -> Units:
        units = Units(self.book, or_metres=True)
        if self.dashed:
            units.set_angle(AngleUnit.PACKED)
        return units

    def set(self, line: int, tokens: list[str]) -> None:
        """Take a line that begins with a dot. An option's name may be shortened, and its words."""
        given, *words = (token.upper() for token in tokens)
        name = _whole(given[1:], _NAMES)
        if name == "DATA":
            self.reading = self._switch(line, words) == "ON"
        elif not self.reading:
            self.book.skip(tr("lines under .DATA OFF"))
        elif name == "MULTIPLIER":
            self._multiplier = self.book.number(line, words[0]) if words else 1.0
            if not 1e-6 < self._multiplier < 1e6:
                raise self._unknown(line, words[0])
        elif name == "UNITS":
            if not words:
                self._units = self._of_project()
            for word in words:
                self._unit(line, word)
        elif name == "ORDER":
            for word in words:
                self._order(line, word)
        elif name in ("2D", "3D", "3REDUCE"):
            self._spatial = name != "2D" and _whole((*words, "ON")[0], ("ON", "OFF")) != "OFF"
        elif name == "DELTA":
            self.delta = self._switch(line, words) == "ON"
        elif name == "MAPMODE":
            self.map_mode = self._switch(line, words, "ANGLECALC")
        elif name == "GPS" and self._gnss(line, words):
            pass
        elif name == "SEPARATOR" and words:
            self.separator = tokens[1]
        elif name == "INCLUDE":
            self.book.drop(tr("Included files are not read: {}. Paste their lines in."), line)
        elif name in _COUNTED:
            self.book.skip_record(f".{name}")
        else:
            text = tr("These options are not applied: {}. Check whether they change the data.")
            self.book.warn(text, self.book.case(" ".join(tokens)[:40], line))

    def _switch(self, line: int, words: list[str], *more: str) -> str:
        if not (word := _whole((*words, "ON")[0], ("ON", "OFF", *more))):
            raise self._unknown(line, words[0])
        return word

    def _gnss(self, line: int, words: list[str]) -> bool:
        """Take `.GPS WEIGHT` or `.GPS FACTOR`, and tell whether the line is one of these."""
        name, value, *rest = *words, "", ""
        if _whole(name, ("WEIGHT", "FACTOR")) == "WEIGHT":
            self.as_correlations = value.startswith("S")
            return bool(_whole(value, ("COVARIANCE", "STDERRCORRELATION")))
        if not _whole(name, ("FACTOR",)):
            return False
        self.gnss_factor = 1.0 if value[:1] in ("", "O") else self.book.number(line, value)
        if any(rest) and self.book.number(line, rest[1]) != self.gnss_factor:
            # Where the vertical points depends on the place, which the file does not give.
            text = tr("The horizontal factor of .GPS FACTOR is taken for the vertical too: {}.")
            self.book.warn(text, line)
        return True

    def _unit(self, line: int, word: str) -> None:
        book = self.book
        if name := _whole(word, _ANGLES) or ("GONS" if word == "G" else ""):
            self._units.set_angle(_ANGLES[name])
        elif name := _whole(word, _LENGTHS) or ("METERS" if "METERS".startswith(word) else ""):
            # Values so far are in the project's unit, which would need no change if it were metres.
            if _LENGTHS[name] == 1 and self._units.is_assumed:
                book.ask("length_unit")
            self._units.set_length(_LENGTHS[name] or book.foot)
        else:
            raise book.unknown_unit(line, word[:40])

    def _order(self, line: int, word: str) -> None:
        word = word.replace("-", "")
        if word in ("NE", "EN", "NEZ", "ENZ", "XY", "YX", "XYZ", "YXZ"):
            self._north_first = word[0] in "NY"
        elif word.startswith(("A", "F")):
            self._at_first = word.startswith("A")
        else:
            raise self._unknown(line, word)

    def _unknown(self, line: int, word: str) -> InputError:
        text = tr("this option cannot take “{text}”. Correct it, or remove the line.")
        return self.book.error(line, text.format(text=word[:40]))

    def miscounted(self, line: int) -> InputError:
        """The refusal of a record. These files are typed, so a transfer is no likely cause."""
        reason = tr(
            "the record has too few or too many values. Correct it, or check that .2D or .3D above "
            "it fits its values."
        )
        return self.book.error(line, reason)

    def _assume(self, option: str) -> None:
        text = tr("The file leaves these options to its project, so they are assumed: {}.")
        self.book.warn(text, option)

    @property
    def spatial(self) -> bool:
        """Whether a measurement has a vertical value after its distance."""
        if self._spatial is None:
            self._spatial = self._looks_spatial
            self._assume(".3D" if self._spatial else ".2D")
        return self._spatial

    @property
    def north_first(self) -> bool:
        """The order of coordinates."""
        if self._north_first is None:
            self._north_first = self.book.stated.north_first is not False
            if self.book.stated.north_first is None:
                self._assume(".ORDER NE")
        return self._north_first

    @property
    def at_first(self) -> bool:
        """Whether an angle names its station before its backsight."""
        if self._at_first is None:
            self._at_first = True
            self._assume(".ORDER AtFromTo")
        return self._at_first

    @property
    def length_unit(self) -> float:
        """In metres, with the multiplier."""
        return self._units.length_unit * self._multiplier

    @property
    def angle_unit(self) -> AngleUnit:
        """The unit of an angle that is written as a decimal."""
        return self._units.angle_unit

    def length(self, line: int, text: str) -> float:
        """In metres; NaN for a question mark."""
        return NONE if text == "?" else self.book.number(line, text) * self.length_unit

    def angle(self, line: int, text: str) -> float:
        """In radians, from DDD-MM-SS, a decimal or a bearing like N45-30-00E."""
        if text == "?":
            return NONE
        if text[0].isalpha() and (quadrant := split_quadrant(text)):
            inner, turns, sense = quadrant
            return (turns * math.tau + sense * self.angle(line, inner)) % math.tau
        if (match := DASHED.fullmatch(text)) is None:
            return self._units.angle(line, text)
        degrees, minutes, seconds = int(match[2]), int(match[3]), float(match[4] or 0)
        if minutes >= 60 or seconds > 60:
            reason = tr("an angle has over 60 minutes or seconds. Correct it, or remove the line.")
            raise self.book.error(line, reason)
        size = (degrees + minutes / 60 + seconds / 3600) * DEGREE
        return self.book.circle(line, -size if match[1] == "-" else size)

    def is_zenith(self, line: int, text: str) -> bool:
        """Whether a vertical value is a zenith angle, and not a height difference."""
        if self.delta is None and text != "?":
            if not DASHED.fullmatch(text) and (
                self.dashed or abs(math.sin(self.angle(line, text))) < 0.5
            ):
                reason = tr(
                    "“{text}” may be a zenith angle, a height difference or a standard deviation. "
                    "Begin the file with .2D, or with .3D and .DELTA ON or OFF."
                )
                raise self.book.error(line, reason.format(text=text[:40]))
            self.delta = False
            self._assume(".DELTA OFF")
        return not self.delta
