artin_schreier(K, d, a) =
{
  my(p = K.p, l, delta, J, f);
  print("Section 2.1: an Artin-Schreier tower");
  [l, delta] = prime_power(d);
  check(l == p, "l = p");
  a = element(K, a);
  show("a", a);
  check(trace(a) != 0, "a has a nonzero absolute trace");
  check(trace(1 / a) != 0, "so has 1/a");
  check(poldegree(minpoly(a)) == p^valuation(K.f, p),
        "a generates GF(p^(p^e)), where p^e is the power of p in w");
  J = K^0 * ('x^p - 1) / (K^0 * sum(i = 1, p - 1, 'x^i));
  show("I", J);
  f = fibre(vector(delta, i, J), a);
  show("N - a D", f);
  f;
}
