"""Why a point failed, and what would fix it.

A point with two lines of position is judged from those. The others are judged by what the
observations of their net would fix, and are traced to the point at which the trouble begins.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Indices, Mask, Positions, largest, marked, offsets, pick, sums
from ...base.progress import Progress
from ...base.text import listed, tr
from ...equations.network import Network
from ...model.kinds import from_north, is_angular
from ...model.settings import Settings
from ...model.survey import Survey
from ...start.intersections import GOOD_CROSSING, distinct_loci, tolerance
from ...start.locate import locate
from ...start.loci import ARC, CIRCLE, RAY, Loci, intersect
from ...start.placement import Placement
from ...start.search import LARGEST_CLUSTER
from ..results import Outcome
from .nets import FailedNets
from .reasons import Reason, patterns

_UNEXPLAINED = 0


class Reached(NamedTuple):
    """The plane of a stage as a network of sights, and how far its points got, as in `Results`."""

    whole: Network
    failed: Mask
    position: Positions
    rivals: Positions
    outcome: Indices


def explain(
    survey: Survey, results: Reached, settings: Settings, progress: Progress
) -> tuple[dict[int, str], Mask]:
    """A message for each failed point of the survey, and a mask of those on their circle."""
    failed = results.failed
    if not failed.any():
        return {}, failed
    nets = FailedNets(results.whole, failed, results.position)
    near, far = nets.pairs
    coincident = _coincident(near, far, results.position, len(failed))
    reason = _own_reasons(results, nets, coincident[0] >= 0, progress)
    root = _trace(reason, results, nets, progress)
    orients = _backsights(results.whole) & (nets.sighted.count == 1) & (nets.placed.count == 1)
    reason[orients & (reason == Reason.TOO_FEW)] = Reason.ORIENTS
    known, texts = nets.known(), patterns(survey.unused_columns)
    apart = Reason.NO_CROSSING, Reason.PARTING
    sought = np.append(np.flatnonzero(survey.is_new), np.flatnonzero(failed))
    if np.isin(reason[sought], apart).all() and _meet_mirrored(nets, progress):
        text = tr(
            "They would meet with east and north exchanged, as in books whose X is north.",
            bearings="",
        )
        texts |= {why: (texts[why][0], f" {text}".rstrip()) for why in apart}

    def named(point: int) -> Indices:
        """The points that the message on a point names."""
        if reason[point] == Reason.COINCIDENT:
            return coincident[:, point]
        if reason[point] == Reason.DEPENDS:
            return root[[point]]
        if reason[point] == Reason.NO_ORIENTATION:
            return nets.unoriented[root[point]]
        if reason[point] in (Reason.FREE_TO_TURN, Reason.TOO_FEW_TOGETHER, Reason.WEAK_FIGURE):
            return known[nets.net[point]]
        placed = nets.placed[point]
        return placed if len(placed) and reason[point] != Reason.TOO_FEW else nets.sighted[point]

    def unknown(point: int) -> str:
        return listed([survey.names[other] for other in nets.sighted[point] if failed[other]])

    messages: dict[int, str] = {}
    points = np.flatnonzero(failed)
    # A point that depends on another repeats that one's message, so it comes later.
    points = points[np.argsort(reason[points] == Reason.DEPENDS, kind="stable")]
    for number, (point, why) in enumerate(zip(points.tolist(), reason[points].tolist())):
        if number % 2000 == 0:
            progress()
        two = results.rivals[:, point].tolist() if why == Reason.TWO_SOLUTIONS else []
        pattern, note = texts[why]
        text = pattern.format(
            *(settings.position_text(one) for one in sorted(two, key=lambda z: (z.real, z.imag))),
            point=survey.names[point],
            others=listed([survey.names[other] for other in named(point)]),
            unknown=unknown(point) if why == Reason.TOO_FEW_KNOWN else "",
        )
        messages[point] = (
            f"{text} {messages[root[point]]}" if why == Reason.DEPENDS else text + note
        )
    return messages, reason == Reason.ON_CIRCLE


def _meet_mirrored(nets: FailedNets, progress: Progress) -> bool:
    """Whether all failed points get a start position once the control's axes are exchanged."""
    network = replace(nets.network, position=1j * nets.network.position.conj())
    rows = np.arange(len(network.row))
    network = network.split(rows, network.connect(rows, nets.failed))[0].centred()
    return not np.isnan(locate(network, progress, thorough=False).position).any()


