"""Baselines and positions on their way into a job. pyproj plants the geocentric coordinates."""

import gc
import re

import numpy as np
import pytest
from jobs import Log, Refusal, by_id, new_context, points
from jobs import run as run_algorithm
from osgeo import gdal, osr
from qgis.core import QgsApplication, QgsGeometry, QgsPoint

from neupunkt.algorithms.adjust.book.job import read_book_job
from neupunkt.algorithms.inputs.run import Run
from neupunkt.algorithms.inputs.survey import read_job
from neupunkt.core import InputError, Role

pyproj = pytest.importorskip("pyproj")

CONTROL = "id,east,north,height/A,500000,5500000,100/B,500400,5500000,110"
LOCAL = "station,target,de,dn,dh"
GEOCENTRIC = "station,target,dx,dy,dz"


def with_files(folder, parameters):
    """A parameter with a comma is a table, whose rows are parted by "/"."""
    for name, text in parameters.items():
        if isinstance(text, str) and "," in text:
            (path := folder / f"{name.lower()}.csv").write_text(text.replace("/", "\n"))
            parameters[name] = str(path)
    return parameters


@pytest.fixture
def read(tmp_path):
    def read(**parameters):
        parameters = with_files(tmp_path, parameters)
        algorithm = QgsApplication.processingRegistry().algorithmById("neupunkt:adjust")
        run = Run(algorithm, parameters, new_context(), log := Log())
        return read_job(run, run.progress), log

    return read


def rows(header, table):
    return "/".join([header, *(",".join(map(str, row)) for row in table)])


def planted(crs, lon, lat, geoid=lambda lon, lat: 0):
    """Four points some 20 km apart: x, y and height in the CRS's unit, and X, Y and Z."""
    system = pyproj.CRS(crs)
    unit = 1 if system.is_geographic else system.axis_info[0].unit_conversion_factor
    lon, lat = lon + np.array([0, 0.2, 0.1, -0.1]), lat + np.array([0, 0.05, 0.2, 0.15])
    height = np.array([620.0, 1480, 2240, 900])
    base = system.geodetic_crs
    turn = np.degrees(base.axis_info[0].unit_conversion_factor)
    meridian = np.degrees(
        base.prime_meridian.longitude * base.prime_meridian.unit_conversion_factor
    )
    forward = pyproj.Transformer.from_crs(base, system, always_xy=True)
    x, y = forward.transform((lon - meridian) / turn, lat / turn)
    shape = f"+a={base.ellipsoid.semi_major_metre} +b={base.ellipsoid.semi_minor_metre}"
    cart = pyproj.Transformer.from_pipeline(f"+proj=cart {shape}")
    xyz = np.transpose(cart.transform(lon, lat, height + geoid(lon, lat)))
    return dict(zip("APQR", np.column_stack((x, y, height / unit)))), dict(zip("APQR", xyz))


def chain(xyz):
    return rows(GEOCENTRIC, [(a, b, *(xyz[b] - xyz[a])) for a, b in ("AP", "QP", "QR", "RA")])


def assert_fit(job, truth):
    """Each vector leads from its station's true place to its target's, in the job's plane."""
    vectors = job.survey.vectors
    true = np.array([truth[name] for name in vectors.names])
    places = np.column_stack((job.grid.from_layer(true[:, :2]), true[:, 2] * job.grid.unit))
    wanted = places[vectors.target] - places[vectors.station]
    assert vectors.value == pytest.approx(wanted, abs=2e-4)


@pytest.mark.parametrize(
    ("crs", "lon", "lat"),
    [
        ("EPSG:25832", 11.5, 47.4),
        ("EPSG:2232", -105, 39),
        ("EPSG:4326", 179.7, -16.7),
        ("EPSG:3857", 10, 60),
        ("EPSG:2053", 29.2, -26),
        ("EPSG:27572", 2, 47),
        ("EPSG:31282", 13.5, 47.5),
        ("EPSG:3035", -8, 38),
        ("EPSG:3031", 20, -89.5),
    ],
)
def test_geocentric_baselines_become_differences_in_any_crs(read, crs, lon, lat):
    truth, xyz = planted(crs, lon, lat, lambda *_: 48.0)
    header = "id,lon,lat,height" if crs == "EPSG:4326" else "id,x,y,height"
    control, unit = rows(header, [("A", *truth["A"])]), 620 / truth["A"][2]
    job, _ = read(
        CONTROL=control, VECTORS=chain(xyz), CRS=crs, HEIGHT=float(48 / unit), OBSERVED_ON=2
    )
    assert_fit(job, truth)


