#include "cli/tables/header.hpp"

#include "cli/tables/prose.hpp"

namespace irred::tables {
namespace {

// The first of the separators that cuts the row, or 0.
char strongest_separator(Text row, Text separators) {
  const std::vector<Cell> cells = split_cells(row, Spaces::kJoin);
  for (const char separator : separators) {
    if (std::ranges::count(cells, separator, &Cell::separator) > 0) return separator;
  }
  return 0;
}

// Empty cells are kept. With no separator, any space is one.
std::vector<Text> split_columns(Text row, char separator) {
  row = trim(row);
  if (separator == '|' && take_prefix(row, "|")) take_suffix(row, "|");
  if (separator != ',' && separator != ';') row = trim(row, ",; \t");
  if (separator != 0) return split_at(row, separator == '\t' ? ' ' : separator);
  std::vector<Text> texts;
  for (const Cell& cell : split_cells(row, Spaces::kSeparate)) texts.push_back(cell.text);
  return texts;
}

bool is_blank(Text cell) { return unquoted(cell).empty(); }

}  // namespace

Header::Header(Text title, const ReadOptions& options)
    : separator_(strongest_separator(title, "|&\t;,")) {
  if (separator_ != '|' && strongest_separator(title, ":=") != 0) return;
  std::vector<Text> names = split_columns(title, separator_);
  while (separator_ != '|' && !names.empty() && is_blank(names.back())) names.pop_back();
  for (const Text name : names) columns_.push_back({std::string(unquoted(name))});
  name_roles(columns_, options.notation);
  // With only spaces between them, words that name nothing are a title.
  if (separator_ == 0 && std::ranges::count(columns_, Role::kUnknown, &Column::role) > 0) {
    columns_.clear();
  }
  has_choice_ = choose_roles(columns_, options);
  groups_ = groups_of(columns_);
}

bool Header::is_telling() const {
  const auto entries = std::ranges::count(columns_, Role::kEntry, &Column::role);
  const auto unknown = std::ranges::count(columns_, Role::kUnknown, &Column::role);
  return entries > 0 && entries + unknown < std::ssize(columns_);
}

bool Header::is_certain(Text title, const Notation& notation) const {
  if (!has_columns() || holds_any_entry(title)) return false;
  const bool known = columns_[0].role <= Role::kField || is_telling();
  if (known && is_prose(title, notation)) return true;
  const auto is_name = [](const Column& c) {
    return c.name.empty() || (is_letter(c.name[0]) && !has_any(c.name, "^+-*=") && c.name != "x");
  };
  return std::ranges::all_of(columns_, is_name) &&
         (known || (!has_any(title, kDigits) && notation.radix != 16));
}

// Tabs keep empty cells, unless they only align; then any wide gap separates, or else any space.
std::vector<Text> Header::cells_of(Text row) const {
  if (separator_ != 0 && separator_ != '\t') return split_columns(row, separator_);
  std::vector<Text> cells = split_at(row, '\t');
  if (cells.size() == columns_.size()) return cells;
  cells = split_columns(row, '\t');
  if (cells.size() == 1 && std::ranges::count(cells[0], ' ') + 1 == std::ssize(columns_)) {
    // Each word is a column, whatever it holds.
    for (std::size_t gap = 0; (gap = cells.back().find(' ')) != Text::npos;) {
      const Text rest = cells.back().substr(gap + 1);
      cells.back().remove_suffix(rest.size() + 1);
      cells.push_back(rest);
    }
  }
  return cells.size() > 1 || has_any(row, ",;:=+^") ? cells : split_columns(row, 0);
}

// A list that is not quoted has a column for each number, or else more cells than the header.
void Header::join_list(Columns& columns, std::vector<Text>& cells, const Notation& notation) {
  const auto named = std::ranges::count(columns, Role::kEntry, &Column::role);
  const Role role = named > 0 ? Role::kEntry : Role::kUnknown;
  const std::size_t surplus = cells.size() - columns.size();
  std::size_t first = 0;
  while (first < columns.size() &&
         (columns[first].role != role || !is_number(unquoted(cells[first]))))
    ++first;
  if (first == columns.size()) return;
  std::size_t end = first + 1;
  while (end < columns.size() && columns[end].role == role) ++end;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const Text cell = unquoted(cells[i < end ? i : i + surplus]);
    if (role == Role::kUnknown && holds_entry(cell, notation)) return;
    if (surplus > 0 && i >= end && columns[i].role > Role::kField && is_number(cell)) {
      throw InvalidInput("the row has more columns than the header; put the list in quotes");
    }
  }
  Text list = span(cells[first], cells[end - 1 + surplus]);
  const std::size_t degree =
      first > 0 && columns[first - 1].role == Role::kDegree ? first - 1 : end;
  if (named == 0 && degree < columns.size() && columns[degree].role == Role::kDegree &&
      notation.layout == Layout::kExponents && !notation.leading_implied) {
    const Text top = cells[degree < first ? degree : degree + surplus];
    const auto is_degree = [&](Text cell) { return unquoted(cell) == unquoted(top); };
    if (!degree_is_term_) degree_is_term_ = std::ranges::count_if(cells, is_degree) == 1;
    if (*degree_is_term_) list = degree < first ? span(top, list) : span(list, top);
  }
  if (end > first + 1) columns[first].name += " to " + columns[end - 1].name;
  columns[first].role = Role::kEntry;
  cells[first] = list;
  columns.erase(columns.begin() + std::ptrdiff_t(first + 1), columns.begin() + std::ptrdiff_t(end));
  cells.erase(cells.begin() + std::ptrdiff_t(first + 1),
              cells.begin() + std::ptrdiff_t(end + surplus));
}

