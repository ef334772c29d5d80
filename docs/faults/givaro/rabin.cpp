// Rabin's test has no gcd, and x + 1 divides this polynomial.
// In 4.2.0 and 4.2.1, this prints `1`.
//   g++ -fpermissive rabin.cpp -lgivaro -lgmpxx -lgmp
#include "ring.hpp"

int main() {
  Ring ring(Field(2, 1));
  std::cout << ring.is_irreducible2(poly(ring, {1, 1, 0, 0, 1, 0, 1}));
  return 0;
}
