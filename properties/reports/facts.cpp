// Long values are cut short here: the finding's file holds them whole.
#include "properties/reports/forms.hpp"

#include <algorithm>

namespace irred::properties {
namespace {

constexpr std::size_t kLongestFact = 2000;

std::string abridged(const std::string& text) {
  if (text.size() <= kLongestFact) return text;
  return text.substr(0, kLongestFact) + "... (" + counted(text.size(), "byte") + " in all)";
}

std::string field_fact(const FieldModel& field) {
  if (field.degree() == 1) return "";  // The summary says it all.
  if (field.is_tall())
    return describe_with_modulus(field) +
           "; in a request, an element's digits in base p are its coordinates, the lowest level "
           "first";
  return describe_with_modulus(field) +
         "; in a request, the integer c0 + c1*p + ... stands for c0 + c1*z + ...";
}

// The fence is longer than any run of backticks in the text.
std::string fenced(const std::string& language, std::string text) {
  std::string fence = "```";
  while (text.find(fence) != std::string::npos) fence += '`';
  if (!text.ends_with('\n')) text += '\n';
  return fence + language + "\n" + text + fence + "\n";
}

}  // namespace

std::vector<Fact> finding_facts(const Finding& finding, const ReplayContext* where) {
  const Question& question = finding.question;
  std::vector<Fact> facts = {
      {"Library", finding.oracle + " " + finding.version},
      {"Proof", finding.proof},
      {"Field", field_fact(question.request.field)},
      {"Before it", question.history.empty()
                        ? ""
                        : counted(question.history.size(), "request") + ", sent by a replay too"},
      {"Request", oracles::to_line(question.request), true},
      {"Reply", finding.reply, true},
      {"Its stderr", finding.standard_error, true},
      {"Met in", finding.origin ? describe(*finding.origin) : ""}};
  for (const Signature& other : finding.also) facts.push_back({"Also as", to_string(other), true});
  for (Fact& fact : facts) fact.text = abridged(fact.text);
  if (where != nullptr) {
    if (!finding.shrunk) facts.push_back({"Shrinking", "not finished; a smaller case may exist"});
    facts.push_back({"Replay",
                     replay_command(finding, "findings/" + file_name(finding.signature), *where),
                     true});
  }
  std::erase_if(facts, [](const Fact& fact) { return fact.text.empty(); });
  return facts;
}

std::string finding_markdown(const Finding& finding) {
  std::string text =
      "Wrong behaviour, found by irred's cross-check:\n\n" +
      fenced("text", printable("Library: " + finding.oracle + " " + finding.version) + "\n" +
                         printable("What:    " + finding.summary) + "\n" +
                         printable("Why:     " + finding.proof));
  if (!finding.standard_error.empty())
    text += "\nIts standard error:\n\n" + fenced("text", abridged(finding.standard_error));
  if (finding.gp.size() > 10 * kLongestFact)
    return text + "\nThe key `gp` of the finding's file has a script for PARI/GP.\n";
  if (!finding.gp.empty())
    text += "\nTo see the input and the proof with `gp -q`:\n\n" + fenced("gp", finding.gp);
  return text;
}

std::vector<std::string> muted_lines(const Report& report) {
  std::vector<std::string> lines;
  for (const auto& [name, oracle] : report.oracles) {
    for (const auto& [routine, regions] : oracle.muted_in) {
      std::uint64_t total = 0;
      std::string where;
      for (const auto& [region, count] : regions) {
        total += count;
        where += (where.empty() ? "" : ", ") + region + " (" + std::to_string(count) + ")";
      }
      lines.push_back("muted: " + counted(total, "wrong answer")
                                      .append(" of ")
                                      .append(name)
                                      .append(" ")
                                      .append(routine)
                                      .append(", by field and degree in ")
                                      .append(where));
    }
  }
  return lines;
}

std::vector<std::string> domain_lines(const Report& report) {
  std::vector<std::string> lines;
  for (const auto& [name, oracle] : report.oracles) {
    std::map<std::string, std::vector<std::string>> routines;
    for (const auto& [routine, text] : oracle.serves) routines[text].push_back(routine);
    for (const auto& [text, alike] : routines) {
      const std::string others =
          alike.size() > 1 ? " (and " + counted(alike.size() - 1, "other routine") + ")" : "";
      lines.push_back(("aimed: " + name)
                          .append(" ")
                          .append(alike[0])
                          .append(others)
                          .append(" was seen to serve ")
                          .append(text));
    }
  }
  return lines;
}

std::vector<std::string> slow_lines(const Report& report) {
  std::vector<std::string> lines;
  for (const auto& [name, oracle] : report.oracles) {
    for (const std::string& request : oracle.too_slow)
      lines.push_back(("slow: " + name).append(" ").append(request));
  }
  return lines;
}

std::string printable(std::string text) {
  std::ranges::replace_if(text, [](unsigned char c) { return c < ' ' || c == 0x7F; }, '?');
  return text;
}

std::string grouped(std::uint64_t count) {
  std::string digits = std::to_string(count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string counted(std::uint64_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string shard_text(const Shard& shard) {
  return std::to_string(shard.number) + "/" + std::to_string(shard.count);
}

std::string unanswered_text(const Tally& tally) {
  std::string text;
  for (const auto& [count, word] :
       {std::pair(tally.unsupported, " unsupported"), std::pair(tally.slow, " slow"),
        std::pair(tally.skipped, " skipped"), std::pair(tally.unjudged, " unjudged")}) {
    if (count > 0) text += (text.empty() ? "" : ", ") + grouped(count) + word;
  }
  return text;
}

}  // namespace irred::properties
