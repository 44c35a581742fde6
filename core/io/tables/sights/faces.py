"""Readings in both faces become one observation for each pair."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....base.arrays import (
    AnyArray,
    Floats,
    Indices,
    offsets,
    pair_keys,
    pick,
    ranks,
    sums,
    wrap,
)
from ....base.errors import InputError
from ....base.plane import NOWHERE, to_complex
from ....base.progress import Progress
from ....base.text import decimal, listed, tr
from ....base.units import GON, AngleUnit
from ....model.kinds import Kind, is_angular, is_length
from ..cells.columns import Columns
from .face_finding import NEAR, Readings, find_faces
from .hidden_faces import HiddenFaces, hidden_faces
from .sights import Sights

# A pair's precision is half that of the difference of its faces; four times that is too much.
PLAUSIBLE_SDS = 8
# Twice the collimation error of an instrument that is badly out of adjustment.
PLAUSIBLE_COLLIMATION = 0.04 * GON
FACES = {"1": 1, "i": 1, "f1": 1, "fl": 1, "2": -1, "ii": -1, "f2": -1, "fr": -1}
MOST_NAMED = 10


def stated_faces(columns: Columns, zenith: Floats | None, progress: Progress) -> Indices:
    """For each row 1 for face I, -1 for face II, and 0 where the table does not say."""
    stated = np.zeros(len(columns.table), np.int8)
    if (column := columns.find("face")) is not None:
        labels = column.labels(progress)
        faces = np.array([FACES.get(name.casefold(), 0) for name in labels.names], int)
        stated[:] = pick(faces, labels.index, 0)
    if zenith is not None:
        stated[zenith < math.pi], stated[zenith > math.pi] = 1, -1
    return stated


class Faces:
    """Averages each pair of faces into its first row, in place.

    `values` and `sds` are (kinds, rows), in radians and metres.
    """

    def __init__(
        self, columns: Columns, sights: Sights, values: Floats, sds: Floats, unit: AngleUnit
    ) -> None:
        self.columns, self.sights, self.unit = columns, sights, unit
        self.values, self.sds = values, sds

    def average(self, stated: Indices, control: Floats, progress: Progress) -> None:
        """Turn face II readings to face I and merge the pairs.

        `stated` (rows,) is from `stated_faces`; `control` (points, 2) is east and north in metres.
        """
        self._warn(
            tr(
                "{source}: azimuths in face II were taken as they stand: {sights}. If they are "
                "circle readings, turn them by half a turn."
            ),
            np.flatnonzero((stated < 0) & ~np.isnan(self.values[Kind.AZIMUTH])),
        )
        rows = np.flatnonzero(self.sights.set >= 0)
        keys = pair_keys(self.sights.set[rows], self.sights.target[rows], len(self.sights.names))
        direction, unstated = self.values[Kind.DIRECTION], rows[stated[rows] == 0]
        hidden = hidden_faces(self.columns, self.sights, direction, unstated, self.unit, progress)
        turned = len(hidden.row) or (stated[rows] < 0).any()
        if not turned and np.diff(np.sort(keys, kind="stable")).all():
            return
        progress()
        readings = self._readings(rows, keys, stated[rows], control)
        progress()
        face, guessed, unsafe = (
            self._find_with(hidden, rows, stated, control)
            if len(hidden.row)
            else find_faces(readings)
        )
        if not (face < 0).any():
            return
        if unsafe.any():
            text = tr(
                "{source}: the targets do not all begin in the same face, and nothing tells which "
                "reading is face I for {sights}. Add a column “zenith”, or “face” with 1 and 2."
            )
            raise InputError(self._naming(text, rows[unsafe]))
        self._warn(
            tr(
                "{source}: the first reading was taken as face I for {sights}. If it is face II, "
                "the direction is half a turn off. Add a column “zenith”, or “face” with 1 and 2."
            ),
            rows[readings.first[guessed[readings.first]]],
        )
        progress()
        self._merge(rows, readings, face)

    def _find_with(
        self, hidden: HiddenFaces, rows: Indices, stated: Indices, control: Floats
    ) -> tuple[AnyArray, ...]:
        """`find_faces` for the `rows`, as it would decide with the hidden readings among them."""
        order = np.argsort(np.append(rows, hidden.row))
        alike = np.append(rows, hidden.partner)[order]
        keys = pair_keys(self.sights.set[alike], self.sights.target[alike], len(self.sights.names))
        value = np.append(self.values[Kind.DIRECTION, rows], hidden.value)[order]
        readings = replace(self._readings(alike, keys, stated[alike], control), value=value)
        return tuple(found[order < len(rows)] for found in find_faces(readings))

    def _readings(self, rows: Indices, keys: Indices, stated: Indices, control: Floats) -> Readings:
        _, first, sight = np.unique(keys, return_index=True, return_inverse=True)
        places = np.full(len(self.sights.names), NOWHERE)
        places[: len(control)] = to_complex(control)
        return Readings(
            self.values[Kind.DIRECTION, rows],
            self.sds[Kind.DIRECTION, rows],
            stated,
            self.sights.set[rows],
            places[self.sights.station[rows]],
            places[self.sights.target[rows]],
            sight,
            first,
        )

    def _merge(self, rows: Indices, readings: Readings, face: Indices) -> None:
        group, sets = readings.set, len(self.sights.set_names)
        one, two = face_pairs(readings.sight, face)
        # Some instruments write face II already turned, beside its own zenith angle.
        alike = np.abs(wrap(readings.value[two] - readings.value[one])) < NEAR
        turned = sums(group[one], np.where(alike, 1, -1), sets) > 0
        value = readings.value - math.pi * ((face < 0) & ~turned[group])
        gap = wrap(value[two] - value[one])
        near = np.abs(gap) < NEAR
        usual = medians(group[one][near], gap[near], sets)
        noise = PLAUSIBLE_SDS * np.maximum(readings.sd[one], readings.sd[two])
        odd = (np.abs(gap - usual[group[one]]) > noise) | (
            np.abs(gap) > noise + PLAUSIBLE_COLLIMATION
        )
        small = self.unit.small_symbol
        self.warn_of_gaps(rows[one[odd]], gap[odd] / self.unit.small_radians, small)

        # A reading without a partner still holds the collimation error that the pairs show.
        sound = group[one][~odd]
        collimation = sums(sound, gap[~odd], sets) / np.maximum(np.bincount(sound, None, sets), 1)
        value += face * collimation[group] / 2
        self.values[Kind.DIRECTION, rows] = value % math.tau
        early, late = (rows[end(one, two)[near]] for end in (np.minimum, np.maximum))
        self._average_pairs(early, late)
        self.columns.note(
            tr(
                "Readings in face II: {count}. Pairs of faces averaged, each with the precision "
                "of one direction: {pairs}."
            ).format(count=(face < 0).sum(), pairs=len(early))
        )

    def _average_pairs(self, early: Indices, late: Indices) -> None:
        for kind in (Kind.DIRECTION, Kind.DISTANCE):
            values, sds = self.values[kind], self.sds[kind]
            both = ~np.isnan(values[early] + values[late])
            kept, dropped = early[both], late[both]
            gap = values[dropped] - values[kept]
            sds[kept] = np.hypot(sds[kept], sds[dropped]) / math.sqrt(2)
            if is_angular(kind):
                values[kept] = (values[kept] + wrap(gap) / 2) % math.tau
            elif is_length(kind):
                values[kept] += gap / 2
                odd = np.abs(gap) > PLAUSIBLE_SDS * sds[kept]
                self.warn_of_gaps(kept[odd], gap[odd] * 1000, "mm")
            values[dropped] = np.nan

    def warn_of_gaps(self, rows: Indices, gaps: Floats, symbol: str) -> None:
        """Name the rows whose faces differ by these implausible `gaps`."""
        self._warn(
            tr(
                "{source}: the two faces differ by more than is plausible for {sights}. Check "
                "these readings, the angle unit and the instrument's collimation."
            ),
            rows,
            [f": {decimal(abs(gap), '.1f')} {symbol}" for gap in gaps[:MOST_NAMED]],
        )

    def _warn(self, text: str, rows: Indices, details: list[str] | None = None) -> None:
        if len(rows):
            self.columns.warn(self._naming(text, rows, details))

    def _naming(self, text: str, rows: Indices, details: list[str] | None = None) -> str:
        names, table = self.sights.names, self.columns.table
        pattern = (
            tr("{station} → {target} (line {row}{detail})")
            if table.by_lines
            else tr("{station} → {target} (row {row}{detail})")
        )
        named = [
            pattern.format(
                station=names[self.sights.station[row]],
                target=names[self.sights.target[row]],
                row=table.rows[row],
                detail=detail,
            )
            for row, detail in zip(rows, details or [""] * MOST_NAMED)
        ]
        padded = named + [""] * (len(rows) - len(named))
        return text.format(source=table.source, sights=listed(padded, MOST_NAMED))


def face_pairs(sight: Indices, face: Indices) -> tuple[Indices, Indices]:
    """Each sight's nth reading in face I, and its nth in face II."""
    key = 2 * sight + (face < 0)
    order = np.argsort(key, kind="stable")
    counts = np.bincount(key, minlength=2 * (int(sight.max()) + 1))
    rank = ranks(key)[order]
    places = np.flatnonzero((face[order] > 0) & (rank < counts[key[order] | 1]))
    return order[places], order[places + counts[key[order[places]]]]


def medians(group: Indices, values: Floats, size: int) -> Floats:
    """The median of each group; 0 for an empty one."""
    ordered = np.append(values[np.lexsort((values, group))], 0)
    counts = np.bincount(group, minlength=size)
    start = offsets(counts)
    return (ordered[start + (counts - 1) // 2] + ordered[start + counts // 2]) / 2 * (counts > 0)
