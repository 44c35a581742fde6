"""The elements of an XML file, handed over one by one. Entities are refused."""

from __future__ import annotations

import re
from collections.abc import Callable
from xml.parsers import expat

from ...base.progress import Progress
from ...base.text import tr
from ..book.book import Book
from .lines import CHARACTERS_BETWEEN_REPORTS

_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)\w+;")


def parse(
    text: str,
    book: Book,
    start: Callable[[int, str, dict[str, str]], None],
    end: Callable[[str, str], None],
    instruction: Callable[[int, str, str], None],
    progress: Progress,
) -> None:
    """Call `start` with line, tag and attributes, and `end` with tag and text."""
    parser, content = expat.ParserCreate(), list[str]()
    feed = Feed(parser, text, book)

    def opened(tag: str, attributes: dict[str, str]) -> None:
        content.clear()
        start(feed.line, tag.rpartition(":")[2], attributes)

    parser.StartElementHandler = opened
    parser.EndElementHandler = lambda tag: end(tag.rpartition(":")[2], "".join(content))
    parser.CharacterDataHandler = content.append
    parser.ProcessingInstructionHandler = lambda target, data: instruction(feed.line, target, data)
    for begin in range(leading_blanks(text), len(text), CHARACTERS_BETWEEN_REPORTS):
        progress(begin / len(text))
        feed(text[begin : begin + CHARACTERS_BETWEEN_REPORTS])
    feed.close()


def leading_blanks(text: str) -> int:
    """How many characters of white space the text begins with, which XML would refuse."""
    first = re.search(r"\S", text)
    return first.start() if first else len(text)


class Feed:
    """Hands a parser the pieces of a text after its leading blanks, refusing entities and damage.

    `bytes` counts what it was given, and `unseen_lines` the lines of the text that it was not.
    """

    def __init__(self, parser: expat.XMLParserType, text: str, book: Book) -> None:
        self.bytes, self.unseen_lines = 0, text.count("\n", 0, leading_blanks(text))
        self._parser, self._text, self._book = parser, text, book
        parser.buffer_text = True
        parser.EntityDeclHandler = self._refuse_entity
        parser.StartDoctypeDeclHandler = self._doctype

    @property
    def line(self) -> int:
        """The line of the text that the parser is in."""
        return self.unseen_lines + self._parser.CurrentLineNumber

    def __call__(self, piece: str, is_last: bool = False) -> None:
        self.bytes += len(piece) if piece.isascii() else len(piece.encode(errors="replace"))
        try:
            self._parser.Parse(piece, is_last)
        except expat.ExpatError as error:
            text = tr("the XML is cut off or damaged ({reason}). Mend it, or export it again.")
            reason = text.format(reason=expat.ErrorString(error.code))
            raise self._book.error(self.unseen_lines + error.lineno, reason) from error

    def close(self) -> None:
        """The text ends here."""
        self("", is_last=True)

    def _refuse_entity(self, *_: object) -> None:
        text = tr("XML with entity declarations is not read. Write the entities out.")
        raise self._book.error(self.line, text)

    def _doctype(self, *_: object) -> None:
        # Given an external DTD, the parser would drop an unknown entity from a name in silence.
        if _ENTITY.search(self._text):
            self._refuse_entity()
