// The server side of the protocol, shared by the adapters written in C++. An adapter lists what its
// library offers and hands the list to `serve`.
#pragma once

#include <ctime>
#include <functional>
#include <string>
#include <vector>

#include "oracles/protocol.hpp"

namespace irred::adapters {

using oracles::Reply;
using oracles::Request;
using oracles::Routine;

/// Thrown by a routine for what its library does not claim to do.
class Unsupported : public Error {
 public:
  using Error::Error;
};

using Run = std::function<void(const Request&, Reply&)>;

struct Offer {
  Routine routine;
  Run run;
};

/// Answers requests until standard input ends, and returns the exit code. A request that names no
/// routine goes to the first offer whose domain holds it. No routine is called outside its declared
/// fields, degrees, exponents or `monic_only`; `squarefree_only` is left to the caller.
int serve(const std::string& name, const std::string& version, const std::vector<Offer>& offers);

/// For a routine that raises only x to a power.
Run for_base_x(const Run& run);

/// Makes the library's call, and adds its CPU time to the reply.
template <class Call>
void timed(Reply& reply, const Call& call) {
  const std::clock_t start = std::clock();
  call();
  reply.seconds =
      reply.seconds.value_or(0) + static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

/// For an operand that only some of a routine's ops have.
inline Integer integer_or_zero(const Request& request, std::string_view key) {
  return request.has(key) ? request.integer(key) : 0;
}

/// An element as a polynomial in z over F_p, and back.
Polynomial to_digits(Element element, const Integer& p);
Element from_digits(const Polynomial& digits, const Integer& p);

/// The modulus, with a prime field taken as F_p[z]/(z).
Polynomial modulus_or_z(const FieldModel& field);

}  // namespace irred::adapters
