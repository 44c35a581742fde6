"""The heights that a field book gives as known, with or without a position."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...base.text import tr
from ..readers.source_file import NONE, SourceFile


class Height(NamedTuple):
    """A known height in metres, with its standard deviation where the file states one."""

    line: int
    value: float
    sd: float = NONE


def repeated(name: str, line: int, apart: float, first: int) -> str:
    """For a warning: a name that stands in two lines, with values so many metres apart."""
    text = tr("{name} in line {line} is {apart:.1f} mm from line {first}")
    return text.format(name=name, line=line, apart=1000 * apart, first=first)


class KnownHeights:
    """One height for each name, in `by_name`. What is doubtful goes to the file's remarks."""

    def __init__(self, file: SourceFile) -> None:
        self._file = file
        self.by_name: dict[str, Height] = {}
        self._zeros: dict[str, Height] = {}

    def add(self, name: str, height: Height, zero_may_be_none: bool = False) -> None:
        """Keep a name's first height. Instruments write zero where none was entered."""
        if math.isnan(height.value):
            return
        if zero_may_be_none and height.value == 0:
            self._zeros.setdefault(name, height)
        elif apart := abs((first := self.by_name.setdefault(name, height)).value - height.value):
            text = tr("A name that repeats keeps its first height: {}.")
            self._file.warn(text, repeated(name, height.line, apart, first.line))

    def withdraw(self, name: str) -> None:
        """Forget a name's height."""
        self.by_name.pop(name, None)
        self._zeros.pop(name, None)

    def finish(self) -> None:
        """Decide on the zeros: one alone is a local datum, and any others stand for no height."""
        zeros = {name: zero for name, zero in self._zeros.items() if name not in self.by_name}
        if len(zeros) == 1 and not self.by_name:
            self.by_name.update(zeros)
            self._file.note(tr("The only known height is 0, at {}."), next(iter(zeros)))
            return
        for name in zeros:
            text = tr("A height of exactly 0 is taken as unknown: {}. If it is true, enter it.")
            self._file.note(text, name, warning=bool(self.by_name))
