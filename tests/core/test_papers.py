"""The examples and closed formulas of the papers."""

import math

import numpy as np
import pytest
from figures import GON, MGON, Field, at, bearing
from numpy.testing import assert_allclose

from neupunkt.core import Settings, Status, adjust

BEYER = {
    "P1": (-3136.294, -592.056, 0.13, 0.25),
    "P2": (1173.689, 5708.398, 0.14, 0.18),
    "P3": (6431.502, 4650.471, 0.20, 0.12),
    "P4": (7489.644, -6419.695, 0.14, 0.08),
}


def beyer_field():
    truth = {name: point[:2] for name, point in BEYER.items()} | {"P": (0, 0)}
    return Field(truth, angular=3 * MGON).azimuths(BEYER, "P")


def jordan_eliminations(a, b, absolute):
    """Jordan 1895, § 94: by the means, by corrected sums, and by Schreiber's equation."""
    rows, count = np.array([a, b, absolute]).T, len(a)
    centred, total = rows - rows.mean(axis=0), rows.sum(axis=0)
    extended = np.vstack((rows, total))
    return (
        centred.T @ centred,
        rows.T @ rows - np.outer(total, total) / count,
        extended.T @ np.diag([1] * count + [-1 / count]) @ extended,
    )


def test_jordan_example_and_his_three_eliminations():
    a, b = np.array([2.2, 4.2, 7.2, -3.1, -4.8]), np.array([-4.8, -0.8, 7.2, 8.2, -8.0])
    absolute = [0.6, -0.4, 1.0, -2.1, 9.0]
    # His coefficients are seconds of arc for a decimetre north (a) and east (b).
    second = math.radians(1 / 3600)
    targets = np.array([a, -b]).T / (a**2 + b**2)[:, None] * 0.1 / second
    field = Field(dict(zip("12345", map(tuple, targets))) | {"P": (0, 0)}, angular=second)
    field.directions("P", "12345")
    for row, value in enumerate(absolute):
        field.spoil(row, -value * second)
    result = adjust(field.survey("12345"))
    p = result.precision
    normal = np.linalg.inv([[p.sd_n[0] ** 2, p.cov_en[0]], [p.cov_en[0], p.sd_e[0] ** 2]]) / 100
    for reduced in jordan_eliminations(a, b, absolute):
        printed = [[100.5, 48.8, -39.1], [48.8, 206.1, -87.5], [-39.1, -87.5, 73.8]]
        assert_allclose(reduced, printed, atol=0.06)
        assert_allclose(normal, reduced[:2, :2], rtol=1e-4)
        shift = -np.linalg.solve(reduced[:2, :2], reduced[:2, 2])
        assert_allclose(result.coordinates[0, ::-1] * 10, shift, rtol=1e-4)
        assert result.sigma0[0] ** 2 * 2 == pytest.approx(
            reduced[2, 2] + shift @ reduced[:2, 2], 1e-4
        )


def test_beyer_example():
    precision = adjust(beyer_field().survey(BEYER)).precision
    assert precision.sd_n[0] == pytest.approx(math.sqrt(7.19) / 10, abs=0.001)
    assert precision.sd_e[0] == pytest.approx(math.sqrt(7.68) / 10, abs=0.002)
    assert precision.sd_obs[0] == pytest.approx(math.sqrt(2.35 + 6.24) / 10, abs=0.001)


def test_beyer_table():
    budget = adjust(beyer_field().survey(BEYER), Settings(budget=True)).budget
    # His X', Y' (north by north and east) and X'', Y'' (east by north and east).
    printed = [
        (0.87, -0.17, 0.12, -0.02),
        (-0.03, 0.13, -0.16, 0.76),
        (0.06, -0.04, -0.14, 0.10),
        (0.10, 0.08, 0.18, 0.16),
    ]
    for point, row in enumerate(printed):
        sensitivity = budget.sensitivity[budget.control == point][0]
        assert_allclose(sensitivity.ravel()[::-1], row, atol=0.006)
    assert budget.share[budget.row >= 0].sum() == pytest.approx(8.59 / 14.87, abs=0.003)


