// "field_log": an exponent n with b^n = a, which is checked by raising b to it. Libraries may loop
// where there is none, so a is always a power of b.
#include <algorithm>

#include "properties/inputs/cache.hpp"
#include "properties/operations/arithmetic.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

constexpr unsigned long kTrialBound = 1UL << 16;

// The subgroup of the units where Pohlig and Hellman's method is quick. Its order is the part of
// q - 1 that trial division factors.
struct Subgroup {
  Integer order;
  std::vector<Integer> primes;
};

Subgroup smooth_subgroup(const Integer& q) {
  static Cache<Integer, Subgroup> subgroups(1024);
  return subgroups.get(q, [&] {
    std::vector<Integer> primes;
    Integer rest = q - 1;
    for (unsigned long r = 2; r < kTrialBound && rest >= r * r; ++r) {
      if (mpz_divisible_ui_p(rest.get_mpz_t(), r) == 0) continue;
      primes.emplace_back(r);
      while (rest % r == 0) rest /= r;
    }
    if (rest > 1 && rest < kTrialBound * kTrialBound) primes.push_back(std::exchange(rest, 1));
    return Subgroup{(q - 1) / rest, primes};
  });
}

// The group is cyclic, so a is a power of b just if the order of b kills it.
bool has_no_quick_logarithm(const oracles::Request& request) {
  const std::shared_ptr<const Elements> k = elements_of(request.field);
  const Element& b = request.integer("b");
  auto [order, primes] = smooth_subgroup(k->order());
  if (k->power(b, order) != 1) return true;
  for (const Integer& r : primes) {
    while (order % r == 0 && k->power(b, order / r) == 1) order /= r;
  }
  return k->power(request.integer("a"), order) != 1;
}

Element any_base(const Elements& k, Stream& s) {
  const Integer units = k.order() - 1;
  return k.power(1 + s.below(units), units / smooth_subgroup(k.order()).order);
}

Element base_of_small_order(const Elements& k, Stream& s) {
  const auto [order, primes] = smooth_subgroup(k.order());
  const Integer small = primes.empty() || s.next() % 3 == 0 ? Integer(1) : pick(primes, s);
  return k.power(any_base(k, s), order / small);
}

// Half of the exponents are -1, 0, 1 or 2.
template <Element (*kBase)(const Elements&, Stream&)>
ElementPair power_and_base(const Elements& k, Stream& s) {
  const Element b = kBase(k, s);
  const Integer n = s.next() % 2 == 0 ? s.below(k.order()) : Integer(k.order() - 2 + s.next() % 4);
  return {k.power(b, n), b};
}

// A library factors all of q - 1, whatever the base. Few large fields make that quick, so a
// quarter are those of primes k 2^n + 1 with a small k. Half are extensions, where libraries have
// several methods.
Cell smooth_cell(std::uint64_t turn, Stream& stream) {
  const std::uint64_t quarter = stream.next() % 4;
  if (quarter == 0) {
    const Integer step = integer_power(2, log_uniform(16, 200, stream));
    return {{prime_from(step * (1 + stream.below(std::uint64_t{1000})) + 1, step), {}}, 0};
  }
  const auto is_smooth = [](const Integer& q) { return smooth_subgroup(q).order == q - 1; };
  for (;; turn = stream.next()) {
    if (quarter == 1) {
      const FieldModel field = draw_field(turn, stream);
      if (is_smooth(field.order())) return {field, 0};
    } else {
      const Integer p = prime_from(log_uniform(2, 1000, stream), 1);
      const std::uint64_t w = 2 + log_uniform(4, 64, stream) / bit_length(p);
      if (is_smooth(integer_power(p, w))) return {default_field(p, w), 0};
    }
  }
}

void judge_log(Exchange& x) {
  const Element power =
      elements_of(x.request.field)->power(x.request.integer("b"), x.reply.integer("exponent"));
  if (power != x.request.integer("a"))
    x.wrong("wrong-logarithm", "that power of the base is " + describe(x.request.field, {power}));
}

}  // namespace

Operation field_log_operation() {
  static const std::vector<Kind> kinds = {
      kind_of_pair("any-base", "a power of a random unit, which need not be a generator",
                   power_and_base<any_base>),
      kind_of_pair("small-order", "the base is 1, or has prime order",
                   power_and_base<base_of_small_order>)};
  return {.op = "field_log",
          .kinds = kinds,
          .properties = {property_of_kinds("field_log", kinds, smooth_cell, kOften / 10,
                                           "logarithms", "the base to that power is the element")},
          .judge = judge_log,
          .gp = gp_print("the least exponent is ",
                         "if(type(a) == \"t_FFELT\", fflog(a, b, fforder(b)), znlog(a, b))"),
          .undefined = has_no_quick_logarithm,
          .tier =
              [](const FieldModel& field, std::uint64_t) {
                return bit_length(field.order()) <= 20 ? Tier::kCheap : Tier::kLarge;
              },
          .erratic = true,
          .time_weight = kElementTimeWeight};
}

}  // namespace irred::properties
