// irred random: uniformly random irreducible polynomials. They are drawn in batches, on several
// threads, and printed in the order of the seed's sequence.
#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/options/construction_request.hpp"
#include "cli/search/proof.hpp"

namespace irred::cli {
namespace {

struct RandomRequest : ConstructionRequest {
  std::uint64_t count = 1;
};

std::vector<Built> draw_batch(const Sampler& sampler, std::uint64_t first, std::uint64_t size,
                              unsigned jobs) {
  std::vector<Built> batch(size);
  std::atomic<std::uint64_t> next = 0;
  const auto work = [&] {
    for (std::uint64_t i = next++; i < size; i = next++) batch[i] = sampler.draw(first + i);
  };
  std::vector<std::future<void>> others;
  while (others.size() + 1 < std::min<std::uint64_t>(jobs, size)) {
    others.push_back(std::async(std::launch::async, work));
  }
  work();
  for (auto& other : others) other.get();
  return batch;
}

ExitCode run_random(RandomRequest& request) {
  // A batch grows until it takes this long: enough to pay for its threads, and soon printed.
  constexpr std::chrono::milliseconds kBatchTime(50);
  if (request.certifies() && request.count > 1) {
    throw InvalidInput("a certificate holds one polynomial, so --certificate needs --count 1");
  }
  const Field field = request.start(true, request.count);
  ProgressLine progress("building the extension field");
  const Options options = request.library_options(progress);
  const Sampler sampler(field, request.degree(), options);

  for (std::uint64_t done = 0, size = options.jobs; done < request.count;) {
    progress.update("drawing " + std::to_string(done + 1) + " of " + std::to_string(request.count));
    const auto start = std::chrono::steady_clock::now();
    size = std::min(size, request.count - done);
    for (Built& built : draw_batch(sampler, done, size, options.jobs)) {
      if (done++ == 0) request.explain_if_asked(built);
      Step proof = request.certifies() ? search::proof_of(field, built.polynomial) : Step();
      request.deliver({field.spec(), std::move(built.polynomial), std::move(proof)});
    }
    flush_output();
    if (std::chrono::steady_clock::now() - start < kBatchTime) size *= 2;
  }
  return ExitCode::kOk;
}

}  // namespace

Command random_command() {
  auto request = std::make_shared<RandomRequest>();
  std::vector<Option> options = request->options();
  options.push_back(number_option("--count", "N", "How many to draw, one a line (default: 1)",
                                  request->count, {.least = 1}));
  return {
      .name = "random",
      .help = "Draw uniformly random irreducible polynomials; the generator is not cryptographic",
      .options = options,
      .run = [request] { return run_random(*request); },
      .examples = {"irred random --field 2 --degree 128 --count 10 --format json"}};
}

}  // namespace irred::cli
