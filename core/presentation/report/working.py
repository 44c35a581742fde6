"""The computation of small groups, line by line."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...base.arrays import Floats, distinct
from ...base.ellipses import principal_axes
from ...base.text import listed, tr
from ...model.kinds import is_angular
from ..digits import ABSENT, decimals_for, fixed
from ..drawing.markup import Column, Room, element, figures, measures, note, table
from ..fields import label
from ..subject import Subject
from ..textbook import Working, worked_groups, working_of
from .observations import angles

ROOM = Room(60, 20_000)


def working(subject: Subject) -> Iterator[str]:
    """That of each group of up to three points which the textbook's equations describe."""
    adjustment = subject.adjustment
    groups, omitted = worked_groups(subject)
    if groups:
        yield note(
            tr(
                "After Jordan (Handbuch der Vermessungskunde, 1895, § 94). Unlike in a GIS, x is "
                "north here and y east. The control is held, and the observations are taken as "
                "independent. Brackets are sums."
            )
        )
    yield from (element("p", text, "omitted") for text in omitted)
    for own in groups:
        steps = _Steps(subject, working_of(adjustment, adjustment.point[own]))
        yield element("h3", listed([adjustment.names[row] for row in own.tolist()]))
        for number, (title, text, columns, length) in enumerate(steps.all(), 1):
            yield element("h4", f"{number}. {title}") + note(text)
            yield table(columns, np.arange(length), ROOM)


Step = tuple[str, str, Sequence[Column], int]


