"""The engine's parts on their own: further unknowns, other weights, and tests of any system."""

from dataclasses import replace

import numpy as np
import pytest
from figures import GON, Field, horizon, mesh
from numpy.testing import assert_allclose

from neupunkt.core import Kind
from neupunkt.core.base.progress import SILENT
from neupunkt.core.equations.batch import BatchAdjustment
from neupunkt.core.equations.groups import regroup
from neupunkt.core.equations.iteration import converge
from neupunkt.core.equations.network import Network
from neupunkt.core.equations.system import System
from neupunkt.core.estimation.fit import Fit
from neupunkt.core.estimation.model import LinearModel
from neupunkt.core.sparse.dissection import dissect
from neupunkt.core.sparse.layout import Layout


def started(field, survey):
    """The survey in groups, started 10 cm from the truth; and the truth."""
    whole = Network.of(survey)
    truth = np.array([complex(*field.truth[name]) for name in survey.names])
    whole = replace(whole, position=np.where(whole.fixed, truth, truth + 0.1))
    network = regroup(whole, whole.row)
    return network, truth[network.point]


def test_a_planted_scale_and_constant_are_recovered_in_each_group():
    field, rim = mesh(np.random.default_rng(0), 9)
    field.rows, field.random = [], None
    for name in sorted(set(field.truth) - set(rim)):
        i, j = map(int, name.split("/"))
        field.polar(name, [f"{i + 1}/{j}", f"{i}/{j + 1}", f"{i - 1}/{j - 1}"])
    field.truth["R"] = (333, 444)
    network, truth = started(field, field.directions("R", rim[::7]).survey(rim))
    lengths = network.kind == Kind.DISTANCE
    value = np.where(lengths, (network.value - 0.03) / (1 + 400e-6), network.value)
    network = replace(network, value=value, terms=-np.stack((value, value**0)) * lengths)
    adjustment = BatchAdjustment(network, SILENT)
    assert_allclose(adjustment.position, truth, atol=1e-7)
    assert_allclose(adjustment.equations.parameters, [[400e-6, 0], [0.03, 0]], atol=1e-8)
    assert list(adjustment.redundancy) == [49 * (6 - 3) - 2, 5 - 3]


def test_iterating_with_other_weights_leaves_a_gross_error_aside():
    seen = horizon(np.random.default_rng(0), 5)
    field = Field(seen | {"P": (0, 0)}).directions("P", seen).spoil(2, 150 * GON)
    network, truth = started(field, field.survey(seen))
    system = System(network, None, SILENT)
    solution = converge(system, SILENT, weights=lambda part, _: np.where(part.row == 2, 1e-14, 1))
    assert_allclose(solution.position, truth, atol=1e-6)


def test_a_loop_of_height_differences_is_tested_like_any_system():
    # A known point and two new ones, in a loop that misses by 6 standard deviations.
    columns = np.array([[-1, 0, 1], [0, 1, -1]])
    tree = dissect(np.ones(2, int), np.zeros(2, complex), np.zeros(2, int), columns, SILENT)
    layout = Layout(tree, np.arange(2), columns, SILENT)
    coefficients, none = (columns >= 0) * [[-1.0], [1.0]], np.zeros(2, bool)
    groups = np.zeros(3, int), np.zeros(2), np.zeros(2, int)
    fit = Fit(LinearModel(layout, coefficients, np.array([1.0, 2, 3]), *groups, none, none), SILENT)
    assert_allclose(fit.residual, -2)
    assert_allclose(fit.redundancy_numbers, 1 / 3)
    assert fit.chi_square[0] == pytest.approx(12)
