"""The layers of a plan, in which alternatives stand back behind the best choice."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from qgis.core import QgsPalLayerSettings, QgsRuleBasedRenderer, QgsVectorLayer, QgsWkbTypes

from ...core.base.arrays import Floats, Indices
from ...core.base.progress import Progress
from ...core.base.text import listed, tr
from ...core.model.quality import Status
from ...core.planning.plan import Plan, Request, planned_circles, planned_regions
from ...core.presentation.digits import Unit
from ...core.presentation.drawing.magnification import typical_sight
from ...core.reduction.axes import polar_in_crs
from ..inputs.planning.parameters import Planning
from ..outputs import result_layers, styles, wkb
from ..outputs.columns import columns
from ..outputs.files.writing import Field, Layer, texts, words
from ..outputs.symbols import by_rule, labels, line


@dataclass(frozen=True)
class PlanLayers:
    """A plan with its inputs; `names` and `sites` are those of the sites."""

    result: Plan
    planning: Planning
    names: list[str]
    sites: Floats

    def points(self, messages: list[str]) -> Layer:
        """A row for each site and rank, at the site."""
        result, control = self.result, self.planning.control.names
        coordinates = self.planning.grid.to_layer(self.sites[result.site])
        targets = [", ".join(control[index] for index in row) for row in result.target_lists()]
        fields = self._labels(np.arange(len(result.site))) + columns(
            targets=[text or None for text in targets],
            status=words(Status, result.status),
            message=messages,
            east=coordinates[:, 0],
            north=coordinates[:, 1],
        )
        sites = self.sites[result.site]
        fields += result_layers.precision_fields(result.precision, sites, self.planning)
        return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(coordinates), _style_points)

    def choices(self, most: int) -> Iterator[str]:
        """For the log, the best targets of the first sites that have some."""
        result, control, grid = self.result, self.planning.control.names, self.planning.grid
        rows = np.flatnonzero((result.rank == 1) & (result.status != Status.FAILED))
        targets = list(result.target_lists())
        for row in rows[:most]:
            yield tr("{site}: best targets {targets}; point error {error}.").format(
                site=self.names[result.site[row]],
                targets=listed([control[index] for index in targets[row]], most),
                error=Unit(grid.symbol, grid.unit).text(result.precision.sd_point[row]),
            )
        if len(rows) > most:
            yield tr("{count} more points are in the output layer.").format(count=len(rows) - most)

    def ellipses(
        self, request: Request, confidence: float, scale: float, progress: Progress
    ) -> Layer:
        """The ellipse of every choice that has a solution."""
        result = self.result
        ends = np.vstack((self.planning.control.coordinates, self.sites))
        stations = np.repeat(result.site, result.count) + len(self.planning.control.names)
        sight = typical_sight(ends, stations, result.targets)
        regions = planned_regions(result, self.planning.control, self.sites, request, progress)
        ellipses = result_layers.Ellipses(regions, result.precision, result.status, sight)
        return self._ranked(ellipses.layer(self._labels, self.planning, confidence, scale))

    def circles(self, progress: Progress) -> Layer:
        """The dangerous circle of every choice; none unless the method is a resection."""
        control = self.planning.control
        rows = np.arange(len(self.result.site) if self.planning.design.method.is_resection else 0)
        found = planned_circles(self.result, rows, control, self.sites, progress)
        return self._ranked(
            result_layers.labelled_circles(found, self._labels, control.names, self.planning.grid)
        )

    def sight_lines(self) -> Layer:
        """A line from the site to each target of each choice."""
        result, control, grid = self.result, self.planning.control, self.planning.grid
        rows = np.repeat(np.arange(len(result.site)), result.count)
        start, end = self.sites[result.site[rows]], control.coordinates[result.targets]
        azimuth, distance = polar_in_crs(start, end, grid)
        fields = self._labels(rows) + columns(
            "SIGHT_LINES",
            target=texts(control.names, result.targets),
            azimuth=azimuth / self.planning.angle_unit.radians,
            distance=distance / grid.unit,
        )
        lines = wkb.segments(grid.to_layer(start), grid.to_layer(end))
        return self._ranked(Layer(fields, QgsWkbTypes.Type.LineString, lines, _style_sights))

    def _labels(self, rows: Indices) -> list[Field]:
        return columns(id=texts(self.names, self.result.site[rows]), rank=self.result.rank[rows])

    def _ranked(self, layer: Layer) -> Layer:
        if layer.style is None or not (self.result.rank > 1).any():
            return layer
        return replace(layer, style=partial(_style_by_rank, style=layer.style))


def _style_points(layer: QgsVectorLayer) -> None:
    """A site's rows lie on each other, so only the best is drawn and labelled."""
    styles.style_points(layer, 'if("rank" = 1, "status", NULL)')


def _style_sights(layer: QgsVectorLayer) -> None:
    by_rule(layer, [("", line("0,114,178", 0.3), tr("sight"))])
    with labels(layer, 'if("rank" = 1, "target", NULL)') as settings:
        settings.placement, settings.dist = QgsPalLayerSettings.Placement.Line, 0.5


def _style_by_rank(layer: QgsVectorLayer, style: Callable[[QgsVectorLayer], None]) -> None:
    """The style's rules once for the best choice, and once more, faint, for the others."""
    style(layer)
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, label, opacity in (
        ('"rank" = 1', tr("best choice"), 1.0),
        ('"rank" > 1', tr("alternatives"), 0.25),
    ):
        group = QgsRuleBasedRenderer.Rule(None, 0, 0, condition, label)
        for rule in layer.renderer().rootRule().children():
            copy = rule.clone()
            symbol = copy.symbol()
            # A magnified ellipse is drawn by the symbol within its geometry generator.
            (symbol.symbolLayer(0).subSymbol() or symbol).setOpacity(opacity)
            group.appendChild(copy)
        root.appendChild(group)
    layer.setRenderer(QgsRuleBasedRenderer(root))
