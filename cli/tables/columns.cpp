#include "cli/tables/columns.hpp"

#include "cli/tables/forms.hpp"
#include "cli/tables/prose.hpp"
#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

constexpr Text kDegreeNames = "n m d deg width bits";
// These end the name of the degree, unless another column has one of the names above.
constexpr Text kSizeNames = "bits len length size stages width";
constexpr Text kEntryNames = "coefficients exponents mask modulus poly polynomial taps";
constexpr Text kRemarkNames =
    "alias comment comments description note notes remark remarks source url";
constexpr Text kParameterNames =
    "check count init initial order period refin refout residue seed state version "
    "weight xor xorin xorout";

// In lower case, and without the ".1" that pandas adds to a name that is repeated.
std::string plain_name(Text name) {
  name = unquoted(name);
  return lower_case(trim(R"(^(.*)\.\d+$)"_re.group_in(name).value_or(name), "."));
}

Role role_of(Text name, const Notation& notation) {
  const Text first = name.substr(0, name.find_first_of(" _("));
  const Text last = name.substr(name.find_last_of(" _") + 1);
  if (notation.name == "sobol" && is_among(first, "a s d m")) {
    return first == "a" ? Role::kEntry : first == "s" ? Role::kDegree : Role::kIgnored;
  }
  if (is_among(name, kDegreeNames) || name.starts_with("degree") ||
      is_among(last, "degree (n) (m) (degree)")) {
    return Role::kDegree;
  }
  if (is_among(name, "p q prime field characteristic")) return Role::kField;
  if (is_among(name, "label title") || last == "name") return Role::kLabel;
  for (const Text part : {"poly", "modulus", "taps", "mask", "exponents", "coeff", "(x)"}) {
    if (contains(name, part)) return Role::kEntry;
  }
  if (is_among(first, kParameterNames) && !is_number(last)) return Role::kIgnored;
  if (is_among(last, kSizeNames)) return Role::kDegree;
  return is_among(name, kRemarkNames) ? Role::kRemark : Role::kUnknown;
}

// The first column that has the role and a value; throws if a second says otherwise.
const Column* only_column(const Columns& columns, Role role) {
  const char* const advice =
      role == Role::kDegree ? ", and either may be the degree; choose with --degree-column NAME"
                            : ", and either may be the field; choose with --field-column NAME";
  const Column* first = nullptr;
  for (const Column& column : columns) {
    if (column.role != role || (role == Role::kDegree && unquoted(column.value).empty())) continue;
    if (first != nullptr && unquoted(first->value) != unquoted(column.value)) {
      throw NeedsOption("the column " + quote(first->name) + " says " + quote(first->value) +
                        " and the column " + quote(column.name) + " says " + quote(column.value) +
                        advice);
    }
    if (first == nullptr) first = &column;
  }
  return first;
}

Integer order_in(const Column& column) {
  const Text value = unquoted(column.value);
  try {
    const std::optional<Integer> order =
        saved_number(value) ? saved_number(value) : order_named(value);
    return order ? *order : expression::parse_order(value);
  } catch (const expression::ParseError&) {
    throw InvalidInput(quote(value) + " in the column " + quote(column.name) +
                       " is not the order of a field");
  }
}

}  // namespace

void name_roles(Columns& columns, const Notation& notation) {
  for (Column& column : columns) column.role = role_of(plain_name(column.name), notation);
  // Beside a column that can only be the degree, a length is that of a code or of a period.
  const auto is_length = [](const Column& c) {
    return c.role == Role::kDegree &&
           !R"(.*(deg|\([nm]\)).*|.|width|bits)"_re.is_all_of(plain_name(c.name));
  };
  const bool other = std::ranges::any_of(
      columns, [&](const Column& c) { return c.role == Role::kDegree && !is_length(c); });
  for (Column& column : columns) {
    if (other && is_length(column)) column.role = Role::kIgnored;
  }
}

bool choose_roles(Columns& columns, const ReadOptions& options) {
  const auto choose = [&](const std::optional<std::string>& choice, Role role) {
    if (!choice) return false;
    std::vector<Column*> chosen;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      if (*choice == std::to_string(i + 1) || plain_name(*choice) == plain_name(columns[i].name)) {
        chosen.push_back(&columns[i]);
      }
    }
    if (chosen.empty() && *choice != "none") return false;
    for (Column& column : columns) {
      const bool rival = role == Role::kEntry && column.role == Role::kRemark;
      if (column.role == role || rival) column.role = Role::kIgnored;
    }
    for (Column* column : chosen) column->role = role;
    return true;
  };
  choose(options.degree_column, Role::kDegree);
  choose(options.field_column, Role::kField);
  return choose(options.column, Role::kEntry);
}

