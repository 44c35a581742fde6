"""Plan new points over a terrain: a plain at 100 m, with a hill of 30 m north of the site."""

import numpy as np
import pytest
from jobs import Log, Refusal, by_id, points, run
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)

X, Y = 500_000, 5_500_000
OFFSETS = {"N": (0, 400), "E": (700, -100), "S": (0, -800), "W": (-700, -100)}
CONTROL = {name: (X + east, Y + north) for name, (east, north) in OFFSETS.items()}


def hill(folder, crs="EPSG:25832", unit="", factor=1.0, gap=False):
    east, north = np.meshgrid(np.arange(-995, 1000, 10), np.arange(995, -1000, -10))
    rise = 30 * np.exp(-(east**2 + (north - 200) ** 2) / 60**2)
    heights = np.where(gap & (rise > 0.5), 9999, (100 + rise) * factor)
    path = str(folder / "hill.tif")
    raster = gdal.GetDriverByName("GTiff").Create(path, 200, 200, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((X - 1000, 10, 0, Y + 1000, 0, -10))
    raster.SetProjection(crs)
    raster.GetRasterBand(1).SetUnitType(unit)
    raster.WriteRaster(0, 0, 200, 200, heights.tobytes())
    return path


def plan(terrain, log=None, control=None, **parameters):
    layers = {"CONTROL": control or points(CONTROL), "SITES": points({"P": (X, Y)})}
    parameters.setdefault("TARGET_COUNT", 0)
    return by_id(run("plan", log, TERRAIN=terrain, **layers, **parameters)["OUTPUT"])["P"]


def seen(row):
    return "".join(sorted(row["targets"].split(", ")))


@pytest.mark.parametrize("crs", [None, "EPSG:4326", "EPSG:3857", "EPSG:25833"])
def test_the_hill_hides_a_target_in_any_crs(tmp_path, crs):
    path, log = hill(tmp_path, "EPSG:25832" if crs else ""), Log()
    if crs:
        gdal.Warp(str(tmp_path / "warped.tif"), path, dstSRS=crs, dstNodata=-9999)
        path = str(tmp_path / "warped.tif")
    row = plan(path, log, TARGET_COUNT=3)
    assert seen(row) == "ESW"
    assert row["message"] == "The terrain hides good targets: N."
    assert not log.warnings


@pytest.mark.parametrize(("height", "expected"), [(150, "ESW"), (170, "ENSW")])
def test_a_spire_shows_over_a_hill_in_feet(tmp_path, height, expected):
    rows = [f"{name},{x},{y},{height if name == 'N' else ''}" for name, (x, y) in CONTROL.items()]
    control = tmp_path / "control.csv"
    control.write_text("\n".join(["id,east,north,height", *rows]))
    path = hill(tmp_path, unit="ft", factor=1 / 0.3048)
    assert seen(plan(path, control=str(control), CRS="EPSG:25832")) == expected


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "+proj=utm +zone=32 +units=us-ft"])
def test_the_control_may_be_in_any_crs(tmp_path, crs):
    system = QgsCoordinateReferenceSystem(crs if ":" in crs else f"PROJ:{crs} +ellps=GRS80")
    source = QgsCoordinateReferenceSystem("EPSG:25832")
    move = QgsCoordinateTransform(source, system, QgsProject.instance()).transform
    control = points({name: tuple(move(*at)) for name, at in CONTROL.items()}, system)
    assert seen(plan(hill(tmp_path), control=control)) == "ESW"


def test_control_with_heights_alone_is_refused(tmp_path):
    control = tmp_path / "control.csv"
    control.write_text("id,east,north,height\nA,,,100\n")
    with pytest.raises(Refusal, match="no point with a name and a position"):
        plan(hill(tmp_path), control=str(control), CRS="EPSG:25832")


def test_nothing_is_written_beside_the_raster(tmp_path):
    plan(hill(tmp_path))
    assert [path.name for path in tmp_path.iterdir()] == ["hill.tif"]


def test_a_file_that_is_no_raster_is_refused(tmp_path):
    (tmp_path / "broken.tif").write_text("no raster")
    with pytest.raises(Refusal, match="cannot be read as a raster"):
        plan(str(tmp_path / "broken.tif"))


def test_a_gap_blocks_nothing_and_the_log_says_so(tmp_path):
    layer, log = QgsRasterLayer(hill(tmp_path, gap=True), "hill"), Log()
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(9999, 9999)])
    assert seen(plan(layer, log)) == "ENSW"
    assert "no data in part" in log.warnings[0]


def test_a_raster_elsewhere_is_named(tmp_path):
    log = Log()
    row = plan(hill(tmp_path, "EPSG:25833"), log)
    assert seen(row) == "ENSW"
    assert "no data at the site" in row["message"]
    assert "no data in the area" in log.warnings[0]


def test_a_site_with_too_few_names_the_hidden(tmp_path):
    row = plan(hill(tmp_path), MAX_SIGHT=750)
    assert row["status"] == "failed"
    assert "Hidden by the terrain: N." in row["message"]


@pytest.mark.parametrize("pixel", [5, 0.1])
def test_of_a_huge_raster_only_a_limited_window_is_read(tmp_path, pixel):
    path = str(tmp_path / "huge.vrt")
    raster = gdal.GetDriverByName("VRT").Create(path, 200_000, 200_000, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((X - 5000, pixel, 0, Y + 5000, 0, -pixel))
    del raster
    if pixel > 1:
        assert seen(plan(path)) == "ENSW"
    else:
        with pytest.raises(Refusal, match="the limit is 50000000"):
            plan(path)
