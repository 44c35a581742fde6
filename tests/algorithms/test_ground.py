"""Observations on the ground give the same place in any CRS. pyproj plants the geodesics."""

import math

import numpy as np
import pyproj
import pytest
from jobs import Log, adjust, book, by_id, points, run
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from neupunkt.algorithms.inputs.crs import Grid

SYSTEMS = [
    ("EPSG:25832", 11.6, 48.2),
    ("EPSG:31468", 13.4, 48.2),
    ("EPSG:2263", -73.9, 40.7),
    ("EPSG:3035", 25.0, 60.2),
    ("EPSG:3857", 13.4, 52.5),
    ("EPSG:3395", 13.4, 52.5),
    ("EPSG:4326", 8.5, 47.4),
    ("EPSG:4326", 179.999, -17.0),
    ("EPSG:4326", 20.0, -89.9),
    ("EPSG:31251", 27.4, 47.3),
    ("EPSG:27572", 1.5, 52.0),
    ("EPSG:2065", 32.0, 50.0),
    ("EPSG:2053", 29.5, -26.0),
    ("EPSG:5555", 9.5, 50.0),
    ("PROJ:+proj=tmerc +lon_0=15 +ellps=bessel +towgs84=577,90,464,5.1,1.5,5.3,2.4", 16.0, 47.0),
]
SIGHTS = {"A": (21, 1800), "B": (106, 900), "C": (171, 2400), "D": (280, 1500)}
HEADER = "station,target,direction,azimuth,distance"


class Site:
    """A station P with targets at true azimuths (degrees) and lengths (metres) round it."""

    def __init__(self, name, longitude, latitude, sights=SIGHTS):
        self.name, self.sights = name, sights
        crs = pyproj.CRS(name.removeprefix("PROJ:"))
        crs = crs.source_crs if crs.is_bound else (crs.sub_crs_list or [crs])[0]
        self.geod = crs.get_geod()
        self.to_crs = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform
        self.degrees = math.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)
        self.unit = 1 if crs.is_geographic else crs.axis_info[0].unit_conversion_factor
        self.station = longitude * self.degrees, latitude * self.degrees

    def at(self, azimuth=0, length=0):
        longitude, latitude, _ = self.geod.fwd(*self.station, azimuth, length)
        return self.to_crs(longitude / self.degrees, latitude / self.degrees)

    def control(self):
        return points({name: self.at(*sight) for name, sight in self.sights.items()}, self.name)

    def free_station(self, stretch=1.0):
        return [
            ["P", name, (azimuth / 0.9 - 33) % 400, "", length * stretch / self.unit]
            for name, (azimuth, length) in self.sights.items()
        ]

    def rays(self, turn=0.0):
        back = {
            name: self.geod.fwd(*self.station, *sight)[2] for name, sight in self.sights.items()
        }
        return [[name, "P", "", (value - turn) / 0.9 % 400, ""] for name, value in back.items()]

    def adjust(self, folder, rows, log=None, **parameters):
        observations = book(folder, rows, HEADER)
        return adjust(log, CONTROL=self.control(), OBSERVATIONS=observations, **parameters)

    def miss(self, results):
        """How far P came out from the truth, in metres."""
        point, truth = by_id(results["OUTPUT"])["P"], np.array(self.at())
        axes = np.array([self.at(90, 1) - truth, self.at(0, 1) - truth]).T
        return np.hypot(*np.linalg.solve(axes, (point["east"], point["north"]) - truth))


@pytest.mark.parametrize("system", SYSTEMS, ids=lambda system: system[0][:10])
def test_a_free_station_is_the_same_in_any_crs(tmp_path, system):
    site = Site(*system)
    results = site.adjust(tmp_path, site.free_station(), OBSERVED_ON=1, ELLIPSES="TEMPORARY_OUTPUT")
    flat = Site("PROJ:+proj=tmerc +lon_0=9 +ellps=GRS80", 9, 50)
    point, peer = (
        by_id(results["OUTPUT"])["P"],
        by_id(flat.adjust(tmp_path, flat.free_station())["OUTPUT"])["P"],
    )
    assert site.miss(results) < 1e-4
    assert point["sigma0"] < 0.02
    if site.unit == 1:
        assert point["semi_major"] == pytest.approx(peer["semi_major"], rel=2e-3)
    assert next(results["ELLIPSES"].getFeatures()).geometry().contains(point["geometry"])


@pytest.mark.parametrize("system", SYSTEMS, ids=lambda system: system[0][:10])
def test_true_azimuths_give_the_same_place_in_any_crs(tmp_path, system):
    site = Site(*system)
    assert site.miss(site.adjust(tmp_path, site.rays(), OBSERVED_ON=1, NORTH=1)) < 1e-4


@pytest.mark.parametrize("surface", [0, 1])
def test_magnetic_azimuths(tmp_path, surface):
    site = Site(*SYSTEMS[0])
    results = site.adjust(tmp_path, site.rays(3.5), OBSERVED_ON=surface, NORTH=2, DECLINATION=3.5)
    assert site.miss(results) < 1e-4


def test_angles_and_the_height_are_reduced_and_the_readings_kept(tmp_path):
    site = Site(*SYSTEMS[3])
    results = site.adjust(
        tmp_path,
        site.free_station(1 + 1500 / 6.389e6),
        OBSERVED_ON=1,
        HEIGHT=1500,
        RESIDUALS="TEMPORARY_OUTPUT",
    )
    assert site.miss(results) < 1e-4
    observed = [row["observed"] for row in results["RESIDUALS"].getFeatures()]
    assert observed[1] == pytest.approx(1800 * (1 + 1500 / 6.389e6), abs=1e-6)
    angles = book(
        tmp_path,
        [["P", "A", "B", 85 / 0.9], ["P", "B", "C", 65 / 0.9]],
        "station,backsight,target,angle",
    )
    assert site.miss(adjust(CONTROL=site.control(), OBSERVATIONS=angles, OBSERVED_ON=1)) < 1e-4


