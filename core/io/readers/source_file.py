"""A file that is being read: its numbers checked, its faults named, and its lines for the log."""

from __future__ import annotations

import math
from collections import Counter
from typing import Any, NamedTuple

from ...base.errors import InputError
from ...base.text import decimal, listed, tr
from ...base.units import AngleUnit, foot_of, unpack_checked

NONE = math.nan


class Stated(NamedTuple):
    """What the user states where a file does not: None for nothing; `length_unit` in metres."""

    angle_unit: AngleUnit | None = None
    north_first: bool | None = None
    length_unit: float | None = None


UNSTATED = Stated()


class SourceFile:
    """The part of a `Book` that knows nothing of sights and points.

    `length_unit` is the job's unit and `foot` the file's foot, both in metres.
    """

    def __init__(self, source: str, length_unit: float, stated: Stated) -> None:
        self.source = source
        self.stated = stated
        # Instruments do not say which foot they mean, so the user or a job in feet decides.
        self.foot = foot_of(length_unit if stated.length_unit in (None, 1) else stated.length_unit)
        # False for a program's input, which means its control, and whose other positions are rough.
        self.from_instrument = True
        # The lines with an impossible value, and what is wrong with each.
        self._strays: dict[int, str] = {}
        # The name of the format or of its variant, and the units in use; "ft" stands for `foot`.
        self.format = ""
        self.units: set[str] = set()
        self._skipped: Counter[str] = Counter()
        # For each text of `drop`, the lines that it was given for.
        self.dropped: dict[str, list[int]] = {}
        self._remarks: dict[tuple[str, bool], list[str]] = {}

    def ask(self, what: str) -> Any:
        """This member of `stated`; if the user chose none, a refusal that names the parameter."""
        if (choice := getattr(self.stated, what)) is not None:
            return choice
        questions = {
            "angle_unit": tr(
                "{source} does not state its angle unit. Choose “Angle unit in the file” "
                "(FILE_ANGLE_UNIT)."
            ),
            "north_first": tr(
                "{source} does not state whether north or east comes first. Choose “Order of "
                "coordinates in the file” (FILE_ORDER)."
            ),
            "length_unit": tr(
                "{source} does not state its length unit. Choose “Length unit in the file” "
                "(FILE_LENGTH_UNIT)."
            ),
        }
        raise InputError(questions[what].format(source=self.source))

    def skip(self, what: str, count: int = 1) -> None:
        """Count records that hold nothing to adjust, under a translated plural noun."""
        self._skipped[what] += count

    def skip_record(self, kind: str) -> None:
        """Count a record of a kind that holds no measurement."""
        self.skip(tr("records {kind}").format(kind=kind[:40]))

    def drop_record(self, line: int) -> None:
        """Leave out a record that holds a measurement, or may."""
        self.drop(tr("Records of a kind that is not read are left out: {}."), line)

    def drop_offset(self, line: int, name: str = "") -> None:
        """Leave out a sight whose offset cannot be applied."""
        self.drop(tr("Sights with an offset are left out: {}."), line, name)

    def unused_scale(self, scale: float, warning: bool = False) -> None:
        """The job has this scale factor, if it is a number above 0."""
        if scale > 0 and scale != 1:
            text = tr("The instrument's scale factor is not applied: {}.")
            self.note(text, decimal(scale, ".8g"), warning)

    def skipped(self) -> list[tuple[str, int]]:
        """What was skipped and how often, the most frequent first."""
        return (+self._skipped).most_common()

    def drop(self, text: str, line: int, name: str = "") -> None:
        """Warn that what this line measured is left out. The text's {} takes the list of lines."""
        self.dropped.setdefault(text, []).append(line)
        self.warn(text, self.case(name, line) if name else line)

    def case(self, name: str, line: int) -> str:
        """A name with its line, for a warning."""
        return tr("{name} from line {line}").format(name=name, line=line)

    def warn(self, text: str, case: str | int | None = None) -> None:
        """A warning, given once. Its {} takes the list of its cases, which are texts or lines."""
        self.note(text, case, warning=True)

    def note(self, text: str, case: str | int | None = None, warning: bool = False) -> None:
        """The same as `warn`, for what needs no action."""
        cases = self._remarks.setdefault((text, warning), [])
        if case is not None:
            cases.append(case if isinstance(case, str) else tr("line {line}").format(line=case))

    def remarks(self, dropped: bool = False) -> list[tuple[str, bool]]:
        """Lines for the log, each with whether it is a warning: those of `drop`, or the others."""
        return [
            (text.format(listed(list(dict.fromkeys(cases)), 12)), warning)
            for (text, warning), cases in self._remarks.items()
            if (text in self.dropped) == dropped
        ]

    def error(self, line: int, reason: str) -> InputError:
        """A refusal that names the file and the line."""
        text = tr("{source}, line {line}: {reason}")
        return InputError(text.format(source=self.source, line=line, reason=reason))

    def cut_off(self, line: int) -> InputError:
        """The refusal of a line that is not whole."""
        reason = tr("the line is cut off or damaged. Transfer the file again, or remove the line.")
        return self.error(line, reason)

    def unknown_unit(self, line: int, text: str) -> InputError:
        """The refusal of the unit in this part of a line."""
        reason = tr("the unit in “{text}” is not known. Export the job in gon and metres.")
        return self.error(line, reason.format(text=text.strip()))

    def number(self, line: int, text: str) -> float:
        """The number in a field; NaN if it is blank."""
        try:
            value = float(text)
        except ValueError:
            if not text.strip():
                return NONE
            value = NONE
        if not abs(value) < 1e12 or "_" in text:
            reason = tr("“{text}” is not a number. Correct it, or remove the line.")
            raise self.error(line, reason.format(text=text.strip()[:40]))
        return value

    def circle(self, line: int, radians: float) -> float:
        """A reading as it is, unless it is beyond a turn; a negative one counts back from zero."""
        if abs(radians) > math.tau + 1e-9:
            reason = tr("an angle is more than a full turn. Correct it, or remove the line.")
            return self._impossible(line, reason, self.stated.angle_unit is None)
        return radians + math.tau if radians < 0 else radians

    def packed(self, line: int, value: float) -> float:
        """Degrees from DDD.MMSS."""
        degrees, possible = unpack_checked(value)
        if not possible:
            reason = tr("an angle has over 60 minutes or seconds. Correct it, or remove the line.")
            return self._impossible(line, reason, self.stated.angle_unit is None)
        return float(degrees)

    def length(self, line: int, metres: float) -> float:
        """A distance, for which instruments write zero where they measured none."""
        if metres < 0:
            reason = tr("a distance is negative. Correct it, or remove the line.")
            return self._impossible(line, reason, True)
        return metres or NONE

    def _impossible(self, line: int, reason: str, may_be_stray: bool) -> float:
        """No value. A typed file is refused, and so is one that may be in another unit."""
        if not (self.from_instrument and may_be_stray):
            raise self.error(line, reason)
        self._strays.setdefault(line, reason)
        self.drop(tr("Impossible angles and distances are left out: {}."), line)
        return NONE

    def refuse_many_strays(self, sights: int) -> None:
        """More than one line, or one in a hundred, shows that the whole file is misread."""
        if self._strays and (len(self._strays) > max(1, sights / 100) or sights < 2):
            raise self.error(*next(iter(self._strays.items())))
