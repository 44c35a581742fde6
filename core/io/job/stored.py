"""A job as its GeoPackage holds it: read from the file, and stored as statements of SQL.

The user's tables are only ever added to, so that a layer that is open, an edit that is saved during
a run and a column of one's own all stay valid. Beside them, and hidden from a GIS, stand
`neupunkt_job` with the format, `neupunkt_files` with each file as it came, and for each table a
twin with the same keys that holds what the files said.
"""

from __future__ import annotations

import json
import sqlite3
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ...base.errors import InputError
from ...base.text import tr
from .tables import COLUMNS, JobTable, Row

# A job of a later format may hold what this version would misread or lose.
FORMAT = 1
SETTINGS, SETTING_COLUMNS = "settings", ("name", "value", "meaning")
ROWS_AT_ONCE = 500


@dataclass
class Source:
    """A file of the job. Its rows stand under the name `file`, which a later export shares.

    `facts` are what it says beyond its rows; `content` is the file itself, compressed.
    """

    name: str
    taken_for: str
    digest: str
    content: bytes | None
    facts: dict[str, Any] = field(default_factory=dict)
    file: str = ""


@dataclass
class StoredJob:
    """`units` are those of the tables, which never change. `held` counts the stored `sources`.

    `present` names the tables that the package has, among them that of the `settings`.
    """

    tables: dict[str, JobTable] = field(default_factory=lambda: {n: JobTable(n) for n in COLUMNS})
    sources: list[Source] = field(default_factory=list)
    settings: dict[int, Row] = field(default_factory=dict)
    units: dict[str, Any] = field(default_factory=dict)
    present: set[str] = field(default_factory=set)
    held: int = 0

    @property
    def files(self) -> list[str]:
        """The names under which rows stand, in the order of their coming."""
        return list(dict.fromkeys(source.file for source in self.sources))

    @property
    def current(self) -> list[Source]:
        """The sources, but of a file that was read in two ways only the later."""
        return list({one.digest or key: one for key, one in enumerate(self.sources)}.values())

    def facts(self, name: str) -> list[Any]:
        """What each book says under this name."""
        return [one.facts[name] for one in self.current if name in one.facts]

    def told(self, name: str) -> list[str]:
        """The remarks that the books' readers have left under this name, each with its file."""
        told = (f"{one.file}: {text}" for one in self.current for text in one.facts.get(name, ()))
        return list(dict.fromkeys(told))

    def described(self) -> list[tuple[str, str]]:
        """Each file's name, and what it was taken for."""
        names: dict[str, str] = {}
        for one in self.sources:
            names.setdefault(one.file, one.taken_for)
            names.setdefault(one.name, tr("a later export of {file}").format(file=one.file))
        return list(names.items())

    def holds(self, path: Path) -> bool:
        """Whether this is one of its files, byte for byte or with more after them."""
        with suppress(OSError), path.open("rb") as file:
            held = [zlib.decompress(one.content) for one in self.sources if one.content]
            return file.read(max(map(len, held), default=0)).startswith(tuple(held))
        return False

    def is_within(self, other: StoredJob) -> bool:
        """Whether the other job has all of this one's rows and edits, so that it may replace it."""
        return all(
            mine.said.items() <= theirs.said.items()
            and all(
                theirs.rows.get(one.key) == mine.rows.get(one.key) for one in mine.differences()
            )
            for mine, theirs in zip(self.tables.values(), other.tables.values())
        )


def holds_job(path: Path) -> bool:
    """Whether the file is a job's package, of whatever format."""
    try:
        with _reading(path) as base:
            return "neupunkt_job" in _names(base)
    except InputError:
        return False


def read_job(path: Path) -> StoredJob:
    """All of it at one moment. A table that was removed comes back as the files gave it."""
    with _reading(path) as base:
        names = _names(base)
        if "neupunkt_job" not in names:
            text = tr(
                "{source} holds no job: a package of version 0.2, or of another algorithm, has "
                "neither control nor settings. Start from the field book, with a new package."
            )
            raise InputError(text.format(source=path.name))
        about = dict(base.execute("SELECT name, value FROM neupunkt_job"))
        if str(about.get("format")) != str(FORMAT):
            text = tr("{source} was written by a later Neupunkt. Update the plugin to open it.")
            raise InputError(text.format(source=path.name))
        job = StoredJob(units=json.loads(about["units"]), present=names & {*COLUMNS, SETTINGS})
        query = "SELECT name, taken_for, digest, content, facts, file FROM neupunkt_files"
        for name, kind, digest, content, facts, file in base.execute(f"{query} ORDER BY fid"):
            more = json.loads(zlib.decompress(facts))
            job.sources.append(Source(name, kind, digest, content, more, file))
        job.held, last = len(job.sources), dict(base.execute("SELECT * FROM sqlite_sequence"))
        for name, table in job.tables.items():
            table.said = _rows(base, f"neupunkt_{name}", table.columns)
            table.rows = _rows(base, name, table.columns) if name in names else dict(table.said)
            table.last_key = max([last.get(name, 0), *table.said, *table.rows])
        if SETTINGS in names:
            job.settings = _rows(base, SETTINGS, SETTING_COLUMNS)
    return job


