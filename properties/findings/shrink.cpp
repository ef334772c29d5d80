// Every step of `locate` lowers the traits, or else the field, or else the degree, and every step
// of `simplify` gives a smaller request, so both end.
#include "properties/findings/shrink.hpp"

#include <algorithm>

#include "properties/findings/finding.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/polynomials.hpp"

namespace irred::properties {
namespace {

constexpr std::size_t kMostSamples = 20000;
constexpr Traits kFactorTraits = kAllTraits & ~kNonMonic;

// Along a path, 'x' is a step that fails and '.' one that does not. Three stretches of failures are
// a rule of arithmetic, such as a residue of p. Two are two faults, unless a lone step between them
// passed by chance.
bool is_scattered(const std::string& marks) {
  std::size_t stretches = 0;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (marks[i] == 'x' && (i == 0 || marks[i - 1] == '.')) ++stretches;
  }
  return stretches >= 3 || marks.find("xx.xx") != std::string::npos;
}

// An edited curve may be singular, and an edited irreducible is seldom one.
bool is_editable(const oracles::Parameter& operand) {
  return operand.type != oracles::Type::kCurve && operand.type != oracles::Type::kDegree &&
         !operand.is(oracles::Parameter::kIrreducible);
}

// The edits for each type of operand, the boldest first.

using Offer = std::function<bool(const oracles::Value&)>;

bool lower_integer(const Integer& n, const std::function<bool(const Integer&)>& offer) {
  if (n == 0) return false;
  const Integer round = integer_power(2, bit_length(n) - 1);
  return std::ranges::any_of(std::set<Integer>{0, 1, 2, 3, sqrt(n), round / 2, n / 2, round},
                             [&](const Integer& lower) { return lower < n && offer(lower); });
}

bool drop_terms(const Polynomial& f, const Offer& offer) {
  for (std::ptrdiff_t length = std::ssize(f); length > 0; length /= 2) {
    for (std::ptrdiff_t end = std::ssize(f); end >= length; end -= length) {
      Polynomial shorter = f;
      shorter.erase(shorter.begin() + end - length, shorter.begin() + end);
      if (offer(shorter)) return true;
    }
  }
  return false;
}

bool lower_coefficients(const Polynomial& f, const Offer& offer) {
  for (std::size_t i = f.size(); i-- > 0;) {
    Polynomial lowered = f;
    if (lower_integer(f[i], [&](const Integer& c) { return lowered[i] = c, offer(lowered); }))
      return true;
  }
  return false;
}

// An element of an extension is edited by coordinates, and any other by limbs.
bool lower_element(const FieldModel& field, const Element& a, const Offer& offer) {
  const Integer base = field.degree() > 1 && field.p > 2 ? field.p : Integer(1) << 32;
  return lower_integer(a, offer) ||
         lower_coefficients(digits_of(a, base), [&](const oracles::Value& digits) {
           return offer(from_digits(std::get<Polynomial>(digits), base));
         });
}

}  // namespace

Shrinker::Shrinker(const Operation& operation, const Question& failure, Predicate fails,
                   std::function<bool(const Cell&)> allowed, SampleCache& cache,
                   std::vector<FieldModel> listed)
    : operation_(operation),
      fails_(std::move(fails)),
      allowed_(std::move(allowed)),
      cache_(cache),
      listed_(std::move(listed)),
      least_(failure),
      place_{failure.request.field, failure.request.degree()},
      kind_(failure.kind),
      traits_(traits_of(failure)) {}

// An input that lacks a trait which this fault needs would show another fault.
Selection Shrinker::selection(bool every_kind) const {
  return {kind_, every_kind || kind_.empty(), traits_, made_anew_ ? traits_ & ~kInseparable : 0};
}

Sample Shrinker::sample(const Cell& cell, Selection selection, unsigned wanted) {
  if (!allowed_(cell)) return {};
  if (cell.degree > 48 || operation_.tier(cell.field, cell.degree) > Tier::kMedium)
    selection.every_kind = false;
  const SampleCache::key_type key = {cell.field, cell.degree, selection, least_.check, wanted};
  if (const auto known = cache_.find(key); known != cache_.end()) return known->second;
  Sample found;
  any_candidate(operation_, cell, selection, [&](Question question) {
    question.check = least_.check;
    const std::optional<bool> failed = fails_(question);
    if (failed) ++found.answers;
    if (failed != true) return false;
    if (found.failures == 0) found.first = std::move(question);
    return ++found.failures == wanted;
  });
  if (cache_.size() >= kMostSamples) cache_.clear();
  return cache_[key] = found;
}

Sample Shrinker::sample(const PathStep& step) {
  const Cell& first = step[0];
  const bool elsewhere = first.field != place_.field;
  Sample all;
  for (const Cell& cell : step) {
    Sample found =
        sample(cell, selection(elsewhere ? first.field.order() <= 5 : first.degree <= 12));
    if (found.failures > 0) return found;
    all.answers += found.answers;
  }
  // A p-th power is inseparable and was left out, so a pass there says nothing of powers.
  if (elsewhere && within(kRepeatedFactor, traits_) && !is_tiny(first) &&
      Integer(first.degree) % first.field.p == 0)
    return {};
  if (!elsewhere || !is_tiny(first)) return all;
  // A trait that a tiny cell forces on the input is not one that the fault needs.
  Selection any = selection(true);
  any.allowed |= kFactorTraits;
  return sample(first, any);
}

