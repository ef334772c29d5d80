// irred vectors: prints the cross-check's polynomials with their answers.
#include "properties/campaign/vectors.hpp"

#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/options/shared_options.hpp"
#include "oracles/schema.hpp"

namespace irred::cli {

Command vectors_command() {
  struct VectorsOptions {
    SeedOption seed;
    std::uint64_t count = 1000;
    std::vector<std::string> ops;
  };
  auto options = std::make_shared<VectorsOptions>();
  Option ops = list_option("--op", "NAME", "For this op (default test)", options->ops);
  ops.choices = oracles::op_names();
  return {.name = "vectors",
          .help = "Print test vectors as JSON, each with its answer and its reason",
          .options = {number_option("--count", "N", "How many (default 1000)", options->count,
                                    {.least = 1, .most = 10'000'000}),
                      ops, options->seed.option()},
          .run =
              [options] {
                if (options->ops.empty()) options->ops = {"test"};
                properties::write_vectors(options->seed.value(), options->count, write_output,
                                          options->ops);
                return ExitCode::kOk;
              },
          .examples = {"irred vectors --seed 1 --count 500 > vectors.json"}};
}

}  // namespace irred::cli
