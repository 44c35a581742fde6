"""The findings as the log and the report tell them: by fault, and each only once."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from os.path import commonprefix

from ..base.text import tr
from ..model.findings import Finding
from ..model.quality import Status
from ..model.result import Adjustment, HeightAdjustment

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


class References:
    """Points' messages, with a reference in place of the first `told` faults, which they repeat."""

    def __init__(self, adjustment: Adjustment | HeightAdjustment, told: int) -> None:
        self._adjustment, found = adjustment, faults(adjustment.findings)
        self._told = {fault.number for fault in found[:told]}
        self._by_opening: dict[str, list[Finding]] = {}
        for fault in found:
            best = fault.rivals[0]
            self._by_opening.setdefault(_opening(best.message), []).append(best)

    def message(self, row: int) -> str:
        """That of a row of the result. Points that suffer from one fault get the same."""
        adjustment, see = self._adjustment, tr("See finding {number}.")
        message, parts = adjustment.messages[row], []
        slip = adjustment.slip if isinstance(adjustment, Adjustment) else ""
        if slip and message.startswith(slip):
            message = message.removeprefix(slip).strip()
            parts.append(see.format(number=adjustment.findings[0].number))
        if adjustment.status[row] == Status.SUSPECT:
            if (number := self._quoted(message)) in self._told:
                message = see.format(number=number)
            elif (several := tr("See the findings.")) in message:
                message = several
        return " ".join(dict.fromkeys([*parts, message])).strip()

    def _quoted(self, message: str) -> int:
        """The number of the finding that follows a colon, as in "Likely cause: …"; else 0."""
        matches = [(0, 0)]
        for colon in re.finditer(": ", message):
            rest = message[colon.end() :]
            for finding in self._by_opening.get(_opening(rest), ()):
                matches.append((len(commonprefix([rest, finding.message])), finding.number))
        return max(matches, key=lambda match: match[0])[1]


def _opening(text: str) -> str:
    return text.partition(". ")[0]
