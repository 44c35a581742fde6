"""Statuses, verdicts, kinds and methods as a reader sees them. In fields they stay English."""

from __future__ import annotations

from ..base.text import tr
from ..model.kinds import TRAITS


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
