"""The options of a STAR*NET input file, and its angles and standard deviations under them."""

from __future__ import annotations

import math
import re

from ....base.errors import InputError
from ....base.text import tr
from ....base.units import DEGREE, FOOT, US_FOOT, AngleUnit, split_quadrant
from ...book.book import Book
from .. import unstated_units
from ..source_file import NONE

DASHED = re.compile(r"([-+]?)(\d{1,3})-(\d{1,2})(?:-(\d{1,2}(?:\.\d*)?))?")
_FEET = {"FEETUS": US_FOOT, "USFEET": US_FOOT, "FEETINT": FOOT, "INTFEET": FOOT}
_ANGLES = {"DMS": AngleUnit.PACKED, **dict.fromkeys(("GON", "GONS", "GRADS"), AngleUnit.GON)}
_APPLIED = ["UNITS", "ORDER", "2D", "3D", "3REDUCE", "DELTA", "DATA", "SEPARATOR", "MULTIPLIER"]
# These choose precisions from the project, or what its listing shows.
_COUNTED = ["INSTRUMENT", "ELLIPSE", "RELATIVE", "PTOLERANCE"]
# The others are named so that a shortened name is not mistaken.
_NAMES = *_APPLIED, *_COUNTED, "INCLUDE", "SCALE", "MAPMODE", "MEASURED", "REFRACTION", "PRISM"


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
        self._length: float | None = None
        self._multiplier = 1.0
        self._angle: AngleUnit | None = None

    def set(self, line: int, tokens: list[str]) -> None:
        """Take a line that begins with a dot. An option's name may be shortened."""
        given, *words = (token.upper() for token in tokens)
        names = [name for name in _NAMES if name.startswith(given[1:])]
        name = names[0] if len(names) == 1 else ""
        if name == "DATA":
            self.reading = words[:1] != ["OFF"]
        elif not self.reading:
            self.book.skip(tr("lines under .DATA OFF"))
        elif name == "MULTIPLIER":
            self._multiplier = self.book.number(line, words[0]) if words else 1.0
            if not 1e-6 < self._multiplier < 1e6:
                raise self._unknown(line, words[0])
        elif name == "UNITS":
            if not words:
                self._length = self._angle = None
            for word in words:
                self._unit(line, word)
        elif name == "ORDER":
            for word in words:
                self._order(line, word)
        elif name in ("2D", "3D", "3REDUCE"):
            self._spatial = name != "2D" and words[:1] != ["OFF"]
        elif name == "DELTA":
            self.delta = words[:1] != ["OFF"]
        elif name == "SEPARATOR" and words:
            self.separator = tokens[1]
        elif name == "INCLUDE":
            self.book.warn(tr("Included files are not read: {}. Paste their lines in."), line)
        elif name in _COUNTED:
            self.book.skip(tr("records {kind}").format(kind=f".{name}"))
        else:
            self.book.warn(
                tr("These options are not applied: {}. Check whether they change the data."),
                tr("{name} from line {line}").format(name=" ".join(tokens)[:40], line=line),
            )

    def _unit(self, line: int, word: str) -> None:
        book = self.book
        if word in _ANGLES:
            self._angle = unstated_units.use_angle_unit(book, _ANGLES[word])
        elif word in ("M", "METER", "METERS", "METRE", "METRES"):
            self._length = 1.0
            book.use_unit("m")
        elif word in _FEET or word in ("FEET", "FT"):
            stated = book.stated.length_unit or 1.0
            foot = stated if math.isclose(stated, FOOT, rel_tol=1e-4) else book.foot
            self._length = book.foot = _FEET.get(word, foot)
            book.use_unit("ft")
        else:
            raise book.unknown_unit(line, word[:40])

    def _order(self, line: int, word: str) -> None:
        word = word.replace("-", "")
        if word in ("NE", "EN", "NEZ", "ENZ", "XY", "YX", "XYZ", "YXZ"):
            self._north_first = word[0] in "NY"
        elif word.startswith(("AT", "FROM")):
            self._at_first = word.startswith("AT")
        else:
            raise self._unknown(line, word)

    def _unknown(self, line: int, word: str) -> InputError:
        text = tr("this option cannot take “{text}”. Correct it, or remove the line.")
        return self.book.error(line, text.format(text=word[:40]))

    def miscounted(self, line: int) -> InputError:
        """The refusal of a record. These files are typed, so a transfer is no likely cause."""
        return self.book.error(
            line,
            tr(
                "the record has too few or too many values. Correct it, or check that .2D or .3D "
                "above it fits its values."
            ),
        )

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
        if self._length is None:
            self._length = unstated_units.length_unit(self.book)
        return self._length * self._multiplier

    @property
    def angle_unit(self) -> AngleUnit:
        """The unit of an angle that is written as a decimal."""
        if self._angle is None:
            unit = AngleUnit.PACKED if self.dashed else AngleUnit(self.book.ask("angle_unit"))
            self._angle = unstated_units.use_angle_unit(self.book, unit)
        return self._angle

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
        unit, match = self.angle_unit, DASHED.fullmatch(text)
        if match is None:
            return unstated_units.radians(self.book, line, text, unit)
        degrees, minutes, seconds = int(match[2]), int(match[3]), float(match[4] or 0)
        if minutes >= 60 or seconds > 60:
            raise self.book.error(
                line, tr("an angle has over 60 minutes or seconds. Correct it, or remove the line.")
            )
        size = (degrees + minutes / 60 + seconds / 3600) * DEGREE
        return self.book.circle(line, -size if match[1] == "-" else size)

    def is_zenith(self, line: int, text: str) -> bool:
        """Whether a vertical value is a zenith angle, and not a height difference."""
        if self.delta is None and text != "?":
            if not DASHED.fullmatch(text) and (
                self.dashed or abs(math.sin(self.angle(line, text))) < 0.5
            ):
                raise self.book.error(
                    line,
                    tr(
                        "“{text}” may be a zenith angle, a height difference or a standard "
                        "deviation. Begin the file with .2D, or with .3D and .DELTA ON or OFF."
                    ).format(text=text[:40]),
                )
            self.delta = False
            self._assume(".DELTA OFF")
        return not self.delta
