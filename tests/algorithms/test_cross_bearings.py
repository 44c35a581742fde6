"""Cross bearings, from the table to the layers."""

import math

import numpy as np
import pytest
from jobs import Log, Refusal, book, by_id, points, position, run
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsPointXY,
    QgsProject,
)

HEADER = "fix,east,north,bearing"
TWO = [["P", 0, 0, 45], ["P", 1000, 0, 315]]


def cross(folder, rows, header=HEADER, log=None, **parameters):
    table = book(folder, rows, header)
    return run("crossbearings", log, INPUT=table, RESIDUALS="TEMPORARY_OUTPUT", **parameters)


def stations(results):
    return [feature["station"] for feature in results["RESIDUALS"].getFeatures()]


def test_bearings_are_degrees_and_good_to_two(tmp_path):
    fix = by_id(cross(tmp_path, TWO, CONTROL_SD="5 m")["OUTPUT"])["P"]
    assert (fix["east"], fix["north"], fix["status"]) == pytest.approx((500, 500, "ok"))
    assert fix["sd_obs"] == pytest.approx(1000 * math.radians(2))
    assert fix["sd_control"] == pytest.approx(5 * math.sqrt(2))


def test_without_targets_all_bearings_go_to_one_point(tmp_path):
    log = Log()
    results = cross(tmp_path, [row[1:] for row in TWO], "x,y,bearing", log)
    assert position(results, "1") == pytest.approx((500, 500))
    assert any("all 2 bearings go to one point" in line for line in log.lines)


def test_columns_can_be_chosen(tmp_path):
    results = cross(tmp_path, TWO, "bird,x,y,loudest", BEARING_FIELD="loudest", TARGET_FIELD="bird")
    assert position(results) == pytest.approx((500, 500))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:25832", "EPSG:5513"])
@pytest.mark.parametrize(("north", "declination"), [(1, 0), (2, 4.5)])
def test_true_and_magnetic_bearings_meet_in_any_crs(crs, north, declination):
    degrees, ellipsoid = QgsCoordinateReferenceSystem("EPSG:4326"), QgsDistanceArea()
    ellipsoid.setSourceCrs(degrees, QgsProject.instance().transformContext())
    ellipsoid.setEllipsoid("EPSG:7030")
    to_crs = QgsCoordinateTransform(
        degrees, QgsCoordinateReferenceSystem(crs), QgsProject.instance()
    ).transform
    fire, towers = QgsPointXY(13.1, 49.6), [QgsPointXY(13, 49.5), QgsPointXY(13.3, 49.55)]
    layer = points(
        {
            str(math.degrees(ellipsoid.bearing(at, fire)) % 360 - declination): tuple(to_crs(at))
            for at in towers
        },
        crs,
    )
    results = run(
        "crossbearings", INPUT=layer, BEARING_FIELD="id", NORTH=north, DECLINATION=declination
    )
    within = 5e-6 if crs == "EPSG:4326" else 0.5
    assert position(results, "1") == pytest.approx(tuple(to_crs(fire)), abs=within)


def test_observers_are_named_by_place_or_by_row(tmp_path):
    results = cross(tmp_path, [*TWO, ["Q", 0, 0, 0], ["Q", 500, 500, 270]])
    tower = "observer at (0, 0)"
    assert stations(results) == [tower, "observer in row 3", tower, "observer in row 5"]


def test_a_name_serves_alone_only_for_one_place(tmp_path):
    rows = [*TWO, ["P", 500, 0, 0], ["P", 0, 500, 90]]
    rows = [[*row, name] for row, name in zip(rows, ["Ridge", "Ann", "Ann", "P"])]
    results = cross(tmp_path, rows, f"{HEADER},observer")
    assert stations(results) == ["Ridge", "Ann in row 3", "Ann in row 4", "P in row 5"]


def test_a_bounced_bearing_is_left_out(tmp_path):
    rows = [*TWO, ["P", 500, 0, 0], ["P", 500, 1000, 180], ["P", 0, 500, 115]]
    results = cross(tmp_path, rows, OUTLIERS=1)
    assert position(results) == pytest.approx((500, 500))
    assert [one["verdict"] for one in results["RESIDUALS"].getFeatures()][-1] == "excluded"


def test_a_row_is_switched_off_and_the_others_keep_their_numbers(tmp_path):
    rows = [[*TWO[0], 1], ["P", 0, 500, "faint", "no"], [*TWO[1], ""]]
    results = cross(tmp_path, rows, f"{HEADER},use")
    assert position(results) == pytest.approx((500, 500))
    assert [one["row"] for one in results["RESIDUALS"].getFeatures()] == [2, 4]


def test_fixes_that_cannot_be_computed_fail_alone(tmp_path):
    rows = [*TWO, ["one", 0, 0, 9], ["apart", 0, 0, 315], ["apart", 900, 0, 45], ["none", 0, 0, ""]]
    status = {name: fix["status"] for name, fix in by_id(cross(tmp_path, rows)["OUTPUT"]).items()}
    assert status == {"P": "ok", "one": "failed", "apart": "failed", "none": "failed"}


def test_thousands_of_fixes_from_three_towers(tmp_path):
    truth = np.random.default_rng(1).uniform(500, 2500, (2000, 2))
    rows = [
        [index, *tower, math.degrees(math.atan2(*(place - tower))) % 360]
        for index, place in enumerate(truth)
        for tower in ((0, 0), (3000, 0), (1500, 3000))
    ]
    results = cross(tmp_path, rows)
    assert results["N_OK"] == len(truth)
    assert position(results, "1999") == pytest.approx(truth[-1])


@pytest.mark.parametrize(
    ("rows", "header", "message"),
    [
        ([*TWO, ["P", "", "", 10]], HEADER, "row 4.*has no position"),
        ([*TWO, ["", 5, 5, 10]], HEADER, "row 4.*needs a target"),
        ([*TWO, ["P", 5, 5, "faint"]], HEADER, "row 4.*faint"),
        ([["P", 0, 0, ""]], HEADER, "holds no bearings"),
        (TWO, "fix,east,north,signal", "no column “bearing”"),
        (TWO, "fix,a,b,bearing", "no column “east, north”"),
        (TWO, "fix,lon,lat,bearing", "no longitude and latitude"),
    ],
)
def test_bad_tables_are_refused(tmp_path, rows, header, message):
    with pytest.raises(Refusal, match=message):
        cross(tmp_path, rows, header)
