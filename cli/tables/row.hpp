// A line of plain text, or several that hold one thing, and where each part of it was in the input.
#pragma once

#include <algorithm>
#include <cstdint>

#include "cli/tables/cells.hpp"

namespace irred::tables {

/// Both count from 1, and a column counts characters. Line 0 is the input as a whole.
struct Place {
  std::uint64_t line = 0, column = 0;
  bool operator==(const Place&) const = default;
};

struct Comment {
  std::uint64_t line;  ///< That it speaks of.
  std::string text;
  bool above = false;  ///< It stands alone on the lines before.
};

struct Row {
  /// From this offset on, each byte is one column, until the next mark.
  struct Mark {
    std::size_t offset;
    Place place;
  };

  std::string text{};
  std::vector<Mark> marks{};
  std::vector<Comment> comments{};
  /// What precedes each bracket that is open around it, of lists too long to be one row.
  std::vector<std::string> lists{};
  bool in_document = false;  ///< Inside markup or a block of code, where prose is expected.
  std::optional<std::string> degree{}, label{};  ///< From --match.
  std::string fault{};                           ///< Why its match cannot be an entry.

  /// Where a part of the text starts.
  [[nodiscard]] Place place_of(Text part) const {
    const auto offset = static_cast<std::size_t>(part.data() - text.data());
    const auto after = std::ranges::upper_bound(marks, offset, {}, &Mark::offset);
    if (after == marks.begin()) return {};
    return {after[-1].place.line, after[-1].place.column + offset - after[-1].offset};
  }

  /// Gives the place after it.
  Place append(Text part, Place place) {
    for (const char c : part) {
      if (place_of(Text(text).substr(text.size())) != place) marks.push_back({text.size(), place});
      text += c;
      if (starts_character(c)) ++place.column;
    }
    return place;
  }

  void append(const Row& next, Text joint) {
    text += joint;
    for (const Mark& mark : next.marks) marks.push_back({text.size() + mark.offset, mark.place});
    comments.insert(comments.end(), next.comments.begin(), next.comments.end());
    text += next.text;
  }

  /// Keeps the places of what follows.
  void blank(std::size_t from, std::size_t to) { text.replace(from, to - from, to - from, ' '); }

  void drop_before(std::size_t start) {
    const Place first = place_of(Text(text).substr(start));
    std::erase_if(marks, [&](const Mark& mark) { return mark.offset <= start; });
    for (Mark& mark : marks) mark.offset -= start;
    marks.insert(marks.begin(), {0, first});
    text.erase(0, start);
  }

  void cut_at(std::size_t end) {
    text.resize(end);
    std::erase_if(marks, [&](const Mark& mark) { return mark.offset >= end; });
  }
};

}  // namespace irred::tables
