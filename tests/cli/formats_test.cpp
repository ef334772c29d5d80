// Each output format is read back by the system that it is for, over each kind of field.
#include "cli/notation/formats.hpp"

#include <NTL/GF2EX.h>
#include <NTL/ZZ_pEX.h>
#include <gtest/gtest.h>

#include <cstdio>
#include <memory>
#include <nlohmann/json.hpp>
#include <sstream>

#include "cli/notation/expression.hpp"
#include "irred/stream.hpp"
#include "tests/cli/shell.hpp"

// FLINT comes last, as it defines the macro ulong.
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_poly.h>

namespace irred::cli {
namespace {

const FieldSpec kGf4{2, {1, 1, 1}};
const Integer kMersenne127 = (Integer(1) << 127) - 1;

std::string written(std::string_view format, const FieldSpec& field, const Polynomial& f) {
  std::string text;
  write_polynomial([&](std::string_view piece) { text += piece; }, format, field, f, 7);
  return text;
}

TEST(Formats, LookAsDocumented) {
  const Polynomial f = {2, 1, 1};
  EXPECT_EQ(written("text", kGf4, f), "x^2 + x + z\n");
  EXPECT_EQ(written("text", {3, {1, 0, 1}}, {4, 0, 6, 2, 1}), "x^4 + 2*x^3 + 2*z*x^2 + (z + 1)\n");
  EXPECT_EQ(written("json", kGf4, f), R"({"format": 1, "p": "2", "modulus": ["1", "1", "1"], )"
                                      R"("coefficients": ["2", "1", "1"], "seed": "7"})"
                                      "\n");
  EXPECT_EQ(written("sage", {7, {}}, {1, 0, 1}), "PolynomialRing(GF(7), 'x')([1, 0, 1])\n");
  EXPECT_EQ(written("sage", kGf4, f),
            "(lambda K: PolynomialRing(K, 'x')([K(c) for c in [[0, 1], [1, 0], [1, 0]]]))"
            "(GF(2**2, 'z', modulus=[1, 1, 1]))\n");
  EXPECT_EQ(written("magma", {7, {}}, {1, 0, 1}), "PolynomialRing(GF(7)) ! [1, 0, 1]\n");
  EXPECT_EQ(written("magma", kGf4, f),
            "PolynomialRing(K) ! [K ! c : c in [[0, 1], [1, 0], [1, 0]]] "
            "where K is ext<GF(2) | PolynomialRing(GF(2)) ! [1, 1, 1]>\n");
  EXPECT_EQ(field_text(kGf4), "GF(2^2) = GF(2)[z]/(z^2 + z + 1)");
}

TEST(Formats, HandOutALargePolynomialInPieces) {
  for (const std::string& format : format_names()) {
    std::size_t longest = 0;
    write_polynomial([&](std::string_view piece) { longest = std::max(longest, piece.size()); },
                     format, FieldSpec{7, {}}, Polynomial(100000, 3), 0);
    EXPECT_GT(longest, 0U) << format;
    EXPECT_LT(longest, 70000U) << format;
  }
}

struct Sample {
  std::string name;
  FieldSpec field;
  std::size_t degree;
  bool in_prime_field = false;
};

std::ostream& operator<<(std::ostream& out, const Sample& sample) { return out << sample.name; }

// A monic polynomial with many zeros and ones among its coefficients.
class ReadBack : public testing::TestWithParam<Sample> {
 protected:
  ReadBack() {
    Stream stream(1);
    const Integer bound = GetParam().in_prime_field ? field.p : field.order();
    for (std::size_t k = 0; k < GetParam().degree; ++k) {
      f.push_back(stream.below(k % 3 == 1 ? Integer(2) : bound));
    }
    f.emplace_back(1);
  }

  [[nodiscard]] Element element_of(const Polynomial& coordinates) const {
    Element value;
    for (std::size_t k = coordinates.size(); k-- > 0;) value = value * field.p + coordinates[k];
    return value;
  }

