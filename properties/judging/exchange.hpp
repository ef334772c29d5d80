// One question's exchanges with a library, and the judgement on them. An op's judge says here what
// is wrong with a reply; crashes, silence and broken replies are the same for every op.
#pragma once

#include <string>
#include <string_view>

#include "properties/inputs/question.hpp"
#include "properties/judging/executor.hpp"

namespace irred::properties {

inline constexpr std::string_view kHang = "hang";

/// A library that stays silent this long on a request that should be quick has hung.
inline constexpr double kHangSeconds = 10;

/// A property of impl/ does not hold.
class Violation : public Error {
 public:
  Violation(std::string kind, std::string place, const std::string& text)
      : Error(text), symptom(std::move(kind)), where(std::move(place)) {}
  std::string symptom;
  std::string where;  ///< The construction or the part of impl/ at fault.
};

struct Judgement {
  enum class Status {
    kRight,
    kUnsupported,
    kSlow,      ///< No reply in time. The symptom is kHang, for the caller to confirm or not.
    kUnjudged,  ///< The reply is too large for the reference.
    kWrong
  };

  Status status = Status::kRight;
  std::string symptom{};
  std::string words{};   ///< Of the message of an error or a crash.
  std::string detail{};  ///< What the library did, as a predicate: "says irreducible".
  std::string reply{};
  std::string proof{};
  std::optional<bool> irreducible{};  ///< The reference's verdict, if that was asked.
  Polynomial factor{};                ///< Of the polynomial asked about or built.
  std::string standard_error{};
  Polynomial built{};      ///< A polynomial that was rightly made, for further questions.
  double seconds = 0;      ///< The longest wait for one reply.
  bool stopped = false;    ///< The library has to be started again.
  bool excused = false;    ///< Libraries differ on this, or the routine's contract allows it.
  bool by_chance = false;  ///< The same question may pass another time, unless it is `thorough`.
  /// Of several requests that check a promise, the one that failed by itself.
  std::optional<oracles::Request> failing_request{};

  /// Whether there was something to hold against the truth.
  [[nodiscard]] bool judged() const { return status == Status::kRight || status == Status::kWrong; }
};

struct Patience {
  double reply = kHangSeconds;  ///< Seconds for each reply.
  Cancel cancel{};
  double reference = 30;  ///< Seconds for the reference to check one.
};

/// Each step that returns false has settled the result.
class Exchange {
 public:
  Exchange(Executor& asked, const Question& put, const Patience& patience)
      : executor(asked), question(put), request(put.request), patience_(patience) {}

  /// True if an answer came, which is then `reply`.
  bool ask(const oracles::Request& asked);
  /// `detail` is "gives" and the reply, unless it is given.
  bool wrong(std::string_view symptom, std::string proof, std::string detail = "");
  bool unjudged();

  /// The terms of the routine that is asked.
  [[nodiscard]] oracles::Routine routine() const;

  Executor& executor;
  const Question& question;
  const oracles::Request& request;
  oracles::Reply reply;
  Cancel cancel;  ///< For the reference. A check that it cuts short leaves the reply unjudged.
  Judgement result;

 private:
  const Patience& patience_;
  bool replied_ = false;
};

/// The results of a reply to that request, for a person.
std::string describe(const oracles::Request& request, const oracles::Reply& reply);

/// The reference's verdict, by the route that is quickest if the polynomial is irreducible.
oracles::Verdict likely_irreducible(const FieldModel& field, const Polynomial& f,
                                    const Cancel& cancel);

}  // namespace irred::properties