def test_a_geocentric_covariance_is_turned_to_the_plumb_line(read):
    # On the equator at Greenwich, X is up, Y is east and Z is north.
    vectors = f"{GEOCENTRIC},sd_x,sd_y,sd_z,cov_xy/A,P,0,10,10,0.009,0.002,0.003,1e-5/A,Q,0,5,0,,,,"
    job, _ = read(CONTROL="id,lon,lat,height/A,0,0,0", VECTORS=vectors, VECTOR_SD="4 mm")
    stated, default = job.survey.vectors.covariance * 1e6
    assert stated == pytest.approx(np.array([[4, 0, 10], [0, 9, 0], [10, 0, 81]]), abs=0.001)
    assert default == pytest.approx(np.diag([16, 16, 64]), abs=0.001)


def geoid_raster(path, west=10.0):
    """Rises by 4 m a degree to the east, and falls by 3 m a degree to the north."""
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 30, 20, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((west, 0.1, 0, 48.5, 0, -0.1))
    (reference := osr.SpatialReference()).ImportFromEPSG(4258)
    raster.SetProjection(reference.ExportToWkt())
    lon, lat = np.meshgrid(10.05 + np.arange(30) / 10, 48.45 - np.arange(20) / 10)
    raster.GetRasterBand(1).WriteRaster(0, 0, 30, 20, tilted(lon, lat).tobytes())
    return str(path)


def tilted(lon, lat):
    return 48 + 4 * (lon - 11) - 3 * (lat - 47)


@pytest.mark.parametrize("west", [10.0, 370.0])
def test_a_geoid_model_ties_baselines_and_ellipsoidal_heights(read, tmp_path, west):
    truth, xyz = planted("EPSG:25832", 11.5, 47.4, tilted)
    fix = rows("id,lon,lat,Ellipsoidal height", [("A", 11.5, 47.4, 620 + tilted(11.5, 47.4))])
    geoid = geoid_raster(tmp_path / "geoid.tif", west)
    job, _ = read(POSITIONS=fix, VECTORS=chain(xyz), CRS="EPSG:25832", GEOID=geoid)
    vectors = job.survey.vectors
    assert vectors.value[-1] == pytest.approx(truth["A"], abs=2e-4)
    assert vectors.value[0] == pytest.approx(truth["P"] - truth["A"], abs=2e-4)
    assert not job.is_local


def test_a_point_outside_the_geoid_is_named(read, tmp_path):
    truth, xyz = planted("EPSG:25832", 12.85, 47.4)
    given = {"CRS": "EPSG:25832", "GEOID": geoid_raster(tmp_path / "geoid.tif")}
    control = rows("id,east,north,height", [("A", *truth["A"])])
    with pytest.raises(InputError, match="The point P lies outside the geoid model"):
        read(CONTROL=control, VECTORS=chain(xyz), **given)
    with pytest.raises(InputError, match="row 3: the point lies outside"):
        read(POSITIONS="id,lon,lat,ell_h/A,11,47,700/B,14,47,700", **given)


def test_own_differences_follow_the_job_into_a_plane_of_its_own(read):
    truth, _ = planted("EPSG:3035", -8, 38)
    vectors = rows(LOCAL, [(a, b, *(truth[b] - truth[a])) for a, b in ("AP", "QP", "QR")])
    control = rows("id,east,north,height", [("A", *truth["A"])])
    sights = "station,target,distance/A,P,18000"
    job, _ = read(
        CONTROL=control, VECTORS=vectors, OBSERVATIONS=sights, CRS="EPSG:3035", OBSERVED_ON=1
    )
    assert job.grid.local is not None
    assert_fit(job, truth)


def test_axes_to_the_west_and_south_are_turned(read):
    vectors = f"{LOCAL},sd_e,sd_n,sd_h,cov_eh/A,P,10,20,1,0.002,0.003,0.004,2e-6"
    job, _ = read(CONTROL="id,x,y,height/A,0,2900000,1500", VECTORS=vectors, CRS="EPSG:2053")
    assert job.survey.vectors.value.tolist() == [[-10, -20, 1]]
    assert job.survey.vectors.covariance[0, 0] * 1e6 == pytest.approx([4, 0, -2])


