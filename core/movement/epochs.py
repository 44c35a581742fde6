"""Two epochs of a net: which points have moved, and by how much."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

import numpy as np

from ..adjusting.findings.faults import ELLIPSE_95
from ..base.arrays import Floats, Indices, Mask
from ..base.plane import to_complex, to_pairs
from ..base.progress import SILENT, Progress
from ..base.statistics import critical_chi_square, detectable
from ..base.text import listed, tr
from ..base.units import FOOT
from ..model.correlations import Source
from ..model.findings import Cause, Finding
from ..model.points import indices_in
from ..model.quality import Status
from ..model.result import Adjustment
from ..model.settings import Settings
from ..model.survey import Survey
from ..testing.search import MILD
from . import similarity
from .congruence import Congruence, Figure
from .nets import Net, adjust_free, nets_of
from .similarity import LIFTED, SCALED, TURNED, Similarity, refusal, tested


class Movement(IntEnum):
    """The verdict on a point. The lower-case name is its word in outputs.

    Attributes
    ----------
    STABLE, MOVED
        Its shift passes the test, or fails it.
    AMBIGUOUS
        Another stable set reverses the verdict, or a fault of one epoch could have shifted it.

    Examples
    --------
    >>> from neupunkt.core import Movement
    >>> Movement.MOVED.name.lower()
    'moved'
    """

    STABLE = 0
    AMBIGUOUS = 1
    MOVED = 2


@dataclass(frozen=True)
class Shifts:
    """Those of the plane, or of the heights. Numbers are NaN for a point that has none."""

    shift: Floats
    covariance: Floats
    test: Floats
    critical: Floats
    mdd: Floats
    verdict: Indices
    reference: Mask

    @classmethod
    def empty(cls, count: int, axes: int) -> Shifts:
        """With the verdict -1."""
        shift, covariance = np.full((count, axes), np.nan), np.full((count, axes, axes), np.nan)
        test, critical, mdd = np.full((3, count), np.nan)
        return cls(
            shift, covariance, test, critical, mdd, np.full(count, -1), np.zeros(count, bool)
        )


@dataclass(frozen=True)
class Comparison:
    """What `compare_epochs` returns: one entry for each name that both epochs observed.

    Attributes
    ----------
    names : list of str
    coordinates : ndarray, shape (points, 2)
        Those of the first epoch, in metres.
    plane, height
        Each has `shift` (points, axes), after minus before in metres; its `covariance` (points,
        axes, axes); its `test` and `critical` value; `mdd`, the least shift that would show four
        times in five; `verdict`, a `Movement` or -1; and `reference`, which marks the stable set.
    checked : ndarray of bool
        False where a wrong sight would pass for a movement.
    epochs : list of Adjustment
        The two free nets, with their findings.
    warnings : list of str

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, compare_epochs
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "B", 0, 0.0001),
    ...     Observation(Kind.DISTANCE, "A", "B", 100, 0.002),
    ... ]
    >>> compare_epochs(*2 * [Survey.build({}, sights)]).checked.tolist()
    [False, False]
    """

    names: list[str]
    coordinates: Floats
    plane: Shifts
    height: Shifts
    checked: Mask
    epochs: list[Adjustment]
    warnings: list[str] = field(default_factory=list)

    @property
    def verdict(self) -> Indices:
        """The graver of each point's two."""
        return np.maximum(self.plane.verdict, self.height.verdict)

    def among(self, points: Mask) -> list[str]:
        """The names of some points."""
        return [self.names[point] for point in np.flatnonzero(points).tolist()]


