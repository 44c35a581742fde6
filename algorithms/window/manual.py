"""Which page of the manual a dialog's Help button opens."""

from __future__ import annotations

from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"
# The page that shows how to use each algorithm. Any other opens the reference.
PAGES = {
    "accuracymap": "plan",
    "adjust": "input",
    "adjustjob": "first-job",
    "compareepochs": "movement",
    "compareresections": "textbook",
    "crossbearings": "cross-bearings",
    "dangerouscircles": "plan",
    "design": "plan",
    "exportgama": "formats",
    "fitpoints": "movement",
    "importfieldbook": "formats",
    "plan": "plan",
    "reducesets": "nets",
}


def help_url(algorithm: str) -> str:
    """The page as HTML, which the ZIP holds; in a checkout, its Markdown source."""
    page = DOCS / f"{PAGES.get(algorithm, 'reference')}.html"
    return (page if page.exists() else page.with_suffix(".md")).as_uri()
