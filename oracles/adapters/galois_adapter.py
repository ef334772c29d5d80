#!/usr/bin/env python3
"""The Python package galois. Its fields are made in the mode python-calculate, as the default
compiles each operation anew for each field, which takes seconds. It has no modular composition,
and minimal polynomials only of elements over the prime field."""
import importlib
import random
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from irred_adapter import Adapter, Request

galois: Any = importlib.import_module("galois")
numpy: Any = importlib.import_module("numpy")

# To make a field it finds a primitive element, and so factors q - 1.
MAX_ORDER = 2 ** 64
# Poly.roots tries every element.
MAX_SEARCHED_ORDER = 2 ** 12
# Past this degree the constructors' searches take so long that they would be filed as hangs.
MAX_BUILT_DEGREE = 12

adapter = Adapter("galois", galois.__version__, max_order=MAX_ORDER)


@lru_cache(maxsize=None)  # galois keeps every field that it makes in any case.
def field_of(p: int, modulus: tuple[int, ...]) -> Any:
    if not modulus:
        return galois.GF(p, compile="python-calculate")
    return galois.GF(p, len(modulus) - 1, compile="python-calculate",
                     irreducible_poly=galois.Poly(modulus, field_of(p, ()), order="asc"))


class Operands:
    """A request's values as those of galois, which numbers elements as the protocol does."""

    def __init__(self, r: Request) -> None:
        random.seed(r.seed)  # So that a failure replays.
        self.r, self.K = r, field_of(r.p, tuple(r.modulus))
        self.f, self.g = (galois.Poly(self.K(f or [0]), order="asc")
                          for f in (r.coefficients, r.other))
        self.a, self.b = self.K(r.a), self.K(r.b)


def plain(value: Any) -> Any:
    """Polynomials and elements in the protocol's integers, at any depth of a list."""
    if isinstance(value, (list, tuple)):
        return [plain(entry) for entry in value]
    if isinstance(value, galois.Poly):
        return [] if value == 0 else plain(value.coefficients(order="asc"))
    return value.tolist() if isinstance(value, galois.FieldArray) else value


def add(op: str, name: str, call: Callable[[Operands], Any], **terms: Any) -> None:
    adapter.add(op, name, lambda r: plain(r.timed(call, Operands(r))), **terms)


def is_primitive(o: Operands) -> Any:
    o.r.require_easy_order(MAX_ORDER)
    return o.f.is_primitive()


def primitive_poly(o: Operands) -> Any:
    o.r.require_easy_order(MAX_ORDER)
    return galois.primitive_poly(o.r.p, o.r.degree, method="random")


add("test", "Poly.is_irreducible", lambda o: o.f.is_irreducible())
# The constructors take an order and no field, so over an extension they use their own modulus.
add("build", "irreducible_poly", lambda o: galois.irreducible_poly(
    o.r.p, o.r.degree, method="random"), fields="prime", max_degree=MAX_BUILT_DEGREE)
add("build", "primitive_poly", primitive_poly, fields="prime", primitive=True,
    max_degree=MAX_BUILT_DEGREE)
add("primitive", "Poly.is_primitive", is_primitive, min_degree=1)
add("factor", "Poly.factors", lambda o: list(zip(*o.f.factors())), monic_only=True)
add("squarefree", "Poly.square_free_factors", lambda o: list(zip(*o.f.square_free_factors())),
    monic_only=True)
add("roots", "Poly.roots", lambda o: o.f.roots(), max_order=MAX_SEARCHED_ORDER)
add("gcd", "gcd", lambda o: galois.gcd(o.f, o.g))
add("xgcd", "egcd", lambda o: galois.egcd(o.f, o.g))
add("multiply", "*", lambda o: o.f * o.g)
add("divrem", "divmod", lambda o: divmod(o.f, o.g))
add("powmod", "pow", lambda o: pow(o.f, o.r.exponent, o.g))
add("evaluate", "call", lambda o: o.f(o.K(o.r.points)) if o.r.points else [])
add("interpolate", "lagrange_poly",
    lambda o: galois.lagrange_poly(o.K(o.r.points), o.K(o.r.values)))

add("field_add", "+", lambda o: o.a + o.b)
add("field_subtract", "-", lambda o: o.a - o.b)
add("field_multiply", "*", lambda o: o.a * o.b)
add("field_square", "square", lambda o: numpy.square(o.a))
add("field_inverse", "reciprocal", lambda o: numpy.reciprocal(o.a))
add("field_power", "**", lambda o: o.a ** o.r.exponent)
add("field_sqrt", "sqrt", lambda o: numpy.sqrt(o.K([o.r.a]))[0] if o.a.is_square() else None)
add("field_sqrt", "sqrt.scalar", lambda o: numpy.sqrt(o.a) if o.a.is_square() else None)

if __name__ == "__main__":
    adapter.serve()
