#include "cli/tables/unused.hpp"

#include "cli/tables/forms.hpp"
#include "cli/tables/prose.hpp"
#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

// Whether this one value is enough to make its column a rival of the entry's.
bool is_rival(Text value, Role role, const Notation& notation) {
  if (role == Role::kIgnored)
    return holds_entry(value, {}) && is_formula(value) && !has_shift(value);
  if (holds_any_entry(value) || holds_entry(value, notation)) return true;
  if (role != Role::kUnknown) return false;
  if (const std::optional<Integer> n = saved_number(value)) {
    const bool lone_exponent = notation.layout == Layout::kExponents && notation.leading_implied;
    return *n > 1 && (notation.is_packed() || lone_exponent);
  }
  // One letter is a mark.
  return value.size() > 1 && (may_be_entry(value, notation, true) || only(value, "0123456789,; "));
}

// Whether in some radix the digits are the bits of a polynomial of that degree.
bool packs_degree(Text digits, std::int64_t degree) {
  Integer bits;
  return std::ranges::any_of(std::array{2, 8, 10, 16}, [&](int radix) {
    return bits.set_str(std::string(digits), radix) == 0 && bits % 2 == 1 &&
           std::cmp_equal(mpz_sizeinbase(bits.get_mpz_t(), 2), degree + 1);
  });
}

}  // namespace

void Unused::watch(const Claims& claims, const Item& item, std::uint64_t place) {
  const Entry& entry = *item.entry;
  const std::int64_t degree = entry.degree();
  ++entries_;
  meet_setting(item);
  const bool lacks_degree = !claims.degree && !options_.degree_column;
  // A length that is the degree in most rows is not the period in the others.
  if (claims.degree) count_degree(claims.source, *claims.degree, item, *claims.degree == degree);
  const bool indexed = std::ranges::count(claims.others, "the index", &Column::name) > 0;
  if (lacks_degree && !indexed) count_name("the label", entry.label, item);
  for (const Column& other : claims.others) {
    const Text value = unquoted(other.value);
    const std::optional<Integer> n = saved_number(value);
    const bool counts = n == place || n == place - 1 || n == entries_ || n == entries_ - 1;
    const bool explained = n == degree || counts || n == entry.field.order() ||
                           (n && !other.name.empty() && is_period(*n, entry));
    if (!explained && other.name.empty()) {
      throw InvalidInput("the column " + quote(value) + " is not the entry's degree, " +
                         std::to_string(degree) +
                         "; if it means something else, choose the entry with --column");
    }
    if (n && lacks_degree && other.role <= Role::kUnknown) {
      // A wrong notation puts every degree out by one.
      count_degree(other.name.empty() ? "the first column" : other.name, *n, item,
                   n == degree || (!explained && abs(*n - degree) == 1));
    } else if (lacks_degree && other.role == Role::kUnknown) {
      count_name(other.name, value, item);
    }
    if (other.role < Role::kUnknown || options_.column) continue;
    ++as_entry_[other.name].rows;
    if (!explained) count_entry(other, item);
  }
}

// A column that is the degree in most rows is taken to be wrong in the others, even if it could
// also be counting the rows.
void Unused::count_degree(const std::string& source, const Integer& n, const Item& item,
                          bool alike) {
  Tally& tally = as_degree_[source];
  ++tally.rows;
  if (alike) ++tally.alike;
  if (tally.evidence || n == item.entry->degree()) return;
  tally.evidence = {Item::Kind::kUnused, item.line,
                    source + " says " + quote(n.get_str()) + " beside an entry of degree " +
                        std::to_string(item.entry->degree()) +
                        ", and looks like the degree; choose with --degree-column NAME or none"};
}

// Any number in POLY_8 or "8-bit" may be the degree. Names such as f1 and f2 agree by chance.
void Unused::count_name(const std::string& source, Text words, const Item& item) {
  const std::int64_t degree = item.entry->degree();
  std::optional<Integer> n;
  while (const std::optional<Text> digits =
             n == degree ? std::nullopt : R"((\d+))"_re.group_in(words)) {
    n = decimal_number(*digits);
    words = {digits->end(), words.end()};
  }
  if (n && (n != degree || degree > 2)) count_degree(source, *n, item, n == degree);
}

void Unused::count_entry(const Column& column, const Item& item) {
  const Text value = unquoted(column.value);
  const bool rival = is_rival(value, column.role, options_.notation);
  if (!rival && !(column.role == Role::kUnknown && packs_degree(value, item.entry->degree())))
    return;
  Tally& tally = as_entry_[column.name];
  ++tally.alike;
  tally.certain |= rival;
  if (tally.evidence) return;
  tally.evidence = {Item::Kind::kUnused, item.line,
                    column.name + " holds " + quote(value) +
                        ", which may be an entry; choose it or another with --column"};
}

void Unused::watch_setting(const Pair& setting) {
  if (options_.degree_column || R"((?i)count|max|min|num|size|version)"_re.is_in(setting.key))
    return;
  ++settings_;
  set_degree_ = decimal_number(setting.value);
  setting_ =
      set_degree_ == std::exchange(last_degree_, -1) ? "" : "the setting " + quote(setting.key);
}

void Unused::meet_setting(const Item& item) {
  last_degree_ = item.entry->degree();
  if (setting_.empty()) return;
  const std::string key = std::to_string(settings_);  // A name may be set many times.
  if (set_degree_ == last_degree_) {
    as_degree_.erase(key);
    setting_.clear();
    last_degree_ = -1;
    return;
  }
  as_degree_.try_emplace(
      key, Tally{.certain = true,
                 .evidence = Item{Item::Kind::kUnused, item.line,
                                  setting_ + " says " + set_degree_.get_str() +
                                      " above an entry of degree " + std::to_string(last_degree_) +
                                      "; if it is no degree, give --degree-column none"}});
}

std::vector<Item> Unused::items() const {
  std::vector<Item> items;
  for (const auto* tallies : {&as_degree_, &as_entry_}) {
    for (const auto& [source, tally] : *tallies) {
      if (tally.evidence && (tally.certain || 2 * tally.alike >= tally.rows)) {
        items.push_back(*tally.evidence);
      }
    }
  }
  std::ranges::stable_sort(items, {}, &Item::line);
  return items;
}

}  // namespace irred::tables
