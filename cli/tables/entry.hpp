// What goes into the reader of tables, and what comes out.
#pragma once

#include <functional>
#include <memory>

#include "cli/notation/notation.hpp"
#include "cli/tables/checked_field.hpp"
#include "cli/tables/lines.hpp"
#include "cli/tables/row.hpp"

namespace irred::tables {

using expression::quote;
using expression::SparsePolynomial;
using notation::Layout;
using notation::Notation;

class Pattern;

/// Both ends are included.
struct LineRange {
  std::uint64_t first = 1, last = UINT64_MAX;
};

struct ReadOptions {
  Notation notation{};
  bool radix_given = false;
  std::optional<CheckedField> field{};
  bool modulus_given = false;
  std::string generator = "z";
  std::optional<std::uint64_t> width{};         ///< The degree of every entry.
  std::optional<std::uint64_t> first_degree{};  ///< From which the degrees go up by position.
  /// Each is a column's name, or its number from 1.
  std::optional<std::string> column{}, degree_column{}, field_column{};
  std::optional<std::string> array{};  ///< The only name whose value is read.
  LineRange lines{};
  std::shared_ptr<const Pattern> pattern{};  ///< Finds the entries, in place of rows.
  bool trial = false;  ///< The notation is a guess, so only its usual spelling counts.
  bool titles = true;  ///< Whether a title may come first.
};

struct Entry {
  CheckedField field;
  SparsePolynomial terms;
  std::string text{};                      ///< As written, without markup.
  std::uint64_t column = 0;                ///< In its item's line.
  std::string label{};                     ///< The name or the key that it stands under, if any.
  std::optional<Integer> stated_degree{};  ///< By a column, a key or its position. It agrees.
  std::string comment{};                   ///< Another polynomial, which a comment beside it gives.
  std::vector<std::string> notes{};        ///< How it was read, if no earlier entry was read so.

  /// -1 for zero.
  [[nodiscard]] std::int64_t degree() const {
    return terms.empty() ? -1 : static_cast<std::int64_t>(terms.back().exponent);
  }
};

/// Enough of its terms to see that the entry was read as it was meant. Without `element_text`,
/// coefficients are numbers.
std::string shortened_text(const Entry& entry,
                           const std::function<std::string(const Element&)>& element_text = {});

/// A whole decimal number, perhaps negative.
Integer decimal_number(Text text);

struct Item {
  /// What is unused looks like an entry or a degree, so the audit cannot pass.
  enum class Kind { kEntry, kNote, kUnused, kBad };

  Kind kind = Kind::kEntry;
  std::uint64_t line = 0;  ///< 0 for the input as a whole.
  std::string message{};
  std::optional<Entry> entry{};
};

/// Cuts an input into rows.
class RowSource {
 public:
  RowSource(ByteSource source, LineRange range) : lines_(std::move(source)), range_(range) {}
  virtual ~RowSource() = default;

  /// Throws InvalidInput if the rest of the input cannot be read.
  virtual std::optional<Row> next() = 0;
  /// What there is to say at the end.
  [[nodiscard]] virtual std::optional<Item> last_word() const = 0;

  [[nodiscard]] std::uint64_t line() const { return lines_.number(); }

 protected:
  LineReader lines_;
  LineRange range_;
};

}  // namespace irred::tables
