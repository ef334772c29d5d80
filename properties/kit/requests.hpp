// Requests of any op from a fuzzer's bytes.
#pragma once

#include "irred/inputs.hpp"
#include "properties/operations/operation.hpp"

namespace irred::gen::detail {

/// One of those, or of the cross-check's catalogues if there are none.
const FieldModel& decode_field(const std::vector<FieldModel>& fields, Decoder& bytes);

/// Valid and defined. Most are read straight from the bytes, which is quick and lets a fuzzer
/// change one coefficient alone. The others are of the op's kinds.
properties::Question decode_question(const properties::Operation& operation,
                                     const FieldModel& field, std::uint64_t max_degree,
                                     Decoder& bytes);

/// Of a kind and a degree that the stream chooses.
properties::Question draw_question(const properties::Operation& operation, const FieldModel& field,
                                   std::uint64_t max_degree, Stream stream);

}  // namespace irred::gen::detail