@pytest.mark.parametrize("seed", range(5))
def test_beyer_identity(seed):
    """The sensitivities to all control points sum to the identity."""
    random = np.random.default_rng(seed)
    control = {
        name: at(100 * k + random.uniform(0, 60), random.uniform(400, 900))
        for k, name in enumerate("ABCD")
    }
    field = Field(control | {"P": (0, 0)}).directions("P", "ABC").directions("D", "APB")
    total = np.zeros((2, 2))
    for name, place in control.items():
        for axis, step in enumerate(np.eye(2) * 0.01):
            moved = control | {name: tuple(place + step)}
            total[:, axis] += adjust(field.survey(moved)).coordinates[0] / 0.01
    assert_allclose(total, np.eye(2), atol=1e-4)


@pytest.mark.parametrize("seed", range(20))
def test_johns_equation_34(seed):
    random = np.random.default_rng(seed)
    alpha, beta = random.uniform(0.4, 1.4, 2)
    a, b, c = (at(angle / GON, random.uniform(400, 1500)) for angle in (-alpha, 0, beta))
    station = (0, 0)
    phi = (bearing(a, station) - bearing(a, b)) % math.tau
    psi = (bearing(c, b) - bearing(c, station)) % math.tau
    sin = math.sin
    top = sin(phi) ** 2 * (
        sin(beta) ** 2 * sin(alpha + phi) ** 2 + sin(beta + psi) ** 2 * sin(alpha) ** 2
    )
    bottom = (sin(phi + psi) * sin(alpha) * sin(beta) * sin(alpha + phi)) ** 2
    field = Field({"A": a, "B": b, "C": c, "P": station}).angle("P", "A", "B").angle("P", "B", "C")
    result = adjust(field.survey("ABC"))
    expected = MGON * math.hypot(*a) * math.sqrt(top / bottom)
    assert result.precision.sd_point[0] == pytest.approx(expected, rel=1e-6)


def baeschlin_axes(x, y, base, error):
    """Baeschlin 1921, equations 24 and 27."""
    first, second = (x + base / 2) ** 2 + y**2, (x - base / 2) ** 2 + y**2
    aa = y**2 / first**2 + y**2 / second**2
    bb = (x + base / 2) ** 2 / first**2 + (x - base / 2) ** 2 / second**2
    ab = -((x + base / 2) * y / first**2 + (x - base / 2) * y / second**2)
    root = np.sqrt(4 * ab**2 + (bb - aa) ** 2) / 2
    return [error * np.sqrt(((aa + bb) / 2 + sign * root) / (aa * bb - ab**2)) for sign in (1, -1)]


def intersection(x, y):
    field = Field({"A": (-500, 0), "B": (500, 0), "P": (x, y)}, angular=10 * MGON)
    return adjust(field.azimuths("AB", "P").survey("AB"))


def test_baeschlin_example():
    result = intersection(5500, 10000)
    assert result.precision.semi_major[0] == pytest.approx(33.06, abs=0.005)
    assert result.precision.semi_minor[0] == pytest.approx(1.27, abs=0.005)
    to_base = 90 - math.degrees(result.precision.axis_az[0])
    assert to_base == pytest.approx(61 + 19 / 60 + 42 / 3600, abs=1 / 3600)
    assert result.status[0] == Status.WEAK


@pytest.mark.parametrize("seed", range(20))
def test_baeschlin_equation_27(seed):
    x, y = np.random.default_rng(seed).uniform((-4000, 200), (4000, 6000))
    precision = intersection(x, y).precision
    axes = precision.semi_major[0], precision.semi_minor[0]
    assert_allclose(axes, baeschlin_axes(x, y, 1000, 10 * MGON), rtol=1e-7)