def test_without_a_known_height_baselines_give_positions_and_a_warning(read):
    truth, xyz = planted("EPSG:25832", 11.5, 47.4)
    control = rows("id,east,north", [("A", *truth["A"][:2])])
    job, log = read(CONTROL=control, VECTORS=chain(xyz), CRS="EPSG:25832", HEIGHT=620)
    assert job.heights is None
    assert np.isnan(job.survey.vectors.value[:, 2]).all()
    assert job.survey.vectors.value[0, :2] == pytest.approx((truth["P"] - truth["A"])[:2], abs=2e-4)
    assert "No known height is tied to A, P, Q, R" in log.warnings[-1]


def test_a_rovers_precision_counts_as_at_least_half_of_the_default(read):
    header = "Name,Code,Easting,Northing,Elevation,Easting RMS,Northing RMS,Elevation RMS,use"
    fixes = "1,oak,10,20,5,0.002,0.007,0.004,/1,,10,20,5,,,,/2,,30,20,,,,,/3,,0,0,0,,,,0"
    job, _ = read(POSITIONS=f"{header}/{fixes}")
    vectors = job.survey.vectors
    assert [vectors.describe(row)[-1] for row in range(len(vectors.target))] == ["1", "1", "2"]
    sd = np.sqrt(np.diagonal(vectors.covariance, 0, 1, 2)) * 1000
    assert sd[:2] == pytest.approx(np.array([[5, 7, 10], [10, 10, 20]]))
    assert (job.codes, job.vector_origins.row.tolist()) == ({"1": "oak"}, [2, 3, 4])


def test_sights_are_reduced_where_positions_alone_place_the_job(read):
    fixes = "id,east,north,height/A,500000,5500000,590/B,501000,5500000,590"
    sights = "station,target,distance/A,B,1000"
    job, log = read(
        POSITIONS=fixes, OBSERVATIONS=sights, CRS="EPSG:25832", OBSERVED_ON=2, HEIGHT=48.1
    )
    assert job.survey.value == pytest.approx([999.6 / 1.0001], abs=2e-4)
    assert log.warnings == []


def test_roles_codes_and_approximate_heights_reach_the_survey(read):
    control = (
        "id,east,north,height,role,h_role,description/A,0,0,1,Fixed,,nail/B,9,0,2,check,datum,"
    )
    job, _ = read(
        CONTROL=f"{control}/C,0,9,,weighted,,",
        OBSERVATIONS="station,target,slope_dist,code/P,A,5,x/P,B,6,bolt/P,C,7,",
        APPROXIMATE="id,east,north,height/P,3,3,4",
    )
    assert job.survey.role.tolist() == [Role.FIXED, Role.CHECK, Role.WEIGHTED, 0]
    assert job.heights.role.tolist() == [Role.FIXED, Role.DATUM, 0, 0]
    assert job.heights.is_lone_slope.all()
    assert job.heights.sd_distance == pytest.approx(0.002 + 2e-6 * np.array([5, 6, 7]))
    assert (job.heights.approximate[-1], job.codes) == (4, {"A": "nail", "B": "bolt"})


def test_a_column_of_other_roles_is_left_aside(read):
    control = "id,east,north,height,role/A,0,0,1,check/B,9,0,2,spire"
    job, log = read(CONTROL=control, VECTORS=f"{LOCAL}/A,P,1,2,3")
    assert job.survey.role is job.heights.role is None
    (warning,) = log.warnings
    assert "row 3, column “role”, cell “spire”" in warning


COVARIANCES = "sd_e,sd_n,sd_h,cov_en,cov_eh,cov_nh"


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({}, "nothing to adjust"),
        ({"VECTORS": f"{GEOCENTRIC}/A,P,1,2,3"}, "row 2.*geocentric.*CRS"),
        ({"VECTORS": "station,target,x,y/A,P,1,2"}, "no column “dx” / “de”"),
        ({"VECTORS": "station,target,dx,dy/A,P,1,2"}, "no column “dz”"),
        ({"VECTORS": f"{LOCAL}/A,P,1,2,3/A,Q,1,,3"}, "row 3, column “dn”"),
        ({"VECTORS": f"{LOCAL}/A,A,1,2,3"}, "row 2.*station itself"),
        ({"VECTORS": f"{LOCAL},sd_e/A,P,1,2,3,0"}, "row 2.*above zero"),
        ({"VECTORS": f"{LOCAL},sd_x,sd_y,sd_z/A,P,1,2,3,1,1,1"}, "row 2.*not geocentric"),
        ({"VECTORS": f"{LOCAL},{COVARIANCES}/A,P,1,2,3,1,1,1,.7,.7,-.8"}, "row 2.*cov_nh"),
        ({"POSITIONS": "id,lon,lat/P,9,49"}, "control has no CRS"),
        ({"POSITIONS": "id,east,north,height/B,500400,5500000,158"}, "row 2.*B.*48 m.*ell_h"),
        ({"OBSERVATIONS": "from,to,slope_dist/A,P,5", "CONTROL": "id,e,n/A,0,0"}, "needs a zenith"),
    ],
)
def test_bad_input_is_refused_with_its_row(read, tables, message):
    with pytest.raises(InputError, match=message):
        read(**{"CONTROL": CONTROL, **tables})


