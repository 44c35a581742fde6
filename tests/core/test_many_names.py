"""Jobs of more than 2¹⁶ points, where a product of two indices no longer fits in 32 bits.

They run only where numpy's integers are that narrow: see scripts/test-windows.
"""

from dataclasses import replace

import numpy as np
import pytest
from test_field_books import gsi
from test_report import CONTEXT

from neupunkt.core import Cause, Kind, Settings, Status, adjust, relative_precision, traverses
from neupunkt.core.io.readers.field_book import read_field_book
from neupunkt.core.io.tables.cells.columns import Columns
from neupunkt.core.io.tables.sights.observations import Conventions, read_observations
from neupunkt.core.io.tables.text.table import Table
from neupunkt.core.model.points import KnownHeights, Points
from neupunkt.core.presentation.report.page import report_html
from neupunkt.core.reduction.set_reduction import reduce_sets

pytestmark = pytest.mark.skipif(np.arange(1).itemsize > 4, reason="integers have 64 bits")

KNOWN, SIDE = 12, 260
NEW = np.arange(KNOWN, KNOWN + SIDE**2)
NAMES = [f"P{number}" for number in range(NEW[-1] + 1)]
RING = 2000 * np.exp(2j * np.pi * np.arange(KNOWN) / KNOWN)
POSITION = np.append(RING, 8 * (np.indices((SIDE, SIDE)).reshape(2, -1).T - 129.7) @ [1, 1j])
HEIGHT = np.random.default_rng(1).uniform(100, 130, len(NAMES))


def read(station, target, **values):
    """The survey of a table with these columns, in gon and metres."""
    ends = {"station": station, "target": target}
    cells = [[NAMES[point] for point in points.tolist()] for points in ends.values()]
    cells += [[*map(repr, column.tolist())] for column in values.values()]
    table = Table("book", [*ends, *values], cells.__getitem__, np.arange(len(station)) + 2)
    control = Points(NAMES[:KNOWN], np.column_stack((RING.real, RING.imag)), np.zeros((KNOWN, 3)))
    known = KnownHeights(NAMES[:KNOWN], HEIGHT[:KNOWN], np.zeros(KNOWN))
    found = read_observations(Columns(table), control, Conventions(curvature=False), known=known)
    return replace(found.survey, heights=found.heights)


def sights(*observers):
    """The control sights two others each, and each new point is sighted from these stations."""
    ring = np.arange(KNOWN)
    station = np.concatenate((ring, ring, *observers)) % KNOWN
    target = np.concatenate(((ring + 4) % KNOWN, (ring + 7) % KNOWN, *[NEW] * len(observers)))
    offset, rise = POSITION[target] - POSITION[station], HEIGHT[target] - HEIGHT[station]
    return {
        "station": station,
        "target": target,
        "direction": np.arctan2(offset.real, offset.imag) * 200 / np.pi % 400,
        "zenith": np.arctan2(np.abs(offset), rise) * 200 / np.pi,
        "slope_dist": np.hypot(np.abs(offset), rise),
    }


def numbers(names):
    return np.array([int(name[1:]) for name in names])


def assert_true_positions(result):
    assert len(result.names) == len(NEW)
    assert np.abs(result.coordinates @ [1, 1j] - POSITION[numbers(result.names)]).max() < 1e-4


def assert_true_heights(heights):
    assert len(heights.names) == len(NEW)
    assert np.abs(heights.height - HEIGHT[numbers(heights.names)]).max() < 1e-4


@pytest.mark.parametrize("in_space", [False, True])
def test_polar_points_in_both_faces(in_space):
    first = sights(NEW)
    second = {**first, "direction": (first["direction"] + 200) % 400}
    second["zenith"] = 400 - first["zenith"]
    survey = read(**{name: np.append(first[name], second[name]) for name in first})
    result = adjust(survey, Settings(curvature=False, in_space=in_space, effects=True))
    assert_true_positions(result)
    assert_true_heights(result.heights)
    assert len(relative_precision(result).station) == len(first["station"])
    assert not traverses(result)
    assert f"{len(NEW):,}" in report_html(result, CONTEXT).replace(str(len(NEW)), f"{len(NEW):,}")


def test_a_wrong_ray_in_a_fan():
    rays = sights(NEW, NEW + 3, NEW + 7, NEW + 10)
    rays["direction"][-1] += 0.1
    survey = read(rays["station"], rays["target"], direction=rays["direction"])
    result = adjust(survey, Settings(exclude_outliers=True))
    assert_true_positions(result)
    assert (result.findings[0].kind, result.findings[0].target) == (Cause.OBSERVATION, NAMES[-1])


def test_two_rounds_become_one():
    station, target = np.tile(NEW.repeat(3), 2), np.tile([0, 4, 8], 2 * len(NEW))
    offset, label = POSITION[target] - POSITION[station], np.repeat([1, 2], 3 * len(NEW))
    direction = (np.arctan2(offset.real, offset.imag) * 200 / np.pi + 50 * label) % 400
    merged = reduce_sets(read(station, target, direction=direction, set=label))
    assert np.array_equal(merged.station, station[label == 1])
    first, second = merged.value[Kind.DIRECTION].reshape(-1, 3).T[:2]
    between = (
        np.exp(1j * (second - first))
        / np.exp(1j * np.angle(offset[::3] / offset[1::3]))[: len(NEW)]
    )
    assert np.abs(between - 1).max() < 1e-9


def lattice():
    """Lines between neighbours, and from the control to some points."""
    grid = NEW.reshape(SIDE, SIDE)
    station = np.concatenate((np.arange(KNOWN), grid[:-1].ravel(), grid[:, :-1].ravel()))
    tied = NEW[:: len(NEW) // KNOWN][:KNOWN]
    return station, np.concatenate((tied, grid[1:].ravel(), grid[:, 1:].ravel()))


def test_a_levelling_net():
    station, target = lattice()
    dh = HEIGHT[target] - HEIGHT[station]
    result = adjust(read(station, target, dh=dh, level_dist=np.full(len(dh), 100.0)))
    assert_true_heights(result.heights)
    assert (result.heights.status == Status.OK).all()


def test_a_field_book(tmp_path):
    shots = (f"11={name} 21.322=1000000 22.322=10000000 31..00=50000" for name in NAMES[1:])
    (tmp_path / "job.gsi").write_text(gsi("11=P0 84..10=1000 85..10=1000", *shots))
    book = read_field_book(tmp_path / "job.gsi")
    assert (set(book.sights.stations), book.sights.targets) == ({"P0"}, NAMES[1:])
