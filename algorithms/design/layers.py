"""The layer of reliability, in which the observations that nothing would check stand out."""

from __future__ import annotations

from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...core.base.arrays import Positions
from ...core.base.plane import to_pairs
from ...core.base.text import tr
from ...core.model.result import Adjustment
from ..inputs.survey import Job
from ..outputs import wkb
from ..outputs.files.writing import Layer
from ..outputs.residual_layer import residual_layer
from ..outputs.styles import DANGER, DOUBT, QUIET
from ..outputs.symbols import by_rule, line

FIELDS = ("station", "target", "kind", "unit", "sd", "redundancy", "mdb", "effect", "verdict")
# Below this redundancy number an observation is commonly called poorly checked.
POOR = 0.1


def reliability_layer(adjustment: Adjustment, job: Job, position: Positions) -> Layer:
    """A line for every observation between the planned positions, of failed points too."""
    fields = [field for field in residual_layer(adjustment, job).fields if field.name in FIELDS]
    places, survey = job.grid.to_layer(to_pairs(position)), adjustment.survey
    lines = wkb.segments(places[survey.station], places[survey.target])
    return Layer(fields, QgsWkbTypes.Type.LineString, lines, style_reliability)


def style_reliability(layer: QgsVectorLayer) -> None:
    """Unchecked observations in red, above all others along the same line."""
    looks = (
        ("verdict = 'unused'", line("150,150,150", 0.2, "dot"), tr("Of no use")),
        (f"verdict = 'ok' AND redundancy >= {POOR}", line(QUIET, 0.2), tr("Checked")),
        (f"verdict = 'ok' AND redundancy < {POOR}", line(DOUBT, 0.6), tr("Poorly checked")),
        ("verdict = 'unchecked'", line(DANGER, 1.0), tr("Checked by nothing")),
    )
    by_rule(layer, looks)
