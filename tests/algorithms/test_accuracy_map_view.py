"""The accuracy map over a terrain and among obstacles."""

import numpy as np
import pytest
from jobs import Refusal, points, run
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer
from scipy.ndimage import map_coordinates

from neupunkt.algorithms.accuracy_map import view

CONTROL = {"A": (203, 811), "B": (788, 764), "C": (861, 242), "D": (167, 188), "E": (512, 533)}
NORTH, EAST = np.mgrid[997.5:0:-5, 2.5:1000:5]


def terrain(folder, heights, pixel=5, crs="EPSG:25832"):
    path, (rows, columns) = str(folder / "terrain.tif"), heights.shape
    raster = gdal.GetDriverByName("GTiff").Create(path, columns, rows, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((0, pixel, 0, rows * pixel, 0, -pixel))
    raster.SetProjection(QgsCoordinateReferenceSystem(crs).toWkt())
    raster.GetRasterBand(1).SetNoDataValue(9999)
    raster.WriteRaster(0, 0, columns, rows, heights.astype(np.float32).tobytes())
    return path


def mapped(control=CONTROL, crs="EPSG:25832", **parameters):
    """The count of targets and the point error."""
    usual = {"EXTENT": "0,1000,0,1000", "PIXEL_SIZE": 20, "METHOD": 4}
    usual.update(parameters, VISIBLE="TEMPORARY_OUTPUT")
    results = run("accuracymap", CONTROL=points(control, crs), **usual)
    return [
        np.frombuffer(each.GetRasterBand(1).ReadRaster(), np.float32).reshape(each.RasterYSize, -1)
        for each in (gdal.Open(results[name]) for name in ("VISIBLE", "OUTPUT"))
    ]


def centres(side=1000, pixel=20):
    north, east = np.mgrid[side - pixel / 2 : 0 : -pixel, pixel / 2 : side : pixel]
    return east + 1j * north


@pytest.mark.parametrize("pixel", [1, 5, 25])
def test_the_count_agrees_with_exact_profiles(tmp_path, pixel):
    east, north = centres(pixel=pixel).real, centres(pixel=pixel).imag
    heights = 300 + 12 * np.sin(east / 90) * np.cos(north / 70) + 2 * np.sin((east + north) / 31)
    heights += ((east - 500) ** 2 + (north - 500) ** 2) / 5000
    share, count, grazing = np.linspace(0, 1, 400)[:, None, None], 0, False
    for place in CONTROL.values():
        ray = complex(*place) - centres()
        path = centres() + share * ray
        cells = (1000 - path.imag) / pixel - 0.5, path.real / pixel - 0.5
        ground = map_coordinates(heights, cells, order=1, mode="nearest")
        sight = 1.6 + ground[0] + share * (ground[-1] - ground[0])
        sight -= 0.87 * share * (1 - share) * np.abs(ray) ** 2 / (2 * 6_371_000)
        room = (sight - ground).min(axis=0)
        count, grazing = count + (room > 0), grazing | (np.abs(room) < 0.25)
    visible, _ = mapped(TERRAIN=terrain(tmp_path, heights, pixel))
    agreement = (visible == count)[~grazing].mean()
    assert grazing.mean() < 0.2 and len(np.unique(count)) >= 5
    assert agreement >= 0.95


@pytest.mark.parametrize("crs", ["EPSG:25832", ""])
def test_the_horizon_hides_targets_with_and_without_a_crs(tmp_path, crs):
    # Two heights of 1.6 m see each other over 2 √(2 R h / (1 − k)) = 9.7 km.
    control = {"A": (1050, 1050), "B": (1050, 3050)}
    plain = terrain(tmp_path, np.zeros((200, 200)), 100, crs)
    visible, _ = mapped(control, crs, TERRAIN=plain, EXTENT="0,20000,0,20000", PIXEL_SIZE=400)
    far = np.array([np.abs(centres(20000, 400) - complex(*p)) for p in control.values()])
    sure = (np.abs(far - 9680) > 200).all(axis=0)
    assert_array_equal(visible[sure], (far < 9680).sum(axis=0)[sure])


def test_gaps_and_the_land_beyond_the_raster_block_nothing(tmp_path):
    heights = np.where((abs(EAST - 500) < 60) & (NORTH > 300), 9999, -50.0)[:, :160]
    visible, _ = mapped(TERRAIN=terrain(tmp_path, heights))
    assert (visible == 5).all()


def test_a_pixel_has_the_precision_of_the_targets_that_it_sees(tmp_path):
    ridge = terrain(tmp_path, np.where(abs(EAST - 650) < 10, 50.0, 0))
    visible, error = mapped(TERRAIN=ridge, METHOD=0)
    _, expected = mapped({name: CONTROL[name] for name in "ADE"}, METHOD=0)
    assert (visible[:, :31] == 3).all() and (visible[:, 34:] == 2).all()
    assert_allclose(error[:, :31], expected[:, :31], rtol=1e-5)
    assert (error[:, 34:] == -9999).all()


@pytest.mark.parametrize("flat", [False, True])
def test_only_targets_in_reach_are_counted(tmp_path, flat):
    ground = {"TERRAIN": terrain(tmp_path, 0 * EAST)} if flat else {}
    visible, _ = mapped(MAX_SIGHT=400, **ground)
    assert_array_equal(visible, sum(abs(centres() - complex(*p)) <= 400 for p in CONTROL.values()))


def test_obstacles_hide_what_geos_says_they_hide():
    church = "POLYGON((480 500,560 500,560 565,480 565,480 500))"
    yard = "POLYGON((41 41,41 302,303 302,303 41,41 41),(83 83,262 83,262 261,83 261,83 83))"
    huts = [
        QgsGeometry.fromWkt(f"POINT({x} {y})").buffer(14, 3).asWkt()
        for x, y in np.random.default_rng(1).uniform(320, 750, (12, 2))
    ]
    layer = QgsVectorLayer("Polygon?crs=EPSG:25832", "houses", "memory")
    shapes = [QgsGeometry.fromWkt(text) for text in (church, yard, *huts)]
    for shape in shapes:
        feature = QgsFeature()
        feature.setGeometry(shape)
        layer.dataProvider().addFeature(feature)

    def sees(site, target):
        here, there = f"{site.real} {site.imag}", f"{target[0]} {target[1]}"
        line = QgsGeometry.fromWkt(f"LINESTRING({here},{there})")
        first, last = (QgsGeometry.fromWkt(f"POINT({end})") for end in (here, there))
        return not any(
            shape.intersects(line) and (shape.contains(first) or not shape.contains(last))
            for shape in shapes
        )

    expected = [sum(sees(site, p) for p in CONTROL.values()) for site in centres().ravel()]
    assert_array_equal(mapped(OBSTACLES=layer)[0].ravel(), expected)


def test_too_many_viewsheds_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(view, "MOST_CELLS", 100_000)
    with pytest.raises(Refusal, match="MAX_SIGHT"):
        mapped(TERRAIN=terrain(tmp_path, 0 * EAST))
