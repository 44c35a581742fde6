"""The GSI of Leica's digital levels: staff readings, gathered into one difference a set-up."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ....base.progress import Progress
from ....base.text import tr
from ...book.book import Book
from ...book.turning_points import Visit, name_visits
from ...book.values import Position, Readings
from ..lines import reported
from ..source_file import NONE
from .words import KEYED, Words

SIGNATURE = re.compile(
    r"^[\0\x02 \t]{0,80}\*?(?:41[\d.]{4}\+0*\?\.+\d|11[\d.]{4}[+-].{8,200} 33[0-6]\.[\d.]{2}[+-])",
    re.MULTILINE,
)
_BACK, _FORE = ("331", "335"), ("332", "336")
# Intermediate sights, and those to a point that is set out.
_ASIDE = ("333", "334")
_ORDER = (*_BACK, *_FORE, *_ASIDE)
_STAFF = frozenset(_ORDER)
_READ = {*_STAFF, "11", "32", "41", "71", "83"}
# A staff reading and the two heights are each rounded, so they may disagree in the last places.
_PLACES_OF_ROUNDING = 3


class _Reading(NamedTuple):
    line: int
    name: str
    staff: float
    distance: float
    last_place: float


@dataclass
class _SetUp:
    """The readings by their word's index, and the back point once a row begins there."""

    readings: dict[str, _Reading] = field(default_factory=dict)
    back: Visit | None = None
    closed: bool = False

    def mean(self, side: tuple[str, str]) -> _Reading | None:
        first, second = self.readings.get(side[0]), self.readings.get(side[1])
        if first is None or second is None:
            return first or second
        distances = [each.distance for each in (first, second) if each.distance > 0] or [NONE]
        return first._replace(
            staff=(first.staff + second.staff) / 2, distance=sum(distances) / len(distances)
        )