def test_compass_bearings_from_towers_in_wgs_84(tmp_path):
    site = Site("EPSG:4326", -121.5, 45.0, {"A": (10, 20e3), "B": (100, 20e3)})
    outputs = {"REPORT": str(tmp_path / "report.html")}
    results = site.adjust(tmp_path, site.rays(), DIRECTION_SD="2°", **outputs)
    point = by_id(results["OUTPUT"])["P"]
    assert site.miss(results) < 0.01
    assert point["status"] == "ok"
    assert point["sd_point"] == pytest.approx(math.sqrt(2) * 20e3 * math.radians(2), rel=1e-4)
    assert "-121.50" in (tmp_path / "report.html").read_text(encoding="utf-8").replace("−", "-")


def test_axes_count_from_the_north_of_the_point_itself(tmp_path):
    """Two jobs 900 km apart in one run, each with its long axis due north."""
    sights = {"A": (5, 1000), "B": (-5, 1000)}
    west, east = Site("EPSG:4326", 5, 60, sights), Site("EPSG:4326", 21, 60, sights)
    control = {f"{n}{k}": s.at(*sights[n]) for k, s in enumerate((west, east)) for n in sights}
    rows = [[f"{r[0]}{k}", f"P{k}", *r[2:]] for k, s in enumerate((west, east)) for r in s.rays()]
    results = adjust(
        CONTROL=points(control, "EPSG:4326"), OBSERVATIONS=book(tmp_path, rows, HEADER)
    )
    for point, longitude in zip(by_id(results["OUTPUT"]).values(), (5, 21)):
        assert (point["east"], point["north"]) == pytest.approx((longitude, 60), abs=1e-8)
        assert min(point["axis_az"], 200 - point["axis_az"]) < 0.01
        expected = 1000 * math.pi / 2e5 / math.sqrt(2) / math.sin(math.radians(5))
        assert point["sd_n"] == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize(("precision", "warned"), [("2 mm", True), ("0.5 m", False)])
def test_a_scale_that_matters_is_warned_of(tmp_path, precision, warned):
    site, log = Site("EPSG:25832", 9, 50, {"A": (0, 500), "B": (90, 300)}), Log()
    site.adjust(tmp_path, site.free_station(), log, DISTANCE_SD=precision)
    assert any("-400 ppm" in line and "0.2 m" in line for line in log.warnings) == warned


def test_settings_without_effect_are_warned_of(tmp_path):
    site, log = Site(*SYSTEMS[0]), Log()
    site.adjust(tmp_path, site.rays(), log, HEIGHT=500, DECLINATION=2)
    assert sum("is ignored" in line for line in log.warnings) == 2


@pytest.mark.parametrize("system", [SYSTEMS[k] for k in (3, 4, 6)], ids=lambda system: system[0])
def test_planning_takes_any_crs(tmp_path, system):
    site = Site(*system, {name: (azimuth, 1000) for name, (azimuth, _) in list(SIGHTS.items())[:3]})
    rows = [[*row[:4], ""] for row in site.free_station()]
    adjusted = by_id(site.adjust(tmp_path, rows, OBSERVED_ON=1)["OUTPUT"])["P"]
    sites = points({"P": site.at()}, site.name)
    planned = by_id(run("plan", CONTROL=site.control(), SITES=sites)["OUTPUT"])["P"]
    for name in ("sd_e", "sd_n", "axis_az"):
        assert planned[name] == pytest.approx(adjusted[name], rel=1e-4)

    circle = next(run("dangerouscircles", CONTROL=site.control())["OUTPUT"].getFeatures())
    assert circle["radius"] == pytest.approx(1000, abs=0.01)

    path, log = str(tmp_path / "map.tif"), Log()
    run("accuracymap", log, CONTROL=site.control(), PIXEL_SIZE=20, OUTPUT=path)
    raster = gdal.Open(path)
    column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(raster.GetGeoTransform()), *site.at())
    assert 100 < raster.RasterYSize < 400
    assert raster.ReadAsArray()[0, int(row), int(column)] == pytest.approx(
        planned["sd_point"], rel=0.05
    )


@pytest.mark.parametrize("degrees", [1e-4, 0.1, 60])
def test_geodesics_agree_with_karneys(degrees):
    """Also along the equator, across the date line and from a pole."""
    random = np.random.default_rng(3)
    first = np.vstack(
        (random.uniform((-180, -89), (180, 89), (200, 2)), (10, 0), (180, 0), (0, 90))
    )
    step = np.vstack((random.uniform(-1, 1, (200, 2)), (1, 0), (1, 1), (0, -1))) * degrees
    second = np.clip(first + step, (-999, -90), (999, 90))
    second[:, 0] = (second[:, 0] + 180) % 360 - 180
    geod = pytest.importorskip("pyproj").Geod(ellps="WGS84")
    azimuth, _, length = geod.inv(*first.T, *second.T)
    found = Grid.of(QgsCoordinateReferenceSystem("EPSG:4326")).geodesics(first, second)
    assert found[0] == pytest.approx(length, rel=1e-10, abs=1e-8)
    assert np.abs(np.sin((found[1] - np.radians(azimuth)) / 2)).max() < 1e-8
