#include "properties/kit/requests.hpp"

#include "properties/inputs/fields.hpp"

namespace irred::gen::detail {
namespace {

// No value if the operand needs more than its type says, such as to be irreducible.
std::optional<oracles::Value> decode_value(const oracles::Parameter& operand, const Integer& order,
                                           std::uint64_t max_degree, Decoder& bytes) {
  using enum oracles::Type;
  if (operand.type == kElement) return bytes.below(order);
  if (operand.type == kCount) return Integer(bytes.word() % 32);
  if (operand.type == kExponent) return bytes.below(Integer(1) << bytes.word());
  if ((operand.type != kPolynomial && operand.type != kElements) ||
      operand.is(oracles::Parameter::kIrreducible))
    return std::nullopt;
  std::vector<Element> list(bytes.word(max_degree < 255 ? 1 : 3) % (max_degree + 2));
  for (Element& c : list) c = bytes.below(order);
  if (operand.type == kPolynomial && !list.empty() && list.back() == 0) list.back() = 1;
  return list;
}

}  // namespace

const FieldModel& decode_field(const std::vector<FieldModel>& fields, Decoder& bytes) {
  const std::uint64_t group = bytes.word() % 4;
  const std::vector<FieldModel>& list = !fields.empty() ? fields
                                        : group == 3    ? properties::catalogue_primes()
                                        : group == 2    ? properties::catalogue_extensions()
                                                        : properties::representative_fields();
  // A byte each for two tries, of which the lesser counts, since the small fields come first.
  const std::uint64_t first = bytes.word() % list.size();
  return list[fields.empty() ? std::min(first, bytes.word() % list.size()) : first];
}

properties::Question draw_question(const properties::Operation& operation, const FieldModel& field,
                                   std::uint64_t max_degree, Stream stream) {
  for (int tries = 0; tries < 1000; ++tries) {
    const properties::Kind& kind = properties::pick(operation.kinds, stream);
    const std::uint64_t degree = properties::log_uniform(1, max_degree + 1, stream) - 1;
    if (!kind.fits(field, degree)) continue;
    properties::Question question = make_question(operation.op, kind, field, degree, stream);
    if (!operation.undefined(question.request)) return question;
  }
  throw InvalidInput("no input for " + operation.op + " was found within the limits");
}

properties::Question decode_question(const properties::Operation& operation,
                                     const FieldModel& field, std::uint64_t max_degree,
                                     Decoder& bytes) {
  const bool aimed = bytes.word() % 8 == 0;
  const std::uint64_t seed = bytes.word(4);
  oracles::Request request(operation.op, field);
  const bool read =
      !aimed &&
      std::ranges::all_of(request.schema().operands, [&](const oracles::Parameter& operand) {
        const auto value = decode_value(operand, field.order(), max_degree, bytes);
        if (value) request[operand.key] = *value;
        return value.has_value();
      });
  if (read && oracles::is_valid(request) && !operation.undefined(request)) return {request};
  return draw_question(operation, field, max_degree, Stream(seed));
}

}  // namespace irred::gen::detail
