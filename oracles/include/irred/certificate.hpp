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

/// A field of several levels, with an isomorphism to the certificate's field of one modulus.
struct Tower {
  std::vector<Polynomial> moduli;   ///< From the lowest, each over the level below.
  std::vector<Element> generators;  ///< The image of each level's generator.
  Element z;                        ///< The element of the tower whose image is z.
};

struct Certificate {
  FieldSpec field;
  Polynomial coefficients;
  Step proof;  ///< Its notes and attempts are not stored.
  /// The primes of q^d - 1. With them it claims that the polynomial is primitive.
  std::optional<std::vector<Integer>> primes{};
  /// Claims that the roots are a basis over the field.
  bool normal = false;
  /// If there is one, the coefficients lie in it, and the proof is of their images.
  std::optional<Tower> tower{};
  /// Claims nothing: p - 3 is to be printed as -3.
  bool with_signs = false;
};

/// Both hand the text to `sink` in pieces. It is one line, in the oldest format that can hold it.
void write_certificate(const std::function<void(std::string_view)>& sink,
                       const Certificate& certificate, std::optional<std::uint64_t> seed = {});
void write_certificate(const std::function<void(std::string_view)>& sink, const FieldSpec& field,
                       const Polynomial& coefficients, const Step& proof,
                       std::optional<std::uint64_t> seed = {});

inline void write_certificate(std::ostream& output, const Certificate& certificate) {
  write_certificate([&](std::string_view piece) { output << piece; }, certificate);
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
  /// The primes of q^d - 1 that are only probable. Primitivity holds if they are prime.
  std::size_t probable_primes = 0;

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

/// The same, and whether each of its further claims holds.
Verdict verify(const Certificate& certificate, const Settings& settings = {});

}  // namespace irred::certificate
