"""Plan new points, run by its id."""

import math

import numpy as np
import pytest
from jobs import CONTROL, TRUTH, Log, Refusal, adjust, book, by_id, points, run
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)

LAYERS = dict.fromkeys(("ELLIPSES", "CIRCLES", "SIGHT_LINES"), "TEMPORARY_OUTPUT")
PRECISION = [
    "sd_e",
    "sd_n",
    "cov_en",
    "sd_point",
    "sd_obs",
    "sd_control",
    "semi_major",
    "semi_minor",
    "axis_az",
    "dop",
]
CROSS = {"N": (0, 100), "E": (100, 0), "S": (0, -100), "W": (-100, 0)}
TO_DEGREES = QgsCoordinateReferenceSystem("EPSG:25832"), QgsCoordinateReferenceSystem("EPSG:4326")


def plan(control=CONTROL, sites=None, log=None, crs="EPSG:25832", **parameters):
    layers = {"CONTROL": points(control, crs), "SITES": points(sites or {"P": TRUTH}, crs)}
    return run("plan", log, **{**layers, **parameters})


def first(results, name="P"):
    return by_id(results["OUTPUT"])[name]


def shapes(*texts, crs="EPSG:25832"):
    layer = QgsVectorLayer(f"{texts[0].split('(')[0]}?crs={crs}", "shapes", "memory")
    for text in texts:
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromWkt(text))
        layer.dataProvider().addFeature(feature)
    return layer


def ring(west, south, east, north):
    return f"({west} {south},{east} {south},{east} {north},{west} {north},{west} {south})"


def seen(**parameters):
    row = first(plan(CROSS, {"P": (0, 0)}, METHOD=4, TARGET_COUNT=0, **parameters))
    return set(row["targets"].split(", ")) if row["targets"] else set()


def observe(folder, method, control, site, targets):
    """A faultless field book of a planned figure."""
    bearing = {
        name: math.atan2(*np.subtract(control[name], site)) * 200 / math.pi for name in targets
    }
    rows = []
    for before, name in zip([None, *targets], targets):
        if method in (0, 3, 4):
            rows.append(["P", name, (bearing[name] - 33) % 400, "", "", "", ""])
        if method == 1 and before:
            rows.append(["P", name, "", (bearing[name] - bearing[before]) % 400, before, "", ""])
        if method in (2, 3):
            rows.append([name, "P", "", "", "", (bearing[name] + 200) % 400, ""])
        if method in (4, 5):
            rows.append(["P", name, "", "", "", "", math.dist(control[name], site)])
    return book(folder, rows, "station,target,direction,angle,backsight,azimuth,distance")


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("method", range(6))
def test_the_plan_is_what_adjust_gives(tmp_path, method, seed):
    random = np.random.default_rng([method, seed])
    control = {name: random.uniform(0, 2000, 2).tolist() for name in "ABCDEFG"}
    site, crs = random.uniform(-500, 2500, 2).tolist(), ("EPSG:25832", "EPSG:2263")[seed % 2]
    shared = {"CONTROL_SD": f"{7 * seed} mm", "CENTRING_SD": f"{seed} mm", "AZIMUTH_SD": "2 mgon"}
    shared["INSTR_CENTRING_SD"] = f"{2 * seed} mm"
    shared.update(ELLIPSES="TEMPORARY_OUTPUT", CIRCLES="TEMPORARY_OUTPUT")
    count = (3, 4, 5, 0)[seed]
    planned = plan(control, {"P": site}, crs=crs, METHOD=method, TARGET_COUNT=count, **shared)
    targets = first(planned)["targets"].split(", ")
    assert len(targets) == (count or 7)
    observations = observe(tmp_path, method, control, site, targets)
    adjusted = adjust(CONTROL=points(control, crs), OBSERVATIONS=observations, **shared)
    for layer, names in (
        ("OUTPUT", [*PRECISION, "status"]),
        ("ELLIPSES", ["semi_major", "semi_minor", "axis_az"]),
        ("CIRCLES", ["targets", "radius", "distance", "dangerous"]),
    ):
        mine, theirs = (
            [row[name] for row in by_id(results[layer]).values() for name in names]
            for results in (planned, adjusted)
        )
        assert mine == [
            pytest.approx(value, rel=1e-5, abs=1e-12) if isinstance(value, float) else value
            for value in theirs
        ]


