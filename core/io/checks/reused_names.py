"""One name for several points, as the coordinates that the instrument computed show."""

from __future__ import annotations

import math
from collections import Counter
from itertools import compress

import numpy as np

from ...base.text import tr
from ..book.book import Book
from .shots import Shots

# In metres: two shots that end farther apart than a prism is wide went to different points.
SAME_POINT = 0.1
# Fewer points than this fit a wrong set-up too easily to show that they are other points.
PATTERN = 3


def separate_names(book: Book, shots: Shots) -> None:
    """Number each later use of a name for another point.

    Only detail points are renamed. At a station, at control or at a target that was shot in both
    faces, the same misfit is a check that failed, and is left to the tests of the adjustment.
    """
    names = [book.sights.targets[row] for row in shots.row.tolist()]
    repeated = {name for name, count in Counter(names).items() if count > 1}
    if repeated:
        repeated -= {*book.sights.stations, *book.control, *_in_both_faces(book, shots, names)}
        uses = _Uses(book, shots, names)
        for own in shots.by_set():
            uses.add_set([shot for shot in range(own.start, own.stop) if names[shot] in repeated])


def _in_both_faces(book: Book, shots: Shots, names: list[str]) -> set[str]:
    sights = list(zip(np.array(book.sights.sets)[shots.row].tolist(), names))
    second = book.column("zenith")[shots.row] > math.pi
    faces = [set(compress(sights, face.tolist())) for face in (~second, second)]
    return {name for _, name in faces[0] & faces[1]}


class _Uses:
    """The points that each name stands for, as the shots that first went to them."""

    def __init__(self, book: Book, shots: Shots, names: list[str]) -> None:
        self.book, self.shots, self.names = book, shots, names
        self.prism = shots.height + np.nan_to_num(book.column("target_h"))[shots.row]
        self.points: dict[str, list[int]] = {}

    def add_set(self, own: list[int]) -> None:
        book, names, rows = self.book, self.names, self.shots.row
        pairs = [(self.points[names[shot]][-1], shot) for shot in own if names[shot] in self.points]
        counts_anew, seen = self.counts_anew(pairs), set()
        for shot in own:
            name, row = names[shot], int(rows[shot])
            points = self.points.setdefault(name, [])
            # A long run of one name is a string of points, of which only the last may be repeated.
            same = [one for one in points[:1] + points[-1:] if self.is_same(one, shot)]
            if not points:
                points.append(shot)
            elif same or not (counts_anew or name in seen):
                book.rename_target(row, book.sights.targets[rows[(same or points)[-1]]])
                if not same:
                    continue
            else:
                points.append(shot)
                book.rename_target(row, book.numbered(name))
                text = tr("A name that is used for different points is numbered: {}.")
                book.warn(text, book.case_of_row(row))
            seen.add(name)

    def is_same(self, first: int, second: int) -> bool:
        """Whether two shots went to one point, if only with a target height that was corrected."""
        end, height, prism = self.shots.end, self.shots.height, self.prism
        rise = min(abs(height[first] - height[second]), abs(prism[first] - prism[second]))
        return abs(end[first] - end[second]) <= SAME_POINT and not rise > SAME_POINT

    def counts_anew(self, pairs: list[tuple[int, int]]) -> bool:
        """Whether these later shots miss the earlier ones as no fault of their set-up would."""
        if len(pairs) < PATTERN:
            return False
        before, now = self.shots.end[np.array(pairs).T]
        off = np.abs(now - before) > SAME_POINT
        if off.sum() < PATTERN:
            return False
        # A wrong station, orientation or scale keeps the shape of the points.
        before, now = before[off] - before[off].mean(), now[off] - now[off].mean()
        similar = before * np.vdot(before, now) / max(np.vdot(before, before).real, SAME_POINT**2)
        return bool(np.median(np.abs(now - similar)) > SAME_POINT)
