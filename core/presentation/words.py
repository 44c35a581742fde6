"""Statuses, names and findings as a reader sees them. In fields they stay as they are."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..base.text import tr
from ..model.findings import Finding
from ..model.kinds import TRAITS

MOST_RIVALS = 5


def in_words(value: str) -> str:
    """A field's value, or the name of a `Status`, `Verdict` or `Kind`, in the user's language."""
    return {
        "ok": tr("ok"),
        "weak": tr("weak"),
        "suspect": tr("suspect"),
        "failed": tr("failed"),
        "outlier": tr("outlier"),
        "ambiguous": tr("ambiguous"),
        "excluded": tr("excluded"),
        "unchecked": tr("unchecked"),
        "unused": tr("unused"),
        "stable": tr("stable"),
        "moved": tr("moved"),
        "before": tr("Before"),
        "after": tr("After"),
        **{kind.name.lower(): traits.word() for kind, traits in TRAITS.items()},
        "intersection": tr("intersection"),
        "resection": tr("resection"),
        "combined": tr("combined"),
        "free station": tr("free station"),
        "arc section": tr("arc section"),
        "polar": tr("polar"),
        "network": tr("network"),
        "hansen": "Hansen",
        "gnss": "GNSS",
        "ellipse": tr("ellipse"),
        "bent": tr("bent"),
        "open": tr("open"),
    }[value.lower()]


def natural_key(name: str) -> list[tuple[str, int, str]]:
    """Sorts P2 before P10. Digits are compared by their count first, so any length will do."""
    parts = re.findall(r"(?=.)([^0-9]*)0*([0-9]*)", name.casefold(), re.DOTALL)
    return [(letters, len(digits), digits) for letters, digits in parts]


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
