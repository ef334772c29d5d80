// Running the reader of tables on a text.
#pragma once

#include "cli/tables/reader.hpp"

namespace irred::tables {

inline ReadOptions reading(const std::string& format, const Integer& order = 0) {
  ReadOptions options{.notation = notation::notation_named(format)};
  if (order != 0) options.field = Field(order);
  return options;
}

inline std::vector<Item> items_of(const std::string& text, const ReadOptions& options) {
  TableReader reader(text_source(text), options);
  std::vector<Item> items;
  while (std::optional<Item> item = reader.next()) items.push_back(std::move(*item));
  return items;
}

/// "bad on line N" for the first bad line, and likewise for what is unused and for a comment that
/// disagrees; or else the entries by their exponents: "3,1,0 2,0*6"
/// is x^3 + x + 1 and x^2 + 6.
inline std::string outline(const std::vector<Item>& items) {
  std::string all;
  for (const Item& item : items) {
    if (item.kind == Item::Kind::kBad) return "bad on line " + std::to_string(item.line);
    if (item.kind == Item::Kind::kUnused) return "unused on line " + std::to_string(item.line);
    if (!item.entry) continue;
    if (!item.entry->comment.empty()) return "comment on line " + std::to_string(item.line);
    const SparsePolynomial& terms = item.entry->terms;
    if (!all.empty()) all += ' ';
    for (auto term = terms.rbegin(); term != terms.rend(); ++term) {
      if (term != terms.rbegin()) all += ',';
      all += std::to_string(term->exponent);
      if (term->coefficient != 1) (all += '*') += term->coefficient.get_str();
    }
  }
  return all;
}

}  // namespace irred::tables
