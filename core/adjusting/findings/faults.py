"""The faults found in a survey, and what follows from each for its observations."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from ...base.arrays import (
    Columns,
    Floats,
    Indices,
    Mask,
    Positions,
    best,
    largest,
    marked,
    offsets,
    pair_keys,
    pick,
    ranks,
    sums,
)
from ...base.statistics import confidence_factor, critical_chi_square, excess_misfit
from ...equations.iteration import GROSS_SDS
from ...model.findings import Cause
from ...model.quality import Verdict
from ...model.settings import Settings
from ...testing.bias import NO_FAULT
from ...testing.hypotheses import CARRIED, DISPLACED, SIGHTS, Effects
from ...testing.search import ALIKE, Explanations, Search, expects_false_alarms

# A point is in doubt beyond its 95 % ellipse, which is this many times the standard one.
ELLIPSE_95 = float(confidence_factor(0.95))


@dataclass(frozen=True)
class Alternatives(Columns):
    """Explanations, with points and rows as in the survey. `fault` is the index of the best one.

    `anchor` is a row of the group. One that is not `named` has more unknowns than the best, and
    counts only for the points that it would move. A fault is `repaired` if its rows were singled
    out and left out.
    """

    fault: Indices
    anchor: Indices
    cause: Indices
    station: Indices
    target: Indices
    other: Indices
    row: Indices
    size: Positions
    test: Floats
    named: Mask
    likely: Mask
    repaired: Mask
    gross: Mask


class Alternative(NamedTuple):
    """One of the `Alternatives`. `cause` is only the number of a `Cause`: compare with ==."""

    fault: int
    anchor: int
    cause: Cause
    station: int
    target: int
    other: int
    row: int
    size: complex
    test: float
    named: bool
    likely: bool
    repaired: bool
    gross: bool


@dataclass(frozen=True)
class Context:
    """What a `Search` does not know of its network.

    Per row: its index in the stage; the `own_sd` by which it was whitened, and its whole `sd`; the
    `gross` error; the `part` of its group that is independent but for the control; and the
    label of its `vector`, or -1. `ends` are the rows' points, and `point` their index in the stage.
    A group is `everyday` if the errors of ordinary work, which were not stated, explain its misfit.
    """

    row: Indices
    own_sd: Floats
    sd: Floats
    gross: Mask
    part: Indices
    vector: Indices
    ends: Indices
    point: Indices
    everyday: Mask


class Faults:
    """All explanations so far, and arrays over the survey's rows.

    `verdict` is -1 where no fault is named. `error` is the estimate of a row's fault, and
    `correction` what is taken off its value instead of leaving it out. `rejected` is the fault
    that makes the row's points suspect, and `explained` the one to which its misfit is put down.
    A row is `unfit` if its group misfits even with its faults allowed for.
    `errors` holds what each explanation adds to the rows, in radians and metres.
    """

    def __init__(self, count: int, settings: Settings) -> None:
        self._settings = settings
        self.verdict, self.rejected, self.explained = np.full((3, count), NO_FAULT)
        self.error, self.correction = np.zeros((2, count))
        self.standing, self.unfit = np.zeros((2, count), bool)
        kinds = [int] * 7 + [complex, float] + [bool] * 4
        self.found = Alternatives(*(np.zeros(0, kind) for kind in kinds))
        self.errors = Effects(*(np.zeros(0, kind) for kind in (int, int, complex)))
        self.alive = np.zeros(0, bool)

    @property
    def left_out(self) -> Mask:
        """Whether each row is."""
        return self.verdict == Verdict.EXCLUDED

    @property
    def everyday(self) -> bool:
        """Whether the errors of ordinary work explain the misfit of some group."""
        found = self.found
        return bool(np.any(self.alive & (found.cause == Cause.PRECISION) & (found.other >= 0)))

    def forget(self, rows: Indices) -> None:
        """Take back what was found in whole groups, given their rows."""
        gone = marked(rows, len(self.verdict))
        self.alive &= ~gone[self.found.anchor]
        # An explanation may also reach rows of another group, and goes with all of them.
        self.errors = self.errors[~gone[self.errors.row] & self.alive[self.errors.owner]]
        self.verdict[rows] = self.rejected[rows] = self.explained[rows] = NO_FAULT
        self.error[rows] = self.correction[rows] = self.standing[rows] = self.unfit[rows] = 0

    def whitened(self, rows: Indices, sd: Floats) -> Effects:
        """The `errors` in some rows, numbered by their place among them and over their `sd`."""
        place = np.full(len(self.verdict) if len(self.errors.row) else 0, -1)
        if len(place):
            place[rows] = np.arange(len(rows))
        own = self.errors[place[self.errors.row] >= 0]
        return Effects(own.owner, place[own.row], own.effect / sd[place[own.row]])

    def add(self, found: Alternatives) -> None:
        """Append explanations whose `fault` counts on from the present ones."""
        self.found = Alternatives.joined([self.found, found])
        self.alive = np.append(self.alive, np.ones(len(found.fault), bool))

    def enter(
        self,
        search: Search,
        context: Context,
        groups: Mask,
        other: Indices,
        may_mend: bool,
        size: Positions | None = None,
    ) -> tuple[Alternatives, Effects]:
        """Keep what a search found in the groups of a mask; return it, with its errors by row of
        the search. `other` is, for each of `search.found`, the survey's point that a sight fits."""
        fit, first = search.fit, len(self.alive)
        order, fault = _gravest_first(search, groups)
        found, count = search.found[order], len(order)
        own, other = search.hypotheses[found.index], other[order]
        effects = search.effects.of(found.index)
        seen = effects.errors(found.size) * context.own_sd[effects.row]
        # Across the one axis that is checked, a fault may be as large again.
        unseen = effects.errors(1j * found.size * (found.rank == 1)) * context.own_sd[effects.row]
        named, singled, likely, resolved = _standing(
            search, found, fault, other >= 0, context, self._settings.significance
        )
        beyond = fit.checked[effects.row] & (np.abs(seen) > context.gross[effects.row])
        gross = marked(effects.owner[beyond], count)[fault] & may_mend
        repaired = singled & may_mend & self._settings.exclude_outliers
        # The plane and the height of one vector are two faults. If one is likely and left out, so
        # is the other, and its rivals are void.
        vector = np.where(own.cause == Cause.VECTOR, context.vector[own.row], -1)[fault]
        along = (vector >= 0) & np.isin(vector, vector[repaired & likely]) & ~likely[fault]
        repaired, void = repaired | along, along & (fault != np.arange(count))
        anchor = context.row[offsets(np.bincount(fit.row_group))]
        paired = np.isin(own.cause, (Cause.EXCHANGED, Cause.POLE))
        alternatives = Alternatives(
            first + fault,
            anchor[own.group],
            own.cause,
            pick(context.point, own.station, -1),
            pick(context.point, own.target, -1),
            np.where(paired, pick(context.point, np.where(paired, own.other, -1), -1), other),
            pick(context.row, own.row, -1),
            found.size if size is None else size[order],
            found.test,
            named,
            likely & ~context.everyday[own.group],
            repaired,
            gross,
        )
        errors = Effects(first + effects.owner, context.row[effects.row], seen + 1j * unseen)
        self.errors = Effects.joined(
            [self.errors, errors[(errors.effect != 0) & ~void[effects.owner]]]
        )
        self.add(alternatives)
        local = Effects(effects.owner, effects.row, seen)
        self._judge_rows(alternatives, local, search, context, own.group)
        self.standing[context.row[marked(own.group[~repaired], len(groups))[fit.row_group]]] = True
        unresolved = best(own.group, np.where(resolved, np.nan, -fault), len(groups))
        # A part that nothing checks has no share in the misfit, and only a rival can move it.
        checked = marked(context.part[fit.checked], context.part.max() + 1)[context.part]
        rows = np.flatnonzero((unresolved[fit.row_group] >= 0) & checked)
        self.rejected[context.row[rows]] = first + unresolved[fit.row_group[rows]]
        self._enter_precision(search, context, groups, anchor)
        return alternatives, local

    def _judge_rows(
        self, found: Alternatives, errors: Effects, search: Search, context: Context, group: Indices
    ) -> None:
        """Give the rows their verdicts. In each assignment the gravest fault comes last."""
        fit, count = search.fit, len(found.fault)
        first, errors = len(self.alive) - count, errors[::-1]
        fault, own, rows = found.fault - first, found[errors.owner], context.row[errors.row]
        top = best(group, np.zeros(count), fit.group_count)[fit.row_group]
        self.explained[context.row[top >= 0]] = first + top[top >= 0]
        telling = own.named & fit.checked[errors.row]
        telling &= np.abs(errors.effect) > ELLIPSE_95 * context.sd[errors.row]
        self.rejected[rows[telling & ~own.repaired]] = own.fault[telling & ~own.repaired]

        sight = np.isin(found.cause, SIGHTS)
        leads = fault[errors.owner] == errors.owner
        blamed = sight[errors.owner] & (telling | leads)
        self.explained[rows[blamed | (telling & leads)]] = own.fault[blamed | (telling & leads)]
        # A moved target or a turned circle makes the reading no less wrong.
        rivals = found.named & ~np.isin(found.cause, (*DISPLACED, *CARRIED))
        alone = np.bincount(fault[rivals], minlength=count)[fault[errors.owner]] == 1
        self.verdict[rows[blamed]] = np.where(alone, Verdict.OUTLIER, Verdict.AMBIGUOUS)[blamed]
        self.error[rows[blamed]] = errors.effect[blamed]
        gone = blamed & leads & (own.repaired | own.gross)
        self.verdict[rows[gone]], self.error[rows[gone]] = Verdict.EXCLUDED, errors.effect[gone]
        self._blame_whole_vectors(context)
        if not self._settings.exclude_outliers:
            by = np.full(context.part.max() + 1, NO_FAULT)
            by[context.part[errors.row[gone]]] = own.fault[gone]
            by = by[context.part]
            self.rejected[context.row[by >= 0]] = by[by >= 0]

    def _blame_whole_vectors(self, context: Context) -> None:
        """The components of a vector come from one solution, so they stand or fall together."""
        if len(own := np.flatnonzero(context.vector >= 0)):
            rows, vector = context.row[own], context.vector[own]
            worst = rows[best(vector, self.verdict[rows], vector.max() + 1)[vector]]
            self.error[rows[(self.verdict[rows] < 0) & (self.verdict[worst] >= 0)]] = np.nan
            self.verdict[rows], self.explained[rows] = self.verdict[worst], self.explained[worst]

    def _enter_precision(
        self, search: Search, context: Context, groups: Mask, anchor: Indices
    ) -> None:
        """A finding for each of the groups that do not fit, and the rows that this rejects.

        That of an everyday group has `other` 0 and the whole misfit, which puts it first.
        """
        misfit, everyday = groups & (search.variance > 1), context.everyday
        alone = ~marked(search.hypotheses.group[search.found.index], len(groups))
        groups = misfit | (groups & everyday & ~alone)
        if not groups.any():
            return
        fit, first, count = search.fit, len(self.alive), int(groups.sum())
        fault = np.where(misfit, first + np.cumsum(groups) - 1, NO_FAULT)[fit.row_group]
        variance = np.where(everyday, fit.chi_square / fit.model.redundancy, search.variance)
        # Far beyond any instrument's precision, the misfit is rather that of several faults.
        plausible = search.variance < GROSS_SDS**2
        known = {
            "fault": first + np.arange(count),
            "anchor": anchor[groups],
            "cause": int(Cause.PRECISION),
            "other": np.where(everyday, 0, -1)[groups],
            "size": np.sqrt(variance[groups]) + 0j,
            "test": np.where(everyday, fit.chi_square, search.chi_square - search.redundancy)[
                groups
            ],
            "named": True,
            "likely": (plausible & alone & ~everyday)[groups],
            "repaired": False,
            "gross": False,
        }
        columns = (np.broadcast_to(known.get(one.name, -1), count) for one in fields(Alternatives))
        self.add(Alternatives(*columns))
        open_rows = (fault >= 0) & (self.explained[context.row] < 0)
        self.explained[context.row[open_rows]] = fault[open_rows]
        self.standing[context.row[fault >= 0]] = self.unfit[context.row[fault >= 0]] = True

        critical = critical_chi_square(self._settings.significance)[0]
        squares = search.allowance.residual**2 * ~self.left_out[context.row]
        parts = context.part.max() + 1
        chi_square = sums(context.part, squares, parts)
        redundancy = np.rint(sums(context.part, fit.diagonal * fit.checked, parts))
        unfit = (excess_misfit(chi_square, redundancy) > critical) & (
            chi_square > ELLIPSE_95**2 * redundancy
        )
        # In a large part, faults that were only judged locally are still in the residuals.
        large = expects_false_alarms(redundancy, self._settings.significance)[context.part]
        variance = search.variance[fit.row_group]
        unfit = np.where(large, variance > ELLIPSE_95**2, unfit[context.part])
        unfit |= fit.checked & (squares > critical * fit.diagonal)
        unfit |= ~plausible[fit.row_group]
        # An ellipse that is scaled by the misfit has allowed for it.
        unfit &= ~(plausible[fit.row_group] & self._settings.a_posteriori)
        rows = np.flatnonzero(unfit & (fault >= 0) & (self.rejected[context.row] < 0))
        self.rejected[context.row[rows]] = fault[rows]


