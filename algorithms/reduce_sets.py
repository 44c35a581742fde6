"""Reduce direction sets: from a field book's repeated readings to one row a sight."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ..core.base.arrays import Array
from ..core.base.text import tr
from ..core.base.units import (
    FOOT,
    US_FOOT,
    AngleUnit,
    pack,
    parse_angle_precision,
    parse_length,
)
from ..core.io.tables.cells.columns import Columns
from ..core.io.tables.cells.stated_units import length_symbols, stated_unit
from ..core.io.tables.sights.observations import Conventions, read_observations
from ..core.model.heights import HeightSurvey
from ..core.model.kinds import Kind
from ..core.model.points import KnownHeights, Points
from ..core.model.settings import Settings
from ..core.model.survey import Survey
from ..core.presentation.units import ObservationUnits
from ..core.reduction.height_reduction import ReducedHeights, describe_heights, reduce_heights
from ..core.reduction.set_reduction import ReducedSets, describe_reduction, reduce_sets
from .base import Algorithm
from .inputs import survey_parameters
from .inputs.conventions import read_conventions
from .inputs.crs import Grid
from .inputs.heights import height_parameters
from .inputs.help import table_to_copy
from .inputs.layers.columns import chosen_columns, log_columns
from .inputs.layers.reading import read_table
from .inputs.parameters import TABLE, advanced, choice, sink
from .inputs.run import Run
from .outputs.files.writing import Field, Layer, texts, write_layer
from .window.verdict import Verdict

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
        conventions = _conventions(run, grid)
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
        fields = _fields(survey, reduced, settings, symbol)
        lines = list(describe_reduction(survey, reduced, settings))
        if heights is not None:
            merged = reduce_heights(heights, list(survey.names), reduced)
            fields = _with_heights(fields, heights, merged, conventions)
            lines += describe_heights(heights, merged, settings)
        fields.append(_angle_units(fields, conventions.angle_unit))
        layer = Layer(fields, QgsWkbTypes.Type.NoGeometry)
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


def _conventions(run: Run, grid: Grid) -> Conventions:
    """Those of `adjust`, less the precisions that it adds only after the merging."""
    conventions = read_conventions(run, grid)
    if run.text("ZENITH_SD"):
        zenith_sd = run.parsed("ZENITH_SD", parse_angle_precision, conventions.angle_unit)
        conventions = replace(conventions, zenith_sd=zenith_sd)
    return replace(
        conventions,
        level_sd=run.parsed("LEVEL_SD", parse_length, grid.unit),
        curvature=run.algorithm.parameterAsBoolean(run.parameters, "CURVATURE", run.context),
        refraction=run.number("REFRACTION"),
    )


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


def _fields(survey: Survey, reduced: ReducedSets, settings: Settings, symbol: str) -> list[Field]:
    units = ObservationUnits.of(settings.angle_unit, settings.length_unit, symbol)
    kinds = np.array(list(Kind))[:, None]
    value = reduced.value / units.value_size(kinds)
    sd, spread = reduced.sd / units.error_size(kinds), reduced.spread / units.error_size(kinds)

    def reading(kind: Kind) -> Array:
        return pack(value[kind]) if settings.angle_unit == AngleUnit.PACKED else value[kind]

    def count(kind: Kind) -> Array:
        return np.ma.masked_equal(reduced.count[kind], 0)

    # A unit that the header named must reach the next algorithm, within ten characters.
    distance, sd_dist = (
        (f"dist[{symbol}]", f"sddist[{symbol}]") if symbol else ("distance", "sd_dist")
    )
    return [
        Field("station", tr("Station"), texts(survey.names, reduced.station)),
        Field("target", tr("Target"), texts(survey.names, reduced.target)),
        Field("set", tr("Set"), np.ma.masked_equal(reduced.set, 0)),
        Field("direction", tr("Direction"), reading(Kind.DIRECTION)),
        Field("sd_dir", tr("Precision of the direction"), sd[Kind.DIRECTION]),
        Field(distance, tr("Horizontal distance"), value[Kind.DISTANCE]),
        Field(sd_dist, tr("Precision of the distance"), sd[Kind.DISTANCE]),
        Field("n", tr("Directions merged"), count(Kind.DIRECTION)),
        Field("spread", tr("Spread of the directions"), spread[Kind.DIRECTION]),
        Field("n_dist", tr("Distances merged"), count(Kind.DISTANCE)),
        Field("spread_d", tr("Spread of the distances"), spread[Kind.DISTANCE]),
        Field("azimuth", tr("Azimuth"), reading(Kind.AZIMUTH)),
        Field("sd_az", tr("Precision of the azimuth"), sd[Kind.AZIMUTH]),
        Field("backsight", tr("Backsight"), texts(survey.names, reduced.backsight)),
        Field("angle", tr("Angle"), reading(Kind.ANGLE)),
        Field("sd_angle", tr("Precision of the angle"), sd[Kind.ANGLE]),
    ]


def _angle_units(fields: list[Field], unit: AngleUnit) -> Field:
    """The unit of each row that holds an angle, by which `adjust` refuses another."""
    angles = [
        one.values for one in fields if one.name in ("direction", "azimuth", "angle", "zenith")
    ]
    absent = np.isnan([np.ma.filled(values, np.nan) for values in angles]).all(axis=0)
    units = np.where(absent, np.array(None), unit.name.lower())
    return Field("angle_unit", tr("Angle unit"), units.tolist())


def _with_heights(
    fields: list[Field], heights: HeightSurvey, merged: ReducedHeights, conventions: Conventions
) -> list[Field]:
    """The table with the columns of heights, and with the rows that only they need."""
    count, first = len(fields[0].values), merged.first
    further = first[merged.row >= count]
    ends = {"station": heights.station[further], "target": heights.target[further]}

    def longer(field: Field) -> Field:
        if isinstance(field.values, np.ndarray):
            empty = np.ma.masked_all(len(further), field.values.dtype)
            return replace(field, values=np.ma.concatenate((field.values, empty)))
        more = texts(heights.names, ends.get(field.name, np.full(len(further), -1)))
        return replace(field, values=[*field.values, *more])

    def placed(values: Array, unit: float = conventions.length_unit) -> Array:
        column = np.full(count + len(further), np.nan)
        column[merged.row] = np.round(values / unit, 12)
        return column

    unit, levelled = conventions.angle_unit, np.isnan(merged.zenith)
    zenith = placed(merged.zenith, unit.radians)
    sd_zenith = placed(merged.sd_zenith, unit.small_radians)
    above = heights.instrument_height[first], heights.target_height[first]
    instrument, target = np.where(levelled, np.nan, above)
    sd_dh = np.where(levelled, heights.sd[first], np.nan)
    return [
        *map(longer, fields),
        Field("zenith", tr("Zenith angle"), pack(zenith) if unit == AngleUnit.PACKED else zenith),
        Field("sd_zenith", tr("SD of the zenith angle"), sd_zenith),
        Field("slope_dist", tr("Slope distance"), placed(merged.slope)),
        Field("instr_h", tr("Instrument height"), placed(instrument)),
        Field("target_h", tr("Target height"), placed(target)),
        Field("dh", tr("Levelled difference"), placed(heights.dh[first])),
        Field("sd_dh", tr("SD of the levelled difference"), placed(sd_dh)),
    ]
