"""What the faults of one stage mean for the other: one mistake can spoil both plane and heights."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import takewhile

import numpy as np

from ..base.arrays import Floats, Indices, Mask, best, marked, pair_keys, pick
from ..base.statistics import critical_chi_square
from ..equations.differences import reduce_sights
from ..model.correlations import Source
from ..model.findings import Cause, Finding
from ..model.kinds import is_length
from ..model.points import indices_in
from ..model.quality import Residuals, Status, Verdict
from ..model.result import Adjustment, HeightAdjustment
from ..model.settings import Settings
from ..testing.hypotheses import REDUCED
from ..testing.search import MILD
from .setup.rows import Stage

ACCUSED = (Verdict.OUTLIER, Verdict.SUSPECT, Verdict.AMBIGUOUS, Verdict.EXCLUDED)
# In metres: no two marks lie this close together.
SAME_MARK = 0.03


@dataclass(frozen=True)
class Inherited:
    """The other stage's `findings`, and for each row of this stage: the `error` that they may have
    left in it, in metres; the `number` of the one that weighs most, or 0; and whether that one has
    the row end at another mark, so that it may be `astray` by any amount."""

    findings: list[Finding]
    error: Floats
    number: Indices
    astray: Mask


def reduction_errors(stage: Stage) -> Floats:
    """What each row gains (2, rows), in metres: by an index error of one radian, and if its
    horizontal distance is a slope distance. The first is 0 for a zenith angle by itself."""
    net, errors = stage.survey.heights, np.zeros((2, len(stage.source)))
    if net is None:
        return errors
    sine, cosine, level = np.sin(net.zenith), np.cos(net.zenith), np.isnan(net.slope)
    excess = net.distance * (1 - sine) * level
    in_height = np.array([-reduce_sights(net, Settings())[1], excess * cosine / sine])
    rows = np.flatnonzero(stage.source == Source.HEIGHTS)
    errors[:, rows] = in_height[:, stage.index[rows]]
    if net.distance_row is not None:
        in_plane = np.zeros((2, len(stage.survey.kind) + 1))
        in_plane[:, net.distance_row] = net.slope * cosine, excess
        rows = np.flatnonzero(stage.source == Source.PLANE)
        errors[:, rows] = in_plane[:, stage.index[rows]]
    return np.nan_to_num(errors, posinf=0, neginf=0)


def from_plane(stage: Stage, plane: Adjustment | None) -> Inherited | None:
    """For a stage of heights."""
    net = stage.survey.heights
    if plane is None or net is None or not plane.findings:
        return None
    names, check, residuals = plane.survey.names, plane.control_check, plane.residuals
    point, size = indices_in(names, net.names), len(names) + 1
    station, target = point[net.station[stage.index]], point[net.target[stage.index]]
    sight = pair_keys(station + 1, target + 1, size)
    cotangent = np.nan_to_num(1 / np.tan(net.zenith[stage.index]), posinf=0, neginf=0)
    length = np.fmax(net.slope, net.distance)[stage.index]
    shift = np.zeros(size)
    shift[plane.point] = np.nan_to_num(plane.doubt)
    named = np.isin(check.verdict, ACCUSED)
    shift[check.point[named]] = np.hypot(*check.shift[named].T)

    own = np.flatnonzero(np.isin(residuals.verdict, ACCUSED) & is_length(plane.survey.kind))
    keys = pair_keys(plane.survey.station[own] + 1, plane.survey.target[own] + 1, size)
    worst = pick(own, _looked_up(keys, np.abs(residuals.est_error[own]), sight), -1)
    if net.distance_row is not None:
        # A wrong distance in one round leaves the other rounds of its sight alone.
        row = net.distance_row[stage.index]
        worst = np.where(row < 0, worst, np.where(np.isin(row, own), row, -1))
    error = pick(np.abs(residuals.est_error), worst, 0)
    error = np.where(np.isnan(length), shift[station] + shift[target], error) * cotangent
    number = pick(residuals.finding, worst, 0)

    by_index, by_slope = reduction_errors(stage)
    columns = {Cause.INDEX: by_index, Cause.SLOPE: by_slope, Cause.CONSTANT: cotangent}
    columns |= dict.fromkeys((Cause.SCALE, Cause.CONVENTION), np.nan_to_num(length) * cotangent)
    concerned = _concerned(stage, plane.names, plane.status)
    for one in plane.findings:
        if one.kind in columns and (one.kind in REDUCED or one.source == Source.PLANE):
            # What the heights themselves have shown need not have moved any position.
            rows = concerned | (one.source == Source.HEIGHTS)
            added = _added(one, columns[one.kind], rows, stage)
            larger = np.abs(added) > np.abs(error)
            # The heights show an index error far better, so they do not defer to the plane's.
            defer = one.kind != Cause.INDEX or one.source == Source.HEIGHTS
            error = np.where(larger, added, error)
            number = np.where(larger & defer, one.number, number)
        elif one.kind == Cause.HEIGHT and one.row >= 0:
            error[stage.index == one.row], number[stage.index == one.row] = one.size, one.number
    astray = _astray(plane, station, sight)
    number = np.where(astray > 0, astray, number)
    return Inherited(plane.findings, np.nan_to_num(error), number, astray > 0)


def from_heights(
    stage: Stage, heights: HeightAdjustment, plane: Adjustment, significance: float
) -> Inherited | None:
    """For the first stage, if the findings after those of the `plane` lead with a fault that
    matters to its rows. Those findings are numbered anew, since they will come first."""
    earlier = plane.findings
    known = {one.number for one in earlier}
    leads = {one.number: one for one in reversed(heights.findings) if one.number not in known}
    # What follows a finding on the precisions may be no fault at all, and so may a mild one.
    first = takewhile(lambda one: one.kind != Cause.PRECISION, reversed(leads.values()))
    least = MILD * critical_chi_square(significance)[0]
    carried = [one for one in first if one.likely or one.test > least]
    carried = [one for one in carried if one.kind in (*REDUCED, Cause.HEIGHT)]
    if not carried:
        return None
    network, columns = stage.network, dict(zip(REDUCED, reduction_errors(stage)))
    concerned, findings = _concerned(stage, heights.names, heights.status), list[Finding]()
    error, number = np.zeros(len(network.row)), np.zeros(len(network.row), int)
    for lead in carried:
        if lead.kind in REDUCED:
            added = _added(lead, columns[lead.kind], concerned, stage)
            shown = np.any(np.abs(added) > network.sd) or any(f.kind == lead.kind for f in earlier)
        else:
            added = _by_zenith(lead, stage, plane.residuals)
            shown = added.any()
        if shown:
            error += added
            number[added != 0] = new = findings[-1].number + 1 if findings else 1
            findings += [
                replace(f, number=new) for f in heights.findings if f.number == lead.number
            ]
    return Inherited(findings, error, number, number < 0) if findings else None


def _by_zenith(one: Finding, stage: Stage, residuals: Residuals) -> Floats:
    """What a wrong height difference adds to the rows if its zenith angle is the cause.

    That is taken to be so only where the distance of the same sight is blamed, and misses to match.
    """
    net, added = stage.survey.heights, np.zeros(len(stage.source))
    if net and net.distance_row is not None and one.row >= 0 and net.slope[one.row] > 0:
        row, slope, zenith = net.distance_row[one.row], net.slope[one.row], net.zenith[one.row]
        run = np.sqrt(slope**2 - (slope * np.cos(zenith) - one.size) ** 2)
        error = slope * np.sin(zenith) - run
        blamed = row >= 0 and residuals.verdict[row] in ACCUSED
        if blamed and abs(residuals.est_error[row] - error) < abs(error) / 2:
            added[(stage.source == Source.PLANE) & (stage.index == row)] = error
    return added


def _concerned(stage: Stage, names: list[str], status: Indices) -> Mask:
    """The rows that a fault of whole groups can lie in, given the status of their new points."""
    network, every = stage.network, stage.survey.names
    point = indices_in(every, names)
    ends = np.minimum(network.mark[network.ends[:2]], len(every))
    new, suspect = (marked(own, len(every) + 1) for own in (point, point[status == Status.SUSPECT]))
    return suspect[ends].any(axis=0) | ~new[ends].any(axis=0)


def _added(one: Finding, column: Floats, concerned: Mask, stage: Stage) -> Floats:
    """What a finding adds to the rows, if one of the size 1 adds the `column`."""
    network, names = stage.network, stage.survey.names
    if one.station in names:
        concerned = network.mark[network.station] == names.index(one.station)
    return column * concerned * (1 if np.isnan(one.size) else one.size)


def _astray(plane: Adjustment, station: Indices, sight: Indices) -> Indices:
    """The number of the finding by which each sight began or ended at another mark, or 0."""
    names, size = plane.survey.names, len(plane.survey.names) + 1
    leads = {one.number: one for one in reversed(plane.findings)}.values()
    found = [one for one in plane.findings if one.kind == Cause.TARGET]
    found += [one for one in leads if one.kind == Cause.SET_UP]
    found = [one for one in found if one.size > SAME_MARK]
    for one in plane.findings:
        found += [one, replace(one, target=one.other)] if one.kind == Cause.EXCHANGED else []
    first = indices_in(names, [one.station for one in found])
    keys = pair_keys(first + 1, indices_in(names, [one.target for one in found]) + 1, size)
    number = np.array([one.number for one in found], int)
    places = (_looked_up(keys, -number, key) for key in (sight, pair_keys(station + 1, 0, size)))
    return pick(number, np.maximum(*places), 0)


def _looked_up(keys: Indices, weight: Floats | Indices, wanted: Indices) -> Indices:
    """For each `wanted` key, the place of the weightiest among the `keys` that equal it, or -1."""
    every, label = np.unique(np.append(keys, wanted), return_inverse=True)
    return best(label[: len(keys)], weight, len(every))[label[len(keys) :]]
