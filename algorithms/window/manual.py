"""Which page of the manual a dialog's Help button opens."""

from __future__ import annotations

from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"
# The pages that are not named as their algorithm is, hyphens aside.
PAGES = {"compareresections": "compare", "importfieldbook": "field-books", "exportgama": "gama"}


def help_url(algorithm: str) -> str:
    """The page as HTML, which the ZIP holds; in a checkout, its Markdown source."""
    wanted = PAGES.get(algorithm, algorithm).replace("-", "")
    for pattern in ("*.html", "*.md"):
        for page in DOCS.glob(pattern):
            if page.stem.replace("-", "") == wanted:
                return page.as_uri()
    return ""
