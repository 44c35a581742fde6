"""Which package a run goes on from and which it writes, and the job's tables and settings in it.

A setting that a run leaves empty is as the job has it, or else the default.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs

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
from ...inputs import survey_parameters
from ...inputs.field_book import stated_parameters
from ...inputs.gnss.parameters import gnss_parameters
from ...inputs.ground import AT_OWN_HEIGHTS, ground_parameters
from ...inputs.layers.point_tables import point_table_parameters
from ...inputs.layers.snapshot import RasterSource, open_raster
from ...inputs.parameters import Parameter, advanced, choice, optional, quantity
from ...inputs.run import WORK_PRECISIONS, Run
from ...outputs.files.destinations import Place
from ...outputs.files.package import JOB_MARK, tables_of
from ...outputs.files.publishing import files_of
from ...outputs.files.writing import Field, Layer, draft_table
from ...outputs.pairs import pair_parameters
from ..parameters import output_parameters, result_parameters
from .actions import set_up_table

TABLES = {**COLUMNS, SETTINGS: SETTING_COLUMNS}
SHOWN = ("JOB", "CRS", "ANGLE_UNIT", "DIRECTION_SD", "DISTANCE_SD", "WORK")
DEFAULTS = {"OBSERVED_ON": AT_OWN_HEIGHTS, "WORK": 1, "CURVATURE": 1}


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

    return Layer(list(map(field, columns)), table=set_up_table)


def setting_parameters() -> list[Parameter]:
    """The parameters that a job keeps, each with its default."""
    crs = QgsProcessingParameterCrs("CRS", tr("CRS of the job"), optional=True)
    crs.setHelp(tr("That of the results, and of all coordinates that state none."))
    signed = tr("For the first page of the report.")
    settings = {}
    for one in (
        crs,
        quantity("SURVEYOR", tr("Surveyor"), signed),
        quantity("CLIENT", tr("Client"), signed),
        quantity("INSTRUMENT", tr("Instrument"), signed),
        *ground_parameters(),
        *survey_parameters.precision_parameters(),
        *gnss_parameters(),
        *stated_parameters(),
        *point_table_parameters()[1:],
        *result_parameters(),
        *pair_parameters()[1:],
        *survey_parameters.quality_parameters(),
        *(one for one in output_parameters() if not one.isDestination()),
    ):
        name = one.name()
        # A check box cannot be left empty.
        if one.type() == "boolean":
            one = choice(name, one.description(), one.help(), [tr("No"), tr("Yes")])  # noqa: PLW2901
        one.setDefaultValue(DEFAULTS.get(name, one.defaultValue()))
        settings[name] = one
    text = tr("That of the results, and of the angles in a table that states none.")
    settings["ANGLE_UNIT"].setHelp(text)
    return [*map(settings.pop, SHOWN), *advanced(*settings.values())]


def left_empty(parameter: Parameter) -> Parameter:
    """The parameter as the dialog has it, with its default in the help alone."""
    if (default := parameter.defaultValue()) is not None:
        shown = parameter.options()[default] if parameter.type() == "enum" else _text(default)
        text = tr("If empty, as the job has it; at first: {default}.").format(default=shown)
        parameter.setHelp(f"{parameter.help()} {text}")
    parameter.setDefaultValue(None)
    parameter.setGuiDefaultValueOverride(None)
    return optional(parameter)[0]


def with_settings(run: Run, job: StoredJob, folder: Path, anew: bool) -> tuple[Run, list[Row]]:
    """The run with all settings filled in, and the rows that the table of settings is to get.

    `folder` is the package's, in which a geoid is looked for that is not where it was.
    """
    definitions = {one.name(): one for one in setting_parameters()}
    stored = _stored(job, definitions)
    parameters, inputs, rows = dict(run.parameters), dict(run.inputs), []
    for name, definition in definitions.items():
        given, default = _given(run, definition), _text(definition.defaultValue())
        text = given or stored.get(name) or default
        if given and given != stored.get(name, given):
            change = tr("{name} was “{old}” in the job, and is now “{new}”.")
            run.log(change.format(name=name, old=stored[name], new=given))
        if anew or name not in stored or (given and given != stored[name]):
            rows.append((name, text or None, _meaning(definition)))
        if given:
            continue
        parameters[name] = value = _value(definition, text)
        if name == "GEOID" and text:
            beside = folder / Path(text.replace("\\", "/")).name
            inputs[name] = value = open_raster(text if Path(text).exists() else str(beside))
        if text and value is None:
            raise _unusable(definition, text)
    run = replace(run, parameters=parameters, inputs=inputs)
    for name in WORK_PRECISIONS if run.choice("WORK") else ():
        # The kind of work supplies a precision that has its default's text.
        if str(run.parameters[name]).strip() == definitions[name].defaultValue():
            run.parameters[name] = None
    return run, rows


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """What means the same on any machine; "" for none."""
    is_own = not crs.authid() or crs.authid().startswith("USER")
    variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
    return "" if not crs.isValid() else crs.toWkt(variant) if is_own else crs.authid()


def _stored(job: StoredJob, definitions: dict[str, Parameter]) -> dict[str, str]:
    stored: dict[str, str] = {}
    for name, value, _ in job.settings.values():
        name, text = _text(name).upper(), _text(value)  # noqa: PLW2901
        if text and (name not in definitions or stored.get(name, text) not in ("", text)):
            reason = tr("The job's settings have “{name}”, which is unknown or stands there twice.")
            raise InputError(reason.format(name=name))
        stored[name] = text or stored.get(name, "")
    return stored


def _given(run: Run, definition: Parameter) -> str:
    name, kind = definition.name(), definition.type()
    if kind == "crs":
        return crs_text(run.crs(name))
    if kind == "raster":
        return raster.uri if isinstance(raster := run.inputs.get(name), RasterSource) else ""
    text = run.algorithm.parameterAsString(run.parameters, name, run.context).strip()
    if text and kind in ("enum", "number"):
        return _text(run.choice(name) if kind == "enum" else run.number(name))
    return text


def _value(definition: Parameter, text: str) -> Any:
    """None if there is none, or if the text is none of this parameter's."""
    if definition.type() == "crs":
        return crs if (crs := QgsCoordinateReferenceSystem(text)).isValid() else None
    if definition.type() in ("enum", "number"):
        is_enum = definition.type() == "enum"
        usable = (
            text and definition.checkValueIsAcceptable(text) and (text.isdigit() or not is_enum)
        )
        return (int if is_enum else float)(text) if usable else None
    return text or None


def _unusable(definition: Parameter, text: str) -> InputError:
    reason = tr(
        "The job's settings have “{value}” for {name} ({meaning}), which cannot be used. Correct "
        "it there, or set it in the dialog."
    )
    return InputError(
        reason.format(value=text, name=definition.name(), meaning=_meaning(definition))
    )


def _meaning(definition: Parameter) -> str:
    options = definition.options() if definition.type() == "enum" else ()
    return "; ".join([definition.description(), *(f"{k}: {one}" for k, one in enumerate(options))])


def _text(value: Any) -> str:
    return (
        f"{value:.15g}" if isinstance(value, float) else str("" if value is None else value).strip()
    )
