// sqrfree takes no p-th root, so it loses each factor whose multiplicity p divides. x^2 has one
// factor.
// In 4.2.0 and 4.2.1, this prints `0`.
//   g++ -fpermissive pth_power.cpp -lgivaro -lgmpxx -lgmp
#include "ring.hpp"

int main() {
  Ring ring(Field(2, 1));
  std::vector<Ring::Element> factors;
  std::vector<uint64_t> powers;
  ring.CZfactor(factors, powers, poly(ring, {0, 0, 1}));
  std::cout << factors.size();
  return 0;
}
