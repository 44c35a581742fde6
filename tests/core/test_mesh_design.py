"""A planned mesh of distances: the sites that are passed unsearched must have one solution."""

import numpy as np
import pytest

from neupunkt.core import Status, adjust
from neupunkt.core.base.progress import SILENT
from neupunkt.core.model.instrument import Instrument
from neupunkt.core.model.points import Points
from neupunkt.core.planning.design import Observe, PlannedNet
from neupunkt.core.planning.mesh import surely_held

SIDE = 9
COLUMN, ROW = np.mgrid[:SIDE, :SIDE].reshape(2, -1)
CORNERS = np.isin(COLUMN, (0, SIDE - 1)) & np.isin(ROW, (0, SIDE - 1))


def grid(jitter=0.0, seed=0):
    """Squares of 100 m with both diagonals."""
    place = 100 * (COLUMN + 1j * ROW)
    ends = np.array(np.nonzero(np.triu(np.abs(place[:, None] - place) < 150, 1)))
    return place + np.random.default_rng(seed).uniform(-jitter, jitter, (SIDE**2, 2)) @ [
        1,
        1j,
    ], ends


def held(position, ends, control):
    return surely_held(position, ends, np.full(ends.shape[1], 0.002), control, SILENT)


@pytest.mark.parametrize("jitter", [0, 0.01, 20])
@pytest.mark.parametrize("both_diagonals", [True, False])
def test_a_mesh_held_at_its_corners_needs_no_search(jitter, both_diagonals):
    position, ends = grid(jitter)
    ends = ends[:, both_diagonals | (np.diff(ends, axis=0)[0] != SIDE - 1)]
    assert held(position, ends, CORNERS).all()


def test_what_lies_beyond_the_control_folds_over_a_straight_row_only():
    control = np.isin(COLUMN, (0, 5)) & np.isin(ROW, (0, SIDE - 1))
    assert held(*grid(), control).tolist() == (COLUMN <= 5).tolist()
    assert held(*grid(20), control).all()


def test_control_in_a_line_holds_nothing():
    control = (ROW == 0) & (COLUMN % 4 == 0)
    assert held(*grid(), control).tolist() == control.tolist()


@pytest.mark.parametrize("seed", range(8))
def test_the_adjustment_finds_each_site_that_is_passed_in_a_mesh_with_holes(seed):
    random = np.random.default_rng(seed)
    position, ends = grid((0, 0.3, 20)[seed % 3], seed)
    ends = ends[:, random.random(ends.shape[1]) > random.uniform(0.02, 0.2)]
    order = np.argsort(~CORNERS, kind="stable")
    position, ends = position[order], np.argsort(order)[ends]
    names, corners = list(map(str, order)), np.c_[position.real, position.imag][:4]
    control = Points(names[:4], corners, np.zeros((4, 3)), [])
    net = PlannedNet(control, names, position, ends, Observe.DISTANCES)
    result = adjust(net.survey(Instrument()))
    passed = held(position, ends, net.is_control)[result.point]
    assert (result.status[passed] != Status.FAILED).all()
    assert result.coordinates[passed] @ [1, 1j] == pytest.approx(position[4:][passed], abs=1e-3)
