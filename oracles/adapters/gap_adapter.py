#!/usr/bin/env python3
"""GAP's routines. GAP's core has no JSON, so this program translates each request into one call in
a GAP process that it keeps. GAP's GF(p, w) is defined by a Conway polynomial; the request's field
is mapped onto it by sending z to a root of the modulus. Elements are also tested in
GAP's AlgebraicExtension by that modulus. GAP has no square-free decomposition and no modular
composition."""
from typing import Any

from irred_adapter import Adapter, LibraryError, Request, Session, Unsupported

# The largest extension field, and the largest q^d for a routine that factors q^d - 1.
MAX_ORDER = 2 ** 64
# For LogFFE, and for RootFFE, which calls it.
MAX_LOGARITHM_ORDER = 2 ** 32
# Past this degree the root of the modulus takes seconds, which would be laid to the routine.
MAX_FIELD_DEGREE = 20

PRELUDE = """
SetPrintFormattingStatus("*stdout*", false);
IrredFields := [];;
IrredField := function(p, m, algebraic)
  local w, F, z, K;
  K := First(IrredFields, K -> K.key = [p, m, algebraic]);
  if K <> fail then return K; fi;
  w := Maximum(1, Length(m) - 1);
  K := rec(key := [p, m, algebraic], p := p, w := w);
  if algebraic then
    F := AlgebraicExtension(GF(p), UnivariatePolynomial(GF(p), m * One(GF(p)), 1));
    z := RootOfDefiningPolynomial(F);
    K.basis := CanonicalBasis(F);
  else
    if w > 1 and not IsCheapConwayPolynomial(p, w) then return fail; fi;
    F := GF(p, w);
    z := One(F);
    if w > 1 then
      z := Minimum(RootsOfUPol(F, UnivariatePolynomial(F, m * One(F), 1)));
      K.basis := Basis(F, List([0 .. w - 1], i -> z^i));
    fi;
  fi;
  K.F := F;
  K.R := PolynomialRing(F, [1]);
  K.powers := List([0 .. w - 1], i -> z^i);
  Add(IrredFields, K);
  return K;
end;;
IrredElements := {K, c} -> List(c, n ->
  Sum([1 .. K.w], j -> (QuoInt(n, K.p^(j - 1)) mod K.p) * K.powers[j]));;
IrredPolynomial := function(K, c)
  if c = [] then return Zero(K.R); fi;
  return UnivariatePolynomial(K.F, IrredElements(K, c), 1);
end;;
# A polynomial or an element in the protocol's integers, at any depth of a list.
IrredIntegers := function(K, a)
  if IsPolynomial(a) then a := CoefficientsOfUnivariatePolynomial(a); fi;
  if IsFFE(a) and K.w = 1 then return IntFFE(a); fi;
  if IsFFE(a) or IsAlgebraicElement(a) then
    return ValuePol(List(Coefficients(K.basis, a), IntFFE), K.p);
  fi;
  if IsList(a) then return List([1 .. Length(a)], i -> IrredIntegers(K, a[i])); fi;
  return a;
end;;
IrredMinpoly := function(F, f, g)
  local L, a;
  L := AlgebraicExtension(F, g);
  a := Sum(Reversed([0 .. Length(f) - 1]), i -> f[i + 1] * RootOfDefiningPolynomial(L)^i, Zero(L));
  return MinimalPolynomial(F, a, 1);
end;;
IrredRun := function(p, m, algebraic, f, g, a, b, n, seed, routine)
  local K, result;
  K := IrredField(p, m, algebraic);
  if K = fail then Print("\\n\\"GAP has no cheap model of this field\\"\\n"); return; fi;
  Reset(GlobalMersenneTwister, seed);
  result := routine(K.F, K.R, IrredPolynomial(K, f), IrredPolynomial(K, g),
                    IrredElements(K, a), IrredElements(K, b), n);
  if result = fail then Error("the routine returned fail"); fi;
  Print("\\n", ReplacedString(String(IrredIntegers(K, result)), "\\"\\"", "[]"), "\\n");
end;;
"""

# Without a break loop, -T, an error prints its text and abandons the statement.
gap = Session(["gap", "-q", "-n", "-T", "-A", "-r"], echo=r'Print("\n%s\n");',
              error="^(Error|Syntax error)")
adapter = Adapter("gap", gap.run(PRELUDE + "Print(GAPInfo.Version);")[-1])


