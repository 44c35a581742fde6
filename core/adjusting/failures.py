"""Why a point failed, and what would fix it, judged from its lines of position."""

from __future__ import annotations

from dataclasses import replace
from enum import Enum, auto

import numpy as np

from ..base.arrays import Array, Buckets, distinct, largest, marked, offsets, pick, sums
from ..base.progress import Progress
from ..base.text import listed, tr
from ..engine.network import Network
from ..model.kinds import from_north
from ..model.settings import Settings
from ..model.survey import Survey
from ..start.intersections import GOOD_CROSSING, distinct_loci, tolerance
from ..start.loci import ARC, CIRCLE, RAY, Loci, intersect
from ..start.placement import Placement
from .results import Outcome, Results


class Cause(Enum):
    """What a failure comes down to."""

    NOT_OBSERVED = auto()
    NO_CONTROL = auto()
    FREE_TO_TURN = auto()
    TWO_SOLUTIONS = auto()
    COINCIDENT = auto()
    NEIGHBOURS_FAILED = auto()
    TOO_FEW = auto()
    ON_CIRCLE = auto()
    PARALLEL = auto()
    PARTING = auto()
    CIRCLES_MISS = auto()
    NO_CONVERGENCE = auto()
    NO_CROSSING = auto()


class _Neighbours:
    """The points that share a sight with each failed point: all, the placed and the failed."""

    def __init__(self, results: Results) -> None:
        whole, failed = results.whole, results.failed
        near, far = whole.neighbours(np.flatnonzero(whole.touching(failed)))
        self.sighted, self.placed, self.failed = (
            Buckets(np.where(mask, near, -1), whole.size, far)
            for mask in (True, ~failed[far], failed[far])
        )
        # A failed neighbour that only this point sees fails because of it, and is no cause.
        self.needed = marked(near[failed[far] & (self.sighted.count[far] > 1)], whole.size)
        self.coincident = _coincident(near, far, results.position, whole.size)

    def to_name(self, point: int, cause: Cause) -> Array:
        """The neighbours that the message on a point names."""
        if cause is Cause.COINCIDENT:
            return self.coincident[:, point]
        others = self.sighted[point] if cause is Cause.TOO_FEW else self.placed[point]
        return self.failed[point] if cause is Cause.NEIGHBOURS_FAILED or not len(others) else others


def explain(
    survey: Survey, results: Results, settings: Settings, progress: Progress
) -> tuple[dict[int, str], Array]:
    """A message for each failed point of the survey, and a mask of those on their circle."""
    whole, failed = results.whole, results.failed
    points = np.flatnonzero(failed)
    if not len(points):
        return {}, failed
    neighbours = _Neighbours(results)
    causes = _causes(results, points, neighbours, progress)

    patterns, messages = _network_patterns() | _geometry_patterns(), {}
    for number, (point, cause) in enumerate(zip(points.tolist(), causes)):
        if number % 2000 == 0:
            progress()
        others = neighbours.to_name(point, cause)
        two = results.rivals[:, point].tolist() if cause is Cause.TWO_SOLUTIONS else []
        messages[point] = patterns[cause].format(
            *(settings.position_text(one) for one in sorted(two, key=lambda z: (z.real, z.imag))),
            point=survey.names[point],
            others=listed([survey.names[other] for other in others]),
        )
    return messages, marked(points[[cause is Cause.ON_CIRCLE for cause in causes]], whole.size)


def _causes(
    results: Results, points: Array, neighbours: _Neighbours, progress: Progress
) -> list[Cause]:
    """For each of the failed `points`, the first cause whose test holds."""
    whole, failed = results.whole, results.failed
    own = whole.touching(failed)
    rows = np.flatnonzero(own | pick(marked(whole.set[own], whole.set_count), whole.set, False))
    placement = Placement(replace(whole.only(rows), position=results.position), progress)
    placement.orient()
    loci = placement.loci(points)
    loci = loci[distinct_loci(loci)]

    needed, coincident = neighbours.needed[points], neighbours.coincident[0, points] >= 0
    known_count, oriented = (value[points] for value in _datum(whole, rows, failed))
    tests = {
        Cause.NOT_OBSERVED: neighbours.sighted.count[points] == 0,
        Cause.NO_CONTROL: known_count == 0,
        Cause.FREE_TO_TURN: (known_count == 1) & needed & ~oriented,
        Cause.TWO_SOLUTIONS: ~np.isnan(results.rivals[1, points]),
        **_geometry(loci, len(points), coincident, needed, placement.point_sd),
        Cause.NO_CONVERGENCE: results.outcome[points] == Outcome.NO_CONVERGENCE,
        Cause.NO_CROSSING: np.ones(len(points), bool),
    }
    return [list(tests)[index] for index in np.argmax(list(tests.values()), axis=0)]


