// The reference tests as an adapter, so that they can be named, timed and judged like any library.
#include "oracles/adapters/serve.hpp"
#include "oracles/reference.hpp"

int main() {
  using namespace irred::adapters;
  const Run ben_or = [](const Request& request, Reply& reply) {
    timed(reply, [&] {
      reply["irreducible"] =
          irred::oracles::ben_or(request.field, request.polynomial()).irreducible();
    });
  };
  const Run rabin = [](const Request& request, Reply& reply) {
    timed(reply, [&] {
      reply["irreducible"] = irred::oracles::rabin(request.field, request.polynomial());
    });
  };
  return serve("ben-or", IRRED_VERSION, {{{"ben-or", "test"}, ben_or}, {{"rabin", "test"}, rabin}});
}
