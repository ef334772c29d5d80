\\ The first n images of alpha = x modulo F under the power p^m. That map acts on each coefficient,
\\ and then by the matrix whose columns are the images of the powers of alpha.
conjugates_of_root(L, F, m, n) =
{
  my(d = poldegree(F), alpha = Mod('x * L^0, F), frobenius = fffrobenius(L, m), images, column);
  images = L^0 * Mat([Colrev(lift(c), d) | c <- powers(alpha^(L.p^m), d - 1)]);
  column = L^0 * Colrev('x, d);
  vector(n, j, if (j > 1, column = images * ffmap(frobenius, column)); Mod(Polrev(column), F));
}

\\ From F over L to a polynomial over K. `embedding` is the image in L of the generator of K.
descend(K, L, F, d, embedding, k) =
{
  my(q = cardinality(K), n = L.f / K.f, l, inclusion, conjugates, Sigma, f);
  print("Sections 2.4 and 5: the descent from L to K");
  l = prime_power(d)[1];
  check(poldegree(F) == d, "the polynomial F over L has degree d");
  check(denominator(n) == 1 && n % l != 0, Str("n = [L : K] = ", n, " is prime to l"));
  if (K.f == 1,
    check(embedding == [], "K is the prime field of L");
    inclusion = ffembed(K, L),
    inclusion = [K, element(L, embedding)];
    show("z", inclusion[2]);
    check(subst(K.mod, 'z, inclusion[2]) == 0, "it is a root in L of the modulus of K"));

  print("Sections 5.1 and 5.2: the symmetric function");
  check(1 <= k && k <= n, Str("k = ", k, " is between 1 and n"));
  conjugates = conjugates_of_root(L, F, K.f * d, n);
  \\ The coefficients of a product of the 1 + c X are the symmetric functions of the c.
  Sigma = concat(1, vector(k));
  foreach(conjugates, c, Sigma += c * concat(0, Sigma[1 .. k]));
  for (j = 1, k - 1,
    check(Sigma[j + 1]^(q^(d / l)) == Sigma[j + 1], Str("Sigma_", j, " has a degree below d")));
  Sigma = Sigma[k + 1];
  show(Str("Sigma_", k), lift(Sigma));
  check(Sigma^(q^d) == Sigma, "it lies in the extension of degree d of K");
  check(Sigma^(q^(d / l)) != Sigma, "it generates that extension");

  print("Section 5.3: its minimal polynomial");
  f = ffmap(ffinvmap(inclusion), minpoly(Sigma) * L^0);
  check(type(f) == "t_POL", "the coefficients are in K");
  show("minimal polynomial", f);
  f;
}