def _datum(whole: Network, rows: Array, failed: Array) -> tuple[Array, Array]:
    """For each point, how many known points its failed net has, and whether it has an azimuth."""
    label, ends = whole.connect(rows, failed), whole.ends[:, rows]
    known = distinct((label * whole.size + ends)[pick(~failed, ends, False)])
    count = np.bincount(known // whole.size, minlength=len(rows))
    oriented = marked(label[from_north(whole.kind[rows])], len(rows))
    net = np.full(whole.size + 1, -1)
    net[ends] = label
    return pick(count, net[:-1], 0), pick(oriented, net[:-1], False)


def _coincident(near: Array, far: Array, position: Array, size: int) -> Array:
    """Two neighbours of each point (2, points) that share a position; -1 if there are none."""
    order = np.lexsort((position[far].imag, position[far].real, near))
    near, far = near[order], far[order]
    same = np.flatnonzero((near[1:] == near[:-1]) & (np.abs(np.diff(position[far])) < 1e-6))
    coincident = np.full((2, size), -1)
    coincident[:, near[same]] = far[same], far[same + 1]
    return coincident


def _geometry(
    loci: Loci, size: int, coincident: Array, needed: Array, point_sd: Array
) -> dict[Cause, Array]:
    """For each cause that the distinct loci can show, a mask (size,); the most telling first.

    `coincident` and `needed` are those masks of `_Neighbours`. `point_sd` is the error of every
    placed point, in metres.
    """
    owner = loci.owner
    count = np.bincount(owner, minlength=size)
    first = offsets(count)[owner]

    def all_are(mask: Array) -> Array:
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
        Cause.COINCIDENT: coincident & (count <= 2),
        Cause.NEIGHBOURS_FAILED: (count < 2) & needed,
        Cause.TOO_FEW: count < 2,
        Cause.ON_CIRCLE: all_are(loci.shape == ARC) & aligned,
        Cause.PARALLEL: rays & aligned,
        Cause.PARTING: rays & all_are(~meeting),
        Cause.CIRCLES_MISS: circles & all_are(~meeting),
    }


def _network_patterns() -> dict[Cause, str]:
    """The messages on observations or ties that are missing."""
    return {
        Cause.NOT_OBSERVED: tr(
            "Too few observations fix {point}: it is named, but no value is given. Fill in its "
            "readings, or remove its rows."
        ),
        Cause.FREE_TO_TURN: tr(
            "Too few observations fix {point}: its net hangs on a single known point and can turn "
            "about it. Tie the net to a second control point, or add an azimuth."
        ),
        Cause.NO_CONTROL: tr(
            "{point} is not tied to any control point. Check that the names in the observations "
            "are spelled as in the control, or sight control points."
        ),
        Cause.TWO_SOLUTIONS: tr(
            "Two positions fit the observations of {point}: {0} and {1}. Add an observation to "
            "another point, or give an approximate position near the right one."
        ),
        Cause.COINCIDENT: tr(
            "{others} are coincident: they lie at the same position and count as one point for "
            "{point}. Correct their coordinates, or sight a further point."
        ),
        Cause.NEIGHBOURS_FAILED: tr(
            "Too few observations fix {point}: it depends on {others}, which could not be "
            "computed. Mend that first, or add observations to control points. A large net that "
            "is rigid only as a whole needs approximate positions."
        ),
        Cause.TOO_FEW: tr(
            "Too few observations fix {point} (sights with {others}). It needs two crossing rays "
            "from oriented stations, directions to three known points, or a distance with a ray. "
            "Add an observation, or check the spelling of the names."
        ),
    }


def _geometry_patterns() -> dict[Cause, str]:
    """The messages on loci that do not cross in one clear position."""
    return {
        Cause.ON_CIRCLE: tr(
            "{point} lies on the dangerous circle through {others} (a line, if they are in one), "
            "where every position gives the same angles. Sight a target off that circle, measure "
            "a distance, or move the station."
        ),
        Cause.PARALLEL: tr(
            "The rays between {others} and {point} are parallel, or too nearly so to cross "
            "anywhere in particular. Add a ray from the side, or measure a distance."
        ),
        Cause.PARTING: tr(
            "The rays between {others} and {point} do not meet: they part, and would cross only "
            "behind a station. Check the readings, their unit and the stations' names."
        ),
        Cause.CIRCLES_MISS: tr(
            "The circles of the distances from {others} to {point} do not meet, or only touch. "
            "Check the distances and names, or add a sight from the side."
        ),
        Cause.NO_CONVERGENCE: tr(
            "The adjustment of {point} does not converge: its observations with {others} "
            "contradict each other. Look for a gross error or an exchanged name."
        ),
        Cause.NO_CROSSING: tr(
            "The observations of {point} with {others} do not meet in one clear position. Check "
            "the readings, their unit and the names, or add a sight from another side."
        ),
    }
