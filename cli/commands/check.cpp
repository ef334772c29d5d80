// irred check: from the options to an audit of tables, and to its exit code.
#include <algorithm>
#include <atomic>
#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/notation/formats.hpp"
#include "cli/options/certificate_option.hpp"
#include "cli/options/factor_options.hpp"
#include "cli/options/field_options.hpp"
#include "cli/options/shared_options.hpp"
#include "cli/search/proof.hpp"
#include "cli/search/search.hpp"
#include "cli/tables/audit.hpp"
#include "cli/tables/folder.hpp"
#include "cli/tables/pattern.hpp"
#include "properties/inputs/towers.hpp"

namespace irred::cli {
namespace {

struct CheckOptions {
  FieldOptions field;
  JobsOption jobs;
  std::vector<std::string> files, polynomials, oracles;
  std::string input_format = "auto";
  std::string format = "text";
  std::string generator = "z";
  std::optional<std::uint64_t> width, radix, first_degree;
  std::optional<std::string> column, degree_column, field_column, array, lines, match;
  bool leading_implied = false;
  bool primitive = false, conway = false, minimal_weight = false, normal = false;
  FactorOptions factors;
  std::optional<double> seconds;
  std::optional<properties::Shard> shard;
  std::optional<std::string> report;
  CertificateOption certificate;
};

// Keeps the entry of an audit that must have just one.
class OnlyEntry {
 public:
  void operator()(const tables::Entry& entry) {
    if (seen_.exchange(true)) {
      throw InvalidInput("a certificate holds one polynomial, and the input has more");
    }
    entry_ = entry;
  }

  [[nodiscard]] const std::optional<tables::Entry>& entry() const { return entry_; }

