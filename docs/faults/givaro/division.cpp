// The quotient is taken the wrong way round, and 3/2 is 5.
// In 4.2.0, this prints `3`. It is mended in 4.2.1.
//   g++ -fpermissive division.cpp -lgivaro -lgmpxx -lgmp
#include "ring.hpp"

int main() {
  Givaro::ModularExtended<double> k(7);
  double quotient;
  std::cout << k.div(quotient, 3, 2);
  return 0;
}