  const FieldSpec& field = GetParam().field;
  Polynomial f;
};

INSTANTIATE_TEST_SUITE_P(Fields, ReadBack,
                         testing::Values(Sample{"two", {2, {}}, 1},
                                         Sample{"long", {998244353, {}}, 100000},
                                         Sample{"full_word", {(Integer(1) << 64) - 59, {}}, 20},
                                         Sample{"two_words", {kMersenne127, {}}, 20},
                                         Sample{"aes", {2, {1, 1, 0, 1, 1, 0, 0, 0, 1}}, 20},
                                         Sample{"long_extension", {3, {1, 0, 1}}, 50000},
                                         Sample{"subfield", {3, {1, 0, 1}}, 20, true},
                                         Sample{"wide_extension", {kMersenne127, {1, 0, 1}}, 20}));

TEST_P(ReadBack, Text) {
  EXPECT_TRUE(
      expression::to_dense(expression::parse_polynomial(written("text", field, f), field)) == f);
}

TEST_P(ReadBack, Json) {
  const auto record = nlohmann::json::parse(written("json", field, f));
  const auto list = [&](const char* key) {
    Polynomial values;
    for (const auto& value : record.value(key, nlohmann::json::array())) {
      values.emplace_back(value.get<std::string>());
    }
    return values;
  };
  EXPECT_EQ(record.at("p"), field.p.get_str());
  EXPECT_EQ(record.contains("modulus"), field.degree() > 1);
  EXPECT_EQ(list("modulus"), field.modulus);
  EXPECT_TRUE(list("coefficients") == f);
}

TEST_P(ReadBack, Gp) {
  const test::Scratch scratch;
  if (scratch.run("command -v gp").code != 0) GTEST_SKIP() << "GP is not installed";
  scratch.write("f.gp", written("gp", field, f));
  // The user's own x and z must not matter. Each coefficient must know its field.
  scratch.write(
      "script.gp",
      field.modulus.empty()
          ? R"(x = 5; f = read("f.gp"); foreach(Vecrev(f), c, print(c.mod, " ", lift(c))))"
            "\n"
          : R"(x = 5; z = 6; f = read("f.gp"); foreach(Vecrev(f), c, )"
            R"(print(subst(c.mod, 'z, c.p), " ", subst(c.pol, 'z, c.p))))"
            "\n");
  const test::Outcome gp = scratch.run("gp -q -f --default parisize=200M <script.gp");
  const std::string mark = (field.modulus.empty() ? field.p : element_of(field.modulus)).get_str();
  std::string expected;
  for (const Element& c : f) expected += mark + " " + c.get_str() + "\n";
  EXPECT_TRUE(gp.out == expected) << gp.err << gp.out.substr(0, 200);
}

TEST(GpForms, GiveTheGenerator) {
  const test::Scratch scratch;
  if (scratch.run("command -v gp").code != 0) GTEST_SKIP() << "GP is not installed";
  const FieldSpec field{3, {1, 0, 1}};
  scratch.write("plain.gp", written("gp", field, {4, 3, 1}));
  scratch.write("z.gp", written("gp-z", field, {4, 3, 1}));
  scratch.write("script.gp",
                R"(f = read("plain.gp"); g = read("z.gp"); )"
                R"(print([f == g, g == x^2 + z*x + z + 1, z^2, z == ffgen(pollead(f))]))"
                "\n");
  EXPECT_EQ(scratch.run("gp -q -f <script.gp").out, "[1, 1, 2, 1]\n");
}

template <typename Value>
Value ntl_read(const std::string& text) {
  Value value;
  std::istringstream in(text);
  EXPECT_TRUE(in >> value);
  return value;
}

template <typename NtlPolynomial>
Polynomial from_ntl(const NtlPolynomial& g) {
  Polynomial values;
  for (long k = 0; k <= deg(g); ++k)
    values.emplace_back((std::ostringstream() << coeff(g, k)).str());
  return values;
}

TEST_P(ReadBack, Ntl) {
  const NTL::ZZ_pPush prime(ntl_read<NTL::ZZ>(field.p.get_str()));
  const std::string text = written("ntl", field, f);
  if (field.modulus.empty()) {
    EXPECT_TRUE(from_ntl(ntl_read<NTL::ZZ_pX>(text)) == f);
    EXPECT_TRUE(field.p != 2 || from_ntl(ntl_read<NTL::GF2X>(text)) == f);
    return;
  }
  const auto elements = [&](const auto& g) {
    Polynomial values;
    for (long k = 0; k <= deg(g); ++k) values.push_back(element_of(from_ntl(rep(coeff(g, k)))));
    return values;
  };
  const std::string modulus = written("ntl", {field.p, {}}, field.modulus);
  const NTL::ZZ_pEPush extension(ntl_read<NTL::ZZ_pX>(modulus));
  EXPECT_TRUE(elements(ntl_read<NTL::ZZ_pEX>(text)) == f);
  if (field.p == 2) {
    const NTL::GF2EPush binary(ntl_read<NTL::GF2X>(modulus));
    EXPECT_TRUE(elements(ntl_read<NTL::GF2EX>(text)) == f);
  }
}

Polynomial from_fmpz(const fmpz* coefficients, slong length) {
  Polynomial values(length);
  for (slong k = 0; k < length; ++k) fmpz_get_mpz(values[k].get_mpz_t(), coefficients + k);
  return values;
}

Polynomial read_nmod_poly(FILE* file, const Integer& p) {
  nmod_poly_t g;
  nmod_poly_init(g, p.get_ui());
  EXPECT_GT(nmod_poly_fread(file, g), 0);
  EXPECT_EQ(nmod_poly_modulus(g), p);
  Polynomial values(g->coeffs, g->coeffs + g->length);
  nmod_poly_clear(g);
  return values;
}

Polynomial read_fmpz_poly(FILE* file) {
  fmpz_poly_t g;
  fmpz_poly_init(g);
  EXPECT_GT(fmpz_poly_fread(file, g), 0);
  Polynomial values = from_fmpz(g->coeffs, g->length);
  fmpz_poly_clear(g);
  return values;
}

Polynomial read_fmpz_mod_poly(FILE* file, const Integer& p) {
  fmpz_mod_ctx_t context;
  fmpz_mod_ctx_init_ui(context, 2);  // Reading replaces the modulus.
  fmpz_mod_poly_t g;
  fmpz_mod_poly_init(g, context);
  EXPECT_GT(fmpz_mod_poly_fread(file, g, context), 0);
  EXPECT_EQ(from_fmpz(fmpz_mod_ctx_modulus(context), 1), Polynomial{p});
  Polynomial values = from_fmpz(g->coeffs, g->length);
  fmpz_mod_poly_clear(g, context);
  fmpz_mod_ctx_clear(context);
  return values;
}

TEST_P(ReadBack, Flint) {
  std::string text = written("flint", field, f);
  const std::unique_ptr<FILE, int (*)(FILE*)> owner(fmemopen(text.data(), text.size(), "r"),
                                                    fclose);
  FILE* const file = owner.get();
  const bool word = field.p.fits_ulong_p();
  Polynomial values;
  if (field.modulus.empty()) {
    values = word ? read_nmod_poly(file, field.p) : read_fmpz_mod_poly(file, field.p);
  } else {
    std::size_t length = 0;
    ASSERT_EQ(std::fscanf(file, "%zu", &length), 1);
    while (values.size() < length) {
      values.push_back(element_of(word ? read_nmod_poly(file, field.p) : read_fmpz_poly(file)));
    }
  }
  EXPECT_TRUE(values == f);
  EXPECT_EQ(std::fgetc(file), '\n');
}

}  // namespace
}  // namespace irred::cli