@pytest.mark.parametrize(("alpha", "gamma"), [(90, 45), (50, 90), (30, 40), (100, 60)])
def test_johns_symmetric_case(alpha, gamma):
    """Equation 36. Alpha is each angle at the station, gamma that at the middle target."""
    alpha, gamma, sight = math.radians(alpha), math.radians(gamma), 800
    east, north = sight * math.sin(alpha), sight * math.cos(alpha)
    middle = sight * math.sin(alpha + gamma) / math.sin(gamma)
    control = {"A": (-east, north), "B": (0, middle), "C": (east, north)}
    row = first(plan(control, {"P": (0, 0)}, METHOD=1, ANGLE_SD="1 mgon"))
    divisor = math.sqrt(2) * abs(math.cos(alpha + gamma)) * math.sin(alpha)
    assert row["sd_point"] == pytest.approx(math.pi / 200_000 * sight / divisor)


def test_alternatives_are_ranked_and_each_has_its_geometry():
    results = plan({**CONTROL, "D": (1100, 2100), "E": (0, 0)}, ALTERNATIVES=99, **LAYERS)
    rows = list(results["OUTPUT"].getFeatures())
    assert [row["rank"] for row in rows] == list(range(1, 11))
    assert [row["sd_point"] for row in rows] == sorted(row["sd_point"] for row in rows)
    assert [results[name].featureCount() for name in LAYERS] == [10, 10, 30]
    for line in results["SIGHT_LINES"].getFeatures():
        assert line["target"] in rows[line["rank"] - 1]["targets"].split(", ")
        assert line["distance"] == pytest.approx(line.geometry().length())


def test_bad_sites_say_why_and_cost_the_others_nothing():
    sites = {"P": TRUTH, "on": (1500, 2000), "near": (1495, 2000), "far": (9000, 0)}
    results = plan(sites={**sites, "at": CONTROL["B"]}, MAX_SIGHT=2000, ALTERNATIVES=2, **LAYERS)
    rows, circles = by_id(results["OUTPUT"]), by_id(results["CIRCLES"])
    assert [row["status"] for row in rows.values()] == ["ok", "failed", "weak", "failed", "failed"]
    assert rows["P"]["sd_point"] == first(plan())["sd_point"]
    assert rows["on"]["sd_point"] is None
    assert "on the dangerous circle" in rows["on"]["message"]
    assert "5 m from the dangerous circle" in rows["near"]["message"]
    assert "(MAX_SIGHT): 3" in rows["far"]["message"]
    assert "At the site itself: 1" in rows["at"]["message"]
    dangerous = {name: row["dangerous"] for name, row in circles.items()}
    assert dangerous == {"P": False, "on": True, "near": True}
    assert set(by_id(results["ELLIPSES"])) == {"P", "near"}


def test_every_site_may_fail():
    results = plan(MAX_SIGHT=1, **LAYERS)
    assert first(results)["status"] == "failed"
    assert [results[name].featureCount() for name in LAYERS] == [0, 0, 0]


@pytest.mark.parametrize("method", [2, 5])
def test_a_site_in_line_with_its_targets_fails(method):
    row = first(plan({"A": (0, 0), "B": (100, 0)}, {"P": (300, 0)}, METHOD=method))
    assert (row["status"], "parallel" in row["message"]) == ("failed", True)


@pytest.mark.parametrize(
    ("aside", "ambiguous"), [(None, True), (0, True), (1e-3, True), (1, False)]
)
def test_distances_that_adjust_finds_ambiguous_say_so(tmp_path, aside, ambiguous):
    control = {"A": (0, 0), "B": (300, 300)}
    if aside is not None:
        control["C"] = (100, 100 + aside)
    site = (250, 20)
    assert ("ambiguous" in first(plan(control, {"P": site}, METHOD=5))["message"]) == ambiguous
    observations = observe(tmp_path, 5, control, site, list(control))
    row = first(adjust(CONTROL=points(control), OBSERVATIONS=observations))
    assert (row["status"] == "failed") == ambiguous


