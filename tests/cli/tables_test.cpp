// The readers of tables: what each spelling is read as, and what is refused.
#include <gtest/gtest.h>

#include "cli/notation/formats.hpp"
#include "tests/cli/reading.hpp"

namespace irred::tables {
namespace {

const std::string kAes = "x^8 + x^4 + x^3 + x + 1";

// The entries, with "bad" for a bad line and "skipped" for a title, joined by '|'.
std::string read_as(const std::string& text, const ReadOptions& options) {
  std::string all;
  for (const Item& item : items_of(text, options)) {
    if (item.entry) {
      all += "|" + cli::polynomial_text(item.entry->field.model(),
                                        expression::to_dense(item.entry->terms));
    } else if (item.kind == Item::Kind::kBad) {
      all += "|bad";
    } else if (item.message.starts_with("skipped")) {
      all += "|skipped";
    }
  }
  return all.substr(1);
}

void expect_read(const ReadOptions& options, const std::string& expected,
                 std::initializer_list<std::string> texts) {
  for (const std::string& text : texts) {
    EXPECT_EQ(read_as(text, options), expected) << text << "\n"
                                                << items_of(text, options)[0].message;
  }
}

TEST(Tables, FindsAFormulaInItsRow) {
  const std::string& f = kAes;
  expect_read(reading("auto", 2), f,
              {f,
               "f = " + f + ";",
               "P(x) = " + f + ".",
               "f := " + f + "; // AES",
               "$" + f + "$",
               "8: " + f,
               "8\t" + f,
               "8  " + f,
               "8 " + f,
               "8," + f + ",",
               "8,\"" + f + "\"",
               "1. " + f,
               "AES " + f,
               "CRC-8/X: " + f,
               f + "  # AES",
               f + " % AES",
               f + " (AES)",
               f + ", AES",
               f + " = 0",
               f + " (mod 2)",
               f + " over GF(2)",
               "GF(2^8): " + f,
               "[" + f + "]",
               "(8, " + f + "),",
               "%1 = " + f,
               "| 8 | `" + f + "` |",
               "\"" + f + "\",",
               "/* a\nb */" + f,
               "8 & $x^{8} + x^{4} + x^{3} + x + 1$ \\\\ \\hline",
               "$p_8(x) = " + f + "$",
               "\\(" + f + "\\)",
               "t**8+t**4+t**3+t+1",
               "X⁸ + X⁴ − X³ + X + 1",
               "1 + D + D^3 + D^4 + D^8",
               "x^8 + x^4 +\n    x^3 + x + 1",
               "x^8  + x^4  + x^3  + x  + 1",
               "Poly(" + f + ", GF(2))"});
  expect_read(reading("auto", 2), "x^2 + 1|x",
              {"[x^2+1, x]", "L := [\n  x^2+1,\n  x\n];", "[x^2+1,\n x]", "x^2+1\rx",
               "x^2+1\r\n\r\n,,\nx"});
  expect_read(reading("auto", 7), "3*x^2 + 2*x + 6",
              {"3x^2+2x-1", "3 x^2 + 2 x - 1", "-4*x^2 + 2*x - 1"});
  expect_read(reading("auto"), "x^2 + 3",
              {"Mod(1, 7)*x^2 + Mod(3, 7)", "GF(7): x^2+3", "x^2-4 mod 7"});
}

TEST(Tables, RefusesWhatCouldBeMisread) {
  expect_read(reading("auto", 2), "bad",
              {"",
               "# nothing\n",
               "x^8 = x^4 + x^3 + x + 1",
               "9: " + kAes,
               "5 " + kAes,
               "x^8 + 0x1B",
               "x^2 + x, 1",
               "x^2  x + 1",
               "x8 + x^4 + 1",
               "poly = x^8 + x^4 + y",
               "AES: x^8 + + ",
               "x^2+1 (mod 3)",
               "GF(3): x^2+1",
               "[x^2+1, foo]",
               "8,4,3,1",
               "0x11B",
               "11B",
               "283",
               "[1,1,1]",
               "[8 4 3 1 0]",
               "[3,2,[1,0,1]]",
               "x^99999999999 + 1",
               "x^2 +",
               "/* x^2+1",
               std::string("\x1f\x8b\x08\0\0", 5)});
  expect_read(reading("auto", 7), "bad", {"3 x^3 + x + 1", "- x^2 + 1"});
  expect_read(reading("auto"), "bad",
              {"x^2+1\nx^2+1", "[4,2,[1,1,1]]", "[2,3,[1,1,1]]",
               R"({"format": 3, "p": "2", "coefficients": ["1", "1"]})"});
  expect_read(reading("auto", 2), "x + 1|bad|x",
              {"x+1\nnonsense here\nx", "x+1\nx^3 +\nx", "x+1\n + x^2\nx", "x+1\n3,1,0\nx"});
  const Item bad = items_of("x\n\n  f = x^2 + ?", reading("auto", 2)).at(1);
  EXPECT_EQ(bad.line, 3U);
  EXPECT_EQ(bad.message, "column 13: unexpected character '?'");
}

TEST(Tables, SkipsTitlesAndReadsHeaders) {
  const std::string skipped = "skipped|" + kAes;
  for (const std::string title :
       {"Irreducible polynomials over GF(2^8)", "Table 1", "n,k",
        "Degree 8:", "Table 2: trinomials x^n + x^k + 1", "Exported: 2024-03-01", "polynomial",
        "Таблица многочленов", "degree;polynomial", "Report, 2024"}) {
    expect_read(reading("auto", 2), skipped, {(title + "\n").append(kAes)});
    expect_read(reading("exponents"), skipped, {title + "\n8,4,3,1,0"});
    expect_read(reading("hex-full"), skipped, {title + "\n11B"});
  }
  expect_read(reading("auto"), "skipped|x^2 + 2|bad", {"p,n,poly,order\n5,2,x^2+2,8\n5,3,x^2+2,8"});
  expect_read(reading("auto", 2), "skipped|bad", {"p,n,poly\n3,2,x^2+1"});
  expect_read(reading("taps"), skipped, {"n,taps\n8,8,4,3,1", "n\tXNOR from\n8\t8,4,3,1"});
  expect_read(reading("coefficients-ascending"), "skipped|x^2 + 2",
              {"p,n,coefficients\n5,2,2,0,1"});
  expect_read(reading("crc-normal"), skipped, {"name,width,poly,init\nAES,8,0x1b,0xff"});
  ReadOptions third = reading("auto", 2);
  third.column = "3";
  expect_read(third, kAes, {"17,x^2+1," + kAes + ",51"});
}

TEST(Tables, ReadsLists) {
  expect_read(reading("exponents"), "x^2 + 1|bad", {"2,0\n,1,0"});
  expect_read(
      reading("exponents"), kAes,
      {"8,4,3,1,0", "8 4 3 1 0", "8;4;3;1;0;", "8\t4\t3\t1\t0", "8|4|3|1|0", "0, 1, 3, 4, 8",
       "[8, 4, 3, 1, 0],", "{8,4,3,1,0}", "8: 8,4,3,1,0", "8 8,4,3,1,0", "8,\"8,4,3,1,0\"",
       "\"8\",\"4\",\"3\",\"1\",\"0\"", "AES: 8 4 3 1 0", "int e[] = {8, 4, 3, 1, 0};",
       "8  8 4 3 1 0", "8: [8,4,3,1,0] # AES", " 8  4  3 1  0"});
  expect_read(reading("taps"), kAes, {"8,4,3,1", "8,1,3,4", "8,4,3,1,0", "8\t8,4,3,1"});
  expect_read(reading("taps"), "x^2 + x + 1|x^3 + x + 1",
              {"[[2,1],[3,1]]", "t = [\n(2,1),\n(3,1)\n]"});
  expect_read(reading("exponents"), "bad",
              {"8,4,4,0", "8,8,4,0", "8,4,,0", "8,4,x,0", "8,4,-1", "1,8,4,0", "8: 4,3,1,0",
               "8,4,3,1 0", "8,4.3,0", "[8,4,0", "99999999999,0", "8,4,3,1,O", "NaN,1,0", "8,4,NaN",
               "#DIV/0!,1,0", "8,4,#N/A", "l6,5,3,1,0"});
  expect_read(reading("coefficients-ascending", 7), "x^2 + 6*x + 3",
              {"3,6,1", "[3, −1, 1]", "2: 3 6 1"});
  expect_read(reading("coefficients-descending", 7), "x^2 + 6*x + 3", {"1,6,3", "[1 6 3]"});
  expect_read(reading("coefficients-ascending", 7), "bad", {"3,7,1", "3,1,0", "3,,1", "[]"});
  expect_read(reading("coefficients-ascending", 4), "x^2 + x + z",
              {"2,1,1", "[z, 1, 1]", "[[0,1],[1],[1]]"});
}

TEST(Tables, ReadsPackedNumbers) {
  expect_read(reading("hex-full"), kAes,
              {"11B", "0x11b", "0X11BULL", "#define POLY 0x11Bu", "static const int p = 0x1_1B;",
               "8 11B", "8,0x11B,AES", "11Bh", "9'h11B", "UINT64_C(0x11B)", "AES: 0x11B",
               "let p: u16 = 0x11Bu16;", "uint16_t t[1] = {\n  0x11B, // AES\n};"});
  expect_read(reading("hex-full"), "x^2 + x + 1|x^3 + x + 1", {"0x7, 0xB,", "7\nB", "{0x7, 0xb}"});
  expect_read(
      reading("hex-full"), "bad",
      {"11G", "0x11G", "9 11B", "int p = 283;", "0x100 | 0x1B", "0x1 1B", "0b100011011", "0x"});
  expect_read(reading("hex-full", 256), "bad", {"11B"});
  expect_read(reading("hex-koopman"), kAes, {"8D", "8'h8D"});
  expect_read(reading("crc-reversed"), kAes, {"0xD8", "8 D8"});
  expect_read(reading("crc-normal"), "bad", {"0x1B", "4 0x1B"});
  ReadOptions crc = reading("crc-normal");
  crc.width = 8;
  expect_read(crc, kAes, {"0x1B"});
  expect_read(reading("binary"), kAes, {"100011011", "0b1_0001_1011"});
  expect_read(reading("octal"), kAes, {"433", "0o433"});
  expect_read(reading("decimal"), kAes, {"283", "p = 283;"});
  expect_read(reading("decimal", 7), "x^2 + 1", {"50"});
}

TEST(Tables, ReadsWhatProgramsPrint) {
  for (const char* order : {"2", "7", "2^127-1", "4", "3^5", "(2^127-1)^2"}) {
    ReadOptions options = reading("auto", expression::parse_integer(order));
    const FieldSpec field = Field(expression::parse_integer(order)).spec();
    const Polynomial f{field.order() - 1, 0, 1, field.order() / 2, 1};
    for (const std::string& format : cli::format_names()) {
      std::string text;
      cli::write_polynomial([&](std::string_view piece) { text += piece; }, format, field, f, 1);
      expect_read(options, cli::polynomial_text(field, f), {text});
      if (cli::format_states_modulus(format)) {
        expect_read(reading("auto"), cli::polynomial_text(field, f), {text, "f = " + text});
        expect_read(reading("auto", 5), "bad", {text});
      }
    }
  }
  const std::string record = R"({"p": "2", "coefficients": ["1", "1"]})";
  expect_read(reading("auto"), "x + 1|x + 1",
              {"all := [\n[2,1,[1,1]],\n[2,1,[1,1]],\n0];", "[" + record + "," + record + "]",
               "[\n  {\n    \"p\": \"2\",\n    \"coefficients\": [\n\"1\",\n\"1\"\n]\n  },\n" +
                   record + "\n]"});
  expect_read(reading("auto"), "bad|x + 1", {record.substr(0, 20) + "\n" + record});
}

TEST(Tables, TakesTheOnlyFormThatFits) {
  expect_read(reading("auto", 2), kAes, {"8,4,3,1,0"});
  const std::vector<Item> items = items_of("# Trinomials\n2,1,0\n3,1,0\n", reading("auto"));
  ASSERT_EQ(items.size(), 3U);
  EXPECT_EQ(items[0].message,
            "read as --input-format exponents, the only reading that fits the whole input");
  EXPECT_EQ(outline(items), "2,1,0 3,1,0");
}

TEST(Tables, NamesOnlyTheFormsThatFit) {
  const auto advice = [](const std::string& text, const Integer& order) {
    const std::string message = items_of(text, reading("auto", order)).at(0).message;
    const std::size_t start = message.find("--input-format");
    return message.substr(start, message.rfind(';') - start);
  };
  EXPECT_EQ(advice("1,1,0,1\n1,0,1,1", 2),
            "--input-format coefficients-ascending (x^3 + x + 1), or "
            "coefficients-descending (x^3 + x^2 + 1)");
  EXPECT_EQ(advice("0x9", 0),
            "--input-format hex-full (x^3 + 1), or hex-koopman (x^4 + x + 1), or "
            "crc-reversed (x^4 + x^3 + 1), or crc-normal with --width");
  EXPECT_EQ(advice("1,1,0,1\n1,0,1,1", 0),
            "--input-format coefficients-ascending with --field, or "
            "coefficients-descending with --field");
  EXPECT_EQ(advice("3,1,0\n4,1,0\n5,2,?", 0),
            "--input-format exponents (x^3 + x + 1, but not line 3), or "
            "taps (x^3 + x + 1, but not line 3)");
}

TEST(Tables, DecodesUnicode) {
  for (const std::size_t width : {2, 4}) {
    for (const bool big_endian : {false, true}) {
      for (const std::u16string text : {u"\ufeffx² − 1\r\nx", u"x²\u00a0+ 1\nx\n"}) {
        std::string bytes;
        for (const char32_t c : text) {
          for (std::size_t i = 0; i < width; ++i) {
            bytes += static_cast<char>(c >> 8 * (big_endian ? width - 1 - i : i));
          }
        }
        expect_read(reading("auto", 2), "x^2 + 1|x", {bytes});
      }
    }
  }
  expect_read(reading("auto", 2), "x", {"\xef\xbb\xbfx # J\xf6rg"});
}

}  // namespace
}  // namespace irred::tables
