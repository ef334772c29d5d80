#include "cli/options/script_option.hpp"

#include <system_error>

#include "cli/notation/paper/script.hpp"

namespace irred::cli {

Option ScriptOption::option() {
  const auto open = [this](const std::string& path) {
    if (path == "-") throw InvalidInput("name a file, as standard output holds the result");
    try {
      file_.emplace(path);
    } catch (const std::system_error& error) {
      throw InvalidInput(error.code().message());
    }
  };
  return {.name = "--script",
          .value_name = "FILE",
          .help = "Write a GP script that recomputes and checks a run of --method paper",
          .store = open};
}

void ScriptOption::write(const FieldSpec& field, const Polynomial& polynomial, const Step& proof) {
  if (!file_) return;
  file_->write(paper::gp_script(field, polynomial, proof));
  file_->commit();
}

}  // namespace irred::cli
