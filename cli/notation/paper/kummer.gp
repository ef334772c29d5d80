kummer(K, d, a) =
{
  my(q = cardinality(K), l, e, f);
  print("Section 2.2: a radical extension");
  l = prime_power(d)[1];
  check((q - 1) % l == 0, "l divides q - 1");
  if (d % 4 == 0, check(q % 4 == 1, "4 divides q - 1"));
  a = element(K, a);
  show("a", a);
  check(a != 0 && a^((q - 1) / l) != 1, "a is no l-th power");
  e = valuation(q - 1, l);
  remark(a^(l^e) == 1, Str("a generates the l-Sylow subgroup, of order l^e with e = ", e));
  f = 'x^d - a;
  show("x^d - a", f);
  f;
}

kummer_quadratic(K, d, r, a) =
{
  my(q = cardinality(K), e = valuation(q^2 - 1, 2), c, f);
  print("Section 2.3: a radical extension of GF(q^2)");
  check(prime_power(d)[1] == 2, "l = 2");
  check(q % 4 == 3, "q is 3 modulo 4");
  r = element(K, r);
  show("r", r);
  check(!issquare(r), "r is no square");
  c = Mod('y * K^0, 'y^2 - r);
  a = elements(K, a, 2) * [1, c]~;
  show("a", lift(a));
  if (d == 2,
    check(a == c, "a is a root of y^2 - r"),
    check(a^(2^(e - 1)) == -1, Str("a generates the 2-Sylow subgroup, of order 2^e with e = ", e)));
  f = simplify(liftpol(('x^(d / 2) - a) * ('x^(d / 2) - a^q)));
  show("(x^(d/2) - a)(x^(d/2) - a^q)", f);
  f;
}
