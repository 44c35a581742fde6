"""Operations on ragged and grouped arrays that numpy lacks."""

from __future__ import annotations

from dataclasses import fields
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

if TYPE_CHECKING:
    from typing import TypeAlias

    from numpy.typing import NDArray

    # Without a width, which numpy's stubs forget in arithmetic.
    Floats: TypeAlias = NDArray[np.floating[Any]]
    Indices: TypeAlias = NDArray[np.signedinteger[Any]]
    Mask: TypeAlias = NDArray[np.bool_]
    # East + i·north.
    Positions: TypeAlias = NDArray[np.complexfloating[Any, Any]]
    # For texts, and where the kind of element does not matter.
    AnyArray: TypeAlias = NDArray[Any]
else:
    # numpy 1.20 has no NDArray.
    Floats = Indices = Mask = Positions = AnyArray = np.ndarray
# An argument and a result with the same kind of element.
SameArray = TypeVar("SameArray", bound=AnyArray)
# An array, or else one number, both as argument and as result.
Reals = TypeVar("Reals", Floats, float)
# The default of an array that an adjustment always fills, and a program of its own may leave out.
UNFILLED: Any = None
AnyColumns = TypeVar("AnyColumns", bound="Columns")


class Columns:
    """The base of a dataclass whose fields are arrays of one length."""

    def __getitem__(self: AnyColumns, index: Indices | Mask | slice) -> AnyColumns:
        if isinstance(index, np.ndarray) and index.dtype == bool:
            index = np.flatnonzero(index)
        return type(self)(*(column[index] for column in self._columns()))

    @classmethod
    def joined(cls: type[AnyColumns], parts: list[AnyColumns]) -> AnyColumns:
        """One or more laid end to end."""
        return cls(*map(np.concatenate, zip(*(part._columns() for part in parts))))

    def _columns(self: Any) -> list[AnyArray]:
        return [getattr(self, field.name) for field in fields(self)]


def pair_keys(major: Indices, minor: Indices | int, count: int) -> Indices:
    """One integer for each pair, with `minor` below `count`; `np.divmod` takes it apart again.

    It has 64 bits even on Windows, where numpy 1.x makes integers of 32.
    """
    return np.asarray(major, np.int64) * count + minor


def ranges(begin: Indices, count: Indices) -> tuple[Indices, Indices]:
    """The runs begin[i] .. begin[i] + count[i] laid end to end, and the i of each element."""
    owner = np.repeat(np.arange(len(count)), count)
    return np.arange(len(owner)) + (begin - offsets(count))[owner], owner


def offsets(count: Indices) -> Indices:
    """Where each run begins when runs of these lengths are laid end to end."""
    return np.cumsum(count) - count


def run_starts(keys: AnyArray) -> Mask:
    """Whether each element differs from the one before it."""
    starts = np.ones(len(keys), bool)
    starts[1:] = keys[1:] != keys[:-1]
    return starts


def ranks(labels: Indices, priority: Floats | Indices | None = None) -> Indices:
    """Each element's place among those of its label: by falling `priority`, or else in order."""
    order = np.lexsort((labels,) if priority is None else (-priority, labels))
    place, starts = np.empty(len(order), int), run_starts(labels[order])
    place[order] = np.arange(len(order)) - np.flatnonzero(starts)[np.cumsum(starts) - 1]
    return place


def among_best(labels: Indices, priority: Floats, most: Indices | int) -> Mask:
    """Whether each element's rank is below `most`. Only labels that have more are sorted."""
    kept = np.bincount(labels)[labels] <= most
    own = np.flatnonzero(~kept)
    kept[own] = ranks(labels[own], priority[own]) < np.broadcast_to(most, len(kept))[own]
    return kept


def distinct(values: Indices) -> Indices:
    """The sorted distinct values. numpy 2.3's `unique` hashes, which is slower for integers."""
    # Keys mostly come in sorted runs, which the stable sort merely merges.
    values = np.sort(values, kind="stable")
    return values[run_starts(values)]


def renumber(labels: Indices, size: int) -> tuple[Indices, Indices]:
    """The distinct labels below `size`, and each label's rank among them; -1 stays -1."""
    present = np.zeros(size + 1, bool)
    present[labels] = True
    present[-1] = False
    rank = np.cumsum(present) - 1
    rank[-1] = -1
    return np.flatnonzero(present), rank[labels]


def marked(indices: Indices | list[int], size: int) -> Mask:
    """A mask that is true at `indices`; -1 marks nothing."""
    mask = np.zeros(size + 1, bool)
    mask[indices] = True
    return mask[:-1]


def pick(values: SameArray, indices: Indices, absent: Any) -> SameArray:
    """`values` at `indices`, with `absent` for the index -1."""
    padded: Any = np.append(values, np.array([absent], values.dtype))
    return padded[indices]


