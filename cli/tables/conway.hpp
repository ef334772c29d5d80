// Conway's condition. If f of degree n and g of degree m are over one field, and m divides n, then
// the norm x^((q^n - 1)/(q^m - 1)) of f's root must be a root of g.
#pragma once

#include "cli/tables/record.hpp"
#include "cli/tables/spool.hpp"
#include "oracles/reference.hpp"

namespace irred::tables {

/// The entries of a whole input by field and degree, in a hash table whose chains are on disk.
class ConwayIndex {
 public:
  /// `place` names the entry to a reader.
  void add(const FieldModel& field, const Polynomial& f, const std::string& place);

  /// Whether an irreducible f is monic and compatible with every entry added. If so, the remark
  /// names any degree that divides its own and has no entry. May be called from several threads.
  [[nodiscard]] Claim judge(const FieldModel& field, const Polynomial& f,
                            const oracles::Cancel& cancel) const;

 private:
  struct Listed {
    std::string place;
    Polynomial monic;
  };

  [[nodiscard]] std::vector<Listed> listed(const std::string& key) const;
  [[nodiscard]] std::size_t chain_of(const std::string& key) const;

  Spool links_;
  /// The place of each chain's last link, plus 1.
  std::vector<std::uint64_t> chains_ = std::vector<std::uint64_t>(1 << 16);
};

}  // namespace irred::tables
