// A call of PARI's as a routine. The op's schema says which operands to load and results to read.
#pragma once

#include "oracles/adapters/pari_values.hpp"

namespace irred::adapters {

/// A routine's operands, of which g is `other` or `extension`. T is null over a prime field.
struct Operands {
  GEN f, g, inner, points, values, a, b, exponent, T, p;
  long times;
};

enum class Coefficients { kInField, kPlain };

inline GEN operand_of(const Arguments& in, oracles::Type type, Coefficients form) {
  const bool plain = form == Coefficients::kPlain;
  if (type == oracles::Type::kPolynomial && lg(in.values) == 1 && !plain)
    return gtopolyrev(field_elements({in.p, in.modulus, mkvec(gen_0), 0}), kX);
  GEN elements = plain ? plain_elements(in) : field_elements(in);
  if (type == oracles::Type::kPolynomial) return gtopolyrev(elements, kX);
  return type == oracles::Type::kElement ? gel(elements, 1) : elements;
}

inline Operands operands_of(const Request& request, Coefficients form) {
  Arguments in = arguments_of(request, {});
  Operands out{};
  out.p = in.p;
  out.T = lg(in.modulus) == 1 ? nullptr : gtopolyrev(in.modulus, kZ);
  out.exponent = to_pari(integer_or_zero(request, "exponent"));
  out.times = static_cast<long>(request.word("times"));
  const std::map<std::string_view, GEN*> places{{"coefficients", &out.f},
                                                {"other", &out.g},
                                                {"extension", &out.g},
                                                {"inner", &out.inner},
                                                {"points", &out.points},
                                                {"values", &out.values},
                                                {"a", &out.a},
                                                {"b", &out.b}};
  for (const oracles::Parameter& operand : request.schema().operands) {
    if (!places.contains(operand.key)) continue;
    in.values = operand.type == oracles::Type::kElement
                    ? mkvec(to_pari(request.integer(operand.key)))
                    : to_pari(request.list(operand.key));
    *places.at(operand.key) = checked([&] { return operand_of(in, operand.type, form); });
  }
  return out;
}

inline Element element_of(GEN c, GEN p) {
  if (typ(c) == t_INTMOD) return from_pari(gel(c, 2));
  if (typ(c) == t_FFELT) c = FF_to_FpXQ(c);
  if (typ(c) == t_POL) c = poleval(c, p);
  if (typ(c) != t_INT) throw Error(std::string("a coefficient is a ") + type_name(typ(c)));
  return from_pari(c);
}

/// PARI may give a constant as a bare element, and zero with one coefficient.
inline Polynomial coefficients_of(GEN f, GEN p) {
  if (typ(f) != t_POL || varn(f) != kX) f = scalarpol_shallow(f, kX);
  Polynomial result;
  if (signe(f) == 0) return result;
  for (long i = 2; i < lg(f); ++i) result.push_back(element_of(gel(f, i), p));
  return result;
}

inline oracles::Value result_of(GEN answer, oracles::Type type, GEN p) {
  if (answer == nullptr) return {};
  if (type == oracles::Type::kElement || type == oracles::Type::kInteger)
    return element_of(answer, p);
  if (type == oracles::Type::kPolynomial) return coefficients_of(answer, p);
  if (type == oracles::Type::kElements) {
    std::vector<Element> list;
    for (long i = 1; i < lg(answer); ++i) list.push_back(element_of(gel(answer, i), p));
    return list;
  }
  GEN factors = gel(answer, 1);
  GEN exponents = gtovecsmall(gel(answer, 2));
  std::vector<oracles::Factor> list;
  for (long i = 1; i < lg(factors); ++i)
    list.push_back({coefficients_of(gel(factors, i), p), static_cast<std::uint64_t>(exponents[i])});
  return list;
}

/// `call` returns several results as a vector, factors and their exponents as two lists, and null
/// where there is no root.
inline Offer pari_offer(const Routine& routine, Coefficients form, GEN (*call)(const Operands&)) {
  return {routine, [form, call](const Request& request, Reply& reply) {
            const Operands operands = operands_of(request, form);
            GEN answer = nullptr;
            timed(reply, [&] { answer = checked([&] { return call(operands); }); });
            const std::vector<oracles::Parameter>& results = request.schema().results;
            for (std::size_t i = 0; i < results.size(); ++i) {
              reply[results[i].key] = result_of(results.size() == 1 ? answer : gel(answer, i + 1),
                                                results[i].type, operands.p);
            }
          }};
}

}  // namespace irred::adapters
