#include "cli/tables/annotations.hpp"

#include "cli/tables/forms.hpp"
#include "cli/tables/prose.hpp"
#include "cli/tables/regex.hpp"

namespace irred::tables {
namespace {

// The sums in a comment that are polynomials of degree 2 or more. The factors of a product, and a
// sum with terms left out, are none.
std::vector<SparsePolynomial> polynomials_in(Text comment, const CheckedField& field) {
  static const std::string term =
      R"((?:(?:\d+\*?)?[A-Za-z](?: *(?:\^|\*\*) *(?:\d+|\{\d+\}|\(\d+\))|\d+|(?:¹|²|³|\xe2\x81.)+)?|\d+))";
  static const Regex sum(R"((?:^|[^\w^*+ -]|[^^*+ -] +|^ +|^ *[*-] +)()" + term + R"((?: *[+-] *)" +
                         term + R"()+)(?:$|[^\w^*+ -]| +(?:$|[^^*+ ])))");
  std::string text(comment);
  std::ranges::replace(text, '\t', ' ');
  text = R"(\([^()]*\)(\^\d+)?( *\*? *\([^()]*\))+|.*(\.\.\.|dots|…).*|[A-Za-z]{2}\S* +- )"_re
             .struck_from(text);
  text = R"(\\?alpha\b|α)"_re.struck_from(text, "a");
  if (field.characteristic() == 2) {  // As in "x^4 = x + 1".
    text = R"(\b([A-Za-z]\^\d+) *= *([A-Za-z]\b|1 *\+))"_re.struck_from(text, R"(\1 + \2)");
  }
  std::vector<SparsePolynomial> found;
  for (Text rest = text; const std::optional<Text> next = sum.group_in(rest);) {
    rest = {next->end(), rest.end()};
    try {
      SparsePolynomial terms = expression::parse_polynomial(
          *next, field.model(), {.flat_powers = true, .generators = field.model().generators});
      if (contains(*next, "+") && !terms.empty() && terms.back().exponent > 1)
        found.push_back(std::move(terms));
    } catch (const InvalidInput&) {
      continue;  // Such as x^n + x + 1.
    }
  }
  return found;
}

// The entries are those of one line. If there are as many polynomials, they go in pairs. If not,
// one match will do, as a comment may go on to speak of a reciprocal or of a factor.
void compare_line(const std::vector<Item*>& entries, const std::vector<SparsePolynomial>& said,
                  bool leading_implied) {
  const auto agree = [&](const Entry& entry, const SparsePolynomial& terms) {
    return terms == entry.terms ||
           (leading_implied &&
            std::ranges::equal(terms, std::span(entry.terms).first(entry.terms.size() - 1)));
  };
  const bool paired = entries.size() == said.size();
  for (const Item* item : entries) {
    for (const SparsePolynomial& terms : said) {
      if (!paired && agree(*item->entry, terms)) return;
    }
  }
  for (std::size_t i = 0; i < said.size() && (paired || i == 0); ++i) {
    if (!agree(*entries[i]->entry, said[i]))
      entries[i]->entry->comment = shortened_text({entries[i]->entry->field, said[i]});
  }
}

// A comment above may speak of something else, unless it has the entry's degree. If it has no words
// either, it can only be about this entry, or be the end of what was said of the one before.
bool speaks_of(const Comment& comment, const SparsePolynomial& terms, const Entry& entry,
               const SparsePolynomial& previous) {
  return !comment.above || std::cmp_equal(terms.back().exponent, entry.degree()) ||
         (!has_word(comment.text) && std::ranges::mismatch(terms, previous).in1 != terms.end());
}

// As in "/* 8 */", "// degree 8", "# 8 bits" and "GF(2^8)". Above an entry, it needs its word.
void watch_number(const Comment& comment, const Item& item, Unused& unused) {
  const std::optional<Text> number =
      R"((?i)^(?:degree|deg|[mnw]|GF\(2\^)?[ =:]*(\d+)(?:[ -]?bits?)?[ ):]*$)"_re.group_in(
          comment.text);
  const bool named = has_word(comment.text) && item.entry->field.order() == 2;
  if (!number || item.entry->stated_degree || (comment.above && !named)) return;
  const Integer n = decimal_number(*number);
  unused.count_degree("the comment", n, item, n == item.entry->degree() || named);
}

}  // namespace

void compare_comments(std::vector<Item>& items, Unused& unused, Context& context) {
  std::map<std::uint64_t, std::vector<Item*>> lines;
  for (Item& item : items) {
    if (item.entry) lines[item.line].push_back(&item);
  }
  std::map<std::uint64_t, std::vector<const Comment*>> comments;
  for (const Comment& comment : context.row->comments) comments[comment.line].push_back(&comment);
  for (const auto& [line, entries] : lines) {
    const Entry& first = entries[0]->entry.value();
    std::vector<SparsePolynomial> beside, above;
    for (const Comment* comment : comments[line]) {
      if (entries.size() == 1 && comment == comments[line][0] && !context.options.degree_column) {
        watch_number(*comment, *entries[0], unused);
      }
      // A formula is its own comment.
      if (context.notation.describes_itself() && is_formula(first.text) && !has_shift(first.text))
        break;
      for (SparsePolynomial& terms : polynomials_in(comment->text, first.field)) {
        if (!speaks_of(*comment, terms, first, context.previous)) continue;
        (comment->above ? above : beside).push_back(std::move(terms));
      }
    }
    context.previous = entries.back()->entry.value().terms;
    if (beside.empty() && above.empty()) continue;
    compare_line(entries, beside.empty() ? above : beside, context.notation.leading_implied);
    context.mention("a polynomial in a comment is compared with the entry beside it");
  }
}

}  // namespace irred::tables