@np.errstate(all="ignore")
def compare_epochs(
    before: Survey,
    after: Survey,
    references: Collection[str] | None = None,
    settings: Settings | Sequence[Settings] | None = None,
    progress: Progress = SILENT,
) -> Comparison:
    """Find the references that kept their shape, and test each point's shift against them.

    Parameters
    ----------
    before, after : Survey
        Each is adjusted as a free net. The control of the first places the result.
    references : collection of str, optional
        The points that may have stood still; by default all.
    settings : Settings, or one for each epoch, optional
    progress : Progress, optional

    Returns
    -------
    Comparison

    Raises
    ------
    InputError
        For too few common references, and for epochs in different units or mirrored.

    Examples
    --------
    >>> from dataclasses import replace
    >>> from neupunkt.core import HeightDifference, HeightSurvey, Survey, compare_epochs
    >>> def epoch(**rises):
    ...     legs = [HeightDifference("A", name, 0.0005, dh=dh) for name, dh in rises.items()]
    ...     return replace(Survey.build({}, []), heights=HeightSurvey.build({}, legs))
    >>> result = compare_epochs(epoch(B=1.0, C=2.0), epoch(B=1.0, C=1.99))
    >>> result.among(result.height.reference), result.height.shift[2].round(3).tolist()
    (['A', 'B'], [-0.01])
    """
    both = settings if isinstance(settings, Sequence) else [settings or Settings()] * 2
    first, second = _observed(before), _observed(after)
    names = [name for name in first if name in second]
    warnings = similarity.near_misses([*first], [*second])
    warnings += similarity.near_misses(names, [*(references or ())])
    wanted = set(names if references is None else references)
    candidates = np.array([name in wanted for name in names], bool)
    few = tr(
        "The epochs have too few reference points in common: {names}. It takes two in the plane, "
        "or one for heights, with the same name in both epochs and in the control, if there is one."
    ).format(names=listed([name for name in names if name in wanted]) or "0")
    if not candidates.any():
        raise refusal(few, *warnings)
    epochs = [
        adjust_free(survey, both[k], progress.part(0.4 * k, 0.4 * k + 0.4))
        for k, survey in enumerate((before, after))
    ]
    for name, epoch in zip(epoch_names(), epochs):
        one = next(iter(epoch.findings), None)
        if one and one.likely and one.kind == Cause.CONVENTION:
            raise refusal(f"{name}:", one.message, tr("Give both epochs in the same units."))
    plane, height = (Shifts.empty(len(names), axes) for axes in (2, 1))
    unknown, checked = np.full((len(names), 2), np.nan), np.ones(len(names), bool)
    result = Comparison(names, unknown, plane, height, checked, epochs, warnings)
    progress, index = progress.part(0.8, 0.8), dict(zip(names, range(len(names))))
    limits: list[str] = []
    for old, new in _shared(*(list(nets_of(one, progress)) for one in epochs)):
        rows = np.array([index[name] for name in old.names])
        if old.column.shape[1] == 2:
            result.coordinates[rows] = to_pairs(old.position)
        if candidates[rows].sum() >= old.column.shape[1]:
            limits += _Pair(old, new, both[0]).compare(candidates[rows], result, rows, progress)
    if result.verdict.max() < 0:
        failures = [
            one.messages[k] for one in epochs for k in np.flatnonzero(one.status == Status.FAILED)
        ]
        text = tr("Too few references could be computed in both epochs. Control may place them.")
        raise refusal(text if failures else few, *warnings, *failures[:1])
    # While a fault is in, it is the likelier reason why the references disagree.
    if not _allow_for_faults(result):
        warnings += dict.fromkeys(limits)
    sighted = _observed(before, plane_only=True).keys() & _observed(after, plane_only=True).keys()
    lost = (result.verdict < 0) | ((plane.verdict < 0) & (indices_in([*sighted], names) >= 0))
    for text, concerned in (
        (
            tr("Nothing checks the sights to {names}: a wrong one would look like this movement."),
            result.among(~checked & (result.verdict == Movement.MOVED)),
        ),
        (
            tr("These have no shift, as too little ties them to the references: {names}."),
            result.among(lost),
        ),
        (
            tr("References in one epoch only: {names}."),
            sorted(wanted & (first.keys() ^ second.keys())),
        ),
    ):
        warnings += [text.format(names=listed(concerned))] if concerned else []
    return result


def epoch_names() -> tuple[str, str]:
    """Of the first epoch and of the second."""
    return tr("Before"), tr("After")


def grave_findings(epoch: Adjustment) -> list[Finding]:
    """Without the mild ones, which chance gives in any large net."""
    mild = MILD * critical_chi_square(epoch.settings.significance)[0]
    numbers = {one.number for one in epoch.findings if not one.test < mild}
    return [one for one in epoch.findings if one.number in numbers]


def _observed(survey: Survey, plane_only: bool = False) -> dict[str, None]:
    """The names that have an observation, in their order."""
    names: dict[str, None] = {}
    parts: list[Any] = [survey] if plane_only else [survey, survey.heights, survey.vectors]
    for part in filter(None, parts):
        ends: Indices = np.r_[part.station, part.target, getattr(part, "backsight", part.target)]
        names |= dict.fromkeys(part.names[end] for end in np.unique(ends[ends >= 0]).tolist())
    return names


