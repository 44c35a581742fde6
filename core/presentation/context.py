"""What a summary or a report says of a job beyond its adjustment."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..base.arrays import Floats

Pairs = Sequence[tuple[str, str]]


class Edit(NamedTuple):
    """A cell that the user changed: what the file said, and what holds instead.

    `row` tells which row it is, such as "S1 → 104". A row that was added has no `file`.
    """

    file: str
    line: int
    row: str
    column: str
    said: str
    now: str


@dataclass(frozen=True)
class Context:
    """What only the host knows. Pairs are labels with their values.

    Attributes
    ----------
    title : str
    inputs : pairs
        Settings as the user gave them.
    length_symbol : str
    confidence : float
        That of the ellipses, as a fraction.
    to_layer, geographic
        Turns rows of the core's east and north into the CRS's, which are degrees if `geographic`.
        Without it the plane is the CRS's own.
    estimates, remarks : pairs
        The precisions, if those were estimated, and the checks on a field book.
    origin : pairs
        What heads the first page, such as the surveyor and the CRS.
    working : bool
        Whether the computation of small groups is printed.
    unit_assumed, axes_assumed, has_crs : bool
        Whether the unit of the angles and the order of the coordinates rest on the user's word,
        and whether a CRS has checked the coordinates' range.
    notices : sequence of str
        Sentences on what the files hold that took no part. They stand in the verdict.
    added : str
        A sentence on what the settings added to the observations as they were stated.
    files : pairs
        Each file's name, and what it was taken for.
    edits : sequence of Edit
    codes : mapping of str to str
        The code of each point that has one.
    """

    title: str = ""
    inputs: Pairs = ()
    length_symbol: str = "m"
    confidence: float = 0.95
    to_layer: Callable[[Floats], Floats] | None = None
    geographic: bool = False
    estimates: Pairs = ()
    remarks: Pairs = ()
    origin: Pairs = ()
    working: bool = False
    unit_assumed: bool = False
    axes_assumed: bool = False
    has_crs: bool = False
    notices: Sequence[str] = ()
    added: str = ""
    files: Pairs = ()
    edits: Sequence[Edit] = ()
    codes: Mapping[str, str] = field(default_factory=dict)
