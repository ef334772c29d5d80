#include "cli/tables/parts.hpp"

#include "cli/tables/annotations.hpp"
#include "cli/tables/prose.hpp"
#include "cli/tables/regex.hpp"
#include "cli/tables/systems.hpp"

namespace irred::tables {
namespace {

constexpr int kDeepestGroup = 16;

bool is_read(const Cell& cell) { return cell.use >= Use::kEntry; }

bool is_label(Text cell) {
  return cell.empty() || is_letter(cell[0]) || is_one_of(cell[0], "%$_*\\(") || has_word(cell);
}

// Words, or a mark such as P or *. A field or a piece of an entry is never a remark.
bool is_remark(const Cell& cell, const Notation& notation) {
  const Text text = cell.text;
  const bool mark = text.size() <= 3 && !has_any(text, kDigits) &&
                    (cell.separator != ',' || !notation.is_packed()) &&
                    (count_words(text, 1) > 0 || only(text, "*") || (text[0] & 0x80) != 0);
  if (R"((?i)gf\(|^mod(ulo)?\b)"_re.is_in(text) || holds_any_entry(text)) return false;
  return mark || (has_word(text) && !is_digit(text[0]) && !has_any(text, "^+"));
}

// The name in a key such as "static const int t[4]".
Text name_in(Text key) {
  return R"(([A-Za-z_][\w']*(?:\(\w\))?)\s*(?:\[[^\]]*\]\s*)*$)"_re.group_in(key).value_or(key);
}

// The pairs of the text, unless a key is itself an entry, as in "x^8 = x^4 + 1" or "0x13: small".
std::vector<Pair> keyed_values(Text text) {
  std::vector<Pair> pairs = split_pairs(text);
  const auto is_entry = [](const Pair& pair) {
    // The size of an array is no entry.
    return holds_any_entry(R"(\[[\w:]+( ?[-+*:] ?\w+)*\])"_re.struck_from(pair.key));
  };
  return std::ranges::any_of(pairs, is_entry) ? std::vector<Pair>() : pairs;
}

// The parts that each take a degree from --first-degree. None if the text takes one as a whole, or
// if it is the second pair of braces that std::array allows.
std::vector<Text> members_by_position(Text text, const Scope& scope, const Notation& notation) {
  std::vector<Text> members = split_at(text, ',');
  if (scope.depth > 0 && notation.is_packed() && members.size() == 1 && !has_any(text, "+<")) {
    members.clear();
    if (text.starts_with('{')) return members;
    for (const Cell& cell : split_cells(text, Spaces::kSeparate)) members.push_back(cell.written);
  }
  if (scope.depth == 0 && (notation.is_list() || members.size() == 1)) members.clear();
  return members;
}

}  // namespace

Parts::Parts(Context& context)
    : unused(context.options),
      context_(context),
      options_(context.options),
      notation_(context.notation),
      form_(notation_.is_list()     ? kListForm
            : notation_.is_packed() ? kPackedForm
                                    : kFormulaForm) {}

std::vector<Item> Parts::read_row(const Row& row, const Scope& around) {
  context_.row = &row;
  context_.forget_notes();
  items_.clear();
  row_position_ = position_;
  if (!row.fault.empty()) throw InvalidInput(row.fault);
  Scope scope = around;
  scope.label = row.label.value_or("");
  if (row.degree) scope.claims.state_degree(*row.degree, "the group `degree`");
  for (const std::string& head : row.lists) {
    take_key(trim(head, ":= \t"), scope);
    scope.listed = true;
    scope.in_code = scope.in_code || contains(head, "=");
    ++scope.depth;
  }
  if (std::vector<Columns> groups = header.groups(row.text, notation_); !groups.empty()) {
    scope.chosen = header.has_choice();
    for (Columns& group : groups) {
      const auto is_filled = [](const Column& c) { return !unquoted(c.value).empty(); };
      const bool wanted =
          !scope.chosen || std::ranges::count(group, Role::kEntry, &Column::role) > 0;
      if (wanted && std::ranges::any_of(group, is_filled))
        read_columns(std::move(group), true, scope);
    }
  } else if (options_.column && is_number(*options_.column)) {
    scope.chosen = true;
    read(unquoted(chosen_cell(row.text, options_)), scope);
  } else {
    read(row.text, scope);
  }
  compare_comments(items_, unused, context_);
  const auto first = std::ranges::find(items_, Item::Kind::kEntry, &Item::kind);
  if (first != items_.end()) first->entry->notes = context_.take_notes();
  has_entries_ = has_entries_ || first != items_.end();
  if (!items_.empty()) ++rows_;
  return std::move(items_);
}

void Parts::read(Text text, const Scope& scope) {
  text = trim(text);
  text = text.substr(0, text.find_last_not_of(",; \t\n") + 1);
  if (text.starts_with('`') || (text.ends_with('$') && notation_.is_packed()))
    text = unquoted(text);
  if (text.ends_with('0') && contains(text, "^"))
    text = R"(^(.*\S)\s*=\s*0$)"_re.group_in(text).value_or(text);
  const bool by_position = options_.first_degree && !scope.placed;
  if (options_.first_degree && is_placeholder(text)) {
    if (by_position) ++position_;
    return context_.mention("an entry that is zero or empty only holds its place");
  }
  if (in_luebeck_ && text == "0" && scope.listed) return;  // It ends Lübeck's table.
  if (scope.depth > 0 && size_setting(text)) throw NoEntry(quote(text) + " is a setting");
  if (read_system(text, scope)) return;
  if (const std::vector<Pair> pairs = keyed_values(text); !pairs.empty())
    return read_pairs(text, pairs, scope);
  if (const std::vector<Text> members =
          by_position ? members_by_position(text, scope, notation_) : std::vector<Text>();
      !members.empty()) {
    if (scope.depth > 0 && scope.keyed) position_ = 0;  // Each named array starts again.
    for (const Text member : members) {
      Scope inner = scope;
      inner.listed = false;
      take_position(inner);
      isolated(member, [&] { read(member, inner); });
    }
  } else if (const std::vector<Text> lines = split_at(text, '\n');
             scope.listed && lines.size() > 1) {
    for (const Text line : lines) isolated(line, [&] { read(line, scope); });
  } else {
    read_cells(text, scope);
  }
}

// Such a form may have separators of its own, so it is tried before the text is cut.
bool Parts::read_system(Text text, Scope scope) {
  if (!notation_.describes_itself()) return false;
  scope.claims.name_field(context_);
  std::optional<SystemEntry> found = read_system_form(text, context_);
  if (!found) return false;
  in_luebeck_ = found->form == "luebeck";
  Columns others;
  for (const Pair& pair : found->other_members)
    others.push_back({std::string(pair.key), {}, pair.value});
  name_roles(others, notation_);
  for (Column& other : others) {
    if (other.role == Role::kEntry) other.role = Role::kUnknown;
  }
  take_claims(others, scope.claims, options_);
  take_position(scope);
  context_.mention("read as " + std::string(found->form));
  add(text, std::move(found->entry), scope);
  return true;
}

// A record has one entry among its values. In a dictionary, or in declarations, each value is one.
void Parts::read_pairs(Text text, const std::vector<Pair>& pairs, Scope scope) {
  Columns columns;
  for (const Pair& pair : pairs)
    columns.push_back({std::string(name_in(pair.key)), {}, pair.value});
  name_roles(columns, notation_);
  for (Column& column : columns) {
    // As in "p = x^2 + 1", a letter may name a polynomial.
    if (column.name.size() == 1 && holds_entry(column.value, notation_))
      column.role = Role::kUnknown;
  }
  if (pairs.size() == 1) columns[0].role = Role::kEntry;
  const bool chosen = !scope.chosen && choose_roles(columns, options_);
  scope.chosen = scope.chosen || chosen;
  const bool record = chosen || is_record(columns);
  scope.keyed = true;
  scope.in_code =
      scope.in_code || scope.depth > 0 || contains(text, "=") || contains(text, "return ");
  if (record) return read_columns(std::move(columns), true, scope);
  for (std::size_t i = 0; i < pairs.size(); ++i) columns[i].name = pairs[i].key;
  read_columns(std::move(columns), false, scope);
}

void Parts::read_columns(Columns columns, bool record, const Scope& around) {
  Scope scope = around;
  scope.listed = false;
  if (!scope.chosen || !record) find_entry_columns(columns, record, notation_);
  const auto entries = std::ranges::count(columns, Role::kEntry, &Column::role);
  if (entries == 0)
    throw NoEntry("no column or key holds an entry in the format " + std::string(notation_.name));
  if (record) context_.mention(describe_columns(columns));
  take_claims(columns, scope.claims, options_);
  const auto label = std::ranges::find(columns, Role::kLabel, &Column::role);
  if (label != columns.end()) scope.label = unquoted(label->value);
  for (const Column& column : columns) {
    if (column.role != Role::kEntry) continue;
    isolated(column.value, [&] {
      Scope inner = scope;
      const Text value = unquoted(column.value);
      if (value.empty() && !options_.first_degree) {
        throw InvalidInput("the entry is missing: " + quote(column.name) + " is empty");
      }
      if (!record || count_words(column.name, 1) == 0) take_key(column.name, inner);
      if (record && entries > 1 && inner.label.empty()) inner.label = column.name;
      if (value != column.value) inner.keyed = inner.in_code = false;
      read(value, inner);
    });
  }
}

// A key that is a number is the degree. An index, as in "taps[8] =", may also count the entries.
void Parts::take_key(Text key, Scope& scope) const {
  const std::optional<Text> degree =
      R"((?i)(?:^|^case |^when |\bdeg(?:ree)? )\[?(\d+(?:\.0)?)\]?$)"_re.group_in(key);
  if (degree && options_.degree_column != "none") {
    scope.claims.state_degree(*degree, "the key");
  } else if (is_field_label(key)) {
    scope.claims.orders.push_back(order_named(key).value());
  } else if (const std::optional<Text> index = R"(^[\w$]+[[({](\d+)[])}]$)"_re.group_in(key)) {
    scope.claims.others.push_back({"the index", Role::kDegree, *index});
  }
  const Text name = degree || !has_any(key, " \t") ? key : name_in(key);
  scope.label += (scope.label.empty() || name.empty() ? "" : " ") + std::string(name);
}

void Parts::read_cells(Text text, Scope scope) {
  std::vector<Cell> cells = form_.cut(text, scope, context_);
  if (std::ranges::none_of(cells, is_read)) {
    // A number that is an element of the prime field is a constant in nearly every reading.
    scope.claims.name_field(context_);
    const bool constant = is_number(text) && context_.field_known() && scope.depth == 0 &&
                          decimal_number(text) < context_.field().characteristic();
    if (notation_.layout != Layout::kExpression &&
        !(notation_.layout == Layout::kAny && constant)) {
      throw NoEntry(quote(text) + (notation_.layout == Layout::kAny
                                       ? " is not a formula, nor any form that says what it is"
                                       : " is not in the format " + std::string(notation_.name)));
    }
    cells = {{text, 0, false, Use::kEntry}};
  }
  take_others(cells, scope);
  for (const Cell& cell : cells) {
    if (is_read(cell)) read_cell(cell, scope);
  }
  if (text.data() == trim(context_.row->text).data() && !options_.pattern) check_shape(cells, text);
}

// With no header to say so, only the other rows show that one has lost its entry or a number.
void Parts::check_shape(const std::vector<Cell>& cells, Text row) {
  if (notation_.describes_itself()) return;
  const bool bare =
      only(std::ranges::find_if(cells, is_read)->text, "0123456789abcdefABCDEF.,; \t");
  const bool indented = notation_.is_list()
                            ? is_one_of(row[0], ",;")
                            : !is_read(cells[0]) && (bare || cells[1].separator != ' ');
  if (bare && indented_ == !indented) {
    throw InvalidInput(
        "the row does not have the columns of those before it; is a number missing?");
  }
  if (bare || indented) indented_ = indented;
}

void Parts::read_cell(const Cell& cell, Scope scope) {
  if (options_.first_degree && is_placeholder(cell.text)) return read(cell.text, scope);
  if (read_system(cell.text, scope)) return;
  if (const std::optional<Group> group = group_of(cell.text); group && cell.use == Use::kGroup) {
    if (++scope.depth > kDeepestGroup) throw InvalidInput("the brackets are nested too deep");
    // Brackets within a list hold the columns of one row, unless they are a list's own.
    const bool tuple = scope.keyed && scope.depth == 1 && group->name.empty();
    scope.listed = (group->bracket != '(' || tuple) && (!scope.listed || !notation_.is_packed());
    return read(group->inside, scope);
  }
  if (notation_.describes_itself() && notation_.layout > Layout::kExpression) {
    throw NoEntry(quote(cell.text) + " is not in the format " + std::string(notation_.name));
  }
  take_position(scope);
  scope.claims.name_field(context_);
  if (cell.quoted) scope.keyed = scope.in_code = false;
  Entry entry = form_.read(cell.text, scope, context_);
  in_luebeck_ = false;
  context_.mention(
      "read as " +
      notation::describe(notation_.layout == Layout::kAny
                             ? notation::notation_named("expression", {}, notation_.leading_implied)
                             : notation_));
  add(cell.text, std::move(entry), scope);
}

void Parts::take_others(const std::vector<Cell>& cells, Scope& scope) {
  const bool several = std::ranges::count_if(cells, is_read) > 1;
  bool after = false;
  for (const Cell& cell : cells) {
    const Text text = cell.text;
    const bool numbering = !after && R"(\(?\d+[.)])"_re.is_all_of(text);
    // Between the commas of a list, a word stands where an entry was lost.
    const bool member =
        (cell.separator == ',' || (&cell != &cells.back() && (&cell)[1].separator == ',')) &&
        ((scope.listed && (several || after || !cell.quoted)) ||
         (several && after && notation_.describes_itself()));
    if (is_read(cell) || numbering) {
      after = after || !numbering;
    } else if (is_field_label(text)) {
      scope.claims.orders.push_back(order_named(text).value());
    } else if (cell.use == Use::kDegree ||
               (after && !several && !scope.listed && is_number(text))) {
      scope.claims.state_degree(text, "the row");
    } else if (!after && saved_number(text)) {
      scope.claims.others.push_back({"", Role::kDegree, text});
    } else if (member) {
      throw InvalidInput(quote(text) + " is not a polynomial");
    } else if (holds_entry(text, notation_) || (cell.separator == '=' && after) ||
               !(text.empty() ||
                 (after ? is_remark(cell, notation_) : is_label(text) && !holds_any_entry(text)))) {
      throw InvalidInput("cannot tell what " + quote(text) + (after ? " after" : " before") +
                         " the entry is; choose the entry with --column or --match");
    } else if (after && !text.empty()) {
      context_.mention("words after an entry are ignored");
    } else if (!is_among(text, "return new") && !text.empty()) {
      scope.label += (scope.label.empty() ? "" : " ") + std::string(text);
    }
  }
}

void Parts::take_position(Scope& scope) {
  if (!options_.first_degree || std::exchange(scope.placed, true)) return;
  scope.claims.state_degree(std::to_string(*options_.first_degree + position_++), "its position");
}

void Parts::isolated(Text part, const std::function<void()>& action) {
  try {
    action();
  } catch (const InvalidInput& error) {
    // Before the first entry, these two are for the reader to act on.
    const bool decisive =
        dynamic_cast<const NeedsOption*>(&error) != nullptr ||
        (dynamic_cast<const NoEntry*>(&error) != nullptr && notation_.layout == Layout::kAny);
    if (items_.empty() && (!contains(context_.row->text, "\n") || (decisive && !has_entries_)))
      throw;
    items_.push_back({Item::Kind::kBad, context_.row->place_of(part).line, error.what()});
  }
}

void Parts::add(Text text, Entry entry, const Scope& scope) {
  if (options_.column && !scope.chosen) {
    throw NeedsOption("--column: there is no column or key " + quote(*options_.column) + " here");
  }
  if (options_.degree_column.value_or("none") != "none" && !scope.claims.degree) {
    throw NeedsOption("--degree-column: there is no degree under " +
                      quote(*options_.degree_column) + " here");
  }
  if (entry.degree() > static_cast<std::int64_t>(entry.field.max_degree())) {
    throw InvalidInput("the degree is too large: the limit is " +
                       std::to_string(entry.field.max_degree()));
  }
  const Place place = context_.row->place_of(text);
  entry.text = R"(\s*\n\s*)"_re.struck_from(text, " ");
  entry.column = place.column;
  entry.label = scope.label;
  entry.stated_degree = scope.claims.degree;
  scope.claims.check(entry);
  if (entry.stated_degree) context_.mention("the degree is taken from " + scope.claims.source);
  Item item{Item::Kind::kEntry, place.line, "", std::move(entry)};
  unused.watch(scope.claims, item, rows_ + 1);
  items_.push_back(std::move(item));
}

}  // namespace irred::tables
