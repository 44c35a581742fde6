"""Progress reports, which are also the places where a run can be cancelled."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Progress:
    """One stretch of a run. `report` takes the fraction done and may raise to cancel."""

    report: Callable[[float], None] | None = None
    begin: float = 0.0
    end: float = 1.0

    def __call__(self, fraction: float = 0.0) -> None:
        if self.report is not None:
            self.report(self.begin + fraction * (self.end - self.begin))

    def part(self, begin: float, end: float) -> Progress:
        """The stretch between two fractions of this one."""
        span = self.end - self.begin
        return Progress(self.report, self.begin + begin * span, self.begin + end * span)


SILENT = Progress()
