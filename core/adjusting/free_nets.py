"""The test of a free net's datum points, by a second adjustment that holds them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Indices, Positions, best, marked, ranks, sums
from ..base.ellipses import principal_axes
from ..base.plane import NOWHERE, square, to_complex
from ..base.progress import Progress
from ..base.statistics import confidence_factor, critical_chi_square
from ..base.text import listed, tr
from ..equations.equations import linearise
from ..equations.groups import regroup
from ..equations.iteration import gross_error
from ..equations.motions import Motions
from ..equations.network import Network
from ..model.correlations import Source
from ..model.findings import Cause, Finding
from ..model.quality import Verdict
from ..model.settings import Settings
from ..testing.search import MILD
from .findings.faults import ELLIPSE_95
from .findings.verdicts import Verdicts
from .passes import run
from .setup.rows import Stage
from .setup.stages import held_stage

MOVED = (Cause.CONTROL, Cause.BENCH_MARK)
# However few the other datum points, one that is off by this many times their scatter is wrong.
BEYOND_ROUGH = 40.0


def check_datum(stage: Stage, verdicts: Verdicts, settings: Settings, progress: Progress) -> None:
    """Add what the rows that the free net has cleared say of its datum points.

    Where those do not fit as a whole, their coordinates are rough, and are tested as such.
    """
    adjusted, size = verdicts.results.kept().network, stage.network.size
    network = regroup(adjusted, np.arange(len(adjusted.row)))
    if not network.group_count:
        return
    held = _held(stage, verdicts, settings, np.zeros(size), progress)
    if _is_rough(held, verdicts):
        roughness = np.zeros(verdicts.results.whole.size)
        roughness[network.point] = _roughness(network, settings.significance)
        held = _held(stage, verdicts, settings, roughness[:size], progress)
        _note_shifts(stage, verdicts)
    _adopt(verdicts, held)
    # What the datum could get wrong unnoticed, held control could too.
    verdicts.results.checked[:size] &= held.results.checked[:size] | held.results.whole.fixed[:size]
    check = verdicts.check
    named = np.isin(check.verdict, (Verdict.SUSPECT, Verdict.AMBIGUOUS))
    named &= stage.network.datum[check.point]
    if named.any():
        _doubt_datum(verdicts, network, check.point[named], to_complex(check.shift[named]))


def _is_rough(held: Verdicts, free: Verdicts) -> bool:
    """Whether the datum points misfit as a whole, in the plane or in height.

    Faults that use up half of what these points check would fit any coordinates, unless they stand
    out far from the rest.
    """
    if held.results.faults.unfit.any() and not free.results.faults.unfit.any():
        return True
    tested = np.bincount(held.results.whole.vertical[held.check.point], minlength=2)
    for count, kinds in zip(tested.tolist(), ((Cause.CONTROL, Cause.SCALE), (Cause.BENCH_MARK,))):
        tests = {one.number: one.test for one in held.findings if one.kind in kinds}
        clear = min(tests.values(), default=0) > BEYOND_ROUGH**2
        if len(tests) > 1 and 2 * len(tests) >= count - 1 + clear:
            return True
    return False


def _note_shifts(stage: Stage, verdicts: Verdicts) -> None:
    """Rough coordinates raise no alarm, so each datum point says how far off its own are."""
    results, text = verdicts.results, tr("The datum is rough: {point} is listed {size} from here.")
    points = np.flatnonzero(stage.network.datum & ~results.failed[: stage.network.size])
    for point, shift in zip(points.tolist(), results.position[points] - stage.listed[points]):
        size = results.settings.length_text(abs(shift))
        verdicts.note(point, text.format(point=stage.name(point), size=size))


def _held(
    stage: Stage, free: Verdicts, settings: Settings, roughness: Floats, progress: Progress
) -> Verdicts:
    cleared = np.isin(free.residuals.verdict[: len(stage.source)], (Verdict.OK, Verdict.UNCHECKED))
    held = held_stage(stage, cleared, settings, roughness)
    network = held.network
    found = np.where(network.fixed, network.listed, free.results.position[: network.size])
    placed = network.only(~network.touching(np.isnan(found)))
    equations = linearise(placed, found)
    # A datum point that is far off has dragged the net along, which then is a mere hint.
    spoilt = np.any(np.abs(equations.misclosure) > gross_error(equations))
    held = replace(held, network=replace(network, hint=found))
    return Verdicts(*run(held, settings, progress, None if spoilt else found), progress)


def _placed_on(network: Network, listed: Positions) -> Positions:
    return Motions(replace(network, listed=listed), network.position).placed()[0]


def _roughness(network: Network, significance: float) -> Floats:
    """For each datum point, a variance from the scatter of all but the worst of its net.

    It is widened as Fisher's test would be, for being estimated from so few.
    """
    label, count = 2 * network.group + network.vertical, 2 * network.group_count
    away = np.where(network.datum, square(network.position - network.listed), np.nan)
    worst = marked(best(label, away, count), network.size)
    listed, others = np.where(worst, NOWHERE, network.listed), ~np.isnan(away) & ~worst
    squares = sums(label[others], square(_placed_on(network, listed) - listed)[others], count)
    freedom = sums(label, others * (2 - network.vertical), count)
    freedom -= np.tile([3, 1], network.group_count)
    factor = np.minimum(confidence_factor(1 - significance, np.maximum(freedom, 1)), BEYOND_ROUGH)
    variance = squares / freedom * factor**2 / critical_chi_square(significance)[1]
    return np.where(freedom > 0, variance, 0)[label] * network.datum


def _adopt(verdicts: Verdicts, held: Verdicts) -> None:
    """Take over the control's tests and findings. The sights are no rivals any more."""
    numbers: dict[int, int] = {}
    first, known = verdicts.last_number + 1, {(one.kind, one.target) for one in verdicts.findings}
    taken = [
        one for one in held.findings if _of_control(one) and (one.kind, one.target) not in known
    ]
    # Where the everyday errors of the control explain these, that comes first.
    everyday = bool(taken and held.results.faults.everyday)
    if everyday and (Cause.PRECISION, "") not in known:
        taken[:0] = [one for one in held.findings if one.kind == Cause.PRECISION][:1]
    rivals = np.bincount([one.number for one in taken], minlength=1)
    critical = MILD * critical_chi_square(verdicts.results.settings.significance)[1]
    verdicts.findings += [
        replace(
            one,
            number=numbers.setdefault(one.number, first + len(numbers)),
            likely=bool(rivals[one.number] == 1 and one.test > critical and not everyday),
        )
        for one in taken
    ]
    finding = np.array([numbers.get(n, 0) for n in held.check.finding.tolist()], int)
    verdicts.check = replace(held.check, finding=finding)


