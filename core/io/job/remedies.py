"""The rows of a job that a finding is about, and the edit that would mend them."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Any, NamedTuple

from ...base.text import tr
from ...base.units import AngleUnit
from ...model.findings import Cause, Finding
from ..tables.sights.face_finding import NEAR
from .stored import StoredJob

Cells = dict[str, Any]


class Remedy(NamedTuple):
    """`keys` are the rows of `table` that a finding blames.

    Each of the `changes` is a key, a column, and the value before and after. If a height is to be
    `confirmed`, the value after is only an estimate.
    """

    table: str = ""
    keys: list[int] = []
    label: str = ""
    changes: list[tuple[int, str, Any, Any]] = []
    confirmed: bool = False


class Remedies:
    """Finds the remedies of one job's findings."""

    def __init__(self, job: StoredJob) -> None:
        self.job, self.sights = job, job.tables["observations"]
        self._at: dict[Any, list[int]] = defaultdict(list)
        station = self.sights.columns.index("station")
        for key, row in self.sights.rows.items():
            self._at[row[station]].append(key)

    def of(self, finding: Finding, key: int, control: list[int]) -> Remedy:
        """`key` is that of the first row that it blames, and `control` those of its target's."""
        kind = finding.kind
        if kind in (Cause.CONTROL, Cause.BENCH_MARK):
            column = "role" if kind == Cause.CONTROL else "h_role"
            label = tr("Use {name} only as a check").format(name=finding.target)
            return self._setting("control", control, label, column, "check")
        if kind in (Cause.VECTOR, Cause.POSITION):
            return self._left_out(f"{kind.word}s", [key])
        if key not in self.sights.rows or kind in (Cause.CONVENTION, Cause.PRECISION):
            return Remedy()
        row = self._row(key)
        at = {one: self._row(one) for one in self._at[row["station"]]}
        own = {k: r for k, r in at.items() if all(r[c] == row[c] for c in ("file", "set"))}
        if kind == Cause.OBSERVATION or (kind == Cause.HEIGHT and row["zenith"] is None):
            other = [k for k in self._alike(row, own, opposite=True) if k > key]
            return self._left_out("observations", [key, *other[:1]])
        if kind in (Cause.HEIGHT, Cause.POLE):
            return self._height(finding, key, own, at)
        return self._names(finding, key, own)

    def _names(self, finding: Finding, key: int, own: dict[int, Cells]) -> Remedy:
        kind, target, other = finding.kind, finding.target, finding.other
        renamed = tr("Rename {name} to {other}")
        if kind == Cause.TARGET and other:
            label = renamed.format(name=target, other=other)
            return self._setting("observations", self._alike(own[key], own), label, "target", other)
        if kind == Cause.SET_UP and other:
            label = renamed.format(name=finding.station, other=other)
            return self._setting("observations", list(own), label, "station", other)
        if kind == Cause.EXCHANGED:
            new = {target: other, other: target}
            changes = [
                (k, "target", r["target"], new[r["target"]])
                for k, r in own.items()
                if r["target"] in new
            ]
            label = tr("Exchange {name} and {other}").format(name=target, other=other)
            return Remedy("observations", [one[0] for one in changes], label, changes)
        if kind == Cause.TURNED:
            later, label = [k for k in own if k >= key], tr("Begin a new set at {name}")
            new_set = f"{own[key]['set'] or ''}/{own[key]['line'] or key}"
            return self._setting("observations", later, label.format(name=target), "set", new_set)
        return Remedy("observations", [key])

    def _height(
        self, found: Finding, key: int, own: dict[int, Cells], at: dict[int, Cells]
    ) -> Remedy:
        """A difference is too large by as much as the target was higher than booked."""
        row, column, size = own[key], "target_h", found.size / self.job.units["length"]
        if found.kind == Cause.POLE:
            last = max((k for k, r in own.items() if r["target"] == found.other), default=key)
            rows = {k: r for k, r in own.items() if key <= k <= last}
        elif not found.target:
            rows = {k: r for k, r in at.items() if r["file"] == row["file"]}
            column = "instr_h"
            size = -size
        elif not found.station:
            every = ((k, self._row(k)) for keys in self._at.values() for k in keys)
            rows = {k: r for k, r in every if r["target"] == found.target}
        else:
            rows = {k: own[k] for k in self._alike(row, own)}
        keys = [k for k, r in rows.items() if r[column] == row[column] and r["zenith"] is not None]
        if math.isnan(size) or (column == "instr_h" and row[column] is None):
            return Remedy("observations", keys)
        label = (
            tr("Correct the target height")
            if column == "target_h"
            else tr("Correct the instrument height")
        )
        remedy = self._setting(
            "observations", keys, label, column, round((row[column] or 0) + size, 3)
        )
        return remedy._replace(confirmed=True)

    def _alike(self, row: Cells, own: dict[int, Cells], opposite: bool = False) -> list[int]:
        """The set's sights of that name which point the same way, or those in the other face."""
        unit = AngleUnit[(row["angle_unit"] or self.job.units["angle"]).upper()]

        def is_alike(other: Cells) -> bool:
            if None in (row["direction"], other["direction"]):
                return other == row and not opposite
            # Packed degrees count as decimal ones here, which is near enough.
            turn = (other["direction"] - row["direction"]) * unit.radians
            return math.cos(turn) < 0 if opposite else abs(math.sin(turn)) < NEAR

        return [
            k for k, other in own.items() if other["target"] == row["target"] and is_alike(other)
        ]

    def _row(self, key: int) -> Cells:
        return self.sights.named(self.sights.rows[key])

    def _left_out(self, table: str, keys: list[int]) -> Remedy:
        return self._setting(table, keys, tr("Leave it out"), "use", 0)

    def _setting(self, name: str, keys: list[int], label: str, column: str, value: Any) -> Remedy:
        table = self.job.tables[name]
        keys = [key for key in keys if key in table.rows]
        changes = [(key, column, table.named(table.rows[key])[column], value) for key in keys]
        return Remedy(name, keys, label * bool(keys), changes)
