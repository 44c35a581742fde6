"""The elements of an XML file, one by one or as records with their fields. Entities are refused.

A job repeats a few layouts of record many times. The XML parser reads a layout until it has shown
itself to be common; a regular expression made from it then reads the rest, which spares a
quarter of an import's time. A record that differs in more than its text goes to the parser again.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple
from xml.parsers import expat

from ...base.progress import Progress
from ...base.text import tr
from ..book.book import Book
from .lines import CHARACTERS_BETWEEN_REPORTS

_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)\w+;")
_RECORD_DEPTH, _FIELD_DEPTH = 3, 4
# Compiling a layout takes about as long as parsing so many records.
_COMMON = 50
# These two bound the time that a file of ever new or very long layouts can cost.
_LAYOUTS_TRIED = 8
_LONGEST_LAYOUT = 20_000
_START = re.compile(r"\s*<([\w.-]+)")
_END = re.compile(r"</(?:\w+Record|Point)>")
_TAG = re.compile(r"""<(/?)([\w.-]+)((?:\s+[\w.-]+="[^"<&]*")*)(\s*/?)>""")
_TAG_NAMES = re.compile(r"<[^\s>]*")
_VALUE = re.compile(r'"[^"]*"')
_TEXT = "[^<]*"


def parse(
    text: str,
    book: Book,
    start: Callable[[int, str, dict[str, str]], None],
    end: Callable[[str, str], None],
    instruction: Callable[[int, str, str], None],
    progress: Progress,
) -> None:
    """Call `start` with line, tag and attributes, and `end` with tag and text."""
    feed = _Feed(text, book)
    parser, content = feed.parser, feed.content

    def opened(tag: str, attributes: dict[str, str]) -> None:
        content.clear()
        start(feed.line, tag.rpartition(":")[2], attributes)

    parser.StartElementHandler = opened
    parser.EndElementHandler = lambda tag: end(tag.rpartition(":")[2], "".join(content))
    parser.ProcessingInstructionHandler = lambda target, data: instruction(feed.line, target, data)
    for begin in range(feed.begin, len(text), CHARACTERS_BETWEEN_REPORTS):
        progress(begin / len(text))
        feed(text[begin : begin + CHARACTERS_BETWEEN_REPORTS])
    feed("", is_last=True)


class _Feed:
    """Hands a parser the pieces of a text after its leading blanks, refusing entities and damage.

    `bytes` counts what it was given, and `unseen_lines` the lines of the text that it was not.
    `content` gathers the text between tags.
    """

    def __init__(self, text: str, book: Book) -> None:
        self.begin = first.start() if (first := re.search(r"\S", text)) else len(text)
        self.bytes, self.unseen_lines = 0, text.count("\n", 0, self.begin)
        self.content, self._text, self._book = list[str](), text, book
        self.parser = parser = expat.ParserCreate()
        parser.buffer_text, parser.CharacterDataHandler = True, self.content.append
        parser.EntityDeclHandler = self._refuse_entity
        parser.StartDoctypeDeclHandler = self._doctype

    @property
    def line(self) -> int:
        """The line of the text that the parser is in."""
        return self.unseen_lines + self.parser.CurrentLineNumber

    def __call__(self, piece: str, is_last: bool = False) -> None:
        self.bytes += len(piece) if piece.isascii() else len(piece.encode(errors="replace"))
        try:
            self.parser.Parse(piece, is_last)
        except expat.ExpatError as error:
            text = tr("the XML is cut off or damaged ({reason}). Mend it, or export it again.")
            reason = text.format(reason=expat.ErrorString(error.code))
            raise self._book.error(self.unseen_lines + error.lineno, reason) from error

    def _refuse_entity(self, *_: object) -> None:
        text = tr("XML with entity declarations is not read. Write the entities out.")
        raise self._book.error(self.line, text)

    def _doctype(self, *_: object) -> None:
        # Given an external DTD, the parser would drop an unknown entity from a name in silence.
        if _ENTITY.search(self._text):
            self._refuse_entity()


class Record(NamedTuple):
    """`kind` is the element's name, and `fields` holds its attribute ID too."""

    line: int
    kind: str
    fields: dict[str, str]


class Wanted(NamedTuple):
    """The names of the fields to keep, and of those `groups` whose elements count as fields.

    Each group has a prefix for the names of its fields.
    """

    fields: Collection[str]
    groups: Mapping[str, str]


class _Layout(NamedTuple):
    pattern: re.Pattern[str]
    names: list[str]


