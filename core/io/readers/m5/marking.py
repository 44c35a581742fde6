"""Where the text of an M5 line holds a point's code and its name."""

from __future__ import annotations

import re

_NAME_WIDTH, _CODE_WIDTH, _TEXT_WIDTH = 12, 5, 27
_POINT = re.compile(r"\|PI. ([^|\n]{27})\|")
# A number with the code of a station or of a first backsight directly after it.
_CODE_AFTER = re.compile(r"\s*\S*\d(?=[SA]\s+$)")


class Marking:
    """The M3's places, unless the header gives others or the file's lines show an Elta's."""

    def __init__(self, file: str) -> None:
        self._code_at, self._name_at = 10, 15
        self._name_width, self._stated = _NAME_WIDTH, False
        texts = [text for text in _POINT.findall(file) if text.strip()]
        coded = (text for text in texts if text.rstrip()[-1] in "SA")
        end = next((found.end() for text in coded if (found := _CODE_AFTER.match(text))), 0)
        # An Elta aligns all numbers on the right, and none has the M3's code before it.
        if end and all(
            (text[end - 1] != " " or not text[:end].strip()) and text[10:16].split() != ["S"]
            for text in texts
        ):
            self._code_at, self._name_at = end, max(end - _NAME_WIDTH, 0)
            self._name_width = end - self._name_at

    def take(self, values: dict[str, str]) -> None:
        """Use the header's positions of the code (21) and the name (22), counted from 1."""
        if values.get("21", "").strip().isdecimal():
            self._code_at, self._stated = max(int(values["21"]) - 1, 0), True
        if values.get("22", "").strip().isdecimal():
            self._name_at, self._name_width = max(int(values["22"]) - 1, 0), _NAME_WIDTH
            self._stated = True

    def split(self, text: str) -> tuple[str, str]:
        """The code and the name."""
        code = text[self._code_at : self._code_at + _CODE_WIDTH].strip()
        name = text[self._name_at : self._name_at + self._name_width].strip()
        if not name and code != "S":
            return code, text.strip()
        # A name that ends before its field does, and runs into the code's, is in another marking.
        at = self._name_at
        if (
            code.isdecimal()
            and not self._stated
            and at == 15
            and len(text.rstrip()) < _TEXT_WIDTH
            and text[at:].lstrip() == text[at:]
        ):
            return "", text.strip()
        return code, name
