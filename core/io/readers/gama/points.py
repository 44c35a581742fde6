"""Which of Gama's points are control: the fixed, the constrained and the observed ones."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from ....base.progress import Progress
from ....base.text import tr
from ....model.control import Role
from ...book.book import Book
from ...book.values import Entry, Fix, Height, Position
from ..lines import reported
from ..source_file import NONE
from .rows import Coefficients, Coordinates

_KNOWN = (Role.FIXED, Role.WEIGHTED)


@dataclass
class Declared:
    """For the positions or for the heights: each name's `Role`, and the coordinates listed.

    A point that is simply adjusted has the role `DEFAULT`.
    """

    roles: dict[str, Role] = field(default_factory=dict)
    listed: list[Coordinates] = field(default_factory=list)

    def declare(self, name: str, attributes: dict[str, str], axes: str) -> None:
        """Take what a <point> says of "xy" or of "z"."""
        if axes in attributes.get("fix", "").lower():
            self.roles[name] = Role.FIXED
        elif axes in (adjusted := attributes.get("adj", "")).lower():
            self.roles[name] = Role.DATUM if axes.upper() in adjusted else Role.DEFAULT

    def having(self, role: Role) -> list[str]:
        """The names with this role and with coordinates."""
        return [each.target for each in self.listed if self.roles.get(each.target) == role]

    def warn_of_unlisted(self, book: Book, text: str) -> None:
        """Name the points that are fixed without coordinates."""
        listed = set(self.having(Role.FIXED))
        for name, role in self.roles.items():
            if role == Role.FIXED and name not in listed:
                book.warn(text, name)

    def entries(self, book: Book, progress: Progress) -> Iterator[tuple[Coordinates, bool]]:
        """The listed coordinates, each with whether it is control. A bare list is all control."""
        undeclared = Role.DEFAULT if book.has_observations else Role.FIXED
        for each in reported(self.listed, progress):
            yield each, self.roles.get(each.target, undeclared) != Role.DEFAULT


class Points:
    """All that a file says of its points. `observed` holds those within <coordinates>."""

    def __init__(self) -> None:
        self.plane, self.heights = Declared(), Declared()
        self.observed: list[Coordinates] = []

    def add_to(self, book: Book, coefficients: Coefficients, progress: Progress) -> None:
        """Fill in the control, its roles and the approximate values, after all observations."""
        for each in self.observed:
            self._add_observed(book, each, coefficients)
        self._add_roles(book)
        for each, given in self.plane.entries(book, progress.part(0, 0.5)):
            if self._role(each.target, 0) != Role.WEIGHTED:
                book.point(each.target, Position(each.line, *each.values()[:2]), given)
        for each, given in self.heights.entries(book, progress.part(0.5, 1)):
            if self._role(each.target, 2) == Role.WEIGHTED:
                continue
            if given:
                book.bench_mark(each.target, Height(each.line, each.values()[2]))
            else:
                book.approximate_heights.setdefault(each.target, each.values()[2])
        text = tr("These fixed points have no coordinates, so they are new: {}.")
        self.plane.warn_of_unlisted(book, text)
        text = tr("These fixed heights have no value, so they are sought: {}.")
        self.heights.warn_of_unlisted(book, text)

    def _role(self, name: str, part: int) -> Role | None:
        return (self.heights if part == 2 else self.plane).roles.get(name)

    def _add_observed(self, book: Book, observed: Coordinates, coefficients: Coefficients) -> None:
        """A point's first observed coordinates are weighted control, and later ones positions."""
        name, line, (east, north, height) = observed.target, observed.line, observed.values()
        sd_e, sd_n, sd_h = map(observed.sd, range(3))
        again = [part for part in observed.parts if self._role(name, part) in _KNOWN]
        for part, value in observed.parts.items():
            if part not in again:
                value.entry = Entry(name, part)
            elif 0 in again:
                value.entry = Entry(~len(book.fixes), part)
        if 0 in again:
            book.fixes.append(
                Fix(line, name, east, north, height if 2 in again else NONE, sd_e, sd_n, sd_h)
            )
        elif again:
            text = tr("Observed heights of points that already have one are left out: {}.")
            book.drop(text, line)
        if 0 in observed.parts and 0 not in again:
            mixed = coefficients.take(observed, 0, 1)
            book.point(name, Position(line, east, north, sd_e, sd_n, mixed), given=True)
            self.plane.roles[name] = Role.WEIGHTED
        if 2 in observed.parts and 2 not in again:
            book.bench_mark(name, Height(line, height, sd_h))
            self.heights.roles[name] = Role.WEIGHTED
        book.note(tr("The control is weighted. Gama adjusts it by its weights (CONTROL_MODEL 1)."))

    def _add_roles(self, book: Book) -> None:
        """Only a mixture needs roles. Control of one kind is left to the user's choice."""
        both = self.plane, self.heights
        if not any(declared.having(Role.DATUM) for declared in both):
            return
        if self.observed or any(declared.having(Role.FIXED) for declared in both):
            for declared, roles in zip(both, (book.roles, book.height_roles)):
                for role in (Role.FIXED, Role.DATUM):
                    roles.update(dict.fromkeys(declared.having(role), role))
            return
        text = tr(
            "This is a free net, and its constrained points are the control. To adjust it as "
            "Gama does, set CONTROL_MODEL to 2."
        )
        book.warn(text)
