// PARI's polisirreducible, ffinit, ellcard and fforder, and the start of the program.
#include "oracles/adapters/pari_elements.hpp"
#include "oracles/adapters/pari_polynomials.hpp"

namespace irred::adapters {
namespace {

constexpr std::size_t kStackBytes = std::size_t{32} << 20;
constexpr std::size_t kMaxStackBytes = std::size_t{8} << 30;

GEN call_polisirreducible(const Arguments& in) {
  return stoi(polisirreducible(gtopolyrev(field_elements(in), kX)));
}

GEN call_ffinit(const Arguments& in) { return gtovecrev(lift(ffinit(in.p, in.degree, kX))); }

/// Zero, which no curve has as its count, for a singular equation.
GEN call_ellcard(const Arguments& in) {
  GEN curve = ellinit(field_elements(in), nullptr, DEFAULTPREC);
  if (lg(curve) == 1) return gen_0;
  GEN count = icopy(ellcard(curve, nullptr));
  obj_free(curve);
  return count;
}

GEN call_fforder(const Arguments& in) {
  GEN f = gtopolyrev(in.values, kZ);
  if (polisirreducible(FpX_to_mod(f, in.p)) == 0 || signe(gel(in.values, 1)) == 0) return gen_0;
  GEN order = fforder(generator_of(FpX_normalize(f, in.p), in.p), nullptr);
  return stoi(equalii(order, subiu(powiu(in.p, degpol(f)), 1)));
}

GEN run_pari(GEN (*call)(const Arguments&), const Request& request,
             const std::vector<Integer>& values, Reply& reply) {
  const Arguments in = arguments_of(request, values);
  GEN result = nullptr;
  timed(reply, [&] { result = checked([&] { return call(in); }); });
  return result;
}

void test(const Request& request, Reply& reply) {
  reply["irreducible"] =
      signe(run_pari(call_polisirreducible, request, request.polynomial(), reply)) != 0;
}

void build(const Request& request, Reply& reply) {
  GEN f = run_pari(call_ffinit, request, {}, reply);
  Polynomial made;
  for (long i = 1; i < lg(f); ++i) made.push_back(from_pari(gel(f, i)));
  reply["coefficients"] = made;
}

void count(const Request& request, Reply& reply) {
  reply["count"] = from_pari(run_pari(call_ellcard, request, request.list("curve"), reply));
  if (reply.integer("count") == 0) throw Unsupported("the curve is singular");
}

void primitive(const Request& request, Reply& reply) {
  reply["primitive"] = signe(run_pari(call_fforder, request, request.polynomial(), reply)) != 0;
}

/// Each request starts from an empty stack and the same state of PARI's generator, so a failure
/// replays.
Run afresh(const Run& run) {
  return [run](const Request& request, Reply& reply) {
    set_avma(pari_mainstack->top);
    setrand(gen_1);
    run(request, reply);
  };
}

}  // namespace
}  // namespace irred::adapters

int main() {
  using namespace irred::adapters;
  pari_init_opts(kStackBytes, 500000, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm);
  paristack_setsize(kStackBytes, kMaxStackBytes);
  const long code = paricfg_version_code;
  const std::string version = std::to_string(code >> 16) + '.' + std::to_string(code >> 8 & 255) +
                              '.' + std::to_string(code & 255);
  constexpr auto kPrime = Routine::Fields::kPrime;
  std::vector<Offer> offers{
      {{"polisirreducible", "test"}, test},
      {{.name = "ffinit", .op = "build", .seeded = true, .fields = kPrime}, build},
      {{"ellcard", "count"}, count},
      {{.name = "fforder", .op = "primitive", .fields = kPrime, .min_degree = 1}, primitive}};
  for (const Offer& offer : pari_polynomial_offers()) offers.push_back(offer);
  for (const Offer& offer : pari_element_offers()) offers.push_back(offer);
  for (Offer& offer : offers) offer.run = afresh(offer.run);
  return serve("pari", version, offers);
}
