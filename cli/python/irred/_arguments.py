"""Checks of a caller's values. Whatever is wrong with one, the error is a ValueError."""
import numbers
import operator
import os
import reprlib
from collections.abc import Iterable, Mapping, Set
from typing import Any, Optional, Union

from . import _decimals

PathName = Union[str, "os.PathLike[str]"]

# The program reads no larger integer.
MAX_BITS = 65536


def _abridged(number: int) -> str:
    text = _decimals.write(number)
    return text if len(text) <= 40 else f"{text[:12]}...{text[-12:]} ({len(text)} digits)"


def refusal(name: str, wanted: str, value: object) -> ValueError:
    try:
        shown = reprlib.repr(value)
    except ValueError:  # It holds an integer that Python will not print.
        shown = f"this {type(value).__name__}"
    return ValueError(f"{name} must be {wanted}, not {shown}")


def integer(name: str, value: Any, least: int = 0, most: Optional[int] = None) -> int:
    """Also takes the integers of NumPy, Sage, SymPy and the like."""
    try:
        number = int(operator.index(value))
    except TypeError:
        raise refusal(name, "an integer", value) from None
    if number.bit_length() > MAX_BITS:
        raise ValueError(f"{name} has {number.bit_length()} bits, and the limit is {MAX_BITS}")
    if number < least or (most is not None and number > most):
        wanted = f"at least {least}" if most is None else f"from {least} to {_abridged(most)}"
        raise ValueError(f"{name} must be {wanted}, not {_abridged(number)}")
    return number


def integers(name: str, values: Any, below: int) -> list[int]:
    if not isinstance(values, Iterable) or isinstance(values, (str, Mapping, Set)):
        raise refusal(name, "a list of integers", values)
    return [integer(f"{name}[{i}]", value, most=below - 1) for i, value in enumerate(values)]


def seconds(name: str, value: Any) -> float:
    if isinstance(value, numbers.Real) and value < 1e9 and not value <= 0:
        return float(value)
    raise refusal(name, "a positive number of seconds", value)


def path(name: str, value: Any) -> str:
    """Absolute, so that the program takes no name for an option or for standard input."""
    if not isinstance(value, (str, os.PathLike)) or value == "":
        raise refusal(name, "a path", value)
    return os.path.join(os.getcwd(), os.fsdecode(value))
