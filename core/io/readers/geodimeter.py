"""Geodimeter job and area files: one `label=value` a line, in blocks that a name opens."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats
from ...base.progress import SILENT, Progress
from ...base.text import tr
from ...base.units import AngleUnit
from ..book.book import Book
from ..book.occupations import Backsight, Occupations
from ..book.values import Position, Readings
from .lines import records
from .source_file import NONE
from .units import Units

SIGNATURE = re.compile(r"^[\0\x02 ]{0,80}(?:2|5|62) ?=[^\n]{0,80}\s{1,20}\d{1,3} ?=", re.MULTILINE)
STATION, TARGET, BACKSIGHT, REFERENCE, UNITS = "2", "5", "62", "21", "23"
INSTRUMENT_HEIGHT, TARGET_HEIGHT = "3", "6"
DIRECTION, ZENITH, SLOPE, RISE, DISTANCE = "7", "8", "9", "10", "11"
DIRECTION_I, ZENITH_I, DIRECTION_II, ZENITH_II = "24", "25", "17", "18"
NORTH, EAST, HEIGHT = "37", "38", "39"
_DIRECTIONS = (DIRECTION, DIRECTION_I, DIRECTION_II)
_ZENITHS = (ZENITH, ZENITH_I, ZENITH_II)
_MEASURED = frozenset((*_DIRECTIONS, *_ZENITHS, SLOPE, DISTANCE))
# The standard deviation with which a station's own solution is recorded.
_SOLVED = "46"
# A point's code, and the offsets along and across its sight that were keyed in.
_CODE, _OFFSETS = "4", {"70", "71"}
_HEIGHTS = (INSTRUMENT_HEIGHT, TARGET_HEIGHT, RISE, HEIGHT)
_KEPT = _MEASURED | {*_HEIGHTS, REFERENCE, UNITS, NORTH, EAST, _SOLVED, _CODE, *_OFFSETS}
# The last two digits of label 23.
_ANGLES = {"1": AngleUnit.GON, "2": AngleUnit.PACKED, "3": AngleUnit.DEGREES, "4": AngleUnit.MIL}
_METRES, _FEET = "1", "2"


class _Block(NamedTuple):
    """A named point, and for each label after it the line and the value."""

    line: int
    kind: str
    name: str
    values: dict[str, tuple[int, str]]


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a Geodimeter file."""
    book.format = "Geodimeter"
    reader, blocks = _Reader(book, text), _blocks(text, book, progress)
    block = next(blocks)
    for after in blocks:
        reader.block(block, after.kind == STATION and after.name == block.name)
        block = after
    reader.block(block, False)
    reader.sets.end_set()


def _blocks(text: str, book: Book, progress: Progress) -> Iterator[_Block]:
    block = opening = _Block(1, TARGET, "", {})
    unused: Counter[str] = Counter()
    values = block.values
    for number, line in records(text, book, progress):
        label, equals, value = line.partition("=")
        label = label.strip()
        if equals and label in _KEPT:
            if label not in values:
                values[label] = number, value
            elif label in (NORTH, EAST, HEIGHT):
                book.skip(tr("coordinates without a name"))
            elif label != _CODE:
                # A further measurement with no name of its own may be of any point.
                yield block
                block = _Block(number, TARGET, "", values := {label: (number, value)})
        elif equals and label in (STATION, TARGET, BACKSIGHT):
            yield block
            block = _Block(number, label, value.strip(), values := {})
        elif equals and label.isdigit():
            unused[label] += 1
        elif block is not opening and line.strip(" >\x04"):
            raise book.cut_off(number)
        else:
            book.skip(tr("lines without a label"))
    for label, count in unused.items():
        book.skip(tr("values with label {label}").format(label=label[:8]), count)
    yield block


