"""What an SDR job says about its instrument and about the corrections to its sights."""

from __future__ import annotations

import math

from ....base.earth import RADIUS
from ....base.text import decimal, tr
from .fields import Fields

_REFRACTION = {"1": 0.14, "2": 0.20}


class Settings:
    """Filled from the records 01, 04, 05, 06 and 10, and from the notes that stand for them."""

    def __init__(self, fields: Fields) -> None:
        self.fields, self.book = fields, fields.book
        self.from_horizon = self.atmosphere = self.curvature = self.sea_level = False
        self.with_heights = True
        self.prism, self.scale, self.refraction = 0.0, 1.0, _REFRACTION["1"]

    def instrument(self) -> None:
        """Record 01."""
        fields = self.fields
        options, (*offsets, prism) = fields.instrument()
        self.from_horizon = options[1:] == "2"
        self.prism = 0.0 if math.isnan(prism) else prism / 1000
        if self.prism:
            text = tr(
                "The prism constant is added to the raw distances: {}. If the instrument had "
                "applied it, set it to 0 in record 01."
            )
            self.book.warn(text, f"{decimal(prism, 'g')} mm")
        # Only a distance meter on the telescope or the standards has an offset.
        if options[:1] in ("1", "2") and any(abs(offset) > 0 for offset in offsets):
            text = tr("Offsets of distance meter and reflector are not applied: {}.")
            self.book.warn(text, fields.line)

    def collimation(self) -> None:
        """Record 04."""
        if any(abs(value) > 0 for value in self.fields.cut(0, 0, optional=2)[1]):
            self.book.warn(
                tr("Collimation corrections are not applied; sights in both faces need none: {}."),
                self.fields.line,
            )
        else:
            self.book.skip_record("04")

    def weather(self) -> None:
        """Record 05."""
        if self.atmosphere:
            text = tr("The job's correction for pressure and temperature is not applied: {}.")
            self.book.warn(text, self.fields.line)
        else:
            self.book.skip_record("05")

    def scale_factor(self) -> None:
        """Record 06."""
        (scale,) = self.fields.cut(0, 0, optional=1)[1]
        self.scale = scale if scale > 0 else 1.0
        if self.scale == 1:
            self.book.skip_record("06")
        else:
            text = tr("The instrument's scale factor is not applied: {}.")
            self.book.note(text, decimal(scale, ".8g"))

    def job(self) -> None:
        """Record 10, which has no options in SDR2x."""
        options = self.fields.text[20:26].ljust(6)
        self.with_heights = options[1] != "1"
        self.atmosphere, self.curvature, self.sea_level = (options[i] == "2" for i in (2, 3, 5))
        self.refraction = _REFRACTION.get(options[4], _REFRACTION["1"])

    def noted(self, note: str) -> None:
        """A note 13CP, such as "C and R crn: Y", by which SDR2x gives the job's options."""
        name, _, value = note.lower().partition(":")
        applied = value.strip().startswith("y")
        if name.startswith("atmos"):
            self.atmosphere = applied
        elif name.startswith("c and r"):
            self.curvature = applied
        elif name.startswith("sea level"):
            self.sea_level = applied

    def as_observed(self, zenith: float, distance: float) -> float:
        """A reduced zenith angle without the job's correction for curvature and refraction."""
        if self.curvature and distance > 0:
            return zenith + (1 - self.refraction) * distance / (2 * RADIUS)
        return zenith
