"""One group in the layer panel for each run."""

from __future__ import annotations

from itertools import takewhile
from typing import Any

import qgis.utils
from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)

from ...core.base.text import tr
from ..outputs.styles import MAGNIFICATION
from .labels import label_once

# Custom properties, which are saved with the project: two of a group, and one of a layer.
KIND, NUMBER, OUTPUT = "neupunkt/kind", "neupunkt/number", "neupunkt/output"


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


def _number(group: QgsLayerTreeGroup) -> int:
    return int(group.customProperty(NUMBER, 0))


def _rank(layer: Any) -> tuple[bool, int, bool]:
    """Points above lines, polygons, tables and rasters; of each sort the main output first."""
    if not isinstance(layer, QgsVectorLayer):
        return True, 0, False
    return False, int(layer.geometryType()), not layer.customProperty(OUTPUT).endswith("/OUTPUT")
