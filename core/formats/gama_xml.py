"""The elements of an XML file, handed over one by one. Entities are refused."""

from __future__ import annotations

import re
from collections.abc import Callable
from xml.parsers import expat

from ..base.progress import Progress
from ..base.text import tr
from .book import Book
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
    above = blank_lines(text)

    def opened(tag: str, attributes: dict[str, str]) -> None:
        content.clear()
        start(above + parser.CurrentLineNumber, tag.rpartition(":")[2], attributes)

    parser.StartElementHandler = opened
    parser.EndElementHandler = lambda tag: end(tag.rpartition(":")[2], "".join(content))
    parser.CharacterDataHandler = content.append
    parser.ProcessingInstructionHandler = lambda target, data: instruction(
        above + parser.CurrentLineNumber, target, data
    )
    feed(parser, text, book, progress)


def blank_lines(text: str) -> int:
    """The lines above the XML, which the parser neither sees nor counts."""
    return text.count("\n", 0, len(text) - len(text.lstrip()))


def feed(parser: expat.XMLParserType, text: str, book: Book, progress: Progress) -> None:
    """Run a parser that has its handlers over the text, refusing entities and damage."""
    body, above = text.lstrip(), blank_lines(text)

    def refuse_entity(*_: object) -> None:
        raise book.error(
            above + parser.CurrentLineNumber,
            tr("XML with entity declarations is not read. Write the entities out."),
        )

    def doctype(*_: object) -> None:
        # Given an external DTD, the parser would drop an unknown entity from a name in silence.
        if _ENTITY.search(body):
            refuse_entity()

    parser.buffer_text = True
    parser.EntityDeclHandler = refuse_entity
    parser.StartDoctypeDeclHandler = doctype
    try:
        for begin in range(0, len(body), CHARACTERS_BETWEEN_REPORTS):
            progress(begin / len(body))
            parser.Parse(body[begin : begin + CHARACTERS_BETWEEN_REPORTS], False)
        parser.Parse("", True)
    except expat.ExpatError as error:
        raise book.error(
            above + error.lineno,
            tr("the XML is cut off or damaged ({reason}). Mend it, or export it again.").format(
                reason=expat.ErrorString(error.code)
            ),
        ) from error
