// Lists of exponents or of coefficients. A list is a cell in brackets or quotes, or else the
// longest run of cells that keeps to one separator.
#include "cli/tables/forms.hpp"
#include "cli/tables/prose.hpp"
#include "cli/tables/regex.hpp"
#include "cli/tables/systems.hpp"

namespace irred::tables {
namespace {

bool is_gap(char separator) { return separator == ' ' || separator == '\t'; }
bool same_separator(char a, char b) { return a == b || (is_gap(a) && is_gap(b)); }

// The cells of a list that is known to be one. Commas allow spaces within a cell.
std::vector<Cell> members_of(Text list) {
  std::vector<Cell> cells =
      split_cells(list, contains(list, ",") ? Spaces::kJoin : Spaces::kSeparate);
  for (std::size_t i = 1; i < cells.size(); ++i) {
    if (!same_separator(cells[i].separator, cells[1].separator) ||
        is_one_of(cells[i].separator, ":=")) {
      throw InvalidInput("the list has separators of more than one kind, or a ':' or '='");
    }
  }
  return cells;
}

Entry read_list(Text text, Scope& scope, Context& context) {
  const Notation& notation = context.notation;
  const std::optional<Group> group = group_of(text);
  const std::vector<Cell> cells = members_of(group ? group->inside : text);
  const std::size_t lines = split_at(group ? group->inside : text, '\n').size();
  if ((lines > 1 && lines < cells.size() && !scope.claims.degree) ||
      (!group && scope.listed && !context.row->lists.empty() && is_number(cells[0].text))) {
    throw InvalidInput("a list that spans lines may be one entry or many; put each on one line");
  }
  std::optional<std::uint64_t> degree;
  if (scope.claims.degree || (notation.leading_implied && !notation.has_coefficients())) {
    degree = implied_degree(scope.claims, context);
  }
  const CheckedField field = context.field(!notation.has_coefficients());
  if (notation.has_coefficients()) {
    return decoded_entry(notation, field, read_elements(cells, field, context), degree);
  }
  std::vector<Integer> exponents;
  exponents.reserve(cells.size());
  for (const Cell& cell : cells) exponents.push_back(decimal_number(cell.text));
  if (context.options.trial && (std::ranges::count(exponents, 0) > 1 ||
                                (!std::ranges::is_sorted(exponents) &&
                                 !std::is_sorted(exponents.rbegin(), exponents.rend())))) {
    throw InvalidInput("a guess takes only exponents that ascend or descend");
  }
  Entry entry = decoded_entry(notation, field, std::move(exponents), degree);
  if (entry.terms[0].exponent != 0) {
    context.mention(
        "there is no exponent 0, so x is a factor; if the 0 is implied, give --input-format taps");
  }
  return entry;
}

// Over an extension field, inner lists are coordinates, unless one is too long for that.
Use use_of_enclosed(const Cell& cell, Context& context) {
  const std::optional<Group> group = group_of(cell.text);
  const Text list = group ? group->inside : cell.text;
  if (!group)
    return cell.quoted && R"([-\d([{][^A-Za-z]*[,; ][^A-Za-z]*)"_re.is_all_of(list) ? Use::kEntry
                                                                                    : Use::kOther;
  // As in GF(2) and t[8], these belong to a label.
  if (count_words(group->name, 1) > 0 && !has_any(list, ",([{")) return Use::kOther;
  const std::size_t w = context.field_known() ? context.field().degree() : 1;
  const bool extension = w > 1 && std::ranges::none_of(split_at(list, ','), [&](Text member) {
                           return split_at(inside_brackets(member).value_or(""), ',').size() > w;
                         });
  if (!split_pairs(list).empty() ||
      (!extension && has_any(list, "([{") && !R"(\b(Z|Mod)\()"_re.is_in(list)) ||
      (list.starts_with('"') && has_any(unquoted(split_at(list, ',')[0]), ", "))) {
    return has_any(list, kDigits) ? Use::kGroup : Use::kOther;
  }
  const bool elements = has_any(list, ", ") && (extension || has_any(list, kDigits));
  return list.empty() || is_one_of(list[0], "0123456789-([{") || elements ? Use::kEntry
                                                                          : Use::kOther;
}

// The first cell and the end. Of two that are as long, the later: in "3 3,2" the 3 is the degree.
std::pair<std::size_t, std::size_t> longest_run(const std::vector<Cell>& cells) {
  std::pair<std::size_t, std::size_t> best;
  for (std::size_t first = 0, end = 0; first < cells.size(); first = std::max(first + 1, end - 1)) {
    end = first + 1;
    if (has_word(cells[first].text)) continue;
    while (end < cells.size() && !has_word(cells[end].text) &&
           same_separator(cells[end].separator, cells[first + 1].separator))
      ++end;
    if (end - first >= best.second - best.first) best = {first, end};
  }
  return best;
}

// Joins the cells of the list into one.
void join_bare_list(std::vector<Cell>& cells, const Notation& notation) {
  auto [first, end] = longest_run(cells);
  if (first == end) return;
  // A mark is a remark if it stands apart, or if exponents have fallen to 0 before it.
  const auto ends_at_zero = [&, first = first](std::size_t stop) {
    return !notation.has_coefficients() && stop > first + 1 && cells[stop - 1].text == "0";
  };
  if (end > first + 2 && !has_any(cells[end - 1].text, kDigits) &&
      (ends_at_zero(end - 1) || cells[end - 1].separator != cells[end - 2].separator)) {
    --end;
  }
  // A word that is separated as the numbers are, such as NaN, may stand where a number was lost.
  const char separator = cells[end - 1].separator;
  const bool lone = first + 1 == end;
  if ((end < cells.size() && !ends_at_zero(end) && (lone || cells[end].separator == separator)) ||
      (first > 0 && !is_number(cells[first - 1].text) &&
       (lone || cells[first].separator == separator))) {
    throw InvalidInput("expected a list of numbers, or a label and a colon before one");
  }
  if (lone && !notation.leading_implied && !is_among(cells[first].text, "1 1.0")) {
    throw NoEntry("the row has only " + quote(cells[first].text) +
                  " for a list; is its entry missing, or is this --leading-implied?");
  }
  // A degree column that a wider gap sets apart.
  if (first == 0 && end > 2 && cells[1].separator == '\t' && separator == ' ' &&
      cells[0].text == cells[1].text && !notation.has_coefficients())
    first = 1;
  for (std::size_t i = 0; i < first; ++i) {
    if (is_number(cells[i].text)) cells[i].use = Use::kDegree;
  }
  cells[first] = {span(cells[first].written, cells[end - 1].written), cells[first].separator, false,
                  Use::kEntry};
  cells.erase(cells.begin() + std::ptrdiff_t(first + 1), cells.begin() + std::ptrdiff_t(end));
}

std::vector<Cell> cut_lists(Text text, const Scope& /*scope*/, Context& context) {
  std::vector<Cell> cells;
  if (contains(text, ";") &&
      R"([\d ]+(,[\d ]+)+(;[\d ]+(,[\d ]+)+)+)"_re.is_all_of(text)) {  // As in "3,2; 4,3".
    for (const Text piece : split_at(text, ';')) cells.push_back({piece, ';', false, Use::kEntry});
    return cells;
  }
  cells = split_cells(text, Spaces::kSeparate);
  for (Cell& cell : cells) cell.use = use_of_enclosed(cell, context);
  if (std::ranges::count(cells, Use::kOther, &Cell::use) == std::ssize(cells)) {
    join_bare_list(cells, context.notation);
  }
  return cells;
}

}  // namespace

const Form kListForm{cut_lists, read_list};

}  // namespace irred::tables
