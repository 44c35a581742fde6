"""Reading a field book of any known format, and what the log says about it."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from ...base.errors import InputError
from ...base.progress import SILENT, Progress
from ...base.text import decimal, tr
from ..book.book import Book
from ..book.datum import complete_datum, hold_heights
from ..book.values import Position
from ..checks.placeholders import choose_positions, drop_placeholders
from ..checks.reused_names import separate_names
from ..checks.shots import Shots
from ..checks.stations import check_stations
from ..tables.text.code_pages import LEGACY
from . import geodimeter, gts7, jobxml, m5, nikon
from .gama import reader as gama_reader
from .gsi import level as gsi_level
from .gsi import reader as gsi
from .lines import decode
from .rw5 import reader as rw5
from .sdr import reader as sdr
from .source_file import UNSTATED, Stated
from .starnet import reader as starnet

# A file is held in memory several times over.
MOST_MEGABYTES = 100
# In characters: more than any header, and little enough to search for every format.
RECOGNISED_WITHIN = 4_000


class Format(NamedTuple):
    """A file format: its name for users, a pattern found in a file's beginning, and its reader.

    A file that is not `from_instrument` means its control, and its other positions are rough.
    """

    name: str
    signature: re.Pattern[str]
    read: Callable[[str, Book, Progress], None]
    from_instrument: bool = True
    most_megabytes: int = MOST_MEGABYTES


class Known(NamedTuple):
    """Control from outside the file, and whether to `hold` stations that nothing else fixes.

    Geocentric vectors are of use only to a job `with_crs`.
    """

    points: Mapping[str, Position] = {}
    heights: Collection[str] = ()
    hold: bool = False
    with_crs: bool = True


NOTHING_KNOWN = Known()


# The first whose signature matches reads the file, so the least specific comes last.
FORMATS = (
    # A sight takes over a thousand bytes here.
    Format("Trimble JobXML", jobxml.SIGNATURE, jobxml.read, most_megabytes=2 * MOST_MEGABYTES),
    Format("GNU Gama XML", gama_reader.SIGNATURE, gama_reader.read, from_instrument=False),
    Format("Carlson/TDS RW5", rw5.SIGNATURE, rw5.read),
    Format("Nikon RAW", nikon.SIGNATURE, nikon.read),
    Format("Trimble/Zeiss M5", m5.SIGNATURE, m5.read),
    Format("Sokkia SDR33/SDR2x", sdr.SIGNATURE, sdr.read),
    Format("Leica level GSI", gsi_level.SIGNATURE, gsi.read),
    Format("Leica GSI-8/GSI-16", gsi.SIGNATURE, gsi.read),
    Format("Topcon GTS-7", gts7.SIGNATURE, gts7.read),
    Format("Geodimeter", geodimeter.SIGNATURE, geodimeter.read),
    Format("STAR*NET", starnet.SIGNATURE, starnet.read, from_instrument=False),
)


def format_names() -> str:
    """The formats that can be read, as a list for a message or the help."""
    return ", ".join(sorted(each.name for each in FORMATS))


def read_field_book(
    path: Path,
    length_unit: float = 1.0,
    progress: Progress = SILENT,
    stated: Stated = UNSTATED,
    known: Known = NOTHING_KNOWN,
    align: Callable[[Book], None] | None = None,
) -> Book:
    """A job of one file: `read_book`, and then which control is true, and the datum.

    `align` may turn the book before its points are compared with the `known` ones.
    """
    book = read_book(path, length_unit, progress, stated, {*known.points, *known.heights})
    if align is not None:
        align(book)
    if known.hold:
        book.use_positions(not known.with_crs, known.points)
    if book.from_instrument:
        drop_placeholders(book, known.points)
    hold = known.hold and book.from_instrument
    complete_datum(book, known.points, hold)
    if hold:
        hold_heights(book, known.heights)
    if len(book) and not (book.control or book.heights or book.fixes or known.hold):
        book.note(tr("The file gives no control. The adjustment needs it from another layer."))
    return book


def read_book(
    path: Path,
    length_unit: float = 1.0,
    progress: Progress = SILENT,
    stated: Stated = UNSTATED,
    names: Collection[str] = (),
) -> Book:
    """What the file says. `length_unit`, in metres, tells which foot the job uses.

    `names` from elsewhere in the job help to tell its code page.
    """
    book = Book(path.name, length_unit, stated)
    text, guess = decode(load(path), names)
    if found := _recognised(text):
        book.from_instrument = found.from_instrument
        found.read(text, book, progress)
        book.refuse_many_strays(len(book))
        if not found.from_instrument:
            book.computed_points.clear()
        elif book.computed_points or book.rivals:
            _drop_unsighted(book)
            choose_positions(book, shots := Shots(book))
            check_stations(book, shots)
            separate_names(book, shots)
    elif text.strip():
        message = tr(
            "{source} is in an unknown format. Export the job in one of these: {formats}. A table "
            "needs no import: adjust it as it is."
        )
        raise InputError(message.format(source=book.source, formats=format_names()))
    _finish(book, guess, set(names))
    if not (book.has_observations or book.control or book.approximate or book.heights):
        text = tr("{source} holds neither sights nor coordinates. Export the job's measurements.")
        raise InputError(" ".join([text.format(source=book.source), *_skipped(book)]))
    return book


def format_of(path: Path) -> Format | None:
    """The format that the file's beginning shows; None if it is no field book."""
    with path.open("rb") as file:
        return _recognised(decode(file.read(RECOGNISED_WITHIN))[0])