class _Steps:
    """A group's working in the report's units. The first observation has the weight 1."""

    def __init__(self, subject: Subject, work: Working) -> None:
        self._subject, self._work, survey = subject, work, subject.adjustment.survey
        self._names = [survey.names[point] for point in work.points.tolist()]
        self._units = [subject.sights.unit(row) for row in work.rows.tolist()]
        self._size = np.array([unit.size for unit in self._units])
        self._sigma0 = work.sd[0] / self._size[0]
        self._weight = (self._sigma0 * self._size / work.sd) ** 2
        # Turns a coefficient per metre into one per small length, and leaves l alone.
        self._per = np.append(np.full(2 * len(self._names), subject.small_length.size), 1)
        self._unknowns = [f"δ{axis} {name}" for name in self._names for axis in "xy"]
        self._letters = "abcdef"[: len(self._unknowns)] + "l"
        self._head = (
            Column(tr("Observation"), lambda entry: survey.describe(work.rows[entry])),
            Column(label("unit"), lambda entry: self._units[entry].symbol),
        )

    def all(self) -> Iterator[Step]:
        """Each step's title, its explanation, and its table with the number of rows."""
        yield from (self._start(), self._misclosures(), self._equations())
        if np.isfinite(self._work.orientation).any():
            text = tr(
                "The orientation z is eliminated by subtracting each set's weighted mean: "
                "A = a − [pa] / [p], and likewise for the others."
            )
            columns = *self._head, *self._coefficients(self._work.reduced, self._letters.upper())
            yield tr("Jordan's reduced coefficients"), text, columns, len(self._work.rows)
        yield from (self._normals(), self._solution(), self._residuals(), self._ellipses())

    def _start(self) -> Step:
        subject, work = self._subject, self._work
        points = distinct(np.append(subject.sights.ends[:, work.rows], -1))[1:]
        new, names = np.isin(points, work.points), subject.adjustment.survey.names
        columns = (
            Column(label("id"), lambda entry: names[points[entry]]),
            Column("", lambda entry: tr("approximate") if new[entry] else tr("control")),
            measures("x", work.start[points, 1], subject.length),
            measures("y", work.start[points, 0], subject.length),
        )
        text = tr("Those of APPROXIMATE if they are near enough, or else the result, rounded.")
        return tr("Approximate values"), text, columns, len(points)

    def _misclosures(self) -> Step:
        subject, work, survey = self._subject, self._work, self._subject.adjustment.survey
        angular = is_angular(survey.kind[work.rows])
        station, target = work.start[subject.sights.ends[:2, work.rows]]

        def values(title: str, of_rows: Floats) -> Column:
            kinds = measures(title, of_rows, subject.length), angles(subject, title, of_rows)
            unit = ", ".join(kinds[kind].unit or "" for kind in np.unique(angular).astype(int))
            return Column(title, lambda entry: kinds[int(angular[entry])].cell(entry), unit)

        columns = (
            self._head[0],
            measures("s", np.hypot(*(station - target).T), subject.length),
            values(tr("Computed"), work.computed),
            angles(subject, tr("Orientation"), work.orientation),
            values(label("observed"), survey.value[work.rows]),
            _significant("l", work.equations[:, -1] / self._size),
            _significant("σ", work.sd / self._size),
            self._head[1],
            figures("p", self._weight, 4),
        )
        text = tr(
            "The approximate values give each azimuth t = arctan(Δy / Δx) and distance s. A set is "
            "oriented by its first direction. l = computed − orientation − observed, and the "
            "weight is p = ({sigma0} / σ)²."
        )
        text = text.format(sigma0=self._units[0].text(work.sd[0]))
        return tr("Absolute terms and weights"), text, columns, len(angular)

    def _equations(self) -> Step:
        text = tr(
            "v = z + a δx + b δy + l, with δx and δy in {unit}; only a direction has z. At the "
            "target of an azimuth a = −ρ sin t / s and b = ρ cos t / s, and of a distance a = "
            "cos t and b = sin t. At the station the signs are reversed. An angle is the "
            "difference of two azimuths."
        ).format(unit=self._subject.small_length.symbol)
        columns = *self._head, *self._coefficients(self._work.equations, self._letters)
        return tr("Observation equations"), text, columns, len(self._work.rows)

    def _coefficients(self, matrix: Floats, letters: str) -> Iterator[Column]:
        scaled = matrix * self._per / self._size[:, None]
        return map(_significant, letters, scaled.T, [*self._unknowns, ""])

    def _normals(self) -> Step:
        products = self._work.products * np.outer(self._per, self._per) * self._sigma0**2
        letters = self._letters.upper()
        columns = (
            Column("", lambda entry: f"[p{letters[entry]}·]"),
            *map(_significant, letters, products.T, [*self._unknowns, ""], np.diag(products)),
        )
        text = tr(
            "Each row but the last is an equation: [pAA] δx + [pAB] δy + … + [pAL] = 0. The last "
            "ends with [pLL]."
        )
        return tr("Normal equations"), text, columns, len(products)

    def _solution(self) -> Step:
        subject, work, small = self._subject, self._work, self._subject.small_length
        start = work.start[work.points, ::-1].ravel()
        result = subject.position[work.points, ::-1].ravel()
        cofactors = work.cofactors / (small.size * self._sigma0) ** 2
        columns = (
            Column("", self._unknowns.__getitem__),
            *map(_significant, ["Q"] * len(start), cofactors.T, self._unknowns),
            _significant(tr("Correction"), work.corrections / small.size, small.symbol),
            measures(tr("Coordinate"), start + work.corrections, subject.length),
        )
        text = tr(
            "Q is the inverse of the normal matrix, and the corrections are −Q times the column L. "
            "The full adjustment, repeated until nothing changes, ends {difference} from here."
        )
        miss = small.number(np.abs(start + work.corrections - result).max())
        text = text.format(difference=f"{miss} {small.symbol}")
        return tr("Cofactors and corrections"), text, columns, len(start)

    def _residuals(self) -> Step:
        work, residual = self._work, self._work.residuals / self._size
        sets = len(distinct(np.append(self._subject.adjustment.survey.set[work.rows], -1))) - 1
        redundancy, squares = len(residual) - len(self._unknowns) - sets, self._weight * residual**2
        m0 = math.sqrt(squares.sum() / redundancy) * self._size[0] if redundancy > 0 else None
        text = tr(
            "v = A δx + B δy + … + L. As a check, [pvv] = {squares} equals [pLL] + [pAL] δx + "
            "[pBL] δy + … With the redundancy r = {redundancy}, the error of unit weight is "
            "m₀ = √([pvv] / r) = {m0}."
        ).format(
            squares=fixed(squares.sum(), 3),
            redundancy=redundancy,
            m0=ABSENT if m0 is None else self._units[0].text(m0),
        )
        columns = *self._head, figures("v", residual, 3, True), figures("pvv", squares, 3)
        return tr("Residuals"), text, columns, len(residual)

    def _ellipses(self) -> Step:
        subject, cofactors = self._subject, self._work.cofactors
        north, east = np.diag(cofactors).reshape(-1, 2).T
        covariance = np.column_stack((east, north, np.diag(cofactors, 1)[::2]))
        major, minor, axis = principal_axes(covariance)
        lengths = {
            "σx": north**0.5,
            "σy": east**0.5,
            label("sd_obs"): (north + east) ** 0.5,
            label("semi_major"): major,
            label("semi_minor"): minor,
        }
        columns = (
            Column(label("id"), self._names.__getitem__),
            *(measures(title, one, subject.small_length) for title, one in lengths.items()),
            angles(subject, label("axis_az"), axis),
        )
        text = tr(
            "With σ₀ = {sigma0}: σx = σ₀ √Qxx, the semi-axes are σ₀ √((Qxx + Qyy ± w) / 2) with "
            "w = √((Qxx − Qyy)² + 4 Qxy²), and tan 2θ = 2 Qxy / (Qxx − Qyy) gives the azimuth of "
            "the major one. Many books put m₀ for σ₀, as VARIANCE 1 does. Closed formulas are in "
            "Baeschlin (1921) for an intersection and in Johns (1953) for a resection. The errors "
            "of the control come on top, after Beyer (1956)."
        )
        text = text.format(sigma0=self._units[0].text(self._work.sd[0]))
        return tr("Error ellipse"), text, columns, len(major)


def _significant(title: str, values: Floats, unit: str = "", size: float = 0) -> Column:
    """A column with five digits of `size` or of its largest figure, enough to compute on with."""
    decimals = decimals_for(size or max(np.abs(values).max(), 1e-3)) + 3
    return Column(title, lambda entry: fixed(values[entry], decimals, signed=title != "σ"), unit)