def _backsights(whole: Network) -> Mask:
    """Whether each point is sighted by an azimuth, and also by what that azimuth can orient."""
    azimuths = from_north(whole.kind)
    turned = whole.ends[1:, is_angular(whole.kind) & ~azimuths]
    return marked(whole.target[azimuths], whole.size) & marked(turned.ravel(), whole.size)


def _own_reasons(
    results: Reached, nets: FailedNets, coincident: Indices, progress: Progress
) -> Indices:
    """The `Reason` (points,) of each failed point that its own sights explain."""
    points = np.flatnonzero(results.failed)
    placement = Placement(nets.network, progress)
    placement.orient()
    loci = placement.loci(points)
    loci = loci[distinct_loci(loci)]
    count, net = np.bincount(loci.owner, minlength=len(points)), nets.net[points]

    ambiguous = ~np.isnan(results.rivals[1, points])
    # Two distances leave a choice, but in a large mesh the other distances may well decide it.
    meshed = (sums(loci.owner, loci.shape != CIRCLE, len(points)) == 0) & nets.in_mesh()[points]
    undecided = sums(net + 1, ~ambiguous, len(nets.network.row) + 1)[net + 1]
    unstarted = meshed & (
        undecided > np.maximum(LARGEST_CLUSTER, np.bincount(net + 1)[net + 1] / 2)
    )
    tests = {
        Reason.NOT_OBSERVED: nets.sighted.count[points] == 0,
        Reason.NO_CONTROL: pick(nets.known().count, net, 0) == 0,
        _UNEXPLAINED: unstarted & (results.outcome[points] == Outcome.NO_START),
        Reason.TWO_SOLUTIONS: ambiguous,
        Reason.COINCIDENT: coincident[points] & (count <= 2),
        Reason.TOO_FEW: nets.observation_count()[points] < 2,
    }
    crossing = _geometry(loci, len(points), placement.point_sd)
    crossing[Reason.NO_CONVERGENCE] = results.outcome[points] == Outcome.NO_CONVERGENCE
    crossing[Reason.NO_CROSSING] = np.ones(len(points), bool)
    tests |= {why: holds & (count >= 2) for why, holds in crossing.items()}
    reason = np.full(len(results.failed), _UNEXPLAINED)
    reason[points] = np.select(list(tests.values()), list(tests), _UNEXPLAINED)
    return reason


