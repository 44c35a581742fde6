"""Reading a field book of any known format, and what the log says about it."""

from __future__ import annotations

from itertools import count
from pathlib import Path

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import SILENT, Progress
from ..base.text import tr
from ..base.units import AngleUnit
from . import gama_reader, gsi, m5, sdr
from .book import Book
from .lines import decode

MOST_MEGABYTES = 100
RECOGNISED_WITHIN = 4_000
_READERS = (
    (gama_reader.SIGNATURE, gama_reader.read),
    (m5.SIGNATURE, m5.read),
    (sdr.SIGNATURE, sdr.read),
    (gsi.SIGNATURE, gsi.read),
)


def read_field_book(path: Path, length_unit: float = 1.0, progress: Progress = SILENT) -> Book:
    """The file's sights and points. `length_unit`, in metres, tells which foot the job uses."""
    book = Book(path.name, length_unit)
    text, guessed = decode(_load(path))
    head = text[:RECOGNISED_WITHIN]
    read = next((read for signature, read in _READERS if signature.search(head)), None)
    if read is not None:
        read(text, book, progress)
    elif text.strip():
        raise InputError(
            tr(
                "{source} is in an unknown format. Export the job as Leica GSI, Sokkia SDR, "
                "Trimble M5 or GNU Gama XML. A table needs no import: adjust it as it is."
            ).format(source=book.source)
        )
    if not (len(book) or book.control or book.approximate):
        raise InputError(
            " ".join(
                [
                    tr(
                        "{source} holds neither sights nor coordinates in the plane. Export the "
                        "job's measurements."
                    ).format(source=book.source),
                    *_skipped(book),
                ]
            )
        )
    _finish(book, guessed)
    return book


def describe(book: Book) -> list[tuple[str, bool]]:
    """Lines for the log, each with whether it is a warning."""
    summary = tr(
        "{source}: {format}, in {units}. Sights: {sights}; sets: {sets}; control points: "
        "{control}; approximate positions: {approximate}."
    ).format(
        source=book.source,
        format=book.format,
        units=", ".join(sorted(book.units)),
        sights=len(book),
        sets=len(set(book.sets)),
        control=len(book.control),
        approximate=len(book.approximate),
    )
    return [(line, False) for line in (summary, *_skipped(book))] + book.remarks()


def angles_in(unit: AngleUnit, radians: Array) -> Array:
    """Readings as `adjust` takes them in this unit, without the noise of two conversions."""
    values = np.round(radians / unit.radians, 12)
    if unit != AngleUnit.PACKED:
        return values
    minutes, seconds = np.divmod(np.round(values * 3600, 6), 60)
    degrees, minutes = np.divmod(minutes, 60)
    return np.round(degrees + minutes / 100 + seconds / 10_000, 10)


def _load(path: Path) -> bytes:
    try:
        if path.stat().st_size > MOST_MEGABYTES * 1e6:
            raise InputError(
                tr("{source} is larger than {limit} MB. Split it into separate jobs.").format(
                    source=path.name, limit=MOST_MEGABYTES
                )
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("{source} cannot be read: {reason}.").format(source=path.name, reason=error.strerror)
        ) from error


def _skipped(book: Book) -> list[str]:
    kinds = "; ".join(f"{kind}: {number}" for kind, number in (+book.skipped).most_common(30))
    return [tr("Skipped, by kind: {kinds}.").format(kinds=kinds)] if kinds else []


def _finish(book: Book, guessed: bool) -> None:
    names = {*book.stations, *book.targets, *book.control, *book.approximate}
    if "" in names:
        _add_placeholders(book, names)
    for name in book.control.keys() & book.approximate.keys():
        del book.approximate[name]
        book.skipped[tr("computed positions of control points")] += 1
    if "ft" in book.units:
        book.note(tr("A foot is taken as {} m."), f"{book.foot:.10g}")
    for name in sorted(name for name in names if guessed and not name.isascii()):
        book.warn(
            tr("These names are read as Windows-1252: {}. If they are wrong, save it as UTF-8."),
            name,
        )
    if not len(book):
        book.warn(tr("The file holds coordinates alone and no sights, so there are no rows."))
    elif not book.control:
        book.note(tr("The file gives no control. The adjustment needs it from another layer."))


def _add_placeholders(book: Book, taken: set[str]) -> None:
    free = (name for number in count(1) if (name := f"STATION{number}") not in taken)
    placeholders: dict[int, str] = {}
    for row, number in enumerate(book.sets):
        if not book.stations[row]:
            if number not in placeholders:
                placeholders[number] = next(free)
                book.warn(
                    tr(
                        "Sights with no station record have a placeholder as their station: {}. "
                        "Put in the true name, and check that they are from one set-up."
                    ),
                    tr("{name} from line {line}").format(
                        name=placeholders[number], line=book.lines[row]
                    ),
                )
            book.stations[row] = placeholders[number]
