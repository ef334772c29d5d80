#!/usr/bin/env python3
"""SageMath's methods on polynomials, elements and curves. Sage picks its back ends by the size of
the field: Givaro, NTL or PARI for elements, and FLINT or NTL for polynomials."""
import importlib
import os
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from irred_adapter import Adapter, Request, Unsupported

# Or a crash would leave a log in the user's folder, after a long wait for a debugger.
os.environ.setdefault("CYSIGNALS_CRASH_LOGS", "")
os.environ.setdefault("CYSIGNALS_CRASH_NDEBUG", "yes")
sage: Any = importlib.import_module("sage.all")
sage.proof.arithmetic(False)  # Or each new field would begin with a proof that p is prime.

# The largest q^d for a routine that factors q^d - 1, and the largest q for counting points.
MAX_FACTORED_ORDER = 2 ** 128 - 1
MAX_COUNTED_ORDER = 2 ** 128

adapter = Adapter("sage", importlib.import_module("sage.version").version)


@lru_cache(maxsize=16)
def ring_over(p: int, modulus: tuple[int, ...]) -> Any:
    field = sage.GF(p)
    if modulus:
        field = sage.GF(sage.ZZ(p) ** (len(modulus) - 1), "z", modulus=field["z"](list(modulus)))
    return field["x"]


class Operands:
    """A request's values as Sage's: the field K, its ring R, and the polynomials f and g."""

    def __init__(self, r: Request) -> None:
        sage.set_random_seed(r.seed)  # So that a failure replays.
        sage.current_randstate().set_seed_pari()
        self.r, self.R = r, ring_over(r.p, tuple(r.modulus))
        self.K = self.R.base_ring()
        self.f, self.g, self.inner = (
            self.R(self.elements(f)) for f in (r.coefficients, r.other or r.extension, r.inner))
        self.a, self.b = self.elements([r.a, r.b])
        self.exponent = sage.ZZ(r.exponent)

    def elements(self, integers: list[int]) -> list[Any]:
        if not self.r.modulus:
            return [self.K(c) for c in integers]
        digits = self.K.polynomial_ring()
        return [self.K(digits(self.r.digits(c))) for c in integers]

    def plain(self, value: Any) -> Any:
        """Polynomials and elements in the protocol's integers, at any depth of a list."""
        if isinstance(value, (list, tuple)):
            return [self.plain(entry) for entry in value]
        if sage.parent(value) is self.R:
            return self.plain(value.list())
        if sage.parent(value) is self.K:
            return self.r.element(value.polynomial().list()) if self.r.modulus else int(value)
        return value


def add(op: str, name: str, call: Callable[[Operands], Any], **terms: Any) -> None:
    def routine(r: Request) -> Any:
        operands = Operands(r)
        return operands.plain(r.timed(call, operands))
    adapter.add(op, name, routine, **terms)


def add_constructor(algorithm: str, **terms: Any) -> None:
    def build(o: Operands) -> Any:
        if algorithm == "primitive":
            o.r.require_easy_order(MAX_FACTORED_ORDER)
        return o.R.irreducible_element(o.r.degree, algorithm=algorithm)
    add("build", f"irreducible_element.{algorithm}", build, seeded=True, **terms)


def is_primitive(o: Operands) -> Any:
    o.r.require_easy_order(MAX_FACTORED_ORDER)
    return o.f.is_primitive()


def count(o: Operands) -> Any:
    try:
        curve = sage.EllipticCurve(o.K, o.elements(o.r.curve))
    except ArithmeticError:
        raise Unsupported("the curve is singular") from None
    return curve.cardinality()


add("test", "is_irreducible", lambda o: o.f.is_irreducible())
add("build", "irreducible_element", lambda o: o.R.irreducible_element(o.r.degree), seeded=True)
add_constructor("random")
add_constructor("adleman-lenstra", fields="prime")
add_constructor("minimal_weight", fields="prime", max_p=2)
add_constructor("primitive", fields="prime", primitive=True)
add("primitive", "is_primitive", is_primitive, min_degree=1)
add("factor", "factor", lambda o: list(o.f.factor()))
add("squarefree", "squarefree_decomposition", lambda o: list(o.f.squarefree_decomposition()))
add("roots", "roots", lambda o: o.f.roots(multiplicities=False))
add("gcd", "gcd", lambda o: o.f.gcd(o.g))
add("xgcd", "xgcd", lambda o: o.f.xgcd(o.g))
add("multiply", "*", lambda o: o.f * o.g)
add("divrem", "quo_rem", lambda o: o.f.quo_rem(o.g))
add("powmod", "pow", lambda o: pow(o.f, o.exponent, o.g))
add("powmod", "power_mod", lambda o: o.R(sage.power_mod(o.f, o.exponent, o.g)))
add("compose", "quotient", lambda o: o.R.quotient(o.g)(o.f(o.R.quotient(o.g)(o.inner))).lift())
add("minpoly", "minpoly", lambda o: o.R(o.R.quotient(o.g)(o.f).minpoly()))
add("evaluate", "call", lambda o: [o.f(c) for c in o.elements(o.r.points)])
add("interpolate", "lagrange_polynomial", lambda o: o.R.lagrange_polynomial(
    list(zip(o.elements(o.r.points), o.elements(o.r.values)))))
add("count", "cardinality", count, max_order=MAX_COUNTED_ORDER)

add("field_add", "+", lambda o: o.a + o.b)
add("field_subtract", "-", lambda o: o.a - o.b)
add("field_multiply", "*", lambda o: o.a * o.b)
add("field_inverse", "~", lambda o: ~o.a)
add("field_power", "**", lambda o: o.a ** o.exponent)
add("field_sqrt", "sqrt", lambda o: o.a.sqrt() if o.a.is_square() else None)
add("field_frobenius", "frobenius", lambda o: o.a.frobenius(o.r.times), fields="extension")
add("field_log", "log", lambda o: o.a.log(o.b))

if __name__ == "__main__":
    adapter.serve()