void find_entry_columns(Columns& columns, bool record, const Notation& notation) {
  const auto named = std::ranges::count(columns, Role::kEntry, &Column::role);
  if (record && named == 1) return;
  const Role wanted = record && named > 0 ? Role::kEntry : Role::kUnknown;
  // Where some number says its radix, a bare one is no entry.
  const bool marked = std::ranges::any_of(columns, [&](const Column& c) {
    return (c.role == wanted || c.role == Role::kEntry) && holds_entry(c.value, notation);
  });
  const Column* first = nullptr;
  for (Column& column : columns) {
    if (column.role != wanted) continue;
    const bool lost = wanted == Role::kEntry
                          ? has_word(column.value) && !has_any(column.value, kDigits)
                          : !record && (is_number(column.name) || is_placeholder(column.value));
    const bool fits = may_be_entry(column.value, notation, !marked);
    // Two packed columns are often one polynomial in two notations, unless they are named alike.
    const bool rival = fits && record && notation.is_packed() && first != nullptr &&
                       trim(first->name, kDigits) != trim(column.name, kDigits);
    if (rival && wanted == Role::kUnknown) {
      throw InvalidInput("the columns " + quote(first->name) + " and " + quote(column.name) +
                         " may each be the entry; choose with --column");
    }
    column.role = (fits || lost) && !rival ? Role::kEntry : Role::kUnknown;
    if (fits && first == nullptr) first = &column;
  }
}

bool is_record(const Columns& columns) {
  return columns.size() > 1 && std::ranges::any_of(columns, [](const Column& column) {
           return column.role == Role::kEntry ? is_among(plain_name(column.name), kEntryNames)
                                              : column.role != Role::kUnknown;
         });
}

std::vector<Columns> groups_of(const Columns& columns) {
  // As in "n, f(x), m, g(x)", the names need not repeat if each entry has a degree.
  const bool paired = std::ranges::count(columns, Role::kDegree, &Column::role) ==
                      std::ranges::count(columns, Role::kEntry, &Column::role);
  const auto alike = [&](const Column& a, const Column& b) {
    return (paired && a.role == b.role && (a.role == Role::kDegree || a.role == Role::kEntry)) ||
           (!a.name.empty() && plain_name(a.name) == plain_name(b.name));
  };
  const auto is_repeated = [&](const Column& a) {
    return std::ranges::count_if(columns, [&](const Column& b) { return alike(a, b); }) > 1;
  };
  const auto repeats_degree = [&](const Column& c) {
    return c.role == Role::kDegree && is_repeated(c);
  };
  if (std::ranges::none_of(columns, repeats_degree)) return {columns};
  // Each group starts with the first name that is repeated.
  const auto leader = std::ranges::find_if(columns, is_repeated);
  std::vector<Columns> groups(1);
  for (auto column = columns.begin(); column != columns.end(); ++column) {
    if (column > leader && alike(*column, *leader)) groups.emplace_back();
    groups.back().push_back(*column);
  }
  return groups;
}

std::string describe_columns(const Columns& columns) {
  std::string used, ignored;
  for (const Column& column : columns) {
    const Text use = column.role == Role::kEntry    ? "entry"
                     : column.role == Role::kDegree ? "degree"
                     : column.role == Role::kField  ? "field"
                     : column.role == Role::kLabel  ? "label"
                                                    : "";
    if (!use.empty()) used.append(", ").append(quote(column.name)).append(" as the ").append(use);
    if (use.empty() && !column.name.empty()) ignored.append(", ").append(quote(column.name));
  }
  return "used" + used.substr(1) + (ignored.empty() ? "" : "; ignored" + ignored.substr(1));
}

void take_claims(const Columns& columns, Claims& claims, const ReadOptions& options) {
  if (const Column* const degree = only_column(columns, Role::kDegree)) {
    claims.state_degree(unquoted(degree->value), "the column " + quote(degree->name));
  }
  // --field chooses among the columns too.
  const bool chosen = options.field && std::ranges::any_of(columns, [&](const Column& c) {
                        return c.role == Role::kField && order_in(c) == options.field->order();
                      });
  if (const Column* const field = chosen ? nullptr : only_column(columns, Role::kField)) {
    claims.orders.push_back(order_in(*field));
  }
  for (const Column& column : columns) {
    if (column.role < Role::kUnknown) continue;
    // An order is that of x in some tables, and the degree in others.
    const bool order = plain_name(column.name) == "order" && saved_number(unquoted(column.value));
    claims.others.push_back(
        {"the column " + quote(column.name), order ? Role::kDegree : column.role, column.value});
  }
}

}  // namespace irred::tables