def test_ellipsoidal_heights_are_told_from_levelled_ones_through_a_levelling(read):
    fixes = "id,east,north,height/P,500100,5500000,149.5/Q,500200,5500000,150.5"
    with pytest.raises(InputError, match="2 of the 2"):
        read(CONTROL=CONTROL, POSITIONS=fixes, OBSERVATIONS="from,to,dh/A,P,2/P,Q,1")
    job, _ = read(CONTROL=CONTROL, POSITIONS=fixes.replace("height", "ell_h"), HEIGHT=47.5)
    assert job.survey.vectors.value[:, 2] == pytest.approx([102, 103])


@pytest.mark.parametrize(
    ("tables", "warns"),
    [
        ({"POSITIONS": "id,east,north,ell_h/P,1,2,150"}, False),
        ({"POSITIONS": "id,east,north,ell_h/P,1,2,150", "CONTROL": CONTROL}, True),
        ({"POSITIONS": "id,east,north,height,ell_h/P,1,2,102,150/Q,3,4,,150"}, True),
    ],
)
def test_ellipsoidal_heights_beside_others_ask_for_a_geoid(read, tables, warns):
    assert any("Set GEOID" in line for line in read(**tables)[1].warnings) == warns


def test_tables_without_rows_count_as_not_given(read):
    empty = {"OBSERVATIONS": "station,target,direction", "CONTROL": "id,east,north"}
    job, _ = read(**empty, VECTORS=LOCAL, POSITIONS="id,east,north/P,1,2")
    assert list(job.sources) == ["POSITIONS"]
    with pytest.raises(InputError, match="nothing to adjust"):
        read(VECTORS=LOCAL, POSITIONS="id,east,north")


@pytest.mark.parametrize(("value", "warnings"), [("azimuth", 0), ("distance", 1)])
def test_only_distances_miss_the_heights(read, value, warnings):
    given = {"CONTROL": "id,east,north/A,500000,5500000", "CRS": "EPSG:25832", "OBSERVED_ON": 2}
    _, log = read(**given, OBSERVATIONS=f"station,target,{value}/A,P,12.5")
    assert len(log.warnings) == warnings


@pytest.mark.parametrize(("north", "warnings"), [(5000, 0), (5_500_000, 1)])
def test_only_a_projections_coordinates_miss_their_crs(read, north, warnings):
    control, sight = f"id,east,north/A,1000,{north}", "station,target,distance/A,P,12.5"
    assert len(read(CONTROL=control, OBSERVATIONS=sight, OBSERVED_ON=2)[1].warnings) == warnings


def test_a_sight_that_nearly_names_a_measured_point_is_pointed_out(read):
    fixes, sights = "id,east,north/G1,0,0/0021,9,0", "station,target,distance/S,g1,5/S,21,6"
    (warning,) = read(POSITIONS=fixes, OBSERVATIONS=sights)[1].warnings
    assert ("“g1”" in warning, "“0021”" in warning) == (True, True)


def test_a_field_books_vectors_roles_and_rough_heights_reach_the_survey(tmp_path):
    (path := tmp_path / "net.gkf").write_text(
        """<gama-local><network axes-xy="en"><points-observations>
        <point id="A" x="0" y="0" z="10" fix="xyz"/><point id="B" x="0" y="90" z="9" adj="XYZ"/>
        <point id="C" x="50" y="0" z="9" adj="XYZ"/><point id="P" x="9" y="9" z="12" adj="xyz"/>
        <obs><s-distance from="B" to="P" val="81" stdev="2"/>
        <s-distance from="C" to="P" val="42" stdev="2"/></obs>
        <vectors><vec from="A" to="P" dx="9" dy="8" dz="2"/>
        <cov-mat dim="3" band="0">4 4 9</cov-mat></vectors>
        </points-observations></network></gama-local>"""
    )
    (control := tmp_path / "control.csv").write_text("id,east,north,height,role\nC,50,0,9,check")
    algorithm = QgsApplication.processingRegistry().algorithmById("neupunkt:adjustfieldbook")
    run = Run(algorithm, {"INPUT": str(path), "CONTROL": str(control)}, new_context(), Log())
    survey = read_book_job(run, run.progress).job.survey
    roles = {"A": Role.FIXED, "B": Role.DATUM, "C": Role.CHECK, "P": Role.DEFAULT}
    for part in (survey, survey.heights):
        assert dict(zip(part.names, part.role.tolist())) == roles
    assert survey.heights.approximate[survey.heights.names.index("P")] == 12
    assert survey.vectors.value.tolist() == [[9, 8, 2]]
    assert survey.vectors.covariance[0] * 1e6 == pytest.approx(np.diag([4, 4, 9]))


