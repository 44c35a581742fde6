"""All circles of a control field."""

import math
from itertools import combinations

import numpy as np
import pytest
from jobs import CONTROL, Log, Refusal, points, run
from qgis.core import QgsGeometry, QgsPointXY

from neupunkt.core.planning.all_circles import all_circles


def circles(positions, log=None, **parameters):
    results = run("dangerouscircles", log, CONTROL=points(positions), **parameters)
    return list(results["OUTPUT"].getFeatures())


def test_a_circle_has_its_points_as_vertices_and_a_twin_is_skipped():
    log = Log()
    (circle,) = circles({**CONTROL, "Twin": CONTROL["B"]}, log)
    assert circle["radius"] == pytest.approx(500)
    assert circle["targets"] in ("007, B, C", "B, C, 007")
    vertices = [(vertex.x(), vertex.y()) for vertex in circle.geometry().vertices()]
    assert set(CONTROL.values()) <= set(vertices)
    assert "Twin = B" in log.warnings[0]


@pytest.mark.parametrize("sag", [200, 5, 0.01])
def test_a_circle_is_smooth_near_its_points_at_any_radius(sag):
    (circle,) = circles({"A": (-500, 0), "B": (0, sag), "C": (500, 0)})
    radius = (500**2 + sag**2) / (2 * sag)
    assert circle["radius"] == pytest.approx(radius)
    for east in np.linspace(-0.9, 0.9, 9) * min(radius, 2000):
        north = sag - east**2 / (radius + math.sqrt(radius**2 - east**2))
        assert circle.geometry().distance(QgsGeometry.fromPointXY(QgsPointXY(east, north))) < 0.1


def test_collinear_control_gives_a_line():
    (line,) = circles({"A": (0, 0), "C": (300, 400), "B": (150, 200)})
    assert not line["radius"]
    assert line["targets"] in ("A, B, C", "C, B, A")
    assert line.geometry().length() > 500


def test_only_triples_within_reach_of_one_place_are_kept():
    places = np.random.default_rng(0).uniform(0, 1000, (14, 2))
    stations = np.stack(np.meshgrid(*[np.arange(0, 1000, 2.0)] * 2), axis=-1).reshape(-1, 2)
    away = np.hypot(*(stations - places[:, None]).T).T
    reach = {triple: away[list(triple)].max(axis=0).min() for triple in combinations(range(14), 3)}
    found = {tuple(sorted(row)) for row in all_circles(places, 300).targets.tolist()}
    assert {t for t in reach if reach[t] <= 300} <= found <= {t for t in reach if reach[t] < 302}


@pytest.mark.parametrize("count", [80, 3000])
def test_too_many_circles_are_refused(count):
    places = np.random.default_rng(0).uniform(0, 1000, (count, 2)).tolist()
    with pytest.raises(Refusal, match="MAX_SIGHT"):
        circles({str(number): place for number, place in enumerate(places)})
