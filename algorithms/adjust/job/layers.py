"""The layers of a job's findings and edits, whose rows carry what their actions need."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer, QgsWkbTypes

from ....core.base.text import tr
from ....core.io.book.tables import Values
from ....core.io.job.remedies import Remedies, Remedy
from ....core.io.job.stored import StoredJob
from ....core.io.job.tables import Difference
from ....core.model.result import Adjustment
from ....core.presentation.context import Edit
from ...inputs.survey import Job
from ...outputs.columns import columns
from ...outputs.diagnosis_layers import finding_layer, origin_values
from ...outputs.files.writing import Layer
from ...outputs.result_layers import positions_of
from .actions import Task, set_up_edits, set_up_findings
from .settings import crs_text


@dataclass(frozen=True)
class _WithActions(Layer):
    actions: Callable[[QgsVectorLayer], None] = set_up_findings

    def show(self, layer: QgsVectorLayer) -> None:
        super().show(layer)
        self.actions(layer)


def finding_tasks(
    result: Adjustment, job: Job, stored: StoredJob, control: Values, package: Path | None
) -> list[Task]:
    """For each finding, where it lies and which edit would mend it."""
    found = result.findings
    remedies = Remedies(stored) if found and package else None
    sources, rows = np.array([(one.source, one.row) for one in found], int).reshape(-1, 2).T
    keys = origin_values(job, sources, rows)["row"].filled(0).tolist()
    names = [name for one in found for name in (one.station, one.target, one.other)]
    places = job.grid.to_layer(positions_of(result, names)).reshape(-1, 3, 2)
    listed: dict[str, list[int]] = {}
    for name, key in zip(control["id"], control["key"].tolist()):
        listed.setdefault(name, []).append(key)
    tasks, crs = [], crs_text(job.grid.crs)
    for one, key, own in zip(found, keys, places):
        remedy = remedies.of(one, key, listed.get(one.target, [])) if remedies else Remedy()
        where = {"places": own[np.isfinite(own[:, 0])].tolist(), "crs": crs}
        tasks.append({"job": str(package or ""), **where, **remedy._asdict()})
    return tasks


def findings_layer(result: Adjustment, job: Job, tasks: list[Task]) -> Layer:
    """That of `adjust`, with the remedies."""
    labels = [task["label"] or None for task in tasks]
    more = columns("adjustjob", remedy=labels, task=map(json.dumps, tasks))
    return _WithActions(
        [*finding_layer(result.findings, job).fields, *more], QgsWkbTypes.Type.NoGeometry
    )


def edits_of(job: StoredJob) -> list[tuple[str, Difference, Edit]]:
    """Each edit with its table, and in the report's words."""

    def words(one: Difference) -> Edit:
        row = one.row
        name = row["id"] if "id" in row else f"{row['station'] or ''} → {row['target'] or ''}"
        said, now = _cell(one.said), _cell(one.now)
        if not one.column:
            said, now = "", tr("deleted") if one.said else tr("added")
        return Edit(row["file"] or "", row["line"] or 0, name or "", one.column, said, now)

    return [
        (name, one, words(one)) for name, own in job.tables.items() for one in own.differences()
    ]


def edits_layer(edits: list[tuple[str, Difference, Edit]], package: Path | None) -> Layer:
    """A row for each edit."""
    tasks = [
        {"job": str(package or ""), "table": table, "keys": [one.key], "column": one.column}
        for table, one, _ in edits
    ]
    cells = [[getattr(edit, name) for *_, edit in edits] for name in Edit._fields]
    values = dict(zip(("file", "line", "names", "column", "said", "now"), cells))
    values["line"] = np.ma.masked_equal(np.array(values["line"], int), 0)
    tables = [table for table, *_ in edits]
    fields = columns("adjustjob", table=tables, **values, task=list(map(json.dumps, tasks)))
    return _WithActions(fields, QgsWkbTypes.Type.NoGeometry, actions=set_up_edits)


def _cell(value: Any) -> str:
    return f"{value:.14g}" if isinstance(value, float) else "" if value is None else str(value)
