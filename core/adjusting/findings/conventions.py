"""The unit, sense or axes of a whole job: a job that fits badly is tried in other readings.

If a reading is wrong, each redundant observation misses by chance, and the odds that it misses
k times less than before are about 1 to k. The logarithms of those odds add up to the evidence.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ...base.arrays import Floats, Indices, Mask, marked, offsets, pair_keys, sums
from ...base.progress import Progress
from ...base.text import decimal, tr
from ...base.units import FOOT, AngleUnit, pack, unpack
from ...equations.groups import informative
from ...equations.iteration import converge
from ...equations.network import Network
from ...equations.system import System
from ...model.correlations import Source
from ...model.kinds import from_north, is_angular, is_length
from ...model.quality import Verdict
from ...model.settings import Settings
from ...model.survey import Survey
from ...start.locate import locate
from ...start.space import plane_view
from ...testing.examination import Examination
from ...testing.robust import placed_part
from ..results import Outcome, Results

if TYPE_CHECKING:
    from ..explaining import Troubles

# A job is tried if this share of its testable observations of one sort is beyond `POOR_FIT`.
BAD_SHARE, POOR_FIT = 0.25, 3.0
# Odds of about 3,000 to 1.
ENOUGH_EVIDENCE = 8.0
# How far a wrong reading misses at most, in radians or as a share of the distance. One that misses
# `FAR_BETTER` times less fits, even if the precisions are too hopeful.
WILD, FAR_BETTER = 0.3, 300.0
# A reading that leaves half of the misfit has not found its cause, however many rows gain by it.
BETTER = 2.0
# The evidence of a group without redundancy that a reading makes computable, or makes fail.
MENDED, BROKEN = 1.0, -3.0
# One ordinary fault can mimic a convention in no more dimensions than this.
MIMICKED = 2
SEEDS, SAMPLED_POINTS, SAMPLED_ROWS, ITERATIONS = 8, 40, 600, 8


@dataclass(frozen=True)
class Reading:
    """The `value` of some rows if `condition` held. `scale` is the factor on them."""

    value: Floats
    condition: str
    remedy: str
    scale: float = 1.0


def of_angles(survey: Survey, rows: Indices, settings: Settings) -> Iterator[Reading]:
    """Another angle unit, the other sense of rotation, or exchanged axes."""
    angular, chosen = is_angular(survey.kind), settings.angle_unit
    net = survey.heights
    numbers = np.append(survey.observed * angular, np.nan_to_num(net.zenith) if net else [])
    numbers = (
        pack(numbers / chosen.radians) if chosen == AngleUnit.PACKED else numbers / chosen.radians
    )
    for unit in AngleUnit:
        angles = (unpack(numbers) if unit == AngleUnit.PACKED else numbers) * unit.radians
        # Whole degrees are the same packed or not, and need not be named twice.
        repeated = unit == AngleUnit.PACKED and np.allclose(angles, numbers * unit.radians, 0, 1e-9)
        if unit != chosen and not repeated and np.all(np.abs(angles) <= math.tau + 1e-4):
            readings, zeniths = np.split(angles, [len(angular)])
            yield Reading(
                (_with(survey, angular, readings) * _levelled_again(survey, zeniths))[rows],
                tr("the readings are in {unit}, not {chosen}").format(
                    unit=unit.label, chosen=chosen.label
                ),
                tr("choose {unit} as the angle unit (ANGLE_UNIT)").format(unit=unit.label),
                unit.radians / chosen.radians,
            )
    yield Reading(
        _with(survey, angular, -survey.observed)[rows],
        tr("the readings run counter-clockwise"),
        tr("subtract each reading from a full turn"),
    )
    # Mirroring the readings about the north-east fits as well as mirroring the control.
    yield Reading(
        _with(survey, angular, from_north(survey.kind) * math.pi / 2 - survey.observed)[rows],
        tr(
            "the control's east and north are exchanged",
            bearings="the observers' east and north are exchanged",
        ),
        tr(
            "exchange the control's two coordinate columns, or use “Swap X and Y coordinates”",
            bearings="exchange the two coordinate columns",
        ),
    )


def of_azimuths(survey: Survey, rows: Indices, settings: Settings) -> Iterator[Reading]:
    """Back bearings."""
    yield Reading(
        _with(survey, from_north(survey.kind), survey.observed + math.pi)[rows],
        tr(
            "the azimuths were taken from the other end (reversed by half a turn)",
            bearings="the bearings were taken from the other end (reversed by half a turn)",
        ),
        tr(
            "exchange station and target of the azimuths",
            bearings="read the other end of the needle",
        ),
    )


def of_distances(survey: Survey, rows: Indices, settings: Settings) -> Iterator[Reading]:
    """Feet for metres, or the reverse."""
    in_feet = math.isclose(settings.length_unit, FOOT, rel_tol=1e-4)
    foot = settings.length_unit if in_feet else FOOT
    for scale, condition, symbol in (
        (foot, tr("the distances are in feet, not metres"), "ft"),
        (1 / foot, tr("the distances are in metres, not feet"), "m"),
    ):
        yield Reading(
            survey.value[rows] * np.where(is_length(survey.kind[rows]), scale, 1),
            condition,
            tr(
                "name the unit in the column's header, as in “distance [{unit}]”, and check the "
                "control's CRS"
            ).format(unit=symbol),
            scale,
        )


def _levelled_again(survey: Survey, zeniths: Floats) -> Floats:
    """The factor on each row if slope distances had been reduced with these zenith angles."""
    factor, net = np.ones(len(survey.kind)), survey.heights
    if net and net.distance_row is not None:
        own = (net.distance_row >= 0) & ~np.isnan(net.slope)
        factor[net.distance_row[own]] = np.abs(np.sin(zeniths[own]) / np.sin(net.zenith[own]))
    return factor


def _with(survey: Survey, changed: Mask, observed: Floats) -> Floats:
    """The values with other readings in some rows, which keep their reductions to the plane."""
    return np.where(changed, (survey.value - survey.observed + observed) % math.tau, survey.value)


@dataclass(frozen=True)
class Convention:
    """A `message` for each reading that fits, the `summary` of all, and the drop in χ²."""

    messages: list[str]
    summary: str
    test: float
    decisive: bool


def find_convention(results: Results, troubles: Troubles, progress: Progress) -> Convention | None:
    """The readings under which the job fits, if it is bad as it stands."""
    stage, whole = results.stage, results.whole
    observed = stage.source == Source.PLANE
    # A free net drops the control that it does not fix, however well the sights to it fit.
    loose = (
        (results.outcome == Outcome.NOT_FIXED) | np.isinf(results.failed_at) | (whole.degree < 2)
    )
    failed = results.failed & ~(loose & bool(whole.free))
    bad = (troubles.sigma0 > POOR_FIT) | (whole.touching(failed) & ~troubles.rows)
    if not bad[observed].any():
        return None
    testable = (bad | troubles.rows | (results.residuals.verdict == Verdict.OK))[observed]
    whole, bad = plane_view(whole), bad[observed]
    whole = whole.only(observed[whole.row]).independent()
    sorts = {of_angles: is_angular, of_azimuths: from_north, of_distances: is_length}
    misfitting = {
        readings: own
        for readings, trait in sorts.items()
        if np.sum((own := trait(whole.kind)) & bad) > BAD_SHARE * np.sum(own & testable)
    }
    if not misfitting:
        return None
    rows = _sample(whole, np.any(list(misfitting.values()), axis=0) & testable)
    rows = informative(whole, rows)
    if not len(rows):
        return None
    sample = whole.split(rows, whole.connect(rows, ~whole.fixed))[0].centred()
    readings = [
        one
        for sort in misfitting
        for one in sort(stage.survey, stage.index[sample.row], results.settings)
    ]
    sigma0, redundancy, failed = _fits(sample, readings, progress)
    evidence = [
        _evidence(sample, reading, *(figure[[0, k]] for figure in (sigma0, redundancy, failed)))
        for k, reading in enumerate(readings, 1)
    ]
    if max(evidence) < ENOUGH_EVIDENCE:
        return None
    top = int(np.argmax(evidence)) + 1
    alike = [one for one, value in zip(readings, evidence) if value > 0.8 * max(evidence)]
    before, after = (
        _fit_text(sigma0[k][redundancy[k] > 0], failed[k].sum(), failed[[0, top]].sum(axis=1))
        for k in (0, top)
    )

    def sentence(readings: list[Reading]) -> str:
        return tr(
            "The job fits far better if {conditions}: in a trial, {after} instead of {before}. "
            "If so, {remedies}."
        ).format(
            conditions=tr(", or if ").join(reading.condition for reading in readings),
            after=after,
            before=before,
            remedies=tr("; or ").join(reading.remedy for reading in readings),
        )

    drop = np.diff(np.sum(redundancy * sigma0**2, axis=1)[[top, 0]])
    decisive = redundancy[top].sum() > MIMICKED or failed[0].sum() > failed[top].sum()
    return Convention([sentence([one]) for one in alike], sentence(alike), float(drop[0]), decisive)


def _sample(whole: Network, candidates: Mask) -> Indices:
    """The rows among the points next to some control of the `candidates`; single shots last."""
    seeds = np.flatnonzero(marked(whole.ends[:, candidates], whole.size) & ~np.isnan(whole.listed))
    reached = marked(seeds[:: len(seeds) // SEEDS + 1], whole.size)
    shot = whole.degree <= 2
    steps = np.where(reached, 0, np.inf)
    for step in range(1, SAMPLED_POINTS):
        fresh = marked(whole.ends[:, whole.touching(reached)], whole.size) & ~reached
        steps[fresh], reached = step, reached | fresh
        if not fresh.any() or np.sum(reached & ~whole.fixed & ~shot) >= SAMPLED_POINTS:
            break
    new = np.flatnonzero(reached & ~whole.fixed)
    chosen = marked(new[np.lexsort((steps[new], shot[new]))][:SAMPLED_POINTS], whole.size)
    rows = np.flatnonzero(~whole.touching(~chosen & ~whole.fixed) & whole.touching(reached))
    return rows[:SAMPLED_ROWS]


def _fits(sample: Network, readings: list[Reading], progress: Progress) -> Floats:
    """Sigma0, redundancy and failed points (3, 1 + readings, groups), first as the job stands."""
    count, groups = 1 + len(readings), sample.group_count
    label = pair_keys(np.arange(count)[:, None], sample.row_group, groups)
    copies, _ = sample.split(np.tile(np.arange(len(sample.row)), count), label.ravel())
    copies = replace(copies, value=np.concatenate([sample.value, *(r.value for r in readings)]))
    copies = replace(copies, position=locate(copies, progress, thorough=False).position)
    figures = np.zeros((3, count * groups))
    figures[2] = sums(copies.group, np.isnan(copies.position), count * groups)
    part, source, redundancy = placed_part(copies)
    if part.group_count:
        system = System(part, None, progress)
        position = converge(system, progress, ITERATIONS, searching=True).position
        tested = Examination(System(part, part.shared_control, progress), position, None)
        squares = tested.fit.chi_square
        group = copies.group[source][offsets(np.bincount(part.group))]
        figures[:2, group] = np.sqrt(squares / np.maximum(redundancy, 1)), redundancy
    return figures.reshape(3, count, groups)


def _evidence(
    sample: Network, reading: Reading, sigma0: Floats, redundancy: Floats, failed: Floats
) -> float:
    """For a reading, given figures (2, groups) before and after; 0 unless the job then fits."""
    group, count = sample.row_group, sample.group_count
    relative = sample.sd / np.where(is_length(sample.kind), sample.value, 1)
    wild = np.maximum(WILD * np.bincount(group) / sums(group, relative, count), 1)
    # Points that fail either way, as at the cut edge of a patch, say nothing.
    change = (failed[0] - failed[1]) / np.maximum(sums(sample.group, ~sample.fixed, count), 1)
    # A reading that loses observations may only have shed a blunder with them.
    broken = (change < -0.2) | (redundancy[1] < redundancy[0])
    mended = (change > 0.2) & ~broken
    old = np.where(mended, wild, np.clip(sigma0[0], 1, wild))
    new = np.where(broken, wild, np.clip(sigma0[1], 1, wild))
    # Smaller values have smaller residuals, which is no merit.
    gain = np.log(old / new * min(reading.scale, 1))
    freedom = np.where(broken, redundancy[0], redundancy[1])
    tested = freedom > 0
    # Any change at all moves a resected point off its dangerous circle.
    mended &= ~marked(group[~sample.fixed[sample.station] & ~from_north(sample.kind)], count)
    if tested.any():
        concerned = freedom * (np.maximum(old, new) > POOR_FIT)
        fitting = (new <= np.maximum(POOR_FIT, wild / FAR_BETTER)) & (gain > np.log(BETTER))
        fits = np.sum(concerned * fitting) > np.sum(concerned) / 2
    else:
        fits = failed[1].sum() <= BAD_SHARE * failed[0].sum()
    return float(np.sum(freedom * gain + ~tested * mended * MENDED + broken * BROKEN)) * fits


def _fit_text(sigma0: Floats, failed: float, both: Floats) -> str:
    figures = []
    if len(sigma0):
        middle = float(np.median(sigma0))
        figures.append(f"sigma0 {decimal(middle, '.0f' if middle >= 10 else '.1f')}")
    if both[0] != both[1] or not figures:
        text = tr("1 failed point") if failed == 1 else tr("{count} failed points")
        figures.append(text.format(count=int(failed)))
    return tr(" and ").join(figures)
