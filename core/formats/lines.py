"""The text of a field book, however it was saved, and its lines."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator

from ..base.progress import Progress
from .book import Book

CHARACTERS_BETWEEN_REPORTS = 1 << 18
LONGEST_LINE = 2_000
# What a serial transfer or DOS puts around the records: NUL, STX, end of file.
_FRAMING = "\0\x02\x1a\ufeff"
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,80}encoding\s*=\s*[\"']([\w.-]+)")


def decode(data: bytes) -> tuple[str, bool]:
    """The text with line feeds for all line ends, and whether its code page is a guess."""
    guessed = False
    if data[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        text = data.decode("utf-16", "replace")
    elif data[1:8:2] == bytes(4) and data[0]:
        text = data.decode("utf-16-le", "replace")
    elif data[0:8:2] == bytes(4) and data[1]:
        text = data.decode("utf-16-be", "replace")
    else:
        declared = _DECLARED.match(data[:200])
        # Latin-1 never fails, and keeps different names different.
        for encoding in ("utf-8-sig", declared[1].decode() if declared else "", "cp1252", "latin1"):
            try:
                text = data.decode(encoding)
            except (UnicodeError, LookupError):
                guessed = guessed or encoding != "utf-8-sig"
            else:
                break
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"), guessed


def records(text: str, book: Book, progress: Progress) -> Iterator[tuple[int, str]]:
    """Each line that is not blank, with its number."""
    begin, first = 0, 1
    while begin < len(text):
        progress(begin / len(text))
        end = text.find("\n", begin + CHARACTERS_BETWEEN_REPORTS)
        end = len(text) if end < 0 else end
        lines = text[begin:end].split("\n")
        for number, raw in enumerate(lines, first):
            line = raw.strip(_FRAMING)
            if len(line) > LONGEST_LINE:
                raise book.cut_off(number)
            if line and not line.isspace():
                yield number, line
        begin, first = end + 1, first + len(lines)
