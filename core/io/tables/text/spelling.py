"""Names and numbers as spreadsheets and word processors write them."""

from __future__ import annotations

import math
import re
import unicodedata

_INVISIBLE = str.maketrans(
    {
        **dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff", ""),
        **dict.fromkeys("\u00a0\u2007\u2009\u202f", " "),
    }
)
# Thousands marks are certain only where a different decimal mark follows, or if they are blanks.
_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
# What a spreadsheet takes for the start of a formula, unless an apostrophe stands before it.
_FORMULA = re.compile(r"\s*(?![-+]\d+(\.\d+)?\Z)[-+=@]")
_GUARD = re.compile(r"'+\s*(?=[-+=@]|of:=)")
# What people and spreadsheets write for "no value".
PLACEHOLDERS = frozenset(
    ["-", "--", "---", "–", "—", "−", "n/a", "N/A", "N/a", "n.a.", "N.A.", "#N/A", "#NV", "k.A."]
)
# These could be names, so they mean "no value" only where a number belongs.
_NO_NUMBER = re.compile(r"n[./]? ?a\.?|k\. ?a\.?|null|none|nil|[-–—]+", re.IGNORECASE)
_FRACTION = re.compile(r"(?<![\d.,/])(?:(\d+)[\s-]+)?(\d{1,2})/(2|3|4|8|16)(?![\d/])")
_VULGAR = {ord(sign): " " + unicodedata.normalize("NFKC", sign) for sign in "¼½¾⅓⅔⅛⅜⅝⅞"}


def filled(cell: str) -> bool:
    """Whether the cell holds more than blanks, a dash or n/a."""
    return bool(text := clean(cell)) and text not in PLACEHOLDERS


def holds_value(cell: str) -> bool:
    """Whether a cell in a column of numbers holds more than a word for "none", such as NA."""
    return filled(cell) and not _NO_NUMBER.fullmatch(clean(cell))


def without_fractions(text: str) -> str:
    """The text with 2½ and 2 1/2 as 2.5."""

    def decimal(match: re.Match[str]) -> str:
        whole, above, below = (int(part or 0) for part in match.groups())
        return f"{whole + above / below:.12f}" if above < below else match[0]

    return _FRACTION.sub(decimal, text.translate(_VULGAR).replace("⁄", "/")).strip()


def guarded(text: str) -> str:
    """The text as a cell that no spreadsheet evaluates. `clean` undoes this."""
    return f"'{text}" if _FORMULA.match(text) else text


def clean(cell: str) -> str:
    """The text as it looks: no invisible marks or outer blanks, accents composed."""
    text = unicodedata.normalize("NFC", cell.translate(_INVISIBLE)).strip()
    if guard := _GUARD.match(text):
        text = text[guard.end() :]
    # Exports write ="007" so that a spreadsheet keeps the zeros.
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def number(cell: str) -> float:
    """The cell's value, with a decimal point or comma; NaN if it is no plain number."""
    # Python reads 1_0 as ten.
    if "_" in cell:
        return math.nan
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        text = cell.strip() if cell.isascii() else clean(cell).replace("−", "-").replace("–", "-")
    match = _GROUPED.fullmatch(text)
    if match and (match[3] or match[2] == " "):
        return float(f"{match[1].replace(match[2], '')}.{match[3] or 0}")
    return math.nan if text == cell else number(text)


def skeleton(text: str) -> str:
    """What is left of a text whichever encoding it was read in."""
    return text.encode("ascii", "ignore").decode().strip()
