"""Readings in both faces become one observation for each pair."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ....base.arrays import AnyArray, Floats, Indices, medians, pair_keys, pick, ranks, sums, wrap
from ....base.errors import InputError
from ....base.plane import NOWHERE, to_complex
from ....base.text import decimal, listed, tr
from ....base.units import GON
from ....model.kinds import Kind, is_angular
from ..cells.columns import Columns
from ..cells.quantities import read_angles
from .face_finding import NEAR, Readings, find_faces
from .setups import SetUps
from .sights import Sights, numbered
from .values import Values

# A pair's precision is half that of the difference of its faces; four times that is too much.
PLAUSIBLE_SDS = 8
# Twice the collimation error of an instrument that is badly out of adjustment.
PLAUSIBLE_COLLIMATION = 0.04 * GON
FACES = {"1": 1, "i": 1, "f1": 1, "fl": 1, "2": -1, "ii": -1, "f2": -1, "fr": -1}
MOST_NAMED = 10


def stated_faces(columns: Columns, zenith: Floats | None) -> Indices:
    """For each row 1 for face I, -1 for face II, and 0 where the table does not say."""
    stated = np.zeros(len(columns.table), np.int8)
    if (column := columns.find("face")) is not None:
        labels = column.labels()
        faces = np.array([FACES.get(name.casefold(), 0) for name in labels.names], int)
        stated[:] = pick(faces, labels.index, 0)
    if zenith is not None:
        stated[zenith < math.pi], stated[zenith > math.pi] = 1, -1
    return stated


class Faces:
    """Averages each pair of faces into its first row, in place.

    `values` and `sds` are (kinds, rows), in radians and metres.
    """

    def __init__(self, read: Values, sights: Sights) -> None:
        self.columns, self.unit, self.sights = read.columns, read.conventions.angle_unit, sights
        self.values, self.sds = read.plane, np.zeros(read.plane.shape)

    def average(self, stated: Indices, control: Floats) -> None:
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
        hidden = list(self._hidden(rows[stated[rows] == 0]))
        turned = hidden or (stated[rows] < 0).any()
        if not turned and np.diff(np.sort(keys, kind="stable")).all():
            return
        readings = self._readings(rows, keys, stated[rows], control)
        self.columns.table.progress()
        face, guessed, unsafe = (
            self._find_with(hidden, rows, stated, control) if hidden else find_faces(readings)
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
        self.columns.table.progress()
        self._merge(rows, readings, face)

    def average_zeniths(
        self, zenith: Floats, sd: Floats, setups: SetUps
    ) -> tuple[Floats, Indices, Indices]:
        """Each row's zenith angle in face I, and the earlier and the later row of each pair.

        Both rows of a pair get its mean, which is free of the index error. They share station,
        set, target and both `setups` heights.
        """
        sights, rows = self.sights, np.flatnonzero(~np.isnan(zenith))
        face = np.where(zenith[rows] > math.pi, -1, 1)
        value = np.minimum(zenith[rows], math.tau - zenith[rows])
        group = numbered(sights.station[rows], sights.set[rows])
        heights = setups.instrument_height[rows], setups.target_height[rows]
        one, two = _pairs(numbered(group, sights.target[rows], *heights), face)
        gap = value[two] - value[one]
        value += face * self._usual_gap(rows, group, one, two, gap, sd) / 2
        one, two = one[np.abs(gap) < NEAR], two[np.abs(gap) < NEAR]
        value[one] = value[two] = (value[one] + value[two]) / 2
        result = zenith.copy()
        result[rows] = np.clip(value, 0, math.pi)
        return result, rows[np.minimum(one, two)], rows[np.maximum(one, two)]

    def _hidden(self, unstated: Indices) -> Iterator[tuple[int, int, float]]:
        """Readings that are switched off, but still tell in which face their partner was read.

        Each is a row, its partner among the `unstated` rows, and its direction half a turn off.
        """
        columns = self.columns
        if not (columns.off.any() and len(unstated)):
            return
        readings, targets = (columns.with_rows_off(role) for role in ("direction", "target"))
        keys = list(zip(self.sights.setup.tolist(), targets.labels().index.tolist()))
        first = {keys[row]: row for row in reversed(unstated.tolist())}
        for row in np.flatnonzero(columns.off).tolist():
            if (partner := first.get(keys[row])) is None:
                continue
            # A row may be off just because it cannot be read.
            with suppress(InputError):
                cell = replace(readings, cells=[readings.cells[row]])
                value = read_angles(cell, self.unit)[0]
                if abs(wrap(value - self.values[Kind.DIRECTION, partner])) > math.pi - NEAR:
                    yield row, partner, value

    def _find_with(
        self, hidden: list[tuple[int, int, float]], rows: Indices, stated: Indices, control: Floats
    ) -> tuple[AnyArray, ...]:
        """`find_faces` for the `rows`, as it would decide with the hidden readings among them."""
        off, partners, values = zip(*hidden)
        order = np.argsort(np.append(rows, off))
        alike = np.append(rows, partners)[order]
        keys = pair_keys(self.sights.set[alike], self.sights.target[alike], len(self.sights.names))
        value = np.append(self.values[Kind.DIRECTION, rows], values)[order]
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
        one, two = _pairs(readings.sight, face)
        # Some instruments write face II already turned, beside its own zenith angle.
        alike = np.abs(wrap(readings.value[two] - readings.value[one])) < NEAR
        turned = sums(group[one], np.where(alike, 1, -1), sets) > 0
        value = readings.value - math.pi * ((face < 0) & ~turned[group])
        gap = wrap(value[two] - value[one])
        value += face * self._usual_gap(rows, group, one, two, gap, self.sds[Kind.DIRECTION]) / 2
        self.values[Kind.DIRECTION, rows] = value % math.tau
        early, late = (rows[end(one, two)[np.abs(gap) < NEAR]] for end in (np.minimum, np.maximum))
        self._average_pairs(early, late)
        text = tr(
            "Readings in face II: {count}. Pairs of faces averaged, each with the precision of one "
            "direction: {pairs}."
        )
        self.columns.note(text.format(count=(face < 0).sum(), pairs=len(early)))

    def _usual_gap(
        self, rows: Indices, group: Indices, one: Indices, two: Indices, gap: Floats, sd: Floats
    ) -> Floats:
        """For each of the `rows`, the mean `gap` of the pairs in its group; odd ones get a warning.

        A reading without a partner still holds the collimation or index error that these show.
        """
        own, size, near = group[one], int(group.max()) + 1, np.abs(gap) < NEAR
        noise = PLAUSIBLE_SDS * np.maximum(sd[rows[one]], sd[rows[two]])
        odd = np.abs(gap - medians(own[near], gap[near], size)[own]) > noise
        odd |= np.abs(gap) > noise + PLAUSIBLE_COLLIMATION
        unit, count = self.unit, np.bincount(own[~odd], minlength=size)
        self._warn_of_gaps(rows[one[odd]], gap[odd] / unit.small_radians, unit.small_symbol)
        return (sums(own[~odd], gap[~odd], size) / np.maximum(count, 1))[group]

    def _average_pairs(self, early: Indices, late: Indices) -> None:
        for kind in (Kind.DIRECTION, Kind.DISTANCE):
            values, sds = self.values[kind], self.sds[kind]
            both = ~np.isnan(values[early] + values[late])
            kept, dropped = early[both], late[both]
            gap = values[dropped] - values[kept]
            sds[kept] = np.hypot(sds[kept], sds[dropped]) / math.sqrt(2)
            if is_angular(kind):
                values[kept] = (values[kept] + wrap(gap) / 2) % math.tau
            else:
                values[kept] += gap / 2
                odd = np.abs(gap) > PLAUSIBLE_SDS * sds[kept]
                self._warn_of_gaps(kept[odd], gap[odd] * 1000, "mm")
            values[dropped] = np.nan

    def _warn_of_gaps(self, rows: Indices, gaps: Floats, symbol: str) -> None:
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


def _pairs(sight: Indices, face: Indices) -> tuple[Indices, Indices]:
    """Each sight's nth reading in face I, and its nth in face II."""
    key = 2 * sight + (face < 0)
    order = np.argsort(key, kind="stable")
    counts = np.bincount(key, minlength=2 * (int(sight.max()) + 1))
    rank = ranks(key)[order]
    places = np.flatnonzero((face[order] > 0) & (rank < counts[key[order] | 1]))
    return order[places], order[places + counts[key[order[places]]]]
