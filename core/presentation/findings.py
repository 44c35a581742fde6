"""The findings as the log and the report tell them: by fault."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..base.text import tr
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
    def messages(self) -> list[str]:
        """Those of its rivals, which may read alike."""
        return list(dict.fromkeys(rival.message for rival in self.rivals))

    @property
    def title(self) -> str:
        """Its number, and how sure it is."""
        if (count := len(self.messages)) > 1:
            text = tr("Finding {number}, with {count} possible causes:")
        elif self.rivals[0].likely:
            text = tr("Finding {number}, likely:")
        else:
            text = tr("Finding {number}, possible:")
        return text.format(number=self.number, count=count)

    @property
    def causes(self) -> list[str]:
        """The messages of the best rivals, and a word on the rest."""
        lines = self.messages[:MOST_RIVALS]
        if (others := len(self.messages) - MOST_RIVALS) > 0:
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
