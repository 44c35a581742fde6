"""From the parameters of a run to the planned net."""

from __future__ import annotations

from collections import Counter

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Indices, Mask, Positions
from ...core.base.errors import InputError
from ...core.base.plane import to_complex
from ...core.base.progress import Progress
from ...core.base.text import listed, tr
from ...core.io.tables.cells.columns import Columns
from ...core.io.tables.pairs import planned_sights
from ...core.io.tables.text.code_pages import matching_names
from ...core.planning.design.net import Observe, PlannedNet
from ...core.planning.design.sights import all_in_reach, is_in_reach, without_repeats
from ..inputs.layers.columns import log_columns
from ..inputs.layers.reading import read_table
from ..inputs.planning.parameters import Planning
from ..inputs.planning.sites import read_sites
from ..inputs.planning.terrain import read_terrain
from ..inputs.run import Run
from .drawn import drawn_sights


def read_net(run: Run, planning: Planning, progress: Progress) -> PlannedNet:
    """The sites, and those of their sights that are in reach and in view."""
    control, longest = planning.control, planning.longest_sight
    sites, coordinates = read_sites(run, planning.grid, progress.part(0, 0.2))
    names = [*control.names, *sites]
    if repeated := [name for name, count in Counter(names).items() if count > 1]:
        text = tr("Each site needs a name that no other site or control point has. Rename {names}.")
        raise InputError(text.format(names=listed(repeated)))
    position = to_complex(np.vstack((control.coordinates, coordinates)))
    given, part = run.is_set("SIGHTS"), progress.part(0.2, 0.6)

    def keep(sights: Indices, kept: Mask, text: str) -> Indices:
        if not kept.all():
            lost = [f"{names[one]} → {names[other]}" for one, other in sights[:, ~kept].T.tolist()]
            run.log(text.format(count=len(lost), sights=listed(lost)), warning=given)
        return sights[:, kept]

    if given:
        sights = without_repeats(_given(run, planning, names, position, part), len(names))
        near = is_in_reach(np.abs(position[sights[1]] - position[sights[0]]), longest)
        text = tr("Sights left out, as they are too long or have no length: {count} ({sights}).")
        sights = keep(sights, near, text)
    else:
        sights = all_in_reach(position, np.arange(len(control.names), len(names)), longest, part)
    station, target = position[sights]
    terrain = read_terrain(run, planning.grid, position[sights], progress.part(0.6, 0.8))
    if terrain is not None:
        known = np.append(planning.heights, np.full(len(sites), np.nan))
        low = np.fmax(known[sights[0]], terrain.instruments(station))
        high = terrain.targets(target, known[sights[1]])
        clear = terrain.clear(station, low, target, high, progress.part(0.8, 1))
        text = tr("Sights left out, as the terrain hides them: {count} ({sights}).")
        sights = keep(sights, clear, text)
    return PlannedNet(control, names, position, sights, Observe(run.choice("OBSERVE")))


def _given(
    run: Run, planning: Planning, names: list[str], position: Positions, progress: Progress
) -> Indices:
    """Lines are read by their geometry, unless every one names its station and its target."""
    table = matching_names(read_table(run, "SIGHTS", progress.part(0, 0.5)), names)
    columns = Columns(
        table, {"station": run.text("STATION_FIELD"), "target": run.text("TARGET_FIELD")}
    )
    ends, progress = [columns.find("station"), columns.find("target")], progress.part(0.5, 1)
    plain = run.text_file("SIGHTS") and "wkt" not in map(str.lower, table.headers)
    shape = None if plain else QgsWkbTypes.geometryType(run.layer("SIGHTS").geometry_type)
    if shape == QgsWkbTypes.GeometryType.LineGeometry and not all(
        end is not None and np.all(end.labels().index >= 0) for end in ends
    ):
        text = tr("{source}: each segment is a sight from its first vertex to its second.")
        run.log(text.format(source=table.source))
        sights = drawn_sights(run, planning.grid, position, progress)
    else:
        sights = planned_sights(columns, names)
        log_columns(run, columns)
    if not sights.size:
        text = tr("{source} has no sight. Add some, or leave SIGHTS empty to use all in reach.")
        raise InputError(text.format(source=table.source))
    return sights
