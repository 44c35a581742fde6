"""Which package a run goes on from and which it writes, and the job's tables in it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ....core.base.errors import InputError
from ....core.base.progress import SILENT
from ....core.base.text import listed, tr
from ....core.io.job.stored import (
    SETTING_COLUMNS,
    SETTINGS,
    StoredJob,
    holds_job,
    read_job,
    statements,
)
from ....core.io.job.tables import COLUMNS, TEXTS, Row, Unsaved
from ....core.presentation.fields import label
from ...inputs.run import Run
from ...outputs.files.destinations import Place
from ...outputs.files.package import JOB_MARK, tables_of
from ...outputs.files.publishing import files_of
from ...outputs.files.writing import Field, Layer, draft_table
from .actions import set_up_table

TABLES = {**COLUMNS, SETTINGS: SETTING_COLUMNS}


@dataclass
class Package:
    """The `job` as the user has it, the file that it came from, and that which is to hold it."""

    job: StoredJob
    origin: Path | None
    path: Path | None
    notices: list[str]

    @classmethod
    def open(cls, origin: Path | None, path: Path | None, files: list[str]) -> Package:
        """Without an `origin`, a job in `path` goes on if it is given one of its files again."""
        if origin is None and path is not None and holds_job(path):
            job = read_job(path)
            if any(job.holds(Path(file)) for file in files):
                text = tr("{destination} holds a job with some of these files, which goes on.")
                return cls(job, path, path, [text.format(destination=path.name)])
        return cls(StoredJob() if origin is None else read_job(origin), origin, path, [])

    @property
    def anew(self) -> bool:
        """Whether the job is written as a whole, into a file that it did not come from."""
        return not (self.origin and self.path and Place(self.origin).shares_file(Place(self.path)))

    def take_unsaved(self, unsaved: Mapping[tuple[Path, str], Unsaved]) -> None:
        """Use the edits that layers of the job have not saved. They stay in their layers."""
        job, names = self.job, []
        for (path, name), edits in unsaved.items():
            if self.origin and name in TABLES and Place(path).shares_file(Place(self.origin)):
                names.append(name)
                if name == SETTINGS:
                    job.settings = edits.over(job.settings, SETTING_COLUMNS)
                else:
                    job.tables[name].rows = edits.over(job.tables[name].rows, TABLES[name])
        if names:
            text = tr("Edits that are not saved yet were used, in: {tables}. Save those layers.")
            self.notices.append(text.format(tables=listed(names)))
        if lost := [name for name in TABLES if self.origin and name not in job.present]:
            text = tr("These tables were missing, and are made again without your edits: {tables}.")
            self.notices.append(text.format(tables=listed(lost)))

    def require_room(self) -> None:
        """Refuse to replace tables of the same names, but for those of a mere copy of this job."""
        if self.path is None or not self.anew:
            return
        taken = sorted(tables_of(self.path).keys() & TABLES.keys())
        if holds_job(self.path):
            if self.origin is None or not read_job(self.path).is_within(self.job):
                text = tr(
                    "{destination} holds a job, whose files and edits would be lost. Choose it as "
                    "“Job to go on with”, or give the package another name."
                )
                raise InputError(text.format(destination=self.path.name))
        elif taken:
            text = tr(
                "{destination} has tables that a job would replace: {tables}. Choose another name."
            )
            raise InputError(text.format(destination=self.path.name, tables=listed(taken)))

    def store(self, run: Run, settings: list[Row]) -> None:
        """Have the job written in the transaction that writes the results."""
        if self.path is None:
            return
        for name, columns in TABLES.items():
            if self.anew or name not in self.job.present:
                layer = _empty_layer(name, columns)
                draft_table(
                    run, self.path, name, layer, QgsCoordinateReferenceSystem(), SILENT, JOB_MARK
                )
        files_of(run).statements[self.path.resolve()] = statements(self.job, settings, self.anew)
        if self.anew and self.origin:
            text = tr("The job is copied. Layers and columns of your own stay in {source}.")
            run.log(text.format(source=self.origin.name))


def _empty_layer(table: str, columns: tuple[str, ...]) -> Layer:
    def field(name: str) -> Field:
        is_text, is_whole = name in (*TEXTS, *SETTING_COLUMNS), name in ("line", "use")
        scopes = ("VECTORS",) * (table == "vectors") + ("adjustjob", "OBSERVATIONS")
        return Field(
            name, label(name, *scopes), [] if is_text else np.zeros(0, int if is_whole else float)
        )

    return Layer(list(map(field, columns)), QgsWkbTypes.Type.NoGeometry, table=set_up_table)
