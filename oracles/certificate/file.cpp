// The SAX reader takes each coefficient as it passes, drops what stands under an unknown key, and
// builds a tree of the rest, which is small. The tree is given a meaning only once its format is
// known.
#include "oracles/certificate/file.hpp"

#include <algorithm>
#include <array>
#include <istream>
#include <nlohmann/json.hpp>

#include "oracles/certificate/verify.hpp"

namespace irred::certificate {
namespace {

using nlohmann::json;

constexpr std::size_t kDigitsLimit = 2467;     // Those of 2^8192.
constexpr std::size_t kValuesLimit = 100'000;  // Outside the coefficients.
constexpr std::size_t kNestingLimit = 32;
constexpr std::size_t kTokenBytesLimit = 1 << 20;
constexpr std::size_t kTreeBytesLimit = 1 << 24;
constexpr auto kRecordKeys =
    std::to_array<std::string_view>({"format", "p", "modulus", "tower", "isomorphism", "proof",
                                     "primitive", "normal", "signs", "coefficients"});

/// Decodes UTF-16, which a first character of ASCII gives away, to bytes. Nothing that a
/// certificate says is outside ASCII. It also bounds what the parser may buffer for one value.
class JsonBytes : public std::streambuf {
 public:
  explicit JsonBytes(std::streambuf& source) : source_(source) {
    const int first = source.sbumpc();
    const int second = source.sgetc();
    big_endian_ = (first == 0xfe && second == 0xff) || (first == 0 && second > 0);
    wide_ = big_endian_ || (first == 0xff && second == 0xfe) || (first > 0 && second == 0);
    const int unit = wide_ ? join(first, source.sbumpc()) : first;
    if (unit == EOF) throw InvalidInput("it is empty");
    if (unit != 0xfeff) offer(unit);
  }

  void end_of_token() { token_bytes_ = 0; }

 private:
  [[nodiscard]] int join(int first, int second) const {
    if (first == EOF || second == EOF) return first;
    return big_endian_ ? first << 8 | second : second << 8 | first;
  }

  int offer(int unit) {
    if (unit == 0) throw InvalidInput("it is not JSON: it has a zero byte");
    byte_ = wide_ && unit > 127 ? '?' : static_cast<char>(unit);
    setg(&byte_, &byte_, &byte_ + 1);
    return traits_type::to_int_type(byte_);
  }

  int underflow() override {
    if (++token_bytes_ > kTokenBytesLimit) throw InvalidInput("a value is longer than a megabyte");
    const int first = source_.sbumpc();
    if (first == EOF) return EOF;
    return offer(wide_ ? join(first, source_.sbumpc()) : first);
  }

  std::streambuf& source_;
  bool wide_ = false;
  bool big_endian_ = false;
  char byte_ = 0;
  std::size_t token_bytes_ = 0;
};

/// A decimal string, or a JSON integer, which the reader holds as its digits.
std::optional<Integer> integer_of(const json& value, std::size_t digits = kDigitsLimit) {
  if (!value.is_string()) return std::nullopt;
  const auto& text = value.get_ref<const std::string&>();
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  if (text.size() == start || text.size() > digits ||
      text.find_first_not_of("0123456789", start) != std::string::npos) {
    return std::nullopt;
  }
  return Integer(text, 10);
}

std::string not_an_integer(const std::string& place, std::size_t digits = kDigitsLimit) {
  return place + " must be an integer of at most " + std::to_string(digits) + " digits";
}

/// A key from the file, with nothing in it that a terminal would obey.
std::string key_text(const std::string& key) {
  const std::string text =
      json(key.substr(0, 40)).dump(-1, ' ', true, json::error_handler_t::replace);
  return text.substr(1, text.size() - 2);
}

/// Builds the tree of what stands under kRecordKeys, but for the entries of "coefficients".
class TreeBuilder : public nlohmann::json_sax<json> {
 public:
  explicit TreeBuilder(JsonBytes& bytes) : bytes_(bytes) {}

