"""The sparse solver against dense numpy."""

from itertools import product

import numpy as np
import pytest

from neupunkt.core.base.progress import SILENT
from neupunkt.core.sparse.dissection import LEAF_UNKNOWNS, dissect
from neupunkt.core.sparse.factor import Factor
from neupunkt.core.sparse.layout import Layout


class Problem:
    """Random equations that tie the given pairs of nodes, in sparse and in dense form."""

    def __init__(self, size, position, pairs, group=None, repeats=4):
        self.random = np.random.default_rng(0)
        self.size = size = np.array(size)
        self.group = np.zeros(len(size), int) if group is None else np.array(group)
        self.rows = rows = np.repeat(np.array(pairs).T, repeats, axis=1)
        self.first = np.cumsum(size) - size
        self.columns = np.array(
            [
                np.where((nodes >= 0) & (axis < size[nodes]), self.first[nodes] + axis, -1)
                for nodes in rows
                for axis in (0, 1)
            ]
        )
        self.coefficients = self.random.normal(size=self.columns.shape) * (self.columns >= 0)
        self.node = np.repeat(np.arange(len(size)), size)
        self.prior = self.random.choice([0.0, 0.5], len(self.node))
        self.tree = dissect(size, np.array(position, complex), self.group, rows, SILENT)
        self.layout = Layout(self.tree, self.node, self.columns, SILENT)

    def factor(self):
        return Factor(self.layout, self.coefficients, self.prior, SILENT)

    def design(self):
        design = np.zeros((self.columns.shape[1], len(self.node) + 1))
        design[np.arange(len(design)), self.columns] = self.coefficients
        return design[:, :-1]

    def normal(self):
        return self.design().T @ self.design() + np.diag(self.prior)

    def assert_selected(self, selected, dense):
        assert selected.diagonal(np.arange(len(dense))) == close(np.diag(dense))
        at = self.first[self.size == 2]
        assert selected.at(at, at + 1) == close(dense[at, at + 1])
        row, used = np.arange(self.columns.shape[1]), self.columns >= 0
        products = (self.design() @ dense)[row, self.columns]
        assert selected.times(self.coefficients)[used] == close(products[used])


def close(expected):
    return pytest.approx(expected, rel=1e-8, abs=1e-10)


def grid(side, first=0):
    """The positions of a square of nodes, and the pairs of neighbours numbered from `first`."""
    node = first + np.arange(side * side).reshape(side, side)
    pairs = [*zip(node[1:].flat, node[:-1].flat), *zip(node[:, 1:].flat, node[:, :-1].flat)]
    return [complex(*place) for place in product(range(side), repeat=2)], pairs


def net(sizes, side=14):
    return Problem(np.resize(sizes, side * side), *grid(side))


def hub():
    position = [5, *np.exp(1j * np.arange(150))]
    return Problem([1] + [2] * 150, position, [(0, k) for k in range(1, 151)])


def several_groups():
    position, pairs, group = [], [], []
    for number, side in enumerate([9, 2, 7, 3, 9]):
        places, ties = grid(side, len(position))
        position, pairs, group = position + places, pairs + ties, group + [number] * len(places)
    return Problem(np.resize([2, 2, 1], len(group)), position, pairs, group)


def single_nodes(count):
    return Problem([2] * count, [0] * count, [(k, -1) for k in range(count)], range(count))


PROBLEMS = {
    "one node": lambda: single_nodes(1),
    "many single nodes": lambda: single_nodes(100),
    "nodes of size 1": lambda: net([1]),
    "nodes of size 2": lambda: net([2]),
    "mixed nodes": lambda: net([2, 1, 2]),
    "hub": hub,
    "several groups": several_groups,
    "chain at one position": lambda: Problem([2] * 99, [0] * 99, [(k, k + 1) for k in range(98)]),
    "group in pieces": lambda: Problem([2] * 60, range(60), [(k, -1) for k in range(60)]),
    "equations without unknowns": lambda: Problem([2, 1], [0, 1], [(-1, -1), (0, 1), (-1, 1)]),
    "all tied to all": lambda: Problem(
        [2] * 45, range(45), [(i, j) for i in range(45) for j in range(i)], repeats=1
    ),
}


