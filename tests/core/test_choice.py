"""The search for the best targets."""

from itertools import combinations

import numpy as np
import pytest

from neupunkt.core.base.progress import SILENT
from neupunkt.core.planning.choice import View, best_choices, is_exhaustive, search
from neupunkt.core.planning.forecast import Design, Method, forecast
from neupunkt.core.resection.triples import subsets


def random_view(method, count, seed, sites=1):
    """Sites inside and outside the control, which is uncertain for odd seeds."""
    random = np.random.default_rng(seed)
    control = random.uniform(-1000, 1000, (count, 1, 2)) @ [1, 1j]
    offset = control - random.uniform(-1500, 1500, (sites, 2)) @ [1, 1j]
    variance = random.uniform(0, 0.02, (3, count, 1)) ** 2 * np.reshape([1, 1, 0], (3, 1, 1))
    return View(Design(method), offset, variance.repeat(sites, 2) if seed % 2 else None)


@pytest.mark.parametrize("method", Method)
def test_exhaustive_search_ranks_as_single_forecasts_do(method):
    view = random_view(method, 7, 1, sites=3)
    for site, found in enumerate(best_choices(view, 4, 5, SILENT)):
        errors = {
            choice: forecast(
                view.design, view.offset[choice, site], view.covariance[:, choice, site]
            ).sd_point
            for choice in combinations(range(7), 4)
        }
        assert list(map(tuple, found)) == sorted(errors, key=errors.get)[:5]


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize(("count", "size"), [(52, 3), (21, 5), (17, 12)])
def test_heuristic_comes_close_to_the_exhaustive_search(method, count, size):
    ratios = []
    for seed in range(6):
        view = random_view(method, count, seed)
        found = search(view, size, 3, SILENT)
        assert len({frozenset(row) for row in found.tolist() if len(set(row)) == size}) == 3
        least = view.variances(subsets(count, size), SILENT).min()
        ratios.append(np.sqrt(view.variances(found, SILENT)[0, 0] / least))
    assert max(ratios) < 1.03
    assert np.median(ratios) == pytest.approx(1, abs=1e-3)


def test_the_stated_limits_of_the_exhaustive_search():
    assert is_exhaustive(50, 3)
    assert not is_exhaustive(51, 3)
    assert is_exhaustive(300_000, 300_000)
    assert not is_exhaustive(5000, 4999)