class Level(Words):
    """Takes a level's lines one by one, until `finish`."""

    def __init__(self, book: Book, text: str) -> None:
        super().__init__(book, text, "Leica level GSI", long_indices=True)
        # Each line's fore points, and all other visits.
        self.lines: list[list[Visit]] = [[]]
        self.marks: list[Visit] = []
        # By name, the visits that a set-up can go on from: this line's, and earlier lines' ends.
        self.present: dict[str, Visit] = {}
        self.ends: dict[str, Visit] = {}
        # By name, the last visit that was levelled.
        self.levelled: dict[str, Visit] = {}
        self.set_up = _SetUp()
        self.rows: list[tuple[int, Visit, Visit, float, float]] = []
        self.starts: list[tuple[int, Visit, float]] = []
        self.codes: dict[int, str] = {}

    def block(self) -> None:
        """Take the present line."""
        if "11" not in self.words and "41" not in self.words:
            self.book.skip(tr("records of a line's closing"))
            return
        self.count_words()
        if "330" in self.words:
            self.unpaired(self.line)
        if "41" in self.words:
            if self.name("41").startswith("?"):
                self.begin_line()
            else:
                self.book.skip(tr("code blocks"))
        staffs = _STAFF.intersection(self.words)
        for index in sorted(staffs, key=_ORDER.index) if len(staffs) > 1 else staffs:
            self.staff(index)
        if "83" in self.words and staffs.isdisjoint(_ASIDE):
            if staffs or "330" in self.words:
                self.book.skip(tr("heights beside a staff reading"))
            elif not math.isnan(height := self.length("83")):
                self.height(height)

    def begin_line(self) -> None:
        self.close()
        self.set_up, self.present = _SetUp(), {}
        if points := self.lines[-1]:
            self.ends[points[-1].name] = points[-1]
            self.lines.append([])

    def resume(self, name: str, line: int) -> Visit:
        """The visit on which a back reading stands."""
        if (visit := self.present.get(name) or self.ends.get(name)) is None:
            self.marks.append(visit := Visit(name, line))
        self.present[name] = visit
        return visit

    def add_row(self, line: int, back: _Reading, fore: _Reading) -> Visit:
        """Add the difference of two readings, and return the visit to the second."""
        start = self.set_up.back = self.set_up.back or self.resume(back.name, back.line)
        dh = back.staff - fore.staff
        end = self.levelled[fore.name] = Visit(fore.name, fore.line, start.height + dh, start.datum)
        self.rows.append((line, start, end, dh, back.distance + fore.distance))
        return end

    def staff(self, index: str) -> None:
        staff, name = self.length(index), self.name("11")
        if math.isnan(staff) or not name:
            self.book.drop(tr("Staff readings without value or name are left out: {}."), self.line)
            return
        distance = self.book.length(self.line, self.length("32"))
        reading = _Reading(self.line, name, staff, distance, self.last_place(index))
        if "71" in self.words:
            self.codes[self.line] = self.code()
        if index in _ASIDE:
            self.aside(reading)
            return
        if self.begins_set_up(index, name):
            self.close()
            self.set_up = _SetUp()
        if index in self.set_up.readings:
            self.book.skip(tr("staff readings that were taken again"))
        self.set_up.readings[index] = reading

    def begins_set_up(self, index: str, name: str) -> bool:
        """A set-up has one point on each side, and only its last reading can be taken again."""
        readings = self.set_up.readings
        if self.set_up.closed:
            return True
        for each in _BACK if index in _BACK else _FORE:
            if each in readings and readings[each].name != name:
                return True
        return index in readings and readings[index] != max(readings.values())

    def aside(self, reading: _Reading) -> None:
        back = self.set_up.mean(_BACK)
        if back is None:
            self.unpaired(reading.line)
            return
        self.marks.append(self.add_row(reading.line, back, reading))
        if not math.isnan(height := self.length("83")):
            self.compare(height, reading.last_place)

    def close(self) -> None:
        set_up = self.set_up
        if set_up.closed or not set_up.readings:
            return
        set_up.closed = True
        back, fore = set_up.mean(_BACK), set_up.mean(_FORE)
        if back is not None and fore is not None:
            visit = self.present[fore.name] = self.add_row(min(back.line, fore.line), back, fore)
            self.lines[-1].append(visit)
        elif set_up.back is None:
            self.unpaired(min(set_up.readings.values()).line)

    def unpaired(self, line: int) -> None:
        text = tr("Staff readings that lack their back or fore reading are left out: {}.")
        self.book.drop(text, line)

    def height(self, height: float) -> None:
        """Word 83 is the result of a set-up, or else the height at which a line starts."""
        set_up, name = self.set_up, self.name("11")
        fore = None if set_up.closed else set_up.mean(_FORE)
        if fore is None or fore.name != name or self.mode("83") == KEYED:
            self.start(name, height)
            return
        self.close()
        if set_up.mean(_BACK):
            self.compare(height, fore.last_place)

    def start(self, name: str, height: float) -> None:
        self.begin_line()
        earlier = self.levelled.get(name)
        # A line that goes on from a levelled point recalls its height, or starts from a dummy 0.
        recalled = earlier is not None and abs(height - earlier.height) <= self.last_place("83")
        if earlier is not None and recalled:
            self.present[name] = earlier
        visit = self.resume(name, self.line)
        if earlier is not None and (recalled or not height or self.mode("83") != KEYED):
            self.book.skip(tr("start heights of points that were levelled before"))
        else:
            self.starts.append((self.line, visit, height))
        visit.height = height
        if not recalled:
            visit.datum = "" if height else name

    def compare(self, height: float, place: float) -> None:
        """The level computed this height for the end of the last row."""
        _, start, end, dh, _ = self.rows[-1]
        apart = abs(height - start.height - dh)
        end.height = height
        if apart > _PLACES_OF_ROUNDING * max(place, self.last_place("83")):
            text = tr(
                "The level's own heights do not follow from these staff readings: {}. The "
                "readings are used. Check whether a set-up is missing or was repeated there."
            )
            case = tr("line {line} by {apart:.2f} mm").format(line=self.line, apart=1000 * apart)
            self.book.warn(text, case)

    def finish(self, progress: Progress) -> None:
        """Add all rows to the book."""
        book = self.book
        self.close()
        kinds = {
            **dict.fromkeys(("390", "391", "392"), tr("statistics of repeated readings")),
            **dict.fromkeys(("571", "572", "573", "574"), tr("running sums of a line of levels")),
        }
        self.skip_others({*_READ, "330"}, kinds)
        book.set_up("")
        name_visits(self.lines, self.marks, book)
        first_at: dict[float, str] = {}
        for line, visit, height in self.starts:
            if height and (other := first_at.setdefault(height, visit.name)) != visit.name:
                text = tr(
                    "These points start with the same height: {}. If it is a dummy, remove it "
                    "from the control."
                )
                book.warn(text, f"{other} = {visit.name}")
            book.point(visit.name, Position(line, NONE, NONE, height=height), given=True)
        for line, start, end, dh, length in reported(self.rows, progress):
            readings = Readings(dh=dh, level_dist=length)
            book.sight(line, end.name, readings, None, start.name, self.codes.get(end.line, ""))
