\\ The root of X^2 - t X + q modulo l^(e + delta) that is 1 modulo l.
frobenius_eigenvalue(E, q, l, d) =
{
  my(count = ellcard(E), k = valuation(count * d, l));
  my(roots = polrootspadic('x^2 - (q + 1 - count) * 'x + q, l, k));
  Mod(truncate([r | r <- roots, truncate(r) % l == 1][1]), l^k);
}

\\ The point B over A whose abscissa is x modulo f. An isogeny [phi, omega, psi] sends (x, y) to
\\ (phi/psi^2, omega/psi^3), and omega has degree 1 in y.
point_above(isogenies, A, f) =
{
  my(abscissae = List([Mod('x, f)]), ordinate = A[2], Omega, Psi);
  foreach(isogenies, j, listput(abscissae, subst(j[1] / j[3]^2, 'x, abscissae[#abscissae])));
  forstep(i = #isogenies, 1, -1,
    Omega = [subst(polcoef(isogenies[i][2], k, 'y), 'x, abscissae[i]) | k <- [0, 1]];
    Psi = subst(isogenies[i][3], 'x, abscissae[i]);
    ordinate = (ordinate * Psi^3 - Omega[1]) / Omega[2]);
  [abscissae[1], ordinate];
}

isogeny_fibre(K, d, curve, kernels, point) =
{
  my(q = cardinality(K), l, delta, E, last, count, e, T, isogenies, A, f, B, lambda);
  print("Section 4.3: the curve");
  [l, delta] = prime_power(d);
  check(K.p * (q - 1) % l != 0, "l does not divide p(q - 1)");
  remark((4 * l)^4 <= q, "4l <= q^(1/4)");
  curve = elements(K, curve, 5);
  show("E: [a1, a2, a3, a4, a6]", curve);
  E = ellinit(curve, K);
  check(#E > 0, "E is not singular");
  count = ellcard(E);
  e = valuation(count, l);
  show("#E", count);
  check(e > 0, Str("l divides #E, with e = ", e));

  kernels = elements(K, kernels, 2 * delta);
  isogenies = vector(delta);
  last = E;
  for (i = 1, delta,
    print("Sections 4.1.1 and 4.1.3: isogeny ", i, " of ", delta);
    T = kernels[2 * i - 1 .. 2 * i];
    show(Str("T_", i), T);
    check(ellisoncurve(last, T), "it is on the curve");
    check(ellmul(last, T, l) == [0], "it has order l");
    [last, isogenies[i]] = ellisogeny(last, T);
    show(Str("J_", i), isogenies[i][1] / isogenies[i][3]^2);
    show(Str("E_", i), last);
    last = ellinit(last, K));

  print("Section 4.2: the fibre");
  A = elements(K, point, 2);
  show("A", A);
  check(ellisoncurve(last, A), "A is on the last curve");
  check(ellmul(last, A, count / l) != [0], "A is not l times a rational point");
  f = fibre([j[1] / j[3]^2 | j <- isogenies], A[1]);
  show("phi - x(A) psi^2", f);
  check(poldegree(f) == d, "it has degree d");
  remark(ellmul(last, A, l^e) == [0], "A generates the l-Sylow subgroup");
  if (ellmul(last, A, l^e) == [0],
    lambda = frobenius_eigenvalue(E, q, l, d);
    show("lambda", lambda);
    check(znorder(lambda) == d, "lambda has order d modulo l^(e + delta)");
    B = point_above(isogenies, A, f);
    check(ellmul(ellinit(curve * B[1]^0), B, lift(lambda)) == [c^q | c <- B],
          "Frobenius sends a point B of the fibre to lambda B"));
  f;
}

check_eigenvalue(K, d, curve, eigenvalue) =
{
  my(E = ellinit(elements(K, curve, 5), K));
  my(lambda = frobenius_eigenvalue(E, cardinality(K), factor(d)[1, 1], d));
  check(eigenvalue == [lift(lambda), lambda.mod], "irred used that lambda and l^(e + delta)");
}
