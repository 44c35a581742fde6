"""The geoid of a run: a raster, or one height for the whole job."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....core.base.arrays import Floats, Mask
from ....core.base.errors import InputError
from ....core.base.plane import to_complex
from ....core.base.text import tr
from ....core.io.tables.cells.columns import Columns
from ....core.io.tables.text.table import Table
from ..crs import Grid, z_axis
from ..ground import AT_ONE_HEIGHT, observed_on
from ..layers.reading import PointTable
from ..planning.terrain import HeightRaster
from ..run import Run

# In metres. The geoid lies between 107 below and 86 above a global ellipsoid, and nearer to others.
FARTHEST = 150


class Geoid:
    """Heights of the geoid over the ellipsoid, in metres, at positions of a grid's plane."""

    def __init__(self, run: Run, grid: Grid) -> None:
        self._run, self._raster, self._unit = run, None, grid.unit
        # Degrees mean the ground, but without sights there is nothing to reduce from it.
        sightless = run.has("OBSERVATIONS") and not run.is_set("OBSERVATIONS")
        surface = run.choice("OBSERVED_ON") if sightless else observed_on(run, grid)
        is_ground = surface == AT_ONE_HEIGHT
        self._height = 0.0 if is_ground else run.number("HEIGHT") * grid.unit
        text = tr("Without a geoid model (GEOID), the geoid lies {height:g} m above the ellipsoid.")
        self._note = text.format(height=self._height)
        if not is_ground:
            self._note += " " + tr("That is the parameter HEIGHT.")
        self._note += " " + tr("Its slope, often centimetres in a kilometre, stays in the heights.")
        if run.is_set("GEOID"):
            if grid.ellipsoid is None:
                text = tr("A geoid model (GEOID) needs the job's CRS. Set CRS, or clear GEOID.")
                raise InputError(text)
            self._raster = HeightRaster(run, grid, "GEOID", unit=1.0)
            self._note = tr("The geoid is {source}.").format(source=self._raster.name)

    @property
    def has_served(self) -> bool:
        """Whether any step of the run has needed the geoid."""
        return self._note in self._run.logged

    def near(self, positions: Floats) -> Floats:
        """For rough positions: one outside the model takes the others' mean."""
        heights = self._at(positions)
        inside = np.isfinite(heights)
        return np.where(inside, heights, heights[inside].mean() if inside.any() else 0)

    def at(self, positions: Floats, where: Callable[[int], str]) -> Floats:
        """NaN without a position. One outside the model is refused; `where` names it by index."""
        heights = self._at(positions)
        self._run.log_once(self._note)
        if (outside := np.isnan(heights) & ~np.isnan(positions[:, 0])).any() and self._raster:
            text = tr(
                "{point} lies outside the geoid model {source} (GEOID), or in a gap of it. Choose "
                "a model that covers the job and has the right CRS, or clear GEOID and enter the "
                "geoid's height as HEIGHT."
            )
            point = where(int(np.argmax(outside)))
            raise InputError(text.format(point=point, source=self._raster.name))
        if (
            self._raster is not None
            and (far := np.abs(np.nan_to_num(heights)).max(initial=0)) > FARTHEST
        ):
            text = tr(
                "{source} (GEOID) puts the geoid {height:.0f} m from the ellipsoid, further than "
                "it lies anywhere. Choose a geoid model in metres, not a terrain model."
            )
            raise InputError(text.format(source=self._raster.name, height=far))
        return heights

    def of_rows(self, table: Table, positions: Floats, rows: Mask) -> Floats:
        """At the marked rows of a table of points."""
        numbers = table.rows[rows]
        text = tr("{source}, row {row}: the point")
        return self.at(positions[rows], lambda i: text.format(source=table.source, row=numbers[i]))

    def z_above(self, layer: PointTable, positions: Floats, columns: Columns) -> Floats | None:
        """The geometry's Z as the job's heights, as far as its CRS says what it is."""
        z = layer.z_in(self._unit)
        if z is None or columns.has("height") or columns.has("ell_h"):
            return z
        if z_axis(layer.crs)[1] and np.nan_to_num(z).any():
            rows = np.isfinite(z) & ~columns.off
            z[rows] -= self.of_rows(layer.table, positions, rows) / self._unit
        return z

    def _at(self, positions: Floats) -> Floats:
        if self._raster is None:
            return np.full(len(positions), self._height)
        return self._raster.heights(self._raster.places(to_complex(positions)))
