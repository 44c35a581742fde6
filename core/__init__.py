"""Neupunkt's surveying, on numpy alone. Lengths are metres; angles are radians, clockwise.

Only the names in `__all__`, and the attributes that their docstrings describe, are public.
"""

from .adjusting.adjustment import adjust
from .base.errors import InputError
from .base.units import AngleUnit
from .model.kinds import Kind
from .model.result import Adjustment, Status, Verdict
from .model.settings import Settings
from .model.survey import Observation, Survey

__all__ = [
    "Adjustment",
    "AngleUnit",
    "InputError",
    "Kind",
    "Observation",
    "Settings",
    "Status",
    "Survey",
    "Verdict",
    "adjust",
]
