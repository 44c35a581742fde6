"""The precision between pairs of points: its parameters, its layer and its line in the log."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Mask
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.base.units import DistancePrecision, parse_distance_precision
from ...core.io.tables.cells.columns import Columns
from ...core.io.tables.pairs import read_pairs
from ...core.model.relative import RelativePrecision
from ...core.model.result import Adjustment
from ...core.relative.precision import relative_precision
from ..inputs.layers.columns import log_columns
from ..inputs.layers.reading import read_table
from ..inputs.parameters import LINES, TABLE, Parameter, quantity, sink, source
from ..inputs.run import Run
from ..inputs.survey import Job
from . import wkb
from .columns import columns
from .files.writing import Layer, is_wanted, texts
from .result_layers import axis_values
from .styles import style_relative


def pair_parameters() -> list[Parameter]:
    """Which pairs are wanted, and their limit."""
    return [
        source(
            "BETWEEN",
            tr("Pairs for the relative precision"),
            tr(
                "A table with the columns “station” and “target”. Without it, every pair that an "
                "observation ties is listed."
            ),
            TABLE,
            optional=True,
        ),
        quantity(
            "PAIR_LIMIT",
            tr("Limit of the relative precision"),
            tr(
                "Such as 2 cm + 50 ppm. A pair passes if the major semi-axis of its relative "
                "confidence ellipse is no longer."
            ),
        ),
    ]


def relative_output() -> Parameter:
    """The layer of pairs."""
    text = tr("A line for each pair of points, with the precision of one relative to the other.")
    return sink("RELATIVE", tr("Relative precision"), text, LINES, skip=True)


@dataclass(frozen=True)
class Pairs:
    """The names in BETWEEN and the PAIR_LIMIT; None for what is not given."""

    names: list[tuple[str, str]] | None = None
    limit: DistancePrecision | None = None

    @classmethod
    def read(cls, run: Run, job: Job, progress: Progress) -> Pairs:
        """Read and check both, which is best done before the adjustment."""
        names = limit = None
        if run.text("PAIR_LIMIT"):
            limit = run.parsed("PAIR_LIMIT", parse_distance_precision, job.grid.unit)
        if run.is_set("BETWEEN"):
            table = Columns(read_table(run, "BETWEEN", progress))
            names = read_pairs(table, job.survey.names)
            log_columns(run, table)
        if (names is not None or limit) and not is_wanted(run, "RELATIVE", "PACKAGE"):
            text = tr("The pairs and their limit need the output “Relative precision”. Choose it.")
            run.log(text, warning=True)
        return cls(names, limit)

    def layer(self, run: Run, adjustment: Adjustment, job: Job, progress: Progress) -> Layer:
        """The output RELATIVE. The log is told how many pairs miss the limit."""
        lines, passed = relative_precision(adjustment, self.names, progress), None
        placed = np.isfinite(lines.distance)
        if not placed.all():
            text = tr("Pairs without a relative precision, as a point has no position: {count}.")
            run.log(text.format(count=np.sum(~placed)), warning=True)
        if self.limit:
            confidence = run.number("CONFIDENCE") / 100
            passed = lines.within(self.limit.constant, self.limit.ppm, confidence)
            text = tr("Pairs beyond the limit of {limit}: {count} of {total}.")
            count = np.sum(placed & ~passed)
            text = text.format(limit=run.text("PAIR_LIMIT"), count=count, total=np.sum(placed))
            run.log(text, warning=bool(count))
        return _layer(lines, passed, adjustment, job)


def _layer(lines: RelativePrecision, passed: Mask | None, result: Adjustment, job: Job) -> Layer:
    """A line for each pair, along the axes of the CRS. `passed` is None without a limit."""
    grid, angles, placed = job.grid, job.angle_unit, np.isfinite(lines.distance)
    names, positions = result.survey.names, result.positions
    factor = np.nan_to_num(grid.to_axes(positions), nan=1)
    turn, unit = np.angle(factor[lines.station]), grid.unit / np.abs(factor[lines.station])
    azimuth = (lines.azimuth - turn) % (2 * np.pi) / angles.radians
    major, minor = np.array([lines.semi_major, lines.semi_minor]) * grid.unit / unit
    fields = columns(
        "RELATIVE",
        station=texts(names, lines.station),
        target=texts(names, lines.target),
        distance=lines.distance / unit,
        sd_dist=lines.sd_dist / unit,
        azimuth=azimuth,
        sd_az=lines.sd_az / angles.small_radians,
        **axis_values(major, minor, (lines.axis_az - turn) % np.pi, job),
        ratio=lines.ratio,
        passed=None if passed is None else np.ma.array(passed, mask=~placed),
    )
    places = grid.to_layer(positions)
    segments = wkb.segments(places[lines.station], places[lines.target])
    return Layer(fields, QgsWkbTypes.Type.LineString, segments, style_relative)
