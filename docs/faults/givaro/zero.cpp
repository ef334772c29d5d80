// The zero polynomial is tested, which irred does only under --strict. is_irreducible2 fails too.
// In 4.2.0 and 4.2.1, this crashes.
//   g++ -fpermissive zero.cpp -lgivaro -lgmpxx -lgmp
#include "ring.hpp"

int main() {
  Ring ring(Field(2, 1));
  std::cout << ring.is_irreducible(poly(ring, {}));
  return 0;
}
