"""The findings as the log and the report tell them: by fault, and each only once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..base.text import listed, tr
from ..model.findings import Finding

MOST_RIVALS = 5


@dataclass(frozen=True)
class Fault:
    """The findings of one number, the best supported first."""

    rivals: list[Finding]

    @property
    def number(self) -> int:
        """That of its findings."""
        return self.rivals[0].number

    @property
    def title(self) -> str:
        """Its number, and how sure it is."""
        if len(self.rivals) > 1:
            text = tr("Finding {number}, with {count} possible causes:")
        elif self.rivals[0].likely:
            text = tr("Finding {number}, likely:")
        else:
            text = tr("Finding {number}, possible:")
        return text.format(number=self.number, count=len(self.rivals))

    @property
    def causes(self) -> list[str]:
        """The messages of the best rivals, and a word on the rest."""
        lines = list(dict.fromkeys(rival.message for rival in self.rivals[:MOST_RIVALS]))
        if (others := len(self.rivals) - MOST_RIVALS) > 0:
            text = tr("Further possible causes, in the table of findings (FINDINGS): {count}.")
            lines.append(text.format(count=others))
        return lines


def faults(findings: Sequence[Finding]) -> list[Fault]:
    """The findings with rivals together, the gravest first."""
    by_number: dict[int, list[Finding]] = {}
    for finding in findings:
        by_number.setdefault(finding.number, []).append(finding)
    return [Fault(rivals) for rivals in by_number.values()]


def further_faults(count: int) -> str:
    """What stands for those that a list has no room for."""
    return tr("Further findings, in the table of findings (FINDINGS): {count}.").format(count=count)


def referring(message: str, told: Sequence[Fault]) -> str:
    """A point's message, with a reference in place of the faults that have been told already."""
    numbers = []
    for fault in told:
        whole = message
        for rival in fault.rivals:
            message = message.replace(rival.message, "")
        if message != whole:
            numbers.append(str(fault.number))
    if not numbers:
        return message
    text = tr("See finding {numbers}.") if len(numbers) == 1 else tr("See findings {numbers}.")
    return " ".join([text.format(numbers=listed(numbers)), *message.split()])
