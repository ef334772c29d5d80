// Every polynomial of degree 1 is irreducible.
// In 4.2.0 and 4.2.1, this prints `0`.
//   g++ -fpermissive linear.cpp -lgivaro -lgmpxx -lgmp
#include "ring.hpp"

int main() {
  Ring ring(Field(2, 1));
  std::cout << ring.is_irreducible2(poly(ring, {0, 1}));
  return 0;
}
