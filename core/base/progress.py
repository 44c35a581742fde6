"""Progress reports, which are also the places where a run can be cancelled."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Progress:
    """Tells a caller how far a run has come, and lets it cancel.

    Parameters
    ----------
    report : callable, optional
        Called with the fraction done. An exception that it raises ends the run and passes on.
    begin, end : float, default 0 and 1
        The fractions to report at the start and at the end of this stretch.

    Examples
    --------
    >>> from neupunkt.core import Progress
    >>> Progress(print).part(0.5, 1)(0.5)
    0.75
    """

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
