// "count": the number of points of an elliptic curve. A count is wrong once Hasse's bound, an
// enumeration or a point refutes it. impl/ only offers the points, and a second count to dispute.
#include <nlohmann/json.hpp>

#include "irred/curves.hpp"
#include "oracles/curves.hpp"
#include "properties/inputs/towers.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/operations/list.hpp"

namespace irred::properties {
namespace {

constexpr unsigned kMostTried = 256;
constexpr std::uint64_t kCountedBits = 40;  // impl/ counts at once up to here.

// Over the field of one modulus that impl/ computes in.
Curve curve_of(const oracles::Request& request) {
  const std::vector<Element> a = Flattened::of(request.field)->from_model(request.list("curve"));
  return {a[0], a[1], a[2], a[3], a[4]};
}

Question count_question(const Field& field, std::uint64_t /*degree*/, Stream& stream) {
  Curve curve = random_curve(field, stream);
  // The curves with j = 0 or 1728, and the supersingular ones among them, have code of their own.
  const Element c = 1 + stream.below(Integer(field.order() - 1));
  const std::uint64_t roll = stream.below(std::uint64_t{8});
  const Integer& p = field.characteristic();
  if (roll == 0 && p != 3) curve = p == 2 ? Curve{0, 0, c, 0, curve.a6} : Curve{0, 0, 0, 0, c};
  if (roll == 1 && p != 2) curve = {0, 0, 0, c, 0};
  const std::vector<Element> a = {curve.a1, curve.a2, curve.a3, curve.a4, curve.a6};
  return {.request = {"count", field.spec(), {{"curve", a}}}};
}

// Its coefficients are 1, z or z^2 times a small integer, as a person would choose them.
Question short_curve(const Field& field, std::uint64_t degree, Stream& stream) {
  const Integer& p = field.characteristic();
  if (p <= 3) return count_question(field, degree, stream);
  const auto term = [&]() -> Element {
    const Integer small = stream.below(std::min(p, Integer(10)));
    return small * integer_power(p, stream.below(std::min<std::uint64_t>(field.degree(), 3)));
  };
  for (;;) {
    const Element a = term();
    const Element b = term();
    if (discriminant(field, {0, 0, 0, a, b}) != 0)
      return {.request = {"count", field.spec(), {{"curve", Polynomial{0, 0, 0, a, b}}}}};
  }
}

template <std::uint64_t kLeastBits, std::uint64_t kMostBits>
Cell field_of_bits(std::uint64_t turn, Stream& stream) {
  for (;; turn = stream.next()) {
    const FieldModel field = draw_field(turn, stream);
    const std::uint64_t bits = bit_length(field.order());
    if (bits >= kLeastBits && bits <= kMostBits) return {field, 1};
  }
}

// Libraries choose among lifting, Shanks's search and Schoof's method by p and w together, and the
// last has cases of its own once its small primes come near p.
Cell large_field(std::uint64_t turn, Stream& stream) {
  if (turn % 2 == 0) return field_of_bits<kCountedBits + 1, 160>(turn / 2, stream);
  const Integer p = prime_from(2 + stream.below(std::uint64_t{70}), 1);
  const std::uint64_t bits = kCountedBits + 8 + stream.below(std::uint64_t{64});
  return {default_field(p, bits / (bit_length(p) - 1)), 1};
}

// A reason why the curve does not have that many points. A dispute deserves a longer search.
std::optional<std::string> refute_count(const oracles::Request& request, const Integer& count,
                                        bool disputed) {
  const FieldModel& field = request.field;
  const Integer trace = field.order() + 1 - count;
  if (trace * trace > 4 * field.order()) return "that is outside Hasse's interval";
  if (field.order() <= (disputed ? kMostTried : 32)) {
    const Integer points = oracles::count_by_trial(field, request.list("curve"));
    if (points == count) return std::nullopt;
    return "trying every x and y gives " + points.get_str();
  }
  Stream stream(0);
  const std::shared_ptr<const Flattened> flat = Flattened::of(field);
  for (int tries = disputed ? 40 : 4; tries > 0; --tries) {
    const Point point = random_point(flat->field(), curve_of(request), stream);
    if (!point) continue;
    const std::vector<Element> xy = flat->to_model({point->x, point->y});
    if (oracles::survives(field, request.list("curve"), xy[0], xy[1], count))
      return "that multiple of (" + describe(field, {xy[0]}) + ", " + describe(field, {xy[1]}) +
             ") is not O";
  }
  return std::nullopt;
}

void judge_count(Exchange& x) {
  const Integer& count = x.reply.integer("count");
  Integer ours = x.question.count.value_or(count);
  if (!x.question.count && bit_length(x.request.field.order()) <= kCountedBits)
    ours = count_points(Flattened::of(x.request.field)->field(), curve_of(x.request));
  if (const std::optional<std::string> refutation = refute_count(x.request, count, count != ours)) {
    x.wrong("wrong-count", *refutation);
  } else if (count != ours) {
    const std::optional<std::string> ours_refuted = refute_count(x.request, ours, true);
    throw Violation(ours_refuted ? "wrong-count" : "disputed-count", "curves",
                    "count_points gives " + ours.get_str() + " and " + x.executor.hello().name +
                        " gives " + count.get_str() + ": " +
                        ours_refuted.value_or("no point tells which is right"));
  }
}

nlohmann::json count_vector(const oracles::Request& request) {
  if (request.field.order() > kMostTried) return nullptr;
  return vector_answer(request,
                       {{"count", oracles::count_by_trial(request.field, request.list("curve"))}});
}

}  // namespace

Operation count_operation() {
  static const std::vector<Kind> kinds = {
      {"random-curve", "any curve, or one with j = 0 or 1728", {}, from_degree<0>, count_question},
      {"short-curve", "coefficients of one small term each", {}, from_degree<0>, short_curve}};
  return {
      .op = "count",
      .kinds = kinds,
      .properties = {property_of_kinds("count", kinds, field_of_bits<1, kCountedBits>, kOften / 2,
                                       "curves", "a library counts the points of a curve rightly"),
                     property_of_kinds("count", kinds, large_field, kSeldom, "large-curves",
                                       "so it does over fields of up to 160 bits")},
      .judge = judge_count,
      .gp = gp_print("the number of points is ", "ellcard(ellinit(a))"),
      .vector = count_vector,
      .tier =
          [](const FieldModel& field, std::uint64_t) {
            return bit_length(field.order()) <= kCountedBits ? Tier::kCheap : Tier::kLarge;
          },
      .erratic = true};
}

}  // namespace irred::properties
