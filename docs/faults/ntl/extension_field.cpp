// Over an extension, the guard that prime_field.cpp describes is written for p = 2: it rejects
// only if n is even and f divides x^(q^(n/2)) - x. This is a product of three quadratics over
// GF(27).
// In 11.5.1 and 11.6.0, this prints `1`.
//   c++ extension_field.cpp -lntl -lgmp
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <iostream>

int main() {
  using namespace NTL;
  zz_p::init(3);
  zz_pE::init(BuildIrred_zz_pX(3));
  const zz_pEX x(INIT_MONO, 1);
  std::cout << ProbIrredTest((x * x + 1) * (x * x + x + 2) * (x * x + 2 * x + 2), 1000);
  return 0;
}
