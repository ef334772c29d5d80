// Plain values to and from PARI, and calls into it. PARI leaves a failed call by longjmp, so calls
// are made from frames that own no C++ object: values cross on PARI's own stack.
#pragma once

#include "oracles/adapters/serve.hpp"

// After the C++ headers, which its macros would break.
#include <pari/pari.h>

namespace irred::adapters {

inline constexpr long kX = 0;
inline constexpr long kZ = 1;

#if PARI_VERSION_CODE < PARI_VERSION(2, 13, 0)
inline long polisirreducible(GEN f) { return isirreducible(f); }
inline void set_avma(pari_sp top) { avma = top; }
#endif

inline GEN to_pari(const Integer& n) { return strtoi(n.get_str().c_str()); }

inline GEN to_pari(const std::vector<Integer>& values) {
  GEN list = cgetg(static_cast<long>(values.size()) + 1, t_VEC);
  for (std::size_t i = 0; i < values.size(); ++i) gel(list, i + 1) = to_pari(values[i]);
  return list;
}

inline Integer from_pari(GEN n) { return Integer(itostr(n), 10); }

struct Arguments {
  GEN p, modulus, values;
  long degree;
};

inline GEN generator_of(GEN modulus, GEN p) { return ffgen(FpX_to_mod(modulus, p), kZ); }

inline Arguments arguments_of(const Request& request, const std::vector<Integer>& values) {
  return {to_pari(request.field.p), to_pari(request.field.modulus), to_pari(values),
          static_cast<long>(request.word("degree"))};
}

/// The values as t_INT in the prime field, and as t_POL in z outside it.
inline GEN plain_elements(const Arguments& in) {
  GEN elements = cgetg(lg(in.values), t_VEC);
  for (long i = 1; i < lg(in.values); ++i) {
    GEN value = gel(in.values, i);
    gel(elements, i) = cmpii(value, in.p) < 0 ? value : gtopoly(digits(value, in.p), kZ);
  }
  return elements;
}

/// The values as t_INTMOD in a prime field, and as t_FFELT in an extension.
inline GEN field_elements(const Arguments& in) {
  if (lg(in.modulus) == 1) return FpV_to_mod(in.values, in.p);
  GEN z = generator_of(gtopolyrev(in.modulus, kZ), in.p);
  GEN elements = plain_elements(in);
  for (long i = 1; i < lg(elements); ++i) gel(elements, i) = Fq_to_FF(gel(elements, i), z);
  return elements;
}

/// The call's result, or the error object.
[[gnu::noinline]] inline GEN catching(const std::function<GEN()>& call) {
  GEN volatile result = nullptr;
  pari_CATCH(CATCH_ALL) { result = pari_err_last(); }
  pari_TRY { result = call(); }
  pari_ENDCATCH;
  return result;
}

/// The call's result, with an error of PARI's thrown as an exception.
inline GEN checked(const std::function<GEN()>& call) {
  GEN result = catching(call);
  if (result == nullptr || typ(result) != t_ERROR) return result;
  char* text = pari_err2str(result);
  const std::string message = text;
  pari_free(text);
  const long code = err_get_num(result);
  if (code == e_IMPL || code == e_PACKAGE) throw Unsupported(message);
  throw Error(message);
}

}  // namespace irred::adapters
