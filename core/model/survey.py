"""A survey in arrays: its points and what was observed between them."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Indices, Mask
from ..base.errors import InputError
from ..base.plane import to_complex
from ..base.text import decimal, listed, tr
from .control import ControlPoint, approximate_row, check_points, control_row
from .correlations import Correlations
from .heights import HeightSurvey
from .kinds import TRAITS, Kind, has_backsight, in_set, is_length
from .points import further_points
from .vectors import Vectors

# Linear propagation needs errors that are small beside the sights. From this share of their
# length on, a standard deviation is of their order of magnitude.
LARGE_SD = 0.1


@dataclass(frozen=True)
class Observation:
    """One observed value and its standard deviation.

    Parameters
    ----------
    kind : Kind
        What was measured.
    station, target : str
        Names of the point on which the instrument stood, and of the point that was sighted.
    value, sd : float
        The value and its standard deviation: radians, clockwise, or metres for a distance.
    backsight : str, optional
        For an angle, the point from which it counts.
    set : str, optional
        For a direction, the label of its set. A station's directions with the same label share
        one orientation.

    Examples
    --------
    >>> from math import radians
    >>> from neupunkt.core import Kind, Observation
    >>> angle = Observation(Kind.ANGLE, "P", "B", radians(90), radians(3 / 3600), backsight="A")
    >>> round(angle.value, 4)
    1.5708
    """

    kind: Kind
    station: str
    target: str
    value: float
    sd: float
    backsight: str = ""
    set: str = ""


@dataclass(frozen=True)
class Survey:
    """Points and observations in arrays. `Survey.build` makes one from names.

    Attributes
    ----------
    names : sequence of str
        The name of each point.
    coordinates : ndarray, shape (points, 2)
        East and north in metres; both NaN for a new point.
    covariance : ndarray, shape (points, 3)
        sd_e², sd_n² and cov_en in square metres; 0 for exact control and for new points.
    approximate : ndarray, shape (points, 2)
        Approximate east and north of new points, in metres; NaN where there are none.
    kind : ndarray of int, shape (observations,)
        The `Kind` of each observation.
    station, target, backsight : ndarray of int, shape (observations,)
        Indices of points; -1 for no backsight.
    set : ndarray of int, shape (observations,)
        An index into `set_names` for a direction, else -1. A set belongs to one station and has
        one orientation.
    value, sd : ndarray, shape (observations,)
        Values and their standard deviations: radians, clockwise, or metres.
    set_names : sequence of str
        The label of each set.
    as_read : ndarray, shape (observations,), optional
        Where `value` has been reduced to the plane, the values from before.
    unused_columns : sequence of str, optional
        Headers of the table's columns that were left aside although they may hold observations.
        The message on a point with too few observations names them.
    heights : HeightSurvey, optional
        Known heights, and what was observed of heights. Its points go by their names.
    vectors : Vectors, optional
        GNSS baselines and measured positions. Their points go by their names, and one that
        `names` lacks is a new point.
    correlations : Correlations, optional
    role : ndarray of int, shape (points,), optional
        The `Role` of each control point.
    sight : ndarray of int, shape (observations,), optional
        Rows with one label, from 0, were measured with the instrument and the target left
        standing, so they share their centring errors. Otherwise, and at -1, a row has its own.

    Raises
    ------
    InputError
        For a point or an observation that cannot be used.

    Examples
    --------
    >>> from neupunkt.core import ControlPoint, Kind, Observation, Survey
    >>> control = {"A": ControlPoint(east=0, north=0, sd=0.01)}
    >>> survey = Survey.build(control, [Observation(Kind.DISTANCE, "A", "P", 100, 0.002)])
    >>> survey.names, survey.is_new.tolist(), survey.describe(0)
    (['A', 'P'], [False, True], 'distance A → P')
    """

    names: Sequence[str]
    coordinates: Floats
    covariance: Floats
    approximate: Floats
    kind: Indices
    station: Indices
    target: Indices
    backsight: Indices
    set: Indices
    value: Floats
    sd: Floats
    set_names: Sequence[str]
    as_read: Floats | None = None
    unused_columns: Sequence[str] = ()
    heights: HeightSurvey | None = None
    vectors: Vectors | None = None
    correlations: Correlations | None = None
    role: Indices | None = None
    sight: Indices | None = None

    def __post_init__(self) -> None:
        check_points(self.names, self.coordinates, self.covariance)
        if (unknown := ~np.isin(self.kind, list(Kind))).any():
            row = int(np.argmax(unknown))
            station, target = self.names[self.station[row]], self.names[self.target[row]]
            raise _unknown_kind(self.kind[row], station, target)
        kind = self.kind.astype(int, copy=False)
        checks = (
            (~np.isfinite(self.value), tr("its value is not a number")),
            (~(np.isfinite(self.sd) & (self.sd > 0)), tr("its precision must be above zero")),
            (is_length(kind) & (self.value <= 0), tr("a distance must be above zero")),
            (has_backsight(kind) & (self.backsight < 0), tr("an angle needs a backsight")),
            (in_set(kind) & (self.set < 0), tr("a direction needs a set")),
        )
        for faulty, reason in checks:
            if faulty.any():
                row = int(np.argmax(faulty))
                text = tr("The {observation} cannot be used: {reason}.")
                raise InputError(text.format(observation=self.describe(row), reason=reason))

    @property
    def observed(self) -> Floats:
        """The values before any reduction to the plane."""
        return self.value if self.as_read is None else self.as_read

    @property
    def is_new(self) -> Mask:
        """Whether each point is a new point."""
        return np.isnan(self.coordinates[:, 0])

    def describe(self, row: int) -> str:
        """An observation in words, such as "direction P → A (set 2)"."""
        pattern = TRAITS[self.kind[row]].pattern()
        text = pattern.format(
            station=self.names[self.station[row]],
            target=self.names[self.target[row]],
            backsight=self.names[self.backsight[row]],
        )
        label = self.set_names[self.set[row]] if self.set[row] >= 0 else ""
        return (
            tr("{observation} (set {set})").format(observation=text, set=label) if label else text
        )

    def with_names(self, names: Iterable[str]) -> Survey:
        """With those of the names that it lacks as further new points."""
        absent = {"coordinates": np.nan, "covariance": 0, "approximate": np.nan, "role": 0}
        columns = further_points(self, names, absent)
        return replace(self, **columns) if columns else self

    @classmethod
    def build(
        cls,
        control: Mapping[str, ControlPoint | Sequence[float]],
        observations: Iterable[Observation],
        approximate: Mapping[str, Sequence[float]] | None = None,
    ) -> Survey:
        """A survey from named points. Every name that is not in `control` is a new point.

        Parameters
        ----------
        control : mapping of str to ControlPoint or tuple
            A tuple is (east, north), optionally followed by sd, by sd_e and sd_n, or by those
            and cov_en, in metres and square metres. It never holds a height.
        observations : iterable of Observation
        approximate : mapping of str to (east, north), optional
            Approximate positions of new points, in metres, to choose between two solutions.

        Warns
        -----
        UserWarning
            Where a tuple's standard deviation reaches a tenth of the length of its sights.
        """
        rows = list(observations)
        index = {name: number for number, name in enumerate(control)}
        columns, set_names = _numbered(rows, index)
        points = np.tile([np.nan, np.nan, 0, 0, 0], (len(index), 1))
        for number, (name, point) in enumerate(control.items()):
            points[number] = control_row(name, point)
        hints = np.full((len(index), 2), np.nan)
        for name, position in (approximate or {}).items():
            if name in index and name not in control:
                hints[index[name]] = approximate_row(name, position)
        kind, station, target, backsight, set_index = columns
        survey = cls(
            names=list(index),
            coordinates=points[:, :2].copy(),
            covariance=points[:, 2:].copy(),
            approximate=hints,
            kind=kind,
            station=station,
            target=target,
            backsight=backsight,
            set=set_index,
            value=np.array([row.value for row in rows], float),
            sd=np.array([row.sd for row in rows], float),
            set_names=set_names,
        )
        tuples = [not isinstance(point, ControlPoint) for point in control.values()]
        _warn_of_heights(survey, np.flatnonzero(tuples))
        return survey


def _numbered(rows: list[Observation], index: dict[str, int]) -> tuple[Indices, list[str]]:
    """Kind, station, target, backsight and set (5 × observations), and the labels of the sets.

    New names are added to `index`.
    """
    for row in rows:
        if row.kind not in TRAITS:
            raise _unknown_kind(repr(row.kind), row.station, row.target)
    with_backsight = {kind for kind in Kind if has_backsight(kind)}
    with_set = {kind for kind in Kind if in_set(kind)}
    sets: dict[tuple[str, str], int] = {}
    numbers = [
        (
            row.kind,
            index.setdefault(row.station, len(index)),
            index.setdefault(row.target, len(index)),
            index.setdefault(row.backsight, len(index))
            if row.kind in with_backsight and row.backsight
            else -1,
            sets.setdefault((row.station, row.set), len(sets)) if row.kind in with_set else -1,
        )
        for row in rows
    ]
    return np.array(numbers, int).reshape(-1, 5).T.copy(), [label for _, label in sets]


def _unknown_kind(kind: object, station: str, target: str) -> InputError:
    text = tr("The observation {station} → {target} has the unknown kind {kind}. Use {kinds}.")
    kinds = ", ".join(f"Kind.{member.name}" for member in Kind)
    return InputError(text.format(station=station, target=target, kind=kind, kinds=kinds))


def _warn_of_heights(survey: Survey, points: Indices) -> None:
    """Warn of those `points` whose standard deviation may be a height that was put third."""
    sd = np.sqrt(survey.covariance[points, :2].max(axis=1))
    if not sd.any():
        return
    large = sd >= LARGE_SD * _sight_lengths(survey)[points]
    if large.any():
        text = tr(
            "These control points have a standard deviation of the order of their sights' "
            "length: {points}. The third number of a tuple is a standard deviation, not a height. "
            "Leave a height out; if the value is meant, write ControlPoint(east, north, sd=…)."
        )
        named = [
            f"{survey.names[i]} ({decimal(size, 'g')} m)"
            for i, size in zip(points[large], sd[large])
        ]
        warnings.warn(text.format(points=listed(named)), stacklevel=3)


def _sight_lengths(survey: Survey) -> Floats:
    """The mean length of each control point's sights, in metres; NaN where nothing tells.

    A length that is neither measured nor given by coordinates is taken as the radius of the
    control to which the new point is tied, or failing that, of all control.
    """
    count, third = len(survey.names), survey.backsight >= 0
    one = np.concatenate((survey.station, survey.station[third]))
    other = np.concatenate((survey.target, survey.backsight[third]))
    measured = np.where(is_length(survey.kind), survey.value, np.nan)
    measured = np.tile(np.concatenate((measured, measured[third])), 2)
    near, far = np.concatenate((one, other)), np.concatenate((other, one))
    known = ~survey.is_new
    near, far, measured = near[known[near]], far[known[near]], measured[known[near]]
    places = to_complex(np.where(known[:, None], survey.coordinates, survey.approximate))

    def means(point: Indices, values: Floats) -> Floats:
        given = ~np.isnan(values)
        return np.bincount(point[given], values[given], count) / np.bincount(
            point[given], minlength=count
        )

    with np.errstate(all="ignore"):
        centre = means(far, places[near].real) + 1j * means(far, places[near].imag)
        radius = means(far, np.abs(places[near] - centre[far]))
        whole = np.abs(places[known] - places[known].mean()).mean()
        # The radius of a single point is 0 but for rounding.
        radius = np.where(radius > 1e-6, radius, whole or np.nan)
        exact = np.where(np.isnan(measured), np.abs(places[near] - places[far]), measured)
        lengths = means(near, exact)
        return np.where(np.isnan(lengths), means(near, radius[far]), lengths)
