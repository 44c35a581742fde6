"""Points that cannot be computed, the dangerous circle, and the names of the methods."""

import re
from dataclasses import replace

import numpy as np
import pytest
from figures import GON, Field, at, mesh

from neupunkt.core import Settings, Status, adjust
from neupunkt.core.resection.circles import dangerous_circles
from neupunkt.core.resection.triples import circle_lines

RING = {"A": at(340, 1000), "B": at(10, 1000), "C": at(75, 1000)}
PLACES = {
    "A": (0, 0),
    "B": (500, 0),
    "C": (300, 800),
    "D": (-200, 600),
    "P": (200, 300),
    "Q": (420, 350),
}


def by_name(result):
    return {
        name: (Status(s), m) for name, s, m in zip(result.names, result.status, result.messages)
    }


@pytest.mark.parametrize("seed", range(60))
def test_a_station_on_its_circle_fails_whatever_the_noise(seed):
    random = np.random.default_rng(seed)
    ring = RING | ({"D": at(120, 1000)} if seed % 2 else {})
    field = Field(ring | {"P": at(random.uniform(140, 320), 1000)}, random if seed else None)
    result = adjust(field.directions("P", ring).survey(ring.keys()))
    assert result.status[0] == Status.FAILED
    assert "dangerous circle" in result.messages[0]
    circles = dangerous_circles(result)
    assert circles.dangerous[0]
    assert circles.radius[0] == pytest.approx(1000)
    assert list(circles.targets[0]) == sorted(circles.targets[0])


@pytest.mark.parametrize("radius", [960, 995, 1040])
def test_near_the_circle_is_weak(radius):
    result = adjust(Field(RING | {"P": at(215, radius)}).directions("P", "CAB").survey("ABC"))
    circles = dangerous_circles(result)
    assert result.status[0] == Status.WEAK
    assert f"{abs(1000 - radius)} m from the dangerous circle through A, B, C" in result.messages[0]
    assert circles.distance[0] == pytest.approx(abs(1000 - radius))
    ring = next(circle_lines(circles.corners))
    assert np.hypot(*ring.T) == pytest.approx(1000)
    assert all(list(corner) in ring.tolist() for corner in RING.values())


def test_a_target_off_the_circle_saves_the_point():
    field = Field(RING | {"D": at(230, 1700), "P": at(215, 1000)}).directions("P", "ABCD")
    result = adjust(field.survey("ABCD"))
    assert result.status[0] == Status.OK
    assert not dangerous_circles(result).dangerous[0]


def test_control_on_a_line_fails_only_a_station_on_that_line():
    field = Field(
        {"A": (0, 0), "B": (300, 300), "C": (700, 700), "P": (600, 100), "Q": (-200, -200)}
    )
    result = adjust(field.directions("P", "ABC").directions("Q", "ABC").survey("ABC"))
    circles = dangerous_circles(result)
    assert list(result.status) == [Status.OK, Status.FAILED]
    assert np.isnan(circles.radius).all()
    assert circles.distance[0] == pytest.approx(500 / np.sqrt(2))
    assert list(circles.dangerous) == [False, True]


@pytest.mark.parametrize(
    ("observe", "words"),
    [
        (lambda f: f.azimuths("A", "Q"), "Too few"),
        (lambda f: f.directions("Q", "AB"), "Too few"),
        (lambda f: f.directions("A", "Q").distances("A", "Q"), "at A have no orientation"),
        (lambda f: f.distances("Q", "AA"), "Too few"),
        (
            lambda f: f.azimuths("AB", "Q").spoil(-1, f.bearing("A", "Q") - f.bearing("B", "Q")),
            "parallel",
        ),
        (lambda f: f.azimuths("AB", "Q").spoil(-1, 120 * GON), "do not meet: they part"),
        (lambda f: f.azimuths("AB", "Q").spoil(-1, 200 * GON), "do not meet: they part"),
        (lambda f: f.distances("Q", "AB").spoil(-1, 900), "circles .* do not meet"),
        (lambda f: f.directions("Q", "ABE"), "A, E are coincident"),
        (lambda f: f.polar("Q", "X"), "not tied to any control"),
        (lambda f: f.polar("Q", "AX"), "Too few"),
        (lambda f: f.polar("Q", "AX").distances("X", "A"), "single known point"),
    ],
)
def test_a_hopeless_point_fails_alone_with_its_cause(observe, words):
    field = Field(PLACES | {"E": (0, 0), "X": (900, 900)}).directions("P", "ABCD")
    result = adjust(observe(field).survey("ABCDE"))
    status, message = by_name(result)["Q"]
    assert status == Status.FAILED
    assert re.search(words, message), message
    assert field.errors(result)[0] < 1e-6


def test_a_shot_from_a_failed_station_names_it():
    field = (
        Field(RING | {"P": at(215, 1000), "Q": (0, 0)}).directions("P", "ABCQ").distances("P", "Q")
    )
    result = by_name(adjust(field.survey("ABC")))
    assert "dangerous circle" in result["P"][1]
    assert "depends on P" in result["Q"][1]


@pytest.mark.parametrize(
    "observe",
    [
        lambda f: f.directions("A", "BX", "1").directions("A", "XP", "2").distances("A", "P"),
        lambda f: f.directions("P", "AX", "1").directions("P", "XBC", "2"),
        lambda f: f.angle("A", "B", "X").angle("A", "X", "P").azimuths("B", "P"),
        lambda f: f.directions("P", "ABX").azimuths("P", "X"),
    ],
)
def test_a_mark_without_coordinates_ties_sets_together(observe):
    field = observe(Field(PLACES | {"X": (900, 900)}))
    result = adjust(field.survey("ABCD"), Settings(effects=True, budget=True))
    row = result.names.index("P")
    assert field.errors(result)[row] < 1e-6
    assert by_name(result)["X"][0] == Status.FAILED
    assert (result.redundancy[row], len(result.residuals.w)) == (0, len(field.rows))
    assert result.budget.share.sum() == pytest.approx(1)


