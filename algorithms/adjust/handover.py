"""The layers as they are handed over: readable tables, stored styles, the package and the list."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from qgis.core import QgsVectorLayer

from ...core.base.progress import Progress
from ...core.model.result import Adjustment
from ..inputs.run import Run
from ..inputs.survey import Job
from ..outputs.attribute_tables import readable
from ..outputs.files.geopackage import write_package
from ..outputs.files.writing import Layer, is_wanted, write_layers
from .deliverables import save_deliverables

# The package's tables are called as their parameters, except these.
TABLE_NAMES = {"OUTPUT": "new_points", "CIRCLES": "dangerous_circles"}


def hand_over(
    run: Run,
    makers: Mapping[str, Callable[[], Layer]],
    job: Job,
    result: Adjustment,
    progress: Progress,
) -> dict[str, str]:
    """Write the layers that have a destination, PACKAGE, COORDINATES and DRAWING."""
    packaged, made = is_wanted(run, "PACKAGE"), {}

    def layer(name: str) -> Layer:
        if name not in made:
            one = readable(makers[name](), job)
            # Geometries come as a stream, and the package or the drawing reads them a second time.
            again = packaged or is_wanted(run, "DRAWING")
            kept = list(one.geometries) if again and one.geometries else one.geometries
            made[name] = replace(one, geometries=kept)
        return made[name]

    share = 0.5 if packaged else 1
    singly = {name: partial(layer, name) for name in makers}
    results = write_layers(run, singly, job.grid.crs, progress.part(0, share))
    if packaged:
        tables = {TABLE_NAMES.get(name, name.lower()): layer(name) for name in makers}
        if len(layer("OUTPUT").fields[0].values):
            tables["heights"] = _restyled(tables["heights"], _hide_sound_marks)
        if not is_wanted(run, "RELATIVE"):
            tables["relative"] = _restyled(tables["relative"], _hide_untested_pairs)
        results["PACKAGE"] = write_package(run, tables, job.grid.crs, progress.part(share, 1))
    return results | save_deliverables(run, job, result, layer, progress.part(1, 1))


def _restyled(layer: Layer, change: Callable[[QgsVectorLayer], None]) -> Layer:
    def style(saved: QgsVectorLayer) -> None:
        layer.show(saved)
        change(saved)

    return replace(layer, style=style)


def _hide_sound_marks(heights: QgsVectorLayer) -> None:
    """A package has no order of layers, and a sound height must not cover a suspect position."""
    for index, category in enumerate(heights.renderer().categories()):
        if category.value().startswith("ok"):
            symbol = category.symbol().clone()
            symbol.setOpacity(0)
            heights.renderer().updateCategorySymbol(index, symbol)


def _hide_untested_pairs(pairs: QgsVectorLayer) -> None:
    """Their solid lines would make the dashed, unchecked sights below them look checked."""
    for rule in pairs.renderer().rootRule().children():
        rule.setActive("IS NULL" not in rule.filterExpression())
