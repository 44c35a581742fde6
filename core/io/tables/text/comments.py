"""Comment lines, ruled lines and Markdown's fences in a text table."""

from __future__ import annotations

import re

from ....base.text import tr
from ..cells.stated_units import is_unit

# A name may begin with # too, as #3 does, so a comment has a blank after it, or no digit at all.
_COMMENT = r"#(?!\w)|#[^\d\n]*$|//|```|(?:[-=_*]{3}[-=_*+| \t]*)$"
_SIGNS = ("#", "//", "---", "===", "___", "***", "```")
_IN_FEET = re.compile(
    r"(?:\bin|units?\W|^[#/]+) *(?:us |survey )*"
    r"(?:feet|ft|yards|links|chains|rods|perches|miles)\b",
    re.IGNORECASE,
)


class Comments:
    """Empties the lines that hold no row, so that the others keep their numbers; counts them."""

    def __init__(self, delimiter: str = ";") -> None:
        self.count, self._at_top = 0, True
        # A semicolon begins a comment only where it cannot follow an empty cell.
        self._signs = _SIGNS if delimiter == ";" else (*_SIGNS, ";")
        more = "" if delimiter == ";" else "|;"
        self._line = re.compile(rf"^ *(?={_COMMENT}{more})(?!#N/A|#NV).*", re.MULTILINE)

    def removed(self, text: str) -> str:
        """The next whole lines without their comments."""
        if any(sign in text for sign in self._signs):
            text = self._line.sub(self._emptied, text)
        self._at_top = False
        return text

    def _emptied(self, match: re.Match[str]) -> str:
        line = match[0]
        # The row of units is often written as a comment.
        if self._at_top and not match.start():
            rest = re.sub(r"^ *(?:#+|//)", "", line)
            cells = re.findall(r"[^\s,;|-]+", rest)
            if cells and rest.strip() != cells[0] and all(map(is_unit, cells)):
                return rest
        # A quoted cell of several lines may end here.
        if re.search(r'^[^"]*"(?:[,;\t|][^"]*)?$', line):
            return line
        self.count += 1
        return ""


def unit_in_remark(source: str, text: str, header: int) -> list[tuple[str, bool]]:
    """A warning if a comment, or a title among the first `header` lines, says "in feet" or so."""
    for row, line in enumerate(text.split("\n"), 1):
        if (row < header or line.lstrip().startswith(("#", "//"))) and _IN_FEET.search(line):
            note = tr(
                "{source}, row {row}: “{text}” is a remark, so its unit was not used. If the "
                "lengths are not in the control's unit, name theirs in the header."
            )
            return [(note.format(source=source, row=row, text=line.strip()[:60]), True)]
    return []
