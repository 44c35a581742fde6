"""The text of a field book, however it was saved, and its lines."""

from __future__ import annotations

import codecs
import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import TypeVar

from ...base.progress import Progress
from ..book.book import Book
from ..tables.text.code_pages import CODE_PAGES, KEEP_BYTES, LEGACY, NAMES_COMPARED

CHARACTERS_BETWEEN_REPORTS = 1 << 18
RECORDS_BETWEEN_REPORTS = 4096
# No record is nearly so long, so such a line has lost its ends.
LONGEST_LINE = 2_000
# What a serial transfer or DOS puts around the records: NUL, STX, end of file.
_FRAMING = "\0\x02\x1a\ufeff"
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,80}encoding\s*=\s*[\"']([\w.-]+)")
Item = TypeVar("Item")


def decode(data: bytes, names: Collection[str] = ()) -> tuple[str, str]:
    """The text with line feeds for all line ends, and its code page if that is a guess, else "".

    A guess is the code page in which most of `names` occur in the file.
    """
    guess = ""
    if data[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        text = data.decode("utf-16", "replace")
    elif data[1:8:2] == bytes(4) and data[0]:
        text = data.decode("utf-16-le", "replace")
    elif data[0:8:2] == bytes(4) and data[1]:
        text = data.decode("utf-16-be", "replace")
    else:
        declared = _DECLARED.match(data[:200])
        for encoding in ("utf-8-sig", declared[1].decode() if declared else ""):
            with suppress(UnicodeError, LookupError):
                text = data.decode(encoding)
                break
        else:
            guess = _code_page(data, names)
            text = data.decode(guess, KEEP_BYTES)
    if "<STX>" in text[:80]:
        # A terminal program has spelt out the frame of the transfer.
        text = text.replace("<STX>", "\x02").replace("<ETX>", "\x03")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\xa0", " "), guess


def _code_page(data: bytes, names: Collection[str]) -> str:
    wanted = list(islice((name for name in names if not name.isascii()), NAMES_COMPARED))
    if not wanted:
        return LEGACY
    lines = islice((line for line in data.splitlines() if not line.isascii()), NAMES_COMPARED)
    sample = b"\n".join(lines)
    texts = {page: sample.decode(page, KEEP_BYTES) for page in CODE_PAGES.split()}
    # Instruments count their columns in bytes, so a character has to be one.
    pages = [page for page, text in texts.items() if len(text) == len(sample)]
    return max(pages, key=lambda page: sum(name in texts[page] for name in wanted))


def reported(items: Sequence[Item], progress: Progress) -> Iterator[Item]:
    """Each of the items, with a report of progress and a chance to cancel now and then."""
    for begin in range(0, len(items), RECORDS_BETWEEN_REPORTS):
        progress(begin / len(items))
        yield from items[begin : begin + RECORDS_BETWEEN_REPORTS]


def records(
    text: str, book: Book, progress: Progress, with_ends: bool = False
) -> Iterator[tuple[int, str]]:
    """Each line that is not blank, with its number. `with_ends` keeps those that ETX opens."""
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
            if line and not line.isspace() and (with_ends or line[0] != "\x03"):
                yield number, line
        begin, first = end + 1, first + len(lines)
