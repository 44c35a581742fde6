import math

import numpy as np

from neupunkt.core.presentation.drawing.magnification import magnifications, typical_sight


def test_every_ellipse_shows_and_none_covers_the_map():
    sizes = np.array([0.004, 0.005, 0.006, 0.008, 0.3, 12.0])
    classes = magnifications(sizes, 500)
    for size in sizes:
        (factor,) = (factor for above, limit, factor in classes if above < size <= limit)
        assert 25 < size * factor < 500


def test_large_ellipses_and_empty_layers_keep_their_size():
    true_size = [(-math.inf, math.inf, 1)]
    assert magnifications(np.array([700.0]), 1000) == true_size
    assert magnifications(np.zeros(0), math.nan) == true_size


def test_sights_to_failed_points_do_not_count():
    coordinates = np.array([[0, 0], [3, 4], [np.nan, np.nan]])
    assert typical_sight(coordinates, np.array([0, 0]), np.array([1, 2])) == 5
