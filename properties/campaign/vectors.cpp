// A Trial that writes questions down instead of asking them.
#include "properties/campaign/vectors.hpp"

#include <nlohmann/json.hpp>
#include <unordered_set>

#include "properties/campaign/sequence.hpp"
#include "properties/properties.hpp"

namespace irred::properties {
namespace {

class VectorTrial final : public Trial {
 public:
  VectorTrial(std::uint64_t count, std::function<void(std::string_view)> write)
      : Trial({}), count_(count), write_(std::move(write)) {}

  [[nodiscard]] bool full() const { return written_ >= count_; }

  void take(const Case& recipe) {
    const Property& property = find_property(recipe.property);
    const bool input = property.about == Property::About::kInputs;
    kind_ = input ? recipe.kind : recipe.property + "/" + recipe.kind;
    reason_ = input ? find_kind(recipe.kind, operation_of(property.op).kinds)->reason
                    : property.statement;
    run_case(recipe, *this);
  }

  std::vector<Polynomial> put(const Question& question) override {
    const oracles::Request& request = question.request;
    if (full() || !seen_.insert(Stream(0).derive(oracles::to_line(request)).next()).second)
      return {};
    nlohmann::json vector = operation_of(request.op).vector(request);
    if (vector.is_null()) return {};
    vector.update(oracles::request_json(request));
    vector.update({{"id", ++written_}, {"kind", kind_}, {"reason", reason_}});
    write_((written_ > 1 ? ",\n" : "\n") + vector.dump());
    return {};
  }

 private:
  std::uint64_t count_;
  std::uint64_t written_ = 0;
  std::function<void(std::string_view)> write_;
  std::unordered_set<std::uint64_t> seen_;  // Digests.
  std::string kind_;
  std::string reason_;
};

}  // namespace

void write_vectors(std::uint64_t seed, std::uint64_t count,
                   const std::function<void(std::string_view)>& write,
                   const std::vector<std::string>& ops) {
  for (const std::string& op : ops) {
    if (!operation_of(op).vector)
      throw InvalidInput("there are no vectors for " + op + ", which has no one right answer");
  }
  write(R"({"format":)" + std::to_string(kVectorsFormat) +
        R"(,"version":")" IRRED_VERSION R"(","seed":")" + std::to_string(seed) +
        R"(","vectors":[)");
  VectorTrial trial(count, write);
  const Sequence sequence = whole_sequence(Scope::kLibraries, ops);
  for (std::uint64_t index = 0; !trial.full(); ++index) trial.take(sequence.at(seed, index));
  write("\n]}\n");
}

}  // namespace irred::properties
