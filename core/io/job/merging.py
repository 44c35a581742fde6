"""Adding a file to a job, which may hold an earlier export of it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from itertools import count
from pathlib import PurePath

from ...base.text import listed, tr
from ..book.tables import Values
from .stored import Source, StoredJob
from .tables import ANGLES, COLUMNS, NAMES, Row, is_same

READINGS = (*ANGLES, "slope_dist", "distance", "dh", "level_dist", "dx", "dy", "dz", "de", "dn")
PLACES = ("east", "north", "height", "ell_h")
MEASURED = ("observations", "vectors", "positions")
# Fewer rows may repeat by chance, as a short loop that is levelled twice to the millimetre does.
BEYOND_CHANCE = 10
# The indices of each table's names, and of its measured values.
_NAMES, _VALUES = (
    {table: [k for k, name in enumerate(own) if name in kind] for table, own in COLUMNS.items()}
    for kind in (NAMES, READINGS + PLACES)
)
FILE, LINE = 0, 1
SET = COLUMNS["observations"].index("set")


class Merger:
    """Adds files to a job. `notices` say where an export differs from the one before it."""

    def __init__(self, job: StoredJob) -> None:
        self.job = job
        self.notices: list[str] = []
        # The keys of each file's rows, and the files that have a row, by the tables' names.
        self._keys: dict[tuple[str, str], list[int]] = defaultdict(list)
        self._files: dict[Hashable, list[str]] = defaultdict(list)
        self._before: tuple[int, int] | None = None
        for name, table in job.tables.items():
            self._note(name, table.said)

    def add(self, source: Source, given: Mapping[str, Values]) -> dict[str, list[int]]:
        """Add the rows that the job lacks, name the source's `file`, and return all rows' keys."""
        job = self.job
        rows = {name: job.tables[name].rows_of(values) for name, values in given.items()}
        same = [one.file for one in job.sources if one.digest == source.digest != ""]
        earlier = same[-1:] or self._earlier_exports(source.name, rows)
        self._before = self._counts() if earlier else None
        source.file = earlier[-1] if earlier else _free_name(source.name, job.files)
        job.sources.append(source)
        return {name: self._merge(name, own, source, earlier) for name, own in rows.items()}

    def outcome(self, source: Source) -> str:
        """What became of the source that was added last. One that changed nothing is not kept."""
        names = {"name": source.name, "file": source.file, "kind": source.taken_for}
        if self._before is None:
            return tr("{file} was added to the job, taken for: {kind}.").format(**names)
        if self._before == self._counts():
            self.job.sources.pop()
            return tr("{name} is in the job already, as {file}.").format(**names)
        text = tr("{name} is a later export of {file}. Rows that it adds: {count}.")
        return text.format(count=self._counts()[0] - self._before[0], **names)

    def _counts(self) -> tuple[int, int]:
        tables = self.job.tables.values()
        return sum(len(one.added) for one in tables), sum(len(one.revised) for one in tables)

    def _note(self, table: str, keys: Iterable[int]) -> None:
        said = self.job.tables[table].said
        for key in keys:
            self._keys[table, said[key][FILE]].append(key)
            self._files[_whole(table, said[key])].append(said[key][FILE])

    def _earlier_exports(self, name: str, rows: Mapping[str, list[Row]]) -> list[str]:
        """The files that share most of its measurements or, of two lists, of their points."""
        tables = [table for table in MEASURED if rows.get(table)] or ["control"]
        own = Counter(_whole(table, row) for table in tables for row in rows.get(table, ()))
        shared: Counter[str] = Counter()
        for whole, times in own.items():
            for file, held in Counter(self._files.get(whole, ())).items():
                shared[file] += min(times, held)
        found = []
        for file in self.job.files:
            if tables == ["control"] and any(self._keys[table, file] for table in MEASURED):
                continue
            fewer = min(sum(own.values()), sum(len(self._keys[table, file]) for table in tables))
            alike = any(one.name == name and one.file == file for one in self.job.sources)
            most = 2 * shared[file] > fewer and (alike or shared[file] >= BEYOND_CHANCE)
            if most or shared[file] == fewer > 1 or (alike and tables == ["control"]):
                found.append(file)
        return found

    def _merge(self, name: str, rows: list[Row], source: Source, earlier: list[str]) -> list[int]:
        table, keys = self.job.tables[name], [0] * len(rows)
        old = {key: table.said[key] for file in earlier for key in self._keys[name, file]}
        held = len(old)
        _pair(rows, keys, old, lambda row: _whole(name, row))
        is_part = all(keys) and len(rows) < held
        # What was corrected before the export: a point's place, a sight's name, or a reading.
        if name == "control":
            _pair(rows, keys, old, lambda row: _names(name, row))
        else:
            _pair(rows, keys, old, lambda row: _telling_values(name, row))
            _pair(rows, keys, old, lambda row: (row[LINE], _names(name, row)))
        changed = [
            row[LINE]
            for key, row in zip(keys, rows)
            if key and not is_part and self._revise(name, key, row, source.name)
        ]
        places = self._sets(rows, keys, source.file) if name == "observations" else {}
        new = []
        for index, row in enumerate(rows):
            if not keys[index]:
                cells = [source.file, *row[1:]]
                if places:
                    cells[FILE], cells[SET] = places[row[SET]]
                keys[index] = table.add(tuple(cells))
                new.append(keys[index])
        self._note(name, new)
        differs = tr(
            "{name} has other values than the job's {file} in the lines {lines}. They were taken, "
            "but not into cells that you have edited."
        )
        lacks = tr(
            "{name} lacks the lines {lines} of the job's {file}. They stay in use; switch them "
            "off if they are wrong."
        )
        for text, lines in ((differs, changed), (lacks, [row[LINE] for row in old.values()])):
            if lines:
                numbers = listed(list(map(str, lines)), 12)
                self.notices.append(text.format(name=source.name, file=source.file, lines=numbers))
        return keys

    def _revise(self, name: str, key: int, row: Row, file: str) -> bool:
        """Take what a later export says of a row, and tell whether it is more than its line."""
        table, changed = self.job.tables[name], False
        said = table.said[key]
        for index, column in enumerate(table.columns if row[1:] != said[1:] else ()):
            kept = column in ("file", "set") or (index == LINE and said[FILE] != file)
            if not (kept or is_same(said[index], row[index])):
                table.revise(key, index, row[index])
                changed |= index != LINE
        return changed

    def _sets(self, rows: list[Row], keys: list[int], file: str) -> dict[str, tuple[str, str]]:
        """The file and set in which each set of an export goes on. It may number them anew."""
        said = self.job.tables["observations"].said
        places = {row[SET]: (said[k][FILE], said[k][SET]) for k, row in zip(keys, rows) if k}
        taken = {said[key][SET] for key in self._keys["observations", file]}
        for label in dict.fromkeys(row[SET] for row in rows if row[SET] not in places):
            free = _free_name(label, taken) if label else label
            places[label] = file, free
            taken.add(free)
        return places


def _pair(
    rows: list[Row], keys: list[int], old: dict[int, Row], mark: Callable[[Row], Hashable]
) -> None:
    """Give the rows without a key those of `old` rows with the same mark, which leave `old`."""
    waiting = defaultdict(list)
    for key in reversed(old):
        waiting[mark(old[key])].append(key)
    waiting.pop(None, None)
    for index, row in enumerate(rows if waiting else ()):
        if not keys[index] and (found := waiting.get(mark(row))):
            keys[index] = found.pop()
            del old[keys[index]]


def _names(table: str, row: Row) -> Row:
    """Without what a level's reader adds to a turning point once its number recurs."""
    return tuple(row[index] and row[index].partition("@")[0] for index in _NAMES[table])


def _values(table: str, row: Row) -> Row:
    return tuple(row[index] and round(row[index], 8) for index in _VALUES[table])


def _whole(table: str, row: Row) -> Row:
    return table, _names(table, row), _values(table, row)


def _telling_values(table: str, row: Row) -> Row | None:
    """One value alone may well recur in another sight."""
    values = _values(table, row)
    return values if len(values) - values.count(None) > 1 else None


def _free_name(name: str, taken: Iterable[str]) -> str:
    suffix = PurePath(name).suffix
    further = (f"{name.removesuffix(suffix)} ({number}){suffix}" for number in count(2))
    return name if name not in taken else next(one for one in further if one not in taken)
