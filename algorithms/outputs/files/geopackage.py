"""The parameter PACKAGE: all layers of a run in one GeoPackage."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from itertools import count
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ....core.base.progress import Progress
from ....core.base.text import tr
from ...inputs.run import Run
from .package import MARK, tables_of
from .publishing import PACKAGE, files_of
from .writing import Layer, draft_table


def write_package(
    run: Run,
    layers: Mapping[str, Layer | None],
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> str:
    """Write the layers by their tables' names. An empty one, or None, removes the older table.

    Only an earlier run's tables are replaced, and not those that this run reads as layers.
    """
    destination = run.algorithm.parameterAsFileOutput(run.parameters, PACKAGE, run.context)
    path, files, written = Path(destination), files_of(run), []
    taken = {table for table, description in tables_of(path).items() if description != MARK}
    taken |= files.tables_read(path)
    for k, (name, layer) in enumerate(layers.items()):
        table = _free_name(name, taken)
        if layer is None or not len(layer.fields[0].values):
            files.packages.setdefault(path.resolve(), {})[table] = None
        else:
            part = progress.part(k / len(layers), (k + 1) / len(layers))
            draft_table(run, path, table, layer, crs, part, MARK)
            written.append(table)
    text = tr("{destination} holds this run as {tables}.")
    run.log(text.format(destination=destination, tables=", ".join(written)))
    return destination


def _free_name(name: str, taken: Collection[str]) -> str:
    names = (f"{name}_{number}" if number > 1 else name for number in count(1))
    return next(one for one in names if one not in taken)