def adjusted(folder, **parameters):
    results = run_algorithm("adjust", **with_files(folder, {"CRS": "EPSG:25832", **parameters}))
    points = by_id(results["OUTPUT"]).items()
    return {name: np.array([row["east"], row["north"], row["height"]]) for name, row in points}


def listed(truth, names):
    return rows("id,east,north,height", [(name, *truth[name]) for name in names])


def to_geocentric(point):
    transformer = pyproj.Transformer.from_crs(pyproj.CRS(25832).to_3d(), 4936, always_xy=True)
    return np.array(transformer.transform(*point))


def test_slope_distances_fix_a_station_whose_baseline_then_settles(tmp_path):
    """The control is 5 km from the station, where the grid's scale differs by 20 ppm."""
    station = np.array([690_000.0, 5_250_000, 600])
    offsets = {"A": (5000, 0, 2500), "B": (300, 300, 200), "C": (-200, 100, 0), "D": (0, -300, 250)}
    truth = {name: station + offset for name, offset in {**offsets, "P": (-9e3, 9e3, 50)}.items()}
    xyz = {name: to_geocentric(place) - to_geocentric(station) for name, place in truth.items()}
    slopes = [("S", name, np.linalg.norm(xyz[name])) for name in offsets]
    found = adjusted(
        tmp_path,
        CONTROL=listed(truth, offsets),
        OBSERVATIONS=rows("station,target,slope_dist", slopes),
        VECTORS=rows(GEOCENTRIC, [("S", "P", *xyz["P"])]),
        OBSERVED_ON=2,
    )
    assert found["S"] == pytest.approx(station, abs=5e-4)
    assert found["P"] == pytest.approx(truth["P"], abs=5e-4)


def test_rough_datum_points_do_not_bend_a_free_net(tmp_path):
    truth, xyz = planted("EPSG:25832", 11.5, 47.4)
    errors = dict(zip("APQR", np.array([(8, 0, 9), (-8, 5, 0), (0, -5, -9), (0, 0, 0)])))
    rough = {name: truth[name] + errors[name] for name in truth}
    found = adjusted(tmp_path, CONTROL=listed(rough, "APQR"), VECTORS=chain(xyz), CONTROL_MODEL=2)
    for name in truth:
        assert found[name] == pytest.approx(truth[name], abs=5e-4)


def test_a_wrong_baseline_does_not_spoil_the_conversion_of_the_others(tmp_path):
    truth, xyz = planted("EPSG:25832", 11.5, 47.4)
    lines = [(a, b, *(xyz[b] - xyz[a])) for a, b in ("AP", "AQ", "PQ", "QP", "PR", "QR")]
    lines.append(("A", "P", *(xyz["P"] - xyz["A"] + 100)))
    vectors = rows(GEOCENTRIC, lines)
    found = adjusted(tmp_path, CONTROL=listed(truth, "A"), VECTORS=vectors, OUTLIERS=1)
    assert found["R"] == pytest.approx(truth["R"], abs=5e-4)


def test_nothing_is_written_beside_the_geoid(tmp_path):
    (folder := tmp_path / "model").mkdir()
    fix, geoid = "id,lon,lat,ell_h/A,11,47,700", geoid_raster(folder / "geoid.tif")
    assert adjusted(tmp_path, POSITIONS=fix, GEOID=geoid)["A"][2] == pytest.approx(652)
    gc.collect()
    assert [path.name for path in folder.iterdir()] == ["geoid.tif"]


def test_a_horizontal_distance_shares_its_error_with_the_height_in_space(tmp_path):
    """At 45° east and height move alike, so their covariance is the distance's variance."""
    sight = "station,target,azimuth,zenith,hd,sd_dist/A,P,100,50,10,0.01"
    parameters = with_files(tmp_path, {"CONTROL": CONTROL, "OBSERVATIONS": sight})
    point = by_id(run_algorithm("adjust", **parameters, DIMENSIONS=1)["OUTPUT"])["P"]
    assert point["cov_eh"] == pytest.approx(1e-4, rel=1e-3)


