// ProbIrredTest looks at a trace, which is always zero if p divides the degree n and f divides
// x^(q^(n/p)) - x. A last step guards against that, but is skipped when n = p, as for x^2 + x.
// More iterations do not help.
// In 11.5.1 and 11.6.0, this prints `1`.
//   c++ prime_field.cpp -lntl -lgmp
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <iostream>

int main() {
  using namespace NTL;
  zz_p::init(2);
  const zz_pX x(INIT_MONO, 1);
  std::cout << ProbIrredTest(x * x + x, 1000);
  return 0;
}
