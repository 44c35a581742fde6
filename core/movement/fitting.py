"""Points of a local frame brought onto control, with the errors of that fit."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..adjusting.findings.faults import ELLIPSE_95
from ..base.arrays import Floats, Indices, Mask, Positions
from ..base.ellipses import Precision
from ..base.plane import to_complex, to_pairs
from ..base.progress import SILENT, Progress
from ..base.text import listed, tr
from ..model.control import ControlPoint, control_row
from ..model.points import Points, indices_in
from ..model.quality import ControlCheck, Status, Verdict
from ..model.settings import Settings
from . import similarity
from .congruence import Congruence, Figure
from .similarity import (
    LIFTED,
    SCALED,
    TURNED,
    Similarity,
    along_axes,
    chi_square,
    packed,
    refusal,
    tested,
)

# In m². Two points that are both called exact would have an infinite weight.
LEAST_VARIANCE = 1e-10
Listed = Mapping[str, "ControlPoint | Sequence[float]"]


@dataclass(frozen=True)
class Fitting:
    """What `fit_points` returns: one entry for each point, in their order.

    Attributes
    ----------
    coordinates : ndarray, shape (points, 2)
        In the control's frame, in metres.
    precision : Precision
        A point's own errors, and as `sd_control` those of the fit.
    status : ndarray of int
        Its `Status`.
    messages, warnings : list of str
        What is wrong with each point, and with the fit.
    rotation, scale : float
        What is added to local azimuths, in radians; and control over input, less one.
    control_check : ControlCheck
        Of the common points. Its `shift` is transformed minus listed.
    transformation : callable
        Takes further positions, as east + i·north, to the control's frame.

    Examples
    --------
    >>> from neupunkt.core import fit_points
    >>> fit = fit_points({"A": (0, 0, 0.01), "B": (0, 50, 0.01)}, {"A": (7, 7), "B": (57, 7)})
    >>> round(fit.rotation, 4), len(fit.warnings)
    (1.5708, 1)
    """

    coordinates: Floats
    precision: Precision
    status: Indices
    messages: list[str]
    warnings: list[str]
    rotation: float
    scale: float
    control_check: ControlCheck
    transformation: Similarity


def fit_points(
    points: Listed, control: Listed, settings: Settings | None = None, progress: Progress = SILENT
) -> Fitting:
    """Shift and turn points onto the control, and test each point that both have.

    Parameters
    ----------
    points, control : mapping of str to ControlPoint or tuple
        As for `Survey.build`, in metres.
    settings : Settings, optional
        `fit_scale` adds a scale, and `exclude_outliers` leaves out a point that is singled out.
    progress : Progress, optional

    Returns
    -------
    Fitting

    Raises
    ------
    InputError
        For fewer than two common points, a mirrored frame or another unit.

    Examples
    --------
    >>> from neupunkt.core import fit_points
    >>> site = {"A": (0, 0, 0.005), "B": (0, 50, 0.005), "P": (10, 0, 0.005)}
    >>> fit_points(site, {"A": (100, 200), "B": (150, 200)}).coordinates[2].round(3).tolist()
    [100.0, 190.0]
    """

    def as_points(named: Listed) -> Points:
        rows = np.array([control_row(*one) for one in named.items()], float).reshape(-1, 5)
        return Points(list(named), rows[:, :2], rows[:, 2:])

    return fit_listed(as_points(points), as_points(control), settings or Settings(), progress)


def fit_listed(
    points: Points, control: Points, settings: Settings, progress: Progress, heights: bool = False
) -> Fitting:
    """The same for arrays, where a name may repeat. `heights` stand as east, and are shifted."""
    freedom = LIFTED if heights else SCALED if settings.fit_scale else TURNED
    known = np.append(to_complex(control.coordinates), np.nan)
    place, source = indices_in(control.names, points.names), to_complex(points.coordinates)
    common = np.flatnonzero(~np.isnan(source + known[place]))
    own, other = points.covariance[common], control.covariance[place[common]]
    own, other = (np.sum(one[:, :2], axis=1) / similarity.axes(freedom) for one in (own, other))
    names = [points.names[point] for point in common.tolist()]
    pairs = _Common(names, source[common], known[place[common]], own, other, settings, freedom)
    hints = [] if heights else pairs.check(similarity.near_misses(points.names, control.names))

    everyone = np.ones(len(common), bool)
    sets, wrong, open_ = pairs.judged(progress)
    used = ~wrong if settings.exclude_outliers else everyone
    fit, of_fit = pairs.fitted(used, source)
    covariance = fit.turned(_square(points.covariance, freedom))
    dragged = np.full(len(source), not sets)
    for others in sets if np.any((wrong | open_) & used) else ():
        drag = along_axes(pairs.fitted(others, source[:0])[0](source) - fit(source), freedom)
        dragged |= chi_square(drag, np.nan_to_num(covariance + of_fit))[0] > ELLIPSE_95**2
    dragged[common[wrong | open_]] = True
    shift, test, critical = pairs.tests(used)
    faults = pairs.faults(wrong, open_, bool(sets))
    precision = Precision.of(packed(covariance), packed(of_fit), packed(covariance + of_fit))
    weak = precision.sd_control > settings.weak_above * np.sqrt(pairs.variance.mean())
    status = np.select([np.isnan(source), dragged, weak], list(Status)[:0:-1], Status.OK)
    texts = {
        Status.WEAK: tr("It lies far outside the common points, whose errors the fit magnifies."),
        Status.SUSPECT: " ".join(faults),
        Status.FAILED: tr("It has no coordinates."),
    }
    verdict = np.select(
        [open_, wrong, np.isnan(test)], [Verdict.AMBIGUOUS, Verdict.SUSPECT, Verdict.UNCHECKED]
    )
    checked = np.where(np.isnan(test), 0, min(freedom, 2, shift.size - freedom))
    check = ControlCheck(common, shift, test, critical, checked, verdict, 0 * common)
    turn, scale = -cmath.phase(fit.factor.item()) % cmath.tau, abs(fit.factor.item()) - 1
    messages = [texts.get(one, "") for one in status.tolist()]
    moved, scale = to_pairs(fit(source)), scale * (freedom == SCALED)
    warnings = [*faults, *pairs.limits(used), *hints]
    return Fitting(moved, precision, status, messages, warnings, turn, scale, check, fit)


@dataclass(frozen=True)
class _Common:
    """The points that both frames have, with the variance of a coordinate in each."""

    names: list[str]
    source: Positions
    target: Positions
    of_source: Floats
    of_target: Floats
    settings: Settings
    freedom: int

    @property
    def variance(self) -> Floats:
        """Of a difference, in the control's frame."""
        scale = abs(Similarity.of(self.source, self.target, self.freedom).factor)
        return np.maximum(self.of_source * scale**2 + self.of_target, LEAST_VARIANCE)

    def check(self, hints: list[str]) -> list[str]:
        """Refuse frames that cannot be laid on each other, and pass on the hints."""
        source, target, names = self.source, self.target, self.names
        if min(len(set(source.tolist())), len(set(target.tolist()))) < 2:
            text = tr(
                "The points have too few in common with the control: {names}. It takes two at "
                "different places, with the same name in both."
            )
            raise refusal(text.format(names=listed(names) or "0"), *hints)
        if twice := sorted({a for a, b in zip(sorted(names), sorted(names)[1:]) if a == b}):
            text = tr(
                "These common points stand twice among the points: {names}. Keep one of each."
            )
            raise refusal(text.format(names=listed(twice)))
        if similarity.is_mirrored(source, target, float(np.sqrt(self.variance.mean()))):
            text = tr(
                "The points are a mirror image of the control. Exchange east and north (x and y) "
                "in one of the two, or check that the site's directions were read clockwise."
            )
            raise refusal(text)
        if self.freedom == TURNED and (ratio := similarity.other_unit(source, target)):
            text = tr(
                "Lengths in the control are {ratio:.4g} times those between the points. Check the "
                "common points' names, and give both in one unit or choose the model with a scale."
            )
            raise refusal(text.format(ratio=ratio))
        # Two exchanged names keep their distance, so the third point would be blamed.
        for order in ([1, 0, 2], [2, 1, 0], [0, 2, 1]) if len(names) == 3 else ():
            if self.fails().any() and not replace(self, target=target[order]).fails().any():
                text = tr("The points fit the control only if {names} exchange their names.")
                raise refusal(
                    text.format(names=listed([names[k] for k in range(3) if order[k] != k]))
                )
        return hints

    def limits(self, used: Mask) -> Iterator[str]:
        """What would not show in the fit on some."""
        if self.freedom == LIFTED:
            if used.sum() == 1:
                yield tr("They rest on one common point, which nothing checks. Add another.")
        elif used.sum() == 2:
            yield tr(
                "Two common points check little: at most their distance. A shift across their "
                "line, exchanged names or a mirrored frame would not show. Add a third."
            )
        else:
            mirrored = similarity.misfit(self.source[used].conj(), self.target[used], SCALED)
            if mirrored < ELLIPSE_95 * np.sqrt(self.variance.mean()):
                yield tr("The common points lie on a line, so a mirrored frame would not show.")

    def fitted(self, used: Mask, points: Positions) -> tuple[Similarity, Floats]:
        """The fit on some, and the covariance G N Gᵀ that it gives to any points."""
        weight = used / self.variance
        fit = Similarity.of(self.source, self.target, self.freedom, weight)
        own, moves = (
            similarity.motions(fit(one) - fit.centre, self.freedom) for one in (self.source, points)
        )
        # About the weighted centre, the parameters are not correlated.
        cofactors = 1 / np.einsum("n,nak->k", weight, own**2).clip(LEAST_VARIANCE)
        return fit, moves * cofactors @ moves.swapaxes(1, 2)

    def tests(self, used: Mask) -> tuple[Floats, Floats, Floats]:
        """Each one's shift, its test and the critical value."""
        fit, of_fit = self.fitted(used, self.source)
        own = self.variance[:, None, None] * np.eye(of_fit.shape[1])
        shift = along_axes(fit(self.source) - self.target, self.freedom)
        covariance = own + np.where(used[:, None, None], -of_fit, of_fit)
        return shift, *tested(shift, covariance, self.settings.significance)

    def fails(self, used: Mask | bool = True) -> Mask:
        """Whether each one fails its test in the fit on some, or on all."""
        return np.greater(*self.tests(np.broadcast_to(used, len(self.names)))[1:])

    def judged(self, progress: Progress) -> tuple[list[Mask], Mask, Mask]:
        """The largest sets that fit, the points that are wrong, and those that may be."""
        everyone, identity = np.ones(len(self.names), bool), np.eye(similarity.axes(self.freedom))

        def joint(variance: Floats, points: Indices) -> Floats:
            return np.einsum("ij,ab->iajb", np.diag(variance[points]), identity)

        if not self.fails().any():
            return [everyone], ~everyone, ~everyone
        source = Figure(self.source, partial(joint, 0 * self.variance))
        target = Figure(self.target, partial(joint, self.variance))
        search = Congruence(
            source, target, lambda used, _: self.fails(used), self.settings.significance
        )
        sets = search.largest(everyone, self.freedom, progress)
        # Points that only a half or fewer contradict cannot be blamed.
        if not sets or 2 * sets[0].sum() <= len(everyone):
            return [], ~everyone, everyone
        failing = np.array([self.fails(one) & ~one for one in sets])
        return sets, failing.all(axis=0), failing.any(axis=0) & ~failing.all(axis=0)

    def faults(self, wrong: Mask, open_: Mask, some_fit: bool) -> list[str]:
        """What does not fit, in words."""
        if not some_fit:
            text = tr(
                "The common points do not fit, and none stands out. Check their names and the "
                "precisions (SOURCE_SD, CONTROL_SD)."
            )
            scaled = replace(self, freedom=SCALED) if self.freedom == TURNED else self
            if len(self.names) > 2 and not scaled.fails().any():
                text = tr("The common points fit only with a scale. Choose that model (MODEL).")
            return [text]
        away = np.linalg.norm(self.tests(~wrong)[0], axis=1)
        sizes = [
            f"{self.names[k]} ({self.settings.length_text(away[k])})" for k in np.flatnonzero(wrong)
        ]
        text = tr("These do not fit, and pull the others along: {names}. Correct or exclude them.")
        if self.settings.exclude_outliers:
            text = tr("These do not fit, and were left out of the fit: {names}.")
        faults = [text.format(names=listed(sizes))] if sizes else []
        if rivals := [self.names[k] for k in np.flatnonzero(open_)]:
            text = tr("One of {names} does not fit. It takes a further common point to tell which.")
            faults.append(text.format(names=listed(rivals)))
        return faults


def _square(covariance: Floats, freedom: int) -> Floats:
    return covariance[:, [[0, 2], [2, 1]]][:, :freedom, :freedom]
