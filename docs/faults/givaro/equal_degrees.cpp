// CZfactor splits factors of degree d with the exponent (q^d - 1)/2, even in characteristic 2.
// Over GF(2) a try then succeeds about once in 2^(d-2), and here d is 31.
// In 4.2.0 and 4.2.1, this does not end.
//   g++ -fpermissive equal_degrees.cpp -lgivaro -lgmpxx -lgmp
#include "ring.hpp"

int main() {
  Ring ring(Field(2, 1));
  std::vector<int> f(32), g(32);
  f[31] = f[3] = f[0] = g[31] = g[6] = g[0] = 1;
  Ring::Element product;
  std::vector<Ring::Element> factors;
  std::vector<uint64_t> powers;
  ring.CZfactor(factors, powers, ring.mul(product, poly(ring, f), poly(ring, g)));
  return 0;
}
