"""One group in the layer panel for each run, in which no point is labelled twice."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import takewhile
from typing import Any

import qgis.utils
from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsLayerTreeGroup,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsProperty,
    QgsSettings,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from ...core.base.text import tr
from ..inputs.run import Run
from ..outputs.styles import MAGNIFICATION
from ..outputs.symbols import drop_empty_classes

# Custom properties, which are saved with the project: two of a group, and one of a layer.
KIND, NUMBER, OUTPUT = "neupunkt/kind", "neupunkt/number", "neupunkt/output"
# Larger layers are left alone, since comparing them would hold up the window.
MOST_POINTS = 5_000
# Points of one name that are closer than this are one point: about a metre.
SAME_PLACE, SAME_PLACE_IN_DEGREES = 1.0, 1e-5


def run_groups(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    """The groups of all runs, wherever the user has moved them."""
    found = []
    for group in parent.findGroups():
        found += [group] * bool(group.customProperty(KIND)) + run_groups(group)
    return found


class RunGroup:
    """Gathers a run's layers as QGIS loads them, and hides the earlier runs of its kind.

    A row of a batch hides none, as it is another job and no new attempt at the same one.
    QGIS 3.22 hands over each layer before it loads the next, and 3.44 once all are loaded. So
    the group is in order after every layer, and none has to be known as the last.
    """

    def __init__(
        self, project: QgsProject, algorithm: str, kind: str, title: str, in_batch: bool
    ) -> None:
        self.project, self.algorithm, self.kind, self.title = project, algorithm, kind, title
        self.in_batch = in_batch
        groups = run_groups(project.layerTreeRoot())
        self.earlier = sorted((g for g in groups if g.customProperty(KIND) == kind), key=_number)
        self.group: QgsLayerTreeGroup | None = None
        layers = project.mapLayers().items()
        self.rasters = {key for key, layer in layers if not isinstance(layer, QgsVectorLayer)}

    def prepare(self, layer: QgsMapLayer, output: str) -> None:
        """Before a layer is styled: mark it as ours, and pass on the last magnification."""
        mark = f"{self.algorithm}/{output}"
        layer.setCustomProperty(OUTPUT, mark)
        for node in self.earlier[-1].findLayers() if self.earlier else ():
            other = node.layer()
            if other is not None and other.customProperty(OUTPUT, "").endswith(f"/{output}"):
                layer.setCustomProperty(MAGNIFICATION, other.customProperty(MAGNIFICATION, 0))

    def add(self, layer: QgsMapLayer) -> None:
        """Move a styled layer into the group, from wherever QGIS has put it."""
        root = self.project.layerTreeRoot()
        if (node := root.findLayer(layer.id())) is None:
            return
        if self.group is None:
            self.group = self._open(root)
        above = sum(_rank(other.layer()) <= _rank(layer) for other in self.group.findLayers())
        # In this order, because a layer that has no node leaves the project.
        self.group.insertLayer(above, layer)
        node.parent().removeChildNode(node)
        # Only now, since the panel unfolds the group into which QGIS has put the layer.
        if qgis.utils.iface is not None:
            qgis.utils.iface.setActiveLayer(self.group.findLayers()[0].layer())
        for group in self.earlier:
            group.setExpanded(False)
        others = root.checkedLayers()
        if self.in_batch:
            # Or each row would read the layers of all rows before it.
            others = [other for other in others if not other.customProperty(OUTPUT)]
        label_once([other.layer() for other in self.group.findLayers()], others, self.project)

    def _open(self, root: QgsLayerTreeGroup) -> QgsLayerTreeGroup:
        for group in () if self.in_batch else self.earlier:
            group.setItemVisibilityChecked(False)
        number = 1 + max(map(_number, self.earlier), default=0)
        chosen = QgsSettings().value("Processing/Configuration/RESULTS_GROUP_NAME", "")
        parent = root.findGroup(chosen) if chosen else None
        name = tr("Run {number} · {title}").format(title=self.title, number=number)
        parent = root if parent is None else parent
        # A map that fills the view lies beneath its control, and just above all other rasters.
        above = takewhile(self._has_no_raster, parent.children())
        group = parent.insertGroup(len(list(above)) if self.kind == "accuracymap" else 0, name)
        group.setCustomProperty(KIND, self.kind)
        group.setCustomProperty(NUMBER, number)
        return group

    def _has_no_raster(self, node: QgsLayerTreeNode) -> bool:
        ids = node.findLayerIds() if isinstance(node, QgsLayerTreeGroup) else [node.layerId()]
        return self.rasters.isdisjoint(ids)


def finish_on_loading(run: Run, destination: str, style: Callable[[Any], None]) -> None:
    """If QGIS is to load this vector or raster output, have it given its style."""
    if run.context.willLoadLayerOnCompletion(destination):
        run.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(Finisher(style))


class Finisher(QgsProcessingLayerPostProcessorInterface):
    """Styles a layer as QGIS loads it, and puts it into the `group` of its run as this `output`."""

    # QGIS skips a post-processor in silence once Python has collected it.
    waiting: list[Finisher] = []

    def __init__(self, style: Callable[[Any], None]) -> None:
        super().__init__()
        self.style, self.output, self.done = style, "", False
        self.group: RunGroup | None = None
        self.waiting[:] = [*(other for other in self.waiting if not other.done), self]

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if self.group is not None:
            self.group.prepare(layer, self.output)
        self.style(layer)
        if isinstance(layer, QgsVectorLayer):
            drop_empty_classes(layer)
        if self.group is not None:
            self.group.add(layer)
        layer.triggerRepaint()
        project = context.project()
        # The layer panel may show a restyled layer folded, and its legend tells the magnification.
        if project and (node := project.layerTreeRoot().findLayer(layer.id())) is not None:
            node.setExpanded(False)
            node.setExpanded(True)
        self.done = True


def _number(group: QgsLayerTreeGroup) -> int:
    return int(group.customProperty(NUMBER, 0))


def _rank(layer: Any) -> tuple[bool, int, bool]:
    """Points above lines, polygons, tables and rasters; of each sort the main output first."""
    if not isinstance(layer, QgsVectorLayer):
        return True, 0, False
    return False, int(layer.geometryType()), not layer.customProperty(OUTPUT).endswith("/OUTPUT")


def label_once(layers: Sequence[Any], shown: Sequence[Any], project: QgsProject) -> None:
    """Each of `layers` yields to the others that are `shown` and to those before it.

    It does so only while that layer is shown, so that no point is left without its name.
    """
    others = [layer for layer in shown if layer not in layers and _is_labelled(layer)]
    for layer in filter(_is_labelled, layers):
        settings = layer.labeling().settings()
        own = _labels(layer, layer, project)
        near = SAME_PLACE_IN_DEGREES if layer.crs().isGeographic() else SAME_PLACE
        taken = []
        for other in others:
            theirs = _labels(other, layer, project)
            twice = [n for n in own if n in theirs and own[n].distance(theirs[n]) < near]
            if twice:
                visible = f"is_layer_visible({QgsExpression.quotedString(other.id())})"
                names = ", ".join(map(QgsExpression.quotedString, twice))
                column = QgsExpression.quotedColumnRef(settings.fieldName)
                taken.append(f"({visible} AND array_contains(array({names}), {column}))")
        if taken:
            show = QgsProperty.fromExpression(f"NOT ({' OR '.join(taken)})")
            settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Show, show)
            layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        others.append(layer)


def _is_labelled(layer: Any) -> bool:
    """Whether these are points, labelled with a column."""
    return (
        isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        and layer.labelsEnabled()
        and isinstance(layer.labeling(), QgsVectorLayerSimpleLabeling)
        and layer.labeling().settings().fieldName in layer.fields().names()
        and 0 <= layer.featureCount() <= MOST_POINTS
    )


def _labels(layer: Any, frame: Any, project: QgsProject) -> dict[str, QgsPointXY]:
    """Where each label stands, in the CRS of the layer `frame`."""
    request = QgsFeatureRequest().setDestinationCrs(frame.crs(), project.transformContext())
    column = layer.labeling().settings().fieldName
    return {
        str(feature[column]): QgsPointXY(feature.geometry().vertexAt(0))
        for feature in layer.getFeatures(request)
        if feature.hasGeometry()
    }
