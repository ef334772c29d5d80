// irred try: a few easy requests for each routine of a new adapter, with every message shown.
#include <memory>
#include <span>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "properties/campaign/domain.hpp"
#include "properties/findings/declarations.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/properties.hpp"
#include "properties/reports/forms.hpp"

namespace irred::cli {
namespace {

struct TryOptions {
  std::optional<std::string> adapter;
  std::optional<std::string> oracle;
};

// The least field, one where 1 and -1 differ, and an extension, as far as the routine takes them;
// or each field that it declares.
std::vector<properties::Question> easy_questions(const oracles::Routine& routine) {
  const properties::Domain domain(routine, {});
  std::vector<properties::Question> questions;
  for (const FieldModel& field : domain.fields()) {
    if (routine.exact.empty() && !questions.empty() && field.order() != 7 && field.order() != 9)
      continue;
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

// For a routine that declines all of those, such as one for the powers of x: the first small
// request that it takes.
std::optional<properties::Question> accepted_question(properties::Executor& library,
                                                      const oracles::Routine& routine) {
  constexpr std::size_t kFieldsTried = 4;
  const properties::Domain domain(routine, {});
  const std::uint64_t degree =
      std::clamp<std::uint64_t>(3, domain.least_degree(), domain.degree_bound());
  std::optional<properties::Question> accepted;
  for (const FieldModel& field :
       std::span(domain.fields()).first(std::min(kFieldsTried, domain.fields().size()))) {
    const auto is_taken = [&](properties::Question question) {
      question.request.routine = routine.name;
      if (!declares(routine, question) || properties::examine(library, question, {}).status ==
                                              properties::Judgement::Status::kUnsupported)
        return false;
      accepted = question;
      return true;
    };
    if (any_candidate(properties::operation_of(routine.op), {field, degree},
                      {"", true, properties::kAllTraits}, is_taken))
      break;
  }
  return accepted;
}

std::string advice(const properties::Judgement& seen, const FieldModel& field) {
  if (seen.symptom == properties::kHang) return "is each reply one line, and flushed?";
  if (seen.symptom == "malformed" || seen.symptom == "extra-output")
    return "only replies may go to standard output, and integers in them are decimal strings";
  if (seen.symptom == "error" || seen.stopped)
    return R"(to decline a request, reply {"unsupported":"why"})";
  if (field.is_tall())
    return "an element's digits in base p are its coordinates, the lowest level first";
  return field.degree() == 1 ? "lists ascend from the constant term"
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
  for (const properties::Finding& finding : properties::reducible_moduli({hello.name}, hello)) {
    ++wrong;
    say("WRONG: " + finding.summary);
    say("  why:   " + finding.proof);
  }
  std::uint64_t silent = hello.routines.empty() ? 1 : 0;
  for (const oracles::Routine& routine : hello.routines) {
    bool answered = false;
    std::vector<properties::Question> questions = easy_questions(routine);
    const std::size_t easy = questions.size();
    for (std::size_t i = 0; i < questions.size(); ++i) {
      const properties::Question question = questions[i];
      const properties::Judgement seen = properties::examine(*library, question, {});
      const std::string opening = properties::routine_key(routine.op, routine.name) + ", " +
                                  properties::describe(question.request);
      answered = answered || seen.judged();
      if (!answered && i + 1 == easy && seen.symptom.empty()) {
        if (const auto accepted = accepted_question(*library, routine))
          questions.push_back(*accepted);
      }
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
