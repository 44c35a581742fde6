"""Axes to the south or west, against pyproj and against the same figure with usual axes."""

import math

import numpy as np
import pytest
from jobs import Log, Refusal, adjust, book, by_id, run
from osgeo import gdal
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer
from test_ground import HEADER, Site

TEMPORARY = "TEMPORARY_OUTPUT"
# Each CRS, a place in it as east and north, and the matrix that takes those to its x and y.
SYSTEMS = {
    "EPSG:5513": ((-644_000, -1_055_000), [[0, -1], [-1, 0]]),
    "EPSG:2065": ((-644_000, -1_055_000), [[0, -1], [-1, 0]]),
    "EPSG:2053": ((20_000, -2_880_000), [[-1, 0], [0, -1]]),
    "EPSG:3052": ((-480_000, 510_000), [[-1, 0], [0, 1]]),
}
TARGETS = {"A": (300, 900), "B": (800, -100), "C": (-200, -500), "D": (-700, 250)}
COVARIANCE = np.array([[4e-4, 1e-4], [1e-4, 1e-4]])


def control(crs, origin, axes, shift=(0, 0)):
    fields = "&".join(f"field={name}:double" for name in ("sd_e", "sd_n", "cov_en"))
    layer = QgsVectorLayer(f"Point?crs={crs}&field=id:string&{fields}", "control", "memory")
    covariance = axes @ COVARIANCE @ axes.T
    for name, offset in TARGETS.items():
        feature = QgsFeature(layer.fields())
        place = axes @ (np.add(origin, offset) + np.multiply(shift, name == "A"))
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place)))
        errors = [*np.sqrt(covariance.diagonal()).tolist(), float(covariance[0, 1])]
        feature.setAttributes([name, *errors])
        layer.dataProvider().addFeature(feature)
    return layer


def sights(folder):
    gon = {name: math.atan2(*place) * 200 / math.pi for name, place in TARGETS.items()}
    rows = [["P", n, (gon[n] - 33) % 400, "", math.hypot(*at)] for n, at in TARGETS.items()]
    return book(folder, [*rows, ["B", "P", "", (gon["B"] + 200) % 400, ""]], HEADER)


def both(crs, algorithm, shift=(0, 0), **parameters):
    """The results in the CRS, those of the same figure along east and north, and the matrix."""
    origin, axes = SYSTEMS[crs][0], np.array(SYSTEMS[crs][1])
    layers = control(crs, origin, axes, shift), control("", origin, np.eye(2), shift)
    layers[1].setCrs(type(layers[1].crs())())
    return *(run(algorithm, CONTROL=layer, **parameters) for layer in layers), axes


def assert_pairs(own, usual, names, matrix):
    rows = [[[f[n] or 0 for n in names] for f in layer.getFeatures()] for layer in (own, usual)]
    assert np.abs(rows[1]).max() > 0
    np.testing.assert_allclose(rows[0], np.array(rows[1]) @ matrix.T, atol=1e-6)


@pytest.mark.parametrize("crs", SYSTEMS)
def test_results_go_along_the_axes_and_azimuths_count_from_north(tmp_path, crs):
    outputs = dict.fromkeys(("OUTPUT", "ELLIPSES", "BUDGET", "CONTROL_CHECK"), TEMPORARY)
    own, usual, axes = both(crs, "adjust", (0.01, 0.02), OBSERVATIONS=sights(tmp_path), **outputs)
    for output, names, matrix in (
        ("OUTPUT", ("east", "north"), axes),
        ("OUTPUT", ("sd_e", "sd_n"), abs(axes)),
        ("OUTPUT", ("axis_az", "semi_major"), np.eye(2)),
        ("CONTROL_CHECK", ("shift_e", "shift_n"), axes),
        ("BUDGET", ("de_dobs", "dn_dobs"), axes),
        ("BUDGET", ("de_de", "de_dn", "dn_de", "dn_dn"), np.kron(axes, axes)),
    ):
        assert_pairs(own[output], usual[output], names, matrix)
    mixed = [by_id(results["OUTPUT"])["P"]["cov_en"] for results in (own, usual)]
    assert mixed[0] == pytest.approx(mixed[1] * axes.sum(axis=1).prod())
    rings = [by_id(each["ELLIPSES"])["P"]["geometry"].asPolygon()[0] for each in (own, usual)]
    rings = [np.array([(vertex.x(), vertex.y()) for vertex in ring]) for ring in rings]
    np.testing.assert_allclose(rings[0], rings[1] @ axes.T, atol=1e-6)


