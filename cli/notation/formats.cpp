// The forms for GP, Sage and Magma are single expressions that hold a list of coefficients:
// parsers recurse on a long sum, and overflow.
#include "cli/notation/formats.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <concepts>
#include <set>

#include "cli/notation/expression.hpp"

namespace irred::cli {
namespace {

// Gathers small pieces of text into blocks.
class TextBuffer {
 public:
  explicit TextBuffer(const TextSink& sink) : sink_(sink) {}

  TextBuffer& operator<<(std::string_view piece) {
    constexpr std::size_t kBlock = 1 << 16;
    block_ += piece;
    if (block_.size() >= kBlock) flush();
    return *this;
  }

  TextBuffer& operator<<(std::unsigned_integral auto number) {
    std::array<char, 20> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    return *this << std::string_view(digits.data(), end - digits.data());
  }

  TextBuffer& operator<<(const std::same_as<Integer> auto& number) {
    return number.fits_ulong_p() ? *this << number.get_ui() : *this << number.get_str();
  }

  void flush() {
    sink_(block_);
    block_.clear();
  }

 private:
  const TextSink& sink_;
  std::string block_;
};

// The element as a polynomial over the subfield of that order.
Polynomial coordinates_of(const Integer& order, Element element) {
  Polynomial digits;
  while (element != 0) {
    mpz_tdiv_qr(element.get_mpz_t(), digits.emplace_back().get_mpz_t(), element.get_mpz_t(),
                order.get_mpz_t());
  }
  return digits;
}

template <typename List, typename Write>
void write_each(TextBuffer& out, const List& list, std::string_view separator, const Write& write) {
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (i > 0) out << separator;
    write(list[i]);
  }
}

void write_numbers(TextBuffer& out, const Polynomial& list, std::string_view separator) {
  write_each(out, list, separator, [&](const Integer& c) { out << c; });
}

void write_list(TextBuffer& out, const Polynomial& list, std::string_view separator = ", ") {
  write_numbers(out << "[", list, separator);
  out << "]";
}

// A list of lists of exactly w coordinates.
void write_coordinate_lists(TextBuffer& out, const NamedField& field, const Polynomial& f) {
  write_each(out << "[", f, ", ", [&](const Element& c) {
    Polynomial digits = coordinates_of(field.p, c);
    digits.resize(field.degree());
    write_list(out, digits);
  });
  out << "]";
}

std::size_t height_of(const NamedField& field) {
  return field.modulus.empty() ? field.tower.size() : 1;
}

// These write over the field's first `height` levels. An element has the sign of its top
// coordinate. That sign stands before its bracket, so within it the others may be `negated`.
void write_sum(TextBuffer& out, const NamedField& field, std::size_t height, const Polynomial& f,
               std::string_view variable, const Signs& signs = {}, bool negated = false);

void write_element(TextBuffer& out, const NamedField& field, std::size_t height, const Element& c,
                   bool as_factor, const Signs& signs = {}, bool negated = false) {
  if (c < field.p || height == 0) {
    out << (negated ? Integer(field.p - c) : c);
    return;
  }
  const Polynomial digits =
      coordinates_of(height == 1 ? field.p : field.up_to(height - 1).order(), c);
  const bool bracket =
      as_factor && std::ranges::count_if(digits, [](const Integer& d) { return d != 0; }) > 1;
  write_sum(out << (bracket ? "(" : ""), field, height - 1, digits, field.letter(height - 1), signs,
            negated);
  out << (bracket ? ")" : "");
}

void write_sum(TextBuffer& out, const NamedField& field, std::size_t height, const Polynomial& f,
               std::string_view variable, const Signs& signs, bool negated) {
  if (f.empty()) out << "0";
  for (std::size_t k = f.size(); k-- > 0;) {
    if (f[k] == 0) continue;
    const bool negative = signs && signs(coordinates_of(field.p, f[k]).back());
    const bool first = k + 1 == f.size();
    out << (negative == negated ? (first ? "" : " + ") : (first ? "-" : " - "));
    if (k == 0 || (negative ? f[k] + 1 != field.p : f[k] != 1)) {
      write_element(out, field, height, f[k], true, signs, negative);
      if (k > 0) out << "*";
    }
    if (k > 0) out << variable;
    if (k > 1) out << "^" << k;
  }
}

struct Record {
  const NamedField& field;
  const Polynomial& f;
  std::optional<std::uint64_t> seed;
  const Signs& signs;