def _shared(before: list[Net], after: list[Net]) -> Iterator[tuple[Net, Net]]:
    """The points that two nets have in common, for all that have any."""
    owner = {(name, net.column.shape[1]): k for k, net in enumerate(after) for name in net.names}
    for old in before:
        for k in sorted({owner.get((name, old.column.shape[1]), -1) for name in old.names} - {-1}):
            place = indices_in(after[k].names, old.names)
            yield old[np.flatnonzero(place >= 0)], after[k][place[place >= 0]]


@dataclass(frozen=True)
class _Pair:
    """The same points in a net of each epoch."""

    old: Net
    new: Net
    settings: Settings

    def compare(
        self, candidates: Mask, result: Comparison, rows: Indices, progress: Progress
    ) -> Iterator[str]:
        """Fill in these `rows` of the result, and tell what limits them."""
        old, new, is_plane = self.old, self.new, self.old.column.shape[1] == 2
        freedom = LIFTED if not is_plane else TURNED if old.has_scale and new.has_scale else SCALED
        if is_plane:
            result.warnings.extend(self._check_frames(candidates, result.epochs[0]))
        else:
            _check_heights(old.position.real, new.position.real)
        figures = Figure(new.position, new.joint), Figure(old.position, old.joint)
        search = Congruence(*figures, self._fails, self.settings.significance)
        sets = search.largest(candidates, freedom, progress)
        stable = sets[0] if sets else np.zeros(len(rows), bool)
        rivals = [(one, freedom) for one in sets[1:]]
        if freedom == TURNED and (candidates & ~stable).sum() > 1:
            # One more parameter may explain one point by chance, but hardly two.
            scaled = search.largest(candidates, SCALED, progress)[0]
            if scaled.sum() > max(stable.sum() + 1, 2):
                rivals.append((scaled, SCALED))
                fit = Similarity.of(old.position[scaled], new.position[scaled], SCALED)
                text = tr(
                    "More references fit if the second epoch's lengths differ by {ppm:+.0f} ppm. "
                    "Check that both have the same reductions and atmospheric corrections."
                )
                yield text.format(ppm=1e6 * (abs(fit.factor.item()) - 1))
        datum = stable if sets else candidates
        shift, covariance = self._shifts(datum, freedom)
        test, critical = tested(shift, covariance, self.settings.significance)
        fails, open_ = test > critical, np.full(len(rows), not sets)
        for rival in rivals:
            open_ |= self._fails(*rival) != fails
        verdict = np.select([open_, fails], [Movement.AMBIGUOUS, Movement.MOVED], Movement.STABLE)
        mdd = self._mdd(covariance, datum, freedom)
        own = shift, covariance, test, critical, mdd, verdict, stable
        for column, values in zip(vars(result.plane if is_plane else result.height).values(), own):
            column[rows] = values
        if stable.sum() <= shift.shape[1] < candidates.sum() - 1:
            yield tr(
                "Hardly any references agree. Check that both epochs have the same names, and the "
                "same units for angles and lengths, and check the precisions."
            )
        if not sets or open_[candidates].any():
            text = tr("The data cannot tell which of {names} stood still. Add reference points.")
            names = [old.names[k] for k in np.flatnonzero(open_ & candidates).tolist()]
            yield text.format(names=listed(names))
        elif stable.sum() <= shift.shape[1]:
            text = tr("All shifts rest on {names} alone, whose own movement would hardly show.")
            yield text.format(names=listed(old[np.flatnonzero(stable)].names))

    def _shifts(self, members: Mask, freedom: int) -> tuple[Floats, Floats]:
        old, new = self.old, self.new
        fit = Similarity.of(new.position[members], old.position[members], freedom)
        covariance = old.blocks(members, freedom) + fit.turned(new.blocks(members, freedom))
        return similarity.along_axes(fit(new.position) - old.position, freedom), covariance

    def _fails(self, members: Mask, freedom: int) -> Mask:
        return np.greater(*tested(*self._shifts(members, freedom), self.settings.significance))

    def _mdd(self, covariance: Floats, members: Mask, freedom: int) -> Floats:
        """A member takes the datum along, so only I − H of its shift shows."""
        position, axes = self.old.position, covariance.shape[1]
        moves = similarity.motions(position - position[members].mean(), freedom)
        basis = moves * members[:, None, None] / np.sqrt(np.sum(moves[members] ** 2, axis=(0, 1)))
        shows = np.eye(axes) - basis @ basis.swapaxes(1, 2)
        seen = np.linalg.det(shows) > similarity.ROUNDING
        inverse = np.linalg.inv(np.where(seen[:, None, None], shows, np.eye(axes)))
        variance = np.linalg.eigvalsh(inverse @ covariance @ inverse)[:, -1]
        # The other axis adds about 1 to χ². This is within 1 % of the noncentral distribution.
        one, two = critical_chi_square(self.settings.significance)
        factor = detectable(self.settings.significance) + (axes - 1) * ((two - 1) ** 0.5 - one**0.5)
        return np.where(seen, factor * np.sqrt(np.abs(variance)), np.nan)

    def _check_frames(self, candidates: Mask, first: Adjustment) -> Iterator[str]:
        """Refuse epochs that cannot be laid on each other, and warn of control that is far off."""
        old, new = self.old.position, self.new.position
        if not self.old.has_scale and first.survey.is_new.all():
            raise refusal(tr("The first epoch has no distance, so it has no scale. Give control."))
        if similarity.is_mirrored(new, old, self.old.blocks(candidates, SCALED).max() ** 0.5):
            text = tr(
                "One epoch is the mirror image of the other. Check that the directions of both run "
                "clockwise; for distances alone, give three control points."
            )
            raise refusal(text)
        if self.old.has_scale and self.new.has_scale and (ratio := similarity.other_unit(old, new)):
            text = tr(
                "The second epoch's lengths are {ratio:.4g} times the first's. Give both in one "
                "unit, or name it in the header, as in “distance [ft]”."
            )
            raise refusal(text.format(ratio=ratio))
        place = indices_in(first.survey.names, self.old.names)
        control = to_complex(first.survey.coordinates[place])
        away = np.nan_to_num(np.abs(control - old)).max()
        if away > similarity.OTHER_UNIT * np.abs(old - old.mean()).max():
            text = tr(
                "The first epoch misses the control by up to {length}, so the map and the "
                "directions of the shifts may be wrong. Check the control's names, axes and unit."
            )
            yield text.format(length=self.settings.length_text(away))


