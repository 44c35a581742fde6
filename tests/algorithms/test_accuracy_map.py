"""The accuracy map, its curves and its usable area."""

import math

import numpy as np
import pytest
from jobs import CONTROL, Log, Refusal, book, new_context, points, run, sights
from numpy.testing import assert_allclose
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)

from neupunkt.core.planning.forecast import Design, Method, forecast

BASE = {"A": (-500, 0), "B": (500, 0)}
MGON = math.pi / 200_000
TEMPORARY = "TEMPORARY_OUTPUT"


class Map:
    def __init__(self, control=CONTROL, crs="EPSG:25832", log=None, **parameters):
        self.results = run("accuracymap", log, CONTROL=points(control, crs), **parameters)
        self.dataset = dataset = gdal.Open(self.results["OUTPUT"])
        shape = 4, dataset.RasterYSize, dataset.RasterXSize
        values = np.frombuffer(dataset.ReadRaster(), np.float32).reshape(shape)
        self.values = np.where(values == dataset.GetRasterBand(1).GetNoDataValue(), np.nan, values)
        self.west, self.size, _, self.north, _, _ = dataset.GetGeoTransform()
        rows, columns = (np.indices(shape[1:]) + 0.5) * self.size
        self.sites = self.west + columns + 1j * (self.north - rows)

    def at(self, east, north):
        row, column = (self.north - north) // self.size, (east - self.west) // self.size
        assert row >= 0 and column >= 0
        return self.values[:, int(row), int(column)]

    def curves(self):
        for feature in self.results["ISOLINES"].getFeatures():
            path = np.array([complex(v.x(), v.y()) for v in feature.geometry().vertices()])
            yield feature["quantity"], feature["level"], path


def baeschlin(site, error):
    """The semi-axes over BASE: Baeschlin 1921, equation 27, in the rays' lengths and angle."""
    first, second = np.abs(site + 500) ** 2, np.abs(site - 500) ** 2
    sine = np.sin(np.angle((site + 500) / (site - 500))) ** 2
    root = np.sqrt((first + second) ** 2 - 4 * first * second * sine)
    major, minor = (error * np.sqrt((first + second + s * root) / (2 * sine)) for s in (1, -1))
    return {"semi_major": major, "semi_minor": minor, "sd_point": np.hypot(major, minor)}


def test_the_curves_have_baeschlins_semi_axes():
    drawn = Map(
        BASE,
        METHOD=2,
        AZIMUTH_SD="10 mgon",
        EXTENT="-3000,3000,-3000,3000",
        PIXEL_SIZE=10,
        LEVELS="0,2; 30 cm, 1",
        ISOLINES=TEMPORARY,
    )
    found = set()
    for quantity, level, path in drawn.curves():
        found.add((quantity, level))
        path = path[np.abs(path.imag) > 100]
        assert_allclose(baeschlin(path, 10 * MGON)[quantity], level, rtol=0.01)
    assert found >= {("semi_major", 0.2), ("semi_major", 1), ("semi_minor", 0.3), ("sd_point", 1)}


@pytest.mark.parametrize(("crs", "unit"), [("EPSG:25832", 1), ("", 1), ("EPSG:2263", 1200 / 3937)])
def test_baeschlins_example_in_any_unit(crs, unit):
    drawn = Map(
        BASE,
        crs,
        METHOD=2,
        ANGLE_UNIT=1,
        AZIMUTH_SD="10 mgon",
        CONTROL_SD=f"{unit * 1e-4} m",
        EXTENT="5450,5650,9950,10050",
        PIXEL_SIZE=100,
    )
    assert_allclose(drawn.at(5500, 10000), (33.09, 33.06, 1.27, 90 - 61.3283), atol=0.005)
    names = [drawn.dataset.GetRasterBand(number).GetDescription() for number in (1, 2, 3, 4)]
    assert names == ["sd_point", "semi_major", "semi_minor", "axis_az"]
    assert QgsRasterLayer(drawn.results["OUTPUT"]).crs().authid() == crs


def test_millimetres_and_sights_are_converted_to_feet():
    drawn = Map(BASE, "EPSG:2263", METHOD=5, DISTANCE_SD="3.048 mm", MAX_SIGHT=800, PIXEL_SIZE=4)
    assert drawn.at(0, 500)[0] == pytest.approx(0.01 * math.sqrt(2), rel=1e-3)
    assert np.isnan(drawn.at(0, 640)).all()


