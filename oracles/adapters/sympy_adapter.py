#!/usr/bin/env python3
"""SymPy's dense routines, gf_*, and the methods of Poly that users reach them by. SymPy has prime
fields only, and no minimal polynomials or interpolation over them. Its lists descend."""
import importlib
from collections.abc import Callable
from typing import Any

from irred_adapter import Adapter, Request

sympy: Any = importlib.import_module("sympy")
galois: Any = importlib.import_module("sympy.polys.galoistools")
ntheory: Any = importlib.import_module("sympy.ntheory.residue_ntheory")
# The generator behind gf_random: SymPy's own since 1.10, and Python's before.
generator: Any = galois.uniform.__self__

# Berlekamp's method is documented "for small p". It tries every residue, as the solvers of
# congruences may.
SMALL_P = 1 << 12
BINARY_OPS = ("gcd", "xgcd", "multiply", "divrem")

adapter = Adapter("sympy", sympy.__version__, fields="prime")
Convert = Callable[[Any], Any]


def dense(f: list[int]) -> list[Any]:
    return [sympy.ZZ(c) for c in reversed(f)]


def ascending(f: list[Any]) -> list[int]:
    return [int(c) for c in reversed(f)]


def operands(r: Request) -> list[list[int]]:
    """Also seeds the generator, so that a failure replays."""
    generator.seed(r.seed)
    return [r.coefficients, r.other] if r.op in BINARY_OPS else [r.coefficients]


def add_dense(op: str, name: str, convert: Convert, **terms: Any) -> None:
    function = getattr(galois, name)
    adapter.add(op, name, lambda r: convert(
        r.timed(function, *map(dense, operands(r)), r.p, sympy.ZZ)), **terms)


def as_poly(r: Request, f: list[int]) -> Any:
    return sympy.Poly(dense(f), sympy.Symbol("x"), modulus=r.p)


def from_poly(f: Any) -> list[int]:
    """A Poly shows its residues between -p/2 and p/2."""
    return [] if f.is_zero else [c % int(f.get_modulus()) for c in ascending(f.all_coeffs())]


def add_method(op: str, name: str, convert: Convert) -> None:
    method = getattr(sympy.Poly, name)
    adapter.add(op, f"Poly.{name}", lambda r: convert(
        r.timed(getattr(method, "fget", method), *(as_poly(r, f) for f in operands(r)))))


def with_multiplicities(convert: Convert) -> Convert:
    return lambda result: [(convert(f), n) for f, n in result[1]]


def once_each(factors: list[Any]) -> list[tuple[list[int], int]]:
    return [(ascending(f), 1) for f in factors]


for test in ("gf_irreducible_p", "gf_irred_p_ben_or", "gf_irred_p_rabin"):
    add_dense("test", test, bool)
add_method("test", "is_irreducible", bool)


@adapter.routine("build", "gf_irreducible", seeded=True)
def build(r: Request) -> list[int]:
    generator.seed(r.seed)
    return ascending(r.timed(galois.gf_irreducible, r.degree, r.p, sympy.ZZ))


add_dense("factor", "gf_factor", with_multiplicities(ascending))
add_method("factor", "factor_list", with_multiplicities(from_poly))
add_dense("factor", "gf_factor_sqf", lambda result: once_each(result[1]), squarefree_only=True)
add_dense("factor", "gf_zassenhaus", once_each, squarefree_only=True, monic_only=True)
add_dense("factor", "gf_shoup", once_each, squarefree_only=True, monic_only=True)
add_dense("factor", "gf_berlekamp", once_each, squarefree_only=True, monic_only=True, max_p=SMALL_P)
add_dense("squarefree", "gf_sqf_list", with_multiplicities(ascending))
add_method("squarefree", "sqf_list", with_multiplicities(from_poly))

adapter.add("roots", "Poly.ground_roots", lambda r: [
    int(root) % r.p for root in r.timed(as_poly(r, *operands(r)).ground_roots)])
adapter.add("roots", "gf_csolve", lambda r: map(
    int, r.timed(galois.gf_csolve, dense(*operands(r)), r.p)), max_p=SMALL_P)
adapter.add("roots", "polynomial_congruence", lambda r: map(int, r.timed(
    ntheory.polynomial_congruence, sympy.Poly(dense(*operands(r)), sympy.Symbol("x")).as_expr(),
    r.p)), max_p=SMALL_P)

add_dense("gcd", "gf_gcd", ascending)
add_dense("gcd", "gf_gcdex", lambda result: ascending(result[2]))
add_method("gcd", "gcd", from_poly)
add_dense("multiply", "gf_mul", ascending)
add_method("multiply", "mul", from_poly)
add_dense("divrem", "gf_div", lambda pair: map(ascending, pair))
add_method("divrem", "div", lambda pair: map(from_poly, pair))
adapter.add("powmod", "gf_pow_mod", lambda r: ascending(r.timed(
    galois.gf_pow_mod, dense(r.coefficients), r.exponent, dense(r.other), r.p, sympy.ZZ)))
add_dense("xgcd", "gf_gcdex", lambda result: map(ascending, (result[2], *result[:2])))
add_method("xgcd", "gcdex", lambda result: map(from_poly, (result[2], *result[:2])))
adapter.add("compose", "gf_compose_mod", lambda r: ascending(r.timed(
    galois.gf_compose_mod, *map(dense, (r.coefficients, r.inner, r.other)), r.p, sympy.ZZ)))
adapter.add("evaluate", "gf_multi_eval", lambda r: map(int, r.timed(
    galois.gf_multi_eval, dense(r.coefficients), r.points, r.p, sympy.ZZ)))


def add_operator(op: str, name: str, call: Callable[[Any, Any, int], Any]) -> None:
    """`call` takes a and b as elements of GF(p), and the exponent."""
    def routine(r: Request) -> int:
        field = sympy.GF(r.p, symmetric=False)
        return int(r.timed(call, field(r.a), field(r.b), r.exponent))
    adapter.add(op, f"GF.{name}", routine)


add_operator("field_add", "+", lambda a, b, _: a + b)
add_operator("field_subtract", "-", lambda a, b, _: a - b)
add_operator("field_multiply", "*", lambda a, b, _: a * b)
add_operator("field_inverse", "/", lambda a, *_: 1 / a)
add_operator("field_power", "**", lambda a, _, exponent: a ** exponent)
adapter.add("field_sqrt", "sqrt_mod", lambda r: r.timed(ntheory.sqrt_mod, r.a, r.p))
adapter.add("field_log", "discrete_log", lambda r: r.timed(ntheory.discrete_log, r.p, r.a, r.b))

if __name__ == "__main__":
    adapter.serve()
