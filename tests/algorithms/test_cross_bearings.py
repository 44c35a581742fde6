"""Cross bearings, from the table to the layers."""

import math
import re

import numpy as np
import pytest
from jobs import Log, Refusal, book, by_id, new_context, points, position, run
from qgis.core import (
    QgsApplication,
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


TOWERS = np.array([(0, 0), (3000, 0), (1500, 3000)])
TRACK = "animal,date,time,east,north,bearing"


def bearings(places, towers=TOWERS):
    """From each tower to each place (places, towers), in degrees."""
    east, north = (np.array(places)[:, None] - towers).transpose(2, 0, 1)
    return np.degrees(np.arctan2(east, north))


def track(keys, places):
    """Three rows for each place, which take the next of the keys."""
    values = zip(np.tile(TOWERS, (len(places), 1)), bearings(places).ravel() % 360)
    return [[*key, *tower, value] for key, (tower, value) in zip(keys, values)]


def fix_rows(values, towers=TOWERS):
    return [[f"F{fix}", *towers[k], value % 360] for (fix, k), value in np.ndenumerate(values)]


@pytest.mark.parametrize("header", [TRACK, "Tier,Tag,Uhrzeit,east,north,bearing"])
def test_animal_date_and_time_tell_fixes_apart_and_reach_the_output(tmp_path, header):
    keys = [("7", "1 May", "8:00"), ("9", "1 May", "8:00"), ("7", "2 May", "8:00")]
    keys += [("7", "2 May", "8:05")]
    places, log = [(900, 900), (2000, 700), (1500, 1500), (1400, 1400)], Log()
    rows = track(np.repeat(keys, 3, axis=0), places)
    fixes = by_id(cross(tmp_path, rows[::2] + rows[1::2], header, log)["OUTPUT"])
    for key, place in zip(keys, places):
        fix = fixes[" ".join(key)]
        assert (fix["animal"], fix["date"], fix["time"]) == key
        assert (fix["east"], fix["north"]) == pytest.approx(place)
    assert any("“{}”, “{}”, “{}” make one fix".format(*header.split(",")) in x for x in log.lines)
    assert not log.warnings


@pytest.mark.parametrize(
    "times",
    [
        "11:50 11:58 12:07 12:15 12:21 12:30",
        "11:50AM 11:58AM 12:07PM 1:00PM 1:10PM 1:20PM",
        " ".join(f"2024-05-01T{8 + k // 3 * 5:02}:{k}5:00Z" for k in range(6)),
    ],
)
def test_bearings_taken_one_after_the_other_are_joined_with_a_warning(tmp_path, times):
    places, log = [(900, 900), (2000, 700)], Log()
    rows = track([("7", "1 May", time) for time in times.split()], places)
    fixes = list(by_id(cross(tmp_path, rows, TRACK, log)["OUTPUT"]).values())
    assert np.array([(fix["east"], fix["north"]) for fix in fixes]) == pytest.approx(
        np.array(places)
    )
    assert [fix["time"] for fix in fixes] == times.split()[::3]
    assert any("up to 30 minutes" in line for line in log.warnings)


def test_a_column_of_fixes_decides_and_the_others_are_carried(tmp_path):
    keys = [("a", "7", f"8:0{k}") for k in range(3)] + [("b", name, "9:00") for name in "779"]
    log, rows = Log(), track(keys, [(900, 900), (2000, 700)])
    fixes = by_id(cross(tmp_path, rows, "fix,animal,time,east,north,bearing", log)["OUTPUT"])
    assert {name: fix["time"] for name, fix in fixes.items()} == {"a": "8:00", "b": "9:00"}
    assert any("several animals, so name them apart: b." in line for line in log.warnings)


def test_an_empty_cell_among_the_animals_is_refused_but_an_empty_column_is_not(tmp_path):
    rows = track([("7", "", "8:00"), ("7", "", "8:00"), ("", "", "8:00")], [(900, 900)])
    with pytest.raises(Refusal, match="row 4, column “animal”, empty cell.*Fill it in"):
        cross(tmp_path, rows, TRACK)
    assert position(cross(tmp_path, rows[:2], TRACK), "7 8:00") == pytest.approx((900, 900))


@pytest.mark.parametrize(
    ("typed", "header", "cell", "seconds"),
    [
        ("5", "note", "", True),
        ("2°", "sd_az", "5", True),
        ("5°", "note", "", False),
        ("2°", "sd_az", "5°", False),
        ("2°", "sd_az (deg)", "5", False),
    ],
)
def test_a_bare_precision_is_seconds_with_a_warning(tmp_path, typed, header, cell, seconds):
    log, rows = Log(), [[*row, cell] for row in TWO]
    fix = by_id(cross(tmp_path, rows, f"{HEADER},{header}", log, AZIMUTH_SD=typed)["OUTPUT"])["P"]
    assert fix["sd_point"] == pytest.approx(1000 * math.radians(5 / 3600 if seconds else 5))
    assert any("5 seconds of arc. If you mean 5°" in line for line in log.warnings) == seconds


def test_a_bare_precision_leads_the_verdict_before_the_findings_that_it_causes(tmp_path):
    table = book(tmp_path, [*TWO, ["P", 500, 0, 2]], HEADER)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("neupunkt:crossbearings")
    parameters = {"INPUT": table, "AZIMUTH_SD": "5", "OUTPUT": "TEMPORARY_OUTPUT"}
    context, log = new_context(), Log()
    algorithm.prepare(parameters, context, log)
    algorithm.runPrepared(parameters, context, log)
    text = algorithm.verdict.text
    assert text.startswith("The precision “5”") and text.count("“5”") == 1 and "Finding 1" in text


def test_bounced_signals_leave_the_sound_fixes_of_their_tower_alone(tmp_path):
    random = np.random.default_rng(0)
    values = bearings(random.normal((1500, 1000), 150, (200, 2))) + random.normal(0, 2, (200, 3))
    values[:40, 0] -= random.uniform(10, 25, 40)
    fixes = by_id(cross(tmp_path, fix_rows(values))["OUTPUT"])
    suspect = np.array([fixes[f"F{fix}"]["status"] == "suspect" for fix in range(200)])
    assert suspect[:40].mean() > 0.5
    assert suspect[40:].mean() < 0.02


@pytest.mark.parametrize("metres", [400, 5000])
def test_a_misplaced_tower_is_still_named(tmp_path, metres):
    random, towers = np.random.default_rng(3), np.vstack((TOWERS, (-500, 2000)))
    values = bearings(random.uniform(600, 2300, (30, 2)), towers) + random.normal(0, 2, (30, 4))
    towers[0, 0] += metres
    log = Log()
    cross(tmp_path, fix_rows(values, towers), log=log)
    assert f"position of observer at ({metres}, 0) is wrong" in log.warnings[1]


def test_a_narrow_crossing_gets_its_true_region(tmp_path):
    rows = [*TWO, ["far", 0, 0, 10], ["far", 1000, 0, 350], ["out", 0, 0, 4], ["out", 1000, 0, 356]]
    results = cross(tmp_path, rows, ELLIPSES="TEMPORARY_OUTPUT", AZIMUTH_SD="3°")
    regions = by_id(results["ELLIPSES"])
    shapes = {name: (one["shape"], one["status"]) for name, one in regions.items()}
    assert shapes == {"P": ("ellipse", "ok"), "far": ("bent", "weak"), "out": ("open", "weak")}
    assert all(one.geometry().isGeosValid() for one in results["ELLIPSES"].getFeatures())


def test_nothing_speaks_of_control_or_prisms(tmp_path):
    random, said = np.random.default_rng(4), []
    sound = bearings(random.uniform(-2000, 5000, (6, 2))) + random.normal(0, 2, (6, 3))
    noisy, one_off = sound + random.normal(0, 10, sound.shape), sound + 40 * np.eye(6, 3)
    jobs = [(values, TOWERS) for values in (sound + 180, noisy, one_off, sound[:, :1], sound * 0)]
    for values, towers in [*jobs, (sound, TOWERS[:, ::-1]), (sound, TOWERS + 900 * np.eye(3, 2))]:
        log = Log()
        results = cross(tmp_path, fix_rows(values, towers), log=log, NORTH=0)
        said += log.lines[1:] + log.warnings + [one.alias() for one in results["OUTPUT"].fields()]
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("neupunkt:crossbearings")
    said += [f"{one.description()} {one.help()}" for one in algorithm.parameterDefinitions()]
    jargon = re.compile(r"\b([Cc]ontrol|prism|[Nn]ew points?|station|field book|centring)\b")
    assert [text for text in said if jargon.search(text)] == []