class _Reader:
    def __init__(self, book: Book, text: str) -> None:
        self.book, self.text = book, text
        self.values: dict[str, tuple[int, str]] = {}
        self.sets, self.units = Occupations(book), Units(book, self.readings)
        self.solved = ""
        self.has_position = False
        if first := re.search(r"\n ?23 ?=(.*)", text):
            self.set_units(text.count("\n", 0, first.end()) + 1, first[1])

    def set_units(self, line: int, text: str) -> None:
        book, digits = self.book, text.strip()
        if len(digits) != 4 or digits[2] not in (_METRES, _FEET) or digits[3] not in _ANGLES:
            raise book.unknown_unit(line, f"23={digits[:40]}")
        self.units.set_length(1.0 if digits[2] == _METRES else book.foot)
        self.units.set_angle(_ANGLES[digits[3]])

    def length(self, label: str) -> float:
        return self.units.metres(*self.values[label]) if label in self.values else NONE

    def angle(self, label: str) -> float:
        return self.units.angle(*self.values[label]) if label in self.values else NONE

    def code(self) -> str:
        return self.values.get(_CODE, (0, ""))[1].strip()

    def readings(self) -> list[Floats]:
        labels, number = (*_DIRECTIONS, *_ZENITHS), self.book.number
        table = [
            number(*block.values[label]) if label in block.values else NONE
            for block in _blocks(self.text, Book(self.book.source), SILENT)
            for label in labels
        ]
        mean, first, second, *zeniths = np.reshape(table, (-1, len(labels))).T
        gaps = second - np.where(np.isnan(first), mean, first)
        return [np.concatenate((mean, first, second)), np.concatenate(zeniths), gaps]

    def block(self, block: _Block, before_its_station: bool) -> None:
        book = self.book
        self.values = values = block.values
        if UNITS in values:
            self.set_units(*values[UNITS])
        if block.kind == STATION:
            self.sets.occupy(block.name)
            book.hold_heights(instrument=NONE)
            self.has_position = NORTH in values or book.place(block.name) is not None
        elif block.kind == BACKSIGHT and self.sets.sighted:
            self.sets.occupy(book.station)
        if INSTRUMENT_HEIGHT in values:
            book.hold_heights(instrument=self.length(INSTRUMENT_HEIGHT))
        if TARGET_HEIGHT in values:
            book.hold_heights(target=self.length(TARGET_HEIGHT))
        if REFERENCE in values:
            self.reference(block)
        measured = not _MEASURED.isdisjoint(values) and self.sights(block)
        if NORTH in values or EAST in values or HEIGHT in values:
            self.coordinates(block, measured, before_its_station and _SOLVED in values)
        elif block.kind == TARGET and block.name and not measured:
            book.skip(tr("sights without a reading"))

    def reference(self, block: _Block) -> None:
        if block.kind == TARGET and (self.sets.sighted or self.sets.backsight):
            self.book.skip(tr("values with label {label}").format(label=REFERENCE))
        else:
            name = "" if block.kind == STATION else block.name
            line, reading = self.values[REFERENCE][0], self.angle(REFERENCE)
            self.sets.orient(Backsight(line, name, NONE, reading))
            # At a station with coordinates, the instrument takes its circle for azimuths.
            if self.has_position:
                self.book.keyed_azimuth(line, name, reading, reading)

    def sights(self, block: _Block) -> bool:
        """Add a row for each face, and tell whether anything was measured."""
        book, values = self.book, self.values
        slope = book.length(block.line, self.length(SLOPE))
        distance = book.length(block.line, self.length(DISTANCE))
        # Beside the readings of both faces, labels 7 and 8 are their means.
        if DIRECTION_I in values and DIRECTION in values:
            book.skip(tr("means of two faces"))
        direction = self.angle(DIRECTION_I if DIRECTION_I in values else DIRECTION)
        zenith = self.angle(ZENITH_I if ZENITH_I in values else ZENITH)
        second, second_zenith = self.angle(DIRECTION_II), self.angle(ZENITH_II)
        if RISE in values:
            book.unused_rise(block.line, zenith)
        faces = [] if math.isnan(direction) and math.isnan(zenith) else [(direction, zenith)]
        if not (math.isnan(second) and math.isnan(second_zenith)):
            faces.append(_second_face(direction, second, second_zenith))
            faces.sort(key=lambda face: math.isnan(face[1]))
        if not faces and not (slope > 0 or distance > 0):
            return False
        name = "" if block.kind == STATION else block.name
        for direction, zenith in faces or [(NONE, NONE)]:
            if not _OFFSETS.isdisjoint(values) and any(abs(self.length(x)) > 0 for x in _OFFSETS):
                # No description says whether the readings hold them already.
                self.sets.offset = NONE, NONE, NONE
            readings = Readings(direction, zenith, slope, distance)
            self.sets.sight(block.line, name, readings, code=self.code())
            # The block has one distance, which must not count twice.
            slope = distance = NONE
        return True

    def coordinates(self, block: _Block, measured: bool, solved: bool) -> None:
        book, name = self.book, block.name
        east, north, height = self.length(EAST), self.length(NORTH), self.length(HEIGHT)
        position = Position(block.line, east, north, NONE, NONE, NONE, height)
        book.code(name, self.code())
        if solved:
            self.solved = name
            book.skip(tr("coordinates that repeat exactly"))
        elif (block.kind == TARGET and measured) or (block.kind == STATION and name == self.solved):
            book.computed(name, position)
        else:
            self.sets.station(name, position)


def _second_face(first: float, direction: float, zenith: float) -> tuple[float, float]:
    """Face II's readings, in face I where no zenith angle would show the face."""
    if math.cos(direction - first) > 0:
        direction += math.pi
    if not zenith > math.pi:
        direction += math.pi
    return direction % math.tau, zenith
