#!/usr/bin/env python3
"""Singular's kernel commands, in a Singular process that is kept. An extension field is a ring with
the parameter z and the request's modulus as its minpoly. The kernel has no constructor, and no
command for roots, minimal polynomials or modular composition. Nor has it a modular power, so powmod
squares and multiplies here, to put `reduce` to work."""
import re
from collections.abc import Iterator
from functools import lru_cache

from irred_adapter import Adapter, LibraryError, Request, Session

# The manual's limits: on the characteristic of a ring, and on that of factoring and gcds.
# An inverse in an extension field is a gcd too.
MAX_P, MAX_FACTORY_P = 2 ** 31 - 1, 2 ** 29
MAX_INT = 2 ** 31 - 1

TERM = re.compile(r"([+-]?)(\([^()]*\)|\d+)?\*?([xz](?:\^(\d+))?)?")

singular = Session(["Singular", "-q", "-t", "--no-rc", "--no-warn", "--no-shell", "--cntrlc=q"],
                   echo='print("%s");', error=r"^\? ")
BANNER = " ".join(singular.run("""
proc irred_factors(list l) {
  for (int i = 1; i <= size(l[2]); i++) { print(string(l[2][i]) + " " + string(l[1][i])); }
}
proc irred_power(poly f, string bits, poly g) {
  ideal divisor = std(g);
  poly h = 1;
  for (int i = 1; i <= size(bits); i++) {
    h = reduce(h * h, divisor);
    if (bits[i] == "1") { h = reduce(h * f, divisor); }
  }
  return(h);
}
system("--version");"""))
adapter = Adapter("singular", re.findall(r"version (\S+)", BANNER)[0], max_p=MAX_FACTORY_P)


def write(coefficients: list[str], variable: str) -> str:
    return "+\n".join(f"({c})*{variable}^{i}" for i, c in enumerate(coefficients)
                      if c != "0") or "0"


def write_element(r: Request, c: int) -> str:
    return write(list(map(str, r.digits(c))), "z") if r.modulus else str(c)


def write_polynomial(r: Request, f: list[int]) -> str:
    return write([write_element(r, c) for c in f], "x")


def terms(text: str) -> Iterator[tuple[int, str, str]]:
    """The degree, sign and coefficient of each term of a sum such as (2*z-1)*x^3-x+5."""
    position = 0
    while position < len(text):
        term = TERM.match(text, position)
        if not term or not (term[2] or term[3]):
            raise LibraryError(f"Singular printed no polynomial, but: {text[:200]}")
        position = term.end()
        yield int(term[4] or 1) if term[3] else 0, term[1], (term[2] or "1").strip("()")


def read_polynomial(r: Request, text: str) -> list[int]:
    found = {}
    for degree, sign, coefficient in terms("" if text == "0" else text):
        digits = {i: int(inner + c) * int(sign + "1") for i, inner, c in terms(coefficient)}
        found[degree] = r.element(digits.get(i, 0) for i in range(max(digits) + 1))
    return [found.get(i, 0) for i in range(max(found, default=-1) + 1)]


@lru_cache(maxsize=1)
def enter_field(p: int, modulus: tuple[int, ...]) -> None:
    enter_field.cache_clear()  # If this fails, the ring before it is gone too.
    ring = f"({p}, z), x, dp; minpoly = {write(list(map(str, modulus)), 'z')}"
    singular.run(f"if (defined(R)) {{ kill R; }}\nring R = {ring if modulus else f'{p}, x, dp'};\n"
                 "short = 0; poly f; poly g; number a; number b; list l;")


def run(r: Request, statement: str) -> list[str]:
    """Each request starts from the same state of the generator, so that a failure replays."""
    enter_field(r.p, tuple(r.modulus))
    return singular.run(f'system("--random", 1); f = {write_polynomial(r, r.coefficients)};\n'
                        f"g = {write_polynomial(r, r.other)};\n{statement};")


def polynomial(r: Request, expression: str) -> list[int]:
    return read_polynomial(r, "".join(run(r, f"print(string({expression}))")))


def polynomials(r: Request, command: str, *entries: str) -> list[list[int]]:
    """Entries of the list l that the command gives."""
    printing = "".join(f"; print(string({entry}))" for entry in entries)
    return [read_polynomial(r, line) for line in run(r, f"l = {command}{printing}")]


def elements(r: Request, statements: str) -> list[int]:
    """Each line is a constant polynomial, whose list is empty if it is zero."""
    return [sum(read_polynomial(r, line)) for line in run(r, statements)]


def add_operator(op: str, name: str, expression: str, **domain: int) -> None:
    adapter.add(op, name, lambda r: elements(
        r, f"a = {write_element(r, r.a)}; b = {write_element(r, r.b)};\n"
        f"print(string(poly({expression.format(r.exponent)})))")[0], **domain)


def factors(r: Request, command: str) -> list[tuple[list[int], int]]:
    lines = (line.partition(" ") for line in run(r, f"irred_factors({command}(f))"))
    return [(read_polynomial(r, f), int(multiplicity)) for multiplicity, _, f in lines]


@adapter.routine("test", "factorize", min_degree=1)
def test(r: Request) -> bool:
    return [n for f, n in factors(r, "factorize") if len(f) > 1] == [1]


adapter.add("factor", "factorize", lambda r: factors(r, "factorize"))
adapter.add("squarefree", "sqrfree", lambda r: factors(r, "sqrfree"))
adapter.add("gcd", "gcd", lambda r: polynomial(r, "gcd(f, g)"))
adapter.add("gcd", "extgcd", lambda r: polynomial(r, "extgcd(f, g)[1]"))
adapter.add("multiply", "*", lambda r: polynomial(r, "f * g"), max_p=MAX_P)
adapter.add("powmod", "reduce", lambda r: polynomial(r, f'irred_power(f, "{r.exponent:b}", g)'))
adapter.add("divrem", "division",
            lambda r: polynomials(r, "division(f, g)", "l[1][1, 1]", "l[2][1]"))
adapter.add("xgcd", "extgcd", lambda r: polynomials(r, "extgcd(f, g)", "l[1]", "l[2]", "l[3]"))
adapter.add("evaluate", "subst", lambda r: elements(r, ";\n".join(
    f"print(string(subst(f, x, {write_element(r, c)})))" for c in r.points)), max_p=MAX_P)
add_operator("field_add", "+", "a + b", max_p=MAX_P)
add_operator("field_subtract", "-", "a - b", max_p=MAX_P)
add_operator("field_multiply", "*", "a * b", max_p=MAX_P)
add_operator("field_inverse", "/", "1 / a")
add_operator("field_power", "^", "a^{}", max_p=MAX_P, max_exponent=MAX_INT)

if __name__ == "__main__":
    adapter.serve()
