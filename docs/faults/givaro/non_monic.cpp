// sqrfree does not scale the derivative when it makes its input monic. The total degree is 5.
// Other such inputs crash it.
// In 4.2.0 and 4.2.1, this prints `4`.
//   g++ -fpermissive non_monic.cpp -lgivaro -lgmpxx -lgmp
#include "ring.hpp"

int main() {
  Ring ring(Field(3, 1));
  std::vector<Ring::Element> factors;
  std::vector<uint64_t> powers;
  ring.CZfactor(factors, powers, poly(ring, {1, 1, 0, 2, 0, 2}));
  size_t degree = 0;
  for (size_t i = 0; i < factors.size(); ++i) degree += powers[i] * (factors[i].size() - 1);
  std::cout << degree;
  return 0;
}
