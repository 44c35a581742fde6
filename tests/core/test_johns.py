"""The point error by which triples of targets are ranked."""

import numpy as np
import pytest

from neupunkt.core.base.progress import SILENT
from neupunkt.core.resection.johns import resection_error, strongest_triples


@pytest.mark.parametrize("seed", range(10))
def test_the_error_is_that_of_three_directions_with_their_orientation(seed):
    east, north = np.random.default_rng(seed).uniform(-900, 900, (2, 3))
    squared = east**2 + north**2
    design = np.column_stack((-north / squared, east / squared, -np.ones(3)))
    expected = np.linalg.norm(np.linalg.inv(design)[:2])
    assert resection_error(east + 1j * north) == pytest.approx(expected)


def test_the_triple_on_the_dangerous_circle_is_not_chosen():
    control = np.array([100 + 100j, 200j, -100 + 100j, -3000j])
    one = np.ones(1, int)
    triple = strongest_triples(0j * one, control, np.arange(4), 0 * one, 4 * one, SILENT)
    # The station, at the origin, is on the circle through the first three.
    assert 3 in triple[0]
