"""Dangerous circles: where not to stand, for every three control points."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsLabeling, QgsPalLayerSettings, QgsVectorLayer, QgsWkbTypes

from ..core.base.text import listed, tr
from ..core.planning.all_circles import MOST_CIRCLES, all_circles
from ..core.resection.triples import circle_lines
from .base import Algorithm
from .inputs import survey_parameters
from .inputs.control import read_known_points
from .inputs.help import example_table
from .inputs.layers.point_tables import point_table_parameters
from .inputs.parameters import LINES, sink
from .inputs.planning.parameters import longest_sight_parameter, read_longest_sight
from .inputs.run import Run
from .outputs import wkb
from .outputs.columns import columns
from .outputs.files.writing import Layer, write_layer
from .outputs.styles import DANGER
from .outputs.symbols import labels, line

# The circles of five points can still be told apart.
FEW = 10

EXAMPLE = example_table(
    ("targets", "radius"),
    ("Church, Mast, Tower", "1000.0"),
    ("Church, Mast, Chimney", "946.3"),
)


class DangerousCircles(Algorithm):
    """The circle through each triple of control points."""

    ICON = "dangerous_circles"
    GROUP = "planning"

    def name(self) -> str:
        return "dangerouscircles"

    def displayName(self) -> str:
        return tr("Dangerous circles")

    def tags(self) -> list[str]:
        return tr("survey,planning,resection,dangerous circle,danger circle,control").split(",")

    def shortDescription(self) -> str:
        return tr("Draws the circles on which a resection from three points has no solution.")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr(
                "Draws the circle through every three <b>control points</b>. A resection from "
                "those three has no solution on it, and a weak one near it. Points in a line give "
                "that line."
            ),
            EXAMPLE,
            tr(
                "With a <b>longest sight</b>, only the triples that one station could sight are "
                "drawn. The limit is {limit} circles."
            ).format(limit=MOST_CIRCLES),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        parameters = (
            survey_parameters.control_parameter(),
            longest_sight_parameter(),
            survey_parameters.column_parameters("CONTROL")[0],
            *point_table_parameters(),
            sink("OUTPUT", tr("Dangerous circles"), tr("A line for each triple."), LINES),
        )
        self.declare(parameters)

    def compute(self, run: Run) -> dict[str, Any]:
        control, _, grid = read_known_points(
            run, run.progress.part(0, 0.1), planning=True, with_errors=False
        )
        longest = read_longest_sight(run, grid)
        circles = all_circles(control.coordinates, longest, run.progress.part(0.1, 0.3))
        names = control.names
        if circles.coincident:
            pairs = listed([f"{names[twin]} = {names[kept]}" for twin, kept in circles.coincident])
            text = tr("Coincident points were skipped, as they lie on another: {pairs}.")
            run.log(text.format(pairs=pairs), warning=True)
        if not len(circles.targets):
            text = tr("No station could sight three control points, so there is no circle.")
            run.log(text, warning=True)

        targets = [", ".join(names[index] for index in row) for row in circles.targets.tolist()]
        fields = columns("CIRCLES", targets=targets, radius=circles.radius / grid.unit)
        lines = wkb.lines(map(grid.to_layer, circle_lines(control.coordinates[circles.targets])))
        layer = Layer(fields, QgsWkbTypes.Type.LineString, lines, _style)
        return {"OUTPUT": write_layer(run, "OUTPUT", layer, grid.crs, run.progress.part(0.3, 1))}


def _style(layer: QgsVectorLayer) -> None:
    """A few circles are red. Many are a faint web, in which a selected one stands out."""
    few = layer.featureCount() <= FEW
    layer.renderer().setSymbol(line(DANGER, 0.35) if few else line("120,130,145,90", 0.15))
    with labels(layer, "targets") as settings:
        settings.placement, settings.dist = QgsPalLayerSettings.Placement.Curved, 0
        settings.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
        settings.thinningSettings().setLimitNumberLabelsEnabled(True)
        settings.thinningSettings().setMaximumNumberLabels(2 * FEW)
