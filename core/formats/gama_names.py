"""Point names as XML can hold them and GNU Gama can tell them apart."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..progress import SILENT, Progress

NAMES_BETWEEN_REPORTS = 20_000
# XML 1.0 cannot hold most control characters, even as references. Gama turns tabs and line breaks
# into blanks, joins blanks and trims them, so that two points would become one.
_UNSAFE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]|(?<= ) |^ | $")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})


def escape(text: str) -> str:
    """Text for an element, or for an attribute in double quotes."""
    return text.translate(_ENTITIES)


def safe_names(names: Sequence[str], progress: Progress = SILENT) -> list[str]:
    """Distinct names in which a character that would be lost is spelled out, as in A\\x09B."""
    taken, result = set(names), []
    for number, name in enumerate(names):
        if number % NAMES_BETWEEN_REPORTS == 0:
            progress(number / len(names))
        spelled = _UNSAFE.sub(_spell, name)
        if spelled != name:
            while spelled in taken:
                spelled += "~"
            taken.add(spelled)
        result.append(spelled)
    return result


def _spell(match: re.Match[str]) -> str:
    code = ord(match[0])
    return f"\\x{code:02x}" if code < 256 else f"\\u{code:04x}"