std::vector<Columns> Header::groups(Text row, const Notation& notation) {
  if (!has_columns() ||
      std::ranges::count(columns_, Role::kUnknown, &Column::role) == std::ssize(columns_)) {
    return {};
  }
  std::vector<Text> cells = cells_of(row);
  // One cell has a layout of its own, unless it is a degree that has lost its entry.
  if (cells.size() <= 1 &&
      !(is_telling() && columns_[0].role == Role::kDegree && is_number(trim(row))))
    return {};
  while (cells.size() > columns_.size() && is_blank(cells.back())) cells.pop_back();
  cells.resize(std::max(cells.size(), columns_.size()), row.substr(row.size()));
  if (groups_.size() > 1 && cells.size() > columns_.size()) {
    throw InvalidInput("the row has more columns than the header; put each list in quotes");
  }
  std::vector<Columns> groups = groups_;
  auto next = cells.begin();
  for (Columns& group : groups) {
    const auto first =
        std::exchange(next, groups.size() == 1 ? cells.end() : next + std::ssize(group));
    std::vector<Text> own(first, next);
    if (notation.is_list()) join_list(group, own, notation);
    // A row of Sobol's ends in any number of direction numbers.
    if (own.size() > group.size() && notation.name != "sobol") return {};
    for (std::size_t i = 0; i < group.size(); ++i) group[i].value = own[i];
  }
  return groups;
}

Text chosen_cell(Text row, const ReadOptions& options) {
  // The commas of a list do not separate columns, if something else does.
  const bool list = options.notation.is_list();
  const char separator = strongest_separator(row, list ? "|&\t;:" : "|&");
  std::vector<Text> cells = split_columns(row, separator);
  if (const std::vector<Cell> joined = split_cells(row, Spaces::kJoin);
      separator == 0 && joined.size() > 1) {
    cells.clear();
    for (const Cell& cell : joined) cells.push_back(cell.text);
  }
  cells.erase(cells.begin(), std::ranges::find_if_not(cells, is_blank));
  const Integer column = decimal_number(options.column.value());
  if (cells.size() < column || is_blank(cells[column.get_ui() - 1])) {
    throw InvalidInput("the row has nothing in column " + column.get_str());
  }
  return cells[column.get_ui() - 1];
}

}  // namespace irred::tables
