// Where irreducibles are few, each is a cell. Otherwise the cells are ranges and residues of the
// coefficient of x^(d-1), which is uniform when p does not divide d: x -> x + c permutes the
// irreducibles and adds d c to it.
#include "properties/judging/uniformity.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "properties/inputs/case.hpp"
#include "properties/inputs/fields.hpp"

namespace irred::properties {
namespace {

constexpr unsigned kMostCells = 64;
constexpr unsigned kBuckets = 8;
constexpr std::uint64_t kFirstDraws = 128;
constexpr std::uint64_t kMostDraws = 16384;

double log_likelihood_ratio(const std::vector<double>& chances,
                            const std::vector<std::uint64_t>& counts) {
  constexpr std::array<double, 3> kPriorCounts = {0.5, 4, 32};
  double best = 0;
  for (const double prior : kPriorCounts) {
    const double weight = prior * static_cast<double>(chances.size());
    double ratio = 0;
    double drawn = 0;
    for (std::size_t cell = 0; cell < chances.size(); ++cell) {
      for (std::uint64_t i = 0; i < counts[cell]; ++i, ++drawn) {
        ratio += std::log((weight + static_cast<double>(i) / chances[cell]) / (weight + drawn));
      }
    }
    best = std::max(best, ratio);
  }
  return best - std::log(kPriorCounts.size());  // At most the logarithm of the mean.
}

}  // namespace

UniformityTest::UniformityTest(const FieldModel& field, std::uint64_t degree)
    : order_(field.order()), population_(count_irreducibles(field, degree)) {
  if (population_ <= kMostCells) {
    const std::size_t cells = population_.get_ui();
    histograms_.push_back({"the " + population_.get_str() + " irreducibles",
                           std::vector(cells, 1 / static_cast<double>(cells)),
                           std::vector<std::uint64_t>(cells)});
  } else if (Integer(degree) % field.p != 0) {
    const unsigned cells = order_ < kBuckets ? order_.get_ui() : kBuckets;
    const auto below = [&](unsigned cell) { return Integer((order_ * cell + cells - 1) / cells); };
    const std::string what = " of the coefficient of x^" + std::to_string(degree - 1);
    Histogram ranges{"equal ranges" + what, {}, std::vector<std::uint64_t>(cells)};
    Histogram residues{"the residues" + what, {}, std::vector<std::uint64_t>(cells)};
    for (unsigned cell = 0; cell < cells; ++cell) {
      ranges.chances.push_back(mpq_class(below(cell + 1) - below(cell), order_).get_d());
      residues.chances.push_back(mpq_class((order_ - cell + cells - 1) / cells, order_).get_d());
    }
    histograms_ = {ranges, residues};
  }
}

bool UniformityTest::add(const Polynomial& f) {
  ++draws_;
  const auto [entry, first] = seen_.emplace(f, seen_.size());
  if (population_ <= kMostCells) {
    if (entry->second < histograms_[0].counts.size()) ++histograms_[0].counts[entry->second];
  } else if (!histograms_.empty()) {
    const Element& c = f[f.size() - 2];
    const std::size_t cells = histograms_[0].counts.size();
    ++histograms_[0].counts[Integer(c * cells / order_).get_ui()];
    ++histograms_[1].counts[Integer(c % cells).get_ui()];
  }
  return first;
}

std::optional<std::string> UniformityTest::rejection() const {
  const std::string opening = "in " + std::to_string(draws_) + " draws with distinct seeds, ";
  const std::string closing = "; uniform draws do this less than once in 10^9 tests";
  // Among 2^64 or more, even one repeat in kMostDraws has a chance below 2^-37.
  if (bit_length(population_) > 64 && draws_ - seen_.size() >= 4) {
    return opening + "only " + std::to_string(seen_.size()) + " polynomials differed" + closing;
  }
  for (const Histogram& histogram : histograms_) {
    if (log_likelihood_ratio(histogram.chances, histogram.counts) > std::log(3 / kFalseAlarmRate)) {
      std::string text = opening + histogram.what + " came up";
      for (const std::uint64_t count : histogram.counts) text += " " + std::to_string(count);
      return text.append(" times").append(closing);
    }
  }
  return std::nullopt;
}

bool UniformityTest::wants_more() const {
  if (draws_ < kFirstDraws) return true;
  if (draws_ >= kMostDraws) return false;
  if ((draws_ & (draws_ - 1)) != 0) return true;  // Decide at each doubling.
  return std::ranges::any_of(histograms_, [this](const Histogram& histogram) {
    double chi_square = 0;
    for (std::size_t cell = 0; cell < histogram.counts.size(); ++cell) {
      const double expected = histogram.chances[cell] * static_cast<double>(draws_);
      chi_square += std::pow(static_cast<double>(histogram.counts[cell]) - expected, 2) / expected;
    }
    const auto freedom = static_cast<double>(histogram.counts.size() - 1);
    return chi_square > freedom + 1.5 * std::sqrt(2 * freedom) + 1e-6;
  });
}

}  // namespace irred::properties
