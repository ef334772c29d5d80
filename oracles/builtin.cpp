// Finds the adapter programs from the place of the running executable, so a prefix can be moved.
#include "oracles/builtin.hpp"

#include <unistd.h>

#include <array>
#include <cstdlib>
#include <filesystem>

namespace irred::oracles {
namespace {

namespace fs = std::filesystem;

struct Shipped {
  const char* name;
  bool by_default;
  const char* needs;
};

constexpr std::array<Shipped, 11> kShipped{{
    {"ben-or", true, "GMP (Debian: libgmp-dev)"},
    {"ntl", true, "NTL (Debian: libntl-dev)"},
    {"flint", true, "FLINT (Debian: libflint-dev)"},
    {"pari", true, "PARI (Debian: libpari-dev)"},
    {"sympy", false, "SymPy (Debian: python3-sympy)"},
    {"gap", false, "GAP and Python (Debian: gap-core, python3)"},
    {"givaro", false, "Givaro (Debian: libgivaro-dev)"},
    {"singular", false, "Singular and Python (Debian: singular-ui, singular-modules, python3)"},
    {"bouncy-castle", false,
     "Bouncy Castle and a JDK (Debian: libbcprov-java, default-jdk-headless)"},
    {"sage", false, "SageMath (conda-forge: sagelib)"},
    {"galois", false, "galois (PyPI or conda-forge: galois)"},
}};

std::vector<fs::path> adapter_folders() {
  const char* chosen = std::getenv("IRRED_ADAPTER_DIR");
  if (chosen != nullptr && *chosen != '\0') return {chosen};
  std::error_code error;
  const fs::path own = fs::read_symlink("/proc/self/exe", error).parent_path();
  if (error) return {};
  std::vector<fs::path> folders{own, (own / IRRED_BIN_TO_ADAPTERS).lexically_normal()};
  for (fs::path above = own; above.has_relative_path(); above = above.parent_path()) {
    if (fs::exists(above / "CMakeCache.txt", error)) {
      folders.push_back(above);
      break;
    }
  }
  return folders;
}

Builtin locate(const Shipped& shipped) {
  Builtin builtin{shipped.name, shipped.by_default, std::nullopt, ""};
  const std::string program = "irred-adapter-" + builtin.name;
  for (const fs::path& folder : adapter_folders()) {
    const fs::path path = folder / program;
    if (access(path.c_str(), X_OK) == 0) {
      builtin.command = Command{{path.string()}};
      return builtin;
    }
  }
  builtin.missing = program + " is not installed: install " + shipped.needs + " and build again";
  return builtin;
}

}  // namespace

std::vector<Builtin> builtins() {
  std::vector<Builtin> all;
  all.reserve(kShipped.size());
  for (const Shipped& shipped : kShipped) all.push_back(locate(shipped));
  return all;
}

Builtin find_builtin(std::string_view name) {
  std::string names;
  for (const Shipped& shipped : kShipped) {
    if (name == shipped.name) return locate(shipped);
    names += (names.empty() ? "" : ", ") + std::string(shipped.name);
  }
  throw InvalidInput("unknown oracle '" + std::string(name) + "'; the oracles are " + names);
}

}  // namespace irred::oracles