def call(expression: str, r: Request, algebraic: bool = False) -> Any:
    """The value of an expression in the field F, the ring R over it, the request's polynomials f
    and g, its lists a and b of points and values or of one element each, and its number n."""
    if r.modulus and (r.q > MAX_ORDER or r.w > MAX_FIELD_DEGREE):
        raise Unsupported("GAP has no cheap model of this field")
    arguments = [r.p, r.modulus, str(algebraic).lower(), r.coefficients, r.other or r.extension,
                 r.points if r.op == "evaluate" else r.points or [r.a], r.values or [r.b],
                 r.exponent or r.degree or r.times, r.seed]
    listed = ",".join(map(str, arguments)).replace(",", ",\n")
    try:
        result = gap.value(f"IrredRun({listed}, {{F, R, f, g, a, b, n}} -> {expression});")
    except LibraryError as error:
        if "cannot factor" in str(error):  # FactorsInt's documented way of giving up.
            raise Unsupported("GAP gave up factoring q^d - 1") from None
        raise
    if isinstance(result, str):
        raise Unsupported(result)
    return result


def add(op: str, name: str, expression: str, **terms: Any) -> None:
    adapter.add(op, name, lambda r: call(expression, r), **terms)


def factoring_the_order(expression: str, r: Request) -> Any:
    r.require_easy_order(MAX_ORDER)
    return call(expression, r)


add("test", "IsIrreducibleRingElement", "IsIrreducibleRingElement(R, f)")
adapter.add("build", "RandomPrimitivePolynomial",
            lambda r: factoring_the_order("RandomPrimitivePolynomial(F, n)", r),
            primitive=True, max_order=MAX_ORDER, max_degree=64)
adapter.add("primitive", "IsPrimitivePolynomial",
            lambda r: factoring_the_order("IsPrimitivePolynomial(F, f)", r),
            max_order=MAX_ORDER, min_degree=1, max_degree=64)


@adapter.routine("build", "ConwayPolynomial", fields="prime", primitive=True, seeded=True)
def conway(r: Request) -> Any:
    if not call("IsCheapConwayPolynomial(Size(F), n)", r):
        raise Unsupported("GAP has no such Conway polynomial at hand")
    return call("ConwayPolynomial(Size(F), n)", r)


add("factor", "Factors", "List(Factors(R, f), h -> [h, 1])")


@adapter.routine("factor", "FactorsSquarefree", monic_only=True, squarefree_only=True)
def factors_squarefree(r: Request) -> Any:
    if r.coefficients[0] == 0:
        raise Unsupported("its contract forbids the root zero")
    return call("List(FactorsSquarefree(R, f, rec()), h -> [h, 1])", r)


add("roots", "RootsOfUPol", "Set(RootsOfUPol(F, f))")  # It lists a root as often as it divides.
add("gcd", "Gcd", "Gcd(R, f, g)")
add("multiply", "*", "f * g")
add("divrem", "QuotientRemainder", "QuotientRemainder(R, f, g)")
add("powmod", "PowerMod", "PowerMod(R, f, n, g)")
add("minpoly", "MinimalPolynomial",
    "IrredMinpoly(F, CoefficientsOfUnivariatePolynomial(f), g / LeadingCoefficient(g))")
add("xgcd", "GcdRepresentation", "Concatenation([Gcd(R, f, g)], GcdRepresentation(R, f, g))")
add("evaluate", "Value", "List(a, c -> Value(f, c))")
add("interpolate", "InterpolatedPolynomial", "InterpolatedPolynomial(F, a, b)")


def add_to_both_models(op: str, name: str, expression: str) -> None:
    add(op, name, expression)
    adapter.add(op, f"AlgebraicExtension.{name}", lambda r: call(expression, r, algebraic=True),
                fields="extension")


add_to_both_models("field_add", "+", "a[1] + b[1]")
add_to_both_models("field_subtract", "-", "a[1] - b[1]")
add_to_both_models("field_multiply", "*", "a[1] * b[1]")
add_to_both_models("field_inverse", "Inverse", "Inverse(a[1])")
add_to_both_models("field_power", "^", "a[1]^n")
add("field_frobenius", "FrobeniusAutomorphism", "a[1]^(FrobeniusAutomorphism(F)^n)")
adapter.add("field_sqrt", "RootFFE",
            lambda r: next(iter(call("Filtered([RootFFE(F, a[1], 2)], IsFFE)", r)), None),
            max_order=MAX_LOGARITHM_ORDER)
add("field_log", "LogFFE", "LogFFE(a[1], b[1])", max_order=MAX_LOGARITHM_ORDER)

if __name__ == "__main__":
    adapter.serve()