def sums(labels: Indices, values: AnyArray, size: int) -> AnyArray:
    """The sum of the real or complex values (elements,) or (elements, count) under each label."""
    if np.ndim(values) == 2:
        count = values.shape[1]
        cells = pair_keys(labels[:, None], np.arange(count), count).ravel()
        return sums(cells, values.ravel(), size * count).reshape(size, count)
    if np.iscomplexobj(values):
        return sums(labels, values.real, size) + 1j * sums(labels, values.imag, size)
    return np.bincount(labels, values, size).astype(float, copy=False)


def largest(labels: Indices, values: Floats | Indices, size: int, empty: float = -np.inf) -> Floats:
    """The largest value under each label. `maximum.at` is slow before numpy 1.25."""
    result = np.full(size, empty, float)
    if np.any(labels[1:] < labels[:-1]):
        # Any one value of a label rules out about half of the others, which is cheaper than a sort.
        for step in (1, -1, 1, -1):
            result[labels[::step]] = values[::step]
            rest = np.flatnonzero(~(values < result[labels]))
            labels, values = labels[rest], values[rest]
        order = np.argsort(labels, kind="stable")
        labels, values = labels[order], values[order]
    if len(labels):
        starts = np.flatnonzero(run_starts(labels))
        result[labels[starts]] = np.fmax.reduceat(values, starts)
    return result


def smallest(labels: Indices, values: Floats | Indices, size: int, empty: float = np.inf) -> Floats:
    """The smallest value under each label."""
    return -largest(labels, -values, size, -empty)


def medians(labels: Indices, values: Floats, size: int) -> Floats:
    """The median of the values under each label; 0 where there are none."""
    ordered = np.append(values[np.lexsort((values, labels))], 0)
    counts = np.bincount(labels, minlength=size)
    start = offsets(counts)
    return (ordered[start + (counts - 1) // 2] + ordered[start + counts // 2]) / 2 * (counts > 0)


def best(labels: Indices, values: Floats | Indices, size: int) -> Indices:
    """The index of the first largest value under each label; -1 where there is none."""
    winners = np.flatnonzero(values == largest(labels, values, size)[labels])[::-1]
    result = np.full(size, -1)
    result[labels[winners]] = winners
    return result


def components(size: int, first: Indices, second: Indices) -> Indices:
    """For each node, the lowest node that the edges first-second connect it to."""
    root = np.arange(size)
    while True:
        apart = first != second
        if not apart.any():
            return root
        first, second = first[apart], second[apart]
        low, high = np.minimum(first, second), np.maximum(first, second)
        root[high] = low
        # Any lower neighbour will do, but the last of a rising list would join one node a round.
        lower = np.flatnonzero(low < root[high])[::-1]
        root[high[lower]] = low[lower]
        while not np.array_equal(above := root[root], root):
            root = above
        first, second = root[first], root[second]


def potentials(
    size: int, first: Indices, second: Indices, difference: SameArray
) -> tuple[Indices, SameArray]:
    """As `components`, and each node's value above that lowest node along some spanning tree.

    `difference` is the value at each edge's `second` node less that at its `first`.
    """
    root = np.arange(size)
    value: Any = np.zeros(size, difference.dtype)
    while (apart := root[first] != root[second]).any():
        first, second, difference = first[apart], second[apart], difference[apart]
        one, other, gap = root[first], root[second], value[first] + difference - value[second]
        low, high = np.minimum(one, other), np.maximum(one, other)
        order = np.argsort(-low, kind="stable")
        root[high[order]], value[high[order]] = low[order], np.where(other > one, gap, -gap)[order]
        while not np.array_equal(above := root[root], root):
            value, root = value + value[root], above
    return root, value


class Buckets:
    """The items under each label, for looking up many labels at once."""

    def __init__(self, labels: Indices, size: int, items: Indices | None = None) -> None:
        order = np.argsort(labels, kind="stable")
        self.count = np.bincount(labels + 1, minlength=size + 1)[1:]
        order = order[len(order) - self.count.sum() :]
        self.begin = offsets(self.count)
        self.items = order if items is None else items[order]

    def __getitem__(self, label: int) -> Indices:
        return self.items[self.begin[label] : self.begin[label] + self.count[label]]

    def of(self, labels: Indices) -> tuple[Indices, Indices]:
        """The items under `labels`, and for each the position of its label in `labels`."""
        index, owner = ranges(self.begin[labels], self.count[labels])
        return self.items[index], owner


def wrap(angle: Reals) -> Reals:
    """The same angle within half a turn of zero."""
    return angle - 2 * np.pi * np.rint(angle / (2 * np.pi))