  [[nodiscard]] bool over_prime_field() const { return field.modulus.empty(); }
};

void write_text(TextBuffer& out, const Record& r) {
  write_sum(out, r.field, height_of(r.field), r.f, "x", r.signs);
}

// Every string is a run of digits, so nothing needs escaping, and no tree need be built.
void write_json(TextBuffer& out, const Record& r) {
  const auto write_strings = [&](const Polynomial& list) {
    write_numbers(out << R"([")", list, R"(", ")");
    out << R"("])";
  };
  // A release that reads only format 1 would take a tower for its prime field.
  out << R"({"format": )" << (r.field.is_tall() ? "2" : "1") << R"(, "p": ")" << r.field.p << "\"";
  if (r.field.is_tall()) {
    write_each(out << R"(, "tower": [)", r.field.tower, ", ", write_strings);
    out << "]";
  } else if (!r.over_prime_field()) {
    out << R"(, "modulus": )";
    write_strings(r.field.modulus);
  }
  out << R"(, "coefficients": )";
  write_strings(r.f);
  if (r.seed) out << R"(, "seed": ")" << *r.seed << R"(")";
  out << "}";
}

void write_gp_generator(TextBuffer& out, const Record& r) {
  write_list(out << "ffgen(Mod(1, " << r.field.p << ")*Polrev(", r.field.modulus);
  out << ", 'z), 'z)";
}

void write_gp_in_z(TextBuffer& out, const Record& r) {
  const NamedField in_z = r.field.spec();
  write_each(out << "^0*Polrev([", r.f, ", ",
             [&](const Element& c) { write_element(out, in_z, 1, c, false); });
  out << "], 'x)";
}

void write_gp(TextBuffer& out, const Record& r) {
  if (r.over_prime_field()) {
    write_list(out << "Mod(1, " << r.field.p << ")*Polrev(", r.f);
    out << ", 'x)";
    return;
  }
  write_gp_in_z(out << "(z -> z", r);
  write_gp_generator(out << ")(", r);
  out << ")";
}

// The same, but it leaves the field's generator in the variable z.
void write_gp_z(TextBuffer& out, const Record& r) {
  if (r.over_prime_field()) return write_gp(out, r);
  write_gp_generator(out << "(z = ", r);
  write_gp_in_z(out << ")", r);
}

void write_sage(TextBuffer& out, const Record& r) {
  if (r.over_prime_field()) {
    write_list(out << "PolynomialRing(GF(" << r.field.p << "), 'x')(", r.f);
    out << ")";
    return;
  }
  write_coordinate_lists(out << "(lambda K: PolynomialRing(K, 'x')([K(c) for c in ", r.field, r.f);
  out << "]))(GF(" << r.field.p << "**" << r.field.degree() << ", 'z', modulus=";
  write_list(out, r.field.modulus);
  out << "))";
}

void write_magma(TextBuffer& out, const Record& r) {
  const auto over_prime_field = [&](const Polynomial& f) {
    write_list(out << "PolynomialRing(GF(" << r.field.p << ")) ! ", f);
  };
  if (r.over_prime_field()) return over_prime_field(r.f);
  write_coordinate_lists(out << "PolynomialRing(K) ! [K ! c : c in ", r.field, r.f);
  out << "] where K is ext<GF(" << r.field.p << ") | ";
  over_prime_field(r.field.modulus);
  out << ">";
}

void write_ntl(TextBuffer& out, const Record& r) {
  if (r.over_prime_field()) return write_list(out, r.f, " ");
  write_each(out << "[", r.f, " ",
             [&](const Element& c) { write_list(out, coordinates_of(r.field.p, c), " "); });
  out << "]";
}

// An element is an nmod_poly, which states p, if p fits a word, and an fmpz_poly otherwise.
void write_flint(TextBuffer& out, const Record& r) {
  const auto write_plain = [&](const Polynomial& f, bool with_p) {
    out << f.size();
    if (with_p) out << " " << r.field.p;
    if (!f.empty()) write_numbers(out << "  ", f, " ");
  };
  if (r.over_prime_field()) return write_plain(r.f, true);
  write_each(out << r.f.size() << "  ", r.f, " ", [&](const Element& c) {
    write_plain(coordinates_of(r.field.p, c), r.field.p.fits_ulong_p());
  });
}

// The type is the least that C guarantees to hold every element. Past 64 bits they are strings.
void write_c_array(TextBuffer& out, const std::string& name, const Integer& q,
                   const Polynomial& elements) {
  const std::size_t bits = mpz_sizeinbase(Integer(q - 1).get_mpz_t(), 2);
  const std::string_view type = bits <= 8    ? "unsigned char"
                                : bits <= 16 ? "unsigned short"
                                : bits <= 32 ? "unsigned long"
                                : bits <= 64 ? "unsigned long long"
                                             : "char *const";
  out << "static const " << type << " " << name << "[" << elements.size() << "] = {";
  write_each(out, elements, ", ", [&](const Element& c) {
    out << (bits > 64 ? "\"" : "") << c << (bits > 64 ? "\"" : bits == 64 ? "u" : "");
  });
  out << "};";
}

// Hex has its prefix, so that it is never taken for decimal.
void write_packed(TextBuffer& out, const Integer& number, int radix) {
  out << (radix == 16 ? "0x" : "") << number.get_str(-radix);
}

struct Format {
  std::string_view name;
  void (*write)(TextBuffer&, const Record&);
  bool states_modulus;
  bool holds_towers = false;
};