bool Shrinker::move_to(const Sample& found) {
  if (found.failures == 0) return false;
  place_ = {found.first.request.field, found.first.request.degree()};
  const Traits traits = traits_of(found.first);
  traits_ &= traits;
  last_with_[traits] = found.first;
  if (!found.first.kind.empty()) kind_ = found.first.kind;
  made_anew_ = true;
  if (smaller(found.first, least_)) least_ = found.first;
  return true;
}

const Question& Shrinker::least_plain() const {
  const auto plain = last_with_.find(traits_);
  return within(traits_of(least_), traits_) || plain == last_with_.end() ? least_ : plain->second;
}

// A tiny cell has no x (x + 1) without x, and where p divides the degree a power is inseparable.
bool Shrinker::drop_trait(bool every_kind) {
  const auto [field, d] = place_;
  std::vector<Cell> cells = {place_};
  if (is_tiny(place_) || (d >= 2 && Integer(d) % field.p == 0)) cells.push_back({field, d + 1});
  if (is_tiny(place_)) cells.insert(cells.end(), {{field, d + 2}, {{5, {}}, d}});
  for (Traits trait = 1; trait < kAllTraits; trait *= 2) {
    if (!within(trait, traits_ & ~needed_)) continue;
    for (const Cell& cell : cells) {
      if (move_to(sample(cell, {kind_, every_kind, traits_ & ~trait, needed_}))) return true;
    }
    if (every_kind && !is_tiny(place_)) needed_ |= trait & ~kInseparable;
  }
  return false;
}

// Finds where an unbroken stretch of failures begins.
bool Shrinker::bisect(std::vector<PathStep> steps) {
  Sample lowest;
  while (!steps.empty()) {
    const auto middle = steps.begin() + std::ssize(steps) / 2;
    Sample found = sample(*middle);
    if (found.failures > 0) {
      lowest = std::move(found);
      steps.erase(middle, steps.end());
    } else {
      steps.erase(found.answers > 0 ? steps.begin() : middle, middle + 1);
    }
  }
  return move_to(lowest);
}

// Goes past right answers to the lowest failure, unless that looks like another fault.
bool Shrinker::cross_gaps(const Path& path) {
  Sample lowest;
  std::string marks;
  const auto mark = [&](const PathStep& step) {
    Sample found = sample(step);
    if (found.answers > 0) marks += found.failures > 0 ? 'x' : '.';
    if (lowest.failures == 0) lowest = std::move(found);
    return is_scattered(marks + 'x');
  };
  if (std::ranges::any_of(path.below, mark)) return move_to(lowest);
  if (lowest.failures == 0) return false;
  marks += 'x';
  const auto scattered = [&](const PathStep& step) { return mark(step), is_scattered(marks); };
  const Cell landing = {lowest.first.request.field, lowest.first.request.degree()};
  return ((!is_dense(place_) && !is_dense(landing)) ||
          std::ranges::any_of(path.above, scattered)) &&
         move_to(lowest);
}

void Shrinker::locate() {
  if (least_.check == Question::Check::kUniform) return;  // Its test has power in few cells.
  // Degrees 0 and 1 have faults of their own, and one that also shows at degree 2 is not such.
  if (least_.request.schema().has_degree() && place_.degree < 2) {
    Selection any = selection(true);
    any.allowed |= is_tiny({place_.field, 2}) ? kFactorTraits : 0;
    const Sample quadratic = sample({place_.field, 2}, any);
    if (move_to(quadratic)) least_ = quadratic.first;
  }
  const auto on_fields = [this](const auto& pass) {
    return std::ranges::any_of(field_paths(place_, listed_), pass);
  };
  const std::vector<std::function<bool()>> passes = {
      [&] { return drop_trait(false); },
      [&] { return bisect(degree_path(place_, true).below); },
      [&] {
        return is_cheap(place_) && (cross_gaps(degree_path(place_, false)) || drop_trait(true));
      },
      [&] { return !made_anew_ && move_to(sample(place_, selection(true))); },
      [&] { return on_fields([&](const Path& path) { return bisect(path.below); }); },
      [&] { return drop_trait(true); },
      [&] { return cross_gaps(degree_path(place_, false)); },
      [&] { return on_fields([&](const Path& path) { return cross_gaps(path); }); }};
  while (std::ranges::any_of(passes, [](const auto& pass) { return pass(); })) continue;
}

bool Shrinker::is_cheap(const Cell& cell) const {
  return operation_.tier(cell.field, cell.degree) == Tier::kCheap;
}

// Whether failures there are more than one input's bad luck.
bool Shrinker::is_dense(const Cell& cell) {
  const unsigned wanted = is_cheap(cell) ? 2 : 1;
  return sample(cell, selection(is_cheap(cell)), wanted).failures == wanted;
}