 private:
  std::atomic<bool> seen_ = false;
  std::optional<tables::Entry> entry_;
};

// For an entry that has passed.
certificate::Certificate certificate_of(const tables::Entry& entry,
                                        const tables::Questions& questions) {
  const auto flattened = properties::Flattened::of(entry.field.model());
  const Field& field = flattened->field();
  const Polynomial f = flattened->from_model(expression::to_dense(entry.terms));
  certificate::Certificate result{field.spec(), f, search::proof_of(field, f)};
  if (questions.primitivity != nullptr) {
    result.primes = search::unit_primes(*questions.primitivity, field.spec(), f.size() - 1, {});
  }
  result.normal = questions.normal;
  result.with_signs = signs_as_in(entry.text, field.characteristic()) != nullptr;
  return result;
}

std::vector<tables::Input> chosen_inputs(const CheckOptions& options) {
  std::vector<tables::Input> inputs;
  for (const std::string& text : options.polynomials) {
    const bool several = options.polynomials.size() > 1;
    inputs.push_back(tables::Input::from_text(
        several ? "--poly " + std::to_string(inputs.size() + 1) : "--poly", text));
  }
  if (std::ranges::count(options.files, "-") > 1) throw InvalidInput("'-' is given more than once");
  for (const std::string& path : options.files) inputs.push_back(tables::Input::from_file(path));
  if (inputs.empty()) throw InvalidInput("give a FILE, '-' for standard input, or --poly TEXT");
  return inputs;
}

// "A-B", "A-" or "A".
tables::LineRange line_range(const std::string& text) {
  const std::size_t dash = text.find('-');
  const auto number = [](const std::string& digits) {
    const Integer n = tables::is_number(digits) ? tables::decimal_number(digits) : 0;
    if (n < 1 || !n.fits_ulong_p()) throw InvalidInput("expected lines such as 10-25, from 1");
    return n.get_ui();
  };
  tables::LineRange range{number(text.substr(0, dash))};
  if (!text.ends_with('-')) range.last = number(text.substr(dash + 1));
  if (range.last < range.first) throw InvalidInput("the range ends before it starts");
  return range;
}

tables::ReadOptions chosen_reading(const CheckOptions& options) {
  tables::ReadOptions reading{.notation = notation::notation_named(
                                  options.input_format, options.radix, options.leading_implied),
                              .radix_given = options.radix.has_value(),
                              .modulus_given = options.field.modulus_given(),
                              .generator = options.generator,
                              .width = options.width,
                              .first_degree = options.first_degree,
                              .column = options.column,
                              .degree_column = options.degree_column,
                              .field_column = options.field_column,
                              .array = options.array};
  if (options.field.field_given() || reading.modulus_given)
    reading.field.emplace(options.field.field());
  if (options.width && !reading.notation.leading_implied) {
    throw InvalidInput(
        "--width needs --leading-implied, or --input-format crc-normal or crc-reversed");
  }
  if (options.width && options.first_degree) {
    throw InvalidInput("--width and --first-degree both give the degree; give one");
  }
  if (options.column && tables::is_number(*options.column) &&
      tables::decimal_number(*options.column) < 1) {
    throw InvalidInput("--column: must be at least 1");
  }
  if (options.array && options.array->empty()) throw InvalidInput("--array: the name is empty");
  if (options.lines) {
    read_option("--lines", *options.lines, [&] { reading.lines = line_range(*options.lines); });
  }
  if (options.match) {
    if (options.column || options.array) {
      throw InvalidInput(std::string("--match and ") + (options.column ? "--column" : "--array") +
                         " both choose the entry; give one");
    }
    read_option("--match", *options.match,
                [&] { reading.pattern = tables::compile_pattern(*options.match); });
  }
  if (options.generator.size() != 1 || !tables::is_letter(options.generator[0]) ||
      options.generator == "x") {
    throw InvalidInput("--generator must be one letter, and not x");
  }
  return reading;
}

std::vector<oracles::Builtin> chosen_libraries(const std::vector<std::string>& names) {
  std::map<std::string, oracles::Builtin> chosen;
  for (const std::string& name : names) {
    for (const std::string& each :
         name == "all" ? default_libraries("asking") : std::vector{name}) {
      chosen[each] = oracles::find_builtin(each);
    }
  }
  std::vector<oracles::Builtin> libraries;
  for (const auto& [name, library] : chosen) {
    if (!library.command) throw Error(library.missing);
    libraries.push_back(library);
  }
  return libraries;
}

std::map<std::string, std::string> audit_identity(const CheckOptions& options,
                                                  tables::Audit& audit) {
  const auto text_of = [](const auto& value) { return value ? std::to_string(*value) : ""; };
  std::map<std::string, std::string> identity{
      {"--field", audit.reading.field ? field_text(audit.reading.field->model()) : ""},
      {"--modulus", audit.reading.modulus_given ? "given" : ""},
      {"--generator", options.generator},
      {"--input-format", options.input_format},
      {"--width", text_of(options.width)},
      {"--column", options.column.value_or("")},
      {"--format", options.format},
      {"--primitive", options.primitive ? "given" : ""},
      {"--factor-budget", std::to_string(options.factors.budget())},
      {"--timeout", text_of(options.seconds)},
      {"--oracle", ""}};
  // These are absent unless given, as in the folders of releases that lack them.
  if (options.match) identity["--match"] = *options.match;
  if (options.array) identity["--array"] = *options.array;
  if (options.lines) identity["--lines"] = *options.lines;
  if (options.radix) identity["--radix"] = text_of(options.radix);
  if (options.first_degree) identity["--first-degree"] = text_of(options.first_degree);
  if (options.degree_column) identity["--degree-column"] = *options.degree_column;
  if (options.field_column) identity["--field-column"] = *options.field_column;
  if (options.leading_implied) identity["--leading-implied"] = "given";
  if (options.conway) identity["--conway"] = "given";
  if (options.minimal_weight) identity["--minimal-weight"] = "given";
  if (options.normal) identity["--normal"] = "given";
  if (const auto* judge = audit.questions.primitivity;
      judge && judge->sources().given.count() > 0) {
    identity["--factors"] = judge->sources().given.fingerprint();
  }
  for (tables::Input& input : audit.inputs) identity["the input"] += input.fingerprint() + ";";
  for (const oracles::Builtin& library : audit.questions.libraries) {
    const oracles::Worker worker(library.command.value_or(oracles::Command{}));
    identity["--oracle"] += library.name + " " + worker.hello().version + ";";
  }
  return identity;
}

ExitCode run_check(CheckOptions& options) {
  if (options.certificate.given() && options.report) {
    throw InvalidInput("--certificate is for one polynomial, and --report for a table; give one");
  }
  if (options.shard && !options.report) {
    throw InvalidInput("--shard needs --report DIR, for irred merge to read");
  }
  options.certificate.open();
  const bool primitive = options.primitive || options.conway;
  oracles::Primitivity primitivity = options.factors.primitivity(primitive);
  tables::Audit audit{.inputs = chosen_inputs(options),
                      .reading = chosen_reading(options),
                      .questions = {primitive ? &primitivity : nullptr,
                                    chosen_libraries(options.oracles), options.seconds},
                      .shard = options.shard.value_or(properties::Shard{}),
                      .jobs = options.jobs.value()};
  tables::Presentation presentation{{}, options.format == "json", primitive};
  std::optional<tables::ConwayIndex> conway;
  if (options.conway) {
    const ProgressLine progress("reading the input");
    tables::index_entries(audit, conway.emplace());
    audit.questions.conway = &*conway;
    presentation.claims.emplace_back(tables::kConway);
  }
  audit.questions.minimal_weight = options.minimal_weight;
  if (options.minimal_weight) presentation.claims.emplace_back(tables::kMinimalWeight);
  audit.questions.normal = options.normal;
  if (options.normal) presentation.claims.emplace_back(tables::kNormal);
  OnlyEntry only;
  if (options.certificate.given()) audit.questions.on_entry = std::ref(only);
  for (const tables::Input& input : audit.inputs) presentation.inputs.push_back(input.name());
  tables::Printer printer(presentation, !options.certificate.takes_output());

  std::optional<tables::AuditFolder> folder;
  if (options.report) {
    folder.emplace(
        *options.report,
        tables::AuditReport{presentation, audit_identity(options, audit), audit.shard, {}},
        [&](const tables::Record& record) { printer.print(record); });
    audit.already_done = folder->records_kept();
    audit.earlier = &folder->earlier();
    if (folder->records_found() > 0) {
      print_note("resuming: " + std::to_string(folder->records_found()) +
                 " results were already in " + *options.report);
    }
  }
  {
    ProgressLine progress("checking");
    audit.questions.show_progress = [&](const std::string& words) { progress.update(words); };
    const std::uint64_t items = tables::run_audit(
        audit, [&](const std::vector<tables::Record>& records, std::optional<double> share) {
          if (folder) folder->append(records);
          for (const tables::Record& record : records) printer.print(record);
          flush_output();
          progress.update(
              (share ? std::to_string(static_cast<int>(100 * *share)) + "% read, " : "") +
              printer.totals());
        });
    if (folder) folder->finish(items);
  }
  const ExitCode code = printer.conclude();
  if (const auto& entry = only.entry(); entry && code == ExitCode::kOk) {
    options.certificate.write(entry->field.model(), certificate_of(*entry, audit.questions), {});
  } else if (options.certificate.given()) {
    print_note("no certificate was written");
  }
  return code;
}

}  // namespace

Command check_command() {
  auto options = std::make_shared<CheckOptions>();
  std::vector<std::string> formats;
  for (const notation::Notation& named : notation::named_notations())
    formats.emplace_back(named.name);
  return {
      .name = "check",
      .help = "Audit polynomials or a table of them",
      .options =
          {list_option("FILE", "FILE", "A table, or - for standard input", options->files),
           list_option("--poly", "TEXT", "Check this polynomial", options->polynomials),
           options->field.field_option(),
           options->field.modulus_option(),
           text_option("--generator", "LETTER",
                       "What the input calls the root of the modulus (default: z)",
                       options->generator),
           choice_option("--input-format", "X",
                         "How entries are written, if more than one form fits", formats,
                         options->input_format),
           number_option("--radix", "R", "2, 8, 10 or 16, for numbers that have no prefix",
                         options->radix),
           flag_option("--leading-implied",
                       "The top term is left out, and the degree says what it is",
                       options->leading_implied),
           number_option("--width", "N", "The degree of every entry, if the top term is implied",
                         options->width, {1, kMaxDegree}),
           number_option(
               "--first-degree", "N",
               "The degrees are N, N+1, ... by position; a zero or empty entry holds its place",
               options->first_degree, {0, kMaxDegree}),
           text_option("--column", "C",
                       "Read only this column or key: its name, or its number from 1",
                       options->column),
           text_option("--degree-column", "C", "The column or key that holds the degree, or none",
                       options->degree_column),
           text_option("--field-column", "C",
                       "The column or key that holds the field's order, or none",
                       options->field_column),
           text_option("--array", "NAME", "Read only this array, dict or constant of a source file",
                       options->array),
           text_option("--lines", "A-B", "Read only these lines", options->lines),
           text_option(
               "--match", "REGEX",
               "Read only what (?P<entry>...) matches, with any groups `degree` and `label`",
               options->match),
           flag_option("--primitive", "Also require each entry to be primitive",
                       options->primitive),
           options->factors.budget_option(),
           options->factors.factors_option(),
           flag_option("--conway",
                       "Require each entry to be primitive, and compatible with those whose degree "
                       "divides its own; not that it is the least",
                       options->conway),
           flag_option("--minimal-weight",
                       "Over GF(2), require that no irreducible, or with --primitive no primitive "
                       "one, has fewer terms",
                       options->minimal_weight),
           flag_option("--normal", "Require the roots of each entry to be a basis over the field",
                       options->normal),
           options->certificate.option(),
           list_option("--oracle", "NAME",
                       "Have a library confirm: ben-or, ntl, flint, pari, all (those four), sympy, "
                       "gap, givaro, singular, bouncy-castle, sage or galois",
                       options->oracles),
           seconds_option(
               "--timeout",
               "Leave an entry undecided after this long (default: never, and 60 for a library)",
               options->seconds),
           choice_option("--format", "X", "How to print the results", {"text", "json"},
                         options->format),
           options->jobs.option(),
           shard_option(options->shard),
           text_option("--report", "DIR", "Keep the results here, to resume or merge them",
                       options->report)},
      .run = [options] { return run_check(*options); },
      .examples = {"irred check --field 2 --poly 'x^8 + x^4 + x^3 + x + 1'",
                   "irred check --input-format exponents --poly 233,74,0",
                   "irred check --input-format hex-koopman --primitive masks.txt"}};
}

}  // namespace irred::cli
