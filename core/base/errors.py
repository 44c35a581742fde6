"""The two ways in which a run ends early."""

from __future__ import annotations


class InputError(ValueError):
    """The input cannot be used. The message names the place and the remedy.

    A point that merely cannot be fixed raises nothing: it gets `Status.FAILED`.

    Examples
    --------
    >>> from neupunkt.core import InputError, Survey
    >>> try:
    ...     Survey.build({"A": (1000, None)}, [])
    ... except InputError as error:
    ...     print(error)
    Point A cannot be used: east is 1000.0 and north is nan. Give both as finite numbers.
    """


class CancelledError(Exception):
    """Raised by a progress callback to stop a computation."""