def read_said(path: Path, table: str, key: int) -> dict[str, Any] | None:
    """What the file said in one row; None for a row that the user added."""
    with _reading(path) as base:
        row = _rows(base, f"neupunkt_{table}", COLUMNS[table], f"fid = {key:d}").get(key)
    return None if row is None else dict(zip(COLUMNS[table], row))


def statements(job: StoredJob, settings: Iterable[Row], anew: bool) -> Iterator[str]:
    """What stores this run's additions and these settings, or the whole job `anew`.

    The user's tables must exist. A key that has been taken meanwhile fails the transaction.
    """
    about = [("format", FORMAT), ("units", json.dumps(job.units))]
    yield from _hidden("job", ("name", "value"), enumerate(about if anew else (), 1), anew)
    files = [
        (key, (s.name, s.file, s.taken_for, s.digest, s.content, _packed(s.facts)))
        for key, s in enumerate(job.sources, 1)
        if anew or key > job.held
    ]
    columns = ("name", "file", "taken_for", "digest", "content", "facts")
    yield from _hidden("files", columns, files, anew)
    for name, table in job.tables.items():
        keys = table.said if anew else table.added
        yield from _hidden(name, table.columns, ((key, table.said[key]) for key in keys), anew)
        keys = table.added
        if anew or name not in job.present:
            # The key of a row that was deleted must not go to one that is added.
            keys = table.rows
            yield f"DELETE FROM sqlite_sequence WHERE name = '{name}'"  # nosec B608
            yield f"INSERT INTO sqlite_sequence VALUES ('{name}', {table.last_key})"  # nosec B608
        yield from _inserts(name, table.columns, ((key, table.rows[key]) for key in keys))
        for key, index, old in table.revised:
            column, new = f'"{table.columns[index]}"', _literal(table.said[key][index])
            change = f"SET {column} = {new} WHERE fid = {key}"
            yield f"UPDATE neupunkt_{name} {change}"
            yield f"UPDATE {name} {change} AND {column} IS {_literal(old)}"
    for row in settings:
        name, value, meaning = map(_literal, row)
        yield f"UPDATE {SETTINGS} SET value = {value} WHERE upper(trim(name)) = {name}"  # nosec B608
        yield (
            f"INSERT INTO {SETTINGS} (name, value, meaning) SELECT {name}, {value}, {meaning} "  # nosec B608
            f"WHERE {name} NOT IN (SELECT upper(trim(ifnull(name, ''))) FROM {SETTINGS})"
        )


@contextmanager
def _reading(path: Path) -> Iterator[sqlite3.Connection]:
    # Only with the right to write can SQLite roll back what a crash has left half done.
    address = f"file:{quote(str(path.absolute()), safe=':')}?mode=rw"
    try:
        with closing(sqlite3.connect(address, uri=True)) as base:
            base.execute("BEGIN")
            yield base
    except (sqlite3.Error, zlib.error, ValueError, KeyError) as error:
        text = tr("{source} cannot be read as a job: {reason}.")
        raise InputError(text.format(source=path.name, reason=error)) from error


def _names(base: sqlite3.Connection) -> set[str]:
    return {name for (name,) in base.execute("SELECT lower(name) FROM sqlite_master")}


def _rows(
    base: sqlite3.Connection, table: str, columns: Iterable[str], where: str = "1"
) -> dict[int, Row]:
    # Without its table's name, SQLite takes a missing column's name for a text.
    listed = ", ".join(f'{table}."{name}"' for name in columns)
    found = base.execute(f"SELECT rowid, {listed} FROM {table} WHERE {where} ORDER BY rowid")  # nosec B608
    return {row[0]: row[1:] for row in found}


def _hidden(
    name: str, columns: Iterable[str], rows: Iterable[tuple[int, Row]], anew: bool
) -> Iterator[str]:
    if anew:
        listed = ", ".join(f'"{column}"' for column in columns)
        yield f"CREATE TABLE IF NOT EXISTS neupunkt_{name} (fid INTEGER PRIMARY KEY, {listed})"
        yield f"DELETE FROM neupunkt_{name}"  # nosec B608
    yield from _inserts(f"neupunkt_{name}", columns, rows)


def _inserts(table: str, columns: Iterable[str], rows: Iterable[tuple[int, Row]]) -> Iterator[str]:
    listed = ", ".join(f'"{name}"' for name in columns)
    texts = (f"({key if key > 0 else 'NULL'},{','.join(map(_literal, row))})" for key, row in rows)
    while part := ",".join(islice(texts, ROWS_AT_ONCE)):
        yield f"INSERT INTO {table} (fid, {listed}) VALUES {part}"  # nosec B608


def _packed(facts: dict[str, Any]) -> bytes:
    return zlib.compress(json.dumps(facts).encode())


def _literal(value: Any) -> str:
    """GDAL, whose transaction this joins, takes no bound parameters.

    Every value in a statement passes through here, and its tables and columns are our constants.
    That is why Bandit is told to pass them.
    """
    if value is None:
        return "NULL"
    if isinstance(value, str):
        return "'" + value.replace("'", "''").replace("\0", "") + "'"
    return f"X'{value.hex()}'" if isinstance(value, bytes) else repr(value)
