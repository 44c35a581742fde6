"""The points that an RW5 file deletes, whose names may then be given to other points."""

from __future__ import annotations

import re
from bisect import bisect
from collections import defaultdict

from ....base.text import tr
from ...book.book import Book

_DELETION = re.compile(r"^ {0,80}DP, ?PN([^,\n]+)", re.M)
_SUPPORT = re.compile(r"(?:,OP|(?<!^G1),BP|^RS,PN)([^,\n]+)")


class DeletedPoints:
    """A deleted point's records are left out, unless a set-up rests on it: then it is renamed."""

    def __init__(self, text: str, book: Book) -> None:
        self._book = book
        self._lines: dict[str, list[int]] = defaultdict(list)
        # By name and line of deletion, the points that were stations, backsights or resected from.
        self._needed: set[tuple[str, int]] = set()
        if "DP," not in text:
            return
        used: set[str] = set()
        for line, record in enumerate(text.split("\n"), 1):
            if deletion := _DELETION.match(record):
                name = deletion[1].strip()
                self._lines[name].append(line)
                if name in used:
                    used.remove(name)
                    self._needed.add((name, line))
                    book.warn(
                        tr("Set-ups rest on deleted points, which are kept under new names: {}."),
                        f"{name}@{line}",
                    )
            elif not record.startswith("--"):
                used.update(map(str.strip, _SUPPORT.findall(record.partition(",--")[0])))

    def keeps(self, line: int, fields: dict[str, str]) -> bool:
        """Whether this record counts. Its `fields` get the new names."""
        if not self._lines:
            return True
        for tag in ("OP", "BP", "FP", "PN"):
            lines = self._lines.get(name := fields.get(tag, ""), ())
            if (index := bisect(lines, line)) < len(lines):
                if (name, lines[index]) not in self._needed:
                    self._book.skip(tr("records of deleted points"))
                    return False
                fields[tag] = f"{name}@{lines[index]}"
        return True
