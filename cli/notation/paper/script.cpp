#include "cli/notation/paper/script.hpp"

#include <algorithm>
#include <set>

#include "cli/notation/expression.hpp"
#include "cli/notation/paper/gp_sources.hpp"

namespace irred::paper {
namespace {

// A GP vector, broken into lines. The caller puts it between braces, which let it span them.
std::string gp_vector(const std::vector<Integer>& list) {
  constexpr std::size_t kWidth = 90;
  std::string text = "[";
  std::size_t line_start = 0;
  for (std::size_t i = 0; i < list.size(); ++i) {
    const std::string digits = list[i].get_str();
    if (i > 0 && text.size() - line_start + digits.size() > kWidth) {
      line_start = text.size();
      text += ",\n    ";
    } else if (i > 0) {
      text += ", ";
    }
    text += digits;
  }
  return text + "]";
}

// Writes the run as GP statements, and gathers the functions that they call.
class ScriptWriter {
 public:
  std::string script(const FieldSpec& field, const Polynomial& polynomial, const Step& proof) {
    run_ = "\n\\\\ The recorded run.\n\n";
    assign("p", field.p.get_str());
    assign("modulus", gp_vector(field.modulus));
    assign("K", R"(field("K", p, modulus, 'z))");
    write_step(proof, "K", "f", polynomial);
    run_ += "\n";
    assign("coefficients", gp_vector(polynomial));
    run_ += "conclude(K, f, coefficients);\n";
    return functions_ + run_;
  }

 private:
  void assign(const std::string& name, const std::string& value) {
    const std::string statement = name + " = " + value + ";";
    run_ += (value.find('\n') == std::string::npos ? statement : "{" + statement + "}") + "\n";
  }

  // Assigns the step's degree and those of its choices, then the function's result to `result`. A
  // choice that is missing is the empty vector.
  void call(const std::string& result, const std::string& function, const std::string& first,
            const Step& step, const std::vector<std::string>& keys) {
    run_ += "\n";
    assign("d", std::to_string(step.degree));
    std::string arguments = first + ", d";
    for (const std::string& key : keys) {
      record(step, key);
      arguments += ", " + key;
    }
    assign(result, function + "(" + arguments + ")");
  }

  void record(const Step& step, const std::string& key) {
    if (step.values.contains(key)) return assign(key, step.values.at(key).get_str());
    assign(key, step.lists.contains(key) ? gp_vector(step.lists.at(key)) : "[]");
  }

  void use(std::string_view source) {
    if (used_.insert(source).second) functions_ += "\n" + std::string(source);
  }

  // The statements that leave the step's polynomial, over `field`, in the variable `result`.
  void write_step(const Step& step, const std::string& field, const std::string& result,
                  const Polynomial& stated = {}) {
    const std::string& name = step.construction;
    if (name == "linear") {
      Step linear = step;
      if (!stated.empty()) linear.values["c"] = stated.front();
      call(result, "linear", field, linear, {"c"});
    } else if (name == "artin-schreier") {
      use(kArtinSchreierGp);
      call(result, "artin_schreier", field, step, {"a"});
    } else if (name == "kummer") {
      use(kKummerGp);
      call(result, "kummer", field, step, {"a"});
    } else if (name == "kummer-quadratic") {
      use(kKummerGp);
      call(result, "kummer_quadratic", field, step, {"r", "a"});
    } else if (is_isogeny(name)) {
      use(kIsogenyGp);
      call(result, "isogeny_fibre", field, step, {"curve", "kernels", "point"});
    } else if (is_descent(name) && field == "K") {
      write_descent(step, result);
    } else if (name == "compositum" && result == "f") {
      write_compositum(step);
    } else {
      throw InvalidInput("--script covers the paper's constructions, and this run has a step " +
                         expression::quote(name) + "; build with --method paper");
    }
  }

  void write_descent(const Step& step, const std::string& result) {
    use(kDescentGp);
    run_ += "\n";
    record(step, "modulus");
    assign("L", R"(field("L", p, modulus, 'u))");
    if (step.parts.size() != 1) run_ += "check(0, \"a descent has one part\");\n";
    for (const Step& part : step.parts) write_step(part, "L", "F");
    if (step.lists.contains("eigenvalue")) {
      use(kIsogenyGp);
      record(step, "eigenvalue");
      run_ += "check_eigenvalue(L, d, curve, eigenvalue);\n";
    }
    call(result, "descend", "K, L, F", step, {"embedding", "k"});
  }

  void write_compositum(const Step& step) {
    use(kCompositumGp);
    std::string names;
    for (std::size_t i = 0; i < step.parts.size(); ++i) {
      const std::string name = "f" + std::to_string(i + 1);
      write_step(step.parts[i], "K", name);
      names += (i == 0 ? "" : ", ") + name;
    }
    call("f", "compositum", "[" + names + "]", step, {});
  }

  std::string functions_{kCommonGp};
  std::set<std::string_view> used_;
  std::string run_;
};

}  // namespace

bool is_isogeny(std::string_view name) {
  return name == "isogeny" || name == "tate-isogeny" || name == "sieved-isogeny" ||
         name == "division-isogeny" || name == "small-field-isogeny";
}

bool is_descent(std::string_view name) {
  return name == "base-change" || name == "least-base-change" || name == "kummer-descent";
}

std::string gp_script(const FieldSpec& field, const Polynomial& polynomial, const Step& proof) {
  return ScriptWriter().script(field, polynomial, proof);
}

}  // namespace irred::paper
