"""Explaining the groups that misfit: each alone, then together where they may share a fault."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..base.arrays import (
    AnyArray,
    Indices,
    Mask,
    components,
    distinct,
    largest,
    marked,
    offsets,
    pair_keys,
    pick,
    renumber,
    sums,
)
from ..base.plane import NOWHERE
from ..base.progress import Progress
from ..base.statistics import critical_chi_square
from ..equations.batch import BatchAdjustment
from ..equations.equations import linearise
from ..equations.groups import BATCH_ROWS, labelled_batches
from ..equations.iteration import GROSS_SDS, LONGEST_STEP, gross_error
from ..equations.network import Network
from ..equations.system import System
from ..equations.terms import with_fixable_terms
from ..model.findings import Cause
from ..model.kinds import is_length, is_sight, is_vector
from ..start.locate import locate
from ..testing import causes, causes_in_space
from ..testing.everyday import explained_by_work
from ..testing.examination import Examination
from ..testing.hypotheses import REDUCED, SIGHTS, Effects, combined
from ..testing.robust import placed_part, robust_positions
from ..testing.search import MILD, Search, expects_false_alarms, near_failing, size_classes
from ..testing.shared import pool
from .findings.faults import Alternatives, Context
from .findings.places import traced
from .results import Results

LINEARISATIONS = 8
# Where so many of the groups on common control misfit, they may have one cause.
COMMON_SHARE = 0.25
COMMON = (Cause.CONTROL, Cause.CONSTANT, Cause.SCALE)


class Troubles:
    """Arrays over the survey: the `rows` of groups that are to be explained and adjusted again.

    `sigma0` is that of a row's group. It is `gross` where the misfit spoils the linearisation,
    and `broken` where the adjustment fell apart. `start` is the best position so far.
    `by_chance` says that no more groups misfit than would in so large a sound job.
    """

    def __init__(self, whole: Network) -> None:
        self.rows, self.gross, self.broken = np.zeros((3, len(whole.row)), bool)
        self.sigma0, self.start = np.zeros(len(whole.row)), whole.position.copy()
        self.by_chance = False

    def enter(
        self, batch: BatchAdjustment, examination: Examination, alarmed: Mask, broken: Mask
    ) -> Mask:
        """Note the groups that misfit, and return their mask. Other `broken` ones lack geometry."""
        network, equations = batch.network, batch.equations
        group, count = network.row_group, network.group_count
        variance = examination.fit.chi_square / np.maximum(batch.redundancy, 1)
        gross = ~(examination.fit.chi_square < GROSS_SDS**2 + 2 * batch.redundancy)
        unmoved = ~marked(network.group[batch.position != network.position], count)
        gross |= unmoved & ~batch.solution.converged
        troubled = np.where(broken, gross | (alarmed & ~batch.solution.converged), alarmed)
        if not troubled.any():
            return troubled
        # The second order of a misfit shows once its square nears the precision of the sights.
        bent = ~(10 * equations.misclosure**2 < equations.sd * equations.whole_sight)
        gross = broken | (gross & marked(group[bent], count))
        self.rows[network.row] = troubled[group]
        self.gross[network.row] = (gross & troubled)[group]
        self.broken[network.row] = (broken & ~unmoved & troubled)[group]
        self.sigma0[network.row] = (np.where(broken, np.inf, np.sqrt(variance)) * troubled)[group]
        new = batch.new[troubled[network.group[batch.new]]]
        position = np.where(gross[network.group], network.position, batch.position)
        self.start[network.point[new]] = (position + network.origin)[new]
        return troubled

    def enter_lost(self, network: Network, groups: Mask) -> None:
        """Note groups in which some points got no start."""
        rows, points = network.row[groups[network.row_group]], groups[network.group]
        self.rows[rows], self.gross[rows], self.sigma0[rows] = True, True, np.inf
        self.start[network.point[points]] = (network.position + network.origin)[points]


def _context(
    examination: Examination,
    results: Results,
    part: Indices,
    retested: Mask,
    broken: Mask | bool = False,
) -> Context:
    """Some groups are `retested` as everyday work. In a `broken` one any fault counts as gross."""
    network, equations = examination.network, examination.equations
    gross = np.where(broken, equations.sd, gross_error(equations))
    vector = np.where(is_vector(network.kind), network.sight, -1)
    sds = equations.own_sd, equations.sd
    significance = results.settings.significance / len(results.used)
    everyday = explained_by_work(examination, retested, significance)
    return Context(network.row, *sds, gross, part, vector, network.ends, network.point, everyday)


def judge_locally(examination: Examination, groups: Mask, results: Results) -> None:
    """Name what fails in these groups without further solves; nothing is left out for it."""
    if groups.any():
        network, significance = examination.network, results.settings.significance
        rows = near_failing(examination.fit, significance) & groups[network.row_group]
        faults = [
            causes.single_values(examination, rows),
            causes_in_space.wrong_vectors(examination, rows),
            causes.shared_faults(examination, groups, (0.0, 0j)),
        ]
        search = Search(examination.fit, combined(faults), examination.places, significance, 0)
        context = _context(examination, results, network.row_group, groups & (search.variance > 1))
        results.faults.enter(search, context, groups, np.full(len(search.found.index), -1), False)


def explain_misfits(results: Results, troubles: Troubles, progress: Progress) -> None:
    """Fill `results.faults`, and add to `troubles` the groups that share a fault with others."""
    common_faults, group = results.shared, results.row_group
    statistics = common_faults.statistics(results.living)
    if not troubles.rows.any() and np.all(np.bincount(statistics.key) < 2):
        return
    keys, key = renumber(statistics.key, common_faults.key_count)
    statistics = replace(statistics, key=key)
    pooled, repeats = pool(statistics[statistics.sound], len(keys))
    critical = repeats * pooled.critical(results.settings.significance)
    common = pooled.test > critical
    # A row has about two tests: its own, and its share of those of control and distances.
    expected = 2 * len(group) * results.settings.significance
    troubles.by_chance = 1 < expected >= len(distinct(group[troubles.rows]))
    placed = ~np.isnan(results.position)
    troubles.start[placed] = results.position[placed]
    # This is counted first, since explaining draws in sound groups that share a set-up.
    widespread = _widespread(results, troubles, len(keys))

    def explain(rows: Indices, label: Indices, joined: bool, progress: Progress) -> None:
        prior = np.zeros((2, common_faults.key_count), complex)
        prior[:, keys] = np.array([pooled.trace, pooled.skew]) * ~common / repeats
        for network in _alike_in_size(replace(results.whole, position=troubles.start), rows, label):
            _explain(network, prior, joined, results, troubles, progress)

    explain(*_with_their_set_ups(results, troubles), False, progress.part(0, 0))
    if results.whole.terms.any():
        # Joined groups would have to share their fitted scale and constant.
        return
    found = results.faults.found
    found = found[found.named & np.isin(found.cause, COMMON) & (found.station < 0)]
    found = found[troubles.rows[found.anchor]]
    named = marked(
        common_faults.key_of(found.cause, found.target, found.anchor), common_faults.key_count
    )
    common |= named[keys]
    # A large group has its chance failures judged already, and is dear to search again.
    load = np.bincount(group[group >= 0], minlength=results.group_count)
    large = expects_false_alarms(load, results.settings.significance)[statistics.group]
    mild = ~named[keys] & (pooled.test < MILD * critical)
    shared = statistics[common[statistics.key] & ~(large & mild[statistics.key])]
    groups, nodes = np.append(shared.group, widespread[0]), np.append(shared.key, widespread[1])
    block = _blocks(groups, nodes, load)[group]
    rows = np.flatnonzero((group >= 0) & (block >= 0))
    explain(rows, np.unique(block[rows], return_inverse=True)[1], True, progress.part(1, 1))


def _with_their_set_ups(results: Results, troubles: Troubles) -> tuple[Indices, Indices]:
    """The rows to be explained, and a label for those that are explained together.

    All sights from a known station rest on its set-up, though they are separate groups. Positions
    that are only intersected from it stay apart, unless it also measured to other control.
    """
    whole, group = results.whole, results.row_group
    taped = marked(whole.station[is_length(whole.kind) & whole.fixed[whole.target]], whole.size)
    resting = whole.sighted_heights | (is_sight(whole.kind) & taped[whole.station])
    rows = np.flatnonzero(resting & whole.fixed[whole.station] & (group >= 0))
    count, significance = results.group_count, results.settings.significance
    # A large group is dear to search, so a misfit that may be chance does not draw it in.
    large = expects_false_alarms(np.bincount(group[group >= 0], minlength=count), significance)
    grave = troubles.sigma0**2 > MILD * critical_chi_square(significance)[0]
    grave = marked(whole.station[grave], whole.size)[whole.station]
    rows = rows[~large[group[rows]] | (troubles.rows | grave)[rows]]
    # Likewise all measured positions rest on one base and one pole, which only control can test.
    fixes = np.flatnonzero(causes_in_space.is_position(whole) & (group >= 0))
    telling = troubles.rows & (grave | (not troubles.by_chance))
    telling = marked(group[telling & whole.touching(whole.fixed & whole.tested)], count)
    fixes = fixes[: len(fixes) * telling[group[fixes]].any()]
    node = count + np.append(whole.station[rows], np.full(len(fixes), whole.size))
    label = components(count + whole.size + 1, group[np.append(rows, fixes)], node)[:count]
    label = pick(label, group, -1)
    rows = np.flatnonzero(pick(marked(label[troubles.rows], count), label, False))
    return rows, label[rows]


def _blocks(groups: Indices, nodes: Indices, load: Indices) -> Indices:
    """A label for each group that common `nodes` tie to others, else -1.

    `load` is each group's number of rows. A block too large for one batch is cut between groups.
    """
    count = len(load)
    block = components(count + nodes.max(initial=0) + 1, groups, count + nodes)[:count]
    order, before = np.argsort(block, kind="stable"), np.zeros(count, int)
    before[order] = offsets(load[order])
    piece = (before - before[block]) // BATCH_ROWS
    return np.where(np.bincount(block, load > 0)[block] > 1, pair_keys(block, piece, count), -1)


def _widespread(results: Results, troubles: Troubles, first_node: int) -> tuple[Indices, Indices]:
    """Each group of a component in which many misfit, and a node for that component."""
    group, size = results.row_group, results.whole.size
    if not troubles.rows.any():
        return group[:0], group[:0]
    row = np.full(results.group_count + 1, -1)
    row[group] = results.whole.row
    groups = np.flatnonzero(row[:-1] >= 0)
    row = row[groups]
    component = results.shared.component[results.whole.station[row]]
    misfitting = np.bincount(component, troubles.rows[row], size)
    many = (misfitting > np.maximum(COMMON_SHARE * np.bincount(component, None, size), 1))[
        component
    ]
    return groups[many], first_node + component[many]


def _alike_in_size(whole: Network, rows: Indices, label: Indices) -> Iterator[Network]:
    """Batches of groups that need about equally many solves."""
    size = size_classes(label)
    for one in np.unique(size):
        yield from labelled_batches(whole, rows[size == one], label[size == one])


def _explain(
    network: Network,
    prior: AnyArray,
    joined: bool,
    results: Results,
    troubles: Troubles,
    progress: Progress,
) -> None:
    """Explain a batch. `joined` groups keep their own explanations but for a common one."""
    gross = marked(network.row_group[troubles.gross[network.row]], network.group_count)
    if gross.any():
        chosen, source = network.select(gross)
        network.position[source] = robust_positions(chosen, progress)
    if np.isnan(network.position).any():
        network = placed_part(
            replace(network, position=locate(network, progress, thorough=False).position)
        )[0]
        if not network.group_count:
            return
    network = with_fixable_terms(network, progress)
    prior = prior[:, results.shared.keys(network)]
    places = np.where(results.whole.tested & ~results.whole.vertical, troubles.start, NOWHERE)
    for _ in range(2):
        examination, search = _search(network, (prior[0].real, prior[1]), results, progress)
        shift, other, renamed = traced(examination, search, places)
        if renamed is None:
            break
        network = replace(network, position=renamed)

    own = search.hypotheses[search.found.index]
    count, faults = network.group_count, results.faults
    telling = (np.isin(own.cause, (*COMMON, *REDUCED, Cause.CONVENTION)) & (own.station < 0)) | (
        not joined
    )
    groups = marked(own.group[telling], count) | (search.variance > 1)
    rows = np.flatnonzero(groups[network.row_group])
    faults.forget(network.row[rows])
    results.enter_tests(examination, rows)
    troubles.rows[network.row[rows]] = True
    part = renumber(results.row_group[network.row], results.group_count)[1]
    excess = examination.fit.chi_square - examination.redundancy
    grave = excess > MILD * critical_chi_square(results.settings.significance)[0]
    # Groups that found no position have gone, and the others have new numbers.
    gross = marked(network.row_group[troubles.gross[network.row]], count)
    retested = groups & ~gross & (grave | (not troubles.by_chance))
    context = _context(examination, results, part, retested, troubles.broken[network.row])
    found, errors = faults.enter(search, context, groups, other, True, shift)
    _correct(examination, found, errors, results)

    checked = marked(network.ends[:, examination.fit.checked], network.size)
    new = np.flatnonzero(~network.fixed & groups[network.group])
    position = np.where(checked, examination.position + network.origin, NOWHERE)
    troubles.start[network.point[new]] = position[new]


def set_up_faults(examination: Examination, results: Results) -> list[causes.Faults]:
    """The hypotheses on whole sights and set-ups in the plane."""
    stations = results.shared.among_others[examination.network.point]
    return [
        causes.wrong_targets(examination),
        causes.station_constants(examination, stations),
        causes.set_ups(examination),
    ]


def faults_in_space(examination: Examination, results: Results) -> list[causes.Faults]:
    """Those that need zenith angles, heights or vectors."""
    network, faults = examination.network, []
    if results.stage.survey.heights:
        errors = results.reduction_errors[:, network.row]
        faults += causes_in_space.wrong_reductions(examination, errors)
    if len(network.constants):
        faults += causes_in_space.mark_heights(examination)
        faults += [causes_in_space.raised_poles(examination)]
        faults += [causes_in_space.wrong_vectors(examination)]
    return faults


def _search(
    network: Network, prior: tuple[AnyArray, AnyArray], results: Results, progress: Progress
) -> tuple[Examination, Search]:
    """Search, and again at the explained positions while those change the equations."""
    system, position = System(network, network.shared_control, progress), network.position
    count, stood = network.group_count, np.zeros(len(network.row), complex)
    for _ in range(LINEARISATIONS):
        examination = Examination(system, position, None, stood)
        faults = [
            causes.single_values(examination),
            causes.turned_circles(examination),
            causes.shared_faults(examination, np.ones(count, bool), prior),
            *set_up_faults(examination, results),
            *faults_in_space(examination, results),
            causes.exchanged_names(examination),
        ]
        if len(network.constants):
            faults += [causes_in_space.shifted_positions(examination)]
            faults += causes_in_space.wrong_units(examination)
        significance = results.settings.significance
        search = Search(examination.fit, combined(faults), examination.places, significance)
        allowance, equations = search.allowance, examination.equations
        step = system.shifts(allowance.unknowns) + np.where(
            network.fixed, network.listed - position, 0
        )
        own = search.hypotheses[allowance.chosen]
        moved = (own.cause == Cause.CONTROL) & np.isfinite(own.reach) & (own.other < 0)
        step[own.target[moved]] += allowance.size[moved]
        beside = np.flatnonzero(own.cause == Cause.SET_UP)
        entries, aside = search.effects.of(allowance.chosen[beside]), -stood
        aside += sums(entries.row, allowance.size[beside][entries.owner], len(stood))
        rows = np.flatnonzero(examination.fit.checked)
        step = np.nan_to_num(step) * marked(network.ends[:, rows], network.size)
        strain = np.abs(step[network.target] - step[network.station] - aside) / equations.length
        bent = marked(
            network.row_group[rows[(3 * strain**2 > equations.sd / equations.whole_sight)[rows]]],
            count,
        )
        if not bent.any():
            break
        share = np.minimum(
            1, LONGEST_STEP / largest(network.row_group[rows], strain[rows], count, 1)
        )
        position = position + step * (share * bent)[network.group]
        stood = stood + aside * (share * bent)[network.row_group]
    return examination, search


def _correct(
    examination: Examination, found: Alternatives, errors: Effects, results: Results
) -> None:
    """Take a gross fault off the values where there is no single sight to leave out."""
    first = len(found.fault) and found.fault[0]
    leads = found.fault == first + np.arange(len(found.fault))
    errors = errors[(leads & found.gross & ~np.isin(found.cause, SIGHTS))[errors.owner]]
    if len(errors.row):
        network, equations = examination.network, examination.equations
        rows = np.unique(errors.row)
        # The control stays where it is listed, so the shift's second order comes off too.
        listed = linearise(network, np.where(network.fixed, network.listed, examination.position))
        second = listed.misclosure - examination.fit.misclosure * equations.own_sd
        rows = np.flatnonzero(
            marked(network.row_group[rows], network.group_count)[network.row_group]
        )
        correction = sums(errors.row, errors.effect, len(second)) + second
        results.faults.correction[network.row[rows]] = correction[rows]
