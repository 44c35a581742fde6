"""Rasters into an output file, tile by tile, and whole or not at all."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterFileWriter

from ....core.base.arrays import AnyArray
from ....core.base.errors import CancelledError, InputError
from ....core.base.progress import Progress
from ....core.base.text import tr
from ....core.planning.map.frame import TILE, Frame
from ...inputs.run import Run
from .drafts import checked, gdal_failures
from .publishing import files_of

NO_DATA = -9999.0


@dataclass
class Draft:
    """A raster to be `finished` by a `driver`, and the `folder` for those that lead to it."""

    finished: Path
    driver: str
    folder: Path
    rasters: list[Raster] = field(default_factory=list)

    def raster(self, frame: Frame, band_count: int, kind: Any = gdal.GDT_Float32) -> Raster:
        """A new GeoTIFF in the folder."""
        self.rasters.append(
            Raster(self.folder / f"{len(self.rasters)}.tif", frame, band_count, kind)
        )
        return self.rasters[-1]

    def finish(self, raster: Raster, progress: Progress) -> None:
        """Bring the raster into the format of the destination."""
        if self.driver == "GTiff":
            raster.close()
            raster.path.replace(self.finished)
        else:
            copy = gdal.GetDriverByName(self.driver).CreateCopy
            raster.read_with(progress, copy, str(self.finished), raster.dataset)

    def keeps(self, band_count: int) -> bool:
        """Whether the format keeps so many bands of decimal numbers."""
        # A virtual raster would point into the folder.
        if self.driver in ("", "VRT"):
            return False
        trial = self.raster(Frame(0, 0, 1, 2, 2), band_count)
        trial.write(0, 0, np.full((band_count, 2, 2), 0.125))
        path = str(self.folder / f"trial{self.finished.suffix}")
        with gdal_failures(), suppress(RuntimeError):
            gdal.GetDriverByName(self.driver).CreateCopy(path, trial.dataset)
            copy = gdal.Open(path)
            if copy is not None and copy.RasterCount == band_count:
                return bool(copy.ReadRaster() == trial.dataset.ReadRaster())
        return False


@contextmanager
def draft_of(run: Run, destination: str, band_count: int, parameter: str) -> Iterator[Draft]:
    """A draft that takes the destination's place as the run ends. Its faults are refusals."""
    drafts = files_of(run).drafts
    with drafts.file(destination) as finished:
        folder = drafts.folder(finished.parent.parent)
        driver = QgsRasterFileWriter.driverForExtension(finished.suffix or ".tif")
        draft = Draft(finished, driver, folder)
        try:
            if driver != "GTiff" and not draft.keeps(band_count):
                text = tr(
                    "{destination}: this format cannot hold {count} bands of decimal numbers. "
                    "Give the raster ({parameter}) a name that ends in .tif."
                )
                raise InputError(
                    text.format(destination=destination, count=band_count, parameter=parameter)
                )
            yield draft
        finally:
            # Or their folder could not be removed.
            for raster in draft.rasters:
                raster.close()


class Raster:
    """A tiled GeoTIFF, of which GDAL is never left to cache more than a row of tiles."""

    def __init__(self, path: Path, frame: Frame, band_count: int, kind: Any) -> None:
        self.path = path
        options = ["TILED=YES", f"BLOCKXSIZE={TILE}", f"BLOCKYSIZE={TILE}", "INTERLEAVE=BAND"]
        with checked():
            # Sparse, or closing it after Cancel would first write all the missing tiles.
            self.dataset = gdal.GetDriverByName("GTiff").Create(
                str(path), frame.columns, frame.rows, band_count, kind, [*options, "SPARSE_OK=YES"]
            )
        self.dataset.SetGeoTransform((frame.west, frame.size, 0, frame.north, 0, -frame.size))

    def describe(self, crs: QgsCoordinateReferenceSystem, bands: Sequence[tuple[str, str]]) -> None:
        """Set the CRS, and each band's name, unit and value for no data."""
        if crs.isValid():
            variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
            self.dataset.SetProjection(crs.toWkt(variant))
        for number, (name, unit) in enumerate(bands, 1):
            band = self.dataset.GetRasterBand(number)
            band.SetDescription(name)
            band.SetUnitType(unit)
            band.SetNoDataValue(NO_DATA)

    def write(self, row: int, column: int, values: AnyArray) -> None:
        """Write bands × rows × columns, with NaN for no data."""
        # As bytes, because GDAL's bridge to numpy is often built for another numpy.
        data = np.where(np.isfinite(values), values, NO_DATA).astype(np.float32).tobytes()
        _, height, width = values.shape
        with checked():
            self.dataset.WriteRaster(column, row, width, height, data, buf_type=gdal.GDT_Float32)
            self.dataset.FlushCache()

    def read_with(self, progress: Progress, function: Callable[..., Any], *arguments: Any) -> None:
        """Call a function of GDAL that reads this raster, with progress and Cancel."""
        flushed = 0.0

        def flush(fraction: float) -> None:
            nonlocal flushed
            if abs(fraction - flushed) * self.dataset.RasterYSize >= TILE / 2:
                self.dataset.FlushCache()
                flushed = fraction

        call_with_progress(progress, function, *arguments, meanwhile=flush)

    def close(self) -> None:
        """GDAL closes a file as its last reference goes."""
        self.dataset = None


def call_with_progress(
    progress: Progress,
    function: Callable[..., Any],
    *arguments: Any,
    meanwhile: Callable[[float], None] | None = None,
) -> Any:
    """Call a function of GDAL with progress and Cancel."""

    def report(fraction: float, *_: Any) -> int:
        if meanwhile is not None:
            meanwhile(fraction)
        try:
            progress(fraction)
        except CancelledError:
            return 0
        return 1

    try:
        with checked():
            return function(*arguments, callback=report)
    finally:
        # To GDAL, Cancel is one more failure.
        progress(1)