@pytest.mark.parametrize("crs", SYSTEMS)
def test_triples_and_maps(tmp_path, crs):
    parameters = {"OBSERVATIONS": sights(tmp_path), "OUTPUT": TEMPORARY, "PAIRS": TEMPORARY}
    own, usual, axes = both(crs, "compareresections", (0.01, 0.02), **parameters)
    assert_pairs(own["PAIRS"], usual["PAIRS"], ("de", "dn"), axes)
    assert_pairs(own["PAIRS"], usual["PAIRS"], ("limit_e", "limit_n"), abs(axes))
    *maps, _ = both(crs, "accuracymap", PIXEL_SIZE=100, OUTPUT=TEMPORARY)
    values = []
    for results, matrix in zip(maps, (axes, np.eye(2))):
        raster, (x, y) = gdal.Open(results["OUTPUT"]), matrix @ np.add(SYSTEMS[crs][0], (50, 150))
        left, size, _, top, *_ = raster.GetGeoTransform()
        pixel = raster.ReadRaster(int((x - left) / size), int((top - y) / size), 1, 1)
        values.append(np.frombuffer(pixel, np.float32))
    assert values[1].min() > 0
    np.testing.assert_allclose(*values, rtol=1e-4)


@pytest.mark.parametrize(
    "system",
    [("EPSG:5513", 16, 50), ("EPSG:5513", 30, 58), ("EPSG:3413", 10, 75)]
    + [(f"EPSG:{2046 + zone}", 15.6 + 2 * zone, -28) for zone in range(10)],
)
def test_geodesics_give_the_place_and_the_ellipse(tmp_path, system):
    site = Site(*system)
    assert site.miss(site.adjust(tmp_path, site.free_station(), OBSERVED_ON=1)) < 1e-4
    ray = site.rays()[0]
    results = site.adjust(
        tmp_path, [[*ray[:4], 1800]], OBSERVED_ON=1, NORTH=1, AZIMUTH_SD="0.01 mgon"
    )
    assert site.miss(results) < 1e-4
    # The distance is the weaker, so the ellipse lies along the sight.
    point, (x, y) = by_id(results["OUTPUT"])["P"], np.subtract(site.at(21, 1), site.at())
    assert point["cov_en"] / point["sd_e"] ** 2 == pytest.approx(y / x, rel=0.06)


def test_the_report_and_the_log_hold_the_layers_coordinates(tmp_path):
    origin, axes = SYSTEMS["EPSG:5513"]
    layer, log, path = control("EPSG:5513", origin, np.array(axes)), Log(), tmp_path / "r.html"
    adjust(log, CONTROL=layer, OBSERVATIONS=sights(tmp_path), REPORT=str(path))
    assert "E 1055000.0000, N 644000.0000" in str(vars(log))
    assert "which grows to the south" in path.read_text(encoding="utf-8")


def test_a_crs_without_a_projection_is_refused_on_the_ground(tmp_path):
    origin, axes = SYSTEMS["EPSG:3052"]
    layer = control("EPSG:3052", origin, np.array(axes))
    with pytest.raises(Refusal, match="cannot project EPSG:3052"):
        adjust(CONTROL=layer, OBSERVATIONS=sights(tmp_path), OBSERVED_ON=1)


@pytest.mark.parametrize("crs", SYSTEMS)
@pytest.mark.parametrize("mislabelled", [False, True])
def test_gama_there_and_back(tmp_path, crs, mislabelled):
    origin, axes = SYSTEMS[crs][0], np.array(SYSTEMS[crs][1])
    layer, path = control(crs, origin, axes), tmp_path / "job.xml"
    parameters = {"CONTROL": layer, "OBSERVATIONS": sights(tmp_path), "CONTROL_MODEL": 1}
    run("exportgama", OUTPUT=str(path), **parameters)
    assert ('axes-xy="sw"' in path.read_text()) == (crs != "EPSG:3052")
    if mislabelled:
        # As an instrument has it: south is called north, and azimuths count from it.
        azimuth = path.read_text().split('<azimuth to="P" val="')[1].split('"')[0]
        turned = str((float(azimuth) + 200 * (crs != "EPSG:3052")) % 400)
        path.write_text(path.read_text().replace('"sw"', '"ne"').replace(azimuth, turned))
    back = run("importfieldbook", INPUT=str(path), CRS=crs, OUTPUT=TEMPORARY, CONTROL=TEMPORARY)
    assert_pairs(back["CONTROL"], layer, ("sd_e", "sd_n", "cov_en"), np.eye(3))
    point = by_id(adjust(CONTROL=back["CONTROL"], OBSERVATIONS=back["OUTPUT"])["OUTPUT"])["P"]
    assert (point["east"], point["north"]) == pytest.approx(axes @ origin, abs=1e-4)
    for given in ({}, {"CONTROL": layer}):
        once = run("adjustfieldbook", INPUT=str(path), CRS=crs, OBSERVED_ON=0, **given)
        point = by_id(once["OUTPUT"])["P"]
        assert (point["east"], point["north"]) == pytest.approx(axes @ origin, abs=1e-4)
        assert point["status"] == "ok"
