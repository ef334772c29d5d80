// The faults, each with the library that it lies in and a request that shows it.
#pragma once

#include <array>
#include <cstddef>

#include "fault.hpp"
#include "libraries.hpp"

namespace limbs {

// An operand is its coordinates over Fp, ascending, in hexadecimal and parted by spaces. An element
// of a binary field is written as one number.
struct Witness {
  std::size_t level;  // The index of the field in its library.
  const char* op;
  const char* a;
  const char* b = nullptr;  // The second element, the exponent, or the count of Frobenius maps.
};

// An effect ends in "(rare)" if it shows on fewer than one uniformly random input in 2^30. The
// reason stands beside the fault.
struct Plant {
  const char* name;
  Fault fault;
  Library library;
  const char* effect;
  Witness witness;
};

inline constexpr auto kPlants = std::to_array<Plant>({
    {"limbs-top-carry",
     Fault::kTopCarry,
     Library::kP256,
     "Montgomery reduction ignores the carry out of the top limb",
     {0, "multiply", "687c966c377b9aa2bb2edb20035b7399", "de11cc9dea959c212e9c82b1478c281d"}},
    {"limbs-equal-modulus",
     Fault::kEqualModulus,
     Library::kBn254,
     "The final subtraction is made above p but not at p (rare)",
     {0, "add", "1", "30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd46"}},
    {"limbs-equal-limbs",
     Fault::kEqualLimbs,
     Library::kBls381,
     "A borrow does not pass through equal limbs (rare)",
     {0, "subtract", "0",
      "14fec701e8fb0ce9ed5e64273c4f538b1797ab1458a88de9343ea97914956dc8"
      "7fe11274d898fafbf4d38259380b4820"}},
    {"limbs-doubled-carry",
     Fault::kDoubledCarry,
     Library::kBls381Scalar,
     "Squaring loses a carry out of a doubled cross product (rare)",
     {0, "square", "1737c8a8392e8601da0b7971c65ee0629d68e0069decdb66bf07c421d38f9f06"}},
    {"limbs-gcd-steps",
     Fault::kGcdSteps,
     Library::kBn254,
     "The binary gcd has too few steps for its worst case (rare)",
     {0, "inverse", "28d4a230ee01df233383bad1fd45228ef7d531eab02002e72abb763346a975b4"}},
    {"limbs-zero-word",
     Fault::kZeroWord,
     Library::kP256,
     "A power skips every zero word of the exponent, not just leading ones (rare)",
     {0, "power", "2", "10000000000000000"}},
    {"limbs-zero-base",
     Fault::kZeroBase,
     Library::kBabyBear,
     "The exponent is reduced modulo p - 1 for the base zero too (rare)",
     {0, "power", "0", "78000000"}},
    {"limbs-single-fold",
     Fault::kSingleFold,
     Library::kP384,
     "Word-wise reduction folds its carry in only once (rare)",
     {0, "multiply",
      "5255439e5f2724c599fc9c5e789ff9650961af3d6bf370f3e0bada987f162e47"
      "225545b3fca164745c17449cda5ed1d5",
      "c47f2e062390bf1c80ab2e3b572e2051a86df28551d5367117c56d84f3d072bd"
      "9ac1e13da528819f1f2c5350a3d6a1b7"}},
    {"limbs-short-carry",
     Fault::kShortCarry,
     Library::kSecp256k1,
     "The carry of the second fold stops below the top limb (rare)",
     {0, "multiply", "37aa382a0e9190bd10a0cd4b2f41c7fc15cc94ba535be0f96cb8d271c6254c4",
      "db12d4075709f9b912768220eea541e48e18ed3a46067bf48b1a9d460448e2f9"}},
    {"limbs-fold-borrow",
     Fault::kFoldBorrow,
     Library::kGoldilocks,
     "Reduction does not make up for a borrow from the low word",
     {0, "square", "1000000000000"}},
    {"limbs-long-exponent",
     Fault::kLongExponent,
     Library::kGoldilocks,
     "A power reads only the low word of the exponent",
     {0, "power", "7", "10000000000000000"}},
    {"limbs-freeze",
     Fault::kFreeze,
     Library::kCurve25519,
     "A value from p to 2^255 - 1 is left unreduced (rare)",
     {0, "add", "1", "7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec"}},
    {"limbs-root-twist",
     Fault::kRootTwist,
     Library::kCurve25519,
     "A square root is never multiplied by the root of -1",
     {0, "sqrt", "4"}},
    {"limbs-window-bits",
     Fault::kWindowBits,
     Library::kB233,
     "The windowed product makes up for only two of three masked bits",
     {0, "multiply", "2000000000000000", "3"}},
    {"limbs-narrow-holes",
     Fault::kNarrowHoles,
     Library::kGhash,
     "A carry crosses the holes in a constant-time product",
     {0, "multiply", "ffffffffffffffff", "ffffffffffffffff"}},
    {"limbs-spill",
     Fault::kSpill,
     Library::kGhash,
     "Reduction folds the high words upwards and loses what spills over",
     {0, "square", "80000000000000000000000000000000"}},
    {"limbs-low-word-one",
     Fault::kLowWordOne,
     Library::kB163,
     "Inversion tests only the low word of a remainder for one (rare)",
     {0, "inverse", "10000000000000001"}},
    {"limbs-log-wrap",
     Fault::kLogWrap,
     Library::kGf256,
     "Inversion does not reduce the negated logarithm",
     {0, "inverse", "1"}},
    {"limbs-lazy-sign",
     Fault::kLazySign,
     Library::kBls381Tower,
     "The sign of an unreduced difference is read from the top limbs alone (rare)",
     {0, "multiply",
      "0 14fec701e8fb0ce9ed5e64273c4f538b1797ab1458a88de9343ea97914956d"
      "c87fe11274d898fafbf4d38259380b4820",
      "0 14fec701e8fb0ce9ed5e64273c4f538b1797ab1458a88de9343ea97914956d"
      "c87fe11274d898fafbf4d38259380b4820"}},
    {"limbs-lazy-overflow",
     Fault::kLazyOverflow,
     Library::kBn254Tower,
     "The unreduced multiple in a product by 9 + u overflows",
     {1, "square", "0 0 0 0 3"}},
    {"limbs-real-root",
     Fault::kRealRoot,
     Library::kBls381Tower,
     "A non-square of Fp is given no square root in Fp2 (rare)",
     {0, "sqrt", "2"}},
    {"limbs-subfield-inverse",
     Fault::kSubfieldInverse,
     Library::kBn254Tower,
     "Inversion in Fp6 tests only one coordinate before its shortcut for Fp2 (rare)",
     {1, "inverse", "1 0 0 0 1"}},
    {"limbs-frobenius-entry",
     Fault::kFrobeniusEntry,
     Library::kBls381Tower,
     "One Frobenius constant of Fp6 repeats the one before it",
     {1, "frobenius", "0 0 0 0 1", "5"}},
    {"limbs-frobenius-period",
     Fault::kFrobeniusPeriod,
     Library::kBn254Tower,
     "The Frobenius map of Fp12 counts modulo 6",
     {2, "frobenius", "0 0 0 0 0 0 1", "6"}},
});

}  // namespace limbs
