"""Which new points a finding casts doubt on."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, largest, offsets, pick, sums
from ..base.plane import square
from .examination import Examination
from .hypotheses import Hypotheses
from .snooping import Findings, margin

# So many explanations in a group are followed one by one; the rest all at once.
FOLLOWED = 8


def overshadowed(examination: Examination) -> Array:
    """For each control point, whether a single sight of its group is a far better explanation."""
    network, sights = examination.batch.network, examination.sight_findings
    found = sights.leader >= 0
    top = largest(network.row_group[found], sights.test[found], network.group_count, 0)
    return examination.control_evidence.test < (top - margin(top))[network.group]


def exposure(examination: Examination) -> tuple[Array, Array, Array]:
    """Each pair of a control point and a new point on one sight, and that pair's weight per m²."""
    network, control = examination.batch.network, examination.control
    ends = network.ends[:, control.row]
    end, entry = np.nonzero(~pick(network.fixed, ends, True))
    return control.owner[entry], ends[end, entry], square(control.effect[entry])


def blame(examination: Examination) -> tuple[Array, Array]:
    """For each point, the row and the control point that lead the findings it suffers from."""
    network = examination.batch.network
    sights, control = examination.sight_findings, examination.control_findings
    by_sight, by_control = np.full((2, network.size + 1), -1)

    members = np.flatnonzero(sights.leader >= 0)
    members = members[np.argsort(sights.test[members], kind="stable")]
    by_sight[network.ends[:, members].T] = sights.leader[members, None]
    _add_moved(examination, examination.sights, sights, members[::-1], by_sight[:-1])

    counted = (control.leader >= 0) & ~overshadowed(examination)[control.leader]
    if counted.any():
        source, point, weight = exposure(examination)
        pairs = np.flatnonzero(counted[source])
        keys, pair = np.unique(source[pairs] * network.size + point[pairs], return_inverse=True)
        source, point = np.divmod(keys, network.size)
        # Thousands of sights can prove a shift that is too small to matter to any one of them.
        felt = square(control.size[source]) * sums(pair, weight[pairs], len(keys)) > 1
        order = np.argsort(control.test[source[felt]], kind="stable")
        by_control[point[felt][order]] = control.leader[source[felt][order]]
        members = np.flatnonzero(counted)
        members = members[np.argsort(-control.test[members], kind="stable")]
        _add_moved(examination, examination.control, control, members, by_control[:-1])
    return np.where(network.fixed, -1, by_sight[:-1]), np.where(network.fixed, -1, by_control[:-1])


def _add_moved(
    examination: Examination,
    hypotheses: Hypotheses,
    findings: Findings,
    members: Array,
    blamed: Array,
) -> None:
    """Blame also where a member, worst first, would move a point out of its standard ellipse."""
    batch = examination.batch
    network, new = batch.network, batch.new
    innocent = sums(network.group[new], blamed[new] < 0, network.group_count) > 0
    members = members[innocent[hypotheses.group[members]]]
    members = members[np.argsort(hypotheses.group[members], kind="stable")]
    group = hypotheses.group[members]
    place = np.arange(len(members)) - offsets(np.bincount(group, minlength=1))[group]
    east, north, both = (batch.covariances.observations + batch.covariances.control).T
    for slot in range(min(place.max(initial=-1), FOLLOWED) + 1):
        rest = (place >= FOLLOWED) & (findings.leader[members] == members)
        chosen = members[place == slot if slot < FOLLOWED else rest]
        sizes, leader = np.zeros_like(findings.size), np.full(network.group_count, -1)
        sizes[chosen] = findings.size[chosen]
        leader[hypotheses.group[chosen[::-1]]] = findings.leader[chosen[::-1]]
        errors = hypotheses.errors(sizes, len(network.row))
        errors *= examination.equations.sd / batch.equations.sd
        shift = batch.estimator.shifts(batch.factor.fit(errors))[new]
        distance = north * shift.real**2 + east * shift.imag**2 - 2 * both * shift.real * shift.imag
        moved = new[(distance > east * north - both**2) & (blamed[new] < 0)]
        blamed[moved] = leader[network.group[moved]]