def test_the_precision_through_a_mark_is_that_of_four_directions():
    field = Field({"A": (0, 0), "B": (500, 0), "P": (0, 300), "X": (900, 900)})
    field.directions("A", "BX", "1").directions("A", "XP", "2").distances("A", "P")
    result = adjust(field.survey("AB"))
    assert result.precision.sd_e[1] == pytest.approx(300 * 2 * GON / 1000)


def test_hopeless_points_cost_a_net_nothing():
    field, rim = mesh(np.random.default_rng(0), 6)
    clean = adjust(field.survey(rim))
    field.truth |= {"X": (250, 250), "Y": (260, 150), "Z": (100, 900)}
    field.directions("2/2", "X").distances("Y", ["2/2", "3/3"]).polar("Z", ["1/1"])
    result = adjust(field.survey(rim))
    assert list(result.status[-3:]) == [Status.FAILED] * 3
    assert result.coordinates[:-3] == pytest.approx(clean.coordinates, abs=1e-7)


@pytest.mark.parametrize(
    ("observe", "method"),
    [
        (lambda f: f.azimuths("AB", "P"), "intersection"),
        (lambda f: f.directions("A", "BP").angle("B", "P", "A"), "intersection"),
        (lambda f: f.directions("P", "ABCQ").distances("P", "Q"), "resection"),
        (lambda f: f.directions("P", "AC").directions("A", "BP"), "combined"),
        (lambda f: f.polar("P", "AB"), "free station"),
        (lambda f: f.distances("P", "ABC"), "arc section"),
        (lambda f: f.directions("A", "BP").distances("A", "P"), "polar"),
        (lambda f: f.directions("P", "ABQ").directions("Q", "ABP"), "Hansen"),
    ],
)
def test_methods(observe, method):
    field = observe(Field(PLACES))
    result = adjust(field.survey("ABCD"))
    assert result.methods[0] == method
    assert field.recovered(result, within=1e-3)


FAR = PLACES | {"R": (640, 420), "X": (900, 900)}
UNORIENTED = "read at A have no orientation"


@pytest.mark.parametrize(
    ("observe", "expected"),
    [
        (lambda f: f.polar("A", "P").polar("P", "AQX").polar("Q", "PR"), {"PQRX": UNORIENTED}),
        (
            lambda f: f.directions("A", "XPQ").distances("A", "PQ"),
            {"PQ": UNORIENTED, "X": "^Too few"},
        ),
        (lambda f: f.angle("A", "X", "P").distances("A", "P"), {"P": UNORIENTED}),
        (lambda f: f.directions("A", "BC", "1").polar("A", "PQ"), {"PQ": UNORIENTED}),
        (lambda f: f.directions("A", "PQ").directions("B", "PQ"), {"PQ": "A, B have no orient"}),
        (
            lambda f: (
                f.directions("P", "ABQ").distances("P", "Q").polar("Q", "PR").polar("R", "QX")
            ),
            {"P": "^Too few .* known for A, B, but not for Q", "QRX": "depends on P, .* Too few"},
        ),
        (
            lambda f: f.distances("P", "BC").directions("A", "PQ").distances("A", "Q"),
            {"P": "^Two positions", "Q": "depends on P, .* Two positions"},
        ),
        (lambda f: f.distances("P", "AB").polar("P", "Q"), {"Q": "^Q depends on P"}),
        (lambda f: f.distances("A", "PQ").distances("P", "Q"), {"PQ": "single known point, A,"}),
        (
            lambda f: f.directions("P", "ABQ").directions("Q", "CP"),
            {"PQ": r"\(A, B, C\): together they can still move"},
        ),
        (
            lambda f: f.directions("P", "ABQ").directions("Q", "ABP").spoil(1, 2.5),
            {"PQ": "no start position.*APPROXIMATE"},
        ),
    ],
)
def test_a_failure_is_traced_to_its_root(observe, expected):
    result = by_name(adjust(observe(Field(FAR)).survey("ABCD")))
    for names, words in expected.items():
        for name in names:
            assert re.search(words, result[name][1]), result[name][1]


@pytest.mark.parametrize("seed", range(60))
def test_no_point_depends_on_one_that_depends_on_another(seed):
    random = np.random.default_rng(seed)
    names = list("ABCPQRSTU")
    field = Field({name: tuple(random.uniform(0, 900, 2)) for name in names}, random)
    for _ in range(random.integers(3, 9)):
        station, *targets = random.choice(names, random.integers(2, 5), replace=False).tolist()
        random.choice([field.polar, field.directions, field.distances])(station, targets[:2])
    result = by_name(adjust(field.survey("ABC")))
    for status, message in result.values():
        assert message or status != Status.FAILED
        if root := re.match(r"\w depends on (\w), which", message):
            assert result[root[1]][0] == Status.FAILED
            assert "depends on" not in result[root[1]][1]


def test_a_column_left_aside_is_named_where_observations_are_missing():
    field = Field(RING | {"P": at(215, 1000), "Q": (0, 0)})
    survey = field.directions("P", "ABC").directions("A", "BQ").survey("ABC")
    result = by_name(adjust(replace(survey, unused_columns=["L{0}"])))
    assert re.search(r"“L\{0\}”.*DISTANCE_FIELD", result["Q"][1])
    assert "left aside" not in result["P"][1]