  bool null() override { return add(nullptr); }
  bool boolean(bool value) override { return add(value); }
  bool number_integer(number_integer_t n) override { return add(std::to_string(n)); }
  bool number_unsigned(number_unsigned_t n) override { return add(std::to_string(n)); }
  bool number_float(number_float_t /*rounded*/, const string_t& text) override { return add(text); }
  bool string(string_t& text) override { return add(text); }
  bool binary(binary_t& /*bytes*/) override { return add(nullptr); }
  bool start_object(std::size_t /*size*/) override { return open(json::object()); }
  bool start_array(std::size_t /*size*/) override { return open(json::array()); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool key(string_t& text) override {
    bytes_.end_of_token();
    if (open_.size() == 1) ignoring_ = std::ranges::count(kRecordKeys, text) == 0;
    if (ignoring_) return true;
    keep(text);
    if (open_.back()->contains(text)) {
      throw InvalidInput("the key \"" + key_text(text) + "\" appears twice");
    }
    key_ = text;
    return true;
  }

  bool parse_error(std::size_t /*place*/, const std::string& /*token*/,
                   const json::exception& error) override {
    const std::string text = error.what();
    const std::size_t start = text.find("] ") + 2;
    throw InvalidInput("it is not JSON: " +
                       text.substr(start, std::min(text.find("; last read"), start + 200) - start));
  }

  json root;
  Polynomial coefficients;
  std::string complaint;  ///< The first about the coefficients, which a newer format may excuse.

 private:
  void keep(const std::string& text) {
    kept_bytes_ += text.size();
    if (kept_bytes_ > kTreeBytesLimit) throw InvalidInput("its proof is longer than 16 megabytes");
  }

  json* insert(json value) {
    if (ignoring_) return nullptr;
    if (value.is_string()) keep(value.get_ref<const std::string&>());
    if (++values_ > kValuesLimit) throw InvalidInput("it has too many values to be a certificate");
    if (open_.empty()) return &(root = std::move(value));
    json& parent = *open_.back();
    return &(parent.is_array() ? parent.emplace_back(std::move(value))
                               : parent[key_] = std::move(value));
  }

  void take_coefficient(const json& value) {
    if (!complaint.empty()) return;
    if (coefficients.size() > kDegreeLimit) {
      complaint = "the degree is past the limit of " + std::to_string(kDegreeLimit);
    } else if (std::optional<Integer> c = integer_of(value)) {
      coefficients.push_back(std::move(*c));
    } else {
      complaint = not_an_integer("coefficients[" + std::to_string(coefficients.size()) + "]");
    }
  }

  bool add(json value) {
    // The parser empties its buffer only at a string or a number.
    if (value.is_string()) bytes_.end_of_token();
    if (streaming_ && open_.size() == 2) {
      take_coefficient(value);
    } else {
      insert(std::move(value));
    }
    return true;
  }

  bool open(json container) {
    if (open_.size() == kNestingLimit) throw InvalidInput("it is nested too deeply");
    if (streaming_) take_coefficient(container);
    if (open_.size() == 1)
      streaming_ = !ignoring_ && container.is_array() && key_ == "coefficients";
    open_.push_back(insert(std::move(container)));
    return true;
  }

  bool close() {
    open_.pop_back();
    if (open_.size() == 1) streaming_ = false;
    return true;
  }

  JsonBytes& bytes_;
  std::vector<json*> open_;
  std::string key_;
  std::size_t values_ = 0;
  std::size_t kept_bytes_ = 0;
  bool streaming_ = false;
  bool ignoring_ = false;
};

const json& member(const json& object, const std::string& place, const char* key) {
  if (!object.is_object()) throw InvalidInput(place + " must be a JSON object");
  if (!object.contains(key)) throw InvalidInput(place + " has no \"" + key + "\"");
  return object.at(key);
}

Integer integer_at(const json& value, const std::string& place) {
  std::optional<Integer> n = integer_of(value);
  if (!n) throw InvalidInput(not_an_integer(place));
  return std::move(*n);
}

template <class Read>
auto list_at(const json& value, const std::string& place, const Read& read) {
  if (!value.is_array()) throw InvalidInput(place + " must be a list");
  std::vector<decltype(read(value, place))> list;
  for (const json& entry : value) {
    list.push_back(read(entry, place + "[" + std::to_string(list.size()) + "]"));
  }
  return list;
}

Polynomial integers_at(const json& value, const std::string& place) {
  return list_at(value, place, integer_at);
}

/// A prime of q^d - 1 may be far longer than an element.
Integer prime_at(const json& value, const std::string& place) {
  std::optional<Integer> n = integer_of(value, kTokenBytesLimit);
  if (!n) throw InvalidInput(not_an_integer(place, kTokenBytesLimit));
  return std::move(*n);
}

bool flag_at(const json& record, const std::string& key) {
  if (!record.contains(key)) return false;
  if (!record.at(key).is_boolean()) throw InvalidInput(key + " must be true or false");
  return record.at(key).get<bool>();
}

void read_tower(const json& record, Certificate& certificate) {
  if (record.contains("modulus")) throw InvalidInput("it has both a modulus and a tower");
  const auto part = [&](const char* key) -> const json& {
    return member(member(record, "it", "isomorphism"), "isomorphism", key);
  };
  certificate.field.modulus = integers_at(part("modulus"), "isomorphism.modulus");
  certificate.tower = {list_at(record.at("tower"), "tower", integers_at),
                       integers_at(part("generators"), "isomorphism.generators"),
                       integer_at(part("z"), "isomorphism.z")};
}

Step step_at(const json& object, const std::string& place) {
  Step step;
  const json& name = member(object, place, "construction");
  if (!name.is_string()) throw InvalidInput(place + ".construction must be a string");
  step.construction = name.get<std::string>();
  const Integer degree = integer_at(member(object, place, "degree"), place + ".degree");
  if (!degree.fits_ulong_p()) throw InvalidInput(place + ".degree is out of range");
  step.degree = degree.get_ui();
  for (const auto& [key, value] : object.items()) {
    const std::string here = place + "." + key_text(key);
    if (key == "parts") {
      step.parts = list_at(value, here, step_at);
    } else if (value.is_array()) {
      step.lists[key] = integers_at(value, here);
    } else if (key != "construction" && key != "degree") {
      step.values[key] = integer_at(value, here);
    }
  }
  return step;
}

nlohmann::ordered_json decimal_strings(const std::vector<Integer>& list) {
  auto strings = nlohmann::ordered_json::array();
  for (const Integer& entry : list) strings.push_back(entry.get_str());
  return strings;
}

nlohmann::ordered_json step_json(const Step& step) {
  nlohmann::ordered_json object = {{"construction", step.construction}, {"degree", step.degree}};
  for (const auto& [key, value] : step.values) object[key] = value.get_str();
  for (const auto& [key, list] : step.lists) object[key] = decimal_strings(list);
  for (const Step& part : step.parts) object["parts"].push_back(step_json(part));
  return object;
}

/// Whether a rule that format 1 lacks is used.
bool has_newer_rule(const Step& step) {
  return step.construction == kRabin ||
         (step.construction == "subfield" && step.lists.contains("modulus")) ||
         std::ranges::any_of(step.parts, has_newer_rule);
}

/// All but the coefficients.
nlohmann::ordered_json record_json(const Certificate& c, std::optional<std::uint64_t> seed) {
  const bool newer = c.primes || c.normal || c.tower || c.with_signs || has_newer_rule(c.proof);
  nlohmann::ordered_json record = {{"format", newer ? 2 : 1}, {"p", c.field.p.get_str()}};
  if (c.tower) {
    auto& levels = record["tower"] = nlohmann::ordered_json::array();
    for (const Polynomial& modulus : c.tower->moduli) levels.push_back(decimal_strings(modulus));
    record["isomorphism"] = {{"modulus", decimal_strings(c.field.modulus)},
                             {"generators", decimal_strings(c.tower->generators)},
                             {"z", c.tower->z.get_str()}};
  } else if (!c.field.modulus.empty()) {
    record["modulus"] = decimal_strings(c.field.modulus);
  }
  if (seed) record["seed"] = std::to_string(*seed);
  record["proof"] = step_json(c.proof);
  if (c.primes) record["primitive"]["primes"] = decimal_strings(*c.primes);
  if (c.normal) record["normal"] = true;
  if (c.with_signs) record["signs"] = true;
  return record;
}

// The proof comes first, where `head` shows it.
void write_record(const std::function<void(std::string_view)>& sink,
                  const nlohmann::ordered_json& record, const Polynomial& coefficients) {
  std::string text = record.dump();
  text.pop_back();
  text += ",\"coefficients\":[";
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    text.append(i == 0 ? "\"" : ",\"").append(coefficients[i].get_str()).push_back('"');
    if (text.size() < std::size_t{1} << 16) continue;
    sink(text);
    text.clear();
  }
  sink(text + "]}\n");
}

}  // namespace

void write_certificate(const std::function<void(std::string_view)>& sink,
                       const Certificate& certificate, std::optional<std::uint64_t> seed) {
  write_record(sink, record_json(certificate, seed), certificate.coefficients);
}

void write_certificate(const std::function<void(std::string_view)>& sink, const FieldSpec& field,
                       const Polynomial& coefficients, const Step& proof,
                       std::optional<std::uint64_t> seed) {
  write_record(sink, record_json({field, {}, proof}, seed), coefficients);
}

Certificate read_certificate(std::istream& input) {
  JsonBytes bytes(*input.rdbuf());
  std::istream decoded(&bytes);
  TreeBuilder tree(bytes);
  json::sax_parse(decoded, &tree);

  const auto top = [&](const char* key) -> const json& { return member(tree.root, "it", key); };
  const Integer format = integer_at(top("format"), "format");
  if (format > kCertificateFormat) {
    throw InvalidInput("its format is " + format.get_str().substr(0, 20) +
                       ", which is newer than this release reads (" +
                       std::to_string(kCertificateFormat) + "); use a newer irred");
  }
  if (format < 1) throw InvalidInput("format must be positive");
  Certificate certificate;
  certificate.field.p = integer_at(top("p"), "p");
  if (!top("coefficients").is_array()) throw InvalidInput("coefficients must be a list");
  if (!tree.complaint.empty()) throw InvalidInput(tree.complaint);
  certificate.coefficients = std::move(tree.coefficients);
  if (!tree.root.contains("proof")) {
    throw InvalidInput(
        "it has no \"proof\"; `irred check --certificate` tests a polynomial and writes one");
  }
  certificate.proof = step_at(top("proof"), "proof");
  if (tree.root.contains("tower") && !top("tower").is_null()) {
    if (format == 1) throw InvalidInput("its field is a tower, which format 1 does not have");
    read_tower(tree.root, certificate);
  } else if (tree.root.contains("modulus")) {
    certificate.field.modulus = integers_at(top("modulus"), "modulus");
  }
  if (format == 1) return certificate;  // There the other keys are unknown, and claim nothing.
  if (tree.root.contains("primitive")) {
    certificate.primes =
        list_at(member(top("primitive"), "primitive", "primes"), "primitive.primes", prime_at);
  }
  certificate.normal = flag_at(tree.root, "normal");
  certificate.with_signs = flag_at(tree.root, "signs");
  return certificate;
}

}  // namespace irred::certificate