def read_records(text: str, book: Book, wanted: Wanted, progress: Progress) -> list[Record]:
    """All records in their order. A field that is a group is there without a text."""
    feed, layouts = _RecordFeed(text, book, wanted), _Layouts(wanted)
    records = feed.records
    at = report_at = plain_to = feed.begin
    while at < len(text):
        progress(at / len(text))
        end = _END.search(text, at, at + CHARACTERS_BETWEEN_REPORTS)
        piece = text[at : end.end() if end else at + CHARACTERS_BETWEEN_REPORTS]
        feed(piece)
        at += len(piece)
        if end is None or feed.closed_at != feed.bytes - len(end[0]):
            continue
        layouts.learn(piece, records[-1].kind)
        if plain_to <= at:
            # From the next & on, the text has to be resolved by the parser.
            plain_to = text.find("&", at) % (len(text) + 1)
        line, counted_to = feed.closed_in, at
        while start := _START.match(text, at):
            begin, kind = start.start(1) - 1, start[1]
            for layout in layouts.of.get(kind, ()):
                if match := layout.pattern.match(text, begin, plain_to):
                    break
            else:
                break
            line += text.count("\n", counted_to, begin)
            records.append(Record(line, kind, dict(zip(layout.names, match.groups()))))
            counted_to, at = begin, match.end()
            if at > report_at:
                progress(at / len(text))
                report_at = at + CHARACTERS_BETWEEN_REPORTS
        feed.unseen_lines += line + text.count("\n", counted_to, at) - feed.closed_in
    feed("", is_last=True)
    return records


class _RecordFeed(_Feed):
    """`closed_at` is the byte, and `closed_in` the line, of the last end of a record."""

    def __init__(self, text: str, book: Book, wanted: Wanted) -> None:
        super().__init__(text, book)
        self.records: list[Record] = []
        self.closed_at = self.closed_in = -1
        self._wanted, self._depth = wanted, 0
        self._prefix: str | None = None
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        self.content.clear()
        if self._depth == _FIELD_DEPTH:
            self._prefix = self._wanted.groups.get(tag)
        elif self._depth == _RECORD_DEPTH:
            fields = {"ID": attributes["ID"]} if "ID" in attributes else {}
            self.records.append(Record(self.line, tag, fields))

    def _end(self, tag: str) -> None:
        depth, self._depth = self._depth, self._depth - 1
        if depth == _RECORD_DEPTH:
            self.closed_at, self.closed_in = self.parser.CurrentByteIndex, self.line
        elif tag in self._wanted.fields and depth >= _FIELD_DEPTH:
            prefix = "" if depth == _FIELD_DEPTH else self._prefix
            if prefix is not None:
                self.records[-1].fields[prefix + tag] = "".join(self.content).strip()
        self.content.clear()


class _Layouts:
    """For each kind of record the common layouts, that which was last needed first."""

    def __init__(self, wanted: Wanted) -> None:
        self.of: dict[str, list[_Layout]] = defaultdict(list)
        self._wanted = wanted
        self._seen: Counter[tuple[str, ...]] = Counter()
        self._compiled: dict[tuple[str, ...], _Layout | None] = {}

    def learn(self, piece: str, kind: str) -> None:
        """Count the layout of a piece of well-formed XML, if that is one record."""
        if len(piece) > _LONGEST_LAYOUT or (start := _START.match(piece)) is None:
            return
        shape = tuple(_TAG_NAMES.findall(piece))
        self._seen[shape] += 1
        if self._seen[shape] == _COMMON and start[1] == kind:
            self._compiled[shape] = _layout(piece.lstrip(), self._wanted)
        layout = self._compiled.get(shape)
        if layout is not None and layout not in self.of[kind]:
            self.of[kind] = [layout, *self.of[kind]][:_LAYOUTS_TRIED]


def _layout(record: str, wanted: Wanted) -> _Layout | None:
    """The pattern of records with these tags; None unless it is one record of tags and text."""
    tags = list(_TAG.finditer(record))
    if len(tags) != record.count("<"):
        return None
    parts, names, path = list[str](), list[str](), list[str]()
    for tag, following in zip(tags, [*tags[1:], None]):
        closes, name, attributes, empty = tag[1], tag[2], tag[3], tag[4].endswith("/")
        if parts and not path:
            return None
        pattern = _VALUE.sub(lambda _: '"[^"<]*"', re.escape(tag[0]))
        if not path and re.search(r'\sID="', attributes):
            pattern = re.sub(r'(?<=\s)ID="\[\^"<\]\*"', lambda _: r'ID="([^"<\s]*)"', pattern)
            names.append("ID")
        path = path[:-1] if closes else [*path, name]
        is_field = len(path) == 2 or (len(path) > 2 and path[1] in wanted.groups)
        if not closes and is_field and name in wanted.fields:
            names.append(name if len(path) == 2 else wanted.groups[path[1]] + name)
            holds_text = not empty and following is not None and following[1]
            # The text is taken as it is only if no blank has to be stripped from it.
            pattern += rf"(?!\s)({_TEXT})(?<!\s)" if holds_text else f"(){_TEXT}"
        elif following is not None:
            pattern += _TEXT
        path = path[:-1] if empty else path
        parts.append(pattern)
    return _Layout(re.compile("".join(parts)), names)