def _trace(reason: Indices, results: Reached, nets: FailedNets, progress: Progress) -> Indices:
    """Fill in the remaining reasons. Returns the point at which each one's trouble begins."""
    failed, root = results.failed, np.arange(len(reason))
    rest = failed & (reason == _UNEXPLAINED)
    if not rest.any():
        return root

    def settle(points: Indices, why: Reason | Indices, source: Indices) -> None:
        reason[points], root[points] = np.broadcast_to(why, len(root))[points], source[points]
        rest[points] = False

    # These have sights enough, so their net is judged as if they had been computed.
    roots = failed & ~rest & ~np.isin(reason, (Reason.TOO_FEW, Reason.NO_CONTROL))
    fixable = nets.determined(failed & ~roots, False, progress)
    source = nets.nearest(roots, fixable)
    settle(rest & (source >= 0), Reason.DEPENDS, source)

    starts = rest & ~fixable & (nets.unoriented.count > 0)
    if starts.any():
        helped = nets.determined(failed & ~roots, True, progress) & ~fixable
        source = nets.nearest(starts & helped, helped)
        settle(rest & (source >= 0), Reason.NO_ORIENTATION, source)

    # What is left begins at the points that have a sight with a placed one.
    first = rest & (nets.placed.count > 0)
    near, far = nets.pairs
    joined = marked(near[rest[far] & (nets.sighted.count[far] > 1)], len(root))
    single = pick(nets.known().count, nets.net, 0) == 1
    several = np.bincount(nets.net[first] + 1, minlength=nets.net.max() + 2)[nets.net + 1] > 1
    tests = {
        Reason.NO_CONVERGENCE: fixable & (results.outcome == Outcome.NO_CONVERGENCE),
        Reason.WEAK_FIGURE: fixable & (results.outcome == Outcome.NOT_FIXED),
        Reason.NO_START: fixable,
        Reason.FREE_TO_TURN: joined & single & nets.can_turn(),
        Reason.TOO_FEW_TOGETHER: joined & several,
        Reason.TOO_FEW_KNOWN: first & (nets.placed.count < nets.sighted.count),
    }
    why = np.select(list(tests.values()), list(tests), Reason.TOO_FEW)
    source = nets.nearest(first | roots | (reason == Reason.NO_ORIENTATION), failed)
    source = np.where(source < 0, root, source)
    # A net without a start or a second tie fails as a whole, not through one of its points.
    shared = first[source] & np.isin(why[source], (Reason.NO_START, Reason.FREE_TO_TURN))
    shared &= fixable == fixable[source]
    own = source == np.arange(len(root))
    settle(rest.copy(), np.select([shared, own], [why[source], why], Reason.DEPENDS), source)
    return root


def _coincident(near: Indices, far: Indices, position: Positions, size: int) -> Indices:
    """Two neighbours of each point (2, points) that share a position; -1 if there are none."""
    order = np.lexsort((position[far].imag, position[far].real, near))
    near, far = near[order], far[order]
    same = np.flatnonzero((near[1:] == near[:-1]) & (np.abs(np.diff(position[far])) < 1e-6))
    coincident = np.full((2, size), -1)
    coincident[:, near[same]] = far[same], far[same + 1]
    return coincident


def _geometry(loci: Loci, size: int, point_sd: Floats) -> dict[Reason, Mask]:
    """For each reason that the distinct loci can show, a mask (size,); the most telling first.

    They hold for points with two loci or more. `point_sd` is the error of every placed point (m).
    """
    owner = loci.owner
    count = np.bincount(owner, minlength=size)
    first = offsets(count)[owner]

    def all_are(mask: Mask) -> Mask:
        return sums(owner, ~mask, size) == 0

    # On the circle, every arc is that circle: it bends alike and passes the other arcs' targets.
    conics, reference = loci.conic(loci.anchor[first]), loci[first].conic(loci.anchor[first])
    cosine = (conics[1].conj() * reference[1]).real
    cosine -= 2 * (conics[0] * reference[2] + conics[2] * reference[0])
    chord = np.abs(loci.anchor - loci.other)
    noise = loci.sd + np.where(chord > 0, (point_sd[loci.first] + point_sd[loci.second]) / chord, 0)
    limit = np.minimum(np.maximum(tolerance(noise), 10 * largest(owner, noise, size)[owner]), 0.5)
    aligned = all_are(np.abs(1 - cosine**2) < limit**2)
    rays, circles = all_are(loci.shape == RAY), all_are(loci.shape == CIRCLE)
    roots, crossing = intersect(loci[first], loci)
    ahead = np.any(
        [np.abs(loci.misfit(at)) + np.abs(loci[first].misfit(at)) < 1 for at in roots], 0
    )
    meeting = ahead & (crossing > GOOD_CROSSING) & (first != np.arange(len(owner)))
    return {
        Reason.ON_CIRCLE: all_are(loci.shape == ARC) & aligned,
        Reason.PARALLEL: rays & aligned,
        Reason.PARTING: rays & all_are(~meeting),
        Reason.CIRCLES_MISS: circles & all_are(~meeting),
    }
