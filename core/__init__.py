"""Neupunkt's surveying, on numpy alone. Lengths are metres; angles are radians, clockwise.

Only the names in `__all__`, and the attributes that their docstrings describe, are public.
"""

from .adjustment import adjust
from .errors import InputError
from .result import Adjustment, Status, Verdict
from .settings import Settings
from .survey import Kind, Observation, Survey
from .units import AngleUnit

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