// A fault of a constructor must show under every seed. Another may have a single input in its
// least cell, such as a power of x, so the next fields count too.
bool Shrinker::is_common() {
  if (!made_anew_) return false;
  if (least_.request.has("seed")) {
    const Sample found = sample(place_, selection(false), 6);
    return found.failures == found.answers;
  }
  if (is_enumerated(operation_, place_) || is_dense(place_)) return true;
  Cell next = place_;
  for (int tries = 0; tries < 3; ++tries) {
    next.field = default_field(prime_from(next.field.p + 1, 1), next.field.degree());
    if (sample(next, selection(false)).failures > 0) return true;
  }
  return false;
}

bool Shrinker::accept(Question question) {
  const oracles::Request& request = question.request;
  question.check = least_.check;
  if (edits_left_ <= 0 || !smaller(question, least_) || request.degree() < least_degree_ ||
      !allowed_({request.field, request.degree()}) || operation_.undefined(request) ||
      !within(traits_ & ~kInseparable, traits_of(question))) {
    return false;
  }
  --edits_left_;
  if (fails_(question) != true) return false;
  least_ = std::move(question);
  return true;
}

// Just below the place, the fault may show with a trait that it does not need.
bool Shrinker::lower_degree() {
  const Cell from = {least_.request.field, least_.request.degree()};
  for (std::uint64_t d = std::max<std::uint64_t>(from.degree, 3) - 2; d <= from.degree && d <= 12;
       ++d) {
    const Traits allowed = traits_of(least_) | (d < from.degree ? kFactorTraits : 0);
    if (any_candidate(operation_, {from.field, d}, {kind_, true, allowed},
                      [this](const Question& question) { return accept(question); }))
      return true;
  }
  return false;
}

// One edit seldom keeps a polynomial irreducible, so the first few of its degree are tried.
bool Shrinker::use_small_coefficients() {
  if (!is_enumerated(operation_, {{2, {}}, 1}) || least_.request.degree() == 0) return false;
  const Integer base = std::min(least_.request.field.order(), Integer(6));
  for (Integer number = 0; number < 36; ++number) {
    Polynomial f = numbered_polynomial(base, least_.request.degree(), number);
    if (least_.request.polynomial().back() != 1) f.back() = 2;
    const Question plain = {
        .request = {operation_.op, least_.request.field, {{"coefficients", f}}}};
    if (within(traits_of(plain), traits_of(least_)) && accept(plain)) return true;
  }
  return false;
}

// The same operands over the field of the place, if they are elements of it.
bool Shrinker::use_least_field() {
  Question moved = {.request = least_.request};
  moved.request.field = place_.field;
  return std::ranges::all_of(moved.request.schema().operands, is_editable) &&
         oracles::is_valid(moved.request) && accept(moved);
}

bool Shrinker::edit_operands() {
  using enum oracles::Type;
  const oracles::Request original = least_.request;
  const Traits traits = traits_of(least_);
  return std::ranges::any_of(original.schema().operands, [&](const oracles::Parameter& operand) {
    const Offer offer = [&](const oracles::Value& value) {
      Question edited = {.request = original};
      edited.request[operand.key] = value;
      return oracles::is_valid(edited.request) && within(traits_of(edited), traits) &&
             accept(edited);
    };
    if (!is_editable(operand)) return false;
    if (operand.type == kElement)
      return lower_element(original.field, original.integer(operand.key), offer);
    if (operand.type != kPolynomial && operand.type != kElements)
      return lower_integer(original.integer(operand.key), offer);
    return drop_terms(original.list(operand.key), offer) ||
           lower_coefficients(original.list(operand.key), offer);
  });
}

void Shrinker::simplify() {
  if (least_.check == Question::Check::kUniform || least_.request.length() > 500) return;
  // The least degrees are left alone where they fail even over GF(2), for that is another fault.
  const bool plain = place_.field.order() == 2 && traits_ == 0;
  least_degree_ = std::min<std::uint64_t>(place_.degree, 2);
  if (least_degree_ == 2 && least_.request.degree() <= 3 &&
      (plain || sample({{2, {}}, 1}, {kind_, true, kFactorTraits}).failures == 0)) {
    least_degree_ = 1;
  }
  for (const auto pass : {&Shrinker::lower_degree, &Shrinker::use_small_coefficients,
                          &Shrinker::edit_operands, &Shrinker::use_least_field}) {
    while (edits_left_ > 0 && (this->*pass)()) continue;
  }
}

// The request that matters is in the older half of the shortest end that fails.
Question shrink_history(const Question& question, const Predicate& fails) {
  const auto after = [&](std::ptrdiff_t back, std::ptrdiff_t length) {
    Question shorter = question;
    shorter.history.assign(question.history.end() - back, question.history.end() - back + length);
    return shorter;
  };
  const std::ptrdiff_t size = std::ssize(question.history);
  std::ptrdiff_t length = 1;
  while (length < size && fails(after(length, length)) != true) length *= 2;
  length = std::min(length, size);
  for (std::ptrdiff_t back = length; back > 1 && length <= 16; --back) {
    if (fails(after(back, 1)) == true) return after(back, 1);
  }
  return after(length, length);
}

}  // namespace irred::properties