def _of_control(finding: Finding) -> bool:
    in_feet = finding.kind == Cause.CONVENTION and finding.source == Source.HEIGHTS
    return in_feet or finding.kind in (*MOVED, Cause.SCALE)


def _doubt_datum(verdicts: Verdicts, network: Network, points: Indices, shift: Positions) -> None:
    """Make suspect the points that these shifts of datum points drag out of their ellipses."""
    results = verdicts.results
    moved = np.zeros(results.whole.size, complex)
    moved[points] = shift
    moved, dragged = moved[network.point], np.zeros(network.size)
    turn = np.where(moved != 0, ranks(2 * network.group + (moved != 0)), -1)
    for number in range(turn.max() + 1):
        placed = _placed_on(network, network.listed + moved * (turn == number))
        dragged += np.abs(placed - network.position)
    major = principal_axes(results.covariance(network.point)[:, :3])[0]
    own = np.flatnonzero(~network.fixed & (dragged > ELLIPSE_95 * major))
    names = dict.fromkeys(results.stage.name(point) for point in points)
    text = tr("The net keeps its shape, but is placed on {points}, whose coordinates are in doubt.")
    text = f"{text.format(points=listed(list(names)))} {tr('See the findings.')}"
    for point, distance in zip(network.point[own].tolist(), dragged[own].tolist()):
        verdicts.suspect[point], verdicts.doubt[point] = True, max(distance, verdicts.doubt[point])
        verdicts.note(point, text)
