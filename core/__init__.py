"""Neupunkt's surveying, on numpy alone. Lengths are metres; angles are radians, clockwise."""

from .adjustment import adjust
from .errors import InputError
from .result import Adjustment, Status
from .settings import Settings
from .survey import Kind, Observation, Survey

__all__ = [
    "Adjustment",
    "InputError",
    "Kind",
    "Observation",
    "Settings",
    "Status",
    "Survey",
    "adjust",
]
