\\ The polynomial whose roots are the products of a root of f and a root of g.
composed_product(f, g) =
{
  my(h = polresultant(subst(f, 'x, 'y), subst(g, 'x, 'x / 'y) * 'y^poldegree(g), 'y));
  h / pollead(h);
}

compositum(parts, d) =
{
  my(degrees = apply(poldegree, parts));
  print("Section 3.1.2: the compositum");
  show("degrees", degrees);
  check(vecprod(degrees) == d, Str("their product is d = ", d));
  check(lcm(degrees) == d && vecmin(degrees) > 1, "they are coprime, and above 1");
  fold(composed_product, parts);
}
