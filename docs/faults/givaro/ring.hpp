// What the examples share.
#pragma once

#include <givaro/gfq.h>
#include <givaro/givpoly1factor.h>
#include <givaro/modular-extended.h>

#include <iostream>

using Field = Givaro::GFqDom<int64_t>;
using Ring = Givaro::Poly1FactorDom<Field, Givaro::Dense>;

inline Ring::Element poly(const Ring& ring, std::vector<int> ascending) {
  Ring::Element f(ascending.size());
  for (size_t i = 0; i < f.size(); ++i) ring.getdomain().init(f[i], ascending[i]);
  return f;
}
