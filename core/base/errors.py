"""The two ways in which a run ends early."""

from __future__ import annotations


class InputError(ValueError):
    """The input cannot be used. The message names the place and the remedy."""


class CancelledError(Exception):
    """Raised by a progress callback to stop a computation."""
