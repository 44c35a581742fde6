"""One survey from the files of a job, in which a name means one point; and each book's points."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...base.compass import Compass
from ...base.errors import InputError
from ...base.text import tr
from ...base.units import AngleUnit
from ..book.book import Book
from ..book.tables import Values, angles_in
from ..book.values import Computed, Entry, Position
from ..checks.shots import Recomputation
from ..tables.points import SAME_POSITION
from .datum import Datum
from .merging import SET
from .stored import StoredJob
from .tables import ANGLES, SMALL_ANGLES, files_of_names, has, in_radians, row_error

# An instrument may have reduced its coordinates to a grid, which changes lengths by less.
LARGEST_SCALE = 1e-3
# A bare number, perhaps with the line by which a reader has told it from a namesake.
_COUNTED = re.compile(r"\d+(@.*)?")


def join(job: StoredJob, tables: dict[str, Values], unit: AngleUnit, compass: Compass) -> Book:
    """Turn the job's `tables` into those that are adjusted, with their angles in `unit`.

    The book that is returned has the remarks, codes, approximate positions and correlations.
    """
    _convert_angles(tables["observations"], job.units["angle"], unit)
    renamed, control = _separate_turning_points(job, tables), tables["control"]
    book = Datum(job, tables, unit, compass).book
    _require_agreement(tables["control"])
    for name, may_be_mark in renamed.items():
        text = tr(
            "These turning points have a name that another file uses too, and are kept apart: "
            "{}. If one is the same mark, give it a code in the row in which it is the target."
        )
        book.note(text, name, warning=may_be_mark)
    # Also the coordinates that do not count have a code.
    for codes in (dict(zip(control["id"], control["code"])), *job.facts("codes")):
        for name, code in codes.items():
            book.code(name, code)
    book.correlations = _correlations(job, tables)
    return book


def _convert_angles(sights: Values, usual: str, wanted: AngleUnit) -> None:
    stated = np.array(sights.pop("angle_unit"), object)
    for word in set(stated.tolist()):
        rows, unit = stated == word, AngleUnit.__members__.get((word or usual).upper())
        for name in ANGLES if unit != wanted else ():
            old = sights[name][rows]
            new = old * np.nan if unit is None else in_radians(old, unit)
            if (lost := np.isnan(new) & ~np.isnan(old)).any():
                reason = tr("“{column}” is no angle in “{unit}”. Correct one of the two cells.")
                reason = reason.format(column=name, unit=word or usual)
                raise row_error("observations", sights["key"][rows][lost][0], reason)
            sights[name][rows] = angles_in(wanted, new)
        for name in SMALL_ANGLES:
            sights[name][rows] *= (wanted if unit is None else unit).small_radians
            sights[name][rows] /= wanted.small_radians


def _separate_turning_points(job: StoredJob, tables: dict[str, Values]) -> dict[str, bool]:
    """Return the new names, each with whether the old one is more than a turning point elsewhere.

    A level has one counter, so beside bare numbers a name such as T1 was typed in, and is a mark.
    So is one to which the user has given a code.
    """
    own: dict[str, set[str]] = defaultdict(set)
    sights = tables["observations"]
    for source in job.current:
        names = source.facts.get("turning_points", ())
        own[source.file].update(list(filter(_COUNTED.fullmatch, names)) or names)
    if not any(own.values()):
        return {}
    for edit in job.tables["observations"].differences():
        if edit.column == "code" and edit.now:
            own[edit.row["file"]].discard(edit.row["target"])
    files = files_of_names(tables)
    clashes = sorted((name, file) for file in own for name in own[file] if files[name] - {file})
    new = {clash: "@".join(clash) for clash in clashes}
    for column in ("station", "target"):
        sights[column] = list(map(new.get, zip(sights[column], sights["file"]), sights[column]))
    return {new[one]: any(one[0] not in own[file] for file in files[one[0]]) for one in clashes}


def _require_agreement(control: Values) -> None:
    """Refuse a point that is listed twice with other values, and name both lines."""
    text = tr(
        "{name} is listed with different values in {first} and in {second}. Remove or rename one "
        "of the two. If a rover measured them, add a column “solution” to its list."
    )
    for column in ("east", "north", "height"):
        firsts: dict[str, int] = {}
        for row in np.flatnonzero(has(control, column)).tolist():
            first = firsts.setdefault(name := control["id"][row], row)
            if name and abs(control[column][row] - control[column][first]) > SAME_POSITION:
                places = {"first": _place(control, first), "second": _place(control, row)}
                raise InputError(text.format(name=name, **places))


def _place(control: Values, row: int) -> str:
    if not (control["file"][row] and control["line"][row] > 0):
        return tr("control, row {row}").format(row=control["key"][row])
    return tr("{file}, line {line}").format(
        file=control["file"][row], line=int(control["line"][row])
    )


def _correlations(job: StoredJob, tables: dict[str, Values]) -> list[tuple[Entry, Entry, float]]:
    """Those between rows that are still there, by the rows' places in the tables."""
    pairs = [pair for own in job.facts("correlations") for pair in own]
    places: dict[tuple[str, Any], Any] = {}
    for name, values in tables.items() if pairs else ():
        rows = np.arange(len(values["key"]))
        own = (
            values["id"] if name == "control" else (~rows if name == "positions" else rows).tolist()
        )
        places |= {(name, key): place for key, place in zip(values["key"].tolist(), own)}
    found = {
        (Entry(places[a[0], a[1]], a[2]), Entry(places[b[0], b[1]], b[2])): value
        for a, b, value in pairs
        if (a[0], a[1]) in places and (b[0], b[1]) in places
    }
    return [(*ends, value) for ends, value in found.items()]


def books_to_compare(
    job: StoredJob, tables: dict[str, Values]
) -> Iterator[tuple[Book, Recomputation, set[str]]]:
    """Each file's points as a book, its shots, and those of its points that other files have too.

    From its first set with an edit on, the instrument worked with what has been mended since. So
    only those points stay that do not even follow from their own sights.
    """
    results = {one.file: one.facts["results"] for one in job.current if one.facts.get("results")}
    if not results:
        return
    sights, files = job.tables["observations"], files_of_names(tables)
    edits = (one.row for one in sights.differences() if one.column != "code")
    edited = {(row["file"], row["set"]) for row in edits}
    for file, (keys, control, computed, (rows, *lengths)) in results.items():
        book, shots = Book(file), Recomputation(np.array(rows, int), *np.array(lengths, float))
        sets = (sights.said[key][SET] for key in keys if edited)
        mended = {row for row, label in enumerate(sets) if (file, label) in edited}
        wrong = {*shots.wrong_in_length(LARGEST_SCALE), *shots.wrong_in_height()} - mended
        first = min(mended, default=0)
        book.control = {name: Position(*place) for name, place in control.items()}
        for name, place, row in computed:
            if not mended or 0 <= row < first or row in wrong:
                book.computed_points.append(Computed(name, Position(*place), row))
                book.approximate.setdefault(name, Position(*place))
        shared = {*control, *(name for name in book.approximate if files[name] - {file})}
        yield book, shots, shared