@pytest.fixture(scope="module", params=PROBLEMS)
def problem(request):
    return PROBLEMS[request.param]()


def test_an_equation_ties_only_a_front_and_its_ancestors(problem):
    tree = problem.tree
    assert np.all(np.bincount(tree.front, minlength=len(tree.parent)) > 0)
    assert np.array_equal(tree.depth, np.where(tree.parent < 0, 0, tree.depth[tree.parent] + 1))
    for pair in problem.rows.T[(problem.rows >= 0).all(axis=0)]:
        upper, lower = sorted(tree.front[pair])
        while lower > upper:
            lower = tree.parent[lower]
        assert lower == upper


def test_each_group_has_its_own_root():
    assert np.sum(several_groups().tree.parent < 0) == 5


def test_a_square_net_is_cut_along_one_row_into_small_leaves():
    tree = net([2], side=30).tree
    nodes = np.bincount(tree.front)
    assert nodes[0] == 30
    assert 2 * np.delete(nodes, tree.parent[1:]).max() <= LEAF_UNKNOWNS


def test_a_hub_is_eliminated_last_and_alone():
    assert list(np.flatnonzero(hub().tree.front == 0)) == [0]


def test_the_fronts_fill_the_buffer_and_eliminate_each_unknown_once(problem):
    layout, pivots = problem.layout, []
    uses = np.zeros(layout.entries, int)
    for level in layout.levels:
        for stack in level:
            stack.view(uses)[:] += 1
            pivots += list(stack.pivots[stack.pivots < layout.size])
    assert np.all(uses == 1)
    assert sorted(pivots) == list(range(len(problem.node)))


def test_solve(problem):
    right = problem.random.normal(size=len(problem.node))
    assert problem.factor().solve(right) == close(np.linalg.solve(problem.normal(), right))


def test_fit_and_predict(problem):
    design, factor = problem.design(), problem.factor()
    misclosure = problem.random.normal(size=len(design))
    unknowns = np.linalg.solve(problem.normal(), design.T @ misclosure)
    assert factor.fit(misclosure) == close(unknowns)
    assert factor.predict(unknowns) == close(design @ unknowns)


def test_selected_inverse(problem):
    problem.assert_selected(problem.factor().inverse(), np.linalg.inv(problem.normal()))


def test_redundancy_numbers(problem):
    design = problem.design()
    leverage = np.sum(design @ np.linalg.inv(problem.normal()) * design, axis=1)
    factor = problem.factor()
    gains = factor.inverse().times(factor.coefficients)
    assert np.sum(gains * factor.coefficients, axis=0) == close(leverage)


@pytest.mark.parametrize("with_rows", [False, True])
def test_propagate(problem, with_rows):
    design, inverse = problem.design(), np.linalg.inv(problem.normal())
    scale = problem.random.uniform(0, 2, len(design))
    diagonal = problem.random.uniform(0, 2, len(inverse))
    middle = with_rows * (design.T * scale**2) @ design + np.diag(diagonal)
    factor = problem.factor()
    selected = factor.propagate(scale if with_rows else None, diagonal)
    problem.assert_selected(selected, inverse @ middle @ inverse)
    problem.assert_selected(factor.inverse(), inverse)


@pytest.mark.parametrize("build", [several_groups, lambda: single_nodes(100)])
@pytest.mark.parametrize("second_column", [0, 1], ids=["unobserved", "dependent"])
def test_a_singular_node_gets_a_huge_variance_and_spoils_no_other_group(build, second_column):
    problem = build()
    problem.prior[:2] = 0
    problem.coefficients[problem.columns == 1] = (
        second_column * problem.coefficients[problem.columns == 0]
    )
    factor, sound = problem.factor(), problem.group[problem.node] > 0
    variance = factor.inverse().diagonal(np.arange(len(sound)))
    inverse = np.linalg.inv(problem.normal()[np.ix_(sound, sound)])
    assert variance[1] * factor.scale[1] > 1e12
    assert variance[sound] == close(np.diag(inverse))
    assert factor.solve(np.ones(len(sound)))[sound] == close(inverse.sum(axis=1))
