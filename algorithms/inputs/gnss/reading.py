"""VECTORS and POSITIONS of a run, and what must hold between them and the control."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

import numpy as np

from ....core.base.arrays import Floats
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.base.units import parse_distance_precision
from ....core.io.tables.cells.ambiguous_cells import warn_of_near_names
from ....core.io.tables.cells.columns import Columns
from ....core.io.tables.cells.words import switch_off
from ....core.io.tables.gnss import Measured, read_baselines, read_fixes
from ....core.io.tables.points import read_row_heights
from ....core.model.points import KnownHeights, Points
from ....core.model.settings import Settings
from ....core.model.survey import Survey
from ....core.reduction.listed_heights import ListedHeights
from ..control import require_places
from ..conventions import positive_length
from ..crs import SITE_SIZE, Grid, z_axis
from ..layers.columns import log_columns
from ..layers.point_tables import degrees_beside_site, positions_in
from ..layers.reading import PointTable, Tables
from ..run import Run
from .geoid import Geoid

# In metres. No fix and no antenna height is this wrong, but the geoid mostly lies further off.
OTHER_HEIGHT_SYSTEM = 10.0
# In degrees. A country may use one zone for the next one's area too, but not for the one beyond.
FAR_OUTSIDE = 6.0


def in_job_crs(run: Run, layer: PointTable, progress: Progress) -> PointTable:
    """Positions that place a job, in the parameter CRS if that is set."""
    if not (crs := run.crs("CRS")).isValid() or crs == layer.crs:
        return layer
    places = Grid(crs=crs).to_core(
        layer.coordinates, layer.crs, run.context.transformContext(), progress
    )
    return replace(layer, coordinates=places, crs=crs)


def read_measured(
    run: Run,
    tables: Tables,
    given: tuple[Points, KnownHeights | None, Grid],
    progress: Progress,
) -> Measured:
    """The baselines, and then the positions. The log says how they were understood."""
    (control, known, grid), measured, positions = given, Measured(), tables.positions
    for table in (tables.vectors, positions.table if positions else None):
        if table is None:
            continue
        columns = Columns(table, from_field_book=table.by_lines)
        switch_off(columns, essential=False)
        if positions is not None and table is positions.table:
            part = _fixes(run, columns, positions, tables.from_rover, known, grid, progress)
        else:
            part = _baselines(run, columns, grid, progress)
        listed = set(control.names)
        new = [name for name in part.names() if name not in listed]
        warn_of_near_names(columns, control.names, new)
        log_columns(run, columns)
        measured = measured.joined(part)
    return measured


def require_one_height_system(survey: Survey, measured: Measured, source: str, grid: Grid) -> None:
    """Refuse positions of which most lie far above or below what the known heights give."""
    if survey.heights is None:
        return
    heights = ListedHeights(survey.heights, survey.vectors)
    is_known = heights.row < 0
    above, rows = heights.above(is_known)[~is_known], heights.row[~is_known]
    far = np.abs(above) > OTHER_HEIGHT_SYSTEM
    if 2 * far.sum() <= np.isfinite(above).sum():
        return
    text = tr(
        "{source}, row {row}: the height of {point} differs by {length} from what the known "
        "heights give (so far off: {count} of the {compared} that can be compared). Ellipsoidal "
        "heights look like this beside levelled ones. Their column must be named “ell_h”, and the "
        "geoid be given as GEOID, or its height as HEIGHT with “Observed on” at each sight's own."
    )
    first = int(np.argmax(far))
    raise InputError(
        text.format(
            source=source,
            row=measured.origins.row[rows[first]],
            point=measured.target[rows[first]],
            length=Settings(length_unit=grid.unit).length_text(above[first]),
            count=far.sum(),
            compared=np.isfinite(above).sum(),
        )
    )


def _baselines(run: Run, columns: Columns, grid: Grid, progress: Progress) -> Measured:
    default = run.parsed("VECTOR_SD", parse_distance_precision, grid.unit)
    measured = read_baselines(columns, default, grid.unit, grid.compass)
    geocentric = measured.geocentric[:, 0]
    if geocentric.any() and grid.ellipsoid is None:
        grid.require_projection()
        reason = tr(
            "a geocentric baseline needs to know where on the earth the job lies. Give at least "
            "one control point or measured position, and its CRS. For site coordinates, give the "
            "baselines as de, dn and dh."
        )
        raise columns.require("dx").error(measured.origins.position[geocentric][0], reason)
    if grid.unmeasured and not geocentric.all():
        text = tr(
            "{source}: the job's coordinates are no lengths, so de and dn were taken as lengths "
            "along east and north at the station. Give long baselines as dx, dy and dz."
        )
        columns.warn(text.format(source=columns.table.source))
    return measured


def _fixes(
    run: Run,
    columns: Columns,
    layer: PointTable,
    from_rover: bool,
    known: KnownHeights | None,
    grid: Grid,
    progress: Progress,
) -> Measured:
    own, geoid, source = Grid.of(layer.crs), Geoid(run, grid), layer.table.source
    require_places(layer, own)
    places = _places(run, columns, layer, grid, progress)
    levelled = known is not None and bool(known.names) and not geoid.has_served
    z, at_rows = geoid.z_above(layer, places, columns), partial(geoid.of_rows, layer.table, places)
    height, column = read_row_heights(columns, z, grid.unit, at_rows, levelled)
    certain = re.search("elev|ortho", column.header.casefold()) if column else z_axis(layer.crs)[0]
    doubtful = own.geographic and np.isfinite(height).any() and not columns.has("ell_h")
    if run.is_set("GEOID") and doubtful and not certain:
        text = tr(
            "{source}: the heights were taken as above the geoid, so GEOID was not subtracted. If "
            "they are ellipsoidal, put them in a column “ell_h”; if not, in “elevation”."
        )
        columns.warn(text.format(source=source))
    if layer.crs.isValid() and not own.unmeasured and own.unit != grid.unit:
        text = tr(
            "{source} is in another unit than the job. Its heights and precisions were taken in "
            "{unit}, unless their headers or its CRS name theirs, as in “height [m]”."
        )
        columns.warn(text.format(source=source, unit=grid.symbol))
    default = run.parsed("POSITION_SD", positive_length, grid.unit)
    compass = own.compass if layer.crs.isValid() else grid.compass
    value = np.column_stack((places, height))
    return read_fixes(columns, value, default, from_rover, grid.unit, compass)


def _places(
    run: Run, columns: Columns, layer: PointTable, grid: Grid, progress: Progress
) -> Floats:
    """Each row's position in the job's plane, or NaN."""
    in_degrees, stated = layer.crs.isGeographic(), layer.coordinates
    if in_degrees and not grid.crs.isValid():
        raise degrees_beside_site(layer.table.source)
    # A rover without a fix writes zeros, which only site coordinates can mean.
    on_earth = in_degrees or (np.abs(stated) > SITE_SIZE).any()
    absent = np.isnan(stated[:, 0]) | ((stated == 0).all(axis=1) & on_earth)
    places = np.where(absent[:, None], np.nan, positions_in(grid, run, layer, progress))
    ids, used = columns.require("id", "station"), ~absent & ~columns.off
    reason = tr("this position has no place in the job's CRS. Check its coordinates and both CRSs.")
    ids.refuse(used & np.isnan(places[:, 0]), reason)
    if in_degrees and not grid.geographic:
        reason = tr(
            "this position lies far outside the area of the job's CRS. Check the CRS, and which "
            "column is the longitude. Positions like this: {count}."
        )
        columns.warn_at(ids, used & ~grid.covers(grid.to_layer(places), FAR_OUTSIDE), reason)
    return places
