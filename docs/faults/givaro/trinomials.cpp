// Where no binomial or trinomial is irreducible, about q^2 d/2 of them are tried first. The search
// ends, but late enough to be filed as a hang.
// In 4.2.0, this does not end.
//   g++ -fpermissive trinomials.cpp -lgivaro -lgmpxx -lgmp
#include "ring.hpp"

int main() {
  Ring ring(Field(2, 14));
  Ring::Element f;
  ring.creux_random_irreducible(f, Givaro::Degree(4));
  return 0;
}