constexpr auto kFormats = std::to_array<Format>({
    {"text", write_text, false, true},
    {"json", write_json, true, true},
    {"gp", write_gp, true},
    {"gp-z", write_gp_z, true},
    {"sage", write_sage, true},
    {"magma", write_magma, true},
    {"ntl", write_ntl, false},
    {"flint", write_flint, false},
});

const Format& format_named(std::string_view name) {
  for (const Format& format : kFormats) {
    if (format.name == name) return format;
  }
  throw InvalidInput("there is no format " + expression::quote(name));
}

template <typename Write>
std::string gather_text(const Write& write) {
  std::string text;
  const TextSink sink = [&](std::string_view piece) { text += piece; };
  TextBuffer out(sink);
  write(out);
  out.flush();
  return text;
}

}  // namespace

Signs least_signs(const Integer& p) {
  return [p](const Integer& c) { return 2 * c > p; };
}

// Any sign is right, so a guess can only make the echo less like the text.
Signs signs_as_in(std::string_view text, const Integer& p) {
  static constexpr auto kMinusSigns = std::to_array<std::string_view>({"-", "−", "–"});
  const auto is_in_text = [&](std::string_view part) {
    return text.find(part) != std::string_view::npos;
  };
  if (p == 2 || std::ranges::none_of(kMinusSigns, is_in_text)) return {};
  std::set<Integer> added, subtracted;
  constexpr std::string_view kDigits = "0123456789";
  for (std::size_t start = text.find_first_of(kDigits); start != std::string_view::npos;) {
    const std::size_t end = text.find_first_not_of(kDigits, start);
    std::string_view before = text.substr(0, start);
    before = before.substr(0, before.find_last_not_of(" (") + 1);
    const bool minus =
        std::ranges::any_of(kMinusSigns, [&](auto sign) { return before.ends_with(sign); });
    if (!before.ends_with('^')) {
      (minus ? subtracted : added).emplace(std::string(text.substr(start, end - start)), 10);
    }
    start = text.find_first_of(kDigits, end);
  }
  return [=](const Integer& c) {
    return c != 1 && !added.contains(c) && (subtracted.contains(p - c) || 2 * c > p);
  };
}

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  names.reserve(kFormats.size());
  for (const Format& format : kFormats) names.emplace_back(format.name);
  return names;
}

bool format_states_modulus(std::string_view format) { return format_named(format).states_modulus; }

bool format_holds_towers(std::string_view format) { return format_named(format).holds_towers; }

void write_polynomial(const TextSink& sink, std::string_view format, const NamedField& field,
                      const Polynomial& polynomial, std::optional<std::uint64_t> seed,
                      const Signs& signs) {
  TextBuffer out(sink);
  format_named(format).write(out, {field, polynomial, seed, signs});
  (out << "\n").flush();
}

void write_in_notation(const TextSink& sink, const notation::Notation& notation,
                       const NamedField& field, const Polynomial& polynomial, std::uint64_t ordinal,
                       const Signs& signs) {
  notation::Notation list = notation;
  if (notation.describes_itself()) list.layout = notation::Layout::kAscending;
  Polynomial numbers = notation::encode(list, field.order(), polynomial);
  const std::size_t degree = polynomial.size() - 1;
  TextBuffer out(sink);
  if (notation.layout == notation::Layout::kExpression) {
    while (!numbers.empty() && numbers.back() == 0) numbers.pop_back();
    write_sum(out, field, height_of(field), numbers, "x", signs);
  } else if (notation.layout == notation::Layout::kLuebeck) {
    write_list(out << "[" << field.p << "," << degree << ",", numbers, ",");
    out << "]";
  } else if (notation.name == "c") {
    const std::string name =
        notation.leading_implied ? "lower_coefficients" : "coefficients_ascending";
    write_c_array(out, name + (ordinal > 1 ? "_" + std::to_string(ordinal) : ""), field.order(),
                  numbers);
  } else if (notation.is_list()) {
    write_numbers(out, numbers, ",");
  } else {
    if (notation.name == "sobol") out << degree << " ";
    write_packed(out, numbers[0], notation.radix);
  }
  (out << "\n").flush();
}

std::string polynomial_text(const NamedField& field, const Polynomial& polynomial,
                            std::string_view variable, const Signs& signs) {
  return gather_text([&](TextBuffer& out) {
    write_sum(out, field, height_of(field), polynomial, variable, signs);
  });
}

std::string field_text(const NamedField& field) {
  const std::string p = field.p.get_str();
  if (height_of(field) == 0) return "GF(" + p + ")";
  return gather_text([&](TextBuffer& out) {
    out << "GF(" << p << "^" << field.degree() << ") = GF(" << p << ")";
    std::size_t level = 0;
    for (const Polynomial& modulus : field.levels()) {
      const std::string name = field.letter(level);
      write_sum(out << "[" << name << "]/(", field, level++, modulus, name);
      out << ")";
    }
  });
}

}  // namespace irred::cli
