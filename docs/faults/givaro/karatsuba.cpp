// Karatsuba's product has a constant operand.
// In 4.2.0, this crashes. It is mended in 4.2.1.
//   g++ -fpermissive karatsuba.cpp -lgivaro -lgmpxx -lgmp
#include "ring.hpp"

int main() {
  Ring ring(Field(2, 1));
  Ring::Element product;
  ring.karamul(product, poly(ring, {1}), poly(ring, {1, 1, 0, 1}));
  return 0;
}
