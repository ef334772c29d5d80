// Polynomials written as one number. With f = x^8 + x^4 + x^3 + x + 1:
//   hex-full 11B, octal 433, decimal 283   every coefficient
//   hex-koopman 8D                         without the constant term
//   crc-normal 1B                          without the leading term
//   crc-reversed D8                        that, with the constant term as the highest bit
#include <algorithm>

#include "cli/tables/forms.hpp"

namespace irred::tables {
namespace {

struct Literal {
  Text digits;
  bool marked = false;  // By 0x or the like, so it is no column of decimals.
};

int base_of(Format format) {
  return is_hex_format(format)       ? 16
         : format == Format::kBinary ? 2
         : format == Format::kOctal  ? 8
                                     : 10;
}

// Takes off what C, Rust, Python, Verilog and assemblers put around the digits.
Literal literal_of(Text text, int base) {
  if (const auto holes = match(text, "UINT@_C(@)")) text = holes->back();
  if (const auto holes = match(text, "(@)@"); holes && !holes->back().empty()) {
    if (count_words(holes->front(), 3) > 0) text = holes->back();  // A cast.
  }
  text = inside_brackets(text).value_or(text);
  const Text marks = base == 16 ? "xXhH" : base == 8 ? "oO" : base == 2 ? "bB" : "dD";
  const std::size_t mark = text.find_first_not_of("0123456789'");
  bool marked = mark != Text::npos && mark > 0 && is_one_of(text[mark], marks) &&
                (text[mark - 1] == '\'' || (text.substr(0, mark) == "0" && mark + 1 < text.size()));
  if (marked) text.remove_prefix(mark + 1);
  if (base == 16 && !marked) {
    marked = take_prefix(text, "$") || (!text.empty() && is_digit(text[0]) &&
                                        (take_suffix(text, "h") || take_suffix(text, "H")));
  }
  if (marked || base == 10) {
    for (const Text suffix : {"u8", "u16", "u32", "u64", "u128", "ULL", "ull", "uLL", "LLU", "llu",
                              "UL", "ul", "LU", "LL", "ll", "U", "u", "L", "n"}) {
      if (take_suffix(text, suffix)) break;
    }
  }
  return {text, marked};
}

Integer value_of(Text cell, int base) {
  const Literal literal = literal_of(cell, base);
  std::string digits = lower_case(literal.digits);
  std::erase_if(digits, [](char c) { return c == '_' || c == '\''; });
  if (digits.empty() || !only(digits, Text("0123456789abcdef").substr(0, base))) {
    throw InvalidInput(quote(cell) + " is not a number in base " + std::to_string(base));
  }
  if (digits.size() > kMaxDegree + 1) throw InvalidInput("the number has too many digits");
  if (base == 16 && !literal.marked && cell.starts_with("0b") && digits.size() > 4 &&
      only(Text(digits).substr(2), "01")) {
    throw InvalidInput(quote(cell) + " may be binary or hex; write hex with 0x");
  }
  return Integer(digits, base);
}

std::uint64_t significant_bits(const Integer& n) {
  return n == 0 ? 0 : mpz_sizeinbase(n.get_mpz_t(), 2);
}

// The hex forms with their implied bits put back.
Integer all_bits(const Integer& value, const Claims& claims, const ReadOptions& options) {
  if (options.format == Format::kHexFull) return value;
  if (options.format == Format::kHexKoopman) return 2 * value + 1;
  // A reversed mask starts with the constant term, which is 1 in any irreducible polynomial but x.
  if (!options.width && !claims.degree && options.format == Format::kCrcNormal) {
    throw NeedsOption(
        "crc-normal leaves out the leading term; give the degree with --width, or in "
        "a column before the number");
  }
  Integer stated = claims.degree.value_or(significant_bits(value));
  if (options.width) stated = *options.width;
  if (stated < significant_bits(value) || stated > kMaxDegree) {
    throw InvalidInput("the number has " + std::to_string(significant_bits(value)) +
                       " bits, which does not fit the width " + quote(stated.get_str()));
  }
  const std::uint64_t width = stated.get_ui();
  Integer bits = Integer(1) << width;
  if (options.format == Format::kCrcNormal) return bits + value;
  for (std::uint64_t i = 0; i < width; ++i) {
    if (mpz_tstbit(value.get_mpz_t(), i) != 0) mpz_setbit(bits.get_mpz_t(), width - 1 - i);
  }
  return bits;
}

Entry packed_entry(Text cell, const Claims& claims, Context& context) {
  const ReadOptions& options = context.options();
  Integer value = value_of(cell, base_of(options.format));
  const Field field = context.field(true);
  if (field.order() != 2 && options.format != Format::kDecimal) {
    throw NeedsOption("the bits of a number are coefficients in GF(2); give --field 2, or none");
  }
  if (is_hex_format(options.format)) value = all_bits(value, claims, options);
  if (options.format == Format::kCrcReversed && !options.width && !claims.degree) {
    context.mention("the width is taken from the highest bit; --width sets it");
  }
  if (significant_bits(value) >
      (field.order() == 2 ? kMaxDegree + 1 : expression::kMaxIntegerBits)) {
    throw InvalidInput("the number has too many digits");
  }
  Polynomial f;
  if (field.order() == 2) {
    f.resize(significant_bits(value));
    for (std::size_t i = 0; i < f.size(); ++i) {
      if (mpz_tstbit(value.get_mpz_t(), i) != 0) f[i] = 1;
    }
  } else {
    for (; value != 0; value /= field.order()) f.emplace_back(value % field.order());
  }
  return dense_entry(field, f);
}

}  // namespace

std::vector<Entry> read_packed(Text text, const Setting& setting, Claims& claims,
                               Context& context) {
  const int base = base_of(context.options().format);
  std::vector<Cell> cells = split_cells(text, Spaces::kSeparate);
  // In source code, all before the '=' is a declaration.
  const auto assigned = std::ranges::find(cells, '=', &Cell::separator);
  const bool declared = assigned != cells.end() && is_letter(trim(text)[0]);
  if (declared) cells.erase(cells.begin(), assigned);
  bool listed = setting.in_list;
  if (const auto inside = inside_brackets(cells.size() == 1 ? cells[0].text : "")) {
    listed = listed || cells[0].text[0] != '(';
    cells = split_cells(*inside, Spaces::kSeparate);
  }
  if (cells.empty()) return {};

  const auto is_marked = [&](const Cell& cell) { return literal_of(cell.text, base).marked; };
  auto first = std::ranges::find_if(cells, is_marked);
  const bool marked = first != cells.end();
  if (!marked) first = listed ? cells.begin() : cells.end() - 1;
  const bool labelled = first != cells.begin() && !is_number(first[-1].text);
  if (!marked && labelled && first->separator == ' ') {
    throw InvalidInput("expected a number, or a label and a colon before one");
  }
  if (!marked && base != 10 && base != 2 && is_number(first->text) &&
      (declared || (labelled && setting.first))) {
    throw InvalidInput(quote(first->text) + " may be decimal; write it with 0x or 0o");
  }
  for (auto cell = cells.begin(); cell != first; ++cell) {
    const bool like_entry =
        only(lower_case(cell->text), "0123456789abcdefox") && has_any(cell->text, kDigits);
    if (is_number(cell->text) && !claims.degree) {
      claims.degree = decimal_number(cell->text);
    } else if (like_entry || (listed && has_any(cell->text, kDigits) && cell[1].separator != ':') ||
               !claims.take(cell->text, context)) {
      throw InvalidInput("cannot tell what " + quote(cell->text) +
                         " before the entry is; choose the entry with --column");
    }
  }
  std::vector<Entry> entries;
  for (auto cell = first; cell != cells.end(); ++cell) {
    if (marked && !is_marked(*cell)) {
      if (cell->text.find_first_of(kDigits) < 3) {
        throw InvalidInput(quote(cell->text) + " is not written as the numbers before it are");
      }
      pass_remark(*cell, context);
      continue;
    }
    if (!entries.empty() &&
        (!is_one_of(cell->separator, ",; \t") || setting.header.has_columns())) {
      throw InvalidInput("the row has several numbers; choose the entry with --column");
    }
    entries.push_back(packed_entry(cell->text, claims, context));
  }
  return entries;
}

}  // namespace irred::tables
