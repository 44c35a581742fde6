"""The coordinates that the instruments computed, which a job keeps to compare its results with."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..book.book import Book
from ..book.tables import Values
from ..book.values import Computed, Position
from ..checks.shots import Recomputation
from .stored import StoredJob
from .tables import files_of_names


def own_results(book: Book, shots: Recomputation, keys: list[int]) -> dict[str, Any]:
    """The facts that `books_to_compare` reads. `keys` are those of the book's sights."""
    if not book.computed_points:
        return {}
    kept = keys, book.control, book.computed_points, [column.tolist() for column in shots]
    return {"results": kept}


def books_to_compare(
    job: StoredJob, tables: dict[str, Values]
) -> Iterator[tuple[Book, Recomputation, set[str]]]:
    """Each file's points as a book, its shots, and those of its points that other files have too.

    A book ends before its first set with an edit, as the instrument went on with what was mended.
    """
    results = {one.file: one.facts["results"] for one in job.current if "results" in one.facts}
    if not results:
        return
    sights, files = job.tables["observations"], files_of_names(tables)
    edited = {
        (one.row["file"], one.row["set"]) for one in sights.differences() if one.column != "code"
    }
    for file, (keys, control, computed, (rows, *shots)) in results.items():
        sets = (sights.named(sights.said[key])["set"] for key in keys if edited)
        end = next((row for row, label in enumerate(sets) if (file, label) in edited), len(keys))
        book = Book(file)
        book.control = {name: Position(*place) for name, place in control.items()}
        for name, place, row in computed:
            if end == len(keys) or 0 <= row < end:
                book.computed_points.append(Computed(name, Position(*place), row))
                book.approximate.setdefault(name, Position(*place))
        shared = {*control, *(name for name in book.approximate if files[name] - {file})}
        yield book, Recomputation(np.array(rows, int), *np.array(shots, float)), shared
