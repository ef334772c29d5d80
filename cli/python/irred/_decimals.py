"""Integers as decimal strings, and back, at any length.

Python's own conversions stop at 4,300 digits, or at as few as 640 if it is so configured. Decimal
has no such limit, and using it leaves the caller's setting alone.
"""
from collections.abc import Iterable
from decimal import Decimal

SAFE_DIGITS = 640
_SAFE_BOUND = 10 ** SAFE_DIGITS


def write(number: int) -> str:
    return str(number if abs(number) < _SAFE_BOUND else Decimal(number))


def read(text: str) -> int:
    return int(text if len(text) <= SAFE_DIGITS else Decimal(text))


def write_all(numbers: Iterable[int]) -> list[str]:
    return [write(number) for number in numbers]


def read_all(texts: Iterable[str]) -> list[int]:
    return [read(text) for text in texts]