def test_slope_distances_alone_give_an_estimate_of_their_precision(tmp_path):
    """Each is measured twenty times, too long and too short by 6 mm in turn."""
    truth = {"A": (0, 0, 0), "B": (100, 0, 10), "C": (0, 100, 60), "D": (100, 100, -30)}
    lengths = {name: np.linalg.norm(np.subtract(at, (40, 50, 20))) for name, at in truth.items()}
    slopes = [("S", name, lengths[name] + off) for name in truth for off in (0.006, -0.006) * 10]
    tables = {
        "CONTROL": listed(truth, truth),
        "OBSERVATIONS": rows("station,target,slope_dist", slopes),
    }
    parameters = {"DISTANCE_SD": "2 mm", "SETUP_H_SD": "0", "VARIANCE": 2}
    run_algorithm("adjust", log := Log(), **with_files(tmp_path, tables), **parameters)
    (typed,) = re.findall(r"\(DISTANCE_SD\): (\S+) mm", " ".join(log.lines))
    assert float(typed) == pytest.approx(6 * (80 / 77) ** 0.5, rel=0.02)


def test_a_free_net_that_fails_is_reduced_at_its_control(read):
    job, _ = read(
        CONTROL="id,east,north,height/A,500000,5500000,0",
        OBSERVATIONS="station,target,distance,slope_dist/P,A,1000,/P,Q,,500",
        CRS="EPSG:25832",
        OBSERVED_ON=1,
        CONTROL_MODEL=2,
    )
    assert job.survey.value == pytest.approx([999.6], abs=1e-3)


def with_z(crs, *place):
    layer = points({"A": place[:2]}, crs, "PointZ")
    layer.dataProvider().changeGeometryValues({1: QgsGeometry(QgsPoint(*place))})
    return layer


@pytest.mark.parametrize(("crs", "height"), [("EPSG:4937", 652), ("EPSG:4258", 700)])
def test_z_is_above_the_ellipsoid_where_the_crs_says_so(tmp_path, crs, height):
    geoid = geoid_raster(tmp_path / "geoid.tif")
    found = adjusted(tmp_path, POSITIONS=with_z(crs, 11, 47, 700), GEOID=geoid)
    assert found["A"][2] == pytest.approx(height)


def test_geocentric_positions_are_not_taken_for_a_plane(tmp_path):
    with pytest.raises(Refusal, match="has geocentric coordinates"):
        adjusted(tmp_path, POSITIONS=with_z("EPSG:4936", 4_277_000, 831_000, 4_642_000))


def test_a_terrain_model_is_no_geoid(tmp_path):
    path = geoid_raster(tmp_path / "terrain.tif")
    raster = gdal.Open(path, gdal.GA_Update)
    raster.GetRasterBand(1).Fill(412)
    del raster
    with pytest.raises(Refusal, match="412 m from the ellipsoid"):
        adjusted(tmp_path, POSITIONS="id,lon,lat,ell_h/A,11,47,700", GEOID=path)


@pytest.mark.parametrize(
    "header",
    [
        "Name,Easting,Northing,Elevation,Latitude,Longitude,Height",
        "Name,X,Y,Ortho Height,Latitude,Longitude,Elevation",
        "Point Id,Local E,Local N,Ortho. Hgt.,WGS84 Lat,WGS84 Lon,Ellip. Hgt.",
    ],
)
def test_a_rovers_height_above_the_geoid_goes_before_its_ellipsoidal_one(read, header):
    job, _ = read(POSITIONS=f"{header}/A,500000,5500000,100,49.65,9,148")
    assert job.survey.vectors.value.tolist() == [[500000, 5500000, 100]]


def sd_of(job):
    return np.sqrt(np.diagonal(job.survey.vectors.covariance, 0, 1, 2))


def test_a_precision_at_95_percent_becomes_a_standard_deviation(read):
    header = "id,east,north,height,H. Precision (95%),V. Precision (95%)"
    job, _ = read(POSITIONS=f"{header}/A,1,2,3,0.024477,0.039199")
    assert sd_of(job)[0] == pytest.approx([0.01, 0.01, 0.02], rel=1e-4)