@pytest.mark.parametrize("method", [0, 1])
def test_the_circle_and_the_control_have_no_data_and_nothing_else(method):
    drawn = Map(METHOD=method, ISOLINES=TEMPORARY)
    for place in 1000 + 2000j + 500 * np.exp(1j * np.arange(0, 6.28, 0.01)):
        assert np.isnan(drawn.at(place.real, place.imag)).all()
    off_circle = np.abs(np.abs(drawn.sites - (1000 + 2000j)) - 500) > 0.71 * drawn.size
    assert np.isfinite(drawn.values[:, off_circle]).all()
    assert 400 <= max(drawn.sites.shape) <= 1002
    for name in ("sd_point", "semi_major", "semi_minor"):
        levels = {level for quantity, level, _ in drawn.curves() if quantity == name}
        assert 4 <= len(levels) <= 12
        assert all(level == float(f"{level:.2g}") for level in levels)


@pytest.mark.parametrize("outputs", [(), ("USABLE", "UNDERSTATED")])
def test_the_map_promises_nothing_where_the_adjustment_will_understate(tmp_path, outputs):
    log, more = Log(), dict.fromkeys(outputs, TEMPORARY)
    drawn = Map(log=log, DIRECTION_SD="0.3 gon", TOLERANCE="1 km", PIXEL_SIZE=4, **more)
    assert any("understate the error" in line for line in log.warnings)
    areas = [[one.geometry() for one in drawn.results[name].getFeatures()] for name in outputs]
    for east, bent in ((1470, True), (1530, True), (1100, False)) if outputs else ():
        table = book(tmp_path, sights(at=(east, 2002)))
        point = run("adjust", CONTROL=points(), OBSERVATIONS=table, DIRECTION_SD="0.3 gon")
        assert ("understate" in next(point["OUTPUT"].getFeatures())["message"]) == bent
        within = [any(one.contains(QgsPointXY(east, 2002)) for one in area) for area in areas]
        assert within == [not bent, bent]


def test_a_fourth_point_ends_the_danger_unless_it_is_on_the_circle():
    harmless, harmful = (Map({**CONTROL, "D": (east, 2000)}, PIXEL_SIZE=7) for east in (900, 500))
    assert np.isfinite(harmless.at(1500, 2000)).all()
    assert np.isnan(harmless.at(900, 2000)).all()
    assert np.isnan(harmful.at(1500, 2000)).all()


@pytest.mark.parametrize("method", [0, 2, 3, 5])
def test_the_line_of_collinear_control_has_no_data(method):
    drawn = Map({"A": (0, 0), "B": (300, 100), "C": (900, 300)}, METHOD=method, PIXEL_SIZE=11)
    assert all(np.isnan(drawn.at(east, east / 3)).all() for east in range(-400, 1300, 13))
    assert np.isfinite(drawn.at(400, 400)).all()


def test_no_curve_runs_along_the_edge_of_no_data():
    drawn = Map(
        BASE, METHOD=2, MAX_SIGHT=1200, PIXEL_SIZE=10, LEVELS="1e-5 0.02 50", ISOLINES=TEMPORARY
    )
    curves = list(drawn.curves())
    assert {level for _, level, _ in curves} == {0.02}
    for quantity, level, path in curves:
        path = path[np.abs(path.imag) > 60]
        assert_allclose(baeschlin(path, MGON)[quantity], level, rtol=0.05)


@pytest.mark.parametrize("method", Method)
def test_tiles_with_many_targets_equal_the_forecast_from_all(method):
    random = np.random.default_rng(method)
    places = random.uniform(0, 3000, (150, 2))
    control = {str(number): place for number, place in enumerate(places.tolist())}
    drawn = Map(control, METHOD=int(method), MAX_SIGHT=300, PIXEL_SIZE=12, CONTROL_SD="1 cm")
    picked = random.choice(drawn.sites.size, 2000)
    offset = (places @ (1, 1j))[:, None] - drawn.sites.ravel()[picked]
    covariance = np.array([1e-4, 1e-4, 0])[:, None, None]
    expected = forecast(Design(method), offset, covariance, np.abs(offset) <= 300).sd_point
    values = drawn.values[0].ravel()[picked]
    known = np.isfinite(values)
    assert_allclose(values[known], expected[known], rtol=1e-5)
    assert known.sum() > 0.97 * np.isfinite(expected).sum() > 1000


def test_the_usable_area_is_where_the_tolerance_is_met():
    drawn = Map(BASE, METHOD=2, TOLERANCE="2 cm", USABLE=TEMPORARY)
    parts = [feature.geometry() for feature in drawn.results["USABLE"].getFeatures()]
    assert all(part.isGeosValid() for part in parts)
    area = QgsGeometry.unaryUnion(parts)
    for east, north in np.random.default_rng(0).uniform(-740, 740, (300, 2)):
        error = baeschlin(complex(east, north), MGON)["sd_point"]
        if abs(error - 0.02) > 0.001:
            assert area.contains(QgsPointXY(east, north)) == (error < 0.02)


