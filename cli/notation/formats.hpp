// Writing a polynomial for a person or for another system to read. Every format takes one line,
// and is handed out in pieces, so the text of a large polynomial is never held whole.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/notation/notation.hpp"

namespace irred::cli {

using expression::NamedField;
using TextSink = std::function<void(std::string_view)>;

/// Says which residues c are written as -(p - c) in an expression. If it is empty, none is.
using Signs = std::function<bool(const Integer&)>;

/// Each residue with its least absolute value.
Signs least_signs(const Integer& p);

/// As near as can be to those of an expression that a person wrote. Empty if it has no minus.
Signs signs_as_in(std::string_view text, const Integer& p);

/// The formats that hold a polynomial over any field, and have no choices. "text" comes first.
std::vector<std::string> format_names();

/// Whether a reader of that format learns the field's modulus from it.
bool format_states_modulus(std::string_view format);

/// Whether it can be written over a tower of several levels. Every notation can.
bool format_holds_towers(std::string_view format);

/// Writes a non-zero polynomial and a newline. Only "json" shows the seed, and only "text" signs.
void write_polynomial(const TextSink& sink, std::string_view format, const NamedField& field,
                      const Polynomial& polynomial, std::optional<std::uint64_t> seed,
                      const Signs& signs = {});

/// Writes a polynomial of positive degree and a newline. Throws InvalidInput, before it writes, if
/// the notation cannot hold it. The `ordinal`, from 1, gives each C array a name of its own.
void write_in_notation(const TextSink& sink, const notation::Notation& notation,
                       const NamedField& field, const Polynomial& polynomial,
                       std::uint64_t ordinal = 1, const Signs& signs = {});

/// The text format, with no newline.
std::string polynomial_text(const NamedField& field, const Polynomial& polynomial,
                            std::string_view variable = "x", const Signs& signs = {});

/// "GF(7)", or "GF(2^2) = GF(2)[z]/(z^2 + z + 1)".
std::string field_text(const NamedField& field);

}  // namespace irred::cli
