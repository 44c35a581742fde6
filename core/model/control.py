"""Control points, and what makes one usable."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ..base.arrays import Floats, Reals
from ..base.errors import InputError
from ..base.text import tr

# A very thin ellipse may lie a hair beyond |cov_en| = sd_e·sd_n: by the first share of that
# product once it has been written to a file, and by the second of its trace once it is turned.
WRITTEN_ROUNDING, COMPUTED_ROUNDING = 1e-6, 1e-12


class Role(IntEnum):
    """What the listed coordinates of a control point, or its height, do in an adjustment.

    Attributes
    ----------
    DEFAULT
        What the `Settings` say of all control.
    FIXED
        They are held, and their errors propagated.
    WEIGHTED
        They are adjusted by their weights.
    DATUM
        They help to place a free net, in whatever the fixed points leave open.
    CHECK
        The point is computed as a new one, and compared with them.

    Examples
    --------
    >>> from neupunkt.core import Role
    >>> Role.CHECK.name.lower()
    'check'
    """

    DEFAULT = 0
    FIXED = 1
    WEIGHTED = 2
    DATUM = 3
    CHECK = 4


@dataclass(frozen=True, init=False)
class ControlPoint:
    """A known point and its precision, for `Survey.build`.

    All but `east` and `north` must be given by name. Without a precision the point is exact.

    Parameters
    ----------
    east, north : float
        Plane coordinates, in metres.
    sd : float, optional
        One standard deviation for both coordinates, in metres, in place of `sd_e` and `sd_n`.
    sd_e, sd_n : float, default 0
        Standard deviations of east and north, in metres.
    cov_en : float, default 0
        Their covariance, in square metres; at most `sd_e` times `sd_n` in size.

    Raises
    ------
    InputError
        For a number that is not finite, a negative precision or an impossible covariance.

    Examples
    --------
    >>> from neupunkt.core import ControlPoint
    >>> ControlPoint(east=1000, north=2500, sd=0.01)
    ControlPoint(east=1000.0, north=2500.0, sd_e=0.01, sd_n=0.01, cov_en=0.0)
    """

    east: float
    north: float
    sd_e: float
    sd_n: float
    cov_en: float

    def __init__(
        self,
        east: float,
        north: float,
        *,
        sd: float | None = None,
        sd_e: float = 0.0,
        sd_n: float = 0.0,
        cov_en: float = 0.0,
    ) -> None:
        name = f"({east}, {north})"
        if sd is not None:
            if sd_e or sd_n:
                raise _refusal(name, tr("give either sd, or sd_e and sd_n."))
            sd_e = sd_n = sd
        numbers = _floats(name, (east, north, sd_e, sd_n, cov_en))
        _check(name, *numbers)
        vars(self).update(zip(("east", "north", "sd_e", "sd_n", "cov_en"), numbers))


def control_row(name: str, point: ControlPoint | Sequence[float]) -> tuple[float, ...]:
    """East, north, sd_e², sd_n² and cov_en. A tuple that lacks both coordinates is a new point."""
    if isinstance(point, ControlPoint):
        return point.east, point.north, point.sd_e**2, point.sd_n**2, point.cov_en
    numbers = _floats(name, point)
    if not 2 <= len(numbers) <= 5:
        reason = tr(
            "{value} must be east and north, optionally followed by sd, by sd_e and sd_n, or by "
            "those and cov_en. A ControlPoint takes them by name."
        )
        raise _refusal(name, reason.format(value=repr(point)))
    if len(numbers) == 3:
        numbers.append(numbers[2])
    east, north, sd_e, sd_n, cov_en = numbers + [0.0] * (5 - len(numbers))
    if math.isnan(east) and math.isnan(north):
        return east, north, 0, 0, 0
    _check(name, east, north, sd_e, sd_n, cov_en)
    return east, north, sd_e**2, sd_n**2, cov_en


def approximate_row(name: str, position: Sequence[float]) -> list[float]:
    """East and north of an approximate position; both are NaN where there is none."""
    numbers = _floats(name, position)
    if len(numbers) != 2 or not (all(map(math.isfinite, numbers)) or all(map(math.isnan, numbers))):
        reason = tr("its approximate position is {value}. Give east and north, or leave it out.")
        raise _refusal(name, reason.format(value=repr(position)))
    return numbers


def check_points(names: Sequence[str], coordinates: Floats, covariance: Floats) -> None:
    """Refuse the first unusable point. The arrays are those of a `Survey`."""
    east, north = coordinates.T
    known = np.flatnonzero(~(np.isnan(east) & np.isnan(north)))
    if (faulty := known[~(np.isfinite(east) & np.isfinite(north))[known]]).size:
        raise _position_refusal(names[faulty[0]], *coordinates[faulty[0]])
    with np.errstate(all="ignore"):
        faulty = known[~_is_covariance(*covariance[known].T)]
    if faulty.size:
        reason = tr(
            "{value} is no covariance. Give sd_e², sd_n² and cov_en in square metres, with cov_en "
            "no larger than sd_e times sd_n."
        )
        raise _refusal(names[faulty[0]], reason.format(value=covariance[faulty[0]].tolist()))


def _check(name: str, east: float, north: float, sd_e: float, sd_n: float, cov_en: float) -> None:
    if not (math.isfinite(east) and math.isfinite(north)):
        raise _position_refusal(name, east, north)
    for sd in (sd_e, sd_n):
        if not (sd >= 0 and math.isfinite(sd * sd)):
            reason = tr(
                "its standard deviation is {value}. Give a length of zero or more; 0 is exact."
            )
            raise _refusal(name, reason.format(value=sd))
    if not _is_covariance(sd_e**2, sd_n**2, cov_en):
        reason = tr(
            "its cov_en is {value}, but sd_e times sd_n is only {limit:g}. Give it in square "
            "metres, not as a correlation."
        )
        raise _refusal(name, reason.format(value=cov_en, limit=sd_e * sd_n))


def _is_covariance(east: Reals, north: Reals, both: Reals) -> Any:
    """Whether [[east, both], [both, north]] is finite and positive semidefinite."""
    trace = east + north
    limit = east * north * (1 + WRITTEN_ROUNDING) ** 2 + COMPUTED_ROUNDING * trace * trace
    return (trace >= 0) & (trace < math.inf) & (both * both <= limit)


def _floats(name: str, values: Sequence[float | None]) -> list[float]:
    try:
        if not isinstance(values, str):
            return [math.nan if value is None else float(value) for value in values]
    except (TypeError, ValueError):
        pass
    reason = tr("{value} is not a sequence of numbers. Give east and north in metres.")
    raise _refusal(name, reason.format(value=repr(values)))


def _position_refusal(name: str, east: float, north: float) -> InputError:
    reason = tr("east is {east} and north is {north}. Give both as finite numbers.")
    return _refusal(name, reason.format(east=east, north=north))


def _refusal(name: str, reason: str) -> InputError:
    return InputError(tr("Point {name} cannot be used: {reason}").format(name=name, reason=reason))
