#include "properties/findings/investigation.hpp"

#include <algorithm>

#include "properties/inputs/fields.hpp"
#include "properties/known_bugs/known_bugs.hpp"
#include "properties/properties.hpp"

namespace irred::properties {
namespace {

constexpr std::size_t kMostAnswers = 100000;
constexpr std::size_t kMostMessages = 8;

}  // namespace

Investigation::Investigation(Failure failure, bool strict, InvestigationCache& cache,
                             const Cancel& cancel)
    : failure_(std::move(failure)),
      strict_(strict),
      cache_(cache),
      cancel_(cancel),
      history_(failure_.executor.history()) {
  if (failure_.seen.failing_request)
    failure_.question = {.request = *failure_.seen.failing_request};
}

Signature Investigation::signature() const {
  return {.library = failure_.library.name,
          .op = failure_.routine.op,
          .routine = failure_.routine.name,
          .symptom = failure_.seen.symptom,
          .words = failure_.seen.words};
}

std::optional<Signature> Investigation::known_bug(const Question& question,
                                                  const std::string& symptom) const {
  if (strict_ || symptom.empty() || !failure_.library.adapter.empty()) return std::nullopt;
  const std::optional<std::string> text = properties::known_bug(
      failure_.library.name, failure_.executor.hello().version, question, symptom);
  return text ? std::optional(parse_signature(*text)) : std::nullopt;
}

Judgement Investigation::ask(Question& question, double seconds) {
  question.request.routine = failure_.routine.name;
  question.thorough = failure_.seen.by_chance;
  return examine(failure_.executor, question, {seconds, cancel_});
}

// A fault that takes time to show, such as runaway memory, is given that time again.
double Investigation::wait_for(const Question& question) const {
  if (failure_.seen.symptom == kHang) return failure_.brief;
  return (tier_of_request(question.request) > Tier::kMedium ? 2 : 1) * failure_.brief +
         3 * failure_.seen.seconds;
}

bool Investigation::is_alike(const std::string& symptom, const std::string& words) const {
  return symptom == failure_.seen.symptom &&
         (words == failure_.seen.words || failure_.seen.words == kItsInput);
}

// The cached predicate. What a known bug explains counts as no answer.
std::optional<InvestigationCache::Answer> Investigation::answer(Question question) {
  if (!declares(failure_.routine, question)) return std::nullopt;
  question.request.routine = failure_.routine.name;
  const std::size_t key = std::hash<std::string>()(oracles::to_line(question.request)) +
                          static_cast<std::size_t>(question.check);
  if (const auto known = cache_.answers.find(key); known != cache_.answers.end())
    return known->second;
  Judgement seen = ask(question, wait_for(question));
  if (seen.excused && !strict_) seen = {};
  if (cache_.answers.size() >= kMostAnswers) cache_.answers.clear();
  const bool replied = seen.judged() || seen.status == Judgement::Status::kUnjudged ||
                       seen.symptom == failure_.seen.symptom;
  if (!replied || known_bug(question, seen.symptom)) return cache_.answers[key] = std::nullopt;
  return cache_.answers[key] = {seen.symptom, seen.words};
}

// Silence on a tiny request is suspect in itself. On a larger one it is suspect only if requests at
// least as hard are answered at once. The time of a large search varies too much for that.
bool Investigation::looks_hung() {
  const oracles::Request& request = failure_.question.request;
  const Operation& operation = operation_of(request.op);
  const std::uint64_t degree = request.degree();
  const Tier tier = tier_of_request(request);
  if (work(request.field, degree + 1) >= cache_.slow_work) return false;
  if (degree <= 32 && tier == Tier::kCheap) return true;
  if (operation.erratic ? degree > 128 || tier > Tier::kMedium : tier > Tier::kLarge) return false;
  return std::ranges::all_of(std::array{degree + 1, degree + 2}, [&](std::uint64_t harder) {
    // At the edge of the routine's domain, those just below must serve.
    if (degree + 2 > failure_.routine.max_degree) harder -= 3;
    std::optional<Question> control =
        ordinary_question(failure_.routine, operation, {request.field, harder});
    if (!control) return false;
    const Judgement seen = ask(*control, failure_.brief);
    return seen.symptom.empty() && seen.status != Judgement::Status::kUnsupported &&
           seen.seconds <= kHangSeconds / 100;
  });
}

// Two faults may lie side by side, but three messages from like inputs are one that quotes them.
void Investigation::read_message() {
  std::string& words = failure_.seen.words;
  if (words.empty() || cache_.samples.contains(words)) return;
  const oracles::Request& request = failure_.question.request;
  std::set<std::string> messages = {words};
  FieldModel other = request.field;
  for (std::uint64_t step = 0; step < 3 && !cache_.quotes_input; ++step) {
    other = default_field(prime_from(other.p + 1, 1), other.degree());
    for (const Cell& cell :
         {Cell{request.field, request.degree() + step}, Cell{other, request.degree()}}) {
      int left = 2;
      any_candidate(operation_of(request.op), cell,
                    {failure_.question.kind, false, traits_of(failure_.question)},
                    [&](const Question& question) {
                      const auto said = answer(question);
                      if (said && said->symptom == failure_.seen.symptom)
                        messages.insert(said->words);
                      return --left == 0;
                    });
    }
    cache_.quotes_input = messages.size() >= 3 || cache_.samples.size() >= kMostMessages;
  }
  if (cache_.quotes_input) words = kItsInput;
}

Shrinker Investigation::shrinker(const std::function<bool(const Cell&)>& allowed) {
  const Operation& operation = operation_of(failure_.routine.op);
  const Tier most = std::max(tier_of_request(failure_.question.request), Tier::kMedium);
  return {operation,
          failure_.question,
          [this](const Question& question) -> std::optional<bool> {
            const auto said = answer(question);
            return said ? std::optional(is_alike(said->symptom, said->words)) : std::nullopt;
          },
          [this, allowed, most, &operation](const Cell& cell) {
            return failure_.routine.serves(cell.field, cell.degree) && allowed(cell) &&
                   (operation.tier(cell.field, cell.degree) <= most || !operation.erratic);
          },
          cache_.samples[failure_.seen.words],
          failure_.routine.exact};
}

std::vector<Signature> Investigation::signatures(Shrinker& located) {
  if (failure_.question.check != Question::Check::kAnswer) return {signature()};
  const oracles::Schema& schema = failure_.question.request.schema();
  const Cell place = located.place();
  Signature placed = signature();
  placed.field = field_band(place.field);
  if (schema.has_degree())
    placed.degree = degree_word(place.degree, schema.count(oracles::Type::kDegree) > 0);
  placed.traits = located.traits();
  std::vector<Signature> names = {placed};
  // Whether a large failure shows in a smaller field too, at a higher degree, may be a matter of
  // luck.
  if (const oracles::Request& least = located.least().request;
      placed.degree == "large" && degree_word(least.degree(), false) == placed.degree) {
    names[0].field = field_band(least.field);
    names.push_back(placed);
  }
  if (!located.is_common()) {
    names.push_back(signature());
    names.back().label = Signature::Label::kRare;
    return names;
  }
  // Where every verdict is the opposite of the truth, two symptoms are one fault.
  if (schema.results[0].type != oracles::Type::kFlag || failure_.seen.stopped ||
      !within(placed.traits, kNonMonic))
    return names;
  std::set<std::string> symptoms;
  const Cell cell = {place.field, std::max<std::uint64_t>(place.degree, 3)};
  any_candidate(operation_of(schema.op), cell,
                {"", cell.degree <= 48, placed.traits, placed.traits},
                [&](const Question& question) {
                  if (const auto said = answer(question)) symptoms.insert(said->symptom);
                  return symptoms.size() > 2;
                });
  const bool some_right = symptoms.erase("") > 0;
  if (symptoms.size() != 2 || !symptoms.contains(placed.symptom)) return names;
  Signature inverted = placed;
  inverted.symptom = kInverted;
  inverted.degree = degree_word(cell.degree, false);
  names.insert(some_right ? names.begin() : names.end(), inverted);
  return names;
}

Finding Investigation::finding(Question question, const Judgement& seen,
                               Signature signature) const {
  const std::string& name = failure_.routine.name;
  question.request.routine = name;
  return {.signature = std::move(signature),
          .oracle = failure_.library.name,
          .version = failure_.executor.hello().version,
          .adapter = failure_.library.adapter,
          .symptom = seen.symptom,
          .summary = failure_.library.name + (name.empty() ? "" : " " + name) + ", " +
                     describe(question.request) + ", " + seen.detail +
                     (question.history.empty() ? "" : ", after other requests"),
          .question = {question.request, question.check, question.history, question.kind,
                       seen.irreducible, seen.factor},
          .reply = seen.reply,
          .proof = seen.proof,
          .standard_error = seen.standard_error,
          .origin = failure_.origin,
          .index = failure_.index,
          .gp = gp_script(operation_of(question.request.op), question.request, seen)};
}

std::optional<Finding> Investigation::confirmed(Question question, Signature signature,
                                                double silence) {
  const bool hang = failure_.seen.symptom == kHang;
  failure_.executor.restart();
  const Judgement seen = ask(question, hang ? silence : silence + wait_for(question));
  if (is_alike(seen.symptom, seen.words) && (strict_ || !seen.excused))
    return finding(question, seen, signature);
  // What looked like a hang may end in a crash or at the memory cap, given the time.
  if (hang && seen.stopped) {
    signature.symptom = seen.symptom;
    signature.words = seen.words;
    return finding(question, seen, signature);
  }
  merely_slow_ = hang && seen.seconds > failure_.brief;
  if (merely_slow_)
    cache_.slow_work =
        std::min(cache_.slow_work, work(question.request.field, question.request.degree() + 1));
  return std::nullopt;
}

std::optional<Finding> Investigation::flaky(double silence) {
  const Predicate fails = [&](Question question) {
    const bool hang = failure_.seen.symptom == kHang;
    const Judgement seen = ask(question, wait_for(question) + (hang ? 0 : silence));
    return is_alike(seen.symptom, seen.words);
  };
  Signature flaky = signature();
  flaky.label = Signature::Label::kFlaky;
  Question question = failure_.question;
  question.history = history_;
  // If the whole history does not bring it back, the library has randomness of its own.
  if (!merely_slow_ && !history_.empty() && fails(question) == true) {
    if (std::optional<Finding> again = confirmed(shrink_history(question, fails), flaky, silence))
      return again;
  }
  if (failure_.seen.symptom == kHang) return std::nullopt;
  Finding once = finding(failure_.question, failure_.seen, flaky);
  once.summary += ", but not every time";
  once.replays = false;
  return once;
}

}  // namespace irred::properties
