// Some primes of more than 53 bits get a root that is not primitive: 2 has order 192 modulo 2^64 -
// 2^32 + 1.
// In 2.9.0 and 3.1.3, this prints `2`. It is mended in 3.2.2 and 3.5.0.
//   c++ primitive_root.cpp -lflint -lgmp
#include <cstdio>
// Last, as FLINT defines macros.
#include <flint/ulong_extras.h>

int main() {
  printf("%lu", n_primitive_root_prime(18446744069414584321UL));
  return 0;
}
