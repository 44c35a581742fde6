"""What whole nets add to the layers: the fitted unknowns, and the mark of a local frame."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ...core.base.text import tr
from ..inputs.run import Run
from ..outputs.files.writing import Field, Layer
from .solution import Solution


def with_fit(points: Layer, solution: Solution) -> Layer:
    """The layer of new points with the scale and the constant of each one's group."""
    plane, unit = solution.plane, solution.job.grid.unit
    fields = [
        Field("scale_ppm", tr("Fitted scale (ppm)"), plane.scale * 1e6),
        Field("sd_scale", tr("SD of the scale (ppm)"), plane.sd_scale * 1e6),
        Field("constant", tr("Fitted constant"), plane.constant / unit),
        Field("sd_const", tr("SD of the constant"), plane.sd_constant / unit),
    ]
    return replace(points, fields=[*points.fields, *fields])


def name_as_local(run: Run, destinations: Iterable[str]) -> None:
    """Have the layers that QGIS loads say that they stand in a local frame."""
    for destination in destinations:
        if run.context.willLoadLayerOnCompletion(destination):
            details = run.context.layerToLoadOnCompletionDetails(destination)
            details.name = tr("{name} (LOCAL FRAME)").format(name=details.name)
            # Otherwise a layer that is saved takes its file's name.
            details.forceName = True
