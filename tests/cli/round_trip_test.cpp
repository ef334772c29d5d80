// Random tables are written in every combination of choices, and read back.
#include <gtest/gtest.h>

#include <random>

#include "cli/notation/formats.hpp"
#include "tests/cli/reading.hpp"

namespace irred::tables {
namespace {

enum class DegreeFrom { kEntry, kKey, kColumn, kPosition, kWidth };

std::string written_in(const Notation& notation, const FieldModel& field, const Polynomial& f) {
  std::string text;
  cli::write_in_notation([&](std::string_view piece) { text += piece; }, notation, field, f);
  return text.substr(0, text.size() - 1);
}

// Monic, with a constant term of 1 and one more term, so that every notation can hold it.
Polynomial random_polynomial(std::mt19937_64& random, std::uint64_t q, std::size_t degree) {
  Polynomial f(degree + 1, 1);
  for (std::size_t i = 1; i < degree; ++i) f[i] = random() % q;
  f[1 + random() % (degree - 1)] = 1;
  return f;
}

struct RandomTable {
  std::string text;
  std::vector<Polynomial> polynomials;
  std::vector<std::string> entries;
};

RandomTable random_table(std::mt19937_64& random, ReadOptions& options, DegreeFrom source) {
  const tables::CheckedField& field = options.field.value();
  const bool one_line = random() % 2 == 0;
  std::size_t degree = 2 + random() % 70;
  if (source == DegreeFrom::kPosition) options.first_degree = degree;
  if (source == DegreeFrom::kWidth) options.width = degree;
  RandomTable table;
  table.text = source == DegreeFrom::kColumn ? "name;degree;polynomial\n" : "table = {";
  for (std::uint64_t rows = 3 + random() % 4; rows > 0; --rows) {
    table.polynomials.push_back(random_polynomial(random, field.order().get_ui(), degree));
    std::string entry = written_in(options.notation, field.model(), table.polynomials.back());
    if (options.notation.name == "sobol") entry.erase(0, entry.find(' ') + 1);
    if (options.notation.is_list()) entry.insert(0, "[").append("]");
    table.entries.push_back(entry);
    const std::string stated = std::to_string(degree);
    if (source == DegreeFrom::kColumn) {
      table.text.append("row;").append(stated).append(";").append(entry).append("\n");
    } else {
      table.text.append(one_line ? " " : "\n  ")
          .append(source == DegreeFrom::kKey ? stated + ": " : "");
      table.text.append(entry).append(",");
    }
    const bool gap = source != DegreeFrom::kWidth && random() % 3 == 0;
    if (gap && source == DegreeFrom::kPosition) table.text += " 0,";
    if (source != DegreeFrom::kWidth) degree += gap ? 2 : 1;
  }
  if (source != DegreeFrom::kColumn) table.text += one_line ? "}" : "\n}";
  return table;
}

void expect_read_back(const RandomTable& table, const ReadOptions& options) {
  SCOPED_TRACE(notation::describe(options.notation) + "\n" + table.text);
  const std::vector<Text> lines = [&] {
    std::vector<Text> all{""};
    for (Text rest = table.text; !rest.empty();
         rest.remove_prefix(std::min(rest.size(), all.back().size() + 1))) {
      all.push_back(rest.substr(0, rest.find('\n')));
    }
    return all;
  }();
  std::size_t count = 0;
  for (const Item& item : items_of(table.text, options)) {
    if (item.kind == Item::Kind::kNote) continue;
    ASSERT_TRUE(item.entry) << item.message;
    ASSERT_EQ(expression::to_dense(item.entry->terms), table.polynomials.at(count));
    ASSERT_EQ(item.entry->text, table.entries[count++]);
    ASSERT_TRUE(lines.at(item.line).substr(item.entry->column - 1).starts_with(item.entry->text));
  }
  ASSERT_EQ(count, table.polynomials.size());
}

// Each named notation that takes choices, with each choice.
std::vector<Notation> every_combination() {
  std::vector<Notation> all;
  for (const Notation& named : notation::named_notations()) {
    if (named.name == "c" || (named.describes_itself() && named.layout != Layout::kExpression))
      continue;
    for (const bool implied : {false, true}) {
      if (!named.is_packed()) all.push_back(notation::notation_named(named.name, {}, implied));
      for (const std::uint64_t radix : {2, 8, 10, 16}) {
        if (named.is_packed()) all.push_back(notation::notation_named(named.name, radix, implied));
      }
    }
  }
  return all;
}

TEST(RoundTrip, EveryCombinationIsReadBack) {
  std::mt19937_64 random(23);
  for (const Notation& notation : every_combination()) {
    const bool binary = notation.has_bits() || notation.layout == Layout::kExponents;
    for (const DegreeFrom source : {DegreeFrom::kEntry, DegreeFrom::kKey, DegreeFrom::kColumn,
                                    DegreeFrom::kPosition, DegreeFrom::kWidth}) {
      const bool shows_degree = !notation.leading_implied || notation.has_coefficients();
      if (source == DegreeFrom::kEntry && !shows_degree) continue;
      if (source == DegreeFrom::kWidth && !notation.leading_implied) continue;
      for (const int q : {2, 2, 7, 9, 65537}) {
        ReadOptions options{
            .notation = notation, .radix_given = true, .field = Field(Integer(binary ? 2 : q))};
        const RandomTable table = random_table(random, options, source);
        ASSERT_NO_FATAL_FAILURE(expect_read_back(table, options));
      }
    }
  }
}

TEST(RoundTrip, EachNotationWritesItsKnownValue) {
  const Polynomial aes{1, 1, 0, 1, 1, 0, 0, 0, 1};
  for (const auto& [name, text] :
       std::map<std::string, std::string>{{"expression", "x^8 + x^4 + x^3 + x + 1"},
                                          {"exponents", "8,4,3,1,0"},
                                          {"taps", "8,4,3,1"},
                                          {"coefficients-ascending", "1,1,0,1,1,0,0,0,1"},
                                          {"coefficients-descending", "1,0,0,0,1,1,0,1,1"},
                                          {"hex-full", "0x11B"},
                                          {"hex-koopman", "0x8D"},
                                          {"hex-reversed", "0x1B1"},
                                          {"crc-normal", "0x1B"},
                                          {"crc-reversed", "0xD8"},
                                          {"binary", "100011011"},
                                          {"octal", "433"},
                                          {"decimal", "283"},
                                          {"sobol", "8 13"},
                                          {"luebeck", "[2,8,[1,1,0,1,1,0,0,0,1]]"},
                                          {"c",
                                           "static const unsigned char coefficients_ascending[9] = "
                                           "{1, 1, 0, 1, 1, 0, 0, 0, 1};"}}) {
    EXPECT_EQ(written_in(notation::notation_named(name), {2, {}}, aes), text);
  }
  EXPECT_EQ(written_in(notation::notation_named("decimal"), {7, {}}, {1, 0, 1}), "50");
  EXPECT_THROW(written_in(notation::notation_named("taps"), {2, {}}, {0, 1}), InvalidInput);
}

// It is too long to be joined into one row.
TEST(RoundTrip, ALongArrayKeepsItsPositionsAndItsName) {
  std::string text = "int moduli[] = {\n";
  for (int i = 0; i < 4000; ++i) text += "                    0x1, 0,\n";
  ReadOptions options = reading("crc-normal");
  options.first_degree = 1;
  const std::vector<Item> items = items_of(text + "};\n", options);
  ASSERT_EQ(items.size(), 4000U);
  EXPECT_EQ(items.back().entry.value().degree(), 7999);
  EXPECT_EQ(items.back().entry.value().label, "moduli");
}

}  // namespace
}  // namespace irred::tables
