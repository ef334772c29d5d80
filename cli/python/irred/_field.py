"""A finite field, as a description. The arithmetic is the program's."""
from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from . import _arguments, _decimals
from ._program import options, program, run


class Field:
    """F_p, or F_p[z]/(modulus) for the ascending coefficients of a monic irreducible modulus."""

    __slots__ = ("_p", "_modulus")

    def __init__(self, p: int, modulus: Iterable[int] | None = None) -> None:
        self._p = _arguments.integer("p", p, least=2)
        self._modulus: tuple[int, ...] | None = None
        if modulus is not None:
            self._modulus = tuple(_arguments.integers("modulus", modulus, below=self._p))
            if not self._modulus:
                raise ValueError("modulus must not be empty; for a prime field, leave it out")
        _linear_record(spelling(self))

    @staticmethod
    def of_order(order: int) -> Field:
        """With the modulus that the command uses by default, which is seldom Conway's."""
        return read_field(_linear_record(_decimals.write(_arguments.integer("order", order))))

    @property
    def p(self) -> int:
        return self._p

    @property
    def modulus(self) -> list[int] | None:
        """None for a prime field."""
        return list(self._modulus) if self._modulus else None

    @property
    def degree(self) -> int:
        """The degree over F_p."""
        return len(self._modulus) - 1 if self._modulus else 1

    @property
    def order(self) -> int:
        return int(self._p ** self.degree)

    def digits(self, element: int) -> list[int]:
        """An element's coordinates over F_p, ascending in z."""
        rest = _arguments.integer("element", element, most=self.order - 1)
        return [rest // self._p ** i % self._p for i in range(self.degree)]

    def element(self, digits: Iterable[int]) -> int:
        """The inverse of digits(). Zeros at the end may be left out."""
        coordinates = _arguments.integers("digits", digits, below=self._p)
        if len(coordinates) > self.degree:
            raise _arguments.refusal("digits", f"at most {self.degree} integers", coordinates)
        return sum(digit * self._p ** i for i, digit in enumerate(coordinates))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Field) and (self._p, self._modulus) == (other._p, other._modulus)

    def __hash__(self) -> int:
        return hash((self._p, self._modulus))

    def __repr__(self) -> str:
        modulus = f", [{', '.join(_decimals.write_all(self._modulus))}]" if self._modulus else ""
        return f"Field({_decimals.write(self._p)}{modulus})"


@lru_cache(maxsize=1024)
def _linear_record(field: str) -> Any:
    """Has the program check the field, and state it, by building a polynomial of degree 1."""
    command = [program(), "build", *options(field=field, degree=1, seed=0, format="json")]
    return json.loads(run(command).stdout)


def unchecked_field(p: int, modulus: Iterable[int]) -> Field:
    """For a field that comes from the program. An empty modulus stands for none."""
    field = Field.__new__(Field)
    field._p, field._modulus = p, tuple(modulus) or None
    return field


def read_field(record: Mapping[str, Any]) -> Field:
    modulus = _decimals.read_all(record.get("modulus", []))
    return unchecked_field(_decimals.read(record["p"]), modulus)


def entry(field: Field) -> dict[str, Any]:
    """The field's keys in the protocol."""
    if not isinstance(field, Field):
        raise _arguments.refusal("field", "an irred.Field", field)
    modulus = {"modulus": _decimals.write_all(field.modulus)} if field.modulus else {}
    return {"p": _decimals.write(field.p), **modulus}


def spelling(field: Field) -> str:
    """The value of --field."""
    return json.dumps(entry(field), separators=(",", ":"))