def test_too_small_a_count_is_refused_and_too_large_a_one_is_noted():
    with pytest.raises(Refusal, match="at least 3 .*TARGET_COUNT"):
        plan(TARGET_COUNT=2)
    assert "Only 3 of the 5" in first(plan(TARGET_COUNT=5))["message"]


@pytest.mark.parametrize(
    ("obstacle", "hidden"),
    [
        ("LineString(-5 50,5 50)", "N"),
        ("LineString(-5 100,5 100)", ""),
        ("CircularString(-5 50,0 55,5 50)", "N"),
        (f"Polygon({ring(40, -5, 50, 5)})", "E"),
        ("Polygon((40 -5,50 5,50 -5,40 6,40 -5))", "E"),
        (f"Polygon({ring(90, -5, 110, 5)})", ""),  # A spire on its church.
        (f"Polygon({ring(100, -5, 110, 5)})", ""),  # A mark in the near wall,
        (f"Polygon({ring(90, -5, 100, 5)})", "E"),  # and one in the far wall.
        ("Polygon((0 0,50 -5,100 0,50 5,0 0))", "E"),  # The site is in a wall too.
        (f"MultiPolygon(({ring(90, -5, 110, 5)}),({ring(40, -5, 50, 5)}))", "E"),
        (f"Polygon({ring(-5, -5, 5, 5)})", "NESW"),
        (f"Polygon({ring(-300, -300, 300, 300)})", "NESW"),
        (f"Polygon({ring(-300, -300, 300, 300)},{ring(-200, -200, 200, 200)})", ""),
    ],
)
def test_obstacles(obstacle, hidden):
    assert seen(OBSTACLES=shapes(obstacle)) == set(CROSS) - set(hidden)


def test_sites_and_obstacles_in_another_crs():
    transform = QgsCoordinateTransform(*TO_DEGREES, QgsProject.instance())
    wall = QgsGeometry.fromWkt("LineString(-5 50,5 50)")
    wall.transform(transform)
    site = transform.transform(QgsPointXY(0, 0))
    sites = points({"P": (site.x(), site.y())}, "EPSG:4326")
    assert seen(SITES=sites, OBSTACLES=shapes(wall.asWkt(), crs="EPSG:4326")) == set("ESW")


def test_listed_sights_count_both_ways_and_other_limits_still_apply(tmp_path):
    log = Log()
    table = book(tmp_path, [["P", "N"], ["", "E"], ["W", "P"], ["P", "Nowhere"]], "From,To")
    assert seen(SIGHTS=table, log=log) == set("NEW")
    assert "Nowhere" in log.warnings[0]
    assert seen(SIGHTS=table, OBSTACLES=shapes("LineString(-5 50,5 50)")) == set("EW")
    assert "SIGHTS: 4" in first(plan(CROSS, {"Q": (1, 1)}, SIGHTS=table), "Q")["message"]
    with pytest.raises(Refusal, match="row 2.*no station"):
        seen(SIGHTS=book(tmp_path, [["", "N"]], "station,target"))


def test_the_longest_sight_is_in_the_unit_of_the_control():
    assert seen(crs="EPSG:2263", MAX_SIGHT=100.01) == set(CROSS)
    assert seen(crs="EPSG:2263", MAX_SIGHT=99.99) == set()


def test_sites_without_names_or_geometry():
    rows = by_id(plan(SITES=shapes("Point(1050 2020)", ""), **LAYERS)["OUTPUT"])
    assert {name: row["status"] for name, row in rows.items()} == {"#1": "ok", "#2": "failed"}
    assert "no position" in rows["#2"]["message"]


@pytest.mark.parametrize("count", [0, 3, 400, 1999])
def test_thousands_of_control_points(count):
    places = np.random.default_rng(0).uniform(0, 4000, (2000, 2)).tolist()
    row = first(plan({f"C{k}": at for k, at in enumerate(places)}, TARGET_COUNT=count, **LAYERS))
    assert len(set(row["targets"].split(", "))) == (count or 2000)
    assert row["status"] == "ok"
    assert ("heuristic" in row["message"]) == (count > 0)
