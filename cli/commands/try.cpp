// irred try: a few easy requests for each routine of a new adapter, with every message shown.
#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "properties/campaign/domain.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/properties.hpp"
#include "properties/reports/forms.hpp"

namespace irred::cli {
namespace {

struct TryOptions {
  std::optional<std::string> adapter;
  std::optional<std::string> oracle;
};

// The least field, one where 1 and -1 differ, and an extension, as far as the routine takes them.
std::vector<properties::Question> easy_questions(const oracles::Routine& routine) {
  const properties::Domain domain(routine, {});
  std::vector<properties::Question> questions;
  for (const FieldSpec& field : domain.fields()) {
    if (!questions.empty() && field.order() != 7 && field.order() != 9) continue;
    const std::uint64_t degree =
        std::clamp<std::uint64_t>(3, domain.least_degree(), domain.degree_bound());
    // One of each ordinary kind.
    const properties::Operation* operation = &properties::operation_of(routine.op);
    std::set<std::string> kinds;
    any_candidate(*operation, {field, degree}, {std::string(operation->ordinary[0])},
                  [&](properties::Question question) {
                    question.request.routine = routine.name;
                    if (declares(routine, question) && kinds.insert(question.kind).second)
                      questions.push_back(question);
                    return kinds.size() == operation->ordinary.size();
                  });
  }
  return questions;
}

std::string advice(const properties::Judgement& seen, const FieldSpec& field) {
  if (seen.symptom == properties::kHang) return "is each reply one line, and flushed?";
  if (seen.symptom == "malformed" || seen.symptom == "extra-output")
    return "only replies may go to standard output, and integers in them are decimal strings";
  if (seen.symptom == "error" || seen.stopped)
    return R"(to decline a request, reply {"unsupported":"why"})";
  return field.modulus.empty() ? "lists ascend from the constant term"
                               : "the element c0 + c1*z + ... is the integer c0 + c1*p + ..., "
                                 "modulo the request's own modulus";
}

ExitCode run_try(const TryOptions& options) {
  if (options.adapter.has_value() == options.oracle.has_value())
    throw InvalidInput("give either --adapter or --oracle");
  const auto say = [](const std::string& line) {
    write_output(properties::printable(line) + "\n");
  };
  const auto library = (options.adapter ? properties::adapter_library(*options.adapter)
                                        : properties::builtin_library(*options.oracle))
                           .start({});
  const oracles::Hello& hello = library->hello();
  say("hello: " + hello.name + " " + hello.version + ", with " +
      properties::counted(hello.routines.size(), "routine"));
  for (const std::string& op : hello.unknown_ops)
    say("warning: irred does not know the op \"" + op + "\", and will not ask it");
  std::uint64_t wrong = 0;
  std::uint64_t silent = hello.routines.empty() ? 1 : 0;
  for (const oracles::Routine& routine : hello.routines) {
    bool answered = false;
    for (const properties::Question& question : easy_questions(routine)) {
      const properties::Judgement seen = properties::examine(*library, question, {});
      const std::string opening = properties::routine_key(routine.op, routine.name) + ", " +
                                  properties::describe(question.request);
      answered = answered || seen.judged();
      if (seen.symptom.empty() || seen.excused) {
        say(seen.judged() ? "right: " + opening
                          : "declined: " + opening + " (" + seen.detail + ")");
        continue;
      }
      ++wrong;
      say("WRONG: " + opening + ", " + seen.detail);
      say("  sent:  " + oracles::to_line(question.request));
      if (!seen.reply.empty()) say("  got:   " + seen.reply);
      say("  why:   " + seen.proof);
      say("  check: " + advice(seen, question.request.field));
      write_output(properties::stderr_text(seen.standard_error));
      if (seen.stopped) break;
    }
    if (!answered) ++silent;
  }
  if (wrong > 0) {
    say(properties::counted(wrong, "wrong answer") +
        ". On requests this easy, look at the adapter before the library.");
    return ExitCode::kFinding;
  }
  say(silent > 0
          ? "undecided: not every routine answered one of these. Declare its domain in hello."
          : "The adapter speaks the protocol. To test the library, run irred crosscheck.");
  return silent > 0 ? ExitCode::kUndecided : ExitCode::kOk;
}

}  // namespace

Command try_command() {
  auto options = std::make_shared<TryOptions>();
  return {.name = "try",
          .help = "Send a new adapter a few easy requests, and explain each reply",
          .options = {text_option("--adapter", "COMMAND", "The adapter's shell command",
                                  options->adapter),
                      text_option("--oracle", "NAME", "Or a built-in library", options->oracle)},
          .run = [options] { return run_try(*options); },
          .examples = {"irred try --adapter 'python3 mine.py'"}};
}

}  // namespace irred::cli