@pytest.mark.parametrize(
    ("header", "cells", "sd"),
    [
        (f"{GEOCENTRIC},cov_xx,cov_xy,cov_yy,cov_zz", "9e-4,0,1e-4,4e-4", [0.01, 0.02, 0.03]),
        (f"{GEOCENTRIC},HRMS,VRMS", "0.014142,0.03", [0.01, 0.01, 0.03]),
        ("From Point ID,To Point ID,de,dn,du,sd,sd_u", "0.02,0.05", [0.02, 0.02, 0.05]),
    ],
)
def test_a_baselines_precision_counts_however_it_is_stated(read, header, cells, sd):
    job, _ = read(CONTROL="id,lon,lat,height/A,0,0,0", VECTORS=f"{header}/A,P,0,10,10,{cells}")
    assert sd_of(job)[0] == pytest.approx(sd, rel=1e-4)
    assert np.isfinite(job.survey.vectors.value).all()


def test_a_geocentric_rows_precision_is_in_metres_beside_rows_in_feet(read):
    vectors = f"{GEOCENTRIC},de,dn,dh,sd/A,P,10,3,0,,,,0.01/A,Q,,,,10,10,0,0.1"
    job, _ = read(CONTROL="id,x,y,height/A,1e6,2e5,0", VECTORS=vectors, CRS="EPSG:2263")
    assert sd_of(job)[:, 0] == pytest.approx([0.01, 0.03048], rel=1e-4)


@pytest.mark.parametrize("column", ["corr_xy", "cov_xy", "Antenna height"])
def test_a_column_that_does_not_reach_the_baselines_is_named(read, column):
    vectors = f"{GEOCENTRIC},{column}/A,P,0,10,10,0.5"
    (warning,) = read(CONTROL="id,lon,lat,height/A,0,0,0", VECTORS=vectors)[1].warnings
    assert f"not applied: {column}." in warning


@pytest.mark.parametrize("header", [GEOCENTRIC, LOCAL])
@pytest.mark.parametrize("geocentric", [True, False])
def test_baselines_under_the_other_forms_headers_are_pointed_out(read, header, geocentric):
    truth, xyz = planted("EPSG:25832", 11.5, 47.4)
    ends = xyz if geocentric else truth
    vectors = rows(header, [(a, b, *(ends[b] - ends[a])) for a, b in ("AP", "PQ", "QR")])
    _, log = read(CONTROL=listed(truth, "A"), VECTORS=vectors, CRS="EPSG:25832")
    assert any("other axes" in w for w in log.warnings) == (geocentric != (header == GEOCENTRIC))


def test_a_missing_column_is_refused_with_its_spellings(read):
    with pytest.raises(InputError, match=r"“station”.*Rename the column\. .*too: from,"):
        read(CONTROL=CONTROL, VECTORS="base,target,de,dn/A,P,1,2")


def test_positions_without_a_fix_or_far_from_the_crs_are_pointed_out(read):
    job, log = read(POSITIONS="id,lon,lat/A,9,49/B,0,0/C,49,9", CRS="EPSG:25832")
    assert job.survey.names == ["A", "C"]
    assert any("row 4" in line and "far outside" in line for line in log.warnings)
    assert any(line.endswith("skipped: 3.") for line in log.warnings)


def test_a_row_without_a_position_is_not_outside_the_geoid(read, tmp_path):
    fixes, geoid = "id,lon,lat,ell_h/A,11,47,700/B,,,700", geoid_raster(tmp_path / "geoid.tif")
    job, log = read(POSITIONS=fixes, GEOID=geoid)
    assert (job.survey.names, log.warnings[-1][-11:]) == (["A"], "skipped: 3.")


@pytest.mark.parametrize(("column", "warns"), [("h", True), ("Elevation", False)])
def test_a_geoid_that_converts_no_height_in_degrees_is_pointed_out(read, tmp_path, column, warns):
    geoid = geoid_raster(tmp_path / "geoid.tif")
    _, log = read(POSITIONS=f"id,lon,lat,{column}/A,11,47,700", GEOID=geoid)
    assert any("not subtracted" in line for line in log.warnings) == warns


def test_height_is_the_geoids_for_positions_in_degrees(tmp_path):
    found = adjusted(tmp_path, POSITIONS="id,lon,lat,ell_h/A,11,47,700", CRS=None, HEIGHT=48)
    assert found["A"][2] == pytest.approx(652)


def test_ellipsoidal_heights_are_told_from_levelled_ones_through_baselines(read):
    with pytest.raises(InputError, match="P differs by 48 m"):
        read(
            CONTROL=CONTROL,
            VECTORS=f"{LOCAL}/A,P,100,0,2",
            POSITIONS="id,east,north,height/P,500100,5500000,150",
        )