def _check_heights(old: Floats, new: Floats) -> None:
    """Refuse feet beside metres, and reversed signs. Other ratios may be a floor that tilts."""
    for ratio in (FOOT, 1 / FOOT, -1) if len(old) > 2 else ():
        if np.std(new - ratio * old) < similarity.OTHER_UNIT * np.std(new):
            text = tr(
                "The second epoch's height differences are {ratio:.4g} times the first's. Give "
                "both the same sign and unit, or name it in the header, as in “dh [ft]”."
            )
            raise refusal(text.format(ratio=ratio))


def _allow_for_faults(result: Comparison) -> bool:
    """Make ambiguous what a finding could have shifted. Tell whether a grave fault is still in."""
    is_faulty = False
    for epoch in result.epochs:
        grave = grave_findings(epoch)
        mild = list({one.number for one in epoch.findings} - {one.number for one in grave})
        for part, shifts in ((epoch, result.plane), (epoch.heights, result.height)):
            if part is None or not part.names:
                continue
            place = indices_in(part.names, result.names)
            compared, suspect = (place >= 0) & (shifts.verdict >= 0), part.status == Status.SUSPECT
            result.checked[compared & ~part.checked[place]] = False
            own = [one for one in grave if (one.source == Source.HEIGHTS) == (part is not epoch)]
            named = [name for one in own for name in (one.target or one.station, one.other)]
            remains = suspect & ~np.isin(part.point_finding, mild)
            doubted = remains[place] | (indices_in(named, result.names) >= 0)
            # Any finding counts where it could be the shift, also by way of the references.
            sizes = [abs(one.size) for one in part.findings if one.unit == "m"]
            doubt = np.where(suspect, getattr(part, "doubt", max(sizes, default=np.inf)), 0)[place]
            doubt += doubt[shifts.reference].sum() / max(shifts.reference.sum(), 1)
            reach = doubt * np.sqrt(shifts.test) / np.linalg.norm(shifts.shift, axis=1)
            # A grave fault may move even a point that is not suspect, up to its ellipse.
            excess = np.sqrt(shifts.test) - np.sqrt(shifts.critical)
            doubted |= (excess > 0) & (excess < np.fmax(reach, ELLIPSE_95 * remains.any()))
            shifts.verdict[compared & doubted] = Movement.AMBIGUOUS
            is_faulty |= bool(remains.any())
    return is_faulty
