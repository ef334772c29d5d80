// The readers of tables. The first two bytes choose the options, and the rest is the file. Nothing
// may escape, no input may pass in silence, and neither the size of the pieces in which the bytes
// arrive nor writing an entry out and reading it again may change what is read.
#include <array>

#include "cli/tables/pattern.hpp"
#include "cli/tables/reader.hpp"
#include "fuzz/fuzz.hpp"

namespace {

using irred::fuzz::require;
namespace tables = irred::tables;

std::vector<tables::Item> read_all(tables::ByteSource source, const tables::ReadOptions& options) {
  tables::TableReader reader(std::move(source), options);
  std::vector<tables::Item> items;
  while (std::optional<tables::Item> item = reader.next()) items.push_back(std::move(*item));
  return items;
}

void check_entry(const tables::Entry& entry) {
  std::string text = "0*x";
  std::int64_t last = -1;
  for (const auto& [exponent, coefficient] : entry.terms) {
    require(static_cast<std::int64_t>(exponent) > last, "the terms do not ascend");
    require(coefficient > 0 && coefficient < entry.field.order(), "a coefficient is not reduced");
    last = static_cast<std::int64_t>(exponent);
    text += " + " + coefficient.get_str() + "*x^" + std::to_string(exponent);
  }
  require(last <= static_cast<std::int64_t>(irred::kMaxDegree), "the degree is past the limit");
  if (entry.field.degree() > 1) return;
  const auto again = read_all(tables::text_source(text), {.field = entry.field});
  const std::optional<tables::Entry>& read = again.at(0).entry;
  require(read && read->terms == entry.terms, "an entry does not read back: " + text);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::array<std::optional<irred::Field>, 4> fields{
      std::nullopt, irred::Field(irred::Integer(2)), irred::Field(irred::Integer(7)),
      irred::Field(irred::Integer(4))};
  const auto notations = irred::notation::named_notations();
  if (size < 2) return 0;
  tables::ReadOptions options{.notation = notations[data[0] % 'a' % notations.size()],
                              .field = fields[data[1] % 4]};
  if ((data[1] & 4) != 0) options.width = 8;
  if ((data[1] & 8) != 0) options.column = "2";
  options.notation.leading_implied |= (data[1] & 0x80) != 0;
  // The corpus has letters here, so the rarer options take bytes that are not.
  if (data[1] < 0x10) options.first_degree = 1;
  if (data[1] >= 0x10 && data[1] < 0x20) options.array = "t";
  static const std::array patterns{
      tables::compile_pattern(R"((?P<entry>\w[\w^+ ]*))"),
      tables::compile_pattern(R"((?s)(?P<degree>\d+):(?P<entry>.*?);)")};
  if (data[1] >= 0x20 && data[1] < 0x30) options.pattern = patterns[data[1] % 2];
  const std::string text(irred::fuzz::as_text(data + 2, size - 2));

  const auto items = read_all(tables::text_source(text), options);
  const auto in_pieces = read_all(
      [&, i = std::size_t{0}]() mutable { return i < text.size() ? text.substr(i++, 1) : ""; },
      options);
  require(items.size() == in_pieces.size(), "the pieces change the number of items");
  bool accounted = false;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const tables::Item& item = items[i];
    require(item.line == in_pieces[i].line && item.message == in_pieces[i].message,
            "the pieces change an item");
    accounted = accounted || item.entry || item.kind == tables::Item::Kind::kBad;
    if (item.entry) check_entry(*item.entry);
  }
  require(accounted, "neither an entry nor a bad line");
  return 0;
}