def test_the_usable_area_never_bridges_the_circle():
    drawn = Map(TOLERANCE=1000, USABLE=TEMPORARY, PIXEL_SIZE=13)
    assert drawn.results["USABLE"].featureCount() == 2


def test_an_extent_in_another_crs_is_transformed():
    control = {name: (east + 500_000, north + 5_500_000) for name, (east, north) in CONTROL.items()}
    systems = [QgsCoordinateReferenceSystem(name) for name in ("EPSG:25832", "EPSG:4326")]
    box = QgsCoordinateTransform(*systems, QgsProject.instance()).transformBoundingBox(
        QgsRectangle(500_800, 5_501_800, 501_200, 5_502_200)
    )
    extent = f"{box.xMinimum()},{box.xMaximum()},{box.yMinimum()},{box.yMaximum()} [EPSG:4326]"
    drawn = Map(control, EXTENT=extent, PIXEL_SIZE=10)
    assert (drawn.west, drawn.north) == pytest.approx((500_800, 5_502_200), abs=1)


@pytest.mark.parametrize(
    ("parameters", "named"),
    [
        ({"PIXEL_SIZE": 0.001}, "PIXEL_SIZE"),
        ({"PIXEL_SIZE": 1e-310}, "PIXEL_SIZE"),
        ({"EXTENT": "5,5,0,10"}, "EXTENT"),
        ({"LEVELS": "0.1 much"}, "LEVELS"),
        ({"LEVELS": "0.1,0.2"}, "LEVELS"),
        ({"TOLERANCE": "-1"}, "TOLERANCE"),
        ({"control": {**BASE, "Twin": BASE["A"]}}, "METHOD"),
    ],
)
def test_a_refusal_names_the_parameter(parameters, named):
    with pytest.raises(Refusal, match=named):
        Map(**parameters)


def test_a_map_without_any_solution_says_so():
    log = Log()
    drawn = Map(log=log, MAX_SIGHT=100, ISOLINES=TEMPORARY, USABLE=TEMPORARY, TOLERANCE=1)
    assert np.isnan(drawn.values).all()
    assert "MAX_SIGHT" in log.warnings[0]


def test_another_format_holds_the_same_values(tmp_path):
    drawn = Map(PIXEL_SIZE=20, OUTPUT=str(tmp_path / "new" / "map.img"))
    assert drawn.dataset.GetDriver().ShortName == "HFA"
    assert_allclose(drawn.values, Map(PIXEL_SIZE=20).values)


@pytest.mark.parametrize("suffix", ["png", "asc", "gpkg", "vrt", "xyz"])
def test_a_format_that_would_lose_values_is_refused(tmp_path, suffix):
    with pytest.raises(Refusal, match=r"\.tif"):
        Map(OUTPUT=str(tmp_path / f"map.{suffix}"))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("percent", [20, 78, 91, 96])
def test_cancel_leaves_an_older_file_and_nothing_else(tmp_path, percent):
    older, log = tmp_path / "map.img", Log()
    older.write_text("older")
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    outputs = {"ISOLINES": str(tmp_path / "a.gpkg"), "USABLE": str(tmp_path / "b.gpkg")}
    assert not run("accuracymap", log, CONTROL=points(), OUTPUT=str(older), TOLERANCE=1, **outputs)
    assert list(tmp_path.iterdir()) == [older]
    assert older.read_text() == "older"


def test_the_loaded_map_shows_the_circle_as_a_ridge():
    context, log = new_context(), Log()
    output = QgsProcessingOutputLayerDefinition(TEMPORARY, QgsProject.instance())
    path = run("accuracymap", log, context, CONTROL=points(), OUTPUT=output)["OUTPUT"]
    layer = QgsRasterLayer(path)
    details = context.layerToLoadOnCompletionDetails(path)
    details.postProcessor().postProcessLayer(layer, context, log)

    def lightness(east):
        value, _ = layer.dataProvider().sample(QgsPointXY(east, 2000), 1)
        return sum(layer.renderer().shader().shade(value)[1:4])

    assert max(lightness(1490), lightness(1510)) < 0.5 * min(lightness(1000), lightness(1900))


def test_a_place_that_cannot_be_written_is_refused(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(Refusal, match="could not be written"):
        Map(OUTPUT=str(tmp_path / "file" / "map.tif"))


def test_an_extent_far_from_the_control_is_warned_of():
    log = Log()
    Map(log=log, EXTENT="3000,4000,3000,4000", PIXEL_SIZE=100)
    assert not log.warnings
    Map(log=log, EXTENT="500000,501000,5500000,5501000", PIXEL_SIZE=100)
    assert "far from the control" in log.warnings[0]