def _standing(
    search: Search,
    found: Explanations,
    fault: Indices,
    traced: Mask,
    context: Context,
    significance: float,
) -> tuple[Mask, Mask, Mask, Mask]:
    """For each explanation: whether it is named, whether its fault is a sight that is singled out,
    whether it is likely, and whether its group's faults settle anything.

    `fault` is the place of its best rival. A `traced` sight ends at another point.
    """
    fit, own, count = search.fit, search.hypotheses[found.index], len(fault)
    leads, sight = fault == np.arange(count), np.isin(own.cause, SIGHTS)
    # A sight that fits another point has no unknowns left, and so no rival that has any.
    simple = (found.unknowns <= found.unknowns[fault]) & (leads | ~traced[fault])
    mark = np.where(own.cause == Cause.SET_UP, own.station, own.target)
    at_sight = np.isin(own.cause, DISPLACED) & np.any(context.ends[:, own.row[fault]] == mark, 0)
    at_sight &= own.cause[fault] != Cause.SET_UP
    nested = at_sight | (sight & (own.station == own.station[fault]))
    named = simple | ((found.merit > found.merit[fault]) & ~traced[fault] & ~nested)

    faults_in = np.bincount(own.group[leads], minlength=fit.group_count)
    # Several faults that are hardly better than very poor precision settle nothing.
    poor = fit.chi_square > ELLIPSE_95**2 * (search.redundancy + faults_in)
    vague = poor & (faults_in > 1) & (search.advantage <= ALIKE)
    resolved = ((search.redundancy >= faults_in) & ~vague)[own.group]
    # Without one reading, the points are right also if its target moved or the circle turned.
    harmless = np.isin(own.cause, CARRIED) | (
        at_sight & sight[fault] & (own.cause[fault] != Cause.TARGET)
    )
    singled = sight & resolved & ~marked(fault[simple & ~leads & ~harmless], count)
    # What remains must check itself. Two coarse bearings that are both wrong agree by chance
    # too often for a single check to do that.
    part, parts = context.part[own.row], context.part.max() + 1
    coarse = marked(context.part[context.gross <= GROSS_SDS * context.sd], parts)
    needed = sums(part, (found.rank + 1) * (leads & (own.row >= 0)), parts) + coarse
    checks = np.ceil(sums(context.part, fit.redundancy_numbers, parts) - 0.1)
    # Uncertain control takes a share of the redundancy numbers, so a whole group is counted.
    whole = np.bincount(context.part)[part] == np.bincount(fit.row_group)[own.group]
    spare = (search.redundancy - faults_in)[own.group]
    singled &= np.where(whole, spare >= coarse[part], (checks >= needed)[part])

    # Among many tests some fail by chance, so a likely fault passes all of them at once.
    critical = critical_chi_square(significance)[1]
    likely = found.test > critical + 2 * np.log(np.bincount(fit.row_group))[own.group]
    likely &= resolved & ((search.variance == 1) & (search.advantage > critical))[own.group]
    likely &= np.bincount(fault[named], minlength=count) == 1
    return named, singled[fault], likely, resolved


def _gravest_first(search: Search, groups: Mask) -> tuple[Indices, Indices]:
    """The order of the explanations in these groups, and in it the place of each one's best."""
    found = search.found
    count, leads = len(search.hypotheses.group), found.index == found.fault
    gravity = largest(found.fault[leads], found.test[leads], count)[found.fault]
    # Rivals that differ by rounding alone stay in the order of their causes.
    merit = np.round((found.merit - gravity) / (1 + 1e-7 * gravity), 1)
    # The best of each cause comes early, so that a long row of like rivals hides none.
    turn = ranks(
        pair_keys(found.fault, search.hypotheses.cause[found.index], len(Cause)), merit + leads
    )
    order = np.lexsort((found.index, -merit, turn, ~leads, found.fault, -gravity))
    order = order[groups[search.hypotheses.group[found.index[order]]]]
    return order, np.flatnonzero(leads[order])[np.cumsum(leads[order]) - 1]