@pytest.mark.parametrize(("table", "wrong"), [("CONTROL", 0), ("POSITIONS", -9999)])
def test_one_absurd_height_does_not_spoil_the_reduction(read, table, wrong):
    """At 638 m a distance is reduced by 100 ppm, and on the central meridian by 400 more."""
    points = f"id,east,north,height/A,500000,5500000,638/B,500000,5501000,{wrong}"
    sights = "station,target,distance,dh/A,P,1000,0/P,B,1000,0/P,C,,0"
    third = "/C,500000,5502000,638" * bool(wrong)
    job, _ = read(**{table: points + third}, OBSERVATIONS=sights, CRS="EPSG:25832", OBSERVED_ON=2)
    assert job.survey.value == pytest.approx([999.5, 999.5], abs=3e-4)


def test_one_absurd_height_does_not_spoil_the_conversion_of_baselines(read):
    truth, xyz = planted("EPSG:25832", 11.5, 47.4)
    control = listed({**truth, "Q": truth["Q"] * (1, 1, 0)}, "AQ")
    assert_fit(read(CONTROL=control, VECTORS=chain(xyz), CRS="EPSG:25832")[0], truth)


def test_control_of_check_points_alone_is_pointed_out(read):
    _, log = read(CONTROL="id,east,north,role/A,0,0,check", VECTORS="from,to,de,dn/A,P,1,2")
    assert "only check points" in log.warnings[0]


def test_thousands_in_one_component_decide_for_the_others(read):
    job, _ = read(CONTROL=CONTROL, VECTORS=f'{LOCAL}/A,P,"1,148.288",883.412,3')
    assert job.survey.vectors.value.tolist() == [[1148.288, 883.412, 3]]


def test_z_is_in_the_vertical_unit_of_its_crs(tmp_path):
    found = adjusted(tmp_path, POSITIONS=with_z("EPSG:5498", -73.9, 40.8, 1200), CRS="EPSG:2263")
    assert found["A"][2] == pytest.approx(3937)


def test_the_controls_z_is_in_the_vertical_unit_and_so_is_the_results(tmp_path):
    # NAD27 in degrees, with heights in US survey feet, of which 3,937 are 1,200 m.
    control = with_z("EPSG:7406", -105, 40, 3937)
    sights = "station,target,azimuth,distance,dh/A,P,50,100,12"
    given = with_files(tmp_path, {"CONTROL": control, "OBSERVATIONS": sights})
    point = next(run_algorithm("adjust", **given)["OUTPUT"].getFeatures())
    assert point["height"] == pytest.approx(1212)
    assert point.geometry().constGet().z() == pytest.approx(3976.37)


def test_the_geoid_is_taken_from_the_controls_ellipsoidal_z(tmp_path):
    given = {"CONTROL": with_z("EPSG:4937", 11, 47, 700), "VECTORS": f"{LOCAL}/A,P,1,1,2"}
    assert adjusted(tmp_path, **given)["P"][2] == pytest.approx(702)
    geoid = geoid_raster(tmp_path / "geoid.tif")
    assert adjusted(tmp_path, **given, GEOID=geoid)["P"][2] == pytest.approx(654)


@pytest.mark.parametrize(("header", "assumed"), [("azimuth", True), ("azimuth [gon]", False)])
def test_the_angle_unit_is_assumed_only_where_none_is_stated(read, header, assumed):
    job, _ = read(CONTROL=CONTROL, OBSERVATIONS=f"station,target,{header}/A,P,12.5")
    assert job.angles_assumed == assumed


@pytest.mark.parametrize("wrong", range(3))
def test_one_wrong_height_difference_does_not_spoil_the_reduction(read, wrong):
    control = "id,east,north,height/A,500000,5500000,638/B,500000,5501000,638/C,500000,5502000,638"
    lines = [(name, "P", 1000, 100 * (row == wrong)) for row, name in enumerate("ABC")]
    sights = rows("station,target,distance,dh", lines) + "/A,B,,0/B,C,,0/A,C,,0"
    job, _ = read(CONTROL=control, OBSERVATIONS=sights, CRS="EPSG:25832", OBSERVED_ON=2)
    assert job.survey.value == pytest.approx([999.5] * 3, abs=3e-4)


def test_a_position_that_is_switched_off_need_not_be_readable(read):
    job, log = read(POSITIONS="id,east,north,use/A,1,2,1/B,no fix,,0")
    assert (job.survey.names, log.warnings) == (["A"], [])
