\\ A run of Couveignes and Lercier's "Fast construction of irreducible polynomials over finite
\\ fields", as irred recorded it. Section numbers are the paper's. Run it with: gp -q FILE
\\
\\ The functions come first. The recorded choices are at the end, as in a certificate: the element
\\ c0 + c1 z + ... is the integer c0 + c1 p + ..., and lists ascend from the constant term. All else
\\ is computed here, by PARI. The script prints "verified", or stops at the first check that fails.

default(recover, 0);  \\ Any error ends GP, with a nonzero exit code.
default(debugmem, 0);
default(parisizemax, 2^31);

show(name, value) = print("  ", name, " = ", value);

check(holds, statement) =
{
  if (holds, print("  ok: ", statement), print("FAILED: ", statement); quit(1));
}

\\ For a condition of the paper that irreducibility does not rest on. Other methods may skip it.
remark(holds, statement) = print(if (holds, "  ok: ", "  not so, and not needed: "), statement);

\\ A field is held as its generator.
cardinality(K) = K.p^K.f;

field(name, p, modulus, variable) =
{
  my(m = if (#modulus, Polrev(modulus, variable), variable));
  print("The field ", name);
  check(isprime(p), Str("p = ", p, " is prime"));
  if (#modulus,
    check(vecmin(modulus) >= 0 && vecmax(modulus) < p && modulus[#modulus] == 1,
          "the modulus is monic, and reduced modulo p");
    check(polisirreducible(Mod(m, p)), Str(m, " is irreducible modulo p")));
  ffgen(Mod(m, p), variable);
}

element(K, n) =
{
  if (type(n) != "t_INT" || n < 0 || n >= cardinality(K),
    check(0, Str(n, " stands for an element of the field")));
  subst(Pol(digits(n, K.p)), 'x, K) * K^0;
}

elements(K, list, count) =
{
  if (#list != count, check(0, Str(list, " has ", count, " entries")));
  [element(K, n) | n <- list];
}

\\ [l, delta], where d = l^delta.
prime_power(d) =
{
  my(l, delta = isprimepower(d, &l));
  check(delta > 0, Str("d = ", d, " is a power l^delta of a prime"));
  show("[l, delta]", [l, delta]);
  [l, delta];
}

\\ The monic polynomial whose roots are the fibre over a of the last map after all the others.
fibre(maps, a) =
{
  my(composite = 'x, f);
  foreach(maps, J, composite = subst(J, 'x, composite));
  f = numerator(composite) - a * denominator(composite);
  f / pollead(f);
}

linear(K, d, c) =
{
  print("Degree 1");
  check(d == 1, "d = 1");
  'x + element(K, c);
}

conclude(K, f, coefficients) =
{
  print("Section 6.1: the result");
  show("f", f);
  check(Vecrev(f) == elements(K, coefficients, poldegree(f) + 1), "f is irred's polynomial");
  check(polisirreducible(f), "f is irreducible by PARI's own test");
  print("verified");
  quit(0);
}