def foreign_words(path: Path) -> Iterator[str]:
    """The words of a Unicode file that are not plain ASCII, read only once they are asked for."""
    text, guess = decode(load(path))
    for line in () if guess or text.isascii() else text.split("\n"):
        if not line.isascii():
            yield from re.split(r'[,<>"=|\t]| {2,}', line)
            yield from line.split()


def describe(book: Book, with_dropped: bool = True) -> list[tuple[str, bool]]:
    """Lines for the log, each with whether it is a warning. A verdict tells what was dropped."""
    summary = tr(
        "{source}: {format}, in {units}. Sights: {sights}; sets: {sets}; control points: "
        "{control}; approximate positions: {approximate}."
    ).format(
        source=book.source,
        format=book.format,
        units=", ".join(sorted(book.units)),
        sights=len(book),
        sets=len(set(book.sights.sets)),
        control=len(book.control),
        approximate=len(book.approximate),
    )
    if book.baselines or book.fixes:
        text = tr("GNSS vectors: {vectors}; positions: {positions}.")
        summary += " " + text.format(vectors=len(book.baselines), positions=len(book.fixes))
    if book.heights:
        summary += " " + tr("Known heights: {count}.").format(count=len(book.heights))
    remarks = book.remarks() + (book.remarks(dropped=True) if with_dropped else [])
    return [(line, False) for line in (summary, *_skipped(book))] + remarks


def _drop_unsighted(book: Book) -> None:
    """An instrument may record a shot's coordinates alone, which no adjustment can use."""
    if book.has_observations:
        seen = {*book.sights.stations, *book.sights.targets, *book.control}
        lost = book.approximate.keys() - seen - book.measured_by_gnss()
        text = tr("Points with computed coordinates but no sight are left out: {}.")
        for line, name in sorted((book.approximate[name].line, name) for name in lost):
            book.drop(text, line, name)


def _recognised(text: str) -> Format | None:
    head = text[:RECOGNISED_WITHIN]
    return next((each for each in FORMATS if each.signature.search(head)), None)


def load(path: Path) -> bytes:
    """The file's content, unless it is too large."""
    try:
        found = format_of(path)
        limit = found.most_megabytes if found else MOST_MEGABYTES
        if path.stat().st_size > limit * 1e6:
            text = tr("{source} is larger than {limit} MB. Split it into separate jobs.")
            raise InputError(text.format(source=path.name, limit=limit))
        return path.read_bytes()
    except OSError as error:
        text = tr("{source} cannot be read: {reason}.")
        raise InputError(text.format(source=path.name, reason=error.strerror)) from error


def _skipped(book: Book) -> list[str]:
    kinds = "; ".join(f"{kind}: {number}" for kind, number in book.skipped()[:30])
    return [tr("Skipped, by kind: {kinds}.").format(kinds=kinds)] if kinds else []


def _finish(book: Book, code_page: str, given: set[str]) -> None:
    foreign = sorted(name for name in book.names() if not name.isascii()) if code_page else []
    book.finish()
    if "ft" in book.units:
        book.note(tr("A foot is taken as {} m."), decimal(book.foot, ".10g"))
    if not given.isdisjoint(foreign):
        text = tr("{source} is not Unicode and was read as {encoding}, in which its names match.")
        book.note("{}", text.format(source=book.source, encoding=code_page))
        foreign = []
    for name in foreign if code_page == LEGACY else ():
        text = tr("These names are read as Windows-1252: {}. If they are wrong, save it as UTF-8.")
        book.warn(text, name)
    if not book.has_observations:
        book.warn(tr("The file holds coordinates alone and no sights, so there are no rows."))
