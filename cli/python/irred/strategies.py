"""Hypothesis strategies for the cross-check's fields, elements and polynomials.

Each value is a function of Hypothesis's own choices, so it shrinks, and replays from the example
database. The arithmetic is done by irred-inputs, a small program on the cross-check's generators.
"""
from __future__ import annotations

import json
from functools import lru_cache
from typing import Any

from hypothesis import strategies as st

from . import _arguments, _decimals
from ._field import Field, entry, read_field
from ._program import inputs_program, run

__all__ = ["elements", "fields", "irreducibles", "reducibles"]

# The generators' limit.
_MAX_DEGREE = 100_000
# Below this, several kinds of reducible do not exist.
_HARD_DEGREE = 6


@lru_cache(maxsize=4096)  # Shrinking asks for the same values again and again.
def _answer(request: str) -> Any:
    return json.loads(run([inputs_program()], request).stdout)


def _ask(what: str, field: Field, **choices: Any) -> Any:
    return _answer(json.dumps({"draw": what, **entry(field), **choices}))


def _integers(what: str, field: Field, **choices: Any) -> list[int]:
    return _decimals.read_all(_ask(what, field, **choices))


def fields(*, max_order: int | None = None, prime_only: bool = False) -> st.SearchStrategy[Field]:
    """Tiny fields, primes at the edges of words, cryptographic primes, and extensions with default
    and random moduli. They shrink to prime fields and by order, down to GF(2)."""
    found = [read_field(record) for record in _answer('{"draw": "fields"}')]
    if max_order is not None:
        most = _arguments.integer("max_order", max_order, least=2)
        found = [field for field in found if field.order <= most]
    primes = [field for field in found if field.degree == 1]
    extensions = [] if prime_only else [field for field in found if field.degree > 1]
    # The tiny fields are few, and the most used, so they get a share of their own.
    groups = [primes[:4], primes, extensions]
    return st.one_of([st.sampled_from(group) for group in groups if group])


def elements(field: Field) -> st.SearchStrategy[int]:
    """Any elements, but half are aimed: at the ends of the range, at carries between limbs, and at
    subfields and special orders. They shrink to 0."""
    drawn = _integers("elements", field)
    aimed = sorted({*drawn, *range(min(field.order, 4)), field.p - 1, field.order - 1})
    return st.one_of(st.integers(0, field.order - 1), st.sampled_from(aimed))


def irreducibles(field: Field, *, min_degree: int = 1,
                 max_degree: int | None = None) -> st.SearchStrategy[list[int]]:
    """Monic irreducibles: dense, sparse, saturated, structured and others. They shrink to other
    irreducibles, by degree and then by coefficients. By default, degrees end where a draw is quick:
    at 81 over GF(2), and at 6 over the largest fields."""
    return _polynomials("irreducible", field, _degrees(field, 1, min_degree, max_degree))


def reducibles(field: Field, *, min_degree: int = 2,
               max_degree: int | None = None) -> st.SearchStrategy[list[int]]:
    """Monic reducibles that a weakened test accepts: products of two irreducibles, and the
    cross-check's kinds. They shrink to other reducibles. Degrees are as for irreducibles()."""
    return _polynomials("reducible", field, _degrees(field, 2, min_degree, max_degree))


def _degrees(field: Field, lowest: int, least: int, most: int | None) -> st.SearchStrategy[int]:
    usual = max(_ask("max_degree", field), _HARD_DEGREE)
    least = max(lowest, _arguments.integer("min_degree", least, most=_MAX_DEGREE))
    most = max(least, usual) if most is None else most
    return st.integers(least, _arguments.integer("max_degree", most, least, _MAX_DEGREE))


@st.composite
def _polynomials(draw: st.DrawFn, family: str, field: Field,
                 degrees: st.SearchStrategy[int]) -> list[int]:
    degree = draw(degrees)
    if draw(st.booleans()):
        kind, seed = draw(st.integers(0, 255)), draw(st.integers(0, 2 ** 16 - 1))
        return _integers(family, field, degree=degree, kind=kind, seed=seed)

    # Here Hypothesis chooses the factors' coefficients, and so can shrink them one by one.
    first = degree if family == "irreducible" else draw(st.integers(1, degree // 2))
    factors = []
    for part in filter(None, [first, degree - first]):
        low = draw(st.lists(st.integers(0, field.order - 1), max_size=part))
        factors.append(_decimals.write_all([*low, *[0] * (part - len(low)), 1]))
    return _integers("product", field, factors=factors)
