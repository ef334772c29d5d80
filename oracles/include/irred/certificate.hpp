// Certificates: reading and writing them as JSON, and the checker. docs/certificates.md gives the
// format, and the theorem behind each step. The text is streamed, so only the values are ever held.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>

#include "irred/cancel.hpp"

namespace irred::certificate {

struct Certificate {
  FieldSpec field;
  Polynomial coefficients;
  Step proof;  ///< Its notes and attempts are not stored.
};

/// Hands the text to `sink` in pieces. It is one line.
void write_certificate(const std::function<void(std::string_view)>& sink, const FieldSpec& field,
                       const Polynomial& coefficients, const Step& proof,
                       std::optional<std::uint64_t> seed = {});

inline void write_certificate(std::ostream& output, const Certificate& certificate) {
  write_certificate([&](std::string_view piece) { output << piece; }, certificate.field,
                    certificate.coefficients, certificate.proof);
}

/// Reads UTF-8 or UTF-16, and checks only that it is laid out as a certificate. Throws
/// InvalidInput, with the cause and the place, if it is not or its format is newer.
Certificate read_certificate(std::istream& input);

struct Settings {
  /// A prime of at most this many bits is proved. A larger one passes the Baillie-PSW test.
  std::uint64_t proved_bits = 512;
  oracles::Cancel cancel{};
};

struct Verdict {
  bool valid = false;
  bool p_proved = false;  ///< Otherwise p is a probable prime, and the rest holds if it is prime.
  std::string step{};     ///< If not valid: where it failed, such as "proof.parts[1] (kummer)",
  std::string check{};    ///< the name of the check,
  std::string reason{};   ///< and what is wrong.

  /// The failure in one line.
  [[nodiscard]] std::string failure() const {
    return step + ": check '" + check + "' failed: " + reason;
  }
};

/// Whether `field` is a field and `proof` shows these coefficients to be irreducible over it. It
/// takes any values at all, is deterministic, and may be called from several threads. An invalid
/// certificate says nothing about the polynomial. Throws oracles::Cancelled.
Verdict verify(const FieldSpec& field, const Polynomial& coefficients, const Step& proof,
               const Settings& settings = {});

inline Verdict verify(const Certificate& certificate, const Settings& settings = {}) {
  return verify(certificate.field, certificate.coefficients, certificate.proof, settings);
}

}  // namespace irred::certificate
