"""The element of gama-local's input that holds each kind of observation."""

from __future__ import annotations

from ....model.kinds import Kind

ELEMENTS = {
    Kind.DIRECTION: "direction",
    Kind.AZIMUTH: "azimuth",
    Kind.ANGLE: "angle",
    Kind.DISTANCE: "distance",
}
