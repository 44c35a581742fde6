"""Reduce direction sets: from a field book's repeated readings to one row a sight."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.base.arrays import Floats
from ..core.base.text import tr
from ..core.base.units import FOOT, US_FOOT, AngleUnit, pack
from ..core.io.tables.cells.columns import Columns
from ..core.io.tables.cells.stated_units import length_symbols, stated_unit
from ..core.io.tables.sights.observations import Conventions, read_observations
from ..core.model.heights import HeightSurvey
from ..core.model.kinds import Kind
from ..core.model.points import KnownHeights, Points
from ..core.model.settings import Settings
from ..core.model.survey import Survey
from ..core.presentation.digits import ObservationUnits
from ..core.reduction.set_reduction import (
    ReducedHeights,
    ReducedSets,
    describe_heights,
    describe_reduction,
    reduce_heights,
    reduce_sets,
)
from .base import Algorithm
from .inputs import survey_parameters
from .inputs.conventions import read_conventions
from .inputs.crs import Grid
from .inputs.help import table_to_copy
from .inputs.layers.columns import chosen_columns, log_columns
from .inputs.layers.reading import read_table
from .inputs.parameters import TABLE, advanced, choice, sink
from .inputs.run import Run
from .inputs.survey_parameters import height_parameters
from .outputs.columns import stacked
from .outputs.files.writing import Layer, texts, write_layer
from .window.verdict import Verdict

SCOPE, ENDS = "reducesets", ("station", "target")
LENGTH_UNITS = (1.0, FOOT, US_FOOT)
# The units that are short enough for a field's name.
SHORT_UNITS = ("mm", "cm", "dm", "m", "km", "in", "ft", "yd", "lk", "rd", "ch", "mi")
NOT_FOR_SETS = ("SETUP_H_SD", "CONTROL_H_SD")
EXAMPLE = table_to_copy(
    "station,set,target,direction",
    *("N1,1,A,0.0000", "N1,1,B,87.4312", "N1,2,A,100.0000", "N1,2,B,187.4318"),
)


class ReduceSets(Algorithm):
    """Jordan's station adjustment, as a table that `adjust` reads."""

    ICON = "reduce_sets"
    GROUP = "fieldbooks"

    def name(self) -> str:
        return "reducesets"

    def displayName(self) -> str:
        return tr("Reduce direction sets")

    def tags(self) -> list[str]:
        return tr("survey,sets,rounds,directions,station adjustment,mean,faces,spread").split(",")

    def shortDescription(self) -> str:
        return tr("Merges each station's sets of directions into one, and repeated distances.")

    def shortHelpString(self) -> str:
        paragraphs = (
            EXAMPLE,
            tr(
                "Merges the sets of directions at each station, complete or not, into one set "
                "with zero on its first target. Repeated distances are merged by their weights; "
                "azimuths and angles are kept as they are. No coordinates are needed."
            ),
            tr("Zenith angles are merged too, and levelled differences are kept."),
            tr(
                "The table above gives A 0.0000 and B 87.4315. The <b>spread</b> shows how well "
                "the sets agree; the log warns where it is more than the precision allows."
            ),
            tr(
                "The result is ready for <i>Adjust new points</i> with the same angle unit. For "
                "incomplete sets, merging neglects correlations; adjusting the sets as they were "
                "read is rigorous."
            ),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        precisions = survey_parameters.precision_parameters()
        parameters = (
            survey_parameters.observations_parameter(),
            *(
                one
                for one in precisions
                if one.name() not in ("CONTROL_SD", "CENTRING_SD", "INSTR_CENTRING_SD")
            ),
            *(one for one in height_parameters() if one.name() not in NOT_FOR_SETS),
            *advanced(
                choice(
                    "LENGTH_UNIT",
                    tr("Length unit"),
                    tr(
                        "The unit of lengths that name none. They are not converted, but a "
                        "precision such as 2 mm is."
                    ),
                    [tr("metres"), tr("feet"), tr("US survey feet")],
                )
            ),
            *survey_parameters.column_parameters("OBSERVATIONS"),
            sink(
                "OUTPUT",
                tr("Reduced sets"),
                tr("An observation table with a row for each station and target."),
                TABLE,
            ),
        )
        self.declare(parameters)

    def compute(self, run: Run) -> dict[str, Any]:
        progress, crs = run.progress, QgsCoordinateReferenceSystem()
        grid = Grid(crs=crs, unit=LENGTH_UNITS[run.choice("LENGTH_UNIT")])
        conventions = read_conventions(run, grid)
        table = read_table(run, "OBSERVATIONS", progress.part(0, 0.3))
        columns = chosen_columns(run, "OBSERVATIONS", table)
        read = read_observations(
            columns, Points(), conventions, None, progress.part(0.3, 0.5), KnownHeights()
        )
        survey, heights = read.survey, read.heights
        log_columns(run, columns)
        length_unit, symbol = _own_unit(columns, survey, conventions.length_unit)
        settings = Settings(angle_unit=conventions.angle_unit, length_unit=length_unit)
        reduced = reduce_sets(survey, progress.part(0.5, 0.7))
        values = _values(survey, reduced, settings)
        lines = list(describe_reduction(survey, reduced, settings))
        if heights is not None:
            merged = reduce_heights(heights, list(survey.names), reduced)
            values = _with_heights(values, heights, merged, conventions)
            lines += describe_heights(heights, merged, settings)
        values["angle_unit"] = _angle_units(values, conventions.angle_unit)
        if read.codes:
            values["code"] = [read.codes.get(name) for name in values["target"]]
        # A unit that the header named must reach the next algorithm, within ten characters.
        names = {"distance": f"dist[{symbol}]", "sd_dist": f"sddist[{symbol}]"} if symbol else {}
        fields = [replace(f, name=names.get(f.name, f.name)) for f in stacked(SCOPE, [values])]
        layer = Layer(fields)
        destination = write_layer(run, "OUTPUT", layer, crs, progress.part(0.7, 1))
        units = tr(
            "Angles are in {angles}, their precisions and spreads in {small}. Lengths are in "
            "LENGTH_UNIT, unless the output's header names another."
        )
        unit = conventions.angle_unit
        run.log(units.format(angles=unit.label, small=unit.small_symbol))
        for line, warning in lines:
            run.log(line, warning)
        self.verdict = Verdict.of(lines)
        return {"OUTPUT": destination}


def _own_unit(columns: Columns, survey: Survey, bare: float) -> tuple[float, str]:
    """The size of the distances' unit, and its symbol if the header names another than `bare`."""
    if np.any(survey.kind == Kind.DISTANCE):
        role = "distance" if columns.is_taken("distance") else "slope_dist"
        sizes = length_symbols(bare)
        size = sizes.get(stated_unit(columns.with_rows_off(role), sizes) or "", bare)
        for symbol in SHORT_UNITS:
            if math.isclose(sizes[symbol], size) and not math.isclose(size, bare):
                return size, symbol
    return bare, ""


def _values(survey: Survey, reduced: ReducedSets, settings: Settings) -> dict[str, Any]:
    units = ObservationUnits.of(settings.angle_unit, settings.length_unit, "")
    kinds = np.array(list(Kind))[:, None]
    value = reduced.value / units.value_size(kinds)
    sd, spread = reduced.sd / units.error_size(kinds), reduced.spread / units.error_size(kinds)

    def reading(kind: Kind) -> Floats:
        return pack(value[kind]) if settings.angle_unit == AngleUnit.PACKED else value[kind]

    return {
        "station": texts(survey.names, reduced.station),
        "target": texts(survey.names, reduced.target),
        "set": np.ma.masked_equal(reduced.set, 0),
        "direction": reading(Kind.DIRECTION),
        "sd_dir": sd[Kind.DIRECTION],
        "distance": value[Kind.DISTANCE],
        "sd_dist": sd[Kind.DISTANCE],
        "n": np.ma.masked_equal(reduced.count[Kind.DIRECTION], 0),
        "spread": spread[Kind.DIRECTION],
        "n_dist": np.ma.masked_equal(reduced.count[Kind.DISTANCE], 0),
        "spread_d": spread[Kind.DISTANCE],
        "azimuth": reading(Kind.AZIMUTH),
        "sd_az": sd[Kind.AZIMUTH],
        "backsight": texts(survey.names, reduced.backsight),
        "angle": reading(Kind.ANGLE),
        "sd_angle": sd[Kind.ANGLE],
    }


def _angle_units(values: dict[str, Any], unit: AngleUnit) -> list[str | None]:
    """The unit of each row that holds an angle, by which `adjust` refuses another."""
    angles = [values[one] for one in ("direction", "azimuth", "angle", "zenith") if one in values]
    absent = np.isnan([np.ma.filled(column, np.nan) for column in angles]).all(axis=0)
    return np.where(absent, np.array(None), unit.name.lower()).tolist()


def _with_heights(
    values: dict[str, Any], heights: HeightSurvey, merged: ReducedHeights, conventions: Conventions
) -> dict[str, Any]:
    """The table with the columns of heights, and with the rows that only they need."""
    count, first = len(values["station"]), merged.first
    further = first[merged.row >= count]
    ends = {end: texts(heights.names, getattr(heights, end)[further]) for end in ENDS}

    def placed(numbers: Floats, unit: float = conventions.length_unit) -> Floats:
        column = np.full(count + len(further), np.nan)
        column[merged.row] = np.round(numbers / unit, 12)
        return column

    unit, levelled = conventions.angle_unit, np.isnan(merged.zenith)
    zenith = placed(merged.zenith, unit.radians)
    above = heights.instrument_height[first], heights.target_height[first]
    instrument, target = np.where(levelled, np.nan, above)
    return {
        **{field.name: field.values for field in stacked(SCOPE, [values, ends])},
        "zenith": pack(zenith) if unit == AngleUnit.PACKED else zenith,
        "sd_zenith": placed(merged.sd_zenith, unit.small_radians),
        "slope_dist": placed(merged.slope),
        "instr_h": placed(instrument),
        "target_h": placed(target),
        "dh": placed(heights.dh[first]),
        "sd_dh": placed(np.where(levelled, heights.sd[first], np.nan)),
    }
